//! The zones' rows of the form.

use crate::components::form::{Item, row};
use crate::components::instances::{SUBCOOL, SUPERHEAT, VAPOUR};

pub fn all() -> Vec<Item> {
    vec![
        row(&[(VAPOUR.cp, "Vapour specific heat"), (VAPOUR.liquid_cp, "Liquid specific heat")]),
        row(&[(SUPERHEAT.u, "Desuperheating zone"), (SUBCOOL.u, "Subcooling zone")]),
    ]
}
