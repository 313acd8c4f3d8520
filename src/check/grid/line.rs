//! A line of pieces that have no columns yet.

use super::block::{GridRow, Piece};
use crate::check::printed::{Content, Place};
use crate::check::vocabulary::{figures_in, is_surely_a_value};

/// Two lines of one table stand no further apart than this many times the size of their type.
const WIDEST_ROW_PITCH: f64 = 2.5;

/// How far the positions of a line's pieces can be trusted.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Spacing {
    /// They are the numbers of its columns.
    Cells,
    /// They are those of print.
    Measured,
    /// It is text with runs of spaces, which may line up by design or by chance.
    Typed,
    /// It is text with single spaces, whose positions mean nothing.
    Unspaced,
}

#[derive(Debug, Clone)]
pub struct Line {
    pub place: Place,
    pub pieces: Vec<Piece>,
    pub spacing: Spacing,
    /// How far down it stands, and the size of its type.
    pub depth: f64,
    pub size: f64,
    /// Whether it is a row of a table that does not look like one.
    pub is_broken: bool,
    /// Whether it is a label and a figure that were taken out of a phrase.
    pub is_item: bool,
}

impl Line {
    /// Its texts, with a merged heading's once.
    pub fn texts(&self) -> Vec<&str> {
        let mut texts: Vec<&str> = self.pieces.iter().map(|piece| piece.text.as_str()).collect();
        if self.spacing == Spacing::Cells {
            texts.dedup_by(|a, b| a == b && !Content::of(a).is_numeric());
        }
        texts
    }

    pub fn width(&self) -> usize {
        let last = self.pieces.last().filter(|_| self.spacing == Spacing::Cells);
        last.map_or(self.pieces.len(), |piece| piece.left as usize + 1)
    }

    pub fn is_spaced(&self) -> bool {
        self.spacing != Spacing::Unspaced
    }

    pub fn adjoins(&self, other: &Self) -> bool {
        (self.depth - other.depth).abs() <= WIDEST_ROW_PITCH * self.size
    }

    /// Whether it could be in one table with the line above. A web page numbers each table's rows afresh.
    pub fn follows(&self, above: &Self) -> bool {
        self.is_item == above.is_item && (!matches!(self.place, Place::Row(_)) || self.depth > above.depth)
    }

    /// The pieces that are figures, whole or damaged, with their indexes.
    pub fn figures(&self) -> impl DoubleEndedIterator<Item = (usize, &Piece)> + Clone {
        self.pieces.iter().enumerate().filter(|(_, piece)| is_figure(&piece.text))
    }

    /// The index of the first piece that no stub or head would look like.
    pub fn first_value(&self) -> Option<usize> {
        self.pieces.iter().position(|piece| is_value(&piece.text))
    }

    pub fn has_sure_value(&self) -> bool {
        self.pieces.iter().any(|piece| is_sure(&piece.text))
    }

    pub fn row(&self, cells: Vec<Piece>) -> GridRow {
        GridRow { place: self.place.clone(), cells }
    }
}

pub fn is_figure(text: &str) -> bool {
    Content::of(text).is_numeric() || is_several_values(text)
}

/// Whether no stub or head would look like it.
pub fn is_value(text: &str) -> bool {
    is_sure(text) || Content::of(text).number().is_some_and(|number| number.significant > 0)
}

fn is_sure(text: &str) -> bool {
    is_surely_a_value(text) || is_several_values(text)
}

/// "4/5" and "30 (9.1)" are stubs.
fn is_several_values(text: &str) -> bool {
    !text.starts_with(char::is_alphabetic)
        && text.contains(['/', '(', '[', ' '])
        && figures_in(text).is_some_and(|cell| {
            cell.figures.iter().any(|(text, _)| is_surely_a_value(text))
                || cell
                    .figures
                    .iter()
                    .all(|(_, number)| number.value > 5.0 && number.decimals == cell.figures[0].1.decimals)
                || cell.units.is_some()
        })
}
