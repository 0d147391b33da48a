//! The wall's rows of the form.

use crate::components::form::Control;
use crate::components::form::Item;
use crate::components::form::field;
use crate::components::form::menu;
use crate::components::form::picked;
use crate::components::form::row;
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
