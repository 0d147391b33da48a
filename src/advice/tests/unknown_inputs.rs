//! Completeness for hardware: rate a unit, give back its outlet, and blank any one continuous
//! input.

use super::behaviour::{gives, said, says};
use crate::advice::{SheetReport, Status, analyse};
use crate::components::{Aim, COLD, HOT, LONE, SHELL, TUBE_SIDE, WALL};
use crate::correlations::shell::SHELL_METHODS;
use crate::engine::Range;
use crate::testing::{CONDENSER, COOLER, DOUBLE_PIPE, HEATED_TUBE, case, give, value};
use crate::units::Kind;

const STREAMS: &str = "hot.inlet=140 °C; hot.flow=9 kg/s; hot.cp=2100 J/kgK; hot.viscosity=2 cP; \
                       hot.conductivity=0.12 W/mK; hot.density=900 kg/m3; cold.inlet=20 °C; \
                       cold.flow=12 kg/s; cold.cp=4180 J/kgK; cold.viscosity=0.8 cP; \
                       cold.conductivity=0.6 W/mK; cold.density=995 kg/m3";
const BUNDLE: &str = "arrangement=shell-and-tube; tube_passes=4; tube.outer_diameter=19 mm; \
                      tube.inner_diameter=16 mm; tube.length=4 m; tube.count=160; tube.pitch=25 \
                      mm; shell.diameter=0.44 m; shell.baffle_spacing=0.2 m; tube.conductivity=50 \
                      W/mK; tube.fouling=0.0002 m2K/W; shell.fouling=0.0003 m2K/W";
const DETAILS: &str = "shell_method=bell-delaware; shell.baffle_cut=22 %; shell.bundle_clearance=25 mm; \
     shell.baffle_clearance=4 mm; shell.tube_clearance=0.5 mm; shell.sealing_ratio=0.15; \
     shell.inlet_spacing=0.3 m; shell.outlet_spacing=0.35 m; hot.wall_viscosity=6 cP";
const PIPES: &str = "hot.flow=0.9 kg/s; cold.flow=0.6 kg/s; tube.length=12 m; \
                     tube.outer_diameter=25 mm; shell.diameter=40 mm";

fn units() -> Vec<String> {
    let mut units = vec![
        format!("{STREAMS}; {BUNDLE}; {DETAILS}"),
        format!(
            "{STREAMS}; {BUNDLE}; tube_side=hot; tube_correlation=sieder-tate; \
             hot.wall_viscosity=5 cP; cold.wall_viscosity=0.5 cP"
        ),
        format!("{STREAMS}; {BUNDLE}; tube.fouling=; shell.fouling=; tube.conductivity="),
        format!("{STREAMS}; {BUNDLE}; tube.fouling=; shell.fouling=; fouling=0.0005 m2K/W"),
        format!("{STREAMS}; {PIPES}"),
        format!("{STREAMS}; {PIPES}; tube.inner_diameter=22 mm; tube.conductivity=16 W/mK"),
        format!("{COOLER}; shell.baffles=; shell.baffle_spacing=0.2 m"),
        format!("{COOLER}; shell.baffles=; shell.baffle_spacing=0.2 m; shell_method=bell-delaware"),
        format!("{CONDENSER}; shell.tier=6"),
        DOUBLE_PIPE.into(),
        format!(
            "{HEATED_TUBE}; fluid=; flow=0.3 kg/s; wall_temperature=80 °C; cp=4180 J/kgK; \
             viscosity=0.7 cP; conductivity=0.62 W/mK"
        ),
    ];
    // This bundle has baffles. `equipment.rs` tries one that has none.
    let methods = SHELL_METHODS.iter().filter(|method| method.key != "unbaffled");
    units.extend(methods.map(|method| format!("{STREAMS}; {BUNDLE}; shell_method={}", method.key)));
    units
}

