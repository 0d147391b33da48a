//! A case: what a person typed, as it is saved, exported and linked.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Map, Value};

use crate::components::Equipment;
use crate::equipment::EQUIPMENT;

/// The newest version of the format that this release reads.
pub const VERSION: u64 = 2;
/// The kind of a case that is a homework set. `set.rs` reads it.
pub(super) const SET: &str = "set";
/// The fields that make a case a whole sheet. `parts.rs` reads them.
pub(super) const OF_A_SHEET: [&str; 3] = ["parts", "lines", "find"];

/// The most JSON that one case may be, in bytes, apart from its table.
pub const LARGEST_CASE: usize = 1 << 20;
pub const LARGEST_TABLE: usize = 16 << 20;

/// In characters.
pub const LONGEST_TITLE: usize = 1000;

pub const LONGEST_NOTES: usize = 100_000;

/// Why a text is not a case.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum CaseError {
    #[error("This is not a case file: {0}.")]
    Malformed(String),
    #[error(
        "This case was saved by a newer HX Sheet (format {0}). Reload the page to update, then \
         open it again."
    )]
    Newer(u64),
    #[error("“{0}” must be text holding a number and its unit.")]
    NotText(String),
    #[error("This is more than 1 MB, which is too much for a case.")]
    TooLarge,
}

impl CaseError {
    /// The part of the case at fault.
    pub fn key(&self) -> Option<&str> {
        match self {
            Self::Malformed(_) | Self::TooLarge => None,
            Self::Newer(_) => Some("version"),
            Self::NotText(key) => Some(key),
        }
    }
}

/// A problem as it was typed. It never holds a result.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, remote = "Self")]
pub struct Case {
    /// Always 1 here. What is written is [`Self::version`].
    #[serde(deserialize_with = "any_version")]
    pub(super) version: u64,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub title: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub notes: String,
    pub kind: String,
    pub options: Map<String, Value>,
    pub given: BTreeMap<String, String>,
    /// A student's own values, to be marked.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub answers: BTreeMap<String, String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exercise: Option<Exercise>,
    /// The text of a table, each row of which is a run of this case. Copies of the case share it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<Arc<str>>,
    /// Fields this release does not know, kept so that saving loses nothing.
    #[serde(flatten)]
    pub other: Map<String, Value>,
}

/// Makes a case open with its answers hidden.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Exercise {
    /// The keys to find.
    pub ask: Vec<String>,
    #[serde(flatten)]
    pub other: Map<String, Value>,
}

impl Default for Case {
    fn default() -> Self {
        Self {
            version: 1,
            title: String::new(),
            notes: String::new(),
            kind: "exchanger".into(),
            options: Map::new(),
            given: BTreeMap::new(),
            answers: BTreeMap::new(),
            exercise: None,
            table: None,
            other: Map::new(),
        }
    }
}

impl Case {
    pub fn from_json(text: &str) -> Result<Self, CaseError> {
        // JSON's escapes can double the length of a table.
        let fits = |table: usize| text.len() <= LARGEST_CASE + 2 * table;
        if !fits(if text.contains("\"table\"") { LARGEST_TABLE } else { 0 }) {
            return Err(CaseError::TooLarge);
        }
        let value = serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(malformed)?;
        let case = Self::from_value(value)?;
        if fits(case.table.as_deref().map_or(0, str::len)) {
            Ok(case)
        } else {
            Err(CaseError::TooLarge)
        }
    }

    pub fn from_value(value: Value) -> Result<Self, CaseError> {
        let Value::Object(mut fields) = value else {
            return Err(malformed("it should be a JSON object"));
        };
        // Some tools write every number as 1.0, or as text.
        if let Some(version) = fields.get_mut("version") {
            let number = version.as_f64().or_else(|| version.as_str()?.trim().parse().ok());
            *version =
                number.filter(|number| number.fract() == 0.0).map(|number| number as u64).into();
        }
        match fields.get("version").map(Value::as_u64) {
            Some(Some(version)) if version > VERSION => return Err(CaseError::Newer(version)),
            Some(None | Some(0)) => {
                return Err(malformed("its version should be a whole number from 1"));
            }
            _ => {}
        }
        if !["version", "kind", "options", "given", "table"]
            .iter()
            .any(|key| fields.contains_key(*key))
        {
            return Err(malformed("it has no “given” values"));
        }
        fields.retain(|key, value| {
            !(value.is_null()
                && ["title", "notes", "options", "given", "answers"].contains(&key.as_str()))
        });
        // Scripts write pure numbers as JSON numbers, and leave a field blank with null.
        let typed = fields.iter_mut().filter(|field| field.0 == "given" || field.0 == "answers");
        for (key, value) in typed.filter_map(|field| field.1.as_object_mut()).flatten() {
            match value {
                Value::String(_) => {}
                Value::Number(number) => *value = number.to_string().into(),
                Value::Null => *value = "".into(),
                _ => return Err(CaseError::NotText(key.clone())),
            }
        }
        serde_json::from_value(Value::Object(fields)).map_err(malformed)
    }

