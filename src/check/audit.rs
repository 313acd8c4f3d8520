//! Every file of one run, each table beside its verdict.

use super::printed::PrintedTable;
use super::read::{Omission, ScanPicture};
use super::verdict::{Counts, Mismatch, Verdict};
use crate::error::{Error, Result, quoted};

pub struct Audit {
    pub files: Vec<CheckedFile>,
    /// What kept a file or a table from being checked.
    pub errors: Vec<Error>,
}

#[derive(Default)]
pub struct CheckedFile {
    pub name: String,
    pub tables: Vec<CheckedTable>,
    pub omissions: Vec<Omission>,
    /// A page of one of windbook's own books, where it is no mistake to find no table.
    pub may_lack_tables: bool,
    /// Text in which most lines are one figure alone, as a PDF gives when it is copied without its layout.
    pub is_one_figure_a_line: bool,
    /// The scanned pages, by their numbers.
    pub pictures: Vec<(usize, ScanPicture)>,
}

pub struct CheckedTable {
    pub table: PrintedTable,
    pub verdict: Verdict,
}

impl Audit {
    /// A file that could not be read is part of the audit, as an error.
    pub fn of(files: Vec<Result<CheckedFile>>) -> Self {
        let mut audit = Self { files: Vec::new(), errors: Vec::new() };
        for file in files {
            match file {
                Ok(file) if file.tables.is_empty() && !file.may_lack_tables => {
                    audit.errors.push(file.nothing_compared())
                }
                Ok(file) => {
                    audit.errors.extend(file.refusals());
                    audit.files.push(file);
                }
                Err(error) => audit.errors.push(error),
            }
        }
        if audit.errors.is_empty() && !audit.has_results() {
            audit.errors = audit.files.iter().map(CheckedFile::nothing_compared).collect();
        }
        audit
    }

    pub fn counts(&self) -> Counts {
        self.files.iter().map(CheckedFile::counts).fold(Counts::default(), Counts::plus)
    }

    pub fn tables(&self) -> impl Iterator<Item = (&CheckedFile, &CheckedTable)> {
        self.files.iter().flat_map(|file| file.tables.iter().map(move |checked| (file, checked)))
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

impl CheckedFile {
    /// Something that a person sees and that could not be read counts as one unread cell.
    pub fn counts(&self) -> Counts {
        let unread = self.omissions.iter().filter(|omission| omission.may_hide_figures).count();
        self.tables
            .iter()
            .map(|checked| checked.verdict.counts)
            .fold(Counts { unread, ..Counts::default() }, Counts::plus)
    }

    /// What a table asks, if that only leaves its cells unread and does not keep the file from being checked.
    pub fn question<'a>(&self, checked: &'a CheckedTable) -> Option<&'a Error> {
        checked.verdict.refusal.as_ref().filter(|_| checked.verdict.lacks_detail && self.counts().checked() > 0)
    }

    fn refusals(&self) -> Vec<Error> {
        let own = |checked: &CheckedTable| Some(checked.verdict.refusal.clone()?.at(self.place(checked, "", true)));
        let refusals: Vec<Error> =
            self.tables.iter().filter(|it| self.question(it).is_none()).filter_map(own).collect();
        let is_scrambled = self.is_one_figure_a_line || (refusals.is_empty() && self.counts().unread > 0);
        let is_unreadable = is_scrambled && self.counts().checked() == 0;
        if is_unreadable { vec![self.nothing_compared()] } else { refusals }
    }

    /// `within` a table, with the table's name if the file has several, and the file's if `names_file`.
    pub fn place(&self, checked: &CheckedTable, within: &str, names_file: bool) -> String {
        let table = &checked.table;
        let table = match &table.number {
            _ if self.tables.len() == 1 && !checked.verdict.is_other => String::new(),
            Some(number) => number.clone(),
            None if within.is_empty() && !table.title.is_empty() => {
                format!("{}, {}", table.place, quoted(&table.title))
            }
            None if within.is_empty() || within == Mismatch::WHOLE_TABLE => format!("the table at {}", table.place),
            None => String::new(),
        };
        let parts = [if names_file { &self.name } else { "" }, &table, within];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }

    fn nothing_compared(&self) -> Error {
        let verdicts = || self.tables.iter().map(|checked| &checked.verdict);
        let unread = verdicts().flat_map(|verdict| &verdict.unread).next();
        let skipped = verdicts().flat_map(|verdict| &verdict.skipped).max_by_key(|skipped| skipped.cells);
        let omission = self.omissions.iter().rev().max_by_key(|omission| omission.may_hide_figures);
        let error = match (unread, skipped, omission) {
            _ if self.is_one_figure_a_line => {
                Error::new("no cell was compared: the figures stand one to a line, so the cells are scrambled and their rows and columns are lost")
                    .advise("Check the PDF or web page itself, or copy the table with a row to a line, as pdftotext -layout does.")
            }
            (Some(first), ..) => Error::new(format!(
                "no cell was compared: {} figures could not be placed, so the cells are scrambled, \
                 or their headings are lost or not understood ({}: {})",
                self.counts().unread,
                first.place,
                first.why
            ))
            .advise("Copy the table again with its rows, columns and headings, or write it out with --cells and complete that file."),
            (None, Some(skipped), _) => {
                Error::new(format!("no cell was compared: nothing here could be judged ({})", skipped.why))
                    .advise("windbook checks the cladding pressures on flat, gable, hip and monoslope roofs, walls and parapets.")
            }
            (None, None, Some(Omission { place, why, .. })) => Error::new(format!("no table was found ({place}: {why})")),
            (None, None, None) => {
                Error::new("no table was found").advise("Give the table with its headings, a row to a line.")
            }
        };
        error.at(&self.name)
    }
}
