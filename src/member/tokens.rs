//! A callout or a size, split into words, numbers and marks.

use std::ops::Range;

use crate::base::names::is_dash;

/// More than any callout has. The search for its readings grows with their square.
const MOST_TOKENS: usize = 48;

/// What stands between a token and the one before it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Joint {
    /// Nothing, or a period: `2x10`, `No.2`.
    Tight,
    /// A dash alone: `DF-L`, `2-2x10`.
    Dash,
    /// A space, a comma or a bracket, or the start of the text.
    Space,
}

/// A run of letters, a number, or any other single character.
#[derive(Clone, Debug)]
pub(crate) struct Token<'a> {
    pub text: &'a str,
    pub joint: Joint,
    start: usize,
}

impl Token<'_> {
    pub fn is(&self, words: &[&str]) -> bool {
        words.iter().any(|word| word.eq_ignore_ascii_case(self.text))
    }

    pub fn number(&self) -> Option<f64> {
        self.text.starts_with(|c: char| c.is_ascii_digit()).then(|| self.text.parse().ok()).flatten()
    }

    pub fn whole(&self) -> Option<u32> {
        self.text.parse().ok()
    }
}

/// A text and its tokens.
pub(crate) struct Tokens<'a> {
    text: &'a str,
    pub all: Vec<Token<'a>>,
}

impl<'a> Tokens<'a> {
    /// None if the text is too long to be a callout.
    pub fn of(text: &'a str) -> Option<Self> {
        let (mut all, mut end) = (Vec::new(), 0);
        while let Some(gap) = text[end..].find(|c| !is_separator(c)) {
            let mut between = text[end..end + gap].chars();
            let joint = match between.clone().all(|c| c == '.') {
                _ if all.is_empty() => Joint::Space,
                true => Joint::Tight,
                false if between.all(|c| c == '.' || is_dash(c)) => Joint::Dash,
                false => Joint::Space,
            };
            let start = end + gap;
            end = start + token_length(&text[start..]);
            all.push(Token { text: &text[start..end], joint, start });
            if all.len() > MOST_TOKENS || end > MOST_TOKENS * 20 {
                return None;
            }
        }
        Some(Self { text, all })
    }

    /// The text of some tokens, as it was written. The range is not empty.
    pub fn text(&self, range: Range<usize>) -> &'a str {
        let last = &self.all[range.end - 1];
        &self.text[self.all[range.start].start..last.start + last.text.len()]
    }

    /// Whether a token closes a bracket, as the count of `(2) 2x10` does.
    pub fn is_bracketed(&self, at: usize) -> bool {
        let token = &self.all[at];
        self.text[token.start + token.text.len()..].trim_start().starts_with([')', ']'])
    }

    /// Whether a token has a minus sign or a decimal point before it, as in `-2x4` and `2x.4`.
    pub fn is_signed(&self, at: usize) -> bool {
        let mut before = self.text[..self.all[at].start].chars().rev();
        before.next().is_some_and(|c| c == '.' || is_dash(c))
            && before.next().is_none_or(|c| "xX×(".contains(c))
    }

    /// How a token is joined to the one before it. The end of the text is a space.
    pub fn joint(&self, at: usize) -> Joint {
        self.all.get(at).map_or(Joint::Space, |token| token.joint)
    }
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || is_dash(c) || ".,;_()[]\u{200b}\u{feff}".contains(c)
}

fn token_length(text: &str) -> usize {
    let run = |text: &str, is: fn(char) -> bool| text.find(|c| !is(c)).unwrap_or(text.len());
    let digits = |text| run(text, |c| c.is_ascii_digit());
    match digits(text) {
        // The x of `2inx4in` is no part of the unit.
        0 if ["inx", "mmx"]
            .iter()
            .any(|unit| text.get(..3).is_some_and(|word| word.eq_ignore_ascii_case(unit))) =>
        {
            2
        }
        0 => run(text, char::is_alphabetic).max(text.chars().next().map_or(0, char::len_utf8)),
        whole => match text[whole..].strip_prefix('.').map_or(0, digits) {
            0 => whole,
            decimals => whole + 1 + decimals,
        },
    }
}
