//! The strength ratios of one piece, and the defects that a ratio permits (ASTM D245).

use serde::Serialize;

use super::knots::{self, Place, SLOPES};
use crate::base::error::{Result, error};
use crate::base::names::choices;
use crate::base::notes::Notes;
use crate::base::number::{Figure, exceeds, within};
use crate::base::setters::setters;
use crate::base::units::Length;
use crate::member::size::Size;

choices! {
    /// The class of specific gravity (D245, Table 6).
    #[derive(Default)]
    Density {
        /// Medium grain, or not selected.
        #[default]
        Medium = "medium",
        /// Close grain.
        Close = "close",
        /// Dense.
        Dense = "dense",
    }
}

/// A piece of lumber, and its worst defect of each kind.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Piece {
    /// Thickness and width.
    nominal: Option<Size>,
    breadth: Option<Length>,
    depth: Option<Length>,
    narrow_knot: Option<Length>,
    centerline_knot: Option<Length>,
    edge_knot: Option<Length>,
    knot_sum: Option<Length>,
    knot_position: Option<f64>,
    slope: Option<f64>,
    spiral_slope: Option<f64>,
    density: Density,
    bending_ratio: Option<f64>,
    compression_ratio: Option<f64>,
}

/// One defect, and the ratios that it leaves.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Defect {
    /// What it is, such as `edge knot of 2 in`.
    pub name: String,
    /// In percent, where it bears on bending.
    pub bending: Option<f64>,
    /// In percent, where it bears on compression.
    pub compression: Option<f64>,
}

/// The strength ratios of a piece, in percent.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct StrengthRatios {
    /// The nominal size, where it is a standard one.
    pub size: Option<Size>,
    /// The class of D245, 3.3.1.
    pub size_class: &'static str,
    /// Actual.
    pub breadth_in: f64,
    /// Actual.
    pub depth_in: f64,
    /// The lowest of the defects' ratios, to a whole percent.
    pub bending: f64,
    /// 55 percent of that in bending.
    pub tension: f64,
    /// Along the grain. None where only a ratio in bending was stated.
    pub compression: Option<f64>,
    /// Always 50.
    pub shear: f64,
    /// Across the grain: always 100.
    pub perpendicular: f64,
    /// The quality factor for E.
    pub quality_factor: f64,
    /// What the density class gives each stress but shear.
    pub density_strength: f64,
    /// What the density class gives E.
    pub density_e: f64,
    /// The best grade of the National Grading Rule whose ratio in bending is reached.
    pub reaches: Option<&'static str>,
    /// Each defect.
    pub defects: Vec<Defect>,
    /// Assumptions and warnings.
    #[serde(flatten)]
    pub notes: Notes,
    #[serde(skip)]
    pub(super) thick: bool,
    /// The ratio in bending counts on low moments near the ends.
    #[serde(skip)]
    pub(super) single_span: bool,
}

/// The largest defects that a ratio in bending permits. Knots are to an eighth of an inch.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct LargestDefects {
    /// The class of D245, 3.3.1.
    pub size_class: &'static str,
    /// The ratio, in percent.
    pub bending: f64,
    /// On the narrow face.
    pub narrow_knot_in: f64,
    /// On the centerline of the wide face.
    pub centerline_knot_in: f64,
    /// At the edge of the wide face.
    pub edge_knot_in: f64,
    /// All knots in any 6 in of length, in dimension lumber.
    pub knot_sum_in: Option<f64>,
    /// The n of the steepest slope, 1 in n.
    pub slope: f64,
    /// Assumptions and warnings.
    #[serde(flatten)]
    pub notes: Notes,
}

const DIMENSION: &str = "Dimension lumber";
const BEAMS: &str = "Beams and Stringers";

struct Shape {
    b: f64,
    d: f64,
    nominal: [u32; 2],
    class: &'static str,
}

impl Shape {
    /// Up to 3x3, every knot counts as an edge knot (5.3.4.7).
    fn place(&self, place: Place) -> Place {
        if self.nominal[1] <= 3 { Place::Edge } else { place }
    }

