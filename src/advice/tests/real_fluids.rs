//! Enthalpy balances, zones, wet ends and curves that bend.

use proptest::prelude::*;

use super::behaviour::{gives, said, says, solve};
use crate::advice::{Report, Status, analyse};
use crate::components::zone::readings::GREATEST_BEND;
use crate::components::{
    BOILING, COLD, COLD_PHASES, CONDENSING, CORE, CURVES, HOT, HOT_PHASES, PREHEAT, SUBCOOL,
    SUBCOOL_FILM, SUPERHEAT, WALL,
};
use crate::engine::Values;
use crate::numeric::log_mean;
use crate::testing::{CONDENSER, ZONED, case, give, seeded};

fn values(parts: &[&str]) -> Values {
    gives(parts, &[]).solutions[0].values.clone()
}

#[track_caller]
fn near(found: f64, right: f64, tolerance: f64) {
    assert!((found / right - 1.0).abs() < tolerance, "{found} is not {right}");
}

const GAS_COOLER: &str = "hot_fluid=carbon-dioxide; hot.pressure=100 bar; hot.inlet=110 °C; \
                          hot.flow=0.5 kg/s; cold_fluid=water; cold.inlet=15 °C; cold.flow=0.45 kg/s";

/// Bell et al. (2015), as in TESPy's tests, with 20 steps in each zone.
#[test]
fn an_evaporator_is_rated_in_each_of_its_zones() {
    let unit = "hot_fluid=water; hot.inlet=330 K; hot.flow=0.1 kg/s; cold_fluid=propane; \
                cold.inlet=275 K; cold.pressure=997682.62 Pa; cold.flow=0.01 kg/s; \
                shell.h=100 W/m2K; tube.h=1000 W/m2K; zone.preheat.h=100 W/m2K; \
                zone.superheater.h=100 W/m2K";
    for (area, duty) in [(0.2, 451.105_9), (1.0, 2285.142), (2.0, 4161.392), (4.0, 4577.237)] {
        near(values(&[unit, &format!("area={area} m2")])[CORE.duty], duty, 2e-4);
    }
}

#[test]
fn a_pinch_inside_is_found_and_can_be_given() {
    let v = values(&[GAS_COOLER, "UA=20 kW/K"]);
    let ends = [v[HOT.inlet] - v[COLD.outlet], v[HOT.outlet] - v[COLD.inlet]];
    assert!(
        (0.1..0.9).contains(&v[CURVES.pinch_position])
            && ends.iter().all(|&end| end > v[CORE.pinch] + 1.0)
    );
    near(values(&[GAS_COOLER, &format!("pinch={} K", v[CORE.pinch])])[CORE.ua], 2e4, 1e-6);
    says(&[GAS_COOLER, "UA=20 kW/K"], Status::Ok, &["step by step", "come closest after"]);

    let most = values(&[GAS_COOLER, "pinch=0 K"]);
    assert!(most.get(CORE.ua).is_none());
    near(values(&[GAS_COOLER, "UA=1e5 kW/K"])[CORE.duty], most[CORE.duty], 1e-5);
    says(
        &[GAS_COOLER, &format!("duty={} W", 1.01 * most[CORE.duty])],
        Status::Impossible,
        &["pinch inside"],
    );
}

#[test]
fn a_unit_of_any_size_is_rated() {
    let vapour = "hot_fluid=r134a; hot.pressure=10 bar; hot.inlet=70 °C; hot.flow=0.1 kg/s; \
                  cold.inlet=20 °C; cold.capacity=2 kW/K";
    for arrangement in [
        "counterflow",
        "parallel",
        "shell-and-tube",
        "crossflow-unmixed",
        "crossflow-cold-mixed",
        "crossflow-hot-mixed",
    ] {
        let duty =
            |ua| values(&[vapour, &format!("arrangement={arrangement}; UA={ua} W/K")])[CORE.duty];
        let duties = [1.0, 100.0, 1e3, 3e3, 1e4, 1e5].map(duty);
        assert!(duties.is_sorted_by(|a, b| *a < 1.001 * b), "{arrangement}: {duties:?}");
    }
}

#[test]
fn water_alone_keeps_the_usual_methods() {
    let streams = "hot_fluid=water; cold_fluid=water; hot.inlet=90 °C; hot.flow=1 kg/s; \
                   cold.inlet=15 °C; cold.flow=1.4 kg/s; UA=6 kW/K";
    let report = gives(&[streams], &[]);
    assert!(!report.problem.is_stepwise() && !said(&report).contains("step"));
}

