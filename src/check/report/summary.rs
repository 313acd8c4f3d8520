//! What an audit found, gathered from all its files. The JSON is this; the text and the web page are made from it.

use crate::check::audit::{Audit, CheckedFile, CheckedTable};
use crate::check::read::Omission;
use crate::check::verdict::{Counts, ErrorSide, Mismatch};
use crate::text::series;
use crate::units::{counted, grouped};
use serde::Serialize;
use std::collections::HashMap;

/// The indexes of a file in the audit, a table in that file, and a cell in that table.
pub type CellAddress = (usize, usize, usize);

/// The JSON, field for field.
#[derive(Serialize)]
pub struct Summary {
    pub passed: bool,
    pub checked: usize,
    pub exact: usize,
    pub near: usize,
    pub differing: usize,
    pub unread: usize,
    pub unjudged: usize,
    pub mismatches: Vec<Finding>,
    pub unread_cells: Vec<UnreadCell>,
    pub skipped: Vec<SkippedCells>,
    pub notes: Vec<String>,
    pub errors: Vec<String>,
}

#[derive(Serialize)]
pub struct Finding {
    pub printed: f64,
    pub expected: f64,
    pub r#where: String,
    pub cause: String,
    pub file: String,
    pub cells: usize,
    pub unit: &'static str,
    pub too_low: bool,
    pub printed_rating: Option<String>,
    pub expected_rating: Option<String>,
    pub ratings_lowered: usize,
    #[serde(skip)]
    pub source: Mismatch,
    #[serde(skip)]
    pub address: CellAddress,
}

#[derive(Serialize)]
pub struct UnreadCell {
    pub text: String,
    pub r#where: String,
    pub cause: String,
    pub file: String,
    #[serde(skip)]
    pub address: Option<CellAddress>,
}

#[derive(Serialize)]
pub struct SkippedCells {
    pub r#where: String,
    pub cause: String,
    pub file: String,
    pub cells: usize,
    #[serde(skip)]
    pub is_whole: bool,
}

pub fn json(audit: &Audit) -> String {
    format!("{:#}\n", serde_json::json!(Summary::of(audit)))
}

impl Summary {
    pub fn of(audit: &Audit) -> Self {
        let counts = audit.counts();
        let Counts { exact, near, differing, unread, unjudged } = counts;
        let mut summary = Self {
            passed: matches!(audit.outcome(), Ok(true)),
            checked: counts.checked(),
            exact,
            near,
            differing,
            unread,
            unjudged,
            mismatches: Vec::new(),
            unread_cells: Vec::new(),
            skipped: Vec::new(),
            notes: notes(audit),
            errors: audit.errors.iter().flat_map(|error| error.messages()).collect(),
        };
        for (file_index, file) in audit.files.iter().enumerate() {
            for (table_index, checked) in file.tables.iter().enumerate() {
                summary.add_table(file, checked, audit.files.len() > 1, (file_index, table_index));
            }
            summary.add_omissions(file);
        }
        // The unsafe ones first, and of each kind the furthest out.
        let harm = |finding: &Finding| (finding.too_low, finding.cells > 1, finding.source.shortfall.abs());
        summary.mismatches.sort_by(|a, b| harm(b).partial_cmp(&harm(a)).unwrap_or(std::cmp::Ordering::Equal));
        summary
    }

    fn add_table(&mut self, file: &CheckedFile, checked: &CheckedTable, names_file: bool, index: (usize, usize)) {
        let (place, verdict) = (|within: &str| file.place(checked, within, names_file), &checked.verdict);
        self.mismatches.extend(verdict.mismatches.iter().map(|found| Finding {
            printed: found.printed,
            expected: found.expected,
            r#where: place(&found.place),
            cause: found.cause.clone(),
            file: file.name.clone(),
            cells: found.cells,
            unit: found.unit,
            too_low: found.side == ErrorSide::Low,
            printed_rating: found.rating.map(|(printed, _)| printed.to_string()),
            expected_rating: found.rating.map(|(_, right)| right.to_string()),
            ratings_lowered: found.ratings_lowered,
            source: found.clone(),
            address: (index.0, index.1, found.cell),
        }));
        self.unread_cells.extend(verdict.unread.iter().map(|cell| UnreadCell {
            text: cell.text.clone(),
            r#where: place(&cell.place),
            cause: cell.why.clone(),
            file: file.name.clone(),
            address: Some((index.0, index.1, cell.cell)),
        }));
        self.unread_cells.extend(file.question(checked).map(|question| UnreadCell {
            text: String::new(),
            r#where: format!("{} ({})", place(""), counted(verdict.counts.unread, "cell")),
            cause: question.to_string(),
            file: file.name.clone(),
            address: None,
        }));
        self.skipped.extend(verdict.skipped.iter().map(|skipped| SkippedCells {
            r#where: place(&skipped.place),
            cause: skipped.why.clone(),
            file: file.name.clone(),
            cells: skipped.cells,
            is_whole: verdict.is_other,
        }));
    }

