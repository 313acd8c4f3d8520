//! Rows or columns that hold each other's values, or each the next one's.

use super::case::Rounding;
use super::compared::ComparedCell;
use super::comparison::TableComparison;
use super::wording::contrast;
use crate::text::series;
use std::collections::HashMap;

/// How far off a row or column is looked for, whose values stand in the wrong place.
const FARTHEST_MOVE: usize = 16;
const MOST_PAIRS_NAMED: usize = 4;

type LineKey = (usize, usize, usize);
/// A cell's line, and its place along that line.
type LinePlacing = fn(&ComparedCell) -> (LineKey, (usize, usize));

pub fn find(comparison: &mut TableComparison) {
    find_along(comparison, "row", |cell| (cell.row(), (cell.position.column, cell.order_in_cell)));
    find_along(comparison, "column", |cell| (cell.column(), (cell.position.row, 0)));
}

fn find_along(comparison: &mut TableComparison, line: &str, placing: LinePlacing) {
    let lines = comparison.grouped(|cell| placing(&cell.compared).0);
    let wrong: Vec<Vec<usize>> = lines
        .iter()
        .map(|it| it.iter().copied().filter(|&it| comparison.cells[it].is_unexplained()).collect())
        .collect();
    let sources = sources(comparison, &lines, &wrong, placing);
    let partner = |own: usize| sources[own].iter().copied().find(|&other| sources[other].contains(&own));
    let pairs: Vec<(usize, usize)> =
        (0..lines.len()).filter_map(|own| Some((own, partner(own).filter(|&other| other > own)?))).collect();
    if !pairs.is_empty() {
        let mut names: Vec<String> = pairs.iter().map(|&(a, b)| contrast(comparison, &lines[a], &lines[b])).collect();
        names.sort();
        names.dedup();
        let cause = format!("{line}s swapped: {}", series(names.iter().take(MOST_PAIRS_NAMED), "and"));
        comparison
            .add_shared_cause(pairs.iter().flat_map(|&(a, b)| [&wrong[a][..], &wrong[b]].concat()).collect(), cause);
    }
    for (step, whose) in [(1, "next"), (-1, "previous")] {
        let is_shifted = |&own: &usize| {
            partner(own).is_none() && own.checked_add_signed(step).is_some_and(|it| sources[own].contains(&it))
        };
        let shifted: Vec<usize> = (0..lines.len()).filter(is_shifted).collect();
        if shifted.len() > 1 {
            let cause = format!("{line}s shifted: {} {line}s hold the {whose} {line}’s values", shifted.len());
            comparison.add_shared_cause(shifted.iter().flat_map(|&own| wrong[own].clone()).collect(), cause);
        }
    }
}

/// For each line of which a third is wrong, the other lines whose right values it holds, the nearest first.
fn sources(
    comparison: &TableComparison,
    lines: &[Vec<usize>],
    wrong: &[Vec<usize>],
    placing: LinePlacing,
) -> Vec<Vec<usize>> {
    let cells = &comparison.cells;
    let at: HashMap<_, usize> = cells.iter().map(|cell| placing(&cell.compared)).zip(0..).collect();
    let holds = |own: usize, other: usize| {
        let theirs = placing(&cells[lines[other][0]].compared).0;
        let matches = |&&index: &&usize| {
            let cell = &cells[index].compared;
            let figure = |&source: &usize| cell.as_printed(cells[source].in_line_psf, Rounding::Nearest);
            let leeway = if cell.is_rating() { 0.0 } else { 1.0 };
            at.get(&(theirs, placing(cell).1)).map(figure).is_some_and(|figure| cell.units_from(figure) <= leeway)
        };
        // One cell in five may be a misprint besides.
        lines[own].iter().filter(matches).count() * 5 >= lines[own].len() * 4
    };
    let sources_of = |own: usize| {
        let is_wrong = wrong[own].len() > 1 && wrong[own].len() * 3 >= lines[own].len();
        let near = (1..=FARTHEST_MOVE).flat_map(|step| [own.checked_sub(step), Some(own + step)]).flatten();
        near.filter(|&other| is_wrong && other < lines.len() && holds(own, other)).collect()
    };
    (0..lines.len()).map(sources_of).collect()
}
