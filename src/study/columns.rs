//! Works out what each column of a table holds from its heading.

use crate::arrangements::ARRANGEMENTS;
use crate::case::OPTION_KEYS;
use crate::components::{CORE, Equipment, Field, WALL};
use crate::engine::{Role, Var};
use crate::equipment::all_variables;
use crate::sheet::read_given;

#[derive(Clone, Debug, PartialEq)]
pub enum Column {
    Title,
    Notes,
    Kind,
    Option(&'static str),
    /// With the unit that the heading names, if any.
    Quantity(Var, String),
    /// In our own results: the keys of the columns that were given rather than found.
    Givens,
    /// Something else that our own results hold.
    Result,
    Unknown,
}

/// Lower-case letters and digits alone, with the usual abbreviations and filler words evened out.
fn squeezed(text: &str) -> String {
    let mut text: String = text
        .to_lowercase()
        .replace('&', "and")
        .replace('ṁ', "m")
        .chars()
        .filter(|c| c.is_alphanumeric())
        .collect();
    for (word, short) in [
        ("temperature", ""),
        ("temp", ""),
        ("stream", ""),
        ("fluidin", "in"),
        ("fluidout", "out"),
        ("fluidflow", "flow"),
        ("massflow", "flow"),
        ("flowrate", "flow"),
        ("inlet", "in"),
        ("outlet", "out"),
    ] {
        text = text.replace(word, short);
    }
    text
}

/// The spellings that headings are matched against.
pub struct Names(Vec<(String, Column)>);

impl Names {
    pub fn new(equipment: &Equipment) -> Self {
        let quantity = |q| Column::Quantity(q, String::new());
        let mut names = Vec::new();
        let mut add = |spellings: &[&str], column: Column| {
            names.extend(spellings.iter().map(|name| (squeezed(name), column.clone())))
        };
        add(
            &["title", "name", "case", "run", "id", "test", "trial", "student", "label"],
            Column::Title,
        );
        add(&["notes", "note", "comments", "comment"], Column::Notes);
        add(&["given"], Column::Givens);
        add(&["status", "messages"], Column::Result);
        add(&["kind"], Column::Kind);
        OPTION_KEYS.iter().for_each(|key| add(&[key], Column::Option(key)));
        add(&["total tube passes"], Column::Option("tube_passes"));
        add(&["in the tubes"], Column::Option("tube_side"));
        for &q in all_variables().iter().filter(|q| q.role() != Role::Inner && equipment.has(**q)) {
            let column = if q.role() == Role::Input || q.field() != q {
                quantity(q.field())
            } else {
                Column::Result
            };
            add(&[q.key(), q.label()], column.clone());
            // Lower-cased, most single letters could be anything.
            if q.field() == q
                && (q.symbol().chars().count() > 1 || ["Q", "A", "ε"].contains(&q.symbol()))
            {
                add(&[q.symbol()], column.clone());
            }
            if let Some((side, part)) =
                q.key().split_once('.').filter(|(side, _)| ["hot", "cold"].contains(side))
            {
                add(
                    &[
                        &format!("{part} {side}"),
                        &format!("T {side} {part}"),
                        &format!("T {part} {side}"),
                    ],
                    column,
                );
            }
        }
        // Results for both kinds of case can share a file, so the other kind's keys are known too.
        for &q in all_variables().iter().filter(|q| q.role() != Role::Inner && !equipment.has(**q))
        {
            add(&[q.key()], if q.role() == Role::Input { quantity(q) } else { Column::Result });
        }
        add(&["heat duty", "heat rate", "duty (heat rate)"], quantity(CORE.duty));
        add(&["overall heat transfer coefficient"], quantity(WALL.u));
        add(&["heat transfer area"], quantity(CORE.area));
        Self(names)
    }

    /// A heading is a name, perhaps followed by a unit: `Hot inlet (°C)`, `U [W/(m2 K)]`, `area,
    /// m2`, `duty_kW`.
    pub fn column(&self, heading: &str) -> Column {
        let breaks =
            heading.char_indices().take(80).filter(|(_, c)| !c.is_alphanumeric()).map(|(i, _)| i);
        let mut splits: Vec<_> =
            breaks.chain([heading.len()]).map(|i| heading.split_at(i)).collect();
        // The longest name wins, and takes as little of the punctuation after it as it can.
        splits.retain(|(name, _)| name.ends_with(char::is_alphanumeric) || name.ends_with("rate)"));
        let found = splits.into_iter().rev().find_map(|(name, rest)| {
            let name = squeezed(name);
            match &self.0.iter().find(|entry| entry.0 == name)?.1 {
                Column::Quantity(q, _) => {
                    let is_marked = rest.trim_start().starts_with(['(', '[', ',', '/']);
                    let unit = bare_unit(rest);
                    (is_marked || unit.is_empty() || is_unit(*q, &unit))
                        .then_some(Column::Quantity(*q, unit))
                }
                Column::Result => Some(Column::Result),
                other => ["", "no", "number", "id", "name"]
                    .contains(&squeezed(rest).as_str())
                    .then(|| other.clone()),
            }
        });
        found.unwrap_or(Column::Unknown)
    }
}

/// A unit without the brackets or the mark that set it off from a name.
pub fn bare_unit(text: &str) -> String {
    let text = text.trim_matches(|c: char| c.is_whitespace() || ",/_:".contains(c));
    let text = text.strip_prefix("in ").unwrap_or(text);
    let inner = [('(', ')'), ('[', ']')]
        .into_iter()
        .find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    let is_balanced =
        |inner: &&str| inner.find(')').is_none_or(|close| inner[..close].contains('('));
    inner.filter(is_balanced).unwrap_or(text).trim().into()
}

pub fn is_unit(q: Var, text: &str) -> bool {
    read_given(q, &format!("1 {text}")).is_ok() && !text.starts_with(|c: char| c.is_ascii_digit())
}

/// An option's value as the case format spells it.
pub fn option_value(key: &str, cell: &str) -> serde_json::Value {
    let name = squeezed(cell).replace("flow", "").replace("current", "").replace("both", "");
    let known = ARRANGEMENTS
        .iter()
        .find(|entry| key == "arrangement" && squeezed(entry.key).replace("flow", "") == name);
    let count = crate::units::read(cell, crate::units::Kind::Number)
        .ok()
        .filter(|count| count.si.fract() == 0.0 && count.si > 0.0);
    known
        .map(|entry| entry.key.into())
        .or(count.map(|count| (count.si as u64).into()))
        .unwrap_or_else(|| cell.to_lowercase().into())
}
