mod reader;

use reader::Reader;

use super::content::{Step, Worksheet};
use super::document::{Format, Front};
use super::math::Math;
use super::mathml;
use super::view::{Routes, View};
use crate::advice::SheetReport;
use crate::case::Case;
use crate::components::core::methods::{BY_LMTD, BY_NTU};
use crate::correlations::tube::CORRELATIONS;
use crate::testing::{ARRANGEMENTS, case, reference};

fn sheet(case: &Case, view: View) -> Worksheet {
    Worksheet::new(&SheetReport::new(case), 0, &view)
}

fn course(id: &str) -> Case {
    reference("course").into_iter().find(|line| line.0 == id).unwrap().1
}

/// Works out every side of every printed line that holds numbers alone, and returns how many
/// substitutions there were.
fn reread(id: &str, case: &Case, all_printable: bool) -> usize {
    let report = SheetReport::new(case);
    let mut substitutions = 0;
    for (picked, outcome) in report.outcomes.iter().enumerate() {
        let Some(solution) = outcome.parts[0].solution() else { continue };
        let reader = Reader {
            k: f64::NAN,
            min_in_tubes: solution.min_side() == solution.problem().options.tube_side,
        };
        for method in [BY_LMTD, BY_NTU] {
            let sheet = Worksheet::new(
                &report,
                picked,
                &View { method: Routes::Only(method), everything: true, ..View::default() },
            );
            for step in sheet.steps.iter().chain(&sheet.checks) {
                assert!(
                    !all_printable || !mathml::sentence(&step.reason).contains("too close"),
                    "{id}: {}",
                    step.title
                );
                for line in &step.lines {
                    let xml = format!("<p>{}</p>", mathml::line(line));
                    assert!(!xml.contains("NaN") && !xml.contains("inf"), "{id}: {xml}");
                    let document = roxmltree::Document::parse(&xml).unwrap();
                    // The gas law's absolute temperature is the one line that changes scale.
                    let changes_scale = line[0] == super::math::Math::Symbol("T".into());
                    let sides = document.root_element().children().filter(|_| !changes_scale);
                    let amounts: Vec<_> = sides.filter_map(|side| reader.value(side)).collect();
                    for pair in amounts.windows(2) {
                        let agree = (pair[0].0 - pair[1].0).abs() <= 1e-3 * pair[1].0.abs() + 1e-12
                            && pair[0].1 == pair[1].1;
                        assert!(agree, "{id}: {pair:?} in {}", reader::text(document.root()));
                        substitutions += 1;
                    }
                }
            }
        }
    }
    substitutions
}

#[test]
fn every_printed_substitution_gives_its_printed_result() {
    let mut substitutions = 0;
    for (name, stride, ordinary) in [
        ("course", 1, true),
        ("textbook", 1, true),
        ("edges", 1, false),
        ("unknowns", 5, false),
        ("relations", 5, false),
    ] {
        for (id, mut case) in reference(name).into_iter().step_by(stride) {
            for units in ["si", "us"] {
                case.options.insert("units".into(), units.into());
                substitutions += reread(&id, &case, ordinary);
            }
        }
    }
    assert!(substitutions > 10_000, "{substitutions}");
}

#[test]
fn the_gas_law_multiplies_out_as_it_is_printed() {
    let gas = "hot.inlet=200 °C; hot.flow=2 m3/s; hot.molar_mass=29 g/mol; hot.pressure=2 bar";
    for units in ["si", "us"] {
        let case = case(&format!("{gas}; units={units}"));
        let sheet = sheet(&case, View { everything: true, ..View::default() });
        let step = sheet.steps.iter().find(|step| step.title.contains("density")).unwrap();
        let xml = format!("<p>{}</p>", mathml::line(step.lines.last().unwrap()));
        let document = roxmltree::Document::parse(&xml).unwrap();
        let numbers = document.descendants().filter(|node| node.has_tag_name("mn"));
        let number = |text: &str| text.replace('\u{202f}', "").parse::<f64>().unwrap();
        let numbers: Vec<_> = numbers.filter_map(|node| node.text()).map(number).collect();
        let [pressure, molar_mass, constant, temperature, density] = numbers[..] else {
            panic!("{xml}")
        };
        assert!(
            (pressure * molar_mass / (constant * temperature * density) - 1.0).abs() < 1e-3,
            "{xml}"
        );
        assert!(reread(gas, &case, true) > 0);
    }
}

