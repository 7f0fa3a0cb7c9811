//! From a request to a check, a choice of size or a span.

use super::key::{Id, Key};
use super::keys::Request;
use super::outcome::Answer;
use crate::base::error::{ErrorCode, Result, error};
use crate::base::units::Length;
use crate::conditions::service::Conditions;
use crate::design::sizing::candidates::{Candidate, Candidates, sawn_stock};
use crate::design::sizing::select::rules_out_one_size;
use crate::member::grade::Grade;
use crate::member::size::Size;
use crate::reference::materials::Materials;
use crate::reference::member::Member;

impl Request {
    pub(super) fn check(&self, materials: &Materials) -> Result<Answer> {
        let member = self.member(materials)?;
        self.with_demand(materials, |conditions, demand| member.check(conditions, demand)).map(Answer::Check)
    }

    pub(super) fn select_size(&self, materials: &Materials) -> Result<Answer> {
        let all = match self.candidates {
            Some(_) => self.named.candidates.clone(),
            None => vec![Candidate { plies: self.plies, ..Candidate::default() }],
        };
        // Where each candidate has names of its own, the request needs none.
        let (species, grade) = match all.first().and_then(|first| first.names.clone()) {
            Some(names) if all.iter().all(|each| each.names.is_some()) => names,
            _ => (self.species()?, self.grade(materials)?),
        };
        let mut unsized_request = self.clone();
        unsized_request.named.plies = None;
        let member = unsized_request.member_of(species, grade, Size::new(2, 4)?, materials)?;
        let candidates = Candidates { all, max_depth: self.max_depth };
        self.with_demand(materials, |conditions, demand| member.select_size(conditions, demand, &candidates))
            .map(Answer::Size)
    }

    /// One span, or a table over whichever of the grade, the size and the spacing is left out.
    pub(super) fn longest_span(&self, materials: &Materials) -> Result<Answer> {
        if let Some(force) = self.first_force().map(Key::name) {
            return Err(error!(
                NotApplicable,
                "a span is found from loads, not forces. Specify dead and live"
            )
            .at(force));
        } else if let Some(key) = self.keys().find(|key| matches!(key.id, Id::breadth | Id::depth))
            && self.named.size.is_none()
        {
            return Err(error!(MissingInput, "required, because {} applies to one size only", key.name())
                .at(Id::size.key().name()));
        }
        let (species, loads) = (self.species()?, self.loads(materials)?.spans([]));
        let grades = match (&self.named.grade, self.named.product) {
            (None, None) => vec![Grade::SELECT_STRUCTURAL, Grade::NO_1, Grade::NO_2, Grade::NO_3],
            _ => vec![self.grade(materials)?],
        };
        let sizes: Vec<_> = match (self.named.size, self.named.product) {
            (Some(size), _) => vec![size],
            (None, None) => sawn_stock(12).take(5).collect(),
            (None, product) => materials.product(product, None, &grades[0])?.entry.stock(),
        };
        // Line loads alone are those of a beam, which has no spacing to vary.
        let on_area = loads.items.iter().any(|(_, load)| load.needs_width());
        let spacings = match self.spacing.or(self.tributary) {
            None if on_area => [12.0, 16.0, 19.2, 24.0].map(|inches| Some(Length::inches(inches))).to_vec(),
            _ => vec![self.spacing],
        };
        let (mut spans, mut missing, mut dropped) = (Vec::new(), None, Vec::new());
        for (grade, &size) in grades.iter().flat_map(|grade| sizes.iter().map(move |size| (grade, size))) {
            let member: Member = self.member_of(species.clone(), grade.clone(), size, materials)?;
            for &spacing in &spacings {
                match member.longest_span(&Conditions { spacing, ..self.conditions() }, &loads) {
                    Ok(span) => spans.push(span),
                    Err(error) if rules_out_one_size(&error) => {
                        dropped.push((
                            format!("Not in the table: {grade} {}.", member.built_up_size()),
                            format!("By {error}."),
                        ));
                        missing = missing.or(Some(error));
                    }
                    Err(error) => return Err(error),
                }
            }
        }
        dropped.dedup();
        spans.iter_mut().for_each(|span| span.dropped.clone_from(&dropped));
        match missing {
            Some(error)
                if spans.is_empty()
                    && self.named.grade.is_none()
                    && error.code() == ErrorCode::NotTabulated =>
            {
                let fix = "Specify one: `latewood list grades` shows those of a species";
                Err(error!(MissingInput, "the usual table is of Select Structural to No.3, and {species} has none of them here. {fix}").at(Id::grade.key().name()))
            }
            Some(error) if spans.is_empty() => Err(error),
            _ if grades.len() * sizes.len() * spacings.len() == 1 => Ok(Answer::Span(spans.remove(0))),
            _ => Ok(Answer::SpanTable(spans)),
        }
    }
}
