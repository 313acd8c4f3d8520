//! A table, in the named parts of a printed one.
//!
//! Its words are windbook's own and are kept plain; `Text::math` gives any of them as spans.

use super::cell::Cell;
use super::note::Note;
use serde::Serialize;
use std::sync::Arc;

#[derive(Debug, Clone, Default)]
pub struct Table {
    /// Unique in the book, and fit for a file name. The book sets it, with `number`.
    pub id: String,
    /// "A-12", or "3" in the front matter.
    pub number: String,
    pub title: String,
    /// The run of tables that this one belongs to, such as an enclosure class.
    pub series: String,
    /// What tells it from the others in its series, such as "160 mph"; a thumb finds it at the corner.
    pub thumb: String,
    /// The remaining assumptions, so that the page can be torn out.
    pub conditions: Vec<String>,
    pub groups: Vec<RowGroup>,
    pub notes: Arc<[Note]>,
}

/// Rows under their own heads.
#[derive(Debug, Clone, Default)]
pub struct RowGroup {
    /// A line above the heads, or nothing.
    pub label: String,
    pub stub_head: String,
    /// What sets its rows apart from those above, such as "over 60 ft", or nothing.
    pub range: String,
    pub spanners: Arc<[Spanner]>,
    pub rows: Vec<Row>,
}

/// A heading over several columns; without text, the columns stand alone.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
pub struct Spanner {
    pub text: String,
    pub heads: Vec<String>,
}

#[derive(Debug, Clone, Default)]
pub struct Row {
    pub stub: String,
    /// One for each head, through all the spanners.
    pub cells: Vec<Cell>,
}

impl Spanner {
    pub fn new(text: impl Into<String>, heads: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { text: text.into(), heads: heads.into_iter().map(Into::into).collect() }
    }
}

impl Row {
    pub fn new(stub: impl Into<String>, cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { stub: stub.into(), cells: cells.into_iter().collect() }
    }
}

impl Table {
    pub fn new(title: impl Into<String>, conditions: Vec<String>, groups: Vec<RowGroup>) -> Self {
        Self { title: title.into(), conditions, groups, ..Self::default() }
    }

    /// A table with one set of heads.
    pub fn simple(
        title: impl Into<String>,
        stub_head: impl Into<String>,
        spanners: Vec<Spanner>,
        rows: Vec<Row>,
    ) -> Self {
        let groups =
            vec![RowGroup { stub_head: stub_head.into(), spanners: spanners.into(), rows, ..RowGroup::default() }];
        Self::new(title, Vec::new(), groups)
    }

    /// Sets notes that are all on the whole table.
    pub fn with_remarks(self, remarks: impl IntoIterator<Item = impl Into<Note>>) -> Self {
        self.with_notes(remarks.into_iter().map(Into::into))
    }

    /// Sets the notes: those whose mark is on some cell, then the general ones.
    pub fn with_notes(mut self, notes: impl IntoIterator<Item = Note>) -> Self {
        let is_used = |note: &Note| note.mark.is_empty() || self.cells().any(|cell| cell.mark() == note.mark);
        let mut notes: Vec<Note> = notes.into_iter().filter(is_used).collect();
        notes.sort_by_key(|note| note.mark.is_empty());
        self.notes = notes.into();
        self
    }

    /// After those that it has.
    pub fn add_notes(&mut self, more: impl IntoIterator<Item = Note>) {
        let mut more = more.into_iter().peekable();
        if more.peek().is_some() {
            self.notes = self.notes.iter().cloned().chain(more).collect();
        }
    }

    /// A copy that takes less memory, which adds up in a long book. It has none of the spare room that lists and
    /// texts gain as they grow, and it shares the notes and heads that are the same in `neighbor`.
    pub fn compacted(&self, neighbor: &Self) -> Self {
        fn share<T: PartialEq>(own: &mut Arc<[T]>, other: &Arc<[T]>) {
            if own == other {
                own.clone_from(other);
            }
        }
        let mut copy = self.clone();
        share(&mut copy.notes, &neighbor.notes);
        for (group, other) in copy.groups.iter_mut().zip(&neighbor.groups) {
            share(&mut group.spanners, &other.spanners);
        }
        copy
    }

    pub fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.groups.iter().flat_map(|group| &group.rows).flat_map(|row| &row.cells)
    }
}
