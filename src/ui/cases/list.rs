//! The list of saved cases.

use leptos::html;
use leptos::prelude::*;

use crate::case::Case;
use crate::case::shelf::Entry;
use crate::components::Options;
use crate::numeric::sort_by_number;
use super::files;
use crate::ui::frame::dialog::Dialog;
use crate::ui::frame::notices::StorageWarning;
use crate::ui::frame::offline::SingleFileLink;
use crate::ui::shared::board::Notice;
use crate::ui::shared::browser;
use crate::ui::shared::parts::Derived;
use crate::ui::shared::state::Panel;
use crate::ui::shared::state::State;

/// More than this are found by searching.
const MOST_LISTED: usize = 100;



fn rename(state: State, entry: &Entry, case: &Case, title: String) {
    if state.keeper.is_open(&entry.id) {
        state.edit(|case| case.title = title);
    } else if title != case.title {
        state.keeper.store(Some(entry), &case.clone().titled(title));
    }
}

fn delete(state: State, entry: Entry) {
    state.keeper.change_shelf(|shelf| shelf.delete(&entry.id));
    if state.keeper.is_open(&entry.id) {
        state.show(state.keeper.open_latest());
    }
    let text = format!("Deleted “{}”.", entry.case.as_ref().map_or("Unreadable case", Case::name));
    state.notices.post(Notice { text, details: Vec::new(), deleted: Some(entry) });
}


pub fn sort_of(case: &Case) -> String {
    if case.is_design() {
        "design".into()
    } else if !case.has_arrangement() {
        "single tube".into()
    } else {
        Options::read(&case.options).0.arrangement.name()
    }
}

fn matches(case: &Case, search: &str) -> bool {
    let text = [case.name(), &case.notes, &sort_of(case)].join(" ").to_lowercase();
    search.to_lowercase().split_whitespace().all(|word| {
        text.contains(word) || case.given.values().any(|value| value.to_lowercase().contains(word))
    })
}

/// A button that acts on one case, and names it for a screen reader.
fn action(label: &'static str, name: &str, act: impl Fn() + 'static) -> AnyView {
    view! { <button type="button" aria-label=format!("{label} {name}") on:click=move |_| act()>{label}</button> }
        .into_any()
}

fn row(state: State, entry: Entry) -> AnyView {
    let held = StoredValue::new(entry.clone());
    let case = match entry.case {
        Ok(case) => case,
        Err(error) => {
            let download = move || {
                held.with_value(|entry| {
                    browser::download(
                        &browser::file_name(&format!("set aside {}", entry.id), "json"),
                        "application/json",
                        &entry.text,
                    )
                })
            };
            return view! {
                <li><p class="name"><b>"Set aside"</b><small>{error.to_string()}</small></p>
                    {action("Download", "the case set aside", download)}{action("Delete", "the case set aside", move || delete(state, held.get_value()))}</li>
            }.into_any();
        }
    };
    let (name, title) = (case.name().to_owned(), case.title.clone());
    let when = js_sys::Date::new(&entry.saved.into())
        .to_locale_string("default", &wasm_bindgen::JsValue::UNDEFINED);
    let about = format!("{} · {when}", sort_of(&case));
    let (case, renaming, input) =
        (StoredValue::new(case), RwSignal::new(false), NodeRef::<html::Input>::new());
    Effect::new(move || {
        if let Some(input) = input.get().filter(|_| renaming.get()) {
            _ = input.focus();
            input.select();
        }
    });
    let finish = move |text: String| {
        if renaming.try_update(std::mem::take) == Some(true) {
            rename(state, &held.get_value(), &case.get_value(), text);
        }
    };
    let on_key = move |event: leptos::ev::KeyboardEvent| match event.key().as_str() {
        "Enter" => finish(event_target_value(&event)),
        "Escape" => {
            event.prevent_default();
            renaming.set(false);
        }
        _ => {}
    };
    let duplicate = move || {
        _ = state.keeper.store(
            None,
            &case.with_value(|case| case.clone().titled(format!("{} (copy)", case.name()))),
        )
    };
    view! {
        <li aria-current=move || state.keeper.is_open(&entry.id).to_string()>
            <button type="button" class="name" hidden=renaming on:click=move |_| state.open(held.get_value())><b>{name.clone()}</b><small>{about}</small></button>
            <input class="name" aria-label="New title" value=title hidden=move || !renaming.get() node_ref=input
                on:keydown=on_key on:blur=move |event| finish(event_target_value(&event)) />
            {action("Rename", &name, move || renaming.set(true))}
            {action("Duplicate", &name, duplicate)}
            {action("Export", &name, move || case.with_value(files::export_one))}
            {action("Delete", &name, move || delete(state, held.get_value()))}
        </li>
    }.into_any()
}

#[component]
fn List() -> impl IntoView {
    let (state, search) = (State::get(), RwSignal::new(String::new()));
    let all = Derived::compared(move |_| state.keeper.with_shelf(|shelf| shelf.all()));
    let found = Derived::compared(move |_| {
        let mut found = all.get();
        found
            .retain(|entry| entry.case.as_ref().map_or(true, |case| matches(case, &search.read())));
        sort_by_number(&mut found, |entry| entry.case.is_ok().into());
        found
    });
    let count = move || match (found.shared().len(), all.shared().len()) {
        (_, 0) => "No cases are saved yet. A case is saved as soon as you edit it.".into(),
        (0, _) => "No case matches.".into(),
        (found, _) if found > MOST_LISTED => {
            format!("These are the latest {MOST_LISTED} of {found}. Search to find the others.")
        }
        _ => String::new(),
    };
    let listed =
        move || found.get().into_iter().filter_map(|entry| entry.case.ok()).collect::<Vec<_>>();
    let on_files = move |event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        files::import_all(state, input.files());
        input.set_value("");
    };
    view! {
        <StorageWarning />
        <div class="actions">
            <input type="search" aria-label="Search cases" placeholder="Search" on:input=move |event| search.set(event_target_value(&event)) />
            <button type="button" on:click=move |_| state.start_new( Case::default())>"New"</button>
            <label class="button">"Import JSON or CSV"<input class="unseen" type="file" multiple accept=".json,.csv,.tsv,.txt" on:change=on_files /></label>
            <button type="button" on:click=move |_| files::export_all(state)>"Export all"</button>
            <button type="button" on:click=move |_| files::export_results(state, listed())>"Export results as CSV"</button>
        </div>
        <ul class="cases">
            <For each=move || found.get().into_iter().take(MOST_LISTED) key=|entry| (entry.id.clone(), entry.text.clone()) children=move |entry| row(state, entry) />
        </ul>
        <p class="help" role="status">{count}</p>
        <p class="help">"Cases are kept in this browser alone. To import a file you can also drop it on the page. " <SingleFileLink /></p>
    }
}

#[component]
pub fn Cases() -> impl IntoView {
    view! { <Dialog panel=Panel::Cases title="Cases"><List /></Dialog> }
}
