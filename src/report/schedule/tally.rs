//! How the members of a schedule fared.

use std::fmt;

use crate::base::error::Error;
use crate::base::number::Figure;
use crate::request::outcome::Outcome;

/// How the members of a schedule fared. It displays as a closing count.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Tally {
    /// Every row that is not empty.
    pub members: u64,
    /// Those that pass a check, or for which a size passes.
    pub passed: u64,
    /// Those that fail a check, or for which no size passes.
    pub failed: u64,
    /// Those with bad input.
    pub refused: u64,
    /// The errors of the first twenty of those.
    pub errors: Vec<Error>,
}

impl Tally {
    const ERRORS: usize = 20;

    pub(crate) fn count(&mut self, outcome: &Outcome) {
        self.members += 1;
        self.passed += u64::from(outcome.passes() == Some(true));
        self.failed += u64::from(outcome.passes() == Some(false));
        if let Err(error) = outcome.answer() {
            self.refused += 1;
            self.errors.extend((self.errors.len() < Self::ERRORS).then(|| error.clone()));
        }
    }

    pub(crate) fn add(&mut self, other: Self) {
        self.members += other.members;
        self.passed += other.passed;
        self.failed += other.failed;
        self.refused += other.refused;
        self.errors.extend(other.errors.into_iter().take(Self::ERRORS - self.errors.len()));
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} member{}", Figure(self.members as f64), if self.members == 1 { "" } else { "s" })?;
        let done = self.members - self.passed - self.failed - self.refused;
        let counts =
            [(done, "done"), (self.passed, "passed"), (self.failed, "failed"), (self.refused, "not run")];
        for (index, (count, what)) in counts.into_iter().filter(|count| count.0 > 0).enumerate() {
            write!(f, "{} {} {what}", if index == 0 { ":" } else { "," }, Figure(count as f64))?;
        }
        Ok(())
    }
}
