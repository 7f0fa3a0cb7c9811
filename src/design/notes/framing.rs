//! Notes on continuous beams, sloped members and sheathed studs.

use crate::base::notes::Notes;
use crate::base::number::exceeds;
use crate::base::trace::Trace;
use crate::base::units::{Dimension, Units};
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

    /// Whether an axial load at the tip of an overhang would have a longer le than was given, in the plane of bending.
    pub(super) fn tip_buckles_sooner(&self) -> bool {
        let (geometry, conditions) = (self.geometry(), &self.model.conditions);
        let overhangs: f64 =
            geometry.segments.iter().filter(|each| each.is_overhang()).map(|each| each.length).sum();
        let le = conditions.column_effective_lengths(&mut Trace::off()).ok().flatten();
        let le = le.map(|le| if conditions.flat { le.weak } else { le.strong });
        overhangs > 0.0
            && le.zip(geometry.longest_span()).is_some_and(|(le, span)| exceeds(span + 2.0 * overhangs, le))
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
            "For a level, plumb beam, remove roof_slope. For a purlin that tilts with the roof, specify moment and moment_weak.",
        ));
        notes
            .assume("Dead load is along the slope, live and snow load are on plan, and the seats are level.");
        notes.assume_if(
            layout.has_transverse_wind(),
            "Wind is normal to the member, point loads too, so its reactions have a horizontal part.",
        );
        self.note_seats(notes);
        notes.assume("The axial force from gravity is neglected: it is zero where a span's moment peaks.");
        notes.skip_if(
            true,
            "thrust: a ridge beam or wall carries the high end. A rafter on a ridge board is not covered.",
        );
    }

    /// A level seat that is cut into the member is a notch, lb·sin θ deep.
    fn note_seats(&self, notes: &mut Notes) {
        let (model, notch) = (&self.model, self.model.shape.dn.map_or(0.0, |dn| self.model.shape.d - dn));
        let longest = self
            .supports
            .iter()
            .filter_map(|support| model.bearing_length(support.direction))
            .reduce(f64::max);
        let advice = "For a birdsmouth, specify its depth square to the member as notch_depth.";
        match longest.map(|length| length * model.layout.slope.sin()) {
            Some(cut) if cut > notch + 1.0 / 16.0 => {
                let cut = Units::show_both(cut, Dimension::Length);
                let cause = format!(
                    "A level seat of this bearing length is a notch {cut} deep, which is not checked."
                );
                notes.warn((cause + " The member must bear on a beveled plate or in a hanger.", advice));
            }
            _ => notes.assume_if(notch == 0.0, ("No birdsmouth is cut.", advice)),
        }
    }
}
