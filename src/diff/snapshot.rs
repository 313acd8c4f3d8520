//! A book's tables as text, spelled as its CSV files spell them, so that a book file and an output folder compare.

use crate::model::{RowGroup, Table};
use crate::text::spreadsheet_cell;
use std::sync::Arc;

pub struct BookSnapshot {
    pub title: String,
    pub tables: Vec<TableSnapshot>,
}

pub struct TableSnapshot {
    pub number: String,
    /// Its id without the number, such as "uplift-160-mph-enclosed".
    pub subject: String,
    pub title: String,
    /// The series, if it has one, comes first.
    pub conditions: Vec<String>,
    pub rows: Vec<RowSnapshot>,
    pub notes: Vec<String>,
}

#[derive(PartialEq)]
pub struct RowSnapshot {
    /// The label of its row group, or nothing.
    pub group: String,
    pub stub_head: String,
    pub stub: String,
    pub columns: Arc<[ColumnName]>,
    /// One for each column.
    pub cells: Vec<CellSnapshot>,
}

#[derive(Clone, PartialEq)]
pub struct ColumnName {
    pub spanner: String,
    pub head: String,
}

#[derive(PartialEq)]
pub struct CellSnapshot {
    pub text: String,
    pub mark: String,
}

/// The zones behind the monograph's abbreviations, which every release has printed.
const ABBREVIATED_ZONES: [(&str, &str); 5] =
    [("Fie. (Int.)", "Zone 1'"), ("Fie. (Ext.)", "Zone 1"), ("Fie.", "Zone 1"), ("Per.", "Zone 2"), ("Cor.", "Zone 3")];

impl ColumnName {
    /// The same for "Cor." and "Zone 3, Corner", so that a change in the style of the heads hides no changed cell.
    pub fn key(&self) -> (&str, &str) {
        let abbreviated = ABBREVIATED_ZONES.iter().find(|(head, _)| *head == self.head).map(|(_, zone)| *zone);
        let has_place =
            |(zone, place): &(&str, &str)| zone.starts_with("Zone ") && place.starts_with(char::is_alphabetic);
        let spelled_out = || self.head.split_once(", ").filter(has_place).map(|(zone, _)| zone);
        (&self.spanner, abbreviated.or_else(spelled_out).unwrap_or(&self.head))
    }

    /// "Exposure B, Cor."
    pub fn full(&self) -> String {
        if self.spanner.is_empty() { self.head.clone() } else { format!("{}, {}", self.spanner, self.head) }
    }
}

impl RowSnapshot {
    /// "Exposure B, Eave ht. (ft) 30".
    pub fn name(&self) -> String {
        let place = if self.stub.contains(char::is_alphabetic) {
            self.stub.clone()
        } else {
            format!("{} {}", self.stub_head, self.stub)
        };
        if self.group.is_empty() { place } else { format!("{}, {place}", self.group) }
    }
}

impl TableSnapshot {
    pub fn of(table: &Table) -> Self {
        let mut rows = Vec::new();
        for group in &table.groups {
            let columns: Arc<[ColumnName]> = column_names(group).into();
            for row in &group.rows {
                let cells = row
                    .cells
                    .iter()
                    .map(|cell| CellSnapshot { text: as_in_csv(cell.prefixed_text()), mark: cell.mark().to_owned() });
                rows.push(RowSnapshot {
                    group: as_in_csv(&group.label),
                    stub_head: as_in_csv(&group.full_stub_head()),
                    stub: as_in_csv(&row.stub),
                    columns: columns.clone(),
                    cells: cells.collect(),
                });
            }
        }
        let lines = [&table.series].into_iter().chain(&table.conditions).filter(|line| !line.is_empty());
        Self {
            number: table.number.clone(),
            subject: subject_of(&table.id),
            title: as_in_csv(&table.title),
            conditions: lines.map(|line| as_in_csv(line)).collect(),
            rows,
            notes: table.notes.iter().map(|note| as_in_csv(&format!("{} {}", note.mark, note.text))).collect(),
        }
    }

    /// "A", of "A-12".
    pub fn letter(&self) -> &str {
        self.number.split('-').next().unwrap_or_default()
    }
}

/// A CSV file does not show where a spanner ends, so each runs on to the next.
fn column_names(group: &RowGroup) -> Vec<ColumnName> {
    let (mut names, mut over) = (Vec::new(), "");
    for spanner in group.spanners.iter() {
        over = if spanner.text.is_empty() { over } else { &spanner.text };
        names.extend(spanner.heads.iter().map(|head| ColumnName { spanner: as_in_csv(over), head: as_in_csv(head) }));
    }
    names
}

/// An id starts with the appendix's letter and the table's place in it.
pub fn subject_of(id: &str) -> String {
    id.splitn(3, '-').nth(2).unwrap_or_default().to_owned()
}

fn as_in_csv(text: &str) -> String {
    without_guard(spreadsheet_cell(text).trim()).to_owned()
}

/// Without the apostrophe that keeps a spreadsheet from running text such as "+GCpi" as a formula.
pub fn without_guard(field: &str) -> &str {
    field.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(field)
}
