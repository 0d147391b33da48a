//! The charts of the open case: one on screen, and all of them on paper.

use std::rc::Rc;

use leptos::html;
use leptos::prelude::*;

use crate::case::Case;
use crate::charts::Chart;
use crate::charts::Point;
use crate::charts::Scene;
use crate::charts::Subject;
use super::canvas::canvas;
use crate::ui::shared::browser;
use crate::ui::shared::parts::Derived;
use crate::ui::shared::parts::toggle;
use crate::ui::shared::state::State;

/// The size of a chart on paper, in CSS pixels.
const PRINTED: Point = [440.0, 350.0];

fn for_paper(subject: &Subject) -> String {
    let plots = Chart::all(subject).into_iter().filter_map(|chart| chart.plot(subject).ok());
    plots.map(|plot| Scene::new(&plot, PRINTED).to_svg(&plot.text_alternative())).collect()
}

/// Every chart, drawn only when the page is printed.
#[component]
pub fn PrintedCharts() -> impl IntoView {
    let (state, holder) = (State::get(), NodeRef::<html::Div>::new());
    // Printing does not wait for the next render, so the charts are written straight into the page.
    let fill = move || {
        if let Some(holder) = holder.get_untracked() {
            let is_design = untrack(|| state.with_case(Case::is_design));
            holder.set_inner_html(&if is_design {
                String::new()
            } else {
                state.subject.with(for_paper)
            });
        }
    };
    browser::listen(&window(), "beforeprint", fill);
    let printing = browser::media("print");
    Effect::new(move || {
        if printing.get() {
            fill();
        }
    });
    view! { <div class="printed-charts" node_ref=holder></div> }
}

#[component]
pub fn Charts() -> impl IntoView {
    let (state, picked) = (State::get(), RwSignal::new(None));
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
    let tabs = move || offered.get().into_iter().map(tab).collect_view();
    let plot =
        Derived::new(move || state.subject.with(|subject| chart.get().plot(subject).map(Rc::new)));
    view! { <section aria-label="Charts" class="case-charts">{canvas(plot, tabs.into_any())}</section> }
}
