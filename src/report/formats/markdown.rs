//! A document as Markdown.

use crate::report::document::{Block, Document, Table, one_line};

pub(crate) fn render(document: &Document) -> String {
    let bullets =
        |items: &[String]| items.iter().map(|item| format!("- {}\n", escape(item))).collect::<String>();
    let blocks = document.blocks.iter().map(|block| match block {
        Block::Verdict(_, text) => format!("**{}**\n", escape(text)),
        Block::Title(text) => format!("## {}\n", escape(text)),
        Block::Heading(text) => format!("### {}\n", escape(text)),
        Block::Text(text) => format!("{}\n", escape(text)),
        Block::Table(table) | Block::Pictures(_, Some(table)) => grid(table),
        Block::Pictures(..) | Block::Beside(_) | Block::Flow(_) => String::new(),
        Block::Lines(items) | Block::List(items) | Block::Warnings(items) => bullets(items),
        Block::Working(caption, equations) => {
            let lines = equations.iter().map(|equation| format!("  - {}\n", escape(&equation.0.join(" = "))));
            format!("- {}\n{}", escape(caption), lines.collect::<String>())
        }
    });
    blocks.collect::<Vec<_>>().join("\n")
}

fn grid(table: &Table) -> String {
    let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
    let escaped = |row: &Vec<String>| {
        line(
            (0..table.header.len())
                .map(|column| row.get(column).map_or(String::new(), |cell| escape(cell)))
                .collect(),
        )
    };
    let rule = table.numeric.iter().map(|&numeric| if numeric { "---:" } else { "---" }.to_owned()).collect();
    escaped(&table.header) + &line(rule) + &table.rows.iter().map(escaped).collect::<String>()
}

/// Keeps text from becoming markup, HTML or a link.
fn escape(text: &str) -> String {
    let (text, mut out) = (one_line(text), String::new());
    let letters: Vec<char> = text.chars().collect();
    for (index, &c) in letters.iter().enumerate() {
        let word = |at: Option<usize>| at.and_then(|at| letters.get(at)).is_some_and(|c| c.is_alphanumeric());
        let inside_word = word(index.checked_sub(1)) && word(Some(index + 1));
        match c {
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' if letters.get(index + 1) != Some(&' ') => out.push_str("&amp;"),
            '_' if inside_word => out.push(c),
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '#' | '$' | '@' => out.extend(['\\', c]),
            ':' if letters.get(index + 1) == Some(&'/') => out.push_str("\\:"),
            '.' if matches!(letters[..index], [.., 'w' | 'W', 'w' | 'W', 'w' | 'W']) => out.push_str("\\."),
            _ => out.push(c),
        }
    }
    out
}
