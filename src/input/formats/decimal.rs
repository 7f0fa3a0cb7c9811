//! Decimal commas and thousands separators.

use std::borrow::Cow;
use std::ops::Range;

use crate::base::error::{Result, error, quoted};
use crate::base::names::choices;

choices! {
    /// The mark between a number's whole part and its fraction.
    DecimalMark {
        /// `1,200.5`.
        Point = "point" | "dot" | "period",
        /// `1.200,5`.
        Comma = "comma",
    }
}

/// The numbers in `text` that have a point or a comma between their digits.
fn marked(text: &str) -> impl Iterator<Item = Range<usize>> {
    let (bytes, mut at) = (text.as_bytes(), 0);
    let digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    std::iter::from_fn(move || {
        while at < bytes.len() {
            let (start, mut marks) = (at, false);
            while digit(at) || (at > start && matches!(bytes.get(at), Some(b'.' | b',')) && digit(at + 1)) {
                marks |= !digit(at);
                at += 1;
            }
            if marks {
                return Some(start..at);
            }
            at += 1;
        }
        None
    })
}

impl DecimalMark {
    /// The decimal mark, then the thousands separator.
    fn signs(self) -> (char, char) {
        if self == Self::Point { ('.', ',') } else { (',', '.') }
    }

    /// Whether `number` is well formed with this mark.
    fn reads(self, number: &str) -> bool {
        let (mark, separator) = self.signs();
        let (whole, fraction) = number.split_once(mark).unwrap_or((number, ""));
        let mut groups = whole.split(separator);
        let lead = groups.next().unwrap_or_default();
        let grouped = lead.len() <= 3 && !lead.starts_with('0') && groups.all(|group| group.len() == 3);
        !fraction.contains(['.', ',']) && (lead == whole || grouped)
    }

    /// The mark that these cells settle. Where commas part the cells, a point is presumed.
    pub(crate) fn of<'a>(cells: impl Iterator<Item = &'a str>, comma_delimited: bool) -> Option<Self> {
        let (mut point, mut comma) = (false, false);
        for number in cells.flat_map(|cell| marked(cell).map(move |range| &cell[range])) {
            let (by_point, by_comma) = (Self::Point.reads(number), Self::Comma.reads(number));
            (point, comma) = (point || (by_point && !by_comma), comma || (by_comma && !by_point));
        }
        match (point, comma, comma_delimited) {
            (true, false, _) | (true, true, true) | (false, false, true) => Some(Self::Point),
            (false, true, false) => Some(Self::Comma),
            _ => None,
        }
    }
}

/// The cell with its numbers written with a decimal point and no separators.
pub(crate) fn settle(cell: &str, mark: Option<DecimalMark>) -> Result<Cow<'_, str>> {
    let cell = close_up(cell);
    if !cell.contains(',') && (mark == Some(DecimalMark::Point) || !cell.contains('.')) {
        return Ok(cell);
    }
    let (mut plain, mut done) = (String::new(), 0);
    for range in marked(&cell) {
        let number = &cell[range.clone()];
        let mut readings = DecimalMark::ALL
            .iter()
            .filter(|each| mark.is_none_or(|mark| mark == **each) && each.reads(number));
        let (decimal, separator) = match (readings.next(), readings.next(), mark) {
            (Some(only), None, _) => only.signs(),
            (Some(_), Some(_), _) => {
                let (large, small) = (number.replace(['.', ','], ""), number.replace(',', "."));
                return Err(error!(
                    Ambiguous,
                    "{} could be {large} or {}, and nothing in the file settles which. Specify --decimal point or --decimal comma",
                    quoted(number),
                    small.trim_end_matches('0').trim_end_matches('.')
                ));
            }
            (None, _, Some(mark)) => {
                let number = quoted(number);
                return Err(error!(
                    InvalidValue,
                    "{number} is not a number in a file with a decimal {mark}. Use the same mark throughout"
                ));
            }
            (None, ..) => {
                return Err(error!(InvalidValue, "{} is not a number. Write it like 1200.5", quoted(number)));
            }
        };
        plain += &cell[done..range.start];
        plain.extend(number.chars().filter(|&c| c != separator).map(|c| if c == decimal { '.' } else { c }));
        done = range.end;
    }
    Ok((plain + &cell[done..]).into())
}

/// Takes out spaces between thousands: `1 200`, but not those of `6 1/2` or `6 100/128`.
fn close_up(cell: &str) -> Cow<'_, str> {
    let (mut kept, mut from) = (String::new(), 0);
    for (at, space) in cell.match_indices([' ', '\u{a0}', '\u{202f}', '\u{2009}']) {
        let (before, after) = (&cell[..at], &cell[at + space.len()..]);
        let lead = before.bytes().rev().take_while(u8::is_ascii_digit).count();
        let group = after.bytes().take_while(u8::is_ascii_digit).count();
        let in_fraction = before[..at - lead].ends_with(['.', ',']);
        if (1..=3).contains(&lead) && group == 3 && !in_fraction && !after[3..].starts_with('/') {
            kept += &cell[from..at];
            from = at + space.len();
        }
    }
    if from == 0 { cell.into() } else { (kept + &cell[from..]).into() }
}
