//! A table as it was printed, with merged heads and stubs, and its cells marked.

use crate::check::audit::CheckedTable;
use crate::check::printed::{CellPosition, PrintedBlock};
use crate::check::verdict::{CellMark, CellState};
use serde::Serialize;
use std::collections::{HashMap, HashSet};

/// Of a longer list, only the rows with a mark are shown.
const MOST_ROWS: usize = 500;

#[derive(Serialize)]
pub struct ShownBlock<'a> {
    labels: &'a [String],
    heads: Vec<Vec<ShownCell<'a>>>,
    rows: Vec<Vec<ShownCell<'a>>>,
    rows_left_out: usize,
}

#[derive(Default, Serialize)]
struct ShownCell<'a> {
    text: &'a str,
    span: usize,
    /// None for a cell that a merged one covers.
    tall: usize,
    is_value: bool,
    state: Option<CellState>,
    right: &'a str,
    why: &'a str,
    clipping: Option<&'a str>,
}

/// `clipping` gives the picture of a scanned cell, by its index.
pub fn blocks<'a>(checked: &'a CheckedTable, clipping: impl Fn(usize) -> Option<&'a str>) -> Vec<ShownBlock<'a>> {
    let CheckedTable { table, verdict } = checked;
    // Of two figures in one cell, the mark of the one that fails is kept.
    let (failing, others): (Vec<&CellMark>, Vec<&CellMark>) = verdict.marks.iter().partition(|mark| mark.state.fails());
    let marks: HashMap<CellPosition, &CellMark> =
        others.into_iter().chain(failing).map(|it| (table.cells[it.cell].position, it)).collect();
    let of_values: HashSet<(usize, usize)> =
        table.cells.iter().map(|cell| (cell.position.block, cell.position.column)).collect();
    let shown = |(index, block): (usize, &'a PrintedBlock)| {
        let value = |row: usize, column: usize| {
            let mark = marks.get(&CellPosition { block: index, row, column });
            let (right, why) = mark.map_or(("", ""), |mark| (&mark.right, &mark.why));
            let (state, clipping) = (mark.map(|mark| mark.state), mark.and_then(|mark| clipping(mark.cell)));
            ShownCell { is_value: true, state, right, why, clipping, ..plain(text_at(&block.rows, row, column), 1) }
        };
        shown_block(block, |column| of_values.contains(&(index, column)), value)
    };
    table.blocks.iter().enumerate().map(shown).collect()
}

fn shown_block<'a>(
    block: &'a PrintedBlock,
    is_value: impl Fn(usize) -> bool,
    value: impl Fn(usize, usize) -> ShownCell<'a>,
) -> ShownBlock<'a> {
    let all = || block.heads.iter().chain(&block.rows);
    let is_used = |&column: &usize| all().any(|row| row.get(column).is_some_and(|text| !text.is_empty()));
    let columns: Vec<usize> = (0..all().map(Vec::len).max().unwrap_or(0)).filter(is_used).collect();
    let head = |row: usize| {
        let text = |column: usize| text_at(&block.heads, row, column);
        let is_spanned = |a: &usize, b: &usize| is_value(*a) && is_value(*b) && text(*a) == text(*b);
        let cell = |same: &[usize]| match is_value(same[0]) {
            true => plain(text(same[0]), same.len()),
            false => merged_down(&block.heads, row, same[0]),
        };
        columns.chunk_by(is_spanned).map(cell).collect()
    };
    let is_whole = block.rows.len() <= MOST_ROWS;
    let row = |row: usize| -> Vec<ShownCell> {
        let cell = |&column: &usize| match is_value(column) {
            true => value(row, column),
            false if is_whole => merged_down(&block.rows, row, column),
            false => plain(text_at(&block.rows, row, column), 1),
        };
        columns.iter().map(cell).collect()
    };
    let is_shown = |cells: &Vec<ShownCell>| is_whole || cells.iter().any(|cell| cell.state.is_some());
    let rows: Vec<Vec<ShownCell>> = (0..block.rows.len()).map(row).filter(is_shown).collect();
    let heads = (0..block.heads.len()).map(head).collect();
    ShownBlock { labels: &block.labels, heads, rows_left_out: block.rows.len() - rows.len(), rows }
}

fn text_at(rows: &[Vec<String>], row: usize, column: usize) -> &str {
    rows[row].get(column).map_or("", String::as_str)
}

fn plain(text: &str, span: usize) -> ShownCell<'_> {
    ShownCell { text, span, tall: 1, ..ShownCell::default() }
}

/// Words that are repeated down several rows were merged, and are merged again.
fn merged_down(rows: &[Vec<String>], row: usize, column: usize) -> ShownCell<'_> {
    let text = text_at(rows, row, column);
    let is_same = |&other: &usize| text_at(rows, other, column) == text && text.contains(char::is_alphabetic);
    let is_covered = row > 0 && is_same(&(row - 1));
    let tall = if is_covered { 0 } else { 1 + (row + 1..rows.len()).take_while(is_same).count() };
    ShownCell { tall, ..plain(text, 1) }
}
