//! What stands under the answer, one at a time: the solution, the charts and the studies.

use std::rc::Rc;

use leptos::prelude::{document, untrack, window};

use super::answer::side_by_side::side_by_side;
use super::answer::{datasheet, hardware, worksheet};
use super::charts::panel::charts;
use super::classroom::check;
use super::explore::{compare, offer, sweep};
use super::lab;
use super::shared::browser;
use super::shared::parts::{div, toggle};
use super::shared::reactive::{Derived, Mutable, effect};
use super::shared::state::State;
use super::shared::tag::{Tag, tag};
use crate::advice::Status;

#[derive(Clone, Copy, PartialEq)]
enum Pane {
    Solution,
    Parts,
    Charts,
    Hardware,
    Datasheet,
    Sweep,
    Compare,
    Design,
    Lab,
    Check,
}

const PANES: [(Pane, &str); 10] = [
    (Pane::Solution, "Solution"),
    (Pane::Parts, "Side by side"),
    (Pane::Charts, "Charts"),
    (Pane::Hardware, "Hardware"),
    (Pane::Datasheet, "Datasheet"),
    (Pane::Sweep, "Sweep"),
    (Pane::Compare, "Compare"),
    (Pane::Design, "Design"),
    (Pane::Lab, "Lab data"),
    (Pane::Check, "Check my work"),
];

fn is_offered(state: State, drawings: Derived<String>, pane: Pane) -> bool {
    match pane {
        Pane::Solution | Pane::Charts => true,
        Pane::Parts => state.sheet.get().sheet.has_parts() && !state.hidden.get(),
        Pane::Hardware => !drawings.with(String::is_empty),
        Pane::Datasheet => datasheet::is_offered(state),
        Pane::Sweep | Pane::Compare | Pane::Design | Pane::Lab => !state.hidden.get(),
        // An exercise has the answer boxes under its question.
        Pane::Check => state.with_case(|case| case.exercise.is_none()),
    }
}

/// The pane on show until the reader picks one.
fn usual(state: State, drawings: Derived<String>) -> Pane {
    let report = state.sheet.get();
    let wishes = [
        (Pane::Lab, state.with_case(|case| case.table.is_some())),
        (Pane::Check, state.with_case(|case| !case.answers.is_empty())),
        (Pane::Sweep, state.with_case(|case| case.other.contains_key("sweep"))),
        (Pane::Parts, true),
        // The charts show why it cannot be done.
        (Pane::Charts, report.status() == Status::Impossible),
    ];
    let wished = wishes
        .into_iter()
        .find(|&(pane, is_wished)| is_wished && is_offered(state, drawings, pane));
    wished.map_or(Pane::Solution, |wish| wish.0)
}

/// Scrolls the open pane up to the tabs, unless it starts in sight with `room` pixels to spare.
fn bring_up(room: f64) -> Option<()> {
    let place =
        |selector| Some(document().query_selector(selector).ok()??.get_bounding_client_rect());
    let (tabs, pane) = (place(".pane-tabs")?, place(".panes")?);
    if pane.top() < 0.0 || pane.top() + room > window().inner_height().ok()?.as_f64()? {
        window().scroll_by_with_x_and_y(0.0, pane.top() - tabs.height());
    }
    Some(())
}

pub fn panes(state: State) -> Vec<Tag> {
    let (picked, drawings) = (Mutable::new(None), hardware::drawings(state));
    effect(move || {
        state.opened.get();
        picked.set(None);
    });
    let offered = Derived::steady(move || {
        PANES.map(|each| Some(each.0).filter(|&pane| is_offered(state, drawings, pane)))
    });
    let open = Derived::steady(move || {
        picked
            .get()
            .filter(|&pane| is_offered(state, drawings, pane))
            .unwrap_or_else(|| usual(state, drawings))
    });
    let pick = move |pane: Pane| {
        picked.set(Some(pane));
        let room = if matches!(pane, Pane::Charts | Pane::Sweep) { 520.0 } else { 200.0 };
        browser::after(0, move || _ = bring_up(room));
    };
    let tab = move |(pane, label): (Pane, &str)| {
        toggle(label, move || open.get() == pane, move || pick(pane))
            .hidden(move || !offered.shared().contains(&Some(pane)))
    };
    let study = |label, content: Vec<Tag>| {
        tag(r#"<section class="explore prints-alone">"#).attr("aria-label", label).children(content)
    };
    // These are built only while they are on show. One that `prints-alone` then takes the
    // solution's place on paper.
    let on_screen = move || {
        let open = open.get();
        untrack(|| match open {
            Pane::Solution | Pane::Parts | Pane::Hardware => Vec::new(),
            Pane::Charts => vec![charts(state)],
            Pane::Datasheet => vec![datasheet::panel(state)],
            // The sweep's slider moves the case on its charts too.
            Pane::Sweep => vec![study("Sweep", sweep::panel(state)), charts(state)],
            Pane::Compare => vec![study("Compare", compare::panel(state))],
            Pane::Design => vec![study("Design", offer::panel(state))],
            Pane::Lab => vec![
                study("Lab data", lab::panel(state, Rc::new(move || pick(Pane::Solution))))
                    .attr("class", "explore lab prints-alone"),
            ],
            Pane::Check => vec![check::panel(state)],
        })
    };
    let printed = [
        (Pane::Parts, side_by_side(state)),
        (Pane::Solution, worksheet::worksheet(state)),
        (Pane::Hardware, hardware::panel(drawings)),
    ];
    let tabs = tag(r#"<nav class="pane-tabs" aria-label="More about this case">"#);
    let panes = div("panes")
        .children(printed.map(|(pane, content)| content.class("away", move || open.get() != pane)))
        // Using a pane is choosing it, so that it stays when its first entry is cleared.
        .on("input", move |_| picked.set(Some(open.get())))
        .live(on_screen);
    vec![tabs.children(PANES.map(tab)), panes]
}
