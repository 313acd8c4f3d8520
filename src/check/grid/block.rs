//! What the grid stage gives.

use crate::check::printed::{Place, ScanBox};
use crate::check::read::Certainty;

#[derive(Debug)]
pub enum GridSection {
    /// A line that is in no table. A name and its value are cells of one row.
    Text(GridRow),
    Block(GridBlock),
    NewPage,
    NewSheet(String),
}

/// Rows of figures under one set of heads. Its rows all have the same columns.
#[derive(Debug, Default)]
pub struct GridBlock {
    /// Lines among the heads that stand over no column, such as "Exposure B" above the first row.
    pub labels: Vec<GridRow>,
    pub heads: Vec<GridRow>,
    pub body: Vec<GridRow>,
    pub columns_from: ColumnsFrom,
}

/// How the cells of a block came to stand in their columns.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum ColumnsFrom {
    /// The file gave them, so the next block's columns are the same ones.
    #[default]
    File,
    Positions,
    Counting,
    /// Each row is a phrase such as "Corners: 57 psf".
    Phrases,
}

#[derive(Debug, Clone, Default)]
pub struct GridRow {
    pub place: Place,
    pub cells: Vec<Piece>,
}

/// The text of one cell, and where it stands across its line.
#[derive(Debug, Clone, Default)]
pub struct Piece {
    pub text: String,
    pub left: f64,
    pub right: f64,
    pub certainty: Certainty,
    pub scan: Option<ScanBox>,
    /// Those of its words whose reading is doubtful.
    pub doubtful_words: Vec<String>,
}

impl GridBlock {
    pub fn width(&self) -> usize {
        self.heads.iter().chain(&self.body).map(|row| row.cells.len()).max().unwrap_or(0)
    }
}

impl GridRow {
    /// Empty beyond the end of the row.
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    /// Its texts, with a merged cell's once.
    pub fn texts(&self) -> Vec<&str> {
        let mut texts: Vec<&str> = self.cells.iter().map(|cell| cell.text.as_str()).collect();
        texts.dedup();
        texts.retain(|text| !text.is_empty());
        texts
    }
}

impl Piece {
    pub fn joined<'a>(pieces: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut pieces = pieces.into_iter().filter(|piece| !piece.text.is_empty());
        let mut whole = pieces.next().cloned().unwrap_or_default();
        for piece in pieces {
            whole.text.extend([" ", &piece.text]);
            (whole.left, whole.right) = (whole.left.min(piece.left), whole.right.max(piece.right));
            whole.certainty = whole.certainty.weaker(piece.certainty);
            whole.doubtful_words.extend(piece.doubtful_words.iter().cloned());
            if let (Some(scan), Some(other)) = (&mut whole.scan, piece.scan) {
                scan.bounds = scan.bounds.union(other.bounds);
            }
        }
        whole
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && self.right > other.left
    }

    pub fn middle(&self) -> f64 {
        self.left.midpoint(self.right)
    }
}
