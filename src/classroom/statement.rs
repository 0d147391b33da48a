//! A case's notes as the statement of its problem, with `{key}` standing for a given.

use super::examples;
use crate::case::Case;
use crate::case::parts::{FIRST, FurtherPart, Link, MOST_PARTS, split_key};
use crate::equipment::variable;
use crate::sheet::read_given;
use crate::units;

/// What stands for a given that is now blank.
const UNKNOWN: &str = "?";

/// The statement for the case as it now stands. An example that has been made into another problem
/// has none, unless its notes were rewritten too.
pub fn of(case: &Case) -> String {
    match examples::source_of(case) {
        Some(example) if example.statement() == case.notes && !example.is_still(case) => {
            String::new()
        }
        _ => filled(&case.notes, case),
    }
}

/// Whether the notes take their numbers from the givens.
pub fn follows_givens(case: &Case) -> bool {
    filled(&case.notes, case) != case.notes
}

/// What was typed for `key` in a part, or in one that it is like. None if there is no such part.
fn typed_in<'a>(
    case: &'a Case,
    further: &'a [FurtherPart],
    mut id: char,
    key: &str,
) -> Option<&'a str> {
    // Parts that start from each other would lead round for ever.
    for _ in 0..MOST_PARTS {
        if id == FIRST {
            return Some(case.typed(key));
        }
        let part = further.iter().find(|part| part.id == id)?;
        match (part.given.get(key), part.source) {
            (None, Some((Link::Like, source))) => id = source,
            (own, _) => return Some(own.map_or("", String::as_str)),
        }
    }
    Some("")
}

/// `text` with each placeholder replaced by what was typed. Braces around anything else stay.
pub fn filled(text: &str, case: &Case) -> String {
    let further =
        if text.contains('{') { case.further_parts().unwrap_or_default() } else { Vec::new() };
    let given = |name: &str| {
        let (id, key) = split_key(name);
        let (q, id) = (variable(key)?, id.unwrap_or(FIRST));
        Some(match typed_in(case, &further, id, key)?.trim() {
            "" => UNKNOWN.into(),
            typed => units::typeset(typed, read_given(q, typed).map_or(q, |read| read.0).kind())
                .replace(' ', "\u{a0}"),
        })
    };
    let mut pieces = text.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('}').and_then(|(name, rest)| Some((given(name.trim())?, rest))) {
            Some((value, rest)) => filled.extend([&value, rest]),
            None => filled.extend(["{", piece]),
        }
    }
    filled
}
