//! How a whole table was made: the conditions that it leaves unstated, its habits, and any error that runs through it.

use super::case::{Practice, Rounding};
use super::compared::{ComparedCell, Grade};
use super::faults::{is_telling, likeliest};
use super::inference::{Assumptions, EDITIONS, with_options, with_speeds};
use super::kz::{Kz, KzSource};
use super::variation::{
    SAMPLE, Variation, best, convicts, explains, fitted_scale, grades, improves, inexact, loss, misfit, sample, with,
};
use crate::calc::wind::Edition;
use crate::check::facts::{Fact, FactKind};
use std::ops::RangeInclusive;

/// An offset within this is let pass: a rounded Kz or velocity pressure gives as much. Less is allowed on the unsafe side.
pub const SLIGHT_OFFSET: RangeInclusive<f64> = 0.995..=1.0075;
/// Habits and faults are tried on this many readings that fit best as they are, and as many that do once scaled.
const SHORTLIST: usize = 6;
/// Two fits are as good as each other if they differ by no more than two cells that are one unit out.
const AS_GOOD: f64 = 2.0;
/// A later reading must be nearer by this share to take the place of a likelier one, and so must a bare offset
/// to take the place of a fault with a name.
const CLEARLY_NEARER: f64 = 0.03;
/// A fit is close if it is up to this many times as far from the figures as the nearest is.
const CLOSE: f64 = 2.0;

const ROUNDED_FACTORS: [Practice; 3] =
    [Practice::RoundedCoefficient, Practice::RoundedVelocityPressure, Practice::VelocityPressureInHundredths];

#[derive(Debug, Clone, Default)]
pub struct Fit {
    pub assumed: Assumptions,
    pub habits: Vec<Variation>,
    pub fault: Option<Variation>,
    /// Other editions that fit as well as the one assumed.
    pub rival_editions: Vec<Edition>,
    /// Other readings that fit about as well. A cell is called too low only if it is so under all of them.
    pub close_readings: Vec<Assumptions>,
}

/// A reading, with the factor that brings it nearest to the figures.
struct ScaledReading {
    reading: Assumptions,
    misfit: f64,
    scaled_misfit: f64,
    /// How far the factor is from 1.
    distance: f64,
}

/// The readings with their options and any speed that is missing, and the cells on which to try them.
/// `first_grades` are those under the first reading. `cells` is not empty.
pub fn candidates<'a>(
    cells: &[&'a ComparedCell],
    first_grades: &[Grade],
    mut readings: Vec<Assumptions>,
) -> (Vec<Assumptions>, Vec<&'a ComparedCell>) {
    let mut trial = sample(cells, SAMPLE);
    if cells.len() > SAMPLE {
        // What tells two readings apart may lie in a few rows only.
        let inexact = cells.iter().zip(first_grades).filter(|(_, grade)| **grade != Grade::Exact);
        trial.extend(sample(&inexact.map(|(cell, _)| *cell).collect::<Vec<_>>(), SAMPLE / 3));
    }
    if lacks_speed(cells) {
        readings = with_speeds(&trial, &readings);
    }
    (with_options(cells, &trial[cells.len().min(SAMPLE)..], readings), trial)
}

pub fn fit(cells: &[&ComparedCell], first_grades: &[Grade], readings: Vec<Assumptions>) -> Fit {
    if let [reading] = &readings[..]
        && loss(first_grades) == 0
        && !lacks_speed(cells)
    {
        return Fit { assumed: reading.clone(), ..Fit::default() };
    }
    let (readings, trial) = candidates(cells, first_grades, readings);
    let mut fit = Fit { assumed: best(&trial, readings.clone()).unwrap_or_default(), ..Fit::default() };
    if misfit(&trial, &fit.assumed) > 0.0 {
        let scaled: Vec<ScaledReading> = readings.iter().map(|reading| ScaledReading::of(&trial, reading)).collect();
        fit = with_habits_and_fault(fit.assumed, cells, &trial, &scaled);
        fit.close_readings = fit.close_among(&trial, &scaled);
    }
    fit.rival_editions = fit.rivals_among(&trial, &readings);
    fit
}

fn lacks_speed(cells: &[&ComparedCell]) -> bool {
    cells.iter().any(|cell| !cell.case.states(FactKind::Speed))
}

impl ScaledReading {
    fn of(trial: &[&ComparedCell], reading: &Assumptions) -> Self {
        let scale = fitted_scale(trial, reading).unwrap_or(1.0);
        Self {
            reading: reading.clone(),
            misfit: misfit(trial, reading),
            scaled_misfit: misfit(trial, &with(reading, Variation::Scale(scale))),
            distance: scale.ln().abs(),
        }
    }
}

