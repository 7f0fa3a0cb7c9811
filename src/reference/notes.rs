//! What a reader must know about where the reference values came from.

use super::materials::LookAlike;
use super::row::{Rules, Status};
use super::species_row::Origin;
use super::values::Reference;
use crate::base::notes::Notes;
use crate::base::number::{Figure, exceeds};
use crate::member::stamp::{Edition, Surfaced};

impl Reference {
    /// How far the least trusted of its rows can be trusted.
    pub fn status(&self) -> Status {
        self.product().map_or_else(|| Origin::of(self.rows()).status(), |sized| sized.entry.row.status)
    }

    /// The choices that the lookup made, and warnings about the rows and the size.
    pub fn notes(&self) -> Notes {
        let mut notes = Notes::default();
        if let Some(sized) = self.product() {
            sized.note(&self.member.materials, &self.section, &mut notes);
            return notes;
        }
        self.note_rows(&mut notes);
        let (dressed_b, dressed_d) = self.member.size.dressed();
        let (dry_b, dry_d) = self.member.size.dressed_dry();
        for (name, actual, dressed, dry) in
            [("breadth", self.section.b, dressed_b, dry_b), ("depth", self.section.d, dressed_d, dry_d)]
        {
            let (shown, standard) = (Figure(actual), Figure(dry));
            // Metric sizes are rounded down, as 38 mm is from 38.1.
            if exceeds(dry - 0.02, actual) {
                notes.warn(format!(
                    "The {name} of {shown} in is under the dressed {standard} in. Ripping voids a grade: the piece \
                     must be graded again."
                ));
            } else if actual != dressed {
                notes.assume(format!(
                    "The {name} is {shown} in as given; the table and factors go by nominal size."
                ));
            }
        }
        let (b, d, size) = (self.section.b, self.section.d, self.member.size);
        notes.warn_if(
            (d == f64::from(size.width()) && b == dressed_b)
                || (b == f64::from(size.thickness()) && d == dressed_d),
            (
                "One side is the nominal size and the other is dressed.",
                "breadth and depth are actual: for dressed lumber, remove both.",
            ),
        );
        notes
    }

    fn note_rows(&self, notes: &mut Notes) {
        let (member, origin) = (&self.member, Origin::of(self.rows()));
        for LookAlike { own, embedded } in member.materials.look_alikes(&member.species) {
            notes.warn(format!(
                "Your own species {own} is one letter from {embedded}, and is read as a different species. If they \
                 are the same, correct the name in your table."
            ));
        }
        for found in self.rows().iter().filter(|found| found.own) {
            let [file, ..] = member.materials.table(true, found.row.table);
            notes.assume(format!(
                "Values are the user's own, from {file}, under the {} rules.",
                found.row.rules
            ));
            for warning in member.materials.terms([found.row.table]).flat_map(|(_, terms)| &terms.warnings) {
                notes.warn(format!("From {file}: {warning}"));
            }
            if found.origin.replaces_embedded {
                notes.warn(format!("A row of {file} replaces the embedded row for this piece."));
            }
            notes.assume_if(
                found.row.derived_emin,
                "Emin was not given, so it is calculated from E (Appendix D).",
            );
        }
        if member.edition == Edition::Nds2005 && origin.superseded {
            notes.warn(
                "The 2005 Southern Pine values were withdrawn in June 2013, and today's are much lower. Use them \
                 only to check what was built then, never for new work.",
            );
        } else if origin.superseded {
            notes.warn("These values are superseded: they have been lowered or revised since. Check the current Supplement.");
        }
        notes.warn_if(
            origin.single_source,
            "These values rest on a single source. Check them against the Supplement.",
        );
        notes.assume_if(
            origin.lowest_of_several,
            (
                "Several rows match, so each value is the lowest of them.",
                "The stamp's agency, specific_gravity or \
             surfaced may narrow it.",
            ),
        );
        notes
            .assume_if(origin.stud_as_no_3, "Stud 8 in and wider takes the values and size factors of No.3.");
        notes.assume_if(
            origin.spruce_pine,
            "Spruce Pine is converted from Mixed Southern Pine and rounded as the table directs.",
        );
        notes.assume_if(
            origin.visual_fallback,
            "Table 4C has no row for this species at this E, so Fv, Fc⊥ and G are those of its visual No.2.",
        );
        notes.assume_if(
            self.rows().len() > 1,
            "A mix takes each value from the species that is lowest after CF, and a wet-service exemption only \
             if every species qualifies.",
        );
        for row in self.rows().iter().map(|found| found.row) {
            notes.assume_if(
                row.rules == Rules::SouthernPine && member.size.width() > 12,
                "Wider than 12 in takes the 12 in row of Table 4B.",
            );
            match row.surfaced {
                Some(Surfaced::Dry) => notes.assume("The values are those of the surfaced-dry row."),
                Some(Surfaced::Green) => notes.assume("The values are those of the surfaced-green row."),
                None => {}
            }
        }
    }
}
