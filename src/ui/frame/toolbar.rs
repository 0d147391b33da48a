//! The bar across the top of the page.

use leptos::prelude::*;

use crate::case::Case;
use super::notices::StorageWarning;
use super::offline::UpdateOffer;
use crate::ui::shared::parts::toggle;
use crate::ui::shared::state::Panel;
use crate::ui::shared::state::State;
use crate::units::System;

/// Ctrl+Z and Ctrl+Y act on the whole case, in place of each field's own undo.
fn undo_by_keyboard(state: State) {
    window_event_listener(leptos::ev::keydown, move |event| {
        if !(event.ctrl_key() || event.meta_key())
            || event.alt_key()
            || state.panel.get_untracked().is_some()
        {
            return;
        }
        let forward = match event.key().as_str() {
            "z" | "Z" => event.shift_key(),
            "y" | "Y" if event.ctrl_key() => true,
            _ => return,
        };
        event.prevent_default();
        state.go(forward);
    });
}

#[component]
pub fn Toolbar() -> impl IntoView {
    let state = State::get();
    undo_by_keyboard(state);
    let systems =
        [(System::Si, "si", "SI"), (System::Us, "us", "US")].map(|(system, name, label)| {
            let choose = move || {
                state.field_units.set(Vec::new());
                state.set_options([("units", name.into())]);
            };
            toggle(label, move || state.units.get().system == system, choose)
        });
    let panels = [
        (Panel::Cases, "Cases"),
        (Panel::Examples, "Examples"),
        (Panel::Guide, "Guide"),
        (Panel::Exercise, "Make exercise"),
        (Panel::Share, "Share"),
    ];
    let panels = panels.map(|(panel, label)| view! { <button type="button" on:click=move |_| state.panel.set(Some(panel))>{label}</button> });
    let steps = [(false, "Undo"), (true, "Redo")].map(|(forward, label)| {
        view! { <button type="button" disabled=move || !state.can_go(forward) on:click=move |_| state.go(forward)>{label}</button> }
    });
    view! {
        <header class="toolbar">
            <h1>"HX Sheet " <span>"heat-exchanger calculator"</span></h1>
            <button type="button" on:click=move |_| state.start_new( Case::default())>"New case"</button>
            {panels}
            <button type="button" on:click=|_| _ = window().print()>"Print"</button>
            <div class="switch" role="group" aria-label="Edits">{steps}</div>
            <div class="switch" role="group" aria-label="Units">{systems}</div>
        </header>
        <div class="banners" role="status"><StorageWarning /><UpdateOffer /></div>
    }
}