#[test]
fn a_boiler_with_typed_properties_is_sized_zone_by_zone() {
    // 2 kg/s take up 400 and 4000 kW from 20 kW/K of gas.
    let boiler = "hot.inlet=450 °C; hot.capacity=20 kW/K; cold.saturation=200 °C; cold.inlet=150 °C; \
                  cold.flow=2 kg/s; cold.cp=4 kJ/kgK; cold.latent_heat=2000 kJ/kg; U=50 W/m2K";
    let areas = [400e3 / 50.0 / log_mean(50.0, 80.0), 4000e3 / 50.0 / log_mean(250.0, 50.0)];
    let expected = [
        (PREHEAT.area, areas[0]),
        (BOILING.area, areas[1]),
        (CORE.pinch, 50.0),
        (HOT.outlet, 503.15),
    ];
    gives(&[boiler], &expected);
    gives(&[boiler, "cold.flow=; pinch=50 K"], &[(COLD.flow, 2.0)]);
    gives(&[boiler, "zone.preheat.U=25 W/m2K"], &[(CORE.area, 2.0 * areas[0] + areas[1])]);
    says(&[boiler, "cold.flow=2.6 kg/s"], Status::Impossible, &["where boiling starts"]);
}

#[test]
fn both_streams_can_change_phase() {
    let cascade = "hot_fluid=carbon-dioxide; hot.saturation=-5 °C; hot.inlet=40 °C; hot.outlet=-8 °C; \
                   hot.flow=1 kg/s; cold_fluid=ammonia; cold.saturation=-12 °C; cold.inlet_quality=0.15; \
                   cold.outlet=-4 °C; U=800 W/m2K";
    let v = values(&[cascade]);
    near(v[SUPERHEAT.area] + v[CONDENSING.area] + v[SUBCOOL.area], v[CORE.area], 1e-9);
    let rated = format!(
        "hot.outlet=; cold.outlet=; cold.flow={} kg/s; area={} m2",
        v[COLD.flow], v[CORE.area]
    );
    gives(&[cascade, &rated], &[(HOT.outlet, 265.15), (COLD.outlet, 269.15)]);
}

#[test]
fn a_stream_with_latent_heat_to_spare_leaves_wet() {
    let heater = "hot.saturation=120 °C; hot.latent_heat=2000 kJ/kg; hot.flow=1 kg/s; cold.inlet=20 °C; \
                  cold.capacity=10 kW/K";
    gives(&[heater, "cold.outlet=70 °C"], &[(HOT_PHASES.outlet_quality, 0.75)]);
    gives(&[heater, "UA=6931.4718056 W/K"], &[(HOT_PHASES.outlet_quality, 0.75)]);
    says(&[heater, "cold.outlet=70 °C"], Status::Ok, &["only partly condenses"]);
    says(&[heater, "cold.outlet=70 °C; hot.flow=0.1 kg/s"], Status::Conflict, &[]);
    says(
        &[heater, "hot.inlet_quality=0.2; hot.outlet_quality=0.5"],
        Status::Invalid,
        &["must fall"],
    );
    says(
        &[heater, "hot.inlet=150 °C; hot.inlet_quality=0.9"],
        Status::Invalid,
        &["Only a stream at saturation"],
    );
    let boiler =
        "cold.saturation=100 °C; cold.latent_heat=2000 kJ/kg; cold.flow=1 kg/s; duty=500 kW";
    gives(&[boiler, "cold.inlet_quality=0.1"], &[(COLD_PHASES.outlet_quality, 0.35)]);
}

#[test]
fn zones_in_a_shell_need_more_area_unless_they_are_shrouded() {
    let (counter, shell) = (values(&[ZONED]), values(&[ZONED, "arrangement=shell-and-tube"]));
    assert!(shell[CORE.f] < 0.999);
    near(shell[CORE.area] * shell[CORE.f], counter[CORE.area], 1e-9);
    gives(
        &[ZONED, "arrangement=shell-and-tube; zones=shrouded"],
        &[(CORE.area, counter[CORE.area])],
    );
    gives(&[ZONED, "arrangement=shell-and-tube; F=0.9"], &[(CORE.area, counter[CORE.area] / 0.9)]);
    let two = values(&[ZONED, "arrangement=shell-and-tube; shell_passes=2"])[CORE.f];
    assert!(shell[CORE.f] < two && two <= 1.0);
    says(&[ZONED, "arrangement=shell-and-tube; shell_type=J"], Status::Ok, &["only a guide"]);
}

