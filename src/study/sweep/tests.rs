use serde_json::{Value, json};

use super::request::Request;
use super::suggest;
use super::table::Sweep;
use crate::advice::{Status, analyse};
use crate::case::Case;
use crate::components::{CORE, Field, HOT};
use crate::engine::Var;
use crate::equipment::{Listed, variable};
use crate::study::job::Job;
use crate::testing::{ARRANGEMENTS, CONDENSER, COOLER, HEATED_TUBE, ZONED, case, give, reference};

const STREAMS: &str = "hot.inlet=150 °C; cold.inlet=20 °C; hot.flow=2 kg/s; hot.cp=2 kJ/kgK; \
                       cold.cp=4 kJ/kgK; U=400 W/m2K";

/// Sweeps every quantity of the case, checks each row against a single solve, and returns the
/// sweep.
fn checked(case: &Case, mut sweep: Value) -> Sweep {
    let known =
        analyse(case).solutions.first().map(|solution| solution.values.known()).unwrap_or_default();
    if sweep["outputs"].is_null() {
        sweep["outputs"] = (known | [CORE.duty, CORE.area])
            .iter()
            .filter_map(|q| variable(q.key()))
            .map(Var::key)
            .collect();
    }
    let swept =
        Sweep::new(Request::read(case, &crate::sheet::Sheet::read(case), &sweep, &[]).unwrap())
            .finished();
    let columns: Vec<_> =
        swept.columns.iter().filter_map(|named| named.quantity.variable()).collect();
    let moved = 1 + usize::from(swept.request.family.is_some());
    for (i, row) in swept.rows().enumerate() {
        let mut single = case.clone();
        for (&q, &si) in columns.iter().zip(row).take(moved) {
            single.set(q.field().key(), &crate::units::Units::exact(si, q.kind()));
        }
        let report = analyse(&single);
        let in_gap = swept.gaps.iter().any(|gap| (gap.first..=gap.last).contains(&i));
        assert_eq!(in_gap, report.status != Status::Ok, "{sweep} row {i} of {:?}", case.given);
        for (&q, &cell) in columns.iter().zip(row).skip(moved) {
            let right = report.solutions.first().map_or(f64::NAN, |solution| solution.values[q]);
            let is_same = cell.is_nan() && right.is_nan()
                || (cell - right).abs() <= 1e-8 * right.abs() + 1e-12;
            assert!(is_same, "{sweep} row {i}: {q:?} is {cell}, not {right}, in {:?}", case.given);
        }
    }
    swept
}

#[test]
fn every_given_of_every_worked_problem_sweeps_as_it_solves() {
    let built = [
        COOLER,
        CONDENSER,
        ZONED,
        &format!("{HEATED_TUBE}; flow=0.05 kg/s; wall_temperature=80 °C"),
    ]
    .map(case);
    for case in
        ["course", "geometry"].into_iter().flat_map(reference).map(|line| line.1).chain(built)
    {
        let report = analyse(&case);
        for q in report.problem.given.known().iter() {
            let mut sweep =
                suggest::sweep(&crate::advice::SheetReport::new(&case), Some(q.field().key()))
                    .unwrap();
            (sweep["points"], sweep["outputs"]) = (json!(25), Value::Null);
            checked(&case, sweep);
        }
    }
}

#[test]
fn a_sweep_crosses_gaps_second_solutions_and_equal_capacity_rates() {
    for arrangement in ARRANGEMENTS {
        let sweeps = [
            ("cold.flow=1 kg/s; area=20 m2", "cold.flow", "0.2 kg/s", "1.8 kg/s"),
            ("hot.outlet=80 °C; area=20 m2", "area", "1 m2", "60 m2"),
            ("cold.flow=0.9 kg/s; hot.outlet=90 °C", "hot.outlet", "160 °C", "0 °C"),
        ];
        for (more, key, from, to) in sweeps {
            let case = case(&format!("{arrangement}; {STREAMS}; {more}"));
            checked(&case, json!({"key": key, "from": from, "to": to, "points": 81}));
            checked(
                &case,
                json!({"key": key, "from": from, "to": to, "points": 81, "outputs": ["duty"]}),
            );
        }
    }
}