#[test]
fn every_form_of_every_arrangement_prints_truly() {
    let streams = [
        "hot.capacity=2 kW/K; cold.capacity=3 kW/K",
        "hot.capacity=3 kW/K; cold.capacity=2 kW/K",
        "hot.capacity=2 kW/K; cold.capacity=2 kW/K",
    ];
    let questions = ["UA=2.5 kW/K", "duty=70 kW", "UA=2.5 kW/K; F=0.8", "duty=70 kW; F=0.9"];
    for arrangement in ARRANGEMENTS {
        for given in streams
            .iter()
            .flat_map(|streams| questions.map(|question| format!("{streams}; {question}")))
        {
            let text = format!("{arrangement}; hot.inlet=80 °C; cold.inlet=-10 °C; {given}");
            assert!(reread(&text, &case(&text), true) > 10, "{text}");
        }
    }
    let tubes = "hot.inlet=90 °C; hot.outlet=60 °C; cold.inlet=20 °C; cold.outlet=40 °C; \
                 hot.flow=3 L/s; hot.density=900 kg/m3; hot.cp=2 kJ/kgK; cold.capacity=7.5 kW/K; \
                 duty_basis=mean; area_basis=mean; tube.inner_diameter=1 in; \
                 tube.outer_diameter=30 mm; tube.length=9 m";
    assert!(reread("test data", &case(tubes), true) > 10);
}

#[test]
fn geometry_prints_truly() {
    use crate::testing::{CONDENSER, COOLER, DOUBLE_PIPE, HEATED_TUBE, ZONED};
    let mut texts: Vec<_> = [CONDENSER, DOUBLE_PIPE, ZONED].map(String::from).into();
    for flow in [0.02, 0.2, 9.0] {
        let method = |layout| {
            format!(
                "{COOLER}; hot.flow={flow} kg/s; shell_method=bell-delaware; layout={layout}; \
                 shell.inlet_spacing=0.3 m; hot.wall_viscosity=9 cP"
            )
        };
        texts.extend([30, 45, 60, 90].map(method));
    }
    for flow in [0.01, 0.035, 0.1, 0.5] {
        texts.extend(
            [
                "wall_temperature=80 °C",
                "boundary=uniform-flux; wall_excess=-4 K",
                "fluid=sodium; inlet=500 K; wall_excess=1 K",
            ]
            .map(|wall| format!("{HEATED_TUBE}; flow={flow} kg/s; {wall}")),
        );
    }
    texts.extend(
        CORRELATIONS
            .iter()
            .map(|each| format!("{COOLER}; tube_correlation={}; area_basis=mean", each.keys[0])),
    );
    let methods = crate::correlations::shell::SHELL_METHODS.iter();
    texts.extend(methods.map(|each| format!("{COOLER}; shell_method={}", each.key)));
    for (id, mut case) in
        texts.into_iter().map(|text| (text.clone(), case(&text))).chain(reference("geometry"))
    {
        for units in ["si", "us"] {
            case.options.insert("units".into(), units.into());
            assert!(reread(&id, &case, true) > 0 || id.contains("steam at"), "{id}");
        }
    }
}

fn titles(sheet: &Worksheet) -> Vec<&str> {
    sheet.steps.iter().map(|step| step.title.as_str()).collect()
}

#[test]
fn the_route_is_the_one_a_teacher_would_take() {
    let sizing = sheet(&course("alcohol-heater-2-8"), View::default());
    assert_eq!(sizing.method, Some(BY_LMTD));
    assert!(
        titles(&sizing).contains(&"Correction factor")
            && !titles(&sizing).contains(&"Effectiveness")
    );

    let rating = sheet(&course("oil-heats-water-rating"), View::default());
    assert_eq!(rating.method, Some(BY_NTU));
    assert!(
        titles(&rating).contains(&"Effectiveness")
            && !titles(&rating).contains(&"Log-mean difference")
    );
    assert!(rating.steps.iter().all(|step| step.trials.is_none()));
}

