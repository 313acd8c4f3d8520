//! The letters of a PDF page, gathered into lines and words.

use super::marks::PaintedLetter;
use crate::check::read::document::{Certainty, Medium, Word, WordPage};
use crate::check::read::rect::Rect;
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::kurbo::{self, Point};

/// The gap between words, the spread of one line's baselines, and the height of a capital, in sizes of type.
const WORD_GAP: f64 = 0.15;
const LINE_SPREAD: f64 = 0.45;
const CAPITAL: f64 = 0.7;
/// A line that strikes text out runs between these heights above the baseline.
const STRIKE_HEIGHTS: std::ops::Range<f64> = 0.15..0.55;

/// One page for each direction of text, since a wide table is often set on its side. The fullest comes last.
pub fn pages(letters: Vec<PaintedLetter>, rules: &[kurbo::Rect], number: usize, medium: Medium) -> Vec<WordPage> {
    let mut by_turns: [Vec<PaintedLetter>; 4] = Default::default();
    for letter in letters {
        by_turns[letter.turns].push(PaintedLetter { origin: upright(letter.origin, letter.turns), ..letter });
    }
    by_turns.sort_by_key(Vec::len);
    let certainty = if medium == Medium::ScannerText { Certainty::Unconfirmed } else { Certainty::Exact };
    let page = |letters: Vec<PaintedLetter>| {
        let turns = letters.first()?.turns;
        let turned = |rule: &kurbo::Rect| {
            let corners = [Point::new(rule.x0, rule.y0), Point::new(rule.x1, rule.y1)].map(|it| upright(it, turns));
            let rule = kurbo::Rect::from_points(corners[0], corners[1]);
            Rect { left: rule.x0, top: rule.y0, right: rule.x1, bottom: rule.y1 }
        };
        let mut rules: Vec<Rect> = rules.iter().map(turned).collect();
        rules.sort_by(|a, b| a.top.total_cmp(&b.top));
        Some(WordPage { number, medium, words: words(letters, &rules, certainty), picture: None })
    };
    by_turns.into_iter().filter_map(page).collect()
}

/// With x along the line and y down the lines.
fn upright(Point { x, y }: Point, turns: usize) -> Point {
    match turns {
        0 => Point::new(x, -y),
        1 => Point::new(y, x),
        2 => Point::new(-x, y),
        _ => Point::new(-y, -x),
    }
}

fn words(mut letters: Vec<PaintedLetter>, rules: &[Rect], certainty: Certainty) -> Vec<Word> {
    letters.sort_by(|a, b| a.origin.y.total_cmp(&b.origin.y));
    let (mut words, mut rest, mut number) = (Vec::new(), &mut letters[..], 0);
    while !rest.is_empty() {
        let line;
        (line, rest) = rest.split_at_mut(line_length(rest));
        line.sort_by(|a, b| a.origin.x.total_cmp(&b.origin.x));
        number += 1;
        let start = words.len();
        gather(&unstruck(line, rules), number, certainty, &mut words);
        if let Some(step) = typewriter_step(line) {
            words[start..].iter_mut().for_each(|word| word.size = word.size.max(2.0 * step));
        }
    }
    words
}

/// The width of every letter, if the line is in a typewriter's face. Its spaces are twice as wide as in other type,
/// so its size is given as two such steps, as that of plain text is.
fn typewriter_step(line: &[PaintedLetter]) -> Option<f64> {
    let step = line[0].width;
    let has_words = || line.iter().any(|it| matches!(it.text, BfString::Char(c) if c.is_alphabetic()));
    (line.iter().all(|letter| (letter.width - step).abs() < 0.01 * step) && has_words()).then_some(step)
}

/// How many of the highest letters make one line. If a superscript is the highest, a subscript still belongs.
fn line_length(letters: &[PaintedLetter]) -> usize {
    let top = &letters[0];
    let is_near = |letter: &&PaintedLetter| letter.origin.y - top.origin.y <= LINE_SPREAD * letter.size.max(top.size);
    let count = letters.iter().take_while(is_near).count().max(1);
    let last = &letters[count - 1];
    let is_lowered =
        |letter: &&PaintedLetter| letter.size < 0.9 * last.size && letter.origin.y - last.origin.y < 0.3 * last.size;
    count + letters[count..].iter().take_while(is_lowered).count()
}

/// A rule strikes letters out if it runs through them and ends where they do. A table's rule runs on.
fn unstruck<'a>(line: &'a [PaintedLetter], rules: &[Rect]) -> Vec<&'a PaintedLetter> {
    let mut kept: Vec<&PaintedLetter> = line.iter().collect();
    let (baseline, size) = (line[0].origin.y, line[0].size);
    let near = &rules[rules.partition_point(|rule| rule.top < baseline - size)..];
    for rule in near.iter().take_while(|rule| rule.top < baseline + size).filter(|rule| rule.width() > rule.height()) {
        let is_crossed = |letter: &PaintedLetter| {
            let height = (letter.origin.y - (rule.top + rule.bottom) / 2.0) / letter.size;
            STRIKE_HEIGHTS.contains(&height)
                && (rule.left..rule.right).contains(&(letter.origin.x + letter.width / 2.0))
        };
        let crossed: f64 = kept.iter().filter(|letter| is_crossed(letter)).map(|letter| letter.width).sum();
        if crossed > 0.6 * rule.width() {
            kept.retain(|letter| !is_crossed(letter));
        }
    }
    kept
}

fn gather(line: &[&PaintedLetter], number: usize, certainty: Certainty, words: &mut Vec<Word>) {
    let mut before: Option<&PaintedLetter> = None;
    for &letter in line {
        let Point { x, y } = letter.origin;
        // Some programs make bold type by printing each letter twice.
        if before.is_some_and(|before| before.text == letter.text && x - before.origin.x < 0.3 * before.width) {
            continue;
        }
        let bounds = Rect { left: x, top: y - CAPITAL * letter.size, right: x + letter.width, bottom: y };
        let joined = before.filter(|it| x - it.origin.x - it.width <= WORD_GAP * letter.size.max(it.size));
        if joined.is_none() {
            words.push(Word { text: String::new(), bounds, size: letter.size, line: number, certainty });
        }
        let Some(word) = words.last_mut() else { continue };
        let is_raised = joined.is_some_and(|it| letter.size < 0.9 * it.size && it.origin.y - y > 0.15 * it.size);
        if is_raised && matches!(letter.text, BfString::Char('0'..='9' | 'a'..='z')) {
            word.text.push('^');
        }
        match &letter.text {
            BfString::Char(c) => word.text.push(*c),
            BfString::String(text) => word.text.extend(text.chars().filter(|c| !c.is_whitespace())),
        }
        if letter.size > word.size {
            (word.size, word.bounds.top, word.bounds.bottom) = (letter.size, bounds.top, bounds.bottom);
        }
        (word.bounds.right, before) = (bounds.right, Some(letter));
    }
}
