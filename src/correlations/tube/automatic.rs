//! The correlation that is used when none is chosen.

use super::correlation::Correlation;
use super::registry::{DEVELOPED, GNIELINSKI, HAUSEN, LIQUID_METAL, METAL_BELOW};
use crate::correlations::duct::{Boundary, Duct, LAMINAR_UP_TO, blend};
use crate::engine::{Expr, Formula, Values};

const TURBULENT_FROM: f64 = 1e4;

fn laminar(duct: &Duct) -> &'static Correlation {
    if duct.is_long || duct.boundary == Boundary::Flux { &DEVELOPED } else { &HAUSEN }
}

/// The correlation that `auto` rests on at these values, and whether it is only one end of an
/// interpolation.
pub fn automatic_choice(duct: &Duct, values: &Values) -> (&'static Correlation, bool) {
    let turbulent = if values[duct.pr] < METAL_BELOW { &LIQUID_METAL } else { &GNIELINSKI };
    if values[duct.re] < LAMINAR_UP_TO {
        (laminar(duct), false)
    } else {
        (turbulent, values[duct.re] < TURBULENT_FROM)
    }
}

/// Picks by Re and Pr, and interpolates through the transition so that Nu has no jump.
pub fn automatic(c: &Duct) -> Formula {
    let re = Expr::from(c.re);
    let slow_name = if c.annulus.is_some() { super::annulus::NAME } else { laminar(c).name };
    let slow = |re: Expr| match (&c.annulus, laminar(c)) {
        (Some(ratio), _) => super::annulus::nusselt(c, ratio, re),
        (None, own) if *own == DEVELOPED => (own.nusselt)(c, re) * c.liquid_correction(0.14, "φ"),
        (None, own) => (own.nusselt)(c, re),
    };
    let blend = |fast: &Correlation| {
        let slow = slow(LAMINAR_UP_TO.into()).named("Nu_lam");
        let fast = (fast.nusselt)(c, TURBULENT_FROM.into()).named("Nu_turb");
        blend(c.re, [LAMINAR_UP_TO, TURBULENT_FROM], slow, fast)
    };
    let between = |fast: &Correlation| {
        format!(
            "The flow is in transition, so Nu is interpolated between {} at Re = 2300 and {} at \
             Re = 10 000.",
            slow_name, fast.name
        )
    };
    let (reynolds, prandtl) = (c.re, c.pr);
    let is_metal = move |values: &Values| values[prandtl] < METAL_BELOW;
    Formula::new(
        c.nu,
        (GNIELINSKI.nusselt)(c, re.clone()),
        format!("Re is at least 10 000, so the flow is turbulent and {} applies.", GNIELINSKI.name),
    )
    .below(
        c.re,
        LAMINAR_UP_TO,
        slow(re.clone()),
        format!("Re is below 2300, so the flow is laminar and {} applies.", slow_name),
    )
    .when(
        [],
        move |values| is_metal(values) && values[reynolds] < TURBULENT_FROM,
        blend(&LIQUID_METAL),
        between(&LIQUID_METAL),
    )
    .below(c.re, TURBULENT_FROM, blend(&GNIELINSKI), between(&GNIELINSKI))
    .when(
        [],
        is_metal,
        (LIQUID_METAL.nusselt)(c, re.clone()),
        format!("The flow is turbulent and Pr is below 0.1, so {} applies.", LIQUID_METAL.name),
    )
}
