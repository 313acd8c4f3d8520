//! What keeps a huge or damaged file from taking the program down.

use crate::error::{Error, Result};
use crate::units::grouped;
use std::panic::{self, AssertUnwindSafe};

pub const LARGEST_FILE_MB: u64 = 50;
/// In one file, with the empty cells that stand to the left of full ones.
pub const MOST_CELLS: usize = 5_000_000;

/// What is left of a file's allowance of cells and of text, which merged cells multiply.
pub struct Allowance {
    cells: usize,
    bytes: usize,
}

impl Default for Allowance {
    fn default() -> Self {
        Self { cells: MOST_CELLS, bytes: (2 * LARGEST_FILE_MB as usize) << 20 }
    }
}

impl Allowance {
    /// Takes `count` cells that each hold `text`.
    pub fn take(&mut self, count: usize, text: &str) -> Result<()> {
        self.cells = self.cells.checked_sub(count).ok_or_else(too_many_cells)?;
        self.bytes = self.bytes.checked_sub(count.saturating_mul(text.len())).ok_or_else(too_many_cells)?;
        Ok(())
    }
}

pub fn too_many_cells() -> Error {
    Error::new(format!("the file holds more than the limit of {} cells", grouped(MOST_CELLS as f64, 0)))
        .advise("Split it, or delete stray cells far from the table.")
}

/// Runs another crate's parser, which may panic on a damaged file. `None` if it did.
pub fn contained<T>(parse: impl FnOnce() -> T) -> Option<T> {
    panic::catch_unwind(AssertUnwindSafe(parse)).ok()
}

pub fn damaged<Cause>(_: Cause) -> Error {
    Error::new("the file is damaged, or is not an XLSX, ODS or XLS workbook")
        .advise("Open it in a spreadsheet and save it again, or save it as CSV.")
}
