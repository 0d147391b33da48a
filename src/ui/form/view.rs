//! Keeps the form and the case in step. One set of listeners serves every control.

use std::cell::RefCell;
use std::rc::Rc;

use leptos::prelude::window;
use serde_json::Value;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

use super::field::{FieldView, Setting, unit_menu};
use super::markup::{every_item, items_html};
use crate::case::Case;
use crate::components::form::{Control, Item};
use crate::components::{Equipment, Level, Message, Options};
use crate::engine::Var;
use crate::equipment::{EXCHANGER, SINGLE_TUBE, variable};
use crate::ui::shared::browser;
use crate::ui::shared::messages::{home, messages_html};
use crate::ui::shared::parts::{options_html, with_unit};
use crate::ui::shared::reactive::{Derived, effect};
use crate::ui::shared::state::State;
use crate::ui::shared::tag::{Tag, tag};
use crate::units;

const FRONT: &str = r#"<input class="title" name="title" aria-label="Title of the case"
        placeholder="Untitled case" autocomplete="off">
    <p class="help solving">Type what you know and leave the rest blank.
        <span class="found">Green</span> is worked out.</p>
    <p class="help exercising">These are the givens. Enter your values under “Your answers”.</p>
    <div class="items"></div>
    <details class="notes"><summary>Notes</summary>
        <textarea name="notes" aria-label="Notes" rows="3"></textarea>
    </details>
    <p class="field-help" aria-hidden="true"></p>"#;

/// One equipment's items, as they now stand on the page.
#[derive(Default)]
struct Drawn {
    kind: &'static str,
    items: Vec<Item>,
    fields: Vec<FieldView>,
    /// By the number of each item: whether a group was last wanted, or a condition last held, and
    /// a group's givens.
    states: Vec<Option<(bool, usize)>>,
    /// The markup under each row that has messages.
    said: Vec<(Element, String)>,
}

fn controls(items: &[Item]) -> impl Iterator<Item = &Control> {
    items.iter().flat_map(|item| if let Item::Row(controls) = item { &controls[..] } else { &[] })
}

fn all_controls(items: &[Item]) -> impl Iterator<Item = &Control> {
    every_item(items).into_iter().flat_map(|item| controls(std::slice::from_ref(item)))
}

/// Whether the reader has set a control to other than its default.
fn is_set(control: &Control, case: &Case) -> bool {
    match control {
        Control::Field { variable, .. } => !case.typed(variable.key()).is_empty(),
        Control::Menu { key, choices, .. } => !["", &choices[0].value]
            .iter()
            .any(|usual| usual.eq_ignore_ascii_case(case.option(key).trim())),
        Control::Count { key, .. } => !case.option(key).is_empty(),
        Control::Arrangements => false,
    }
}

impl Drawn {
    fn new(form: &Element, equipment: &Equipment) -> Self {
        let (items, mut count) = ((equipment.form)(), 0);
        if let Some(holder) = browser::find(form, ".items") {
            holder.set_inner_html(&items_html(&items, &mut count));
        }
        let field = |control: &Control| {
            if let Control::Field { variable, .. } = control {
                FieldView::new(form, *variable)
            } else {
                None
            }
        };
        let fields = all_controls(&items).filter_map(field).collect();
        Self { kind: equipment.key, items, fields, states: vec![None; count], said: Vec::new() }
    }

