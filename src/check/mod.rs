//! Auditing a printed table: file → grid of text → cells with conditions → verdicts → report.

mod audit;
mod bridge;
mod cells;
pub mod cells_file;
mod facts;
mod flags;
mod printed;
mod read;
pub mod report;
mod verdict;
mod verdicts;
mod words;
mod zone_set;

pub use flags::KEYS;
pub use read::{Options as ReadOptions, PageRanges};

use crate::error::Result;
use crate::kinds::input::Settings;
use crate::sheet::LARGEST_FILE_MB;
use crate::text::read_bytes;
use audit::{Audit, CheckedFile, CheckedTable};
use facts::Facts;
use printed::PrintedTable;
use rayon::prelude::*;
use read::old::Document;
use std::path::{Path, PathBuf};
use verdict::Counts;

/// `is_strict` fails the cells that are one unit out. Fails only on bad flags: a bad file is part of the audit.
pub fn audit(paths: &[PathBuf], settings: &Settings, is_strict: bool, _: &ReadOptions) -> Result<Audit> {
    let flags = flags::facts(settings)?;
    Ok(Audit::of(paths.par_iter().map(|path| check(path, &flags, is_strict)).collect()))
}

/// The conditions on which each table was judged.
pub fn explain(audit: &Audit) -> String {
    audit.tables().map(|(file, it)| format!("{}: {}\n", file.place(it, "", true), it.verdict.conditions)).collect()
}

fn check(path: &Path, flags: &Facts, is_strict: bool) -> Result<CheckedFile> {
    let name = if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() };
    let bytes = read_bytes(path, LARGEST_FILE_MB)?;
    let judged = |tables: Vec<PrintedTable>| {
        let judge = |table| CheckedTable { verdict: verdicts::judge(&table, flags, is_strict), table };
        CheckedFile {
            name: name.clone(),
            tables: tables.into_par_iter().map(judge).collect(),
            ..CheckedFile::default()
        }
    };
    let text =
        read::Part::Text(read::PlainText { first_line: 1, text: crate::sheet::text(&bytes).unwrap_or_default() });
    if let Some(tables) = cells_file::tables(&read::Document { parts: vec![text], ..Default::default() }) {
        return tables.map(judged).map_err(|error| error.at(&name));
    }
    let of = |document: Document| -> Result<CheckedFile> {
        let mut tables = Vec::new();
        for grid in &document.grids {
            tables.par_extend(cells::tables(grid)?.par_iter().map(|table| bridge::printed(grid, table)));
        }
        let why = "a page without text; if it shows a table, it needs OCR";
        let omission =
            |page| read::Omission { place: format!("page {page}"), why: why.to_owned(), may_hide_figures: false };
        let omissions = document.textless_pages.iter().map(omission).collect();
        Ok(CheckedFile { omissions, may_lack_tables: document.is_own_page, ..judged(tables) })
    };
    let file = read::old::document(&bytes).and_then(of).map_err(|error| error.at(&name))?;
    let (counts, agreeing) = (file.counts(), |counts: Counts| counts.exact + counts.near);
    if agreeing(counts) > counts.differing + counts.unread {
        return Ok(file);
    }
    // Only a reading that is plainly the right one takes the place of the first.
    let second = read::old::recounted(&bytes).and_then(|document| of(document).ok());
    Ok(second
        .filter(|second| agreeing(second.counts()) > (2 * agreeing(counts)).max(second.counts().checked() / 2))
        .unwrap_or(file))
}
