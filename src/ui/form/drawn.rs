//! The form's items on the page, and how each is brought into step with the case.

use wasm_bindgen::JsCast;
use web_sys::Element;

use super::field::{FieldView, Setting};
use super::markup::{first_of_its_sort, items_html};
use crate::arrangements::Arrangement;
use crate::case::Case;
use crate::case::parts::{FIRST, prefix};
use crate::components::form::{Control, Item, every_item};
use crate::components::stream::stand_ins::wanted_conversion;
use crate::components::{Equipment, Level, Message, Options};
use crate::ui::shared::browser;
use crate::ui::shared::messages::{by_field, home, messages_html};
use crate::ui::shared::parts::options_html;
use crate::ui::shared::state::{Entries, State};

/// One equipment's items, as they now stand on the page.
#[derive(Default)]
pub struct Drawn {
    pub kind: &'static str,
    /// The part that it is drawn for.
    pub id: char,
    prefix: String,
    pub items: Vec<Item>,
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

pub fn all_controls(items: &[Item]) -> impl Iterator<Item = &Control> {
    every_item(items).into_iter().flat_map(|item| controls(std::slice::from_ref(item)))
}

/// Whether the reader has set a control to other than its default.
fn is_set(control: &Control, case: &Case) -> bool {
    match control {
        Control::Field { variable, .. } => !case.typed(variable.key()).is_empty(),
        Control::Menu { key, choices, .. } => !["", &choices[0].value]
            .iter()
            .any(|usual| usual.eq_ignore_ascii_case(case.option(key).trim())),
        Control::Count { key, .. } | Control::Lines { key, .. } => !case.option(key).is_empty(),
        Control::Arrangements => false,
    }
}

impl Drawn {
    pub fn new(form: &Element, equipment: &Equipment, id: char) -> Self {
        let prefix = prefix(id);
        let (items, mut count) = ((equipment.form)(), 0);
        if let Some(holder) = browser::find(form, ".items") {
            holder.set_inner_html(&items_html(&items, &prefix, &mut count));
        }

        Self {
            kind: equipment.key,
            id,
            prefix,
            items,
            fields: Vec::new(),
            states: vec![None; count],
            said: Vec::new(),
        }
    }

    /// Follows each field that is now on the page, and no other.
    pub fn find_fields(&mut self, form: &Element) {
        self.fields.retain(FieldView::is_on_the_page);
        for control in all_controls(&self.items) {
            if let Control::Field { variable, .. } = control
                && self.fields.iter().all(|field| field.variable != *variable)
            {
                self.fields.extend(FieldView::new(form, &self.prefix, *variable));
            }
        }
    }

