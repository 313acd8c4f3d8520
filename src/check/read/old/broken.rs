//! Lines that are rows of a table though their figures are lost, run together or followed by words.

use super::extents::is_tabular;
use super::pieces::{Line, Piece};
use crate::check::cells::{StubKind, WIDEST_STEP, crosses};
use crate::check::words::{Axis, Content, Label};

const MOST_WORDS_IN_A_STUB: usize = 3;
/// More words than this after a number make a footnote.
const MOST_WORDS_IN_A_REMARK: usize = 2;

/// Gives each such line the shape of the row beside it, so that it stays in its table and its cells are counted.
pub fn mend(lines: &mut [Line]) {
    let downward = (1..lines.len()).map(|index| (index, index - 1));
    let upward = (1..lines.len()).rev().map(|index| (index - 1, index));
    for (index, beside) in downward.chain(upward) {
        if !is_tabular(&lines[index]) && is_tabular(&lines[beside]) {
            let kind = StubKind::of(&lines[beside].pieces[0].text);
            reshape(lines, index, beside, |own| Some(own) == kind);
        }
    }
    // A table may have no whole row at all.
    for index in 1..lines.len() {
        let above = &lines[index - 1];
        if is_tabular(&lines[index]) || above.pieces.len() < 2 {
            continue;
        }
        let (kind, above) = (StubKind::of(&above.pieces[0].text), above.clone());
        let fits = |own| if above.is_broken { Some(own) == kind } else { crosses(&above.texts(), own) };
        reshape(lines, index, index - 1, fits);
    }
}

fn reshape(lines: &mut [Line], index: usize, beside: usize, fits: impl Fn(StubKind) -> bool) {
    let (line, model) = (&lines[index], &lines[beside]);
    if !line.adjoins(model) {
        return;
    }
    let whole = line.texts().join(" ");
    let words: Vec<&str> = whole.split(' ').collect();
    let is_stub = |&count: &usize| StubKind::of(&words[..count].join(" ")).is_some_and(&fits);
    let Some(count) = (1..=words.len().min(MOST_WORDS_IN_A_STUB)).find(is_stub) else { return };
    let (stub, rest) = (words[..count].join(" "), &words[count..]);
    // A stub alone could be a head or a page number, unless it stands right under another.
    let (own, other) = (&line.pieces[0], &model.pieces[0]);
    let is_under_stub = index > beside && is_tabular(model) && own.left < other.right && own.right > other.left;
    let sizes = [&stub, &other.text].map(|text| Content::of(text).figure().map(|figure| figure.value));
    let is_far = matches!(sizes, [Some(own), Some(other)] if own.max(other) > WIDEST_STEP * own.min(other));
    let is_footnote =
        is_far && line.pieces.len() == 1 && rest.first().is_some_and(|word| word.starts_with(char::is_alphabetic));
    if is_footnote || !could_be_cells(rest) || (rest.is_empty() && !is_under_stub) {
        return;
    }
    if line.pieces.len() != model.pieces.len() {
        let text = |at: usize| match at {
            0 => stub.clone(),
            _ if at + 1 == model.pieces.len() => rest.join(" "),
            _ => String::new(),
        };
        let pieces = model.pieces.iter().enumerate().map(|(at, piece)| Piece { text: text(at), ..*piece });
        (lines[index].pieces, lines[index].is_spaced) = (pieces.collect(), model.is_spaced);
    }
    lines[index].is_broken = true;
}

/// As against more headings, or a sentence.
fn could_be_cells(words: &[&str]) -> bool {
    let starts_with_figure = words.first().is_some_and(|word| match Content::of(word) {
        Content::Figure(figure) => figure.is_surely_a_value() || figure.decimals > 0,
        other => other == Content::Damaged,
    });
    let mut spelt: Vec<&&str> = words.iter().filter(|word| word.contains(char::is_alphabetic)).collect();
    spelt.sort();
    spelt.dedup();
    let label = Label::of(&words.join(" "));
    let is_heading = label.phrases.iter().any(|(_, axis)| *axis != Axis::Units);
    starts_with_figure || (spelt.len() <= MOST_WORDS_IN_A_REMARK && !is_heading)
}
