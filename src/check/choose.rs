//! Choosing among the ways in which a file can be cut into cells, and its labels aligned.
//!
//! The likeliest way stands unless another clearly fits better, which one misprint more or less never decides.
//! No way gives a heading another meaning, so a fit cannot overrule what a heading says.

use super::cells;
use super::facts::{FactKind, Facts};
use super::grid::{self, Cutting};
use super::headings::{self, Alignment};
use super::printed::{Doubt, PrintedCell, PrintedTable};
use super::read::FileContents;
use super::verdicts::{self, Score};
use crate::error::Result;
use rayon::prelude::*;

/// A file is cut in other ways too unless this many cells agree for each that does not.
const PLAINLY_RIGHT: usize = 10;
/// A file of more cells than this is a book, whose fit is judged from a sample of this many tables.
const MOST_CELLS_SCORED: usize = 5000;
const SAMPLED_TABLES: usize = 8;

pub fn tables(document: &FileContents, flags: &Facts) -> Result<Vec<PrintedTable>> {
    let mut best = aligned(document, Cutting::Likeliest, flags);
    let others: &[Cutting] = match &best {
        Ok(tables) if !is_plainly_right(tables, flags) => &Cutting::OTHERS,
        Ok(tables) if is_book(tables) => return best,
        // A large table that is right could hide a small one beside it.
        Ok(_) => &[Cutting::Panels],
        Err(_) => &Cutting::OTHERS,
    };
    let mut best_score = best.as_ref().map_or(Score::default(), |tables| score(tables.par_iter(), flags));
    for &cutting in others.iter().filter(|&&cutting| grid::allows(document, cutting)) {
        let Ok(other) = aligned(document, cutting, flags) else { continue };
        let other_score = score(other.par_iter(), flags);
        // Sentences are read only where nothing else gives a pressure, and then whether or not they agree.
        let is_only_reading = || best.as_ref().is_ok_and(|tables| !has_zones(tables)) && has_zones(&other);
        let is_taken = match cutting {
            Cutting::Sentences => {
                is_only_reading() || (best_score.agreeing <= 1 && other_score.is_clearly_better_than(best_score))
            }
            Cutting::Panels if best.as_ref().is_ok_and(|tables| is_untangled(tables, &other)) => {
                !best_score.is_clearly_better_than(other_score)
            }
            _ => other_score.is_clearly_better_than(best_score),
        };
        if is_taken {
            (best, best_score) = (Ok(other), other_score);
        }
    }
    best
}

fn is_book(tables: &[PrintedTable]) -> bool {
    tables.iter().map(|table| table.cells.len()).sum::<usize>() > MOST_CELLS_SCORED
}

fn is_plainly_right(tables: &[PrintedTable], flags: &Facts) -> bool {
    let is_book = is_book(tables);
    let step = if is_book { tables.len().div_ceil(SAMPLED_TABLES) } else { 1 };
    let score = score(tables.par_iter().step_by(step), flags);
    score.agreeing > PLAINLY_RIGHT * (score.disagreeing + if is_book { 0 } else { score.uncompared })
}

fn score<'a>(tables: impl ParallelIterator<Item = &'a PrintedTable>, flags: &Facts) -> Score {
    tables.map(|table| verdicts::score(table, flags)).reduce(Score::default, Score::plus)
}

/// Whether parting a page at its gutters gives more tables, or keeps the notes beside a table out of its headings.
/// Either counts even if no more cells agree.
fn is_untangled(whole: &[PrintedTable], parted: &[PrintedTable]) -> bool {
    let zoned = |tables: &[PrintedTable]| tables.chunks(1).filter(|table| has_zones(table)).count();
    let sure = |tables: &[PrintedTable]| {
        let cells = tables.iter().flat_map(|table| &table.cells);
        cells.filter(|cell| cell.doubt.is_none() && cell.facts.has(FactKind::Zone)).count()
    };
    zoned(parted) > zoned(whole) || (zoned(parted) == zoned(whole) && sure(parted) > sure(whole))
}

/// One figure in a sentence is an example, and no table.
fn has_zones(tables: &[PrintedTable]) -> bool {
    let is_pressure =
        |cell: &&PrintedCell| cell.content.number().is_some() && !matches!(cell.doubt, Some(Doubt::NotAPressure(_)));
    tables
        .iter()
        .flat_map(|table| &table.cells)
        .filter(is_pressure)
        .filter(|cell| cell.facts.has(FactKind::Zone))
        .nth(1)
        .is_some()
}

/// The tables of one cutting, each with the alignment of its labels that fits.
fn aligned(document: &FileContents, cutting: Cutting, flags: &Facts) -> Result<Vec<PrintedTable>> {
    let sections = grid::sections(document, cutting)?;
    let headed = headings::tables(&sections, Alignment::Likeliest);
    let in_doubt: Vec<usize> =
        (0..headed.len()).filter(|&at| headed[at].blocks.iter().any(|it| it.may_align_otherwise)).collect();
    let mut tables: Vec<PrintedTable> = headed.into_par_iter().map(cells::table).collect();
    let mut rivals: Vec<Vec<PrintedTable>> = vec![Vec::new(); tables.len()];
    for alignment in Alignment::OTHERS.into_iter().filter(|_| !in_doubt.is_empty()) {
        let headed = headings::tables(&sections, alignment);
        for (at, other) in headed.into_iter().enumerate().filter(|(at, _)| in_doubt.contains(at)) {
            rivals[at].extend(Some(cells::table(other)).filter(|other| other.cells.len() == tables[at].cells.len()));
        }
    }
    tables.par_iter_mut().zip(rivals).for_each(|(table, rivals)| settle(table, rivals, flags));
    Ok(tables)
}

/// Takes the reading that clearly fits best. A cell that another as good would place otherwise cannot be called wrong.
fn settle(table: &mut PrintedTable, mut rivals: Vec<PrintedTable>, flags: &Facts) {
    let differs = |a: &PrintedTable, b: &PrintedTable| a.cells.iter().zip(&b.cells).any(|(a, b)| a.facts != b.facts);
    rivals.retain(|rival| differs(table, rival));
    let Some(mut own) = rivals.first().map(|_| verdicts::score(table, flags)) else { return };
    let mut scores: Vec<Score> = rivals.iter().map(|rival| verdicts::score(rival, flags)).collect();
    for (rival, score) in rivals.iter_mut().zip(&mut scores) {
        if score.is_clearly_better_than(own) {
            std::mem::swap(table, rival);
            std::mem::swap(&mut own, score);
        }
    }
    table
        .reading
        .push("Labels: they could span other rows or columns, and the spans that fit best were taken".to_owned());
    for (rival, _) in rivals.iter().zip(scores).filter(|(_, score)| !own.is_clearly_better_than(*score)) {
        for (cell, _) in table.cells.iter_mut().zip(&rival.cells).filter(|(cell, other)| cell.facts != other.facts) {
            cell.doubt.get_or_insert_with(|| {
                Doubt::IfItDiffers(None, "it is not clear which label it stands under".to_owned())
            });
        }
    }
}
