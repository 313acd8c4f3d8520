//! Several figures in one cell, and the headings that tell them apart.

use super::name::Name;
use super::statement::{Statement, Weight};
use super::wording::Wording;
use crate::check::facts::{Fact, FactKind};
use crate::check::printed::{Content, PrintedNumber};
use crate::units::Units;

/// How far a figure in psf may be from its fellow in kPa, as a factor, and still be known for it.
const SLIP: f64 = 3.0;
/// The zones of a steep roof.
const MOST_PARTS: usize = 8;

/// The figures of "+12.8 / -28.7" or "-40.2 (1-60)".
pub struct SharedCell<'a> {
    pub figures: Vec<(&'a str, PrintedNumber)>,
    /// Their units, if one is the other in kPa.
    pub units: Option<[Units; 2]>,
}

impl SharedCell<'_> {
    /// Whether their own signs, units or forms tell them apart. Otherwise only a heading can.
    pub fn are_distinct(&self) -> bool {
        let [(_, first), (_, second)] = self.figures[..] else { return false };
        first.is_rating != second.is_rating || first.value * second.value < 0.0 || self.units.is_some()
    }
}

/// `None` unless the text is two figures or more, and nothing else.
pub fn figures_in(text: &str) -> Option<SharedCell<'_>> {
    let read = |parts: Vec<&'_ str>| parts.iter().all(|part| Content::of(part).number().is_some()) && parts.len() > 1;
    let by_signs = || {
        let at = text.rfind([',', ';', ' ']).filter(|at| text[at + 1..].starts_with(['+', '-', '−', '–']))?;
        Some(vec![text[..at].trim_end_matches([',', ';', ' ']), &text[at + 1..]])
    };
    let is_opposed = |parts: &Vec<&str>| parts[0].starts_with('+') != parts[1].starts_with('+');
    let mut splits = [bracketed(text), Some(slashed(text)), by_signs().filter(is_opposed)].into_iter().flatten();
    let parts = splits.find(|parts| parts.len() <= MOST_PARTS && read(parts.clone()))?;
    let figures: Vec<_> = parts.into_iter().filter_map(|part| Some((part, Content::of(part).number()?))).collect();
    let is_psf_beside = |psf: PrintedNumber, kpa: PrintedNumber| {
        kpa.decimals > 0 && !psf.is_rating && (1.0 / SLIP..SLIP).contains(&(Units::Si.pressure(psf.value) / kpa.value))
    };
    let units = match figures[..] {
        [(_, first), (_, second)] if is_psf_beside(first, second) => Some([Units::Us, Units::Si]),
        [(_, first), (_, second)] if is_psf_beside(second, first) => Some([Units::Si, Units::Us]),
        _ => None,
    };
    Some(SharedCell { figures, units })
}

/// What a heading such as "P1 / P2 / P3" or "ASD (ultimate)" says of each of `count` figures, if it has a part for each.
pub fn heading_parts(heading: &str, count: usize) -> Option<Vec<Statement>> {
    let in_brackets = heading.split_once('(').map(|(_, inner)| slashed(inner.split(')').next().unwrap_or(inner)));
    // "Interior (Zone 4)" gives one zone two names.
    let is_one_zone = |parts: &Vec<&str>| {
        let weights: Vec<_> = parts.iter().filter_map(|part| Wording::of(part).said.weight(FactKind::Zone)).collect();
        weights.len() == 2 && weights.iter().filter(|weight| **weight == Weight::Firm).count() == 1
    };
    let splits = [Some(slashed(heading)), in_brackets, bracketed(heading).filter(|parts| !is_one_zone(parts))];
    splits.into_iter().flatten().filter(|parts| parts.len() == count).find_map(|parts| {
        let kinds = [FactKind::Zone, FactKind::Basis, FactKind::Direction, FactKind::Exposure, FactKind::Enclosure];
        kinds.into_iter().chain([FactKind::Area, FactKind::Speed, FactKind::Height]).find_map(|kind| {
            parts.iter().any(|part| Wording::of(part).said.has(kind)).then_some(())?;
            let own = |part: &&str| Some(Name::bare(kind).statement(part)?.only(|fact: Fact| fact.kind() == kind));
            let each: Vec<Statement> = parts.iter().map(own).collect::<Option<_>>()?;
            (each[0] != each[1]).then_some(each)
        })
    })
}

fn slashed(text: &str) -> Vec<&str> {
    text.split(if text.contains(" / ") { " / " } else { "/" }).map(str::trim).collect()
}

fn bracketed(text: &str) -> Option<Vec<&str>> {
    let (inner, unit) = text.rsplit_once([')', ']'])?;
    let (first, second) = inner.split_once(['(', '[']).filter(|_| unit.is_empty())?;
    Some(vec![first.trim(), second.trim()])
}
