//! Temperature against duty, with the closest approach.

use super::plot::{Axis, Curve, Gauge, Ink, Mark, Plot, Reading};
use super::stations::{Station, at_duty};
use super::subject::Subject;
use crate::arrangements::Side;
use crate::components::CORE;
use crate::units::{Figure, Kind, Unit};

pub fn plot(subject: &Subject) -> Result<Plot, &'static str> {
    let temperatures = subject.temperatures.filter(|_| !subject.stations.is_empty());
    let temperatures = temperatures
        .ok_or("This chart appears once the temperatures all along the unit are known.")?;
    let (stations, is_parallel) = (&subject.stations, subject.arrangement.is_parallel());
    let (width, unit) = subject.values.get(CORE.duty).map_or((100.0, "% of the duty"), |duty| {
        let unit = match subject.units.suiting(duty, Kind::Power) {
            "Btu/h" if duty > 3e5 => "MMBtu/h",
            "Btu/h" if duty > 3e3 => "kBtu/h",
            unit => unit,
        };
        (Unit::of(unit, Kind::Power).number(duty), unit)
    });

    let line = |side: Side| {
        let mut points: Vec<_> = stations
            .iter()
            .map(|at| [at.duty * width, subject.degrees(at.temperatures[side.pick(0, 1)])])
            .collect();
        if side == Side::Cold && !is_parallel {
            points.reverse();
        }
        Curve::new(points, Ink::Stream(side), 2.4).directed().tagged(
            side.pick("Hot", "Cold"),
            [0.3, f64::NAN],
            false,
        )
    };
    let gap_at = |station: &Station| station.temperatures[0] - station.temperatures[1];
    let closest = stations.iter().fold(&stations[0], |closest, next| {
        if gap_at(next) < gap_at(closest) { next } else { closest }
    });
    let (x, [hot, cold]) = (width * closest.duty, closest.temperatures.map(|t| subject.degrees(t)));
    let gap = subject.units.show(gap_at(closest).abs(), Kind::Difference);
    let (ink, label) = match gap_at(closest) {
        size if size > 1e-9 || !subject.impossible => {
            (Ink::Case, format!("Closest approach {gap}"))
        }
        size if size < -1e-9 => (Ink::Fault, format!("Crossed by {gap}")),
        _ => (Ink::Fault, "The streams meet: no finite area".into()),
    };

    let shown = subject.clone();
    let read = move |x: f64| {
        let [hot, cold] = at_duty(&shown.stations, x / width);
        let [hot_text, cold_text] = [hot, cold].map(|t| shown.show_temperature(t));
        let text = format!(
            "At {} {unit}: hot {hot_text}, cold {cold_text}, {} apart",
            Figure::plain(x, 3),
            shown.units.show(hot - cold, Kind::Difference)
        );
        Reading {
            text,
            curves: Vec::new(),
            dots: vec![[x, shown.degrees(hot)], [x, shown.degrees(cold)]],
        }
    };
    let pairing = if subject.has_f_chart() && !subject.changes_phase() {
        " The ends are paired as in counterflow; inside, the streams come closer."
    } else {
        ""
    };
    Ok(Plot {
        title: "Temperature against duty".into(),
        key: if subject.has_zones {
            format!("A stream changes phase between its corners.{pairing}")
        } else if subject.is_stepwise {
            format!("A curve is flattest where its specific heat is greatest.{pairing}")
        } else {
            format!("The steeper line has the smaller capacity rate.{pairing}")
        },
        x: Axis::new(format!("Heat given up by the hot stream ({unit})"), 0.0, width),
        y: subject.temperature_axis(temperatures),
        areas: Vec::new(),
        curves: vec![
            line(Side::Hot),
            line(Side::Cold),
            Curve::new([[x, hot], [x, cold]], ink, 4.0),
        ],
        summary: format!("The {}. {label}.", subject.changes_in_words(temperatures)),
        marks: vec![Mark::new([x, f64::midpoint(hot, cold)], ink, label)],
        gauge: Gauge {
            step: [10_f64.powf(width.log10().round() - 2.0), 1.0],
            ..Gauge::along(width, read)
        },
    })
}
