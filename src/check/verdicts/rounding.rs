//! Figures that are cut off, rounded up or given in whole psf, in all of a table or in some columns or one sign.
//!
//! No cell passes by this that would not pass without it. A rounding only turns near into exact, and says why.

use super::case::Rounding;
use super::compared::{ComparedCell, Grade};
use super::comparison::{JudgedCell, TableComparison};
use crate::check::facts::{Direction, FactKind};
use crate::units::{Units, short};

/// How many figures must speak for a habit. Whole psf is where truncation is met, so there it takes fewer.
const LEAST_IN_FAVOR: usize = 4;
const LEAST_IN_WHOLE_PSF: usize = 2;
/// One cell in this many may go against the habit: a misprint, or a figure on the very edge.
const FOR_EACH_AGAINST: usize = 10;

/// A few figures in a line can end in zero by chance. If those that were taken for coarser than the rest are mostly
/// right to the finer place, they are held to it.
pub fn restore_precision(comparison: &mut TableComparison) {
    let kind = |cell: &JudgedCell| (cell.compared.case.quantity, cell.compared.case.units.pressure_unit());
    for alike in comparison.grouped(kind) {
        let finest = alike.iter().map(|&index| comparison.cells[index].compared.decimals).max().unwrap_or(0);
        let coarse: Vec<usize> =
            alike.into_iter().filter(|&it| comparison.cells[it].compared.decimals < finest).collect();
        let is_right = |&&index: &&usize| {
            let cell = &comparison.cells[index];
            ComparedCell { decimals: finest, ..cell.compared.clone() }.shows(cell.in_line_psf)
        };
        if coarse.iter().filter(is_right).count() * 3 < coarse.len() * 2 {
            continue;
        }
        for index in coarse {
            let cell = &mut comparison.cells[index];
            cell.compared.decimals = finest;
            let in_line = cell.compared.grade_without_minimum(cell.in_line_psf);
            cell.grade = cell.compared.grade(&cell.right, Rounding::Nearest).or_better(in_line);
        }
    }
}

/// Gives the cells that follow a rounding that rounding, so that later trials take it too.
pub fn find(comparison: &mut TableComparison) {
    for rounding in [Rounding::Truncated, Rounding::Up] {
        for index in rounded_so(comparison, rounding) {
            let cell = &mut comparison.cells[index];
            cell.compared.case.rounding = rounding;
            if cell.grade.agrees() && is_rounded(cell, rounding) {
                cell.grade = Grade::Exact;
            }
        }
    }
}

pub fn note(comparison: &mut TableComparison) {
    for rounding in [Rounding::Truncated, Rounding::Up, Rounding::Nearest] {
        let is_noted = |cell: &JudgedCell| {
            cell.compared.case.rounding == rounding && (rounding != Rounding::Nearest || is_whole_psf(cell))
        };
        let cells = comparison.all().into_iter().filter(|&index| is_noted(&comparison.cells[index])).collect();
        note_rounding(comparison, cells, rounding);
    }
}

fn is_whole_psf(cell: &JudgedCell) -> bool {
    cell.compared.decimals == 0 && !cell.compared.is_rating() && cell.compared.case.units == Units::Us
}

fn is_rounded(cell: &JudgedCell, rounding: Rounding) -> bool {
    cell.compared.units_from(cell.compared.as_printed(cell.in_line_psf, rounding)) == 0.0
}

/// Whether the cell is one unit out in a way that only some rounding could explain.
fn needs_rounding(cell: &JudgedCell) -> bool {
    let is_raised = cell.compared.minimum_over(&cell.right).is_some();
    cell.grade.agrees() && !cell.has_shared_cause && !is_rounded(cell, Rounding::Nearest) && !is_raised
}

