//! Errors that run through many cells: the ones to try, and their names.

use super::case::{CellCase, Practice};
use super::compared::ComparedCell;
use super::inference::{EDITIONS, ENCLOSURES, PITCHED_SHAPES, TRIAL_RISES, is_round_speed, speeds_near};
use super::variation::{Variation, best, fitted_scale, grades, improves, varied, with};
use crate::calc::wind::{ASD_FACTOR, Basis, Edition, Exposure, PARAPET_FT, RoofShape, USUAL_KD};
use crate::check::facts::{Fact, FactKind, Method, Part, Reported};
use crate::check::zone_set::ZoneSet;
use crate::units::{Choice, Slope, short};

const USUAL_HEIGHTS_FT: [f64; 8] = [15.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0, 100.0];
const USUAL_AREAS: [f64; 6] = [10.0, 20.0, 50.0, 100.0, 200.0, 500.0];
/// Some whole speed fits any offset of a few figures. It takes this many, or three in tenths, to single out an odd speed.
const ENOUGH_FOR_AN_ODD_SPEED: usize = 8;

/// That of ASCE 7-05 for categories III and IV, which later editions have in their maps.
fn importance() -> f64 {
    Edition::Asce7_05.rules().importance.as_ref().map_or(1.0, |table| table.factors[3])
}

fn known_factors() -> [f64; 5] {
    [ASD_FACTOR, 1.0 / ASD_FACTOR, 1.0 / USUAL_KD, USUAL_KD, importance()]
}

/// Whether the fault says what went wrong. A bare factor, or an odd speed, would fit any offset.
pub fn is_telling(fault: Variation) -> bool {
    !is_bare(fault) && !matches!(fault, Variation::Instead(Fact::Speed(mph)) if !is_round_speed(mph))
}

pub fn is_bare(fault: Variation) -> bool {
    matches!(fault, Variation::Scale(factor) if !known_factors().contains(&factor))
}

/// The credible fault that best fits `cells` after `base`.
/// A bare factor is taken only if it fits clearly better than any fault that has a name.
pub fn likeliest(
    cells: &[&ComparedCell],
    base: &[Variation],
    is_credible: impl Fn(Variation) -> bool,
) -> Option<Variation> {
    let scale = fitted_scale(cells, base);
    let faults = candidates(cells, base, scale).into_iter().filter(|&fault| is_credible(fault));
    let named = best(cells, faults.map(|fault| with(base, fault)))?;
    let is_better = |&bare: &Variation| improves(&grades(cells, &with(base, bare)), &grades(cells, &named));
    scale.map(Variation::Scale).filter(is_better).or(named.last().copied())
}

fn candidates(cells: &[&ComparedCell], base: &[Variation], scale: Option<f64>) -> Vec<Variation> {
    let Some(case) = cells.first().map(|cell| varied(&cell.case, base)) else { return Vec::new() };
    let is_shared = |kind: FactKind| cells.iter().all(|cell| cell.case.fact(kind) == cells[0].case.fact(kind));
    let mut facts: Vec<Fact> = Exposure::ALL.iter().copied().map(Fact::Exposure).collect();
    if case.is_pitched_roof() && is_shared(FactKind::Shape) {
        facts.extend(PITCHED_SHAPES.map(Fact::Shape));
    }
    facts.extend(EDITIONS.map(Fact::Edition).into_iter().filter(|_| case.states(FactKind::Edition)));
    facts.extend(ENCLOSURES.map(Fact::Enclosure).into_iter().filter(|_| case.states(FactKind::Enclosure)));
    facts.extend([PARAPET_FT, 0.0].map(Fact::Parapet));
    facts.extend([Fact::LowRise(true), Fact::Kzt(1.0), Fact::Elevation(0.0)]);
    facts.extend([Fact::Part(Part::Overhang), Fact::Part(Part::Roof)].into_iter().filter(|_| case.is_roof()));
    facts.extend(Method::ALL.iter().copied().map(Fact::Method).filter(|_| case.is_roof()));
    if let Some(scale) = scale.filter(|_| is_shared(FactKind::Speed)) {
        let is_precise =
            cells.len() >= ENOUGH_FOR_AN_ODD_SPEED || (cells.len() > 2 && cells.iter().all(|cell| cell.decimals > 0));
        let speeds = speeds_near(case.conditions.speed.get(), scale).into_iter();
        facts.extend(speeds.filter(|&mph| is_precise || is_round_speed(mph)).map(Fact::Speed));
    }
    facts.extend(USUAL_HEIGHTS_FT.map(Fact::Height).into_iter().filter(|_| is_shared(FactKind::Height)));
    facts.extend(USUAL_AREAS.map(Fact::Area).into_iter().filter(|_| is_shared(FactKind::Area)));
    if is_shared(FactKind::Zone) {
        let zones = ZoneSet::ALL.names().filter_map(ZoneSet::named);
        facts.extend(case.is_opening().then_some(Fact::Zone(ZoneSet::ALL)));
        facts.extend(zones.filter(|zones| case.is_roof() || zones.is_within(ZoneSet::WALLS)).map(Fact::Zone));
    }
    if case.is_pitched_roof() && is_shared(FactKind::Slope) {
        facts.extend(TRIAL_RISES.map(|rise| Fact::Slope(Slope::from_rise(rise))));
    }
    let factors = known_factors().map(Variation::Scale).into_iter();
    factors
        .chain(facts.into_iter().map(Variation::Instead))
        .chain([Practice::NoGcpi, Practice::UnearnedWallReduction].map(Variation::Follow))
        .collect()
}

