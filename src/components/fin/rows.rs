//! The fins' rows of the form.

use crate::components::form::{Choice, Control, Item, field, menu, picked, row};
use crate::correlations::catalogue::WALL_MATERIALS;
use crate::correlations::fin::{FIN_SHAPES, Fin};

/// With `is_blank_first`, the first choice leaves the shape to the arrangement.
pub fn shape(is_blank_first: bool) -> Item {
    let blank = is_blank_first.then(|| Choice::new("", "As usual for the unit"));
    let choices =
        blank.into_iter().chain(FIN_SHAPES.map(|each| Choice::new(each.key, each.label))).collect();
    Item::Row(vec![
        Control::Menu { key: "fin_shape", label: "Shape", choices },
        menu("fin_tip", "Tip", &[("corrected", "Passes heat"), ("insulated", "Insulated")]),
    ])
}

pub fn one_fin(fin: Fin) -> Vec<Item> {
    vec![
        row(&[(fin.height, "Height"), (fin.thickness, "Thickness or pin diameter")]),
        Item::Row(vec![
            picked(fin.conductivity, "Metal", &WALL_MATERIALS),
            field(fin.efficiency, "Efficiency"),
        ]),
    ]
}

pub fn surface(fin: Fin) -> Vec<Item> {
    vec![
        row(&[(fin.pitch, "Pitch"), (fin.density, "Or fins per length")]),
        row(&[(fin.count, "Or number of fins"), (fin.effectiveness, "Effectiveness")]),
        row(&[(fin.share, "Fins' share of the area"), (fin.area_ratio, "Finned over bare area")]),
        row(&[(fin.surface_efficiency, "Surface efficiency")]),
    ]
}
