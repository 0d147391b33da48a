//! Runs a plan with some formulas changed on purpose, to see what a mistake would lead to.

use std::rc::Rc;

use super::relation::Formula;
use super::run::run;
use super::step::{FixedPoint, Search, Step};
use super::values::{Set, Values};
use super::variable::Var;

/// Gives the changed value, from the formula's own value and the values so far.
type Rule = dyn Fn(f64, &Values) -> f64;

/// A change to the formulas that give `target` from inputs that include all of `reading`.
#[derive(Clone)]
pub struct Change {
    target: Var,
    reading: Set,
    value: Rc<Rule>,
}

impl Change {
    pub fn new(
        target: Var,
        reading: impl Into<Set>,
        value: impl Fn(f64, &Values) -> f64 + 'static,
    ) -> Self {
        Self { target, reading: reading.into(), value: Rc::new(value) }
    }

    pub fn scaling(target: Var, reading: impl Into<Set>, factor: f64) -> Self {
        Self::new(target, reading, move |value, _| value * factor)
    }
}

fn changed(formula: &Rc<Formula>, changes: &[Change], used: &mut bool) -> Rc<Formula> {
    let Some(change) = changes
        .iter()
        .find(|change| change.target == formula.target && formula.inputs.covers(change.reading))
    else {
        return formula.clone();
    };
    *used = true;
    let (own, value) = (formula.clone(), change.value.clone());
    Rc::new((**formula).clone().computed_by([], move |values| value(own.value(values), values)))
}

fn rewritten(steps: &[Step], changes: &[Change], used: &mut bool) -> Vec<Step> {
    let rewrite = |step: &Step| match step {
        Step::Apply(formula) | Step::Assume(formula) => {
            Step::Apply(changed(formula, changes, used))
        }
        Step::Search(search) => Step::Search(Search {
            inner: rewritten(&search.inner, changes, used),
            balance: changed(&search.balance, changes, used),
            ..search.clone()
        }),
        Step::Iterate(fixed) => Step::Iterate(FixedPoint {
            inner: rewritten(&fixed.inner, changes, used),
            ..fixed.clone()
        }),
    };
    steps.iter().map(rewrite).collect()
}

/// The values from `steps` with `changes` made, in range or not. None if no step is changed.
pub fn altered(steps: &[Step], given: &Values, changes: &[Change]) -> Vec<Values> {
    let mut used = false;
    let steps = rewritten(steps, changes, &mut used);
    if used {
        run(&steps, given.clone(), None).into_iter().map(|run| run.values).collect()
    } else {
        Vec::new()
    }
}
