//! A list's answers as JSON.

use super::messages::Messages;
use crate::cli::console::print;
use crate::cli::lookup::entries::{AnsweredRow, entries};
use crate::cli::lookup::list::BuildingList;
use crate::error::{Error, Result};
use serde_json::{Map, Value, json};

/// Beside each building's own warnings, the end names the columns that were warned about.
pub fn json(list: &BuildingList, with_steps: bool) -> Result<()> {
    let mut messages = Messages::default();
    let mut unseen: Vec<String> = list.others.iter().filter_map(|column| column.near_miss()).collect();
    let mut warnings = Vec::new();
    let mut before = "{\n  \"buildings\": [";
    for (entry, building) in entries(list, |entry| indented(&building(list, entry, with_steps), "\n    ")) {
        print(&format!("{before}\n    {building}"))?;
        for warning in entry.outcome.iter().flat_map(|answer| &answer.warnings) {
            warnings.extend(unseen.extract_if(.., |near_miss| warning.text().starts_with(near_miss.as_str())));
        }
        messages.add(list, entry);
        before = ",";
    }
    let [notes, warnings] =
        [[&list.notes[..], &warnings].concat(), warnings].map(|texts| indented(&json!(texts), "\n  "));
    print(&format!("\n  ],\n  \"notes\": {notes},\n  \"warnings\": {warnings}\n}}\n"))?;
    messages.finish()
}

fn building(list: &BuildingList, AnsweredRow { row, outcome }: &AnsweredRow, with_steps: bool) -> Value {
    let mut columns = Map::new();
    for &index in &list.kept {
        let heading = list.headings.cell(index);
        let is_unfit = heading.is_empty() || columns.contains_key(heading);
        let name = if is_unfit { format!("{heading} (column {})", index + 1) } else { heading.to_owned() };
        columns.insert(name.trim_start().to_owned(), row.cell(index).into());
    }
    let (answer, problem) = (outcome.as_ref().ok(), outcome.as_ref().err().map(Error::to_string));
    let answer = answer.map(|answer| answer.to_json(with_steps));
    json!({ "line": row.line, "columns": columns, "answer": answer, "problem": problem })
}

fn indented(value: &Value, line_start: &str) -> String {
    format!("{value:#}").replace('\n', line_start)
}
