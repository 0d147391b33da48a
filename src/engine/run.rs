//! Runs a plan on values.

use std::rc::Rc;

use super::fixed_point;
use super::outcome::{Fault, Run};
use super::relation::Formula;
use super::search::{apply, solutions};
use super::step::{FixedPoint, Step, every_step};
use super::values::Values;
use super::variable::Var;
use crate::units::Kind;

/// Runs `steps`, with one outcome for each choice of roots. With a `guide`, each search takes the
/// root nearest to it.
pub fn run(steps: &[Step], given: Values, guide: Option<&Values>) -> Vec<Run> {
    let mut runs = Vec::new();
    resume(steps, Run { values: given, fault: None }, guide, &mut runs);
    runs
}

fn resume(steps: &[Step], mut run: Run, guide: Option<&Values>, runs: &mut Vec<Run>) {
    for (index, step) in steps.iter().enumerate() {
        let rest = &steps[index + 1..];
        match step {
            // A fault does not stop the run: what follows it helps to explain it.
            Step::Apply(formula) | Step::Assume(formula) => {
                if !apply(formula, &mut run.values) && run.fault.is_none() {
                    run.fault = Some(fault_of(formula, run.values[formula.target]));
                }
            }
            Step::Search(_) | Step::Iterate(_) if run.fault.is_some() => break,
            Step::Iterate(fixed) => {
                let inner =
                    |start: Values, guide: Option<&Values>| self::run(&fixed.inner, start, guide);
                for found in fixed_point::solutions(fixed, &run.values, guide, &inner) {
                    resume(rest, found, guide, runs);
                }
                return;
            }
            Step::Search(search) => {
                let (found, first) = (solutions(search, &run.values, guide), runs.len());
                let failed = |fault: fn(Var) -> Fault| Run {
                    values: run.values.clone(),
                    fault: Some(fault(search.unknown)),
                };
                match found {
                    None => runs.push(failed(Fault::Undetermined)),
                    Some(found) if found.is_empty() => runs.push(failed(Fault::NoSolution)),
                    Some(found) => found
                        .into_iter()
                        .for_each(|values| resume(rest, Run { values, fault: None }, guide, runs)),
                }
                let later = every_step(&steps[index..]).into_iter().filter_map(Step::found);
                let fragile: Vec<_> = later.filter(|q| q.definition().can_vanish).collect();
                let is_noise = |found: &&mut Run| {
                    fragile.iter().any(|&q| {
                        run.values.get(q).is_none()
                            && found.values[q] > 0.0
                            && found.values[q] < 1e-9
                    })
                };
                runs[first..]
                    .iter_mut()
                    .filter(is_noise)
                    .for_each(|found| *found = failed(Fault::NoSolution));
                return;
            }
        }
    }
    runs.push(run);
}

fn fault_of(formula: &Rc<Formula>, value: f64) -> Fault {
    // An endless size may be a limit that another formula can take, but an endless temperature is a
    // contradiction.
    let is_contradiction = value.is_infinite()
        && matches!(formula.target.kind(), Kind::Temperature | Kind::Difference);
    if value.is_finite() || is_contradiction {
        Fault::OutOfRange(formula.target)
    } else {
        Fault::Undefined(formula.clone())
    }
}

/// The values in each round of a fixed-point loop that starts from `before` and ends at `solution`.
pub fn rounds(fixed: &FixedPoint, before: &Values, solution: &Values) -> Vec<Values> {
    let inner = |start: Values, guide: Option<&Values>| run(&fixed.inner, start, guide);
    let mut rounds = Vec::new();
    if let Some(first) =
        inner(fixed_point::first_guesses(fixed, before.clone()), Some(solution)).pop()
    {
        fixed_point::converge(fixed, before, first, &inner, &mut |values| {
            rounds.push(values.clone())
        });
    }
    rounds
}
