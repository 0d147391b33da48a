//! Finds every zero of a function that may be undefined (NaN) in places.

use crate::numeric::{peak_between, root_between};

/// A mismatch this small has no reliable sign.
const NOISE: f64 = 2e-13;
/// Mismatches that differ by less than this are level.
const SETTLED: f64 = 1e-9;
/// A sign change that leaves a larger mismatch than this is a jump, not a zero. Beside a pole, one
/// step in the last digit of the guess can move the mismatch by a tenth of it.
const JUMP: f64 = 1e-7;

/// The zeros between the points of an ascending grid, or `None` if the function is zero wherever it
/// is defined.
pub fn all_zeros(mut f: impl FnMut(f64) -> f64, grid: &[f64]) -> Option<Vec<f64>> {
    crossings(&mut f, grid, false)
}

/// The same, where a function that `may_jump` has a zero wherever it changes sign.
pub(super) fn crossings(
    mut f: &mut dyn FnMut(f64) -> f64,
    grid: &[f64],
    may_jump: bool,
) -> Option<Vec<f64>> {
    let mut samples: Vec<_> = grid.iter().map(|&x| (x, f(x))).collect();
    let mut defined = samples.iter().filter(|sample| sample.1.is_finite()).peekable();
    if defined.peek().is_some() && defined.all(|sample| sample.1.abs() < SETTLED) {
        return None;
    }

    // A zero can hide between the last defined point and the edge of the domain.
    let mut extra = Vec::new();
    for pair in samples.windows(2).filter(|pair| pair[0].1.is_finite() != pair[1].1.is_finite()) {
        let (mut inside, mut outside) =
            if pair[0].1.is_finite() { (pair[0].0, pair[1].0) } else { (pair[1].0, pair[0].0) };
        for _ in 0..32 {
            let middle = f64::midpoint(inside, outside);
            let value = f(middle);
            if value.is_finite() {
                extra.push((middle, value));
                inside = middle;
            } else {
                outside = middle;
            }
        }
    }
    merge(&mut samples, &mut extra);

    // Two zeros can hide where the function dips towards zero and turns back.
    for three in samples.windows(3) {
        let sign = 1_f64.copysign(three[1].1);
        let [before, middle, after] = [sign * three[0].1, sign * three[1].1, sign * three[2].1];
        if middle + SETTLED < before && middle + SETTLED < after {
            let (x, depth) = peak_between(|x| -sign * f(x), three[0].0, three[2].0);
            extra.push((x, -sign * depth));
        }
    }
    merge(&mut samples, &mut extra);

    samples.retain(|sample| sample.1.is_nan() || sample.1.abs() > NOISE);
    Some(
        samples
            .windows(2)
            .filter_map(|pair| zero_between(&mut f, pair[0], pair[1], may_jump))
            .collect(),
    )
}

/// The zero nearest to `guess`, within a factor of two.
pub fn zero_near(mut f: impl FnMut(f64) -> f64, guess: f64, may_jump: bool) -> Option<f64> {
    let centre = (guess, f(guess));
    if centre.1.abs() <= NOISE {
        return Some(guess);
    }
    let factors =
        (0..10).map(|i| 1.0 + 0.25_f64.powi(9 - i)).flat_map(|factor| [factor, 1.0 / factor]);
    factors.map(|factor| guess * factor).find_map(|x| {
        let other = (x, f(x));
        zero_between(&mut f, centre, other, may_jump)
    })
}

fn zero_between(
    f: &mut impl FnMut(f64) -> f64,
    a: (f64, f64),
    b: (f64, f64),
    may_jump: bool,
) -> Option<f64> {
    (a.1 * b.1 < 0.0)
        .then(|| root_between(&mut *f, a, b))
        .flatten()
        .filter(|&x| may_jump || f(x).abs() < JUMP)
}

fn merge(samples: &mut Vec<(f64, f64)>, extra: &mut Vec<(f64, f64)>) {
    for sample in extra.drain(..) {
        samples.insert(samples.partition_point(|other| other.0 <= sample.0), sample);
    }
}
