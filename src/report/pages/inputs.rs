//! The inputs on a sheet, in the words of a reader who does not know the keys.

use crate::base::units::{Length, Units};
use crate::report::document::Table;
use crate::report::pages::check::capital;
use crate::request::field::Field;
use crate::request::key::{Id, Key};
use crate::request::keys::Request;
use crate::request::outcome::Outcome;

/// These are in the title, or change only what is shown.
const NOT_LISTED: [Id; 6] = [Id::id, Id::species, Id::grade, Id::size, Id::units, Id::explain];

fn label(key: &Key) -> String {
    let words = match key.id {
        Id::preset => "Member type",
        Id::composite => "Plies buckle as one",
        Id::edition => "Edition of the tables",
        Id::duration => "Load duration",
        Id::wet => "Wet service",
        Id::flat => "Flat use",
        Id::unbraced_length_bottom => "Unbraced length, bottom",
        Id::load_case => "Loading, for le",
        Id::column_length_strong => "Column length, strong axis",
        Id::column_length_weak => "Column length, weak axis",
        Id::ke_strong => "Ke, strong axis",
        Id::ke_weak => "Ke, weak axis",
        Id::bearing_end_distance => "Bearing to end of member",
        Id::moment_weak => "Flatwise moment",
        Id::tributary => "Tributary width",
        Id::live_kind => "Source of live load",
        Id::asce7 => "ASCE edition",
        Id::self_weight => "Self-weight added",
        Id::overhang_left => "Left overhang",
        Id::overhang_right => "Right overhang",
        Id::deflection_live => "Live deflection limit",
        Id::deflection_total => "Total deflection limit",
        Id::shear_at_d => "Shear at d from supports",
        Id::creep => "Creep factor",
        Id::eccentricity_strong => "Eccentricity, along depth",
        Id::eccentricity_weak => "Eccentricity, across breadth",
        Id::plate_end_distance => "Member to end of plate",
        Id::wind_deflection => "Wind factor, deflection",
        Id::fire_exposure => "Sides exposed to fire",
        Id::candidates => "Sizes tried",
        _ if key.is_load() => return capital(&key.in_words()) + " load",
        _ => return capital(&key.in_words()),
    };
    words.to_owned()
}

fn value(request: &Request, key: &Key, units: Units) -> Option<String> {
    let unbraced = match key.id {
        Id::preset => return Some(request.preset?.title().to_owned()),
        Id::method => return Some(request.method?.name().to_uppercase()),
        Id::unbraced_length => request.unbraced_length,
        Id::unbraced_length_bottom => request.unbraced_length_bottom,
        Id::column_length => request.column_length,
        Id::column_length_strong => request.column_length_strong,
        Id::column_length_weak => request.column_length_weak,
        _ => None,
    };
    if unbraced == Some(Length::ZERO) { Some("0 (braced)".to_owned()) } else { request.show(key, units) }
}

/// What was given, and then the user's own cells.
pub(crate) fn table(outcome: &Outcome, units: Units) -> Table {
    let (mut table, unused) = (Table::new(["Input", "Value"]), outcome.unused().collect::<Vec<_>>());
    for key in outcome.request.keys().filter(|key| !NOT_LISTED.contains(&key.id)) {
        let mark = if unused.iter().any(|each| each.id == key.id) { " (not used)" } else { "" };
        table.rows.extend(value(&outcome.request, key, units).map(|value| vec![label(key), value + mark]));
    }
    // A column for a key that is newer than the first release is read, and passes through as well.
    let is_read = |name: &str| {
        Field::named(name).is_ok_and(|field| outcome.request.keys().any(|key| key.id == field.key.id))
    };
    let own = outcome.origin.own.iter().filter(|(name, _)| !is_read(name));
    own.for_each(|(name, text)| table.row([&**name, text]));
    table
}
