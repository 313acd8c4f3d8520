//! Writes the cells file.

use super::columns::*;
use crate::check::audit::{Audit, CheckedFile, CheckedTable};
use crate::check::facts::FactKind;
use crate::check::printed::{Doubt, PrintedCell, PrintedTable};
use crate::check::verdict::{CellMark, CellState};
use crate::error::{Error, Result};
use crate::text::spreadsheet_cell;
use std::collections::{HashMap, HashSet};

/// The conditions are the table's own with the flags. Those that were inferred stay empty, to be inferred again.
pub fn write(audit: &Audit) -> Result<Vec<u8>> {
    let mut used = HashSet::new();
    for (_, CheckedTable { table, verdict }) in audit.tables() {
        table.cells.iter().for_each(|cell| used.extend(verdict.flags.facts_of(cell).iter().map(|fact| fact.kind())));
    }
    let conditions: Vec<_> = CONDITIONS.iter().filter(|(kind, _, is_usual)| *is_usual || used.contains(kind)).collect();
    let heads = [FILE, TABLE, PLACE, BLOCK, ROW, COLUMN, ROW_HEADING, COLUMN_HEADING, PRINTED].into_iter();
    let heads = heads.chain(conditions.iter().map(|(_, head, _)| *head));
    let heads = heads.chain([RESULT, EXPECTED, WHY, SCAN, UNREAD, UNSURE, NOT_JUDGED, KEY]);
    let kinds: Vec<FactKind> = conditions.iter().map(|(kind, ..)| *kind).collect();
    // The mark at the start makes Excel read the file as UTF-8.
    let mut writer =
        csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer("\u{feff}".as_bytes().to_vec());
    let failed = |cause: &dyn std::fmt::Display| Error::new(format!("cannot make the cells file: {cause}"));
    writer.write_record(heads).map_err(|cause| failed(&cause))?;
    for file in &audit.files {
        for (checked, name) in file.tables.iter().zip(table_names(file)) {
            for row in rows(checked, &kinds) {
                let record = [&file.name, &name].into_iter().chain(&row).map(|text| spreadsheet_cell(text));
                writer.write_record(record).map_err(|cause| failed(&cause))?;
            }
        }
    }
    writer.into_inner().map_err(|cause| failed(&cause))
}

/// A name for each table that no other in its file has.
fn table_names(file: &CheckedFile) -> Vec<String> {
    let mut taken = HashSet::new();
    let name = |(index, checked): (usize, &CheckedTable)| {
        let own = checked.table.number.clone().unwrap_or_else(|| format!("Table {}", index + 1));
        if taken.insert(own.clone()) { own } else { format!("{own} ({})", index + 1) }
    };
    file.tables.iter().enumerate().map(name).collect()
}

fn rows<'a>(checked: &'a CheckedTable, kinds: &'a [FactKind]) -> impl Iterator<Item = Vec<String>> + 'a {
    let CheckedTable { table, verdict } = checked;
    let marks: HashMap<usize, &CellMark> = verdict.marks.iter().map(|mark| (mark.cell, mark)).collect();
    let of_values: HashSet<(usize, usize)> =
        table.cells.iter().map(|cell| (cell.position.block, cell.position.column)).collect();
    table.cells.iter().enumerate().map(move |(index, cell)| {
        let (at, facts, printed) = (cell.position, verdict.flags.facts_of(cell), printed_text(cell));
        let mut row = vec![cell.place.to_string()];
        row.extend([at.block, at.row, at.column].map(|index| (index + 1).to_string()));
        row.extend(headings(table, cell, &of_values));
        row.push(printed.clone());
        row.extend(kinds.iter().map(|&kind| facts.get(kind).map(text_of).unwrap_or_default()));
        row.extend(result(checked, marks.get(&index).copied()));
        row.push(CERTAINTIES.iter().find(|(own, _)| *own == cell.certainty).map_or("", |(_, word)| word).to_owned());
        row.extend(doubts(checked, cell));
        row.push(key(cell.content, spreadsheet_cell(&printed).trim_start_matches('\''), &facts).join(" "));
        row
    })
}

/// A figure without its marks and its unit, and any other text as it stands.
fn printed_text(cell: &PrintedCell) -> String {
    match cell.content.number() {
        Some(number) if number.is_rating => format!("FM 1-{}", number.value),
        Some(number) if number.has_sign => format!("{:+.*}", usize::from(number.decimals), number.value),
        Some(number) => format!("{:.*}", usize::from(number.decimals), number.value),
        None => cell.text.clone(),
    }
}

/// The stubs of the cell's row and the heads of its column, for the checker's eye alone.
fn headings(table: &PrintedTable, cell: &PrintedCell, of_values: &HashSet<(usize, usize)>) -> [String; 2] {
    let at = cell.position;
    let Some(block) = table.blocks.get(at.block) else { return Default::default() };
    let stubs = block.rows.get(at.row).into_iter().flatten().enumerate();
    let stubs: Vec<&String> =
        stubs.filter(|(column, _)| !of_values.contains(&(at.block, *column))).map(|(_, text)| text).collect();
    let heads: Vec<&String> = block.heads.iter().filter_map(|row| row.get(at.column)).collect();
    [stubs, heads].map(|mut texts| {
        texts.dedup();
        texts.into_iter().filter(|text| !text.is_empty()).cloned().collect::<Vec<_>>().join(" | ")
    })
}

/// The result, the expected figure and the reason.
fn result(checked: &CheckedTable, mark: Option<&CellMark>) -> [String; 3] {
    let verdict = &checked.verdict;
    let word = match mark.map(|mark| mark.state) {
        Some(CellState::Low) => "too low",
        Some(CellState::High) => "too high",
        Some(CellState::Wrong) => "wrong",
        Some(CellState::Near) => "agrees",
        Some(CellState::Unread) => "unread",
        Some(CellState::Unjudged) => "not judged",
        None if verdict.counts.exact == 0 || verdict.refusal.is_some() => "not judged",
        None => "agrees",
    };
    let right =
        mark.map(|mark| if mark.right.starts_with("1-") { format!("FM {}", mark.right) } else { mark.right.clone() });
    let why = mark.map(|mark| mark.why.clone()).or(verdict.refusal.as_ref().map(Error::to_string));
    [word.to_owned(), right.unwrap_or_default(), why.unwrap_or_default()]
}

/// Why the cell is unread, why it is unsure, or why it is not judged. These hold when the file is read back.
fn doubts(CheckedTable { table, verdict }: &CheckedTable, cell: &PrintedCell) -> [String; 3] {
    let none = String::new;
    let is_settled = |kind: FactKind| verdict.flags.settle(cell, kind);
    let is_unfounded = table.refusal.is_some() || (table.guessed.is_some() && verdict.refusal.is_some());
    match &cell.doubt {
        _ if verdict.is_other => [none(), none(), verdict.skipped.first().map(|it| it.why.clone()).unwrap_or_default()],
        Some(Doubt::NotAPressure(why)) => [none(), none(), why.clone()],
        Some(Doubt::Unread(why)) => [why.clone(), none(), none()],
        Some(Doubt::UnreadWithout(kind, why)) if !is_settled(*kind) => [why.clone(), none(), none()],
        _ if is_unfounded => ["its conditions are a guess".to_owned(), none(), none()],
        Some(Doubt::IfItDiffers(kind, why)) if !kind.is_some_and(is_settled) => [none(), why.clone(), none()],
        _ => Default::default(),
    }
}
