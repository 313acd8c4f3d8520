//! Which lines are the figures of a table, which are its heads, and which are the text between.
//!
//! Each line is first given a [`Kind`] from its own pieces. A region then grows from its first line of figures:
//! down past any numbers that are heads, up through the heads of words, and down again to the last row.

use super::block::Piece;
use super::line::{Line, Spacing, is_figure};
use crate::check::printed::Content;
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

#[derive(Debug, Clone, Copy, PartialEq)]
enum Kind {
    /// It has figures, which may be values or may head the columns.
    Figures,
    /// Its one number has no sign or unit, and no label that gives a condition.
    OneNumber,
    /// Names with one value each.
    Settings,
    Words,
    /// It is all one piece.
    Single,
}

fn kind(line: &Line) -> Kind {
    let texts = line.texts();
    let is_withheld = || {
        Content::of(texts[texts.len() - 1]) == Content::Withheld
            && shape::StubKind::of(texts[0]).is_some()
            && !texts.contains(&"+")
    };
    let is_sentence = || !shape::is_short(texts[0]) && !line.has_sure_value();
    match line.figures().count() {
        _ if line.is_broken || line.is_item => Kind::Figures,
        _ if texts.len() == 1 => Kind::Single,
        _ if shape::are_settings(&texts) => Kind::Settings,
        0 if is_withheld() => Kind::Figures,
        0 => Kind::Words,
        _ if is_sentence() => Kind::Words,
        1 if !line.has_sure_value() && !is_row_label(texts[0]) => Kind::OneNumber,
        _ => Kind::Figures,
    }
}

fn is_row_label(text: &str) -> bool {
    shape::is_label(text) && (shape::gives_a_zone(text) || shape::StubKind::of(text).is_some())
}

pub fn is_row(line: &Line) -> bool {
    kind(line) == Kind::Figures
}

