//! The bar across the top of the page.

use leptos::prelude::window;
use wasm_bindgen::JsCast;

use super::offline::update_offer;
use crate::case::Case;
use crate::ui::cases::files::storage_warning;
use crate::ui::shared::browser;
use crate::ui::shared::parts::{button, div, fold, switch, toggle};
use crate::ui::shared::reactive::Derived;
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
    let is_phone = browser::media("screen and (max-width: 50rem)");
    tag(r#"<header class="toolbar"><h1>HX Sheet <span>heat-exchanger calculator</span></h1>"#)
        .live(move || controls(state, is_phone.get()))
}

/// What is used most stands in the bar, and the rest under "More".
fn controls(state: State, is_phone: bool) -> Vec<Tag> {
    let opener = |panel, label| button(label, move || state.panel.set(Some(panel)));
    let step = |forward, label| {
        button(label, move || state.go(forward)).flag("disabled", move || !state.can_go(forward))
    };
    let new = button("New case", move || state.start_new(Case::default()));
    let [cases, examples, guide, share] = [
        opener(Panel::Cases, "Cases"),
        opener(Panel::Examples, "Examples"),
        opener(Panel::Guide, "Guide"),
        opener(Panel::Share, "Share").attr("class", "chief"),
    ];
    let (undo, redo) = (step(false, "Undo"), step(true, "Redo"));
    let rare = [
        opener(Panel::Exercise, "Make exercise").hidden(move || state.is_in_set()),
        button("New homework set", move || state.start_new(Case::blank_set())),
        button("Print", move || state.print()),
    ];
    if is_phone {
        let menu = [units(state), cases, guide, redo].into_iter().chain(rare);
        vec![new, examples, undo, share, more(menu.collect())]
    } else {
        let (open, edits) = (div("group").children([new, cases, examples, guide]), div("group"));
        let [exercise, set, print] = rare;
        vec![
            open,
            edits.children([undo, redo]),
            units(state),
            exercise,
            share,
            more(vec![set, print]),
        ]
    }
}

fn units(state: State) -> Tag {
    let systems = [(System::Si, "SI"), (System::Us, "US")];
    let current = Derived::steady(move || state.units.get().system);
    switch("Units").children(systems.map(|(system, label)| {
        let choose = move || {
            state.field_units.set(Vec::new());
            state.set_options([("units", system.key().into())]);
        };
        toggle(label, move || current.get() == system, choose)
    }))
}

/// A menu that closes at Escape, and at any click but one on its own name.
fn more(items: Vec<Tag>) -> Tag {
    let menu = fold("More").attr("class", "more").child(div("menu").children(items));
    for kind in ["click", "keydown"] {
        let menu = menu.clone();
        browser::listen_to(&window(), kind, move |event| {
            let name = menu.first_element_child();
            let is_done = match kind {
                "click" => browser::target(event) != name,
                _ => browser::key(event) == "Escape",
            };
            if is_done && menu.has_attribute("open") {
                _ = menu.remove_attribute("open");
            }
        });
    }
    menu
}

pub fn banners(state: State) -> Tag {
    tag(r#"<div class="banners" role="status">"#).children([storage_warning(state), update_offer()])
}
