//! The page's side of working offline. `web/register.js` and `scripts/package.js` set the root's
//! data attributes.

use leptos::prelude::*;

use crate::ui::shared::browser;

fn root_has(attribute: &str) -> bool {
    document().document_element().is_some_and(|root| root.has_attribute(attribute))
}

/// Offers the reload once a newer build has been fetched whole.
#[component]
pub fn UpdateOffer() -> impl IntoView {
    let ready = RwSignal::new(root_has("data-update"));
    browser::listen(&window(), "hxsheet-update", move || ready.set(true));
    let accept =
        |_| _ = web_sys::Event::new("hxsheet-reload").map(|event| window().dispatch_event(&event));
    view! {
        <div class="message hint" hidden=move || !ready.get()>
            <p>"A new version of HX Sheet is ready."</p>
            <button type="button" on:click=accept>"Reload"</button>
        </div>
    }
}

#[component]
pub fn SingleFileLink() -> impl IntoView {
    root_has("data-site").then(|| view! { <a href="hxsheet.html" download="hxsheet.html">"Download HX Sheet as one file"</a> " to use it with no network or server. " <a href="third-party-notices.txt" target="_blank">"Third-party notices"</a> })
}
