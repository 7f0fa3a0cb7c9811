//! What the reader of a choice of size must know.

use super::select::Sizing;
use crate::base::names::join;
use crate::base::notes::Notes;
use crate::design::checked::Checked;
use crate::reference::member::Member;

impl Sizing {
    /// The notes of every option, or of the closest size; and which sizes were skipped.
    pub fn notes(&self) -> Notes {
        let mut notes = self.best().notes();
        self.note_other_options(&mut notes);
        if !self.passes() {
            notes.warn((
                format!(
                    "The sizes tried were {}.",
                    self.in_runs(self.tried().map(Checked::member).collect())
                ),
                "For others, specify max_depth, plies or candidates.",
            ));
        }
        notes.assume_if(
            !self.stocked.is_empty(),
            "The sizes tried are standard ones. Confirm that the supplier stocks them.",
        );
        notes.assume_if(
            self.passes() && self.stocked.iter().any(Member::is_glulam),
            "Each width of glulam is tried only as far as the first depth that passes.",
        );
        for member in &self.stocked {
            if member
                .listed_product()
                .is_ok_and(|listed| listed.is_some_and(|listed| !listed.entry.has_known_stock()))
            {
                let (grade, species) = (&member.grade, &member.species);
                notes.assume(format!(
                    "The maker's sizes of {grade} are not known here, so those usual for {species} are tried."
                ));
            }
        }
        let mut skipped: Vec<_> = self.skipped.iter().collect();
        skipped.sort_by_key(|(_, error)| error.key());
        for alike in skipped.chunk_by(|a, b| a.1.key() == b.1.key()) {
            let (sizes, (first, error)) = (self.listed(alike.iter().map(|each| &each.0).collect()), alike[0]);
            notes.assume((format!("Not tried: {sizes}."), format!("For {}, {error}.", self.name(first))));
        }
        notes
    }

    /// Adds the notes that the best size does not have, each after the sizes that do. Each size lifts by
    /// its own amount, and the lightest by the most, so amounts are left out.
    fn note_other_options(&self, notes: &mut Notes) {
        let others: Vec<_> =
            self.options().skip(1).map(|each| (each.member(), each.notes_without_amounts())).collect();
        let mut all = Notes::default();
        others.iter().for_each(|(_, notes)| all.merge(notes.clone()));
        notes.advice.extend(all.advice.iter().cloned());
        for (kind, (known, all)) in notes.lists_mut().into_iter().zip(all.lists()).enumerate() {
            let theirs = all.iter().filter(|note| !known.contains(note)).map(|note| {
                let holders = others.iter().filter(|(_, notes)| notes.lists()[kind].contains(note));
                format!("For {}: {note}", self.holders(holders.map(|&(member, _)| member).collect())).into()
            });
            known.extend(theirs.collect::<Vec<_>>());
        }
    }

    /// The options that have a note. A product stands for its sizes where every one that passes has it.
    fn holders(&self, mut members: Vec<&Member>) -> String {
        let mut names = Vec::new();
        for product in &self.stocked {
            let is_of = |member: &Member| member.has_names_of(product);
            let count = members.iter().filter(|member| is_of(member)).count();
            if count > 0 && count == self.options().filter(|option| is_of(option.member())).count() {
                members.retain(|member| !is_of(member));
                names.push(format!("{} {}", product.species, product.grade));
            }
        }
        names.extend((!members.is_empty()).then(|| self.listed(members)));
        join(names, "and")
    }

    /// One by one, unless a product's stock makes them too many.
    fn listed(&self, members: Vec<&Member>) -> String {
        match self.stocked.is_empty() {
            true => join(members.into_iter().map(|member| self.name(member)), "and"),
            false => self.in_runs(members),
        }
    }

    /// A run of depths at a time: `2x4 to 2x12, (2) 2x4 to 2x12`.
    fn in_runs(&self, mut members: Vec<&Member>) -> String {
        members.sort_by(|a, b| {
            let names = (a.species.name(), a.grade.name()).cmp(&(b.species.name(), b.grade.name()));
            names
                .then(a.size.dressed().0.total_cmp(&b.size.dressed().0))
                .then((a.plies, a.size).cmp(&(b.plies, b.size)))
        });
        // Stock depths are at most 2 in apart in sawn lumber, and 4 in apart in a product.
        let follows = |a: &&Member, b: &&Member| {
            a.differs_only_in_depth(b)
                && b.size.width() <= a.size.width() + if a.size.is_actual() { 4 } else { 2 }
        };
        let runs = members.chunk_by(follows).map(|run| match run {
            [first, .., last] => format!("{} to {}", self.name(first), last.size),
            _ => self.name(run[0]),
        });
        join(runs, "and")
    }
}