#[test]
fn a_long_sweep_finds_both_edges_of_its_gaps() {
    let case = case(&format!("{STREAMS}; cold.flow=0.9 kg/s; hot.outlet=90 °C"));
    let sweep = checked(
        &case,
        json!({"key": "hot.outlet", "from": "0 °C", "to": "170 °C", "points": 6001, "outputs": ["area"]}),
    );
    assert_eq!(sweep.gaps.len(), 2);
    assert!(
        !sweep.gaps[0].reason.starts_with("At 0 °C") && sweep.gaps[0].first == 0,
        "{:?}",
        sweep.gaps
    );
    assert!(sweep.gaps[1].reason.contains("must cool"), "{:?}", sweep.gaps);
}

#[test]
fn a_long_sweep_of_a_flow_or_an_area_is_right_at_every_point() {
    let sweeps = [
        ("hot.outlet=80 °C; cold.flow=1 kg/s", "cold.flow", "3 kg/s", "0.05 kg/s", 1),
        ("cold.flow=1 kg/s; area=20 m2", "cold.flow", "0.2 kg/s", "4 kg/s", 0),
        ("hot.outlet=80 °C; area=20 m2", "area", "60 m2", "1 m2", 1),
    ];
    for (more, key, from, to, gaps) in sweeps {
        let case = case(&format!("arrangement=shell-and-tube; {STREAMS}; {more}"));
        let sweep = checked(&case, json!({"key": key, "from": from, "to": to, "points": 701}));
        assert_eq!(sweep.gaps.len(), gaps, "{more}");
    }
}

#[test]
fn a_family_has_a_curve_for_each_value() {
    let family = json!({"key": "U", "values": ["100 W/m2K", "800 W/m2K"]});
    let case = case(&format!("{STREAMS}; cold.flow=1 kg/s"));
    let sweep = checked(
        &case,
        json!({"key": "area", "from": "1 m2", "to": "100 m2", "points": 3, "spacing": "geometric", "family": family, "outputs": ["duty"]}),
    );
    assert_eq!(
        sweep.to_csv().lines().take(3).collect::<Vec<_>>(),
        [
            "\u{feff}area (m²),U (W/(m²·K)),duty (kW),no solution",
            "1,100,12.68292683,",
            "10,100,104,"
        ]
    );
    assert_eq!(sweep.rows().len(), 6);
}

#[test]
fn a_family_may_change_what_kind_of_problem_it_is() {
    let family = json!({"key": "hot.outlet", "values": ["100 °C", "150 °C", "120 °C"]});
    let case = case(
        "hot.inlet=150 °C; cold.inlet=20 °C; cold.outlet=60 °C; cold.capacity=4 kW/K; \
         arrangement=shell-and-tube",
    );
    checked(
        &case,
        json!({"key": "U", "from": "100 W/m2K", "to": "900 W/m2K", "points": 20, "family": family}),
    );
}

#[test]
fn the_public_call_gives_columns_with_null_in_the_gaps() {
    let result = |sweep: Value| {
        let mut case = case(&format!("{STREAMS}; arrangement=parallel; cold.flow=1 kg/s"));
        give(&mut case, HOT.outlet, 400.0);
        case.other.insert("sweep".into(), sweep);
        serde_json::from_str::<Value>(&crate::solve(&case.to_json())).unwrap()
    };
    let sweep = json!({"key": "hot.outlet", "from": "400 K", "to": "350 K", "points": 2, "outputs": ["duty"]});
    let swept = result(sweep.clone());
    assert_eq!(
        (&swept["sweep"]["hot.outlet"], &swept["sweep"]["duty"][1]),
        (&json!([400.0, 350.0]), &Value::Null)
    );
    assert_eq!(swept["sweep"]["duty"][0], swept["values"]["duty"]);
    assert!(swept["gaps"][0]["reason"].as_str().unwrap().contains("In parallel flow"));
    for (part, bad) in [
        ("key", json!("colour")),
        ("from", json!("3 kg")),
        ("to", json!(null)),
        ("points", json!(1e9)),
        ("points", json!(2.5)),
        ("outputs", json!([7])),
        ("family", json!(3)),
    ] {
        let mut sweep = sweep.clone();
        sweep[part] = bad;
        let refused = result(sweep);
        assert_eq!(
            (&refused["status"], &refused["messages"][0]["keys"][0]),
            (&json!("invalid"), &json!(format!("sweep.{part}")))
        );
    }
}

