//! Plots of a sweep and of a design search.

use std::rc::Rc;

use super::plot::{Axis, Curve, Gauge, Ink, Mark, Plot, Point, Reading};
use crate::arrangements::Side;
use crate::components::{CORE, TUBE_SIDE};
use crate::engine::{Values, Var};
use crate::study::design::Search;
use crate::study::sweep::Sweep;
use crate::units::Units;

const MOST_DRAWN: usize = 600;

fn number(units: Units, q: Var, si: f64) -> f64 {
    units.scale(q.kind()).number(si)
}

/// An axis that holds the values, with `margin` of their span to spare at each end.
fn axis(
    name: &str,
    unit: &str,
    values: &mut dyn Iterator<Item = f64>,
    margin: f64,
) -> Option<Axis> {
    let [low, high] =
        values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], x| [low.min(x), high.max(x)]);
    let spare = if high - low > 1e-6 * high.abs() {
        margin * (high - low)
    } else {
        (0.1 * high.abs()).max(1e-30)
    };
    let label = if unit.is_empty() { name.into() } else { format!("{name} ({unit})") };
    (low <= high).then(|| {
        Axis::new(
            label,
            if low >= 0.0 { (low - spare).max(0.0) } else { low - spare },
            high + spare,
        )
    })
}

fn gauge(x: &Axis, read: impl Fn(f64) -> Reading + 'static) -> Gauge {
    let step = (x.high - x.low).log10().round() - 2.0;
    Gauge {
        start: [f64::midpoint(x.low, x.high), 0.0],
        step: [10_f64.powf(step), 1.0],
        ..Gauge::along(1.0, read)
    }
}

/// One output against the varied given, with `current` marked.
pub fn sweep(
    sweep: &Rc<Sweep>,
    output: Var,
    current: Option<&Values>,
) -> Result<Plot, &'static str> {
    let (request, nothing) = (&sweep.request, "This result has no value anywhere in the range.");
    let (varied, units, count) = (request.varied, request.problem.units, request.places.len());
    let column = sweep.columns.iter().position(|&q| q == output).ok_or("Tick a result to plot.")?;
    let point =
        move |row: &[f64]| [number(units, varied, row[0]), number(units, output, row[column])];
    let points: Rc<[Point]> = sweep.rows().map(point).collect();
    let [x, y] = [(varied, 0, 0.0), (output, 1, 0.06)].map(|(q, i, margin)| {
        axis(q.label(), units.usual(q.kind()), &mut points.iter().map(|point| point[i]), margin)
    });
    let (x, y) = x.zip(y).ok_or(nothing)?;

    let mut curves = Vec::new();
    for (member, line) in points.chunks(count).enumerate() {
        let ink = match request.family {
            Some(_) => [Ink::Text, Ink::Stream(Side::Cold), Ink::Stream(Side::Hot)][member % 3],
            None => Ink::Text,
        };
        let mut label =
            request.family.as_ref().map(|(q, values)| request.problem.show(*q, values[member]));
        for run in line.split(|point| point[1].is_nan()).filter(|run| !run.is_empty()) {
            let drawn = run
                .iter()
                .step_by(count.div_ceil(MOST_DRAWN))
                .chain(run.last().filter(|_| run.len() > 1));
            let curve = Curve::new(drawn.copied().collect::<Vec<_>>(), ink, 2.2);
            curves.push(match label.take() {
                Some(text) => {
                    curve.tagged(text, [0.8 - 0.2 * (member % 3) as f64, f64::NAN], false)
                }
                None => curve,
            });
        }
    }
    let here = current.map(|values| [varied, output].map(|q| number(units, q, values[q])));
    let here =
        here.filter(|at| (x.low..=x.high).contains(&at[0]) && (y.low..=y.high).contains(&at[1]));

    let shown = sweep.clone();
    let read = move |x: f64| {
        let gap = |i: &usize| (points[*i][0] - x).abs();
        let nearest = (0..count).min_by(|a, b| gap(a).total_cmp(&gap(b))).unwrap_or(0);
        let value = |row: &[f64]| {
            if row[column].is_nan() {
                "no solution".into()
            } else {
                units.show(row[column], output.kind()).to_string()
            }
        };
        let values: Vec<_> = shown.rows().skip(nearest).step_by(count).map(value).collect();
        let text = format!(
            "At {}: {}",
            units.show(shown.request.places[nearest], varied.kind()),
            values.join("; ")
        );
        Reading {
            text,
            curves: Vec::new(),
            dots: points.iter().skip(nearest).step_by(count).copied().collect(),
        }
    };
    let family = request
        .family
        .as_ref()
        .map(|family| format!("Each curve is for one value of {}. ", family.0.name()));
    let gaps =
        if sweep.gaps.is_empty() { "" } else { "Where a curve stops, there is no solution." };
    Ok(Plot {
        title: format!("{} against {}", output.label(), varied.name()),
        key: family.unwrap_or_default() + gaps,
        summary: "The table below has the values.".into(),
        gauge: gauge(&x, read),
        marks: here.map(|at| Mark::new(at, Ink::Case, "This case").guided()).into_iter().collect(),
        areas: Vec::new(),
        x,
        y,
        curves,
    })
}

