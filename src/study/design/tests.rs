use serde_json::Value;

use super::search::{Design, Search};
use super::start::for_duty;
use crate::advice::analyse;
use crate::case::Case;
use crate::components::passage::checks::usual_drop;
use crate::components::{CORE, HOT, Level, SHELL, SHELL_SIDE, TUBE_SIDE, TUBES, WALL};
use crate::correlations::Layout;
use crate::equipment::least_baffle_spacing;
use crate::study::job::Job;
use crate::testing::{COOLER, case, give, reference};
use crate::units::INCH;

const WATER: &str = "kind=design; hot_fluid=water; cold_fluid=water; hot.inlet=90 °C; \
                     hot.outlet=50 °C; hot.flow=20 kg/s; cold.inlet=20 °C; cold.outlet=60 °C; \
                     fouling=0.0003 m2K/W; tube.max_pressure_drop=50 kPa; \
                     shell.max_pressure_drop=30 kPa";

fn kern(more: &str) -> Case {
    let mut design = case(&format!(
        "kind=design; fouling=0.0024 h ft2 F/Btu; tube.max_pressure_drop=10 psi; \
         shell.max_pressure_drop=10 psi; {more}"
    ));
    let book = reference("geometry").into_iter().find(|line| line.0 == "kern-11-1").unwrap().1;
    design.given.extend(
        book.given
            .into_iter()
            .filter(|(key, _)| key.starts_with("hot.") || key.starts_with("cold.")),
    );
    design
}

fn search(case: &Case) -> Search {
    Search::new(case, &analyse(case), 0).unwrap().finished()
}

#[test]
fn kern_s_duty_needs_no_more_than_kern_s_area() {
    for method in ["kern", "bell-delaware"] {
        let result: Value =
            serde_json::from_str(&crate::solve(&kern(&format!("shell_method={method}")).to_json()))
                .unwrap();
        let best: Value =
            serde_json::from_str(&crate::solve(&result["designs"][0].to_string())).unwrap();
        assert!(result["status"] == "ok" && result["searched"].as_u64().unwrap() >= 100_000);
        assert!(best["values"]["area"].as_f64().unwrap() <= 389.0 * 0.3048 * 0.3048, "{method}");
    }
}

#[test]
fn every_listed_design_meets_its_limits_and_keeps_what_was_fixed() {
    let steam = "hot_fluid=steam; hot.inlet=; hot.outlet=; hot.pressure=2 bar; hot.flow=2 kg/s; \
                 shell.max_pressure_drop=";
    let waters = [
        "",
        "shell_method=bell-delaware",
        steam,
        "hot_fluid=air; hot.flow=2 kg/s",
        "area_basis=inner; tube_side=hot",
    ];
    let kerns = [
        "",
        "tube_passes=3; tube.length=5 m",
        "layout=60; shell_passes=1; tube.outer_diameter=20 mm; shell.baffle_spacing=4 in",
        "tube.count=124; shell.baffles=40; tube.inner_diameter=0.62 in",
        "tube.per_pass=40; tube.pitch=1 in; tube.bwg=14",
    ];
    for design in
        waters.map(|more| case(&format!("{WATER}; {more}"))).into_iter().chain(kerns.map(kern))
    {
        let found = search(&design).designs;
        assert!(
            !found.is_empty() && found.is_sorted_by_key(|each| each.values[CORE.area] as f32),
            "{design:?}"
        );
        for Design { case, drop, .. } in found {
            let report = analyse(&Case::from_json(&case.to_json()).unwrap());
            let v = &report.solutions[0].values;
            assert!(design.given.iter().all(|(key, text)| case.typed(key) == text), "{case:?}");
            assert!(
                design.options.keys().all(|key| case.option(key) == design.option(key)),
                "{case:?}"
            );
            assert!(
                report.messages(0).iter().all(|message| message.level > Level::Warning),
                "{case:?}"
            );
            assert!(
                v[WALL.overdesign] >= 0.0
                    && v[CORE.f] >= 0.75
                    && v[TUBE_SIDE.drop] <= v[TUBE_SIDE.most_drop]
                    && v[SHELL.pitch] >= 1.2499 * v[TUBES.outer_diameter]
            );
            assert!(v.get(SHELL_SIDE.drop).is_none_or(|drop| drop
                <= v.get(SHELL_SIDE.most_drop).unwrap_or(usual_drop(&report.problem))
                && v[SHELL.baffle_spacing] >= 0.9999 * least_baffle_spacing(v[SHELL.diameter])));
            assert!(
                (drop / (v[TUBE_SIDE.drop] + v.get(SHELL_SIDE.drop).unwrap_or(0.0)) - 1.0).abs()
                    < 1e-7,
                "{drop} {case:?}"
            );
        }
    }
}

