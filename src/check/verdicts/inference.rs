//! The conditions that a table leaves unstated, and every way of filling them in.

use super::case::{CellCase, Practice};
use super::compared::ComparedCell;
use super::slopes::is_low_slope;
use super::standard::can_sum_overhang;
use super::variation::{SAMPLE, Variation, best, fitted_scale, misfit, sample, varied, with};
use crate::calc::wind::{Basis, Edition, Enclosure, LOW_RISE_FT, LOW_RISE_OPTION_FT, RoofShape};
use crate::check::facts::{Direction, Fact, FactKind, Method, Part, Reported};
use crate::check::zone_set::ZoneSet;
use crate::units::{Choice, Slope};

/// In each list the likelier comes first, since the first wins a tie.
pub const EDITIONS: [Edition; 4] = [Edition::Asce7_16, Edition::Asce7_22, Edition::Asce7_10, Edition::Asce7_05];
pub const ENCLOSURES: [Enclosure; 3] = [Enclosure::Enclosed, Enclosure::PartiallyEnclosed, Enclosure::Open];
pub const PITCHED_SHAPES: [RoofShape; 3] = [RoofShape::Gable, RoofShape::Hip, RoofShape::Monoslope];
/// Inches in a foot: a flat roof, and then common pitches, one or more for each figure of the standard.
pub const TRIAL_RISES: [f64; 5] = [0.25, 1.0, 4.0, 6.0, 12.0];
const ROOF_ZONES: [ZoneSet; 4] = [ZoneSet::FIELD, ZoneSet::PERIMETER, ZoneSet::CORNER, ZoneSet::INTERIOR];
const WALL_ZONES: [ZoneSet; 2] = [ZoneSet::WALL_FIELD, ZoneSet::WALL_CORNER];
/// Tables for tile and for single fasteners read the far left of each curve.
pub const SMALLEST_AREA: f64 = 1.0;
/// An h/B low enough for the milder of a hip roof's two curves.
pub const SQUAT_HEIGHT_RATIO: f64 = 0.5;
/// A width that makes every building over 60 ft a tall one by FM's rule.
const NARROW_FT: f64 = 50.0;
const ROWS_FOR_OPTIONS: usize = 400;
/// An option is taken only if it does as much as to bring one cell into agreement.
const LEAST_GAIN_OF_AN_OPTION: f64 = 1.5;

/// One way of filling in what a table leaves unstated.
pub type Assumptions = Vec<Variation>;

/// Every combination of the main conditions that are not stated, but for the speed. The likeliest is first.
pub fn readings(cells: &[&ComparedCell]) -> Vec<Assumptions> {
    let choices = |matters: &dyn Fn(&CellCase) -> bool, facts: &[Fact]| -> Vec<Assumptions> {
        match cells.iter().any(|cell| cell.case.is_open_to(facts[0]) && matters(&cell.case)) {
            true => facts.iter().map(|&fact| vec![Variation::Assume(fact)]).collect(),
            false => vec![Vec::new()],
        }
    };
    let is_asce = |case: &CellCase| case.method == Method::Asce || case.states(FactKind::Edition);
    let is_pressure = |case: &CellCase| case.quantity == Reported::Pressure;
    let has_two_bases = |case: &CellCase| is_pressure(case) && case.conditions.edition.rules().level != Basis::Asd;
    let is_steep = |case: &CellCase| case.lacks_slope() || !is_low_slope(case);
    let is_wall = cells.iter().all(|cell| !cell.case.is_roof());
    let zones: Vec<Fact> = ROOF_ZONES.into_iter().filter(|_| !is_wall).chain(WALL_ZONES).map(Fact::Zone).collect();
    let conditions = [
        choices(&is_pressure, &[Direction::Negative, Direction::Positive].map(Fact::Direction)),
        choices(&|_| true, &ENCLOSURES.map(Fact::Enclosure)),
        choices(&is_asce, &EDITIONS.map(Fact::Edition)),
        choices(&has_two_bases, &[Basis::Ultimate, Basis::Asd].map(Fact::Basis)),
        choices(&CellCase::lacks_zone, &zones),
        choices(&|_| true, &TRIAL_RISES.map(|rise| Fact::Slope(Slope::from_rise(rise)))),
        choices(&is_steep, &RoofShape::ALL.iter().copied().map(Fact::Shape).collect::<Vec<_>>()),
    ];
    conditions.iter().fold(vec![Vec::new()], |so_far, choices| {
        so_far.iter().flat_map(|start| choices.iter().map(move |choice| [&start[..], choice].concat())).collect()
    })
}

/// Whether an option could change a case.
type Bears = fn(&CellCase) -> bool;

