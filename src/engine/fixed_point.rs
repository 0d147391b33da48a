//! Fixed-point iteration, for variables that act only weakly on the rest.

use super::outcome::{Fault, Run};
use super::step::{FixedPoint, Step};
use super::values::Values;

const MOST_ROUNDS: usize = 60;
/// The sum of the last changes, in SI.
pub const CONVERGED: f64 = 1e-10;
/// Where a formula jumps between its forms there is no exact fixed point, and the iteration hovers
/// this close.
const HOVERING: f64 = 0.1;
/// The least share of a change that a round takes.
const SHORTEST_STRIDE: f64 = 0.1;

/// Runs the steps inside the loop from some values, with a guide for any search among them.
type Inner<'a> = &'a dyn Fn(Values, Option<&Values>) -> Vec<Run>;

pub fn first_guesses(fixed: &FixedPoint, mut values: Values) -> Values {
    for update in &fixed.updates {
        values[update.formula.target] =
            update.starts.iter().find_map(|&q| values.get(q)).unwrap_or(update.typical);
    }
    values
}

/// Each solution of the loop, from the values `before` it.
pub fn solutions(
    fixed: &FixedPoint,
    before: &Values,
    guide: Option<&Values>,
    inner: Inner,
) -> Vec<Run> {
    let mut start = first_guesses(fixed, before.clone());
    for update in fixed.formulas() {
        start[update.target] =
            guide.and_then(|guide| guide.get(update.target)).unwrap_or(start[update.target]);
    }
    let mut firsts = inner(start.clone(), guide);
    if firsts.iter().all(|run| matches!(run.fault, Some(Fault::NoSolution(_)))) {
        for update in fixed.formulas() {
            let alike = fixed.second_start.iter().filter(|q| q.kind() == update.target.kind());
            let known: Vec<_> = alike.filter_map(|&q| before.get(q)).collect();
            if !known.is_empty() {
                start[update.target] = known.iter().sum::<f64>() / known.len() as f64;
            }
        }
        firsts = inner(start, guide);
    }
    let from = |firsts: Vec<Run>| -> Vec<_> {
        firsts.into_iter().map(|first| converge(fixed, before, first, inner, &mut |_| {})).collect()
    };
    let found = from(firsts);

    // A first guess can hide a root of a search inside the loop, so look again from a solution.
    let is_sound = |run: &&Run| run.fault.is_none();
    let has_search = fixed.inner.iter().any(|step| matches!(step, Step::Search(_)));
    let Some(solution) = found.iter().find(is_sound).filter(|_| has_search && guide.is_none())
    else {
        return found;
    };
    let mut start = before.clone();
    fixed.formulas().for_each(|update| start[update.target] = solution.values[update.target]);
    let again = inner(start, None);
    if again.len() > 1 { found.into_iter().chain(from(again)).collect() } else { found }
}

/// Updates the guesses until they stop changing, and shows `watch` each round.
pub fn converge(
    fixed: &FixedPoint,
    before: &Values,
    mut run: Run,
    inner: Inner,
    watch: &mut dyn FnMut(&Values),
) -> Run {
    let (mut last_change, mut stride) = (f64::INFINITY, 1.0);
    for _ in 0..MOST_ROUNDS {
        watch(&run.values);
        let changes: Vec<_> = fixed
            .formulas()
            .map(|update| update.value(&run.values) - run.values[update.target])
            .collect();
        let change = changes.iter().map(|change| change.abs()).sum::<f64>();
        if !change.is_finite() || change < CONVERGED {
            return if change < CONVERGED || run.fault.is_some() {
                run
            } else {
                Run { fault: Some(Fault::NoSolution(fixed.updates[0].formula.target)), ..run }
            };
        }
        if change > 0.8 * last_change {
            stride = f64::max(stride / 2.0, SHORTEST_STRIDE);
        }
        last_change = change;
        let mut next = before.clone();
        for (update, change) in fixed.formulas().zip(changes) {
            next[update.target] = run.values[update.target] + stride * change;
        }
        let followed = inner(next.clone(), Some(&run.values))
            .pop()
            .filter(|run| !matches!(run.fault, Some(Fault::NoSolution(_))));
        let Some(following) = followed.or_else(|| inner(next, None).into_iter().next()) else {
            break;
        };
        // A step that loses the root is tried again, shorter.
        if !(matches!(following.fault, Some(Fault::NoSolution(_))) && stride > SHORTEST_STRIDE) {
            run = following;
        }
    }
    if last_change < HOVERING || run.fault.is_some() {
        run
    } else {
        Run { fault: Some(Fault::NoSolution(fixed.updates[0].formula.target)), ..run }
    }
}
