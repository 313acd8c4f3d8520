//! The PDF.
//!
//! The templates write a page description, which is checked (`description`) and walked from top to
//! bottom (`flow`). Text, lists, figures and tables are set into strips (`content`, `table`,
//! `text_table`), and the strips are broken into pages (`pager`). printpdf draws each page as it is
//! finished (`printer`, `draw`, `glyphs`, `encoder`), and they are bound into one file (`assemble`, `catalog`).

mod assemble;
mod catalog;
mod content;
mod description;
mod draw;
mod encoder;
mod fault;
mod figure;
mod flow;
mod glyphs;
mod installments;
mod lines;
mod list;
mod marks;
mod pager;
mod paper;
mod printer;
mod resources;
mod running;
mod style;
mod table;
mod table_style;
mod text_table;

use super::job::Job;
use super::omissions;
use crate::error::{Error, Result};
use crate::model::{Block, Picture};
use assemble::{Binder, LoosePages};
use fault::{Fault, Laid};
use glyphs::Repertoire;
use installments::Installments;
use minijinja::context;
use pager::SetBook;
use printer::Printer;
use std::sync::{Arc, mpsc};

const TEMPLATE: &str = "pdf/book.xml";

pub fn draw_pages(job: &Job) -> Result<LoosePages> {
    // The PDF has the publisher's font whether or not the HTML may.
    let book = context! { has_own_font => job.book.setup.font.is_some(), ..job.context.book.clone() };
    let (variables, tables) = (context! { book }, job.document.tables().count());
    let blocks: usize = job.document.blocks().map(Block::item_count).sum();
    let (sender, received) = mpsc::channel();
    let describe = || -> Result<()> {
        let mut installments = Installments::new(sender);
        job.templates.render_to(&mut installments, TEMPLATE, &variables, tables + blocks)?;
        let xml = installments.finish();
        omissions::check_sections(job, "pdf", &job.document.front, &xml);
        let first_tables = job.document.appendices.iter().filter_map(|appendix| appendix.tables.first());
        omissions::check_notes(job, "pdf", first_tables, &xml);
        Ok(())
    };
    // `describe` starts first and never waits, so this ends on one thread too. Each installment is freed once it
    // is set, which makes room for the pages.
    let (described, printed) = rayon::join(describe, || print(job, received));
    described?;
    let located = |fault: Fault| {
        Error::new(fault.what).advise(fault.hint).at(job.templates.origin(TEMPLATE, &variables, fault.offset))
    };
    match printed {
        Ok(pages) => pages,
        // A fault is found again in the whole description, where its offset leads to the template.
        Err(_) => print(job, [job.templates.render(TEMPLATE, &variables, tables + blocks)?.into()]).map_err(located)?,
    }
}

/// The outer failure is a fault in the description.
fn print(job: &Job, descriptions: impl IntoIterator<Item = Arc<str>> + Send) -> Laid<Result<LoosePages>> {
    let printer = Printer::new(&job.assets.fonts, job.document.about.color.as_ref());
    let (binder, streams) = printer.print(
        |take_page| flow::lay_out(descriptions, job, take_page),
        |laid, repertoire| laid.map(|(set, pictures)| prepare_binder(job, set, &pictures, repertoire)),
    );
    Ok(binder?.map(|binder| LoosePages { binder, streams }))
}

fn prepare_binder(job: &Job, set: SetBook, pictures: &[&Picture], repertoire: &mut Repertoire) -> Result<Binder> {
    let about = &job.document.about;
    if about.color.as_ref().is_some_and(|color| color.spot.is_some())
        && pictures.iter().any(|picture| picture.has_color)
    {
        job.caution(
            "the PDF has the color pictures in gray, so that it needs only the black plate and the spot ink’s.".into(),
        );
    }
    repertoire.refuse_missing(job.book)?;
    Binder::new(set, repertoire, pictures, about)
}
