//! book.xlsx: a linked index, a sheet for each of the publisher's chapters, and a sheet for each table.

mod figures;
mod front;
mod sheet;
mod table;

use super::job::Job;
use super::office::Palette;
use crate::error::{Error, Result};
use crate::format::OutputFormat;
use crate::model::SectionRole;
use rayon::prelude::*;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, XlsxError};
use sheet::{Lettering, Look};

const FILE: &str = "book.xlsx";
const USUAL_ROW_PIXELS: u32 = 17;
const USUAL_COLUMN_PIXELS: u32 = 64;
const DEFLATE_LEVEL: u8 = 2;

pub fn write(job: &Job) -> Result<()> {
    let bytes = workbook(job).map_err(|cause| {
        Error::new(format!("cannot make {FILE}: {cause}")).advise("Shorten the text, or split the book.")
    })?;
    job.staging.write(OutputFormat::Xlsx, FILE, &bytes)
}

fn workbook(job: &Job) -> std::result::Result<Vec<u8>, XlsxError> {
    let (document, about) = (job.document, &job.document.about);
    let look = Look::new(about, Palette::of(about));
    let chapters: Vec<_> = document.front.iter().filter(|section| section.role == SectionRole::Chapter).collect();
    let mut workbook = Workbook::new();
    // Column widths are counted in this font's digits, so it must be one that the reader has.
    workbook.set_default_format(&Lettering::PROSE.format(), USUAL_ROW_PIXELS, USUAL_COLUMN_PIXELS)?;
    workbook.push_worksheet(front::index(document, &chapters, job.assets.logo.as_ref(), &look)?);
    for (place, chapter) in chapters.iter().enumerate() {
        workbook.push_worksheet(front::chapter(place, chapter, &look)?);
    }
    let tables: Vec<_> = document.tables().collect();
    let sheets: Vec<_> =
        tables.par_iter().map(|table| table::sheet(table, &look).inspect(|_| (job.progress)())).collect();
    for sheet in sheets {
        workbook.push_worksheet(sheet?);
    }
    // Left alone, the date would be today's, and two builds would differ.
    let properties = DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?);
    let properties = properties.set_title(&about.title).set_subject(&about.subtitle);
    workbook.set_properties(&properties.set_author(&about.author).set_company(&about.publisher));
    workbook.set_zip_compression_level(DEFLATE_LEVEL).save_to_buffer()
}
