//! How far the two sides of an equation are apart.

use crate::engine::Var;
use crate::sheet::quantity::Quantity;
use crate::sheet::surplus::TOLERANCE;
use crate::units::Kind;

/// The kelvins that count as 1 in a scaled unknown or miss.
pub const DEGREES: f64 = 100.0;

/// In kelvin: what a search that has converged may leave.
const NOISE: f64 = 1e-9;

/// What a search drives to zero, on a scale of about 1.
pub fn miss(quantity: Quantity, [own, formula]: [f64; 2]) -> f64 {
    match quantity.variable().map(Var::kind) {
        Some(Kind::Temperature | Kind::Difference) => (own - formula) / DEGREES,
        _ if own == formula => 0.0,
        _ if own > 0.0 && formula > 0.0 => (own / formula).ln(),
        _ => (own - formula) / own.abs().max(formula.abs()) * 100.0,
    }
}

/// Whether both sides have values, and these miss by more than is `allowed`. Two temperatures or
/// their differences must also agree as a ratio, since a search can bring them near by making both tiny.
pub fn disagree(quantity: Quantity, [own, formula]: [f64; 2], allowed: f64) -> bool {
    let is_in_kelvin =
        matches!(quantity.variable().map(Var::kind), Some(Kind::Temperature | Kind::Difference));
    own.is_finite()
        && formula.is_finite()
        && (miss(quantity, [own, formula]).abs() > allowed
            || is_in_kelvin
                && (own - formula).abs() > TOLERANCE * own.abs().max(formula.abs()) + NOISE)
}
