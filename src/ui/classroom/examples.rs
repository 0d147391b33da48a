//! The gallery, the guide, and the card that goes with an open example.

use crate::advice::Report;
use crate::case::Case;
use crate::charts::hardware::tube_sheet;
use crate::charts::{Subject, diagram};
use crate::classroom::examples::{Example, trial_and_error};
use crate::classroom::{examples, guide, statement};
use crate::components::{COLD, CORE};
use crate::text::escape;
use crate::ui::frame::dialog::modal;
use crate::ui::shared::parts::{entry, fold, link_to, markup, table};
use crate::ui::shared::reactive::{Derived, Mutable};
use crate::ui::shared::state::{Panel, State};
use crate::ui::shared::tag::{Tag, tag};
use crate::units;
use crate::units::Kind;
use leptos::prelude::untrack;

fn gallery() -> String {
    let topic = |examples: &[Example]| {
        let entry = |example: &Example| {
            let case = example.case();
            format!(
                "<li>{}<p>{}</p></li>",
                link_to(&case, &case.title),
                escape(&statement::of(&case))
            )
        };
        format!(
            "<h3>{}</h3><ul>{}</ul>",
            examples[0].topic,
            examples.iter().map(entry).collect::<String>()
        )
    };
    examples::all().chunk_by(|a, b| a.topic == b.topic).map(topic).collect()
}

fn picture(report: &Report) -> String {
    let sheet =
        report.solutions.first().and_then(|solution| tube_sheet(&report.problem, &solution.values));
    sheet.unwrap_or_else(|| {
        format!(r#"<div class="diagram">{}</div>"#, diagram(&Subject::new(report, 0)))
    })
}

pub fn gallery_dialog(state: State) -> Tag {
    modal(state, Panel::Examples, "Examples", |_| vec![markup("gallery", gallery)])
}

pub fn guide_dialog(state: State) -> Tag {
    modal(state, Panel::Guide, "Guide", |_| {
        vec![markup("guide", || [guide::USING_THE_PAGE, &guide::html(picture)].concat())]
    })
}

fn trials(state: State) -> Vec<Tag> {
    let guess = Mutable::new("378 K".to_owned());
    let outcome = move || {
        let Ok(first) = units::read(&guess.get(), Kind::Temperature) else {
            return "<p>Type a temperature with its unit, such as 378 K.</p>".into();
        };
        let solved = state.with_solution(|report, solution| {
            let (trials, show) =
                (trial_and_error(&solution.values, first.si), |q, si| report.problem.show(q, si));
            let rows = trials.iter().zip(1..).map(|([outlet, duty], round): (_, u32)| {
                vec![round.to_string(), show(COLD.outlet, *outlet), show(CORE.duty, *duty)]
            });
            let end = if trials.len() < 10 {
                "The last guess is past the other inlet, so there is no log-mean to go on with."
            } else {
                "Ten rounds are shown."
            };
            let direct = [COLD.outlet, CORE.duty]
                .map(|q| solution.values.get(q).map(|si| show(q, si)).unwrap_or_default());
            format!(
                "{}<p>{end} <b>ε-NTU gives {} and {} directly.</b></p>",
                table(&["Round", "Cold outlet", "Duty"], &rows.collect::<Vec<_>>()),
                direct[0],
                direct[1]
            )
        });
        solved.unwrap_or_default()
    };
    let task = "Try LMTD: guess the cold outlet, find the log-mean, and take the duty that it \
                gives for the next guess.";
    vec![
        tag("<p>").text(task),
        entry(
            "first_guess",
            "First guess of the cold outlet",
            move || guess.get(),
            move |text| guess.set(text),
        ),
        markup("trials", outcome),
    ]
}

/// The statement of the problem. What an example says of its own numbers goes once they change.
pub fn card(state: State) -> Tag {
    let text = Derived::steady(move || {
        state.with_case(|case| match examples::source_of(case) {
            _ if statement::follows_givens(case) => statement::of(case),
            // It was stored with its numbers written out.
            Some(example) if example.is_still(case) => statement::filled(example.statement(), case),
            _ => String::new(),
        })
    });
    let example = move |fits: fn(&Example, &Case) -> bool| {
        Derived::compared(move |_| {
            state.with_case(|case| {
                examples::source_of(case)
                    .filter(|each| fits(each, case))
                    .map(|each| each.id.as_str())
            })
        })
    };
    let (unchanged, still) = (example(Example::is_unchanged_in), example(Example::is_still));
    let mistake = move || {
        let text = unchanged.get().and_then(|id| examples::find(id)?.mistake_and_cost());
        Vec::from_iter(text.map(|text| fold("A common mistake").child(tag("<p>").text(&text))))
    };
    let trials = move || match still.get().and_then(examples::find) {
        Some(example) if example.shows_trial_and_error => {
            vec![fold("Try it by LMTD instead").children(untrack(|| trials(state)))]
        }
        _ => Vec::new(),
    };
    tag(r#"<section class="example" aria-label="The problem">"#)
        .hidden(move || text.with(String::is_empty))
        .child(tag(r#"<p class="statement">"#).live_text(move || text.get()))
        .live(mistake)
        .live(trials)
}
