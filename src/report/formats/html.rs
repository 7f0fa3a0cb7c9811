//! Documents as HTML. The templates escape every value, and only their own output is let through.

use askama::Template;

use crate::report::document::{Block, Document, Table, one_line};

#[derive(Clone, Debug, Default)]
pub(crate) struct TitleBlock {
    pub project: String,
    pub engineer: String,
    pub date: String,
}

impl TitleBlock {
    pub fn given(&self) -> [(&'static str, String); 3] {
        [("Project", &self.project), ("Engineer", &self.engineer), ("Date", &self.date)]
            .map(|(name, text)| (name, one_line(text)))
    }
}

#[derive(Template)]
#[template(path = "blocks.html", whitespace = "suppress")]
struct Blocks<'a> {
    document: &'a Document,
}

impl Blocks<'_> {
    fn inner(&self, document: &Document) -> String {
        Blocks { document }.to_string()
    }

    fn line(&self, text: &str) -> String {
        one_line(text)
    }

    /// Whether it has a word that must be broken, or it would push the table off the page.
    fn is_long(&self, cell: &str) -> bool {
        cell.split([' ', '-']).any(|word| word.chars().count() > 14)
    }

    fn is_marked(&self, table: &Table, row: &usize) -> bool {
        table.marked.get(*row) == Some(&true)
    }

    fn has_bars(&self, table: &Table) -> bool {
        table.bars.iter().any(Option::is_some)
    }

    /// The length of a row's bar, on which a ratio of 1 is at 60.
    fn bar(&self, table: &Table, row: &usize) -> Option<u32> {
        table.bars.get(*row).copied().flatten().map(|ratio| (ratio.min(1.5) * 60.0).round() as u32)
    }
}

#[derive(Template)]
#[template(path = "page.html", whitespace = "suppress")]
struct Page<'a> {
    given: [(&'static str, String); 3],
    mark: String,
    basis: &'a [(&'static str, String)],
    blocks: Blocks<'a>,
}

#[derive(Template)]
#[template(path = "file.html")]
struct File<'a> {
    title: String,
    pages: &'a str,
}

/// A document from a new page, with the title block on each of its pages. `basis` is what the title block adds.
pub(crate) fn page(
    title_block: &TitleBlock,
    mark: &str,
    basis: &[(&'static str, String)],
    document: &Document,
) -> String {
    let program = ("Program", format!("latewood {}", env!("CARGO_PKG_VERSION")));
    let basis = &[basis, &[program]].concat();
    Page { given: title_block.given(), mark: one_line(mark), basis, blocks: Blocks { document } }.to_string()
}

/// The whole file, named after the title of its `first` document.
pub(crate) fn file(pages: &str, first: &Document) -> String {
    let title = first
        .blocks
        .iter()
        .find_map(|block| if let Block::Title(title) = block { Some(one_line(title)) } else { None });
    File { title: title.unwrap_or_else(|| "latewood".to_owned()), pages }.to_string()
}
