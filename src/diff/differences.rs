//! What a comparison finds. These are the fields of `diff --json`, in order.

use serde::Serialize;

#[derive(Default, Serialize)]
pub struct Differences {
    /// New numbers alone leave two books the same.
    pub same: bool,
    /// Raised ratings, then lowered ones, then the other cells.
    pub changes: Vec<CellChange>,
    /// Titles and conditions.
    pub conditions: Vec<Revision>,
    pub notes: Vec<Revision>,
    /// Rows, columns, heads and the marks on unchanged figures.
    pub layout: Vec<Revision>,
    pub added_tables: Vec<TableName>,
    pub lost_tables: Vec<TableName>,
    pub renumbered: Vec<Renumbering>,
    /// Every table of the new book, in order.
    #[serde(skip)]
    pub new_tables: Vec<TableName>,
    #[serde(skip)]
    pub book_title: String,
}

#[derive(Serialize)]
pub struct CellChange {
    /// Its number in the new book.
    pub table: String,
    pub row: String,
    pub column: String,
    /// `None` where the row had no such cell.
    pub was: Option<String>,
    pub now: Option<String>,
    pub rating: Option<RatingMove>,
    pub group: String,
    pub old_table: String,
    pub was_mark: String,
    pub now_mark: String,
    /// The row with its group and its unit.
    #[serde(skip)]
    pub row_name: String,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum RatingMove {
    Raised,
    Lowered,
}

/// A part of one table, other than a figure, that was changed, added or lost.
#[derive(Serialize)]
pub struct Revision {
    pub table: String,
    pub part: TablePart,
    pub was: Option<String>,
    pub now: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum TablePart {
    Title,
    Condition,
    Note,
    Row,
    Column,
    Mark,
}

#[derive(Clone, Serialize)]
pub struct TableName {
    pub table: String,
    pub title: String,
    /// The conditions that tell it from the other tables of its appendix.
    pub conditions: Vec<String>,
}

#[derive(Serialize)]
pub struct Renumbering {
    pub was: String,
    pub now: String,
}

impl TablePart {
    pub fn name(self) -> &'static str {
        match self {
            Self::Title => "Title",
            Self::Condition => "Condition",
            Self::Note => "Note",
            Self::Row => "Row",
            Self::Column => "Column",
            Self::Mark => "Mark",
        }
    }
}
