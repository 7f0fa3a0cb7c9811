//! From the words and flags of a command line to a request.

use std::ffi::OsString;

use clap::ArgMatches;
use latewood::{Command, Key, Materials, Request, Result};

use super::arguments::{MORE_WORDS, POSITIONAL};

/// Takes out flags that carry their unit, such as `--span-ft 12`: there are too many to declare.
pub fn take_names_with_units(arguments: Vec<OsString>) -> (Vec<OsString>, Vec<(String, String)>) {
    let takes_member =
        arguments.get(1).is_some_and(|name| Command::ALL.iter().any(|command| name == command.name()));
    let (mut kept, mut taken) = (Vec::new(), Vec::new());
    let mut arguments = arguments.into_iter();
    while let Some(argument) = arguments.next() {
        let flag = argument.to_str().and_then(|flag| flag.strip_prefix("--")).unwrap_or_default();
        let (name, value) = flag.split_once('=').map_or((flag, None), |(name, value)| (name, Some(value)));
        let name = name.replace('-', "_");
        if takes_member
            && name.contains('_')
            && Key::named(&name).is_none()
            && Request::new().set(&name, "").is_ok()
        {
            let value = value.map(str::to_owned).or_else(|| arguments.next()?.into_string().ok());
            taken.push((name, value.unwrap_or_default()));
        } else {
            kept.push(argument);
        }
    }
    (kept, taken)
}

pub fn read(matches: &ArgMatches, with_units: &[(String, String)], materials: &Materials) -> Result<Request> {
    let mut request = Request::new();
    let mut set = |name: &str, text: &str| match text.trim() {
        // An unset shell variable must not quietly become a default.
        "" => Err(latewood::Error::new(
            latewood::ErrorCode::MissingInput,
            "the value is empty. Specify a value, or remove the flag",
        )
        .within(name)),
        text => request.set(name, text).map(drop),
    };
    member_texts(matches, materials)?.iter().try_for_each(|(name, text)| set(name, text))?;
    for name in matches.ids().filter_map(|id| Key::named(id.as_str())).map(Key::name) {
        matches.get_many::<String>(name).into_iter().flatten().try_for_each(|text| set(name, text))?;
    }
    with_units.iter().try_for_each(|(name, text)| set(name, text))?;
    Ok(request)
}

/// The words that are not flags, by key: a species, a grade and a size in that order, or else one callout.
fn member_texts(matches: &ArgMatches, materials: &Materials) -> Result<Vec<(&'static str, String)>> {
    let ids = POSITIONAL.iter().map(|(_, shown)| *shown).chain([MORE_WORDS]);
    let words: Vec<&str> =
        ids.flat_map(|id| matches.get_many::<String>(id)).flatten().map(String::as_str).collect();
    if let Some(word) =
        words.iter().find(|word| ["true", "false", "yes"].contains(&word.to_lowercase().as_str()))
    {
        let message = format!("{word} is not part of a member. Write a switch as --wet or --wet=false");
        return Err(latewood::Error::new(latewood::ErrorCode::InvalidValue, message));
    }
    let is_grade =
        |text: &str| materials.grade(text).is_ok() || text.replace(',', ".").parse::<f64>().is_ok();
    let is_size = |text| Request::new().set("size", text).is_ok();
    let in_order = match words[..] {
        [] => true,
        [species, grade] => materials.species(species).is_ok() && is_grade(grade),
        [species, grade, size] => materials.species(species).is_ok() && is_grade(grade) && is_size(size),
        _ => false,
    };
    let keys = POSITIONAL.iter().map(|(name, _)| *name);
    // An empty word is refused under the name of its key.
    if in_order || (words.len() <= POSITIONAL.len() && words.iter().any(|word| word.trim().is_empty())) {
        return Ok(keys.zip(words.into_iter().map(str::to_owned)).collect());
    }
    let free = keys.clone().find(|name| !matches.contains_id(name)).unwrap_or("species");
    Ok(vec![(free, words.join(" "))])
}
