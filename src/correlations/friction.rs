//! Friction in a smooth duct.

use super::duct::Duct;
use crate::engine::expr::{log10, power};
use crate::engine::{Expr, Formula, Relation};

pub const LAMINAR_UP_TO: f64 = 2300.0;

/// Filonenko's Darcy friction factor for a smooth tube.
pub fn turbulent_friction(re: Expr) -> Expr {
    (1.82 * log10(re) - 1.64).pow(-2.0)
}

/// The pressure drop, as `drop` makes it of a Darcy friction factor and one velocity head.
pub fn pressure_drop(c: &Duct, what: &str, drop: &dyn Fn(Expr) -> Expr) -> Relation {
    const TURBULENT_FROM: f64 = 3000.0;
    let (re, head) = (Expr::from(c.re), c.density * power(c.velocity, 2.0) / 2.0);
    let with = |f: Expr| drop(f.named("f") * c.length / c.diameter) * &head;
    let share = ((&re - LAMINAR_UP_TO) / (Expr::from(TURBULENT_FROM) - LAMINAR_UP_TO)).named("γ");
    let blend = (1.0 - &share) * (64.0 / Expr::from(LAMINAR_UP_TO))
        + share * turbulent_friction(TURBULENT_FROM.into());
    let formula = Formula::new(
        c.drop,
        with(turbulent_friction(re.clone())),
        format!("{what} The friction factor is Filonenko's for a smooth wall."),
    )
    .below(
        c.re,
        LAMINAR_UP_TO,
        with(64.0 / re),
        format!("{what} The friction factor is that of laminar flow."),
    )
    .below(
        c.re,
        TURBULENT_FROM,
        with(blend),
        format!("{what} The friction factor lies between the laminar and the turbulent one."),
    );
    Relation::of(formula)
}