#[test]
fn no_unit_that_is_rated_one_by_one_beats_the_search() {
    let design = kern(
        "tube_side=cold; layout=90; shell_passes=1; tube_passes=2; tube.outer_diameter=0.75 in; \
         tube.pitch=1 in",
    );
    let found = search(&design);
    let mut least = f64::INFINITY;
    for (inches, feet) in [8.0, 10.0, 12.0, 13.25, 15.25, 17.25]
        .into_iter()
        .flat_map(|d| [8.0, 10.0, 12.0, 16.0, 20.0, 24.0].map(|l| (d, l)))
    {
        let (mut unit, diameter, length) =
            (found.designs[0].case.clone(), inches * INCH, feet * 0.3048);
        let count =
            Layout::Square.tube_count((0.995 * diameter - 0.012 - 0.75 * INCH) / (2.0 * INCH), 2);
        for spaces in (3..150).map(f64::from).filter(|spaces| {
            (least_baffle_spacing(diameter)..=diameter).contains(&(length / spaces))
        }) {
            [
                (SHELL.diameter, diameter),
                (TUBES.length, length),
                (TUBES.count, count.into()),
                (SHELL.baffles, spaces - 1.0),
            ]
            .into_iter()
            .for_each(|(q, si)| give(&mut unit, q, si));
            let report = analyse(&unit);
            let v = &report.solutions[0].values;
            if v[TUBE_SIDE.velocity] <= 3.0
                && report.messages(0).iter().all(|message| message.level > Level::Warning)
            {
                least = least.min(v[CORE.area]);
            }
        }
    }
    assert!((found.designs[0].values[CORE.area] / least - 1.0).abs() < 1e-9, "{least}");
}

#[test]
fn when_nothing_fits_the_limit_that_binds_is_named() {
    let first_key = |more: &str| {
        let result: Value =
            serde_json::from_str(&crate::solve(&case(&format!("{WATER}; {more}")).to_json()))
                .unwrap();
        assert!(
            result["status"] == "impossible" && result["designs"] == Value::Array(Vec::new()),
            "{more}"
        );
        result["messages"][0]["keys"][0].as_str().unwrap().to_owned()
    };
    assert_eq!(first_key("shell.max_pressure_drop=0.1 Pa"), "shell.max_pressure_drop");
    assert_eq!(first_key("tube.max_pressure_drop=0.1 Pa"), "tube.max_pressure_drop");
    assert_eq!(first_key("shell_passes=1; tube_passes=2"), "shell_passes");
    assert_eq!(first_key("tube.length=1 m; shell.diameter=12 in; shell_passes=2"), "duty");
}

#[test]
fn the_eased_limit_that_is_named_does_give_a_design() {
    let mut tight = case(&format!("{WATER}; shell.max_pressure_drop=0.1 Pa"));
    let text = search(&tight).messages[0].text.clone();
    tight.set(
        "shell.max_pressure_drop",
        text.split("where ").nth(1).unwrap().split(" would").next().unwrap(),
    );
    assert!(!search(&tight).designs.is_empty(), "{text}");
}

