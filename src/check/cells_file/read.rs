//! Reads a cells file back, after whatever a spreadsheet has done to it: sorted rows, other separators,
//! decimal commas, dropped zeros, or saving it as a workbook.

use super::columns::*;
use crate::check::facts::{Direction, Fact, FactKind, Facts, Reported};
use crate::check::printed::{CellPosition, Content, Doubt, Place, PrintedBlock, PrintedCell, PrintedTable, Subject};
use crate::check::read::{Certainty, FileContents, FilePart};
use crate::error::{Error, Result, quoted};
use crate::sheet::{self, Allowance, SheetRow};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::Path;

/// A file is known for a cells file by these headings in one of its first rows.
const SIGNATURE: [&str; 3] = [ROW, COLUMN, PRINTED];
/// The checker may have added a title above the headings.
const FIRST_ROWS: usize = 10;
/// A longer list of bad entries is cut.
const MOST_ERRORS: usize = 10;

/// `None` if the document is no cells file.
pub fn tables(document: &FileContents) -> Option<Result<Vec<PrintedTable>>> {
    let read = |rows: &[SheetRow]| {
        (0..rows.len().min(FIRST_ROWS)).find_map(|at| Some(ColumnIndex::of(&rows[at])?.tables(&rows[at + 1..])))
    };
    match document.parts.first()? {
        FilePart::Grid(grid) => read(&grid.rows),
        FilePart::Text(text) => read(&rows_of(&text.text)?),
        FilePart::Page(_) => None,
    }
}

/// Whether a new cells file may be written at `path`: nothing is there, or an earlier one that nobody has corrected.
pub fn may_replace(path: &Path) -> bool {
    let is_untouched = |bytes: Vec<u8>| {
        let rows = rows_of(&sheet::text(&bytes).ok()?)?;
        let headings = ColumnIndex::of(rows.first()?)?;
        Some(rows[1..].iter().all(|row| headings.entry(row).is_ok_and(|entry| !entry.is_corrected)))
    };
    let is_spare = |bytes: Vec<u8>| bytes.is_empty() || is_untouched(bytes) == Some(true);
    !path.exists() || (path.is_file() && std::fs::read(path).is_ok_and(is_spare))
}

fn rows_of(text: &str) -> Option<Vec<SheetRow>> {
    let start = text.lines().take(FIRST_ROWS).collect::<String>().to_lowercase();
    let may_be_one = SIGNATURE.iter().all(|head| start.contains(&head.to_lowercase()));
    may_be_one.then(|| sheet::delimited(text).ok().map(|sheet| sheet.rows().collect()))?
}

/// The column of each heading that the file has.
struct ColumnIndex(HashMap<&'static str, usize>);

/// One row of the file.
struct ListedCell<'a> {
    table: (&'a str, &'a str),
    headings: [&'a str; 2],
    cell: PrintedCell,
    is_corrected: bool,
}

impl ColumnIndex {
    fn of(first: &SheetRow) -> Option<Self> {
        let fixed = [FILE, TABLE, PLACE, BLOCK, ROW, COLUMN, ROW_HEADING, COLUMN_HEADING, PRINTED];
        let known = fixed.into_iter().chain([SCAN, UNREAD, UNSURE, NOT_JUDGED, KEY]).chain(CONDITIONS.map(|it| it.1));
        let column =
            |head: &'static str| Some((head, first.cells.iter().position(|own| own.eq_ignore_ascii_case(head))?));
        let columns: HashMap<_, _> = known.filter_map(column).collect();
        SIGNATURE.iter().all(|head| columns.contains_key(head)).then_some(Self(columns))
    }

    /// Without the apostrophe that keeps a spreadsheet from running it.
    fn text<'a>(&self, row: &'a SheetRow, head: &str) -> &'a str {
        self.0.get(head).map_or("", |&column| row.cell(column).trim_start_matches('\''))
    }

    fn tables(&self, rows: &[SheetRow]) -> Result<Vec<PrintedTable>> {
        let (mut tables, mut known, mut errors) = (Vec::<Vec<ListedCell>>::new(), HashMap::new(), Vec::new());
        for row in rows {
            match self.entry(row) {
                Ok(entry) => {
                    let at = *known.entry(entry.table).or_insert(tables.len());
                    tables.resize_with(tables.len().max(at + 1), Vec::new);
                    tables[at].push(entry);
                }
                Err(error) => errors.push(error),
            }
        }
        Error::all(errors.into_iter().take(MOST_ERRORS))?;
        let (has_several_files, mut allowance) =
            (known.keys().any(|it| it.0 != tables[0][0].table.0), Allowance::default());
        tables.into_iter().map(|entries| table(entries, has_several_files, &mut allowance)).collect()
    }

    fn entry<'a>(&self, row: &'a SheetRow) -> Result<ListedCell<'a>> {
        let at = |head: &str| format!("line {} of the cells file, column {head}", row.line);
        let index = |head: &str| match self.text(row, head) {
            "" if head == BLOCK => Ok(0),
            // A spreadsheet may save 1 as 1.0.
            text => (text.parse::<f64>().ok())
                .filter(|number| number.fract() == 0.0)
                .and_then(|number| (number as usize).checked_sub(1))
                .ok_or_else(|| Error::new(format!("{} is not a whole number from 1", quoted(text))).at(at(head))),
        };
        let mut facts = Facts::default();
        for (kind, head, _) in CONDITIONS {
            facts.extend(fact_of(kind, self.text(row, head)).map_err(|error| error.at(at(head)))?);
        }
        let text = self.text(row, PRINTED);
        let mut content = Content::of(text);
        let [is_retyped, has_new_conditions] =
            key(content, text, &facts).map(|key| !self.text(row, KEY).contains(&key));
        let is_corrected = is_retyped || has_new_conditions;
        // A person has looked at a corrected row. But filling a column down must not make pressures of other things.
        let is_settled = is_corrected && !self.text(row, KEY).is_empty();
        if let Content::Number(number) = &mut content {
            number.is_rating |= facts.get(FactKind::Quantity) == Some(Fact::Quantity(Reported::Rating));
        }
        let doubt = |head, doubt: fn(String) -> Doubt| {
            Some(self.text(row, head)).filter(|why| !why.is_empty()).map(|why| doubt(why.to_owned()))
        };
        let doubt = doubt(UNREAD, Doubt::Unread)
            .or(doubt(NOT_JUDGED, Doubt::NotAPressure))
            .or(doubt(UNSURE, |why| Doubt::IfItDiffers(None, why)));
        let certainty = CERTAINTIES.iter().find(|(_, word)| self.text(row, SCAN).eq_ignore_ascii_case(word));
        let cell = PrintedCell {
            position: CellPosition { block: index(BLOCK)?, row: index(ROW)?, column: index(COLUMN)? },
            place: place_of(self.text(row, PLACE)),
            certainty: certainty.filter(|_| !is_retyped).map_or(Certainty::Exact, |(certainty, _)| *certainty),
            text: text.to_owned(),
            content,
            facts,
            doubt: doubt.filter(|doubt| !is_settled || matches!(doubt, Doubt::NotAPressure(_))),
            ..PrintedCell::default()
        };
        let [table, file, row_heading, column_heading] =
            [TABLE, FILE, ROW_HEADING, COLUMN_HEADING].map(|head| self.text(row, head));
        Ok(ListedCell { table: (file, table), headings: [row_heading, column_heading], cell, is_corrected })
    }
}

