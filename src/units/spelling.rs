//! Finds the typeset spelling of a unit that was typed in plain characters.

use super::{Kind, Reading, Unit, is_bare_number, number_part, parted, read};
use crate::cache::Cache;

/// The entry of the kind's menu that a value is written in, however it is spelled.
pub fn menu_unit(reading: &Reading, kind: Kind) -> Option<&'static str> {
    // Btu/(lb·°F) and kcal/(kg·°C) are the same size, and so are K and a difference in °C.
    let typed = reading.unit_text.to_lowercase();
    let resemblance = |unit: &str| {
        unit.chars()
            .filter(|&c| c.is_alphabetic() && typed.contains(c.to_ascii_lowercase()))
            .count()
    };
    let same =
        kind.spec().menu.iter().copied().filter(|unit| Unit::of(unit, kind).is(reading.unit));
    same.rev().max_by_key(|&unit| (unit == reading.unit_text, resemblance(unit)))
}

/// The number of a value whose unit could be replaced by `unit` with no change of meaning.
pub fn number_in<'a>(text: &'a str, unit: &str, kind: Kind) -> Option<&'a str> {
    let (number, own) =
        (number_part(text).filter(|_| !is_bare_number(text))?, read(text, kind).ok()?);
    let again = read(&format!("{number} {unit}"), kind).ok()?;
    // A spelling with a second meaning stays, since the note on it quotes it.
    (own.note.is_none()
        && parted(text).is_none()
        && (again.si - own.si).abs() <= 1e-12 * own.si.abs())
    .then_some(number)
}

/// A typed value with its unit typeset: `950 W/(m2 K)` becomes `950 W/(m²·K)`. Text that cannot be
/// read stays as it is.
pub fn typeset(text: &str, kind: Kind) -> String {
    // A keystroke changes one given, and the worksheet lists them all again.
    thread_local!(static TYPESET: Cache<(Kind, String), String, 64> = const { Cache::new() });
    TYPESET.with(|all| all.get((kind, text.into()), &|| typeset_afresh(text, kind)))
}

fn typeset_afresh(text: &str, kind: Kind) -> String {
    let respelled = || {
        let reading = read(text, kind).ok()?;
        let raised =
            ["m", "ft", "in"].iter().fold(reading.unit_text.replace('^', ""), |unit, base| {
                unit.replace(&format!("{base}2"), &format!("{base}²"))
                    .replace(&format!("{base}3"), &format!("{base}³"))
            });
        let dotted = raised.replace([' ', '*'], "·");
        let spellings = menu_unit(&reading, kind).into_iter().chain([dotted.as_str(), &raised]);
        let mut found =
            spellings.map(|unit| Some(format!("{} {unit}", number_in(text, unit, kind)?)));
        found.find_map(|spelling| spelling)
    };
    respelled().unwrap_or_else(|| text.into())
}

/// `text` with `unit` after its number, if that has no unit of its own.
pub fn with_unit(text: &str, unit: &str) -> String {
    // A unit after the uncertainty is the value's too, unless it is one that only suits the former.
    let leaves_value_bare =
        |spread: &str| is_bare_number(spread.trim_end_matches(['%', 'K'])) || spread.is_empty();
    match parted(text) {
        _ if unit.is_empty() => text.into(),
        None if is_bare_number(text) => format!("{} {unit}", text.trim()),
        Some((value, spread)) if is_bare_number(value) && leaves_value_bare(spread) => {
            format!("{value} {unit} ± {spread}")
        }
        _ => text.into(),
    }
}
