//! Notes on continuous beams, sloped members and sheathed studs.

use crate::base::notes::Notes;
use crate::base::number::exceeds;
use crate::design::analysis::run::Analysis;
use crate::loads::geometry::{Segment, SegmentKind};

impl Analysis {
    pub(super) fn note_framing(&self, notes: &mut Notes) {
        if self.geometry().is_continuous() {
            self.note_continuity(notes);
        }
        if !self.model.layout.slope.is_level() {
            self.note_slope(notes);
        }
        let (loads, layout) = (&self.model.loads, &self.model.layout);
        notes.assume_if(
            loads.sheathed_stud && layout.has_transverse_wind(),
            "With wind, the wall-stud factor of SDPWS 3.1.1.1 replaces Cr and multiplies EI. It needs 1/2 in gypsum \
             board inside, and blocked 3/8 in wood structural panels outside with 8d nails at 6 and 12 in.",
        );
        notes.assume_if(
            loads.wind_deflection.is_some_and(|factor| factor < 0.6) && layout.has_transverse_wind(),
            "The wind load is that on components and cladding, as a factor under 0.6 for deflection requires.",
        );
    }

    fn note_continuity(&self, notes: &mut Notes) {
        let geometry = self.geometry();
        let spans: Vec<_> = geometry.spans().collect();
        notes.assume(format!(
            "One piece with no splice is continuous over {} supports, which do not settle.",
            spans.len() + 1
        ));
        let is_stub = |end: &Segment, next: &Segment, overhang| {
            exceeds(next.length, 3.0 * end.length) && !geometry.has(overhang)
        };
        notes.warn_if(
            is_stub(spans[0], spans[1], SegmentKind::LeftOverhang)
                || is_stub(spans[spans.len() - 1], spans[spans.len() - 2], SegmentKind::RightOverhang),
            (
                "A short end span has a support at its far end.",
                "If that end is free, specify overhang_left or overhang_right.",
            ),
        );
    }

    fn note_slope(&self, notes: &mut Notes) {
        let layout = &self.model.layout;
        notes.assume((
            format!("The member slopes at {} along its length. Spans, positions and unbraced lengths are horizontal.", layout.slope),
            "For a level beam or purlin under a sloped roof, remove roof_slope.",
        ));
        notes
            .assume("Dead load is along the slope, live and snow load are on plan, and the seats are level.");
        notes.assume_if(
            layout.has_transverse_wind(),
            "Wind is normal to the member, point loads too, so its reactions have a horizontal part.",
        );
        notes.assume("The axial force from gravity is neglected: it is zero where a span's moment peaks.");
        notes.skip_if(
            true,
            "thrust: a ridge beam or wall carries the high end. A rafter on a ridge board is not covered.",
        );
    }
}
