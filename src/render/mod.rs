//! A document as PDF, HTML and CSV, through the templates, and as Word and Excel files. Nothing here computes, or knows a kind.

mod assets;
mod blocks;
mod built_in;
mod context;
mod csv;
mod csv_line;
mod csv_row;
mod docx;
mod fonts;
mod groups;
mod html;
mod job;
mod markup;
mod office;
mod omissions;
mod output;
mod pdf;
mod row_pattern;
mod template_folder;
mod templates;
mod xlsx;

pub use built_in::{BUILT_IN, can_override};
pub use templates::Templates;

use crate::book::Book;
use crate::error::Result;
use crate::files::ReadLog;
use crate::format::OutputFormat;
use crate::model::Document;
use assets::Assets;
use context::Context;
use job::{Job, Progress};
use output::Staging;
use rayon::prelude::*;
use std::path::Path;

type Writer = fn(&Job) -> Result<()>;

const OTHER_WRITERS: [(OutputFormat, Writer); 3] =
    [(OutputFormat::Html, html::write_front), (OutputFormat::Xlsx, xlsx::write), (OutputFormat::Docx, docx::write)];

/// What to write, and where.
pub struct Order<'a> {
    pub formats: &'a [OutputFormat],
    pub folder: &'a Path,
    /// The files that the book is made from, which tell whether an earlier build was of the same book.
    pub reads: &'a ReadLog,
    pub progress: Progress<'a>,
}

pub struct Written {
    /// Of the PDF, if one was asked for.
    pub pages: Option<usize>,
    /// How many stale files went.
    pub removed: usize,
    /// For the publisher: what the templates left out.
    pub cautions: Vec<String>,
}

/// Writes the book: all of it, or nothing.
pub fn write_book(book: &Book, document: Document, templates: &Templates, order: &Order) -> Result<Written> {
    let &Order { formats, folder, reads, progress } = order;
    let assets = Assets::load(&book.setup)?;
    let job = Job {
        book,
        document: &document,
        context: Context::new(&document, &assets),
        templates,
        assets,
        staging: Staging::open(folder)?,
        progress,
        cautions: Default::default(),
    };
    let wants = |format| formats.contains(&format);

    let pages = || wants(OutputFormat::Pdf).then(|| pdf::draw_pages(&job)).transpose();
    let data = || if wants(OutputFormat::Csv) { csv::write_datasets(&job) } else { Ok(()) };
    let tables = || write_tables(&job, wants(OutputFormat::Html), wants(OutputFormat::Csv));
    let others = || OTHER_WRITERS.iter().filter(|(format, _)| wants(*format)).try_for_each(|(_, write)| write(&job));
    // The long jobs that run on one thread start first, and the tables fill whatever time is left.
    let (pages, (data, (others, tables))) = rayon::join(pages, || rayon::join(data, || rayon::join(others, tables)));
    let pages = pages?;
    data.and(tables).and(others)?;
    let cautions = job.cautions();
    let Job { staging, context, .. } = job;
    // Binding a long PDF takes memory, which the tables can now give up. The allocator reuses it soonest on a
    // thread that made some of them and has freed them itself.
    let pages = rayon::scope(|scope| {
        scope.spawn(|_| drop((document.finder, document.front)));
        drop((context, document.appendices));
        pages.map(|pages| pages.bind_and_save(&staging)).transpose()
    })?;
    Ok(Written { pages, removed: staging.commit(reads.fingerprint(), formats)?, cautions })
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
