//! Stubs, labels and heads that are printed on more than one line, put together again.

use super::block::{GridRow, Piece};
use super::line::{Line, Spacing, is_figure};
use super::line_kind::is_row;
use super::regions::is_beside;
use crate::check::printed::Content;
use crate::check::vocabulary::{is_surely_a_value, shape};

/// The lines of a stub that is centered beside its figures stand about 0.6 of the type's size from them.
const NEAREST_OTHER_ROW: f64 = 0.85;

/// Moves stubs that stand on lines of their own into their rows.
pub fn gather_stubs(lines: &mut Vec<Line>) {
    for at in 0..lines.len() {
        if let Some(row) = row_of(lines, at) {
            for piece in std::mem::take(&mut lines[at].pieces) {
                insert(&mut lines[row], piece, at < row);
            }
        }
    }
    lines.retain(|line| !line.pieces.is_empty());
}

/// The row that the line at `at` is a part of.
fn row_of(lines: &[Line], at: usize) -> Option<usize> {
    let line = &lines[at];
    let is_body = |row: &Line| !row.pieces.is_empty() && !row.is_item && row.first_value().is_some() && is_row(row);
    if line.spacing == Spacing::Cells || line.first_value().is_some() {
        return None;
    }
    // Text copied out of a PDF may give each stub a line, before a line of nothing but values.
    let is_lone_number = |line: &Line| !line.is_spaced() && line.pieces.len() == 1 && is_figure(&line.pieces[0].text);
    if is_lone_number(line) {
        let row = (at..lines.len()).take(4).find(|&below| !is_lone_number(&lines[below]))?;
        let stubs = lines[row].pieces.iter().take_while(|piece| piece.right < 0.0).count();
        let values = &lines[row].pieces[stubs..];
        return (values.len() > 1 && values.iter().all(|piece| is_surely_a_value(&piece.text))).then_some(row);
    }
    let above = (0..at).rev().take(3).find(|&above| !lines[above].pieces.is_empty());
    let is_left_of = |row: &Line| {
        let first = row.first_value().map_or(0.0, |value| row.pieces[value].left);
        // Words over a number are the end of its head, and no part of the stub.
        let is_over_number = |piece: &Piece| row.figures().any(|(_, number)| number.overlaps(piece));
        line.pieces.iter().all(|piece| piece.right < first && !is_over_number(piece))
    };
    let distance = |&row: &usize| (lines[row].depth - line.depth).abs();
    let is_near = |row: &usize| {
        distance(row) < NEAREST_OTHER_ROW * line.size && is_body(&lines[*row]) && is_left_of(&lines[*row])
    };
    let beside = [Some(at + 1).filter(|&below| below < lines.len()), above].into_iter().flatten();
    let nearest = beside.filter(is_near).min_by(|a, b| distance(a).total_cmp(&distance(b)));
    // The second line of a stub whose figures stand on its first.
    let is_tail = |&row: &usize| {
        let (row, tail) = (&lines[row], &line.pieces[0]);
        let is_rest =
            |stub: &Piece| stub.overlaps(tail) && !is_figure(&stub.text) && is_rest_of(&stub.text, &tail.text);
        is_body(row) && line.adjoins(row) && is_beside(line, row) && row.pieces.iter().any(is_rest)
    };
    nearest.or(above.filter(is_tail))
}

fn is_rest_of(upper: &str, lower: &str) -> bool {
    lower.starts_with(char::is_lowercase) || shape::is_wrapped(upper, lower)
}

fn insert(row: &mut Line, mut piece: Piece, is_from_above: bool) {
    if !row.is_spaced() && is_figure(&piece.text) {
        // Left of the line, where no piece of its own can stand.
        let stubs = row.pieces.iter().take_while(|own| own.right < 0.0).count();
        (piece.left, piece.right) = (stubs as f64 - 10.0, stubs as f64 - 9.5);
    }
    match row.pieces.iter_mut().find(|own| own.overlaps(&piece)) {
        Some(own) => *own = Piece::joined(if is_from_above { [&piece, &*own] } else { [&*own, &piece] }),
        None => row.pieces.insert(row.pieces.partition_point(|own| own.left < piece.left), piece),
    }
}

/// Puts a label that is wrapped beside several rows together in the middle one.
pub fn join_labels(rows: &mut [GridRow], column: usize) {
    let is_label = |row: &GridRow| !row.text(column).is_empty();
    let is_wordy =
        rows.iter().any(|row| Content::of(row.text(column)) == Content::Words && row.text(column).contains(' '));
    if !is_wordy || rows.iter().all(is_label) {
        return;
    }
    let is_one = |a: &GridRow, b: &GridRow| {
        let (upper, lower) = (a.text(column), b.text(column));
        is_label(a) && is_label(b) && (is_rest_of(upper, lower) || !shape::are_siblings(upper, lower))
    };
    for run in rows.chunk_by_mut(is_one).filter(|run| run.len() > 1) {
        let parts: Vec<Piece> = run.iter_mut().map(|row| std::mem::take(&mut row.cells[column])).collect();
        run[(parts.len() - 1) / 2].cells[column] = Piece::joined(&parts);
    }
}

