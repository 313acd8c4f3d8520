//! Small marks that Tesseract often loses or mistakes, put right from the shapes on the page.
//!
//! A minus sign, a decimal point or a prime changes what a figure says, and each is easy to tell by its size and place.

use super::phrases::{Phrase, is_dash};
use super::shading::INK;
use crate::check::read::image::Gray;
use crate::check::read::rect::Rect;
use regex::Regex;
use std::sync::LazyLock;

/// What Tesseract makes of a minus sign.
const DASHES: [char; 5] = ['-', '~', '—', '–', '_'];
/// In heights of a capital: a sign stands closer than this to its figure, and digits that touch take this room each.
const SIGN_GAP: f64 = 0.45;
const DIGIT_PITCH: f64 = 0.76;

/// The marks of one word.
pub struct Glyphs<'a> {
    pub page: &'a Gray,
    pub phrase: &'a Phrase,
    /// From left to right.
    pub marks: Vec<Rect>,
}

fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("the pattern is valid")
}

/// Digits, with perhaps a sign and a decimal point.
pub fn is_number(text: &str) -> bool {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    digits.splitn(2, '.').all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()))
}

pub fn digits(text: &str) -> String {
    text.chars().filter(char::is_ascii_digit).collect()
}

impl Glyphs<'_> {
    /// What the word says, given what Tesseract read.
    pub fn corrected(&self, read: &str) -> String {
        static SQUARE: LazyLock<Regex> = LazyLock::new(|| pattern(r"\b(ft|m)[?*®°2]"));
        let text: String = read.chars().map(plain_character).collect();
        let text = self.with_comparison(SQUARE.replace(&text, "$1²").into_owned());
        let text = self.with_fraction(&text).or_else(|| self.with_raised_mark(&text)).unwrap_or(text);
        self.number(&text).unwrap_or(text)
    }

    /// How far a height on the page is above the baseline, in heights of a capital.
    fn level(&self, y: f64) -> f64 {
        (self.phrase.baseline - y) / self.phrase.height
    }

    /// The marks that stand on the line and are as tall as a digit.
    pub fn tall_marks(&self) -> Vec<Rect> {
        self.marks
            .iter()
            .copied()
            .filter(|mark| self.level(mark.top) > 0.75 && self.level(mark.bottom) < 0.25)
            .collect()
    }

    fn number(&self, text: &str) -> Option<String> {
        // A speck, or the stump of a rule, is read as punctuation.
        static NUMBER: LazyLock<Regex> = LazyLock::new(|| pattern(r#"^([|'".:]*)([-=+]*)(\d+)([.,]*)(\d*)([|'":]*)$"#));
        let is_lookalike = |c: char| "OolI".contains(c);
        let has_lookalikes = digits(text).len() > text.matches(is_lookalike).count();
        let text =
            if has_lookalikes { text.replace(['O', 'o'], "0").replace(['l', 'I'], "1") } else { text.to_owned() };
        let [before, sign, whole, point, part, after] = NUMBER.captures(&text)?.extract().1;
        let sign = match sign {
            _ if sign.contains('+') => "+",
            _ if self.has_minus() => "-",
            _ if sign.contains('=') => return None,
            _ => &sign[..sign.len().min(1)],
        };
        if part.is_empty() {
            let (whole, part) = whole.split_at(self.digits_before_point(whole.len()).unwrap_or(whole.len()));
            let (before, seen_point) =
                (if sign.is_empty() { before } else { "" }, if part.is_empty() { "" } else { "." });
            return Some(format!("{before}{sign}{whole}{seen_point}{part}{point}{after}"));
        }
        let is_comma = !point.contains('.') && (part.len() == 3 || (sign.is_empty() && self.has_tail()));
        Some(format!("{sign}{whole}{}{part}", if is_comma { "," } else { "." }))
    }

    fn has_minus(&self) -> bool {
        let (height, Some(&first)) = (self.phrase.height, self.tall_marks().first()) else { return false };
        let before = self
            .marks
            .iter()
            .filter(|mark| mark.middle().0 < first.left && (0.15..0.7).contains(&self.level(mark.middle().1)));
        let sign = before.copied().reduce(Rect::union);
        sign.is_some_and(|sign| is_dash(sign, height) && first.left - sign.right < SIGN_GAP * height)
    }

    /// Whether a small mark hangs below the line, as a comma does.
    fn has_tail(&self) -> bool {
        self.marks.iter().any(|mark| self.level(mark.top) < 0.4 && self.level(mark.bottom) < -0.1)
    }

    /// Where the page shows one decimal point among `count` digits.
    fn digits_before_point(&self, count: usize) -> Option<usize> {
        let (tall, height) = (self.tall_marks(), self.phrase.height);
        let is_point = |mark: &&Rect| {
            let is_inside =
                tall.iter().any(|it| it.right <= mark.middle().0) && tall.iter().any(|it| it.left >= mark.middle().0);
            is_inside
                && self.level(mark.top) < 0.33
                && self.level(mark.bottom).abs() < 0.12
                && mark.width() < 0.35 * height
        };
        let [point] = self.marks.iter().filter(is_point).collect::<Vec<_>>()[..] else { return None };
        let held = |mark: &Rect| ((mark.width() / (DIGIT_PITCH * height)).round() as usize).max(1);
        let before = tall.iter().filter(|mark| mark.middle().0 < point.left).map(held).sum();
        (tall.iter().map(held).sum::<usize>() == count).then_some(before)
    }

    /// A whole number with a prime, a degree sign or a footnote's mark after it.
    fn with_raised_mark(&self, text: &str) -> Option<String> {
        let (last, tall) = (self.marks.last()?, self.tall_marks().len());
        let size = last.height() / self.phrase.height;
        if self.level(last.bottom) < 0.3 || self.level(last.top) < 0.8 || size < 0.22 || tall == 0 {
            return None;
        }
        let number: String = text.chars().take(tall).map(|c| if "lI|]".contains(c) { '1' } else { c }).collect();
        let rest: String = text.chars().skip(tall).collect();
        if digits(&number).len() < tall || rest.chars().count() > 1 || self.marks.len() > tall + 1 {
            return None;
        }
        let is_narrow = last.width() < 0.75 * last.height() && size < 0.52;
        match rest.as_str() {
            _ if is_narrow && rest != "\"" => Some(format!("{number}'")),
            "" | "0" | "9" if size < 0.52 => Some(format!("{number}°")),
            _ if rest.starts_with(char::is_alphanumeric) => Some(format!("{number}^{rest}")),
            _ => None,
        }
    }

    /// The left and right end of the ink between two shares of the way down a box, as shares of its width.
    fn ink_between(&self, bounds: Rect, from: f64, to: f64) -> Option<(f64, f64)> {
        let [top, bottom] = [from, to].map(|share| (bounds.top + share * bounds.height()).round() as usize);
        let strip = self.page.crop(bounds.left as usize, top, bounds.right as usize, bottom.max(top + 1));
        let has_ink = |x: &usize| (0..strip.height).any(|y| strip.row(y)[*x] < INK);
        let (left, right) = ((0..strip.width).find(has_ink)?, (0..strip.width).rfind(has_ink)? + 1);
        Some((left as f64 / bounds.width(), right as f64 / bounds.width()))
    }

    /// Tesseract knows neither ≤ nor ≥, and may read the second as a 2.
    fn with_comparison(&self, text: String) -> String {
        let sign = || {
            let first = *self.marks.first()?;
            let glyph = self.marks.iter().copied().filter(|mark| mark.middle().0 < first.right).reduce(Rect::union)?;
            let [top, tip, bar] =
                [(0.0, 0.08), (0.32, 0.42), (0.88, 1.0)].map(|(from, to)| self.ink_between(glyph, from, to));
            let (top, tip, bar) = (top?, tip?, bar?);
            let is_square =
                (0.6..1.4).contains(&(glyph.width() / glyph.height())) && glyph.height() > 0.55 * self.phrase.height;
            match is_square && bar.1 - bar.0 > 0.85 {
                true if top.0 > 0.45 && top.1 > 0.9 && tip.0 < 0.12 && tip.1 < 0.7 => Some('≤'),
                true if top.1 < 0.55 && top.0 < 0.1 && tip.1 > 0.88 && tip.0 > 0.3 => Some('≥'),
                _ => None,
            }
        };
        match sign() {
            Some(sign) => {
                let rest = text.strip_prefix(['<', '>', '=', 's', 'S', 'z', '2', '£', '$']).unwrap_or(&text);
                // A 2 that is gone must have been the sign, and not a digit that follows a sign that was not read.
                let lost_digit = text.starts_with('2')
                    && digits(&text).len()
                        < self.tall_marks().iter().filter(|it| it.left > self.marks[0].right).count() + 1;
                format!("{sign}{}", if lost_digit { &text } else { rest.trim_start_matches(['<', '>', '=']) })
            }
            None => text,
        }
    }

    /// Tesseract knows no fractions either: it reads 1½:12 as 1%:12, 17:12 or 112:12.
    fn with_fraction(&self, text: &str) -> Option<String> {
        let (before, after) =
            text.split_once(':').filter(|(_, after)| after.starts_with(|c: char| c.is_ascii_digit()))?;
        let height = self.phrase.height;
        let is_dot = |mark: &&Rect| {
            mark.width().max(mark.height()) < 0.35 * height && (0.35..0.85).contains(&self.level(mark.middle().1))
        };
        let colon = self.marks.iter().rfind(is_dot)?;
        let marks: Vec<Rect> = self.marks.iter().copied().filter(|mark| mark.middle().0 < colon.left).collect();
        // Its numerator hangs from the top of the line, alone or joined to the stroke, with nothing under it.
        let is_hanging = |mark: &Rect| {
            let edge = Rect {
                right: mark.left + 0.15 * height,
                top: self.phrase.baseline - 0.3 * height,
                bottom: self.phrase.baseline,
                ..*mark
            };
            let is_joined = mark.width() > 0.75 * height && self.ink_between(edge, 0.0, 1.0).is_none();
            self.level(mark.top) > 0.8 && (self.level(mark.bottom) > 0.25 || (is_joined && digits(before) != before))
        };
        let start = marks.iter().position(is_hanging)?;
        let fraction = marks[start..].iter().copied().reduce(Rect::union)?;
        let corner = |left: f64, right: f64, from: f64, to: f64| {
            let bounds = Rect { left, right, top: self.phrase.baseline - height, bottom: self.phrase.baseline };
            self.ink_between(bounds, from, to).map(|(from, to)| (to - from) * bounds.width() / height)
        };
        // A 2 has a flat foot and a 4 a stem; a 1 is narrow at its waist and a 3 is not.
        let foot = corner(fraction.right - 0.45 * height, fraction.right, 0.93, 0.97)?;
        let glyph = if foot > 0.33 { '½' } else { '?' };
        let whole: String = before.chars().take(start).collect();
        Some(format!("{whole}{glyph}:{after}"))
    }
}

fn plain_character(c: char) -> char {
    match c {
        _ if DASHES.contains(&c) => '-',
        '‘' | '’' | '`' => '\'',
        '“' | '”' => '"',
        '{' => '(',
        '}' => ')',
        _ => c,
    }
}
