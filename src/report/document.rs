//! A report for people, before it is text, Markdown or HTML.

use crate::base::notes::Notes;
use crate::base::trace::Step;
use crate::base::units::Units;
use crate::factors::factor::Symbol;
use crate::report::drawings::picture::Picture;

#[derive(Clone, Debug, Default)]
pub(crate) struct Document {
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug)]
pub(crate) enum Block {
    /// Whether it passes, and the line that says so.
    Verdict(bool, String),
    /// Sentences directly under a verdict, each from a new line.
    Lines(Vec<String>),
    Title(String),
    Heading(String),
    Text(String),
    Table(Table),
    List(Vec<String>),
    Warnings(Vec<String>),
    /// A sentence, and the equations that go with it.
    Working(String, Vec<Equation>),
    /// Pictures, which only HTML shows. Other formats show the table in their place, if there is one.
    Pictures(Vec<Picture>, Option<Table>),
    /// For HTML alone: parts side by side.
    Beside(Vec<Document>),
    /// For HTML alone: a part that flows in two columns.
    Flow(Document),
}

#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub header: Vec<String>,
    /// For each column: numbers stand to the right.
    pub numeric: Vec<bool>,
    /// A row of one cell is a message that spans the table.
    pub rows: Vec<Vec<String>>,
    /// The rows that stand out, and a ratio to draw as a bar for each row. Either may be empty.
    pub marked: Vec<bool>,
    pub bars: Vec<Option<f64>>,
}

impl Table {
    /// A heading that starts with `>` is that of a column of numbers.
    pub fn new(header: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let column = |name: &str| (name.trim_start_matches('>').to_owned(), name.starts_with('>'));
        let (header, numeric) = header.into_iter().map(|name| column(name.as_ref())).unzip();
        Self { header, numeric, rows: Vec::new(), marked: Vec::new(), bars: Vec::new() }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = impl ToString>) {
        self.rows.push(cells.into_iter().map(|cell| cell.to_string()).collect());
    }

    pub fn remove(&mut self, column: usize) {
        self.header.remove(column);
        self.numeric.remove(column);
        self.rows.iter_mut().for_each(|row| drop(row.remove(column)));
    }

    /// Removes the columns that no row has anything in.
    pub fn trim(&mut self) {
        for column in (0..self.header.len()).rev() {
            if self.rows.iter().all(|row| row[column].is_empty()) {
                self.remove(column);
            }
        }
    }

    /// Up to `most` tables to stand side by side, each but the last with at least `fewest` rows.
    pub fn split(&self, most: usize, fewest: usize) -> Vec<Document> {
        let size = self.rows.len().div_ceil(most).max(fewest);
        let part = |(index, rows): (usize, &[Vec<String>])| {
            let marked = self.marked.iter().skip(index * size).copied().collect();
            Document::of(|page| page.table(Self { rows: rows.to_vec(), marked, ..self.clone() }))
        };
        self.rows.chunks(size).enumerate().map(part).collect()
    }
}

/// The sides of an equation: its symbol, its formula, the numbers put in and the result.
#[derive(Clone, Debug)]
pub(crate) struct Equation(pub Vec<String>);

impl Equation {
    pub fn of(step: &Step, units: Units) -> Self {
        // CP1 and CP2 are CP about each axis.
        let is_factor =
            Symbol::ALL.iter().any(|each| each.name() == step.symbol().trim_end_matches(['1', '2']));
        let result = if is_factor { format!("{:.3}", step.value()) } else { step.result(units) };
        let mut sides = vec![step.symbol().to_owned(), step.formula(), step.substituted(units), result];
        sides.retain(|side| !side.is_empty());
        // "4.4 = 4.4 psi" says one thing twice.
        if let [.., before, last] = sides.as_slice()
            && last.split(' ').next() == Some(before)
        {
            sides.remove(sides.len() - 2);
        }
        sides.dedup();
        Self(sides)
    }
}

impl Document {
    pub fn of(fill: impl FnOnce(&mut Self)) -> Self {
        let mut document = Self::default();
        fill(&mut document);
        document
    }

    pub fn push(&mut self, block: Block) {
        self.blocks.push(block);
    }

    pub fn heading(&mut self, text: &str) {
        self.push(Block::Heading(text.to_owned()));
    }

    pub fn text(&mut self, text: impl Into<String>) {
        self.push(Block::Text(text.into()));
    }

    pub fn table(&mut self, table: Table) {
        self.push(Block::Table(table));
    }

    pub fn working(&mut self, caption: String, steps: &[Step], units: Units) {
        self.push(Block::Working(caption, steps.iter().map(|step| Equation::of(step, units)).collect()));
    }

    /// Warnings first, as they matter most.
    pub fn notes(&mut self, notes: &Notes) {
        let owned = |notes: &[std::borrow::Cow<'_, str>]| notes.iter().map(|note| note.to_string()).collect();
        if !notes.warnings.is_empty() {
            self.heading("Warnings");
            self.push(Block::Warnings(owned(&notes.warnings)));
        }
        if !notes.not_checked.is_empty() {
            self.heading("Not checked");
            self.push(Block::List(owned(&notes.not_checked)));
        }
        if !notes.assumptions.is_empty() {
            self.heading("Assumptions");
            self.push(Block::List(owned(&notes.assumptions)));
        }
    }
}

/// A user's text on one line, with nothing in it that a terminal obeys or that turns the line around.
pub(crate) fn one_line(text: &str) -> String {
    let turns = |c| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{2028}' | '\u{2029}');
    text.replace(|c: char| c.is_control() || turns(c), " ")
}