#[test]
fn a_unit_is_not_ruled_out_by_the_tube_drop_of_the_one_before() {
    // The zones' areas, and so the drop in the tubes, depend on the baffles.
    let heater = "kind=design; hot_fluid=steam; cold_fluid=water; tube_side=hot; \
                  hot.pressure=1 bar; hot.inlet=220 °C; hot.flow=0.537 kg/s; cold.inlet=20 °C; \
                  cold.outlet=60 °C; fouling=0.0002 m2K/W; tube.max_pressure_drop=2 kPa";
    let found = search(&case(heater)).designs;
    assert!(found.len() >= 10);
    for design in &found {
        assert!(design.values[TUBE_SIDE.drop] <= 2e3 && design.values[WALL.overdesign] >= 0.0);
    }
    // With the best one's shell and length fixed, fewer units come before it.
    let best = &found[0];
    let mut narrowed = case(heater);
    [SHELL.diameter, TUBES.length].into_iter().for_each(|q| give(&mut narrowed, q, best.values[q]));
    let again = search(&narrowed).designs[0].values[CORE.area];
    assert!((again / best.values[CORE.area] - 1.0).abs() < 1e-6);
}

#[test]
fn missing_properties_are_asked_for() {
    let mut design = kern("");
    design.set("cold.viscosity", "");
    assert_eq!(search(&design).messages[0].keys, ["cold.viscosity"]);
}

#[test]
fn a_rated_unit_becomes_a_design_for_the_same_duty() {
    let (rated, duty) = (case(COOLER), |case: &Case| analyse(case).solutions[0].values[CORE.duty]);
    let design = for_duty(&rated, &analyse(&rated), 0);
    assert!(
        (duty(&design) / duty(&rated) - 1.0).abs() < 1e-3 && design.typed("tube.length").is_empty()
    );
    assert_eq!(search(&design).designs[1].case.title, "Design 2");
    let titled = for_duty(&rated.clone().titled("E-101".into()), &analyse(&rated), 0);
    assert_eq!(search(&titled).designs[1].case.title, "E-101 (design): design 2");
    let wished = case(&format!("{COOLER}; hot.outlet=80 °C; tube.count=; shell.diameter="));
    let found = search(&for_duty(&wished, &analyse(&wished), 0));
    assert!(
        !found.designs.is_empty()
            && found.designs.iter().all(|design| design.values[TUBES.length] == 4.0)
    );
}

#[test]
fn a_cooled_oil_s_viscosity_at_the_wall_costs_area() {
    let oil = "kind=design; hot_fluid=heat-transfer-oil; cold_fluid=water; hot.inlet=120 °C; \
               hot.outlet=60 °C; hot.flow=6 kg/s; cold.inlet=15 °C; cold.outlet=30 °C; \
               tube_side=cold; tube_passes=2; layout=30";
    let found = search(&case(oil));
    let best = &found.designs[0].values;
    let (bulk, wall) = (best[HOT.viscosity], best[HOT.wall_viscosity]);
    let uncorrected = search(&case(&format!("{oil}; hot.wall_viscosity={bulk} Pa s")));
    assert!(wall > 3.0 * bulk && best[CORE.area] > 1.05 * uncorrected.designs[0].values[CORE.area]);
}

#[test]
fn every_design_could_be_built_and_keeps_the_limits_of_its_streams() {
    use crate::components::{SHELL, SHELL_SIDE, TUBE_SIDE, TUBES, WALL};
    for flow in [2, 40, 300] {
        let case = crate::testing::case(&format!(
            "kind=design; hot_fluid=water; cold_fluid=water; hot.flow={flow} kg/s; hot.inlet=90 °C; \
             hot.outlet=60 °C; cold.inlet=20 °C; cold.outlet=38 °C; min_overdesign=15 %; \
             hot.max_pressure_drop=20 kPa"
        ));
        let search = Search::new(&case, &analyse(&case), 0).unwrap().finished();
        assert!(!search.designs.is_empty());
        for design in &search.designs {
            let v = &design.values;
            let most = crate::correlations::longest_span(
                v[TUBES.outer_diameter],
                crate::correlations::Metal::Steel,
            );
            assert!(2.0 * v[SHELL.baffle_spacing] <= most * 1.000_001);
            assert!(v[TUBES.length] <= 15.01 * v[SHELL.diameter] && v[WALL.overdesign] >= 0.15);
            let hot = if design.case.option("tube_side") == "hot" { TUBE_SIDE } else { SHELL_SIDE };
            assert!(v[hot.drop] <= 20e3);
        }
    }
}
