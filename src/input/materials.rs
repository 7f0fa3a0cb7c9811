//! The user's own tables, from a file.

use std::io::Read;

use super::formats::source;
use crate::base::error::Result;
use crate::reference::materials::Materials;

impl Materials {
    /// As [`with_toml`](Self::with_toml), from a file in any of the encodings that a schedule may have.
    ///
    /// # Errors
    /// As `with_toml`; and if the file cannot be read or is over 16 MB.
    pub fn with_file(self, name: &str, file: impl Read) -> Result<Self> {
        let text = source::Source::new(file).and_then(|source| source.lines()?.whole(source::LARGEST_TOML));
        self.with_toml(name, &text.map_err(|error| error.within(name))?)
    }
}
