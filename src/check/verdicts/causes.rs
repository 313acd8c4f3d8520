//! Holds the cells against the standard, and finds why they differ.
//!
//! The widest explanation comes first: the whole table, then groups of cells, then single ones.

use super::compared::{ComparedCell, Grade};
use super::comparison::{JudgedCell, TableComparison};
use super::expected::expected;
use super::fit::{self, Fit};
use super::local_habits::{self, STEEP_CHART_READING, is_steep};
use super::sorting::{SetAside, SortedCells};
use super::variation::{Variation, varied};
use super::{faults, inference, minimums, moved_lines, rounding, shared_causes, typos};
use crate::error::{Error, Result};

/// Cells that no reading of the table can calculate are moved to those without a formula.
pub fn compare(sorted: &mut SortedCells) -> (TableComparison, Fit) {
    let (cells, mut fit) = fitted(sorted);
    let mut comparison = TableComparison::new(cells);
    let without_fault = fit.fault.map(|_| comparison.clone());
    allow_for(&mut comparison, &fit);
    if let Some(mut rival) = without_fault {
        let rival_fit = Fit { fault: None, ..fit.clone() };
        allow_for(&mut rival, &rival_fit);
        // Swapped lines can pass for another condition: the story that covers more cells is the true one.
        moved_lines::find(&mut rival);
        if explained(&rival) > explained(&comparison) || is_read_off_charts(&comparison) {
            (comparison, fit) = (rival, rival_fit);
        }
    }
    if fit.fault.is_none() {
        rounding::restore_precision(&mut comparison);
    }
    rounding::find(&mut comparison);
    if comparison.cells.iter().filter(|cell| cell.grade != Grade::Exact).count() > 1
        && find_local_causes(&mut comparison)
    {
        // The note on each site's offset takes the place of the one on the whole table's.
        fit.habits.retain(|habit| !matches!(habit, Variation::Scale(_)));
    }
    // Rows that were read off a chart can hide a rounding until they are known.
    rounding::find(&mut comparison);
    rounding::note(&mut comparison);
    minimums::find(&mut comparison);
    (comparison, fit)
}

/// The cells with the unstated conditions that fit them best.
fn fitted(sorted: &mut SortedCells) -> (Vec<JudgedCell>, Fit) {
    let cells = std::mem::take(&mut sorted.compared);
    let readings = inference::readings(&cells.iter().collect::<Vec<_>>());
    let mut set_aside = |cell: &ComparedCell, refusal: &Error| {
        sorted.without_formula.push(SetAside { source: cell.source, why: refusal.what().to_owned(), case: None });
    };
    let mut covered = Vec::with_capacity(cells.len());
    for cell in cells {
        let first = expected(&varied(&cell.case, &readings[0]));
        match &first {
            Err(refusal) if readings[1..].iter().all(|it| expected(&varied(&cell.case, it)).is_err()) => {
                set_aside(&cell, refusal)
            }
            _ => covered.push((cell, first)),
        }
    }
    if covered.is_empty() {
        return (Vec::new(), Fit::default());
    }
    let grade = |(cell, first): &(ComparedCell, Result<_>)| {
        first.as_ref().map_or(Grade::Incalculable, |value| cell.grade(value, cell.case.rounding))
    };
    let (first_reading, first_grades) = (readings[0].clone(), covered.iter().map(grade).collect::<Vec<_>>());
    let fit = fit::fit(&covered.iter().map(|(cell, _)| cell).collect::<Vec<_>>(), &first_grades, readings);
    let judge = |(mut cell, first): (ComparedCell, _)| {
        cell.case = varied(&cell.case, &fit.assumed);
        let right = if fit.assumed == first_reading { first } else { expected(&cell.case) };
        let right = right.map_err(|refusal| set_aside(&cell, &refusal)).ok()?;
        Some(JudgedCell::new(cell, right))
    };
    (covered.into_iter().filter_map(judge).collect(), fit)
}

/// Regrades the cells by the whole table's habits, and gathers those that its fault explains.
fn allow_for(comparison: &mut TableComparison, fit: &Fit) {
    // Rounding is found afterward, column by column.
    let habits: Vec<Variation> =
        fit.habits.iter().copied().filter(|it| !matches!(it, Variation::Rounding(_))).collect();
    comparison.departures = if fit.fault.is_some() { fit.departures() } else { habits.clone() };
    let mut faulty = Vec::new();
    for (index, cell) in comparison.cells.iter_mut().enumerate() {
        if !habits.is_empty() {
            cell.allow(&habits);
        }
        if fit.fault.is_some() {
            let own = varied(&cell.compared.case, &comparison.departures);
            cell.in_line_psf = expected(&own).map_or(cell.in_line_psf, |value| value.psf);
            let without_fault = cell.compared.grade_under(&varied(&cell.compared.case, &fit.habits));
            faulty.extend(cell.compared.grade_under(&own).beats(cell.grade.or_better(without_fault)).then_some(index));
        }
    }
    if let Some((fault, &first)) = fit.fault.zip(faulty.first()) {
        let cause = faults::describe(fault, &comparison.cells[first].compared.case);
        comparison.add_shared_cause(faulty, cause);
    }
}

fn explained(comparison: &TableComparison) -> usize {
    comparison.shared_causes.iter().map(|shared| shared.cells.len()).sum()
}

/// In a small table of a steep roof, a row or two that were read off the chart can pass for a fault of the whole.
fn is_read_off_charts(comparison: &TableComparison) -> bool {
    let Some(faulty) = comparison.shared_causes.first().map(|shared| &shared.cells) else { return false };
    let is_slight = |cell: &JudgedCell| is_steep(cell) && cell.shortfall().abs() <= STEEP_CHART_READING;
    let is_everywhere = faulty.len() * 10 >= comparison.cells.len() * 9 && !comparison.has_one_coefficient(faulty);
    let has_rows =
        || !local_habits::coefficient_groups(comparison).iter().all(|it| !comparison.has_one_coefficient(it));
    !is_everywhere && faulty.iter().all(|&index| is_slight(&comparison.cells[index])) && has_rows()
}

/// Gives whether the sites have offsets of their own.
fn find_local_causes(comparison: &mut TableComparison) -> bool {
    // A table that is wrong as a whole earns no benefit of the doubt in its parts.
    let may_have_habits = comparison.shared_causes.is_empty();
    let groups = if may_have_habits { local_habits::coefficient_groups(comparison) } else { Vec::new() };
    moved_lines::find(comparison);
    let has_offsets = may_have_habits && local_habits::find_velocity_offsets(comparison);
    // On steep roofs some other zone or band is often within 3% by chance, so the chart is tried first.
    let mut readings = local_habits::find_chart_readings(comparison, &groups, true);
    // On other roofs some faults are smaller than a chart's misreading, so they are tried first.
    let slices = shared_causes::slices(comparison);
    shared_causes::find_named_faults(comparison, &slices);
    readings.extend(local_habits::find_chart_readings(comparison, &groups, false));
    local_habits::note_chart_readings(comparison, readings);
    shared_causes::find_offsets(comparison, &slices);
    shared_causes::find_scatter(comparison);
    typos::find_repeated(comparison);
    // Where most of the whole table differs, its conditions are in question instead.
    if comparison.unexplained() * 2 <= comparison.cells.len() {
        shared_causes::find_unexplained_groups(comparison, &slices);
    }
    has_offsets
}
