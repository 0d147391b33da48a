//! Messages as markup. Each remedy is a button that carries its own change to the case.

use leptos::prelude::{document, untrack};
use serde_json::{Value, json};

use super::browser;
use super::state::State;
use crate::case::Case;
use crate::components::{Level, Message, Remedy};
use crate::engine::Role;
use crate::equipment::variable;
use crate::text::escape;

fn button(remedy: &Remedy) -> String {
    let (label, change) = match remedy {
        Remedy::Choose(label, options) => (label.clone(), json!({"options": options})),
        Remedy::Give(label, givens) => (label.clone(), json!({"given": givens})),
        Remedy::Release(key) => {
            let label = variable(key)
                .map_or_else(|| format!("Remove “{key}”"), |q| format!("Release {}", q.name()));
            (label, json!({"given": [[key, ""]]}))
        }
        Remedy::DropOption(key) => {
            (format!("Reset {}", key.replace('_', " ")), json!({"options": [[key, null]]}))
        }
        Remedy::SwapStreams => ("Swap the streams".into(), json!({"swap": true})),
    };
    format!(
        r#"<button type="button" data-remedy="{}">{}</button>"#,
        escape(&change.to_string()),
        escape(&label)
    )
}

fn apply(change: &Value, case: &mut Case) {
    let pairs = |part: &str| {
        change[part]
            .as_array()
            .into_iter()
            .flatten()
            .filter_map(|pair| Some((pair[0].as_str()?, &pair[1])))
    };
    pairs("given").for_each(|(key, text)| case.set(key, text.as_str().unwrap_or_default()));
    case.choose(pairs("options").map(|(key, value)| (key, value.clone())));
    if change["swap"] == true {
        case.swap_streams();
    }
}

pub fn listen_for_remedies(state: State) {
    browser::listen_to(&document(), "click", move |event| {
        let change = browser::target(event).and_then(|button| button.get_attribute("data-remedy"));
        if let Some(change) = change.and_then(|text| serde_json::from_str::<Value>(&text).ok()) {
            state.edit(|case| apply(&change, case));
        }
    });
}

pub fn messages_html(state: State, messages: &[Message]) -> String {
    // The value that was just typed is the one the reader means to keep.
    let just_typed = Remedy::Release(state.last_typed.peek(String::clone));
    let one = |message: &Message| {
        let class = match message.level {
            Level::Error => "error",
            Level::Warning => "warning",
            Level::Hint => "hint",
            Level::Note => "note",
        };
        let several = message.remedies.len() > 1;
        let buttons: String = message
            .remedies
            .iter()
            .filter(|&remedy| !several || *remedy != just_typed)
            .map(button)
            .collect();
        let mut remedies = format!(r#"<div class="remedies">{buttons}</div>"#);
        // Givens that agree need no action, so their many buttons wait behind one line.
        if several && message.level == Level::Note {
            remedies =
                format!("<details><summary>Release one of them</summary>{remedies}</details>");
        }
        format!(r#"<div class="message {class}"><p>{}</p>{remedies}</div>"#, escape(&message.text))
    };
    messages.iter().map(one).collect()
}

/// The key whose control a message stands by: the one just typed in if it is concerned, or else the
/// first. None if it has no typed field to stand by, and so belongs with the answers alone.
pub fn home(state: State, message: &Message) -> Option<&String> {
    let last_typed = state.last_typed.peek(String::clone);
    let concerned =
        message.keys.iter().find(|&key| *key == last_typed && message.keys[0] != "arrangement");
    let has_control = |key: &&String| match variable(key) {
        Some(q) => {
            q.role() == Role::Input && untrack(|| !state.substance.shared().typed(key).is_empty())
        }
        None => ["arrangement", "shell_passes", "tube_passes"].contains(&key.as_str()),
    };
    concerned.or(message.keys.first()).filter(|_| message.level != Level::Hint).filter(has_control)
}
