//! A change to a member's inputs, and the check with it.

use crate::base::names::join;
use crate::base::units::{Dimension, Length};
use crate::design::checked::Checked;
use crate::member::grade::Grade;
use crate::member::size::Size;
use crate::reference::member::Member;
use crate::request::command::Command;
use crate::request::key::Id;
use crate::request::keys::Request;
use crate::request::outcome::Answer;

#[derive(Clone, Debug)]
pub(super) enum Change {
    /// A key, the text of its value, and the change in words.
    Key(Id, &'static str, &'static str),
    Spacing(Length),
    /// One length, or one for each support.
    BearingLengths(Vec<Length>),
    Size(Size),
    /// One piece, in place of any plies.
    Solid(Size),
    Plies(u32),
    Grade(Grade),
}

/// A failed check, with the request that gave it.
#[derive(Clone, Copy)]
pub(super) struct Failure<'a> {
    pub request: &'a Request,
    pub checked: &'a Checked,
}

impl Failure<'_> {
    /// The check with these changes, unless they make the input invalid.
    pub fn with(&self, changes: &[Change]) -> Option<Checked> {
        let mut request = self.request.clone();
        // A closer spacing may make the preset's members repetitive.
        request.remove_preset(Command::Check);
        for change in changes {
            match *change {
                Change::Size(size) => request.named.size = Some(size),
                Change::Solid(size) => {
                    (request.named.size, request.named.plies, request.plies) = (Some(size), None, None);
                }
                Change::Plies(plies) => (request.named.plies, request.plies) = (Some(plies), None),
                Change::Grade(ref grade) => request.named.grade = Some(grade.clone()),
                _ => {
                    for (id, text) in self.inputs(change) {
                        request.copy(id, &Request::new());
                        request.set(id.key().name(), &text).ok()?;
                    }
                }
            }
        }
        request.apply_preset(Command::Check).ok()?;
        match request.check(&self.checked.member().materials).ok()? {
            Answer::Check(checked) => Some(checked),
            _ => None,
        }
    }

    /// The keys to set, and their text. A count of plies stays where the user wrote it.
    pub fn inputs(&self, change: &Change) -> Vec<(Id, String)> {
        let in_size = self.request.named.plies.is_some();
        let length = |length: Length| self.show(length).replace(' ', "");
        match *change {
            Change::Key(id, text, _) => vec![(id, text.to_owned())],
            Change::Spacing(spacing) => vec![(Id::spacing, length(spacing))],
            Change::BearingLengths(ref lengths) => {
                vec![(
                    Id::bearing_length,
                    lengths.iter().map(|&each| length(each)).collect::<Vec<_>>().join(" + "),
                )]
            }
            Change::Solid(size) => {
                let count =
                    self.request.plies.filter(|&plies| plies > 1).map(|_| (Id::plies, "1".to_owned()));
                [(Id::size, size.to_string())].into_iter().chain(count).collect()
            }
            Change::Grade(ref grade) => vec![(Id::grade, grade.to_string())],
            // Beside a count of plies, a product's bare size could be that of them all.
            Change::Size(size) if in_size || (size.is_actual() && self.request.plies > Some(1)) => {
                vec![(Id::size, self.built_up_size(change))]
            }
            Change::Size(size) => vec![(Id::size, size.to_string())],
            Change::Plies(plies) => {
                let size = in_size.then(|| (Id::size, self.built_up_size(change)));
                let count =
                    (!in_size || self.request.plies.is_some()).then(|| (Id::plies, plies.to_string()));
                size.into_iter().chain(count).collect()
            }
        }
    }

    pub fn describe(&self, change: &Change) -> String {
        match *change {
            Change::Key(.., words) => words.to_owned(),
            Change::Spacing(spacing) => format!("Space at {}", self.show(spacing)),
            Change::BearingLengths(ref lengths) => {
                let own = self.request.bearing_length.iter().flat_map(|own| &own.0);
                let longer = lengths.iter().zip(own).enumerate().filter(|(_, (new, own))| new != own);
                let place = |index: usize| {
                    if lengths.len() > 1 { format!(" at support {}", index + 1) } else { String::new() }
                };
                let longer = longer.map(|(index, (&new, _))| self.show(new) + &place(index));
                format!("Lengthen the bearing to {}", join(longer, "and"))
            }
            Change::Solid(size) => format!("Use {size}"),
            Change::Grade(ref grade) => format!("Use {grade}"),
            Change::Size(_) | Change::Plies(_) => format!("Use {}", self.built_up_size(change)),
        }
    }

    fn built_up_size(&self, change: &Change) -> String {
        let member = self.checked.member().clone();
        match *change {
            Change::Size(size) => Member { size, ..member },
            Change::Plies(plies) => Member { plies, ..member },
            _ => member,
        }
        .built_up_size()
    }

    fn show(&self, length: Length) -> String {
        self.request.units().customary(Dimension::Length).show(length.to_inches())
    }
}