/// `case` is that of one of the cells which the fault explains.
pub fn describe(fault: Variation, case: &CellCase) -> String {
    let is = |known: f64| fault == Variation::Scale(known);
    let is_headed =
        |basis| case.quantity == Reported::Pressure && case.fact(FactKind::Basis) == Some(Fact::Basis(basis));
    match fault {
        Variation::Instead(fact) => describe_other_condition(fact, case),
        Variation::Follow(Practice::UnearnedWallReduction) => {
            "the walls’ 10% reduction is taken under a roof of more than 10°".to_owned()
        }
        Variation::Follow(_) => "the internal pressure (GCpi) is left out".to_owned(),
        _ if is(ASD_FACTOR) && is_headed(Basis::Ultimate) => {
            "allowable (ASD) values under an ultimate heading".to_owned()
        }
        _ if is(ASD_FACTOR) => format!("the allowable-stress factor {ASD_FACTOR} is applied once too often"),
        _ if is(1.0 / ASD_FACTOR) && is_headed(Basis::Asd) => {
            "ultimate values under an allowable (ASD) heading".to_owned()
        }
        _ if is(1.0 / ASD_FACTOR) => format!("the allowable-stress factor {ASD_FACTOR} is left out"),
        _ if is(1.0 / USUAL_KD) => format!("Kd = {USUAL_KD} is left out"),
        _ if is(USUAL_KD) => format!("Kd = {USUAL_KD} is applied once too often"),
        _ if is(importance()) => format!("an importance factor of {} is applied, which is not stated", importance()),
        Variation::Scale(factor) => {
            let basis = case.fact(FactKind::Basis).filter(|_| !case.states(FactKind::Basis));
            let taken = basis.map(|basis| format!(", taken as {}", basis.describe(case.units)));
            format!("an unexplained offset: the values are {}{}", percent(factor), taken.unwrap_or_default())
        }
        _ => "unexplained".to_owned(),
    }
}

fn describe_other_condition(fact: Fact, case: &CellCase) -> String {
    let text = match fact {
        Fact::Parapet(0.0) => "the values are those of a roof without a parapet",
        Fact::Parapet(_) => "the values are those behind a parapet, which is not stated",
        Fact::Zone(ZoneSet::ALL) => "the values are those of an opening that is only partly in zone 5",
        Fact::Kzt(_) => "the stated Kzt is left out",
        Fact::Elevation(_) => "the stated Ke is left out",
        Fact::LowRise(_) => "the low-rise coefficients are used above 60 ft",
        Fact::Method(Method::Fm) => {
            "the values are those of FM Data Sheet 1-28, and fit if the speed is given as --fm-speed"
        }
        Fact::Method(_) => "the values are those of ASCE 7, not of FM Data Sheet 1-28",
        Fact::Shape(RoofShape::Flat) => "the values are those of a flat roof",
        Fact::Slope(slope) if slope == Slope::from_rise(TRIAL_RISES[0]) => "the values are those of a flat roof",
        _ => {
            let stated = case.fact(fact.kind()).map(|own| format!(", not {}", own.describe(case.units)));
            let (name, other) = (fact.kind().name(), fact.describe(case.units));
            return format!("another {name}: the values are those for {other}{}", stated.unwrap_or_default());
        }
    };
    text.to_owned()
}

/// "1.2% low".
pub fn percent(factor: f64) -> String {
    format!("{} {}", share(factor - 1.0), if factor < 1.0 { "low" } else { "high" })
}

/// "1.2%".
pub fn share(fraction: f64) -> String {
    let percent = fraction.abs() * 100.0;
    format!("{}%", short(percent, if percent < 0.05 { 2 } else { 1 }))
}
