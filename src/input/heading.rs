//! The text of a heading, and the letter of its column.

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
