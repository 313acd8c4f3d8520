//! A table's row groups, rows and cells, as templates get them.
//!
//! A book has millions of cells, so each becomes a value only if a template asks for it. The built-in
//! templates hand whole rows to `row` and `fill`, which read the cells as they are.

use crate::model::{Cell, Row, Table, blank_columns};
use minijinja::value::{Enumerator, Object, ObjectRepr, Serde};
use minijinja::{Value, context};
use std::sync::Arc;

pub fn groups_value(table: &Table) -> Value {
    let groups = table.groups.iter().zip(blank_columns(&table.groups)).map(|(group, blanks)| {
        context! {
            label => &group.label,
            stub_head => &group.stub_head,
            spanners => Value::from(Serde(&group.spanners[..])),
            rows => group.rows.iter().map(|row| Value::from_object(RowValue::new(row))).collect::<Value>(),
            range => &group.range,
            blanks,
        }
    });
    groups.collect()
}

#[derive(Debug)]
pub struct RowValue {
    pub stub: Value,
    pub cells: Arc<CellList>,
}

#[derive(Debug)]
pub struct CellList(pub Vec<Cell>);

#[derive(Debug)]
pub struct CellValue(pub Cell);

impl RowValue {
    fn new(row: &Row) -> Self {
        Self { stub: row.stub.as_str().into(), cells: Arc::new(CellList(row.cells.clone())) }
    }

    /// The place of each cell that has a mark, from 0.
    fn marked(&self) -> Value {
        self.cells.0.iter().enumerate().filter(|(_, cell)| !cell.mark().is_empty()).map(|(place, _)| place).collect()
    }
}

impl Object for RowValue {
    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        self.get_value_by_str(key.as_str()?)
    }

    fn get_value_by_str(self: &Arc<Self>, key: &str) -> Option<Value> {
        Some(match key {
            "stub" => self.stub.clone(),
            "cells" => Value::from_dyn_object(self.cells.clone()),
            "marked" => self.marked(),
            _ => return None,
        })
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Str(&["cells", "stub"])
    }
}

impl Object for CellList {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Seq
    }

    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        Some(Value::from_object(CellValue(self.0.get(key.as_usize()?)?.clone())))
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Seq(self.0.len())
    }
}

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
