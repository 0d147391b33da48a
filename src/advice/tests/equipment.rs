//! Fins, hairpins, banks, plates and the limits on what can be built.

use super::behaviour::{said, says, solve};
use crate::advice::{Status, analyse};
use crate::arrangements::Side;
use crate::classroom::examples;
use crate::components::{CORE, Options};
use crate::equipment::variable;
use crate::testing::{COOLER, case, give};

fn value(texts: &[&str], key: &str) -> f64 {
    let report = solve(texts);
    let found = report.solutions.first().and_then(|first| first.values.get(variable(key)?));
    found.unwrap_or_else(|| panic!("no {key}: {}", said(&report)))
}

#[track_caller]
fn assert_near(found: f64, right: f64, within: f64) {
    assert!((found / right - 1.0).abs() < within, "{found} for {right}");
}

#[test]
fn the_divided_arrangements_hold_through_their_singular_points() {
    for line in include_str!("../../../tests/reference/precise-equipment.csv").lines().skip(1) {
        let (options, numbers) = line.split_once(',').unwrap();
        let [ntu, ratio, right] =
            numbers.split(',').map(|n| n.parse().unwrap()).collect::<Vec<f64>>()[..]
        else {
            panic!()
        };
        let (min, cr) = if ratio > 1.0 { (Side::Cold, 1.0 / ratio) } else { (Side::Hot, ratio) };
        let flow = Options::read(&case(options).options).0.arrangement.flow(Side::Cold, min);
        let found = flow.effectiveness(ntu, cr);
        assert!((found / right - 1.0).abs() < 1e-10, "{line}: {found}");
    }
}

#[test]
fn a_pass_that_ends_within_a_row_lies_between_its_neighbours() {
    let of = |rows: u32| {
        value(
            &[&format!(
                "arrangement=tube-bank; rows={rows}; tube_passes=2; hot.capacity=900 W/K; cold.capacity=1 kW/K; UA=2 kW/K"
            )],
            "effectiveness",
        )
    };
    assert!(of(1) < of(3) && of(3) < of(5) && of(5) < of(6));
}

#[test]
fn a_surface_temperature_put_across_the_tubes_is_pointed_out() {
    let bank = "arrangement=tube-bank; rows=7; hot.inlet=70 °C; hot.outlet=70 °C; cold.inlet=15 °C; cold_fluid=air; tube.outer_diameter=16 mm; tube.length=1 m; bank.transverse_pitch=32 mm; bank.longitudinal_pitch=34 mm; bank.tubes_per_row=8; bank.face_velocity=6 m/s";
    let words = |more: &str| said(&solve(&[bank, more]));
    assert!(
        words("tube_side=cold").contains("it belongs inside them"),
        "{}",
        words("tube_side=cold")
    );
    assert!(!words("tube_side=hot").contains("it belongs inside them"));
}

