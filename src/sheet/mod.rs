//! Spreadsheets and delimited text, however they were saved, as rows of text.
//!
//! A workbook is read as its owner sees it: a unit in a cell's number format is part of the cell,
//! and hidden sheets are passed over.

mod dates;
mod delimited;
mod limits;
mod number_format;
mod ods;
mod rows;
mod workbook;
mod xls;

pub use dates::undated;
pub use delimited::delimited;
pub use limits::{Allowance, LARGEST_FILE_MB, contained};
pub use rows::{Sheet, SheetRow};
pub use workbook::{Workbook, is_workbook, workbook};

use crate::error::{Error, Result};
use crate::text::{decode, foreign_code_page, read_bytes};
use std::path::Path;

/// Reads a workbook or delimited text, by its contents and not its name; `-` is standard input.
pub fn read(path: &Path) -> Result<Workbook> {
    let bytes = read_bytes(path, LARGEST_FILE_MB)?;
    let book = if is_workbook(&bytes) { workbook(&bytes) } else { text_file(bytes) };
    book.map_err(|error| error.at(path.display()))
}

fn text_file(bytes: Vec<u8>) -> Result<Workbook> {
    let text = text(&bytes)?;
    let code_page = foreign_code_page(&bytes)?.map(|encoding| encoding.name());
    drop(bytes);
    Ok(Workbook { sheets: vec![delimited(&text)?], hidden: Vec::new(), code_page })
}

/// Decodes a text file, and refuses any other.
pub fn text(bytes: &[u8]) -> Result<String> {
    let mut text = decode(bytes);
    // Old programs end a file with Ctrl-Z, or pad it with zeros.
    text.truncate(text.trim_end_matches(['\0', '\u{1a}']).len());
    if text.contains('\0') || bytes.starts_with(b"%PDF") {
        return Err(Error::new("this is not text or a spreadsheet").advise("Save the table as CSV, XLSX or ODS."));
    }
    Ok(text)
}
