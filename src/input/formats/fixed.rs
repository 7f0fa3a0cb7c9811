//! Lines with their values in fixed columns, as the Forest Products Laboratory's programs read them.

use crate::base::error::{Result, error};

/// The first and last column of a field, counted from 1.
pub(crate) type Field = (usize, usize);

/// The fields as they stand in their columns, if nothing stands between them or runs over.
fn in_columns(line: &[char], fields: &[Field]) -> Option<Vec<String>> {
    let part = |from: usize, to: usize| &line[from.min(line.len())..to.min(line.len())];
    let blank = |from, to| part(from, to).iter().all(|&c| c == ' ');
    let (mut end, mut texts) = (0, Vec::new());
    for (index, &(first, last)) in fields.iter().enumerate() {
        let text = part(first - 1, last).iter().collect::<String>().trim().to_owned();
        // Only the label may have a space in it.
        if !blank(end, first - 1) || (index > 0 && text.contains(char::is_whitespace)) {
            return None;
        }
        end = last;
        texts.push(text);
    }
    (blank(end, end + 1) && !line.contains(&'\t')).then_some(texts)
}

/// The `count` fields of a line: from their columns, or else parted by spaces. With no `fields`, the first
/// may have spaces in it.
pub(crate) fn split(line: &str, fields: &[Field], count: usize) -> Result<Vec<String>> {
    let mut words: Vec<String> = line.split_whitespace().map(str::to_owned).collect();
    if fields.is_empty() && count > 1 && words.len() > count {
        let first = words.drain(..=words.len() - count).collect::<Vec<_>>().join(" ");
        words.insert(0, first);
    }
    let placed =
        (!fields.is_empty()).then(|| in_columns(&line.chars().collect::<Vec<_>>(), fields)).flatten();
    // A line of words that ends early fits the columns too, with all of them in the label.
    let placed = placed.filter(|texts| texts[1..].iter().any(|text| !text.is_empty()) || words.len() == 1);
    match (placed, words.len() == count) {
        // Values that are one space apart can fit the columns by chance. Padded ones were put there.
        (Some(texts), true) if texts != words && line.trim().contains("  ") => Err(error!(
            Ambiguous,
            "the line reads one way by columns and another by spaces. Put a period for each missing value"
        )),
        (_, true) => Ok(words),
        (Some(texts), false) => Ok(texts),
        (None, false) => {
            let columns =
                fields.iter().map(|(first, last)| format!("{first}-{last}")).collect::<Vec<_>>().join(", ");
            let place = if fields.is_empty() { String::new() } else { format!(" in columns {columns}, or") };
            Err(error!(
                InvalidFile,
                "the line does not have {count} value(s). Separate the values{place} with spaces, with a period for a missing one, or add a header"
            ))
        }
    }
}
