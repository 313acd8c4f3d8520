//! A list's answers, beside the columns that it came with.

use super::list::{Buildings, Entry};
use crate::error::{Error, Result};
use crate::kinds::answer::{Answer, Field, Warning};
use crate::kinds::wind::inputs::{EDITION, RATING};
use crate::sheet::Row;
use crate::text::{defuse_formula, spreadsheet_cell};
use serde_json::{Map, Value, json};

/// The first and last of the added columns.
const PROBLEM: &str = "Answer: Problem";
const NOTES: &str = "Answer: Notes";
const WARNING: &str = "Answer: Warning";

/// The user's own columns, of `width` in all. Those of an earlier answer are left out, or they would go stale.
pub fn own_columns(headings: &Row, width: usize) -> impl Iterator<Item = usize> {
    let place = |name| headings.cells.iter().position(|heading| heading == name);
    let earlier = place(PROBLEM).zip(place(WARNING).or(place(NOTES))).map(|(first, last)| first..=last);
    let is_earlier =
        move |index| earlier.as_ref().is_some_and(|span| span.contains(&index)) && headings.cell(index).contains(": ");
    (0..width).filter(move |&index| !is_earlier(index))
}

fn kept_columns(list: &Buildings, entries: &[Entry]) -> Vec<usize> {
    let width = entries.iter().map(|entry| entry.row.cells.len()).fold(list.headings.cells.len(), usize::max);
    own_columns(&list.headings, width).collect()
}

pub fn json(list: &Buildings, entries: &[Entry], with_steps: bool) -> String {
    let kept = kept_columns(list, entries);
    let building = |Entry { row, outcome }: &Entry| {
        let mut columns = Map::new();
        for &index in &kept {
            let heading = list.headings.cell(index);
            let is_unfit = heading.is_empty() || columns.contains_key(heading);
            let name = if is_unfit { format!("{heading} (column {})", index + 1) } else { heading.to_owned() };
            columns.insert(name.trim_start().to_owned(), row.cell(index).into());
        }
        let (answer, problem) = (outcome.as_ref().ok(), outcome.as_ref().err().map(Error::to_string));
        let answer = answer.map(|answer| answer.to_json(with_steps));
        json!({ "line": row.line, "columns": columns, "answer": answer, "problem": problem })
    };
    format!("{:#}\n", json!({ "buildings": entries.iter().map(building).collect::<Value>(), "notes": list.warnings }))
}

pub fn csv(list: &Buildings, entries: &[Entry], with_steps: bool) -> Result<String> {
    let kept = kept_columns(list, entries);
    let added: Vec<Vec<Added>> = entries.iter().map(|entry| added(list, entry, with_steps)).collect();
    let heads = merged_heads(&added);
    let failed = |cause: &dyn std::fmt::Display| Error::new(format!("cannot write the answers: {cause}"));
    let mut writer = csv::Writer::from_writer(Vec::new());
    let own_heads = kept.iter().map(|&index| as_text(list.headings.cell(index)));
    writer
        .write_record(own_heads.chain(heads.iter().map(|head| spreadsheet_cell(head))))
        .map_err(|cause| failed(&cause))?;
    for (entry, cells) in entries.iter().zip(&added) {
        let under = |head: &&str| cells.iter().find(|cell| cell.head == *head).map(|cell| spreadsheet_cell(&cell.text));
        let own = kept.iter().map(|&index| own_cell(list, entry.row, index));
        writer
            .write_record(own.chain(heads.iter().map(|head| under(head).unwrap_or_default())))
            .map_err(|cause| failed(&cause))?;
    }
    let bytes = writer.into_inner().map_err(|cause| failed(&cause))?;
    // Excel takes a file for UTF-8 only by its byte-order mark.
    Ok(format!("\u{feff}{}", String::from_utf8_lossy(&bytes)))
}

/// As it came, but for a rating or an edition, which Excel would turn into a date.
fn own_cell(list: &Buildings, row: &Row, index: usize) -> String {
    let undatable = list.columns.iter().find(|column| column.index == index).and_then(|column| {
        let value = column.value(row.cell(index))?;
        match column.key.name {
            name if name == RATING.key.name => Some((RATING.read)(&value).ok()?.to_string()),
            name if name.ends_with(EDITION.key.name) => Some((EDITION.read)(&value).ok()?.to_string()),
            _ => None,
        }
    });
    undatable.unwrap_or_else(|| as_text(row.cell(index)))
}

