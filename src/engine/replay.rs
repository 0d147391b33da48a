//! Runs a plan again and again as a few givens change. Nothing here plans or writes text, and
//! nothing allocates at each run.

use std::cell::Cell;
use std::rc::Rc;

use super::chain::Chain;
use super::relation::Formula;
use super::search::miss_of;
use super::step::{Step, Update, outputs};
use super::trend::Trend;
use super::values::{Set, Values};
use super::variable::Var;

/// A fixed-point loop ends when the weighted sum of its last changes is less than this.
pub const CONVERGED: f64 = 1e-10;
/// A loop with more guesses than this is not replayed.
const MOST_GUESSES: usize = 8;
/// For how many runs a search may go by the slope that it measured last.
const SLOPE_LASTS: u8 = 8;

/// Some steps of a plan. Each loop starts from where its last few ends point.
#[derive(Default)]
pub struct Replay {
    stages: Vec<Stage>,
    inputs: Set,
    outputs: Set,
}

enum Stage {
    Chain(Chain),
    Root(Root),
    Loop(Loop),
    /// A step that only a full solve can take.
    Refused,
}

/// A search, near its last root.
struct Root {
    unknown: Var,
    inner: Vec<Stage>,
    balance: Rc<Formula>,
    trend: Trend,
    /// That of the miss, and for how many more runs it serves.
    slope: Cell<(f64, u8)>,
}

/// A fixed-point loop.
struct Loop {
    guesses: Vec<(Update, Trend)>,
    inner: Vec<Stage>,
}

impl Replay {
    /// Takes out of `steps` those that depend on `varied`.
    pub fn take(steps: &mut Vec<Step>, mut varied: Set) -> Self {
        let mut inputs = Set::default();
        let depends = |step: &mut Step| {
            let own = step.inputs();
            let depends = own.meets(varied);
            if depends {
                (varied, inputs) = (varied | step.outputs(), inputs | own);
            }
            depends
        };
        let taken: Vec<_> = steps.extract_if(.., depends).collect();
        Self { outputs: outputs(&taken), stages: stages(taken, varied), inputs }
    }

    /// Updates `values`. Returns false, with them half updated, if a step has no valid value near
    /// the last one.
    #[inline(always)]
    pub fn run(&self, values: &mut Values) -> bool {
        run(&self.stages, values)
    }

    /// Runs with each of `places` for `varied`, and hands the values to `take`. Returns how many it
    /// took before the first that it refused or that has no values.
    pub fn run_along(
        &self,
        values: &mut Values,
        (varied, places): (Var, &[f64]),
        take: &mut dyn FnMut(&Values) -> bool,
    ) -> usize {
        match &self.stages[..] {
            [Stage::Chain(chain)] if chain.runs_side_by_side() => {
                chain.run_along(values, (varied, places), take)
            }
            stages => {
                let is_taken = |&&place: &&f64| {
                    values[varied] = place;
                    run(stages, values) && take(values)
                };
                places.iter().take_while(is_taken).count()
            }
        }
    }

    /// All that it works out.
    pub fn outputs(&self) -> Set {
        self.outputs
    }

    pub fn reads(&self, q: Var) -> bool {
        self.inputs.has(q)
    }
}

fn stages(steps: Vec<Step>, varied: Set) -> Vec<Stage> {
    let is_formula = |step: &Step| matches!(step, Step::Apply(_) | Step::Assume(_));
    let mut all = Vec::new();
    for step in steps {
        match step {
            Step::Apply(formula) | Step::Assume(formula) => {
                if !matches!(all.last(), Some(Stage::Chain(_))) {
                    all.push(Stage::Chain(Chain::new(varied)));
                }
                if let Some(Stage::Chain(chain)) = all.last_mut() {
                    chain.push(formula);
                }
            }
            Step::Search(search) if search.inner.iter().all(is_formula) => {
                all.push(Stage::Root(Root {
                    unknown: search.unknown,
                    inner: stages(search.inner, varied),
                    balance: search.balance,
                    trend: Trend::default(),
                    slope: Cell::default(),
                }))
            }
            Step::Iterate(fixed) if fixed.updates.len() <= MOST_GUESSES => {
                let guesses = fixed.updates.into_iter().map(|update| (update, Trend::default()));
                all.push(Stage::Loop(Loop {
                    guesses: guesses.collect(),
                    inner: stages(fixed.inner, varied),
                }));
            }
            Step::Search(_) | Step::Iterate(_) => all.push(Stage::Refused),
        }
    }
    all
}

