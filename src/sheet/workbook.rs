//! XLSX, ODS and XLS.

use super::limits::{Allowance, MOST_CELLS, contained, damaged, too_many_cells};
use super::number_format::NumberFormat;
use super::rows::{Position, Sheet, SheetBuilder};
use super::{ods, xls};
use crate::error::{Error, Result, quoted};
use calamine::{Data, Dimensions, ExcelDateTime, Ods, Range, Reader, SheetType, SheetVisible};
use calamine::{Xls, XlsError, XlsOptions, Xlsx};
use std::collections::HashMap;
use std::io::{Cursor, Read};

const ZIP: &[u8] = b"PK\x03\x04";
/// XLS, and any Excel file with a password.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const LARGEST_UNPACKED_MB: u64 = 200;

#[derive(Debug, Default)]
pub struct Workbook {
    /// Every sheet that its owner sees and that holds anything.
    pub sheets: Vec<Sheet>,
    /// The names of the hidden sheets.
    pub hidden: Vec<String>,
    /// For a text file in a Cyrillic or Asian code page, the one that it was taken to be in.
    pub code_page: Option<&'static str>,
}

impl Workbook {
    /// What the user should know about how the file was read.
    pub fn notes(&self) -> Vec<String> {
        let hidden = self.hidden.iter().map(|name| format!("Sheet {} is hidden, so it was not read.", quoted(name)));
        let guessed = |name| format!("The text was read as {name}. If names look wrong, save the file as UTF-8.");
        hidden.chain(self.code_page.map(guessed)).collect()
    }

    /// Reads each visible sheet, given its place among all the sheets and its name.
    fn of(listed: Vec<calamine::Sheet>, mut read: impl FnMut(usize, &str) -> Result<Sheet>) -> Result<Self> {
        let mut book = Self::default();
        for (index, sheet) in listed.into_iter().enumerate().filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet) {
            match sheet.visible {
                SheetVisible::Visible => book.sheets.push(read(index, &sheet.name)?),
                _ => book.hidden.push(sheet.name),
            }
        }
        book.sheets.retain(|sheet| !sheet.is_empty());
        Ok(book)
    }
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// A date comes as `1990-01-01`, and a number with the words of its format, as `30 m` or `2%`.
pub fn workbook(bytes: &[u8]) -> Result<Workbook> {
    let mut allowance = Allowance::default();
    let read = || {
        if bytes.starts_with(COMPOUND_FILE) {
            return old_excel(bytes, &mut allowance);
        }
        match unpack(bytes)? {
            Some(content) => open_document(bytes, &content, &mut allowance),
            None => xlsx(bytes, &mut allowance),
        }
    };
    contained(read).unwrap_or_else(|| Err(damaged(())))
}

fn encrypted() -> Error {
    Error::new("the workbook is encrypted").advise("Save a copy without the password.")
}

/// Tests every part's size and checksum, since the sizes that an archive declares can lie.
/// Gives the contents of an OpenDocument file.
fn unpack(bytes: &[u8]) -> Result<Option<String>> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut room = LARGEST_UNPACKED_MB << 20;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = std::io::copy(&mut part.take(room + 1), &mut std::io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(|| {
            Error::new(format!("the workbook unpacks to more than the limit of {LARGEST_UNPACKED_MB} MB"))
                .advise("Copy the table into a new workbook.")
        })?;
    }
    let mut part = |name| archive.by_name(name).ok().map(std::io::read_to_string);
    if part("META-INF/manifest.xml").is_some_and(|text| text.is_ok_and(|text| text.contains("encryption-data"))) {
        return Err(encrypted());
    }
    part("content.xml").transpose().map_err(damaged)
}

