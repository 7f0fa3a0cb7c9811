//! Rows of a schedule that are no members: titles, totals, footnotes and the unused rows of a template.
//! A row that is in any doubt is a member, and so gets a result or an error.

use crate::input::columns::column::{Column, LUMBER, Own};
use crate::input::columns::draft::{is_load, lacking, ticked};
use crate::input::formats::record::{Merge, Raw};
use crate::input::formats::splitter::Cells;
use crate::input::heading::{has_size, is_none};
use crate::member::species::Species;
use crate::reference::materials::Materials;
use crate::request::key::Key;
use crate::request::keys::Request;

/// A cell that holds something.
struct Filled<'a> {
    /// None past the last heading.
    column: Option<&'a Column>,
    text: String,
}

impl Filled<'_> {
    fn key(&self) -> Option<&'static Key> {
        Some(self.column?.field?.key)
    }

    fn is_label(&self) -> bool {
        self.column.is_some_and(Column::is_label)
    }

    fn names_lumber(&self) -> bool {
        self.column.is_some_and(|column| {
            column.callout.is_some() || column.key().is_some_and(|key| LUMBER.contains(&key))
        })
    }

    /// What the formulas and boxes of an unused row show.
    fn is_blank(&self) -> bool {
        let text = ticked(&self.text).to_lowercase();
        is_none(&text)
            || ["0", "0.0", "0.00", "false", "no", "n", "#n/a", "#div/0!", "#value!"].contains(&text.as_str())
    }

    fn is_demand(&self) -> bool {
        self.key().is_some_and(|key| key.is_load() || key.is_force() || key.name() == "span")
            || self.column.is_some_and(|column| matches!(column.own, Own::Force))
    }
}

pub(super) struct Asides<'a> {
    columns: &'a [Column],
    /// The defaults may make a member of a row that has only a label.
    defaults_suffice: bool,
    default_species: bool,
}

impl<'a> Asides<'a> {
    pub fn new(columns: &'a [Column], defaults: &Request) -> Self {
        let has_demand =
            Key::all().iter().any(|key| (key.is_load() || key.is_force()) && defaults.holds(key));
        let lacking = lacking(defaults, &Materials::new());
        let default_species = lacking != Some("species");
        let defaults_suffice = lacking.is_none() || (default_species && has_demand);
        Self { columns, defaults_suffice, default_species }
    }

    /// The first text of a row that is no member.
    pub fn label(&self, raw: &Raw, splitter: &mut Cells) -> Option<String> {
        let mut cells = Vec::new();
        raw.each(splitter, |cell| {
            cells.push(Filled { column: self.columns.get(cell.column), text: cell.shown().to_owned() });
        });
        let first = cells.first()?.text.clone();
        // A title that is merged across the table can be nothing else.
        let covered = raw.merges().iter().filter(|(_, merge)| matches!(merge, Merge::Across { .. })).count();
        let is_banner = cells.len() == 1 && covered >= 2;
        cells.retain(|cell| !cell.is_blank());
        if matches!(&cells[..], [only] if only.names_lumber() && (self.columns.len() == 1 || names_a_species(&only.text)))
        {
            return None;
        }
        let is_aside = self.is_total(&cells)
            || ((is_banner || !self.defaults_suffice) && (is_unused(&cells) || is_text(&cells, is_banner)));
        is_aside.then_some(first)
    }

    fn is_total(&self, cells: &[Filled<'_>]) -> bool {
        let Some((label, rest)) = cells.split_first() else { return false };
        let text = label.text.to_lowercase();
        let words: Vec<_> =
            text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).collect();
        let is_total = |word: &&str| matches!(*word, "total" | "totals" | "subtotal" | "sum");
        // Where the lumber comes from the defaults, a member's own name might have the word.
        let says_total = words.iter().any(is_total)
            && (!self.default_species
                || words.iter().all(|word| is_total(word) || matches!(*word, "grand" | "sub")));
        says_total && !has_size(&text) && !rest.iter().any(|cell| cell.names_lumber() || cell.is_label())
    }
}

/// Whether a row has no lumber, span, load or mark: at most a running number, conditions and remarks.
fn is_unused(cells: &[Filled<'_>]) -> bool {
    let is_running_number = |cell: &Filled<'_>| cell.text.bytes().all(|byte| byte.is_ascii_digit());
    let is_telling = |cell: &Filled<'_>| {
        cell.names_lumber() || cell.is_demand() || has_size(&cell.text) || is_load(&cell.text)
    };
    match cells {
        [only] if only.is_label() => is_running_number(only),
        _ => !cells.iter().any(|cell| cell.is_label() || is_telling(cell)),
    }
}

/// Whether a row is a title or a footnote.
fn is_text(cells: &[Filled<'_>], is_banner: bool) -> bool {
    match cells {
        [only] if starts_a_footnote(&only.text) && !is_mark(&only.text) => true,
        [only] if has_size(&only.text) || is_mark(&only.text) => false,
        [only] if only.names_lumber() => is_banner || is_title_in_place_of_lumber(&only.text),
        [only] => is_banner || only.is_label() || is_prose(&only.text),
        // A footnote's number may have a cell to itself, and its commas may have split it.
        [first, rest @ ..] => {
            (starts_a_footnote(&first.text) || is_prose(&first.text))
                && rest.iter().all(|cell| is_prose(&cell.text) && cell.text.parse::<Species>().is_err())
        }
        [] => false,
    }
}

/// Such as `J5`, `B-2` or `Beam 3`, but not `Level 2`.
fn is_mark(text: &str) -> bool {
    const PLACES: [&str; 10] =
        ["level", "floor", "story", "roof", "building", "area", "zone", "unit", "phase", "note"];
    let lower = text.to_lowercase();
    let is_numbered = text.contains(|c: char| c.is_ascii_digit()) && text.split_whitespace().count() <= 2;
    (is_numbered && !PLACES.iter().any(|place| lower.contains(place))) || text.chars().count() <= 2
}

/// Whether a text is a species, or a callout that has one. Some are as long as a title.
fn names_a_species(text: &str) -> bool {
    let mut request = Request::new();
    request.set("species", text).is_ok()
        && matches!(lacking(&request, &Materials::new()), Some("grade" | "size"))
}

/// A misspelled species must not pass for a title.
fn is_title_in_place_of_lumber(text: &str) -> bool {
    const TOPICS: [&str; 11] =
        ["floor", "roof", "level", "deck", "joist", "beam", "header", "rafter", "post", "wall", "framing"];
    let lower = text.to_lowercase();
    TOPICS.iter().any(|topic| lower.contains(topic)) || text.split_whitespace().count() > 5
}

fn is_prose(text: &str) -> bool {
    text.split_whitespace().filter(|word| word.chars().all(char::is_alphabetic)).count() >= 3
}

fn starts_a_footnote(text: &str) -> bool {
    let first = text.split_whitespace().next().unwrap_or_default().to_lowercase();
    let is_numbered = first.strip_suffix(['.', ')']).is_some_and(|number| number.parse::<u8>().is_ok());
    is_numbered || first.starts_with(['*', '†']) || matches!(first.trim_end_matches(':'), "note" | "notes")
}
