//! From the callouts of a member and of its defaults to one species, grade and size.
//!
//! This waits until the request is run, since only then are the names in the user's own tables known.

use super::grammar::{self, Context};
use super::product;
use super::reading::{Fact, Named, Reading, Text};
use crate::base::error::{ErrorCode, Result, error};
use crate::base::notes::Notes;
use crate::member::grade::Grade;
use crate::member::product::Product;
use crate::member::size::Size;
use crate::reference::materials::Materials;
use crate::request::command::Command;
use crate::request::field::Field;
use crate::request::key::Id;
use crate::request::keys::Request;

impl Request {
    /// The texts of `species`, `grade` and `size`.
    pub(in crate::request) fn texts(&self) -> impl Iterator<Item = Text> {
        let size = self.size.as_ref().map(|size| &size.0);
        let texts =
            [(Id::species, self.species.as_ref()), (Id::grade, self.grade.as_ref()), (Id::size, size)];
        texts
            .into_iter()
            .filter_map(|(id, text)| Some(Text { layer: self.layer(id)?, id, text: text?.clone() }))
    }

    fn layer(&self, id: Id) -> Option<usize> {
        self.given.get(&id).copied()
    }

    /// Reads the callouts. Those of one layer must agree, and a layer overrides those under it.
    pub(in crate::request) fn resolve(&mut self, command: Command, materials: &Materials) -> Result<()> {
        let layers = self.layers(materials)?;
        self.named = Named::of_layers(layers.iter().map(|(_, reading)| reading), materials);
        self.given.remove(&Id::size);
        for (layer, reading) in layers {
            self.take(reading, layer)?;
        }
        self.named.settle_product(materials)?;
        self.settle_combined_grade(command, materials)
    }

    /// A size is nominal or actual by the names, which may be in any text: so a product is read a second time.
    fn layers(&self, materials: &Materials) -> Result<Vec<(usize, Reading)>> {
        let is_product = |layers: &[(usize, Reading)]| {
            Named::of_layers(layers.iter().map(|(_, reading)| reading), materials).is_product(materials)
        };
        let as_sawn = self.layers_as(None, materials);
        if as_sawn.as_ref().is_ok_and(|layers| !is_product(layers)) {
            return as_sawn;
        }
        let texts = self.texts().chain(self.overridden.iter().cloned());
        let mentioned =
            texts.filter_map(|text| Some((text.layer, product::mentioned(&text.text, materials)?)));
        let Some((layer, product)) = mentioned.min_by_key(|(layer, _)| *layer) else { return as_sawn };
        match self.layers_as(Some(product), materials) {
            Ok(layers) if !is_product(&layers) => as_sawn,
            Err(_) if as_sawn.is_err() && self.overridden.iter().any(|text| text.layer == layer) => as_sawn,
            as_product => as_product,
        }
    }

    /// The one reading of each layer, the member's own first.
    fn layers_as(&self, product: Option<Product>, materials: &Materials) -> Result<Vec<(usize, Reading)>> {
        let context = Context { materials, product };
        let read =
            |text: &Text| grammar::read(&text.text, text.id, context).map(|reading| (text.layer, reading));
        let mut texts: Vec<_> = self.texts().collect();
        texts.sort_by_key(|text| text.layer);
        let mut readings: Vec<(usize, Reading)> = Vec::new();
        // A default that the member overrides is no fault of the member's.
        for text in &texts {
            let has_size =
                |(layer, above): &(usize, Reading)| *layer < text.layer && above.get(Id::size).is_some();
            match read(text) {
                Err(error) if error.code() == ErrorCode::InvalidSize && readings.iter().any(has_size) => {}
                reading => readings.push(reading?),
            }
        }
        readings.extend(self.overridden.iter().flat_map(read));
        readings.sort_by_key(|(layer, _)| *layer);
        let layers = readings.chunk_by(|a, b| a.0 == b.0);
        layers.map(|layer| Ok((layer[0].0, merged(layer.iter().map(|(_, reading)| reading))?))).collect()
    }

