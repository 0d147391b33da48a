//! Effectiveness together with its complement, and the two relations that the others are built
//! from.

use crate::numeric::{log_ratio, mean_decay};

/// An effectiveness ε with ln(1 − ε). F and the LMTD hang on 1 − ε, which ε alone loses at a large
/// NTU.
#[derive(Clone, Copy, Debug)]
pub struct Transfer {
    pub effectiveness: f64,
    ln_shortfall: f64,
}

impl Transfer {
    /// From ε alone.
    pub fn of(effectiveness: f64) -> Self {
        Self { effectiveness, ln_shortfall: (-effectiveness).ln_1p() }
    }

    /// From ln(1 − ε) alone.
    pub fn from_ln_shortfall(ln_shortfall: f64) -> Self {
        Self { effectiveness: -ln_shortfall.exp_m1(), ln_shortfall }
    }

    /// From two numbers in the ratio ε : (1 − ε).
    pub fn from_shares(reached: f64, missed: f64) -> Self {
        Self {
            effectiveness: reached / (reached + missed),
            ln_shortfall: -(reached / missed).ln_1p(),
        }
    }

    /// The NTU a counterflow unit needs for this ε: ln((1 − εC)/(1 − ε)) / (1 − C).
    pub fn counterflow_ntu(self, cr: f64) -> f64 {
        if self.ln_shortfall < -200.0 && cr < 1.0 {
            return ((1.0 - cr).ln() - self.ln_shortfall) / (1.0 - cr);
        }
        let odds = self.effectiveness * (-self.ln_shortfall).exp();
        odds * log_ratio(odds * (1.0 - cr))
    }

    /// Counterflow: (1 − e^−N(1−C)) / (1 − C e^−N(1−C)).
    pub fn counterflow(ntu: f64, cr: f64) -> Self {
        let exponent = ntu * (1.0 - cr);
        Self::from_shares(ntu * mean_decay(exponent), (-exponent).exp())
    }

    /// Parallel flow: (1 − e^−N(1+C)) / (1 + C).
    pub fn parallel(ntu: f64, cr: f64) -> Self {
        let exponent = ntu * (1.0 + cr);
        Self::from_shares(-(-exponent).exp_m1(), cr + (-exponent).exp())
    }
}
