//! What each column of a file of test data holds.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::base::error::{Result, error, quoted};
use crate::base::names::{Choice, choices, edits, normalize};
use crate::base::units::Unit;
use crate::input::heading::{letters, parts};

choices! {
    Column {
        Id = "id" | "specimen" | "specimen id" | "piece" | "piece no" | "mark" | "label",
        Grade = "grade",
        Size = "size" | "nominal size",
        Thickness = "thickness" | "thick",
        Width = "width" | "depth",
        Span = "span" | "test span",
        Moisture = "moisture_content" | "moisture" | "mc",
        Temperature = "temperature" | "temp",
        Mor = "mor" | "modulus of rupture",
        Moe = "moe" | "modulus of elasticity",
        Uts = "uts",
        Ucs = "ucs",
        Value = "value" | "property",
        Code = "failure_code" | "code" | "characteristic" | "characteristic code" | "xx",
        Extent = "failure_extent" | "extent" | "size code" | "yy",
        Ratio = "strength_ratio",
        Fifth = "fifth_percentile" | "5th percentile" | "p5" | "fifth",
        Upper = "upper_limit" | "ucl" | "75 ucl" | "ucl 75" | "upper" | "upper confidence limit",
    }
}

/// The unit that a heading names.
#[derive(Clone, Copy, Default)]
pub(super) enum Named {
    #[default]
    None,
    Unit(&'static Unit),
    MillionPsi,
}

impl Named {
    pub fn read(text: &str) -> Result<Self> {
        match normalize(text).replace(['^', '×'], "").as_str() {
            "" | "%" | "percent" => Ok(Self::None),
            "millionpsi" | "mpsi" | "106psi" | "x106psi" | "10⁶psi" | "1e6psi" => Ok(Self::MillionPsi),
            _ => Unit::find(text).map(Self::Unit).ok_or_else(|| {
                error!(WrongUnit, "{} is no unit. Use one such as in, F, psi or million psi", quoted(text))
            }),
        }
    }
}

/// The column that a heading names, and the text of its unit.
pub(super) fn column(heading: &str, wanted: Option<&str>) -> Option<(Column, String)> {
    let (words, aside) = parts(if heading.len() < 200 { heading } else { "" });
    if wanted.is_some_and(|wanted| [normalize(heading), normalize(&words)].contains(&normalize(wanted))) {
        return Some((Column::Value, String::new()));
    }
    static NAMES: LazyLock<HashMap<String, Column>> = LazyLock::new(|| {
        Column::SPELLINGS
            .iter()
            .flat_map(|(column, names)| names.iter().map(|name| (normalize(name), *column)))
            .collect()
    });
    let known = |name: &str| NAMES.get(&normalize(name)).copied();
    let suffixed = || {
        let splits = words.match_indices('_').map(|(at, _)| (&words[..at], &words[at + 1..]));
        splits
            .filter(|(_, unit)| Named::read(unit).is_ok())
            .find_map(|(name, unit)| Some((known(name)?, unit.to_owned())))
    };
    known(&words)
        .map(|column| (column, aside.clone()))
        .or_else(suffixed)
        .filter(|found| wanted.is_none() || found.0 != Column::Value)
}

/// A column that is read.
#[derive(Clone, Copy)]
pub(super) struct Heading {
    pub column: Column,
    pub unit: Named,
}

/// What each of these headings names. `wanted` is one that is to be read as [`Column::Value`].
pub(super) fn headings(
    texts: &[String],
    wanted: Option<&str>,
    keep: &[String],
) -> Result<Vec<Option<Heading>>> {
    let mut all = Vec::new();
    for (index, text) in texts.iter().enumerate() {
        let kept = keep.iter().any(|kept| normalize(kept) == normalize(text));
        let read = if kept { Ok(None) } else { heading(text, wanted, &all) };
        all.push(read.map_err(|error| error.within(format!("column {} {}", letters(index), quoted(text))))?);
    }
    Ok(all)
}

fn heading(text: &str, wanted: Option<&str>, earlier: &[Option<Heading>]) -> Result<Option<Heading>> {
    let Some((column, unit)) = column(text, wanted) else {
        let name = normalize(&parts(text).0);
        let like =
            Column::ALL.iter().find(|column| name.len() > 3 && edits(&name, &normalize(column.name())) == 1);
        return like.map_or(Ok(None), |like| {
            Err(error!(
                UnknownKey,
                "the column is not an input, but looks like {like}. Rename the column, or specify --keep for it"
            ))
        });
    };
    if earlier.iter().flatten().any(|other| other.column == column) {
        return Err(error!(
            Ambiguous,
            "another column is {column} too. Remove one, or specify --keep for it"
        ));
    }
    Ok(Some(Heading { column, unit: Named::read(&unit)? }))
}
