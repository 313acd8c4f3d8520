//! Small values that are raised to a minimum, in all of a table or in a part of it.

use super::compared::Grade;
use super::comparison::{JudgedCell, TableComparison};
use super::wording::setting_apart;
use crate::check::facts::Reported;
use std::collections::BTreeMap;

/// Notes each minimum that small values are raised to. One cell that shows it while others are left below is a misprint.
pub fn find(comparison: &mut TableComparison) {
    let mut raised: BTreeMap<String, (f64, Vec<usize>)> = BTreeMap::new();
    for (index, cell) in comparison.cells.iter().enumerate().filter(|(_, cell)| cell.grade == Grade::Exact) {
        let Some(minimum) = cell.compared.minimum_over(&cell.right) else { continue };
        if [cell.right.psf, cell.in_line_psf].iter().all(|&psf| !cell.compared.grade_without_minimum(psf).agrees()) {
            raised
                .entry(cell.compared.case.units.pressure_text(minimum))
                .or_insert((minimum, Vec::new()))
                .1
                .push(index);
        }
    }
    for (text, (minimum, cells)) in raised {
        // The margin keeps a minimum that was printed in kPa from counting as below itself.
        let is_left = |cell: &JudgedCell| cell.grade.agrees() && cell.compared.printed_psf().abs() < minimum * 0.995;
        let left: Vec<usize> = comparison.all().into_iter().filter(|&it| is_left(&comparison.cells[it])).collect();
        let direction = |&index: &usize| comparison.cells[index].compared.case.direction;
        if cells.len() == 1 && left.iter().any(|it| direction(it) == direction(&cells[0])) {
            comparison.cells[cells[0]].grade = Grade::Off;
            continue;
        }
        // Where its like are all raised, a misprint is corrected to the minimum.
        let (raised, kept): (Vec<_>, Vec<_>) =
            (cells.iter().map(direction).collect(), left.iter().map(direction).collect());
        for cell in comparison.cells.iter_mut().filter(|cell| cell.is_unexplained() && cell.right.psf.abs() < minimum) {
            let case = &cell.compared.case;
            if case.quantity == Reported::Pressure
                && raised.contains(&case.direction)
                && !kept.contains(&case.direction)
            {
                cell.right.psf = minimum.copysign(cell.right.psf);
                cell.in_line_psf = cell.right.psf;
            }
        }
        let mut note = format!("Small values are raised to a minimum of {text}");
        if !left.is_empty() {
            let apart = setting_apart(comparison, &left);
            let apart = if apart.is_empty() { apart } else { format!(" ({apart})") };
            note +=
                &format!(", but {} {} left below it{apart}", left.len(), if left.len() == 1 { "is" } else { "are" });
        }
        comparison.local_habits.push((note + ".", Vec::new()));
    }
}
