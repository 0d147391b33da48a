//! Small pieces that many views share. Each boxes its closures, so that its code is in the download
//! only once.

use std::any::Any;
use std::marker::PhantomData;
use std::rc::Rc;

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use crate::case::Case;
use crate::case::link;
use crate::components::form::Choice;
use crate::engine::Var;
use crate::text::escape;
use super::keeper;
use crate::units;
use crate::worksheet::math::Math;
use crate::worksheet::mathml;

type Erased = SendWrapper<Rc<dyn Any>>;

/// A memo of any type. Leptos makes a copy of its memo code for each type, and this needs one copy
/// for all.
pub struct Derived<T>(Memo<Erased>, PhantomData<fn() -> T>);

impl<T> Clone for Derived<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Derived<T> {}

type Compute = dyn Fn(Option<&Rc<dyn Any>>) -> Rc<dyn Any>;

#[inline(never)]
fn memo(compute: Box<Compute>) -> Memo<Erased> {
    let compute = SendWrapper::new(compute);
    Memo::new_with_compare(
        move |before: Option<&Erased>| SendWrapper::new(compute(before.map(|before| &**before))),
        |before, after| before.zip(after).is_none_or(|(before, after)| !Rc::ptr_eq(before, after)),
    )
}

#[inline(never)]
fn read(memo: Memo<Erased>) -> Rc<dyn Any> {
    memo.with(|value| Rc::clone(value))
}

impl<T: 'static> Derived<T> {
    /// Counts as changed whenever it is worked out again.
    pub fn new(compute: impl Fn() -> T + 'static) -> Self {
        Self(memo(Box::new(move |_| Rc::new(compute()))), PhantomData)
    }

    /// Counts as changed only when it differs from the value before, which `compute` may look at.
    pub fn compared(compute: impl Fn(Option<&T>) -> T + 'static) -> Self
    where
        T: PartialEq,
    {
        let compute = move |before: Option<&Rc<dyn Any>>| {
            let value = compute(before.and_then(|before| before.downcast_ref()));
            before
                .filter(|before| before.downcast_ref() == Some(&value))
                .cloned()
                .unwrap_or_else(|| Rc::new(value))
        };
        Self(memo(Box::new(compute)), PhantomData)
    }

    pub fn shared(self) -> Rc<T> {
        read(self.0)
            .downcast()
            .unwrap_or_else(|_| unreachable!("it holds what its own closure made"))
    }

    pub fn with<U>(self, read: impl FnOnce(&T) -> U) -> U {
        read(&self.shared())
    }

    pub fn get(self) -> T
    where
        T: Clone,
    {
        self.with(T::clone)
    }
}

pub fn button(label: &str, action: impl Fn() + 'static) -> AnyView {
    fn boxed(label: String, action: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" on:click=move |_| action()>{label}</button> }.into_any()
    }
    boxed(label.into(), Box::new(action))
}

/// One button of a group that shows which is chosen.
pub fn toggle(
    label: &str,
    is_pressed: impl Fn() -> bool + Send + 'static,
    action: impl Fn() + 'static,
) -> AnyView {
    fn boxed(
        label: String,
        is_pressed: Box<dyn Fn() -> bool + Send>,
        action: Box<dyn Fn()>,
    ) -> AnyView {
        view! { <button type="button" aria-pressed=move || is_pressed().to_string() on:click=move |_| action()>{label}</button> }.into_any()
    }
    boxed(label.into(), Box::new(is_pressed), Box::new(action))
}

/// Markup that the kernel wrote, with every piece of user text in it already escaped.
pub fn markup(class: &'static str, html: impl Fn() -> String + Send + 'static) -> AnyView {
    fn boxed(class: &'static str, html: Box<dyn Fn() -> String + Send>) -> AnyView {
        view! { <div class=class inner_html=html></div> }.into_any()
    }
    boxed(class, Box::new(html))
}

/// A view that is built again whenever what it reads changes.
pub fn live(build: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    fn boxed(build: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
        (move || build()).into_any()
    }
    boxed(Box::new(build))
}

