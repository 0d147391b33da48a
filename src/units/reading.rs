//! Reads a value: a number and its unit.

use super::error::ReadError;
use super::kind::Kind;
use super::number;
use super::unit::Unit;

/// The longest value that is read, in characters.
const LONGEST_VALUE: usize = 200;

/// A value as it was understood.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub si: f64,
    /// The unit as it was typed; empty for a bare number.
    pub unit_text: String,
    pub unit: Unit,
    /// Says how a spelling with a second possible meaning was taken.
    pub note: Option<String>,
}

/// Reads a number and a unit of the given kind.
pub fn read(text: &str, kind: Kind) -> Result<Reading, ReadError> {
    if text.chars().count() > LONGEST_VALUE {
        return Err(ReadError::TooLong);
    }
    let mut number = number::leading(text, kind)?;
    if let Some(inches) = inches_after_feet(&number.rest).filter(|_| number.value >= 0.0) {
        (number.value, number.rest) = (number.value + inches / 12.0, "ft".into());
    }
    let unit = Unit::parse(&number.rest, kind)?;
    let si = unit.to_si(number.value);
    if !si.is_finite() {
        return Err(ReadError::Overflow);
    }
    Ok(Reading {
        si,
        unit_text: number.rest,
        unit,
        note: number.note.or(unit.note.map(String::from)),
    })
}

/// The inches in what follows a number of feet, as in `16'-6"` or `16 ft 6 in`.
fn inches_after_feet(rest: &str) -> Option<f64> {
    let rest = ["'", "′", "’", "ft"].iter().find_map(|feet| rest.strip_prefix(feet))?;
    let inches = number::leading(rest.trim_start_matches([' ', '-']), Kind::Length).ok()?;
    let is_inch = Unit::parse(&inches.rest, Kind::Length)
        .is_ok_and(|unit| unit.is(Unit::of("in", Kind::Length)));
    is_inch.then_some(inches.value)
}

/// Whether `text` is a number with nothing after it.
pub fn is_bare_number(text: &str) -> bool {
    text.chars().count() <= LONGEST_VALUE
        && number::leading(text, Kind::Number).is_ok_and(|n| n.rest.is_empty())
}

/// The number that `text` starts with, as it was typed.
pub fn number_part(text: &str) -> Option<&str> {
    let ends = text.char_indices().take(LONGEST_VALUE).map(|(i, c)| i + c.len_utf8());
    ends.map(|end| &text[..end]).filter(|start| is_bare_number(start)).last().map(str::trim)
}