fn run(stages: &[Stage], values: &mut Values) -> bool {
    stages.iter().all(|stage| match stage {
        Stage::Chain(chain) => chain.run(values),
        Stage::Root(root) => root.run(values),
        Stage::Loop(fixed) => fixed.run(values),
        Stage::Refused => false,
    })
}

impl Root {
    fn miss(&self, guess: f64, values: &mut Values) -> f64 {
        values[self.unknown] = guess;
        let is_admitted = self.unknown.range().admits(guess) && run(&self.inner, values);
        if is_admitted { miss_of(&self.balance, values) } else { f64::NAN }
    }

    /// The secant method.
    fn run(&self, values: &mut Values) -> bool {
        let before = values[self.unknown];
        let mut x = self.trend.after(before);
        let (mut slope, mut life) = self.slope.get();
        // A point for the slope comes first, so that a good guess is the last to be worked out.
        let probe = x * 1.0001;
        let mut last = if life == 0 { [probe, self.miss(probe, values)] } else { [x, 0.0] };
        for round in 0..13 {
            let gap = self.miss(x, values);
            // Over a shorter step, the slope would be mostly rounding.
            if (x - last[0]).abs() > 1e-9 * x.abs() {
                (slope, life) = ((gap - last[1]) / (x - last[0]), SLOPE_LASTS);
            }
            let step = gap / slope;
            // On a flat stretch any value would pass for the root.
            if life == 0 || !step.is_finite() || (slope * x).abs() < 1e-5 {
                break;
            }
            // Rounding keeps a root that lies on a gentle slope from getting as close as most do.
            if step.abs() < if round < 4 { 2e-13 } else { 1e-11 } * x.abs() {
                self.slope.set((slope, life - 1));
                self.trend.record(x - step);
                return true;
            }
            (last, x) = ([x, gap], x - step);
        }
        self.slope.take();
        values[self.unknown] = before;
        false
    }
}

impl Loop {
    fn run(&self, values: &mut Values) -> bool {
        for (Update { formula, typical, .. }, trend) in &self.guesses {
            let (q, guess) = (formula.target, trend.after(values[formula.target]));
            values[q] = if q.range().admits(guess) { guess } else { *typical };
        }
        // For each guess: what its update gave in the last round, and by how much that differed
        // from it.
        let mut last = [[0.0; 2]; MOST_GUESSES];
        for round in 0..40 {
            if !run(&self.inner, values) {
                return false;
            }
            let (mut now, mut change, mut along, mut size) = (last, 0.0, 0.0, 0.0);
            for (i, (update, _)) in self.guesses.iter().enumerate() {
                let next = update.formula.value(values);
                let gap = next - std::mem::replace(&mut values[update.formula.target], next);
                let gap = gap * update.weight(values);
                now[i] = [next, gap];
                change += gap.abs();
                along += gap * (gap - last[i][1]);
                size += (gap - last[i][1]) * (gap - last[i][1]);
            }
            if change < CONVERGED {
                return self.guesses.iter().all(|(Update { formula, .. }, trend)| {
                    trend.record(values[formula.target]);
                    formula.target.range().admits(values[formula.target])
                });
            }
            // Anderson's acceleration: the blend of the last two rounds that leaves the least gap.
            let share = along / size;
            if round > 0 && share.abs() < 0.5 {
                for (i, (update, _)) in self.guesses.iter().enumerate() {
                    values[update.formula.target] -= share * (now[i][0] - last[i][0]);
                }
            }
            last = now;
        }
        false
    }
}
