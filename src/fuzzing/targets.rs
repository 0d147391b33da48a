//! One function for each kind of input, which panics if the product mishandles it.

use super::laws::{assert_finite, lawful};
use super::random_case::case_from;
use crate::arrangements::Side;
use crate::case::parts::Request;
use crate::case::{Case, link};
use crate::charts::hardware::{resistance_bar, tube_sheet};
use crate::charts::{Chart, Scene, Subject, diagram, network};
use crate::classroom::examples;
use crate::components::Level;
use crate::homework::{Class, HandIn, Papers, Printing, Quiz};
use crate::lab::{self, import};
use crate::study::{Job, results_csv};
use crate::units::{self, Kind, Units};
use crate::worksheet::document::Format;
use crate::worksheet::{Worksheet, html};

pub fn value(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    assert!(units::number_part(&text).is_none_or(|number| text.contains(number)));
    for &kind in Kind::ALL {
        match units::read(&text, kind) {
            Ok(reading) => assert!(reading.si.is_finite() && reading.unit.factor > 0.0),
            Err(error) => assert!(!error.to_string().is_empty()),
        }
    }
}

pub fn case(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let result: serde_json::Value = serde_json::from_str(&crate::solve(&text)).unwrap();
    assert!(result["values"].as_object().unwrap().values().all(serde_json::Value::is_number));
    if let Ok(case) = Case::from_json(&text) {
        lawful(&case);
        assert_eq!(link::read(&link::write(&case)), Some(Ok(case)));
    }
}

pub fn link(bytes: &[u8]) {
    if let Some(Ok(case)) = link::read(&String::from_utf8_lossy(bytes)) {
        assert_eq!(Case::from_json(&case.to_json()), Ok(case));
    }
}

pub fn table(bytes: &[u8]) {
    if let Ok((text, _)) = lab::text_of(bytes, &Case::default()) {
        report_on(&text);
    }
    if let Ok(found) = import("readings.csv", bytes, &Case::default()) {
        let exported = results_csv(&found.cases, Units::default());
        let mut reader = csv::ReaderBuilder::new().flexible(true).from_reader(exported.as_bytes());
        for row in reader.records().map(Result::unwrap) {
            assert!(
                row.iter()
                    .all(|cell| !cell.starts_with(['=', '+', '-', '@'])
                        || cell.parse::<f64>().is_ok())
            );
        }
    }
}

/// Writes and draws all that the page would for a table.
fn report_on(text: &str) {
    let mut case = Case::default();
    case.choose([("hot_fluid", "water".into()), ("cold_fluid", "water".into())]);
    case.table = Some(text.into());
    let Ok(runs) = lab::Runs::of(&case) else { return };
    let analysis =
        lab::Analysis::new(lab::Results::new(runs.into()).finished().into()).without(None);
    let mut shown = lab::report::Report::new(&analysis).render(Format::Markdown)
        + &lab::report::to_csv(&analysis);
    let groups =
        analysis.grouped_by(&analysis.groupings().pop().map(|last| last.0).unwrap_or_default());
    let mut plots = vec![crate::charts::lab::effectiveness(&analysis, &groups)];
    if let Ok(wilson) = lab::Wilson::new(&analysis, &groups, Side::Hot, 0.8) {
        plots.push(crate::charts::lab::scatter(
            &analysis,
            wilson.axes.each_ref(),
            &groups,
            &wilson.fits,
            true,
        ));
        shown += &wilson.findings.concat();
    }
    shown.extend(
        plots.into_iter().flatten().map(|plot| Scene::new(&plot, [600.0, 360.0]).to_svg("")),
    );
    assert_finite(&shown, &case);
}

/// Takes the bytes as a student's answer, their name, a hand-in and a problem's words.
pub fn homework(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let Some(mut problem) = examples::find("oil-cooler-find-U").map(|example| example.case())
    else {
        return;
    };
    (problem.title, problem.notes) =
        (text.chars().take(200).collect(), format!("{text} {{hot.inlet}}"));
    problem.other.clear();
    let mut set = Case::blank_set().titled(problem.title.clone());
    set.change_problems(|problems| problems.push(problem));
    set.other.insert("student".into(), text.clone().into());
    set.set_work_on(0, &[("U".into(), text.clone().into())].into());
    let own = HandIn::of(&set, 0);
    assert_eq!(HandIn::all_in(&own.code()), [Ok(own.clone())]);
    let found =
        HandIn::all_in(&text).into_iter().flatten().map(|other| HandIn { set: own.set, ..other });
    set.other
        .insert("hand_ins".into(), found.chain([own.clone()]).map(|each| each.code()).collect());
    assert!(Class::new(&set).is_some_and(|class| class.finished().to_csv().contains("total of")));
    let printing = Printing { students: vec![set.student()], has_steps: false, code: |_| None };
    assert!(!Papers::new(&set, printing).finished().html().contains("<script"));
    let xml = Quiz::new(&set, 1).finished().xml();
    assert!(
        xmlparser::Tokenizer::from(&xml[..]).all(|token| token.is_ok())
            && !xml.contains("&lt;script")
    );
}

/// Takes the text as the formula of a field and of a line, and as the unit of an answer.
pub fn formula(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let Some(mut case) = examples::find("less-water").map(|example| example.case()) else { return };
    let keys = ["cold.flow", "hot.inlet", "hot.outlet", "area"];
    case.enter('b', keys[bytes.len() % keys.len()], &format!("={text}"));
    case.set_line(1, &format!("own = {text}"));
    case.set_request(
        0,
        Request {
            key: "own".into(),
            unit: text.rsplit('[').next().unwrap_or_default().trim_end_matches(']').into(),
        },
    );
    show_all(&case);
    case.set_request(0, Request { key: "own".into(), unit: String::new() });
    show_all(&case);
}

/// Solves the case that the bytes stand for.
pub fn solver(bytes: &[u8]) {
    show_all(&case_from(bytes));
}

/// Draws and writes all that the page would.
fn show_all(case: &Case) {
    let whole = lawful(case);
    let report = &whole.outcome(0).parts[whole.sheet.parts.len() - 1].report;
    let subject = Subject::new(report, 0);
    let mut shown = diagram(&subject);
    for plot in Chart::all(&subject).into_iter().filter_map(|chart| chart.plot(&subject).ok()) {
        shown += &Scene::new(&plot, [600.0, 360.0]).to_svg(&plot.text_alternative());
    }
    for solution in &report.solutions {
        shown.extend(
            [resistance_bar, tube_sheet]
                .map(|draw| draw(&report.problem, &solution.values).unwrap_or_default()),
        );
    }
    for (picked, outcome) in whole.outcomes.iter().enumerate() {
        let mut hints = whole.messages(picked);
        hints.retain(|message| message.level == Level::Hint);
        assert_eq!(whole.hints(picked), hints, "{}", case.to_json());
        shown.extend(network(&whole.sheet, outcome, false));
        let written = html::render(&Worksheet::new(&whole, picked, &Default::default())).whole();
        assert!(!written.contains("<script"), "{}", case.to_json());
        shown += &written;
    }
    assert_finite(&shown, case);
}
