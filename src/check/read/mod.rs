//! The first stage of `check`: a file becomes words with boxes, or a ready grid.
//!
//! This stage knows file formats, and what a person would see of each: it leaves out what is hidden, cropped or struck
//! out, and says what it could not read. It never knows what a word means or what a figure ought to be.
#![allow(dead_code, unused_imports)]

mod document;
mod html;
mod image;
mod markdown;
pub mod old;
mod options;
mod pdf;
mod picture;
mod plain_text;
mod rect;

pub use document::{Certainty, Document, Medium, Numbering, Omission, Page, Part, PlainText, ReadyGrid, Word};
pub use old::Grid;
pub use options::{Options, PageRanges};
pub use picture::{PageImage, Picture};
pub use rect::Rect;

use crate::error::{Error, Result};
use crate::sheet::{self, LARGEST_FILE_MB};
use crate::text::read_bytes;
use std::io::Read;
use std::path::Path;

/// Scanned pages take about a megabyte each, or far more if they are not compressed.
const LARGEST_SCAN_MB: u64 = 500;

/// Goes by the contents, and never by the file's name. `-` is standard input.
pub fn file(path: &Path, options: &Options) -> Result<Document> {
    let name = if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() };
    let start = start_of(path);
    let limit = if pdf::is_pdf(&start) { LARGEST_SCAN_MB } else { LARGEST_FILE_MB };
    contents(read_bytes(path, limit)?, options).map_err(|error| error.at(name))
}

/// Empty for a pipe, which can be read only once.
fn start_of(path: &Path) -> Vec<u8> {
    let mut start = Vec::new();
    if path != Path::new("-") && path.is_file() {
        // A failure is reported when the whole file is read.
        std::fs::File::open(path).and_then(|file| file.take(1024).read_to_end(&mut start)).ok();
    }
    start
}

fn contents(bytes: Vec<u8>, options: &Options) -> Result<Document> {
    if pdf::is_pdf(&bytes) {
        return pdf::read(bytes, options);
    }
    if options.pages.is_some() {
        return Err(Error::new("only a PDF or a scan has pages to pick").mend("Leave out --pages."));
    }
    if sheet::is_workbook(&bytes) {
        return workbook(&bytes);
    }
    let text = sheet::text(&bytes).map_err(|error| {
        error.mend("Give text, CSV, Markdown, HTML, XLSX, ODS, PDF, or a scan as PNG, JPEG or TIFF.")
    })?;
    if markdown::is_markdown(&text) {
        markdown::read(&text)
    } else if html::is_html(&text) {
        html::read(&text)
    } else {
        Ok(Document { parts: vec![Part::Text(PlainText { first_line: 1, text })], ..Document::default() })
    }
}

fn workbook(bytes: &[u8]) -> Result<Document> {
    let grid = |sheet: sheet::Sheet| {
        Part::Grid(ReadyGrid { rows: sheet.rows().collect(), numbering: Numbering::Sheet(sheet.name) })
    };
    Ok(Document { parts: sheet::workbook(bytes)?.sheets.into_iter().map(grid).collect(), ..Document::default() })
}
