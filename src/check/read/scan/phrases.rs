//! The marks of a clean page, gathered into phrases: stretches of one line with no wide gap, such as a cell or a title.

use super::blobs::{Blob, quantile};
use super::broken_letters::rejoined;
use super::broken_rules::without_scraps;
use crate::check::read::rect::Rect;

/// These are in heights of a capital. A letter is at least this tall, and a shorter mark is a dot, a dash or an accent.
const SHORTEST_LETTER: f64 = 0.5;
/// A taller mark is a drawing.
const TALLEST_LETTER: f64 = 5.0;
/// A taller mark that stands alone is a punched hole, or the edge of the sheet.
const TALLEST_LONE_LETTER: f64 = 1.7;
/// A smaller mark is a speck. A decimal point is about 0.15 across.
const SMALLEST_DOT: f64 = 0.085;
/// A wider gap parts two phrases.
const WIDEST_SPACE: f64 = 1.0;
/// A dot that stands further than this from every letter is dust. A typewriter's points stand nearly so far.
const FURTHEST_DOT: f64 = 0.85;
/// Heights that differ by less than this share are of one size of type.
const SAME_SIZE: f64 = 0.12;
/// The length of a dash that stands alone in a cell. A longer one is a rule.
const DASH_LENGTHS: std::ops::Range<f64> = 0.3..2.2;

#[derive(Debug, Clone)]
pub struct InkPhrase {
    /// From left to right.
    pub blobs: Vec<Blob>,
    pub bounds: Rect,
    pub baseline: f64,
    /// The height of its capitals.
    pub height: f64,
}

pub struct Found {
    pub phrases: Vec<InkPhrase>,
    /// The dashes and equals signs that stand alone, as in a cell that has no value.
    pub dashes: Vec<Rect>,
}

/// The blobs that could be type, with broken letters rejoined. `height` is that of the page's usual capitals.
pub fn marks(blobs: &[Blob], rules: &[Rect], height: f64) -> Vec<Blob> {
    let is_mark = |blob: &Blob| {
        let (wide, tall) = (blob.bounds.width() / height, blob.bounds.height() / height);
        let is_rule = (tall < 0.3 && wide > DASH_LENGTHS.end) || (wide < 0.25 && tall > 2.5);
        blob.area >= (SMALLEST_DOT * height).powi(2) && tall < TALLEST_LETTER && !is_rule
    };
    rejoined(without_scraps(blobs.to_vec(), rules, height).into_iter().filter(is_mark).collect(), height)
}

/// No phrase crosses one of the `rules`.
pub fn find(marks: Vec<Blob>, rules: &[Rect], height: f64) -> Found {
    let (letters, small): (Vec<Blob>, Vec<Blob>) =
        marks.into_iter().partition(|blob| blob.bounds.height() >= SHORTEST_LETTER * height);
    let walls: Vec<Rect> = rules.iter().copied().filter(|rule| rule.height() > rule.width()).collect();
    let mut groups = chained(
        letters.into_iter().map(|blob| Group { blobs: vec![blob], bounds: blob.bounds }).collect(),
        &walls,
        height,
    );
    groups.sort_by(|a, b| a.bounds.top.total_cmp(&b.bounds.top));
    let (bands, mut dashes): (Vec<Rect>, _) = (groups.iter().map(|group| group.bounds).collect(), Vec::new());
    for blob in small {
        match owner(&bands, blob.bounds, &walls, height) {
            Some(index) => groups[index].add(Group { blobs: vec![blob], bounds: blob.bounds }),
            None if is_dash(blob.bounds, height) || is_equals(blob.bounds, height) => dashes.push(blob.bounds),
            None => {}
        }
    }
    let mut phrases: Vec<InkPhrase> =
        chained(groups, &walls, height).into_iter().map(|group| group.phrase(height)).collect();
    phrases.retain(|phrase| phrase.blobs.len() > 1 || phrase.bounds.height() < TALLEST_LONE_LETTER * height);
    even_out(&mut phrases, height);
    Found { phrases, dashes }
}

/// Gives a phrase the usual height if it is only measured a pixel off, or if it has no capital to measure,
/// as a word of a typewritten line may not.
fn even_out(phrases: &mut [InkPhrase], usual: f64) {
    phrases.sort_by(|a, b| a.baseline.total_cmp(&b.baseline));
    for line in phrases.chunk_by_mut(|a, b| b.baseline - a.baseline < 0.2 * usual) {
        let middling = quantile(line.iter().map(|phrase| phrase.height), 0.6).unwrap_or(usual);
        for phrase in line {
            let height = if (0.6..0.85).contains(&(phrase.height / middling)) { middling } else { phrase.height };
            phrase.height = if (height / usual - 1.0).abs() < SAME_SIZE { usual } else { height };
        }
    }
}

