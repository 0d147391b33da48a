//! Givens that can be read in more than one way, and results that need a word of caution.

use super::behaviour::{gives, said, says, solve};
use crate::advice::report::Status;
use crate::components::{COLD, CORE, HOT, Remedy, SHELL_SIDE, WALL};
use crate::testing::{CONDENSER, COOLER, DOUBLE_PIPE};

#[test]
fn steam_that_is_too_cool_at_one_atmosphere_is_offered_as_saturated() {
    let heater = "hot_fluid=steam; cold.inlet=20 °C; cold.outlet=110 °C; cold.capacity=9 kW/K";
    let report = says(&[heater, "hot.inlet=150 °C"], Status::Impossible, &["at one atmosphere"]);
    let mut remedies = report.messages(0).into_iter().flat_map(|message| message.remedies);
    let saturates = |keys: &[(&str, String)]| keys.contains(&("hot.saturation", "150 °C".into()));
    assert!(remedies.any(|remedy| matches!(remedy, Remedy::Give(_, keys) if saturates(&keys))));
    gives(&[heater, "hot.saturation=150 °C"], &[(CORE.duty, 810e3)]);
}

#[test]
fn superheated_steam_is_rated_to_the_outlet_that_it_was_sized_for() {
    let streams = "hot_fluid=steam; hot.flow=1 kg/s; hot.inlet=300 °C; cold.inlet=20 °C; \
                   cold.capacity=120 kW/K; U=500 W/m2K";
    for level in ["hot.pressure=2 bar", "hot.saturation=150 °C"] {
        for outlet in [473.15, 333.15] {
            let sized = gives(&[streams, level, &format!("hot.outlet={outlet} K")], &[]);
            let values = &sized.solutions[0].values;
            assert!(values[HOT.pressure] >= 2e5);
            for size in
                [format!("area={} m2", values[CORE.area]), format!("duty={} W", values[CORE.duty])]
            {
                gives(
                    &[streams, level, &size],
                    &[(HOT.outlet, outlet), (CORE.area, values[CORE.area])],
                );
            }
        }
    }
    says(
        &[streams, "hot.pressure=2 bar; duty=1500 kW"],
        Status::Ok,
        &["only partly condenses: 48"],
    );
}

#[test]
fn steam_with_no_pressure_is_said_to_be_at_one_atmosphere() {
    says(&[CONDENSER, "hot.pressure="], Status::Ok, &["one atmosphere"]);
}

#[test]
fn the_volume_of_a_stream_that_changes_phase_is_not_guessed_at() {
    says(
        &[CONDENSER, "tube.length=; hot.flow=5 m3/h"],
        Status::Invalid,
        &["vapour's or the liquid's"],
    );
    gives(
        &["hot.saturation=100 °C; hot.latent_heat=2000 kJ/kg; hot.flow=2 m3/s; hot.density=0.5 \
           kg/m3"],
        &[(CORE.duty, 2e6)],
    );
}

#[test]
fn fouling_that_the_givens_fix_is_not_taken_to_be_none() {
    let films = "tube.h=2000 W/m2K; shell.h=2000 W/m2K";
    assert!(
        said(&gives(&[films, "U=500 W/m2K"], &[(WALL.fouling, 1e-3), (WALL.clean_u, 1000.0)]))
            .contains("used as given")
    );
    says(&[films, "U=1500 W/m2K"], Status::Ok, &["used as given"]);
    let tube = "tube.fouling=0.0002 m2K/W; tube.inner_diameter=20 mm; tube.outer_diameter=25 mm";
    gives(&[tube, "fouling=0.001 m2K/W"], &[(SHELL_SIDE.fouling, 7.5e-4)]);
    gives(&[tube, "U=500 W/m2K; U_clean=1000 W/m2K"], &[(SHELL_SIDE.fouling, 7.5e-4)]);
    gives(&[tube, "fouling=0.000249 m2K/W"], &[]);
    says(&[tube, "fouling=0.0001 m2K/W"], Status::Conflict, &[]);
}

#[test]
fn a_spare_given_does_not_push_an_outlet_past_the_other_inlet() {
    let large = "hot.inlet=420 K; cold.inlet=300 K; hot.capacity=1 kW/K; cold.capacity=8 kW/K; \
                 UA=9 kW/K; max_duty=120.5 kW";
    assert!(gives(&[large], &[]).solutions[0].values[HOT.outlet] > 300.0);
}

#[test]
fn every_flow_is_found_between_laminar_and_turbulent() {
    let unit = "arrangement=shell-and-tube; shell_passes=3; tube_passes=12; layout=45; \
                tube.outer_diameter=19 mm; tube.inner_diameter=15 mm; tube.length=3 m; \
                tube.conductivity=50 W/mK; tube.fouling=0.0002 m2K/W; shell.fouling=0.0001 m2K/W; \
                hot.inlet=360 K; cold.inlet=290 K; shell.diameter=0.3 m; tube.pitch=24.3 mm; \
                tube.count=264; shell.baffles=8; hot.flow=1.73 kg/s; hot.cp=2620 J/kgK; \
                hot.viscosity=0.852 cP; hot.conductivity=0.193 W/mK; cold.cp=2130 J/kgK; \
                cold.viscosity=1.59 cP; cold.conductivity=0.16 W/mK";
    for flow in (0..30).map(|i| 0.4 + 0.06 * f64::from(i)) {
        let outlet =
            gives(&[unit, &format!("cold.flow={flow} kg/s")], &[]).solutions[0].values[COLD.outlet];
        let found = gives(&[unit, &format!("cold.outlet={outlet} K")], &[]).solutions;
        assert!(
            found.iter().any(|each| (each.values[COLD.flow] / flow - 1.0).abs() < 1e-6),
            "{flow}"
        );
    }
}

#[test]
fn a_gas_that_loses_much_of_its_pressure_and_half_baffled_tubes_get_warnings() {
    let air = "kind=tube-flow; fluid=air; diameter=20 mm; length=15 m; inlet=20 °C; \
               wall_temperature=80 °C";
    says(&[air, "flow=0.05 kg/s"], Status::Ok, &["loses all of its pressure"]);
    assert!(!said(&solve(&[air, "flow=0.005 kg/s"])).contains("its pressure"));
    says(&[COOLER, "shell.baffle_spacing=0.1 m"], Status::Ok, &["serve only 2 m"]);
    assert!(!said(&solve(&[COOLER, "shell.baffle_spacing=0.19 m"])).contains("serve only"));
}

#[test]
fn named_fluids_in_a_tube_are_told_what_the_film_needs() {
    says(&[DOUBLE_PIPE, "shell.diameter="], Status::Ok, &["To find the shell film coefficient"]);
}
