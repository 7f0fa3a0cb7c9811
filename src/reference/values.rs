//! The reference design values of a member.

use std::borrow::Cow;
use std::sync::Arc;

use rust_decimal::Decimal;

use super::member::Member;
use super::per_value::PerValue;
use super::product::sized::SizedProduct;
use super::row::{DesignValue, Rules, Use};
use super::species_row::SpeciesRow;
use super::{lookup, missing};
use crate::base::trace::Trace;

use crate::base::error::{Result, error};
use crate::base::number::scaled;
use crate::base::units::Length;
use crate::member::section::Section;
use crate::member::size_text::Sides;
use crate::member::stamp::Surfaced;

impl Member {
    /// Finds the reference design values.
    ///
    /// # Errors
    /// If no row holds for this species, grade, size, edition and stamp: the message says where the
    /// grade does exist. Also if the plies or the actual size are out of range.
    pub fn lookup(&self) -> Result<Reference> {
        Reference::look_up(self, false)
    }
}

/// The reference design values of a member, before any factor, with its section.
///
/// ```
/// use latewood::{DesignValue, Grade, Member, Size, Species};
///
/// let joist = Member::new(Species::SOUTHERN_PINE, Grade::NO_2, Size::new(2, 10)?).lookup()?;
/// assert_eq!(joist.value(DesignValue::Fb), 800.into());
/// assert_eq!(joist.table(), "4B");
/// # Ok::<(), latewood::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reference {
    pub(crate) member: Member,
    pub(crate) section: Section,
    source: Source,
    /// Which of a product's values [`value`](Self::value) gives.
    pub(crate) bending: Bending,
}

/// How a member is bent. The values of glulam and composite lumber differ by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bending {
    /// Edgewise, with the bottom in tension.
    Positive,
    Negative,
    Flatwise,
}

#[derive(Clone, Debug)]
enum Source {
    One(SpeciesRow),
    /// A row for each species of a mix, and the one that governs each value.
    Mix(Arc<[SpeciesRow]>, PerValue<usize>),
    Product(Arc<SizedProduct>),
}

impl Source {
    fn rows(&self) -> &[SpeciesRow] {
        match self {
            Self::One(found) => std::slice::from_ref(found),
            Self::Mix(rows, _) => rows,
            Self::Product(_) => &[],
        }
    }

    /// Each row's table, and whether that is the user's own.
    fn tables(&self) -> impl Iterator<Item = (bool, u16)> {
        let product =
            if let Self::Product(sized) = self { Some((sized.own, sized.entry.row.table)) } else { None };
        self.rows().iter().map(|found| (found.own, found.row.table)).chain(product)
    }

    fn own_tables(&self) -> impl Iterator<Item = u16> {
        self.tables().filter_map(|(own, table)| own.then_some(table))
    }

    fn has_a_wet_row(&self) -> bool {
        self.rows().iter().any(|found| {
            found.row.rules == Rules::DenseStructural && found.row.surfaced != Some(Surfaced::Green)
        })
    }
}

impl Reference {
    pub(crate) fn bent(self, bending: Bending) -> Self {
        Self { bending, ..self }
    }

    /// In `wet` service, a grade that has a row for it takes that row.
    pub(crate) fn look_up(member: &Member, wet: bool) -> Result<Self> {
        let mut section = Section::new(member.size, member.actual, member.plies, member.fastening)?;
        let bending = Bending::Positive;
        if member.is_product() {
            let (member, sized) = member.look_up_product(&section)?;
            return Ok(Self { member, section, source: Source::Product(Arc::new(sized)), bending });
        } else if member.size.is_actual() {
            return Err(Sides::Nominal.unreadable(&member.size.to_string()));
        }
        let mut source = Self::find(member, &section, false)?;
        if wet && source.has_a_wet_row() {
            source = Self::find(member, &section, true)?;
        }
        if member.materials.own_tables() > 0 {
            section = Self::as_graded(member, &source)?;
        }
        Ok(Self { member: member.clone(), section, source, bending })
    }

    /// The section, with the size that a table of the user's own gives wherever the member gives none.
    fn as_graded(member: &Member, source: &Source) -> Result<Section> {
        let side = |index: usize| {
            let measured =
                member.materials.terms(source.own_tables()).filter_map(|(_, terms)| terms.actual[index]);
            measured.reduce(f64::min).map(Length::inches)
        };
        let actual = (member.actual.0.or(side(0)), member.actual.1.or(side(1)));
        Section::new(member.size, actual, member.plies, member.fastening)
    }

    /// Refuses a use that the user's own table rules out. `key` is the input that asks for it.
    pub(crate) fn refuse(&self, used: Use, key: &'static str) -> Result<()> {
        match self
            .member
            .materials
            .terms(self.source.own_tables())
            .find(|(_, terms)| terms.not_for.contains(&used))
        {
            None => Ok(()),
            Some((file, _)) => {
                let what =
                    ["load on the wide face", "wet service", "an overhang or a cantilever"][used as usize];
                Err(error!(NotApplicable, "the values of {file} are not for {what}. Use values that are")
                    .at(key))
            }
        }
    }

    fn find(member: &Member, section: &Section, green: bool) -> Result<Source> {
        let query = lookup::Query::new(member, green)?;
        match member.species.parts() {
            [species] => {
                query.find(species).map(Source::One).ok_or_else(|| missing::explain(&query, species))
            }
            _ => Self::mix(&query, member, section),
        }
    }

