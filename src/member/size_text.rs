//! Sizes and counts of plies, as drawings and suppliers write them.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use super::size::Size;
use super::tokens::{Joint, Token, Tokens};
use crate::base::error::{Error, Result, error, quoted};

const BY: &[&str] = &["x", "×", "by"];
const INCHES: &[&str] = &["\"", "”", "“", "″", "in", "inch", "inches"];
const FEET: &[&str] = &["'", "’", "′", "ft", "foot", "feet"];
const PLIES: &[&str] = &["ply", "plies", "plys", "piece", "pieces", "pc", "pcs"];
const MULTIPLES: &[(u32, &[&str])] = &[
    (1, &["single", "sgl"]),
    (2, &["double", "doubled", "dbl"]),
    (3, &["triple", "tpl", "trpl"]),
    (4, &["quad", "quadruple"]),
];
const EIGHTHS: [&str; 7] = ["⅛", "¼", "⅜", "½", "⅝", "¾", "⅞"];

/// A smaller number after a size may be a count of plies or a grade, so it is not read as feet.
const SHORTEST_LENGTH: f64 = 6.0;

/// What the two numbers of a size are: `3.5x9.25` is a dressed 4x10 in sawn lumber, and itself in PSL.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sides {
    Nominal,
    Actual,
}

/// A size, and the count of plies if one was written with it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct BuiltUp {
    pub size: Size,
    pub plies: Option<u32>,
}

/// A size as it was written, with what a reader of the result should be told about it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WrittenSize {
    pub built_up: BuiltUp,
    pub notes: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    None,
    Inches,
    Feet,
    Millimeters,
}

/// One number of a size, with its unit.
#[derive(Clone, Copy)]
struct Side {
    value: f64,
    mark: Mark,
}

/// Reads some of a text's tokens, from left to right.
struct Reader<'a> {
    tokens: &'a Tokens<'a>,
    left: Range<usize>,
}

impl<'a> Reader<'a> {
    fn rest(&self) -> &'a [Token<'a>] {
        &self.tokens.all[self.left.clone()]
    }

    fn eat(&mut self, words: &[&str]) -> bool {
        let found = self.rest().first().is_some_and(|token| token.is(words));
        self.left.start += usize::from(found);
        found
    }

    /// `1/2` or `½`.
    fn fraction(&mut self) -> Option<f64> {
        let (value, length) = match self.rest() {
            [above, slash, below, ..] if slash.is(&["/", "⁄"]) => {
                let (above, below) = (above.whole()?, below.whole()?);
                ((above < below).then(|| f64::from(above) / f64::from(below))?, 3)
            }
            rest => (
                (EIGHTHS.iter().position(|mark| rest.first().is_some_and(|token| token.text == *mark))? + 1)
                    as f64
                    / 8.0,
                1,
            ),
        };
        self.left.start += length;
        Some(value)
    }

    /// `2`, `1.5"`, `9-1/4 in.`, `38mm` or `8'`.
    fn side(&mut self) -> Option<Side> {
        let whole = self.rest().first()?.number().filter(|_| !self.tokens.is_signed(self.left.start))?;
        self.left.start += 1;
        let value = whole + self.fraction().unwrap_or(0.0);
        let mark = match self.rest() {
            [foot, plural, ..] if foot.is(FEET) && plural.is(&["s"]) && plural.joint == Joint::Tight => {
                Mark::None
            }
            _ if self.eat(INCHES) => Mark::Inches,
            _ if self.eat(&["mm"]) => Mark::Millimeters,
            _ if self.eat(FEET) => {
                if self.eat(&FEET[..3]) {
                    Mark::Inches
                } else {
                    Mark::Feet
                }
            }
            _ => Mark::None,
        };
        Some(Side { value, mark })
    }

    /// What may follow a size: nothing, the `s` of a plural, or a length such as `x8`, `-8'` or `x 92-5/8"`.
    /// The answer is whether there is a length.
    fn tail(mut self) -> Option<bool> {
        let joint = self.tokens.joint(self.left.start);
        match self.rest() {
            [] => return Some(false),
            [plural] if plural.is(&["s"]) && joint == Joint::Tight => return Some(false),
            [mark, plural] if mark.is(FEET) && plural.is(&["s"]) => return Some(false),
            _ => {}
        }
        let joined = self.eat(BY) || joint == Joint::Dash;
        let length = self.side()?;
        if length.mark == Mark::Feet && !self.left.is_empty() {
            self.side().filter(|inches| inches.mark == Mark::Inches && inches.value < 12.0)?;
        }
        // `2x10-16"` may well be a spacing.
        let shortest = if length.mark == Mark::Inches { SHORTEST_LENGTH * 12.0 } else { SHORTEST_LENGTH };
        (self.left.is_empty() && length.value >= shortest && (joined || length.mark == Mark::Feet))
            .then_some(true)
    }
}

