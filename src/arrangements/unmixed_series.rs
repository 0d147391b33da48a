//! Crossflow with both streams unmixed: ε = (1/(C N)) Σ_{k≥1} γ(k, N) γ(k, C N).
//!
//! γ(k, x) is the chance that a Poisson count of mean x reaches k. With counts X of mean N and Y of
//! mean C N, the sum is the mean of min(X, Y), so C N (1 − ε) is the mean of max(Y − X, 0), a sum
//! over modified Bessel functions.

use super::transfer::Transfer;

/// Up to this NTU the sum over the counts is the quicker, and is far from overflow.
const LARGEST_COUNTED: f64 = 30.0;

pub fn transfer(ntu: f64, cr: f64) -> Transfer {
    if cr > 1.0 {
        Transfer::of(transfer(ntu * cr, 1.0 / cr).effectiveness / cr)
    } else if ntu <= LARGEST_COUNTED {
        by_counts(ntu, cr)
    } else {
        by_bessel_functions(ntu, cr)
    }
}

/// Sums over each value y of Y its chance, times the mean of min(X, y) for ε, or else times that of
/// max(y − X, 0) for 1 − ε. Only the smaller of the two would keep its digits.
fn by_counts(ntu: f64, cr: f64) -> Transfer {
    let (other, finds_shortfall) = (cr * ntu, ntu > 1.0);
    // The chances leave out their factors e^−N and e^−CN. From y − 1 to y, the first mean grows by
    // the chance that X reaches y, and the second by the chance that it does not.
    let (mut growth, mut own_chance) =
        if finds_shortfall { (1.0, 1.0) } else { (ntu.exp_m1(), -1.0) };
    let (mut y, mut other_chance, mut mean, mut term, mut sum) = (1.0, 1.0, growth, growth, growth);
    while term > 2e-17 * sum {
        own_chance *= ntu / y;
        y += 1.0;
        other_chance *= other / y;
        growth += own_chance;
        mean += growth;
        term = other_chance * mean;
        sum += term;
    }
    let share = sum * (-ntu - other).exp();
    if finds_shortfall { Transfer::from_shares(1.0 - share, share) } else { Transfer::of(share) }
}

/// 1 − ε = e^(−N(1−√C)²) / (C N) × Σ_{n≥1} n C^(n/2) e^−z Iₙ(z), with z = 2N√C.
fn by_bessel_functions(ntu: f64, cr: f64) -> Transfer {
    /// Above this z the terms e^−z Iₙ(z) lie on a Gaussian, and a coarser grid of n gives the same
    /// sum.
    const LARGEST_ARGUMENT: f64 = 1e5;
    let root = cr.sqrt();
    let full = 2.0 * ntu * root;
    let z = full.min(LARGEST_ARGUMENT);
    let weight = if full > z { root.powf((full / z).sqrt()) } else { root };

    // Miller's backward recurrence on Iₙ/Iₙ₋₁ = z × above/own, with both sums taken from n = 2 and
    // relative to I₁. They share the denominator `own`, so that no term needs a division.
    let (mut above, mut own, mut plain, mut weighted) = (0.0, 1.0, 0.0, 0.0);
    let mut n = (8.5 * z.sqrt()).floor() + 7.0;
    while n >= 2.0 {
        plain = z * (own + plain);
        weighted = z * weight * (n * own + weighted);
        (above, own) = (own, 2.0 * n * own + z * z * above);
        if own > 1e100 {
            (above, own, plain, weighted) = (above / own, 1.0, plain / own, weighted / own);
        }
        n -= 1.0;
    }
    // I₁/I₀ is z × own over this, which stays finite as C → 0; then e^z = I₀ + 2 Σ Iₙ sets the scale.
    let below = 2.0 * own + z * z * above;
    let sum = 2.0 * (own + weighted) / (below + 2.0 * z * (own + plain));
    let coarse =
        if full > z { (z / full).sqrt().ln() + ((full / z).sqrt() - 1.0) * root.ln() } else { 0.0 };
    let exponent = coarse - ntu * ((1.0 - cr) / (1.0 + root)).powi(2);
    // The shortfall would underflow, though its logarithm is still needed.
    if exponent < -500.0 {
        return Transfer::from_ln_shortfall(sum.ln() + exponent);
    }
    let missed = sum * exponent.exp();
    Transfer::from_shares(1.0 - missed, missed)
}

#[test]
fn the_two_sums_agree_where_both_hold() {
    for ntu in [0.5, 1.0, 1.001, 3.0, 12.0, LARGEST_COUNTED] {
        for cr in [1e-12, 0.01, 0.4, 0.99, 1.0] {
            let [counted, bessel] =
                [by_counts, by_bessel_functions].map(|sum| sum(ntu, cr).ln_shortfall());
            assert!((counted / bessel - 1.0).abs() < 1e-14, "{ntu}, {cr}: {counted}, {bessel}");
        }
    }
}
