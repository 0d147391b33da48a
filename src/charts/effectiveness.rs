//! Effectiveness against NTU, with a curve for each capacity ratio.

use super::plot::{Axis, Curve, Gauge, Ink, Mark, Plot, Point, Reading, crossing, shares, short};
use super::subject::Subject;
use crate::arrangements::{Flow, Side};
use crate::cache::Cache;
use crate::components::CORE;
use crate::components::core::demand::Demand;
use crate::text::capitalised;

/// In the order in which they get room for their labels.
const FAMILY: [f64; 5] = [0.0, 1.0, 0.5, 0.25, 0.75];
const WIDTHS: [f64; 8] = [5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0];

/// Crowded towards the origin, where the curves bend.
fn curve(flow: Flow, cr: f64, width: f64) -> Vec<Point> {
    let ntus = shares(70).skip(1).map(|share| width * share * share);
    [[0.0, 0.0]].into_iter().chain(ntus.map(|ntu| [ntu, flow.effectiveness(ntu, cr)])).collect()
}

fn family(flow: Flow, dashed: Option<Flow>, width: f64) -> Vec<Curve> {
    thread_local!(static LAST: Cache<(Flow, f64), Vec<Curve>> = const { Cache::new() });
    let solid = |cr: f64| {
        let text = if cr == 0.0 { "Cr = 0".into() } else { cr.to_string() };
        Curve::new(curve(flow, cr, width), Ink::Soft, 1.1).tagged(
            text,
            [if cr == 0.0 { 0.4 } else { 0.65 }, f64::NAN],
            true,
        )
    };
    // The two relations coincide at Cr = 0 and 1.
    let second = |flow| {
        FAMILY[2..].iter().map(move |&cr| {
            Curve::new(curve(flow, cr, width), Ink::Soft, 1.1).dashed().tagged(
                cr.to_string(),
                [0.95, f64::NAN],
                false,
            )
        })
    };
    LAST.with(|last| {
        last.get((flow, width), &|| {
            FAMILY.map(solid).into_iter().chain(dashed.into_iter().flat_map(second)).collect()
        })
    })
}

fn read(flow: Flow, dashed: Option<Flow>, width: f64, [ntu, cr]: Point) -> Reading {
    let value = |flow: Flow| if ntu == 0.0 { 0.0 } else { flow.effectiveness(ntu, cr) };
    let second = dashed
        .map(|other| format!(" with Cmin mixed, {} with Cmax mixed", short(value(other))))
        .unwrap_or_default();
    Reading {
        text: format!(
            "NTU = {}, Cr = {}: ε = {}{second}",
            short(ntu),
            short(cr),
            short(value(flow))
        ),
        curves: vec![Curve::new(curve(flow, cr, width), Ink::Text, 1.5)],
        dots: [flow].into_iter().chain(dashed).map(|flow| [ntu, value(flow)]).collect(),
    }
}

pub fn plot(subject: &Subject) -> Plot {
    let min = subject.demand.map_or(Side::Hot, |demand| demand.min);
    let own = subject.flow(min);
    let pair = own.theory.drawn_with.map(|pair| pair.map(|theory| Flow { theory, ..own }));
    let (flow, dashed) = pair.map_or((own, None), |[solid, dashed]| (solid, Some(dashed)));
    let ntu = subject.demand.map_or(f64::NAN, |demand| {
        subject
            .values
            .get(CORE.ntu)
            .filter(|_| !subject.impossible)
            .unwrap_or_else(|| own.ntu_from_effectiveness(demand.effectiveness, demand.cr))
    });
    let width = if ntu.is_finite() {
        WIDTHS.into_iter().find(|&width| ntu <= width).unwrap_or(WIDTHS[7])
    } else {
        WIDTHS[0]
    };
    let top = subject.demand.map_or(1.0, |demand| {
        if ntu.is_finite() { 1.0 } else { (demand.effectiveness * 1.08).clamp(1.0, 1.5) }
    });

    let (mut curves, mut marks, mut summary) =
        (Vec::new(), Vec::new(), "No case is marked.".to_owned());
    if let Some(Demand { effectiveness, cr, .. }) = subject.demand {
        let line = Curve::new(curve(own, cr, width), Ink::Case, 2.4).tagged(
            format!("Cr = {}", short(cr)),
            [0.85, f64::NAN],
            false,
        );
        curves.push(if Some(own) == dashed { line.dashed() } else { line });
        if ntu.is_finite() {
            let label = format!(
                "NTU = {}, ε = {}{}",
                short(ntu),
                short(effectiveness),
                if subject.f_is_given { " (given F)" } else { "" }
            );
            summary = format!("The case is at {label}, with Cr = {}.", short(cr));
            marks.push(Mark::new([ntu.min(width), effectiveness], Ink::Case, label).guided());
        } else {
            let (level, most) = (effectiveness.min(top), short(own.limit(cr).0));
            curves.push(Curve::new([[0.0, level], [width, level]], Ink::Fault, 1.5).dashed());
            marks.push(Mark::new(
                [0.12 * width, level],
                Ink::Fault,
                format!("ε = {}, past the limit {most}", short(effectiveness)),
            ));
            summary = format!(
                "The case needs ε = {}, but the curve for Cr = {} never passes {most}.",
                short(effectiveness),
                short(cr)
            );
        }
    }
    let is_own = |member: &Curve| {
        subject.demand.is_some_and(|demand| {
            member.is_labelled(demand.cr)
                && (member.dashed == (Some(own) == dashed) || demand.cr % 1.0 == 0.0)
        })
    };
    curves.extend(family(flow, dashed, width).into_iter().filter(|member| !is_own(member)));

    let detail = (flow.theory.chart_note)(flow);
    Plot {
        title: format!("{}: effectiveness", capitalised(&subject.arrangement.name())),
        key: format!("Curves: Cr = Cmin / Cmax.{detail}"),
        x: Axis::new("NTU = UA / Cmin", 0.0, width),
        y: Axis::new("Effectiveness ε", 0.0, top),
        areas: Vec::new(),
        curves,
        marks,
        summary,
        gauge: Gauge {
            start: subject
                .demand
                .filter(|_| ntu.is_finite())
                .map_or([1.0, 0.5], |demand| [ntu, demand.cr]),
            step: [width / 100.0, 0.01],
            range: [0.0, 1.0],
            locate: Box::new(move |[ntu, effectiveness]| {
                crossing(|cr| flow.effectiveness(ntu.max(1e-3), cr), effectiveness, [0.0, 1.0])
            }),
            read: Box::new(move |setting| read(flow, dashed, width, setting)),
        },
    }
}
