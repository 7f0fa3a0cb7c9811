//! How a result states its preset, and warns of an input that is at odds with it.

use super::table::{Preset, Setting};
use crate::base::notes::{Note, Notes};
use crate::base::units::Length;
use crate::request::command::Command;
use crate::request::key::Id;
use crate::request::keys::Request;

const BEAM_BRACES: &[Id] = &[Id::unbraced_length, Id::effective_length, Id::bracing];
const COLUMN_BRACES: &[Id] = &[Id::column_length, Id::column_length_strong, Id::column_length_weak];

impl Request {
    pub(in crate::request) fn note_preset(&self, command: Command, notes: &mut Notes) {
        let Some(preset) = self.preset.filter(|_| Id::preset.key().is_used_by(command)) else { return };
        let said = self.preset_settings(command).map(|setting| setting.says);
        let said: Vec<_> = self.unbraced_by_preset(command).into_iter().chain(said).collect();
        let mut first = Notes::default();
        first.assume(match said.is_empty() {
            true => Note::advice(format!("The {preset} preset sets nothing that is not given.")),
            false => format!("As a {}: {}.", preset.title(), said.join("; ")).into(),
        });
        first.assume_if(
            preset.shares_load()
                && self.repetitive.is_none()
                && self.member_spacing().is_none()
                && command != Command::Span,
            ("Not repetitive, since the spacing is not given.", "Specify spacing."),
        );
        first.warn_if(
            preset == Preset::Stud
                && self.column_length > Some(Length::ZERO)
                && self.column_length_weak.is_none(),
            (
                "The stud's weak axis is unbraced over its column length.",
                "column_length is for both axes: for a sheathed stud, specify the height as span.",
            ),
        );
        first.warn_if(
            command == Command::Adjust && self.span.is_none() && self.needs_span_to_adjust(),
            (
                format!("With no span, the {} is taken as continuously braced.", preset.title()),
                "Specify span.",
            ),
        );
        self.note_slope_of(preset, command, &mut first);
        self.note_defaults_over(preset, &mut first);
        first.merge(std::mem::take(notes));
        *notes = first;
    }

    fn note_slope_of(&self, preset: Preset, command: Command, notes: &mut Notes) {
        if !Id::roof_slope.key().is_used_by(command) || self.first_load().is_none() {
            return;
        }
        match (preset, self.roof_slope) {
            (Preset::Rafter, None) => notes.warn((
                "The rafter is taken as level, which understates its dead load and deflection.",
                "Specify roof_slope.",
            )),
            (Preset::Rafter, _) | (_, None) => {}
            (_, Some(slope)) => notes.warn_if(
                !slope.is_level(),
                (
                    format!("The {} itself slopes at {slope}.", preset.title()),
                    "If it is level under a sloped roof, remove roof_slope.",
                ),
            ),
        }
    }

    fn unbraced_by_preset(&self, command: Command) -> Option<&'static str> {
        let keys = match self.preset? {
            Preset::Post => COLUMN_BRACES,
            preset if preset.is_unbraced() => &[Id::unbraced_length],
            _ => return None,
        };
        let has_span = command == Command::Span || self.span.is_some();
        (has_span && keys.iter().all(|&id| self.is_open(id, command))).then_some(match self.preset? {
            Preset::Post => "unbraced about both axes",
            _ => "no bracing between supports",
        })
    }

    /// A default meant for a schedule's joists also reaches its beams and decks, where it is easily missed.
    fn note_defaults_over(&self, preset: Preset, notes: &mut Notes) {
        let layer = |id: Id| self.given.get(&id).copied();
        let braces = |id| {
            (preset.is_unbraced() && BEAM_BRACES.contains(&id))
                || (preset == Preset::Post && COLUMN_BRACES.contains(&id))
        };
        notes.warn_if(
            !preset.shares_load()
                && layer(Id::spacing) > layer(Id::preset)
                && self.load_items().any(|(_, load)| load.needs_width()),
            (
                format!("The default spacing is taken as the width that this {} carries.", preset.title()),
                "Specify its tributary.",
            ),
        );
        for key in self.keys().filter(|key| layer(key.id) > layer(Id::preset)) {
            let differs = |setting: &Setting| {
                let expected = || Self::new().set(key.name(), setting.text).ok()?.show(key, self.units());
                key.hides(setting.id.key())
                    || (setting.id == key.id && self.show(key, self.units()) != expected())
            };
            if braces(key.id) || preset.settings().iter().any(differs) {
                notes.warn(format!(
                    "The default for {} overrides that of a {}.",
                    key.in_words(),
                    preset.title()
                ));
            }
        }
    }
}
