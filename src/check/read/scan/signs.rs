//! Small marks that Tesseract often loses or mistakes, put right from the shapes on the page.
//!
//! A minus sign, a decimal point or a prime changes what a figure says, and each is easy to tell by its size and place.

use super::phrases::{InkPhrase, is_dash};
use super::symbols::{ink_between, is_dagger, last_fraction};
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
    pub phrase: &'a InkPhrase,
    /// From left to right.
    pub marks: Vec<Rect>,
}

pub fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("the pattern is valid")
}

/// Digits, with perhaps a sign, and a decimal point or a hyphen among them.
pub fn is_number(text: &str) -> bool {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    digits.splitn(2, ['.', '-']).all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()))
}

pub fn digits(text: &str) -> String {
    text.chars().filter(char::is_ascii_digit).collect()
}

impl Glyphs<'_> {
    /// What the word says, given what Tesseract read.
    pub fn corrected(&self, read: &str) -> String {
        static SQUARE: LazyLock<Regex> = LazyLock::new(|| pattern(r"\b(ft|m)[?*®°2]"));
        let text: String = read.chars().map(plain_character).collect();
        if ["|", "l", "]", "!"].contains(&text.as_str()) && self.tall_marks().len() == 1 && self.marks.len() == 1 {
            return "1".to_owned();
        }
        if let Some(before) = text.strip_suffix('\'').and_then(|it| it.strip_suffix(['l', 'I', '|'])) {
            return format!("{before}1'");
        }
        if let Some(marked) = self.with_dagger(&text) {
            return marked;
        }
        let text = SQUARE.replace(&text, "$1²").into_owned();
        let text = self.without_footnote_letter(text);
        let text = self.with_fraction(&text).or_else(|| self.with_raised_mark(&text)).unwrap_or(text);
        self.number(&text).unwrap_or_else(|| text.replace("%:", "?:"))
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
        let is_lookalike = |c: char| "OolI]".contains(c);
        let has_lookalikes = digits(text).len() > text.matches(is_lookalike).count() && !text.ends_with(']');
        let text =
            if has_lookalikes { text.replace(['O', 'o'], "0").replace(['l', 'I', ']'], "1") } else { text.to_owned() };
        let [before, sign, whole, point, part, after] = NUMBER.captures(&text)?.extract().1;
        let sign = match sign {
            _ if sign.contains('+') => "+",
            _ if self.has_minus(whole.len() + part.len()) => "-",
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

    /// Whether the page shows a minus sign before a number of `count` digits.
    fn has_minus(&self, count: usize) -> bool {
        let (height, Some(&first)) = (self.phrase.height, self.tall_marks().first()) else { return false };
        let before = self
            .marks
            .iter()
            .filter(|mark| mark.middle().0 < first.left && (0.15..0.7).contains(&self.level(mark.middle().1)));
        let sign = before.copied().reduce(Rect::union);
        // A short hyphen may touch its digit, and then it sticks out at mid-height, with nothing above or below it.
        let tip = Rect { right: first.left + 0.25 * height, ..first };
        let is_joined = first.width() > 0.95 * height
            && [(0.0, 0.4), (0.85, 1.0)].iter().all(|&(from, to)| ink_between(self.page, tip, from, to).is_none());
        let is_one_digit = first.width() < 1.35 * height && self.tall_marks().len() == count;
        (is_joined && is_one_digit)
            || sign.is_some_and(|sign| is_dash(sign, height) && first.left - sign.right < SIGN_GAP * height)
    }

    /// Whether a small mark hangs below the line, as a comma does.
    fn has_tail(&self) -> bool {
        self.marks.iter().any(|mark| self.level(mark.top) < 0.4 && self.level(mark.bottom) < -0.1)
    }

    /// How many digits a tall mark has room for.
    pub fn digits_in(&self, mark: Rect) -> usize {
        ((mark.width() / (DIGIT_PITCH * self.phrase.height)).round() as usize).max(1)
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
                && (0.1..0.35).contains(&(mark.width() / height))
                && mark.height() > 0.7 * mark.width()
                && tall.iter().all(|it| it.right <= mark.left + 1.0 || it.left >= mark.right - 1.0)
        };
        let [point] = self.marks.iter().filter(is_point).collect::<Vec<_>>()[..] else { return None };
        let held = |mark: &Rect| self.digits_in(*mark);
        let before = tall.iter().filter(|mark| mark.middle().0 < point.left).map(held).sum();
        (tall.iter().map(held).sum::<usize>() == count).then_some(before)
    }

    /// Tesseract reads a dagger as a t, a plus sign or a 1, or not at all.
    fn with_dagger(&self, text: &str) -> Option<String> {
        let is_tall = |mark: Rect| self.level(mark.top) > 0.85 && self.level(mark.bottom) < 0.2;
        let (_, marks) = self.marks.split_last().filter(|(last, _)| is_tall(**last) && is_dagger(self.page, **last))?;
        let before = Glyphs { marks: marks.to_vec(), ..*self };
        let number = text.trim_end_matches(|c: char| !c.is_ascii_digit());
        let number =
            number.strip_suffix('1').filter(|_| digits(number).len() > before.tall_marks().len()).unwrap_or(number);
        (is_number(number) && text.len() <= number.len() + 2).then(|| format!("{}†", before.corrected(number)))
    }

    /// Whether a mark hangs above the line, as a superscript does.
    pub fn is_raised(&self, mark: Rect) -> bool {
        self.level(mark.bottom) > 0.15 && self.level(mark.top) > 0.85
    }

    /// The raised letter after a word is too small to read, and comes out as some sign.
    fn without_footnote_letter(&self, text: String) -> String {
        let is_marked = self.marks.last().is_some_and(|&last| self.is_raised(last));
        let is_word =
            |word: &&str| is_marked && word.len() > 2 && word.ends_with(|c: char| c.is_alphabetic() || c == ')');
        text.strip_suffix(['?', '®', '©', '9', '°']).filter(is_word).map_or(text.clone(), str::to_owned)
    }

    /// A number with a prime, a degree sign or a footnote's mark after it.
    fn with_raised_mark(&self, text: &str) -> Option<String> {
        let (last, tall) = (self.marks.last()?, self.tall_marks().len());
        let size = last.height() / self.phrase.height;
        if self.level(last.bottom) < 0.3 || self.level(last.top) < 0.8 || size < 0.22 || tall == 0 {
            return None;
        }
        // The number ends with the digit that stands for the last tall mark.
        let text = if tall == 1 && text.starts_with(['l', 'I', '|', ']', 'i', 't', '!']) {
            format!("1{}", &text[1..])
        } else {
            text.to_owned()
        };
        let (end, _) = text.match_indices(|c: char| c.is_ascii_digit()).nth(tall - 1)?;
        let (number, rest) = text.split_at(end + 1);
        if !is_number(number) || rest.chars().count() > 1 {
            return None;
        }
        let is_whole = digits(number) == number;
        let is_narrow = last.width() < 0.75 * last.height() && size < 0.62;
        match rest {
            _ if is_whole && is_narrow => Some(format!("{number}'")),
            "" | "0" | "9" if is_whole && size < 0.52 => Some(format!("{number}°")),
            _ if rest.starts_with(char::is_alphanumeric) => Some(format!("{number}^{rest}")),
            _ => None,
        }
    }

    /// Tesseract reads 1½:12 as 1%:12, 17:12 or 114:12.
    fn with_fraction(&self, text: &str) -> Option<String> {
        let (before, after) =
            text.split_once(':').filter(|(_, after)| after.starts_with(|c: char| c.is_ascii_digit()))?;
        let height = self.phrase.height;
        let is_upper_dot = |mark: &&Rect| {
            mark.width().max(mark.height()) < 0.35 * height && (0.35..0.85).contains(&self.level(mark.middle().1))
        };
        let colon = self.marks.iter().rfind(is_upper_dot)?;
        let marks: Vec<Rect> = self.marks.iter().copied().filter(|mark| mark.middle().0 < colon.left - 1.0).collect();
        let (start, fraction) = last_fraction(self.page, &marks)?;
        Some(format!("{}{fraction}:{after}", before.chars().take(start).collect::<String>()))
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

#[cfg(test)]
mod tests {
    use super::*;

    /// What `read` becomes beside marks that are drawn as in `shown`: a digit, `-`, `.`, `'` or a raised `^`.
    fn corrected(shown: &str, read: &str) -> String {
        let (mut page, mut marks, mut left) = (Gray::blank(200, 40), Vec::new(), 4);
        for c in shown.chars() {
            let (width, top, bottom) = match c {
                '-' => (12, 19, 22),
                '.' => (4, 26, 30),
                '\'' => (3, 6, 15),
                '^' => (10, 4, 17),
                _ => (15, 6, 30),
            };
            page.fill(left, top, left + width, bottom, 0);
            marks.push(Rect {
                left: left as f64,
                top: top as f64,
                right: (left + width) as f64,
                bottom: bottom as f64,
            });
            left += width + 3;
        }
        let phrase = InkPhrase { blobs: Vec::new(), bounds: Rect::default(), baseline: 30.0, height: 24.0 };
        Glyphs { page: &page, phrase: &phrase, marks }.corrected(read)
    }

    #[test]
    fn marks_that_the_page_shows_are_put_back() {
        for read in ["346", "~34.6", "—-34,6", "|-346"] {
            assert_eq!(corrected("-00.0", read), "-34.6", "{read}");
        }
        assert_eq!(corrected("0'", "11"), "1'");
        assert_eq!(corrected("-00.0^", "-34.62"), "-34.6^2");
    }

    #[test]
    fn marks_that_the_page_lacks_are_not_made_up() {
        assert_eq!(corrected("-000", "-346"), "-346");
        assert_eq!(corrected("00.0", "34.6"), "34.6");
    }
}
