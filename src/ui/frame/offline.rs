//! The page's side of working offline. `web/register.js` and `scripts/package.js` set the root's
//! data attributes.

use leptos::prelude::{document, window};

use crate::ui::shared::browser;
use crate::ui::shared::parts::button;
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
