//! The scraps that are left of a hairline which the scanner broke up. They would be read as ones and minus signs.

use super::blobs::Blob;
use crate::check::read::rect::Rect;

/// These are in heights of a capital. A scrap is thinner than any digit.
const THICKEST: f64 = 0.22;
/// Scraps that follow each other more closely than the letters of two lines do, for this length, are a rule.
const WIDEST_BREAK: f64 = 0.4;
const SHORTEST_RULE: f64 = 2.5;
/// Any other scrap in line with a rule, and this near to it, belongs to it.
const REACH: f64 = 5.0;
const OUT_OF_LINE: f64 = 0.12;

/// `rules` are those that were found whole.
pub fn without_scraps(mut blobs: Vec<Blob>, rules: &[Rect], height: f64) -> Vec<Blob> {
    let directions: [fn(Rect) -> Rect; 2] =
        [|it| it, |it| Rect { left: it.top, top: it.left, right: it.bottom, bottom: it.right }];
    for across in directions {
        let is_thin = |it: &Rect| it.height() <= THICKEST * height && it.width() > 1.5 * it.height();
        let scraps = blobs.iter().map(|blob| across(blob.bounds)).filter(is_thin);
        let whole = rules.iter().map(|&rule| across(rule)).filter(|rule| rule.width() > rule.height());
        let lines = lines(scraps.chain(whole).collect(), height);
        blobs.retain(|blob| {
            let bounds = across(blob.bounds);
            !is_thin(&bounds)
                || !lines.iter().any(|line| gap_in_line(*line, bounds, height).is_some_and(|gap| gap < REACH * height))
        });
    }
    blobs
}

/// The rules that run across, each made of parts that nearly touch.
fn lines(mut parts: Vec<Rect>, height: f64) -> Vec<Rect> {
    parts.sort_by(|a, b| a.left.total_cmp(&b.left));
    let (mut lines, mut open): (Vec<Rect>, Vec<Rect>) = (Vec::new(), Vec::new());
    for part in parts {
        lines.extend(open.extract_if(.., |line| part.left - line.right > WIDEST_BREAK * height));
        match open.iter_mut().find(|line| gap_in_line(**line, part, height).is_some()) {
            Some(line) => *line = line.union(part),
            None => open.push(part),
        }
    }
    lines.into_iter().chain(open).filter(|line| line.width() >= SHORTEST_RULE * height).collect()
}

/// How far a part is from a line that runs across, if it is level with it.
fn gap_in_line(line: Rect, part: Rect, height: f64) -> Option<f64> {
    let (y, slack) = (part.middle().1, OUT_OF_LINE * height);
    (line.top - slack <= y && y <= line.bottom + slack).then(|| (part.left - line.right).max(line.left - part.right))
}