    fn face(&self, place: Place) -> f64 {
        if place == Place::Narrow { self.b } else { self.d }
    }

    fn bending(&self, place: Place, k: f64) -> Result<f64> {
        let ratio =
            knots::knot(self.place(place), k, self.face(place)).map(f64::round).filter(|&ratio| ratio > 0.0);
        ratio.ok_or_else(|| {
            let (k, h) = (Figure(k), Figure(self.face(place)));
            error!(
                OutOfRange,
                "{k} in is past the end of the tables of D245 for a face of {h} in. The piece has no ratio"
            )
        })
    }
}

impl Piece {
    /// A piece of this nominal size, dressed unless its breadth and depth are given.
    pub fn new(size: Size) -> Self {
        Self { nominal: Some(size), ..Self::default() }
    }

    /// A piece of this actual size. Its nominal size is the next whole inch.
    pub fn measured(breadth: Length, depth: Length) -> Self {
        Self::default().breadth(breadth).depth(depth)
    }

    setters! {
        /// The actual width of the narrow face.
        breadth: Length,
        /// The actual width of the wide face.
        depth: Length,
        /// The largest knot on a narrow face.
        narrow_knot: Length,
        /// The largest knot on a wide face, away from its edges.
        centerline_knot: Length,
        /// The largest knot whose center is within two thirds of its size from the edge of a wide face.
        edge_knot: Length,
        /// The greatest sum of all knots in any 6 in of length. For dimension lumber.
        knot_sum: Length,
        /// How far the narrow-face and edge knots are from the nearer end, as a share of the length. For
        /// dimension lumber on a single span, where they count for less outside the middle third.
        knot_position: f64,
        /// The n of a slope of grain of 1 in n.
        slope: f64,
        /// The same for spiral grain, where there is diagonal grain too.
        spiral_slope: f64,
        /// The class of specific gravity.
        density: Density,
        /// A ratio in bending, in percent, that a grading rule or the user states.
        bending_ratio: f64,
        /// The same in compression.
        compression_ratio: f64,
    }

    fn shape(&self) -> Result<Shape> {
        let side = |key, given: Option<Length>, dressed: Option<f64>, nominal: Option<u32>| {
            let most = nominal.map_or(48.0, |nominal| f64::from(nominal) + 0.5);
            within(key, given.map(Length::to_inches).or(dressed).unwrap_or(0.0), 0.5, most, " in")
        };
        let dressed = self.nominal.map(Size::dressed);
        let b =
            side("breadth", self.breadth, dressed.map(|sides| sides.0), self.nominal.map(Size::thickness))?;
        let d = side("depth", self.depth, dressed.map(|sides| sides.1), self.nominal.map(Size::width))?;
        if exceeds(b, d + 0.5) {
            return Err(error!(
                Conflict,
                "the breadth is more than the depth. Specify the narrow face as breadth"
            )
            .at("breadth"));
        }
        let nominal = self
            .nominal
            .map_or([b, d].map(|side| side.ceil() as u32), |size| [size.thickness(), size.width()]);
        let class = match nominal {
            [0..2, _] => "Stress-rated boards",
            [2..5, _] => DIMENSION,
            [thickness, width] if width > thickness + 2 => BEAMS,
            _ => "Posts and Timbers",
        };
        Ok(Shape { b, d, nominal, class })
    }