/// The readings that are best by either measure, in their own order.
fn shortlist(readings: &[ScaledReading]) -> Vec<&ScaledReading> {
    let best_by = |measure: fn(&ScaledReading) -> f64| {
        let mut order: Vec<usize> = (0..readings.len()).collect();
        order.sort_by(|&a, &b| measure(&readings[a]).total_cmp(&measure(&readings[b])));
        order.into_iter().take(SHORTLIST)
    };
    let mut kept: Vec<usize> = best_by(|it| it.misfit).chain(best_by(|it| it.scaled_misfit + it.distance)).collect();
    kept.sort_unstable();
    kept.dedup();
    kept.into_iter().map(|index| &readings[index]).collect()
}

fn with_habits_and_fault(
    plain: Assumptions,
    cells: &[&ComparedCell],
    trial: &[&ComparedCell],
    readings: &[ScaledReading],
) -> Fit {
    let (habits, readings, plain_grades) = (habits(cells), shortlist(readings), grades(cells, &plain));
    let best_habit = |bases: &[&Assumptions]| {
        let under = |habit: &Vec<Variation>| best(trial, bases.iter().map(|base| [&base[..], habit].concat()));
        let tried = habits.iter().filter_map(under).map(|variations| (misfit(trial, &variations), variations));
        // A rarer habit must fit clearly better.
        tried.reduce(|kept, next| if next.0 + AS_GOOD < kept.0 { next } else { kept }).map(|(_, kept)| kept)
    };
    let (mut found, mut found_grades) = (plain, plain_grades.clone());
    if let Some(habitual) = best_habit(&readings.iter().map(|it| &it.reading).collect::<Vec<_>>()) {
        let graded = grades(cells, &habitual);
        // In a small table it is enough that the habit corrects two pressures and gives every one to the digit.
        let gives_all = loss(&graded) == 0 && inexact(&plain_grades) > 1 && !cells.iter().any(|it| it.is_rating());
        if gives_all || (improves(&graded, &plain_grades) && is_borne_out(&habitual, &graded)) {
            (found, found_grades) = (habitual, graded);
        }
    }
    // An inferred speed would take up any fault of the whole table, so none is looked for without one.
    if loss(&found_grades) > 0
        && !lacks_speed(cells)
        && let Some(mut faulty) = nearest_fault(trial, &readings)
    {
        let mut graded = grades(cells, &faulty);
        if let Some(habitual) = best_habit(&[&faulty]) {
            let with_habit = grades(cells, &habitual);
            if improves(&with_habit, &graded) && is_borne_out(&habitual, &with_habit) {
                (faulty, graded) = (habitual, with_habit);
            }
        }
        let is_slight = Fit::of(&faulty).fault.is_none();
        let is_proven = if is_slight { explains } else { convicts };
        if explains(&graded, &plain_grades) && is_proven(&graded, &found_grades) {
            found = faulty;
        }
    }
    Fit::of(&found)
}

/// Rounding a factor moves each figure a little, and so corrects some by chance. If it was done, nine in ten of the
/// cells that agree do so to the digit.
fn is_borne_out(variations: &[Variation], graded: &[Grade]) -> bool {
    let rounded = ROUNDED_FACTORS.map(Variation::Follow);
    let near = graded.iter().filter(|&&grade| grade == Grade::Near).count();
    !rounded.iter().any(|habit| variations.contains(habit)) || near * 10 <= graded.len()
}

/// Of the readings that fit equally well once each has its fault, the one that is nearest to the figures without it.
fn nearest_fault(trial: &[&ComparedCell], readings: &[&ScaledReading]) -> Option<Vec<Variation>> {
    let with_fault = |it: &&ScaledReading| {
        let fault = likeliest(trial, &it.reading, |_| true)?;
        let distance = it.distance + if is_telling(fault) { 0.0 } else { CLEARLY_NEARER };
        let faulty = with(&it.reading, fault);
        Some((misfit(trial, &faulty), distance, faulty))
    };
    let faulty: Vec<(f64, f64, Vec<Variation>)> = readings.iter().filter_map(with_fault).collect();
    let least = faulty.iter().map(|it| it.0).min_by(f64::total_cmp)?;
    let as_good = faulty.into_iter().filter(|it| it.0 <= least + AS_GOOD);
    as_good.reduce(|kept, next| if next.1 + CLEARLY_NEARER / 2.0 < kept.1 { next } else { kept }).map(|it| it.2)
}

