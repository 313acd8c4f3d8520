//! The `row` function and the `under` filter of the CSV templates.

use super::csv_line::CsvLine;
use super::groups::{CellList, CellValue};
use crate::model::Cell;
use crate::text::spreadsheet_cell;
use minijinja::value::{Rest, ValueKind};
use minijinja::{Error, ErrorKind, Value};

const USUAL_LINE_BYTES: usize = 160;

/// One line of fields, quoted where need be. A list gives a field for each item.
pub fn row(fields: Rest<Value>) -> Result<Value, Error> {
    let mut line = CsvLine::with_capacity(USUAL_LINE_BYTES);
    for field in fields.iter() {
        if let Some(CellList(cells)) = field.downcast_object_ref() {
            cells.iter().for_each(|cell| push_cell(&mut line, cell));
        } else if matches!(field.kind(), ValueKind::Seq | ValueKind::Iterable) {
            field.try_iter()?.try_for_each(|item| push_value(&mut line, &item))?;
        } else {
            push_value(&mut line, field)?;
        }
    }
    Ok(line.text().into())
}

/// A row's `cells`, with an empty one wherever `heads` has `none`.
pub fn under(cells: &Value, heads: &Value) -> Result<Value, Error> {
    let Some(CellList(cells)) = cells.downcast_object_ref() else {
        return Err(Error::new(ErrorKind::InvalidOperation, "this filter takes a row's cells"));
    };
    let mut cells = cells.iter().cloned();
    let spaced = heads.try_iter()?.map(|head| if head.is_none() { None } else { cells.next() }.unwrap_or_default());
    Ok(Value::from_object(CellList(spaced.collect())))
}

fn push_value(line: &mut CsvLine, field: &Value) -> Result<(), Error> {
    match (field.downcast_object_ref(), field.as_str()) {
        (Some(CellValue(cell)), _) => push_cell(line, cell),
        (_, Some(text)) => line.push(&spreadsheet_cell(text)),
        _ if field.is_undefined() => return Err(ErrorKind::UndefinedError.into()),
        _ if field.is_none() => line.push(""),
        _ => line.push(&spreadsheet_cell(&field.to_string())),
    }
    Ok(())
}

fn push_cell(line: &mut CsvLine, cell: &Cell) {
    line.push(&spreadsheet_cell(cell.prefixed_text()));
}
