//! Checking a printed table, in stages that run one way:
//!
//! ```text
//! file ─► words or a ready grid ─► blocks ─► headings ─► cells ─► verdicts ─► report
//!   read                       grid     headings    cells    verdicts    report
//! ```
//!
//! No stage calls back to an earlier one. Choosing among the ways in which a page can be read needs the verdicts,
//! so it is done in `choose`, above them all. docs/how-check-works.md tells the whole.

mod audit;
mod cells;
pub mod cells_file;
mod choose;
mod explain;
mod facts;
mod flags;
mod grid;
mod headings;
mod printed;
mod read;
pub mod report;
mod verdict;
mod verdicts;
mod vocabulary;
mod zone_set;

pub use explain::explain;
pub use flags::KEYS;
pub use read::{Options as ReadOptions, PageRanges};

use crate::error::Result;
use crate::kinds::input::Settings;
use audit::{Audit, CheckedFile, CheckedTable};
use facts::Facts;
use rayon::prelude::*;
use std::path::{Path, PathBuf};

/// `is_strict` fails the cells that are one unit out. Fails only on bad flags: a bad file is part of the audit.
pub fn audit(paths: &[PathBuf], settings: &Settings, is_strict: bool, options: &ReadOptions) -> Result<Audit> {
    let flags = flags::facts(settings)?;
    Ok(Audit::of(paths.par_iter().map(|path| check(path, &flags, is_strict, options)).collect()))
}

fn check(path: &Path, flags: &Facts, is_strict: bool, options: &ReadOptions) -> Result<CheckedFile> {
    let name = if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() };
    let document = read::file(path, options)?;
    let tables = cells_file::tables(&document).unwrap_or_else(|| choose::tables(&document, flags));
    let judge = |table| CheckedTable { verdict: verdicts::judge(&table, flags, is_strict), table };
    let tables = tables.map_err(|error| error.at(&name))?.into_par_iter().map(judge).collect();
    let picture = |part| if let read::FilePart::Page(page) = part { Some((page.number, page.picture?)) } else { None };
    Ok(CheckedFile {
        name,
        tables,
        is_one_figure_a_line: document.parts.iter().any(is_one_figure_a_line),
        omissions: document.omissions,
        may_lack_tables: document.is_own_page,
        pictures: document.parts.into_iter().filter_map(picture).collect(),
    })
}

fn is_one_figure_a_line(part: &read::FilePart) -> bool {
    let read::FilePart::Text(plain) = part else { return false };
    let lines = || plain.text.lines().map(str::trim).filter(|line| !line.is_empty());
    2 * lines().filter(|line| vocabulary::is_surely_a_value(line)).count() > lines().count()
}