pub fn tick(label: &'static str, is_ticked: bool, set: impl Fn(bool) + 'static) -> AnyView {
    fn boxed(label: &'static str, is_ticked: bool, set: Box<dyn Fn(bool)>) -> AnyView {
        view! { <label class="tick"><input type="checkbox" checked=is_ticked on:change=move |event| set(event_target_checked(&event)) />{label}</label> }.into_any()
    }
    boxed(label, is_ticked, Box::new(set))
}

type Text = Box<dyn Fn() -> String + Send + Sync>;

/// A labelled line of text. `keys` is the `inputmode` that picks a phone's keyboard.
pub fn entry(
    name: &'static str,
    label: &'static str,
    keys: &'static str,
    hint: Text,
    text: Text,
    set: Box<dyn Fn(String)>,
) -> AnyView {
    view! {
        <label class="field choice">
            <span class="caption">{label}</span>
            <input name=name inputmode=keys autocomplete="off" spellcheck="false" placeholder=hint prop:value=text on:input=move |event| set(event_target_value(&event)) />
        </label>
    }.into_any()
}

/// A labelled menu of values, each with its text. A current value that the menu lacks is added to
/// it.
pub fn menu(
    name: &'static str,
    label: &'static str,
    choices: Vec<(String, String)>,
    current: Derived<String>,
    set: Box<dyn Fn(String)>,
) -> AnyView {
        let choices: Vec<_> = choices.into_iter().map(|(value, label)| Choice::new(value, label)).collect(); let options = move || options_html(&choices, &current.get());
    view! {
        <label class="field choice">
            <span class="caption">{label}</span>
            <select name=name inner_html=options on:change=move |event| set(event_target_value(&event))></select>
        </label>
    }
    .into_any()
}

/// A table whose cells are markup. A row with fewer cells lets its last one fill the rest.
pub fn table(headings: &[&str], rows: &[Vec<String>]) -> String {
    let row = |cells: &Vec<String>| {
        let Some((last, rest)) = cells.split_last() else { return String::new() };
        let before: String = rest.iter().map(|cell| format!("<td>{cell}</td>")).collect();
        format!(r#"<tr>{before}<td colspan="{}">{last}</td></tr>"#, headings.len() - rest.len())
    };
    let body: String = rows.iter().map(row).collect();
    format!(
        r#"<div class="table" tabindex="0"><table><thead><tr><th>{}</th></tr></thead><tbody>{body}</tbody></table></div>"#,
        headings.join("</th><th>")
    )
}

/// A link that opens a case without saving it, so that Back returns.
pub fn link_to(case: &Case, text: &str) -> String {
    format!(
        r#"<a href="{}{}">{}</a>"#,
        escape(&keeper::address()),
        link::write(case),
        escape(text)
    )
}

/// The options of a menu. A current value that it lacks is added.
pub fn options_html(choices: &[Choice], current: &str) -> String {
    let is_current = |choice: &Choice| choice.value.eq_ignore_ascii_case(current);
    let other = (!choices.iter().any(is_current)).then(|| Choice::new(current, current));
    let option = |choice: &Choice| {
        let selected = if is_current(choice) { " selected" } else { "" };
        let [value, source, label] = [&choice.value, choice.source, &choice.label].map(escape);
        format!(r#"<option value="{value}" title="{source}"{selected}>{label}</option>"#)
    };
    choices.iter().chain(&other).map(option).collect()
}

/// What the case stores for the text in a field: a bare number takes the field's unit.
pub fn with_unit(text: &str, unit: &str) -> String {
    if units::is_bare_number(text) && !unit.is_empty() { format!("{} {unit}", text.trim()) } else { text.into() }
}

pub fn symbol(q: Var) -> String {
    mathml::inline(&Math::Symbol(q.symbol().into()))
}

/// Runs `action` now, and again whenever what it reads changes.
pub fn effect(action: impl FnMut() + 'static) {
    fn boxed(mut action: Box<dyn FnMut()>) {
        Effect::new(move || action());
    }
    boxed(Box::new(action));
}
