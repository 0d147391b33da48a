//! Remarks on the arrangement and on F.

use serde::Serialize;

use super::demand::{Demand, SOUND_F};
use crate::arrangements::{Ends, Shell, Shortcut};
use crate::components::instances::CORE;
use crate::components::message::{Level, Message, OVERRIDE_TOLERANCE, Remedy, percent};
use crate::components::problem::Problem;
use crate::engine::Values;
use crate::units;
use crate::units::Figure;

pub fn remarks(problem: &Problem, values: &Values) -> Vec<Message> {
    let mut remarks: Vec<_> = if problem.is_stepwise() {
        Vec::new()
    } else {
        correction_factor(problem, values).into_iter().flatten().collect()
    };
    remarks.extend(super::pinch::remark(problem));
    remarks.extend(idle(problem, values));
    let arrangement = problem.options.arrangement;
    if let Some(shell) = arrangement.shell().filter(|shell| {
        problem.shells() > 1
            && shell.shells == problem.shells()
            && arrangement.ends() == Ends::Counter
    }) {
        let text = "Tube passes are counted over all shells. This is one pass in each, which is \
                    plain counterflow.";
        let usual = arrangement.with_shell(Shell { passes_per_shell: 2, ..shell });
        remarks.push(
            Message::on_keys(Level::Note, ["tube_passes"], text)
                .offering([Remedy::Choose("Use two in each shell".into(), usual.options())]),
        );
    }
    remarks
}

/// Two measured duties that differ by more than this share are in doubt.
pub const POOR_BALANCE: f64 = 0.1;

pub fn imbalance(values: &Values) -> Option<Message> {
    let gap = values[CORE.imbalance].abs();
    (gap > POOR_BALANCE).then(|| {
        Message::new(
            Level::Warning,
            [CORE.duty],
            format!(
                "The two duties differ by {}, so U is no more certain than that.",
                percent(gap)
            ),
        )
    })
}

/// The F that the arrangement itself has at these temperatures, where a given F has replaced it.
pub fn overridden_f(problem: &Problem, values: &Values) -> Option<f64> {
    match (problem.overrides_f() && !problem.is_stepwise(), problem.needs_correction()) {
        (false, _) => None,
        (true, false) => Some(1.0),
        (true, true) => Demand::of(values, problem.reading.min)?
            .correction(problem.options.arrangement, problem.options.tube_side),
    }
}

fn correction_factor(problem: &Problem, values: &Values) -> [Option<Message>; 2] {
    let (f, demand) = (values[CORE.f], Demand::of(values, problem.reading.min));
    let given = if problem.overrides_f() {
        overridden_f(problem, values).filter(|own| (f / own - 1.0).abs() > OVERRIDE_TOLERANCE).map(
            |own| {
                let (f, own) = (Figure::plain(f, 3), Figure::plain(own, 3));
                let text = format!(
                    "The given F of {f} is used, but at these temperatures {} has F = {own}. \
                     Clear F to use that.",
                    problem.options.arrangement.name()
                );
                Message::new(Level::Warning, [CORE.f], text)
            },
        )
    } else {
        problem.given.get(CORE.f).and(values.get(CORE.effectiveness)).map(|_| {
            Message::new(
                Level::Note,
                [CORE.f],
                "The temperatures were found from this F, so they are very sensitive to it.",
            )
        })
    };
    let low = demand.filter(|_| f < SOUND_F && problem.needs_correction()).map(|demand| {
        let (better, remedy) = demand.better_arrangement(problem);
        let text = format!(
            "F = {} is low. Below about {SOUND_F} the area is poorly used and small errors in \
             temperature matter a lot, most of all in the F chart's shaded band; {better}.",
            Figure::plain(f, 3)
        );
        Message::new(Level::Warning, [CORE.f], text).offering([remedy])
    });
    [given, low]
}

/// A taught approximation to the effectiveness, at the solution's NTU and Cr.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Approximation {
    pub name: &'static str,
    pub effectiveness: f64,
    /// Relative to the exact effectiveness.
    pub error: f64,
}

pub fn approximations(problem: &Problem, values: &Values) -> Vec<Approximation> {
    let (ntu, cr, exact) = (values[CORE.ntu], values[CORE.cr], values[CORE.effectiveness]);
    if !(ntu > 0.0 && cr > 0.0 && exact > 0.0)
        || problem.changes_phase()
        || problem.overrides_f()
        || problem.is_design()
        || problem.is_stepwise()
    {
        return Vec::new();
    }
    let flow = problem.flow(problem.reading.min);
    let compare = |(name, effectiveness): Shortcut| Approximation {
        name,
        effectiveness,
        error: effectiveness / exact - 1.0,
    };
    (flow.theory.shortcuts)(flow, ntu, cr).into_iter().map(compare).collect()
}

/// A unit that hardly changes its streams usually has a size in the wrong unit.
fn idle(problem: &Problem, values: &Values) -> Option<Message> {
    let typed = problem.typed(CORE.ua).filter(|_| values[CORE.ntu] < 0.01)?;
    let text = format!(
        "This UA hardly changes either stream: NTU is {}. Check its unit.",
        Figure::plain(values[CORE.ntu], 2)
    );
    let number = units::number_part(typed).filter(|number| number.parse() == Ok(values[CORE.ua]));
    let larger = number.map(|number| {
        Remedy::Give(format!("Use {number} kW/K"), vec![(CORE.ua.key(), format!("{number} kW/K"))])
    });
    Some(Message::new(Level::Warning, [CORE.ua], text).offering(larger))
}
