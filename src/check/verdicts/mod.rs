//! The stage of `check` that holds a table's cells against the calculations. It knows no file and no layout.
//!
//! The cells are sorted by whether they can be compared ([`sorting`]). What the table leaves unstated is inferred
//! ([`fit`]), and asked for where that is not safe ([`preconditions`]). Differences are then put down to habits,
//! which pass, or to faults and typos, which do not ([`causes`]), and all of it is put into words ([`findings`]).

mod case;
mod causes;
mod compared;
mod comparison;
mod expected;
mod faults;
mod findings;
mod fit;
mod inference;
mod kz;
mod local_habits;
mod loose_conditions;
mod minimums;
mod moved_lines;
mod notes;
mod other_tables;
mod precision;
mod preconditions;
mod rounding;
mod score;
mod shared_causes;
mod slopes;
mod sorting;
mod speed_squared;
mod standard;
mod typos;
mod variation;
mod wording;

pub use score::{Score, score};

use super::facts::Facts;
use super::flags::TableFlags;
use super::printed::{PrintedTable, Subject};
use super::verdict::{Skipped, Verdict, VerdictNote};
use crate::error::Error;
use findings::Findings;
use sorting::SortedCells;

/// `is_strict` fails the cells that are one unit out.
pub fn judge(table: &PrintedTable, flags: &Facts, is_strict: bool) -> Verdict {
    let mut verdict = Verdict { flags: TableFlags::new(&table.cells, flags), ..Verdict::default() };
    let mut sorted = sorting::sort(table, &verdict.flags);
    if let Some(why) = other_tables::why_skipped(table, &sorted) {
        return skipped(table, verdict, why);
    }
    let count = sorted.compared.len() + sorted.unread.len();
    if let Some(error) = table.refusal.clone().or_else(|| preconditions::missing_conditions(table, &sorted)) {
        return refused(verdict, error, count);
    }
    let (mut comparison, fit) = causes::compare(&mut sorted);
    if let Some(error) = preconditions::missing_zone_or_slope(&comparison, &fit) {
        return refused(Verdict { lacks_detail: true, ..verdict }, error, count);
    }
    let question = loose_conditions::question(table, &verdict.flags, &mut comparison);
    if let Some(error) = question.or_else(|| preconditions::unsettled_conditions(table, &comparison, &fit)) {
        return refused(verdict, error, count);
    }
    verdict.notes.extend(verdict.flags.notes.iter().chain(&table.notes).cloned().map(VerdictNote::plain));
    verdict.notes.extend(notes::notes(&comparison, &fit));
    verdict.refusal = preconditions::speed_request(&comparison, &fit);
    let mut findings = Findings { table, verdict: &mut verdict, varying: &comparison.varying };
    add_uncompared(&mut findings, sorted);
    if !comparison.cells.is_empty() {
        findings.add_compared(&comparison, &fit, is_strict);
    }
    verdict.unread.sort_by_key(|unread| unread.cell);
    verdict
}

fn add_uncompared(findings: &mut Findings, mut sorted: SortedCells) {
    sorted.doubt_headings_out_of_sequence(findings.table);
    sorted.unread.iter().for_each(|aside| findings.add_unread(aside, String::new()));
    let out_of_line =
        speed_squared::out_of_line(findings.table, sorted.without_formula.iter().map(|it| it.source), false);
    out_of_line.iter().for_each(|cell| findings.add_out_of_line(cell));
    sorted.without_formula.retain(|aside| out_of_line.binary_search_by_key(&aside.source, |it| it.source).is_err());
    findings.add_unjudged(sorted.without_formula.iter().chain(&sorted.unjudged));
}

/// Wind pressures of another kind, such as the main frame's, are still held to the square of the speed.
fn skipped(table: &PrintedTable, mut verdict: Verdict, why: &str) -> Verdict {
    let sources = (0..table.cells.len()).filter(|_| table.subject == Subject::Other && table.refusal.is_none());
    let out_of_line = speed_squared::out_of_line(table, sources.filter(|&it| table.cells[it].doubt.is_none()), true);
    let mut findings = Findings { table, verdict: &mut verdict, varying: &[] };
    out_of_line.iter().for_each(|cell| findings.add_out_of_line(cell));
    verdict.is_other = out_of_line.is_empty();
    let cells = table.cells.len() - out_of_line.len();
    verdict.skipped.push(Skipped { place: String::new(), cells, why: why.to_owned() });
    verdict
}

fn refused(mut verdict: Verdict, error: Error, unread: usize) -> Verdict {
    verdict.counts.unread = unread;
    Verdict { refusal: Some(error), ..verdict }
}
