//! The problems of a set as one student gets them.

use crate::advice::SheetReport;
use crate::case::Case;
use crate::case::set::student_key;
use crate::classroom::exercise::variant;
use crate::classroom::setting::settings;
use crate::classroom::statement;
use crate::numeric::lasting_hash;
use crate::worksheet::Worksheet;
use crate::worksheet::html::{self, Notation};

/// A number is the variant of that number. Anything else picks one above a million.
pub fn variant_number(student: &str) -> u32 {
    let key = student_key(student);
    key.parse().unwrap_or_else(|_| 1_000_000 + (lasting_hash(&mut key.bytes()) % 9_000_000) as u32)
}

/// A problem of `set` as an exercise, with this student's numbers if it has any that can vary.
pub fn assigned(set: &Case, problem: &Case, student: &str) -> Case {
    let varies = set.varies() && !student_key(student).is_empty();
    let own = varies.then(|| variant(problem, variant_number(student))).flatten();
    let mut case = own.unwrap_or_else(|| problem.clone()).titled(problem.lasting_name());
    let exercise = case.exercise.get_or_insert_default();
    exercise.other.insert("reveal".into(), set.is_on("reveal", false).into());
    case
}

/// A number that stands for what a set asks. Its wording can change and leave this the same.
pub fn fingerprint(set: &Case) -> u32 {
    let mut text = set.varies().to_string();
    for problem in set.problems().unwrap_or_default() {
        let (own, asked) = (problem.substance(), problem.exercise.map(|exercise| exercise.ask));
        text += &serde_json::to_string(&(own.kind, own.options, own.given, own.other, asked))
            .unwrap_or_default();
    }
    (lasting_hash(&mut text.bytes()) >> 40) as u32
}

/// The story, the choices and the givens, without what is asked.
pub fn question_html(notation: Notation, case: &Case, report: &SheetReport) -> String {
    let paragraph = |class: &str, text: String| match text.as_str() {
        "" => text,
        _ => format!(r#"<p class="{class}">{}</p>"#, (notation.words)(&text)),
    };
    let givens = html::render_in(notation, &Worksheet::unsolved(report)).before.concat();
    paragraph("statement", statement::of(case))
        + &paragraph("setting", settings(&report.sheet).join("\n"))
        + &givens
}
