//! What a title says that its table holds.

use super::plain::{pattern, plain};
use super::prose::without_references;
use crate::check::printed::Subject;
use regex::Regex;
use std::sync::LazyLock;

/// These are wind, and yet not the pressures on cladding.
static OTHER_WIND: LazyLock<Regex> = LazyLock::new(|| {
    pattern(concat!(
        r"\bubc\b|uniform building code|mwfrs|main wind|governing (?:downward )?load|load combination",
        r"|^(?:table [^ ]+ )?(?:highest|maximum(?: allowable)?) wind speed",
    ))
});
static OTHER: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"^[^=]*\b(?:snow|rain|dead|live|ponding|seismic|aggregate|coefficients?|factors?|contents|spacing|fasteners)\b[^=]*$",
    )
});
static CLADDING: LazyLock<Regex> = LazyLock::new(|| pattern(r"uplift|wind pressures|cladding|\bc ?& ?c\b|\bfm\b"));
static PRESSURES: LazyLock<Regex> = LazyLock::new(|| pattern(r"pressures?\b|\bloads?\b|\bratings?\b|suction"));

pub fn subject_of(title: &str) -> Subject {
    let title = without_references(&plain(title));
    if OTHER_WIND.is_match(&title) {
        Subject::Other
    } else if CLADDING.is_match(&title) {
        Subject::Pressures
    } else if OTHER.is_match(&title) {
        Subject::LikelyOther
    } else if PRESSURES.is_match(&title) {
        Subject::Pressures
    } else {
        Subject::Unstated
    }
}

/// Whether a line speaks of wind or loads as a title would, and not as the value of a condition does.
pub fn names_a_subject(line: &str) -> bool {
    static CONDITION: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"^(?:internal|velocity) pressure|^[^0-9(]*\b(?:see|refer to) (?:sheet|dwg|drawing)"));
    let line = without_references(&plain(line));
    [&OTHER_WIND, &CLADDING, &PRESSURES].iter().any(|words| words.is_match(&line)) && !CONDITION.is_match(&line)
}

/// Whether a heading is that of a step on the way to a pressure, such as a coefficient or a dimension.
pub fn is_working(heading: &str) -> bool {
    static WORKING: LazyLock<Regex> = LazyLock::new(|| {
        pattern(r"\b(?:g ?cpf?|cn|k[hz]|q[hz]?|coefficient|velocity pressure|span|width|length)\b|^[la](?:$| \()")
    });
    WORKING.is_match(&plain(heading))
}

pub fn speaks_of_a_coefficient(heading: &str) -> bool {
    plain(heading).contains("cp")
}

pub fn speaks_of_openings(text: &str) -> bool {
    static OPENINGS: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"\b(?:door|window|opening|shutter|storefront|glazing|fenestration|louver)s?\b"));
    OPENINGS.is_match(&plain(text))
}
