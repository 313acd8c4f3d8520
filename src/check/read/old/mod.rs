//! A file of any format as grids of text.

mod broken;
mod columns;
mod counting;
mod extents;
mod html;
mod markdown;
mod pdf;
mod pdf_text;
mod pieces;

use super::Numbering;
use crate::check::words::Content;
use crate::error::Result;
use crate::sheet::{self, Row};

#[derive(Debug)]
pub struct Grid {
    pub numbering: Numbering,
    pub rows: Vec<Row>,
}

#[derive(Debug, Default)]
pub struct Document {
    pub grids: Vec<Grid>,
    pub textless_pages: Vec<usize>,
    /// A web page of one of windbook's own books, where a page without a table is no mistake.
    pub is_own_page: bool,
}

impl Grid {
    /// Where a row is, or one cell of it.
    pub fn place(&self, row: usize, column: Option<usize>) -> String {
        let line = self.rows[row].line;
        match (&self.numbering, column) {
            (Numbering::Lines, _) => format!("line {line}"),
            (Numbering::Pages, _) => format!("page {line}"),
            (Numbering::Rows, _) => format!("row {line}"),
            (Numbering::Sheet(name), None) => format!("sheet {name}, row {line}"),
            (Numbering::Sheet(name), Some(column)) => format!("sheet {name}, cell {}{line}", column_letters(column)),
        }
    }
}

fn column_letters(column: usize) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    if column < 26 { letter.to_string() } else { format!("{}{letter}", column_letters(column / 26 - 1)) }
}

/// Goes by the contents, and never by the file's name.
pub fn document(bytes: &[u8]) -> Result<Document> {
    if pdf::is_pdf(bytes) {
        return pdf::read(bytes.to_vec());
    }
    if sheet::is_workbook(bytes) {
        let grid = |sheet: sheet::Sheet| Grid { rows: sheet.rows().collect(), numbering: Numbering::Sheet(sheet.name) };
        return Ok(Document {
            grids: sheet::workbook(bytes)?.sheets.into_iter().map(grid).collect(),
            ..Document::default()
        });
    }
    let text = sheet::text(bytes).map_err(|error| {
        error.mend("Give text, CSV, Markdown, HTML, XLSX, ODS or PDF. Put a picture of a table through OCR first.")
    })?;
    if markdown::is_markdown(&text) {
        return Ok(Document::of(Numbering::Lines, markdown::rows(&text)?));
    }
    if html::is_html(&text) {
        return html::read(&text);
    }
    Ok(Document::of(Numbering::Lines, text_rows(&text)?))
}

/// A second reading, for text copied from a web page: it has a tab between cells,
/// and none for those that a merged cell covers.
pub fn recounted(bytes: &[u8]) -> Option<Document> {
    let text = sheet::text(bytes).ok().filter(|text| text.contains('\t'))?;
    let mut lines = pieces::of_text(text.lines()).ok()?;
    lines.iter_mut().for_each(|line| line.is_spaced = false);
    Some(Document::of(Numbering::Lines, columns::rows(lines, false).ok()?))
}

impl Document {
    fn of(numbering: Numbering, rows: Vec<Row>) -> Self {
        Self { grids: vec![Grid { numbering, rows }], ..Self::default() }
    }
}

/// Cells between separators or between spaces, whichever gives more figures.
fn text_rows(text: &str) -> Result<Vec<Row>> {
    const TRIAL_LINES: usize = 300;
    // Between tabs, a figure with a word beside it is one damaged cell, and no reason to cut at spaces.
    let has_tabs = text.contains('\t');
    let is_numeric = |text: &str| Content::of(text).is_numeric();
    let holds_figure = |cell: &&String| {
        is_numeric(cell) || (has_tabs && cell.split(' ').any(|word| Content::of(word).is_surely_a_value()))
    };
    let figures = |rows: &[Row]| {
        let tried = rows.iter().take_while(|row| row.line <= TRIAL_LINES).filter(|row| row.cells.len() > 1);
        tried.flat_map(|row| &row.cells).filter(holds_figure).count()
    };
    let spaced = |most: usize| columns::rows(pieces::of_text(text.lines().take(most))?, false);
    let delimited = sheet::delimited(text).map(|sheet| sheet.rows().collect::<Vec<_>>());
    let (by_spaces, by_separator) = (figures(&spaced(TRIAL_LINES)?), delimited.as_deref().map_or(0, figures));
    if by_spaces > by_separator { spaced(usize::MAX) } else { delimited }
}
