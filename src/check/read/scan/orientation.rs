//! Which way the lines of a page run, and how large its type is, from the way its letters stand beside each other.

use super::blobs::{Blob, quantile};
use crate::check::read::rect::Rect;
use std::f64::consts::{FRAC_PI_2, PI};

/// Fewer letters than this make no table.
const FEWEST_LETTERS: usize = 8;
/// In pixels. A smaller mark is a dot or a speck, and a larger one is a rule or a drawing.
const LETTER_SIZES: std::ops::Range<f64> = 6.0..250.0;
/// The letters of a word stand closer than this share of their height, and lines stand further apart.
const LETTER_GAP: f64 = 0.45;
/// In degrees: twice what a feeder or a careless hand gives, and the steps of the rough and the fine search.
const MOST_SKEW: f64 = 6.0;
const SKEW_STEPS: [f64; 2] = [0.15, 0.015];

pub struct Orientation {
    /// The direction of the lines, in radians clockwise from left-to-right.
    pub angle: f64,
    /// The height of a capital or a digit, in pixels.
    pub height: f64,
}

/// `None` if the page has no text.
pub fn of(blobs: &[Blob]) -> Option<Orientation> {
    let is_letter = |bounds: &Rect| LETTER_SIZES.contains(&bounds.width().max(bounds.height()));
    let upright: Vec<Rect> = blobs.iter().map(|blob| blob.bounds).filter(is_letter).collect();
    let turned = |it: &Rect| Rect { left: it.top, top: -it.right, right: it.bottom, bottom: -it.left };
    let sideways = neighbors(upright.iter().map(turned).collect());
    let upright = neighbors(upright);
    let (pairs, turn) = if sideways.len() > upright.len() { (sideways, FRAC_PI_2) } else { (upright, 0.0) };
    if pairs.len() < FEWEST_LETTERS {
        return None;
    }
    // In prose, fewer than two letters in three are as short as an x.
    let height = quantile(pairs.iter().map(|(letter, _)| letter.height()), 0.75)?;
    let flip = if is_upside_down(&pairs) { PI } else { 0.0 };
    let middles: Vec<(f64, f64)> = pairs.iter().flat_map(|(a, b)| [a.middle(), b.middle()]).collect();
    Some(Orientation { angle: turn + flip + skew(&middles, height), height })
}

/// Each letter with the next in its word.
fn neighbors(mut letters: Vec<Rect>) -> Vec<(Rect, Rect)> {
    letters.sort_by(|a, b| a.left.total_cmp(&b.left));
    let pair = |(index, letter): (usize, &Rect)| {
        let mut near =
            letters[index + 1..].iter().take_while(|it| it.left <= letter.right + LETTER_GAP * letter.height());
        let is_beside = |it: &&Rect| {
            let shared = it.bottom.min(letter.bottom) - it.top.max(letter.top);
            shared > 0.5 * it.height().max(letter.height()) && it.height() >= LETTER_SIZES.start
        };
        near.find(is_beside).map(|next| (*letter, *next))
    };
    letters.iter().enumerate().filter_map(pair).collect()
}

/// Letters of different heights more often share their foot than their top, since few hang below the line.
fn is_upside_down(pairs: &[(Rect, Rect)]) -> bool {
    let unlike = pairs.iter().filter(|(a, b)| (a.height() - b.height()).abs() > 0.18 * a.height().max(b.height()));
    unlike.map(|(a, b)| ((a.bottom - b.bottom).abs() - (a.top - b.top).abs()).signum()).sum::<f64>() > 0.0
}

/// The angle at which the letters fall into the sharpest rows.
fn skew(middles: &[(f64, f64)], height: f64) -> f64 {
    let reach = middles.iter().map(|(x, y)| x.abs() + y.abs()).fold(0.0, f64::max);
    let band = height / 5.0;
    let sharpness = |degrees: f64| {
        let slope = libm::tan(degrees.to_radians());
        let mut rows = vec![0.0; (2.0 * reach / band) as usize + 2];
        for (x, y) in middles {
            // A letter is shared between the two nearest rows, so that the sharpness changes smoothly.
            let at = (y - x * slope + reach) / band;
            rows[at as usize] += 1.0 - at.fract();
            rows[at as usize + 1] += at.fract();
        }
        rows.windows(2).map(|two| (two[0] + two[1]) * (two[0] + two[1])).sum::<f64>()
    };
    let (mut best, mut range) = (0.0, MOST_SKEW);
    for step in SKEW_STEPS {
        let count = (range / step).round() as i32;
        let tried = (-count..=count).map(|index| best + f64::from(index) * step).map(|it| (sharpness(it), it));
        (best, range) = (tried.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(best, |(_, degrees)| degrees), step);
    }
    best.to_radians()
}