    fn mix(query: &lookup::Query<'_>, member: &Member, section: &Section) -> Result<Source> {
        let find = |species| query.find(species).ok_or_else(|| missing::explain(query, species));
        let rows: Arc<[SpeciesRow]> = member.species.parts().iter().map(find).collect::<Result<_>>()?;
        let kind = |found: &SpeciesRow| found.row.rules.is_machine().then_some(found.row.rules);
        if rows.iter().any(|found| kind(found) != kind(&rows[0])) {
            return Err(error!(
                Conflict,
                "the species of a mix are not graded in the same way. Run each alone"
            )
            .at("species"));
        }
        let governing = PerValue::from_fn(|value| {
            let sized = |found: &SpeciesRow| {
                found.value(value) * found.size_factor(member.size, section.d, value, &mut Trace::off()).0
            };
            (0..rows.len()).min_by_key(|&part| sized(&rows[part])).unwrap_or(0)
        });
        Ok(Source::Mix(rows, governing))
    }

    /// The row of each species of sawn lumber.
    pub(crate) fn rows(&self) -> &[SpeciesRow] {
        self.source.rows()
    }

    /// The row of sawn lumber that `value` comes from.
    pub(crate) fn row_of(&self, value: DesignValue) -> Option<&SpeciesRow> {
        match &self.source {
            Source::One(found) => Some(found),
            Source::Mix(rows, governing) => Some(&rows[governing[value]]),
            Source::Product(_) => None,
        }
    }

    /// None for sawn lumber.
    pub(crate) fn product(&self) -> Option<&SizedProduct> {
        if let Source::Product(sized) = &self.source { Some(sized) } else { None }
    }

    pub(crate) fn is_glulam(&self) -> bool {
        self.product().is_some_and(|sized| sized.layup().is_some())
    }

    /// Whether any value is from the user's own tables.
    #[cfg(feature = "report")]
    pub(crate) fn is_own(&self) -> bool {
        self.source.own_tables().next().is_some()
    }

    /// None where the table has no figure.
    pub(crate) fn figure(&self, value: DesignValue, bending: Bending) -> Option<Decimal> {
        match (self.product(), bending) {
            (None, _) => self.row_of(value).map(|row| row.value(value)),
            (Some(sized), Bending::Flatwise) => sized.flatwise[value],
            (Some(sized), Bending::Negative) if value == DesignValue::Fb => sized.fb_negative,
            (Some(sized), _) => sized.edgewise[value],
        }
    }

    /// The Mixed Southern Pine that these values of Spruce Pine are converted from.
    #[cfg(feature = "report")]
    pub(crate) fn converted_from(&self) -> Option<Self> {
        let is_converted = matches!(self.rows(), [found] if found.origin.spruce_pine);
        let species = crate::member::species::Species::MIXED_SOUTHERN_PINE;
        is_converted.then(|| Member { species, ..self.member.clone() }.lookup().ok())?
    }

    /// Whether wet service would take another row, as it does for Dense Structural grades.
    pub(crate) fn has_a_wet_row(&self) -> bool {
        self.source.has_a_wet_row()
    }

    /// The member that was looked up.
    pub fn member(&self) -> &Member {
        &self.member
    }

    /// Its actual cross-section.
    pub fn section(&self) -> &Section {
        &self.section
    }

    /// A reference design value, in psi. It is zero where it is not [given](Self::is_given).
    ///
    /// For glulam, Fb is Fbx+ and Emin is Ey,min. The reference of a member that was adjusted flat has the
    /// flatwise values.
    pub fn value(&self, value: DesignValue) -> Decimal {
        self.figure(value, self.bending).unwrap_or_default()
    }

    /// Whether the table has a figure for a value. A product's may not, and a check that needs it is refused.
    pub fn is_given(&self, value: DesignValue) -> bool {
        self.figure(value, self.bending).is_some()
    }

    /// The specific gravity G: the lowest, where several rows match or the faces of glulam differ. Spruce Pine
    /// and some products have none tabulated.
    pub fn specific_gravity(&self) -> Option<Decimal> {
        let of_product = self.product().and_then(|sized| sized.entry.row.g);
        let lowest =
            self.rows().iter().map(|found| found.row.g).chain(of_product).min().filter(|&g| g > 0)?;
        Some(scaled(lowest.into(), 3))
    }

    /// The table that the values come from, such as `4B`, or the name of the user's own file.
    pub fn table(&self) -> Cow<'_, str> {
        self.describe_tables(0)
    }

    /// The publication that the table is in, or a product's maker and report.
    pub fn source(&self) -> Cow<'_, str> {
        let maker = self.product().filter(|sized| !sized.own).map(|sized| sized.entry.maker_and_report());
        maker.filter(|maker| !maker.is_empty()).map_or_else(|| self.describe_tables(2), Cow::Owned)
    }

    /// The maker of a proprietary product.
    pub fn maker(&self) -> Option<&str> {
        Some(&*self.product()?.entry.maker).filter(|maker| !maker.is_empty())
    }

    /// The number of its evaluation report, where that is known.
    pub fn report(&self) -> Option<&str> {
        Some(&*self.product()?.entry.report).filter(|report| !report.is_empty())
    }

    fn describe_tables(&self, field: usize) -> Cow<'_, str> {
        let mut text = Cow::Borrowed("");
        for (own, table) in self.source.tables() {
            let part = self.member.materials.table(own, table)[field];
            if text.is_empty() {
                text = part.into();
            } else if !text.split(" + ").any(|known| known == part) {
                text = format!("{text} + {part}").into();
            }
        }
        text
    }
}
