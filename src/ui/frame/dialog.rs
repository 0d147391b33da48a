//! A modal dialog.

use leptos::prelude::untrack;
use web_sys::HtmlDialogElement;

use super::notices::notices;
use crate::ui::shared::parts::button;
use crate::ui::shared::reactive::Derived;
use crate::ui::shared::state::{Panel, State};
use crate::ui::shared::tag::{Tag, tag};

/// Shows its `content`, built afresh, whenever `panel` is the open one.
pub fn modal(state: State, panel: Panel, title: &str, content: fn(State) -> Vec<Tag>) -> Tag {
    let is_open = Derived::compared(move |_| state.panel.get() == Some(panel));
    let close = move || {
        if is_open.get() {
            state.panel.set(None);
        }
    };
    let inside = move || match is_open.get() {
        true => untrack(|| [vec![notices(state)], content(state)].concat()),
        false => Vec::new(),
    };
    let dialog = tag("<dialog>").attr("aria-label", title);
    let element = dialog.to::<HtmlDialogElement>().clone();
    dialog
        .child(tag("<header>").children([tag("<h2>").text(title), button("Close", close)]))
        .live(inside)
        .follow(move |dialog| match dialog.to::<HtmlDialogElement>() {
            dialog if is_open.get() => _ = dialog.show_modal(),
            dialog => dialog.close(),
        })
        // The event for one closing can arrive after the dialog has been opened again.
        .on("close", move |_| {
            if !element.open() {
                close();
            }
        })
}
