//! A document as PDF, HTML and CSV, through the templates. Nothing here computes, or knows a kind.

mod assets;
mod blocks;
mod built_in;
mod context;
mod csv;
mod html;
mod markup;
mod output;
mod pdf;
mod templates;

pub use built_in::{BUILT_IN, can_override};
pub use output::{is_interruptible, write_whole};

use crate::book::Book;
use crate::error::Result;
use crate::model::Document;
use crate::units::choice;
use assets::Assets;
use context::Context;
use output::Staging;
use rayon::prelude::*;
use std::path::Path;
use templates::Templates;

choice! {
    Format, "format", [], {
        Pdf = "pdf",
        Html = "html",
        Csv = "csv",
    }
}

/// Called each time that a table is done in a format.
pub type Progress<'a> = &'a (dyn Fn() + Sync);

/// What each format works from.
struct Job<'a> {
    book: &'a Book,
    document: &'a Document,
    context: Context,
    templates: Templates,
    assets: Assets,
    staging: Staging,
    progress: Progress<'a>,
}

pub struct Written {
    /// Of the PDF, if one was asked for.
    pub pages: Option<usize>,
    /// How many stale files went.
    pub removed: usize,
}

/// Writes the book into `folder`: all of it, or nothing.
pub fn write_book(
    book: &Book,
    document: &Document,
    formats: &[Format],
    folder: &Path,
    progress: Progress,
) -> Result<Written> {
    let assets = Assets::load(&book.setup)?;
    let templates = Templates::load(book.folder.as_deref())?;
    let job = Job {
        book,
        document,
        context: Context::new(document, &assets),
        templates,
        assets,
        staging: Staging::open(folder)?,
        progress,
    };
    let wants = |format| formats.contains(&format);

    let pages = || wants(Format::Pdf).then(|| pdf::write(&job)).transpose();
    let data = || if wants(Format::Csv) { csv::write_datasets(&job) } else { Ok(()) };
    let tables = || write_tables(&job, wants(Format::Html), wants(Format::Csv));
    let (pages, (data, tables)) = rayon::join(pages, || rayon::join(data, tables));
    let pages = pages?;
    data.and(tables)?;
    if wants(Format::Html) {
        html::write_front(&job)?;
    }
    Ok(Written { pages, removed: job.staging.commit(&book.text, formats)? })
}

fn write_tables(job: &Job, html: bool, csv: bool) -> Result<()> {
    if !html && !csv {
        return Ok(());
    }
    let tables: Vec<_> = job.document.tables().collect();
    let write = |(index, &table)| -> Result<()> {
        let variables = job.context.for_table(index, table);
        for (wanted, write) in [(html, html::write_table as TableWriter), (csv, csv::write_table)] {
            if wanted {
                write(job, table, &variables)?;
                (job.progress)();
            }
        }
        Ok(())
    };
    tables.par_iter().enumerate().find_map_first(|table| write(table).err()).map_or(Ok(()), Err)
}

type TableWriter = fn(&Job, &crate::model::Table, &minijinja::Value) -> Result<()>;
