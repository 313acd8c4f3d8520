//! A table's conditions must be known before its cells can be called right or wrong. Where they are not, the checker
//! is asked.

use super::case::{CellCase, Rounding};
use super::comparison::TableComparison;
use super::fit::Fit;
use super::inference::TRIAL_RISES;
use super::sorting::SortedCells;
use crate::check::facts::{Fact, FactKind, Method};
use crate::check::flags::flag_for;
use crate::check::printed::PrintedTable;
use crate::error::Error;
use crate::text::series;
use crate::units::{Slope, Units, short};
use std::collections::HashMap;

/// A table of at least this many cells, most of them wrong for no one reason, is reported as a whole.
const ENOUGH_FOR_DISORDER: usize = 12;

fn names(kinds: &[FactKind]) -> String {
    series(kinds.iter().map(|kind| kind.name()), "or")
}

/// "Give --speed and --height."
fn request(kinds: &[FactKind], case: Option<&CellCase>) -> String {
    let is_fm = case.is_some_and(|case| case.method == Method::Fm);
    let flag = |&kind: &FactKind| flag_for(if is_fm && kind == FactKind::Speed { FactKind::Method } else { kind });
    match kinds.iter().map(flag).collect::<Option<Vec<String>>>() {
        Some(flags) => format!("Give {}.", series(flags, "and")),
        None => "Write its cells out with --cells, complete that file, and check it.".to_owned(),
    }
}

/// Conditions without which nothing can be calculated. A missing speed, zone or slope alone is fitted first,
/// so that the question can name the one that fits.
pub fn missing_conditions(table: &PrintedTable, sorted: &SortedCells) -> Option<Error> {
    let first = sorted.compared.first().map(|cell| &cell.case);
    let [unclear, mut lacking] = [&sorted.unclear, &sorted.lacking].map(|kinds| Vec::from_iter(kinds.iter().copied()));
    if !unclear.is_empty() {
        let details =
            table.unclear.iter().filter(|(kind, _)| unclear.contains(kind)).map(|(_, why)| format!(": {why}"));
        let what = format!("the table gives its {} in words that are not understood or do not agree", names(&unclear));
        return Some(Error::new(what + &details.collect::<String>()).advise(request(&unclear, first)));
    }
    if lacking.iter().all(|&kind| kind == FactKind::Speed) {
        return None;
    }
    let any = |lacks: fn(&CellCase) -> bool| sorted.compared.iter().any(|cell| lacks(&cell.case));
    lacking.extend(any(|case| case.lacks_zone() && case.states(FactKind::Direction)).then_some(FactKind::Zone));
    lacking.extend(any(CellCase::lacks_slope).then_some(FactKind::Slope));
    Some(Error::new(format!("the table does not state its {}", names(&lacking))).advise(request(&lacking, first)))
}

fn any_case(comparison: &TableComparison, test: fn(&CellCase) -> bool) -> bool {
    comparison.cells.iter().any(|cell| test(&cell.compared.case))
}

fn lacks_speed(comparison: &TableComparison) -> bool {
    any_case(comparison, |case| !case.states(FactKind::Speed))
}

fn mostly_agrees(comparison: &TableComparison) -> bool {
    comparison.cells.iter().filter(|cell| cell.grade.agrees()).count() * 2 >= comparison.cells.len()
}

/// Either could be inferred, but a table of the wrong zone or slope would then pass.
pub fn missing_zone_or_slope(comparison: &TableComparison, fit: &Fit) -> Option<Error> {
    let zone = any_case(comparison, CellCase::lacks_zone).then_some(FactKind::Zone);
    let slope = any_case(comparison, CellCase::lacks_slope).then_some(FactKind::Slope);
    zone.or(slope)?;
    let speed = lacks_speed(comparison).then_some(FactKind::Speed);
    let lacking: Vec<FactKind> = [zone, slope, speed].into_iter().flatten().collect();
    let mut what = format!("the table does not state its {}", names(&lacking));
    if speed.is_none() && mostly_agrees(comparison) {
        let fitted = lacking.iter().filter_map(|&kind| fit.inferred(kind)).map(describe_fitted);
        what += &format!("; its figures fit {}", series(fitted, "and"));
    }
    Some(Error::new(what).advise(request(&lacking, comparison.cells.first().map(|cell| &cell.compared.case))))
}