/// The cells of the styles, signs, columns or rows that follow `rounding`.
fn rounded_so(comparison: &TableComparison, rounding: Rounding) -> Vec<usize> {
    let is_claimed: Vec<bool> =
        comparison.cells.iter().map(|it| it.compared.case.rounding != Rounding::Nearest).collect();
    let in_need = |index: &usize| !is_claimed[*index] && needs_rounding(&comparison.cells[*index]);
    let needy = (0..is_claimed.len()).filter(in_need).count();
    if needy < LEAST_IN_WHOLE_PSF {
        return Vec::new();
    }
    let style = |cell: &JudgedCell| (cell.compared.decimals, cell.compared.case.quantity);
    let ways = [
        comparison.grouped(style),
        comparison.grouped(|cell| (style(cell), cell.compared.case.direction)),
        comparison.grouped(|cell| (style(cell), cell.compared.column())),
        comparison.grouped(|cell| (style(cell), cell.compared.case.direction, cell.compared.row())),
    ];
    let follow = |slices: Vec<Vec<usize>>| -> Vec<usize> {
        let open = slices.into_iter().map(|slice| slice.into_iter().filter(|&it| !is_claimed[it]).collect::<Vec<_>>());
        open.filter(|slice| follows(comparison, slice, rounding)).flatten().collect()
    };
    // A line or two follows any rounding by chance where the whole table is slightly out, so most must be explained.
    let is_proven = |found: &Vec<usize>| {
        let explained = found.iter().filter(|index| in_need(index)).count();
        let is_whole = found.iter().all(|&index| is_whole_psf(&comparison.cells[index]));
        let alike = || {
            comparison
                .all()
                .into_iter()
                .filter(|&it| style(&comparison.cells[it]) == style(&comparison.cells[found[0]]))
        };
        explained >= if is_whole { LEAST_IN_WHOLE_PSF } else { LEAST_IN_FAVOR }
            && explained * 4 >= alike().filter(in_need).count() * 3
    };
    ways.into_iter().map(follow).find(is_proven).unwrap_or_default()
}

/// Whether `rounding` gives figures of `slice` that rounding to the nearest does not, and hardly ever the reverse.
fn follows(comparison: &TableComparison, slice: &[usize], rounding: Rounding) -> bool {
    let cells =
        slice.iter().map(|&index| &comparison.cells[index]).filter(|it| it.grade.agrees() && !it.has_shared_cause);
    let in_favor = cells.clone().filter(|cell| needs_rounding(cell) && is_rounded(cell, rounding)).count();
    let against = cells.filter(|cell| !is_rounded(cell, rounding) && cell.compared.minimum_over(&cell.right).is_none());
    in_favor > 0 && against.count() * FOR_EACH_AGAINST <= in_favor
}

fn note_rounding(comparison: &mut TableComparison, mut cells: Vec<usize>, rounding: Rounding) {
    cells.retain(|&index| comparison.cells[index].grade.agrees() && !comparison.cells[index].has_shared_cause);
    if cells.is_empty() {
        return;
    }
    let is_whole = cells.iter().all(|&index| is_whole_psf(&comparison.cells[index]));
    let (which, place) = (subject(comparison, &cells), if is_whole { "whole psf" } else { "their last place" });
    let text = match rounding {
        Rounding::Nearest => format!("{which} are rounded to {place}."),
        Rounding::Truncated => format!("{which} are truncated to {place}, not rounded."),
        Rounding::Up => format!("{which} are rounded up to {place}."),
    };
    comparison.local_habits.push((text, cells));
}

/// "Values", or "Suctions at 110 to 140 mph" where `cells` are a part of the table.
fn subject(comparison: &TableComparison, cells: &[usize]) -> String {
    let case = |index: usize| &comparison.cells[index].compared.case;
    let is_like = |cell: &&JudgedCell| cell.grade.agrees() && cell.compared.case.quantity == case(cells[0]).quantity;
    if cells.len() >= comparison.cells.iter().filter(is_like).count() {
        return "Values".to_owned();
    }
    let direction = case(cells[0]).direction;
    let is_one_way =
        comparison.varying.contains(&FactKind::Direction) && cells.iter().all(|&it| case(it).direction == direction);
    let noun = match direction {
        _ if !is_one_way => "values",
        Direction::Negative => "suctions",
        Direction::Positive => "positive pressures",
    };
    let speeds = || cells.iter().map(|&index| case(index).conditions.speed.get());
    let [least, most] = [f64::min, f64::max].map(|pick| speeds().reduce(pick).unwrap_or_default());
    let is_within = |cell: &&JudgedCell| (least..=most).contains(&cell.compared.case.conditions.speed.get());
    let peers =
        || comparison.cells.iter().filter(is_like).filter(|it| !is_one_way || it.compared.case.direction == direction);
    match () {
        _ if peers().count() == cells.len() => format!("The {noun}"),
        _ if peers().filter(is_within).count() > cells.len() => format!("Some {noun}"),
        _ if least == most => format!("The {noun} at {} mph", short(least, 1)),
        _ => format!("The {noun} from {} to {} mph", short(least, 1), short(most, 1)),
    }
}
