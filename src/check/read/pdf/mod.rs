//! A PDF as a person sees it: what each page paints, then which of its letters show, then the words that they make.

mod annotations;
mod file;
mod marks;
mod page;
mod visibility;
mod words;

pub use file::is_pdf;

use super::document::{Document, Part};
use super::options::Options;
use crate::error::{Error, Result};
use crate::sheet::{Allowance, contained};
use hayro_interpret::InterpreterCache;
use hayro_interpret::hayro_syntax::Pdf;
use page::Reading;
use rayon::prelude::*;

/// Each batch of pages loads the fonts anew.
const PAGES_IN_A_BATCH: usize = 16;
/// The count of words is tested after this many pages, before it can fill the memory.
const PAGES_IN_A_ROUND: usize = 8 * PAGES_IN_A_BATCH;

pub fn read(bytes: Vec<u8>, options: &Options) -> Result<Document> {
    let pdf = guarded(|| file::open(bytes))?;
    let numbers = options.page_numbers(pdf.pages().len())?;
    let readings = readings(&pdf, &numbers, options.ocr)?;
    let mut document = Document::default();
    for reading in readings {
        document.parts.extend(reading.pages.into_iter().map(Part::Page));
        document.omissions.extend(reading.omissions);
    }
    if document.parts.is_empty() {
        return Err(Error::new("the PDF has no text").mend("If it shows a table, give --ocr."));
    }
    Ok(document)
}

fn guarded<T>(parse: impl FnOnce() -> Result<T>) -> Result<T> {
    contained(parse).unwrap_or_else(|| Err(file::damaged("it cannot be parsed")))
}

fn readings(pdf: &Pdf, numbers: &[usize], wants_images: bool) -> Result<Vec<Reading>> {
    let batch = |numbers: &[usize]| -> Result<Vec<Reading>> {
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
