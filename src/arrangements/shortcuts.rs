//! The approximate effectiveness formulas that some courses teach. They are shown for comparison
//! and never used.

use crate::numeric::mean_decay;

/// A formula's name, and the effectiveness that it gives.
pub type Shortcut = (&'static str, f64);

/// The power law for unmixed crossflow, 1 − exp((N^0.22 / C)(exp(−C N^0.78) − 1)).
pub fn power_law(ntu: f64, cr: f64) -> Shortcut {
    ("the power law for unmixed crossflow", -(-ntu * mean_decay(cr * ntu.powf(0.78))).exp_m1())
}

/// Barkwill's fit to a chart, 1 − e^−N − a C N²/(N² + b), which holds for N ≤ 5.
pub fn barkwill(a: f64, b: f64, ntu: f64, cr: f64) -> Vec<Shortcut> {
    let fit = -(-ntu).exp_m1() - a * cr * ntu * ntu / (ntu * ntu + b);
    Vec::from_iter((ntu <= 5.0).then_some(("Barkwill's chart fit", fit)))
}
