//! A modal dialog.

use leptos::html;
use leptos::prelude::*;

use super::notices::Notices;
use crate::ui::shared::parts::Derived;
use crate::ui::shared::state::Panel;
use crate::ui::shared::state::State;

/// Shows its children, built afresh, whenever `panel` is the open one.
#[component]
pub fn Dialog(panel: Panel, title: &'static str, children: ChildrenFn) -> impl IntoView {
    let (state, dialog) = (State::get(), NodeRef::<html::Dialog>::new());
    let is_open = Derived::compared(move |_| state.panel.get() == Some(panel));
    Effect::new(move || match dialog.get() {
        Some(dialog) if is_open.get() => _ = dialog.show_modal(),
        Some(dialog) => dialog.close(),
        None => {}
    });
    let close = move || {
        if is_open.get() {
            state.panel.set(None);
        }
    };
    // The event for one closing can arrive after the dialog has been opened again.
    let on_close = move |_: leptos::ev::Event| {
        if dialog.get_untracked().is_some_and(|dialog| !dialog.open()) {
            close();
        }
    };
    view! {
        <dialog node_ref=dialog aria-label=title on:close=on_close>
            <header><h2>{title}</h2><button type="button" on:click=move |_| close()>"Close"</button></header>
            {move || is_open.get().then(|| view! { <Notices /> {children()} })}
        </dialog>
    }
}