/// Why the cells cannot be judged on the conditions that were fitted to them.
pub fn unsettled_conditions(table: &PrintedTable, comparison: &TableComparison, fit: &Fit) -> Option<Error> {
    let (cells, mostly_agrees) = (&comparison.cells, mostly_agrees(comparison));
    let first = cells.first().map(|cell| &cell.compared.case);
    if lacks_speed(comparison) && !mostly_agrees {
        let error = Error::new("the table's wind speed is not stated or cannot be read, and no one speed fits it");
        let advice = request(&[FactKind::Speed], first);
        return Some(
            error.advise(format!("{advice} If it has several, give the table with a heading over each column.")),
        );
    }
    if !mostly_agrees && fit.inferred(FactKind::Shape).is_some() {
        let what = "the roof is too steep to be a flat one, the table does not state its shape, and no shape fits it";
        return Some(Error::new(what).advise(request(&[FactKind::Shape], first)));
    }
    (comparison.unexplained() * 2 > cells.len()).then(|| why_nothing_fits(table, comparison, fit))?
}

fn describe_fitted(fact: Fact) -> String {
    match fact {
        Fact::Slope(slope) if slope == Slope::from_rise(TRIAL_RISES[0]) => "a flat roof".to_owned(),
        Fact::Slope(slope) => format!("a slope such as {slope}"),
        other => other.describe(Units::Us),
    }
}

/// Cells that mostly disagree under a guess show only that the guess was wrong.
fn why_nothing_fits(table: &PrintedTable, comparison: &TableComparison, fit: &Fit) -> Option<Error> {
    if let Some(kind) = table.guessed {
        let what = format!(
            "the numbers that head the table have no name, and do not fit when each is taken as its {}",
            kind.name()
        );
        return Some(
            Error::new(what)
                .advise("Give the table with a heading over each column, and tabs or commas between its cells."),
        );
    }
    if is_in_disorder(comparison) && is_scrambled(comparison) {
        let error = Error::new("the cells are scrambled: the right values are there, but not under their headings");
        return Some(error.advise("Copy the table again, from a better source."));
    }
    let inferred: Vec<FactKind> =
        [FactKind::Edition, FactKind::Basis].into_iter().filter(|&it| fit.inferred(it).is_some()).collect();
    // Where some cells are exact, the conditions are as good as known.
    let is_unfounded =
        comparison.cells.iter().filter(|cell| cell.compared.shows(cell.right.psf)).count() * 4 < comparison.cells.len();
    (!inferred.is_empty() && is_unfounded).then(|| {
        let what = format!("the table does not state its {}, and none fits most of its figures", names(&inferred));
        Error::new(what).advise(format!("{} Use --explain to see how it was read.", request(&inferred, None)))
    })
}

pub fn is_in_disorder(comparison: &TableComparison) -> bool {
    comparison.cells.len() >= ENOUGH_FOR_DISORDER && comparison.unexplained() * 2 > comparison.cells.len()
}

/// Whether 19 in 20 of the figures are the right ones, in another order.
fn is_scrambled(comparison: &TableComparison) -> bool {
    let mut unmatched: HashMap<u64, usize> = HashMap::new();
    for cell in &comparison.cells {
        *unmatched.entry(cell.compared.as_printed(cell.right.psf, Rounding::Nearest).to_bits()).or_default() += 1;
    }
    let pressures = comparison.cells.iter().filter(|cell| !cell.compared.is_rating());
    let take = |printed: f64| unmatched.get_mut(&printed.to_bits()).filter(|left| **left > 0).map(|left| *left -= 1);
    pressures.map(|cell| cell.compared.printed).filter_map(take).count() * 20 >= comparison.cells.len() * 19
}

/// A speed that was fitted proves nothing, since it would take up any error common to all the cells.
pub fn speed_request(comparison: &TableComparison, fit: &Fit) -> Option<Error> {
    let Some(Fact::Speed(mph)) = fit.inferred(FactKind::Speed) else { return None };
    let what = format!("the table does not state its wind speed; its figures best fit {} mph", short(mph, 0));
    let request = request(&[FactKind::Speed], comparison.cells.first().map(|cell| &cell.compared.case));
    Some(Error::new(what).advise(format!("A fitted speed would hide an error common to all cells. {request}")))
}
