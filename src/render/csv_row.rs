//! The `row` function and the `under` filter of the CSV templates.

use super::groups::CellValue;
use crate::text::spreadsheet_cell;
use minijinja::value::{Rest, ValueKind};
use minijinja::{ErrorKind, Value};

/// One line of fields, quoted by the csv crate. A list gives a field for each item.
pub fn row(fields: Rest<Value>) -> std::result::Result<String, minijinja::Error> {
    let failed = |cause: &dyn std::fmt::Display| minijinja::Error::new(ErrorKind::InvalidOperation, cause.to_string());
    let mut record = Vec::new();
    for field in fields.iter() {
        match field.kind() {
            ValueKind::Seq | ValueKind::Iterable => record.extend(field.try_iter()?.map(|item| field_text(&item))),
            _ => record.push(field_text(field)),
        }
    }
    let record: Vec<String> = record.into_iter().collect::<Option<_>>().ok_or(ErrorKind::UndefinedError)?;
    let mut writer = csv::WriterBuilder::new().buffer_capacity(256).from_writer(Vec::new());
    writer.write_record(&record).map_err(|cause| failed(&cause))?;
    let line =
        String::from_utf8(writer.into_inner().map_err(|cause| failed(&cause))?).map_err(|cause| failed(&cause))?;
    Ok(line.strip_suffix('\n').unwrap_or(&line).to_owned())
}

/// `cells`, with an empty field wherever `heads` has `none`.
pub fn under(cells: &Value, heads: &Value) -> Result<Value, minijinja::Error> {
    let mut cells = cells.try_iter()?;
    Ok(heads.try_iter()?.map(|head| if head.is_none() { head } else { cells.next().unwrap_or_default() }).collect())
}

fn field_text(field: &Value) -> Option<String> {
    Some(match field.downcast_object_ref::<CellValue>() {
        Some(CellValue(cell)) => spreadsheet_cell(&cell.prefixed_text()),
        None if field.is_undefined() => return None,
        None if field.is_none() => String::new(),
        None => spreadsheet_cell(&field.to_string()),
    })
}
