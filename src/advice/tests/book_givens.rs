//! The givens that textbooks use beside temperatures, flows and sizes.

use super::behaviour::{gives, says};
use crate::advice::Status;
use crate::components::{BORE, COLD, CORE, HOT, LONE_TUBE, TUBE_SIDE, TUBES, WALL};
use crate::testing::{ARRANGEMENTS, SIZED, ZONED};

const STREAMS: &str =
    "hot.inlet=120 °C; cold.inlet=20 °C; hot.capacity=2 kW/K; cold.capacity=4 kW/K";

#[test]
fn a_change_stands_for_either_end() {
    gives(&[SIZED, "hot.outlet=; hot.change=90 °F"], &[(HOT.outlet, 333.15), (COLD.change, 25.0)]);
    gives(&[SIZED, "cold.inlet=; cold.change=25 °C"], &[(COLD.inlet, 293.15)]);
    gives(&[SIZED, "hot.outlet=; hot.change=0 K; duty=100 kW"], &[(CORE.cr, 0.0)]);
    gives(
        &["hot.change=50 K; cold.change=25 K; cold.inlet=20 °C; effectiveness=0.5"],
        &[(HOT.inlet, 393.15)],
    );
    says(&[SIZED, "hot.change=40 K"], Status::Conflict, &["temperature change"]);
}

#[test]
fn the_pinch_is_at_the_outlet_of_the_smaller_stream() {
    gives(&[STREAMS, "pinch=10 K"], &[(HOT.outlet, 303.15)]);
    gives(&[STREAMS, "pinch=10 K; hot.capacity=8 kW/K"], &[(COLD.outlet, 383.15)]);
    gives(&[STREAMS, "pinch=10 K; arrangement=parallel"], &[(CORE.duty, 120e3)]);
    gives(&[STREAMS, "pinch=10 K; hot.capacity=; cold.outlet=50 °C"], &[(HOT.capacity, 4e3 / 3.0)]);
    let pinch = gives(&[ZONED], &[]).solutions[0].values[CORE.pinch];
    gives(&[ZONED, &format!("cold.capacity=; pinch={pinch} K")], &[(COLD.capacity, 40e3)]);
}

#[test]
fn an_endless_exchanger_is_the_limit_of_a_large_one() {
    for arrangement in ARRANGEMENTS {
        let endless = gives(&[arrangement, STREAMS, "pinch=0 K"], &[]);
        let duty = |power: i32| {
            gives(&[arrangement, STREAMS, &format!("UA={} kW/K", 1.2_f64.powi(power))], &[])
                .solutions[0]
                .values[CORE.duty]
        };
        let ratio = (0..44).map(duty).fold(0.0, f64::max) / endless.solutions[0].values[CORE.duty];
        assert!(ratio <= 1.0 + 1e-9 && ratio > 0.998, "{arrangement}: {ratio}");
        assert!(endless.solutions[0].values.get(CORE.ua).is_none());
    }
    gives(
        &[STREAMS, "arrangement=parallel; cold.capacity=2 kW/K; effectiveness=0.5"],
        &[(HOT.outlet, 343.15)],
    );
    says(&[STREAMS, "arrangement=parallel; effectiveness=1"], Status::Impossible, &[]);
    says(&[STREAMS, "pinch=0 K; UA=3 kW/K"], Status::Conflict, &["pinch"]);
    let pack = "arrangement=plate; plate.count=21; plate.length=0.8 m; plate.width=0.3 m";
    says(&[STREAMS, pack, "pinch=0 K"], Status::Impossible, &["no finite area"]);
}

#[test]
fn lost_heat_leaves_the_hot_stream_but_never_reaches_the_cold() {
    let sized = gives(
        &[SIZED, "heat_loss=10 %"],
        &[(CORE.duty, 90e3), (HOT.duty, 100e3), (COLD.flow, 0.9)],
    );
    let area = format!("area={} m2", sized.solutions[0].values[CORE.area]);
    gives(
        &[SIZED, "heat_loss=10 %; hot.outlet=; cold.outlet=; cold.flow=0.9 kg/s", &area],
        &[(HOT.outlet, 333.15)],
    );
}

