//! The page's side of working offline. `web/register.js` and `scripts/package.js` set the root's
//! data attributes.

use leptos::prelude::{document, window};

use crate::case::shelf::Store;
use crate::ui::shared::board::Board;
use crate::ui::shared::browser;
use crate::ui::shared::keeper::Local;
use crate::ui::shared::parts::{button, help};
use crate::ui::shared::reactive::Mutable;
use crate::ui::shared::tag::{Tag, tag};

fn root_has(attribute: &str) -> bool {
    document().document_element().is_some_and(|root| root.has_attribute(attribute))
}

/// Offers the reload once a newer build has been fetched whole.
pub fn update_offer() -> Tag {
    let ready = Mutable::new(root_has("data-update"));
    browser::listen(&window(), "hxsheet-update", move || ready.set(true));
    let accept =
        || _ = web_sys::Event::new("hxsheet-reload").map(|event| window().dispatch_event(&event));
    tag(r#"<div class="message hint"><p>A new version of HX Sheet is ready.</p>"#)
        .hidden(move || !ready.get())
        .child(button("Reload", accept))
}

/// The links to the single file and the notices, where the site has those.
pub fn downloads() -> Option<Tag> {
    let links = r#"<span><a href="hxsheet.html" download="hxsheet.html">Download HX Sheet as one
        file</a> to use it with no network or server.
        <a href="third-party-notices.txt" target="_blank">Third-party notices</a>"#;
    root_has("data-site").then(|| tag(links))
}

/// Tells the reader once, in a browser that clears a site's storage after a week.
pub fn warn_of_eviction(notices: Board) {
    const TOLD: &str = "hxsheet:told-of-eviction";
    browser::listen(&window(), "hxsheet-evicts", move || {
        if Local.get(TOLD).is_none() {
            Local.set(TOLD, "");
            notices.tell(
                "This browser deletes saved cases after a week without a visit. Export those that \
                 matter, under Cases, or add the page to your home screen.",
            );
        }
    });
}

/// Stands in the list of cases where the browser has not promised to keep them.
pub fn eviction_note() -> Option<Tag> {
    let text =
        "This browser may delete them when it is short of space, so export those that matter.";
    root_has("data-evictable").then(|| help(text))
}