    pub fn is_set(&self) -> bool {
        self.kind.trim().eq_ignore_ascii_case(SET)
    }

    /// Only what its own solution depends on, which its table is no part of.
    /// A title or notes count only if they are too long.
    pub fn substance(&self) -> Self {
        let if_too_long =
            |text: &String, most| if text.len() > most { text.clone() } else { String::new() };
        let mut other = Map::new();
        for key in OF_A_SHEET {
            if let Some(mut list) = self.other.get(key).cloned() {
                let entries =
                    list.as_array_mut().into_iter().flatten().filter_map(Value::as_object_mut);
                entries.for_each(|entry| _ = entry.remove("title"));
                other.insert(key.into(), list);
            }
        }
        Self {
            title: if_too_long(&self.title, LONGEST_TITLE),
            notes: if_too_long(&self.notes, LONGEST_NOTES),
            kind: self.kind.clone(),
            options: self.options.clone(),
            given: self.given.clone(),
            other,
            ..Self::default()
        }
    }

    /// What the first part's solution depends on, without the rest of the sheet.
    pub fn first_part(&self) -> Self {
        let mut part = self.substance();
        part.other.retain(|key, _| !OF_A_SHEET.contains(&key.as_str()));
        part
    }

    /// A blank case of this kind.
    pub fn of(equipment: &Equipment) -> Self {
        Self { kind: equipment.key.into(), ..Self::default() }
    }

    /// Its equipment, or the default one if its kind is not known.
    pub fn equipment(&self) -> &'static Equipment {
        Self::equipment_of_kind(&self.kind)
    }

    pub fn equipment_of_kind(kind: &str) -> &'static Equipment {
        EQUIPMENT
            .into_iter()
            .find(|each| kind.trim().eq_ignore_ascii_case(each.key))
            .unwrap_or(EQUIPMENT[0])
    }

    /// Whether its hardware is to be searched for.
    pub fn is_design(&self) -> bool {
        self.equipment().is_design
    }

    /// Whether it has two streams, and so an arrangement.
    pub fn has_arrangement(&self) -> bool {
        self.equipment().streams.len() > 1
    }

    /// Sets options, and removes those that are null.
    pub fn choose<'a>(&mut self, options: impl IntoIterator<Item = (&'a str, Value)>) {
        for (key, value) in options {
            _ = if value.is_null() {
                self.options.remove(key)
            } else {
                self.options.insert(key.into(), value)
            };
        }
    }

    pub fn titled(self, title: String) -> Self {
        Self { title, ..self }
    }

    /// What was typed for `key`; empty if nothing was.
    pub fn typed(&self, key: &str) -> &str {
        self.given.get(key).map_or("", String::as_str)
    }

    /// An option as it was typed; empty if it was not.
    pub fn option(&self, key: &str) -> String {
        let value = self.options.get(key).filter(|value| !value.is_null());
        value
            .map(|value| value.as_str().map_or_else(|| value.to_string(), Into::into))
            .unwrap_or_default()
    }

    /// Sets a given, or releases it if `text` is blank.
    pub fn set(&mut self, key: &str, text: &str) {
        if text.trim().is_empty() {
            self.given.remove(key);
        } else {
            self.given.insert(key.into(), text.into());
        }
    }
}

pub fn is_formula(text: &str) -> bool {
    text.trim_start().starts_with('=')
}

/// The fields of a JSON object, or none if it is anything else.
pub fn fields_of(value: Option<Value>) -> Map<String, Value> {
    if let Some(Value::Object(fields)) = value { fields } else { Map::new() }
}

pub(super) fn malformed(cause: impl ToString) -> CaseError {
    CaseError::Malformed(cause.to_string())
}

fn any_version<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u64, D::Error> {
    IgnoredAny::deserialize(deserializer).map(|_| 1)
}

impl<'de> Deserialize<'de> for Case {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::deserialize(deserializer)
    }
}
