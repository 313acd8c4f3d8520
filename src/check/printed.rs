//! A table as it was read: each figure with its conditions, its place and any doubt.
//!
//! This is all that the verdicts know of a file. It holds what the table says, and nothing that was calculated.

use super::facts::{Fact, FactKind, Facts};
use super::read::{Certainty, Rect};
use crate::error::Error;
use std::fmt;
use std::sync::Arc;

#[derive(Debug, Clone, Default)]
pub struct PrintedTable {
    /// "Table A-1", if it has a number.
    pub number: Option<String>,
    pub title: String,
    /// The other lines above it.
    pub lines: Vec<String>,
    /// Where its heads begin.
    pub place: Place,
    pub subject: Subject,
    /// In reading order.
    pub cells: Vec<PrintedCell>,
    pub blocks: Vec<PrintedBlock>,
    /// For a condition that its cells have as `Fact::Unclear`, a clause that says what is wrong with the words.
    pub unclear: Vec<(FactKind, String)>,
    /// Conditions of the whole table that its own words do not plainly give: they come from earlier text, from words
    /// that could mean something else, or are contradicted. If the figures all fit another value, it is asked about.
    pub loose: Vec<Fact>,
    /// What numbers without a name were taken for. If most cells then disagree, the table is refused.
    pub guessed: Option<FactKind>,
    /// Sentences for the report, such as a factor in the text that was not taken as a condition.
    pub notes: Vec<String>,
    /// How it was read, line by line, for `--explain`.
    pub reading: Vec<String>,
    /// Why none of it can be judged. Its cells still go into the cells file.
    pub refusal: Option<Error>,
}

/// What a table's title says that it holds.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum Subject {
    /// Wind pressures or ratings.
    Pressures,
    #[default]
    Unstated,
    /// It names something else, but may hold pressures as well.
    LikelyOther,
    Other,
    /// A worked example, which is judged only if all its conditions are at hand.
    Example,
}

/// Rows of figures under one set of heads, as text, for showing the table as it was printed.
/// All rows have the same columns, and a text that spans several is repeated in each.
#[derive(Debug, Clone, Default)]
pub struct PrintedBlock {
    /// The sub-headings just above it.
    pub labels: Vec<String>,
    pub heads: Vec<Vec<String>>,
    pub rows: Vec<Vec<String>>,
}

/// One figure. "+12.8 / -28.7" is two cells at one position.
#[derive(Debug, Clone, Default)]
pub struct PrintedCell {
    pub position: CellPosition,
    pub place: Place,
    /// Only for a cell that was read from an image.
    pub scan: Option<ScanBox>,
    pub certainty: Certainty,
    /// Of this figure alone.
    pub text: String,
    pub content: Content,
    /// What the notes, title, headings and the signs around it say of it. Flags are not in it.
    /// A pressure with no direction is unsigned, in a table that does not show which way it acts.
    pub facts: Facts,
    pub doubt: Option<Doubt>,
    /// Its speed or height breaks the sequence of the rows or columns.
    pub out_of_sequence: Option<FactKind>,
}

/// Indexes of `blocks[block].rows[row][column]`. A figure that stands in no block has `block` past the last.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CellPosition {
    pub block: usize,
    pub row: usize,
    pub column: usize,
}

/// Where a person finds a cell in the file. Numbers count from 1.
#[derive(Debug, Clone, Default, PartialEq)]
pub enum Place {
    #[default]
    Unknown,
    Line(usize),
    Page(usize),
    /// Of a table in a web page.
    Row(usize),
    Sheet {
        name: Arc<str>,
        row: usize,
        column: Option<usize>,
    },
    /// As a cells file gives it.
    Described(Arc<str>),
}

/// A cell's outline on its page's picture.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ScanBox {
    pub page: usize,
    pub bounds: Rect,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum Content {
    #[default]
    Empty,
    /// A dash, "n/a" or "NP", where the table gives no value on purpose.
    Withheld,
    Number(PrintedNumber),
    /// Nearly a figure, as scanning leaves them; a figure with more beside it; or a spreadsheet's error.
    Damaged,
    Words,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PrintedNumber {
    /// Signed as printed; for a rating, its psf.
    pub value: f64,
    /// Places as printed, and without the zeros at the end.
    pub decimals: u8,
    pub significant: u8,
    pub has_sign: bool,
    pub is_rating: bool,
}

/// Why a cell is not to be compared. Each holds a clause for the report.
#[derive(Debug, Clone, PartialEq)]
pub enum Doubt {
    /// It cannot be read or placed for sure, which fails the check.
    Unread(String),
    /// Words of its headings were not understood. It is unread unless the flag for this condition is given.
    UnreadWithout(FactKind, String),
    /// Its headings have words left over, or may be aligned another way. It can agree, but if it differs it is
    /// unread, unless the flag for this condition is given.
    IfItDiffers(Option<FactKind>, String),
    /// It is something else, such as a percentage, and is counted as not judged.
    NotAPressure(String),
}

impl Content {
    pub fn number(self) -> Option<PrintedNumber> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }
}

impl Place {
    /// The place of the whole row.
    pub fn row(&self) -> Self {
        match self {
            Self::Sheet { name, row, .. } => Self::Sheet { name: name.clone(), row: *row, column: None },
            other => other.clone(),
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown => Ok(()),
            Self::Described(place) => f.write_str(place),
            Self::Line(line) => write!(f, "line {line}"),
            Self::Page(page) => write!(f, "page {page}"),
            Self::Row(row) => write!(f, "row {row}"),
            Self::Sheet { name, row, column: None } => write!(f, "sheet {name}, row {row}"),
            Self::Sheet { name, row, column: Some(column) } => {
                write!(f, "sheet {name}, cell {}{row}", column_letters(*column))
            }
        }
    }
}

/// "A" for column 1, and "AA" for column 27.
fn column_letters(column: usize) -> String {
    let index = column.saturating_sub(1);
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.to_string() } else { format!("{}{letter}", column_letters(index / 26)) }
}