/// Kern's Example 12.3, where the condensing zone's 139 Btu/lb pass between 130 and 125 °F.
#[test]
fn a_mixture_condenses_over_a_range() {
    let butane = "hot.flow=27958 lb/h; hot.inlet=200 F; hot.saturation=130 F; hot.saturation_range=5 F; \
                  hot.vapour_cp=0.44 Btu/lb F; hot.latent_heat=139 Btu/lb; cold.inlet=65 F; cold.outlet=100 F";
    let v = values(&[butane]);
    near(v[CORE.mean_difference] * 1.8, 49.83, 0.02);
    near(v[HOT.outlet], (125.0 + 459.67) / 1.8, 1e-12);
    gives(&[butane, "hot.outlet=125 F"], &[(CORE.duty, v[CORE.duty])]);
    gives(&[butane, "hot.outlet=127 F"], &[(HOT_PHASES.outlet_quality, 0.4)]);
}

#[test]
fn a_subcooling_zone_has_its_own_film() {
    let unit = [CONDENSER, "tube_passes=1; tube.length=; hot.flow=0.5 kg/s; hot.outlet=50 °C"];
    says(&unit, Status::Ok, &["condensing film also serves"]);
    let v = values(&[unit[0], unit[1], "zone.subcool.h=500 W/m2K"]);
    near(v[CONDENSING.area] + v[SUBCOOL.area], v[CORE.area], 1e-9);
    near(
        v[CONDENSING.area] * v[CONDENSING.u] + v[SUBCOOL.area] * v[SUBCOOL.u],
        v[WALL.u] * v[CORE.area],
        1e-9,
    );
    assert!(v[SUBCOOL.u] < v[SUBCOOL_FILM.h] && v[SUBCOOL.u] > 400.0);
}

#[test]
fn the_phase_that_a_pressure_implies_is_said() {
    says(
        &["hot_fluid=ammonia; hot.inlet=85 °C; hot.outlet=45 °C"],
        Status::Ok,
        &["No pressure is given", "as a vapour"],
    );
    says(
        &["cold_fluid=water; cold.pressure=2 bar; cold.inlet=20 °C; cold.outlet=150 °C"],
        Status::Ok,
        &["solved as boiling"],
    );
    says(
        &["hot_fluid=benzene; hot.inlet=100 °C; hot.outlet=60 °C"],
        Status::Ok,
        &["boils near 80"],
    );
    near(values(&["cold_fluid=r134a; cold.inlet=-10 °C"])[COLD.pressure], 200_603.0, 5e-4);
    let liquid =
        values(&["hot_fluid=ammonia; hot.pressure=50 bar; hot.inlet=85 °C; hot.outlet=45 °C"]);
    assert!(liquid[HOT.density] > 500.0);
}

#[test]
fn a_typed_table_serves_as_a_fluid() {
    let oil = "hot_fluid=table; hot_properties=40 °C: 2 kJ/kgK, 30 cP\n140 °C: 2.5 kJ/kgK, 3 cP; \
               hot.inlet=140 °C; hot.outlet=60 °C; hot.flow=2 kg/s";
    near(values(&[oil])[CORE.duty], 2.0 * 2300.0 * 80.0, 1e-7);
    says(&[oil, "hot.outlet=20 °C"], Status::Ok, &["cover 40"]);
    says(&[oil, "hot_fluid=water; hot.pressure=9 bar"], Status::Ok, &["kept but not used"]);
    assert_eq!(solve(&["hot_fluid=table"]).status, Status::Invalid);
    assert_eq!(
        [oil, "hot_fluid=r134a", "hot_fluid=ethylene-glycol-30"].map(|text| case(text).version()),
        [2, 2, 1]
    );
}

