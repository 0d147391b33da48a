//! Saved cases, each under its own key in a key-value store.
//!
//! No write replaces text that this shelf has not seen, so several tabs can share one store. An
//! entry that cannot be read stays where it is, for a later release or for a download.

use std::collections::BTreeMap;

use serde_json::{Map, Value};

use super::format::{Case, CaseError, fields_of};
use crate::numeric::sort_by_number;

const CASE: &str = "hxsheet:case:";
const LAST: &str = "hxsheet:last";

/// Local storage, or whatever stands in for it.
pub trait Store {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Whether the text was stored.
    fn set(&mut self, key: &str, text: &str) -> bool;
    fn remove(&mut self, key: &str);
}

/// A saved case as it was last read or written.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub id: String,
    /// The stored text: `{"saved": milliseconds, "case": {…}}`.
    pub text: String,
    pub saved: f64,
    pub case: Result<Case, CaseError>,
    /// The text's fields that this release does not know, which are saved again with the case.
    other: Map<String, Value>,
}

impl Entry {
    fn read(id: &str, text: String) -> Self {
        let mut fields = fields_of(serde_json::from_str(&text).ok());
        let saved = fields.remove("saved").and_then(|saved| saved.as_f64()).unwrap_or(0.0);
        let case = fields
            .remove("case")
            .ok_or_else(|| CaseError::Malformed("its text is damaged".into()))
            .and_then(Case::from_value);
        Self { id: id.into(), text, saved, case, other: fields }
    }
}

pub struct Shelf<S> {
    store: S,
    /// What the store refused, kept for as long as the page is open, each with the text it was to
    /// replace.
    unstored: BTreeMap<String, (String, Option<String>)>,
}

impl<S: Store> Shelf<S> {
    pub fn new(store: S) -> Self {
        Self { store, unstored: BTreeMap::new() }
    }

    /// Whether every case is safely in the store.
    pub fn is_stored(&self) -> bool {
        self.unstored.is_empty()
    }

    pub fn get(&self, id: &str) -> Option<Entry> {
        Some(Entry::read(id, self.text(id)?))
    }

    fn text(&self, id: &str) -> Option<String> {
        let held = self.unstored.get(id).map(|held| held.0.clone());
        held.or_else(|| self.store.get(&format!("{CASE}{id}")))
    }

    /// Every entry, the most recently saved first.
    pub fn all(&self) -> Vec<Entry> {
        let stored = self
            .store
            .keys()
            .into_iter()
            .filter_map(|key| key.strip_prefix(CASE).map(String::from));
        let ids: Vec<_> = stored
            .filter(|id| !self.unstored.contains_key(id))
            .chain(self.unstored.keys().cloned())
            .collect();
        let mut entries: Vec<_> = ids.iter().filter_map(|id| self.get(id)).collect();
        sort_by_number(&mut entries, |entry| -entry.saved);
        entries
    }

    /// The entry that was open last.
    pub fn last(&self) -> Option<Entry> {
        self.get(&self.store.get(LAST)?)
    }

    pub fn set_last(&mut self, id: &str) {
        if self.store.get(LAST).is_none_or(|last| last != id) {
            self.store.set(LAST, id);
        }
    }

    /// Saves `case` over `seen`, unless that entry has changed since; then, or with no `seen`, as
    /// `fresh_id`.
    pub fn save(&mut self, seen: Option<&Entry>, case: &Case, now: f64, fresh_id: &str) -> Entry {
        let seen = seen.filter(|seen| self.text(&seen.id).is_none_or(|text| text == seen.text));
        let (id, other) =
            seen.map_or((fresh_id, Map::new()), |seen| (&seen.id, seen.other.clone()));
        let fields = other.iter().map(|(key, value)| format!(",{}:{value}", Value::from(&key[..])));
        let (saved, fields) = (Value::from(now), fields.collect::<String>());
        let text = format!(r#"{{"saved":{saved},"case":{}{fields}}}"#, case.to_json());
        let entry = Entry { id: id.into(), text, saved: now, case: Ok(case.clone()), other };
        self.put(&entry);
        entry
    }

    /// Brings back a deleted entry, beside any that another tab has since written in its place.
    pub fn restore(&mut self, mut entry: Entry) {
        while self.get(&entry.id).is_some() {
            entry.id.push('r');
        }
        self.put(&entry);
    }

    fn put(&mut self, entry: &Entry) {
        let key = format!("{CASE}{}", entry.id);
        if self.unstored.is_empty() && self.store.set(&key, &entry.text) {
            return;
        }
        let replaces =
            self.unstored.remove(&entry.id).map_or_else(|| self.store.get(&key), |held| held.1);
        self.unstored.insert(entry.id.clone(), (entry.text.clone(), replaces));
        self.flush();
    }

    pub fn delete(&mut self, id: &str) {
        self.unstored.remove(id);
        self.store.remove(&format!("{CASE}{id}"));
        self.flush();
    }

    /// Stores what is being held, until the store refuses.
    fn flush(&mut self) {
        while let Some((id, (text, replaces))) = self.unstored.pop_first() {
            // If another tab wrote this case while it was being held, both versions are kept.
            let overtaken = self
                .store
                .get(&format!("{CASE}{id}"))
                .is_some_and(|current| Some(current) != replaces);
            let home = if overtaken {
                format!("{id}-{}", Entry::read(&id, text.clone()).saved)
            } else {
                id.clone()
            };
            if !self.store.set(&format!("{CASE}{home}"), &text) {
                self.unstored.insert(id, (text, replaces));
                return;
            }
        }
    }
}
