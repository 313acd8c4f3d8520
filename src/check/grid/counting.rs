//! Setting pieces in columns by their number and order, where they do not line up.

use super::block::{GridRow, Piece};
use super::line::{Line, is_figure};
use crate::check::printed::Content;
use crate::check::vocabulary::shape;

/// Stubs are looked for in this many columns, and a column is told by this many of its cells.
const MOST_STUBS: usize = 12;
const SAMPLE: usize = 5;

/// From the right, since it is labels on the left that rows leave out.
pub fn body(lines: &[Line]) -> Vec<GridRow> {
    let usual = most_usual(lines.iter().map(value_count));
    let width = most_usual(lines.iter().map(|line| line.pieces.len()));
    let mut rows: Vec<GridRow> = Vec::new();
    // A label on a line of its own belongs to the next row.
    for group in lines.split_inclusive(|line| line.is_broken || line.figures().next().is_some()) {
        let line = &group[group.len() - 1];
        let mut pieces: Vec<Piece> = group.iter().flat_map(|line| line.pieces.clone()).collect();
        let own = value_count(line);
        if own != usual && usual > 0 && own > 0 && pieces.len() != width {
            // With a value too few or too many, there is no knowing which column any of them is in.
            let lump = Piece::joined(&pieces.split_off(pieces.len() - own));
            pieces.push(lump);
            pieces.resize(pieces.len() + usual - 1, Piece::default());
        }
        let extra = pieces.iter().take(pieces.len().saturating_sub(width));
        let words = extra.take_while(|piece| Content::of(&piece.text) == Content::Words).count();
        if words > 1
            && !shape::are_siblings(&pieces[0].text, &pieces[words - 1].text)
            && !is_stub_of_its_own(&pieces[words - 1])
        {
            let label = Piece::joined(&pieces[..words]);
            pieces.splice(..words, [label]);
        }
        rows.push(line.row(pieces));
    }
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    for row in &mut rows {
        row.cells.splice(..0, vec![Piece::default(); width - row.cells.len()]);
    }
    rows
}

fn is_stub_of_its_own(piece: &Piece) -> bool {
    shape::StubKind::of(&piece.text).is_some()
}

/// How many pieces at the end of the line no stub would look like.
fn value_count(line: &Line) -> usize {
    let is_value = |piece: &&Piece| match Content::of(&piece.text) {
        Content::Number(number) => number.has_sign || number.is_rating || number.decimals > 0,
        content => content != Content::Words || is_figure(&piece.text),
    };
    line.pieces.iter().rev().take(line.pieces.len() - 1).take_while(is_value).count()
}

fn most_usual(counts: impl Iterator<Item = usize>) -> usize {
    let mut counts: Vec<usize> = counts.collect();
    counts.sort_unstable();
    counts.chunk_by(|a, b| a == b).max_by_key(|same| same.len()).map_or(0, |same| same[0])
}

/// Names go to the first columns whose values they fit, and the other heads to the last columns.
pub fn heads(lines: &[Line], body: &[GridRow]) -> Vec<GridRow> {
    let mut named = Vec::new();
    lines.iter().map(|line| line.row(head(line, body, &mut named))).collect()
}

/// `named` are the columns that earlier lines have named, with their names.
fn head(line: &Line, body: &[GridRow], named: &mut Vec<(usize, String)>) -> Vec<Piece> {
    let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let (mut rest, mut cells): (&[Piece], Vec<Piece>) = (&line.pieces, Vec::new());
    while let Some((first, others)) = rest.split_first().filter(|_| cells.len() + rest.len() < width) {
        let fits = |&column: &usize| {
            let mut texts = body.iter().map(|row| row.text(column)).filter(|text| !text.is_empty()).take(SAMPLE);
            named.iter().all(|(at, name)| *at != column || *name == first.text)
                && texts.all(|text| shape::fits(&first.text, text))
        };
        let is_words = Content::of(&first.text) == Content::Words && !first.text.starts_with(char::is_numeric);
        match (cells.len()..=(width - rest.len()).min(MOST_STUBS)).find(fits) {
            Some(column) => {
                named.push((column, first.text.clone()));
                cells.resize(column, Piece::default());
                cells.push(first.clone());
            }
            None if cells.is_empty() && is_words && (shape::is_unknown(&first.text) || shape::is_name(&first.text)) => {
                cells.push(first.clone())
            }
            // A stray word of a name that is wrapped.
            None if is_words && shape::is_unknown(&first.text) && others.iter().any(|it| shape::is_name(&it.text)) => {}
            None => break,
        }
        rest = others;
    }
    // More heads than columns: the first are the words of one stub's head.
    let extra = (cells.len() + rest.len()).saturating_sub(width);
    if extra > 0
        && width > 1
        && !rest[..=extra].iter().any(|piece| shape::is_label(&piece.text) || is_figure(&piece.text))
    {
        cells.push(Piece::joined(&rest[..=extra]));
        rest = &rest[extra + 1..];
    }
    cells.resize(width.saturating_sub(rest.len()).max(cells.len()), Piece::default());
    cells.extend(rest.iter().cloned());
    cells
}
