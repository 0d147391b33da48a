//! The bar across the top of the page.

use leptos::prelude::window;
use wasm_bindgen::JsCast;

use super::offline::update_offer;
use crate::case::Case;
use crate::ui::cases::files::storage_warning;
use crate::ui::shared::browser;
use crate::ui::shared::parts::{button, switch, toggle};
use crate::ui::shared::state::{Panel, State};
use crate::ui::shared::tag::{Tag, tag};
use crate::units::System;

/// Ctrl+Z and Ctrl+Y act on the whole case, in place of each field's own undo.
fn undo_by_keyboard(state: State) {
    browser::listen_to(&window(), "keydown", move |event| {
        let event: &web_sys::KeyboardEvent = event.unchecked_ref();
        if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || state.panel.get().is_some()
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

pub fn toolbar(state: State) -> Tag {
    undo_by_keyboard(state);
    let systems = [(System::Si, "si", "SI"), (System::Us, "us", "US")].into_iter().map(
        |(system, name, label)| {
            let choose = move || {
                state.field_units.set(Vec::new());
                state.set_options([("units", name.into())]);
            };
            toggle(label, move || state.units.get().system == system, choose)
        },
    );
    let panels = [
        (Panel::Cases, "Cases"),
        (Panel::Examples, "Examples"),
        (Panel::Guide, "Guide"),
        (Panel::Exercise, "Make exercise"),
        (Panel::Share, "Share"),
    ];
    let opener = |(panel, label)| button(label, move || state.panel.set(Some(panel)));
    let steps = [(false, "Undo"), (true, "Redo")].into_iter().map(|(forward, label)| {
        button(label, move || state.go(forward)).flag("disabled", move || !state.can_go(forward))
    });
    tag(r#"<header class="toolbar"><h1>HX Sheet <span>heat-exchanger calculator</span></h1>"#)
        .child(button("New case", move || state.start_new(Case::default())))
        .children(panels.into_iter().map(opener))
        .child(button("Print", || _ = window().print()))
        .child(switch("Edits").children(steps))
        .child(switch("Units").children(systems))
}

pub fn banners(state: State) -> Tag {
    tag(r#"<div class="banners" role="status">"#).children([storage_warning(state), update_offer()])
}
