//! The net under the reading: figures that all fit another value of a condition that was not plainly theirs.
//!
//! Such a table is far more often misread than misprinted, so it is asked about. It never passes on the other value.

use super::compared::ComparedCell;
use super::comparison::TableComparison;
use super::expected::expected;
use super::inference::{EDITIONS, ENCLOSURES, speeds_near};
use super::variation::{SAMPLE, Variation, best, fitted_scale, sample, varied};
use crate::calc::wind::{ASD_FACTOR, Basis, Exposure};
use crate::check::facts::{Fact, FactKind, Reported};
use crate::check::flags::{TableFlags, flag_for};
use crate::check::printed::PrintedTable;
use crate::error::Error;
use crate::units::Choice;

const KINDS: [FactKind; 6] =
    [FactKind::Exposure, FactKind::Basis, FactKind::Enclosure, FactKind::Edition, FactKind::Height, FactKind::Speed];
/// A cell fits within this share, which leaves room for the table's habits.
const FITS: f64 = 0.01;
/// Roofs are tried foot by foot up to this height.
const HIGHEST_FT: u8 = 100;

/// Puts the cells of each such block in doubt. If that is all of them, gives the question to ask instead.
pub fn question(table: &PrintedTable, flags: &TableFlags, comparison: &mut TableComparison) -> Option<Error> {
    let mut asked = None;
    for group in comparison.grouped(|cell| (cell.compared.position.block, cell.compared.case.quantity)) {
        if group.iter().filter(|&&index| comparison.cells[index].grade.agrees()).count() * 2 >= group.len() {
            continue;
        }
        let Some((kind, why)) = other_reading(table, flags, comparison, &group) else { continue };
        let flag = flag_for(kind).unwrap_or_default();
        group.iter().for_each(|&index| comparison.cells[index].doubt = Some(format!("{why}; {flag} settles it")));
        asked = Some(Error::new(why).advise(format!("Give {flag} to say which is meant.")));
    }
    asked.filter(|_| comparison.cells.iter().all(|cell| cell.doubt.is_some()))
}

fn other_reading(
    table: &PrintedTable,
    flags: &TableFlags,
    comparison: &TableComparison,
    group: &[usize],
) -> Option<(FactKind, String)> {
    let cells: Vec<&ComparedCell> =
        sample(group, SAMPLE).into_iter().map(|it| &comparison.cells[it].compared).collect();
    let (first, printed) = (cells[0], &table.cells[cells[0].source]);
    // Roofers call the design pressure itself the "required resistance" as often as they mean twice that.
    if first.case.quantity == Reported::Resistance && !first.case.states(FactKind::SafetyFactor) {
        let fitting = fitting(&cells, [1.0, 1.0 / ASD_FACTOR].map(Fact::SafetyFactor).to_vec());
        if fitting.is_some() {
            let why = "the figures are called resistances, and fit the pressures with no safety factor";
            return Some((FactKind::SafetyFactor, why.to_owned()));
        }
    }
    KINDS.into_iter().filter(|&kind| !flags.settle(printed, kind)).find_map(|kind| {
        let own = printed
            .facts
            .get(kind)
            .filter(|&own| cells.iter().all(|it| table.cells[it.source].facts.get(kind) == Some(own)))?;
        let is_carried_over =
            first.position.block > 0 && !comparison.varying.contains(&kind) && first_block_agrees(comparison);
        let other =
            (table.loose.contains(&own) || is_carried_over).then(|| fitting(&cells, others(kind, &cells)))??;
        let [own, other] = [own, other].map(|fact| fact.describe(first.case.units));
        Some((
            kind,
            format!(
                "the text does not plainly give these figures their {}: it was taken as {own}, and they fit {other}",
                kind.name()
            ),
        ))
    })
}

fn first_block_agrees(comparison: &TableComparison) -> bool {
    let first = comparison.cells.iter().filter(|cell| cell.compared.position.block == 0);
    first.clone().filter(|cell| cell.grade.agrees()).count() * 2 > first.count()
}

fn others(kind: FactKind, cells: &[&ComparedCell]) -> Vec<Fact> {
    match kind {
        FactKind::Exposure => Exposure::ALL.iter().copied().map(Fact::Exposure).collect(),
        FactKind::Basis => Basis::ALL.iter().copied().map(Fact::Basis).collect(),
        FactKind::Enclosure => ENCLOSURES.map(Fact::Enclosure).to_vec(),
        FactKind::Edition => EDITIONS.map(Fact::Edition).to_vec(),
        FactKind::Height => (1..=HIGHEST_FT).rev().map(|feet| Fact::Height(feet.into())).collect(),
        _ => speeds_near(cells[0].case.conditions.speed.get(), fitted_scale(cells, &[]).unwrap_or(1.0))
            .map(Fact::Speed)
            .to_vec(),
    }
}

/// The best of `facts`, if four cells in five fit it.
fn fitting(cells: &[&ComparedCell], facts: Vec<Fact>) -> Option<Fact> {
    let trial = best(cells, facts.into_iter().map(|fact| vec![Variation::Instead(fact)]))?;
    let fits = |cell: &&&ComparedCell| {
        let case = varied(&cell.case, &trial);
        expected(&case)
            .is_ok_and(|value| cell.grade(&value, case.rounding).agrees() || cell.shortfall(value.psf).abs() <= FITS)
    };
    match trial[..] {
        [Variation::Instead(fact)] if cells.iter().filter(fits).count() * 5 >= cells.len() * 4 => Some(fact),
        _ => None,
    }
}
