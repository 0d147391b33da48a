use proptest::prelude::*;

use super::behaviour::{gives, said, says, solve};
use crate::advice::{Report, Status, analyse};
use crate::components::passage::checks::comparisons;
use crate::components::wall::resistances::resistances;
use crate::components::{
    BORE, COLD, CONDENSING, CORE, HOT, LONE, LONE_TUBE, OUTER_FILM, SHELL_SIDE, SUBCOOL, SUPERHEAT,
    TUBE_SIDE, TUBES, WALL,
};
use crate::engine::{Range, Role, Values};
use crate::equipment::{Listed, all_variables, variable};
use crate::fluids::WATER;
use crate::testing::{CONDENSER, COOLER, DOUBLE_PIPE, HEATED_TUBE, ZONED, case, give, seeded};

fn values(parts: &[&str]) -> Values {
    gives(parts, &[]).solutions[0].values.clone()
}

#[track_caller]
fn assert_close(found: f64, right: f64, tolerance: f64) {
    assert!((found / right - 1.0).abs() < tolerance, "{found} is not {right}");
}

#[test]
fn five_resistances_make_up_u_on_either_surface() {
    let wall = "tube.h=2000 W/m2K; shell.h=500 W/m2K; tube.inner_diameter=20 mm; \
                tube.outer_diameter=25 mm; tube.conductivity=15 W/mK; tube.fouling=0.0002 m2K/W; \
                shell.fouling=0.0004 m2K/W";
    let outer = [1.25 / 2000.0, 1.25 * 2e-4, 0.025 * 1.25_f64.ln() / 30.0, 4e-4, 1.0 / 500.0];
    let u = 1.0 / outer.iter().sum::<f64>();
    let report = gives(&[wall], &[(WALL.u, u), (WALL.fouling, 6.5e-4)]);
    gives(&[wall, "area_basis=inner"], &[(WALL.u, 1.25 * u)]);
    let shares = resistances(&report.problem, &report.solutions[0].values);
    assert_eq!(shares.len(), 5);
    shares.iter().zip(outer).for_each(|(share, right)| assert_close(share.size, right, 1e-12));
}

#[test]
fn a_film_with_no_data_is_left_out_but_one_with_some_is_waited_for() {
    gives(&["tube.h=100 W/m2K; shell.h=400 W/m2K"], &[(WALL.u, 80.0)]);
    says(&["tube.h=100 W/m2K"], Status::Ok, &["leaves out the shell film"]);
    let waiting = says(
        &["arrangement=shell-and-tube; tube.h=100 W/m2K; shell.diameter=0.5 m"],
        Status::Ok,
        &["To find the shell film", "pitch"],
    );
    assert!(waiting.solutions[0].values.get(WALL.u).is_none());
    gives(&["tube.h=100 W/m2K; U=80 W/m2K"], &[(SHELL_SIDE.h, 400.0)]);
}

#[test]
fn a_given_h_or_u_overrides_the_computed_one_with_a_warning() {
    let own = values(&[COOLER]);
    for (q, given) in [
        (WALL.u, "U=300 W/m2K"),
        (TUBE_SIDE.h, "tube.h=300 W/m2K"),
        (SHELL_SIDE.h, "shell.h=300 W/m2K"),
    ] {
        let report = says(&[COOLER, given], Status::Ok, &["is used as given"]);
        assert!(
            report.solutions[0].values[q] == 300.0
                && report.solutions[0].values[CORE.duty] < own[CORE.duty]
        );
    }
    assert!(
        !said(&solve(&[COOLER, &format!("U={} W/m2K", own[WALL.u] * 1.01)]))
            .contains("used as given")
    );
}

