//! Where the heads and the figures of a table start and end, among lines that have no cells yet.

use super::pieces::{Line, Piece};
use crate::check::cells::head_count;
use crate::check::words::{Axis, Content, Label};
use std::ops::Range;

/// Lines that are looked at, above a line or below it.
const REACH: usize = 30;
/// Lines of words that can stand between two lines of numbers in one table.
const MOST_LINES_BETWEEN: usize = 4;

/// The heads and the body of the first table in `lines`. Heads may be numbers.
pub fn next_table(lines: &[Line]) -> Option<(Range<usize>, Range<usize>)> {
    let first = (0..lines.len()).find(|&index| starts_table(&lines[index..]))?;
    let near = || lines[first..].iter().take(REACH).filter(|line| is_tabular(line));
    let usual = most_usual(near().map(|line| line.pieces.len()));
    let are_marked = near().filter(|line| first_value(line).is_some()).count() * 2 > near().count();
    let is_head = |line: &Line| {
        let is_bare = || line.contents().filter_map(Content::figure).all(|figure| figure.decimals == 0);
        let is_lump = |piece: &Piece| Content::of(&piece.text) == Content::Damaged && piece.text.contains(['.', ',']);
        let is_row = line.is_broken || line.pieces.iter().any(is_lump);
        is_named_numbers(line)
            || (!is_row && first_value(line).is_none() && (line.pieces.len() < usual || (are_marked && is_bare())))
    };
    let mut start = first;
    while is_head(&lines[start]) && start < first + REACH {
        let below = (start + 1..lines.len()).take(MOST_LINES_BETWEEN + 1).find(|&index| is_tabular(&lines[index]));
        match below.filter(|&below| heads_above(&lines[start + 1..below], &lines[below]) == below - start - 1) {
            Some(below) => start = below,
            None => break,
        }
    }
    let top = first - heads_above(&lines[first.saturating_sub(REACH)..first], &lines[start]);
    Some((top..start, start..start + body_length(&lines[start..])))
}

fn heads_above(lines: &[Line], figures: &Line) -> usize {
    // A few words that stand alone over the figures are part of a head; an empty first cell says so.
    let texts = |line: &Line| match &line.pieces[..] {
        [only] if line.is_spaced && only.left > figures.pieces[0].right && only.text.split(' ').count() <= 3 => {
            vec![String::new(), only.text.clone()]
        }
        pieces => pieces.iter().map(|piece| piece.text.clone()).collect(),
    };
    head_count(&lines.iter().map(texts).collect::<Vec<_>>(), true)
}

fn has_several_figures(line: &Line) -> bool {
    line.contents().filter(|content| content.is_numeric()).nth(1).is_some()
}

pub fn is_tabular(line: &Line) -> bool {
    line.is_broken
        || (line.pieces.len() > 1 && line.contents().next_back().is_some_and(Content::is_numeric))
        || has_several_figures(line)
}

/// The first piece that no stub or head would look like.
fn first_value(line: &Line) -> Option<usize> {
    let is_value =
        |content: Content| content.figure().is_some_and(|figure| figure.is_surely_a_value() || figure.significant > 0);
    line.contents().position(is_value)
}

/// A page number beside a running foot starts nothing, nor does a condition beside its name.
fn starts_table(lines: &[Line]) -> bool {
    let first = &lines[0];
    let label = || Label::of(&first.pieces[0].text);
    let is_followed = || lines.get(1).is_some_and(is_tabular) && !label().is_name();
    let is_signed = || first.contents().filter_map(Content::figure).any(|figure| figure.has_sign);
    is_tabular(first)
        && (first.is_broken
            || has_several_figures(first)
            || is_signed()
            || label().facts.has(Axis::Zone)
            || is_followed())
}

fn is_named_numbers(line: &Line) -> bool {
    Content::of(&line.pieces[0].text) == Content::Words
        && Label::of(&line.pieces[0].text).only_names()
        && !line.contents().any(Content::is_surely_a_value)
}

/// Whether `line` is only stubs, which stand between the rows that they span, left of the values of `row`.
pub fn is_aside(line: &Line, row: &Line) -> bool {
    let first = row
        .contents()
        .skip(1)
        .position(|content| content.figure().is_some_and(|it| it.is_surely_a_value() || it.decimals > 0));
    let values = first.map(|at| at + 1).or(row.contents().position(Content::is_numeric));
    line.is_spaced
        && !line.is_broken
        && first_value(line).is_none()
        && values.zip(line.pieces.last()).is_some_and(|(at, last)| last.right < row.pieces[at].left)
}

fn body_length(lines: &[Line]) -> usize {
    let mut length = 1;
    loop {
        let asides =
            lines[length..].iter().take(MOST_LINES_BETWEEN).take_while(|line| is_aside(line, &lines[length - 1]));
        let next = length + asides.count();
        // Numbers under a name are new heads.
        match lines.get(next) {
            Some(line) if is_tabular(line) && !is_named_numbers(line) => length = next + 1,
            _ => return length,
        }
    }
}

pub fn most_usual(counts: impl Iterator<Item = usize>) -> usize {
    let mut counts: Vec<usize> = counts.collect();
    counts.sort_unstable();
    counts.chunk_by(|a, b| a == b).max_by_key(|same| same.len()).map_or(0, |same| same[0])
}
