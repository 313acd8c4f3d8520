//! The symbols of wind tables that Tesseract does not know, told by their shapes: ≤, ≥, † and fractions.

use super::shading::INK;
use crate::check::read::image::Gray;
use crate::check::read::rect::Rect;

/// The left and right end of the ink between two shares of the way down a box, as shares of its width.
pub fn ink_between(page: &Gray, bounds: Rect, from: f64, to: f64) -> Option<(f64, f64)> {
    let [top, bottom] = [from, to].map(|share| (bounds.top + share * bounds.height()).round() as usize);
    let strip = page.crop(bounds.left as usize, top, bounds.right as usize, bottom.max(top + 1));
    let has_ink = |x: &usize| (0..strip.height).any(|y| strip.row(y)[*x] < INK);
    let (left, right) = ((0..strip.width).find(has_ink)?, (0..strip.width).rfind(has_ink)? + 1);
    Some((left as f64 / bounds.width(), right as f64 / bounds.width()))
}

/// Tesseract reads ≤ as an s and ≥ as a 2. Each is a wedge over a bar: ink in one top corner, at the far side half-way
/// down the wedge, and all along the foot. `height` is that of a capital.
pub fn comparison(page: &Gray, mark: Rect, height: f64) -> Option<&'static str> {
    if !(0.62..1.3).contains(&(mark.width() / mark.height())) || !(0.55..1.3).contains(&(mark.height() / height)) {
        return None;
    }
    let ink = |from, to| ink_between(page, mark, from, to);
    let (top, tip, low, bar) = (ink(0.0, 0.06)?, ink(0.33, 0.42)?, ink(0.62, 0.68)?, ink(0.88, 1.0)?);
    let is_wedge = |top: (f64, f64), tip: (f64, f64), low: (f64, f64)| {
        top.0 > 0.45 && top.1 > 0.88 && tip.0 < 0.12 && tip.1 < 0.7 && low.0 > 0.25 && low.1 > 0.85
    };
    let mirrored = |(left, right): (f64, f64)| (1.0 - right, 1.0 - left);
    match bar.1 - bar.0 > 0.85 {
        true if is_wedge(top, tip, low) => Some("≤"),
        true if is_wedge(mirrored(top), mirrored(tip), mirrored(low)) => Some("≥"),
        _ => None,
    }
}

/// The fraction that a run of marks ends in, with the count of marks before it. It is `?` if it is not a half.
pub fn last_fraction(page: &Gray, marks: &[Rect]) -> Option<(usize, char)> {
    let line = marks.iter().copied().reduce(Rect::union)?;
    let (height, right) = (line.height(), line.right);
    // The middle of each of its three parts is within this distance of its right edge, and that of a digit before it is not.
    let start = marks.iter().position(|mark| right - mark.middle().0 < 1.15 * height)?;
    let corner = |width: f64| Rect { left: right - width * height, right, ..line };
    // Any digit has ink at its right shoulder, where a fraction has the space over its denominator.
    let is_fraction = right - marks[start].left > 0.8 * height && ink_between(page, corner(0.2), 0.16, 0.32).is_none();
    // A 2 has a flat foot, and a 4 stands on a stem.
    let (from, to) = ink_between(page, corner(0.45), 0.9, 0.95).filter(|_| is_fraction)?;
    Some((start, if to - from > 0.66 { '½' } else { '?' }))
}

/// The dagger of a footnote: a stem with a bar across its upper part.
pub fn is_dagger(page: &Gray, mark: Rect) -> bool {
    let is_stem = |from, to| ink_between(page, mark, from, to).is_some_and(|(left, right)| left > 0.15 && right < 0.85);
    let is_bar = ink_between(page, mark, 0.15, 0.42).is_some_and(|(left, right)| right - left > 0.9);
    mark.height() > 1.5 * mark.width() && is_stem(0.0, 0.08) && is_bar && is_stem(0.55, 1.0)
}
