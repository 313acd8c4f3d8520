//! What the headings stage gives.

use crate::check::facts::{Fact, FactKind, Facts};
use crate::check::grid::{GridBlock, GridRow};
use crate::check::printed::{Doubt, Subject};
use crate::check::read::Certainty;
use crate::check::vocabulary::Statement;

#[derive(Debug, Default)]
pub struct HeadedTable<'a> {
    /// "Table A-1", if it has a number.
    pub number: Option<String>,
    pub title: String,
    /// The other lines above it.
    pub lines: Vec<String>,
    pub subject: Subject,
    /// What holds for every cell where no heading says otherwise.
    pub conditions: Facts,
    /// The weakest reading among the numbers that give those conditions.
    pub certainty: Certainty,
    /// In a table of two editions, the line that gives each its own conditions.
    pub by_edition: Vec<Statement>,
    /// Why a condition is `Fact::Unclear`.
    pub unclear: Vec<(FactKind, String)>,
    /// Those of the conditions that its own words do not plainly give.
    pub loose: Vec<Fact>,
    /// Sentences for the report, about words that were not taken as conditions.
    pub notes: Vec<String>,
    pub blocks: Vec<HeadedBlock<'a>>,
    /// Lines beside it that hold pressures in no cells, with how many.
    pub strays: Vec<(&'a GridRow, usize)>,
    /// How it was read, in lines for `--explain`.
    pub reading: Vec<String>,
}

#[derive(Debug)]
pub struct HeadedBlock<'a> {
    pub grid: &'a GridBlock,
    /// The sub-headings that it stands under, and what they say.
    pub labels: Vec<String>,
    pub subheading: Heading,
    pub rows: Vec<Heading>,
    /// Those of figures only.
    pub columns: Vec<Heading>,
    /// Columns of stubs among the figures, with what each says of the rows from there on.
    pub later_stubs: Vec<(usize, Vec<Heading>)>,
    /// The rows of heads, with those that it takes from the block before, and each spanner in all its columns.
    pub shown_heads: Vec<Vec<String>>,
    /// What numbers without a name were taken for.
    pub guessed: Option<FactKind>,
    /// Whether some label could span other rows or columns than it was given.
    pub may_align_otherwise: bool,
}

/// All that heads one row or one column of figures.
#[derive(Debug, Clone, Default)]
pub struct Heading {
    /// Of the row in the block's body, or of the column.
    pub index: usize,
    pub said: Statement,
    /// As printed, the outermost first.
    pub texts: Vec<String>,
    /// Whether it names something else than a pressure, such as a coefficient.
    pub is_other: bool,
    pub doubt: Option<Doubt>,
    /// The weakest reading among its numbers.
    pub certainty: Certainty,
    /// Its speed or height breaks the sequence.
    pub out_of_sequence: Option<FactKind>,
}

impl Heading {
    /// The text nearest the figures.
    pub fn innermost(&self) -> &str {
        self.texts.last().map_or("", String::as_str)
    }
}