#[test]
fn rating_sizing_and_checking_agree() {
    let methods = [
        "shell_method=kern",
        "shell_method=bell-delaware",
        "shell_method=equivalent-diameter; hot.flow=40 kg/s",
        "shell_method=bell-delaware; shell.baffles=; shell.baffle_spacing=0.2 m",
    ];
    let units = methods
        .map(|method| format!("{COOLER}; {method}"))
        .into_iter()
        .chain([CONDENSER, DOUBLE_PIPE].map(String::from));
    for unit in units {
        let rated = values(&[&unit]);
        let outlet = format!("cold.outlet={} K", rated[COLD.outlet]);
        gives(
            &[&unit, &outlet, "tube.length="],
            &[(TUBES.length, rated[TUBES.length]), (WALL.u, rated[WALL.u])],
        );
        gives(&[&unit, &outlet, "cold.flow="], &[(COLD.flow, rated[COLD.flow])]);
        let checked = values(&[&unit, &outlet]);
        assert!(checked[WALL.overdesign].abs() < 1e-7, "{unit}");
        assert!((checked[WALL.fouling_allowance] - rated[WALL.fouling]).abs() < 1e-10);

        says(
            &[&unit, &format!("cold.outlet={} K", rated[COLD.outlet] - 1.0)],
            Status::Ok,
            &["meets the duty"],
        );
        says(
            &[&unit, &format!("cold.outlet={} K", rated[COLD.outlet] + 1.0)],
            Status::Ok,
            &["misses the duty"],
        );
    }
}

#[test]
fn properties_are_those_at_the_mean_of_the_solved_temperatures() {
    let v = values(&[COOLER]);
    assert_close(v[COLD.mean], f64::midpoint(v[COLD.inlet], v[COLD.outlet]), 1e-12);
    let typed = values(&[&format!(
        "hot_fluid=heat-transfer-oil; hot.inlet={} K; hot.outlet={} K",
        v[HOT.inlet], v[HOT.outlet]
    )]);
    assert_close(v[HOT.viscosity], typed[HOT.viscosity], 1e-10);
    assert!(values(&["hot_fluid=water; hot.inlet=60 °C"]).get(HOT.cp).is_none());
    gives(&[COOLER, "cold.cp=4000 J/kgK"], &[(COLD.cp, 4000.0), (COLD.pressure, 101_325.0)]);
    gives(
        &["cold_fluid=water; cold.inlet=15 °C; cold.outlet=25 °C; cold.flow=1 L/s"],
        &[(COLD.flow, 0.999_101)],
    );
}

#[test]
fn a_fluid_out_of_its_range_gets_a_message() {
    for (stream, words) in [
        ("hot_fluid=water; hot.inlet=130 °C", "boils near 99.97"),
        ("hot_fluid=ethanol; hot.inlet=90 °C", "boils near 78."),
        ("hot_fluid=water; hot.outlet=-3 °C", "freezes at 0"),
        ("hot_fluid=ethylene-glycol-30; hot.outlet=-20 °C", "freezes at −14."),
        ("hot_fluid=sodium; hot.outlet=100 °C", "cover 126."),
        ("hot_fluid=air; hot.inlet=300 K; hot.pressure=100 bar", "go up to 3000"),
    ] {
        says(&[stream], Status::Ok, &[words]);
    }
    assert!(
        !said(&solve(&["hot_fluid=water; hot.inlet=130 °C; hot.pressure=5 bar"])).contains("boils")
    );
    says(
        &["hot_fluid=steam; hot.pressure=300 bar; hot.inlet_quality=1"],
        Status::Invalid,
        &["cover saturation"],
    );
}

#[test]
fn steam_is_known_by_its_pressure_or_its_temperature() {
    // The check values for saturation in the IAPWS-IF97 release.
    gives(
        &["hot_fluid=steam; hot.pressure=1 MPa"],
        &[(HOT.saturation, 453.035_632), (HOT.inlet, 453.035_632)],
    );
    gives(&["hot_fluid=steam; hot.saturation=500 K"], &[(HOT.pressure, 2.638_897_76e6)]);
    gives(&["hot_fluid=steam"], &[(HOT.pressure, 101_325.0)]);
    let needed = "hot_fluid=steam; cold.inlet=300 K; cold.outlet=350 K; cold.capacity=1 kW/K; \
                  UA=693.14718056 W/K";
    gives(&[needed], &[(HOT.saturation, 400.0), (HOT.pressure, WATER.saturation_pressure(400.0))]);
}

#[test]
fn the_condenser_s_wall_carries_one_flux() {
    let v = values(&[CONDENSER]);
    assert_close(
        v[SHELL_SIDE.h] * (v[HOT.saturation] - v[OUTER_FILM.wall]),
        v[CORE.duty] / v[CORE.area],
        1e-8,
    );
    assert_close(
        v[OUTER_FILM.re],
        4.0 * v[HOT.flow] / (v[TUBES.count] * v[TUBES.length] * v[HOT.viscosity]),
        1e-12,
    );
    says(&[CONDENSER, "hot.viscosity=3e-6 Pa s"], Status::Ok, &["the film's Re", "above 2100"]);
}

