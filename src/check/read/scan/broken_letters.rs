//! Putting a letter together again where its hairlines have faded, as those of a serif 0 or 2 often do.

use super::blobs::Blob;
use crate::check::read::rect::Rect;

/// In heights of a capital: the box that holds one digit, and the widest break beside and above a piece.
const LETTER: (f64, f64) = (0.8, 1.2);
const BREAK_ACROSS: f64 = 0.09;
const BREAK_DOWN: f64 = 0.22;

/// Joins the pieces that nearly touch and together fit the box of one letter. The bars of "=" are joined too.
pub fn rejoined(mut blobs: Vec<Blob>, height: f64) -> Vec<Blob> {
    blobs.sort_by(|a, b| a.bounds.top.total_cmp(&b.bounds.top));
    let mut letters: Vec<Blob> = Vec::new();
    for blob in blobs {
        let mut near = letters.iter_mut().rev().take_while(|it| blob.bounds.top - it.bounds.top < LETTER.1 * height);
        match near.find(|it| are_pieces(it.bounds, blob.bounds, height)) {
            Some(letter) => *letter = Blob { bounds: letter.bounds.union(blob.bounds), area: letter.area + blob.area },
            None => letters.push(blob),
        }
    }
    letters
}

fn are_pieces(a: Rect, b: Rect, height: f64) -> bool {
    let across = a.left.max(b.left) - a.right.min(b.right);
    if across > BREAK_ACROSS * height {
        return false;
    }
    let (down, whole) = (a.top.max(b.top) - a.bottom.min(b.bottom), a.union(b));
    let is_stacked = -across > 0.5 * a.width().min(b.width()) && down <= BREAK_DOWN * height;
    // A point or a minus sign may stand as close to a digit, but is not half as tall.
    let is_split = -down > 0.5 * height && whole.width() <= LETTER.0 * height;
    whole.height() <= LETTER.1 * height && whole.width() <= 1.1 * height && (is_stacked || is_split)
}
