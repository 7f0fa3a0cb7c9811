//! Which of a preset's inputs a member takes.

use super::table::{FLAT_STUD, NOT_INCISED, Preset, Setting};
use crate::base::error::{Error, ErrorCode, Result, error};
use crate::base::number::exceeds;
use crate::base::units::{Length, Moment};
use crate::factors::beam_stability::LoadCase;
use crate::loads::inputs::Support;
use crate::member::grade::Grade;
use crate::member::size::Size;
use crate::member::species::Species;
use crate::reference::member::Member;
use crate::request::command::Command;
use crate::request::key::Id;
use crate::request::keys::Request;
use crate::request::value::Source;

impl Request {
    /// Fills in what the preset stands for. These keys are not among those given, so no note calls them unused.
    pub(in crate::request) fn apply_preset(&mut self, command: Command) -> Result<()> {
        for setting in self.preset_settings(command).collect::<Vec<_>>() {
            self.put(setting.id, setting.text, Source { key: setting.id.key().name(), unit: None })?;
        }
        Ok(())
    }

    /// Empties what [`apply_preset`](Self::apply_preset) filled in.
    pub(in crate::request) fn remove_preset(&mut self, command: Command) {
        for setting in self.preset_settings(command).collect::<Vec<_>>() {
            self.copy(setting.id, &Self::new());
        }
    }

    /// The inputs that this member takes from its preset.
    pub(crate) fn preset_settings(&self, command: Command) -> impl Iterator<Item = &'static Setting> {
        let settings = self.preset.into_iter().flat_map(Preset::settings).map(|setting| match setting.id {
            Id::column_length_weak if self.flat == Some(true) => &FLAT_STUD,
            _ => setting,
        });
        settings.filter(move |setting| self.is_open(setting.id, command) && self.suits(setting, command))
    }

    /// Whether the command reads this key, and the user has left it unsaid.
    pub(super) fn is_open(&self, id: Id, command: Command) -> bool {
        // `bracing` describes both edges, and a length would override it.
        let by_rule =
            self.bracing.is_some() && matches!(id, Id::unbraced_length | Id::unbraced_length_bottom);
        id.key().is_used_by(command)
            && !by_rule
            && !self.keys().any(|own| own.id == id || own.hides(id.key()))
    }

    fn suits(&self, setting: &Setting, command: Command) -> bool {
        let has_forces = command != Command::Adjust && self.first_force().is_some();
        match setting.id {
            Id::repetitive if setting.text == "yes" => {
                self.member_spacing().is_some_and(|spacing| !exceeds(spacing.to_inches(), 24.0))
                    && self.named.every_species().any(|species| *species != Species::GLULAM)
            }
            Id::plate_species => self.is_made_as_a_plate(),
            Id::incised => self.named.every_species().any(is_incised),
            // With forces, the key is for whichever edge is in compression, and a preset braces only the top.
            Id::unbraced_length if has_forces && self.preset != Some(Preset::Stud) => {
                self.support != Some(Support::Cantilever)
                    && !self.load_case.is_some_and(LoadCase::is_cantilever)
                    && !self.moment.is_some_and(|moment| moment < Moment::pound_inches(0.0))
            }
            Id::unbraced_length if command == Command::Adjust => !self.leaves_beam_unbraced(),
            // With no span, one axis alone would be refused.
            Id::column_length_weak | Id::column_length_strong if command == Command::Adjust => {
                self.column_length_strong.or(self.column_length_weak).is_some() || self.span.is_some()
            }
            Id::vertical | Id::unbraced_length_bottom | Id::deflection_live | Id::deflection_total => {
                !has_forces
            }
            _ => true,
        }
    }

    /// Whether the member has one species, with the No.2 dimension lumber that a plate is checked as.
    fn is_made_as_a_plate(&self) -> bool {
        let sawn = self.named.only_species().filter(|own| own.product().is_none());
        sawn.zip(Size::new(2, 6).ok()).is_some_and(|(species, size)| {
            let plate = Member::new(species.clone(), Grade::NO_2, size);
            plate.edition(self.edition.unwrap_or_default()).lookup().is_ok()
        })
    }

    pub(super) fn member_spacing(&self) -> Option<Length> {
        self.spacing.or(self.tributary)
    }

    /// A stud or post with no height lacks `span`, whichever length the engine missed first.
    pub(in crate::request) fn in_terms_of_preset(&self, command: Command, fault: Error) -> Error {
        let lacks_length = fault.code() == ErrorCode::MissingInput
            && matches!(fault.key(), Some("column_length" | "column_length_strong"));
        match self.preset {
            Some(preset)
                if lacks_length
                    && preset.is_column()
                    && self.span.is_none()
                    && matches!(command, Command::Check | Command::Size | Command::Span) =>
            {
                error!(MissingInput, "required for a {preset}. Specify the height, such as 9ft").at("span")
            }
            _ => fault,
        }
    }
}

/// A mix is incised if any of its species is.
fn is_incised(species: &Species) -> bool {
    species.product().is_none() && species.parts().iter().any(|part| !NOT_INCISED.contains(&part.name()))
}
