//! The wood products that latewood does not design, by the words that name them.

use super::tokens::Tokens;
use crate::base::error::{Error, quoted};
use crate::base::names::normalize;

/// Normalized words, and what they name.
const PRODUCTS: &[(&[&str], &str)] = &[
    (&["curved", "arch", "arched"], "Curved glulam is"),
    (&["tapered", "pitched"], "Tapered glulam is"),
    (&["hardwood"], "Hardwood glulam is"),
    (&["ijoist", "ijoists", "tji", "bci", "lpi", "ajs", "rfpi", "pri"], "I-joists are"),
    (&["clt", "crosslaminated"], "Cross-laminated timber is"),
    (&["pole", "poles", "pile", "piles", "piling", "log"], "Round poles, piles and logs are"),
    (&["decking"], "Decking is"),
];

/// Rewords the error for a text that could not be read, if the text names such a product.
pub(crate) fn explain(text: &str, error: Error) -> Error {
    let Some(tokens) = Tokens::of(text) else { return error };
    let count = tokens.all.len();
    let mut words = (0..count).flat_map(|at| (at + 1..=count.min(at + 2)).map(move |end| at..end));
    let found = words.find_map(|range| {
        let key = normalize(tokens.text(range));
        PRODUCTS.iter().find(|(names, _)| names.contains(&key.as_str()))
    });
    let Some((_, product)) = found else { return error };
    let message = format!(
        "{} cannot be designed here. {product} not covered. Use sawn lumber, straight softwood glulam, LVL, PSL or LSL",
        quoted(text.trim())
    );
    let reworded = Error::new(error.code(), message);
    error.key().into_iter().fold(reworded, Error::at)
}