/// Streams that change phase, each with its saturation in kelvin.
const CHANGING: [(&str, f64); 5] = [
    ("{}_fluid=steam; {}.pressure=20 bar", 485.534_535),
    ("{}_fluid=r134a; {}.saturation=310 K", 310.0),
    ("{}_fluid=carbon-dioxide; {}.saturation=295 K", 295.0),
    ("{}_fluid=toluene; {}.saturation=400 K", 400.0),
    (
        "{}.saturation=350 K; {}.latent_heat=400 kJ/kg; {}.vapour_cp=1.5 kJ/kgK; {}.liquid_cp=2.5 kJ/kgK",
        350.0,
    ),
];

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn sizing_and_then_rating_returns_the_start_across_phase_boundaries(
        (fluid, saturation) in prop::sample::select(&CHANGING[..]),
        arrangement in prop::sample::select(&["counterflow", "counterflow", "parallel", "shell-and-tube", "shell-and-tube; shell_passes=2", "crossflow-unmixed", "crossflow-hot-mixed"][..]),
        tube_side in prop::sample::select(&["hot", "cold"][..]),
        is_hot in any::<bool>(),
        (inlet, outlet) in (0..3, 0..5),
        (before, after, quality) in (2.0..30.0, 2.0..20.0, 0.05..0.9),
        (approach, change) in (3.0..25.0, 1.0..12.0),
    ) {
        let (s, other, sign) = if is_hot { (HOT, COLD, -1.0) } else { (COLD, HOT, 1.0) };
        let mut sized = case(&format!("arrangement={arrangement}; tube_side={tube_side}; {}", fluid.replace("{}", s.side().name())));
        let ([first, last], start) = (s.terminals(), f64::from(u8::from(is_hot)));
        match inlet {
            0 => give(&mut sized, s.inlet, saturation - sign * before),
            1 => give(&mut sized, first.quality, start),
            _ => give(&mut sized, first.quality, start + sign * 0.03),
        }
        // The outlet stops short of the change of phase, at its start, inside, at its end or beyond.
        match outlet {
            0 if inlet == 0 => give(&mut sized, s.outlet, saturation - sign * before / 2.0),
            1 if inlet == 0 => give(&mut sized, last.quality, start),
            0..=2 => give(&mut sized, last.quality, start + sign * quality),
            3 => give(&mut sized, last.quality, 1.0 - start),
            _ => give(&mut sized, s.outlet, saturation + sign * after),
        }
        let far = saturation + sign * (after + approach);
        [(s.flow, 0.7), (other.outlet, far), (other.inlet, far + sign * change)].into_iter().for_each(|(q, si)| give(&mut sized, q, si));
        let report = analyse(&sized);
        prop_assert_eq!(report.status, Status::Ok, "{}: {}", sized.to_json(), said(&report));
        let v = &report.solutions[0].values;

        let mut rated = sized.clone();
        [s.outlet, last.quality, other.outlet].into_iter().for_each(|q| rated.set(q.key(), ""));
        [CORE.ua, other.capacity].into_iter().for_each(|q| give(&mut rated, q, v[q]));
        let method = |report: &Report| (report.problem.is_stepwise(), report.problem.has_zones());
        let (sized_by, report) = (method(&report), analyse(&rated));
        // A stream that only reaches saturation may be rated as a single phase.
        let allowed = if method(&report) == sized_by { 1e-6 } else { GREATEST_BEND };
        prop_assert_eq!(report.solutions.len(), 1, "{}: {}", rated.to_json(), said(&report));
        for q in [CORE.duty, s.outlet, other.outlet] {
            let found = report.solutions[0].values[q];
            prop_assert!((found / v[q] - 1.0).abs() < allowed, "{q:?} is {found}, not {}: {}", v[q], rated.to_json());
        }
    }
}

#[test]
fn a_search_that_is_cut_short_is_not_called_impossible() {
    let boiler = "hot_fluid=flue-gas; cold_fluid=steam; U=55 W/m2K; area=1400 m2; cold.inlet=105 °C; \
                  cold.outlet=350 °C; cold.pressure=25 bar; hot.flow=14 kg/s; hot.inlet=510 °C";
    let report = || crate::advice::analyse(&crate::testing::case(boiler));
    assert_eq!(report().status, Status::Ok);
    let cut_short = crate::engine::effort::limited(2000, report).err().unwrap();
    assert_eq!(cut_short.status, Status::Invalid);
    assert!(cut_short.refusal().unwrap().contains("There may still be a solution"));
}

#[test]
fn a_ratio_that_two_flows_of_named_fluids_contradict_is_a_conflict() {
    let pipe = "arrangement=crossflow-hot-mixed; hot_fluid=water; cold_fluid=air; tube_side=hot; \
                hot.flow=0.4 kg/s; cold.flow=60 kg/s; hot.inlet=88 °C; cold.inlet=4 °C; P=0.0438; \
                bank.face_velocity=7 m/s; tube.count=1; tube.length=12 m; tube.outer_diameter=42 mm";
    super::behaviour::says(&[pipe, "Cr=0.051"], Status::Conflict, &["0.051", "0.0278"]);
    assert_eq!(super::behaviour::solve(&[pipe, "Cr=0.0278"]).status, Status::Ok);
}

#[test]
fn a_named_fluid_keeps_its_own_specific_heat() {
    let pipe = "arrangement=crossflow-hot-mixed; hot_fluid=water; cold_fluid=air; tube_side=hot; \
                tube.Re=44293; cold.flow=60 kg/s; hot.inlet=88 °C; cold.inlet=4 °C; max_duty=141 kW; \
                bank.face_velocity=7 m/s; tube.count=1; tube.length=12 m; tube.outer_diameter=42 mm";
    assert_eq!(super::behaviour::solve(&[pipe]).status, Status::Conflict);
}
