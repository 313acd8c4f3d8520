//! Words gathered into lines, and lines cut into pieces.

use super::block::Piece;
use super::items;
use super::line::{Line, Spacing, is_figure};
use crate::check::printed::{Content, Place, ScanBox};
use crate::check::read::{Certainty, Medium, Numbering, ReadyGrid, Word, WordPage};
use crate::check::vocabulary::{cell_starts, figures_in, pattern, plain, respelled, shape};
use regex::Regex;
use std::sync::{Arc, LazyLock};

/// The baselines of one line differ by less than this share of the size of its type. A scan's wander more.
const LINE_SPREAD: f64 = 0.35;
const SCANNED_LINE_SPREAD: f64 = 0.5;
/// A gap of more than this share of the size of the type parts two cells. A space is about 0.28, or 0.5 in plain text.
const CELL_GAP: f64 = 0.55;
const SCANNED_CELL_GAP: f64 = 0.9;
/// The most words in a band or in a pair of figures.
const LONGEST_KNOT: usize = 7;

/// A line that has been parted only at its wide gaps.
#[derive(Debug)]
pub struct RoughLine {
    pub line: Line,
    /// The words of each piece. A file that gives its cells has none.
    words: Vec<Vec<Piece>>,
}

impl RoughLine {
    /// What stands left of `edge`, and the rest.
    pub fn part_at(mut self, edge: f64) -> (Self, Self) {
        let count = self.line.pieces.partition_point(|piece| piece.left < edge);
        let pieces = self.line.pieces.split_off(count);
        let words = self.words.split_off(count.min(self.words.len()));
        let right = Self { line: Line { pieces, ..self.line.clone() }, words };
        (self, right)
    }
}

/// Cuts lines into their cells. `in_sentences` looks for pressures in running text too.
pub fn finish(lines: Vec<RoughLine>, in_sentences: bool) -> Vec<Line> {
    if in_sentences {
        return items::in_sentences(lines.into_iter().map(|rough| rough.line).collect());
    }
    let cut_line = |RoughLine { line, words }| {
        items::in_list(&line).unwrap_or_else(|| {
            if line.spacing == Spacing::Cells {
                return vec![line];
            }
            let pieces = join_spanners(words.into_iter().filter(|words| !is_rule(words)).flat_map(cut).collect());
            Vec::from_iter((!pieces.is_empty()).then_some(Line { pieces, ..line }))
        })
    };
    lines.into_iter().flat_map(cut_line).collect()
}

pub fn of_page(page: &WordPage) -> Vec<RoughLine> {
    let is_scanned = matches!(page.medium, Medium::Scan | Medium::ScannerText);
    let (spread, gap) = if is_scanned { (SCANNED_LINE_SPREAD, SCANNED_CELL_GAP) } else { (LINE_SPREAD, CELL_GAP) };
    let mut words: Vec<&Word> = page.words.iter().collect();
    words.sort_by(|a, b| a.bounds.bottom.total_cmp(&b.bounds.bottom));
    let (mut lines, mut rest) = (Vec::new(), &mut words[..]);
    while !rest.is_empty() {
        let (own, below) = rest.split_at_mut(line_length(rest, spread));
        let middle = own[own.len() / 2];
        own.sort_by(|a, b| a.bounds.left.total_cmp(&b.bounds.left));
        // In a list of inputs the equals signs or colons may be lined up, far from their names and values.
        let is_close = |a: &&Word, b: &&Word| {
            b.bounds.left - a.bounds.right <= gap * a.size.max(b.size)
                || b.text.starts_with(['=', ':'])
                || a.text == "="
                || a.text == ":"
        };
        let chunks: Vec<Vec<Piece>> =
            own.chunk_by(is_close).map(|it| it.iter().map(|it| piece(it, page)).collect()).collect();
        let (place, spacing) = match page.medium {
            Medium::PlainText if chunks.len() > 1 || own[0].bounds.left >= 2.0 => {
                (Place::Line(middle.line), Spacing::Typed)
            }
            Medium::PlainText => (Place::Line(middle.line), Spacing::Unspaced),
            _ => (Place::Page(page.number), Spacing::Measured),
        };
        let (depth, size) = (middle.bounds.bottom, middle.size);
        let pieces = chunks.iter().map(Piece::joined).collect();
        let line = Line { place, pieces, spacing, depth, size, is_broken: false, is_item: false };
        lines.push(RoughLine { line, words: chunks });
        rest = below;
    }
    lines
}

pub fn of_grid(grid: &ReadyGrid) -> Vec<RoughLine> {
    let sheet: Arc<str> = if let Numbering::Sheet(name) = &grid.numbering { name.as_str().into() } else { "".into() };
    let lines = grid.rows.iter().map(|row| {
        let piece = |(column, text): (usize, &String)| {
            let text =
                if text.contains('\n') { text.split_whitespace().collect::<Vec<_>>().join(" ") } else { text.clone() };
            Piece { text, left: column as f64, right: column as f64 + 1.0, ..Piece::default() }
        };
        let place = match grid.numbering {
            Numbering::Lines => Place::Line(row.line),
            Numbering::Rows => Place::Row(row.line),
            Numbering::Sheet(_) => Place::Sheet { name: sheet.clone(), row: row.line, column: None },
        };
        let pieces = row.cells.iter().enumerate().filter(|(_, text)| !text.is_empty()).map(piece).collect();
        Line {
            place,
            pieces,
            spacing: Spacing::Cells,
            depth: row.line as f64,
            size: 1.0,
            is_broken: false,
            is_item: false,
        }
    });
    let lines =
        lines.filter(|line| !line.pieces.is_empty() && !line.pieces.iter().all(|it| is_rule(std::slice::from_ref(it))));
    lines.map(|line| RoughLine { line, words: Vec::new() }).collect()
}

