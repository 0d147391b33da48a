//! An exercise as a student meets it: the question, its givens, the answer boxes and the hints.

use super::check;
use crate::classroom::exercise::{may_reveal, questions};
use crate::classroom::marking::{Marking, Verdict};
use crate::homework::question_html;
use crate::text::{escape, listed};
use crate::ui::answer::worksheet::{reveal, worked};
use crate::ui::shared::parts::{button, div, markup};
use crate::ui::shared::reactive::{Derived, Mutable, effect};
use crate::ui::shared::state::State;
use crate::ui::shared::tag::{Tag, tag};
use crate::worksheet::html::MATHML;
use crate::worksheet::mathml;

fn question(state: State) -> String {
    let report = state.sheet.get();
    state.with_case(|case| {
        let find = listed(questions(case, &report).into_iter().map(|named| named.name), "and");
        format!(
            r#"{}<p class="task">Find {}.</p>"#,
            question_html(MATHML, case, &report),
            escape(&find)
        )
    })
}

/// The labels of what the student has entered rightly.
fn found_rightly(state: State, marking: &Marking) -> Vec<&'static str> {
    let report = state.sheet.get();
    let right = marking.marks.iter().filter(|mark| mark.1.verdict == Verdict::Right);
    right
        .filter_map(|mark| Some(report.sheet.resolve(mark.0).ok()?.quantity.variable()?.label()))
        .collect()
}

/// Each step that the student has yet to do gives two hints: its idea, and then its formula.
fn hint(state: State, right: &[&str], taken: usize) -> Option<String> {
    let number = taken.checked_sub(1)?;
    let mut steps: Vec<_> =
        worked(state, false).steps.into_iter().skip(state.revealed.get()).collect();
    steps.retain(|step| !right.contains(&step.title.as_str()));
    let Some(step) = steps.get(number / 2) else { return Some("There are no more hints.".into()) };
    // Further sides of the equation hold the numbers.
    let formula = step.lines.last().filter(|line| number % 2 == 1 && line.len() > 2);
    let formula = formula
        .map(|line| format!(r#"<span class="equation">{}</span>"#, mathml::line(&line[..2])));
    let (title, reason) = (escape(&step.title), mathml::sentence(&step.reason));
    Some(format!("<b>Next: {title}.</b> {reason}{}", formula.unwrap_or_default()))
}

pub fn card(state: State) -> Tag {
    let taken = Mutable::new(0);
    let marking = check::marking(state);
    let right = Derived::compared(move |_| found_rightly(state, &marking.shared()));
    // The hints start again from wherever the student has got to.
    effect(move || {
        _ = (state.opened.get(), state.revealed.get(), right.shared());
        taken.set(0);
    });
    let hint = Derived::compared(move |_| hint(state, &right.shared(), taken.get()));
    let hint = tag(r#"<p class="message hint" role="status">"#)
        .hidden(move || hint.with(Option::is_none))
        .live_html(move || hint.get().unwrap_or_default());
    let progress = move || match state.revealed.get() {
        0 | usize::MAX => String::new(),
        1 => "Step 1 is shown below.".into(),
        shown => format!("Steps 1 to {shown} are shown below."),
    };
    let is_withheld = move || !state.with_case(may_reveal);
    let actions = div("actions").children([
        button("Take a hint", move || taken.update(|taken| *taken += 1)),
        button("Reveal a step", move || reveal(state)).hidden(is_withheld),
        button("Show the whole solution", move || state.revealed.set(usize::MAX))
            .hidden(is_withheld),
        tag(r#"<small role="status">"#).live_text(progress),
    ]);
    let [answers, on_the_way] = check::boxes(state, marking);
    tag(r#"<section class="question check" aria-labelledby="question-heading">"#).children([
        tag(r#"<h2 id="question-heading">"#).live_text(move || {
            state.with_case(|case| {
                if case.title.trim().is_empty() { "Exercise".into() } else { case.title.clone() }
            })
        }),
        markup("sections", move || question(state)),
        answers,
        div("reveal").hidden(move || !state.hidden.get()).children([actions, hint]),
        on_the_way,
    ])
}