impl Fit {
    fn of(variations: &[Variation]) -> Self {
        let mut fit = Self::default();
        for &variation in variations {
            match variation {
                Variation::Scale(factor) if SLIGHT_OFFSET.contains(&factor) => fit.habits.push(variation),
                Variation::Instead(_)
                | Variation::Follow(Practice::NoGcpi | Practice::UnearnedWallReduction)
                | Variation::Scale(_) => fit.fault = Some(variation),
                Variation::Kz(_) | Variation::Rounding(_) => fit.habits.push(variation),
                Variation::Follow(practice) if ROUNDED_FACTORS.contains(&practice) => fit.habits.push(variation),
                Variation::Assume(_) | Variation::Follow(_) => fit.assumed.push(variation),
            }
        }
        fit
    }

    /// The habits and the fault.
    pub fn departures(&self) -> Vec<Variation> {
        self.habits.iter().chain(&self.fault).copied().collect()
    }

    /// The value that was inferred for a condition.
    pub fn inferred(&self, kind: FactKind) -> Option<Fact> {
        self.assumed.iter().rev().find_map(|variation| match variation {
            Variation::Assume(fact) if fact.kind() == kind => Some(*fact),
            _ => None,
        })
    }

    fn misfit_of(&self, trial: &[&ComparedCell], reading: &Assumptions) -> f64 {
        misfit(trial, &[reading.clone(), self.departures()].concat())
    }

    fn rivals_among(&self, trial: &[&ComparedCell], readings: &[Assumptions]) -> Vec<Edition> {
        let own = loss(&grades(trial, &[self.assumed.clone(), self.departures()].concat()));
        let fits_as_well = |&edition: &Edition| {
            let assumed = Variation::Assume(Fact::Edition(edition));
            let mut under_it = readings.iter().filter(|reading| reading.contains(&assumed));
            !self.assumed.contains(&assumed)
                && under_it.any(|reading| loss(&grades(trial, &[reading.clone(), self.departures()].concat())) <= own)
        };
        EDITIONS.into_iter().filter(fits_as_well).collect()
    }

    fn close_among(&self, trial: &[&ComparedCell], readings: &[ScaledReading]) -> Vec<Assumptions> {
        let Some(own) = readings.iter().find(|it| it.reading == self.assumed) else { return Vec::new() };
        let limit = self.misfit_of(trial, &self.assumed) + AS_GOOD;
        let is_close = |it: &&ScaledReading| match self.fault {
            Some(_) => it.scaled_misfit <= limit && it.distance <= own.distance * CLOSE,
            None => self.misfit_of(trial, &it.reading) < limit,
        };
        readings.iter().filter(|it| it.reading != self.assumed).filter(is_close).map(|it| it.reading.clone()).collect()
    }
}

/// The habits that a whole table may have, the simplest first.
fn habits(cells: &[&ComparedCell]) -> Vec<Vec<Variation>> {
    let site = |cell: &ComparedCell| (cell.case.conditions.exposure, cell.case.conditions.height);
    let has_one_kz = cells.iter().all(|cell| site(cell) == site(cells[0]));
    // ASCE 7-22 with the formula of 7-16 throughout is simply the other edition.
    let may_be_older_formula = has_one_kz
        || cells.iter().all(|it| it.case.conditions.edition != Edition::Asce7_22 && it.case.states(FactKind::Edition));
    let sources = [KzSource::Table, KzSource::TwoDecimals, KzSource::Formula];
    let all = [false, true].into_iter().flat_map(|is_older| sources.map(|source| Kz { source, is_older }));
    let kzs = all.filter(|kz| kz.source != KzSource::Formula || (kz.is_older && may_be_older_formula));
    let by_lambda = Kz { source: KzSource::AdjustmentFactor, is_older: false };
    let kzs: Vec<Variation> = kzs.chain((!has_one_kz).then_some(by_lambda)).map(Variation::Kz).collect();
    let [coefficient, velocity, finer] = ROUNDED_FACTORS.map(Variation::Follow);
    let roundings = [Rounding::Truncated, Rounding::Up].map(Variation::Rounding);
    let singly =
        roundings.into_iter().chain(kzs.clone()).chain([coefficient, velocity, finer]).map(|habit| vec![habit]);
    let rounded = kzs.iter().flat_map(|&kz| roundings.map(|rounding| vec![kz, rounding]));
    // A calculation sheet takes Kz from the table or at two decimals, and may carry each factor forward as printed.
    let carried = [&[coefficient][..], &[velocity], &[coefficient, velocity], &[coefficient, finer]];
    let by_hand = kzs.iter().take(2).flat_map(|&kz| carried.map(|factors| with(factors, kz)));
    singly.chain(rounded).chain(by_hand).collect()
}
