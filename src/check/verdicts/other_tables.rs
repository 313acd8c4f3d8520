//! Tables of other things than wind pressures, which are passed over.
//!
//! Passing over a table of pressures could hide its misprints, so one that looks like it is judged, or asked about.

use super::sorting::SortedCells;
use crate::check::facts::{Fact, FactKind};
use crate::check::printed::{Doubt, PrintedNumber, PrintedTable, Subject};
use crate::units::Units;

/// Figures below this are coefficients, or labels on a drawing.
const LEAST_PSF: f64 = 4.0;

pub fn why_skipped(table: &PrintedTable, sorted: &SortedCells) -> Option<&'static str> {
    const OTHER: &str = "not a table of cladding pressures or ratings";
    let has = |kind| table.cells.iter().any(|cell| cell.facts.has(kind));
    let is_zoned = !sorted.compared.is_empty() && sorted.compared.iter().all(|cell| !cell.case.lacks_zone());
    let is_placed = is_zoned && sorted.lacking.iter().all(|&kind| kind == FactKind::Speed);
    let is_uplift = || looks_like_uplift(table, sorted);
    let is_metric = || table.cells.iter().any(|cell| cell.facts.get(FactKind::Units) == Some(Fact::Units(Units::Si)));
    match table.subject {
        Subject::Other => Some(OTHER),
        Subject::LikelyOther if is_small(table, sorted) || !(is_placed || (has(FactKind::Zone) && is_uplift())) => {
            Some(OTHER)
        }
        Subject::Example if !is_zoned || !sorted.lacking.is_empty() => {
            Some("a worked example, whose conditions are not in its title")
        }
        _ if !has(FactKind::Speed) && is_small(table, sorted) && !is_metric() => {
            Some("its figures are too small to be pressures")
        }
        _ if has(FactKind::Zone) || runs_like_pressures(table, sorted) || is_uplift() => None,
        _ => Some("no zones head its figures"),
    }
}

fn unread<'a>(table: &'a PrintedTable, sorted: &'a SortedCells) -> impl Iterator<Item = PrintedNumber> + Clone + 'a {
    sorted.unread.iter().filter_map(|aside| table.cells[aside.source].content.number())
}

fn is_small(table: &PrintedTable, sorted: &SortedCells) -> bool {
    let figures = sorted.compared.iter().map(|cell| cell.printed_psf()).chain(unread(table, sorted).map(|it| it.value));
    figures.clone().filter(|psf| psf.abs() < LEAST_PSF).count() * 2 > figures.count()
}

/// Whether two or more of its figures, and most of them, are suctions or ratings.
fn looks_like_uplift(table: &PrintedTable, sorted: &SortedCells) -> bool {
    let compared = sorted.compared.iter().filter_map(|cell| table.cells[cell.source].content.number());
    let uplifts = unread(table, sorted).chain(compared).filter(|it| it.is_rating || it.value < -LEAST_PSF);
    uplifts.count() * 2 > (sorted.unread.len() + sorted.compared.len()).max(2)
}

/// Whether its title or its heads give it the conditions of a table of wind pressures.
fn runs_like_pressures(table: &PrintedTable, sorted: &SortedCells) -> bool {
    let varies = |kind| table.cells.iter().any(|cell| cell.facts.get(kind) != table.cells[0].facts.get(kind));
    let has_lost_heads = sorted.unread.len() >= sorted.compared.len()
        && table.cells.iter().any(|cell| matches!(cell.doubt, Some(Doubt::Unread(_))));
    let is_sited = sorted.compared.len() > 1 && sorted.lacking.is_empty();
    match table.subject {
        _ if has_lost_heads => false,
        Subject::Pressures => {
            is_sited || [FactKind::Speed, FactKind::Exposure, FactKind::Height].into_iter().any(varies)
        }
        _ => is_sited && varies(FactKind::Speed),
    }
}
