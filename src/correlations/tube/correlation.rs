//! What the registry must say of a tube correlation.

use super::annulus;
use crate::checked::Checked;
use crate::correlations::bounds::Bounds;
use crate::correlations::duct::{Duct, LAMINAR_UP_TO};
use crate::engine::{Expr, Formula, Values};

pub struct Correlation {
    /// Its name in a case, then other spellings.
    pub keys: &'static [&'static str],
    pub name: &'static str,
    /// The Nusselt number in a duct at a Reynolds number.
    pub nusselt: fn(&Duct, Expr) -> Expr,
    pub bounds: Bounds,
    pub source: &'static str,
    #[cfg_attr(not(test), allow(dead_code))]
    pub checked: Checked,
}

impl PartialEq for Correlation {
    fn eq(&self, other: &Self) -> bool {
        self.keys[0] == other.keys[0]
    }
}

impl Correlation {
    /// Its Nusselt number, or NaN where the formula has gone negative far outside its range.
    pub fn value(&self, duct: &Duct, values: &Values) -> f64 {
        Some((self.nusselt)(duct, duct.re.into()).value(values))
            .filter(|&nu| nu > 0.0)
            .unwrap_or(f64::NAN)
    }

    pub fn formula(&self, duct: &Duct) -> Formula {
        let expr = (self.nusselt)(duct, duct.re.into());
        let reason = format!(
            "This is {}, with the stream being {}.",
            self.name,
            if duct.heated { "heated" } else { "cooled" }
        );
        let formula = Formula::new(duct.nu, &expr, reason);
        let Some(ratio) = &duct.annulus else {
            return formula.computed_by(duct.re, move |values| expr.value(values));
        };
        let reason = format!("Re is below 2300, so {} applies, and no tube's.", annulus::NAME);
        formula.below(duct.re, LAMINAR_UP_TO, annulus::nusselt(duct, ratio, duct.re.into()), reason)
    }
}