    /// `eased` lets knots near the ends count for less (5.3.4.8).
    fn knots(&self, shape: &Shape, eased: bool) -> Result<Vec<Defect>> {
        let position = within("knot_position", self.knot_position.unwrap_or(0.5), 0.0, 0.5, "")?;
        let (growth, mut defects) = (if eased { (2.0 - 3.0 * position).max(1.0) } else { 1.0 }, Vec::new());
        for (key, place, size) in [
            ("narrow_knot", Place::Narrow, self.narrow_knot),
            ("centerline_knot", Place::Centerline, self.centerline_knot),
            ("edge_knot", Place::Edge, self.edge_knot),
            // The sum may be twice the largest knot that is permitted (5.3.4.6).
            ("knot_sum", Place::Centerline, self.knot_sum.map(|sum| Length::inches(sum.to_inches() / 2.0))),
        ] {
            let Some(size) = size else { continue };
            let k = within(key, size.to_inches(), 0.0, shape.face(place), " in")?;
            let ratio = |place, k| shape.bending(place, k).map_err(|error| error.at(key));
            let bending = match place {
                Place::Centerline => ratio(place, k)?,
                _ if growth > 1.0 => ratio(place, k / growth)?.min(ratio(Place::Centerline, k)?),
                _ => ratio(place, k)?,
            };
            let compression =
                knots::knot(shape.place(Place::Centerline), k, shape.face(place)).map(f64::round);
            let name = format!(
                "{} of {} in",
                key.replace('_', " "),
                Figure(if key == "knot_sum" { 2.0 * k } else { k })
            );
            defects.push(Defect { name, bending: Some(bending), compression });
            if place == Place::Edge && shape.class == BEAMS {
                let held = format!(
                    "the knot gives {bending} percent at the edge, but in {BEAMS} counts on the narrow face too"
                );
                let narrow = shape
                    .bending(Place::Narrow, k)
                    .map_err(|error| error!(OutOfRange, "{held}: {error}").at(key))?;
                defects.push(Defect {
                    name: "the same, limited to the narrow-face size".to_owned(),
                    bending: Some(narrow),
                    compression: None,
                });
            }
        }
        Ok(defects)
    }

    fn grain(&self, notes: &mut Notes) -> Result<Option<Defect>> {
        let mut squared = 0.0;
        for (key, n) in [("slope", self.slope), ("spiral_slope", self.spiral_slope)] {
            squared += n.map_or(Ok(0.0), |n| within(key, n, 1.0, 1e6, "").map(|n| n.powi(-2)))?;
        }
        if squared == 0.0 {
            return Ok(None);
        }
        let n = squared.sqrt().recip();
        let steep = || {
            error!(
                OutOfRange,
                "1 in {} is steeper than 1 in 6, where Table 1 of D245 ends. The piece has no ratio",
                Figure(n)
            )
        };
        let [row, bending, compression] =
            *SLOPES.iter().rfind(|row| !exceeds(row[0], n)).ok_or_else(|| steep().at("slope"))?;
        notes.assume_if(exceeds(n.min(20.0), row), "A slope between two rows of Table 1 takes the steeper.");
        Ok(Some(Defect {
            name: format!("slope of grain of 1 in {}", Figure(n)),
            bending: Some(bending),
            compression: Some(compression),
        }))
    }