#[test]
fn a_sweep_may_start_from_nothing_and_be_in_volumes() {
    let swept = |sweep: Value| {
        let mut case =
            case(&format!("{STREAMS}; cold.flow=1 kg/s; cold.density=1000 kg/m3; area=10 m2"));
        case.other.insert("sweep".into(), sweep);
        serde_json::from_str::<Value>(&crate::solve(&case.to_json())).unwrap()
    };
    let areas = swept(
        json!({"key": "area", "from": "0 m2", "to": "10 m2", "points": 41, "outputs": ["duty"]}),
    );
    let duties = areas["sweep"]["duty"].as_array().unwrap();
    assert!(duties[0].is_null() && duties[1..].iter().all(Value::is_number));
    let flows = swept(
        json!({"key": "cold.flow", "from": "2 L/s", "to": "0 L/s", "points": 3, "outputs": ["duty"]}),
    );
    assert_eq!(flows["sweep"]["cold.flow"], json!([2.0, 1.0, null]));
    assert!(flows["gaps"][0]["reason"].as_str().unwrap().contains("greater than zero"));
    assert_eq!(swept(json!({"key": "area", "from": "0 m2", "to": "-1 m2"}))["status"], "invalid");
}

#[test]
fn a_cost_optimum_is_read_off_a_sweep() {
    // Kern, Process Heat Transfer, Example 7.7. The liquid's own data do not move the optimum.
    let mut heaters = crate::testing::case(
        "hot.saturation=228 °F; hot.latent_heat=960 Btu/lb; cold.inlet=150 °F; cold.outlet=200 \
         °F; cold.capacity=10000 Btu/(h F); U=50 Btu/(h ft2 F); b.like=a; b.hot.saturation=328 \
         °F; b.hot.latent_heat=888.8 Btu/lb; b.cold.inlet== a.cold.outlet; b.cold.outlet=250 °F; \
         line=steam = (a.hot.flow * 0.05 $ + b.hot.flow * 0.30 $) / 1000 lb * 8000 h; line=cost = \
         steam + (a.area + b.area) * price; line=price = 1.20 $/ft2",
    );
    let mut swept = |sweep: serde_json::Value| {
        heaters.other.insert("sweep".into(), sweep);
        serde_json::from_str::<serde_json::Value>(&crate::solve(&heaters.to_json())).unwrap()
    };
    let result = swept(
        serde_json::json!({"key": "cold.outlet", "from": "200 °F", "to": "230 °F", "outputs": ["cost"]}),
    );
    let best = result["minima"][0]["at"].as_f64().unwrap() * 1.8 - 459.67;
    assert!((best - 218.41).abs() < 0.01, "{best}");
    assert!(result["gaps"][0]["reason"].as_str().unwrap().contains("Part (a)"));

    let result = swept(
        serde_json::json!({"key": "price", "from": "0 $/ft2", "to": "2.4 $/ft2", "points": 3, "outputs": ["cost", "steam"]}),
    );
    assert_eq!(result["sweep"]["cost"][0], result["sweep"]["steam"][0]);
    let ratio =
        result["sweep"]["cost"][1].as_f64().unwrap() / result["values"]["cost"].as_f64().unwrap();
    assert!((ratio - 1.0).abs() < 1e-12 && result["minima"].is_null());
    let result = swept(
        serde_json::json!({"key": "b.cold.outlet", "from": "210 °F", "to": "220 °F", "points": 2, "outputs": ["b.duty"]}),
    );
    let duty = |row: usize| result["sweep"]["b.duty"][row].as_f64().unwrap();
    assert!((duty(1) / duty(0) - 2.0).abs() < 1e-9);
}
