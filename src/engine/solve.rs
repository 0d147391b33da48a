//! Plans and runs together.

use std::rc::Rc;

use super::model::Model;
use super::outcome::{Fault, Run};
use super::planner::Planner;
use super::run::run;
use super::step::Step;
use super::values::{Set, Values};

/// Runs the plan that `plan` makes, and plans again around any formula that has no value here.
///
/// A run whose values `is_refused` accounts for has failed for a reason of its own, so it needs no
/// other plan.
pub fn plan_and_run(
    model: &Model,
    plan: &dyn Fn(&Planner) -> Rc<[Step]>,
    given: &Values,
    guide: Option<&Values>,
    is_refused: &dyn Fn(&Values) -> bool,
) -> (Rc<[Step]>, Vec<Run>) {
    let mut planner = Planner::new(model);
    loop {
        let steps = plan(&planner);
        let runs = run(&steps, given.clone(), guide);
        let is_singular = |run: &&Run| {
            matches!(run.fault, Some(Fault::Undefined(_) | Fault::Undetermined(_)))
                && !is_refused(&run.values)
        };
        match runs.iter().find(is_singular).and_then(|run| run.fault.clone()) {
            Some(Fault::Undefined(formula)) => {
                // The equations are singular at these values, so a search through them would find
                // only rounding.
                let all: Set = model.system.variables.iter().copied().collect();
                planner.hopeless = (all - model.system.robust) | planner.hopeless | formula.target;
                planner.broken.push(formula);
            }
            Some(Fault::Undetermined(q)) => planner.hopeless = planner.hopeless | q,
            Some(Fault::OutOfRange(_) | Fault::NoSolution(_)) | None => return (steps, runs),
        }
    }
}
