//! Which lines are the figures of a table, which are its heads, and which are the text between.
//!
//! Each line is first given a [`LineKind`] from its own pieces. A region then grows from its first line of figures:
//! down past any numbers that are heads, up through the heads of words, and down again to the last row.

use super::block::Piece;
use super::line::{Line, Spacing, is_figure};
use super::line_kind::{LineKind, kind};
use super::number_heads::{is_number_head, lead};
use crate::check::vocabulary::shape;
use std::ops::Range;

/// Enough for a list that is turned on its side.
const MOST_HEAD_LINES: usize = 30;
/// Lines of words that can stand between two lines of figures in one table.
const MOST_LINES_BETWEEN: usize = 4;
/// A line of one piece that stands over the figures is part of a head only if it has no more words than this.
const MOST_WORDS_IN_A_SCRAP: usize = 5;

/// Indexes of lines.
#[derive(Debug)]
pub struct Region {
    pub heads: Range<usize>,
    pub body: Range<usize>,
}

struct Lines<'a> {
    lines: &'a [Line],
    kinds: Vec<LineKind>,
}

pub fn find(lines: &[Line]) -> Vec<Region> {
    let all = Lines { lines, kinds: lines.iter().map(kind).collect() };
    let (mut regions, mut end) = (Vec::new(), 0);
    while let Some(first) = (end..lines.len()).find(|&at| all.starts_table(at)) {
        let top = if lines[first].is_item { first } else { all.top_of_heads(end, first) };
        let start = all.first_row(top, first);
        end = all.end_of_body(top..start);
        regions.push(Region { heads: top..start, body: start..end });
    }
    regions
}

impl Lines<'_> {
    /// A page number beside a running foot starts nothing, nor does a count beside its name.
    fn starts_table(&self, at: usize) -> bool {
        let is_under_heads = || {
            let heads = at
                .checked_sub(1)
                .filter(|&above| self.kinds[above] == LineKind::Words)
                .map(|it| self.lines[it].texts());
            heads.is_some_and(|heads| {
                heads.iter().any(|text| shape::is_label(text) || shape::is_name(text)) && shape::are_heads(&heads)
            })
        };
        self.kinds[at] == LineKind::Figures || (self.kinds[at] == LineKind::OneNumber && is_under_heads())
    }

    /// The next line of figures, if only heads and labels stand before it.
    fn next_figures(&self, at: usize) -> Option<usize> {
        let near = (at + 1..self.lines.len()).take(MOST_HEAD_LINES);
        let mut near = near.take_while(|&below| self.lines[below].follows(&self.lines[below - 1]));
        let below = near.find(|&below| matches!(self.kinds[below], LineKind::Figures | LineKind::OneNumber))?;
        let singles = self.kinds[at..below].iter().filter(|kind| **kind == LineKind::Single).count();
        let are_short = self.lines[at + 1..below].iter().all(|line| line.texts().iter().all(|it| shape::is_short(it)));
        (singles <= MOST_LINES_BETWEEN && are_short).then_some(below)
    }

    /// The first line of heads above `first`, which is no higher than `limit`.
    fn top_of_heads(&self, limit: usize, first: usize) -> usize {
        let row =
            &self.lines[self.next_figures(first).filter(|_| !self.lines[first].has_sure_value()).unwrap_or(first)];
        let (mut top, mut has_heads) = (first, false);
        for at in (limit.max(first.saturating_sub(MOST_HEAD_LINES))..first).rev() {
            let (line, texts) = (&self.lines[at], self.lines[at].texts());
            let is_head = match self.kinds[at] {
                _ if !self.lines[at + 1].follows(line) => break,
                LineKind::Words if shape::are_heads(&texts) => true,
                LineKind::Words if !has_heads && !shape::is_prose(&texts) => true,
                // A label may stand between the heads and the first row, or between two lines of heads.
                LineKind::Single if shape::is_short(texts[0]) && top - at <= 2 => {
                    let is_wrapped =
                        self.lines[at + 1..=first].iter().take(2).any(|below| is_first_line_of(line, below));
                    is_wrapped || (is_part_of_a_head(line, row) && (top - at == 1 || shape::is_name(texts[0])))
                }
                _ => break,
            };
            if is_head {
                (top, has_heads) = (at, has_heads || texts.len() > 1);
            }
        }
        top
    }

    /// The first line from `first` on whose numbers are not heads.
    fn first_row(&self, top: usize, first: usize) -> usize {
        let mut start = first;
        while let Some(below) = self.next_figures(start).filter(|_| start - top < MOST_HEAD_LINES) {
            // Several lines of heads may be numbers, so each is held against the first line of sure values.
            let lower = std::iter::successors(Some(below), |&at| self.next_figures(at)).take(MOST_LINES_BETWEEN);
            let row =
                lower.map(|at| &self.lines[at]).find(|line| line.first_value().is_some()).unwrap_or(&self.lines[below]);
            if !is_number_head(&self.lines[start], &self.lines[top..start], &self.lines[below], row) {
                break;
            }
            start = below;
        }
        start
    }

    fn end_of_body(&self, heads: Range<usize>) -> usize {
        // Where a label stands above the first row, each later one heads its rows too, and starts a block.
        let has_subheadings =
            self.lines[heads.clone()].last().is_some_and(|line| is_subheading(line, &self.lines[heads.end]));
        let mut last = heads.end;
        loop {
            let is_beside = |&at: &usize| !has_subheadings && is_beside(&self.lines[at], &self.lines[last]);
            let labels = (last + 1..self.lines.len()).take(MOST_LINES_BETWEEN).take_while(is_beside).count();
            let next = last + 1 + labels;
            // A label over a stub is a sub-heading, unless it wraps onto that stub's line.
            let is_over = |label: &Piece, own: &Piece| {
                own.overlaps(label) && (is_figure(&own.text) || !shape::is_wrapped(&label.text, &own.text))
            };
            let is_clear = |label: &Line| {
                !label.pieces.iter().any(|it| self.lines[next].pieces.iter().any(|own| is_over(it, own)))
            };
            if next == self.lines.len()
                || !self.is_next_row(next, last, &heads)
                || !self.lines[last + 1..next].iter().all(is_clear)
            {
                return last + 1;
            }
            last = next;
        }
    }

    fn is_next_row(&self, at: usize, last: usize, heads: &Range<usize>) -> bool {
        let (line, above) = (&self.lines[at], &self.lines[last]);
        let is_like_above = line.pieces.len() == above.pieces.len() && line.adjoins(above);
        let is_head_again = || {
            let lead = lead(line).filter(|lead| !line.has_sure_value() && lead != &above.pieces[0].text);
            let is_bare_repeat = |head: &Line| {
                line.pieces.len() < above.pieces.len() && head.figures().map(|(_, it)| &*it.text).eq(line.texts())
            };
            lead.is_some_and(shape::is_name)
                || self.lines[heads.clone()].iter().any(|head| head.texts() == line.texts() || is_bare_repeat(head))
        };
        // A note that ends in a figure has far fewer of them than a row.
        let is_note = line.figures().count() * 3 <= above.figures().count()
            && line.pieces[0].text.split(' ').count() > MOST_WORDS_IN_A_SCRAP;
        line.follows(above)
            && !is_note
            && match self.kinds[at] {
                LineKind::Figures => line.is_item || !is_head_again(),
                LineKind::OneNumber => {
                    is_like_above || (line.spacing == Spacing::Cells && line.width() == above.width())
                }
                // A row that has lost its figures is still a row, so that its cells are counted as unread.
                LineKind::Words => {
                    is_like_above && line.is_spaced() && line.texts()[1..].iter().all(|it| is_garbled(it))
                }
                LineKind::Settings => {
                    is_like_above && line.pieces.len() > 3 && line.pieces[0].text == above.pieces[0].text
                }
                LineKind::Single => false,
            }
    }
}

