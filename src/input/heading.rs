//! The text of headings and cells, whatever they came from.

use crate::base::names::is_dash;

/// The lower-case words of a heading, and what it has in brackets or after a comma.
pub(crate) fn parts(heading: &str) -> (String, String) {
    let heading = heading.to_lowercase();
    let (name, aside) = heading.split_once(['(', '[', ',']).unwrap_or((&heading, ""));
    let (aside, after) = aside.rsplit_once([')', ']']).unwrap_or((aside, ""));
    let gap = |c: char| c.is_whitespace() || matches!(c, '_' | '-' | '?' | '*' | ':' | '%');
    let words: Vec<&str> = name.split(gap).chain(after.split(gap)).filter(|word| !word.is_empty()).collect();
    (words.join("_"), aside.trim().to_owned())
}

/// `A` for the first column, and `AA` for the 27th.
pub(crate) fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.to_string() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

/// Whether a cell says that there is nothing: a dash, as people and Excel's accounting format write, or `N/A`.
pub(crate) fn is_none(text: &str) -> bool {
    text.chars().all(is_dash) || ["n/a", "na", "n.a."].iter().any(|mark| mark.eq_ignore_ascii_case(text))
}

/// Whether a text has a size in it, as in `2x10` or `2" x 10"`.
pub(crate) fn has_size(text: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    text.match_indices(['x', 'X', '×']).any(|(at, sign)| {
        text[..at].trim_end_matches([' ', '"']).ends_with(is_digit)
            && text[at + sign.len()..].trim_start().starts_with(is_digit)
    })
}

/// A group's heading as it was typed, up to any unit.
pub(super) fn before_unit(heading: &str) -> &str {
    heading.split(['(', '[']).next().unwrap_or_default().trim()
}
