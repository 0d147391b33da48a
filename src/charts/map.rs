//! A map of one stream's temperature over a crossflow exchanger.

use super::plot::{Area, Axis, Curve, Gauge, Ink, Plot, Point, Reading, shares, short};
use super::scene::ticks;
use super::subject::Subject;
use crate::arrangements::{Inside, LARGEST_CROSSFLOW_NTU, Side};
use crate::numeric::{root_between, sort_by_number};
use crate::text::capitalised;
use crate::units::{Figure, Kind};

const HOTTEST: Point = [0.0, 1.0];
const COLDEST: Point = [1.0, 0.0];

/// The isotherm of a field that falls to the right and rises upwards, from its lower left end.
fn isotherm(field: &impl Fn(Point) -> f64, level: f64) -> Vec<Point> {
    let on_segment = |[a, b]: [Point; 2]| {
        let at = |t: f64| [0, 1].map(|i| a[i] + t * (b[i] - a[i]));
        let gap = |t: f64| field(at(t)) - level;
        let ends = [0.0, 1.0].map(|t| (t, gap(t)));
        (ends[0].1 * ends[1].1 < 0.0).then(|| root_between(gap, ends[0], ends[1])).flatten().map(at)
    };
    let edges =
        [[0.0; 2], [1.0; 2]].into_iter().flat_map(|corner| [[HOTTEST, corner], [corner, COLDEST]]);
    // The field is monotonic along each diagonal, so an isotherm crosses it once at most.
    let diagonals = shares(30)
        .map(|share| 2.0 * share)
        .map(|sum| [[(sum - 1.0).max(0.0), sum.min(1.0)], [sum.min(1.0), (sum - 1.0).max(0.0)]]);
    let mut points: Vec<_> = edges.chain(diagonals).filter_map(on_segment).collect();
    sort_by_number(&mut points, |[x, y]| x + y);
    points
}

pub fn plot(subject: &Subject, side: Side) -> Result<Plot, &'static str> {
    let [hot_in, hot_out, cold_in, cold_out] = subject.solved_temperatures()?;
    let ntus = subject
        .stream_ntus(|min| subject.flow(min))
        .filter(|ntus| ntus.iter().all(|&ntu| ntu <= LARGEST_CROSSFLOW_NTU));
    let (ntus, arrangement) = (
        ntus.ok_or("This exchanger is too large for a map: its NTU is above 600.")?,
        subject.arrangement,
    );
    let Inside::Field(inside) = arrangement.entry.inside else {
        return Err("Only crossflow has a map.");
    };
    let both = move |at: Point| inside(ntus, at).map(|share| cold_in + share * (hot_in - cold_in));
    let scale = subject.units.scale(Kind::Temperature);
    let field = |at: Point| scale.number(both(at)[side.pick(0, 1)]);
    let wash = |degrees: f64| Ink::Heat((scale.to_si(degrees) - cold_in) / (hot_in - cold_in));

    let (low, high) = (field(COLDEST), field(HOTTEST));
    let inside = |level: &f64| (level - low).min(high - level) > 0.01 * (high - low);
    let levels: Vec<_> = ticks(low, high, 11, 0.0).into_iter().filter(inside).collect();
    let middle = |i: usize| {
        f64::midpoint(
            i.checked_sub(1).map_or(low, |i| levels[i]),
            levels.get(i).copied().unwrap_or(high),
        )
    };
    let mut areas =
        vec![Area { outline: vec![[0.0; 2], COLDEST, [1.0; 2], HOTTEST], ink: wash(middle(0)) }];
    let mut curves = Vec::new();
    for (i, &level) in levels.iter().enumerate() {
        let line = isotherm(&field, level);
        let warmer =
            [[1.0; 2], HOTTEST, [0.0; 2]].into_iter().filter(|&corner| field(corner) > level);
        areas.push(Area {
            outline: line.iter().copied().chain(warmer).collect(),
            ink: wash(middle(i + 1)),
        });
        curves.push(Curve::new(line, Ink::Text, 0.8).tagged(
            Figure::plain(level, 9).number(),
            [0.5, 0.5],
            false,
        ));
    }

    let is_mixed = arrangement.is_mixed(side);
    let (name, unit) = (side.name(), subject.units.usual(Kind::Temperature));
    let [inlet, outlet] =
        side.pick([hot_in, hot_out], [cold_in, cold_out]).map(|t| subject.show_temperature(t));
    let shown = subject.clone();
    let read = move |at: Point| {
        let [hot, cold] = both(at).map(|t| shown.show_temperature(t));
        Reading {
            text: format!(
                "At {} across and {} up: hot {hot}, cold {cold}",
                short(at[0]),
                short(at[1])
            ),
            curves: Vec::new(),
            dots: vec![at],
        }
    };
    Ok(Plot {
        title: format!(
            "{} stream, {}: temperature ({unit})",
            capitalised(name),
            if is_mixed { "mixed" } else { "unmixed" }
        ),
        key: format!(
            "It enters {} at {inlet} and leaves at a mean of {outlet}.",
            side.pick("on the left", "from below")
        ),
        x: Axis::new("Share of the hot stream's path →", 0.0, 1.0),
        y: Axis::new("Share of the cold path →", 0.0, 1.0),
        areas,
        curves,
        marks: Vec::new(),
        summary: format!(
            "Inside, it ranges from {} to {}.",
            subject.show_temperature(scale.to_si(low)),
            subject.show_temperature(scale.to_si(high))
        ),
        gauge: Gauge {
            start: [0.5; 2],
            step: [0.01; 2],
            range: [0.0, 1.0],
            locate: Box::new(|at| at[1]),
            read: Box::new(read),
        },
    })
}
