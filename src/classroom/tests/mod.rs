mod marking;

use super::marking::Marking;
use super::sheet_marking::mark_sheet;
use super::{examples, exercise, guide};
use crate::advice::{SheetReport, Status, analyse};
use crate::case::Case;
use crate::engine::{Role, Values};
use crate::equipment::all_variables;
use crate::homework::{Papers, Printing};
use crate::study::Job;
use crate::testing::reference;

fn course(id: &str) -> Case {
    reference("course")
        .into_iter()
        .chain(reference("geometry"))
        .find(|line| line.0 == id)
        .unwrap()
        .1
}

fn marked(case: &Case, answers: &[(&str, &str)]) -> Marking {
    let mut case = case.clone();
    case.answers = answers.iter().map(|&(key, text)| (key.into(), text.into())).collect();
    mark_sheet(&case, &SheetReport::new(&case))
}

fn values(case: &Case) -> Option<Values> {
    Some(analyse(case).solutions.first()?.values.clone())
}

#[test]
fn the_gallery_holds_every_worked_problem_and_its_slip() {
    let examples = examples::all();
    let text = [
        include_str!("../../../tests/reference/course.jsonl"),
        include_str!("../../../tests/reference/geometry.jsonl"),
    ]
    .concat();
    for line in text
        .lines()
        .map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap())
        .filter(|line| line["source"] != "CoolProp")
    {
        let case = Case::from_value(line["case"].clone()).unwrap();
        let holds = |each: &&examples::Example| {
            let parts = crate::sheet::Sheet::read(&each.case()).parts;
            let arrangement =
                |case: &Case| crate::components::Options::read(&case.options).0.arrangement;
            parts.iter().any(|part| {
                part.entries.given == case.given && arrangement(&part.entries) == arrangement(&case)
            })
        };
        let example = examples.iter().find(holds).unwrap_or_else(|| panic!("{}", line["id"]));
        assert_eq!(
            example.mistake_and_cost().is_some(),
            line["slip"].is_string(),
            "{}",
            line["id"]
        );
        assert!(
            analyse(&example.case()).status == Status::Ok && example.case().notes.contains("Find")
        );
    }
}

#[test]
fn plain_trial_and_error_swings() {
    let trials =
        examples::trial_and_error(&values(&course("oil-heats-water-rating")).unwrap(), 378.0);
    assert_eq!(
        trials.iter().map(|trial| (trial[1] / 1e3).round()).collect::<Vec<_>>(),
        [195.0, 74.0, 246.0]
    );
}

#[test]
fn every_example_has_feasible_variants() {
    for example in examples::all() {
        let variants: Vec<_> = (1..=6)
            .map(|seed| {
                exercise::variant(&example.case(), seed)
                    .unwrap_or_else(|| panic!("{} {seed}", example.id))
            })
            .collect();
        assert!(
            variants.iter().all(|variant| analyse(variant).status == Status::Ok
                && variant.given != example.case().given),
            "{}",
            example.id
        );
    }
}

/// Teachers hold printed keys for these numbers. If this fails, mend the code and never the
/// snapshot.
#[test]
fn a_seed_gives_the_same_numbers_for_ever() {
    let lines = examples::all().iter().flat_map(|example| {
        [1, 2026].map(|seed| {
            format!(
                "{} {seed}: {}",
                example.id,
                exercise::variant(&example.case(), seed)
                    .unwrap()
                    .given
                    .into_values()
                    .collect::<Vec<_>>()
                    .join(" | ")
            )
        })
    });
    insta::assert_snapshot!(lines.collect::<Vec<_>>().join("\n"));
}

#[test]
fn every_field_and_every_lesson_is_complete() {
    assert!(all_variables().iter().all(|&q| q.help().is_empty() != (q.role() == Role::Input)));
    let html = format!(
        "<div>{}</div>",
        guide::html(|report| format!("<svg><!--{}--></svg>", report.status.name()))
    );
    for lesson in roxmltree::Document::parse(&html).unwrap().root_element().children() {
        assert!(lesson.descendants().any(|node| node.is_comment() && node.text() == Some("ok")));
        assert_eq!(
            lesson
                .descendants()
                .filter(|node| node.is_text() && node.text().unwrap().starts_with("Yes"))
                .count(),
            1
        );
    }
}

#[test]
fn the_worksheet_of_every_example_reads_as_it_should() {
    use crate::worksheet::document::{Format, Front};
    use crate::worksheet::{View, Worksheet};
    for example in super::examples::all() {
        let (case, report) = (example.case(), SheetReport::new(&example.case()));
        let sheet = Worksheet::new(&report, 0, &View::default());
        let warnings = report.messages(0).into_iter().map(|message| message.in_full()).collect();
        let front = Front { title: &case.title, notes: "", warnings };
        insta::assert_snapshot!(example.id.clone(), Format::Markdown.render(&front, &sheet));
    }
}

#[test]
fn a_variant_keeps_its_formulas_and_varies_each_part() {
    let sheet = examples::find("run-around").unwrap().case();
    let variant = exercise::variant(&sheet, 3).unwrap();
    assert_eq!(variant.entered('b', "hot.inlet"), sheet.entered('b', "hot.inlet"));
    assert_ne!(variant.entered('b', "cold.capacity"), sheet.entered('b', "cold.capacity"));
    let mut set = Case::blank_set();
    set.change_problems(|problems| problems.push(sheet));
    let printing = Printing { students: vec!["3".into()], has_steps: false, code: |_| None };
    let printed = Papers::new(&set, printing).finished().html();
    assert!(printed.contains("(b) Cold capacity rate") && printed.contains("the duty in (b)"));
}

#[test]
fn a_statement_follows_its_givens_into_a_variant() {
    use super::statement;
    for example in examples::all() {
        let text = statement::of(&example.case());
        assert!(text.contains("Find") && !text.contains(['{', '?']), "{text}");
    }
    let mut heater = examples::find("alcohol-heater-2-8").unwrap().case();
    let varied = super::exercise::variant(&heater, 7).unwrap();
    let flow = varied.typed("cold.flow").replace(' ', "\u{a0}");
    assert!(statement::of(&varied).contains(&format!("heats {flow} of")), "{flow}");
    assert_eq!(statement::filled("{U} {x} {{area}", &heater), "950\u{a0}W/(m²·K) {x} {?");
    heater.given.insert("area".into(), "9 m2".into());
    assert_eq!(statement::of(&heater), "");
}

#[test]
fn a_setting_is_in_the_words_of_the_form() {
    let sheet = SheetReport::new(&examples::find("kern-11-1").unwrap().case()).sheet;
    let setting = super::setting::settings(&sheet).concat();
    assert!(setting.contains("90° square") && setting.contains("Sieder-Tate"), "{setting}");
    assert!(!setting.contains("sieder"), "{setting}");
}

#[test]
fn a_statement_fills_in_what_a_part_takes_from_one_that_it_is_like() {
    let case = crate::testing::case("U=5; area=7; b.like=a; b.area=; c.like=b");
    assert_eq!(super::statement::filled("{c.U} {c.area} {d.U}", &case), "5 ? {d.U}");
}
