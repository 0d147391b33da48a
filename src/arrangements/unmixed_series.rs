//! Crossflow with both streams unmixed: ε = (1/(C N)) Σ_{k≥1} γ(k, N) γ(k, C N).
//!
//! γ(k, x) is the chance that a Poisson count of mean x reaches k. With counts X of mean N and Y of
//! mean C N, the sum is the mean of min(X, Y), so C N (1 − ε) is the mean of max(Y − X, 0), a sum
//! over modified Bessel functions.

use super::transfer::Transfer;

pub fn transfer(ntu: f64, cr: f64) -> Transfer {
    if cr > 1.0 {
        Transfer::of(transfer(ntu * cr, 1.0 / cr).effectiveness / cr)
    } else if ntu <= 1.0 {
        Transfer::of(gamma_series(ntu, cr))
    } else {
        by_shortfall(ntu, cr)
    }
}

/// The defining series for N ≤ 1, with each γ(k, x) summed as e^−x xᵏ/k! × (1 + x/(k + 1) + …).
fn gamma_series(ntu: f64, cr: f64) -> f64 {
    /// 1/(k + 1), from the last term to the first.
    const RECIPROCALS: &[f64; 20] = &{
        let (mut all, mut i) = ([0.0; 20], 0);
        while i < 20 {
            all[i] = 1.0 / (21 - i) as f64;
            i += 1;
        }
        all
    };
    let other = cr * ntu;
    let (mut own_tail, mut other_tail, mut sum) = (0.0, 0.0, 0.0);
    for next in RECIPROCALS {
        own_tail = 1.0 + ntu * next * own_tail;
        other_tail = 1.0 + other * next * other_tail;
        sum = own_tail * other_tail + ntu * other * next * next * sum;
    }
    ntu * (-ntu - other).exp() * sum
}

/// 1 − ε = e^(−N(1−√C)²) / (C N) × Σ_{n≥1} n C^(n/2) e^−z Iₙ(z), with z = 2N√C.
fn by_shortfall(ntu: f64, cr: f64) -> Transfer {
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
