//! Fixed-point iteration, for variables that act only weakly on the rest.

use super::outcome::{Fault, Run};
use super::replay::{CONVERGED, Replay};
use super::scan::all_zeros;
use super::step::{FixedPoint, Step};
use super::values::Values;
use crate::numeric::sort_by_number;

const MOST_ROUNDS: usize = 90;
/// Where a formula jumps between its forms there is no exact fixed point, and the iteration hovers
/// this close.
const HOVERING: f64 = 0.1;
/// The least share of a change that a round takes.
const SHORTEST_STRIDE: f64 = 0.1;

/// Runs the steps inside the loop from some values, with a guide for any search among them.
type Inner<'a> = &'a dyn Fn(Values, Option<&Values>) -> Vec<Run>;

pub fn first_guesses(fixed: &FixedPoint, mut values: Values) -> Values {
    for update in &fixed.updates {
        // An update may have a rough value before all its inputs are known.
        let rough = || Some(update.formula.value(&values)).filter(|value| value.is_finite());
        values[update.formula.target] = update
            .starts
            .iter()
            .find_map(|&q| values.get(q))
            .or_else(rough)
            .unwrap_or(update.typical);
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
    let found: Vec<_> = firsts
        .into_iter()
        .map(|first| in_range(fixed, converge(fixed, before, first, inner, &mut |_| {})))
        .collect();

    let solution = found.iter().find(|run| run.fault.is_none()).filter(|_| guide.is_none());
    let hidden = solution.map(|solution| hidden_roots(fixed, before, &solution.values, inner));
    found.into_iter().chain(hidden.into_iter().flatten()).collect()
}

/// A guess may leave its range on the way, but may not end there.
fn in_range(fixed: &FixedPoint, run: Run) -> Run {
    let mut guessed = fixed.formulas().map(|update| update.target);
    let stray = guessed.find(|&q| !q.range().admits(run.values[q]));
    Run { fault: run.fault.or(stray.map(Fault::OutOfRange)), values: run.values }
}

/// The other solutions of a loop around a search. A first guess can hide one, and the loop can move
/// away from one. So this turns the two inside out: it searches, and runs the loop for each guess.
fn hidden_roots(fixed: &FixedPoint, before: &Values, solution: &Values, inner: Inner) -> Vec<Run> {
    let mut searches = fixed
        .inner
        .iter()
        .filter_map(|step| if let Step::Search(search) = step { Some(search) } else { None });
    let (Some(search), None) = (searches.next(), searches.next()) else { return Vec::new() };
    let from = |values: &Values, guide: Option<&Values>| {
        let mut start = before.clone();
        fixed.formulas().for_each(|update| start[update.target] = values[update.target]);
        inner(start, guide)
    };
    let opened = |step: &Step| match step {
        Step::Search(search) => search.inner.clone(),
        _ => vec![step.clone()],
    };
    let steps = fixed.inner.iter().flat_map(opened).collect();
    let rating = Replay::take(
        &mut vec![Step::Iterate(FixedPoint { inner: steps, ..fixed.clone() })],
        search.unknown.into(),
    );
    let rated = |guess: f64| {
        let mut values = solution.clone();
        values[search.unknown] = guess;
        rating.run(&mut values).then_some(values)
    };
    let miss = |guess| {
        rated(guess).map_or(f64::NAN, |values| {
            search.balance.value(&values) / values[search.balance.target] - 1.0
        })
    };

    // The roots at the solution's own guesses show roughly where the others lie.
    let (known, mut found) = (solution[search.unknown], Vec::new());
    for rough in from(solution, None) {
        let ratio = rough.values[search.unknown] / known;
        if rough.fault.is_none() && (ratio - 1.0).abs() > 1e-6 {
            let mut grid: Vec<_> =
                (1..=24).map(|i| known * ratio.powf(f64::from(i) / 16.0)).collect();
            sort_by_number(&mut grid, |&guess| guess);
            let roots = all_zeros(miss, &grid).into_iter().flatten().filter_map(rated);
            found.extend(roots.flat_map(|values| from(&values, Some(&values))));
        }
    }
    found
}

/// Updates the guesses until they stop changing, and shows `watch` each round.
pub fn converge(
    fixed: &FixedPoint,
    before: &Values,
    mut run: Run,
    inner: Inner,
    watch: &mut dyn FnMut(&Values),
) -> Run {
    let (mut last_change, mut last_changes, mut stride) = (f64::INFINITY, Vec::new(), 1.0);
    for _ in 0..MOST_ROUNDS {
        watch(&run.values);
        let changes: Vec<_> = fixed
            .formulas()
            .map(|update| update.value(&run.values) - run.values[update.target])
            .collect();
        let weights = fixed.updates.iter().map(|update| update.weight(&run.values));
        let weighted: Vec<_> =
            changes.iter().zip(weights).map(|(change, weight)| change * weight).collect();
        let change = weighted.iter().map(|change| change.abs()).sum::<f64>();
        if !change.is_finite() || change < CONVERGED {
            return if change < CONVERGED || run.fault.is_some() {
                run
            } else {
                Run { fault: Some(Fault::NoSolution(fixed.updates[0].formula.target)), ..run }
            };
        }
        let swings =
            weighted.iter().zip(&last_changes).map(|(now, last)| now * last).sum::<f64>() < 0.0;
        if swings && change > 0.8 * last_change {
            stride = f64::max(stride / 2.0, SHORTEST_STRIDE);
        }
        (last_change, last_changes) = (change, weighted);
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
        run = following;
    }
    if last_change < HOVERING || run.fault.is_some() {
        run
    } else {
        Run { fault: Some(Fault::NoSolution(fixed.updates[0].formula.target)), ..run }
    }
}
