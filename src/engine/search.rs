//! Runs one search: where to look, and how far a guess misses.

use std::sync::LazyLock;

use super::effort;
use super::relation::Formula;
use super::scan::{crossings, zero_near};
use super::step::{Search, Step, every_step};
use super::values::Values;
use super::variable::{Range, Var};
use crate::numeric::sort_by_number;
use crate::units::Kind;

/// Works out the formula's target. Returns whether it can have that value.
pub(super) fn apply(formula: &Formula, values: &mut Values) -> bool {
    let (value, is_admitted) = admitted(formula.target, formula.value(values));
    values[formula.target] = value;
    is_admitted
}

/// The value that `q` takes when a formula gives this one, and whether it can have it.
pub(super) fn admitted(q: Var, value: f64) -> (f64, bool) {
    let value = q.range().trimmed(value);
    (value, q.range().admits(value) || value.is_nan() && q.is_optional())
}

/// The values at each solution of a search, or `None` if every guess solves it.
pub(super) fn solutions(
    search: &Search,
    before: &Values,
    guide: Option<&Values>,
) -> Option<Vec<Values>> {
    let mut scratch = before.clone();
    let nested = guide.is_none() && search.is_nested();
    let mut found = Vec::new();
    for branch in 0..=usize::from(nested) {
        for root in roots(search, &mut scratch, guide, branch)? {
            miss(search, &mut scratch, root, guide, branch);
            scratch[search.unknown] = search.unknown.range().trimmed(root);
            found.push(scratch.clone());
        }
    }
    Some(found)
}

fn roots(
    search: &Search,
    values: &mut Values,
    guide: Option<&Values>,
    branch: usize,
) -> Option<Vec<f64>> {
    match guide.and_then(|guide| guide.get(search.unknown)) {
        Some(near) => Some(
            zero_near(|x| miss(search, values, x, guide, branch), near, search.balance.may_jump)
                .into_iter()
                .collect(),
        ),
        None => {
            let mut grid = grid(search, values);
            refine_where_steep(search, values, &mut grid, branch);
            crossings(
                &mut |x| miss(search, values, x, guide, branch),
                &grid,
                search.balance.may_jump,
            )
        }
    }
}

/// How far the balance is from holding at `guess`, between −1 and 1; NaN where the guess leads out
/// of a range. Leaves the trial's values in `values`. With a `guide`, an inner search takes the
/// root nearest to it.
pub fn mismatch(search: &Search, values: &mut Values, guess: f64, guide: Option<&Values>) -> f64 {
    miss(search, values, guess, guide, 0)
}

/// Like [`mismatch`], with an inner search taking its root number `branch`.
fn miss(
    search: &Search,
    values: &mut Values,
    guess: f64,
    guide: Option<&Values>,
    branch: usize,
) -> f64 {
    values[search.unknown] = guess;
    effort::spend(search.inner.len() + 2);
    let is_admitted = !effort::is_spent()
        && search.unknown.range().admits(guess)
        && search.inner.iter().all(|step| match step {
            Step::Apply(formula) | Step::Assume(formula) => apply(formula, values),
            Step::Iterate(_) => false,
            Step::Search(inner) => {
                let root =
                    roots(inner, values, guide, 0).and_then(|roots| roots.get(branch).copied());
                root.is_some_and(|root| miss(inner, values, root, guide, 0).is_finite())
            }
        });
    if is_admitted { miss_of(&search.balance, values) } else { f64::NAN }
}

/// How far a formula is from giving the value that its target has, between −1 and 1.
#[inline(always)]
pub(super) fn miss_of(balance: &Formula, values: &Values) -> f64 {
    let (found, wanted) = (balance.value(values), values[balance.target]);
    (found - wanted) / (found.abs() + wanted.abs())
}

/// Powers of ten, evenly spaced.
fn decades(from: i32, to: i32, per_decade: i32) -> impl Iterator<Item = f64> {
    (from * per_decade..=to * per_decade)
        .map(move |i| 10_f64.powf(f64::from(i) / f64::from(per_decade)))
}

/// Where to look for roots: over many decades, and closely around the places where the balance may
/// change fast.
fn grid(search: &Search, values: &Values) -> Vec<f64> {
    static SCALES: LazyLock<Vec<f64>> = LazyLock::new(|| {
        decades(-15, -4, 1).chain(decades(-4, 4, 7)).chain(decades(4, 15, 1)).collect()
    });
    let landmarks = search.landmarks.iter().filter_map(|&q| values.get(q));
    let mut grid: Vec<_> = match search.unknown.range() {
        Range::Absolute => {
            let around = |t: f64| decades(-4, 4, 3).flat_map(move |gap| [t - gap, t + gap]);
            landmarks.flat_map(around).chain(decades(0, 4, 6)).collect()
        }
        Range::Share | Range::Ratio | Range::Lesser => {
            let odds = decades(-12, -3, 1).chain(decades(-3, 3, 6)).chain(decades(3, 12, 1));
            odds.map(|odds| odds / (1.0 + odds)).chain([1.01, 1.2]).collect()
        }
        Range::Positive | Range::NotNegative | Range::Count | Range::Any => {
            // One size must often fit between two others, which may be closer than the steps of the
            // scan.
            let sizes = landmarks.filter(|_| search.unknown.kind() == Kind::Diameter);
            let beside = sizes.flat_map(|size| [0.9, 0.99, 1.01, 1.1].map(|scale| scale * size));
            SCALES.iter().map(|scale| scale * search.typical).chain(beside).collect()
        }
    };
    if search.unknown.definition().can_swamp {
        grid.retain(|&x| x <= 1e6 * search.typical);
    }
    sort_by_number(&mut grid, |&x| x);
    grid.dedup();
    grid
}

/// Adds points where a variable inside the loop crosses its steep band.
fn refine_where_steep(search: &Search, values: &mut Values, grid: &mut Vec<f64>, branch: usize) {
    const PARTS: u32 = 10;
    let steep = |q: Var| Some((q, q.definition().steep?));
    let watched: Vec<_> = found_by(search).filter_map(steep).collect();
    if watched.is_empty() {
        return;
    }
    let at = |&x: &f64| {
        watched.iter().for_each(|&(q, _)| values[q] = f64::NAN);
        miss(search, values, x, None, branch);
        (x, watched.iter().map(|&(q, _)| values[q]).collect::<Vec<_>>())
    };
    let samples: Vec<_> = grid.iter().map(at).collect();
    for ((x, before), (y, after)) in samples.iter().zip(&samples[1..]) {
        let crosses = |((&a, &b), (_, [low, high])): ((&f64, &f64), &(Var, &[f64; 2]))| {
            (a / b).ln().abs() > 0.05 && a.min(b) < *high && a.max(b) > *low
        };
        if before.iter().zip(after).zip(&watched).any(crosses) {
            grid.extend((1..PARTS).map(|i| x + (y - x) * f64::from(i) / f64::from(PARTS)));
        }
    }
    sort_by_number(grid, |&x| x);
}

/// The variables that the loop of a search works out.
fn found_by(search: &Search) -> impl Iterator<Item = Var> {
    every_step(&search.inner).into_iter().filter_map(Step::found)
}
