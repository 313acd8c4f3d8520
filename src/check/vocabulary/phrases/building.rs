//! Phrases for the building: its roof, its parapet and its enclosure.

use super::phrase::{Phrase, firm, hint, idle, number, says, stand_in, value};
use crate::calc::wind::{Enclosure, PARAPET_FT, RoofShape};
use crate::check::facts::{Fact, Part};
use crate::check::vocabulary::measures::{SLOPES, length, slope_facts};
use crate::check::zone_set::ZoneSet;
use crate::units::Slope;

pub const SLOPES_AND_PARAPETS: &[Phrase] = &[
    firm("Roof > 7 to 27 degrees", SLOPES, slope_facts),
    firm("slope 2%", r"(?:roof )?slope(?:E| )(N) ?%|(N) ?% slope", |found| {
        says(Fact::Slope(Slope::read(&format!("{}%", number(found)?)).ok()?))
    }),
    idle("any roof slope", r"\b(?:any|all) (?:roof )?slopes?"),
    firm("Parapet or step", r"parapet or step|at (?:the|a) parapet|beside a step", |_| {
        says(Fact::Zone(ZoneSet::BESIDE_WALL))
    }),
    firm(
        "Parapet height < 3 ft",
        concat!(
            r"(?:\bno|without|without a|w/o) parapets?|parapets?(?: height)?(?:E| )(?:none|no)\b",
            r#"|parapets?(?: height| ht\.?)? ?(?:<|under|below|less than) ?N ?(?:L|"|in\b[a-z.]*)"#,
        ),
        |_| says(Fact::Parapet(0.0)),
    ),
    firm(
        "height to top of parapet 33 ft",
        r"(?:(?:height|ht\.?) (?:to|at|of) (?:the )?)?(?:top of (?:the )?parapet|parapet top)(?: height)?(?:E| )(N ?L)",
        |found| says(Fact::ParapetTop(length(value(found))?)),
    ),
    firm(
        "with a 3 ft parapet",
        concat!(
            r#"parapets?(?: wall)?(?: height| ht\.?)?(?:,? hp)?(?: of| is| at least| min\.?|[ >=:(])*(N ?(?:L|"|in\b|inches))"#,
            r#"(?:,? all a?round| high| or (?:more|higher))?"#,
            r#"|(N[ -]?(?:L|"|in\b\.?|inch))[ -](?:high |tall |continuous |min\.? |minimum |or higher )*parapets?"#,
        ),
        |found| says(Fact::Parapet(length(value(found))?)),
    ),
    stand_in("with parapet", r"(?:with|w/) ?(?:a )?(?:continuous )?parapets?", |_| says(Fact::Parapet(PARAPET_FT))),
    firm("roof without overhangs", r"(?:roof )?(?:with(?:out| no)|\bno|w/o|\bnon)[ -]overhangs?", |_| {
        says(Fact::Part(Part::Roof))
    }),
];

pub const KINDS: &[Phrase] = &[
    firm("partially enclosed", r"part(?:ially|ial|ly|\.)?[- ]encl(?:osed|osure|\b\.?)(?: buildings?)?", |_| {
        says(Fact::Enclosure(Enclosure::PartiallyEnclosed))
    }),
    firm("enclosed", r"\bencl(?:osed|\.)(?: buildings?)?", |_| says(Fact::Enclosure(Enclosure::Enclosed))),
    firm("partially open", r"part(?:ially|ly|\.)?[- ]open(?: buildings?)?", |_| {
        says(Fact::Enclosure(Enclosure::PartiallyOpen))
    }),
    firm(
        "sawtooth roof",
        r"\b(?:saw-?tooth|multi-?span(?: gable)?|stepped|domed?|arched|barrel|mansard|gambrel|troughed(?: free)?|pitched free)\b(?: roofs?)?",
        |_| says(Fact::Uncovered("windbook has no formula for a roof of this shape")),
    ),
    firm(
        "attached canopy",
        r"\battached canop(?:y|ies)|\brooftop (?:equipment|structures?|units?)|\b(?:freestanding|free-standing) (?:walls?|signs?)",
        |_| says(Fact::Uncovered("windbook calculates only the roofs, walls and parapets of buildings")),
    ),
    firm("open building", r"\bopen (?:building|structure|roof)s?|^open$|(?:monoslope )?free roofs?", |_| {
        says(Fact::Enclosure(Enclosure::Open))
    }),
    idle(
        "gable and hip roofs",
        r"\b(?:flat|gabled?|hip(?:ped)?|mono-?slope)(?:(?:,? and |,? or |, | ?[&/] ?)(?:flat|gabled?|hip(?:ped)?|mono-?slope)\b)+(?: roofs?)?",
    ),
    firm("monoslope roof", r"\b(?:mono[- ]?slope|single[- ]slope|shed roof)(?: roofs?)?", |_| {
        says(Fact::Shape(RoofShape::Monoslope))
    }),
    idle("gable end", r"\bgable[- ]ends?\b"),
    firm("gable roof", r"\bgabled?\b(?: roofs?)?", |_| says(Fact::Shape(RoofShape::Gable))),
    firm("hipped roof", r"\bhip(?:ped)?\b(?: roofs?)?", |_| says(Fact::Shape(RoofShape::Hip))),
    stand_in("low-slope roof", r"\b(?:flat|low[- ]sloped?)\b(?: roofs?)?", |_| says(Fact::Shape(RoofShape::Flat))),
    firm(
        "main frame parapet",
        r"(?:main[- ]frame|mwfrs),? parapets?|parapets?,? \(?(?:main[- ]frame|mwfrs)\)?|^main frame$",
        |_| says(Fact::Part(Part::FrameParapet)),
    ),
    idle("top of parapet", r"top of (?:the )?parapet|parapet(?:'s)? (?:top|height|ht\b\.?)"),
    stand_in("parapets", r"\bparapets?\b(?: walls?)?", |_| says(Fact::Part(Part::Parapet))),
    stand_in("roof overhang", r"(?:roof )?\b(?:overhangs?\b|o\.?h\b\.?|ovhg?\b)", |_| says(Fact::Part(Part::Overhang))),
    hint("walls", r"\b(?:(roof)|wall|window|door|storefront|glazing|siding)s?\b", |found| {
        says(Fact::Part(if found.get(1).is_some() { Part::Roof } else { Part::Wall }))
    }),
];
