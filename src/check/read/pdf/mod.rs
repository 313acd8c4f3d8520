//! A PDF as a person sees it: what each page paints, then which of its letters show, then the words that they make.

mod annotations;
mod file;
mod marks;
mod page;
#[cfg(test)]
mod tests;
mod visibility;
mod words;

pub use file::is_pdf;

use super::document::{FileContents, FilePart, Omission};
use super::image::{PageSource, refuse_too_large};
use super::options::Options;
use super::scan::{self, Tesseract};
use crate::error::Result;
use crate::sheet::{Allowance, contained};
use hayro_interpret::InterpreterCache;
use hayro_interpret::hayro_syntax::Pdf;
use page::PageContents;
use rayon::prelude::*;
use std::sync::Arc;

/// Each batch of pages loads the fonts anew.
const PAGES_IN_A_BATCH: usize = 16;
/// The count of words is tested after this many pages, before it can fill the memory.
const PAGES_IN_A_ROUND: usize = 8 * PAGES_IN_A_BATCH;

pub fn read(bytes: Vec<u8>, options: &Options) -> Result<FileContents> {
    let pdf = guarded(|| file::open(bytes))?;
    let numbers = options.page_numbers(pdf.pages().len())?;
    let mut readings = readings(&pdf, &numbers, options.ocr)?;
    if readings.iter().any(|reading| reading.is_scan) {
        read_images(pdf, &numbers, &mut readings)?;
    }
    let mut document = FileContents::default();
    for reading in readings {
        document.parts.extend(reading.pages.into_iter().map(FilePart::Page));
        document.omissions.extend(reading.omissions);
    }
    if document.parts.is_empty() { Err(scan::nothing_read(&document.omissions)) } else { Ok(document) }
}

/// Reads the pages that are scans.
fn read_images(pdf: Pdf, numbers: &[usize], readings: &mut [PageContents]) -> Result<()> {
    let (scans, others): (Vec<_>, Vec<_>) = numbers.iter().zip(readings).partition(|(_, reading)| reading.is_scan);
    scans.iter().try_for_each(|(_, reading)| refuse_too_large(reading.most_pixels as u64))?;
    // A book of text with a photograph on its cover is no scan, and does not need Tesseract.
    let is_mostly_text = scans.len() <= others.iter().filter(|(_, reading)| !reading.pages.is_empty()).count();
    let tesseract = match Tesseract::find() {
        Ok(tesseract) => tesseract,
        Err(error) if is_mostly_text => {
            for (&number, reading) in scans {
                reading.omissions.push(Omission::on_page(
                    number,
                    format!("a page without text, which may be a scan; {error}"),
                    false,
                ));
            }
            return Ok(());
        }
        Err(error) => return Err(error),
    };
    let numbers: Vec<usize> = scans.iter().map(|(number, _)| **number).collect();
    for ((_, reading), page) in
        scans.into_iter().zip(scan::pages(&Arc::new(PageSource::Pdf(pdf)), &numbers, &tesseract)?)
    {
        match page {
            Ok(page) => reading.pages = vec![page],
            Err(omission) => reading.omissions.push(omission),
        }
    }
    Ok(())
}

fn guarded<T>(parse: impl FnOnce() -> Result<T>) -> Result<T> {
    contained(parse).unwrap_or_else(|| Err(file::damaged("it cannot be parsed")))
}

fn readings(pdf: &Pdf, numbers: &[usize], wants_images: bool) -> Result<Vec<PageContents>> {
    let batch = |numbers: &[usize]| -> Result<Vec<PageContents>> {
        let cache = InterpreterCache::new();
        guarded(|| {
            numbers.iter().map(|&number| page::read(&pdf.pages()[number - 1], number, wants_images, &cache)).collect()
        })
    };
    let (mut readings, mut allowance) = (Vec::new(), Allowance::default());
    for round in numbers.chunks(PAGES_IN_A_ROUND) {
        for batch in round.par_chunks(PAGES_IN_A_BATCH).map(batch).collect::<Vec<_>>() {
            let batch = batch?;
            allowance.take(batch.iter().flat_map(|reading| &reading.pages).map(|page| page.words.len()).sum(), "")?;
            readings.extend(batch);
        }
    }
    Ok(readings)
}