#[test]
fn every_continuous_input_comes_back() {
    let (mut tried, mut lost) = (0, Vec::new());
    for unit in units() {
        let rated = gives(&[&unit], &[]);
        let truth = &rated.solutions[0].values;
        let outlet = if truth.get(LONE.outlet).is_some() { LONE.outlet } else { COLD.outlet };
        // A density changes no temperature, so no outlet can fix it.
        for (q, _) in rated
            .problem
            .typed
            .iter()
            .filter(|(q, _)| q.range() != Range::Count && q.kind() != Kind::Density)
        {
            let mut case = case(&unit);
            case.set(q.key(), "");
            give(&mut case, outlet, truth[outlet]);
            let report = analyse(&case);
            let found: Vec<_> = report
                .solutions
                .iter()
                .chain(&report.other_readings())
                .map(|each| each.values[*q])
                .collect();
            tried += 1;
            if !found.iter().any(|found| (found / truth[*q] - 1.0).abs() < 1e-5) {
                lost.push(format!(
                    "{q:?} is {found:?}, not {}, in unit {}: {}",
                    truth[*q],
                    &unit[unit.len() - 60..],
                    said(&report)
                ));
            }
        }
    }
    assert!(tried > 200 && lost.is_empty(), "{} of {tried}:\n{}", lost.len(), lost.join("\n"));
}

#[test]
fn a_found_input_leads_the_answers() {
    let unit = format!("{STREAMS}; {BUNDLE}");
    let outlet = format!("cold.outlet={} K", gives(&[&unit], &[]).solutions[0].values[COLD.outlet]);
    for (q, right) in [
        (SHELL.baffle_spacing, 0.2),
        (SHELL.diameter, 0.44),
        (HOT.viscosity, 2e-3),
        (TUBE_SIDE.fouling, 2e-4),
    ] {
        let report = gives(&[&unit, &outlet, &format!("{}=", q.key())], &[(q, right)]);
        assert_eq!(report.solutions[0].answers()[0], q);
    }
}

#[test]
fn a_design_check_stays_a_check_until_another_aim_is_chosen() {
    let unit = format!("{STREAMS}; {BUNDLE}");
    let outlet = format!("cold.outlet={} K", gives(&[&unit], &[]).solutions[0].values[COLD.outlet]);
    let check = says(&[&unit, &outlet, "tube.conductivity="], Status::Ok, &["meets the duty"]);
    assert!(check.solutions[0].other_aims().contains(&Aim::Find(WALL.conductivity)));
    let sheet = |blank: &str| SheetReport::new(&case(&[&unit[..], &outlet, blank].join("; ")));
    let found = sheet("tube.conductivity=").with_aim(Aim::Find(WALL.conductivity));
    let asked = sheet("tube.conductivity=; find=tube.conductivity");
    assert!(
        [found, asked]
            .iter()
            .all(|report| (value(report, "tube.conductivity") - 50.0).abs() < 1e-6)
    );
    says(&[&unit, &outlet, "shell.fouling="], Status::Ok, &["the most that still lets"]);
    assert!(value(&sheet("shell.fouling=").with_aim(Aim::Check), "overdesign") > 0.1);
}

#[test]
fn an_input_that_cannot_be_found_is_named() {
    let unit = format!("{STREAMS}; {BUNDLE}");
    let report = says(
        &[&unit, "cold.outlet=54 °C; hot.viscosity=; tube.length=2.6 m"],
        Status::Impossible,
        &["No value of the hot viscosity"],
    );
    assert!(report.messages(0)[0].keys.contains(&"hot.viscosity".into()));
}

#[test]
fn a_latent_heat_that_cancels_is_not_found_from_rounding() {
    let vapour = "arrangement=shell-and-tube; shell_passes=2; hot.inlet=95 °C; hot.outlet=45 °C; \
                  hot.capacity=5046.3 W/K; cold.flow=2.1 kg/s; cold.cp=2670 J/kgK; \
                  cold.outlet=70 °C; cold.saturation=-28.9 °C";
    gives(&[vapour], &[(COLD.inlet, 298.15)]);
    // The streams need a UA of 14 589 W/K, whatever the latent heat.
    for ua in [13_000, 13_500, 14_020, 14_300] {
        let report = analyse(&case(&format!("{vapour}; UA={ua} W/K")));
        assert!(report.solutions.is_empty() && report.refusal().is_some(), "{ua}");
    }
}
