//! A quick measure of how well a table fits, for choosing among the ways in which a page can be read.

use super::compared::ComparedCell;
use super::expected::expected;
use super::fit::candidates;
use super::inference::readings;
use super::sorting::sort;
use super::variation::{best, varied};
use crate::check::facts::{FactKind, Facts};
use crate::check::flags::TableFlags;
use crate::check::printed::PrintedTable;

/// Habits and chart readings move a figure by less than this; a cell under the wrong heading is seldom so near.
const PLAUSIBLE: f64 = 0.03;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Score {
    pub agreeing: usize,
    pub disagreeing: usize,
    /// Unread, not judged, or lacking a condition.
    pub uncompared: usize,
}

impl Score {
    /// Whether most of its cells agree, and the other has over twice as many that do not.
    /// One misprint more or less never decides.
    pub fn is_clearly_better_than(self, other: Self) -> bool {
        let gain = self.agreeing.saturating_sub(other.agreeing);
        self.agreeing > self.disagreeing && gain > 1 && gain > self.disagreeing.min(other.disagreeing)
    }

    pub fn plus(self, other: Self) -> Self {
        Self {
            agreeing: self.agreeing + other.agreeing,
            disagreeing: self.disagreeing + other.disagreeing,
            uncompared: self.uncompared + other.uncompared,
        }
    }
}

/// Looks for no habit and no cause.
pub fn score(table: &PrintedTable, flags: &Facts) -> Score {
    let sorted = sort(table, &TableFlags::new(&table.cells, flags));
    let cells: Vec<&ComparedCell> = sorted.compared.iter().collect();
    let mut score = Score::default();
    if !cells.is_empty() && sorted.lacking.iter().all(|&kind| kind == FactKind::Speed) {
        let (readings, trial) = candidates(&cells, &[], readings(&cells));
        let reading = best(&trial, readings).unwrap_or_default();
        for cell in cells {
            let Ok(value) = expected(&varied(&cell.case, &reading)) else { continue };
            let is_plausible = !cell.is_rating() && cell.shortfall(value.psf).abs() <= PLAUSIBLE;
            match is_plausible || cell.grade(&value, cell.case.rounding).agrees() {
                true => score.agreeing += 1,
                false => score.disagreeing += 1,
            }
        }
    }
    Score { uncompared: table.cells.len() - score.agreeing - score.disagreeing, ..score }
}
