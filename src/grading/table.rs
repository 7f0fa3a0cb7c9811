//! Derived values as a table of the user's own.

use crate::base::error::Result;
use crate::reference::materials::Materials;
use crate::reference::row::{Rules, Terms};

/// What a derived table calls its species, and the specific gravity that no derivation gives.
#[derive(Clone, Debug)]
pub struct Label {
    species: String,
    specific_gravity: f64,
}

impl Label {
    /// The species may be a new name.
    pub fn new(species: &str, specific_gravity: f64) -> Self {
        Self { species: species.to_owned(), specific_gravity }
    }
}

/// Each row is a grade, a size, and Fb, Ft, Fv, Fc⊥, Fc and E. The terms go with the table, into
/// every result that uses it.
pub(super) fn write<'a>(
    label: &Label,
    source: &str,
    rules: Rules,
    terms: &Terms,
    rows: impl IntoIterator<Item = (&'a str, String, [u32; 6])>,
) -> Result<String> {
    let text = |text: &str| toml::Value::from(text).to_string();
    let warnings: String = terms.warnings.iter().map(|warning| format!("  {},\n", text(warning))).collect();
    let mut limits = String::new();
    for (key, side) in ["breadth_in", "depth_in"].into_iter().zip(terms.actual) {
        limits.extend(side.map(|side| format!("{key} = {}\n", toml::Value::from(side))));
    }
    if !terms.not_for.is_empty() {
        let uses: Vec<_> = terms.not_for.iter().map(|used| used.name()).collect();
        limits += &format!("not_for = {}\n", toml::Value::from(uses));
    }
    let row = |(grade, size, [fb, ft, fv, fc_perp, fc, e]): (&str, String, [u32; 6])| {
        let (grade, size) = (text(grade), text(&size));
        format!(
            "  {{ grade = {grade}, size = {size}, fb = {fb}, ft = {ft}, fv = {fv}, fc_perp = {fc_perp}, fc = {fc}, e = {e} }},\n"
        )
    };
    let table = format!(
        "version = 1\nsource = {}\nrules = \"{rules}\"\n{limits}warnings = [\n{warnings}]\n\n[[species]]\nname = {}\ng = {}\nrows = [\n{}]\n",
        text(source),
        text(&label.species),
        toml::Value::from(label.specific_gravity),
        rows.into_iter().map(row).collect::<String>()
    );
    Materials::new().with_toml("the derived table", &table).map(|_| table)
}