    /// Opens the groups that hold something, and shows the items whose conditions hold.
    fn show_groups(
        &mut self,
        form: &Element,
        case: &Case,
        options: &Options,
        messages: &[Message],
    ) {
        let is_asked_for = |control: &Control| {
            let asks = |message: &Message| {
                message.level == Level::Warning
                    && message.keys.get(1).is_some_and(|key| key == control.key())
            };
            control.key().ends_with("density") && messages.iter().any(asks)
        };
        for (number, item) in every_item(&self.items).into_iter().enumerate() {
            let now = match item {
                Item::When(holds, _) => (holds(options), 0),
                Item::Fold { items, is_wanted, .. } => {
                    let holds_something = all_controls(items)
                        .any(|control| is_set(control, case) || is_asked_for(control));
                    (
                        is_wanted(options) || holds_something,
                        controls(items)
                            .filter(|control| !case.typed(control.key()).is_empty())
                            .count(),
                    )
                }
                Item::Heading(_) | Item::StreamHeadings | Item::Help(_) | Item::Row(_) => continue,
            };
            let before = self.states[number].replace(now);
            let holder = || browser::find(form, &format!(r#"[data-item="{number}"]"#));
            let Some(holder) = (before != Some(now)).then(holder).flatten() else { continue };
            if let Item::When(_, items) = item {
                holder.set_inner_html(&if now.0 {
                    items_html(items, &mut (number + 1))
                } else {
                    String::new()
                });
                continue;
            }
            // A group never closes by itself, which would take the focus from a field that was just
            // cleared.
            if now.0 && !before.is_some_and(|before| before.0) {
                _ = holder.set_attribute("open", "");
            }
            if let Some(count) = browser::find(&holder, ".count") {
                count.set_text_content((now.1 > 0).then(|| format!("{} given", now.1)).as_deref());
            }
        }
    }

    fn show_options(&self, form: &Element, case: &Case, options: &Options) {
        for control in all_controls(&self.items) {
            let (key, typed) = (control.key(), case.option(control.key()));
            let Some(element) = browser::find(form, &format!(r#"[name="{key}"]"#)) else {
                continue;
            };
            match control {
                Control::Field { .. } => {}
                Control::Menu { choices, .. } => {
                    let current =
                        if typed.trim().is_empty() { &choices[0].value } else { typed.trim() };
                    element.set_inner_html(&options_html(choices, current));
                }
                Control::Count { blank, .. } => {
                    browser::set_value(&element, &typed);
                    _ = element.set_attribute("placeholder", &blank(options));
                }
                Control::Arrangements => {
                    let current = if case.has_arrangement() {
                        options.arrangement.entry.key
                    } else {
                        self.kind
                    };
                    if let Some(radio) =
                        browser::find(form, &format!(r#"[name="{key}"][value="{current}"]"#))
                    {
                        radio.unchecked_ref::<web_sys::HtmlInputElement>().set_checked(true);
                    }
                }
            }
        }
    }

    fn show_fields(&mut self, state: State, case: &Case, messages: &[Message]) {
        let values = state.with_solution(|_, solution| solution.values.clone()).unwrap_or_default();
        let (units, converts, is_locked) =
            (state.units.get(), state.options.get().units.is_some(), state.hidden.get());
        let picked = state.field_units.get();
        for field in &mut self.fields {
            let q = field.variable;
            let level = messages
                .iter()
                .filter(|message| message.keys.iter().any(|key| key == q.key()))
                .map(|message| message.level)
                .min();
            let picked = picked.iter().find(|entry| entry.0 == q).map(|entry| entry.1);
            field.show(
                Setting {
                    typed: case.typed(q.key()).into(),
                    picked,
                    level,
                    units,
                    converts,
                    is_locked,
                },
                &values,
            );
        }
    }

    fn show_messages(&mut self, form: &Element, state: State, messages: &[Message]) {
        let mut said: Vec<(Element, String)> = Vec::new();
        for message in messages {
            let Some(place) = home(state, message)
                .and_then(|key| browser::find(form, &format!(r#"[data-keys~="{key}"]"#)))
            else {
                continue;
            };
            let html = messages_html(state, std::slice::from_ref(message));
            match said.iter_mut().find(|entry| entry.0 == place) {
                Some(entry) => entry.1 += &html,
                None => said.push((place, html)),
            }
        }
        self.said
            .iter()
            .filter(|old| !said.contains(old))
            .for_each(|(place, _)| place.set_inner_html(""));
        said.iter()
            .filter(|new| !self.said.contains(new))
            .for_each(|(place, html)| place.set_inner_html(html));
        self.said = said;
    }

    fn field(&self, key: &str) -> Option<&FieldView> {
        self.fields.iter().find(|field| field.variable.key() == key)
    }
}

/// An option as a number where it is written as one.
fn option_value(text: &str) -> Value {
    text.parse::<u32>()
        .ok()
        .filter(|count| count.to_string() == text)
        .map_or(text.into(), Value::from)
}

/// The control that an event happened on, with its name and what it holds.
fn source(event: &Event) -> Option<(Element, String, String)> {
    let control = browser::target(event)?;
    Some((control.clone(), control.get_attribute("name")?, browser::value(&control)))
}

fn keep_unit(state: State, q: Var, unit: &'static str) {
    if !state.field_units.get().contains(&(q, unit)) {
        state.field_units.update(|picked| {
            picked.retain(|entry| entry.0 != q);
            picked.push((q, unit));
        });
    }
}

fn on_input(state: State, drawn: &Drawn, name: &str, text: String) {
    let is_count =
        |control: &Control| matches!(control, Control::Count { key, .. } if *key == name);
    if let Some(&FieldView { variable, unit: (unit, _), .. }) = drawn.field(name) {
        keep_unit(state, variable, unit);
        state.type_in(name, |case| case.set(name, &with_unit(&text, unit)));
    } else if name == "title" || name == "notes" {
        state.type_in(name, |case| {
            *(if name == "title" { &mut case.title } else { &mut case.notes }) = text
        });
    } else if all_controls(&drawn.items).any(is_count) {
        state.type_in(name, |case| {
            case.choose([(name, if text.is_empty() { Value::Null } else { option_value(&text) })])
        });
    }
}

fn on_change(state: State, drawn: &Drawn, control: &Element, name: &str, text: &str) {
    if let Some(q) = name.strip_suffix(".unit").and_then(variable) {
        let Some((unit, _)) = unit_menu(q).into_iter().find(|entry| entry.0 == text) else {
            return;
        };
        keep_unit(state, q, unit);
        if let Some(number) = units::number_part(state.substance.shared().typed(q.key())) {
            state.edit(|case| case.set(q.key(), &with_unit(number, unit)));
        }
    } else if let Some(key) = name.strip_suffix(".pick") {
        state.edit(|case| case.set(key, text));
        browser::set_value(control, "");
    } else if name == "arrangement" {
        // A single tube shares no fields with an exchanger, so moving between them starts a case
        // and keeps the old one.
        let equipment = if text == SINGLE_TUBE.key { &SINGLE_TUBE } else { &EXCHANGER };
        if drawn.kind != equipment.key {
            state.start_new(Case::of(equipment));
        }
        if text != SINGLE_TUBE.key {
            state.edit(|case| case.choose([(name, text.into())]));
        }
    } else if control.tag_name() == "SELECT" {
        state.edit(|case| case.choose([(name, option_value(text))]));
    }
}

fn listen(form: &Element, state: State, drawn: &Rc<RefCell<Drawn>>) {
    for kind in ["input", "change", "keydown", "focusin"] {
        let (drawn, help) = (drawn.clone(), browser::find(form, ".field-help"));
        browser::listen_to(form, kind, move |event| {
            // Redrawing the form can itself move the focus, and end a change.
            let (Some((control, name, text)), Ok(drawn)) = (source(event), drawn.try_borrow())
            else {
                return;
            };
            match (kind, drawn.field(&name), &help) {
                ("input", ..) => on_input(state, &drawn, &name, text),
                ("change", ..) => on_change(state, &drawn, &control, &name, &text),
                ("keydown", Some(_), _) if browser::key(event) == "Enter" => state.finish_typing(),
                ("focusin", Some(&FieldView { variable: q, .. }), Some(help)) => {
                    help.set_inner_html(&format!("<b>{}. </b>{}", q.label(), q.help()))
                }
                _ => {}
            }
        });
    }
    browser::listen_to(form, "submit", Event::prevent_default);
}

fn follow(form: Element, state: State) {
    let drawn = Rc::new(RefCell::new(Drawn::default()));
    listen(&form, state, &drawn);
    let (holder, mut chosen, mut grouped) = (form.clone(), None, None);
    effect(move || {
        let (form, mut drawn) = (&holder, drawn.borrow_mut());
        let (case, options, messages) =
            (state.substance.shared(), state.options.get(), state.messages.shared());
        if drawn.kind != case.equipment().key {
            (*drawn, chosen, grouped) = (Drawn::new(form, case.equipment()), None, None);
        }
        // A new value in a field that had one changes no group.
        let filled =
            case.given.iter().filter(|given| !given.1.is_empty()).map(|given| given.0.clone());
        let now = Some((filled.collect::<Vec<_>>(), case.options.clone(), messages.clone()));
        if now != grouped {
            drawn.show_groups(form, &case, &options, &messages);
            grouped = now;
        }
        if chosen.as_ref() != Some(&case.options) {
            drawn.show_options(form, &case, &options);
            chosen = Some(case.options.clone());
        }
        drawn.show_fields(state, &case, &messages);
        drawn.show_messages(form, state, &messages);
    });

    let words = Derived::compared(move |_| {
        state.with_case(|case| [case.title.clone(), case.notes.clone()])
    });
    let (holder, mut had_notes) = (form.clone(), false);
    effect(move || {
        let [title, notes] = &*words.shared();
        let find = |selector| browser::find(&holder, selector);
        find(".title").inspect(|input| browser::set_value(input, title));
        find("textarea").inspect(|area| browser::set_value(area, notes));
        if !std::mem::replace(&mut had_notes, !notes.is_empty()) && had_notes {
            find(".notes").inspect(|group| _ = group.set_attribute("open", ""));
        }
    });

    let mut is_first = true;
    effect(move || {
        state.opened.get();
        if !std::mem::take(&mut is_first) {
            form.set_scroll_top(0);
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
}

pub fn form(state: State) -> Tag {
    let form = tag(r#"<form class="inputs" aria-label="What you know">"#).html(FRONT);
    follow((*form).clone(), state);
    form.class("exercise", move || state.hidden.get())
}