/// The count that these tokens state in words: `DBL`, `2-ply`, `3 Piece(s)`.
pub(crate) fn plies_in_words(tokens: &[Token<'_>]) -> Option<u32> {
    match tokens {
        [word] => MULTIPLES.iter().find(|(_, words)| word.is(words)).map(|(count, _)| *count),
        [count, word] if word.is(PLIES) => count.whole(),
        [count, word, plural] if word.is(PLIES) && plural.is(&["s"]) => count.whole(),
        _ => None,
    }
}

/// Reads exactly these tokens as the size of one ply. None if they do not have the form of one.
pub(crate) fn one_ply(
    tokens: &Tokens<'_>,
    range: Range<usize>,
    read_as: Sides,
) -> Option<Result<WrittenSize>> {
    let mut reader = Reader { tokens, left: range.clone() };
    let thickness = reader.side().filter(|_| reader.eat(BY))?;
    let width = reader.side()?;
    let end = reader.left.start;
    let has_length = reader.tail()?;
    let section = tokens.text(range.start..end);
    let sides = [thickness, width];
    let is_nominal =
        |side: &Side| side.value.fract() == 0.0 && matches!(side.mark, Mark::None | Mark::Inches);
    let mut notes = Vec::new();
    let size = match dressed_as(sides) {
        _ if read_as == Sides::Actual => actual(sides).unwrap_or_else(|| Err(read_as.unreadable(section))),
        Some(size) => {
            notes.push(format!("{} is read as the dressed size of a {size}.", quoted(section)));
            Ok(size)
        }
        None if sides.iter().all(is_nominal) => Size::new(thickness.value as u32, width.value as u32),
        None => Err(read_as.unreadable(section)),
    };
    if has_length {
        notes.push(format!("The length in {} is not used.", quoted(tokens.text(range))));
    }
    Some(size.map(|size| WrittenSize { built_up: BuiltUp { size, plies: None }, notes }))
}

/// A unit on one side serves both. None for feet, or for two different units.
fn actual([b, d]: [Side; 2]) -> Option<Result<Size>> {
    let all_in = |mark| [b, d].iter().all(|side| [Mark::None, mark].contains(&side.mark));
    let per_inch = if all_in(Mark::Inches) { 1.0 } else { all_in(Mark::Millimeters).then_some(25.4)? };
    Some(Size::of_inches(b.value / per_inch, d.value / per_inch))
}

/// The nominal size that these are the dressed sides of. Dressing takes off less than an inch.
fn dressed_as(sides: [Side; 2]) -> Option<Size> {
    [1.0, 25.4].into_iter().find_map(|per_inch| {
        let [thickness, width] = sides.map(|side| ((side.value / per_inch) as u32).saturating_add(1));
        Size::standard(thickness, width).filter(|&size| is_dressed(size, sides))
    })
}

/// Whether the sides are exactly those of the dressed size, in inches or in whole millimeters.
fn is_dressed(size: Size, [thickness, width]: [Side; 2]) -> bool {
    let (b, d) = size.dressed();
    let in_unit = |mark, of: fn(f64) -> f64| {
        [(thickness, b), (width, d)]
            .iter()
            .all(|(side, inches)| side.value == of(*inches) && [Mark::None, mark].contains(&side.mark))
    };
    in_unit(Mark::Inches, |inches| inches)
        || in_unit(Mark::Millimeters, |inches| (inches * 254.0 / 10.0).round())
}

impl Sides {
    pub fn unreadable(self, text: &str) -> Error {
        let fault = match self {
            Self::Nominal => {
                "a nominal or a dressed size. Write it like 2x10 or (3) 2x10; any other actual size goes in breadth and depth"
            }
            Self::Actual => {
                "an actual width and depth. Write it like 5.125x18, 5-1/8 x 18 or (2) 1-3/4x11-7/8"
            }
        };
        error!(InvalidSize, "{} is not {fault}", quoted(text)).at("size")
    }
}

impl WrittenSize {
    /// Reads a text that is a size alone, with any count of plies before or after it. None if it is not.
    pub fn find(text: &str, read_as: Sides) -> Option<Result<Self>> {
        let tokens = Tokens::of(text)?;
        let (all, end) = (&tokens.all, tokens.all.len());
        let bare = all.first()?.whole().filter(|_| !tokens.is_signed(0));
        let before =
            (1..end.min(4)).map(|at| (plies_in_words(&all[..at]).or(bare.filter(|_| at == 1)), at..end));
        let after = (end.saturating_sub(3)..end).map(|at| (plies_in_words(&all[at..]), 0..at));
        let counted = before.chain(after).filter(|(plies, _)| plies.is_some());
        std::iter::once((None, 0..end)).chain(counted).find_map(|(plies, range)| {
            Some(
                one_ply(&tokens, range, read_as)?
                    .map(|written| Self { built_up: BuiltUp { plies, ..written.built_up }, ..written }),
            )
        })
    }
}

impl FromStr for BuiltUp {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let written =
            WrittenSize::find(text, Sides::Nominal).ok_or_else(|| Sides::Nominal.unreadable(text))??;
        Ok(written.built_up)
    }
}

impl fmt::Display for BuiltUp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.plies.map_or(Ok(()), |plies| write!(f, "({plies}) "))?;
        self.size.fmt(f)
    }
}

impl FromStr for Size {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.parse()? {
            BuiltUp { size, plies: None | Some(1) } => Ok(size),
            BuiltUp { size, plies: Some(plies) } => {
                Err(error!(InvalidSize, "a size is of one ply. Write {size}, and specify {plies} as plies")
                    .at("size"))
            }
        }
    }
}