/// A point, a comma, or a speck of dust.
pub fn is_dot(bounds: Rect, height: f64) -> bool {
    bounds.width().max(bounds.height()) < 0.28 * height
}

pub fn is_dash(bounds: Rect, height: f64) -> bool {
    DASH_LENGTHS.contains(&(bounds.width() / height))
        && bounds.height() < 0.28 * height
        && bounds.width() > 1.5 * bounds.height()
}

fn is_equals(bounds: Rect, height: f64) -> bool {
    (0.6..1.1).contains(&(bounds.width() / height)) && bounds.height() > 0.25 * height
}

struct Group {
    blobs: Vec<Blob>,
    bounds: Rect,
}

impl Group {
    fn add(&mut self, other: Self) {
        self.bounds = self.bounds.union(other.bounds);
        self.blobs.extend(other.blobs);
    }

    fn phrase(mut self, usual: f64) -> InkPhrase {
        self.blobs.sort_by(|a, b| a.bounds.left.total_cmp(&b.bounds.left));
        let letters = || self.blobs.iter().map(|blob| blob.bounds).filter(|it| it.height() >= SHORTEST_LETTER * usual);
        // Brackets and descenders hang below the line, and a superscript stands above it.
        let lowest = letters().map(|it| it.bottom).fold(0.0, f64::max);
        let feet = letters().map(|it| it.bottom).filter(|foot| lowest - foot < 0.33 * self.bounds.height());
        let baseline = quantile(feet, 0.4).unwrap_or(self.bounds.bottom);
        let height = quantile(letters().map(|it| baseline - it.top), 0.85).unwrap_or(usual);
        InkPhrase { blobs: self.blobs, bounds: self.bounds, baseline, height: height.max(SHORTEST_LETTER * usual) }
    }
}

fn is_walled(a: Rect, b: Rect, walls: &[Rect]) -> bool {
    let (left, right, (_, y)) = (a.right.min(b.right), a.left.max(b.left), b.middle());
    left < right
        && walls.iter().any(|wall| left < wall.middle().0 && wall.middle().0 < right && wall.top < y && y < wall.bottom)
}

/// Joins each group to the one on its left that it best lines up with.
fn chained(mut groups: Vec<Group>, walls: &[Rect], height: f64) -> Vec<Group> {
    groups.sort_by(|a, b| a.bounds.left.total_cmp(&b.bounds.left));
    // Each open group comes with the box of its last part, so that a line may bend.
    let (mut done, mut open): (Vec<Group>, Vec<(Group, Rect)>) = (Vec::new(), Vec::new());
    for group in groups {
        let next = group.bounds;
        let is_past =
            |(it, _): &mut (Group, Rect)| next.left - it.bounds.right > WIDEST_SPACE * TALLEST_LETTER * height;
        done.extend(open.extract_if(.., is_past).map(|(it, _)| it));
        let fit = |(it, last): &(Group, Rect)| {
            let shared = last.bottom.min(next.bottom) - last.top.max(next.top);
            let (short, tall) = (last.height().min(next.height()), last.height().max(next.height()));
            let is_near = next.left - it.bounds.right <= WIDEST_SPACE * short.max(height);
            (shared > 0.45 * short && is_near && !is_walled(it.bounds, next, walls)).then_some(shared / tall)
        };
        let best = open
            .iter()
            .enumerate()
            .filter_map(|(index, it)| Some((fit(it)?, index)))
            .max_by(|a, b| a.0.total_cmp(&b.0));
        match best {
            Some((_, index)) => {
                open[index].0.add(group);
                open[index].1 = next;
            }
            None => open.push((group, next)),
        }
    }
    done.extend(open.into_iter().map(|(it, _)| it));
    done
}

/// The nearest of `bands`, which are in order down the page, that a small mark stands in or beside.
fn owner(bands: &[Rect], mark: Rect, walls: &[Rect], height: f64) -> Option<usize> {
    let (_, y) = mark.middle();
    let reach = if is_dot(mark, height) { FURTHEST_DOT } else { WIDEST_SPACE };
    let from = bands.partition_point(|band| band.top < y - TALLEST_LETTER * height);
    let distance = |band: &Rect| {
        let across = (band.left - mark.right).max(mark.left - band.right).max(0.0);
        let down = (band.top - y).max(y - band.bottom).max(0.0);
        let is_near = across <= reach * height && down <= 0.25 * height;
        (is_near && !is_walled(*band, mark, walls)).then_some(across + 4.0 * down)
    };
    let near = (from..).zip(&bands[from..]).take_while(|(_, band)| band.top < y + height);
    near.filter_map(|(index, band)| Some((distance(band)?, index)))
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, index)| index)
}
