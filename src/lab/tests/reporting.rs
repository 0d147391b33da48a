//! Uncertainties, fits and exports.

use std::f64::consts::{PI, TAU};

use super::{analysed, assert_series, with_table};
use crate::advice::SheetReport;
use crate::advice::uncertainty::Uncertainty;
use crate::arrangements::Side;
use crate::lab::report::{Report, to_csv};
use crate::lab::{Fit, Law, Wilson, toggle_runs};
use crate::testing::{case, random, value};
use crate::units::{self, Kind};
use crate::worksheet::document::Format;

const WATER: &str = "hot_fluid=water; cold_fluid=water; area=0.1 m2 ± 1 %";
const HEADINGS: &str = "Hot in (°C) ± 0.2,Hot out (°C) ± 0.2,Cold in (°C),Cold out (°C),Hot flow (L/min) ± 2 %,Cold flow (L/min)";

#[test]
fn an_uncertainty_is_read_in_each_usual_form() {
    for (text, kind, si, spread) in [
        ("60 °C ± 0.5 K", Kind::Temperature, 333.15, 0.5),
        ("60 ± 0.5 °C", Kind::Temperature, 333.15, 0.5),
        ("(140 +/- 0.9) °F", Kind::Temperature, 333.15, 0.5),
        ("60 °C ± 2 %", Kind::Temperature, 333.15, 1.2),
        ("120 kg/min ±2%", Kind::MassFlow, 2.0, 0.04),
        ("1 barg ± 0.1", Kind::Pressure, 201_325.0, 1e4),
        ("80 % ± 2 %", Kind::Number, 0.8, 0.02),
        ("0.85 SG ± 0.01", Kind::Density, 849.1636, 9.99016),
        ("10 API ± 1", Kind::Density, 999.016, 999.016 / 141.5),
    ] {
        let reading = units::read(text, kind).unwrap();
        assert!(
            (reading.si / si - 1.0).abs() < 1e-12 && (reading.spread / spread - 1.0).abs() < 1e-12,
            "{text}"
        );
    }
    for text in ["60 °C ±", "60 °C ± -1", "60 °C ± 1 kg", "60 ± 2 %", "60 °C ± 1 ± 2"] {
        assert!(units::read(text, Kind::Temperature).is_err(), "{text}");
    }
    let typed = ["60 ± 0.5 K", "60 ± 1", "140 ± 1 °F"].map(|text| units::with_unit(text, "°C"));
    assert_eq!(typed, ["60 °C ± 0.5 K", "60 °C ± 1", "140 ± 1 °F"]);
}

#[test]
fn first_order_uncertainties_agree_with_monte_carlo() {
    let givens = [
        ("hot.inlet", 60.2, "°C", 0.2),
        ("hot.outlet", 48.5, "°C", 0.2),
        ("cold.inlet", 20.1, "°C", 0.2),
        ("cold.outlet", 27.3, "°C", 0.5),
        ("hot.flow", 2.0, "L/min", 0.04),
        ("cold.flow", 3.0, "L/min", 0.06),
        ("area", 0.1, "m2", 0.001),
    ];
    let solve = |typed: &mut dyn FnMut(f64, f64) -> String| {
        let typed = givens
            .map(|(key, number, unit, spread)| format!("{key}={} {unit}", typed(number, spread)));
        SheetReport::new(&case(&format!(
            "arrangement=shell-and-tube; hot_fluid=water; cold_fluid=water; duty_basis=mean; {}",
            typed.join(";")
        )))
    };
    let (report, mut uniform) =
        (solve(&mut |number, spread| format!("{number} ± {spread}")), random(3));
    let mut drawn = |number: f64, spread: f64| {
        (number + spread * (-2.0 * uniform().ln()).sqrt() * (TAU * uniform()).cos()).to_string()
    };
    let keys = ["U", "duty", "lmtd", "effectiveness", "NTU"];
    let draws: Vec<_> = (0..3000)
        .map(|_| solve(&mut drawn))
        .map(|report| keys.map(|key| value(&report, key)))
        .collect();
    let uncertainty = Uncertainty::of(&report, 0).unwrap();
    for (place, key) in keys.into_iter().enumerate() {
        let mean = draws.iter().map(|draw| draw[place]).sum::<f64>() / 3000.0;
        let deviation =
            (draws.iter().map(|draw| (draw[place] - mean).powi(2)).sum::<f64>() / 2999.0).sqrt();
        let ours = uncertainty.spread(report.sheet.resolve(key).unwrap().quantity);
        // Three standard errors of a deviation from 3000 draws.
        assert!((ours / deviation - 1.0).abs() < 0.04, "{key}: {ours} for {deviation}");
    }
    let said = uncertainty.in_words(&report.sheet, &report.answers(0, None)).unwrap();
    assert!(
        said.starts_with("The uncertainty of U depends most on") && said.contains("cold outlet"),
        "{said}"
    );
}

