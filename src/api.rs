//! The result of a case as JSON, with its marks, its sweep or its designs.

use serde_json::to_string as json;

use crate::advice::{Report, Status, analyse};
use crate::case::Case;
use crate::classroom::marking::mark;
use crate::sheet::Solution;
use crate::study::sweep::{Request, Sweep};
use crate::study::{Job, design};

pub fn result(case: &Case) -> String {
    let mut report = analyse(case);
    let mut fields = Vec::new();
    if !case.answers.is_empty() {
        let marking = mark(case, &report);
        report.add_messages(marking.messages, Status::Invalid);
        fields.push(("marks", json(&marking.marks)));
    }
    if let Some(request) =
        case.other.get("sweep").filter(|sweep| !sweep.is_null() && report.status != Status::Invalid)
    {
        let usual = report.solutions.first().map(Solution::answers);
        match Request::read(case, request, &usual.unwrap_or_default()) {
            Ok(request) => {
                let sweep = Sweep::new(request).finished();
                fields.extend([("sweep", columns(&sweep)), ("gaps", json(&sweep.gaps))]);
                report.add_messages(sweep.messages, Status::Invalid);
            }
            Err(error) => report.add_messages(vec![error], Status::Invalid),
        }
    }
    if case.is_design() {
        let search = design::Search::new(case, &report, 0).map(Job::finished);
        let cases: Vec<_> = search
            .iter()
            .flat_map(|search| &search.designs)
            .map(|design| design.case.to_json())
            .collect();
        let searched = search.as_ref().map_or(0, design::Search::searched);
        fields.extend([
            ("searched", Ok(searched.to_string())),
            ("designs", Ok(format!("[{}]", cases.join(",")))),
        ]);
        report.add_messages(
            search.map(|search| search.messages).unwrap_or_default(),
            Status::Impossible,
        );
    }
    joined(Report::to_json(&report), fields)
}

fn columns(sweep: &Sweep) -> serde_json::Result<String> {
    let column = |i: usize| json(&sweep.rows().map(|row| row[i]).collect::<Vec<_>>());
    Ok(joined(
        "{}".into(),
        sweep.columns.iter().enumerate().map(|(i, q)| (q.key(), column(i))).collect(),
    ))
}

/// Adds fields, each already written as JSON, to the text of an object.
fn joined(mut object: String, fields: Vec<(&str, serde_json::Result<String>)>) -> String {
    object.pop();
    for (key, value) in fields {
        object.extend([
            if object.len() > 1 { ",\"" } else { "\"" },
            key,
            "\":",
            value.as_deref().unwrap_or("null"),
        ]);
    }
    object + "}"
}
