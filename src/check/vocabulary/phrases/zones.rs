//! Phrases for the zones. A number is firm; a place stands in for it, as the zone that it is on a flat roof.

use super::phrase::{Phrase, firm, hint, says, stand_in, value};
use crate::calc::wind::Basis;
use crate::check::facts::Fact;
use crate::check::zone_set::ZoneSet;
use crate::units::Choice;
use regex::Captures;

pub const NUMBERED: &[Phrase] = &[
    firm("all zones", r"\ball (?:roof |wall )?zones|\(all\)|^all$", |_| says(Fact::Zone(ZoneSet::ALL))),
    firm("Zone 1 prime", r"(?:zone )?\b1[ -]?prime\b|\b(?:zone ?|z)1p\b", |_| says(Fact::Zone(ZoneSet::INTERIOR))),
    firm("Zones 1-3", r"zones ([1-4]) ?(?:-|to|through|thru) ?([2-5])\b", |found| {
        let (first, last): (u8, u8) = (found[1].parse().ok()?, found[2].parse().ok()?);
        let zones = (first..=last).filter_map(|zone| ZoneSet::read(&zone.to_string()));
        says(Fact::Zone(zones.reduce(ZoneSet::with)?))
    }),
    firm(
        "Zones 2n, 2r and 3e",
        concat!(
            r"(?:zones?|\bzn\.?)(?: no\.)?[ :-]?\(?(Z(?:(?:,? and |,? or |, ?| ?[&/+] ?)(?:zone )?Z)*)\)?",
            r"|^(Z(?:(?:,? and |, ?| ?[&/] ?)Z)+|[1-5]['enr])$|\bz(Z)",
        ),
        zones,
    ),
    firm("Pasd(1)", r"\bp ?(net|ult|asd)? ?\(?(Z)\)?", |found| {
        let basis = found.get(1).and_then(|word| Basis::read(word.as_str()).ok()).map(Fact::Basis);
        Some(zones(found)?.into_iter().chain(basis).collect())
    }),
    firm(
        "Corner (3)",
        concat!(
            r"(?:field|perimeter|edge|corner|interior|end|eave|ridge|rake)s? (?:\((Z)\)|(Z)$)",
            r"|^(Z(?:(?:, ?| ?& ?)Z)*)(?: ?[-:,(] ?| )(?:field|perim|edge|corner|interior|end|eave|ridge|rake)[a-z]*",
        ),
        zones,
    ),
    firm("Overhang 2", r"(?:wall|roof|overhang|\bo\.?h\.?)s? (?<own>\((Z)\)|(Z(?:(?:, ?| ?& ?)Z)*)$)", zones),
    firm(
        "2 overhang",
        r"^(?<own>Z(?:(?:, ?| ?& ?)Z)*) ?[-:,(]? ?(?:roof|wall|overhang|oh\b|pos|neg|\(?[+-]\)?$)",
        zones,
    ),
];

pub const PLACES: &[Phrase] = &[
    stand_in(
        "perimeter and corners",
        r"\b(?:field|perimeter|edge|corner)s?(?:(?:,? and |, | ?[&/] ?)(?:field|perimeter|edge|corner)s?\b)+",
        |found| {
            let places = [
                ("field", ZoneSet::FIELD),
                ("perim", ZoneSet::PERIMETER),
                ("edge", ZoneSet::PERIMETER),
                ("corner", ZoneSet::CORNER),
            ];
            let named = places.into_iter().filter(|(word, _)| found[0].contains(word)).map(|(_, zone)| zone);
            says(Fact::Zone(named.reduce(ZoneSet::with)?))
        },
    ),
    stand_in(
        "Fie. (Int.)",
        r"(?:fie\.?|field)[ ,-]*\(?(?:int(?:erior|\b\.?)|prime)\)?|\(int\.?\)|\b(?:int(?:erior|\.)|inner|central) field",
        |_| says(Fact::Zone(ZoneSet::INTERIOR)),
    ),
    stand_in(
        "Fie. (Ext.)",
        r"(?:(?:ext(?:erior|\.)|outer|main) )?\b(?:fie\b\.?|field\b)(?:[ ,-]*\(?ext(?:erior|\b\.?)\)?)?(?: area)?|\(ext\.?\)|^ext(?:erior|\.)?$",
        |_| says(Fact::Zone(ZoneSet::FIELD)),
    ),
    stand_in("Per", r"(?<own>\bper\b\.?)(?:$| ?[(,/]| cor| zone| per| fie| neg| pos)|\bper\.", |_| {
        says(Fact::Zone(ZoneSet::PERIMETER))
    }),
    stand_in("corners", r"\b(?:cor|corn|corners?)\b\.?", |_| says(Fact::Zone(ZoneSet::CORNER))),
    stand_in("perimeter", r"\b(?:perim|perimeters?|edges?|end zones?)\b\.?|^ends?$", |_| {
        says(Fact::Zone(ZoneSet::PERIMETER))
    }),
    hint("interior", r"\binterior\b|\bint\.|^int$|^(?:center|middle)\b", |_| says(Fact::Zone(ZoneSet::INTERIOR))),
];

fn zones(found: &Captures) -> Option<Vec<Fact>> {
    let names = value(found).replace("zone", " ").replace(" or ", " ").replace('+', " ");
    says(Fact::Zone(ZoneSet::read(&names)?))
}