#[test]
fn a_given_that_two_parts_share_moves_in_both() {
    let report = SheetReport::new(&case(
        "lmtd=20 K; UA=100 W/K ± 10 %; b.like=a; b.lmtd=40 K; line=ratio = b.duty / a.duty",
    ));
    let spread = |key| {
        Uncertainty::of(&report, 0).unwrap().spread(report.sheet.resolve(key).unwrap().quantity)
    };
    assert!((spread("b.duty") - 400.0).abs() < 1e-6 && spread("ratio") == 0.0);
}

#[test]
fn a_fit_has_the_standard_errors_of_a_reference() {
    // Anscombe's first set (1973), with the figures of SciPy's linregress.
    let x = [10.0, 8.0, 13.0, 9.0, 11.0, 14.0, 6.0, 4.0, 12.0, 7.0, 5.0];
    let y = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68];
    let points: Vec<[f64; 2]> = x.into_iter().zip(y).map(Into::into).collect();
    let fit = Fit::new(Law::Line, points.clone()).unwrap();
    let right = [3.000_091, 1.124_747, 0.500_091, 0.117_906, 0.666_542];
    assert!(
        [fit.a[0], fit.a[1], fit.b[0], fit.b[1], fit.r_squared]
            .iter()
            .zip(right)
            .all(|(ours, right)| (ours - right).abs() < 1e-6)
    );
    let power =
        Fit::new(Law::Power, points.iter().map(|point| point.map(f64::exp)).collect()).unwrap();
    assert!((power.a[0].ln() - right[0]).abs() < 1e-6 && (power.b[1] - right[3]).abs() < 1e-6);
    assert!(Fit::new(Law::Line, vec![[1.0, 2.0], [1.0, 3.0], [1.0, 4.0]]).is_none());
}

#[test]
fn the_wilson_plot_gives_back_the_films_that_made_the_runs() {
    // A tube of 10 by 12 mm, with 4000 (m / 0.05)^0.8 inside and 3000 outside.
    let (area, wall) = (PI * 0.012 * 2.0, 0.012 * 1.2_f64.ln() / (2.0 * 16.0));
    let row = |flow: f64| {
        let u = 1.0 / (1.2 / (4000.0 * (flow / 0.05).powf(0.8)) + wall + 1.0 / 3000.0);
        let [hot, cold] = [4180.0 * flow, 4180.0 * 0.2];
        let decay = (-u * area * (1.0 / hot - 1.0 / cold)).exp();
        let duty = 40.0 * hot * (1.0 - decay) / (1.0 - hot / cold * decay);
        format!("\n60,{},20,{},{flow},0.2", 60.0 - duty / hot, 20.0 + duty / cold)
    };
    let rig = "tube_side=hot; hot.cp=4180 J/kgK; cold.cp=4180 J/kgK; hot.viscosity=0.5 cP; hot.conductivity=0.64 W/mK; hot.density=985 kg/m3; \
               tube.inner_diameter=10 mm; tube.outer_diameter=12 mm; tube.length=2 m; tube.conductivity=16 W/mK";
    let text = "Thi (C),Tho (C),Tci (C),Tco (C),mh (kg/s),mc (kg/s)".to_owned()
        + &[0.05, 0.07, 0.1, 0.15].map(row).concat();
    let analysis = analysed(&with_table(rig, &text));
    assert!(Wilson::usual_side(&analysis) == Side::Hot);
    let wilson = Wilson::new(&analysis, &analysis.grouped_by(""), Side::Hot, 0.8).unwrap();
    let said = &wilson.findings[0];
    assert!(
        said.contains("hot film rises from 4000 to 9633") && said.contains("cold film is 3000"),
        "{said}"
    );
    let law =
        Fit::over(Law::Power, [analysis.find("tube.Re").unwrap(), &wilson.films[1]], &[0, 1, 2, 3])
            .unwrap();
    assert!((law.b[0] - 0.8).abs() < 1e-6 && (wilson.films[1].values[0] - 62.5).abs() < 1e-4);
}

