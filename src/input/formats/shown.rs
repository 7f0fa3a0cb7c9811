//! A workbook's numbers as its cells show them.

use super::record::Stored;

/// A spreadsheet shows 15 digits, and what lies beyond them is noise.
pub(super) fn number(value: f64) -> String {
    format!("{value:.14e}").parse().unwrap_or(value).to_string()
}

/// A cell that shows 25% holds 0.25.
pub(super) fn percent(share: f64) -> Stored {
    Stored::Number(number(share * 100.0) + "%")
}

/// An Excel number format that changes what a cell says.
pub(super) enum NumberStyle {
    Percent,
    /// Zeros between two texts, as in `0.00` or `"J-"000`.
    Padded {
        before: String,
        digits: usize,
        decimals: usize,
        after: String,
    },
}

impl NumberStyle {
    pub fn of(code: &str) -> Option<Self> {
        // A percent sign that is quoted or escaped is only a letter, and scales nothing.
        if code.split('"').step_by(2).any(|code| code.replace("\\%", "").contains('%')) {
            return Some(Self::Percent);
        }
        let (mut before, mut zeros, mut after) = (String::new(), String::new(), String::new());
        let mut signs = code.chars().take(256);
        while let Some(sign) = signs.next() {
            let text = if zeros.is_empty() { &mut before } else { &mut after };
            match sign {
                '"' => text.extend(signs.by_ref().take_while(|&c| c != '"')),
                '\\' => text.extend(signs.next()),
                '-' | ' ' | '(' | ')' => text.push(sign),
                '0' | '.' if after.is_empty() => zeros.push(sign),
                _ => return None,
            }
        }
        let (whole, fraction) = zeros.split_once('.').unwrap_or((&zeros, ""));
        let (digits, decimals) = (whole.len(), fraction.len());
        (digits > 0).then_some(Self::Padded { before, digits, decimals, after })
    }

    pub fn apply(&self, cell: &mut Stored) {
        let Stored::Number(text) = cell else { return };
        let Ok(value) = text.parse::<f64>() else { return };
        *cell = match self {
            Self::Percent => percent(value),
            Self::Padded { before, digits, decimals, after } => {
                let width = digits + decimals + usize::from(*decimals > 0);
                Stored::styled(std::mem::take(text), format!("{before}{value:0width$.decimals$}{after}"))
            }
        };
    }
}
