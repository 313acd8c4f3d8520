//! Cells, and groups of cells, named by their conditions.

use super::case::{CellCase, TELLING_KINDS};
use super::comparison::TableComparison;
use crate::check::facts::{Direction, Fact, FactKind, Part, Reported};
use crate::check::printed::PrintedTable;
use crate::units::short;

/// These place a cell even where the table has one value of each.
const ALWAYS_NAMED: [FactKind; 5] =
    [FactKind::Zone, FactKind::Speed, FactKind::Exposure, FactKind::Height, FactKind::ParapetTop];

/// "line 12: zone 3, 160 mph, Exposure B, 15 ft". Only the kinds that pass `is_known` are named.
pub fn cell_place(place: &str, case: &CellCase, varying: &[FactKind], is_known: impl Fn(FactKind) -> bool) -> String {
    let is_named = |fact: &Fact| match fact {
        Fact::Direction(Direction::Negative) | Fact::Quantity(Reported::Pressure) | Fact::Part(Part::Roof) => false,
        _ => is_known(fact.kind()) && (varying.contains(&fact.kind()) || ALWAYS_NAMED.contains(&fact.kind())),
    };
    let facts = TELLING_KINDS.into_iter().filter_map(|kind| case.fact(kind)).filter(is_named);
    joined(place, &facts.map(|fact| words(fact, case)).collect::<Vec<_>>().join(", "))
}

/// "line 4: zone 2", with either part missing.
pub fn joined(place: &str, conditions: &str) -> String {
    [place, conditions].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(": ")
}

/// "line 4", or "line 4 to line 9", for the cells at `sources`.
pub fn rows_place(table: &PrintedTable, sources: impl Iterator<Item = usize> + Clone) -> String {
    let ends = [sources.clone().min(), sources.max()].into_iter().flatten();
    let mut ends: Vec<String> = ends.map(|source| table.cells[source].place.row().to_string()).collect();
    ends.dedup();
    ends.join(" to ")
}

fn words(fact: Fact, case: &CellCase) -> String {
    match (fact, case.slope_over) {
        (Fact::Slope(_), Some(foot)) => format!("{}° to {}", short(foot.degrees(), 1), fact.describe(case.units)),
        _ => fact.describe(case.units),
    }
}

/// What all of `cells` have in common, of the kinds that pass `is_wanted`.
pub fn in_common(comparison: &TableComparison, cells: &[usize], is_wanted: impl Fn(FactKind) -> bool) -> String {
    let case = |index: usize| &comparison.cells[index].compared.case;
    let first = case(cells[0]);
    let is_shared = |fact: &Fact| {
        !comparison.varying.contains(&fact.kind()) || cells.iter().all(|&it| case(it).fact(fact.kind()) == Some(*fact))
    };
    let facts = TELLING_KINDS.into_iter().filter(|&kind| is_wanted(kind)).filter_map(|kind| first.fact(kind));
    facts.filter(is_shared).map(|fact| words(fact, first)).collect::<Vec<_>>().join(", ")
}

/// What sets `cells` apart from the rest of the table.
pub fn setting_apart(comparison: &TableComparison, cells: &[usize]) -> String {
    let is_roof = comparison.cells[cells[0]].compared.case.fact(FactKind::Part) == Some(Fact::Part(Part::Roof));
    in_common(comparison, cells, |kind| comparison.varying.contains(&kind) && !(is_roof && kind == FactKind::Part))
}

/// "zone 2 with zone 3": what tells two lines apart.
pub fn contrast(comparison: &TableComparison, a: &[usize], b: &[usize]) -> String {
    let [first, second] = [a, b].map(|line| &comparison.cells[line[0]].compared.case);
    let differs = |kind| first.fact(kind) != second.fact(kind);
    format!("{} with {}", in_common(comparison, a, differs), in_common(comparison, b, differs))
}
