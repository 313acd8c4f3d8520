//! Reads back a table that the built-in CSV template wrote, in this release or an earlier one.
//!
//! Empty lines part the file into blocks. The first has the title, the book's title and the conditions.
//! Each row group follows, as a label, a line of spanners, a line of heads and its rows, of which the
//! first two may be missing. The last block has the notes.

use super::snapshot::{CellSnapshot, ColumnName, RowSnapshot, TableSnapshot, subject_of, without_guard};
use crate::error::{Error, Result};
use crate::sheet;
use std::path::Path;
use std::sync::Arc;

/// The head of the last column, which lists the marks of a row as "* Exposure B Cor.; † Exposure C Per.".
const MARKS_HEAD: &str = "Notes";

struct CsvRecord {
    number: usize,
    /// Without the empty ones at the end.
    fields: Vec<String>,
}

/// The title of the book, and the table.
pub fn read(path: &Path) -> Result<(String, TableSnapshot)> {
    let workbook = sheet::read(path)?;
    let rows = workbook.sheets.iter().flat_map(|sheet| sheet.rows());
    let lines: Vec<CsvRecord> = rows
        .map(|row| CsvRecord {
            number: row.line,
            fields: row.cells.iter().map(|cell| without_guard(cell).into()).collect(),
        })
        .collect();
    parse(&lines, &path.file_stem().unwrap_or_default().to_string_lossy()).map_err(|line| {
        Error::new("this is not a table as windbook's own CSV template writes it")
            .advise("Compare the book files instead, or build the folder again with that template.")
            .at(format!("{}:{line}", path.display()))
    })
}

/// Fails with the number of the line that does not fit.
fn parse(lines: &[CsvRecord], id: &str) -> std::result::Result<(String, TableSnapshot), usize> {
    let mut blocks = lines.chunk_by(|above, line| line.number == above.number + 1);
    let heading = texts(blocks.next().unwrap_or_default())?;
    let [caption, book_title, conditions @ ..] = &heading[..] else { return Err(1) };
    let (number, title) = caption.strip_prefix("Table ").and_then(|rest| rest.split_once(": ")).ok_or(1_usize)?;
    let (mut rows, mut notes) = (Vec::new(), Vec::new());
    for block in blocks {
        match texts(block) {
            Ok(texts) => notes.extend(texts),
            Err(_) => rows.extend(read_group(block)?),
        }
    }
    if rows.is_empty() {
        return Err(lines.len());
    }
    let (number, title, conditions) = (number.to_owned(), title.to_owned(), conditions.to_vec());
    Ok((book_title.clone(), TableSnapshot { number, subject: subject_of(id), title, conditions, rows, notes }))
}

/// A block whose lines have one field each.
fn texts(block: &[CsvRecord]) -> std::result::Result<Vec<String>, usize> {
    block.iter().map(|line| if let [text] = &line.fields[..] { Ok(text.clone()) } else { Err(line.number) }).collect()
}

fn read_group(block: &[CsvRecord]) -> std::result::Result<Vec<RowSnapshot>, usize> {
    let mut lines = block.iter().peekable();
    let label = lines.next_if(|line| line.fields.len() == 1).map_or("", |line| &line.fields[0]);
    let spanners = lines.next_if(|line| line.fields[0].is_empty()).map_or(&[][..], |line| &line.fields);
    let heads = &lines.next().ok_or(block[0].number)?.fields;
    let marks_place = (heads.last().is_some_and(|head| head == MARKS_HEAD)).then(|| heads.len() - 1);
    // A column without a head only keeps its neighbors in line.
    let places: Vec<usize> =
        (1..marks_place.unwrap_or(heads.len())).filter(|&place| !heads[place].is_empty()).collect();
    let name = |&place: &usize| ColumnName {
        spanner: spanners.iter().take(place + 1).rfind(|text| !text.is_empty()).cloned().unwrap_or_default(),
        head: heads[place].clone(),
    };
    let columns: Arc<[ColumnName]> = places.iter().map(name).collect();
    let row = |line: &CsvRecord| {
        let field = |place: usize| line.fields.get(place).map_or("", String::as_str);
        let is_headless = |place: usize| !field(place).is_empty() && heads.get(place).is_none_or(String::is_empty);
        if (1..line.fields.len()).any(is_headless) {
            return Err(line.number);
        }
        let cell = |(&place, column): (&usize, &ColumnName)| CellSnapshot {
            text: field(place).to_owned(),
            mark: mark_of(column, marks_place.map_or("", field)).to_owned(),
        };
        Ok(RowSnapshot {
            group: label.to_owned(),
            stub_head: heads[0].clone(),
            stub: field(0).to_owned(),
            columns: columns.clone(),
            cells: places.iter().zip(columns.iter()).map(cell).collect(),
        })
    };
    lines.map(row).collect()
}

fn mark_of<'a>(column: &ColumnName, marks: &'a str) -> &'a str {
    let is_here = |name: &str| {
        name == column.head || name.strip_prefix(&column.spanner).is_some_and(|rest| rest.trim_start() == column.head)
    };
    let mut entries = marks.split("; ").filter_map(|entry| entry.split_once(' '));
    entries.find(|(_, name)| is_here(name)).map_or("", |(mark, _)| mark)
}
