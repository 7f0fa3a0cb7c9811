//! The candidates of `size`, each read as a callout.

use super::grammar;
use crate::base::error::{Error, Result, error, quoted};
use crate::design::sizing::candidates::Candidate;
use crate::member::size_text::BuiltUp;
use crate::reference::materials::Materials;
use crate::request::command::Command;
use crate::request::key::Id;
use crate::request::keys::Request;
use crate::request::size_value::CandidateText;

const MOST: usize = 1000;

impl Request {
    /// Reads each candidate as a member of its own, whose defaults are this request's names.
    pub(in crate::request) fn resolve_candidates(&mut self, materials: &Materials) -> Result<()> {
        let key = Id::candidates.key().name();
        let Some(mut texts) = self.candidates.take() else { return Ok(()) };
        if texts.len() > MOST {
            return Err(error!(TooLarge, "the list has over 1,000 sizes. Specify fewer").at(key));
        }
        let mut defaults = Self::new();
        defaults.set("species", self.named.species.as_ref().map_or("", |species| species.name()))?;
        defaults.set("grade", self.named.grade.as_ref().map_or("", |grade| grade.name()))?;
        let read = |each: &mut CandidateText| self.candidate(each, &defaults, materials);
        let candidates = texts.iter_mut().map(read).collect::<Result<_>>();
        self.candidates = Some(texts);
        self.named.candidates = candidates.map_err(|error| error.instead_at(key))?;
        Ok(())
    }

    fn candidate(
        &mut self,
        given: &mut CandidateText,
        defaults: &Self,
        materials: &Materials,
    ) -> Result<Candidate> {
        let mut own = Self::new();
        own.set(if grammar::has_size(&given.text) { "size" } else { "species" }, &given.text)?;
        own.fill_from(defaults);
        own.resolve(Command::Size, materials)?;
        if let Some(key) =
            own.keys().find(|key| ![Id::species, Id::grade, Id::size, Id::plies].contains(&key.id))
        {
            let (text, name) = (quoted(&given.text), key.name());
            return Err(error!(
                InvalidValue,
                "{text} sets {name}, which is the same for every candidate. Specify {name} on its own"
            ));
        }
        own.settle_plies(own.plies.or(self.plies), materials)?;
        self.named.warnings.append(&mut own.named.warnings);
        let (size, plies) = (own.named.size, own.named.plies.or(own.plies));
        let is_own = (&own.named.species, &own.named.grade) == (&self.named.species, &self.named.grade);
        if is_own {
            given.shown = size.map_or(given.text.clone(), |size| BuiltUp { size, plies }.to_string());
            return Ok(Candidate { names: None, size, plies: plies.or(self.plies) });
        }
        let within =
            |error: Error| error!(MissingInput, "{} is not a whole callout: {error}", quoted(&given.text));
        let names = (own.species().map_err(within)?, own.grade(materials).map_err(within)?);
        self.named.notes.append(&mut own.named.notes);
        Ok(Candidate { names: Some(names), size, plies: plies.or(self.plies) })
    }
}
