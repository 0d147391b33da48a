//! Markup that is updated in place when only its text and the values of its attributes have
//! changed, as the numbers of a worksheet do on a keystroke. The browser then has nothing to parse
//! and no styles to match.

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::tag::Tag;
use crate::text::markup::{Change, changes, node_starts};

/// `NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT`.
const ELEMENTS_AND_TEXT: u32 = 5;

/// The markup that an element holds.
#[derive(Default)]
pub struct Shown {
    html: String,
    /// The nodes that it made, each with where it starts in the markup. Found when first needed.
    nodes: Option<Vec<(usize, Node)>>,
}

impl Shown {
    pub fn show(&mut self, element: &Element, html: &str) {
        if self.patch(element, html).is_none() {
            element.set_inner_html(html);
            self.nodes = None;
        }
        html.clone_into(&mut self.html);
    }

    /// None if the parser has added or dropped a node, so that their places are unknown.
    fn nodes(&self, element: &Element) -> Option<Vec<(usize, Node)>> {
        let walker =
            document().create_tree_walker_with_what_to_show(element, ELEMENTS_AND_TEXT).ok()?;
        let nodes: Vec<_> = std::iter::from_fn(|| walker.next_node().ok()?).collect();
        let starts = node_starts(&self.html);
        (starts.len() == nodes.len()).then(|| starts.into_iter().zip(nodes).collect())
    }

    /// None if the markup must be parsed afresh.
    fn patch(&mut self, element: &Element, html: &str) -> Option<()> {
        let changes = changes(&self.html, html)?;
        if changes.is_empty() {
            return Some(());
        }
        let mut nodes = self.nodes.take().or_else(|| self.nodes(element))?;
        let (mut next, mut shift) = (0, 0);
        for Change { at, attribute, value, growth } in changes {
            while let Some((start, _)) = nodes.get_mut(next).filter(|node| node.0 <= at) {
                (*start, next) = (start.wrapping_add_signed(shift), next + 1);
            }
            shift += growth;
            // A translator or another extension may have put its own nodes in place of ours.
            let (_, node) = nodes.get(next.checked_sub(1)?).filter(|node| node.1.is_connected())?;
            match attribute {
                Some(name) => node.unchecked_ref::<Element>().set_attribute(name, value).ok()?,
                None => node.set_node_value(Some(value)),
            }
        }
        nodes[next..].iter_mut().for_each(|node| node.0 = node.0.wrapping_add_signed(shift));
        self.nodes = Some(nodes);
        Some(())
    }
}

/// Like [`Tag::live_html`].
pub fn patched(holder: Tag, html: impl Fn() -> String + 'static) -> Tag {
    let (html, mut shown): (Box<dyn Fn() -> String>, _) = (Box::new(html), Shown::default());
    holder.follow(move |holder| shown.show(holder, &html()))
}
