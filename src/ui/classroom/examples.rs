//! The gallery, the guide, and the card that goes with an open example.

use leptos::prelude::*;

use crate::advice::Report;
use crate::advice::analyse;
use crate::charts::Subject;
use crate::charts::diagram;
use crate::charts::hardware::tube_sheet;
use crate::classroom::examples;
use crate::classroom::examples::Example;
use crate::classroom::examples::trial_and_error;
use crate::classroom::guide;
use crate::components::COLD;
use crate::components::CORE;
use crate::components::Options;
use crate::engine::Var;
use crate::text::capitalised;
use crate::text::escape;
use crate::ui::frame::dialog::Dialog;
use crate::ui::shared::parts::Derived;
use crate::ui::shared::parts::entry;
use crate::ui::shared::parts::link_to;
use crate::ui::shared::parts::markup;
use crate::ui::shared::parts::table;
use crate::ui::shared::state::Panel;
use crate::ui::shared::state::State;
use crate::units;
use crate::units::Kind;

fn gallery() -> String {
    let topic = |examples: &[Example]| {
        let entry = |example: &Example| {
            let case = example.case();
            format!("<li>{}<p>{}</p></li>", link_to(&case, &case.title), escape(&case.notes))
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

#[component]
pub fn Library() -> impl IntoView {
    view! {
        <Dialog panel=Panel::Examples title="Examples">{markup("gallery", gallery)}</Dialog>
        <Dialog panel=Panel::Guide title="Guide">{markup("guide", || guide::html(picture))}</Dialog>
    }
}

fn comparison(state: State, example: &Example) -> String {
    let row = |options: &serde_json::Map<_, _>| {
        let mut case = state.named(state.substance.get());
        case.options.retain(|key, _| key == "units");
        case.options.extend(options.clone());
        let (report, arrangement) = (analyse(&case), Options::read(options).0.arrangement);
        let exact =
            if arrangement.shell().is_some_and(|shell| shell.exact) { ", exact" } else { "" };
        let name = link_to(&case, &(capitalised(&arrangement.name()) + exact));
        let shown = |q: Var| {
            report
                .solutions
                .first()
                .and_then(|solution| solution.values.get(q))
                .map_or(report.status.name().replace("ok", "?"), |si| report.problem.show(q, si))
        };
        vec![name, shown(CORE.f), shown(CORE.mean_difference)]
    };
    table(
        &["Arrangement", "F", "True mean difference"],
        &example.compare.iter().map(row).collect::<Vec<_>>(),
    )
}

fn trials(state: State) -> AnyView {
    let guess = RwSignal::new("378 K".to_owned());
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
    view! {
        <p>"Try LMTD: guess the cold outlet, find the log-mean, and take the duty that it gives for the next guess."</p>
        {entry("first_guess", "First guess of the cold outlet", "text", Box::new(String::new), Box::new(move || guess.get()), Box::new(move |text| guess.set(text)))}
        {markup("trials", outcome)}
    }.into_any()
}

#[component]
pub fn ExampleCard() -> impl IntoView {
    let state = State::get();
    let id = Derived::compared(move |_| state.with_case(|case| case.other.get("example").cloned()));
    move || {
        let example = examples::find(id.get()?.as_str()?)?;
        let mistake = example
            .mistake_and_cost()
            .map(|text| view! { <p class="message warning"><b>"A common mistake: "</b>{text}</p> });
        let (statement, trials) =
            (example.case().notes, example.shows_trial_and_error.then(|| trials(state)));
        let compared = (!example.compare.is_empty())
            .then(|| markup("compared", move || comparison(state, &example)));
        Some(view! { <section class="example" aria-label="About this example"><p>{statement}</p>{mistake}{compared}{trials}</section> }.into_any())
    }
}
