//! Makes a case's hot stream the cold one, and the reverse.

use serde_json::Value;

use super::format::{Case, is_formula};

impl Case {
    /// Exchanges all that was said of the hot stream with all that was said of the cold one.
    pub fn swap_streams(&mut self) {
        let swapped = |text: &str| {
            if text.contains("hot") {
                text.replace("hot", "cold")
            } else {
                text.replace("cold", "hot")
            }
        };
        self.given = std::mem::take(&mut self.given)
            .into_iter()
            .map(|(key, text)| {
                (
                    swapped(&key),
                    if is_formula(&text) { exchanged(&text, "hot.", "cold.") } else { text },
                )
            })
            .collect();
        self.notes = exchanged(&self.notes, "{hot.", "{cold.");
        // Each fluid stays on its own side of the tubes.
        let has_sides = ["shell-and-tube", "tube-bank"]
            .contains(&self.option("arrangement").as_str())
            || self.given.keys().any(|key| key.starts_with("tube.") || key.starts_with("shell."));
        if has_sides {
            self.options.entry("tube_side").or_insert("cold".into());
        }
        self.options = std::mem::take(&mut self.options)
            .into_iter()
            .map(|(key, value)| (swapped(&key), value))
            .collect();
        for value in self.options.values_mut() {
            if let Value::String(text) = value {
                *text = swapped(text);
            }
        }
    }
}

/// `text` with each of two words in place of the other.
fn exchanged(text: &str, one: &str, other: &str) -> String {
    text.split(one).map(|piece| piece.replace(other, one)).collect::<Vec<_>>().join(other)
}
