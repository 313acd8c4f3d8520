//! Auditing a printed table: file → grid of text → cells with conditions → comparison → report.

mod cells;
#[allow(dead_code)]
mod facts;
mod flags;
mod judge;
#[allow(dead_code)]
mod printed;
mod read;
pub mod report;
mod verdict;
mod words;
#[allow(dead_code)]
mod zone_set;

pub use flags::KEYS;

use crate::error::{Error, Result, quoted};
use crate::kinds::input::Settings;
use crate::sheet::LARGEST_FILE_MB;
use crate::text::read_bytes;
use cells::Table;
use rayon::prelude::*;
use read::old::{Document, Grid};
use std::path::{Path, PathBuf};
use verdict::{Counts, Skipped, Verdict};
use words::Facts;

pub struct Audit {
    files: Vec<File>,
    /// What kept a file or a table from being checked.
    errors: Vec<Error>,
}

struct File {
    name: String,
    grids: Vec<Grid>,
    tables: Vec<Checked>,
    /// Pages that hold nothing to read.
    skipped: Vec<Skipped>,
}

struct Checked {
    grid: usize,
    table: Table,
    verdict: Verdict,
}

/// `is_strict` fails the cells that are one unit out. Fails only on bad flags: a bad file is part of the audit.
pub fn audit(paths: &[PathBuf], settings: &Settings, is_strict: bool) -> Result<Audit> {
    let flags = flags::facts(settings)?;
    let results: Vec<Result<File>> = paths.par_iter().map(|path| File::check(path, &flags, is_strict)).collect();
    let mut audit = Audit { files: Vec::new(), errors: Vec::new() };
    for result in results {
        match result {
            Ok(file) => {
                audit.errors.extend(file.refusals());
                audit.files.push(file);
            }
            Err(error) => audit.errors.push(error),
        }
    }
    if audit.errors.is_empty() && audit.counts().checked() == 0 {
        audit.errors = audit.files.iter().map(File::nothing_compared).collect();
    }
    Ok(audit)
}

impl Audit {
    fn counts(&self) -> Counts {
        self.files.iter().map(File::counts).fold(Counts::default(), Counts::plus)
    }

    pub fn has_results(&self) -> bool {
        self.counts().checked() > 0
    }

    /// Whether every cell agrees, or else what kept the check from being whole.
    pub fn outcome(&self) -> Result<bool> {
        let counts = self.counts();
        Error::all(self.errors.iter().cloned()).map(|()| counts.checked() > 0 && counts.differing + counts.unread == 0)
    }
}

impl File {
    fn check(path: &Path, flags: &Facts, is_strict: bool) -> Result<Self> {
        let name = if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() };
        let bytes = read_bytes(path, LARGEST_FILE_MB)?;
        let file =
            Self::of(name.clone(), read::old::document(&bytes).map_err(|error| error.at(&name))?, flags, is_strict)?;
        let (counts, agreeing) = (file.counts(), |counts: Counts| counts.exact + counts.near);
        if agreeing(counts) > counts.differing + counts.unread {
            return Ok(file);
        }
        // Only a reading that is plainly the right one takes the place of the first.
        let second = read::old::recounted(&bytes).and_then(|document| Self::of(name, document, flags, is_strict).ok());
        Ok(second
            .filter(|second| agreeing(second.counts()) > (2 * agreeing(counts)).max(second.counts().checked() / 2))
            .unwrap_or(file))
    }

    fn of(name: String, document: Document, flags: &Facts, is_strict: bool) -> Result<Self> {
        let mut found = Vec::new();
        for (index, grid) in document.grids.iter().enumerate() {
            found.extend(cells::tables(grid).map_err(|error| error.at(&name))?.into_iter().map(|table| (index, table)));
        }
        let judge = |(grid, table)| {
            Ok(Checked { verdict: judge::judge(&document.grids[grid], &table, flags, is_strict)?, grid, table })
        };
        let tables: Vec<Checked> = found.into_par_iter().map(judge).collect::<Result<_>>()?;
        let unseen = |place, why: &str| Skipped { place, cells: 0, why: why.to_owned() };
        let scans = document
            .textless_pages
            .iter()
            .map(|page| unseen(format!("page {page}"), "a page without text; if it shows a table, it needs OCR"));
        let mut file = Self { name, skipped: scans.collect(), grids: document.grids, tables };
        if file.tables.is_empty() && document.is_own_page {
            file.skipped.push(unseen(String::new(), "a page of text"));
        } else if file.tables.is_empty() {
            return Err(file.nothing_compared());
        }
        Ok(file)
    }

    fn counts(&self) -> Counts {
        self.tables.iter().map(|checked| checked.verdict.counts).fold(Counts::default(), Counts::plus)
    }

    fn refusals(&self) -> Vec<Error> {
        let own = |checked: &Checked| Some(checked.verdict.refusal.clone()?.at(self.place(checked, "", true)));
        let refusals: Vec<Error> = self.tables.iter().filter_map(own).collect();
        let is_unreadable = refusals.is_empty() && self.counts().checked() == 0 && self.counts().unread > 0;
        if is_unreadable { vec![self.nothing_compared()] } else { refusals }
    }

    /// `within` a table, with the table's name if the file has several, and the file's if `names_file`.
    fn place(&self, checked: &Checked, within: &str, names_file: bool) -> String {
        let start = || self.grids[checked.grid].place(checked.table.blocks[0].heads.start, None);
        let table = match &checked.table.number {
            _ if self.tables.len() == 1 && !checked.verdict.is_other => String::new(),
            Some(number) => number.clone(),
            None if within.is_empty() && !checked.table.title.is_empty() => {
                format!("{}, {}", start(), quoted(&checked.table.title))
            }
            None if within.is_empty() || within == "the whole table" => format!("the table at {}", start()),
            None => String::new(),
        };
        let parts = [if names_file { &self.name } else { "" }, &table, within];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }

    fn nothing_compared(&self) -> Error {
        let verdicts = || self.tables.iter().map(|checked| &checked.verdict);
        let skipped = verdicts().flat_map(|verdict| &verdict.skipped).max_by_key(|skipped| skipped.cells);
        let error = match (verdicts().flat_map(|verdict| &verdict.unread).next(), skipped) {
            (Some(first), _) => Error::new(format!(
                "no cell was compared: {} figures could not be placed, so the cells are scrambled \
                 or their headings are lost ({}: {})",
                self.counts().unread,
                first.place,
                first.why
            ))
            .mend("Copy the table again with its rows, columns and headings, or retype it."),
            (None, Some(skipped)) => {
                Error::new(format!("no cell was compared: nothing here could be judged ({})", skipped.why))
                    .mend("windbook checks low-slope roofs, monoslope roofs and walls, by zone.")
            }
            (None, None) => Error::new("no table was found").mend("Give the table with its headings, a row to a line."),
        };
        error.at(&self.name)
    }
}