#[test]
fn the_other_method_agrees_and_shows_its_trials() {
    let sheet = sheet(
        &course("oil-heats-water-rating"),
        View { method: Routes::Only(BY_LMTD), ..View::default() },
    );
    let trials = sheet.steps[..].iter().find_map(|step| step.trials.as_ref()).unwrap();
    assert!(trials.rows.len() >= 3);
    assert_eq!(trials.rows.last().unwrap()[1], "148.5");
    assert_eq!(sheet.agreement.len(), 3);
    assert!(sheet.agreement.iter().all(|row| row.by_lmtd == row.by_ntu));
}

#[test]
fn a_default_is_listed_only_where_it_is_used() {
    let assumed = |id| {
        sheet(&course(id), View::default())
            .assumptions
            .iter()
            .map(mathml::sentence)
            .collect::<String>()
    };
    assert!(assumed("solar-air-double-pipe").contains("wall is thin"));
    assert!(!assumed("water-heater-1-4").contains("wall is thin"));
}

#[test]
fn whole_worksheets_read_as_they_should() {
    for (id, method, format) in [
        ("oil-cooler-tube-count", Routes::Natural, Format::Markdown),
        ("oil-heats-water-rating", Routes::Only(BY_LMTD), Format::Latex),
    ] {
        let front = Front { title: id, notes: "", warnings: Vec::new() };
        insta::assert_snapshot!(
            id,
            format.render(&front, &sheet(&course(id), View { method, ..View::default() }))
        );
    }
}

#[test]
fn the_user_s_text_stays_text() {
    let hostile = r"\input{x} 5% $a_b$ <b>[c](d) #^~";
    let front = Front {
        title: hostile,
        notes: &format!("one\n# {hostile}"),
        warnings: vec![hostile.into()],
    };
    let [markdown, latex] = [Format::Markdown, Format::Latex]
        .map(|format| format.render(&front, &Worksheet::default()));
    assert_eq!(
        markdown.matches(r"\\input\{x\} 5% \$a\_b\$ &lt;b&gt;\[c\]\(d\) \#^\~").count(),
        3,
        "{markdown}"
    );
    let escaped = r"\textbackslash{}input\{x\} 5\% \$a\_b\$ $<$b$>${[}c{]}(d) \#\textasciicircum{}\textasciitilde{}";
    assert_eq!(latex.matches(escaped).count(), 3, "{latex}");
}

#[test]
fn the_page_escapes_text_for_html() {
    use super::math::{Math, Text};
    assert_eq!(mathml::sentence(&Text::new("5 % < 6 °C & so")), "5 % &lt; 6 °C &amp; so");
    assert_eq!(
        mathml::inline(&Math::Typed("1¼\" <b>".into())),
        "<math><mtext>1¼&quot; &lt;b&gt;</mtext></math>"
    );
}

#[test]
fn a_misprinted_formula_is_shown_as_it_is_and_blames_no_limit() {
    use crate::components::{CORE, WALL};
    use crate::engine::{Formula, Values};
    let mut values = Values::default();
    (values[WALL.u], values[CORE.area]) = (300.0, 2.0);
    let misprinted = Formula::new(CORE.ua, 1.1 * WALL.u * CORE.area, "").computed_by([], |_| 600.0);
    let step =
        super::equation::Writer { units: Default::default(), values: &values }.step(&misprinted);
    assert!(!mathml::sentence(&step.reason).contains("limit"));
    let xml = format!("<p>{}</p>", mathml::line(&step.lines[0]));
    let (document, reader) =
        (roxmltree::Document::parse(&xml).unwrap(), Reader { k: f64::NAN, min_in_tubes: false });
    let sides: Vec<_> = document
        .root_element()
        .children()
        .filter_map(|side| reader.value(side))
        .map(|side| side.0.round())
        .collect();
    assert_eq!(sides, [660.0, 600.0]);
}

#[test]
fn plant_data_print_truly() {
    let mut substitutions = 0;
    for (id, mut case) in reference("field") {
        for units in ["si", "us"] {
            case.options.insert("units".into(), units.into());
            substitutions += reread(&id, &case, true);
        }
    }
    assert!(substitutions > 1000, "{substitutions}");
}

