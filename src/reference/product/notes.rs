//! What a reader must know about where a product's values came from.

use super::sized::SizedProduct;
use crate::base::names::join;
use crate::base::notes::Notes;
use crate::base::number::Figure;
use crate::member::product::Product;
use crate::member::section::Section;
use crate::reference::embedded;
use crate::reference::materials::Materials;
use crate::reference::row::Status;

impl SizedProduct {
    pub(in crate::reference) fn note(&self, materials: &Materials, section: &Section, notes: &mut Notes) {
        let (entry, b) = (&self.entry, Figure(section.b));
        if self.own {
            let [file, ..] = materials.table(true, entry.row.table);
            notes.assume(format!("Values are the user's own, from {file}."));
            for warning in materials.terms([entry.row.table]).flat_map(|(_, terms)| &terms.warnings) {
                notes.warn(format!("From {file}: {warning}"));
            }
            if embedded::products().iter().any(|other| other.grade == entry.grade) {
                notes.warn(format!("A row of {file} replaces the embedded row for this product."));
            }
            notes.assume_if(
                entry.row.derived_emin,
                "Emin was not given, so it is calculated from E (Appendix D).",
            );
        }
        let maker = entry.maker_and_report();
        if !maker.is_empty() {
            let unseen = if entry.report.is_empty() { ", whose report number is not known here" } else { "" };
            notes.assume(format!("Values are proprietary: {maker}{unseen}. Confirm them against the stamp and the current report."));
        }
        self.note_status(notes);
        self.footnotes.iter().for_each(|note| notes.assume(note.clone()));
        if !entry.warning.is_empty() {
            notes.warn(entry.warning.to_string());
        }
        if !entry.has_width(section.b) {
            let (grade, likely) = (&entry.grade, join(entry.widths_for_nominal(section.b), "or"));
            let nominal = if likely.is_empty() {
                likely
            } else {
                format!(" A nominal {b} in is {likely} in, and weaker.")
            };
            notes.warn(format!(
                "The width is taken as a full {b} in, which is not usual for {grade}.{nominal}"
            ));
        }
        let (likely, d) = (entry.depths_for_nominal(section.d), Figure(section.d));
        if !likely.is_empty() {
            let likely = join(likely, "or");
            notes.warn(format!(
                "The depth is taken as a full {d} in. A nominal {d} in is {likely} in, and weaker."
            ));
        }
        notes.assume_if(
            entry.row.product == Product::Lvl && section.plies == 1 && section.b > 3.0,
            ("The LVL is one solid piece.", "For plies, write the size as (2) 1.75x14."),
        );
        notes.warn_if(
            section.b > section.d * 1.5 || (section.b > section.d && entry.row.product != Product::Glulam),
            "The width is more than the depth. A size is width by depth, and a member on its side has other values.",
        );
    }

    fn note_status(&self, notes: &mut Notes) {
        let entry = &self.entry;
        match entry.row.status {
            Status::Conflict => {
                notes.warn(format!("Sources differ on this row. {}", entry.note).trim_end().to_owned())
            }
            _ if entry.note.is_empty() => {}
            _ => notes.assume(entry.note.to_string()),
        }
        let single = match &*entry.unconfirmed {
            "" => "Only one source was found for these values.".to_owned(),
            some => format!("Only one source was found for {some}."),
        };
        match entry.row.status {
            Status::SingleSource => notes.warn(single + " Check the published table."),
            Status::Superseded => notes.warn("These values are superseded. Check the current table."),
            _ if entry.unconfirmed.is_empty() => {}
            _ => notes.assume(single),
        }
    }
}