/// Rates each example, gives back a result, and blanks each continuous input in turn.
#[test]
fn any_size_can_be_the_unknown() {
    let trials = [
        (
            "finned-steam-pipe",
            "",
            "duty",
            "tube.outer_diameter tube.length wall_temperature fluid_temperature fin.conductivity fin.height fin.thickness fin.pitch h",
        ),
        (
            "air-cooler",
            "",
            "hot.outlet",
            "hot.flow cold.inlet bank.face_velocity bank.transverse_pitch tube.length fin.conductivity fin.height fin.thickness fin.pitch",
        ),
        (
            "plates-for-a-duty",
            "plate.count=41",
            "hot.outlet",
            "hot.flow plate.count plate.length plate.width plate.thickness plate.gap plate.angle",
        ),
        (
            "hairpins",
            "hairpin.count=4",
            "hot.outlet",
            "cold.flow hairpin.leg_length hairpin.count shell.diameter",
        ),
        (
            "f-shell",
            "shell_method=unbaffled; hot.flow=60 kg/s",
            "hot.outlet",
            "tube.length shell.diameter",
        ),
        ("f-shell", "", "hot.outlet", "cold.flow tube.length shell.baffle_spacing shell.diameter"),
    ];
    let mut failures = Vec::new();
    for (id, built, result, inputs) in trials {
        let mut rated = examples::find(id).unwrap().case();
        rated.given.extend(case(built).given);
        rated.options.extend(case(built).options);
        rated.set(result, "");
        let (right, result) =
            (analyse(&rated).solutions[0].values.clone(), variable(result).unwrap());
        for q in inputs.split(' ').map(|key| variable(key).unwrap()) {
            let mut asked = rated.clone();
            asked.set(q.key(), "");
            give(&mut asked, result, right[result]);
            let report = analyse(&asked);
            if !report.solutions.iter().any(|each| (each.values[q] / right[q] - 1.0).abs() < 1e-5) {
                failures.push(format!("{id} {q:?}: {}", said(&report)));
            }
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn a_lengthwise_baffle_halves_the_flow_area_and_a_split_halves_the_flow() {
    let typed = "hot_fluid=none; hot.cp=2.2 kJ/kgK; hot.viscosity=1 cP; hot.conductivity=0.12 W/mK; hot.density=850 kg/m3; tube_passes=2";
    for method in ["kern", "bell-delaware", "donohue", "unbaffled"] {
        let of = |shell: &str, key| {
            value(&[COOLER, typed, &format!("shell_method={method}; {shell}")], key)
        };
        for (shell, times) in [
            ("shell_type=F", 2.0),
            ("shell_type=G", 1.0),
            ("shell_type=H", 0.5),
            ("shell_type=J", 0.5),
        ] {
            assert_near(of(shell, "shell.Re"), times * of("", "shell.Re"), 1e-9);
        }
        if method != "bell-delaware" {
            assert_near(
                of("shell_type=G", "shell.pressure_drop"),
                of("", "shell.pressure_drop"),
                1e-9,
            );
            assert_near(
                of("shell_type=H", "shell.pressure_drop"),
                of("shell_type=J", "shell.pressure_drop"),
                1e-9,
            );
        }
    }
}

#[test]
fn two_shell_passes_offer_the_f_shell_until_a_type_is_chosen() {
    assert!(said(&solve(&[COOLER, "shell_passes=2"])).contains("lengthwise baffle"));
    assert!(!said(&solve(&[COOLER, "shell_passes=2; shell_type=E"])).contains("lengthwise baffle"));
    assert_eq!(solve(&[COOLER, "shell_passes=1; shell_type=F"]).status, Status::Invalid);
}

#[test]
fn a_branch_has_its_share_of_the_flow_and_of_the_length() {
    let pipe = "tube.outer_diameter=30 mm; cold.viscosity=1 cP; cold.density=1000 kg/m3; hairpin.leg_length=3 m";
    let bank = value(
        &[pipe, "arrangement=series-parallel; cold_branches=3; cold.flow=3 kg/s; hairpin.count=6"],
        "tube.pressure_drop",
    );
    assert_near(
        bank,
        value(&[pipe, "cold.flow=1 kg/s; hairpin.count=2"], "tube.pressure_drop"),
        1e-12,
    );
    // By hand: Re = 42 441, f = 0.021 75, v = 1.4147 m/s, 400 diameters and two returns.
    assert_near(bank, (0.021_75 * 400.0 + 2.0) * 500.0 * 1.4147_f64.powi(2), 2e-3);
}

#[test]
fn nozzles_add_their_loss_and_meet_temas_limits() {
    let nozzles = "shell.nozzle_diameter=60 mm; tube.nozzle_diameter=100 mm";
    let [flow, density] = ["cold.flow", "cold.density"].map(|key| value(&[COOLER], key));
    let head = (flow / (std::f64::consts::PI * 0.0025)).powi(2) / density / 2.0;
    let drops = [&[COOLER][..], &[COOLER, nozzles]].map(|texts| value(texts, "tube.pressure_drop"));
    assert_near(drops[1] - drops[0], 1.5 * head, 1e-6);
    assert!(said(&solve(&[COOLER, nozzles])).contains("too much for the entry"));
}

#[test]
fn a_rating_warns_of_the_span_the_length_and_a_stream_s_limit() {
    let says = |more: &str, text: &str| said(&solve(&[COOLER, more])).contains(text);
    assert!(
        says("shell.baffles=4", "TEMA allows 1524 mm") && !says("shell.baffles=5", "TEMA allows")
    );
    assert!(says("shell.baffles=5; tube.conductivity=111 W/mK", "TEMA allows 1321 mm"));
    assert!(says("tube.length=7 m", "shell diameters long"));
    assert!(!says("tube.length=7 m; shell.max_length_ratio=16", "shell diameters long"));
    assert!(says("hot.max_pressure_drop=1 kPa", "above the 1 kPa allowed"));
    assert!(says("hot.outlet=100 °C; min_overdesign=500 %", "is asked"));
}

#[test]
fn a_fin_may_be_colder_than_its_fluid_or_very_long() {
    let fin = "kind=fin; fin_shape=pin; fin.height=30 mm; fin.thickness=3 mm; fin.conductivity=200 W/mK; h=50 W/m2K";
    let duties = ["wall_excess=40 K", "wall_temperature=0 °C; fluid_temperature=40 °C"]
        .map(|ends| value(&[fin, ends], "fin.duty"));
    assert_near(duties[0], duties[1], 1e-12);
    for shape in crate::correlations::fin::FIN_SHAPES {
        assert_near(shape.value(100.0, 399.999), shape.value(100.0, 400.001), 1e-5);
    }
}

#[test]
fn a_tiny_ua_is_doubted() {
    let report = solve(&[
        "hot.inlet=90 °C; cold.inlet=20 °C; hot.capacity=4 kW/K; cold.capacity=5 kW/K; UA=6 W/K",
    ]);
    assert!(
        report.solutions[0].values[CORE.ntu] < 0.01 && said(&report).contains("Check its unit")
    );
}

#[test]
fn a_condensing_stream_in_branches_loses_pressure_over_one_branch_s_length() {
    let unit = "hot_fluid=steam; hot.saturation=120 °C; cold.inlet=20 °C; cold.flow=0.5 kg/s; \
                cold.cp=4 kJ/kgK; U=1000 W/m2K; tube.outer_diameter=25 mm; shell.diameter=50 mm";
    for (side, key) in
        [("tube_side=hot", "tube.pressure_drop"), ("tube_side=cold", "shell.pressure_drop")]
    {
        let drop = |more| value(&[unit, side, more], key);
        // Two branches side by side are each the plain unit with half of everything.
        let halved = drop("tube.length=6 m; cold.flow=0.25 kg/s");
        let branched = drop("tube.length=12 m; arrangement=series-parallel; hot_branches=2");
        assert_near(branched, halved, 1e-9);
    }
}

#[test]
fn fins_and_end_spaces_that_do_not_fit_are_refused() {
    let bank = "arrangement=tube-bank; layout=90; tube.outer_diameter=25 mm; fin.height=12 mm; \
                bank.transverse_pitch=60 mm; bank.longitudinal_pitch=30 mm";
    says(&[bank], Status::Invalid, &["would overlap those of the next"]);
    let shell = "tube.length=2 m; shell.inlet_spacing=1.5 m; shell.outlet_spacing=1.5 m";
    says(&[shell], Status::Invalid, &["end spaces"]);
}

#[test]
fn a_plate_s_fouling_is_said_to_be_counted_in_a_given_u() {
    let pack = "arrangement=plate; U=3000 W/m2K; hot.fouling=0.0001 m2K/W";
    says(&[pack], Status::Ok, &["already counted"]);
}
