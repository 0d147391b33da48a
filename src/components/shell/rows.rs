//! The shell's rows of the form.

use crate::arrangements::Arrangement;
use crate::components::form::{Choice, Control, Item, field, menu, picked, row};
use crate::components::instances::{BELL, SHELL, SHELL_SIDE};
use crate::correlations::Layout;
use crate::correlations::catalogue::OUTER_PIPES;
use crate::correlations::shell::{SHELL_METHODS, ShellMethod};

pub fn method_menu(label: &'static str, is_offered: fn(&ShellMethod) -> bool) -> Control {
    let offered = SHELL_METHODS.iter().filter(|method| is_offered(method));
    let choices = offered
        .map(|method| Choice { source: method.source, ..Choice::new(method.key, method.label) })
        .collect();
    Control::Menu { key: "shell_method", label, choices }
}

pub fn layout_menu() -> Control {
    let choice = |layout: Layout| {
        Choice::new(
            layout.degrees().to_string(),
            format!("{}° {}", layout.degrees(), layout.name()),
        )
    };
    Control::Menu { key: "layout", label: "Tube layout", choices: Layout::ALL.map(choice).into() }
}

pub fn bank_layout_menu() -> Control {
    let choices = [
        ("30", "Staggered"),
        ("45", "Staggered, 45°"),
        ("60", "Staggered, 60°"),
        ("90", "In line"),
    ];
    menu("layout", "Layout", &choices)
}

pub fn type_menu() -> Control {
    let choice = |each: Arrangement| {
        let letter = each.shell_type()?.letter;
        Some(Choice { source: each.entry.source, ..Choice::new(letter, format!("TEMA {letter}")) })
    };
    Control::Menu {
        key: "shell_type",
        label: "Shell type",
        choices: Arrangement::all().filter_map(choice).collect(),
    }
}

pub fn baffles() -> Item {
    row(&[(SHELL.baffles, "Baffles per shell"), (SHELL.baffle_spacing, "Baffle spacing")])
}

pub fn geometry() -> Vec<Item> {
    let details = vec![
        row(&[(SHELL.baffle_cut, "Baffle cut"), (BELL.sealing_ratio, "Strip pairs per row")]),
        row(&[
            (BELL.bundle_clearance, "Bundle to shell"),
            (BELL.baffle_clearance, "Baffle to shell"),
        ]),
        row(&[(BELL.tube_clearance, "Tube to baffle")]),
        row(&[(SHELL.inlet_spacing, "Inlet space"), (SHELL.outlet_spacing, "Outlet space")]),
        row(&[(BELL.jc, "Baffle cut"), (BELL.jl, "Leakage")]),
        row(&[(BELL.jb, "Bypass"), (BELL.js, "End spaces")]),
        row(&[(BELL.jr, "Laminar flow")]),
    ];
    let double_pipe = "A double pipe needs only the outer pipe's inner diameter. Its annulus \
                       counts as the shell side.";
    let perimeters = [("hydraulic", "Wetted perimeter"), ("heated", "Heated perimeter (Kern)")];
    vec![
        Item::When(
            |options| options.arrangement.is_double_pipe(),
            vec![
                Item::Help(double_pipe),
                Item::Row(vec![menu(
                    "annulus_diameter",
                    "The annulus's film takes the",
                    &perimeters,
                )]),
            ],
        ),
        Item::Row(vec![
            picked(SHELL.diameter, "Inner diameter", &OUTER_PIPES),
            field(SHELL.pitch, "Tube pitch"),
        ]),
        baffles(),
        Item::Row(vec![method_menu("Method", |_| true), layout_menu()]),
        Item::Fold {
            title: "Baffle cut, clearances and Bell-Delaware factors",
            items: details,
            is_wanted: |options| !options.shell_method.uses_equivalent_diameter,
        },
    ]
}

pub fn flow() -> Vec<Item> {
    vec![
        row(&[
            (SHELL.flow_area, "Shell flow area"),
            (SHELL.equivalent_diameter, "Equivalent diameter"),
        ]),
        row(&[(SHELL_SIDE.velocity, "Shell velocity")]),
    ]
}
