//! Phrases for the standard that a table follows, and for its factors.

use super::phrase::{Phrase, firm, hint, idle, number, says, stand_in, value};
use crate::calc::wind::{Basis, Edition, Enclosure, Flow, RiskCategory};
use crate::check::facts::{Direction, Fact, Method};
use crate::check::vocabulary::measures::{
    category_with_factor, cited_by_model_code, elevation_for, enclosure_for, length,
};
use crate::units::Choice;
use regex::Captures;

pub const SOURCES: &[Phrase] = &[
    firm(
        "FM Data Sheet 1-28",
        r"(?:\bfm(?: global)? )?(?:(?:property )?loss prevention )?(?:data sheet|\bl?p?ds)[ -]?1-28\b|\bfm(?: global|ds)? ?1-28\b",
        |_| says(Fact::Method(Method::Fm)),
    ),
    idle(
        "see Figure 30.3-2A",
        concat!(
            r"for si\b.*|[a-z]+://[^ ]*|not N mph|\b[0-9]{1,2}/[0-9]{1,2}/(?:20)?[0-9]{2}\b(?:$|[ ,)])|\bpage N(?: of N)?",
            r"|\b(?:tables?|figs?\.?|figures?|eqn?\.?|equation|appendix|sections?|sec\.|ch\.|chapter|notes?|part|step)",
            r" \(?[a-z]?-?[0-9][^ ,]*|\b(?:3|three)[- ]?s(?:ec(?:ond)?)?\.?(?: peak)?[- ]gust|\bN[- ]y(?:ea)?r\b",
            r"|^(?:[0-9]{1,2}\.|[a-z]\.|\(?[0-9a-z]\)) |\b(?:ras|tas|astm [a-z]) ?N(?:-N)?",
        ),
    ),
    firm("ASCE/SEI 7-16", r"(?:\bsei/)?asce(?:/sei)?[ -]?7 ?[-/.]? ?(?:20)?(05|10|16|22)\b", edition),
    firm(
        "ASCE 7 (2022 edition)",
        r"asce(?:/sei)?[ -]?7[ ,/(:]+(?:edition )?20(05|10|16|22)\b(?: edition\)?)?|\b20(05|10|16|22) (?:edition of )?asce(?: ?7\b)?",
        edition,
    ),
    firm("ASCE 7-98", r"asce ?7-[0-9]{2}\b", |_| says(Fact::Uncovered("windbook has ASCE 7-05 to 7-22 only"))),
    stand_in(
        "2021 IBC",
        r"\b(?:i[br]c|international (?:building|residential) code)[ ,(-]*(20[0-9]{2})\b|\b(20[0-9]{2}) (?:i[br]c\b|international (?:building|residential) code)",
        |found| says(Fact::Edition(cited_by_model_code(value(found))?)),
    ),
];

