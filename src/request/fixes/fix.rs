//! A fix, as a result gives it.

use std::fmt;

use super::change::Failure;
use crate::request::outcome::{Answer, Outcome};

/// One change that makes a failed member pass. It displays in words, as `Use 2x12`.
#[derive(Clone, Debug, PartialEq)]
pub struct Fix {
    change: Vec<(&'static str, String)>,
    description: String,
    ratio: f64,
}

impl Fix {
    /// The keys to replace, each with the text of its new value.
    pub fn change(&self) -> impl Iterator<Item = (&str, &str)> {
        self.change.iter().map(|(key, text)| (*key, text.as_str()))
    }

    /// The member's highest ratio with the change.
    pub fn ratio(&self) -> f64 {
        self.ratio
    }
}

impl fmt::Display for Fix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.description)
    }
}

impl Outcome {
    /// For a failed check: up to four single changes that pass, the least drastic first. Each call runs them again.
    ///
    /// ```
    /// use latewood::{Command, Materials, Request};
    ///
    /// let mut request = Request::new();
    /// request.set("species", "2x10 DF#2 @ 16 oc")?.set("preset", "floor-joist")?.set("span", "17ft")?;
    /// request.set("dead", "10psf")?.set("live", "40psf")?;
    /// let fixes = request.run(Command::Check, &Materials::new()).fixes();
    /// assert!(fixes[0].change().eq([("size", "2x12")]));
    /// # Ok::<(), latewood::Error>(())
    /// ```
    pub fn fixes(&self) -> Vec<Fix> {
        let Some(failure) = self.failure() else { return Vec::new() };
        let fix = |(change, ratio)| Fix {
            change: failure.inputs(&change).into_iter().map(|(id, text)| (id.key().name(), text)).collect(),
            description: failure.describe(&change),
            ratio,
        };
        failure.fixes().into_iter().map(fix).collect()
    }

    /// A sentence on the default that decides a failed check, if one does.
    pub(crate) fn hint(&self) -> Option<String> {
        self.failure()?.hint()
    }

    /// Whether its report has fixes. A schedule's rows are spared the work unless they are explained.
    pub(crate) fn shows_fixes(&self) -> bool {
        self.failure().is_some() && (self.row().is_none() || self.explains())
    }

    fn failure(&self) -> Option<Failure<'_>> {
        match &self.result {
            Ok(Answer::Check(checked)) if !checked.passes() => {
                Some(Failure { request: &self.request, checked })
            }
            _ => None,
        }
    }
}