/// Cell by cell, so that a stray cell far away costs nothing.
fn xlsx(bytes: &[u8], allowance: &mut Allowance) -> Result<Workbook> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    Workbook::of(book.sheets_metadata().to_vec(), |_, name| {
        let merged = book.merge_cells_by_sheet_name(name).map_err(damaged)?;
        let mut reader = book.worksheet_cells_reader(name).map_err(damaged)?;
        let format_of =
            |style: &calamine::Style| Some(NumberFormat::from_code(&style.number_format.as_ref()?.format_code));
        let formats: Vec<NumberFormat> =
            reader.styles().iter().map(|style| format_of(style).unwrap_or_default()).collect();
        let (mut sheet, mut has_empty_cells) = (SheetBuilder::new(name, allowance), false);
        sheet.reserve(reader.dimensions().len() as usize, 0);
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            let value = Data::from(cell.get_value().clone());
            has_empty_cells |= value == Data::Empty;
            sheet.put(cell.get_position(), &shown(&value, formats.get(style)))?;
        }
        drop(reader);
        // A formula that was never calculated must not pass for an empty cell.
        if has_empty_cells {
            let mut reader = book.worksheet_cells_reader(name).map_err(damaged)?;
            while let Some(cell) = reader.next_cell_with_formula().map_err(damaged)? {
                if let (Data::Empty, Some(formula)) = (Data::from(cell.value), cell.formula) {
                    sheet.put(cell.pos, &format!("={formula}"))?;
                }
            }
        }
        sheet.finish(corners(merged))
    })
}

fn old_excel(bytes: &[u8], allowance: &mut Allowance) -> Result<Workbook> {
    let mut options = XlsOptions::default();
    options.max_cells = MOST_CELLS;
    let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(|cause| match cause {
        XlsError::Password => encrypted(),
        XlsError::CellLimitExceeded { .. } => too_many_cells(),
        _ if matches!(Xlsx::new(Cursor::new(bytes)), Err(calamine::XlsxError::Password)) => encrypted(),
        _ => damaged(cause),
    })?;
    let mut formats = xls::number_formats(bytes).unwrap_or_default();
    Workbook::of(book.sheets_metadata().to_vec(), |index, name| {
        let (range, mut sheet) = (book.worksheet_range(name).map_err(damaged)?, SheetBuilder::new(name, allowance));
        put_range(&mut sheet, &range, &formats.get_mut(index).map(std::mem::take).unwrap_or_default())?;
        sheet.finish(corners(book.merge_cells_by_sheet_name(name).map_err(damaged)?))
    })
}

fn open_document(bytes: &[u8], content: &str, allowance: &mut Allowance) -> Result<Workbook> {
    let mut surveys = ods::survey(content)?;
    let mut book = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
    Workbook::of(book.sheets_metadata().to_vec(), |_, name| {
        let (range, formulas) =
            (book.worksheet_range(name).map_err(damaged)?, book.worksheet_formula(name).map_err(damaged)?);
        let (survey, mut sheet) = (surveys.remove(name).unwrap_or_default(), SheetBuilder::new(name, allowance));
        put_range(&mut sheet, &range, &survey.formats)?;
        let (top, left) = formulas.start().unwrap_or_default();
        for (row, column, formula) in formulas.used_cells() {
            let position = (top + row as u32, left + column as u32);
            if range.get_value(position).is_none_or(|value| *value == Data::Empty) {
                sheet.put(position, formula.trim_start_matches("of:"))?;
            }
        }
        sheet.finish(survey.merged)
    })
}

fn put_range(sheet: &mut SheetBuilder, range: &Range<Data>, formats: &HashMap<Position, NumberFormat>) -> Result<()> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().try_for_each(|(row, column, value)| {
        let position = (top + row as u32, left + column as u32);
        sheet.put(position, &shown(value, formats.get(&position)))
    })
}

fn corners(merged: Vec<Dimensions>) -> impl Iterator<Item = (Position, Position)> {
    merged.into_iter().map(|range| (range.start, range.end))
}

fn shown(value: &Data, format: Option<&NumberFormat>) -> String {
    let show = |number| format.unwrap_or(&NumberFormat::default()).show(number);
    match value {
        Data::Float(number) => show(*number),
        Data::Int(number) => show(*number as f64),
        Data::DateTime(moment) => date_or_time(moment),
        Data::DurationIso(time) => ods::time(time),
        other => other.to_string().trim().to_owned(),
    }
}

/// A slope typed as 2:12 is kept as a time of day.
fn date_or_time(moment: &ExcelDateTime) -> String {
    let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
    if moment.as_f64() < 1.0 { format!("{hour}:{minute:02}") } else { format!("{year}-{month:02}-{day:02}") }
}
