//! Markup that is updated in place when only its text has changed, as the numbers of a worksheet do
//! on a keystroke.

use leptos::prelude::document;
use web_sys::{Element, Node};

use super::tag::Tag;

/// `NodeFilter.SHOW_TEXT`.
const TEXT_NODES: u32 = 4;

/// The markup that an element holds, and its text nodes.
#[derive(Default)]
struct Shown {
    html: String,
    nodes: Option<Vec<Node>>,
}

/// Each tag with the text after it.
fn parts(html: &str) -> impl Iterator<Item = (&str, &str)> {
    html.split('<').map(|part| part.split_once('>').unwrap_or(("", part)))
}

impl Shown {
    fn show(&mut self, element: &Element, html: String) {
        if html != self.html && self.patch(element, &html).is_none() {
            element.set_inner_html(&html);
            self.nodes = None;
        }
        self.html = html;
    }

    fn text_nodes(&self, element: &Element) -> Option<Vec<Node>> {
        let walker = document().create_tree_walker_with_what_to_show(element, TEXT_NODES).ok()?;
        let nodes: Vec<_> = std::iter::from_fn(|| walker.next_node().ok()?).collect();
        (nodes.len() == parts(&self.html).filter(|part| !part.1.is_empty()).count())
            .then_some(nodes)
    }

    /// Rewrites the texts that differ. None if more than that differs, and the markup must be
    /// parsed afresh.
    fn patch(&mut self, element: &Element, html: &str) -> Option<()> {
        let (mut old, mut changes, mut place) = (parts(&self.html), Vec::new(), 0);
        for (tag, text) in parts(html) {
            let before = old
                .next()
                .filter(|before| before.0 == tag && before.1.is_empty() == text.is_empty())?;
            changes.extend((before.1 != text).then_some((place, text)));
            place += usize::from(!text.is_empty());
        }
        if old.next().is_some() || changes.iter().any(|change| change.1.contains('&')) {
            return None;
        }
        let nodes = self.nodes.take().or_else(|| self.text_nodes(element))?;
        for (place, text) in changes {
            // A translator or another extension may have put its own nodes in place of ours.
            nodes.get(place).filter(|node| node.is_connected())?.set_node_value(Some(text));
        }
        self.nodes = Some(nodes);
        Some(())
    }
}

/// Like [`Tag::live_html`].
pub fn patched(holder: Tag, html: impl Fn() -> String + 'static) -> Tag {
    let (html, mut shown): (Box<dyn Fn() -> String>, _) = (Box::new(html), Shown::default());
    holder.follow(move |holder| shown.show(holder, html()))
}
