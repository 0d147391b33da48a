//! F against P, with a curve for each R.

use super::plot::{Area, Axis, Curve, Gauge, Ink, Mark, Plot, Point, Reading, crossing, short};
use super::subject::Subject;
use crate::arrangements::{Arrangement, Flow, Side};
use crate::cache::Cache;
use crate::components::CORE;
use crate::components::core::demand::POOR_F;
use crate::text::capitalised;

/// In the order in which they get room for their labels.
const FAMILY: [f64; 11] = [1.0, 2.0, 0.6, 4.0, 0.4, 0.2, 1.5, 0.8, 3.0, 10.0, 6.0];

#[derive(Clone, Copy, PartialEq)]
struct Basis {
    arrangement: Arrangement,
    tube: Side,
}

impl Basis {
    /// The relation, Cr and P/ε that go with an R.
    fn at(self, r: f64) -> (Flow, f64, f64) {
        let (min, cr, scale) =
            if r > 1.0 { (self.tube.other(), 1.0 / r, 1.0 / r) } else { (self.tube, r, 1.0) };
        (self.arrangement.flow(self.tube, min), cr, scale)
    }

    /// Traced by NTU, in which even the near-vertical end is smooth.
    fn curve(self, r: f64) -> Vec<Point> {
        let (flow, cr, scale) = self.at(r);
        let (mut points, mut ntu) = (vec![[0.0, 1.0]], 0.05 * f64::from(flow.shells).sqrt());
        while points.len() < 200 && points[points.len() - 1][1] >= 0.01 {
            let (before, f) = (points[points.len() - 1][1], flow.correction(ntu, cr));
            points.push([flow.effectiveness(ntu, cr) * scale, f]);
            // The steps are shorter where F falls fast.
            ntu *= if before - f > 0.02 { 1.035 } else { 1.07 };
        }
        // Unmixed crossflow comes to its limit of P with F still above zero; the charts close it
        // with a vertical.
        points.push([points[points.len() - 1][0], 0.0]);
        points
    }

    fn f(self, p: f64, r: f64) -> f64 {
        let (flow, cr, scale) = self.at(r);
        if p == 0.0 { 1.0 } else { flow.correction(flow.ntu_from_effectiveness(p / scale, cr), cr) }
    }

    fn highest_p(self, r: f64) -> f64 {
        let (flow, cr, scale) = self.at(r);
        flow.limit(cr).0 * scale
    }

    fn read(self, [p, r]: Point) -> Reading {
        let f = self.f(p, r);
        let outcome = if f.is_finite() {
            format!("F = {}", short(f))
        } else {
            format!("impossible, as P stays below {}", short(self.highest_p(r)))
        };
        let text = format!("P = {}, R = {}: {outcome}", short(p), short(r));
        Reading {
            text,
            curves: vec![Curve::new(self.curve(r), Ink::Text, 1.5)],
            dots: vec![[p, f]],
        }
    }
}

fn family(basis: Basis) -> Vec<Curve> {
    thread_local!(static LAST: Cache<Basis, Vec<Curve>> = const { Cache::new() });
    let member = |r: f64| {
        let text = if r == 1.0 { "R = 1".into() } else { r.to_string() };
        Curve::new(basis.curve(r), Ink::Soft, 1.1).tagged(text, [f64::NAN, 0.3], true)
    };
    // With many shells, the curves of small R all but coincide along the right edge.
    let spaced = |mut kept: Vec<Curve>, curve: Curve| {
        let place = |curve: &Curve| {
            curve.points.iter().find(|point| point[1] < POOR_F).map_or(1.0, |point| point[0])
        };
        if kept.iter().all(|other| (place(other) - place(&curve)).abs() > 0.025) {
            kept.push(curve);
        }
        kept
    };
    LAST.with(|last| last.get(basis, &|| FAMILY.into_iter().map(member).fold(Vec::new(), spaced)))
}

pub fn plot(subject: &Subject) -> Plot {
    let basis = Basis { arrangement: subject.arrangement, tube: subject.tube };
    let case = subject.demand.map(|demand| {
        if demand.min == subject.tube {
            [demand.effectiveness, demand.cr]
        } else {
            [demand.effectiveness * demand.cr, 1.0 / demand.cr]
        }
    });
    let f = case.map_or(f64::NAN, |[p, r]| {
        subject.values.get(CORE.f).filter(|_| !subject.impossible).unwrap_or_else(|| basis.f(p, r))
    });
    let low = if f < 0.53 { (f * 10.0 - 0.3).floor().max(0.0) / 10.0 } else { 0.5 };
    let right = case.map_or(1.0, |[p, _]| if p > 1.0 { (p * 1.05).min(1.5) } else { 1.0 });

    let (mut curves, mut marks, mut summary) =
        (Vec::new(), Vec::new(), "No case is marked.".to_owned());
    if let Some([p, r]) = case.filter(|[_, r]| *r > 0.0 && r.is_finite()) {
        curves.push(Curve::new(basis.curve(r), Ink::Case, 2.4).tagged(
            format!("R = {}", short(r)),
            [f64::NAN, 0.12],
            false,
        ));
        if !f.is_finite() {
            let most = short(basis.highest_p(r));
            curves.push(
                Curve::new([[p.min(right), 1.0], [p.min(right), low]], Ink::Fault, 1.5).dashed(),
            );
            marks.push(Mark::new(
                [p.min(right), low + 0.6 * (1.0 - low)],
                Ink::Fault,
                format!("P = {}, past the limit {most}", short(p)),
            ));
            summary = format!(
                "The case needs P = {}, but the curve for R = {} never passes P = {most}.",
                short(p),
                short(r)
            );
        }
    }
    if let Some([p, _]) = case.filter(|_| f.is_finite()) {
        let label = format!(
            "P = {}, {}F = {}",
            short(p),
            if subject.f_is_given { "given " } else { "" },
            short(f)
        );
        summary = format!("The case is at {label}.");
        marks.push(Mark::new([p, f], Ink::Case, label).guided());
    }
    let own = case.map_or(f64::NAN, |[_, r]| r);
    curves.extend(family(basis).into_iter().filter(|member| !member.is_labelled(own)));

    let (tube, other) = (subject.tube.name(), subject.tube.other().name());
    Plot {
        title: format!("{}: correction factor", capitalised(&subject.arrangement.name())),
        key: format!("R = {other} change / {tube} change. Shaded: F < {POOR_F}."),
        x: Axis::new(format!("P = {tube} change / inlet difference"), 0.0, right),
        y: Axis::new("Correction factor F", low, 1.0),
        areas: vec![Area {
            outline: vec![[0.0, low], [right, low], [right, POOR_F], [0.0, POOR_F]],
            ink: Ink::Caution,
        }],
        curves,
        marks,
        summary,
        gauge: Gauge {
            start: case.filter(|[_, r]| r.is_finite()).unwrap_or([0.4, 1.0]),
            step: [0.005, 0.05],
            range: [0.05, 20.0],
            locate: Box::new(move |[p, f]| crossing(|r| basis.f(p, r), f, [0.0, 20.0])),
            read: Box::new(move |setting| basis.read(setting)),
        },
    }
}
