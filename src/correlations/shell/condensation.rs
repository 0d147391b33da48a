//! A laminar film of condensate on horizontal tubes.

use super::method::{ShellMethod, Validity};
use crate::checked::Checked;
use crate::engine::expr::power;
use crate::engine::{Expr, Formula};
use crate::units::Kind;

pub static CONDENSATION: ShellMethod = ShellMethod {
    key: "condensation",
    label: "Condensation",
    name: "Nusselt's laminar film theory",
    uses_equivalent_diameter: false,
    relations: |bundle| {
        let (c, film) = (&bundle.duct, bundle.condensate);
        let gravity = Expr::Constant("g", Kind::Acceleration, 9.806_65);
        let driving =
            power(c.conductivity, 3.0) * power(c.density, 2.0) * gravity * bundle.latent_heat;
        let h = 0.725
            * (driving / (film.tier * film.drop * bundle.tube_diameter * c.viscosity))
                .root(1.0, 4.0);
        let reason = "Nusselt's theory gives the mean coefficient of a laminar film that drains \
                      down a tier of horizontal tubes.";
        vec![c.unless_typed(Formula::new(c.h, h, reason))]
    },
    validity: Validity::FilmReynolds(0.0..2100.0),
    source: "Nusselt (1916), as in FOSSEE's textbook companions; the film's Re from Kern, p. 265",
    checked: Checked {
        case: "hot.saturation=100 C; hot.latent_heat=2257 kJ/kg; hot.density=960 kg/m3; \
               hot.viscosity=0.29 cP; hot.conductivity=0.68 W/mK; tube.outer_diameter=19 mm; \
               shell.tier=5; shell.wall_temperature=90 C",
        gives: &[("shell.h", 8955.5)],
        within: 0.01,
        against: "the tier of tests/reference/geometry.jsonl",
    },
};
