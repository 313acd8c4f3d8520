//! Lines that are rows of a table though their figures are lost, run together or followed by words.

use super::block::Piece;
use super::line::{Line, Spacing};
use super::line_kind::is_row;
use crate::check::printed::Content;
use crate::check::vocabulary::shape::{self, StubKind};

const MOST_WORDS_IN_A_STUB: usize = 3;
/// A number that is further than this factor from the stub above it is a footnote's, if words follow it.
const WIDEST_STEP: f64 = 5.0;

/// Gives each such line the shape of the row beside it, so that it stays in its table and its cells are counted.
pub fn restore_rows(lines: &mut [Line]) {
    let mut are_rows: Vec<bool> = lines.iter().map(is_row).collect();
    let downward = (1..lines.len()).map(|at| (at, at - 1));
    let upward = (1..lines.len()).rev().map(|at| (at - 1, at));
    for (at, beside) in downward.chain(upward) {
        if !are_rows[at] && are_rows[beside] && !lines[beside].is_item {
            let kind = StubKind::of(&lines[beside].pieces[0].text);
            are_rows[at] = reshape(lines, at, beside, |own| Some(own) == kind);
        }
    }
    // A table may have no whole row at all.
    for at in 1..lines.len() {
        if are_rows[at] || lines[at - 1].pieces.len() < 2 {
            continue;
        }
        let above = lines[at - 1].clone();
        let fits = |own: StubKind| match above.is_broken {
            true => Some(own) == StubKind::of(&above.pieces[0].text),
            false => own.crosses(&above.texts()),
        };
        reshape(lines, at, at - 1, fits);
    }
}

/// Whether the line at `at` starts with a stub that `fits`, and was made a row like the one at `beside`.
fn reshape(lines: &mut [Line], at: usize, beside: usize, fits: impl Fn(StubKind) -> bool) -> bool {
    let (line, model) = (&lines[at], &lines[beside]);
    if !line.adjoins(model) || !lines[at.max(beside)].follows(&lines[at.min(beside)]) {
        return false;
    }
    let whole = line.texts().join(" ");
    let words: Vec<&str> = whole.split(' ').collect();
    let is_stub = |&count: &usize| StubKind::of(&words[..count].join(" ")).is_some_and(&fits);
    let Some(count) = (1..=words.len().min(MOST_WORDS_IN_A_STUB)).rfind(is_stub) else { return false };
    let (stub, rest) = (words[..count].join(" "), &words[count..]);
    let sizes = [&stub, &model.pieces[0].text].map(|text| Content::of(text).number().map(|number| number.value));
    let is_far = matches!(sizes, [Some(own), Some(other)] if own.max(other) > WIDEST_STEP * own.min(other));
    let is_footnote =
        is_far && line.pieces.len() == 1 && rest.first().is_some_and(|it| it.starts_with(char::is_alphabetic));
    // A stub alone could be a title's last line or a page number, unless it stands in line with the others.
    let is_under_heads = at.checked_sub(1).is_some_and(|above| lines[above].pieces.len() > 1);
    let is_in_line = is_row(model) && is_under_heads && line.pieces[0].overlaps(&model.pieces[0]);
    if is_footnote || !shape::could_be_cells(rest) || (rest.is_empty() && !is_in_line) {
        return false;
    }
    if line.spacing != Spacing::Cells && line.pieces.len() != model.pieces.len() {
        let text = |index: usize| match index {
            0 => stub.clone(),
            _ if index + 1 == model.pieces.len() => rest.join(" "),
            _ => String::new(),
        };
        let own = Piece::joined(&line.pieces);
        let piece =
            |(index, it): (usize, &Piece)| Piece { text: text(index), left: it.left, right: it.right, ..own.clone() };
        (lines[at].pieces, lines[at].spacing) = (model.pieces.iter().enumerate().map(piece).collect(), model.spacing);
    }
    lines[at].is_broken = true;
    true
}