#[test]
fn enthalpies_and_moles_become_values_by_mass() {
    gives(&[SIZED, "hot.cp=; hot.enthalpy_change=150 kJ/kg"], &[(CORE.duty, 150e3), (HOT.cp, 3e3)]);
    gives(&[SIZED, "hot.cp=; hot_fluid=air; hot.enthalpy_change=51 kJ/kg"], &[(CORE.duty, 51e3)]);
    gives(
        &[SIZED, "hot.flow=36 kmol/h; hot.cp=30 J/(mol K); hot.molar_mass=28 g/mol"],
        &[(HOT.flow, 0.28), (CORE.duty, 15e3)],
    );
    says(&[SIZED, "hot.flow=36 kmol/h"], Status::Ok, &["Add the hot molar mass"]);
}

#[test]
fn a_molar_mass_and_a_pressure_make_an_ideal_gas() {
    // A mole of ideal gas fills 22.41397 L at 0 °C and 1 atm (CODATA).
    let gas = "cold.inlet=0 °C; cold.molar_mass=44 g/mol";
    gives(&[gas, "cold.flow=22.41397 L/s; cold.pressure=2 atm"], &[(COLD.flow, 0.088)]);
    gives(&[gas, "cold.flow=22.41397 Nm3/s"], &[(COLD.flow, 44.0)]);
}

#[test]
fn a_wall_can_be_given_by_its_resistance() {
    gives(
        &["tube.h=1000 W/m2K; shell.h=500 W/m2K; wall_resistance=0.001 m2K/W"],
        &[(WALL.u, 250.0)],
    );
    gives(&["tube.inner_diameter=20 mm; tube.thickness=2 mm"], &[(TUBES.outer_diameter, 0.024)]);
}

#[test]
fn one_bulk_temperature_is_enough_for_u() {
    let pipes = "hot_fluid=water; cold_fluid=water; hot.flow=0.8 kg/s; cold.flow=0.5 kg/s; \
                 tube.outer_diameter=20 mm; shell.diameter=30 mm; tube.length=5 m";
    // A rating's specific heats are means over its whole range, so both cases are given theirs.
    let heats = "hot.cp=4190 J/kgK; cold.cp=4180 J/kgK";
    let rated = gives(&[pipes, heats, "hot.inlet=80 °C; cold.inlet=20 °C"], &[]);
    let v = &rated.solutions[0].values;
    let means =
        format!("hot.mean_temperature={} K; cold.mean_temperature={} K", v[HOT.mean], v[COLD.mean]);
    gives(&[pipes, heats, &means], &[(WALL.u, v[WALL.u]), (TUBE_SIDE.h, v[TUBE_SIDE.h])]);
    let looked_up = gives(&[pipes, &means], &[]).solutions[0].values[WALL.u];
    assert!((looked_up / v[WALL.u] - 1.0).abs() < 1e-3);
}

#[test]
fn a_longest_tube_refuses_or_warns() {
    let tubes = "arrangement=shell-and-tube; tube.outer_diameter=20 mm; tube.per_pass=5";
    gives(&[SIZED, tubes, "tube.max_length=20 m"], &[(TUBES.passes, 1.0)]);
    gives(&[SIZED, tubes, "tube.max_length=3 m"], &[(TUBES.passes, 6.0)]);
    says(&[SIZED, tubes, "tube.max_length=0.2 m"], Status::Impossible, &["Even in 16 passes"]);
    says(&[SIZED, tubes, "tube.max_length=3 m; tube_passes=2"], Status::Ok, &["above the 3"]);
}

#[test]
fn a_constant_excess_needs_no_trials_unless_the_length_matters() {
    let is_searched = |text: &str| {
        let report = gives(
            &[
                "kind=tube-flow; inlet=425 °C; outlet=430 °C; wall_excess=25 K; diameter=35 mm; \
                 flow=2 kg/s; viscosity=1.34 cP",
                text,
            ],
            &[],
        );
        let solution = &report.solutions[0];
        assert!(solution.values.known().covers([BORE.h, LONE_TUBE.length]));
        solution.steps.iter().any(|step| matches!(step, crate::engine::Step::Search(_)))
    };
    assert!(!is_searched("cp=149 J/kgK; conductivity=15.6 W/mK"));
    assert!(is_searched("cp=4180 J/kgK; conductivity=0.6 W/mK"));
}