    fn add_omissions(&mut self, file: &CheckedFile) {
        let text_page = Omission { place: String::new(), why: "a page of text".to_owned(), may_hide_figures: false };
        for omission in file.omissions.iter().chain(file.tables.is_empty().then_some(&text_page)) {
            let parts = [&file.name, &omission.place].into_iter().filter(|part| !part.is_empty());
            let (r#where, cause) = (parts.cloned().collect::<Vec<_>>().join(", "), omission.why.clone());
            let file = file.name.clone();
            match omission.may_hide_figures {
                true => self.unread_cells.push(UnreadCell { text: String::new(), r#where, cause, file, address: None }),
                false => self.skipped.push(SkippedCells { r#where, cause, file, cells: 0, is_whole: true }),
            }
        }
    }

    pub fn headline(&self) -> &'static str {
        match (self.passed, self.differing + self.unread) {
            (true, _) => "PASSED",
            (false, 0) => "NOT CONFIRMED",
            (false, _) => "FAILED",
        }
    }

    pub fn counts(&self) -> String {
        let [exact, near, differing, unread, unjudged] =
            [self.exact, self.near, self.differing, self.unread, self.unjudged].map(|count| grouped(count as f64, 0));
        let checked = counted(self.checked, "cell");
        let others = match self.skipped.iter().filter(|skipped| skipped.is_whole).count() {
            0 => String::new(),
            count => format!(" Other tables and pages skipped: {count}."),
        };
        format!(
            "{checked} checked: {exact} exact, {near} near, {differing} wrong; \
             {unread} unread, {unjudged} not judged.{others}"
        )
    }
}

impl Finding {
    /// "−28.1 → −58.1".
    pub fn figures(&self) -> String {
        format!("{} → {}", self.source.printed_text, self.source.expected_text)
    }

    /// The cause, and what follows from it.
    pub fn story(&self) -> String {
        let mut story = format!("{}.", self.cause);
        if let Some(worst) = &self.source.worst {
            story.push_str(&format!(
                " It runs through {}; the figures shown are at {worst}.",
                counted(self.cells, "cell")
            ));
            story.extend(
                (self.ratings_lowered > 0)
                    .then(|| format!(" It lowers the rating in {}.", counted(self.ratings_lowered, "cell"))),
            );
        } else if let Some((printed, right)) = self.source.rating.filter(|_| self.source.side != ErrorSide::Unsettled) {
            story.push_str(&format!(" The rating changes: it gives {printed}, where {right} is needed."));
        }
        if self.source.side == ErrorSide::Unsettled {
            story.push_str(" Whether it is too low depends on conditions that the table does not state.");
        }
        story
    }
}

/// Each note once, with the tables that it holds for unless it holds for all.
fn notes(audit: &Audit) -> Vec<String> {
    const MOST_NAMED: usize = 3;
    let judged = audit.tables().filter(|(_, checked)| checked.verdict.counts.checked() > 0).count();
    let (mut merged, mut known) = (Vec::<MergedNote>::new(), HashMap::new());
    for (file, checked) in audit.tables() {
        for note in &checked.verdict.notes {
            let at = *known.entry(&note.text).or_insert(merged.len());
            merged.extend((at == merged.len()).then(|| MergedNote { text: &note.text, ..MergedNote::default() }));
            merged[at].ratings_lowered =
                note.ratings_lowered.map(|count| count + merged[at].ratings_lowered.unwrap_or(0));
            merged[at].tables.push(file.place(checked, "", audit.files.len() > 1));
        }
    }
    let sentence = |MergedNote { text, ratings_lowered, tables }| {
        let effect = match ratings_lowered {
            None => String::new(),
            Some(0) => " This lowers no rating.".to_owned(),
            Some(count) => format!(" This lowers the rating in {}.", counted(count, "cell")),
        };
        let more = (tables.len() > MOST_NAMED).then(|| format!("{} more", tables.len() - MOST_NAMED));
        let named = series(tables.iter().take(MOST_NAMED).chain(&more), "and");
        if tables.len() >= judged { format!("{text}{effect}") } else { format!("{text}{effect} ({named})") }
    };
    merged.into_iter().map(sentence).collect()
}

#[derive(Default)]
struct MergedNote<'a> {
    text: &'a str,
    ratings_lowered: Option<usize>,
    tables: Vec<String>,
}