    /// The ratios that its defects leave. The lowest governs.
    ///
    /// # Errors
    /// If no defect or ratio is given, or one is past the end of the standard's tables.
    pub fn strength_ratios(&self) -> Result<StrengthRatios> {
        let (shape, mut notes) = (self.shape()?, Notes::default());
        for (key, given) in
            [("knot_sum", self.knot_sum.is_some()), ("knot_position", self.knot_position.is_some())]
        {
            if given && shape.class != DIMENSION {
                return Err(
                    error!(NotApplicable, "D245, 5.3.4 is for dimension lumber. Remove this input").at(key)
                );
            }
        }
        let (mut defects, anywhere, grain) =
            (self.knots(&shape, true)?, self.knots(&shape, false)?, self.grain(&mut notes)?);
        let stated =
            |key, ratio: Option<f64>| ratio.map(|ratio| within(key, ratio, 5.0, 100.0, "%")).transpose();
        let (bending, compression) = (
            stated("bending_ratio", self.bending_ratio)?,
            stated("compression_ratio", self.compression_ratio)?,
        );
        if bending.is_none() {
            notes.assume_if(
                grain.is_none(),
                "No slope of grain was given: the slope is taken as 1 in 20 or straighter.",
            );
            notes.assume("There is no knot but those given, and no decay.");
        }
        defects.extend(grain);
        if defects.is_empty() && bending.is_none() {
            return Err(error!(
                MissingInput,
                "no defect was given. Specify the knots and the slope of grain, or a bending_ratio"
            ));
        }
        defects.extend(bending.or(compression).map(|_| Defect {
            name: "as stated".to_owned(),
            bending,
            compression,
        }));
        let lowest =
            |defects: &[Defect]| defects.iter().filter_map(|defect| defect.bending).fold(100.0, f64::min);
        let known = compression.is_some() || bending.is_none();
        let compression =
            defects.iter().filter_map(|defect| defect.compression).reduce(f64::min).filter(|_| known);
        // Tension is the same all along the piece, so the place of a knot qualifies for it nothing.
        let (bending, anywhere) = (lowest(&defects), lowest(&defects).min(lowest(&anywhere)));
        notes.warn_if(
            bending > anywhere,
            "The ratio in bending holds on a single simple span only, with no overhang.",
        );
        notes.assume_if(shape.nominal[1] <= 3, "Up to 3x3, every knot counts as an edge knot.");
        notes.assume("The ratio in bending is for load on the narrow face.");
        notes.assume_if(
            shape.class != DIMENSION,
            "The National Grading Rule is for dimension lumber, and is only a comparison here.",
        );
        let grades = [
            (if shape.nominal[1] <= 4 { 67.0 } else { 65.0 }, "Select Structural"),
            (55.0, "No.1"),
            (45.0, "No.2"),
        ];
        let light = [(34.0, "Construction"), (26.0, "No.3"), (19.0, "Standard"), (9.0, "Utility")];
        let lower = light.into_iter().filter(|(_, name)| shape.nominal[1] <= 4 || *name == "No.3");
        Ok(StrengthRatios {
            size: Size::new(shape.nominal[0], shape.nominal[1]).ok(),
            size_class: shape.class,
            breadth_in: shape.b,
            depth_in: shape.d,
            bending,
            tension: anywhere * 55.0 / 100.0,
            compression,
            shear: 50.0,
            perpendicular: 100.0,
            quality_factor: [(55.0, 100.0), (45.0, 90.0)]
                .into_iter()
                .find(|row| bending >= row.0)
                .map_or(80.0, |row| row.1),
            density_strength: [100.0, 107.0, 117.0][self.density as usize],
            density_e: [100.0, 100.0, 105.0][self.density as usize],
            reaches: grades.into_iter().chain(lower).find(|grade| bending >= grade.0).map(|grade| grade.1),
            defects,
            notes,
            single_span: bending > anywhere,
            thick: shape.nominal[0] > 4,
        })
    }

    /// The largest defects that leave a ratio in bending of `percent`, in a piece of this size.
    ///
    /// # Errors
    /// If the size or the ratio is out of range.
    pub fn largest_defects(&self, percent: f64) -> Result<LargestDefects> {
        let (shape, bending, mut notes) =
            (self.shape()?, within("target", percent, 5.0, 100.0, "%")?, Notes::default());
        let largest = |place| knots::largest(shape.place(place), bending, shape.face(place));
        let [narrow, centerline, edge] = [Place::Narrow, Place::Centerline, Place::Edge].map(largest);
        notes.assume_if(
            shape.class == BEAMS,
            "In Beams and Stringers, an edge knot is limited to the narrow-face size.",
        );
        notes.assume_if(shape.nominal[1] <= 3, "Up to 3x3, every knot counts as an edge knot.");
        notes
            .assume_if(shape.b >= 6.0 && bending < 45.0, "The table for the narrow face ends at 45 percent.");
        notes.assume_if(
            shape.class == DIMENSION,
            "On a single span, narrow-face and edge knots may grow from the middle third to twice their size at the ends, \
             but not past the centerline size.",
        );
        Ok(LargestDefects {
            size_class: shape.class,
            bending,
            narrow_knot_in: narrow,
            centerline_knot_in: centerline,
            edge_knot_in: if shape.class == BEAMS { edge.min(narrow) } else { edge },
            knot_sum_in: (shape.class == DIMENSION).then_some(2.0 * centerline),
            slope: SLOPES.iter().find(|row| row[1] >= bending).map_or(20.0, |row| row[0]),
            notes,
        })
    }
}