/// Puts a head that is wrapped, as "Fie." over "(Int.)", together on its last line.
pub fn join_heads(heads: &mut [GridRow]) {
    if let [.., upper, middle, lower] = heads {
        join_centered_heads(upper, middle, lower);
    }
    for at in 1..heads.len() {
        let is_last = at + 1 == heads.len();
        let (above, below) = heads.split_at_mut(at);
        let lower = &mut below[0];
        let count = above[at - 1].texts().len();
        // One name over many numbers is their spanner.
        let is_spanned = |(column, cell): (usize, &Piece)| is_number(cell) && above[at - 1].text(column).is_empty();
        let has_spanner = lower.cells.iter().enumerate().any(is_spanned);
        for (column, cell) in lower.cells.iter_mut().enumerate().filter(|(_, cell)| !cell.text.is_empty()) {
            // A head that is centered beside two lines of others may skip a line.
            let Some(row) = above.iter_mut().rev().take(2).find(|row| !row.text(column).is_empty()) else { continue };
            let text = row.text(column);
            let is_merged = text == cell.text
                || [column.wrapping_sub(1), column + 1]
                    .iter()
                    .any(|&beside| row.text(beside) == text && shape::is_name(text));
            let is_over_numbers = (has_spanner && is_number(cell)) || (is_figure(&cell.text) && !shape::is_name(text));
            let is_spanner = is_merged || (is_over_numbers && !text.ends_with(','));
            if !is_spanner
                && (shape::is_wrapped(text, &cell.text) || shape::is_one_name(text, &cell.text) && !is_figure(text))
            {
                *cell = Piece::joined([&std::mem::take(&mut row.cells[column]), &*cell]);
            }
        }
        if is_last && above[at - 1].texts().len() < count && !lower.cells.iter().any(|cell| is_figure(&cell.text)) {
            lower_lone_heads(&mut above[at - 1], lower);
        }
    }
}

/// Whether a head is a number, or numbers such as the zones "2n, 2r".
fn is_number(head: &Piece) -> bool {
    is_figure(&head.text) || (head.text.starts_with(char::is_numeric) && shape::gives_a_zone(&head.text))
}

/// Heads of one line that are centered between the lines of longer ones are all one row, with no spanner among them.
fn join_centered_heads(upper: &mut GridRow, middle: &mut GridRow, lower: &mut GridRow) {
    let width = [&upper, &middle, &lower].iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let is_one_head = |column: usize| {
        let [first, own, last] = [&upper, &middle, &lower].map(|row| row.text(column));
        first.is_empty() == last.is_empty() && first.is_empty() != own.is_empty() && !is_figure(first)
    };
    if (1..width).any(|column| !middle.text(column).is_empty()) && (1..width).all(is_one_head) {
        let whole = |column| Piece::joined([&upper, &middle, &lower].into_iter().filter_map(|it| it.cells.get(column)));
        lower.cells = (0..width).map(whole).collect();
        upper.cells.clear();
        middle.cells.clear();
    }
}

/// Where other heads have been put together on the last line, one with nothing under it goes down to them,
/// so that it is not taken for their spanner.
fn lower_lone_heads(upper: &mut GridRow, lower: &mut GridRow) {
    lower.cells.resize(lower.cells.len().max(upper.cells.len()), Piece::default());
    for (cell, under) in upper.cells.iter_mut().zip(&mut lower.cells).filter(|(_, under)| under.text.is_empty()) {
        std::mem::swap(cell, under);
    }
}

/// As [`join_heads`], for lines whose positions mean nothing: each piece above goes with one that is plainly a second half.
pub fn join_unspaced_heads(heads: &[Line]) -> Vec<Line> {
    let mut joined: Vec<Line> = Vec::new();
    for mut line in heads.iter().cloned() {
        let tails: Vec<usize> = (0..line.pieces.len()).filter(|&at| line.pieces[at].text.starts_with('(')).collect();
        let is_wrapped = |above: &mut Line| {
            let pairs = || above.pieces.iter().zip(&tails);
            above.pieces.len() == tails.len()
                && pairs().all(|(upper, &at)| shape::is_wrapped(&upper.text, &line.pieces[at].text))
        };
        for (upper, at) in joined.pop_if(is_wrapped).into_iter().flat_map(|above| above.pieces).zip(tails) {
            line.pieces[at].text = format!("{} {}", upper.text, line.pieces[at].text);
        }
        joined.push(line);
    }
    joined
}
