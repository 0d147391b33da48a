//! The places along a single-pass exchanger where its zones meet, and the temperatures between
//! them.

use crate::arrangements::profile::duty_share;
use crate::components::zone::relations::Stretch;
use crate::components::{CORE, Problem, TEMPERATURES};
use crate::engine::Values;

/// A place along the hot stream's path.
#[derive(Clone, Copy, PartialEq)]
pub struct Station {
    /// The shares of the duty and of the area that lie before it.
    pub duty: f64,
    pub area: f64,
    /// The hot stream's and the cold stream's.
    pub temperatures: [f64; 2],
}

/// The two ends, and any boundaries of zones between them. Empty until their temperatures are
/// known.
pub fn stations(problem: &Problem, values: &Values) -> Vec<Station> {
    let zones = problem.zones();
    let [hot_in, hot_out, cold_in, cold_out] = TEMPERATURES.map(|q| values[q]);
    let [first, last] = if problem.options.arrangement.is_parallel() {
        [cold_in, cold_out]
    } else {
        [cold_out, cold_in]
    };
    let mut stations = vec![Station { duty: 0.0, area: 0.0, temperatures: [hot_in, first] }];
    let mut passed = [0.0; 2];
    for &Stretch { zone, hot, cold, .. } in zones.iter().take(zones.len().saturating_sub(1)) {
        // Without U, each zone's share of the area is its share of UA.
        let area = values
            .get(zone.area)
            .map_or(values[zone.duty] / values[zone.lmtd] / values[CORE.ua], |area| {
                area / values[CORE.area]
            });
        passed = [passed[0] + values[zone.duty] / values[CORE.duty], passed[1] + area];
        stations.push(Station {
            duty: passed[0],
            area: passed[1],
            temperatures: [hot[1], cold[1]].map(|q| values[q]),
        });
    }
    stations.push(Station { duty: 1.0, area: 1.0, temperatures: [hot_out, last] });
    let is_known = |station: &Station| {
        station.duty.is_finite() && station.temperatures.iter().all(|t| t.abs() < 1e6)
    };
    if stations.iter().all(is_known) { stations } else { Vec::new() }
}

/// The temperatures where `measure` is `x`, with `passed` giving the share of a zone's duty at a
/// share of its measure.
fn between(
    stations: &[Station],
    measure: fn(&Station) -> f64,
    x: f64,
    passed: impl Fn(&[Station], f64) -> f64,
) -> [f64; 2] {
    let zone =
        stations.windows(2).find(|zone| x <= measure(&zone[1])).or(stations.windows(2).last());
    zone.map_or([f64::NAN; 2], |zone| {
        let share = passed(
            zone,
            ((x - measure(&zone[0])) / (measure(&zone[1]) - measure(&zone[0]))).clamp(0.0, 1.0),
        );
        [0, 1].map(|i| {
            zone[0].temperatures[i] + share * (zone[1].temperatures[i] - zone[0].temperatures[i])
        })
    })
}

pub fn at_duty(stations: &[Station], share: f64) -> [f64; 2] {
    between(stations, |station| station.duty, share, |_, share| share)
}

/// Within a zone the difference falls as e^(−rate x). A known `rate` serves where an end difference
/// is lost in rounding.
pub fn at_area(stations: &[Station], share: f64, rate: Option<f64>) -> [f64; 2] {
    let gap = |station: &Station| station.temperatures[0] - station.temperatures[1];
    between(
        stations,
        |station| station.area,
        share,
        |zone, share| {
            duty_share(rate.unwrap_or_else(|| (gap(&zone[0]) / gap(&zone[1])).ln()), share)
        },
    )
}