#[test]
fn latex_leaves_pdflatex_no_character_that_it_lacks() {
    let greek: String = ('α'..='ω').chain('Α'..='Ρ').chain('Σ'..='Ω').collect();
    let notes = format!("{greek} ∆T ṁ H₂O a ≠ b ⅚ 水");
    let front = Front { title: "", notes: &notes, warnings: Vec::new() };
    let typed = case("tube.outer_diameter=⅝″; tube.length=16′; tube.count=2");
    let latex = Format::Latex.render(&front, &sheet(&typed, View::default()));
    assert_eq!(latex.chars().filter(|c| !c.is_ascii()).collect::<String>(), "水");
    for part in [
        r"\DeclareUnicodeCharacter{6C34}",
        r"\tfrac{5}{8}",
        r"\tfrac{5}{6}",
        r"H${}_{2}$O",
        r"\ne ",
    ] {
        assert!(latex.contains(part), "{part} in {latex}");
    }
}

#[test]
fn whole_problems_print_truly() {
    let mut substitutions = 0;
    for (id, mut case) in ["parts", "inputs", "problems"].into_iter().flat_map(reference) {
        for units in ["si", "us"] {
            case.options.insert("units".into(), units.into());
            substitutions += reread(&id, &case, true);
        }
    }
    assert!(substitutions > 5000, "{substitutions}");
}

#[test]
fn real_fluids_and_two_phase_films_print_truly() {
    use crate::correlations::two_phase::{BOILING_METHODS, CONDENSING_METHODS};
    use crate::testing::{CONDENSER, REBOILER};
    let mut texts = Vec::new();
    for (unit, option, methods) in [
        (CONDENSER, "condensing_method", CONDENSING_METHODS),
        (REBOILER, "boiling_method", BOILING_METHODS),
    ] {
        texts.extend(
            methods.iter().map(|each| format!("{option}={}; {}", each.key, each.checked.case)),
        );
        texts.extend(["hot", "cold"].map(|side| {
            format!(
                "{unit}; tube_side={side}; shell.diameter=0.4 m; tube.pitch=1 in; shell.baffles=9"
            )
        }));
    }
    let cases = texts.into_iter().map(|text| (text.clone(), case(&text)));
    let mut substitutions = 0;
    for (id, mut case) in cases.chain(["fluids", "phases"].into_iter().flat_map(reference)) {
        for units in ["si", "us"] {
            case.options.insert("units".into(), units.into());
            substitutions += reread(&id, &case, true);
        }
    }
    assert!(substitutions > 2000, "{substitutions}");
}

#[test]
fn naming_water_adds_one_short_table() {
    let streams = "hot_fluid=water; cold_fluid=water; hot.inlet=90 °C; hot.flow=1 kg/s; \
                   cold.inlet=15 °C; cold.flow=1.4 kg/s; UA=6 kW/K";
    let sheet = sheet(&case(streams), View::default());
    let rows: Vec<_> =
        sheet.steps.iter().filter_map(|step| Some(step.trials.as_ref()?.rows.len())).collect();
    assert!(matches!(rows[..], [..=4]) && sheet.steps.len() <= 17, "{rows:?} {:?}", titles(&sheet));
}

#[test]
fn one_sheet_can_show_both_methods() {
    let both =
        sheet(&course("alcohol-heater-2-8"), View { method: Routes::Both, ..View::default() });
    let again = both
        .steps
        .iter()
        .position(|step| step.heading.as_deref() == Some("The same by ε-NTU"))
        .unwrap();
    let titles = titles(&both);
    assert!(
        titles[..again].contains(&"Correction factor")
            && titles[again..].contains(&"Number of transfer units")
    );
    assert_eq!(titles.iter().filter(|&&title| title == "Area").count(), 2);
}

#[test]
fn the_steps_lead_to_what_is_asked_and_no_further() {
    let asked = sheet(
        &case(&format!("{}; b.same_unit=a; find=cold.flow lb/h", crate::testing::SIZED)),
        View::default(),
    );
    assert_eq!(titles(&asked), ["Duty", "Cold flow rate"]);
    assert!(mathml::line(&asked.answers[0].line).contains("lb/h"));
}