#[test]
fn superheat_and_subcooling_are_sized_zone_by_zone() {
    // 1 kg/s gives up 100, 2000 and 80 kW, and warms 40 kW/K of water from 20 °C.
    let mean = |a: f64, b: f64| (a - b) / (a / b).ln();
    let areas = [
        100.0 / mean(170.0 - 74.5, 120.0 - 72.0),
        2000.0 / mean(120.0 - 72.0, 120.0 - 22.0),
        80.0 / mean(120.0 - 22.0, 100.0 - 20.0),
    ];
    let report = gives(
        &[ZONED],
        &[
            (CORE.duty, 2180e3),
            (SUPERHEAT.area, areas[0]),
            (CONDENSING.area, areas[1]),
            (SUBCOOL.area, areas[2]),
            (CORE.area, areas.iter().sum()),
        ],
    );
    assert!(report.solutions[0].values.get(CORE.lmtd).is_none());
    gives(
        &[ZONED, "zone.superheat.U=100 W/m2K"],
        &[(CORE.area, areas.iter().sum::<f64>() + 9.0 * areas[0])],
    );
    gives(
        &[ZONED, &format!("hot.flow=; area={} m2", areas.iter().sum::<f64>())],
        &[(HOT.flow, 1.0)],
    );
    // The outlets alone look possible: 129 °C against 170 °C.
    says(&[ZONED, "cold.capacity=20 kW/K"], Status::Impossible, &["pinch inside", "124 °C"]);

    // IAPWS-IF97 has 2875.5 kJ/kg at 1 bar and 200 °C, and 335.0 kJ/kg at 80 °C.
    let steam =
        values(&["hot_fluid=steam; hot.pressure=1 bar; hot.inlet=200 °C; hot.outlet=80 °C; \
                  hot.flow=1 kg/s"]);
    assert_close(steam[CORE.duty], 2_875.5e3 - 335.0e3, 1e-4);
}

#[test]
fn a_single_tube_is_solved_for_its_length_outlet_or_flow() {
    for wall in [
        "wall_temperature=90 °C",
        "wall_temperature=5 °C",
        "boundary=uniform-flux; wall_excess=15 K",
        "boundary=uniform-flux; wall_excess=-5 K",
    ] {
        for flow in [0.01, 0.1, 0.5] {
            let tube = format!("{HEATED_TUBE}; {wall}; flow={flow} kg/s");
            let rated = values(&[&tube]);
            let outlet = format!("outlet={} K", rated[LONE.outlet]);
            gives(
                &[&tube, &outlet, "length="],
                &[(LONE_TUBE.length, 3.0), (CORE.duty, rated[CORE.duty])],
            );
            let flows = gives(&[&tube, &outlet, "flow="], &[]).solutions;
            assert!(
                flows.iter().any(|solution| (solution.values[LONE.flow] / flow - 1.0).abs() < 1e-6),
                "{tube}"
            );
        }
    }
    says(
        &[HEATED_TUBE, "flow=0.1 kg/s; wall_temperature=60 °C; outlet=70 °C; length="],
        Status::Impossible,
        &["no finite length"],
    );
}

fn nusselt(options: &str, re: f64, pr: f64) -> Report {
    solve(&[&format!("kind=tube-flow; Re={re}; Pr={pr}; diameter=20 mm; length=2 m; {options}")])
}

#[test]
fn auto_has_no_jump_through_the_transition() {
    for (boundary, pr) in [("", 5.0), ("", 0.01), ("boundary=uniform-flux", 200.0)] {
        for re in [2300.0, 1e4] {
            let [below, above] = [0.999_999, 1.000_001]
                .map(|scale| nusselt(boundary, re * scale, pr).solutions[0].values[BORE.nu]);
            assert_close(below, above, 1e-3);
        }
    }
}

