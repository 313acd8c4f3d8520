//! Errors that run through a row, a column or a group of them. Each is one finding.

use super::compared::Grade;
use super::comparison::TableComparison;
use super::faults::{describe, is_bare, likeliest, share};
use super::local_habits::CHART_READING;
use super::variation::{SAMPLE, Variation, agreeing, convicts, fitted_scale, grades, inexact, sample, with};
use super::wording::setting_apart;
use crate::calc::wind::ASD_FACTOR;
use crate::check::facts::Fact;
use crate::check::facts::FactKind::{self, *};

/// Cells that share these conditions are tried together.
const GROUPINGS: [&[FactKind]; 12] = [
    &[Edition],
    &[Enclosure],
    &[Speed],
    &[Exposure],
    &[Height],
    &[Area],
    &[Part, Shape, Slope, Direction],
    &[Part, Shape, Slope, Zone, Direction],
    &[Enclosure, Speed],
    &[Speed, Exposure],
    &[Part, Shape, Slope, Area, Direction],
    &[Part, Shape, Slope, Zone, Direction, Area],
];
/// Figures that were scaled from rounded ones stray by up to this share.
const SCATTER: f64 = 0.02;
/// Fewer cells than this are misprints, each with its own cause.
pub const MANY: usize = 4;

/// Every group of cells that one error could run through, the largest first.
pub fn slices(comparison: &TableComparison) -> Vec<Vec<usize>> {
    let mut slices = [comparison.grouped(|cell| cell.compared.position.block), comparison.lines()].concat();
    slices.extend(GROUPINGS.iter().flat_map(|kinds| comparison.sharing(kinds)));
    slices.sort_by_key(|slice| std::cmp::Reverse(slice.len()));
    let mut seen = std::collections::HashSet::new();
    slices.retain(|slice| seen.insert(slice.clone()));
    slices
}

pub fn find_named_faults(comparison: &mut TableComparison, slices: &[Vec<usize>]) {
    slices.iter().for_each(|slice| try_fault(comparison, slice, false));
}

pub fn find_offsets(comparison: &mut TableComparison, slices: &[Vec<usize>]) {
    slices.iter().for_each(|slice| try_fault(comparison, slice, true));
}

fn try_fault(comparison: &mut TableComparison, slice: &[usize], may_be_bare: bool) {
    let (open, cells, old) = comparison.still_open(slice);
    let off = old.len() - agreeing(&old);
    if off < 2 || inexact(&old) * 2 < old.len() {
        return;
    }
    let (trial, base) = (sample(&cells, SAMPLE / 2), &comparison.departures);
    let has_one_coefficient = comparison.has_one_coefficient(&open);
    let is_slight = fitted_scale(&trial, base).is_some_and(|scale| (scale - 1.0).abs() <= CHART_READING);
    let is_own = |kind| {
        comparison.varying.contains(&kind) && cells.iter().all(|it| it.case.fact(kind) == cells[0].case.fact(kind))
    };
    // Cells with one coefficient are out by a bare factor, which some height or Kd will match by chance.
    let is_credible = |fault| match fault {
        _ if !has_one_coefficient => true,
        Variation::Instead(fact @ (Fact::Speed(_) | Fact::Height(_) | Fact::Exposure(_))) => {
            is_own(fact.kind()) && !is_slight
        }
        Variation::Scale(factor) => factor == ASD_FACTOR || factor == 1.0 / ASD_FACTOR,
        _ => true,
    };
    let Some(fault) = likeliest(&trial, base, is_credible) else { return };
    let new = grades(&cells, &with(base, fault));
    // A factor can be found to fit any two cells, so a bare one must fit four in five, and at least three.
    let fits_all = agreeing(&new) * 5 >= new.len() * 4 && new.len() > 2 && off * 2 >= old.len();
    if !convicts(&new, &old) || (is_bare(fault) && !(may_be_bare && fits_all)) {
        return;
    }
    let explained = open.iter().zip(new.iter().zip(&old)).filter(|(_, (new, old))| new.beats(**old));
    let explained: Vec<usize> = explained.map(|(&index, _)| index).collect();
    let cause = describe(fault, &comparison.cells[explained[0]].compared.case);
    comparison.add_shared_cause(explained, cause);
}

/// Groups in which two cells in three differ for no known reason. A typo would be a guess for any one of them.
pub fn find_unexplained_groups(comparison: &mut TableComparison, slices: &[Vec<usize>]) {
    for slice in slices {
        let wrong: Vec<usize> = slice.iter().copied().filter(|&it| comparison.cells[it].is_unexplained()).collect();
        if wrong.len() >= MANY && wrong.len() * 3 >= slice.len() * 2 {
            let which = setting_apart(comparison, &wrong);
            let which = if which.is_empty() { "here".to_owned() } else { format!("for {which}") };
            comparison.add_shared_cause(wrong, format!("unexplained: most of the values {which} differ"));
        }
    }
}

/// Lines in which a third or more of the cells are slightly out, counting the near ones. None of them is singled out.
pub fn find_scatter(comparison: &mut TableComparison) {
    let distance = |index: usize| {
        let cell = &comparison.cells[index];
        cell.compared.shortfall(cell.in_line_psf)
    };
    let mut scattered: Vec<usize> = Vec::new();
    for line in comparison.lines() {
        let is_slight = |&index: &usize| comparison.cells[index].is_unexplained() && distance(index).abs() <= SCATTER;
        let slight: Vec<usize> = line.iter().copied().filter(is_slight).collect();
        let near = line.iter().filter(|&&index| comparison.cells[index].grade == Grade::Near).count();
        let is_widespread = slight.len() + near >= MANY && (slight.len() + near) * 3 >= line.len();
        if slight.len() > 1 && is_widespread {
            scattered.extend(slight);
        }
    }
    let Some(widest) = scattered.iter().map(|&index| distance(index).abs()).max_by(f64::total_cmp) else { return };
    let way = match scattered.iter().filter(|&&index| distance(index) > 0.0).count() {
        0 => "high",
        low if low == scattered.len() => "low",
        _ => "either way",
    };
    let cause = format!("small differences, up to {} {way}, as if worked from rounded figures", share(widest));
    comparison.add_shared_cause(scattered, cause);
}