/// The symbols of a formula, as they are written.
fn symbols(math: &Math) -> Vec<String> {
    match math {
        Math::Symbol(symbol) => vec![symbol.clone()],
        Math::Row(parts) | Math::Call(_, parts) => parts.iter().flat_map(symbols).collect(),
        Math::Fraction(parts) | Math::Power(parts) => parts.iter().flat_map(symbols).collect(),
        Math::Root(part) | Math::Fenced(_, part) | Math::Series(part) => symbols(part),
        Math::Number(_) | Math::Typed(_) | Math::Sign(_) | Math::Beside => Vec::new(),
    }
}

#[test]
fn no_step_uses_what_a_later_one_finds() {
    let cases = ["course", "textbook", "geometry", "fluids", "phases"].map(reference);
    for (id, case, ..) in cases.iter().flatten() {
        for method in [BY_LMTD, BY_NTU] {
            let sheet = sheet(case, View { method: Routes::Only(method), ..View::default() });
            // A loop opens with the equation that it is to meet, and closes on its guesses.
            let ends = ["by iteration", "to close the loop"];
            let is_an_end = |step: &&Step| ends.iter().any(|end| step.title.ends_with(end));
            let steps: Vec<_> = sheet.steps.iter().filter(|step| !is_an_end(step)).collect();
            let found = |step: &&Step| step.lines.last().map(|line| symbols(&line[0]));
            for (i, step) in steps.iter().enumerate() {
                let own: Vec<_> = step.lines.iter().flat_map(|line| symbols(&line[0])).collect();
                let later: Vec<_> = steps[i + 1..].iter().filter_map(found).flatten().collect();
                let earlier: Vec<_> = steps[..i].iter().filter_map(found).flatten().collect();
                for used in step.lines.iter().flat_map(|line| line[1..].iter().flat_map(symbols)) {
                    let is_ahead = later.contains(&used) && !earlier.contains(&used);
                    assert!(!is_ahead || own.contains(&used), "{id}: {} uses {used}", step.title);
                }
            }
        }
    }
}

#[test]
fn c_min_follows_both_capacities_and_assumptions_are_no_steps() {
    let rated = sheet(&course("solar-air-double-pipe"), View::default());
    let place = |words: &str| titles(&rated).iter().rposition(|title| title.contains(words));
    assert!(place("Cold capacity") < place("Smaller capacity"), "{:?}", titles(&rated));
    assert!(place("Cold capacity").is_some() && place("outer diameter").is_none());
    let assumed: String = rated.assumptions.iter().map(mathml::sentence).collect();
    assert!(assumed.contains("thin"), "{assumed}");
}

#[test]
fn a_long_sheet_has_each_heading_once_and_one_table_of_properties() {
    let text = "arrangement=shell-and-tube; hot_fluid=water; cold_fluid=water; hot.inlet=190 °F; \
                cold.inlet=70 °F; hot.flow=40000 lb/h; cold.flow=90000 lb/h; tube.count=124; \
                tube.outer_diameter=0.75 in; tube.bwg=16; tube.pitch=1 in; tube.length=12 ft; \
                shell.diameter=15.25 in; shell.baffle_spacing=6 in; tube.conductivity=50 W/mK";
    let rated = sheet(&case(text), View::default());
    let front = Front { title: "", notes: "", warnings: Vec::new() };
    let written = Format::Markdown.render(&front, &rated);

    let headings: Vec<_> = rated.steps.iter().filter_map(|step| step.heading.as_deref()).collect();
    let topics = ["Tube side", "Shell side", "Overall coefficient", "Thermal performance"];
    assert_eq!(headings, [&["Streams and properties"], &topics[..], &["Pressure drops"]].concat());
    let look_ups = titles(&rated).into_iter().filter(|title| title.starts_with("Properties from"));
    assert_eq!(look_ups.count(), 1, "{:?}", titles(&rated));
    assert!(written.find("## Answer") < written.find("## Given"));
    assert!(written.contains(r"g_{\mathrm{c}}") && written.contains("lbf/ft"));
}