/// How many of `words`, which are in order down the page, stand on the line of the first.
fn line_length(words: &[&Word], spread: f64) -> usize {
    let mut sum = words[0].bounds.bottom;
    let is_level = |(count, word): &(usize, &&Word)| {
        let mean = sum / *count as f64;
        sum += word.bounds.bottom;
        word.bounds.bottom - mean <= spread * word.size.max(words[0].size)
    };
    1 + words.iter().enumerate().skip(1).take_while(is_level).count()
}

fn piece(word: &Word, page: &WordPage) -> Piece {
    Piece {
        text: if matches!(page.medium, Medium::Scan | Medium::ScannerText) {
            respelled(&word.text)
        } else {
            word.text.clone()
        },
        left: word.bounds.left,
        right: word.bounds.right,
        certainty: word.certainty,
        scan: (page.medium == Medium::Scan).then_some(ScanBox { page: page.number, bounds: word.bounds }),
        doubtful_words: Vec::from_iter((word.certainty == Certainty::Doubtful).then(|| word.text.clone())),
    }
}

/// A typed rule, a bar between columns, or a row of leader dots.
fn is_rule(words: &[Piece]) -> bool {
    words.iter().all(|word| {
        let is_long = word.text.chars().count() > 3 && !word.text.contains(|c: char| c.is_alphanumeric() || c == '#');
        is_long || word.text == "|" || word.text.chars().all(|c| ('─'..='╿').contains(&c))
    })
}

/// Cuts words that have only spaces between them, where they show that cells meet.
fn cut(words: Vec<Piece>) -> Vec<Piece> {
    if words.len() == 1 {
        return words;
    }
    if let Some(bar) = words.iter().position(|word| is_rule(std::slice::from_ref(word))) {
        let sides = [words[..bar].to_vec(), words[bar + 1..].to_vec()];
        return sides.into_iter().filter(|side| !side.is_empty()).flat_map(cut).collect();
    }
    let whole = Piece::joined(&words);
    if Content::of(&whole.text).number().is_some() {
        return vec![whole];
    }
    let words = knot(words);
    let mut starts = cell_starts(&words.iter().map(|word| word.text.as_str()).collect::<Vec<_>>());
    starts.push(words.len());
    starts.windows(2).map(|ends| Piece::joined(&words[ends[0]..ends[1]])).collect()
}

/// Keeps a figure with its sign, its unit and its fellow, and keeps together a band that starts the line.
fn knot(words: Vec<Piece>) -> Vec<Piece> {
    static BAND: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"^(?:(?:>=? ?|over )?N (?:to|-) (?:<=? ?)?N|(?:up to|<=?) N|N or less|N x N)$"));
    let has_loose_signs = words.iter().any(|word| word.text == "+");
    let (mut knots, mut rest) = (Vec::new(), &words[..]);
    while !rest.is_empty() {
        let is_one = |&count: &usize| {
            let (first, second) = (&rest[0].text, &rest[1].text);
            let text = || Piece::joined(&rest[..count]).text;
            let is_signed = count == 2 && has_loose_signs && first.chars().count() == 1 && !is_figure(first);
            let has_unit = is_figure(first) && second.starts_with(['p', 'P', 'k', 'l']);
            let is_pair = (second.starts_with(['(', '[', '/']) && is_figure(first) && count <= 5)
                || (count == 2 && first.starts_with('+') && first.ends_with([',', ';']));
            let is_band = || {
                knots.is_empty()
                    && rest.get(count).is_some_and(|next| is_figure(&next.text))
                    && BAND.is_match(&plain(&text()))
            };
            ((is_signed || has_unit) && Content::of(&text()).number().is_some())
                || (is_pair && figures_in(&text()).is_some_and(|it| it.are_distinct() || second == "/"))
                || is_band()
        };
        let count = (2..=rest.len().min(LONGEST_KNOT)).rfind(is_one).unwrap_or(1);
        knots.push(Piece::joined(&rest[..count]));
        rest = &rest[count..];
    }
    knots
}

/// Joins the words of spanners that are set wide apart, as in "Exposure   B   Exposure   C".
fn join_spanners(pieces: Vec<Piece>) -> Vec<Piece> {
    let is_pair = |pair: &[Piece]| {
        !is_figure(&pair[0].text) && shape::is_name(&pair[0].text) && shape::fits(&pair[0].text, &pair[1].text)
    };
    let are_pairs = |pieces: &[Piece]| {
        pieces.len() >= 4
            && pieces.chunks(2).all(|pair| pair.len() == 2 && pair[0].text == pieces[0].text && is_pair(pair))
    };
    match (0..pieces.len().min(3)).find(|&stubs| are_pairs(&pieces[stubs..])) {
        Some(stubs) => pieces[..stubs].iter().cloned().chain(pieces[stubs..].chunks(2).map(Piece::joined)).collect(),
        None => pieces,
    }
}