    /// Opens the groups that hold something, and shows the items whose conditions hold. Returns
    /// whether any items came or went.
    pub fn show_groups(
        &mut self,
        form: &Element,
        case: &Case,
        options: &Options,
        messages: &[Message],
    ) -> bool {
        let mut has_changed = false;
        let is_asked_for = |control: &Control| {
            let mut wanted = messages.iter().filter_map(wanted_conversion);
            wanted.any(|key| key.strip_prefix(&self.prefix) == Some(control.key()))
        };
        for (number, item) in every_item(&self.items).into_iter().enumerate() {
            let now = match item {
                // What was typed stays in sight, whatever the options.
                Item::When(holds, items) => {
                    let is_typed = |control: &Control| {
                        matches!(control, Control::Field { .. }) && is_set(control, case)
                    };
                    (holds(options) || all_controls(items).any(is_typed), 0)
                }
                Item::Fold { items, is_wanted, .. } => {
                    let holds_something = all_controls(items)
                        .any(|control| is_set(control, case) || is_asked_for(control));
                    let is_within =
                        |key: &str| all_controls(items).any(|control| control.key() == key);
                    let typed = case.given.iter().filter(|given| !given.1.trim().is_empty());
                    (
                        is_wanted(options) || holds_something,
                        typed.filter(|given| is_within(given.0)).count(),
                    )
                }
                Item::Heading(_) | Item::StreamHeadings | Item::Help(_) | Item::Row(_) => continue,
            };
            let before = self.states[number].replace(now);
            let holder = || browser::find(form, &format!(r#"[data-item="{number}"]"#));
            let Some(holder) = (before != Some(now)).then(holder).flatten() else { continue };
            if let Item::When(_, items) = item {
                holder.set_inner_html(&if now.0 {
                    items_html(items, &self.prefix, &mut (number + 1))
                } else {
                    String::new()
                });
                self.states[number + 1..][..every_item(items).len()].fill(None);
                has_changed = true;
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
        has_changed
    }

    /// The controls that are on the page. One that is hidden may have the same key as one of them.
    fn shown_controls(&self) -> Vec<&Control> {
        let (mut shown, mut hidden_until) = (Vec::new(), 0);
        for (number, item) in every_item(&self.items).into_iter().enumerate() {
            match item {
                _ if number < hidden_until => {}
                Item::When(_, items) if !self.states[number].is_some_and(|state| state.0) => {
                    hidden_until = number + 1 + every_item(items).len();
                }
                Item::Row(controls) => shown.extend(controls),
                _ => {}
            }
        }
        shown
    }

    pub fn show_options(&self, form: &Element, case: &Case, options: &Options) {
        let is_option = |control: &&Control| !matches!(control, Control::Field { .. });
        for control in self.shown_controls().into_iter().filter(is_option) {
            let (key, typed) = ([&self.prefix, control.key()].concat(), case.option(control.key()));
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
                Control::Lines { .. } => browser::set_value(&element, &typed),
                Control::Count { blank, .. } => {
                    browser::set_value(&element, &typed);
                    _ = element.set_attribute("placeholder", &blank(options));
                }
                Control::Arrangements => {}
            }
        }
        self.show_picker(form, case, options);
    }

    fn show_picker(&self, form: &Element, case: &Case, options: &Options) {
        let own = options.arrangement;
        let sort =
            if case.has_arrangement() { first_of_its_sort(own).entry.key } else { self.kind };
        for (name, value) in [("equipment", sort), ("arrangement", own.entry.key)] {
            let selector = format!(r#"[name="{}{name}"][value="{value}"]"#, self.prefix);
            let radio = browser::find(form, &selector);
            radio.inspect(|radio| {
                radio.unchecked_ref::<web_sys::HtmlInputElement>().set_checked(true)
            });
        }
        for each in Arrangement::main() {
            let group = browser::find(form, &format!(r#"[data-sort="{}"]"#, each.entry.key));
            group.inspect(|group| {
                _ = group.toggle_attribute_with_force("hidden", each.entry.key != sort)
            });
        }
    }

    pub fn show_fields(&mut self, state: State, entries: &Entries, messages: &[Message]) {
        let typed_values =
            || state.sheet.get().sheet.parts[state.place.get()].problem.settled_values();
        let givens =
            || if state.hidden.get() { typed_values() } else { state.report.get().given.clone() };
        let values = state
            .with_solution(|_, solution| solution.problem().with_qualities(&solution.values))
            .unwrap_or_else(givens);
        let (units, converts) = (state.units.get(), state.options.get().units.is_some());
        let picked = state.field_units.get();
        let concerned = messages.iter().flat_map(|message| {
            // An error that concerns many fields marks the one that it stands by.
            let only = home(state, message)
                .filter(|_| message.level == Level::Error && message.keys.len() > 2);
            let keys = message.keys.iter().filter(move |&key| only.is_none_or(|only| only == key));
            keys.filter_map(|key| Some((key.strip_prefix(&self.prefix)?, message.level)))
        });
        let concerned: Vec<_> = concerned.collect();
        let run =
            state.run_name().filter(|_| entries.id == FIRST).map(|_| state.substance.shared());
        for field in &mut self.fields {
            let (q, key) = (field.variable, field.variable.key());
            let level = concerned.iter().filter(|each| each.0 == key).map(|each| each.1).min();
            let picked = picked.iter().find(|entry| entry.0 == q).map(|entry| entry.1);
            let (text, is_own) = (
                entries.all.typed(key).to_owned(),
                entries.id == FIRST || entries.own.iter().any(|own| own == key),
            );
            let is_released = is_own && text.is_empty() && entries.source.is_some();
            let measured =
                run.as_ref().filter(|_| text.is_empty()).map(|run| run.typed(key).into());
            let (typed, inherited) =
                if is_own { (text, measured.unwrap_or_default()) } else { (String::new(), text) };
            field.show(
                Setting { typed, inherited, is_released, picked, level, units, converts },
                &values,
            );
        }
    }

    pub fn show_messages(&mut self, form: &Element, state: State, messages: &[Message]) {
        let mut said: Vec<(Element, String)> = Vec::new();
        for message in messages.iter().filter(|message| by_field(state, message)) {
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
        if said == self.said {
            return;
        }
        // A message that comes above the field being typed in must not push it out of sight.
        let focused = browser::find(form, ":focus").filter(browser::is_on_screen);
        self.said
            .iter()
            .filter(|old| !said.contains(old))
            .for_each(|(place, _)| place.set_inner_html(""));
        said.iter()
            .filter(|new| !self.said.contains(new))
            .for_each(|(place, html)| place.set_inner_html(html));
        self.said = said;
        focused.inspect(browser::keep_in_sight);
    }

    /// The key of the given or the option that a control's name stands for.
    pub fn key<'a>(&self, name: &'a str) -> &'a str {
        name.strip_prefix(&self.prefix).unwrap_or(name)
    }

    pub fn field(&self, key: &str) -> Option<&FieldView> {
        self.fields.iter().find(|field| field.variable.key() == key)
    }
}
