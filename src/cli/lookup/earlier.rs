//! The columns that an answer adds to a list, so that they are known when that list is answered again.

use crate::sheet::SheetRow;

/// The first of the added columns.
pub const PROBLEM: &str = "Answer: Problem";
pub const NOTES: &str = "Answer: Notes";
pub const WARNING: &str = "Answer: Warning";

/// The user's own columns, of `width` in all. Those of an earlier answer are left out, or they would go stale.
pub fn own_columns(headings: &SheetRow, width: usize) -> impl Iterator<Item = usize> {
    let place = |name| headings.cells.iter().position(|heading| heading == name);
    let is_added = |index: &usize| headings.cell(*index).contains(": ");
    let last = match (place(NOTES), place(WARNING)) {
        // In a brief answer the ratings follow the warning.
        (None, Some(warning)) => (warning..width).take_while(is_added).last(),
        (notes, warning) => notes.max(warning),
    };
    let earlier = place(PROBLEM).zip(last).map(|(first, last)| first..=last);
    (0..width).filter(move |index| !(earlier.as_ref().is_some_and(|span| span.contains(index)) && is_added(index)))
}