/// Choices that the standard leaves to the maker of a table, or that bear on a few of its rows only.
const OPTIONS: &[(&[Variation], Bears)] = &[
    (&[Variation::Follow(Practice::WallReduction)], |case| !case.is_roof()),
    (&[Variation::Assume(Fact::LowRise(true))], |case| {
        (LOW_RISE_FT.next_up()..LOW_RISE_OPTION_FT).contains(&case.conditions.height.get())
    }),
    (&[Variation::Assume(Fact::Shape(RoofShape::Monoslope))], |case| case.lacks_shape() && is_low_slope(case)),
    (&[Variation::Follow(Practice::WorstOfBand)], |case| case.is_pitched_roof() && !is_low_slope(case)),
    (&[Variation::Follow(Practice::WorstOfFigures)], |case| case.is_pitched_roof() && !is_low_slope(case)),
    (&[Variation::Assume(Fact::HeightRatio(SQUAT_HEIGHT_RATIO))], |case| {
        case.is_roof() && case.conditions.roof_shape == RoofShape::Hip && case.conditions.least_width().is_none()
    }),
    (&[Variation::Assume(Fact::Area(SMALLEST_AREA))], |case| case.is_pitched_roof() && !case.states(FactKind::Area)),
    (&[Variation::Follow(Practice::OverhangAsSum)], can_sum_overhang),
    (&[Variation::Follow(Practice::OverhangWithoutGcpi)], |case| case.part == Part::Overhang),
    (&[Variation::Follow(Practice::ParapetOnLowRoof)], |case| case.parapet_top.is_some()),
    (&[Variation::Follow(Practice::ParapetWithGcpi)], |case| case.part == Part::Parapet),
    // These two pull opposite ways, so neither helps alone.
    (&[Variation::Follow(Practice::WallReduction), Variation::Follow(Practice::ParapetWithGcpi)], |case| {
        case.part == Part::Parapet
    }),
    (&[Variation::Assume(Fact::Zone(ZoneSet::WALL_CORNER))], CellCase::is_opening),
    (&[Variation::Assume(Fact::Zone(ZoneSet::WALL_FIELD))], CellCase::is_opening),
    (&[Variation::Assume(Fact::Method(Method::Asce))], |case| case.method == Method::Fm),
    (&[Variation::Follow(Practice::RoundedKe)], |case| case.conditions.elevation_ft != 0.0),
    (&[Variation::Follow(Practice::FmFormulaKz)], |case| case.method == Method::Fm),
    (&[Variation::Assume(Fact::Width(NARROW_FT))], |case| case.method == Method::Fm && !case.conditions.is_low_rise()),
];

/// Adds to each reading the options that make it fit better. `suspects` are a few cells that are known not to fit.
pub fn with_options(
    cells: &[&ComparedCell],
    suspects: &[&ComparedCell],
    readings: Vec<Assumptions>,
) -> Vec<Assumptions> {
    // An option may bear on a few rows of a long table, which a small sample of the whole would miss.
    let rows = sample(cells, ROWS_FOR_OPTIONS);
    let improved = |mut reading: Assumptions| {
        let cases: Vec<CellCase> = rows.iter().map(|cell| varied(&cell.case, &reading)).collect();
        for &(option, bears) in OPTIONS {
            let concerned = rows.iter().zip(&cases).filter(|(_, case)| bears(case)).map(|(cell, _)| *cell);
            let mut concerned = sample(&concerned.collect::<Vec<_>>(), SAMPLE);
            concerned.extend(suspects.iter().filter(|cell| bears(&varied(&cell.case, &reading))));
            let new = option.iter().filter(|it| !reading.contains(it));
            let trial: Assumptions = reading.iter().chain(new).copied().collect();
            let without = misfit(&concerned, &reading);
            if without > 0.0 && misfit(&concerned, &trial) + LEAST_GAIN_OF_AN_OPTION <= without {
                reading = trial;
            }
        }
        reading
    };
    readings.into_iter().map(improved).collect()
}

/// Each reading with the speed that suits it best; those with a round speed first.
pub fn with_speeds(trial: &[&ComparedCell], readings: &[Assumptions]) -> Vec<Assumptions> {
    let unstated: Vec<&ComparedCell> = trial.iter().copied().filter(|it| !it.case.states(FactKind::Speed)).collect();
    let placeholder = unstated.first().unwrap_or(&trial[0]).case.conditions.speed.get();
    let suit = |reading: &Assumptions| {
        let speeds = speeds_near(placeholder, fitted_scale(&unstated, reading).unwrap_or(1.0));
        best(trial, speeds.map(|mph| with(reading, Variation::Assume(Fact::Speed(mph)))))
    };
    let mut suited: Vec<Assumptions> = readings.iter().filter_map(suit).collect();
    suited.sort_by_key(|it| !matches!(it.last(), Some(Variation::Assume(Fact::Speed(mph))) if is_round_speed(*mph)));
    suited
}

/// Tables step by 5 or 10 mph.
const SPEED_STEP: f64 = 5.0;

pub fn is_round_speed(mph: f64) -> bool {
    mph % SPEED_STEP == 0.0
}

/// Whole speeds near the one that `scale` points to, the roundest first.
pub fn speeds_near(mph: f64, scale: f64) -> [f64; 4] {
    let fitted = (mph * scale.sqrt()).round();
    [(fitted / SPEED_STEP).round() * SPEED_STEP, fitted, fitted - 1.0, fitted + 1.0]
}
