//! The first stage of `check`: a file becomes words with boxes, or a ready grid.
//!
//! This stage knows file formats, and what a person would see of each: it leaves out what is hidden, cropped or struck
//! out, and says what it could not read. It never knows what a word means or what a figure ought to be.

mod document;
mod html;
mod image;
mod markdown;
mod options;
mod pdf;
mod picture;
mod plain_text;
mod rect;
mod scan;

pub use document::{
    Certainty, FileContents, FilePart, Medium, Numbering, Omission, PlainText, ReadyGrid, Word, WordPage,
};
pub use options::{Options, PageRanges};
pub use picture::ScanPicture;
pub use rect::Rect;

use self::image::{Bytes, ImageKind, PageSource};
use crate::error::{Error, Result};
use crate::sheet::{self, LARGEST_FILE_MB, Sheet};
use crate::text::read_bytes;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

/// For a PDF, whose scanned pages take about a megabyte each. An image file is read a page at a time.
const LARGEST_PDF_MB: u64 = 500;

/// Goes by the contents, and never by the file's name. `-` is standard input.
pub fn file(path: &Path, options: &Options) -> Result<FileContents> {
    let name = if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() };
    let start = start_of(path);
    if let Some(format) = ImageKind::of(&start) {
        return scanned(PageSource::Image(format, Bytes::OnDisk(path.to_owned())), options)
            .map_err(|error| error.at(name));
    }
    let limit = if pdf::is_pdf(&start) { LARGEST_PDF_MB } else { LARGEST_FILE_MB };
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

fn contents(bytes: Vec<u8>, options: &Options) -> Result<FileContents> {
    if let Some(format) = ImageKind::of(&bytes) {
        return scanned(PageSource::Image(format, Bytes::Piped(bytes)), options);
    }
    if pdf::is_pdf(&bytes) {
        return pdf::read(bytes, options);
    }
    if options.pages.is_some() {
        return Err(Error::new("only a PDF or a scan has pages to pick").advise("Leave out --pages."));
    }
    if sheet::is_workbook(&bytes) {
        return workbook(&bytes);
    }
    let text = sheet::text(&bytes).map_err(|error| {
        error.advise("Give text, CSV, Markdown, HTML, XLSX, ODS, PDF, or a scan as PNG, JPEG or TIFF.")
    })?;
    if markdown::is_markdown(&text) {
        markdown::read(&text)
    } else if html::is_html(&text) {
        html::read(&text)
    } else {
        Ok(FileContents { parts: vec![FilePart::Text(PlainText { first_line: 1, text })], ..FileContents::default() })
    }
}

fn scanned(source: PageSource, options: &Options) -> Result<FileContents> {
    let numbers = options.page_numbers(source.page_count()?)?;
    // A file that is damaged or too large is told so, and not sent to install a program.
    let tesseract = scan::Tesseract::find().or_else(|missing| source.page(numbers[0]).and(Err(missing)))?;
    let mut document = FileContents::default();
    for page in scan::pages(&Arc::new(source), &numbers, &tesseract)? {
        match page {
            Ok(page) => document.parts.push(FilePart::Page(page)),
            Err(omission) => document.omissions.push(omission),
        }
    }
    if document.parts.is_empty() { Err(scan::nothing_read(&document.omissions)) } else { Ok(document) }
}

fn workbook(bytes: &[u8]) -> Result<FileContents> {
    let workbook = sheet::workbook(bytes)?;
    let grid = |sheet: &Sheet| {
        FilePart::Grid(ReadyGrid { numbering: Numbering::Sheet(sheet.name.clone()), rows: sheet.rows().collect() })
    };
    let hidden =
        |name| Omission { place: format!("sheet {name}"), why: "a hidden sheet".to_owned(), may_hide_figures: false };
    let (parts, omissions) = (workbook.sheets.iter().map(grid).collect(), workbook.hidden.iter().map(hidden).collect());
    Ok(FileContents { parts, omissions, is_own_page: false })
}
