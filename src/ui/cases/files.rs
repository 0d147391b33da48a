//! Files coming in and going out.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, FileList};

use crate::case::Case;
use crate::case::file;
use crate::case::file::FileError;
use crate::case::file::LARGEST_FILE;
use crate::study::import;
use crate::study::results_csv;
use crate::ui::shared::board::Notice;
use crate::ui::shared::browser::download;
use crate::ui::shared::browser::file_name;
use crate::ui::shared::state::Panel;
use crate::ui::shared::state::State;

pub fn export_one(case: &Case) {
    download(&file_name(&case.title, "json"), "application/json", &file::write_case(case));
}

/// `cases`, and the open one too if it is not saved.
fn with_open(state: State, mut cases: Vec<Case>) -> Vec<Case> {
    let open = state.with_case(Clone::clone);
    if !cases.contains(&open) {
        cases.insert(0, open);
    }
    cases
}

pub fn export_all(state: State) {
    let saved = state
        .keeper
        .with_shelf(|shelf| shelf.all())
        .into_iter()
        .filter_map(|entry| entry.case.ok())
        .collect();
    download(
        "hxsheet-cases.json",
        "application/json",
        &file::write_cases(&with_open(state, saved)),
    );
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

/// Saves the cases in each file. A single case is opened, and several are listed.
pub fn import_all(state: State, list: Option<FileList>) {
    let files: Vec<_> =
        list.iter().flat_map(|list| (0..list.length()).filter_map(|i| list.get(i))).collect();
    let like = state.with_case(Clone::clone);
    state.notices.clear();
    spawn_local(async move {
        let mut entries = Vec::new();
        for file in files {
            let name = file.name();
            match bytes_of(&file).await.and_then(|bytes| import(&name, &bytes, &like)) {
                Ok(found) => {
                    entries.extend(state.keeper.store_all(&found.cases));
                    let text = format!(
                        "Imported {} case{} from “{name}”.",
                        found.cases.len(),
                        if found.cases.len() == 1 { "" } else { "s" }
                    );
                    state.notices.post(Notice { text, details: found.remarks, deleted: None });
                }
                Err(fault) => state.notices.tell(format!("“{name}” was not imported. {fault}")),
            }
        }
        match &entries[..] {
            [] => {}
            [only] => state.open( only.clone()),
            _ => state.panel.set(Some(Panel::Cases)),
        }
    });
}

pub fn accept_drops(state: State) {
    let has_files = |event: &ev::DragEvent| {
        event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    window_event_listener(ev::dragover, move |event| {
        if has_files(&event) {
            event.prevent_default();
        }
    });
    window_event_listener(ev::drop, move |event| {
        if has_files(&event) {
            event.prevent_default();
            import_all(state, event.data_transfer().and_then(|data| data.files()));
        }
    });
}
