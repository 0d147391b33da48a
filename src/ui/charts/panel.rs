//! The charts of the open case: one on screen, and all of them on paper.

use std::rc::Rc;

use leptos::prelude::{untrack, window};

use super::canvas::canvas;
use crate::case::Case;
use crate::charts::{Chart, Point, Scene, Subject};
use crate::ui::shared::browser;
use crate::ui::shared::parts::{div, toggle};
use crate::ui::shared::reactive::{Derived, Mutable};
use crate::ui::shared::state::State;
use crate::ui::shared::tag::{Tag, tag};

/// The size of a chart on paper, in CSS pixels.
const PRINTED: Point = [440.0, 350.0];

fn for_paper(subject: &Subject) -> String {
    let plots = Chart::all(subject).into_iter().filter_map(|chart| chart.plot(subject).ok());
    plots.map(|plot| Scene::new(&plot, PRINTED).to_svg(&plot.text_alternative())).collect()
}

/// Every chart, drawn only when the page is printed.
pub fn printed_charts(state: State) -> Tag {
    // Printing does not wait for the next render, so the charts are written straight into the page.
    let fill = move |holder: &Tag| {
        let is_design = untrack(|| state.with_case(Case::is_design));
        holder.set_inner_html(&if is_design {
            String::new()
        } else {
            state.subject.with(for_paper)
        });
    };
    let (holder, printing) = (div("printed-charts"), browser::media("print"));
    let own = holder.clone();
    browser::listen(&window(), "beforeprint", move || fill(&own));
    holder.follow(move |holder| {
        if printing.get() {
            fill(holder);
        }
    })
}

pub fn charts(state: State) -> Tag {
    let picked = Mutable::new(None);
    let offered = Derived::compared(move |_| state.subject.with(Chart::all));
    let chart = Derived::compared(move |_| {
        picked
            .get()
            .filter(|chart| offered.get().contains(chart))
            .unwrap_or_else(|| state.subject.with(Chart::best))
    });
    let tab = move |each: Chart| {
        toggle(each.name(), move || chart.get() == each, move || picked.set(Some(each)))
    };
    let tabs = move || offered.get().into_iter().map(tab).collect();
    let plot =
        Derived::new(move || state.subject.with(|subject| chart.get().plot(subject).map(Rc::new)));
    tag(r#"<section aria-label="Charts" class="case-charts">"#).child(canvas(
        state,
        plot,
        Box::new(tabs),
    ))
}
