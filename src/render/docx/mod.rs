//! book.docx: the whole book as Word paragraphs and tables, each in a named style.
//!
//! docx-rs makes the paragraphs, tables, styles and numbering (`prose`, `table`, `text_table`, `styles`).
//! What it lacks is written as XML: repeating heads and the order that the schema asks for (`xml`), sections
//! (`sections`), drawings (`figures`) and the compressed package (`package`). Its objects are large, so each
//! table becomes XML and is packed before many more are made.

mod figures;
mod front;
mod package;
mod prose;
mod sections;
mod styles;
mod table;
mod text_table;
mod xml;

use super::job::Job;
use crate::error::{Error, Result};
use crate::format::OutputFormat;
use crate::model::{Appendix, footnotes};
use front::FrontMatter;
use package::Package;
use rayon::prelude::*;
use sections::BookPart;
use styles::Design;
use table::Opening;

const FILE: &str = "book.docx";
const TABLES_AT_ONCE: usize = 32;

pub fn write(job: &Job) -> Result<()> {
    let (document, design) = (job.document, Design::new(&job.document.about));
    let failed = |cause: std::io::Error| -> Error { job.staging.failure(FILE, &cause) };
    let front = FrontMatter::new(document, job.assets.logo.as_ref(), &design)?;
    let file = job.staging.create(OutputFormat::Docx, FILE)?;
    let mut package = Package::open(file, &design, front.numbering, &front.pictures).map_err(failed)?;
    package.add(&front.xml).map_err(failed)?;
    // A section's settings stand at its end: in a paragraph of their own, or for the last one bare.
    let mut open_part = (!front.xml.is_empty()).then_some(BookPart::Front);
    for (place, appendix) in document.appendices.iter().enumerate() {
        if let Some(part) = open_part {
            package.add(&sections::section_break(part, design.about)).map_err(failed)?;
        }
        open_part = Some(if place == 0 {
            BookPart::FirstAppendix { opens_book: open_part.is_none() }
        } else {
            BookPart::LaterAppendix
        });
        package.add(&front::appendix_heading(appendix)).map_err(failed)?;
        let places: Vec<usize> = (0..appendix.tables.len()).collect();
        for batch in places.chunks(TABLES_AT_ONCE) {
            let tables: Vec<String> =
                batch.par_iter().map(|&place| appendix_table(job, appendix, place, &design)).collect();
            tables.iter().try_for_each(|xml| package.add(xml)).map_err(failed)?;
        }
    }
    if !design.about.has_title_page {
        package.add(&front::disclaimer(design.about)).map_err(failed)?;
    }
    package.add(&sections::settings(open_part.unwrap_or(BookPart::Front), design.about)).map_err(failed)?;
    package.close().map_err(failed)
}

/// A table that a thumb finds has a page to itself; the others run on.
fn appendix_table(job: &Job, appendix: &Appendix, place: usize, design: &Design) -> String {
    let table = &appendix.tables[place];
    let stands_alone = appendix.tables[place.saturating_sub(1)..=place].iter().any(|table| !table.thumb.is_empty());
    let opening = if place > 0 && stands_alone { Opening::NewPage } else { Opening::RunOn };
    let xml = table::table(table, &footnotes(table.notes.iter(), design.about.gathers_unconfirmed), opening, design);
    (job.progress)();
    xml
}
