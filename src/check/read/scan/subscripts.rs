//! Lifting subscripts onto the line, since Tesseract reads the zt of Kzt as two commas.

use super::blobs::Blob;
use super::phrases::InkPhrase;
use crate::check::read::image::{Gray, WHITE, stretched};
use crate::check::read::rect::Rect;

/// In heights of a capital. A subscript hangs this far below the line, and its top is lower than that of a g or a y.
const LEAST_DROP: f64 = 0.1;
const HIGHEST_TOP: f64 = 0.6;
/// A comma is narrower or shorter than this.
const SMALLEST: (f64, f64) = (0.28, 0.36);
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
    for run in phrase.blobs.chunk_by_mut(|a, b| is_low(a) == is_low(b)).skip(1).filter(|run| is_low(&run[0])) {
        let Some(old) = run.iter().map(|blob| blob.bounds).reduce(Rect::union) else { continue };
        if old.width() < SMALLEST.0 * height || old.width() > 3.0 * height {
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
