//! Sharing the open case as a link, a QR code or a file.

use leptos::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc};

use crate::case::Case;
use crate::case::link;
use super::files;
use crate::ui::frame::dialog::Dialog;
use crate::ui::shared::browser;
use crate::ui::shared::keeper;
use crate::ui::shared::state::Panel;
use crate::ui::shared::state::State;

/// The blank border that scanners need, in modules.
const QUIET_ZONE: i32 = 4;

fn qr_code(text: &str) -> Option<String> {
    let code = QrCode::encode_binary(text.as_bytes(), QrCodeEcc::Low).ok()?;
    let modules = (0..code.size())
        .flat_map(|y| (0..code.size()).map(move |x| (x, y)))
        .filter(|&(x, y)| code.get_module(x, y));
    let path: String =
        modules.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE)).collect();
    let size = code.size() + 2 * QUIET_ZONE;
    Some(format!(
        r#"<svg viewBox="0 0 {size} {size}" role="img" aria-label="QR code of the link" shape-rendering="crispEdges"><path d="{path}"/></svg>"#
    ))
}

/// The link to a case, which `at_once` copies without being asked.
#[component]
pub fn Link(case: Case, at_once: bool) -> impl IntoView {
    let location = window().location();
    let url = keeper::address() + &link::write(&case);
    let preview = case.exercise.is_some().then(
        || view! { <a class="button" href=url.clone() target="_blank">"See it as a student"</a> },
    );
    let file = view! { <button type="button" on:click=move |_| files::export_one(&case)>"Download the case file"</button> };
    if location.protocol().is_ok_and(|protocol| protocol == "file:") {
        let why = "This copy of HX Sheet is a file on this computer, so a link to it would work \
                   only here. Send the case file instead: it opens when dropped on any HX Sheet.";
        return view! { <p>{why}</p><div class="actions">{file}</div> }.into_any();
    }

    let (outcome, text) = (RwSignal::new(""), StoredValue::new(url.clone()));
    let copy = move || {
        let text = text.get_value();
        wasm_bindgen_futures::spawn_local(async move {
            outcome.try_set(if browser::copy(&text).await {
                "Link copied. It holds the whole case."
            } else {
                "Copy this link. It holds the whole case."
            });
        });
    };
    if at_once {
        copy();
    }
    let is_local = location
        .hostname()
        .is_ok_and(|host| ["localhost", "127.0.0.1", "[::1]"].contains(&host.as_str()));
    let code = qr_code(&url).unwrap_or_else(|| {
        "<p>This case is too long for a QR code. Shorten its notes, or send the link.</p>".into()
    });
    view! {
        <p role="status">{outcome}</p>
        <p class="help" hidden=!is_local>"This page is served from your own computer, so others can open the link only once the site is hosted."</p>
        <div class="actions">
            <input name="link" aria-label="Link to this case" readonly value=url on:focus={|event| event_target::<web_sys::HtmlInputElement>(&event).select()} />
            <button type="button" on:click=move |_| copy()>"Copy link"</button>
            {file}
            {preview}
        </div>
        <div class="qr" inner_html=code></div>
    }.into_any()
}

#[component]
pub fn Share() -> impl IntoView {
    let state = State::get();
    view! { <Dialog panel=Panel::Share title="Share"><Link case=untrack(|| state.with_case(Clone::clone)) at_once=true /></Dialog> }
}
