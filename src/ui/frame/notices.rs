//! The notices on show, and the warning that storage has failed.

use leptos::prelude::*;

use crate::ui::cases::files::export_all;
use crate::ui::shared::board::Notice;
use crate::ui::shared::parts::Derived;
use crate::ui::shared::state::State;

fn notice(state: State, notice: Notice) -> AnyView {
    let Notice { text, details, deleted } = notice.clone();
    let dismiss = move || state.notices.remove(&notice);
    let undo = deleted.map(|entry| {
        let dismiss = dismiss.clone();
        let restore = move |_| {
            state.keeper.change_shelf(|shelf| shelf.restore(entry.clone()));
            dismiss();
        };
        view! { <button type="button" on:click=restore>"Undo delete"</button> }
    });
    let details = (!details.is_empty()).then(
        || view! { <ul tabindex="0">{details.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> },
    );
    view! { <div class="message"><p>{text}</p>{undo}<button type="button" on:click=move |_| dismiss()>"Dismiss"</button>{details}</div> }.into_any()
}

#[component]
pub fn Notices() -> impl IntoView {
    let state = State::get();
    view! { <div class="notices" role="alert">{move || state.notices.all().into_iter().map(|each| notice(state, each)).collect_view()}</div> }
}

/// Stands for as long as some edit could not be stored.
#[component]
pub fn StorageWarning() -> impl IntoView {
    let state = State::get();
    let is_stored = Derived::compared(move |_| state.keeper.with_shelf(|shelf| shelf.is_stored()));
    view! {
        <div class="message warning" hidden=move || is_stored.get()>
            <p>"This browser's storage is full or blocked, so your latest work will be gone when this page closes."</p>
            <button type="button" on:click=move |_| export_all(state)>"Download all cases"</button>
        </div>
    }
}
