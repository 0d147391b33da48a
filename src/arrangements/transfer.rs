//! Effectiveness together with its complement, and the two relations that the others are built
//! from.

use crate::numeric::{gone_and_left, log_ratio};

/// An effectiveness ε with ln(1 − ε). F and the LMTD hang on 1 − ε, which ε alone loses at a large
/// NTU.
#[derive(Clone, Copy, Debug)]
pub struct Transfer {
    pub effectiveness: f64,
    shortfall: Shortfall,
}

/// What ln(1 − ε) is found from, in the few places that need it.
#[derive(Clone, Copy, Debug)]
enum Shortfall {
    Effectiveness,
    /// ε / (1 − ε).
    Odds(f64),
    Logarithm(f64),
}

impl Transfer {
    /// From ε alone.
    pub fn of(effectiveness: f64) -> Self {
        Self { effectiveness, shortfall: Shortfall::Effectiveness }
    }

    /// From ε alone, for a unit of this NTU and Cr. Nothing beats counterflow. Only rounding can
    /// seem to, where ε is 1 to sixteen digits.
    pub fn at_most_counterflow(effectiveness: f64, ntu: f64, cr: f64) -> Self {
        let own = Self::of(effectiveness);
        if own.counterflow_ntu(cr) <= ntu { own } else { Self::counterflow(ntu, cr) }
    }

    /// From ln(1 − ε) alone.
    pub fn from_ln_shortfall(ln_shortfall: f64) -> Self {
        Self {
            effectiveness: gone_and_left(-ln_shortfall)[0],
            shortfall: Shortfall::Logarithm(ln_shortfall),
        }
    }

    /// From two numbers in the ratio ε : (1 − ε).
    pub fn from_shares(reached: f64, missed: f64) -> Self {
        Self {
            effectiveness: reached / (reached + missed),
            shortfall: Shortfall::Odds(reached / missed),
        }
    }

    /// ln(1 − ε).
    pub fn ln_shortfall(self) -> f64 {
        match self.shortfall {
            Shortfall::Effectiveness => (-self.effectiveness).ln_1p(),
            Shortfall::Odds(odds) => -odds.ln_1p(),
            Shortfall::Logarithm(known) => known,
        }
    }

    /// The NTU a counterflow unit needs for this ε: ln((1 − εC)/(1 − ε)) / (1 − C).
    pub fn counterflow_ntu(self, cr: f64) -> f64 {
        let ln_shortfall = self.ln_shortfall();
        if ln_shortfall < -200.0 && cr < 1.0 {
            return ((1.0 - cr).ln() - ln_shortfall) / (1.0 - cr);
        }
        let odds = self.effectiveness * (-ln_shortfall).exp();
        odds * log_ratio(odds * (1.0 - cr))
    }

    /// Counterflow: (1 − e^−N(1−C)) / (1 − C e^−N(1−C)).
    pub fn counterflow(ntu: f64, cr: f64) -> Self {
        let exponent = ntu * (1.0 - cr);
        let [gone, left] = gone_and_left(exponent);
        let reached = if exponent == 0.0 { ntu } else { ntu * (gone / exponent) };
        // What is missed would underflow, though its logarithm is still needed.
        if exponent > 600.0 {
            return Self::from_ln_shortfall(-exponent - reached.ln());
        }
        Self::from_shares(reached, left)
    }

    /// Parallel flow: (1 − e^−N(1+C)) / (1 + C).
    pub fn parallel(ntu: f64, cr: f64) -> Self {
        let [gone, left] = gone_and_left(ntu * (1.0 + cr));
        Self::from_shares(gone, cr + left)
    }
}

/// A stream's P in counterflow, from its own NTU and R.
pub fn counterflow_p([ntu, r]: [f64; 2]) -> f64 {
    if r > 1.0 {
        counterflow_p([ntu * r, 1.0 / r]) / r
    } else {
        Transfer::counterflow(ntu, r).effectiveness
    }
}
