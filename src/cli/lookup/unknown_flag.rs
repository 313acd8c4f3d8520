//! What a flag that a lookup does not take was meant to be. Spelling alone would turn `--pitch` into `--width`.

use super::headings;
use crate::error::{Error, nearest, quoted};
use crate::kinds::fm::FM_SPEED;
use crate::kinds::input::Key;
use crate::kinds::wind::inputs::{DESIGN_PRESSURE, RATING, SPEED};
use crate::kinds::{KINDS, Kind};
use clap::error::{ContextKind, ContextValue, ErrorKind};
use std::ffi::OsString;

/// The flags of every lookup that are no inputs.
const OWN_FLAGS: [&str; 5] = ["from", "explain", "json", "brief", "help"];
/// A flag that is more letters than this from a known one is another word, as `--roof-area` is.
const MOST_TYPOS: usize = 2;

/// `None` for any other fault of usage. The first of `arguments` is the program's name.
pub fn refusal(usage: &clap::Error, arguments: &[OsString]) -> Option<Error> {
    let is_unknown = usage.kind() == ErrorKind::UnknownArgument && arguments.get(1)? == "lookup";
    let Some(ContextValue::String(flag)) = usage.get(ContextKind::InvalidArg).filter(|_| is_unknown) else {
        return None;
    };
    let name = flag.strip_prefix("--")?;
    let named = KINDS.iter().copied().find(|kind| arguments.get(2).is_some_and(|word| word == kind.name));
    let command = named.map_or("lookup".to_owned(), |kind| format!("lookup {}", kind.name));
    let advice = advice(name, named.unwrap_or(KINDS[0]))
        .unwrap_or_else(|| format!("`windbook {command} --help` lists its flags."));
    Some(Error::new(format!("`{command}` has no flag {}", quoted(flag))).advise(advice))
}

fn advice(name: &str, kind: &Kind) -> Option<String> {
    let keys: Vec<&'static Key> = kind.lookup_keys().collect();
    let suggest = |key: &Key| {
        // Where FM's speed is taken, no other speed counts.
        let is_fm_speed = key.name == SPEED.key.name && keys.contains(&&FM_SPEED.key);
        let key = if is_fm_speed { &FM_SPEED.key } else { key };
        format!("Did you mean --{} ({})?", key.name, key.help)
    };
    // A flag is often called what a list's column would be, and `--code` is the building code.
    if let Some(naming) = headings::named(name, &keys).or_else(|| headings::named(&format!("building {name}"), &keys)) {
        let unit = if naming.unit.is_empty() { "" } else { " Put any other unit after the number." };
        return Some(suggest(naming.key) + unit);
    }
    if name == RATING.key.name && keys.contains(&&DESIGN_PRESSURE.key) {
        return Some("It goes by the maximum design pressure in the assembly's approval: give that as --design-pressure, in psf.".to_owned());
    }
    if let Some(other) = KINDS.iter().find(|other| other.lookup_keys().any(|key| key.name == name)) {
        return Some(format!("Leave it out, or use a kind that takes it, such as `lookup {}`.", other.name));
    }
    let is_close = |flag: &&str| flag.starts_with(name) || strsim::damerau_levenshtein(flag, name) <= MOST_TYPOS;
    let spelled = nearest(name, keys.iter().map(|key| key.name).chain(OWN_FLAGS).filter(is_close))?;
    Some(keys.iter().find(|key| key.name == spelled).map_or(format!("Did you mean --{spelled}?"), |key| suggest(key)))
}
