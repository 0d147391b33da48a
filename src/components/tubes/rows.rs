//! The tubes' rows of the form.

use crate::components::form::Control;
use crate::components::form::Item;
use crate::components::form::field;
use crate::components::form::menu;
use crate::components::form::picked;
use crate::components::form::row;
use crate::components::instances::TUBES;
use crate::components::instances::WALL;
use crate::correlations::catalogue::TUBE_SIZES;
use crate::correlations::catalogue::WALL_GAUGES;
use crate::correlations::catalogue::WALL_MATERIALS;

pub fn side_menu() -> Control {
    menu("tube_side", "In the tubes", &[("cold", "Cold"), ("hot", "Hot")])
}

/// The tubes' size and number, with `beside_length` in the place that is left.
pub fn sizes(captions: [&'static str; 2], beside_length: Control) -> Vec<Item> {
    let [outer, inner] = captions;
    vec![
        Item::Row(vec![
            picked(TUBES.outer_diameter, outer, &TUBE_SIZES),
            field(TUBES.inner_diameter, inner),
        ]),
        Item::Row(vec![
            picked(TUBES.gauge, "Wall gauge", &WALL_GAUGES),
            picked(WALL.conductivity, "Wall", &WALL_MATERIALS),
        ]),
        Item::Row(vec![field(TUBES.length, "Length of one pass"), beside_length]),
        row(&[(TUBES.count, "Tubes in all"), (TUBES.per_pass, "Tubes per pass")]),
    ]
}
