//! The PDF.
//!
//! The templates write a page description, which is checked (`description`) and walked from top to
//! bottom (`flow`). Text, lists, figures and tables are set into strips (`content`, `table`,
//! `text_table`), and the strips are broken into pages (`pager`). printpdf draws the pages (`draw`),
//! and they are bound into one file (`assemble`, `catalog`).

mod assemble;
mod catalog;
mod content;
mod description;
mod draw;
mod fault;
mod figure;
mod flow;
mod glyphs;
mod lines;
mod list;
mod marks;
mod pager;
mod paper;
mod resources;
mod running;
mod style;
mod table;
mod table_style;
mod text_table;

use super::job::Job;
use super::omissions;
use crate::error::{Error, Result};
use crate::format::OutputFormat;
use crate::model::Block;
use assemble::Binder;
use description::Element;
use fault::Fault;
use minijinja::context;

const TEMPLATE: &str = "pdf/book.xml";

/// Returns the number of pages.
pub fn write(job: &Job) -> Result<usize> {
    // The PDF has the publisher's font whether or not the HTML may.
    let book = context! { has_own_font => job.book.setup.font.is_some(), ..job.context.book.clone() };
    let (variables, tables) = (context! { book }, job.document.tables().count());
    let blocks: usize = job.document.blocks().map(Block::item_count).sum();
    let xml = job.templates.render(TEMPLATE, &variables, tables + blocks)?;
    omissions::check_sections(job, "pdf", &job.document.front, &xml);
    omissions::check_notes(
        job,
        "pdf",
        job.document.appendices.iter().filter_map(|appendix| appendix.tables.first()),
        &xml,
    );
    let located = |fault: Fault| {
        Error::new(fault.what).mend(fault.hint).at(job.templates.origin(TEMPLATE, &variables, fault.offset))
    };
    let description = description::parse(&xml).map_err(located)?;
    let (set, pictures) =
        flow::lay_out(Element(description.root_element()), job.document, &job.assets).map_err(located)?;
    drop(description);
    drop(xml);

    if job.document.about.color.as_ref().is_some_and(|color| color.spot.is_some())
        && pictures.iter().any(|picture| picture.has_color)
    {
        job.caution(
            "the PDF has the color pictures in gray, so that it needs only the black plate and the spot ink’s.".into(),
        );
    }

    let pages = set.pages.len();
    let drawn =
        |first: usize, end: usize| (first * tables / pages..end * tables / pages).for_each(|_| (job.progress)());
    let binder = Binder {
        book: job.book,
        about: &job.document.about,
        fonts: &job.assets.fonts,
        pictures: &pictures,
        drawn: &drawn,
    };
    let mut pdf = binder.assemble(&set)?;
    let failed = |cause| job.staging.failure("book.pdf", &cause);
    let mut file = std::io::BufWriter::new(job.staging.create(OutputFormat::Pdf, "book.pdf")?);
    pdf.save_to(&mut file).map_err(failed)?;
    std::io::Write::flush(&mut file).map_err(failed)?;
    Ok(pages)
}
