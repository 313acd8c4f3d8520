//! Spreadsheets and delimited text, however they were saved, as rows of text.

mod dates;
mod delimited;
mod ods;
mod workbook;

pub use dates::undated;
pub use delimited::delimited;
pub use workbook::{is_workbook, workbook};

use crate::error::{Error, Result};
use crate::text::{decode, read_bytes};
use crate::units::grouped;
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;

pub const LARGEST_FILE_MB: u64 = 50;
/// In one file, with the empty cells that stand to the left of full ones.
pub const MOST_CELLS: usize = 5_000_000;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Sheet {
    /// A workbook's name for it; empty for a text file.
    pub name: String,
    /// Empty rows are left out.
    pub rows: Vec<Row>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Row {
    /// The line of the file or row of the sheet, from 1.
    pub line: usize,
    /// Trimmed, without the empty cells at the end. A merged cell's text is in every cell that it covers.
    pub cells: Vec<String>,
}

impl Row {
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

/// Reads a workbook or delimited text, by its contents and not its name; `-` is standard input.
pub fn read(path: &Path) -> Result<Vec<Sheet>> {
    let bytes = read_bytes(path, LARGEST_FILE_MB)?;
    let sheets = if is_workbook(&bytes) {
        workbook(&bytes)
    } else {
        text(&bytes).and_then(|text| delimited(&text)).map(|sheet| vec![sheet])
    };
    sheets.map_err(|error| error.at(path.display()))
}

/// Decodes a text file, and refuses any other.
pub fn text(bytes: &[u8]) -> Result<String> {
    let text = decode(bytes);
    // Old programs end a file with Ctrl-Z, or pad it with zeros.
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') || bytes.starts_with(b"%PDF") {
        return Err(Error::new("this is not text or a spreadsheet").mend("Save the table as CSV, XLSX or ODS."));
    }
    Ok(text.to_owned())
}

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
        .mend("Split it, or delete stray cells far from the table.")
}

/// Runs another crate's parser, which may panic on a damaged file. `None` if it did.
pub fn contained<T>(parse: impl FnOnce() -> T) -> Option<T> {
    panic::catch_unwind(AssertUnwindSafe(parse)).ok()
}
