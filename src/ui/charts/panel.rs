//! The charts of the open case: one on screen, and all of them on paper.

use std::rc::Rc;

use leptos::prelude::{untrack, window};

use super::canvas::canvas;
use crate::case::Case;
use crate::charts::{Chart, Plot, Point, Scene};
use crate::ui::shared::browser;
use crate::ui::shared::parts::{div, toggle};
use crate::ui::shared::reactive::{Derived, Mutable};
use crate::ui::shared::state::State;
use crate::ui::shared::tag::{Tag, tag};

/// The size of a chart on paper, in CSS pixels.
const PRINTED: Point = [440.0, 350.0];

pub fn for_paper(plot: &Plot) -> String {
    Scene::new(plot, PRINTED).to_svg(&plot.text_alternative())
}

/// Holds markup that is made only when the page is printed.
pub fn printed(class: &str, html: Rc<dyn Fn() -> String>) -> Tag {
    let (holder, printing) = (div(class), browser::media("print"));
    let (own, again) = (holder.clone(), html.clone());
    // Printing does not wait for the next render, so it is written straight into the page.
    browser::listen(&window(), "beforeprint", move || own.set_inner_html(&again()));
    holder.follow(move |holder| {
        if printing.get() {
            holder.set_inner_html(&html());
        }
    })
}

pub fn printed_charts(state: State) -> Tag {
    let all = move || {
        let (subject, is_design) =
            (state.subject.shared(), untrack(|| state.with_case(Case::is_design)));
        let charts = Chart::all(&subject).into_iter().filter(|_| !is_design);
        charts.filter_map(|chart| chart.plot(&subject).ok()).map(|plot| for_paper(&plot)).collect()
    };
    printed("printed-charts", Rc::new(all))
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