    fn take(&mut self, reading: Reading, layer: usize) -> Result<()> {
        let has_size = reading.get(Id::size).is_some();
        let takes_size = has_size && self.named.size.is_none();
        let mut takes_all = true;
        for fact in reading.facts {
            match fact {
                Fact::Species(species) if self.named.species.as_ref() == Some(&species) => {}
                Fact::Grade(grade) if self.named.grade.as_ref() == Some(&grade) => {}
                Fact::Product(product) if self.named.product == Some(product) => {}
                Fact::Size(size) if takes_size => {
                    self.named.size = Some(size);
                    self.given.insert(Id::size, layer);
                }
                // A count belongs to the size that it was written with.
                Fact::Plies(plies) if takes_size => {
                    self.named.plies = self.makes_way(Id::plies, layer).then_some(plies);
                }
                Fact::Plies(plies) if !has_size && self.named.plies.is_none() => {
                    self.imply(Id::plies, &plies.to_string(), layer)?;
                }
                Fact::Key(id, text) => {
                    let in_inches = self.in_inches_by_preset(id, &text);
                    let is_overridden = self.layer(id).is_some_and(|own| own <= layer);
                    self.imply(id, in_inches.as_ref().unwrap_or(&text), layer)?;
                    self.named.bare_spacing |=
                        in_inches.is_some() && !is_overridden && self.spacing.is_some();
                    self.named.treated |= id == Id::treated && self.treated == Some(true);
                }
                _ => takes_all = false,
            }
        }
        // A note on a default that was partly overridden stays only if it is about what was taken.
        let names = [
            self.named.species.as_ref().map(ToString::to_string),
            self.named.size.map(|size| size.to_string()),
        ];
        let applies = |note: &String| takes_all || names.iter().flatten().any(|name| note.contains(name));
        self.named.notes.extend(reading.notes.into_iter().filter(applies));
        Ok(())
    }

    /// Drops the defaults under `layer` that this key hides. False if a layer above it hides the key itself.
    fn makes_way(&mut self, id: Id, layer: usize) -> bool {
        let hides = |a: Id, b: Id| a == b || a.key().hides(b.key());
        if self.given.iter().any(|(&other, &above)| above < layer && hides(other, id)) {
            return false;
        }
        let hidden = self.given.iter().filter(|&(&other, &under)| under > layer && hides(id, other));
        for other in hidden.map(|(&other, _)| other).collect::<Vec<_>>() {
            self.copy(other, &Self::new());
            self.given.remove(&other);
        }
        true
    }

    fn imply(&mut self, id: Id, text: &str, layer: usize) -> Result<()> {
        if self.makes_way(id, layer) {
            let key = id.key();
            self.set_field(Field { key, unit: None }, text).map_err(|error| match error.code() {
                ErrorCode::Conflict => {
                    let own = self.show(key, self.units()).unwrap_or_default();
                    error!(Conflict, "{own} disagrees with the callout, which says {text}. Remove one")
                        .at(key.name())
                }
                _ => error,
            })?;
            self.given.insert(id, layer);
        }
        Ok(())
    }

    /// "No.1 & Btr" is a grade of its own only where it is tabulated. Elsewhere the weakest piece is No.1.
    fn settle_combined_grade(&mut self, command: Command, materials: &Materials) -> Result<()> {
        let is_combined = self.named.grade == Some(Grade::NO_1_AND_BETTER);
        let Some(species) = self.named.species.as_ref().filter(|_| is_combined) else { return Ok(()) };
        let size = self.named.size.filter(|_| command != Command::Size).map_or(Size::new(2, 4), Ok)?;
        let fault = |grade| {
            let member = self.member_of(species.clone(), grade, size, materials);
            member.and_then(|member| member.lookup()).err().map(|error| error.code())
        };
        if fault(Grade::NO_1_AND_BETTER) == Some(ErrorCode::NotTabulated) && fault(Grade::NO_1).is_none() {
            self.named
                .notes
                .push(format!("No.1 & Btr is not tabulated for this piece of {species}, so No.1 is used."));
            self.named.grade = Some(Grade::NO_1);
        }
        Ok(())
    }

    pub(in crate::request) fn note_callouts(&self, command: Command, notes: &mut Notes) {
        self.named.notes.iter().for_each(|note| notes.assume(note.clone()));
        for warning in &self.named.warnings {
            notes.warn((warning.clone(), "If it is one solid piece, specify fastening glued."));
        }
        let moisture_given = self.wet.is_some() || self.moisture_content.is_some();
        notes.warn_if(
            self.named.treated && !moisture_given && Id::wet.key().is_used_by(command),
            (
                "The callout says PT, but dry service is assumed.",
                "Specify wet, and incised if the lumber is incised.",
            ),
        );
    }
}

/// The readings of one layer, which may repeat a fact but not contradict it.
fn merged<'a>(readings: impl Iterator<Item = &'a Reading>) -> Result<Reading> {
    let mut all = Reading::default();
    for reading in readings {
        for fact in &reading.facts {
            match (all.rival_of(fact), fact) {
                // The key compares its own values, whatever their units.
                (None, _) | (_, Fact::Key(..)) => all.facts.push(fact.clone()),
                (Some(known), _) if known == fact => {}
                (Some(known), _) => {
                    let (first, second) = (known.value(), fact.value());
                    return Err(error!(Conflict, "both {first} and {second} are given. Remove one")
                        .at(fact.id().key().name()));
                }
            }
        }
        all.notes.extend(reading.notes.iter().cloned());
    }
    Ok(all)
}
