//! What checking one table found.

use super::flags::TableFlags;
use crate::calc::rating::Rating;
use crate::error::Error;
use serde::Serialize;

#[derive(Debug, Default)]
pub struct Verdict {
    pub counts: Counts,
    pub mismatches: Vec<Mismatch>,
    pub unread: Vec<Unread>,
    pub skipped: Vec<Skipped>,
    pub notes: Vec<VerdictNote>,
    /// Every cell that is not exact.
    pub marks: Vec<CellMark>,
    /// Those that all its cells share, as they were taken.
    pub conditions: String,
    /// Whether it is some other kind of table.
    pub is_other: bool,
    /// Why it cannot pass, whatever its cells.
    pub refusal: Option<Error>,
    /// Whether it is refused for want of a zone or a slope alone. Beside other tables, its cells are merely unread.
    pub lacks_detail: bool,
    pub flags: TableFlags,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Counts {
    pub exact: usize,
    pub near: usize,
    pub differing: usize,
    pub unread: usize,
    pub unjudged: usize,
}

impl Counts {
    pub fn checked(&self) -> usize {
        self.exact + self.near + self.differing
    }

    pub fn plus(self, other: Self) -> Self {
        Self {
            exact: self.exact + other.exact,
            near: self.near + other.near,
            differing: self.differing + other.differing,
            unread: self.unread + other.unread,
            unjudged: self.unjudged + other.unjudged,
        }
    }
}

/// One wrong cell, or many that are wrong for one reason; the figures are then those of the worst.
#[derive(Debug, Clone)]
pub struct Mismatch {
    /// Its index among the cells of the printed table.
    pub cell: usize,
    pub printed: f64,
    pub expected: f64,
    pub printed_text: String,
    pub expected_text: String,
    pub unit: &'static str,
    pub place: String,
    /// Where the worst of many stands.
    pub worst: Option<String>,
    pub cause: String,
    pub cells: usize,
    pub side: ErrorSide,
    /// The share of the right value that is missing; negative if the cell is too high.
    pub shortfall: f64,
    /// The rating that the printed pressure gives, and the right one.
    pub rating: Option<(Rating, Rating)>,
    pub ratings_lowered: usize,
}

impl Mismatch {
    /// The place of an error that runs through nearly all cells.
    pub const WHOLE_TABLE: &str = "the whole table";
}

/// The side of the right value on which a wrong cell lies.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ErrorSide {
    Low,
    High,
    /// Too low under the conditions that were inferred, but not under others that fit about as well.
    Unsettled,
}

#[derive(Debug, Clone)]
pub struct Unread {
    pub cell: usize,
    pub place: String,
    pub text: String,
    pub why: String,
}

#[derive(Debug, Clone)]
pub struct Skipped {
    pub place: String,
    pub cells: usize,
    pub why: String,
}

#[derive(Debug, Clone)]
pub struct VerdictNote {
    pub text: String,
    /// For a habit, in how many cells it leads to a lower rating.
    pub ratings_lowered: Option<usize>,
}

impl VerdictNote {
    pub fn plain(text: String) -> Self {
        Self { text, ratings_lowered: None }
    }
}

#[derive(Debug, Clone)]
pub struct CellMark {
    pub cell: usize,
    pub state: CellState,
    pub right: String,
    pub why: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum CellState {
    Low,
    High,
    Wrong,
    Near,
    Unread,
    Unjudged,
}

impl From<ErrorSide> for CellState {
    fn from(side: ErrorSide) -> Self {
        match side {
            ErrorSide::Low => Self::Low,
            ErrorSide::High => Self::High,
            ErrorSide::Unsettled => Self::Wrong,
        }
    }
}

impl CellState {
    pub fn fails(self) -> bool {
        !matches!(self, Self::Near | Self::Unjudged)
    }
}
