//! The table of phrases. Each is tried in turn on lower-case ASCII and uses up what it matches, so order matters:
//! "parapet height 3 ft" is taken before "height 3 ft" can be.

mod building;
mod figures;
mod phrase;
mod site;
mod standard;
mod zones;

pub use phrase::Phrase;

use super::plain::pattern;
use regex::Regex;
use std::sync::LazyLock;

const IN_ORDER: [&[Phrase]; 9] = [
    standard::SOURCES,
    figures::UNITS,
    zones::NUMBERED,
    building::SLOPES_AND_PARAPETS,
    standard::FACTORS,
    site::SITE,
    building::KINDS,
    zones::PLACES,
    figures::MEANINGS,
];

pub static PHRASES: LazyLock<Vec<(Regex, &Phrase)>> =
    LazyLock::new(|| IN_ORDER.into_iter().flatten().map(|phrase| (pattern(phrase.pattern), phrase)).collect());
