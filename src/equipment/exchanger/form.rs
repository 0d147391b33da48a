//! The exchanger's form: about ten fields in the open, and the rest folded until wanted.

use crate::arrangements::{ARRANGEMENTS, Arrangement};
use crate::components::form::{Control, Item, field, fold, joined, menu, row};
use crate::components::{
    FIN, INNER_FIN, LIMITS, Options, TUBE_SIDE, bank, core, fin, passage, plate, shell, stream,
    tubes, two_phase, wall, zone,
};

pub fn items() -> Vec<Item> {
    let has_shell = |options: &Options| options.arrangement.shell().is_some();
    let formula =
        menu("pass_model", "Formula for F", &[("textbook", "Textbook"), ("exact", "Exact")]);
    let groups =
        joined([core::rows::groups(), vec![Item::When(has_shell, vec![Item::Row(vec![formula])])]]);
    let fouling = vec![Item::When(
        |options| !options.arrangement.is_plates(),
        vec![passage::rows::fouling("In the tubes", "Outside")],
    )];
    let limits = vec![
        passage::rows::stream_limits(),
        row(&[
            (LIMITS.margin, "Least overdesign"),
            (LIMITS.slenderness, "Most length over diameter"),
        ]),
        Item::When(|options| !options.arrangement.is_plates(), vec![passage::rows::nozzles()]),
        Item::When(has_shell, vec![Item::Row(vec![tubes::rows::metal_menu()])]),
    ];
    joined([
        vec![Item::Row(vec![Control::Arrangements])],
        counts(),
        stream::rows::terminals(),
        vec![Item::Heading("Exchanger")],
        core::rows::size(),
        vec![Item::When(|options| options.arrangement.is_plates(), plate::rows::all())],
        vec![fold("UA, capacity rates, LMTD, F, ε and NTU", groups)],
        fluids(|options| options.fluids.hot.or(options.fluids.cold).is_some()),
        around_tubes(),
        vec![
            fold("Fouling", joined([fouling, wall::rows::fouling()])),
            fold("Limits and nozzles", limits),
            fold(
                "Changes, pinch, heat loss and test data",
                joined([
                    stream::rows::changes(),
                    vec![core::rows::approach(), Item::Row(vec![core::rows::duty_menu()])],
                ]),
            ),
        ],
    ])
}

/// The whole numbers that complete each arrangement.
fn counts() -> Vec<Item> {
    fn own(key: &str) -> Vec<Control> {
        let entry = ARRANGEMENTS.iter().find(|entry| entry.key == key);
        let blanks: [fn(&Options) -> String; 2] = [
            |options| Arrangement::of(options.arrangement.entry).counts.in_order()[0].to_string(),
            |options| Arrangement::of(options.arrangement.entry).counts.in_order()[1].to_string(),
        ];
        let counts = entry.into_iter().flat_map(|entry| entry.counts).zip(blanks);
        counts
            .map(|(count, blank)| Control::Count { key: count.key, label: count.label, blank })
            .collect()
    }
    let usual_shells = |options: &Options| {
        Arrangement::of(options.arrangement.entry)
            .shell()
            .map_or(1, |shell| shell.shells)
            .to_string()
    };
    let usual_passes = |options: &Options| {
        options.arrangement.shell().map_or(2, |shell| 2 * shell.shells).to_string()
    };
    let shell = vec![
        Control::Count { key: "shell_passes", label: "Shell passes", blank: usual_shells },
        Control::Count { key: "tube_passes", label: "Total tube passes", blank: usual_passes },
        tubes::rows::side_menu(),
        shell::rows::type_menu(),
    ];
    let bank = own("tube-bank").into_iter().chain([tubes::rows::side_menu()]).collect();
    let when = |holds, controls| Item::When(holds, vec![Item::Row(controls)]);
    vec![
        when(|options| options.arrangement.shell().is_some(), shell),
        when(|options| options.arrangement.is_bank(), bank),
        when(|options| options.arrangement.is_plates(), own("plate")),
        when(|options| options.arrangement.entry.key == "series-parallel", own("series-parallel")),
    ]
}

/// The groups of a unit that has tubes.
fn around_tubes() -> Vec<Item> {
    let has_no_side = |options: &Options| {
        options.arrangement.is_double_pipe() || options.arrangement.is_crossflow()
    };
    let tubes = joined([
        vec![
            Item::When(
                has_no_side,
                vec![Item::Row(vec![tubes::rows::side_menu(), wall::rows::basis_menu()])],
            ),
            Item::When(
                |options| options.arrangement.shell().is_some() || options.arrangement.is_bank(),
                vec![Item::Row(vec![wall::rows::basis_menu()])],
            ),
        ],
        tubes::rows::sizes(
            ["Outer diameter", "Inner diameter"],
            field(TUBE_SIDE.velocity, "Velocity"),
        ),
        vec![Item::When(
            |options| options.arrangement.is_double_pipe(),
            vec![tubes::rows::hairpins()],
        )],
        tubes::rows::other_sizes(),
    ]);
    let inner_fins = joined([fin::rows::one_fin(INNER_FIN), fin::rows::surface(INNER_FIN)]);
    let fins = joined([
        vec![fin::rows::shape(true)],
        fin::rows::one_fin(FIN),
        fin::rows::surface(FIN),
        vec![fold("Straight fins on the tube side", inner_fins)],
    ]);
    let films = joined([passage::rows::films(), shell::rows::flow()]);
    let has_tubes = |options: &Options| !options.arrangement.is_plates();
    vec![
        Item::When(has_tubes, vec![fold("Tubes", tubes)]),
        Item::When(
            |options| options.arrangement.shell().is_some() || options.arrangement.is_double_pipe(),
            vec![fold("Shell or outer pipe", shell::rows::geometry())],
        ),
        Item::When(
            |options| options.arrangement.is_bank() || options.arrangement.is_crossflow(),
            vec![bank::rows::all()],
        ),
        Item::When(
            has_tubes,
            vec![fold("Fins", fins), fold("Film coefficients and pressure drop", films)],
        ),
    ]
}

pub fn fluids(is_wanted: fn(&Options) -> bool) -> Vec<Item> {
    let details = vec![
        fold("Vapour and liquid properties", stream::rows::both_phases()),
        fold("Two-phase films", two_phase::rows::all()),
        fold("Zones", zone::rows::all()),
    ];
    vec![
        Item::Fold {
            title: "Pressures and properties",
            items: stream::rows::properties(),
            is_wanted,
        },
        fold("Condensing or boiling", joined([stream::rows::phase_change(), details])),
    ]
}
