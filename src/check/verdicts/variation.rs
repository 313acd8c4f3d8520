//! Ways in which a table may have been made, and measures of how well each fits its figures.

use super::case::{CellCase, Practice, Rounding};
use super::compared::{ComparedCell, Grade};
use super::expected::expected;
use super::kz::Kz;
use crate::check::facts::Fact;

/// Trials are made on about this many cells; the one that wins is then held against them all.
pub const SAMPLE: usize = 48;
/// A cell this far out says no more against a trial than one that is further out still.
const FAR_OFF: f64 = 0.05;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Variation {
    /// For a condition that is not stated.
    Assume(Fact),
    /// In place of what is stated.
    Instead(Fact),
    Follow(Practice),
    Kz(Kz),
    Rounding(Rounding),
    Scale(f64),
}

/// `case` as `variations` would have it. A value out of range changes nothing.
pub fn varied(case: &CellCase, variations: &[Variation]) -> CellCase {
    let mut case = *case;
    for &variation in variations {
        match variation {
            Variation::Assume(fact) if !case.is_open_to(fact) => {}
            Variation::Assume(fact) | Variation::Instead(fact) => drop(case.set(fact)),
            Variation::Follow(practice) => case.follow(practice),
            Variation::Kz(kz) => case.kz = kz,
            Variation::Rounding(rounding) => case.rounding = rounding,
            Variation::Scale(factor) => case.scale *= factor,
        }
    }
    case
}

pub fn with(variations: &[Variation], more: Variation) -> Vec<Variation> {
    [variations, &[more]].concat()
}

/// Evenly spread, at a step that falls in with no table's period.
pub fn sample<T: Copy>(items: &[T], count: usize) -> Vec<T> {
    const GOLDEN_SECTION: f64 = 0.618_033_988_749_895;
    if items.len() <= count {
        return items.to_vec();
    }
    (0..count).map(|index| items[((index as f64 * GOLDEN_SECTION).fract() * items.len() as f64) as usize]).collect()
}

pub fn grades(cells: &[&ComparedCell], variations: &[Variation]) -> Vec<Grade> {
    cells.iter().map(|cell| cell.grade_under(&varied(&cell.case, variations))).collect()
}

pub fn loss(grades: &[Grade]) -> usize {
    grades.iter().map(|grade| grade.loss()).sum()
}

/// As [`loss`], but a cell that is only just off counts half, so that trials that all miss can still be ranked.
pub fn misfit(cells: &[&ComparedCell], variations: &[Variation]) -> f64 {
    let own = |cell: &&ComparedCell| {
        let case = varied(&cell.case, variations);
        let Ok(value) = expected(&case) else { return Grade::Incalculable.loss() as f64 };
        match cell.grade(&value, case.rounding) {
            Grade::Off => (1.0 + (cell.shortfall(value.psf).abs() / FAR_OFF).min(1.0)) * Grade::Off.loss() as f64 / 2.0,
            grade => grade.loss() as f64,
        }
    };
    cells.iter().map(own).sum()
}

/// The first of those that fit best.
pub fn best(cells: &[&ComparedCell], trials: impl IntoIterator<Item = Vec<Variation>>) -> Option<Vec<Variation>> {
    let measured = trials.into_iter().map(|trial| (misfit(cells, &trial), trial));
    measured.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, trial)| trial)
}

/// Whether `new` corrects too many cells, and spoils too few, to be chance.
pub fn improves(new: &[Grade], old: &[Grade]) -> bool {
    /// Up to this many cells, two corrected ones are proof enough; in more, it takes three.
    const FEW: usize = 4;
    const CORRECTED_FOR_EACH_SPOILED: usize = 5;
    const LEAST_GAIN: usize = 3;
    let corrected = new.iter().zip(old).filter(|(new, old)| new.beats(**old)).count();
    let spoiled = new.iter().zip(old).filter(|(new, old)| old.beats(**new)).count();
    corrected >= if old.len() <= FEW { 2 } else { 3 }
        && spoiled * CORRECTED_FOR_EACH_SPOILED <= corrected
        && loss(new) + LEAST_GAIN <= loss(old)
}

/// Whether `new` is, beyond that, the story of these cells: three in five agree, and most of what was amiss is gone.
pub fn explains(new: &[Grade], old: &[Grade]) -> bool {
    improves(new, old)
        && agreeing(new) * 5 >= new.len() * 3
        && (inexact(new) * 2 <= inexact(old) || loss(new) * 3 <= loss(old))
}

/// Whether a fault is proven by cells that disagree without it. Cells that are only one unit out convict nobody.
pub fn convicts(new: &[Grade], old: &[Grade]) -> bool {
    let corrected = new.iter().zip(old).filter(|(new, old)| new.agrees() && !old.agrees()).count();
    explains(new, old) && corrected > 1 && corrected * 2 >= old.len() - agreeing(old)
}

pub fn agreeing(grades: &[Grade]) -> usize {
    grades.iter().filter(|grade| grade.agrees()).count()
}

pub fn inexact(grades: &[Grade]) -> usize {
    grades.iter().filter(|&&grade| grade != Grade::Exact).count()
}

/// The factor from the calculated values to the printed ones, which a few misprints do not move.
pub fn fitted_scale(cells: &[&ComparedCell], variations: &[Variation]) -> Option<f64> {
    /// Cells further from the median than this many times the usual distance are left out.
    const REACH: f64 = 3.0;
    let mut ratios: Vec<(f64, f64)> =
        cells.iter().filter_map(|cell| cell.ratio(&varied(&cell.case, variations))).collect();
    ratios.sort_by(|a, b| a.0.total_cmp(&b.0));
    let median = ratios.get(ratios.len() / 2)?.0;
    let mut distances: Vec<f64> = ratios.iter().map(|(ratio, size)| (ratio - median).abs() * size).collect();
    distances.sort_by(f64::total_cmp);
    let rounding =
        cells.iter().filter(|cell| !cell.is_rating()).map(|cell| cell.unit_psf()).reduce(f64::min).unwrap_or(1e-9);
    let reach = (REACH * distances[distances.len() / 2]).max(rounding);
    let close = ratios.iter().filter(|(ratio, size)| (ratio - median).abs() * size <= reach);
    // Least squares: the rounding is the same in every cell, so the large ones tell most.
    let (sum, weight) =
        close.fold((0.0, 0.0), |(sum, weight), (ratio, size)| (sum + ratio * size * size, weight + size * size));
    Some(sum / weight).filter(|scale| scale.is_finite() && *scale > 0.0)
}