#[test]
fn a_measured_u_stands_whatever_the_correlations_make_of_the_tube() {
    // This U is above the laminar film inside the tube.
    let text = "Thi (C),Tho (C),Tci (C),Tco (C),mh (kg/s)\n60,30,15,17.5,0.008";
    let tube = "tube_side=hot; hot_fluid=water; cold_fluid=water; hot.cp=4180 J/kgK; tube.inner_diameter=10 mm; tube.outer_diameter=12 mm; tube.length=1.5 m";
    let u = 0.008 * 4180.0 * 30.0 * (42.5_f64 / 15.0).ln() / 27.5 / (PI * 0.012 * 1.5);
    for (outside, has_prediction) in [("", false), ("shell.diameter=16 mm", true)] {
        let analysis = analysed(&with_table(&format!("{tube}; {outside}"), text));
        assert_series(&analysis, "U", &[u], outside);
        assert_eq!(analysis.find("U_clean").is_some(), has_prediction);
    }
}

#[test]
fn a_run_that_follows_a_lead_gets_what_it_would_alone() {
    let mut uniform = random(5);
    let mut row = || {
        let [a, b, c] = [(); 3].map(|()| uniform());
        // Either stream may have C_min, and some runs are impossible or boil.
        format!(
            "{:.2},{:.2},20,{:.2},{:.2},2.5",
            55.0 + 50.0 * a,
            15.0 + 35.0 * b,
            25.0 + 20.0 * c,
            1.0 + 3.0 * b
        )
    };
    let rows: Vec<_> = (0..200).map(|_| row()).collect();
    let solved =
        |rows: &[String]| analysed(&with_table(WATER, &format!("{HEADINGS}\n{}", rows.join("\n"))));
    let (long, alone) = (solved(&rows), solved(&rows[100..]));
    for series in &alone.results.series {
        for run in 0..100 {
            let [ours, right] =
                [long.find(&series.key).unwrap().numbers(100 + run), series.numbers(run)];
            let agrees = |i: usize, within: f64| {
                (ours[i] - right[i]).abs() <= within * right[i].abs()
                    || ours[i].is_nan() && right[i].is_nan()
            };
            assert!(
                agrees(0, 1e-8) && agrees(1, 1e-4),
                "{} of {}: {ours:?} for {right:?}",
                series.key,
                rows[100 + run]
            );
            assert_eq!(long.results.doubts.get(&(100 + run)), alone.results.doubts.get(&run));
        }
    }
}

#[test]
fn an_exported_table_imports_again_whole() {
    let text = format!(
        "Run,Mode,{HEADINGS},My U (W/m2K),Who\n=1,Parallel,60.2,48.5,20.1,27.3,2,3,500,A|B\n2,Counter,61.4,52.1,19.8,29.4,3,2.7,600,$x"
    );
    let mut case = with_table(WATER, &text);
    toggle_runs(&mut case, &[2]);
    let before = analysed(&case);
    let after = analysed(&with_table("", &to_csv(&before)));
    assert_series(&after, "U", &before.find("U").unwrap().values, "again");
    assert_eq!(after.find("U").unwrap().spreads, before.find("U").unwrap().spreads);
    assert_eq!(
        (after.kept_runs().collect::<Vec<_>>(), after.results.runs.table.doubts().len()),
        (vec![1], 0)
    );
    assert!(to_csv(&before).contains("\n'=1,Parallel"));
    let [markdown, latex] =
        [Format::Markdown, Format::Latex].map(|format| Report::new(&before).render(format));
    assert!(
        markdown.contains(r"A\|B")
            && markdown.contains("Left out")
            && latex.contains(r"\$x")
            && latex.contains(r"\pm")
    );
}

#[test]
fn fouling_is_counted_from_the_clean_u_or_else_from_the_first_run() {
    let text = "Date,Time,LMTD (K),Duty (kW)\n13/3/2026,08:00,20,20\n23/3/2026,20:00,20,16";
    let analysis = analysed(&with_table("area=1 m2", text));
    assert_eq!(analysis.find("time").unwrap().values, [0.0, 10.5]);
    assert!((analysis.fouling().unwrap().values[1] - 2.5e-4).abs() < 1e-12);
    let known = analysed(&with_table("area=1 m2; U_clean=2000 W/m2K", text));
    assert!((known.fouling().unwrap().values[1] - 7.5e-4).abs() < 1e-12);
}

#[test]
fn the_imbalance_is_a_share_of_the_duty_that_is_taken() {
    let duties = "Hot in (°C),Hot out (°C),Cold in (°C),Cold out (°C),Hot duty (kW),Cold duty (kW)\n80,60,20,40,100,80";
    for (basis, right) in [("hot", 0.2), ("cold", 0.25), ("mean", 2.0 / 9.0)] {
        let analysis = analysed(&with_table(&format!("area=2 m2; duty_basis={basis}"), duties));
        assert_series(&analysis, "imbalance", &[right], basis);
    }
}