#[test]
fn a_broken_bound_is_named_and_nu_is_never_negative() {
    let slow = nusselt("tube_correlation=gnielinski", 500.0, 5.0);
    assert!(
        slow.solutions[0].values.get(BORE.nu).is_none()
            && said(&slow).contains("Re = 500 is below 3000")
    );
    assert!(
        said(&nusselt("tube_correlation=dittus-boelter", 5e4, 0.013))
            .contains("Pr = 0.013 is below 0.7")
    );
    let fast = nusselt("", 5e4, 5.0);
    let keys: Vec<_> =
        comparisons(&fast.problem, &fast.solutions[0].values).iter().map(|each| each.key).collect();
    assert_eq!(keys, ["gnielinski", "dittus-boelter", "sieder-tate", "sieder-tate-mccabe"]);
    assert!(
        values(&["kind=tube-flow; Re=50000; Pr=5"])[BORE.nu] < fast.solutions[0].values[BORE.nu]
    );
}

#[test]
fn the_rules_of_thumb_advise_and_impossible_hardware_is_refused() {
    for (change, status, words) in [
        ("tube.pitch=0.9 in", Status::Ok, "at least 1.25 tube diameters"),
        ("shell.baffles=90", Status::Ok, "Baffles are usually at least"),
        ("shell.baffle_cut=45 %", Status::Ok, "15 to 40 %"),
        ("tube.count=900", Status::Ok, "tubes fit at this pitch"),
        ("tube.max_pressure_drop=1 kPa", Status::Ok, "above the 1 kPa allowed"),
        ("tube.pitch=0.7 in", Status::Invalid, "centre to centre"),
        ("shell.baffle_cut=60 %", Status::Invalid, "under 50 %"),
        ("tube.bwg=40", Status::Invalid, "7 to 26"),
    ] {
        says(&[COOLER, change], status, &[words]);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn altered_hardware_gets_an_answer_or_a_reason(
        unit in prop::sample::select(&[COOLER, CONDENSER, DOUBLE_PIPE, ZONED, HEATED_TUBE][..]),
        method in prop::sample::select(&["", "shell_method=bell-delaware; layout=45", "shell_method=equivalent-diameter; tube_correlation=gnielinski", "tube_side=hot"][..]),
        changes in prop::collection::vec((prop::sample::select(all_variables()), -3.0..3.0_f64, any::<bool>()), 0..25),
    ) {
        let mut case = case(&format!("{unit}; {method}; flow=0.2 kg/s; wall_temperature=80 °C"));
        let equipment = case.equipment();
        case.given.retain(|key, _| equipment.has(variable(key).unwrap()));
        let start = analyse(&case);
        for (q, power, cleared) in changes.into_iter().filter(|change| change.0.role() == Role::Input) {
            let scale = if q.kind() == crate::units::Kind::Temperature { 1.0 + power / 30.0 } else { 10_f64.powf(power.powi(3) / 9.0) };
            match start.solutions.first().and_then(|solution| solution.values.get(q)).filter(|_| !cleared) {
                Some(si) => give(&mut case, q, if q.range() == Range::Count { (si * scale).ceil() } else { si * scale }),
                None => case.set(q.key(), ""),
            }
        }
        let report = analyse(&case);
        let whole = crate::advice::SheetReport::new(&case);
        let json = whole.to_json();
        prop_assert!(!["NaN", "inf ", "inf\u{a0}"].iter().any(|word| json.contains(word)), "{json}");
        for (picked, solution) in report.solutions.iter().enumerate() {
            prop_assert!(solution.values.iter().all(|(q, value)| q.range().holds(value)), "{json}");
            let sheet = crate::worksheet::Worksheet::new(&whole, picked, &Default::default());
            let sheet = format!("{:?}", crate::worksheet::html::render(&sheet));
            prop_assert!(!sheet.contains("NaN") && !sheet.contains(">inf"), "{}", case.to_json());
        }
    }
}

#[test]
fn a_wall_stays_between_the_streams_when_u_outruns_a_film() {
    let pipe = "hot_fluid=water; U=800 W/m2K; hot.flow=0.3 kg/s; hot.inlet=90 °C; cold.inlet=22 °C; \
                cold.flow=0.1 kg/s; cold.cp=4180 J/kgK; tube.count=1; tube.inner_diameter=12 mm; \
                tube.length=12 m; shell.velocity=0.005 m/s";
    let v = values(&[pipe]);
    assert!(v[SHELL_SIDE.h] < 400.0);
    assert_close(v[HOT.wall], f64::midpoint(v[COLD.inlet], v[COLD.outlet]), 1e-9);
    assert!(said(&solve(&[pipe])).contains("film alone holds it below"));
}
