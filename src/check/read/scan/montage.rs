//! Phrases cut out of a page and pasted in tidy lines, all of one size.
//!
//! Tesseract is good at a line of type and poor at the layout of a table. On a montage it has no layout to guess at,
//! and no empty space to spend time on.

use super::blobs::quantile;
use super::phrases::InkPhrase;
use super::tesseract::{Recognized, Tesseract};
use crate::check::read::image::{Gray, stretched};
use crate::check::read::rect::Rect;
use crate::error::Result;

/// These are in heights of a capital: the room above and below a baseline, and beside a phrase.
const ASCENT: f64 = 1.4;
const DESCENT: f64 = 0.5;
const MARGIN: f64 = 0.15;
const SHORT: f64 = 2.0;
const LINE_PITCH: f64 = 2.4;
/// In pixels. Tesseract refuses a taller image.
const TALLEST: usize = i16::MAX as usize;

/// How the phrases are set, which decides the mistakes that a reading can make.
pub struct Setting {
    /// The height of a capital, in pixels.
    pub height: f64,
    /// How much wider than on the page the letters are.
    pub width: f64,
    /// The space between phrases and the length of a line, in heights of a capital.
    pub gap: f64,
    pub line_length: f64,
}

/// Where a phrase was pasted.
struct Slot {
    line: usize,
    left: f64,
    right: f64,
    /// Where its left edge is on the page, and how much it was widened.
    origin: f64,
    scale: f64,
}

/// The words of each phrase, with their left and right edges in the page's measure.
pub fn read(
    tesseract: &Tesseract,
    page: &Gray,
    phrases: &[&InkPhrase],
    setting: &Setting,
) -> Result<Vec<Vec<Recognized>>> {
    let mut found = vec![Vec::new(); phrases.len()];
    if phrases.is_empty() {
        return Ok(found);
    }
    let (montage, slots) = paste(page, phrases, setting);
    if montage.height > TALLEST {
        let (upper, lower) = phrases.split_at(phrases.len() / 2);
        return Ok([read(tesseract, page, upper, setting)?, read(tesseract, page, lower, setting)?].concat());
    }
    for word in tesseract.read(&montage)? {
        let line = (word.bounds.middle().1 / (LINE_PITCH * setting.height)) as usize;
        let from = slots.partition_point(|slot| slot.line < line);
        let shared = |slot: &Slot| slot.right.min(word.bounds.right) - slot.left.max(word.bounds.left);
        let on_line = (from..).zip(&slots[from..]).take_while(|(_, slot)| slot.line == line);
        let under: Vec<_> =
            on_line.filter(|(_, slot)| shared(slot) > 0.4 * word.bounds.width().min(slot.right - slot.left)).collect();
        // A word that runs over two phrases is a reading of neither.
        if let [(index, slot)] = under[..] {
            let on_page = |x: f64| slot.origin + (x.clamp(slot.left, slot.right) - slot.left) / slot.scale;
            let bounds =
                Rect { left: on_page(word.bounds.left), right: on_page(word.bounds.right), ..phrases[index].bounds };
            found[index].push(Recognized { bounds, ..word });
        }
    }
    Ok(found)
}

fn paste(page: &Gray, phrases: &[&InkPhrase], setting: &Setting) -> (Gray, Vec<Slot>) {
    let (gap, pitch) = (setting.gap * setting.height, LINE_PITCH * setting.height);
    let (mut slots, mut clippings, mut line, mut left) = (Vec::new(), Vec::new(), 0, gap);
    // A typewriter's letters stand far apart, so its words must stand further still.
    let gaps = phrases
        .iter()
        .flat_map(|it| it.blobs.windows(2).map(|two| (two[1].bounds.left - two[0].bounds.right) / it.height));
    let (letter_gap, mut was_short) = (quantile(gaps, 0.6).unwrap_or(0.0).max(0.0) * setting.height, false);
    for phrase in phrases {
        let (bounds, margin, scale) = (phrase.bounds, MARGIN * phrase.height, setting.height / phrase.height);
        let top = (bounds.top - margin).max(phrase.baseline - ASCENT * phrase.height).max(0.0).floor();
        let bottom = (bounds.bottom + margin).min(phrase.baseline + DESCENT * phrase.height);
        let origin = (bounds.left - margin).max(0.0).floor();
        let clipping =
            page.crop(origin as usize, top as usize, (bounds.right + margin) as usize + 1, bottom as usize + 1);
        let clipping = stretched(&clipping, scale * setting.width, scale);
        // Tesseract runs a phrase of one or two characters into its neighbors, unless they stand well clear.
        let is_short = bounds.width() < SHORT * phrase.height;
        if left > gap {
            left += if is_short || was_short { gap.max(setting.height) } else { gap } + letter_gap * setting.width;
        }
        was_short = is_short;
        if left > gap && left + clipping.width as f64 > setting.line_length * setting.height {
            (line, left) = (line + 1, gap);
        }
        let baseline = line as f64 * pitch + (ASCENT + 0.2) * setting.height;
        let right = left.round() + clipping.width as f64;
        slots.push(Slot { line, left: left.round(), right, origin, scale: scale * setting.width });
        clippings.push((clipping, (baseline - (phrase.baseline - top) * scale).round() as usize));
        left = right;
    }
    let width = slots.iter().map(|slot| slot.right).fold(0.0, f64::max) + setting.height;
    let mut montage = Gray::blank(width as usize + 1, ((line + 1) as f64 * pitch + gap) as usize);
    for (slot, (clipping, top)) in slots.iter().zip(clippings) {
        montage.paste(&clipping, slot.left as usize, top);
    }
    (montage, slots)
}