fn place_of(text: &str) -> Place {
    if text.is_empty() { Place::Unknown } else { Place::Described(text.into()) }
}

fn table(mut entries: Vec<ListedCell>, names_file: bool, allowance: &mut Allowance) -> Result<PrintedTable> {
    entries.sort_by_key(|entry| entry.cell.position);
    let (file, name) = entries[0].table;
    let number = Some(if names_file { format!("{file}, {name}") } else { name.to_owned() }).filter(|it| !it.is_empty());
    let is_other = entries.iter().all(|entry| matches!(entry.cell.doubt, Some(Doubt::NotAPressure(_))));
    let mut blocks = Vec::new();
    for (index, entries) in entries.chunk_by_mut(|a, b| a.cell.position.block == b.cell.position.block).enumerate() {
        blocks.push(block(index, entries, allowance)?);
    }
    let mut cells: Vec<PrintedCell> = entries.into_iter().map(|entry| entry.cell).collect();
    settle_directions(&mut cells);
    let (place, subject) = (cells[0].place.row(), if is_other { Subject::Other } else { Subject::Pressures });
    let reading = vec!["It is read from a cells file, in which each row gives its own conditions.".to_owned()];
    Ok(PrintedTable { number, place, subject, cells, blocks, reading, ..PrintedTable::default() })
}

/// Lays the figures out again under their headings, and numbers their rows and columns without gaps.
fn block(index: usize, entries: &mut [ListedCell], allowance: &mut Allowance) -> Result<PrintedBlock> {
    let ranks = |own: fn(CellPosition) -> usize| -> BTreeMap<usize, usize> {
        entries.iter().map(|entry| own(entry.cell.position)).collect::<BTreeSet<_>>().into_iter().zip(0..).collect()
    };
    let (rows, columns) = (ranks(|at| at.row), ranks(|at| at.column));
    allowance.take(rows.len() * (columns.len() + 1), "")?;
    let empty = vec![String::new(); columns.len() + 1];
    let mut block = PrintedBlock { labels: Vec::new(), heads: vec![empty.clone()], rows: vec![empty; rows.len()] };
    for ListedCell { headings: [stub, head], cell, .. } in entries {
        let (row, column) = (rows[&cell.position.row], columns[&cell.position.column] + 1);
        cell.position = CellPosition { block: index, row, column };
        (block.rows[row][0], block.heads[0][column]) = ((*stub).to_owned(), (*head).to_owned());
        let shown = &mut block.rows[row][column];
        *shown = if shown.is_empty() { cell.text.clone() } else { format!("{shown} / {}", cell.text) };
    }
    Ok(block)
}

/// A spreadsheet drops the plus sign, so among negative figures an unsigned one with no direction is positive.
fn settle_directions(cells: &mut [PrintedCell]) {
    let is_negative = |cell: &PrintedCell| cell.content.number().is_some_and(|number| number.value < 0.0);
    if !cells.iter().any(is_negative) {
        return;
    }
    for cell in cells.iter_mut().filter(|cell| !cell.facts.has(FactKind::Direction)) {
        let is_pressure = cell.facts.get(FactKind::Quantity).is_none_or(|it| it == Fact::Quantity(Reported::Pressure));
        if cell.content.number().is_some_and(|number| number.value > 0.0 && !number.is_rating) && is_pressure {
            cell.facts.set(Fact::Direction(Direction::Positive));
        }
    }
}