pub const FACTORS: &[Phrase] = &[
    firm("7-10", r"\b7 ?- ?(?:20)?(05|10|16|22)\b", edition),
    firm("Kzt = Ke = 1.0", r"(?<own>\bk ?zt ?=) ?ke ?= ?(N)", |found| says(Fact::Kzt(number(found)?))),
    stand_in(
        "Ground elevation 5,280 ft",
        r"(?:ground |site )?(?:elevation|elev\.?|altitude)(?: above sea level)?(?:,? z[eg])?(?:E| )(-?N ?L)|(N ?L) (?:elevation|altitude|above sea level)\b",
        |found| says(Fact::Elevation(length(value(found))?)),
    ),
    hint("at sea level", r"\bsea level", |_| says(Fact::Elevation(0.0))),
    hint("Ke = 0.9", r"(?:(?:ground )?elevation factor|\bk ?e\b)S(N)|elevation factor [^ ]{1,5} ?= ?(N)", |found| {
        says(Fact::Elevation(elevation_for(number(found)?)?))
    }),
    firm(
        "Topographic factor (Kzt) 1.2",
        r"(?:topograph(?:ic|y)|\btopo\.?|\bk ?zt)S(N)|topographic factor [^ ]{1,5} ?= ?(N)",
        |found| says(Fact::Kzt(number(found)?)),
    ),
    stand_in(
        "no topographic effects",
        r"\bno topographic(?: effects?| speed-?up)?|\b(?:flat|level) (?:terrain|site|ground)",
        |_| says(Fact::Kzt(1.0)),
    ),
    firm("Kd = 0.85", r"(?:(?:wind )?directionality|\bk ?d)S(N)|directionality factor [^ ]{1,5} ?= ?(N)", |found| {
        says(Fact::Kd(number(found)?))
    }),
    firm(
        "safety factor of 2",
        r"(?:safety factor|factor of safety|\bs\.?f\.? ?=|\bf\.?o?s\.? ?=)(?:E| ?)(N)(?::1)?|(N)(?::1)? (?:safety factor|factor of safety)",
        |found| says(Fact::SafetyFactor(number(found)?)),
    ),
    firm(
        "Risk Category III",
        r"(?:(?:risk |occupancy )?\bcat(?:egory|\.)?|\brc|\brisk)(?:E| )(iv|i{1,3})\b",
        |found| says(Fact::Category(RiskCategory::read(value(found)).ok()?)),
    ),
    stand_in(
        "importance factor I = 1.15",
        r"(?:importance(?: factor)?,?(?: \(?iw?\)?)?(?:E| )|\biw? ?= ?)([01]\.[0-9]+)",
        |found| says(Fact::Category(category_with_factor(number(found)?)?)),
    ),
    firm("hurricane-prone", r"hurricane[- ]prone", |_| says(Fact::Hurricane(true))),
    firm(
        "obstructed wind flow",
        r"flow(?:E| )(clear|obstructed)(?: below the roof)?|\b(clear|obstructed)(?: (?:wind )?flow|$)",
        |found| says(Fact::Flow(Flow::read(value(found)).ok()?)),
    ),
    firm("low-rise coefficients are used", r"low-rise coefficients are used", |_| says(Fact::LowRise(true))),
    firm(
        "GCpi = +0.18",
        r"(?:\(?\bg ?c ?pi|internal pressure(?: coefficient)?(?:,? \(?gcpi)?)\)?(?:E| )(\+ ?/? ?- ?|\+N ?(?:/|,|and|or) ?-|[+-] ?)?(N)",
        |found| {
            let enclosure = Fact::Enclosure(enclosure_for(value(found))?);
            Some([enclosure].into_iter().chain(internal_sign(found.get(1).map_or("", |it| it.as_str()))).collect())
        },
    ),
    firm(
        "with +GCpi",
        r"(\+/?-|[+-]) ?\(?g ?cpi\b\)?|\bgcpi ?\(?([+-])\)?(?:$|[ ,)])|\b(pos|neg)[a-z]*\.? (?:internal(?: pressure)?|gcpi)\b",
        |found| Some(internal_sign(value(found)).into_iter().collect()),
    ),
    firm("includes the 0.6 load factor", r"\b0\.6 (?:asd |load |reduction |wind )*factor", |_| {
        says(Fact::Basis(Basis::Asd))
    }),
    idle(
        "qh = 30.7 psf",
        r"\(?\b(?:k ?[hz]|q ?[hzp]?|g ?cp|cn|g|lambda|alpha|zg)\)? ?[=:] ?[+-]?N|\b(?:k[hz]|q[hz]) N",
    ),
    firm("Enclosure: open", r"enclosure(?: class[a-z]*| type)?(?:E| )(?:(partial)|open)(?:$|[,;)])", |found| {
        says(Fact::Enclosure(if found.get(1).is_some() { Enclosure::PartiallyEnclosed } else { Enclosure::Open }))
    }),
];

fn edition(found: &Captures) -> Option<Vec<Fact>> {
    says(Fact::Edition(Edition::read(&format!("7-{}", value(found))).ok()?))
}

fn internal_sign(sign: &str) -> Option<Fact> {
    match sign.trim() {
        "+" | "pos" => Some(Fact::InternalSign(Direction::Positive)),
        "-" | "neg" => Some(Fact::InternalSign(Direction::Negative)),
        _ => None,
    }
}