fn is_garbled(text: &str) -> bool {
    shape::is_unknown(text) && text.split(' ').count() <= 3
}

/// Whether a line of one piece is a name, or a few words that stand over the figures of `row`.
pub fn is_part_of_a_head(line: &Line, row: &Line) -> bool {
    let piece = &line.pieces[0];
    let is_over_figures = line.is_spaced() && piece.left >= row.pieces[0].right;
    let is_scrap = piece.text.split(' ').count() <= MOST_WORDS_IN_A_SCRAP || line.spacing == Spacing::Cells;
    let is_title = shape::is_title_like(&piece.text);
    (shape::is_name(&piece.text) && (!is_title || is_over_figures)) || (is_over_figures && is_scrap && !is_title)
}

/// Whether a line of one piece is the start of a head that wraps onto the line `below`, as "Mean roof" is.
pub fn is_first_line_of(line: &Line, below: &Line) -> bool {
    let piece = &line.pieces[0];
    let is_scrap =
        piece.text.split(' ').count() <= 3 && !shape::is_title_like(&piece.text) && !shape::gives_a_site(&piece.text);
    let is_rest = |rest: &Piece| {
        rest.overlaps(piece)
            && !is_figure(&rest.text)
            && (rest.text.starts_with(char::is_lowercase) || shape::is_one_name(&piece.text, &rest.text))
    };
    is_scrap && line.adjoins(below) && below.first_value().is_none() && below.pieces.iter().any(is_rest)
}

/// Whether a line among the heads stands over no column, and speaks of the rows below it.
pub fn is_subheading(line: &Line, row: &Line) -> bool {
    let text = &line.pieces[0].text;
    let is_over_figures = line.is_spaced() && line.pieces[0].left >= row.pieces[0].right;
    let is_wrapped = text.starts_with(|c: char| c == '(' || c.is_lowercase());
    line.texts().len() == 1 && !is_over_figures && !is_wrapped && !shape::is_name(text) && !is_figure(text)
}

/// Whether `line` holds only labels, which stand between the rows that they span, left of the values of `row`.
pub fn is_beside(line: &Line, row: &Line) -> bool {
    let is_loose = matches!(line.spacing, Spacing::Measured | Spacing::Typed)
        || (row.is_spaced() && line.spacing == Spacing::Unspaced);
    let values = row.first_value().filter(|&at| at > 0).or(row.figures().map(|(at, _)| at).find(|&at| at > 0));
    is_loose
        && !line.is_broken
        && line.first_value().is_none()
        && values.zip(line.pieces.last()).is_some_and(|(at, last)| last.right < row.pieces[at].left)
}
