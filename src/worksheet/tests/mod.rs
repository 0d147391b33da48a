//! What a worksheet holds, in what order, and how it is rendered.

mod reader;
mod substitutions;

use super::content::{Step, Worksheet};
use super::document::{Format, Front};
use super::math::Math;
use super::mathml;
use super::view::{Routes, View};
use crate::advice::SheetReport;
use crate::case::Case;
use crate::components::core::methods::{BY_LMTD, BY_NTU};
use crate::testing::{case, reference};

fn sheet(case: &Case, view: View) -> Worksheet {
    Worksheet::new(&SheetReport::new(case), 0, &view)
}

fn course(id: &str) -> Case {
    reference("course").into_iter().find(|line| line.0 == id).unwrap().1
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
