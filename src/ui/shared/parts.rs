//! Small pieces that many views share.

use super::reactive::{Derived, Mutable};
use super::tag::{Tag, tag};
use super::{browser, keeper};
use crate::case::{Case, link};
use crate::components::form::Choice;
use crate::text::escape;

use crate::worksheet::math::Math;
use crate::worksheet::mathml;

pub fn button(label: &str, action: impl Fn() + 'static) -> Tag {
    tag(r#"<button type="button">"#).text(label).on("click", move |_| action())
}

/// One button of a group that shows which is chosen.
pub fn toggle(
    label: &str,
    is_pressed: impl Fn() -> bool + 'static,
    action: impl Fn() + 'static,
) -> Tag {
    let is_pressed: Box<dyn Fn() -> bool> = Box::new(is_pressed);
    button(label, action).live_attr("aria-pressed", move || is_pressed().to_string())
}

/// A row of toggles.
pub fn switch(label: &str) -> Tag {
    tag(r#"<div class="switch" role="group">"#).attr("aria-label", label)
}

pub fn div(class: &str) -> Tag {
    tag("<div>").attr("class", class)
}

pub fn help(text: &str) -> Tag {
    tag(r#"<p class="help">"#).text(text)
}

/// A group that opens at a click on its `summary`.
pub fn fold(summary: &str) -> Tag {
    tag("<details>").child(tag("<summary>").text(summary))
}

/// Markup that the kernel wrote, with every piece of user text in it already escaped.
pub fn markup(class: &str, html: impl Fn() -> String + 'static) -> Tag {
    div(class).live_html(html)
}

pub fn tick(
    label: &str,
    is_ticked: impl Fn() -> bool + 'static,
    set: impl Fn(bool) + 'static,
) -> Tag {
    // A click that `set` does not take is undone.
    let clicked = Mutable::new(());
    let input = tag(r#"<input type="checkbox">"#).follow(move |input| {
        clicked.get();
        input.to::<web_sys::HtmlInputElement>().set_checked(is_ticked());
    });
    let checkbox = input.to::<web_sys::HtmlInputElement>().clone();
    let change = move |_: &web_sys::Event| {
        set(checkbox.checked());
        clicked.set(());
    };
    tag(r#"<label class="tick">"#).child(input.on("change", change)).text(label)
}
fn labelled(label: &str, control: Tag) -> Tag {
    tag(r#"<label class="field choice">"#)
        .child(tag(r#"<span class="caption">"#).text(label))
        .child(control)
}

/// A labelled line of text.
pub fn entry(
    name: &str,
    label: &str,
    text: impl Fn() -> String + 'static,
    set: impl Fn(String) + 'static,
) -> Tag {
    let input = tag(r#"<input autocomplete="off" spellcheck="false">"#).attr("name", name);
    labelled(label, input.live_value(text).on("input", move |event| set(browser::typed(event))))
}

/// A labelled menu of values, each with its text. A current value that the menu lacks is added to
/// it.
pub fn menu(
    name: &str,
    label: &str,
    choices: Vec<(String, String)>,
    current: Derived<String>,
    set: Box<dyn Fn(String)>,
) -> Tag {
    let choices: Vec<_> =
        choices.into_iter().map(|(value, label)| Choice::new(value, label)).collect();
    let select = tag("<select>")
        .attr("name", name)
        .live_html(move || options_html(&choices, &current.get()));
    labelled(label, select.on("change", move |event| set(browser::typed(event))))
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
    format!(r#"<a href="{}{}">{}</a>"#, escape(&keeper::address()), link::write(case), escape(text))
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

pub fn symbol(symbol: &str) -> String {
    mathml::inline(&Math::Symbol(symbol.into()))
}

/// The attributes by which a script finds a result, and by which a click names it in a formula.
pub fn quantity_attributes(key: &str, si: f64) -> String {
    format!(r#"data-quantity="{}" data-si="{si}""#, escape(key))
}
