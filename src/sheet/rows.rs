//! A sheet and its rows.

use super::limits::{Allowance, MOST_CELLS};
use crate::error::Result;
use std::ops::Range;

/// A row and a column, from 0.
pub type Position = (u32, u32);

/// The cells share one string, which keeps a long list small in memory.
#[derive(Debug, Clone, Default)]
pub struct Sheet {
    /// A workbook's name for it; empty for a text file.
    pub name: String,
    /// Whether a comma in a number is a decimal mark, as it is where semicolons separate the cells.
    pub has_decimal_commas: bool,
    text: String,
    /// Each cell that is not empty, in reading order, with its part of `text`.
    cells: Vec<(Position, Range<u32>)>,
}

impl Sheet {
    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    /// Empty rows are left out.
    pub fn rows(&self) -> impl Iterator<Item = SheetRow> {
        self.cells.chunk_by(|(a, _), (b, _)| a.0 == b.0).map(|full| {
            let ((row, last_column), _) = full[full.len() - 1];
            let mut cells = vec![String::new(); last_column as usize + 1];
            for ((_, column), span) in full {
                cells[*column as usize] = self.text_at(span).to_owned();
            }
            SheetRow { line: row as usize + 1, cells }
        })
    }

    /// The cells of one column that are not empty, below the line `after`.
    pub fn column(&self, index: usize, after: usize) -> impl Iterator<Item = &str> {
        let is_wanted = move |(row, column): Position| column as usize == index && row as usize >= after;
        self.cells.iter().filter(move |(position, _)| is_wanted(*position)).map(|(_, span)| self.text_at(span))
    }

    fn text_at(&self, span: &Range<u32>) -> &str {
        &self.text[span.start as usize..span.end as usize]
    }
}

/// Takes cells in any order. Of two in one place, the later counts.
pub struct SheetBuilder<'a> {
    sheet: Sheet,
    allowance: &'a mut Allowance,
}

impl<'a> SheetBuilder<'a> {
    pub fn new(name: &str, allowance: &'a mut Allowance) -> Self {
        Self { sheet: Sheet { name: name.to_owned(), ..Sheet::default() }, allowance }
    }

    /// Makes room at once. A vector that doubles its way to a long list's size takes twice the memory.
    pub fn reserve(&mut self, cells: usize, bytes: usize) {
        self.sheet.cells.reserve_exact(cells.min(MOST_CELLS));
        self.sheet.text.reserve_exact(bytes);
    }

    pub fn put(&mut self, position: Position, text: &str) -> Result<()> {
        if text.is_empty() {
            return Ok(());
        }
        let before = self.sheet.cells.last().map(|(last, _)| *last).filter(|last| last.0 == position.0);
        let skipped = position.1.saturating_sub(before.map_or(0, |last| last.1.saturating_add(1)));
        self.allowance.take(skipped as usize, "")?;
        self.allowance.take(1, text)?;
        let start = self.sheet.text.len() as u32;
        self.sheet.text.push_str(text);
        self.sheet.cells.push((position, start..self.sheet.text.len() as u32));
        Ok(())
    }

    /// `merged` holds the first and last cell of each merged range. Its text goes into every cell that it covers.
    pub fn finish(mut self, merged: impl IntoIterator<Item = (Position, Position)>) -> Result<Sheet> {
        self.sort();
        let sorted = self.sheet.cells.len();
        for (start, end) in merged.into_iter().filter(|(start, end)| start.1 <= end.1) {
            let cells = &self.sheet.cells[..sorted];
            let Ok(first) = cells.binary_search_by_key(&start, |(position, _)| *position) else { continue };
            let text = self.sheet.text_at(&cells[first].1).to_owned();
            for position in (start.0..=end.0).flat_map(|row| (start.1..=end.1).map(move |column| (row, column))) {
                self.put(position, &text)?;
            }
        }
        self.sort();
        Ok(self.sheet)
    }

    fn sort(&mut self) {
        self.sheet.cells.sort_unstable_by_key(|(position, span)| (*position, std::cmp::Reverse(span.start)));
        self.sheet.cells.dedup_by_key(|(position, _)| *position);
    }
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct SheetRow {
    /// The line of the file or row of the sheet, from 1.
    pub line: usize,
    /// Trimmed, without the empty cells at the end. A merged cell's text is in every cell that it covers.
    pub cells: Vec<String>,
}

impl SheetRow {
    /// `None` for an empty row.
    pub fn new(line: usize, mut cells: Vec<String>) -> Option<Self> {
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty())? + 1);
        Some(Self { line, cells })
    }

    /// Empty beyond the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}