/// Neither a formula to a spreadsheet nor a command to a terminal.
fn as_text(cell: &str) -> String {
    defuse_formula(cell.replace(|c: char| c.is_control() && c != '\n' && c != '\t', "\u{fffd}"))
}

struct Added {
    /// Cells of one group stand side by side, as the ratings of all the zones do.
    group: String,
    head: String,
    text: String,
}

impl Added {
    fn single(head: &str, text: String) -> Self {
        Self { group: head.to_owned(), head: head.to_owned(), text }
    }
}

fn added(list: &Buildings, entry: &Entry, with_steps: bool) -> Vec<Added> {
    let answer = match &entry.outcome {
        Ok(answer) => answer,
        Err(problem) => {
            let blank = |head| Added::single(head, String::new());
            return vec![Added::single(PROBLEM, problem.to_string()), blank(NOTES), blank(WARNING)];
        }
    };
    let mut cells = vec![Added::single(PROBLEM, String::new())];
    let figures = answer.figures.iter().filter(|field| field.is_shown());
    cells.extend(figures.map(|field| Added::single(&format!("Answer: {}", field.head), field.text.clone())));
    cells.extend(listed(answer));
    cells.push(Added::single("Answer: Conditions", answer.conditions.join("; ")));
    if with_steps {
        let steps = answer.steps.iter().map(|step| format!("{}: {} [{}]", step.name, step.working(), step.clause));
        cells.push(Added::single("Answer: Steps", steps.collect::<Vec<_>>().join("\n").replace(" []", "")));
    }
    let notes: Vec<&str> = list.warnings.iter().map(String::as_str).chain(answer.warnings_and_notes()).collect();
    cells.push(Added::single(NOTES, notes.join(" ")));
    cells.push(Added::single(WARNING, answer.warnings.iter().map(Warning::text).collect::<Vec<_>>().join(" ")));
    cells
}

/// A cell for each field of each record, headed like "Zone 2: Rating".
fn listed(answer: &Answer) -> Vec<Added> {
    let mut cells = Vec::new();
    for (index, list) in answer.lists.iter().enumerate() {
        let title = if index == 0 { "" } else { &list.title };
        let mut names: Vec<&str> = Vec::new();
        for (name, fields) in list.records.iter().filter_map(|record| record.split_first()) {
            let namesakes = names.iter().filter(|earlier| **earlier == name.text).count();
            let count = if namesakes == 0 { String::new() } else { format!(" ({})", namesakes + 1) };
            names.push(&name.text);
            let cell = |field: &Field| Added {
                group: format!("{} {} {}", list.key, name.key, field.key),
                head: format!("{title} {} {}{count}: {}", name.head, name.text, field.head).trim_start().to_owned(),
                text: if field.value.is_number() { field.text.replace(',', "") } else { field.text.clone() },
            };
            cells.extend(fields.iter().filter(|field| field.is_shown() && field.key != "place").map(cell));
        }
    }
    cells
}

/// Every head of any row. A group that only some rows have follows the group that it follows in them.
fn merged_heads(rows: &[Vec<Added>]) -> Vec<&str> {
    let mut groups: Vec<(&str, Vec<&str>)> = Vec::new();
    for cells in rows {
        let mut next = 0;
        for cell in cells {
            let place = groups.iter().position(|(group, _)| *group == cell.group).unwrap_or_else(|| {
                groups.insert(next, (&cell.group, Vec::new()));
                next
            });
            if !groups[place].1.contains(&cell.head.as_str()) {
                groups[place].1.push(&cell.head);
            }
            next = place + 1;
        }
    }
    // Zone 1 then leads, and zone 1′, which a roof may lack, is not taken for the field.
    for (_, heads) in groups.iter_mut().filter(|(group, _)| group.contains(" zone ")) {
        heads.sort();
    }
    groups.into_iter().flat_map(|(_, heads)| heads).collect()
}
