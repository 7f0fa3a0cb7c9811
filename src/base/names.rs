//! Forgiving names, suggestions for near misses, and enums that are spelled as words.

use std::fmt::Display;

/// A name with everything that does not matter taken out: `No. 2` and `#2` are both `no2`.
pub(crate) fn normalize(name: &str) -> String {
    let mut key = String::with_capacity(name.len() + 4);
    for c in name.chars() {
        match c {
            'a'..='z' | '0'..='9' | '/' | '+' => key.push(c),
            'A'..='Z' => key.push(c.to_ascii_lowercase()),
            '#' | '№' => key.push_str("no"),
            '&' => key.push_str("and"),
            '.' | ',' | '_' | '(' | ')' | '[' | ']' | '\u{200b}' | '\u{feff}' => {}
            c if c.is_whitespace() || is_dash(c) => {}
            c => key.extend(c.to_lowercase()),
        }
    }
    key
}

pub(crate) fn is_dash(c: char) -> bool {
    matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{ad}')
}

/// What stands before `word`, if the text ends with it in any case.
pub(crate) fn strip_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let (front, back) = text.split_at_checked(text.len().checked_sub(word.len())?)?;
    back.eq_ignore_ascii_case(word).then_some(front)
}

/// As [`strip_word`], where periods, spaces, slashes and dashes may part the letters: `oc` ends `16" O. C.`
pub(crate) fn strip_letters<'a>(text: &'a str, letters: &str) -> Option<&'a str> {
    let is_filler = |c: char| matches!(c, '.' | '/') || c.is_whitespace() || is_dash(c);
    letters.chars().rev().try_fold(text, |text, letter| {
        text.trim_end_matches(is_filler).strip_suffix(|c: char| c.eq_ignore_ascii_case(&letter))
    })
}

/// Edits between two names, counting a swap of neighbors as one.
pub(crate) fn edits(a: &str, b: &str) -> usize {
    // No name is this long, and the cost is quadratic.
    const LONGEST: usize = 100;
    let letters = |text: &str| text.chars().take(LONGEST).collect::<Vec<_>>();
    let (a, b) = (letters(a), letters(b));
    let mut rows = [vec![0; b.len() + 1], (0..=b.len()).collect(), vec![0; b.len() + 1]];
    for i in 1..=a.len() {
        let [before, last, row] = &mut rows;
        row[0] = i;
        for j in 1..=b.len() {
            let change = last[j - 1] + usize::from(a[i - 1] != b[j - 1]);
            row[j] = change.min(last[j] + 1).min(row[j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                row[j] = row[j].min(before[j - 2] + 1);
            }
        }
        rows.rotate_left(1);
    }
    rows[1][b.len()]
}

/// Whether two normalized names differ by one slip in typing. A different digit is a different name, and
/// so is any change to a name of three letters.
pub(crate) fn is_slip(typed: &str, name: &str) -> bool {
    let digits = |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>();
    name.len() >= 4
        && typed.len().abs_diff(name.len()) <= 1
        && edits(typed, name) == 1
        && digits(typed) == digits(name)
}

/// Whether `short` is `long` with some letters after the first left out.
fn abbreviates(short: &str, long: &str) -> bool {
    let mut letters = long.chars();
    short.chars().next() == long.chars().next() && short.chars().all(|wanted| letters.any(|c| c == wanted))
}

/// The one name, of the `(spelling, name)` pairs, that `text` is a slip for. There is none if the text
/// could as well stand for another: `Stnd` is a letter from Stud, but it is short for Standard.
pub(crate) fn slip_for<'a>(
    text: &str,
    known: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> Option<&'a str> {
    let text = normalize(text);
    // Initials and years that differ by one character are different things.
    let words = known.into_iter().filter(|(spelling, _)| spelling.contains(char::is_lowercase));
    let known: Vec<_> = words.map(|(spelling, name)| (normalize(spelling), name)).collect();
    let (meant, name) = known.iter().find(|(spelling, _)| is_slip(&text, spelling))?;
    let is_rival = |other: &str| {
        let extends_meant = abbreviates(&text, meant) && abbreviates(meant, other);
        is_slip(&text, other) || (abbreviates(&text, other) && !extends_meant)
    };
    known.iter().all(|(spelling, other)| other == name || !is_rival(spelling)).then_some(*name)
}

