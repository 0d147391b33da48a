//! Crossflow. A stream that is not mixed is divided into strips.

use super::path::{Conductance, Path};
use crate::arrangements::side::Side;
use crate::engine::effort;
use crate::numeric::{log_mean, mean_decay, peak_between, root_between};

const STRIPS: usize = 16;

/// With at most one stream mixed. `least` is the conductance that counterflow needs.
pub fn in_strips(paths: &[Path; 2], mixed: Option<Side>, least: f64) -> Option<Conductance> {
    let reached = |log: f64, by_zone: Option<&mut Conductance>| match mixed {
        Some(side) => one_mixed(paths, side, least * log.exp(), by_zone),
        None => by_cells(paths, least * log.exp(), by_zone),
    };
    let excess = |log: f64| reached(log, None) - 1.0;
    let mut below = (-0.1, excess(-0.1));
    for log in [0.3, 1.0, 2.5, 7.0] {
        let above = (log, excess(log));
        if above.1 > 0.0 {
            let mut conductance = Conductance::default();
            reached(root_between(excess, below, above)?, Some(&mut conductance));
            return Some(conductance);
        }
        below = above;
    }
    None
}

/// The share of the duty that this conductance passes, with neither stream mixed.
fn by_cells([hot, cold]: &[Path; 2], whole: f64, mut by_zone: Option<&mut Conductance>) -> f64 {
    let (count, mut hot_strips) = (STRIPS as f64, [0.0; STRIPS]);
    let per_strip = whole / count;
    effort::spend(4 * STRIPS * STRIPS);
    for _ in 0..STRIPS {
        let mut cold_strip = 0.0;
        for hot_strip in &mut hot_strips {
            let entering = [hot.at(*hot_strip), cold.at(cold_strip)];
            let gap = entering[0] - entering[1];
            // The cell passes heat at the mean of its two gaps, but takes neither stream past the
            // temperature at which the other enters.
            let mut passed = (per_strip * gap).clamp(0.0, 1.0);
            for _ in 0..if passed > 1e-12 { 3 } else { 0 } {
                let leaving = [hot.at(*hot_strip + passed), cold.at(cold_strip + passed)];
                let [a, b] = [0, 1].map(|i| (leaving[i] - entering[i]).abs() / passed);
                passed = gap / (1.0 / per_strip + f64::midpoint(a, b)).max(a.max(b));
            }
            if let Some(by_zone) = &mut by_zone {
                by_zone.add(Side::Hot, hot, [*hot_strip, *hot_strip + passed], per_strip / count);
                by_zone.add(Side::Cold, cold, [cold_strip, cold_strip + passed], per_strip / count);
            }
            (*hot_strip, cold_strip) = (*hot_strip + passed, cold_strip + passed);
        }
    }
    hot_strips.iter().sum::<f64>() / count
}

/// The area over that which the mixed stream needs to reach its outlet. Each strip of the other
/// stream crosses it at one temperature.
fn one_mixed(
    paths: &[Path; 2],
    side: Side,
    whole: f64,
    mut by_zone: Option<&mut Conductance>,
) -> f64 {
    let (mixed, other) = side.pick((&paths[0], &paths[1]), (&paths[1], &paths[0]));
    let strip = |share: f64| along_strip(other, side.other(), mixed.at(share), whole);
    let cuts = [0.0, mixed.edges[0].clamp(0.0, 1.0), mixed.edges[1].clamp(0.0, 1.0), 1.0];
    let (mut needed, mut last) = (0.0, strip(0.0));
    for zone in cuts.windows(2).filter(|zone| zone[1] > zone[0]) {
        let step = (zone[1] - zone[0]) / STRIPS as f64;
        for from in (0..STRIPS).map(|i| zone[0] + step * i as f64) {
            let next = strip(from + step);
            let width = step / log_mean(last.0, next.0);
            if let Some(by_zone) = &mut by_zone {
                by_zone.add(side, mixed, [from, from + step], whole * width);
                **by_zone = by_zone.plus(last.1.plus(next.1).times(width / 2.0));
            }
            (needed, last) = (needed + width, next);
        }
    }
    1.0 / needed
}

/// How far along its path a strip gets against one temperature, and the zones that it is in.
fn along_strip(path: &Path, side: Side, level: f64, mut left: f64) -> (f64, Conductance) {
    let (mut reached, mut zones) = (0.0, Conductance::default());
    for (piece, later) in path.points.windows(2).zip((0..path.points.len() - 1).rev()) {
        effort::spend(2);
        let [first, last] = [0, 1].map(|i| side.pick(1.0, -1.0) * (piece[i][1] - level));
        let length = piece[1][0] - piece[0][0];
        let whole =
            if last > 0.0 && later > 0 { length / log_mean(first, last) } else { f64::INFINITY };
        let used = whole.min(left);
        reached = piece[0][0] + first * used * mean_decay(used * (first - last) / length);
        zones.add(side, path, [piece[0][0], reached], used);
        left -= used;
        if left <= 0.0 {
            break;
        }
    }
    (reached, zones)
}
/// With both streams mixed, each faces the other's mean temperature all along, and those two means
/// differ by the duty over the conductance.
pub fn both_mixed([hot, cold]: &[Path; 2]) -> Option<Conductance> {
    let facing = |side: Side, path: &Path, level: f64| {
        effort::spend(path.points.len());
        let mut conductance = Conductance::default();
        for piece in path.points.windows(2).filter(|piece| piece[1][0] <= 1.0) {
            let gaps = [0, 1].map(|i| side.pick(1.0, -1.0) * (piece[i][1] - level));
            let mean = if gaps[1] > 0.0 { log_mean(gaps[0], gaps[1]) } else { 0.0 };
            conductance.add(
                side,
                path,
                [piece[0][0], piece[1][0]],
                (piece[1][0] - piece[0][0]) / mean,
            );
        }
        conductance
    };
    let both = |cold_mean: f64| {
        let by_hot = facing(Side::Hot, hot, cold_mean);
        by_hot.plus(facing(Side::Cold, cold, cold_mean + 1.0 / by_hot.total()))
    };
    let spare = |cold_mean: f64| {
        let whole = both(cold_mean);
        let needed: f64 = (0..3).map(|zone| whole.share(Side::Cold, zone)).sum();
        if needed.is_finite() { 1.0 / needed - 1.0 } else { -1.0 }
    };
    let (lowest, highest) = (cold.at(0.0), hot.at(1.0));
    let tried = (1..40).map(|i| lowest + (highest - lowest) * f64::from(i) / 40.0);
    let (best, _) = tried.map(|mean| (mean, spare(mean))).max_by(|a, b| a.1.total_cmp(&b.1))?;
    let reach = (highest - lowest) / 40.0;
    let peak = peak_between(spare, best - reach, best + reach);
    (peak.1 > 0.0).then_some(())?;
    root_between(spare, (lowest, spare(lowest)), peak).map(both)
}
