//! What was inferred and what was let pass, each said once.

use super::case::{CellCase, Practice};
use super::comparison::TableComparison;
use super::faults::percent;
use super::fit::Fit;
use super::slopes::is_flat_by_its_word;
use super::standard::{DOOR_IN_CORNER_FT, can_sum_overhang};
use super::variation::Variation;
use crate::calc::wind::{Basis, Edition, GABLE_DEGREES, LOW_RISE_FT, LOW_RISE_OPTION_FT, RoofShape};
use crate::check::facts::{Direction, Fact, FactKind, Method};
use crate::check::verdict::VerdictNote;
use crate::check::zone_set::ZoneSet;
use crate::text::series;
use crate::units::Units;

pub fn notes(comparison: &TableComparison, fit: &Fit) -> Vec<VerdictNote> {
    let habit = |text: String, cells: &[usize]| {
        let passing =
            cells.iter().map(|&index| &comparison.cells[index]).filter(|it| it.grade.agrees() && !it.has_shared_cause);
        VerdictNote { text, ratings_lowered: Some(passing.filter(|cell| cell.lowers_rating()).count()) }
    };
    let readings = inferred(fit).into_iter().chain(fit.assumed.iter().filter_map(|&it| option(it)));
    let mut notes: Vec<VerdictNote> = readings.chain(rules_taken(comparison)).map(VerdictNote::plain).collect();
    notes.extend(fit.habits.iter().filter_map(|&it| whole_table_habit(it)).map(|text| habit(text, &comparison.all())));
    notes.extend(comparison.local_habits.iter().map(|(text, cells)| habit(text.clone(), cells)));
    notes
}

fn inferred(fit: &Fit) -> Option<String> {
    let describe = |variation: &Variation| match *variation {
        Variation::Assume(Fact::Edition(edition)) if !fit.rival_editions.is_empty() => {
            let level = |it: &Edition| if it.rules().level == Basis::Asd { " at allowable stress" } else { "" };
            let rivals = series(fit.rival_editions.iter().map(|rival| format!("{rival}{}", level(rival))), "or");
            Some(format!("{edition} (or {rivals}, which fits equally well)"))
        }
        Variation::Assume(Fact::Direction(Direction::Negative)) => Some("uplift printed without its sign".to_owned()),
        Variation::Assume(Fact::Shape(RoofShape::Flat) | Fact::LowRise(_) | Fact::Speed(_) | Fact::Width(_)) => None,
        Variation::Assume(Fact::Area(_)) => Some("the smallest areas, at the far left of each curve".to_owned()),
        Variation::Assume(Fact::Zone(_))
            if fit.inferred(FactKind::Direction) == Some(Fact::Direction(Direction::Positive)) =>
        {
            None
        }
        Variation::Assume(fact) => Some(fact.describe(Units::Us)),
        _ => None,
    };
    let conditions: Vec<String> = fit.assumed.iter().filter_map(describe).collect();
    (!conditions.is_empty()).then(|| format!("Not stated, so inferred from the best fit: {}.", conditions.join("; ")))
}

fn option(variation: Variation) -> Option<String> {
    let text = match variation {
        Variation::Assume(Fact::LowRise(true)) => &format!(
            "The low-rise coefficients are used between {LOW_RISE_FT} and {LOW_RISE_OPTION_FT} ft, which is allowed \
             only where the height is at most the least width."
        ),
        Variation::Assume(Fact::Width(_)) => {
            "FM’s tall-building coefficients are used from 60 ft up, which is right only where the height exceeds the least width."
        }
        Variation::Follow(Practice::WallReduction) => {
            "The wall coefficients are reduced by 10%, as allowed under a roof of up to 10°."
        }
        Variation::Follow(Practice::RoundedKe) => "Ke was taken at two decimals, as in the standard’s table.",
        Variation::Follow(Practice::WorstOfBand | Practice::WorstOfFigures) => {
            "Each value is the worst of its whole band of slopes."
        }
        Variation::Follow(Practice::OverhangWithoutGcpi) => {
            "The overhang values have no internal pressure (GCpi), as in that edition’s own table of overhangs."
        }
        Variation::Follow(Practice::ParapetWithGcpi) => {
            "The parapet values add the building’s internal pressure (GCpi), as the International Building Code’s table did."
        }
        Variation::Follow(Practice::ParapetOnLowRoof) => {
            "Parapets whose tops are over 60 ft are taken to stand on roofs of up to 60 ft."
        }
        Variation::Follow(Practice::FmFormulaKz) => {
            "Kz was taken from the formula, which FM allows in place of its table."
        }
        _ => return None,
    };
    Some(text.to_owned())
}

/// Where there is more than one way to judge a cell, the one that was taken.
fn rules_taken(comparison: &TableComparison) -> Vec<String> {
    let mut cases = comparison.cells.iter().map(|cell| &cell.compared.case);
    let overhang = cases.clone().find(|case| can_sum_overhang(case)).map(|case| match case.follows(Practice::OverhangAsSum) {
        true => "The overhang values are the sum of roof and wall (ASCE 7-22 §30.7), not the low-slope figure’s own curves.",
        false => "The overhang values follow the low-slope figure’s own curves, not the sum of roof and wall (ASCE 7-22 §30.7).",
    });
    let is_shared =
        cases.clone().any(|it| it.is_opening() && it.zones == ZoneSet::ALL && it.direction == Direction::Negative);
    let door = format!(
        "Suctions are judged with {DOOR_IN_CORNER_FT} ft of each opening’s width in wall zone 5, and the rest in zone 4."
    );
    let flat = format!(
        "It is judged as a flat roof, though those figures hold only to {GABLE_DEGREES}° and its slope is more."
    );
    let is_converted = |case: &&CellCase| {
        case.method == Method::Asce
            && case.speed_level == Some(Basis::Asd)
            && case.conditions.edition.rules().level != Basis::Asd
    };
    let speed =
        cases.clone().find(is_converted).map(|_| "Its speeds are allowable-stress speeds, taken as V = Vasd / √0.6.");
    let fixed = overhang.into_iter().chain(speed).map(str::to_owned);
    fixed.chain(is_shared.then_some(door)).chain(cases.any(is_flat_by_its_word).then_some(flat)).collect()
}

fn whole_table_habit(variation: Variation) -> Option<String> {
    match variation {
        Variation::Kz(kz) => Some(format!("{}.", kz.describe())),
        Variation::Scale(factor) => Some(format!("Values run {} throughout.", percent(factor))),
        Variation::Follow(Practice::VelocityPressureInHundredths) => {
            Some("The velocity pressure was rounded to two decimals.".to_owned())
        }
        Variation::Follow(Practice::RoundedCoefficient) => Some("GCp was rounded to two decimals.".to_owned()),
        Variation::Follow(Practice::RoundedVelocityPressure) => {
            Some("The velocity pressure was rounded to one decimal.".to_owned())
        }
        _ => None,
    }
}
