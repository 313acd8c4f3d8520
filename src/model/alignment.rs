//! How a row group's columns are set: flush left or right, and under those of the group above.

use super::cell::Cell;
use super::table::{RowGroup, Spanner};

impl RowGroup {
    /// "Eave ht. (ft), over 60 ft": for a format in which a later group's heads could be overlooked.
    pub fn full_stub_head(&self) -> String {
        if self.range.is_empty() { self.stub_head.clone() } else { format!("{}, {}", self.stub_head, self.range) }
    }

    /// For each column, whether it has no figure in it, and so is set flush left.
    pub fn word_columns(&self) -> Vec<bool> {
        let count = self.spanners.iter().map(|spanner| spanner.heads.len()).sum();
        let has_words =
            |place| self.rows.iter().all(|row| row.cells.get(place).is_none_or(|cell: &Cell| cell.value().is_none()));
        (0..count).map(has_words).collect()
    }

    pub fn has_word_stubs(&self) -> bool {
        self.rows.iter().any(|row| row.stub.contains(char::is_alphabetic))
    }

    /// Whether it has the spanners of `first`, with no more columns under any of them.
    pub fn fits_under(&self, first: &Self) -> bool {
        let fits =
            |(own, widest): (&Spanner, &Spanner)| own.text == widest.text && own.heads.len() <= widest.heads.len();
        self.stub_head == first.stub_head
            && self.spanners.len() == first.spanners.len()
            && self.spanners.iter().zip(first.spanners.iter()).all(fits)
    }
}

/// For each spanner of each group, how many empty columns must come first to keep it in line with the groups
/// above. A spanner with fewer columns keeps to the right, as the monograph's three zones do under its four.
pub fn blank_columns(groups: &[RowGroup]) -> Vec<Vec<usize>> {
    let mut first: Option<&RowGroup> = None;
    let blanks = |group| {
        let widest = first.filter(|first| RowGroup::fits_under(group, first)).unwrap_or(group);
        first = Some(widest);
        widest
            .spanners
            .iter()
            .zip(group.spanners.iter())
            .map(|(widest, own)| widest.heads.len() - own.heads.len())
            .collect()
    };
    groups.iter().map(blanks).collect()
}
