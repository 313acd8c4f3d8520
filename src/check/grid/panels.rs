//! Tables and notes that stand side by side, as on a drawing sheet.
//!
//! A gutter is a strip that no word crosses for some lines, with something whole on each side of it. The gap between
//! two columns of one table is none, since the figures on its right have no stubs of their own.

use super::block::Piece;
use super::line::{Line, Spacing, is_value};
use super::lines::RoughLine;
use crate::check::vocabulary::shape;
use std::ops::Range;

/// As a share of the size of the type. In a spreadsheet, that is one empty column.
const NARROWEST_GUTTER: f64 = 1.0;
/// A piece of this many words is running text, and no stub.
const FEWEST_WORDS_IN_TEXT: usize = 7;
/// Every piece is tried as a gutter's edge, which is too slow for more than a full drawing sheet holds.
const MOST_PIECES: usize = 4000;

pub struct Gutter {
    pub lines: Range<usize>,
    /// Where the panel on its right begins.
    pub edge: f64,
    width: f64,
}

/// The one that runs furthest down. Of several, it is the first that is not far narrower than another.
pub fn gutter(lines: &[RoughLine]) -> Option<Gutter> {
    if lines.iter().map(|rough| rough.line.pieces.len()).sum::<usize>() > MOST_PIECES {
        return None;
    }
    let lines: Vec<&Line> = lines.iter().map(|rough| &rough.line).collect();
    let mut edges: Vec<f64> = lines.iter().flat_map(|line| &line.pieces).map(|piece| piece.left).collect();
    edges.sort_by(f64::total_cmp);
    edges.dedup();
    let mut gutters: Vec<Gutter> = edges.into_iter().flat_map(|edge| gutters_at(&lines, edge)).collect();
    let longest = gutters.iter().map(|gutter| gutter.lines.len()).max()?;
    gutters.retain(|gutter| gutter.lines.len() == longest);
    let widest = gutters.iter().map(|gutter| gutter.width).fold(0.0, f64::max);
    gutters.into_iter().find(|gutter| 2.0 * gutter.width >= widest)
}

fn gutters_at(lines: &[&Line], edge: f64) -> Vec<Gutter> {
    let is_clear = |line: &Line| {
        let left = sides(line, edge).0.last();
        left.is_none_or(|piece| edge - piece.right >= NARROWEST_GUTTER * line.size)
    };
    let (mut gutters, mut start) = (Vec::new(), 0);
    for run in lines.chunk_by(|a, b| is_clear(a) && is_clear(b) && b.follows(a)) {
        let (left, right): (Vec<_>, Vec<_>) = run.iter().map(|line| sides(line, edge)).unzip();
        let is_own_edge = right.iter().any(|side| side.first().is_some_and(|piece| piece.left == edge));
        let is_placed = run.iter().any(|line| line.spacing != Spacing::Unspaced);
        if run.len() > 2 && is_own_edge && is_placed && is_whole(&right) && is_whole(&left) {
            let end = left.iter().filter_map(|side| side.last()).map(|piece| piece.right).fold(f64::MIN, f64::max);
            gutters.push(Gutter { lines: start..start + run.len(), edge, width: edge - end });
        }
        start += run.len();
    }
    gutters
}

fn sides(line: &Line, edge: f64) -> (&[Piece], &[Piece]) {
    line.pieces.split_at(line.pieces.partition_point(|piece| piece.left < edge))
}

/// Whether lines could be read alone: rows with their stubs, running text, or a list of conditions.
fn is_whole(lines: &[&[Piece]]) -> bool {
    let values = lines.iter().filter_map(|line| line.iter().position(|piece| is_value(&piece.text)));
    let (with_stubs, without): (Vec<usize>, Vec<usize>) = values.partition(|&first| first > 0);
    let is_text = |line: &&&[Piece]| {
        let texts: Vec<&str> = line.iter().map(|piece| piece.text.as_str()).collect();
        let is_long = |text: &&str| text.split(' ').count() >= FEWEST_WORDS_IN_TEXT;
        texts.iter().any(is_long) || shape::are_settings(&texts) || texts.iter().any(|it| shape::is_setting(it))
    };
    without.len() <= with_stubs.len() / 2 && (with_stubs.len() > 1 || lines.iter().filter(is_text).nth(1).is_some())
}
