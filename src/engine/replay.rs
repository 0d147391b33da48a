//! Runs a plan again and again as a few givens change. Nothing here plans, writes text or allocates
//! during a run.

use super::search::{apply, mismatch};
use super::step::{FixedPoint, Search, Step, Update};
use super::values::{Set, Values};
use super::variable::Var;

/// A fixed-point loop ends when the sum of its last changes, in SI, is less than this.
pub const CONVERGED: f64 = 1e-10;

/// Some steps of a plan. Each loop starts from where it ended the last time.
#[derive(Default)]
pub struct Replay(Vec<Step>);

impl Replay {
    /// Takes out of `steps` those that depend on `varied`.
    pub fn take(steps: &mut Vec<Step>, mut varied: Set) -> Self {
        let depends = |step: &mut Step| {
            let depends = step.inputs().meets(varied);
            if depends {
                varied = varied | step.outputs();
            }
            depends
        };
        Self(steps.extract_if(.., depends).collect())
    }

    /// Updates `values`. Returns false, with them half updated, if a step has no valid value near
    /// the last one.
    pub fn run(&self, values: &mut Values) -> bool {
        run(&self.0, values)
    }

    pub fn reads(&self, q: Var) -> bool {
        self.0.iter().any(|step| step.inputs().has(q))
    }
}

fn run(steps: &[Step], values: &mut Values) -> bool {
    steps.iter().all(|step| match step {
        Step::Apply(formula) | Step::Assume(formula) => apply(formula, values),
        Step::Search(search) => secant(search, values),
        Step::Iterate(fixed) => iterate(fixed, values),
    })
}

fn secant(search: &Search, values: &mut Values) -> bool {
    let start = values[search.unknown];
    if !search.is_nested() {
        let (mut last, mut x) = ((start, mismatch(search, values, start, None)), start * 1.0001);
        for _ in 0..12 {
            let gap = mismatch(search, values, x, None);
            let slope = (gap - last.1) / (x - last.0);
            // On a flat stretch any value would pass for the root.
            if !slope.is_finite() || (slope * x).abs() < 1e-5 {
                break;
            }
            if (gap / slope).abs() < 1e-11 * x.abs() {
                return true;
            }
            (last, x) = ((x, gap), x - gap / slope);
        }
    }
    values[search.unknown] = start;
    false
}

fn iterate(fixed: &FixedPoint, values: &mut Values) -> bool {
    for Update { formula, typical, .. } in &fixed.updates {
        if !formula.target.range().admits(values[formula.target]) {
            values[formula.target] = *typical;
        }
    }
    for _ in 0..40 {
        if !run(&fixed.inner, values) {
            return false;
        }
        let mut change = 0.0;
        for update in fixed.formulas() {
            let next = update.value(values);
            change += (next - std::mem::replace(&mut values[update.target], next)).abs();
        }
        if change < CONVERGED {
            return true;
        }
    }
    false
}
