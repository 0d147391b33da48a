//! An element of the page, built from fixed markup and the parts of it that follow the state.
//!
//! Leptos's `view!` makes a new type, and so new code, for each view. This is one type for all.

use std::ops::Deref;

use leptos::prelude::{Owner, document, untrack};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, Node};

use super::browser;
use super::reactive::effect;

#[derive(Clone)]
pub struct Tag(Element);

/// The element that `markup` opens. It takes fixed text alone, so nothing typed can become markup.
pub fn tag(markup: &'static str) -> Tag {
    let parsed = document().create_element("div").ok().and_then(|holder| {
        holder.set_inner_html(markup);
        holder.first_element_child().inspect(Element::remove)
    });
    Tag(parsed.unwrap_or_else(|| unreachable!("the markup is the program's own")))
}

impl Deref for Tag {
    type Target = Element;
    fn deref(&self) -> &Element {
        &self.0
    }
}

impl Tag {
    /// The element as the type that its markup made it.
    pub fn to<T: JsCast>(&self) -> &T {
        self.0.unchecked_ref()
    }

    pub fn attr(self, name: &str, value: &str) -> Self {
        _ = self.set_attribute(name, value);
        self
    }

    pub fn text(self, text: &str) -> Self {
        _ = self.append_with_str_1(text);
        self
    }

    /// Adds markup that the kernel wrote, with every piece of user text in it already escaped.
    pub fn html(self, html: &str) -> Self {
        _ = self.insert_adjacent_html("beforeend", html);
        self
    }

    pub fn child(self, child: Self) -> Self {
        _ = self.append_child(&child);
        self
    }

    pub fn children(self, children: impl IntoIterator<Item = Self>) -> Self {
        children.into_iter().fold(self, Self::child)
    }

    pub fn on(self, event: &str, action: impl Fn(&Event) + 'static) -> Self {
        browser::listen_to(&self, event, action);
        self
    }

    /// Lets `show` change the element now, and again whenever what it reads changes.
    pub fn follow(self, show: impl FnMut(&Self) + 'static) -> Self {
        #[inline(never)]
        fn boxed(own: Tag, mut show: Box<dyn FnMut(&Tag)>) {
            effect(move || show(&own));
        }
        boxed(self.clone(), Box::new(show));
        self
    }

    /// Calls `write` with each new value of `read`.
    #[inline(never)]
    fn follow_text(
        self,
        name: &'static str,
        read: Box<dyn Fn() -> String>,
        write: fn(&Self, &str, &str),
    ) -> Self {
        let mut shown = None;
        self.follow(move |own| {
            let text = read();
            if shown.as_ref() != Some(&text) {
                write(own, name, &text);
                shown = Some(text);
            }
        })
    }

    /// Makes `text` all that it holds.
    pub fn live_text(self, text: impl Fn() -> String + 'static) -> Self {
        self.follow_text("", Box::new(text), |own, _, text| match own.first_child() {
            // A text that keeps its node costs the browser no matching of styles.
            Some(node)
                if !text.is_empty()
                    && node.node_type() == Node::TEXT_NODE
                    && node.next_sibling().is_none() =>
            {
                node.set_node_value(Some(text))
            }
            _ => own.set_text_content(Some(text)),
        })
    }

    /// Makes `html`, which is as for [`Tag::html`], all that it holds.
    pub fn live_html(self, html: impl Fn() -> String + 'static) -> Self {
        self.follow_text("", Box::new(html), |own, _, html| own.set_inner_html(html))
    }

    pub fn live_attr(self, name: &'static str, value: impl Fn() -> String + 'static) -> Self {
        self.follow_text(name, Box::new(value), |own, name, to| _ = own.set_attribute(name, to))
    }

    /// What an input holds.
    pub fn live_value(self, value: impl Fn() -> String + 'static) -> Self {
        self.follow(move |own| browser::set_value(own, &value()))
    }

    /// An attribute that is either there or not.
    pub fn flag(self, name: &'static str, is_on: impl Fn() -> bool + 'static) -> Self {
        self.follow_switch(name, Box::new(is_on), |own, name, on| {
            _ = own.toggle_attribute_with_force(name, on)
        })
    }

    pub fn hidden(self, is_hidden: impl Fn() -> bool + 'static) -> Self {
        self.flag("hidden", is_hidden)
    }

    pub fn class(self, name: &'static str, is_on: impl Fn() -> bool + 'static) -> Self {
        self.follow_switch(name, Box::new(is_on), |own, name, on| {
            _ = own.class_list().toggle_with_force(name, on)
        })
    }

    #[inline(never)]
    fn follow_switch(
        self,
        name: &'static str,
        is_on: Box<dyn Fn() -> bool>,
        write: fn(&Self, &str, bool),
    ) -> Self {
        let mut was_on = false;
        self.follow(move |own| {
            if is_on() != was_on {
                was_on = !was_on;
                write(own, name, was_on);
            }
        })
    }

    /// Adds children that are built afresh whenever what `build` reads changes.
    pub fn live(self, build: impl Fn() -> Vec<Self> + 'static) -> Self {
        #[inline(never)]
        fn boxed(own: Tag, build: Box<dyn Fn() -> Vec<Tag>>) -> Tag {
            let (place, mut shown) = (document().create_comment(""), Vec::<Tag>::new());
            _ = own.append_child(&place);
            own.follow(move |_| {
                shown.iter().for_each(|child| child.remove());
                shown = build();
                shown.iter().for_each(|child| _ = place.before_with_node_1(child));
            })
        }
        boxed(self, Box::new(build))
    }

    /// Holds one child for each of `items`. A child stays, with its focus, while its item does.
    pub fn list<T: PartialEq + 'static>(
        self,
        items: impl Fn() -> Vec<T> + 'static,
        build: impl Fn(&T) -> Self + 'static,
    ) -> Self {
        let (parent, mut shown) = (Owner::new(), Vec::<(T, Owner, Self)>::new());
        self.follow(move |own| {
            let mut old = std::mem::take(&mut shown);
            for item in items() {
                shown.push(match old.iter().position(|row| row.0 == item) {
                    Some(place) => old.remove(place),
                    None => {
                        let owner = parent.child();
                        let child = owner.with(|| untrack(|| build(&item)));
                        (item, owner, child)
                    }
                });
            }
            old.iter().for_each(|row| row.2.remove());
            let mut next = own.first_child();
            for (.., child) in &shown {
                if next.as_ref() == Some(child.to::<Node>()) {
                    next = child.next_sibling();
                } else {
                    _ = own.insert_before(child, next.as_ref());
                }
            }
        })
    }
}
