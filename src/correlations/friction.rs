//! Friction in a smooth duct.

use super::duct::{Duct, LAMINAR_UP_TO, blend};
use crate::checked::Checked;
use crate::engine::expr::{ln, log10, power};
use crate::engine::{Expr, Formula, Relation};

/// The annulus's is beside its Nusselt number.
#[cfg_attr(not(test), allow(dead_code))]
pub const CHECKED: [Checked; 2] = [
    Checked {
        case: "kind=tube-flow; diameter=20 mm; length=1 m; velocity=5 m/s; density=1000 kg/m3; \
               viscosity=1 cP",
        gives: &[("pressure_drop", 11_243.6)],
        within: 0.002,
        against: "Colebrook's equation for a smooth wall, in the Python library fluids",
    },
    Checked {
        case: "kind=tube-flow; diameter=20 mm; length=1 m; velocity=0.05 m/s; \
               density=1000 kg/m3; viscosity=1 cP",
        gives: &[("pressure_drop", 4.0)],
        within: 1e-12,
        against: "Hagen and Poiseuille's law",
    },
];

/// Filonenko's Darcy friction factor for a smooth tube.
pub fn turbulent_friction(re: Expr) -> Expr {
    (1.82 * log10(re) - 1.64).pow(-2.0)
}

/// The Darcy factor times Re in laminar flow. Both are exact solutions, and the annulus's runs from
/// a tube's 64 to a slot's 96.
fn laminar_product(c: &Duct) -> Expr {
    c.annulus.as_ref().map_or(64.0.into(), |ratio| {
        let square = ratio.clone().pow(2.0);
        (64.0 * (1.0 - ratio).pow(2.0) / (1.0 + &square + (1.0 - square) / ln(ratio))).named("Po")
    })
}

/// The pressure drop, as `drop` makes it of a Darcy friction factor and one velocity head. A
/// liquid's factor is corrected for its viscosity at the wall, by Sieder and Tate's powers.
pub fn pressure_drop(c: &Duct, what: &str, drop: &dyn Fn(Expr) -> Expr) -> Relation {
    const TURBULENT_FROM: f64 = 3000.0;
    let (re, head) = (Expr::from(c.re), c.density * power(c.velocity, 2.0) / 2.0);
    let with = |f: Expr| drop(f.named("f") * c.length / c.diameter) * &head;
    let laminar = |re: Expr| laminar_product(c) / (re * c.liquid_correction(0.25, "φ_lam"));
    let turbulent = |re: Expr| turbulent_friction(re) / c.liquid_correction(0.14, "φ");
    let (slow, fast) = (laminar(LAMINAR_UP_TO.into()), turbulent(TURBULENT_FROM.into()));
    let blend = blend(c.re, [LAMINAR_UP_TO, TURBULENT_FROM], slow, fast);
    let reason = |factor: &str| format!("{what} The friction factor {factor}.");
    let formula = Formula::new(
        c.drop,
        with(turbulent(re.clone())),
        reason("is Filonenko's for a smooth wall"),
    )
    .below(c.re, LAMINAR_UP_TO, with(laminar(re)), reason("is that of laminar flow"))
    .below(
        c.re,
        TURBULENT_FROM,
        with(blend),
        reason("lies between the laminar and the turbulent one"),
    );
    Relation::of(formula)
}