/// Pressure drop against area for every unit that fits, with the best trade-offs numbered.
pub fn designs(search: &Rc<Search>) -> Result<Plot, &'static str> {
    let units = search.problem.units;
    let point = move |[area, drop]: Point| {
        [number(units, CORE.area, area), number(units, TUBE_SIDE.drop, drop)]
    };
    let cloud: Vec<_> = search.cloud.iter().copied().map(point).collect();
    let [x, y] = [("Area", CORE.area, 0), ("Pressure drop, both sides", TUBE_SIDE.drop, 1)].map(
        |(name, q, i)| {
            axis(name, units.usual(q.kind()), &mut cloud.iter().map(|point| point[i]), 0.07)
        },
    );
    let (x, y) = x.zip(y).ok_or("No unit fits.")?;
    let numbered = search.designs.iter().zip(1..).filter(|(design, _)| design.is_trade_off);
    let best: Vec<(u32, Point)> = numbered
        .map(|(design, number)| (number, [design.values[CORE.area], design.drop]))
        .collect();
    let dots = cloud
        .iter()
        .step_by(cloud.len().div_ceil(MOST_DRAWN))
        .map(|&at| Curve::new([at], Ink::Soft, 1.4));
    let front =
        Curve::new(best.iter().map(|entry| point(entry.1)).collect::<Vec<_>>(), Ink::Case, 1.5);
    let marks = best
        .iter()
        .map(|(number, at)| Mark::new(point(*at), Ink::Case, number.to_string()))
        .collect();
    let read = move |x: f64| {
        let gap = |entry: &&(u32, Point)| (point(entry.1)[0] - x).abs();
        let nearest = best.iter().min_by(|a, b| gap(a).total_cmp(&gap(b)));
        let text = nearest.map(|(number, [area, drop])| {
            format!(
                "Design {number}: {}, {}",
                units.show(*area, CORE.area.kind()),
                units.show(*drop, TUBE_SIDE.drop.kind())
            )
        });
        Reading {
            text: text.unwrap_or_default(),
            curves: Vec::new(),
            dots: nearest.map(|entry| point(entry.1)).into_iter().collect(),
        }
    };
    Ok(Plot {
        title: "Area against pressure drop".into(),
        key: "Each dot is a unit that fits. The numbered ones are the best trade-offs.".into(),
        summary: "The table above lists them.".into(),
        gauge: gauge(&x, read),
        areas: Vec::new(),
        curves: [front].into_iter().chain(dots).collect(),
        x,
        y,
        marks,
    })
}
