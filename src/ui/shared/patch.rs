//! Markup that is updated in place when only its text and the values of its attributes have
//! changed, as the numbers of a worksheet do on a keystroke. The browser then has nothing to parse
//! and no styles to match.

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::tag::Tag;

/// `NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT`.
const ELEMENTS_AND_TEXT: u32 = 5;

/// The markup that an element holds, and the nodes that it made.
#[derive(Default)]
pub struct Shown {
    html: String,
    nodes: Option<Vec<Node>>,
}

/// A new text or attribute value for the node at this place among all.
struct Change<'a> {
    place: usize,
    attribute: Option<&'a str>,
    value: &'a str,
}

/// Each tag without its angle brackets, with the text after it.
fn parts(html: &str) -> impl Iterator<Item = (&str, &str)> {
    let (mut rest, mut is_first) = (html, true);
    let mut up_to = move |end: u8| {
        let length = rest.bytes().position(|byte| byte == end).unwrap_or(rest.len());
        let part = (!rest.is_empty()).then(|| &rest[..length]);
        rest = rest.get(length + 1..).unwrap_or_default();
        part
    };
    std::iter::from_fn(move || {
        let tag = if std::mem::take(&mut is_first) { "" } else { up_to(b'>')? };
        Some((tag, up_to(b'<').unwrap_or_default()))
    })
}

fn opens(tag: &str) -> bool {
    !tag.is_empty() && !tag.starts_with('/')
}

/// What turns `old` into `new`. None if their structures differ.
fn changes<'a>(old: &str, new: &'a str) -> Option<Vec<Change<'a>>> {
    let (mut old, mut changes, mut place) = (parts(old), Vec::new(), 0);
    for (tag, text) in parts(new) {
        let (old_tag, old_text) = old.next().filter(|old| old.1.is_empty() == text.is_empty())?;
        if tag != old_tag {
            // Between the quotation marks, names and values take turns.
            let (mut old, mut new) = (old_tag.split('"'), tag.split('"'));
            while let Some(before_value) = new.next() {
                old.next().filter(|&old| old == before_value)?;
                match (old.next(), new.next()) {
                    (old, new) if old == new => {}
                    (Some(_), Some(value)) => {
                        let name = before_value.strip_suffix('=')?.rsplit(' ').next()?;
                        changes.push(Change { place, attribute: Some(name), value });
                    }
                    _ => return None,
                }
            }
        }
        place += usize::from(opens(tag));
        changes.extend((text != old_text).then_some(Change {
            place,
            attribute: None,
            value: text,
        }));
        place += usize::from(!text.is_empty());
    }
    let has_entity = changes.iter().any(|change| change.value.contains('&'));
    (old.next().is_none() && !has_entity).then_some(changes)
}

impl Shown {
    pub fn show(&mut self, element: &Element, html: &str) {
        if html != self.html {
            if self.patch(element, html).is_none() {
                element.set_inner_html(html);
                self.nodes = None;
            }
            html.clone_into(&mut self.html);
        }
    }

    /// None if the parser has added or dropped a node, so that their places are unknown.
    fn nodes(&self, element: &Element) -> Option<Vec<Node>> {
        let walker =
            document().create_tree_walker_with_what_to_show(element, ELEMENTS_AND_TEXT).ok()?;
        let nodes: Vec<_> = std::iter::from_fn(|| walker.next_node().ok()?).collect();
        let count =
            |(tag, text): (&str, &str)| usize::from(opens(tag)) + usize::from(!text.is_empty());
        (nodes.len() == parts(&self.html).map(count).sum::<usize>()).then_some(nodes)
    }

    /// None if the markup must be parsed afresh.
    fn patch(&mut self, element: &Element, html: &str) -> Option<()> {
        let changes = changes(&self.html, html)?;
        let nodes = self.nodes.take().or_else(|| self.nodes(element))?;
        for Change { place, attribute, value } in changes {
            // A translator or another extension may have put its own nodes in place of ours.
            let node = nodes.get(place).filter(|node| node.is_connected())?;
            match attribute {
                Some(name) => node.unchecked_ref::<Element>().set_attribute(name, value).ok()?,
                None => node.set_node_value(Some(value)),
            }
        }
        self.nodes = Some(nodes);
        Some(())
    }
}

/// Like [`Tag::live_html`].
pub fn patched(holder: Tag, html: impl Fn() -> String + 'static) -> Tag {
    let (html, mut shown): (Box<dyn Fn() -> String>, _) = (Box::new(html), Shown::default());
    holder.follow(move |holder| shown.show(holder, &html()))
}
