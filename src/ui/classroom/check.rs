//! Check my work: the student's own values, and their marks.

use crate::advice::Report;
use crate::classroom::exercise::asked;
use crate::classroom::marking::{Marking, Verdict, mark, order_of};
use crate::components::CORE;
use crate::engine::{Var, leading_to};
use crate::equipment::all_variables;
use crate::sheet::Solution;
use crate::ui::shared::browser;
use crate::ui::shared::parts::{div, fold, help, symbol, with_unit};
use crate::ui::shared::reactive::{Derived, Mutable};
use crate::ui::shared::state::State;
use crate::ui::shared::tag::{Tag, tag};
use crate::units::number_part;

/// The quantities on the way to `wanted`, in the order that they are found.
pub fn steps_to(solution: &Solution, wanted: &[Var]) -> Vec<Var> {
    let mut steps = order_of(&leading_to(&solution.steps, wanted.iter().copied().collect()));
    steps.retain(|&q| solution.values.get(q).is_some());
    steps
}

fn row(state: State, marking: Derived<Marking>, q: Var) -> Tag {
    let (key, draft) = (q.key(), Mutable::new(String::new()));
    let unit = move || state.units.get().usual(q.kind());
    let text = move || {
        let stored = state.with_case(|case| case.answers.get(key).cloned().unwrap_or_default());
        [draft.get(), number_part(&stored).unwrap_or_default().into()]
            .into_iter()
            .find(|text| with_unit(text, unit()) == stored)
            .unwrap_or(stored)
    };
    let on_input = move |event: &web_sys::Event| {
        let typed = browser::typed(event);
        let stored = with_unit(&typed, unit());
        state.type_in(&format!("answers.{key}"), |case| {
            _ = if typed.is_empty() {
                case.answers.remove(key)
            } else {
                case.answers.insert(key.into(), stored)
            }
        });
        draft.set(typed);
    };
    let outcome = move || {
        let marking = marking.shared();
        let refusal = marking
            .messages
            .iter()
            .find(|message| message.keys[0].strip_prefix("answers.") == Some(key))
            .map(|message| ("unread", message.text.clone()));
        let marked = marking.marks.get(key).map(|mark| {
            let class = match mark.verdict {
                Verdict::Right => "right",
                Verdict::Wrong if !mark.credited => "wrong",
                _ => "close",
            };
            (
                class,
                format!(
                    "{}{}",
                    mark.text,
                    if mark.first && marking.marks.len() > 1 {
                        " This is the first step that went wrong."
                    } else {
                        ""
                    }
                ),
            )
        });
        let said = |(class, text): (_, String)| {
            format!(r#"<p class="{class}">{}</p>"#, crate::text::escape(&text))
        };
        marked.or(refusal).map(said).unwrap_or_default()
    };
    let name = format!("answers.{key}");
    let label = tag("<label>")
        .attr("for", &name)
        .text(q.label())
        .text(" ")
        .child(tag(r#"<span aria-hidden="true">"#).html(&symbol(q)));
    let input = tag(r#"<input autocomplete="off" spellcheck="false">"#)
        .attr("id", &name)
        .attr("name", &name)
        .live_value(text)
        .on("input", on_input)
        .on("keydown", move |event| {
            if browser::key(event) == "Enter" {
                state.finish_typing();
            }
        });
    div("own").children([
        label,
        tag(r#"<span class="entry">"#)
            .children([input, tag("<small>").live_text(move || unit().into())]),
        tag(r#"<div role="status">"#).live_html(outcome),
    ])
}

pub fn panel(state: State) -> Tag {
    let work = Derived::compared(move |_| {
        let mut case = state.substance.get();
        case.answers = state.with_case(|case| case.answers.clone());
        case
    });
    let marking = Derived::compared(move |before: Option<&Marking>| match before {
        Some(before) if state.is_typing() => before.clone(),
        _ => state.report.with(|report| work.with(|case| mark(case, report))),
    });
    // The answers asked for, and then the steps on the way to them.
    let lists = Derived::compared(move |_| {
        let lists = |report: &Report, solution: &Solution| {
            let wanted = Some(state.with_case(asked))
                .filter(|asked| !asked.is_empty())
                .unwrap_or_else(|| solution.answers());
            let mut steps = steps_to(solution, &wanted);
            steps.extend(
                [CORE.lmtd, CORE.f, CORE.effectiveness, CORE.ntu, CORE.cr].into_iter().filter(
                    |&q| solution.values.get(q).is_some() && report.problem.given.get(q).is_none(),
                ),
            );
            let typed = state.with_case(|case| {
                all_variables()
                    .iter()
                    .copied()
                    .filter(|q| case.answers.contains_key(q.key()))
                    .collect::<Vec<_>>()
            });
            let mut others = Vec::new();
            for q in steps.into_iter().chain(typed) {
                others.extend((!wanted.contains(&q) && !others.contains(&q)).then_some(q));
            }
            [wanted, others]
        };
        state.with_any_solution(lists).unwrap_or_default()
    });
    let rows = move |part: usize| {
        move || lists.shared()[part].iter().map(|&q| row(state, marking, q)).collect()
    };
    let is_wanted = Derived::compared(move |_| {
        state.with_case(|case| case.exercise.is_some() || !case.answers.is_empty())
    });
    let title = move || {
        let is_exercise = state.with_case(|case| case.exercise.is_some());
        if is_exercise { "Your answers" } else { "Check my work" }.into()
    };
    tag(r#"<details class="check">"#)
        .hidden(move || lists.shared()[0].is_empty())
        .follow(move |details| {
            if is_wanted.get() {
                _ = details.set_attribute("open", "");
            }
        })
        .child(tag("<summary>").live_text(title))
        .child(help(
            "Type your own values, in any units. If one is wrong, the page looks for the slip.",
        ))
        .live(rows(0))
        .child(fold("Steps on the way").live(rows(1)))
}
