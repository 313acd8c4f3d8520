//! Finding the rules of an upright page and erasing them, since they would be read as dashes and ones.

use super::blobs::{InkRun, runs};
use crate::check::read::image::{Gray, WHITE};
use crate::check::read::rect::Rect;

/// A hairline is paler than type, and must not fall into pieces that look like minus signs.
const PALE_INK: u8 = 215;
/// The shortest rules, in heights of a capital. No stroke of a title's letters is so long.
const SHORTEST_ACROSS: f64 = 4.5;
const SHORTEST_DOWN: f64 = 3.2;
/// No word is so long, even in a title.
const LONGEST_WORD: f64 = 20.0;
/// A shorter stroke is a rule too if it joins two rules that run across.
const SHORTEST_BETWEEN: f64 = 1.3;
/// Pixels of blur on each side of a rule.
const FRINGE: usize = 1;

pub fn erase(page: &mut Gray, height: f64) -> Vec<Rect> {
    let runs = runs(page, PALE_INK);
    let is_long = |run: &&InkRun| (run.right - run.left) as f64 >= SHORTEST_ACROSS * height;
    let across = joined(runs.iter().filter(is_long).copied());
    let across: Vec<Vec<InkRun>> = across.into_iter().filter(|rule| !is_type(page, rule, height)).collect();
    let bounds: Vec<Rect> = across.iter().map(|rule| extent(rule)).collect();
    let is_on_rule = |x: usize, y: usize| {
        let (x, y) = (x as f64, y as f64);
        bounds.iter().any(|it| it.top - 2.0 <= y && y <= it.bottom + 2.0 && it.left <= x && x <= it.right)
    };
    let mut strokes = strokes_down(&runs, page.width, (SHORTEST_BETWEEN * height) as usize);
    strokes.retain(|it| {
        (it.right - it.left) as f64 >= SHORTEST_DOWN * height
            || (is_on_rule(it.y, it.left) && is_on_rule(it.y, it.right))
    });
    strokes.sort_by_key(|stroke| (stroke.y, stroke.left));
    let down = joined(strokes.into_iter());

    let before = |at: usize| at.saturating_sub(FRINGE);
    for run in across.iter().flatten() {
        page.fill(before(run.left), before(run.y), run.right + FRINGE, run.y + 1 + FRINGE, WHITE);
    }
    for run in down.iter().flatten() {
        page.fill(before(run.y), before(run.left), run.y + 1 + FRINGE, run.right + FRINGE, WHITE);
    }
    let turned = |it: Rect| Rect { left: it.top, top: it.left, right: it.bottom, bottom: it.right };
    bounds.iter().copied().chain(down.iter().map(|rule| turned(extent(rule)))).collect()
}

/// Large or blurred letters can run together into a line, but it is thick, or has much ink just above or below it.
fn is_type(page: &Gray, rule: &[InkRun], height: f64) -> bool {
    const CLEARANCE: f64 = 4.0;
    let bounds = extent(rule);
    let is_inked = |y: f64| {
        let row = page.crop(bounds.left as usize, y as usize, bounds.right as usize, y as usize + 1).pixels;
        row.iter().filter(|&&shade| shade < PALE_INK).count() as f64 > 0.3 * bounds.width()
    };
    let thickness = rule.iter().map(|run| run.right - run.left).sum::<usize>() as f64 / bounds.width();
    bounds.width() < LONGEST_WORD * height
        && (thickness > 0.4 * height || is_inked(bounds.top - CLEARANCE) || is_inked(bounds.bottom + CLEARANCE))
}

/// The strokes that run down the page, as runs with x and y exchanged.
fn strokes_down(runs: &[InkRun], width: usize, shortest: usize) -> Vec<InkRun> {
    let mut open: Vec<InkRun> = (0..width).map(|x| InkRun { y: x, left: 0, right: 0 }).collect();
    let (columns, mut strokes) = (&mut open[..], Vec::new());
    for run in runs {
        let mut x = run.left;
        while x < run.right {
            let stroke = &mut columns[x];
            if stroke.right != run.y {
                if stroke.right - stroke.left >= shortest {
                    strokes.push(*stroke);
                }
                stroke.left = run.y;
            }
            stroke.right = run.y + 1;
            x += 1;
        }
    }
    strokes.extend(open.into_iter().filter(|stroke| stroke.right - stroke.left >= shortest));
    strokes
}

/// The runs of each rule, from runs that come row by row.
fn joined(runs: impl Iterator<Item = InkRun>) -> Vec<Vec<InkRun>> {
    let (mut rules, mut open): (Vec<Vec<InkRun>>, Vec<Vec<InkRun>>) = (Vec::new(), Vec::new());
    for run in runs {
        rules.extend(open.extract_if(.., |rule| rule[rule.len() - 1].y + 1 < run.y));
        let touches = |it: &InkRun| it.left < run.right && run.left < it.right;
        match open.iter_mut().find(|rule| rule.iter().rev().take_while(|it| it.y + 1 >= run.y).any(touches)) {
            Some(rule) => rule.push(run),
            None => open.push(vec![run]),
        }
    }
    rules.extend(open);
    rules
}

fn extent(rule: &[InkRun]) -> Rect {
    let bounds = |run: &InkRun| Rect {
        left: run.left as f64,
        top: run.y as f64,
        right: run.right as f64,
        bottom: run.y as f64 + 1.0,
    };
    rule.iter().map(bounds).reduce(Rect::union).unwrap_or_default()
}
