//! Phrases in free text that tell of a worse condition than the one that was answered.
//!
//! A phrase never changes an answer. It only earns a warning.

use crate::calc::building_code::{CodeYear, read_edition};
use crate::calc::wind::{Basis, Edition, Enclosure, Exposure, PARAPET_FT, RoofShape};
use crate::error::quoted;
use crate::kinds::input::Key;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::*;
use crate::units::{self, Slope};
use regex::Regex;
use std::sync::LazyLock;

struct Topic {
    /// Only a kind that takes an input of this name is concerned.
    key: &'static Key,
    /// In lower case. It must start and end at the edge of a word.
    pattern: &'static str,
    /// Whether the building's inputs already allow for the phrase that was found.
    is_settled: fn(&TypedInputs, &str) -> bool,
    advice: &'static str,
}

/// No figure of the standard changes below this slope.
const LEVEL_DEGREES: f64 = 3.0;

static TOPICS: [Topic; 16] = [
    Topic {
        key: &ENCLOSURE.key,
        pattern: r"(part|semi)[a-z]*[. -]*[ei]nc[a-z]*|^p\.?e$|(dock|overhead|oh|roll[ -]?up|bay|garage|hangar|big|large|sliding|barn) doors?|doors? [a-z ]{0,20}open|(loading|truck) (docks?|bays?)|docks|hangar|(large|big|dominant|unprotected|wall) openings?|debris|non-?impact|(one|two|[12]) (sides?|walls?|ends?) [a-z ]{0,10}(open|missing)|open (on|at|to|along|front[a-z]*|end[a-z]*|bays?|face[a-z]*)|(three|3)[ -](sided|walls)|gcpi|0?\.55",
        is_settled: |typed, _| matches!(typed.get(&ENCLOSURE), Some(Enclosure::PartiallyEnclosed | Enclosure::Open)),
        advice: "If it holds the enclosure, give that in a column headed \"Enclosure\": large openings can make a building partially enclosed.",
    },
    Topic {
        key: &ENCLOSURE.key,
        pattern: r"open[ -](side[sd]?|air|walls?|building|structure|shed|frame)|(sides?|walls) (are |is )?open|(no|without|w/o) (side ?)?(walls|sides|siding)|(not |un|non-?)enclosed|canop(y|ies)|car ?ports?|pavilion|pole barn|lean[ -]to|breezeway|^open$",
        is_settled: |typed, _| matches!(typed.get(&ENCLOSURE), Some(Enclosure::PartiallyEnclosed | Enclosure::Open)),
        advice: "If it holds the enclosure, give that in a column headed \"Enclosure\": open, or partially enclosed if some walls stand.",
    },
    Topic {
        key: &KZT.key,
        pattern: r"hill(s|y|top|side|crest)?|escarpment|bluff|cliff[a-z]*|ridge ?top|ridge ?line|(a|of|on|on the|exposed) ridge|^ridge$|mountain[a-z]*|crest|summit|knoll|mesa|kzt|topograph[a-z]*|speed[ -]?up",
        is_settled: |typed, _| typed.get(&KZT).is_some_and(|kzt| kzt > 1.0),
        advice: "A hill, ridge or escarpment raises the pressures: ask an engineer for Kzt, and give it in a column headed \"Kzt\".",
    },
    Topic {
        key: &EXPOSURE.key,
        pattern: r"(ocean|beach|water|lake|bay|gulf|sea|river)[ -]?(front|side|shore)|open water|shore(line)?|coast(al|line)?|beach|ocean|pier|marina|barrier island|(on|by|at|near|faces|facing) (the |a )?(water|lake|bay|gulf|sea|sound)|(salt|mud) flats?|exp(osure)?[. :=]*d",
        is_settled: |typed, _| typed.get(&EXPOSURE) == Some(Exposure::D),
        advice: "Near open water the exposure is D: check it.",
    },
    Topic {
        key: &EXPOSURE.key,
        pattern: r"open (fields?|country|terrain|land|ground|prairie|plains?)|farm ?land|grassland|prairie|air(port|field)|exp(osure)?[. :=]*c",
        is_settled: |typed, _| typed.get(&EXPOSURE) != Some(Exposure::B),
        advice: "In open country the exposure is C: check it.",
    },
    Topic {
        key: &SLOPE.key,
        pattern: r"gabled?|hip(ped)?|mono[ -]?(slope|pitch)d?|single[ -]slope|shed roof|steep|pitched|mansard|gambrel|saw[ -]?tooth|barrel|domed?|arched|curved roof|a-frame",
        is_settled: |typed, found| {
            let shape = typed.get(&ROOF_SHAPE).filter(|&shape| shape != RoofShape::Flat);
            let is_level = typed.get(&SLOPE).is_some_and(|slope| slope.degrees() <= LEVEL_DEGREES);
            (ROOF_SHAPE.read)(found).is_ok_and(|named| Some(named) == shape || is_level)
                || (shape.is_some() && ["steep", "pitched"].contains(&found))
        },
        advice: "If it holds the slope or the shape, give those in columns headed \"Slope\" and \"Roof shape\". Only flat, gable, hip and monoslope roofs are covered.",
    },
    Topic {
        key: &SLOPE.key,
        pattern: r"([0-9]+[ -])?[0-9./]+ ?(:|in|on) ?12|(slope|pitch)[a-z :=]{0,6}[0-9.]+/12|[0-9.]+/12 (slope|pitch|roof)|[0-9.]+ ?deg(rees)?",
        is_settled: |typed, found| {
            let given = typed.get(&SLOPE).map_or(0.0, Slope::degrees).max(LEVEL_DEGREES);
            Slope::read(number_in(found)).or_else(|_| Slope::read(found)).is_ok_and(|slope| slope.degrees() <= given)
        },
        advice: "If it holds the slope, give that in a column headed \"Slope\".",
    },
    Topic {
        key: &PARAPET.key,
        pattern: r"parapets?",
        is_settled: |typed, _| {
            typed
                .find(&PARAPET.key)
                .is_none_or(|(_, text)| units::LENGTH.read(text).is_some_and(|feet| feet < PARAPET_FT))
        },
        advice: "A parapet counts only if it runs all around the roof: give the height of its lowest part.",
    },
    Topic {
        key: &OVERHANG.key,
        pattern: r"overhang(s|ing)?|cantilever[a-z]*",
        is_settled: |typed, _| typed.get(&OVERHANG) == Some(true),
        advice: "An overhang has its own pressures: put yes in a column headed \"Overhang\".",
    },
    Topic {
        key: &HEIGHT.key,
        pattern: r"penthouse|tower|taller|(upper|higher|high) (roof|level|bay|section|part)|(two|three|[23]|multi|split|several)[ -](roof )?(levels?|heights)|stepped|[0-9.]+ ?(ft|feet|'|m) (tall|high)|(height|ridge|peak|eave|roof|gym) (is |of |at |to |= ?)?[0-9.]+ ?(ft|feet|m|')?",
        is_settled: |typed, found| {
            let mentioned = found
                .find(|c: char| c.is_ascii_digit())
                .map(|start| found[start..].trim_end_matches("tall").trim_end_matches("high"));
            mentioned
                .and_then(|text| units::LENGTH.read(text))
                .zip(typed.get(&HEIGHT))
                .is_some_and(|(feet, given)| feet <= given.get())
        },
        advice: "Each roof level needs a row of its own, with its own height.",
    },
    Topic {
        key: &HEIGHT.key,
        pattern: r"met(er|re)s|metric|^(m|si)$|in m|(heights?|ht) [a-z ]{0,10}(stories|storeys|floors|yards)",
        is_settled: |typed, _| typed.find(&HEIGHT.key).is_none_or(|(_, text)| !units::is_bare(text)),
        advice: "The height was read in feet: put its unit in the heading, as in \"Height (m)\".",
    },
    Topic {
        key: &SPEED_ASD.key,
        pattern: r"v ?asd|asd|^(nominal|allowable)$|(nominal|allowable|service)[a-z -]{0,20}(wind|speeds?)|speeds? [a-z ]{0,20}(nominal|allowable|service)|fastest[ -]mile|sustained|knots|kts?",
        is_settled: |typed, _| typed.has(&SPEED_ASD.key) || edition(typed).rules().level == Basis::Asd,
        advice: "The speed was read as an ultimate gust speed in mph. If it is an allowable-stress one, head its column \"Vasd\".",
    },
    Topic {
        key: &SPEED_ASD.key,
        pattern: r"[0-9]{2,3} ?mph|special wind|hvhz",
        is_settled: |typed, found| {
            /// The lowest speed of Florida's high-velocity hurricane zone, FBC §1620.2.
            const HVHZ_MPH: f64 = 156.0;
            let mentioned = units::SPEED.read(found).or((found == "hvhz").then_some(HVHZ_MPH));
            mentioned.zip(typed.get(&SPEED).or(typed.get(&SPEED_ASD))).is_some_and(|(mph, given)| mph <= given.get())
        },
        advice: "The site may have a higher wind speed than the one that was used: check it.",
    },
    Topic {
        key: &EDITION.key,
        pattern: r"(asce ?)?7-(05|10|16|22)|asce ?(7-)?[0-9]{2,4}|(ibc|irc|fbc|cbc|ubc|sbc|boca)[ -]?[0-9]{2,4}|[0-9]{4} (ibc|irc|fbc|cbc|ubc|sbc|boca)",
        is_settled: |typed, found| read_edition(found).is_ok_and(|named| named == edition(typed)),
        advice: "If it holds the edition, give that in a column headed \"Edition\". The speed must be from that edition's map.",
    },
    Topic {
        key: &RISK_CATEGORY.key,
        pattern: r"(risk|occupancy|cat|category|rc)[a-z. ]{0,10}(iii|iv|3|4)|essential facility",
        is_settled: |typed, _| typed.has(&RISK_CATEGORY.key) && edition(typed).rules().level == Basis::Asd,
        advice: "The speed must be from the map for that risk category. In ASCE 7-05, give it in a column headed \"Risk category\".",
    },
    Topic {
        key: &RATING.key,
        pattern: r"fm[ -](insured|global)|factory mutual|insured by fm|roofnav|^fm$",
        is_settled: |typed, _| !typed.has(&SPEED.key) && !typed.has(&SPEED_ASD.key),
        advice: "A building that FM insures needs FM's own method, which often asks for more: use `lookup fm`.",
    },
];

