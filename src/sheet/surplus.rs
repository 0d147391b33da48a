//! Checks the givens that say more than is needed against the rest.

use std::rc::Rc;

use crate::components::stream::phase::NEAR_TABLE;
use crate::components::stream::variables::Stream;
use crate::components::{Problem, TUBE_SIDE, TUBES, WALL};
use crate::engine::{Formula, Model, Nature, Set, Step, Values, Var, leading_to};

/// Givens that differ by more than this share are in conflict.
pub const TOLERANCE: f64 = 0.01;

/// A given that others already fix.
#[derive(Clone)]
pub struct Surplus {
    pub variable: Var,
    /// The givens that fix it.
    pub sources: Set,
    /// The value that they give it.
    pub implied: f64,
    /// Its relative difference from that.
    pub gap: f64,
}

impl Surplus {
    pub fn conflicts(&self) -> bool {
        self.gap > TOLERANCE * (1.0 + 1e-9)
    }
}

/// Compares each given outside `needed` with the value that `values` has for it.
pub fn compare(model: &Model, problem: &Problem, needed: Set, values: &Values) -> Vec<Surplus> {
    let one = |variable: Var| {
        let (typed, implied) = (problem.given[variable], values[variable]);
        // The velocity that was aimed at stands above the true one by up to a tube's share.
        let is_aim = || {
            typed > implied
                && (values[TUBES.per_pass] * implied / typed).ceil() == values[TUBES.per_pass]
        };
        // A vapour's pressure agrees with any temperature that its saturation rounds to.
        let is_rounded = |s: Stream| {
            let level = problem.level(s);
            variable == s.pressure
                && problem.is_saturated_fluid(s)
                && problem.substance(s).is_some_and(|pure| {
                    (pure.saturation_temperature(typed) - values[level]).abs()
                        <= problem.rounding(level).clamp(NEAR_TABLE, 0.5)
                })
        };
        let gap = if typed == implied
            || problem.streams().any(is_rounded)
            || variable == TUBE_SIDE.velocity && is_aim()
        {
            0.0
        } else if variable == WALL.degradation || variable.key().ends_with("quality") {
            (typed - implied).abs()
        } else {
            (typed - implied).abs() / typed.abs().max(implied.abs())
        };
        Surplus { variable, sources: model.sources(needed, variable), implied, gap }
    };
    model.members((problem.settled() - needed) & values.known()).map(one).collect()
}

/// The `needed` givens that their own law contradicts. Two givens can say the same thing through a
/// property that a loop finds, as a capacity rate and a velocity do. Both then pass for needed, and
/// the plan leaves the law between them unused.
pub fn contradicted(model: &Model, steps: &[Step], needed: Set, values: &Values) -> Vec<Surplus> {
    let loops = steps.iter().filter(|step| matches!(step, Step::Iterate(_)));
    let looped = loops.fold(Set::default(), |all, step| all | step.outputs());
    if looped.is_empty() {
        return Vec::new();
    }
    let known = values.known();
    let one = |law: &Rc<Formula>| {
        let is_telling = needed.has(law.target)
            && law.inputs.meets(looped)
            && known.covers(law.inputs)
            && !law.is_numerical();
        let (typed, implied) = (values[law.target], is_telling.then(|| law.value(values))?);
        let gap = (typed - implied).abs() / typed.abs().max(implied.abs());
        (gap > TOLERANCE).then(|| {
            let used = leading_to(steps, law.inputs)
                .iter()
                .fold(law.inputs, |all, step| all | step.inputs());
            Surplus { variable: law.target, sources: (used & needed) - law.target, implied, gap }
        })
    };
    model.formulas(Nature::Law).filter_map(one).take(1).collect()
}
