//! The lines that are in no table, as rows of text.

use super::block::{GridRow, Piece};
use super::line::{Line, Spacing, is_figure};
use crate::check::vocabulary::{is_surely_a_value, shape};

/// The lines of one column of text start within this share of the type's size of each other.
const COLUMN_SPREAD: f64 = 0.2;

/// Text that is set in columns gives a row for each piece, with the pieces that wrap put together.
/// A name stays in one row with its value.
pub fn rows(lines: &[Line]) -> Vec<GridRow> {
    // Where each column of the line above starts, and the row that holds its text.
    let (mut rows, mut above): (Vec<GridRow>, Vec<(f64, usize)>) = (Vec::new(), Vec::new());
    for line in lines.iter().filter(|line| !is_page_number(line)) {
        let is_whole = line.spacing == Spacing::Cells || shape::are_settings(&line.texts());
        let is_setting = |name: &Piece, value: &Piece| {
            is_whole
                || name.text.ends_with([':', '='])
                || name.text.len() <= 3
                || shape::fits(&name.text, &value.text)
                || is_figure(&value.text)
        };
        let mut columns = Vec::new();
        for pieces in line.pieces.chunk_by(is_setting) {
            let piece = &pieces[0];
            let over = above
                .iter()
                .find(|(left, _)| (left - piece.left).abs() < COLUMN_SPREAD * line.size && pieces.len() == 1);
            let goes_on = |&row: &usize| {
                let is_open = rows[row].text(0).ends_with(['=', ',']);
                rows[row].cells.len() == 1 && (is_open || !piece.text.starts_with(char::is_uppercase))
            };
            let row = over.map(|(_, row)| *row).filter(goes_on);
            columns.push((piece.left, row.unwrap_or(rows.len())));
            match row {
                Some(row) => rows[row].cells[0] = Piece::joined([&rows[row].cells[0], piece]),
                None => rows.push(line.row(pieces.to_vec())),
            }
        }
        above = if columns.len() > 1 { columns } else { Vec::new() };
    }
    rows
}

fn is_page_number(line: &Line) -> bool {
    matches!(&line.pieces[..], [only] if line.spacing == Spacing::Measured && is_figure(&only.text) && !is_surely_a_value(&only.text))
}