static PATTERNS: LazyLock<Vec<Regex>> = LazyLock::new(|| {
    let whole_words = |topic: &Topic| Regex::new(&format!(r"(?-u:\b)(?:{})(?-u:\b)", topic.pattern));
    TOPICS.iter().map(|topic| whole_words(topic).expect("the patterns are constants")).collect()
});

pub struct Mention {
    /// Where the phrase starts in the text.
    pub start: usize,
    advice: &'static str,
    /// Places and firms are named after hills and shores, but not after wind speeds.
    may_be_a_name: bool,
}

impl Mention {
    /// Whether it is a capitalized word among others, as "Hill" is in "Chapel Hill Bids".
    pub fn is_in_a_name(&self, text: &str) -> bool {
        let is_capitalized = |word: &str| word.starts_with(char::is_uppercase) && word.contains(char::is_lowercase);
        let words: Vec<&str> = text.split_whitespace().collect();
        let is_title =
            words.len() > 1 && !words.iter().any(|word| word.len() > 3 && word.starts_with(char::is_lowercase));
        self.may_be_a_name && is_title && text[self.start..].split(' ').next().is_some_and(is_capitalized)
    }

    /// `source` says where `text` stands.
    pub fn warning(&self, source: &str, text: &str) -> String {
        format!("{source} says {}, which was not used. {}", quoted(text), self.advice)
    }
}

