//! A list's answers as CSV that Excel opens as it stands.

use super::added::{AddedCell, Detail, Heads, added};
use super::messages::Messages;
use crate::cli::console::print;
use crate::cli::lookup::entries::{AnsweredRow, entries};
use crate::cli::lookup::list::BuildingList;
use crate::error::{Error, Result};
use crate::sheet::SheetRow;
use crate::text::{defuse_formula, spreadsheet_cell};

/// Every row is answered twice, first to learn the heads. Keeping the answers would take far more memory.
pub fn csv(list: &BuildingList, detail: Detail) -> Result<()> {
    let mut heads = Heads::default();
    entries(list, |entry| added(list, entry, detail)).for_each(|(_, cells)| heads.merge(&cells));
    let heads = heads.in_order(detail);
    let own_heads = list.kept.iter().map(|&index| as_text(list.headings.cell(index)));
    // Excel takes a file for UTF-8 only by its byte-order mark.
    print(&format!("\u{feff}{}", line(own_heads.chain(heads.iter().map(|head| spreadsheet_cell(head))))?))?;
    let answered = |entry: &AnsweredRow| {
        let cells = added(list, entry, detail);
        let under = |head: &String| {
            cells.iter().find(|cell| cell.head == *head).map(|AddedCell { text, .. }| spreadsheet_cell(text))
        };
        let own = list.kept.iter().map(|&index| own_cell(list, &entry.row, index));
        line(own.chain(heads.iter().map(|head| under(head).unwrap_or_default())))
    };
    let mut messages = Messages::default();
    for (entry, line) in entries(list, answered) {
        print(&line?)?;
        messages.add(list, entry);
    }
    messages.finish()
}

fn line(cells: impl Iterator<Item = String>) -> Result<String> {
    let failed = |cause: &dyn std::fmt::Display| Error::new(format!("cannot write the answers: {cause}"));
    let mut writer = ::csv::Writer::from_writer(Vec::new());
    writer.write_record(cells).map_err(|cause| failed(&cause))?;
    String::from_utf8(writer.into_inner().map_err(|cause| failed(&cause))?).map_err(|cause| failed(&cause))
}

/// As it came, but for a rating or an edition, which Excel would turn into a date.
fn own_cell(list: &BuildingList, row: &SheetRow, index: usize) -> String {
    let column = list.inputs.iter().find(|column| column.index == index);
    let cell = row.cell(index);
    // The answers are separated by commas, where 24,36 would be read again as two values.
    let undatable = column.and_then(|column| column.undatable(cell).or_else(|| column.with_point(cell)));
    undatable.unwrap_or_else(|| as_text(cell))
}

/// Neither a formula to a spreadsheet nor a command to a terminal.
fn as_text(cell: &str) -> String {
    defuse_formula(cell.replace(|c: char| c.is_control() && c != '\n' && c != '\t', "\u{fffd}"))
}
