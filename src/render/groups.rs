//! A table's row groups, rows and cells, as templates get them.

use crate::model::{Cell, Table, blank_columns};
use minijinja::value::{Enumerator, Object, Serde};
use minijinja::{Value, context};
use std::sync::Arc;

pub fn groups_value(table: &Table) -> Value {
    let groups = table.groups.iter().zip(blank_columns(&table.groups)).map(|(group, blanks)| {
        let cells = |cells: &[Cell]| cells.iter().map(|cell| Value::from_object(CellValue(cell.clone()))).collect::<Value>();
        let rows: Value = group.rows.iter().map(|row| context! { stub => &row.stub, cells => cells(&row.cells) }).collect();
        context! { label => &group.label, stub_head => &group.stub_head, spanners => Value::from(Serde(&group.spanners)), rows, range => &group.range, blanks }
    });
    groups.collect()
}

/// A cell with the fields that serde would give it, without building a map for each.
#[derive(Debug)]
pub struct CellValue(pub Cell);

impl Object for CellValue {
    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        self.get_value_by_str(key.as_str()?)
    }

    fn get_value_by_str(self: &Arc<Self>, key: &str) -> Option<Value> {
        Some(match key {
            "value" => self.0.value().into(),
            "text" => self.0.text().into(),
            "mark" => self.0.mark().into(),
            "prefix" => self.0.prefix().into(),
            _ => return None,
        })
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Str(&["value", "text", "mark", "prefix"])
    }
}