/// The first phrase of each topic in `text` that the inputs do not allow for.
pub fn unsettled(text: &str, typed: &TypedInputs, keys: &[&'static Key]) -> Vec<Mention> {
    let lower = text.to_ascii_lowercase();
    let topics =
        TOPICS.iter().zip(PATTERNS.iter()).filter(|(topic, _)| keys.iter().any(|key| key.name == topic.key.name));
    let first = |(topic, pattern): (&Topic, &Regex)| {
        // "No parapet on the back" is itself the bad news.
        let is_denied = |start| *topic.key != PARAPET.key && follows_denial(&lower[..start]);
        let mut found = pattern.find_iter(&lower);
        let found = found.find(|found| !is_denied(found.start()) && !(topic.is_settled)(typed, found.as_str()))?;
        let may_be_a_name = [&KZT.key, &EXPOSURE.key].contains(&topic.key)
            || !found.as_str().contains(' ') && *topic.key != SPEED_ASD.key && *topic.key != HEIGHT.key;
        Some(Mention { start: found.start(), advice: topic.advice, may_be_a_name })
    };
    topics.filter_map(first).collect()
}

/// Whether the text ends in "no", "not on a" or the like.
fn follows_denial(before: &str) -> bool {
    let mut words = before.split(' ').rev().filter(|word| !["", "a", "an", "the", "on", "in", "near"].contains(word));
    words.next().is_some_and(|word| ["no", "not", "without"].contains(&word))
}

fn number_in(phrase: &str) -> &str {
    phrase.trim_matches(|c: char| !c.is_ascii_digit())
}

fn edition(typed: &TypedInputs) -> Edition {
    let by_code = || CodeYear::read(typed.find(&EDITION.key)?.1).map(|code| code.edition);
    typed.get(&EDITION).or_else(by_code).unwrap_or(Edition::Asce7_16)
}
