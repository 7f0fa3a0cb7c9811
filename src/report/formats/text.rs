//! A document as text that fits a terminal of 100 columns.

use comfy_table::{CellAlignment, ColumnConstraint, ContentArrangement, LineStyle, TableStyle};
use textwrap::core::display_width;

use crate::report::document::{Block, Document, Equation, Table, one_line};

const WIDTH: usize = 100;
const GAP: usize = 2;

/// Holds the place of a message in a grid. No cell can have it, as it is a control character.
const SPANS: &str = "\x01";

const BOLD: &str = "1";
const GREEN: &str = "1;32";
const RED: &str = "1;31";
const YELLOW: &str = "33";

pub(crate) fn render(document: &Document, color: bool) -> String {
    let paint = |code: &str, text: String| if color { format!("\x1b[{code}m{text}\x1b[0m") } else { text };
    let bullets =
        |items: &[String]| items.iter().map(|item| wrap(item, "  - ", "    ")).collect::<Vec<_>>().join("\n");
    let (mut out, mut previous) = (String::new(), None);
    for block in &document.blocks {
        let joined = match (previous, block) {
            (None | Some(&Block::Heading(_)), _)
            | (_, Block::Lines(_))
            | (Some(&Block::Title(_)), Block::Text(_)) => true,
            (Some(Block::Working(_, equations)), Block::Working(..)) => equations.is_empty(),
            _ => false,
        };
        out.push_str(if joined { "" } else { "\n" });
        out += &match block {
            Block::Title(text) | Block::Heading(text) => paint(BOLD, wrap(text, "", "")),
            Block::Verdict(passes, text) => {
                paint(if *passes { GREEN } else { RED }, wrap(text, "", "      "))
            }
            Block::Text(text) => wrap(text, "", ""),
            Block::Lines(lines) => {
                lines.iter().map(|line| wrap(line, "      ", "      ")).collect::<Vec<_>>().join("\n")
            }
            Block::Table(table) | Block::Pictures(_, Some(table)) => tables(table),
            Block::Pictures(..) | Block::Beside(_) | Block::Flow(_) => String::new(),
            Block::List(items) => bullets(items),
            Block::Warnings(items) => paint(YELLOW, bullets(items)),
            Block::Working(caption, equations) => {
                let lines = equations.iter().map(equation);
                [wrap(caption, "  ", "    ")].into_iter().chain(lines).collect::<Vec<_>>().join("\n")
            }
        };
        out.push('\n');
        previous = Some(block);
    }
    out
}

pub(crate) fn wrap(text: &str, first: &str, rest: &str) -> String {
    let options = textwrap::Options::new(WIDTH).initial_indent(first).subsequent_indent(rest);
    textwrap::fill(&one_line(text), options.word_splitter(textwrap::WordSplitter::NoHyphenation))
}

/// On one line if it fits, and otherwise a side to a line.
fn equation(Equation(sides): &Equation) -> String {
    const INDENT: &str = "      ";
    let line = sides.join(" = ");
    if display_width(&line) + INDENT.len() <= WIDTH || sides.len() < 3 {
        return wrap(&line, INDENT, INDENT);
    }
    let under = format!("{INDENT}{} = ", " ".repeat(display_width(&sides[0])));
    let (first, rest) = (format!("{INDENT}{} = ", sides[0]), " ".repeat(under.len()));
    let lines = sides[1..]
        .iter()
        .enumerate()
        .map(|(index, side)| wrap(side, if index == 0 { &first } else { &under }, &rest));
    lines.collect::<Vec<_>>().join("\n")
}

/// Words wrap within their columns. Numbers cannot, so too many of them continue in a second table.
fn tables(table: &Table) -> String {
    const LEAST_FOR_WORDS: usize = 16;
    let width = |column: usize| {
        let cells = table
            .rows
            .iter()
            .filter(|row| row.len() > 1)
            .filter_map(|row| row.get(column))
            .chain([&table.header[column]]);
        let widest = cells.map(|cell| display_width(cell)).max().unwrap_or(0);
        GAP + if table.numeric[column] { widest } else { widest.min(LEAST_FOR_WORDS) }
    };
    let (mut parts, mut used) = (vec![vec![0]], width(0));
    for column in 1..table.header.len() {
        used += width(column);
        match parts.last_mut() {
            Some(part) if used <= WIDTH || part.len() == 1 => part.push(column),
            _ => {
                parts.push(vec![0, column]);
                used = width(0) + width(column);
            }
        }
    }
    parts.iter().map(|columns| grid(table, columns)).collect::<Vec<_>>().join("\n\n")
}

fn grid(table: &Table, columns: &[usize]) -> String {
    let cells = |row: &[String]| -> Vec<String> {
        columns.iter().map(|&column| row.get(column).map_or(String::new(), |cell| one_line(cell))).collect()
    };
    let mut grid = comfy_table::Table::new();
    grid.load_style(TableStyle::new().header_separator(LineStyle::none().fill('-')))
        .set_content_arrangement(ContentArrangement::Dynamic)
        .set_width(WIDTH as u16)
        .set_header(cells(&table.header))
        .add_rows(
            table.rows.iter().map(|row| if row.len() == 1 { vec![SPANS.to_owned()] } else { cells(row) }),
        );
    for (index, (column, &source)) in grid.column_iter_mut().zip(columns).enumerate() {
        column.set_padding((if index == 0 { 0 } else { GAP as u16 }, 0));
        if table.numeric[source] {
            column.set_cell_alignment(CellAlignment::Right);
            column.set_constraint(ColumnConstraint::ContentWidth);
        }
    }
    let mut messages = table.rows.iter().filter(|row| row.len() == 1);
    let line = |line: &str| match line.trim() {
        SPANS => messages.next().filter(|_| columns.contains(&1)).map(|row| wrap(&row[0], "", "    ")),
        _ => Some(line.to_owned()),
    };
    grid.trim_fmt().lines().filter_map(line).collect::<Vec<_>>().join("\n")
}
