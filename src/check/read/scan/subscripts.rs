//! Lifting subscripts onto the line, since Tesseract reads the zt of Kzt as two commas.

use super::blobs::Blob;
use super::phrases::InkPhrase;
use crate::check::read::image::{Gray, WHITE, stretched};
use crate::check::read::rect::Rect;

/// In heights of a capital. A subscript hangs this far below the line, and its top is lower than that of a g or a y.
const LEAST_DROP: f64 = 0.1;
const HIGHEST_TOP: f64 = 0.6;
/// A comma is narrower or shorter than this.
const SMALLEST: (f64, f64) = (0.32, 0.36);
/// A typewriter's comma is as large, but stands further than this from the letter before it.
const WIDEST_GAP: f64 = 0.22;
/// How much taller it is made, to match the letters beside it. There is no room to make it wider.
const TALLER: f64 = 1.35;

pub fn lift(page: &mut Gray, phrase: &mut InkPhrase) {
    let (baseline, height) = (phrase.baseline, phrase.height);
    let is_low = |blob: &Blob| {
        let Rect { top, bottom, .. } = blob.bounds;
        bottom - baseline > LEAST_DROP * height
            && baseline - top < HIGHEST_TOP * height
            && bottom - top > SMALLEST.1 * height
    };
    let mut end = f64::NEG_INFINITY;
    for run in phrase.blobs.chunk_by_mut(|a, b| is_low(a) == is_low(b)) {
        let Some(old) = run.iter().map(|blob| blob.bounds).reduce(Rect::union) else { continue };
        let gap = old.left - std::mem::replace(&mut end, old.right);
        if !is_low(&run[0]) || gap > WIDEST_GAP * height || !(SMALLEST.0..3.0).contains(&(old.width() / height)) {
            continue;
        }
        let [left, top, right, bottom] =
            [old.left, old.top - 1.0, old.right + 1.0, old.bottom + 1.0].map(|at| at as usize);
        let lifted = stretched(&page.crop(left, top, right, bottom), 1.0, TALLER);
        page.fill(left, top, right, bottom, WHITE);
        page.paste(&lifted, left, (baseline as usize + 2).saturating_sub(lifted.height));
        for blob in run {
            blob.bounds =
                Rect { top: baseline - TALLER * (old.bottom - blob.bounds.top), bottom: baseline, ..blob.bounds };
        }
    }
}
