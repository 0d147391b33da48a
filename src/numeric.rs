//! Small numerical tools that know nothing of the rest: functions with their removable
//! singularities filled in, searches, sorting, hashes and points in a plane.

/// (1 − e^−x) / x, the mean of e^−t over 0 ≤ t ≤ x.
pub fn mean_decay(x: f64) -> f64 {
    if x == 0.0 { 1.0 } else { -(-x).exp_m1() / x }
}

/// 1 − e^−x and e^−x, each to full relative accuracy, for the cost of one.
#[inline(always)]
pub fn gone_and_left(x: f64) -> [f64; 2] {
    if x < 0.5 {
        let gone = -(-x).exp_m1();
        [gone, 1.0 - gone]
    } else {
        let left = (-x).exp();
        [1.0 - left, left]
    }
}

/// 1 − [`mean_decay`], to full relative accuracy near zero.
pub fn mean_growth(x: f64) -> f64 {
    if x.abs() > 0.25 {
        return 1.0 - mean_decay(x);
    }
    x / 2.0 * (3..=16).rev().fold(1.0, |tail, k| 1.0 - x / f64::from(k) * tail)
}

/// ln(1 + x) / x.
pub fn log_ratio(x: f64) -> f64 {
    if x == 0.0 { 1.0 } else { x.ln_1p() / x }
}

/// The polynomial with these coefficients, the constant first.
pub fn polynomial(coefficients: &[f64], x: f64) -> f64 {
    coefficients.iter().rev().fold(0.0, |sum, c| sum * x + c)
}

/// The zero of `f` between two points `(x, f(x))` of opposite sign, or `None` where `f` is not
/// finite.
///
/// Chandrupatla's method: inverse quadratic interpolation where that is safe, bisection elsewhere.
/// An evaluation here can be a whole plan, so each point is evaluated once; the `roots` crate's
/// Brent evaluates twice.
pub fn root_between(
    mut f: impl FnMut(f64) -> f64,
    one: (f64, f64),
    other: (f64, f64),
) -> Option<f64> {
    let (mut newest, mut opposite) = (one, other);
    let mut share = (one.1 / (one.1 - other.1)).clamp(0.01, 0.99);
    for _ in 0..200 {
        let x = newest.0 + share * (opposite.0 - newest.0);
        let trial = (x, f(x));
        if !trial.1.is_finite() {
            return None;
        }
        let dropped = if (trial.1 > 0.0) == (newest.1 > 0.0) {
            newest
        } else {
            std::mem::replace(&mut opposite, newest)
        };
        newest = trial;
        let ((a, fa), (b, fb), (c, fc)) = (newest, opposite, dropped);
        let best = if fa.abs() < fb.abs() { newest } else { opposite };
        let least_share = 4.0 * f64::EPSILON * best.0.abs() / (b - a).abs();
        if best.1.abs() <= f64::EPSILON / 4.0 || least_share >= 0.5 {
            return Some(best.0);
        }
        let (along, rise) = ((a - b) / (c - b), (fa - fb) / (fc - fb));
        share = if rise * rise < along && (1.0 - rise).powi(2) < 1.0 - along {
            fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        } else {
            0.5
        }
        .clamp(least_share, 1.0 - least_share);
    }
    Some(newest.0)
}

/// The highest point `(x, f(x))` of a function with one peak between `low` and `high`, by golden
/// section.
pub fn peak_between(mut f: impl FnMut(f64) -> f64, mut low: f64, mut high: f64) -> (f64, f64) {
    const SHARE: f64 = 0.381_966_011_250_105;
    let mut at = |x: f64| (x, f(x));
    let mut best = at(low + SHARE * (high - low));
    for _ in 0..40 {
        let far = if high - best.0 > best.0 - low { high } else { low };
        let mut trial = at(best.0 + SHARE * (far - best.0));
        if trial.1 > best.1 {
            std::mem::swap(&mut trial, &mut best);
        }
        if trial.0 > best.0 { high = trial.0 } else { low = trial.0 }
    }
    best
}

/// Sorts by a number, keeping the order of equals. Every `sort_by` adds 2 kB to the download; this
/// adds one in all.
pub fn sort_by_number<T>(items: &mut Vec<T>, number: impl FnMut(&T) -> f64) {
    #[inline(never)]
    fn order(numbers: Vec<f64>) -> Vec<usize> {
        let mut places: Vec<_> = (0..numbers.len()).collect();
        places.sort_by(|&a, &b| numbers[a].total_cmp(&numbers[b]));
        places
    }
    let numbers: Vec<_> = items.iter().map(number).collect();
    if numbers.is_sorted_by(|a, b| a.total_cmp(b).is_le()) {
        return;
    }
    let places = order(numbers);
    let mut unsorted: Vec<_> = items.drain(..).map(Some).collect();
    items.extend(places.into_iter().filter_map(|place| unsorted[place].take()));
}

/// SplitMix64's finish, which makes every bit depend on every other.
pub fn scrambled(bits: u64) -> u64 {
    let rounds = [(30, 0xbf58_476d_1ce4_e5b9_u64), (27, 0x94d0_49bb_1331_11eb), (31, 1)];
    rounds
        .into_iter()
        .fold(bits, |bits, (shift, multiplier)| (bits ^ (bits >> shift)).wrapping_mul(multiplier))
}

/// A hash that is the same on every machine and in every release: FNV-1a, then [`scrambled`].
pub fn lasting_hash(bytes: &mut dyn Iterator<Item = u8>) -> u64 {
    scrambled(bytes.fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    }))
}

/// Log-mean of two positive end differences, (a − b) / ln(a / b).
pub fn log_mean(a: f64, b: f64) -> f64 {
    let (low, high) = (a.min(b), a.max(b));
    // Written around high/low − 1 so that nearly equal ends lose no digits.
    low / log_ratio((high - low) / low)
}

/// The point a `share` of the way from `a` to `b`.
pub fn between(a: [f64; 2], b: [f64; 2], share: f64) -> [f64; 2] {
    [0, 1].map(|i| a[i] + share * (b[i] - a[i]))
}

pub fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    let (x, y) = (a[0] - b[0], a[1] - b[1]);
    (x * x + y * y).sqrt()
}

/// Solves x = Mx + b, where row i holds the weights of x_i's sources and then b_i. No weight is
/// negative and none of the sums passes one, so elimination needs no pivoting.
pub fn balance(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    let count = rows.len();
    for i in 0..count {
        let kept = 1.0 - std::mem::take(&mut rows[i][i]);
        let own: Vec<_> = rows[i].iter().map(|weight| weight / kept).collect();
        for row in &mut rows {
            let share = std::mem::take(&mut row[i]);
            row.iter_mut().zip(&own).for_each(|(weight, own)| *weight += share * own);
        }
        rows[i] = own;
    }
    rows.iter().map(|row| row[count]).collect()
}