struct Lines<'a> {
    lines: &'a [Line],
    kinds: Vec<Kind>,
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
            let heads =
                at.checked_sub(1).filter(|&above| self.kinds[above] == Kind::Words).map(|it| self.lines[it].texts());
            heads.is_some_and(|heads| {
                heads.iter().any(|text| shape::is_label(text) || shape::is_name(text)) && shape::are_heads(&heads)
            })
        };
        self.kinds[at] == Kind::Figures || (self.kinds[at] == Kind::OneNumber && is_under_heads())
    }

    /// The next line of figures, if only heads and labels stand before it.
    fn next_figures(&self, at: usize) -> Option<usize> {
        let near = (at + 1..self.lines.len()).take(MOST_HEAD_LINES);
        let mut near = near.take_while(|&below| self.lines[below].follows(&self.lines[below - 1]));
        let below = near.find(|&below| matches!(self.kinds[below], Kind::Figures | Kind::OneNumber))?;
        let singles = self.kinds[at..below].iter().filter(|kind| **kind == Kind::Single).count();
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
                Kind::Words if shape::are_heads(&texts) => true,
                Kind::Words if !has_heads && !shape::is_prose(&texts) => true,
                // A label may stand between the heads and the first row, or between two lines of heads.
                Kind::Single if shape::is_short(texts[0]) && top - at <= 2 => {
                    is_part_of_a_head(line, row) && top - at == 1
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
            if !is_number_head(&self.lines[start], &self.lines[top..start], &self.lines[below]) {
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
            let is_clear = |label: &Line| {
                !label.pieces.iter().any(|it| self.lines[next].pieces.iter().any(|own| own.overlaps(it)))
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
            lead.is_some_and(shape::is_name)
                || self.lines[heads.clone()].iter().any(|head| head.texts() == line.texts())
        };
        line.follows(above)
            && match self.kinds[at] {
                Kind::Figures => line.is_item || !is_head_again(),
                Kind::OneNumber => is_like_above || (line.spacing == Spacing::Cells && line.width() == above.width()),
                // A row that has lost its figures is still a row, so that its cells are counted as unread.
                Kind::Words => is_like_above && line.is_spaced() && line.texts()[1..].iter().all(|it| is_garbled(it)),
                Kind::Settings => is_like_above && line.pieces.len() > 3 && line.pieces[0].text == above.pieces[0].text,
                Kind::Single => false,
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

/// The last words left of a line's numbers. "1′" and "0-15" stand among plain numbers.
fn lead(line: &Line) -> Option<&str> {
    let (first, _) = line.figures().next()?;
    let words = line.pieces[..first].iter().map(|piece| piece.text.as_str());
    words.filter(|text| text.chars().filter(|c| c.is_alphabetic()).count() > 1 || shape::is_name(text)).next_back()
}

/// Whether the numbers of `line` are the speeds, heights, areas or zones of the columns.
/// `heads` stand above it, and `below` is the next line of figures.
fn is_number_head(line: &Line, heads: &[Line], below: &Line) -> bool {
    let is_lump = |piece: &Piece| Content::of(&piece.text) == Content::Damaged && piece.text.contains('.');
    if line.has_sure_value() || line.is_broken || line.pieces.iter().any(is_lump) || line.figures().next().is_none() {
        return false;
    }
    let own_lead = lead(line);
    if own_lead.is_some_and(shape::is_name) {
        return own_lead != lead(below) || below.has_sure_value() || heads.iter().all(|head| !has_labels(head));
    }
    let numbers: Vec<_> = line.figures().filter_map(|(_, piece)| Content::of(&piece.text).number()).collect();
    let values: Vec<f64> = numbers.iter().map(|number| number.value).collect();
    let are_whole = numbers.iter().all(|number| number.significant == 0);
    let first = line.figures().next().map(|(_, piece)| piece);
    let lacks_stubs = match first {
        Some(first) if line.spacing == Spacing::Cells => first.left >= below.pieces[0].right,
        Some(first) => {
            line.figures().count() < below.pieces.len() && (!line.is_spaced() || first.left >= below.pieces[0].right)
        }
        None => false,
    };
    let is_under_name = heads.iter().rev().take(2).any(|head| {
        let last = head.pieces.iter().rfind(|piece| !shape::is_unknown(&piece.text));
        last.is_some_and(|name| shape::is_name(&name.text) && (!head.is_spaced() || name.right > below.pieces[0].right))
    });
    let differs_from_rows = are_whole && below.first_value().is_some() && !own_lead.is_some_and(shape::is_other);
    let has_column_heads = heads.iter().any(|head| has_labels(head) || is_row(head) || heads_each_column(head, below));
    let may_be_head = match own_lead {
        None => lacks_stubs && (differs_from_rows || is_under_name || (are_whole && !has_column_heads)),
        Some(lead) if shape::is_unknown(lead) => {
            !has_column_heads && (differs_from_rows || (are_whole && is_under_name))
        }
        Some(lead) => !has_column_heads && differs_from_rows && !shape::gives_a_zone(lead),
    };
    may_be_head && runs_like_an_axis(&values)
}

fn has_labels(head: &Line) -> bool {
    head.texts().iter().filter(|text| shape::is_label(text)).nth(1).is_some()
}

/// Whether a line has a head of its own for every piece of `row`, as a list has.
fn heads_each_column(head: &Line, row: &Line) -> bool {
    head.texts().len() >= row.pieces.len() && !head.pieces.last().is_some_and(|last| shape::is_name(&last.text))
}

/// Whether the numbers rise, or rise in equal runs, with each repeated as often as the others.
fn runs_like_an_axis(values: &[f64]) -> bool {
    let steps: Vec<&[f64]> = values.chunk_by(|a, b| a == b).collect();
    let runs: Vec<&[&[f64]]> = steps.chunk_by(|a, b| a[0] < b[0]).collect();
    let falls = steps.is_sorted_by(|a, b| a[0] > b[0]);
    steps.iter().all(|step| step.len() == steps[0].len()) && (falls || runs.iter().all(|run| run[0] == runs[0][0]))
}
