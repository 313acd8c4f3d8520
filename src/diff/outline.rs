//! The differences as a reader meets them, in the terminal and on the errata sheet alike.

use super::differences::{CellChange, Differences, RatingMove, Revision, TableName};
use crate::text::series;
use crate::units::counted;
use serde::Serialize;
use std::collections::HashMap;

/// Stands for a cell that a row does not have.
const NO_CELL: &str = "(none)";

#[derive(Serialize)]
pub struct Outline {
    pub cell_lists: Vec<ChangeList>,
    pub remark_lists: Vec<RemarkList>,
    pub summary: String,
}

#[derive(Serialize)]
pub struct ChangeList {
    pub heading: String,
    pub tables: Vec<ChangedTable>,
}

#[derive(Serialize)]
pub struct ChangedTable {
    pub number: String,
    pub caption: String,
    /// The row, the column, what was printed and what is printed now.
    pub cells: Vec<[String; 4]>,
}

#[derive(Serialize)]
pub struct RemarkList {
    pub heading: &'static str,
    pub remarks: Vec<Remark>,
}

#[derive(Serialize)]
pub struct Remark {
    pub text: String,
    pub was: Option<String>,
    pub now: Option<String>,
}

impl Outline {
    pub fn of(found: &Differences) -> Self {
        let places = found.new_tables.iter().enumerate().map(|(place, name)| (name.table.as_str(), place)).collect();
        let tables = NewTables { names: &found.new_tables, places };
        let cell_lists = found.changes.chunk_by(|a, b| a.rating == b.rating).map(|run| tables.cell_list(run));
        let named = |names: &[TableName]| names.iter().map(|name| Remark::plain(caption(name, &name.table))).collect();
        let remark_lists = [
            ("Changed conditions", tables.remarks(&found.conditions)),
            ("Added tables", named(&found.added_tables)),
            ("Lost tables, by their old numbers", named(&found.lost_tables)),
            ("Changed rows, columns and marks", tables.remarks(&found.layout)),
            ("Changed notes", tables.remarks(&found.notes)),
            ("New numbers", renumberings(found)),
        ];
        let remark_lists = remark_lists.into_iter().filter(|(_, remarks)| !remarks.is_empty());
        Self {
            cell_lists: cell_lists.collect(),
            remark_lists: remark_lists.map(|(heading, remarks)| RemarkList { heading, remarks }).collect(),
            summary: summary(found),
        }
    }
}

impl Remark {
    fn plain(text: String) -> Self {
        Self { text, was: None, now: None }
    }
}

struct NewTables<'a> {
    names: &'a [TableName],
    /// By number.
    places: HashMap<&'a str, usize>,
}

impl NewTables<'_> {
    fn cell_list(&self, changes: &[CellChange]) -> ChangeList {
        let heading = match changes[0].rating {
            Some(RatingMove::Raised) => "Raised ratings",
            Some(RatingMove::Lowered) => "Lowered ratings",
            None => "Changed cells",
        };
        let shown = |text: &Option<String>, mark: &str| format!("{}{mark}", text.as_deref().unwrap_or(NO_CELL));
        let cell = |change: &CellChange| {
            let (was, now) = (shown(&change.was, &change.was_mark), shown(&change.now, &change.now_mark));
            [change.row_name.clone(), change.column.clone(), was, now]
        };
        let table = |changes: &[CellChange]| {
            let CellChange { table, old_table, .. } = &changes[0];
            let number = if table == old_table { table.clone() } else { format!("{table} (was {old_table})") };
            let caption = caption(&self.names[self.places[table.as_str()]], &number);
            ChangedTable { number: table.clone(), caption, cells: changes.iter().map(cell).collect() }
        };
        ChangeList { heading: heading.into(), tables: changes.chunk_by(|a, b| a.table == b.table).map(table).collect() }
    }

    /// A revision that many tables share is said once.
    fn remarks(&self, revisions: &[Revision]) -> Vec<Remark> {
        let (mut shared, mut index) = (Vec::<(&Revision, Vec<usize>)>::new(), HashMap::new());
        for revision in revisions {
            let entry = *index.entry((revision.part, &revision.was, &revision.now)).or_insert_with(|| {
                shared.push((revision, Vec::new()));
                shared.len() - 1
            });
            shared[entry].1.push(self.places[revision.table.as_str()]);
        }
        let remark = |(revision, places): (&Revision, Vec<usize>)| {
            let verb = match (&revision.was, &revision.now) {
                (None, _) => "added to",
                (_, None) => "lost from",
                _ => "changed in",
            };
            let text = format!("{} {verb} {}", revision.part.name(), self.listed(&places));
            Remark { text, was: revision.was.clone(), now: revision.now.clone() }
        };
        shared.into_iter().map(remark).collect()
    }

    /// "Tables and B-2".
    fn listed(&self, places: &[usize]) -> String {
        let runs = places.chunk_by(|&a, &b| b <= a + 1);
        let spans = runs.map(|run| span(&self.names[run[0]].table, &self.names[run[run.len() - 1]].table));
        format!("Table{} {}", if places.first() == places.last() { "" } else { "s" }, series(spans, "and"))
    }
}

fn caption(name: &TableName, number: &str) -> String {
    let parts = [&name.title].into_iter().chain(&name.conditions).map(String::as_str);
    format!("Table {number}: {}", parts.collect::<Vec<_>>().join("; "))
}

fn span(first: &str, last: &str) -> String {
    if first == last { first.to_owned() } else { format!("{first} to {last}") }
}

/// Tables that moved together are one line.
fn renumberings(found: &Differences) -> Vec<Remark> {
    let follows = |earlier: &str, later: &str| {
        let next = earlier.split_once('-').and_then(|(letter, place)| Some((letter, place.parse::<u32>().ok()? + 1)));
        next.is_some_and(|(letter, place)| later == format!("{letter}-{place}"))
    };
    let runs = found.renumbered.chunk_by(|a, b| follows(&a.was, &b.was) && follows(&a.now, &b.now));
    runs.map(|run| {
        let (first, last) = (&run[0], &run[run.len() - 1]);
        let (plural, verb) = if run.len() == 1 { ("", "is") } else { ("s", "are") };
        Remark::plain(format!(
            "Table{plural} {} {verb} now {}",
            span(&first.was, &last.was),
            span(&first.now, &last.now)
        ))
    })
    .collect()
}

fn summary(found: &Differences) -> String {
    if found.same {
        let numbers = if found.renumbered.is_empty() { "" } else { ", apart from their numbers" };
        return format!("The books have the same tables{numbers}: {} compared.", found.new_tables.len());
    }
    let moved = |way| found.changes.iter().filter(|change| change.rating == Some(way)).count();
    let tables_with = |revisions: &[Revision]| revisions.chunk_by(|a, b| a.table == b.table).count();
    let counts = [
        (moved(RatingMove::Raised), "rating", "raised"),
        (moved(RatingMove::Lowered), "rating", "lowered"),
        (found.added_tables.len(), "table", "added"),
        (found.lost_tables.len(), "table", "lost"),
        (tables_with(&found.conditions), "table", "with changed conditions"),
        (tables_with(&found.layout), "table", "with changed rows, columns or marks"),
        (tables_with(&found.notes), "table", "with changed notes"),
    ];
    let parts = counts.iter().filter(|(count, ..)| *count > 0);
    let parts: String = parts.map(|(count, noun, what)| format!("; {} {what}", counted(*count, noun))).collect();
    format!("The books differ: {} changed{parts}.", counted(found.changes.len(), "cell"))
}
