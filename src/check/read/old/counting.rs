//! Setting pieces in columns by their number and order, where they do not line up.

use super::extents::most_usual;
use super::pieces::{Line, Piece, joined};
use crate::check::words::{Axis, Content, Label};
use crate::sheet::Row;

/// Stubs are looked for in this many columns.
const MOST_STUBS: usize = 12;

/// From the right, since it is labels on the left that rows leave out.
pub fn body(lines: &[Line]) -> Vec<Row> {
    let usual = most_usual(lines.iter().map(value_count));
    let width = most_usual(lines.iter().map(|line| line.pieces.len()));
    let mut rows: Vec<(usize, Vec<String>)> = Vec::new();
    // A label on a line of its own belongs to the next row.
    for group in lines.split_inclusive(|line| line.pieces.len() > 1) {
        let line = &group[group.len() - 1];
        let mut pieces: Vec<Piece> = group.iter().flat_map(|line| line.pieces.clone()).collect();
        let own = value_count(line);
        if own != usual && usual > 0 && own > 0 && pieces.len() != width {
            // With a value too few or too many, there is no knowing which column any of them is in.
            let lump = joined(&pieces.split_off(pieces.len() - own));
            pieces.push(lump);
            pieces.resize(pieces.len() + usual - 1, joined(&[]));
        }
        let words = pieces
            .iter()
            .take(pieces.len().saturating_sub(width))
            .take_while(|it| Content::of(&it.text) == Content::Words)
            .count();
        if words > 1 {
            let label = joined(&pieces[..words]);
            pieces.splice(..words, [label]);
        }
        rows.push((line.number, pieces.into_iter().map(|piece| piece.text).collect()));
    }
    let width = rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
    let padded = |cells: Vec<String>| [vec![String::new(); width - cells.len()], cells].concat();
    rows.into_iter().filter_map(|(number, cells)| Row::new(number, padded(cells))).collect()
}

/// How many pieces at the end of the line no stub would look like.
fn value_count(line: &Line) -> usize {
    let is_value = |content: &Content| {
        content.figure().map_or(*content != Content::Words, |it| it.is_surely_a_value() || it.decimals > 0)
    };
    line.contents().rev().take(line.pieces.len() - 1).take_while(is_value).count()
}

/// Names go to the first columns whose values they fit, and the other heads to the last columns.
/// `named` are the columns that earlier lines have named.
pub fn head(line: &Line, body: &[Row], named: &mut Vec<(Axis, usize)>) -> Vec<String> {
    let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let (mut rest, mut cells): (&[&str], Vec<String>) = (&line.texts(), Vec::new());
    while let Some((first, others)) = rest.split_first().filter(|_| cells.len() + rest.len() < width) {
        let label = Label::of(first);
        let axis = label.names.first().map(|name| name.axis);
        let fits = |&column: &usize| {
            let mut texts = body.iter().map(|row| row.cell(column)).filter(|text| !text.is_empty()).take(5);
            named.iter().all(|&(own, at)| at != column || Some(own) == axis)
                && texts.all(|text| label.names.iter().any(|name| name.fits(text)))
        };
        let is_unknown =
            label.facts.is_empty() && axis.is_none() && !label.is_other && !first.starts_with(char::is_numeric);
        match (cells.len()..=(width - rest.len()).min(MOST_STUBS)).find(fits) {
            Some(column) => {
                named.extend(axis.map(|axis| (axis, column)));
                cells.resize(column, String::new());
                cells.push((*first).to_owned());
            }
            None if cells.is_empty() && label.facts.is_empty() && Content::of(first) == Content::Words => {
                cells.push((*first).to_owned())
            }
            // A stray word of a name that is wrapped.
            None if is_unknown && others.iter().any(|text| Label::of(text).only_names()) => {}
            None => break,
        }
        rest = others;
    }
    cells.resize(width.saturating_sub(rest.len()).max(cells.len()), String::new());
    cells.extend(rest.iter().map(|text| (*text).to_owned()));
    cells
}
