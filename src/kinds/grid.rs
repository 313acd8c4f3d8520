//! A table of one figure against two inputs.

use super::format::Format;
use crate::model::{Cell, Row, RowGroup, Spanner};
use crate::units::Quantity;

/// More columns than this go on below, under their own heads.
const MOST_COLUMNS: usize = 12;

/// The rows or the columns: what they are, and each one's label and value.
pub struct Side<T> {
    pub title: String,
    pub entries: Vec<(String, T)>,
}

impl<T> Side<T> {
    pub fn new(title: impl Into<String>, values: impl IntoIterator<Item = T>, label: impl Fn(&T) -> String) -> Self {
        Self { title: title.into(), entries: values.into_iter().map(|value| (label(&value), value)).collect() }
    }
}

impl Side<f64> {
    pub fn measured(name: &str, values: impl IntoIterator<Item = f64>, quantity: Quantity, format: Format) -> Self {
        Self::new(format.head(name, quantity), values, |&value| format.given(value, quantity))
    }
}

pub fn grid<R, C>(down: &Side<R>, across: &Side<C>, cell: impl Fn(&R, &C) -> Cell) -> Vec<RowGroup> {
    let group = |columns: &[(String, C)]| {
        let row = |(stub, row): &(String, R)| Row::new(stub, columns.iter().map(|(_, column)| cell(row, column)));
        RowGroup {
            stub_head: down.title.clone(),
            spanners: [Spanner::new(&across.title, columns.iter().map(|(head, _)| head))].into(),
            rows: down.entries.iter().map(row).collect(),
            ..RowGroup::default()
        }
    };
    across.entries.chunks(MOST_COLUMNS).map(group).collect()
}

/// Puts `label` above each of `groups`.
pub fn labeled(label: &str, groups: Vec<RowGroup>) -> impl Iterator<Item = RowGroup> + use<> {
    let label = label.to_owned();
    groups.into_iter().map(move |group| RowGroup { label: label.clone(), ..group })
}

/// Where a grid has no figure.
pub fn blank() -> Cell {
    Cell::words("—")
}
