//! Phrases for the speed, the exposure, the height and the area.

use super::phrase::{Phrase, firm, hint, idle, number, says, stand_in, value};
use crate::calc::wind::{Basis, Exposure};
use crate::check::facts::Fact;
use crate::check::vocabulary::measures::{area, length, opening};
use crate::units::{Choice, SPEED};
use regex::Captures;

pub const SITE: &[Phrase] = &[
    firm(
        "Effective wind area = 50 sq ft",
        concat!(
            r"(?:(?:effective|eff\.|tributary|trib\.) (?:wind )?area|\bewa|\ba ?eff|\bae?\b)(?:,? \(?a\)?)?(?:E| | ?<= ?)",
            r"(N ?A)(?: or less)?",
        ),
        |found| says(Fact::Area(area(value(found))?)),
    ),
    idle(
        "roof area 12,000 sq ft",
        r"\b(?:roof|floor|plan|building|total|deck) area(?:E| )N ?A|\b[0-9]{1,3},[0-9]{3} ?A (?:roof|building|warehouse)",
    ),
    stand_in("100 sf", r"(?:\barea(?:E| ))?(?:[<>]=? ?)?(N[ -]?A)(?: or (?:less|more|greater))?", |found| {
        says(Fact::Area(area(value(found))?))
    }),
    firm("@A=300", r"(?:\b(?:area|ewa|a ?eff|ae)(?: \([a-z .]+2?\))? ?[=:] ?|\bewa |@ ?a ?= ?)(N)", |found| {
        says(Fact::Area(area(value(found))?))
    }),
    firm(
        "9 x 7 door",
        r#"(N ?(?:L|")? ?x ?N ?(?:L|")?) (?:garage |overhead )?(?:door|window)|(?:door|window|opening)(?: size)?(?:E| )(N ?(?:L|")? ?x ?N ?(?:L|")?)"#,
        |found| opening(value(found).trim(), ""),
    ),
    idle(
        "8 ft wide by 7 ft high",
        r"N[ -]?L (?:wide|w\b),? ?(?:x|by|and)? ?N[ -]?L (?:high|tall|h\b)|(?:door|window|opening)s? (?:up to |is |are )?N[ -]?L (?:high|tall)",
    ),
    firm("h/B ≤ 0.5", r"\bh/b ?(?:[<>]=?|=) ?(N)", |found| says(Fact::HeightRatio(number(found)?))),
    idle("0.25 ≤ h/L ≤ 1", r"(?:height over length: )?(?:N ?<=? ?)?\bh/l ?(?:[<>]=?|=) ?N"),
    stand_in(
        "Vasd = 89 mph",
        concat!(
            r"(?:\bv ?\(?asd\b|(?:nominal|allowable(?:[- ]stress)?|\basd)(?: \(asd\))? (?:design )?(?:wind )?(?:speed|velocity))",
            r"X{0,20}(N(?: ?M)?)|(N ?M) \(?(?:v ?asd|nominal)\b\)?|(N ?M) \(asd\)",
        ),
        |found| Some(vec![Fact::Speed(speed(found)?), Fact::SpeedLevel(Basis::Asd)]),
    ),
    firm(
        "Ultimate wind speed, Vult = 115 mph",
        r"\bv ?\(?ult\b\)?(?:E| )(N(?: ?M)?)(?: \(N ?M\))?|(N ?M) \(?v? ?ult\b\.?\)?|(N ?M) \(ultimate\)",
        |found| Some(vec![Fact::Speed(speed(found)?), Fact::SpeedLevel(Basis::Ultimate)]),
    ),
    firm(
        "ultimate design wind speed",
        r"(?:ult(?:imate|\.)?|strength[- ](?:level|design)) (?:design |basic )*(?:wind )?(?:speeds?|velocity)|\bv ?\(?ult\b",
        |_| says(Fact::SpeedLevel(Basis::Ultimate)),
    ),
    stand_in(
        "nominal design wind speed",
        r"(?:nominal|allowable(?:[- ]stress)?|\basd) (?:design |basic )*(?:wind )?(?:speeds?|velocity)|\bv ?\(?asd\b",
        |_| says(Fact::SpeedLevel(Basis::Asd)),
    ),
    firm("51 m/s (114.1 mph)", r"(N ?m/s) \([0-9]+\.[0-9]+ mph\)", |found| says(Fact::Speed(speed(found)?))),
    firm("V = 115 mph", r"(?:\bv ?= ?)?(?:N ?(?:-|to) ?)?(N)[ -]?(?:m\.?p\.?h\b|\(mph\)|miles per hour)", |found| {
        says(Fact::Speed(speed(found)?))
    }),
    // Beside a speed in mph, the metric one is the rounded one.
    stand_in("51 m/s", r"(?:\bv ?= ?)?(N ?(?:m/s|km/h))", |found| says(Fact::Speed(speed(found)?))),
    firm("Speed: 160", r"(?:\bv|speed|\(mph\)) ?[=:] ?(N)|^v ?([0-9]{2,3})$", |found| says(Fact::Speed(speed(found)?))),
    idle(
        "(open terrain)",
        r"\((?:[a-z]+[ ,/-]+)*(?:terrain|suburban|urban|wooded|coastal|water|shoreline|country)\b[a-z ,/-]*\)",
    ),
    idle("Exposures B and C", r"exposures? (?:categor(?:y|ies) )?[bcd](?:(?:,? and |,? or |, | ?[&/] ?)[bcd]\b)+"),
    firm(
        "Exposure Category: C",
        r#"\bexp(?:osure|\.)?(?: category| cat\.?| class)?(?: is| of)?[ :="'(-]*([bcd])\b["')]?|^(?<own>[bcd])(?:$| [(#]| - )|\b([bcd]) exposure"#,
        |found| says(Fact::Exposure(Exposure::read(value(found)).ok()?)),
    ),
    // Here "a" is the article, and not the standard's dimension.
    firm("a 44 ft mean roof height", r"\ban? (N[ -]?L) (?:mean )?roof height", height),
    stand_in("a 20 ft eave height", r"\ban? (N[ -]?L) eave height", height),
    idle(
        "edge strip a = 4 ft",
        concat!(
            r"(?:(?:edge |corner |end |perimeter )?(?:zone|strip) (?:width|dimension|size)|(?:edge|end) (?:strip|distance)",
            r"|(?:ridge|peak|wall|story|sill|door|window|opening) (?:height|ht\.?)|\b(?:width|length|plan|span|spacing|overhang|dimensions?|size)",
            r"|\b(?:2?a|[blw])\b)(?:,? \(?[abl]\)?)?(?:E| )N ?L(?: ?(?:x|by) ?N ?L)?",
            r"|N ?L? ?(?:x|by) ?N ?L|(?:within |outer )N ?L(?: of (?:the |an? |each )?(?:roof )?(?:edge|corner|perimeter)s?)?",
            r"|N[ -]?L (?:wide|long|deep|o\.?c\b|on center|strip|band|(?:in )?from (?:the |each )?(?:roof )?(?:edge|corner)s?)",
        ),
    ),
    hint("h ≤ 60 ft", r"(?:(?:mean )?(?:roof )?height,? )?\bh ?<=? ?(60 ?L)|\bh ?> ?N ?L", |found| {
        Some(length(value(found)).map(Fact::Height).into_iter().collect())
    }),
    stand_in(
        "eave height 20 ft",
        r"(?:eave|building|bldg\.?) (?:height|ht\.?)(?:,? \(?he?\)?)?(?:E| | ?<= ?| up to )(N[ -]?L)|(N[ -]?L)[ -](?:eaves?(?: height)?|building(?: height)?|tall|high)\b",
        height,
    ),
    firm(
        "mean roof height of 30 feet",
        concat!(
            r"(?:(?:mean |average |avg\.? )?(?:roof )?(?:heights?|\bht\.?|\bhgt\.?)(?:,? \(?(?:h|mrh)\)?)?|\bmrh|\b[hz])",
            r"(?:E| ?)(?:approximately |about )?(?:N ?L? ?(?:to|-) ?)?(?:<=? ?|up to |not exceeding )?(N[ -]?L)",
            r"|(N[ -]?L) (?:(?:mean )?roof (?:height|ht\.?)|mrh|height)",
        ),
        height,
    ),
    firm("h = 30", r"(?:(?:mean )?(?:roof )?(?:height|\bht\.?)|\bh|\bmrh)(?: \(ft\))? ?[=:] ?(N)", height),
    idle("90 ft and over", r"N[ -]?L (?:and|or) (?:over|above|up|more|higher)"),
    hint(
        "> 15' to ≤ 20'",
        r"(>=? ?|over |above )?(N ?L? ?(?:to|-|<=? ?h|and) ?)?(?:<=? ?|up to )?(N[ -]?L)(?: (?:or|and) (?:less|under))?",
        |found| if found.get(1).is_some() && found.get(2).is_none() { Some(Vec::new()) } else { height(found) },
    ),
];

fn speed(found: &Captures) -> Option<f64> {
    SPEED.read(value(found))
}

fn height(found: &Captures) -> Option<Vec<Fact>> {
    says(Fact::Height(length(value(found))?))
}
