//! The temperatures in a unit whose streams divide, strand by strand.

use super::plot::{Axis, Curve, Gauge, Ink, Plot, Point, Reading, short};
use super::subject::Subject;
use crate::arrangements::Side;
use crate::arrangements::profile::strands;
use crate::text::capitalised;

/// The height of a line at `x`, if it passes there.
fn height(points: &[Point], x: f64) -> Option<f64> {
    let pair = points.windows(2).find(|pair| (pair[0][0] - x) * (pair[1][0] - x) <= 0.0)?;
    let ([a, low], [b, high]) = (pair[0], pair[1]);
    Some(low + (x - a) / (b - a) * (high - low))
}

/// None unless the arrangement has strands.
pub fn plot(subject: &Subject, temperatures: [f64; 4], ntus: [f64; 2]) -> Option<Plot> {
    let (along, all) = strands(subject.arrangement, subject.tube, ntus)?;
    let [hot_in, _, cold_in, _] = temperatures;
    let kelvin = move |share: f64| cold_in + share * (hot_in - cold_in);
    let (width, mut curves) = (f64::from(subject.arrangement.casings().shells), Vec::new());
    for (i, strand) in all.iter().enumerate() {
        let points: Vec<_> =
            strand.points.iter().map(|&[x, t]| [x, subject.degrees(kelvin(t))]).collect();
        let curve = Curve::new(points, Ink::Stream(strand.side), 2.0);
        let is_across = subject.arrangement.is_bank() && strand.side != subject.tube;
        let curve = if is_across { curve.dashed() } else { curve.directed() };
        let is_first = all[..i].iter().all(|other| other.side != strand.side);
        let label =
            strand.label.clone().or_else(|| is_first.then(|| capitalised(strand.side.name())));
        curves.push(
            label.into_iter().fold(curve, |curve, text| curve.tagged(text, [f64::NAN; 2], false)),
        );
    }
    let shown = subject.clone();
    let read = move |x: f64| {
        let here: Vec<_> = all
            .iter()
            .filter_map(|each| Some((each.side, kelvin(height(&each.points, x)?))))
            .collect();
        let range = |side: Side| {
            let own = || here.iter().filter(|each| each.0 == side).map(|each| each.1);
            let mut ends = vec![own().fold(f64::MAX, f64::min), own().fold(f64::MIN, f64::max)]
                .into_iter()
                .map(|t| shown.show_temperature(t))
                .collect::<Vec<_>>();
            ends.dedup();
            format!("{} {}", side.name(), ends.join(" to "))
        };
        Reading {
            text: format!("At {}: {}", short(x), Side::BOTH.map(range).join(", ")),
            curves: Vec::new(),
            dots: here.iter().map(|each| [x, shown.degrees(each.1)]).collect(),
        }
    };
    let summary = format!("Once mixed, the {}.", subject.changes_in_words(temperatures));
    let x = if width > 1.0 { "Shells passed by the shell stream" } else { along };
    Some(Plot {
        title: format!("{}: temperatures", capitalised(&subject.arrangement.name())),
        key: format!("One curve for each part of a stream. {summary}"),
        x: Axis::new(x, 0.0, width),
        y: subject.temperature_axis(temperatures),
        areas: Vec::new(),
        curves,
        marks: Vec::new(),
        summary: String::new(),
        gauge: Gauge::along(width, read),
    })
}