/// ` Did you mean A or B?` for the nearest of the `(spelling, name)` pairs, or nothing. It is loose, so it
/// is for the names of keys. A value that sets a strength takes [`slip_for`].
pub(crate) fn suggest<'a>(text: &str, known: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    let text = normalize(text);
    let allowed = (text.chars().count() / 3).clamp(1, 4);
    let mut near: Vec<(usize, &str)> = known
        .into_iter()
        .filter_map(|(spelling, name)| {
            let spelling = normalize(spelling);
            let part = (text.len() >= 3 && spelling.contains(&text))
                || (spelling.len() >= 4 && text.contains(&spelling));
            let close = text.len().abs_diff(spelling.len()) <= allowed;
            let distance = if close { edits(&text, &spelling) } else { usize::MAX };
            (distance <= allowed || part).then_some((distance.min(allowed + 1), name))
        })
        .collect();
    near.sort_by_key(|&(distance, name)| (distance, name.len(), name));
    let mut names = Vec::new();
    for (_, name) in near {
        if names.len() < 4 && !names.contains(&name) {
            names.push(name);
        }
    }
    if names.is_empty() { String::new() } else { format!(" Did you mean {}?", join(names, "or")) }
}

/// `a, b or c`.
pub(crate) fn join(items: impl IntoIterator<Item = impl Display>, word: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, rest)) => format!("{} {word} {last}", rest.join(", ")),
        None => String::new(),
    }
}

/// An enum whose variants are spelled as words.
pub(crate) trait Choice: Copy + 'static {
    /// Each variant with its name, then its other spellings.
    const SPELLINGS: &'static [(Self, &'static [&'static str])];
    /// Follows the list of choices in an error.
    const CAUTION: &'static str = "";

    fn spelled(text: &str) -> Option<Self> {
        let find = |same: &dyn Fn(&str) -> bool| {
            Self::SPELLINGS.iter().find(|(_, names)| names.iter().any(|name| same(name)))
        };
        let found = find(&|name| name.eq_ignore_ascii_case(text)).or_else(|| {
            let key = normalize(text);
            find(&|name| normalize(name) == key)
        });
        found.map(|&(choice, _)| choice)
    }

    fn choose(text: &str) -> crate::base::error::Result<Self> {
        Self::spelled(text).ok_or_else(|| {
            let all = || Self::SPELLINGS.iter().map(|(_, names)| *names);
            let meant = slip_for(text, all().flatten().map(|name| (*name, *name)));
            let hint = meant.map_or(String::new(), |name| format!(" Did you mean {name}?"));
            let (text, names) = (crate::base::error::quoted(text), join(all().map(|names| names[0]), "or"));
            crate::base::error::error!(
                InvalidValue,
                "{text} is not a choice.{hint} Use {names}{}",
                Self::CAUTION
            )
        })
    }
}

/// Declares a public enum with `ALL`, `name`, `Display`, `FromStr` and `Serialize`.
macro_rules! choices {
    ($(#[$doc:meta])* $type:ident {
        $($(#[$variant_doc:meta])* $variant:ident = $name:literal $(| $alias:literal)*,)*
    } $(caution = $caution:expr)?) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum $type { $($(#[$variant_doc])* $variant,)* }

        impl $type {
            /// Every choice.
            #[allow(dead_code, reason = "a private enum need not be listed")]
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// The name that flags, files and JSON use.
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }
        }

        impl $crate::base::names::Choice for $type {
            const SPELLINGS: &'static [(Self, &'static [&'static str])] =
                &[$((Self::$variant, &[$name $(, $alias)*]),)*];
            $(const CAUTION: &'static str = $caution;)?
        }

        impl std::str::FromStr for $type {
            type Err = $crate::base::error::Error;
            fn from_str(text: &str) -> $crate::base::error::Result<Self> {
                $crate::base::names::Choice::choose(text)
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.name())
            }
        }
    };
}
pub(crate) use choices;

/// The place of `name` in `names`, at compile time: a misspelled constant fails the build.
pub(crate) const fn position(names: &[&str], name: &str) -> u8 {
    let mut index = 0;
    while !names[index].as_bytes().eq_ignore_ascii_case(name.as_bytes()) {
        index += 1;
    }
    index as u8
}
