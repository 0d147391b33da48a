//! Puts the page together.

use super::shared::guard;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use crate::case::Case;
use super::answer::summary::Answer;
use super::answer::summary::Hardware;
use super::answer::worksheet::Sheet;
use super::cases::files::accept_drops;
use super::cases::list::Cases;
use super::cases::share::Share;
use super::charts::canvas::Screen;
use super::charts::panel::Charts;
use super::charts::panel::PrintedCharts;
use super::classroom::check::Check;
use super::classroom::examples::ExampleCard;
use super::classroom::examples::Library;
use super::classroom::exercise_maker::ExerciseMaker;
use super::explore::designs::Designs;
use super::explore::tabs::Explore;
use super::form::view::Form;
use super::frame::notices::Notices;
use super::frame::toolbar::Toolbar;
use super::shared::messages::listen_for_remedies;
use super::shared::parts::Derived;
use super::shared::parts::live;
use super::shared::state::State;

/// Mounts the page and publishes `window.hxsheet`.
pub fn start() {
    publish_api();
    if let Some(placeholder) = document().get_element_by_id("loading") {
        placeholder.remove();
    }
    mount_to_body(App);
}

#[component]
fn App() -> impl IntoView {
    let state = State::new();
    provide_context(state);
    provide_context(Screen::new());
    listen_for_remedies(state);
    accept_drops(state);
    let is_design = Derived::compared(move |_| state.with_case(Case::is_design));
    let solution = || view! { <Check /> <Hardware /> <Charts /> <Explore /> <Sheet /> };
    let details = move || {
        if is_design.get() {
            view! { <Designs /> }.into_any()
        } else {
            solution().into_any()
        }
    };
    view! {
        <Toolbar />
        <main>
            <Form />
            <div class="results">
                <header class="printed-front">
                    <h1>{move || state.with_case(|case| case.name().to_owned())}</h1>
                    <p>{move || state.with_case(|case| case.notes.clone())}</p>
                </header>
                <ExampleCard />
                <Answer />
                {live(details)}
                <PrintedCharts />
            </div>
        </main>
        <Cases />
        <Share />
        <Library />
        <ExerciseMaker />
        {live(move || state.panel.get().is_none().then(Notices).into_any())}
    }
}

fn publish_api() {
    let solve = Closure::<dyn Fn(JsValue) -> String>::new(|case: JsValue| {
        let text = case.as_string().or_else(|| js_sys::JSON::stringify(&case).ok()?.as_string());
        crate::solve(&text.unwrap_or_default())
    });
    let api = js_sys::Object::new();
    // Neither object is frozen, so setting a property cannot fail.
    _ = js_sys::Reflect::set(&api, &"solve".into(), &guard::shield(solve.into_js_value()));
    _ = js_sys::Reflect::set(&window(), &"hxsheet".into(), &api);
}
