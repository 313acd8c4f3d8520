//! Phrases for what the figures are: their unit, basis, direction and quantity.

use super::phrase::{Phrase, firm, hint, idle, says, stand_in, value};
use crate::calc::wind::Basis;
use crate::check::facts::{Direction, Fact, FactKind, Reported};
use crate::units::Units;

pub const UNITS: &[Phrase] = &[
    firm("lbf/sq. ft.", r"\(?\b(?:U|(kpa\b|kn/m ?2))\)?", |found| {
        says(Fact::Units(if found.get(1).is_some() { Units::Si } else { Units::Us }))
    }),
    firm("(Pa)", r"\((?:pa|n/m ?2|psi|ksf)\)", |_| says(Fact::Unreadable(FactKind::Units))),
];

pub const MEANINGS: &[Phrase] = &[
    firm(
        "allowable stress",
        concat!(
            r"\b(?:(p ?asd|w?asd|allowable|allow\.|service|working[- ](?:stress|loads?)|wsd|0\.6 ?x? ?[wp]|x ?0\.6)",
            r"|p ?ult|pu|ultimate|ult|lrfd|strength|factored|uls|1\.0 ?w)\b\.?(?:[- ]stress)?",
        ),
        |found| says(Fact::Basis(if found.get(1).is_some() { Basis::Asd } else { Basis::Ultimate })),
    ),
    idle("+/-", r"\+ ?/? ?-|\(\+\) ?/ ?\(-\)"),
    firm(
        "negative",
        concat!(
            r"\b(?:(pos|positive|down|downward|downforce|inward)|neg|negative|upward|uplifts?|suctions?|outward)\b\.?|^up$",
            r"|\((?:(\+)|-)(?:ve)?\)|^(?:(\+)|-) ?(?:$|ve\b|\(?gcp\b|[pw]\b|dp\b|#)|(?:\b[pw]|\bdp|\bgcp\)?|pressure) ?(?:(\+)|-)(?:$| )",
            r"|[ (](?:(\+)|-)gcp\b",
        ),
        |found| says(Fact::Direction(if value(found).is_empty() { Direction::Negative } else { Direction::Positive })),
    ),
    hint("Case A", r"(?:load )?case (?:(a)|b)\b|\b(?:(windward)|leeward)\b|^(?:(a)|b), ", |found| {
        says(Fact::Direction(if value(found).is_empty() { Direction::Negative } else { Direction::Positive }))
    }),
    firm("FM rating", r"(?:\bfm )?\bratings?\b|\bfm (?:class(?:es|ification)?|approval)\b|^(?:fm|class)$", |_| {
        says(Fact::Quantity(Reported::Rating))
    }),
    firm("required resistance", r"required resistances?\b|^required[ #]*$", |_| {
        says(Fact::Quantity(Reported::Resistance))
    }),
    hint("uplift resistance", r"\bresistances?\b", |_| says(Fact::Quantity(Reported::Resistance))),
    stand_in(
        "design wind pressures",
        r"(?:design |net |wind )*\b(?:pressures?|press?|loads?|values?)\b|^(?:p(?: ?net)?(?:30)?|dp)\b",
        |_| says(Fact::Quantity(Reported::Pressure)),
    ),
];
