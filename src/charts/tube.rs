//! The bulk and wall temperatures along a single tube.

use super::plot::{Axis, Curve, Gauge, Ink, Mark, Plot, Reading, shares, short};
use super::subject::Subject;
use crate::arrangements::Side;
use crate::arrangements::profile::duty_share;
use crate::components::{CORE, LONE, LONE_TUBE};

pub fn plot(subject: &Subject) -> Result<Plot, &'static str> {
    let v = &subject.values;
    let [inlet, outlet, wall] = [LONE.inlet, LONE.outlet, LONE_TUBE.wall].map(|q| v[q]);
    if subject.impossible || !(inlet + outlet + wall).is_finite() {
        return Err("This chart appears once the stream's and the wall's temperatures are known.");
    }
    let (excess, ntu) = (v.get(LONE_TUBE.wall_excess), v.get(CORE.ntu).unwrap_or(0.0));
    let at = move |x: f64| {
        let bulk = inlet + (outlet - inlet) * duty_share(ntu, x);
        [bulk, excess.map_or(wall, |excess| bulk + excess)]
    };
    let stream = if outlet > inlet { Side::Cold } else { Side::Hot };
    let line = |i: usize, side| {
        Curve::new(
            shares(80).map(|x| [x * x, subject.degrees(at(x * x)[i])]).collect::<Vec<_>>(),
            Ink::Stream(side),
            2.4,
        )
    };
    let mark = |x: f64, kelvin: f64, side| {
        Mark::new([x, subject.degrees(kelvin)], Ink::Stream(side), subject.show_temperature(kelvin))
    };

    let shown = subject.clone();
    let read = move |x: f64| {
        let [bulk, wall] = at(x).map(|t| shown.show_temperature(t));
        Reading {
            text: format!("At {} of the length: bulk {bulk}, wall {wall}", short(x)),
            curves: Vec::new(),
            dots: at(x).map(|t| [x, shown.degrees(t)]).into(),
        }
    };
    Ok(Plot {
        title: "Temperatures along the tube".into(),
        key: if excess.is_some() {
            "The wall keeps pace with the stream."
        } else {
            "The gap to the wall dies away exponentially."
        }
        .into(),
        x: Axis::new("Share of the length", 0.0, 1.0),
        y: subject.temperature_axis([inlet, outlet, wall, at(0.0)[1]]),
        areas: Vec::new(),
        curves: vec![
            line(0, stream).directed().tagged("Bulk", [0.7, f64::NAN], false),
            line(1, stream.other()).tagged("Wall", [0.4, f64::NAN], false),
        ],
        marks: vec![
            mark(0.0, inlet, stream),
            mark(1.0, outlet, stream),
            mark(1.0, wall, stream.other()),
        ],
        summary: format!(
            "The stream goes from {} to {}.",
            subject.show_temperature(inlet),
            subject.show_temperature(outlet)
        ),
        gauge: Gauge::along(1.0, read),
    })
}
