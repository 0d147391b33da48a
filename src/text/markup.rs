//! Compares two pieces of the program's own markup, in which `<` and `>` only ever bound a tag and
//! every attribute's value is in double quotes.

/// A new text, or a new value for an attribute.
#[derive(Debug, PartialEq)]
pub struct Change<'a> {
    /// Where the old one starts in the old markup.
    pub at: usize,
    pub attribute: Option<&'a str>,
    pub value: &'a str,
    /// How many bytes longer it is than the old one.
    pub growth: isize,
}

/// Where each element and each text starts.
pub fn node_starts(html: &str) -> Vec<usize> {
    let bytes = html.as_bytes();
    let starts = |&i: &usize| match bytes[i] {
        b'<' => bytes.get(i + 1) != Some(&b'/'),
        _ => i == 0 || bytes[i - 1] == b'>',
    };
    (0..bytes.len()).filter(starts).collect()
}

/// How many bytes the two have in common at their start. Most of a keystroke's markup is unchanged,
/// so this takes eight at a time.
fn common(a: &[u8], b: &[u8]) -> usize {
    let (words_a, words_b, mut same) = (a.as_chunks::<8>().0, b.as_chunks::<8>().0, 0);
    let words = words_a.len().min(words_b.len());
    while same < words && u64::from_ne_bytes(words_a[same]) == u64::from_ne_bytes(words_b[same]) {
        same += 1;
    }
    same *= 8;
    same + a[same..].iter().zip(&b[same..]).take_while(|(a, b)| a == b).count()
}

/// What turns `old` into `new`. None if their structures differ, or a new value holds an entity.
pub fn changes<'a>(old: &str, new: &'a str) -> Option<Vec<Change<'a>>> {
    let (mut in_old, mut in_new, mut changes) = (0, 0, Vec::new());
    loop {
        let same = common(&old.as_bytes()[in_old..], &new.as_bytes()[in_new..]);
        (in_old, in_new) = (in_old + same, in_new + same);
        if (in_old, in_new) == (old.len(), new.len()) {
            return Some(changes);
        }
        let before = &new.as_bytes()[..in_new];
        let bracket = before.iter().rposition(|byte| matches!(byte, b'<' | b'>'));
        let (start, attribute, closer) = match bracket.filter(|&at| before[at] == b'<') {
            None => (bracket.map_or(0, |at| at + 1), None, b'<'),
            Some(tag) => {
                let quote = before.iter().rposition(|&byte| byte == b'"').filter(|&at| at > tag)?;
                let head = new[tag..quote]
                    .strip_suffix('=')
                    .filter(|head| head.matches('"').count() % 2 == 0)?;
                (quote + 1, head.rsplit(' ').next(), b'"')
            }
        };
        let end = |text: &str, from: usize| {
            text.as_bytes()[from..]
                .iter()
                .position(|&byte| byte == closer)
                .map_or(text.len(), |length| from + length)
        };
        let at = in_old.checked_sub(in_new - start)?;
        let (old_end, new_end) = (end(old, in_old), end(new, in_new));
        let (was, value) = (&old[at..old_end], &new[start..new_end]);
        // An empty text has no node.
        if was == value
            || value.contains('&')
            || attribute.is_none() && (was.is_empty() || value.is_empty())
        {
            return None;
        }
        changes.push(Change {
            at,
            attribute,
            value,
            growth: value.len() as isize - was.len() as isize,
        });
        (in_old, in_new) = (old_end, new_end);
    }
}

#[cfg(test)]
mod tests {
    use super::{Change, changes, node_starts};

    const OLD: &str = r#"<p id="a" data-si="12">12 °C<b>same old text</b></p>end"#;

    #[test]
    fn texts_and_values_are_changed_in_place() {
        let new = r#"<p id="a" data-si="1">12 °F<b>same old text</b></p>ends"#;
        let change = |at, attribute, value, growth| Change { at, attribute, value, growth };
        let expected = [
            change(19, Some("data-si"), "1", -1),
            change(23, None, "12 °F", 0),
            change(53, None, "ends", 1),
        ];
        assert_eq!(changes(OLD, new).unwrap(), expected);
        assert_eq!(changes(OLD, OLD).unwrap(), []);
        assert_eq!(node_starts(OLD), [0, 23, 29, 32, 53]);
    }

    #[test]
    fn any_other_change_is_refused() {
        for (from, to) in [
            ("<b>", "<i>"),
            ("data-si", "data-us"),
            ("\"12\"", "\"12\" hidden"),
            ("12 °C", ""),
            ("</b>", "</b>x"),
            ("end", "end<br>"),
            ("end", "a &lt; b"),
            (OLD, ""),
        ] {
            let new = OLD.replace(from, to);
            assert_eq!(changes(OLD, &new), None, "{new}");
        }
        assert_eq!(changes("", OLD), None);
    }
}
