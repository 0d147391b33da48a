//! The ways to explore around the open case: sweep, compare and design.

use leptos::prelude::*;

use crate::advice::analyse;
use crate::case::Case;
use crate::study::design::for_duty;
use super::compare;
use super::sweep;
use crate::ui::shared::parts::Derived;
use crate::ui::shared::parts::button;
use crate::ui::shared::parts::live;
use crate::ui::shared::parts::toggle;
use crate::ui::shared::state::State;

#[derive(Clone, Copy, PartialEq)]
enum Tab {
    Sweep,
    Compare,
    Design,
}

fn design_offer(state: State) -> AnyView {
    let start = move || {
        let like = |case: &Case| if !case.has_arrangement() { Case::default() } else { case.clone() };
        let case = state.with_case(like);
        state.start_new( for_duty(&case, &analyse(&case), state.picked.get()));
    };
    view! {
        <p class="help">"Search standard shell-and-tube hardware for the smallest unit that does this duty. It starts a new case with these streams."</p>
        {button("Design an exchanger", start)}
    }.into_any()
}

#[component]
pub fn Explore() -> impl IntoView {
    let (state, picked) = (State::get(), RwSignal::new(None));
    // A case that holds a sweep opens with it on show.
    let open = Derived::compared(move |_| {
        let own = state.with_case(|case| case.other.contains_key("sweep")).then_some(Tab::Sweep);
        picked.get().unwrap_or(own).filter(|_| !state.hidden.get())
    });
    let tab = move |(tab, label): (Tab, &str)| {
        let is_open = move || open.get() == Some(tab);
        toggle(label, is_open, move || picked.set(Some((!is_open()).then_some(tab))))
    };
    let tabs = Vec::from(
        [(Tab::Sweep, "Sweep and slider"), (Tab::Compare, "Compare"), (Tab::Design, "Design")]
            .map(tab),
    );
    let content = move || {
        let open = open.get();
        untrack(|| match open {
            Some(Tab::Sweep) => sweep::panel(state),
            Some(Tab::Compare) => compare::panel(state),
            Some(Tab::Design) => design_offer(state),
            None => ().into_any(),
        })
    };
    view! {
        <section class="explore" aria-labelledby="explore-heading" hidden=move || state.hidden.get()>
            <header><h2 id="explore-heading">"What if?"</h2><div class="switch">{tabs}</div></header>
            {live(content)}
        </section>
    }
}
