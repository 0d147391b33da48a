//! Files coming in and going out.

use leptos::prelude::window;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, FileList};

use crate::case::file::{FileError, LARGEST_FILE};
use crate::case::{Case, file};
use crate::lab::import;
use crate::study::results_csv;
use crate::ui::cases::intake;
use crate::ui::cases::saving::keep;
use crate::ui::cases::tray::Tray;

use crate::ui::shared::browser;
use crate::ui::shared::browser::{download, file_name};
use crate::ui::shared::parts::{button, div};
use crate::ui::shared::state::{Panel, State};
use crate::ui::shared::tag::{Tag, tag};

pub fn export_one(case: &Case) {
    download(&file_name(&case.title, "json"), "application/json", &file::write_case(case));
}

/// `cases`, and the open one too if it is not saved.
fn with_open(state: State, mut cases: Vec<Case>) -> Vec<Case> {
    let open = state.with_whole(Clone::clone);
    if !cases.contains(&open) {
        cases.insert(0, open);
    }
    cases
}

pub fn export_all(state: State) {
    let entries = state.keeper.with_shelf(|shelf| shelf.all());
    let set_aside = entries.iter().filter(|entry| entry.case.is_err()).count();
    let saved = entries.into_iter().filter_map(|entry| entry.case.ok()).collect();
    download(
        "hxsheet-cases.json",
        "application/json",
        &file::write_cases(&with_open(state, saved)),
    );
    if set_aside > 0 {
        state.notices.tell(format!(
            "The file leaves out what is set aside ({set_aside}), which this version cannot read. \
             Each has its own Download under Cases."
        ));
    }
}

pub fn export_results(state: State, mut cases: Vec<Case>) {
    cases.retain(|case| !case.given.is_empty());
    let cases = if cases.is_empty() { with_open(state, cases) } else { cases };
    download("hxsheet-results.csv", "text/csv", &results_csv(&cases, state.units.get()));
}

async fn bytes_of(file: &File) -> Result<Vec<u8>, String> {
    if file.size() > LARGEST_FILE as f64 {
        return Err(FileError::TooLarge.to_string());
    }
    let buffer =
        JsFuture::from(file.array_buffer()).await.map_err(|_| "The browser could not read it.")?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

/// Saves the cases in each file. A single case is opened, and several are listed. With `as_table`,
/// the runs of a table join the open case instead.
pub fn import_all(state: State, list: Option<FileList>, as_table: bool) {
    let files: Vec<_> =
        list.iter().flat_map(|list| (0..list.length()).filter_map(|i| list.get(i))).collect();
    let open = state.with_case(Clone::clone);
    state.notices.clear();
    spawn_local(async move {
        let (mut entries, mut hand_ins) = (Vec::new(), Tray::default());
        for file in files {
            let name = file.name();
            let read = |bytes: Vec<u8>| match hand_ins.add(&bytes)
                || as_table && intake::take_file(state, &name, &bytes)?
            {
                true => Ok(Vec::new()),
                false => Ok(keep(state, import(&name, &bytes, &open)?, &format!("“{name}”"))),
            };
            match bytes_of(&file).await.and_then(read) {
                Ok(found) => entries.extend(found),
                Err(fault) => state.notices.tell(format!("“{name}” was not imported. {fault}")),
            }
        }
        hand_ins.deliver(state);
        match &entries[..] {
            [] => {}
            [only] => state.open(only.clone()),
            _ => state.panel.set(Some(Panel::Cases)),
        }
    });
}

pub fn accept_drops(state: State) {
    for kind in ["dragover", "drop"] {
        browser::listen_to(&window(), kind, move |event| {
            let data = event.unchecked_ref::<web_sys::DragEvent>().data_transfer();
            let Some(data) = data.filter(|data| data.types().includes(&"Files".into(), 0)) else {
                return;
            };
            event.prevent_default();
            if kind == "drop" {
                import_all(state, data.files(), true);
            }
        });
    }
}

/// Stands for as long as some edit could not be stored.
pub fn storage_warning(state: State) -> Tag {
    let text = "This browser's storage is full or blocked, so your latest work will be gone when \
                this page closes.";
    div("message warning")
        .hidden(move || state.keeper.with_shelf(|shelf| shelf.is_stored()))
        .child(tag("<p>").text(text))
        .child(button("Download all cases", move || export_all(state)))
}

/// A button that opens files through `input`. Each is read as a table of runs if `as_table`.
pub fn opener(state: State, label: &str, input: Tag, as_table: bool) -> Tag {
    let picker = input.to::<web_sys::HtmlInputElement>().clone();
    let input = input.attr("class", "unseen").attr("type", "file").on("change", move |_| {
        import_all(state, picker.files(), as_table);
        picker.set_value("");
    });
    tag(r#"<label class="button">"#).text(label).child(input)
}
