//! The wall's rows of the form.

use crate::components::form::{Control, Item, field, menu, picked, row};
use crate::components::instances::WALL;
use crate::correlations::catalogue::FOULING;

pub fn basis_menu() -> Control {
    menu(
        "area_basis",
        "U and area refer to",
        &[("outer", "Outer surface"), ("inner", "Inner surface"), ("mean", "Mean surface")],
    )
}

pub fn fouling() -> Vec<Item> {
    vec![
        Item::Row(vec![
            picked(WALL.fouling, "Total", &FOULING),
            field(WALL.clean_u, "Clean coefficient"),
        ]),
        row(&[(WALL.degradation, "Degradation")]),
    ]
}
