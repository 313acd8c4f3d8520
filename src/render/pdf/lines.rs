//! Measuring text, and breaking it into lines.

use super::marks::{Mark, Strip};
use super::style::{Pen, Style};
use crate::model::{SpanStyle, Text};
use crate::render::fonts::Fonts;

/// Widths are sums of f32s, so text that fits exactly may seem not to.
const SLACK: f32 = 0.01;
/// A line is left this full at least before a poor break is passed over for a better one.
const LEAST_FILL: f32 = 0.5;
/// Type shrinks by this much at a time.
const SHRINK_STEP: f32 = 0.96;
const SMALLEST_TYPE: f32 = 5.5;
/// A line never breaks between a figure and one of these.
#[rustfmt::skip]
const UNITS: &[&str] = &[
    "ft", "feet", "foot", "in", "inch", "inches", "sq", "mph", "psf", "psi", "pcf", "plf", "ksi", "lb", "lbs", "kip",
    "kips", "gpm", "m", "mm", "cm", "km", "meters", "kpa", "pa", "kn", "kg", "l", "degrees", "percent", "mil", "gauge",
];
const RELATIONS: &str = "=≤≥<>×";
/// Soft hyphens and other marks that have no shape of their own.
const INVISIBLE: [char; 4] = ['\u{ad}', '\u{200b}', '\u{2060}', '\u{feff}'];

#[derive(Clone, Copy)]
struct Letter {
    character: char,
    style: SpanStyle,
    width: f32,
}

/// How well a space serves as the end of a line.
#[derive(Clone, Copy, PartialEq)]
enum Break {
    Good,
    /// As in "V = 160", "Zone 3" or "Zones 4, 5".
    Poor,
    /// Between a value and its unit.
    Never,
}

/// One line of text, measured.
pub struct SetLine {
    pub width: f32,
    pen: Pen,
    /// Each span's text, style and width.
    spans: Vec<(String, SpanStyle, f32)>,
}

impl SetLine {
    fn new(letters: &[Letter], pen: Pen) -> Self {
        let span = |run: &[Letter]| (run.iter().map(|letter| letter.character).collect(), run[0].style, width_of(run));
        Self { width: width_of(letters), pen, spans: letters.chunk_by(|a, b| a.style == b.style).map(span).collect() }
    }

    /// The line with its start at `x` and its baseline at `y`.
    pub fn marks(&self, mut x: f32, y: f32) -> impl Iterator<Item = Mark> {
        self.spans.iter().map(move |(text, style, width)| {
            let (pen, drop) = self.pen.for_span(*style);
            x += width;
            Mark::text(x - width, y + drop, *width, pen, text)
        })
    }
}

#[derive(Clone, Copy)]
pub struct Typesetter<'a>(pub &'a Fonts);

impl Typesetter<'_> {
    /// Of plain text.
    pub fn width(self, text: &str, pen: Pen) -> f32 {
        let choice = self.0.choice(pen.bold, pen.italic);
        text.chars().map(|c| self.0.width(choice, c)).sum::<f32>() * pen.size
    }

    /// Plain text, with its start at `x` and its baseline at `y`.
    pub fn mark(self, text: &str, pen: Pen, x: f32, y: f32) -> Mark {
        Mark::text(x, y, self.width(text, pen), pen, text)
    }

    /// Of its widest line, where it breaks only as it asks to.
    pub fn full_width(self, text: &Text, pen: Pen) -> f32 {
        self.letters(text, pen).split(|letter| letter.character == '\n').map(width_of).fold(0.0, f32::max)
    }

    /// Of its widest part that cannot be broken.
    pub fn least_width(self, text: &Text, pen: Pen) -> f32 {
        self.widest_part(text, pen, |space| space != Break::Never)
    }

    /// Of its widest part that is better not broken, such as "Zone 3,".
    pub fn phrase_width(self, text: &Text, pen: Pen) -> f32 {
        self.widest_part(text, pen, |space| space == Break::Good)
    }

    fn widest_part(self, text: &Text, pen: Pen, is_taken: impl Fn(Break) -> bool) -> f32 {
        let letters = self.letters(text, pen);
        let (mut widest, mut width) = (0.0f32, 0.0);
        for (index, letter) in letters.iter().enumerate() {
            let breaks = letter.character == '\n' || letter.character == ' ' && is_taken(break_at(&letters, index));
            width = if breaks { 0.0 } else { width + letter.width };
            widest = widest.max(width);
        }
        widest
    }

    /// Breaks at spaces, and inside a word only if it is wider than a line.
    pub fn wrap(self, text: &Text, pen: Pen, width: f32) -> Vec<SetLine> {
        let letters = self.letters(text, pen);
        let mut lines = Vec::new();
        for mut rest in letters.split_inclusive(|letter| letter.character == '\n') {
            rest = rest.split_last().filter(|(last, _)| last.character == '\n').map_or(rest, |(_, words)| words);
            loop {
                let (line, later) = rest.split_at(line_end(rest, width));
                lines.push(SetLine::new(line, pen));
                rest = &later[later.iter().take_while(|letter| letter.character == ' ').count()..];
                if rest.is_empty() {
                    break;
                }
            }
        }
        lines
    }

    /// A paragraph in the `width` that starts at `x`, a strip to a line.
    pub fn paragraph(self, text: &Text, style: Style, x: f32, width: f32) -> Vec<Strip> {
        let strip = |line: SetLine| {
            let x = x + style.align * (width - line.width);
            Strip::new(style.leading, line.marks(x, style.pen.baseline(style.leading)).collect())
        };
        self.wrap(text, style.pen, width).into_iter().map(strip).collect()
    }

    /// `style`, made smaller if `text` would take over `most_lines` or break a word, but not below `least_scale`.
    pub fn shrink_to_fit(self, text: &Text, style: Style, width: f32, most_lines: usize, least_scale: f32) -> Style {
        let fits = |style: Style| {
            self.least_width(text, style.pen) <= width + SLACK && self.wrap(text, style.pen, width).len() <= most_lines
        };
        let mut scale = 1.0;
        while !fits(style.scaled(scale)) && scale * SHRINK_STEP >= least_scale.max(SMALLEST_TYPE / style.pen.size) {
            scale *= SHRINK_STEP;
        }
        style.scaled(scale)
    }

    fn letters(self, text: &Text, pen: Pen) -> Vec<Letter> {
        let mut letters = Vec::with_capacity(text.plain().len());
        for span in text.spans() {
            let (pen, _) = pen.for_span(span.style);
            let choice = self.0.choice(pen.bold, pen.italic);
            let letter =
                |character| Letter { character, style: span.style, width: self.0.width(choice, character) * pen.size };
            letters.extend(span.text.chars().filter(|c| !INVISIBLE.contains(c)).map(letter));
        }
        letters
    }
}

fn width_of(letters: &[Letter]) -> f32 {
    letters.iter().map(|letter| letter.width).sum()
}

/// How many of `letters` go on the next line; at least one, if there are any.
fn line_end(letters: &[Letter], width: f32) -> usize {
    let mut used = 0.0;
    let overflows = |letter: &Letter| {
        used += letter.width;
        used > width + SLACK
    };
    let Some(fitting) = letters.iter().position(overflows) else { return letters.len() };
    let spaces = || (1..=fitting).rev().filter(|&index| letters[index].character == ' ');
    let good = spaces().find(|&space| break_at(letters, space) == Break::Good);
    good.filter(|&space| width_of(&letters[..space]) >= LEAST_FILL * width)
        .or_else(|| spaces().find(|&space| break_at(letters, space) != Break::Never))
        .or_else(|| spaces().next())
        .unwrap_or(fitting.max(1))
}

fn break_at(letters: &[Letter], space: usize) -> Break {
    let is_space = |letter: &Letter| letter.character == ' ';
    let word =
        |letters: Option<&[Letter]>| letters.into_iter().flatten().map(|letter| letter.character).collect::<String>();
    let (before, after) =
        (word(letters[..space].rsplit(is_space).next()), word(letters[space + 1..].split(is_space).next()));
    let unit = after.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default().to_lowercase();
    let follows_value = before.ends_with(char::is_numeric) || before.ends_with("sq");
    if follows_value && UNITS.contains(&unit.as_str()) {
        return Break::Never;
    }
    let is_relation = |word: &str| word.chars().all(|c| RELATIONS.contains(c));
    let is_numbered_name = before.starts_with(char::is_uppercase)
        && !before.ends_with([',', ';', ':'])
        && after.starts_with(|c: char| c.is_ascii_digit() || c == '§');
    let is_in_series = before.strip_suffix(',').is_some_and(|item| item.ends_with(char::is_numeric))
        && after.starts_with(char::is_numeric);
    if is_relation(&before) || is_relation(&after) || is_numbered_name || is_in_series {
        Break::Poor
    } else {
        Break::Good
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn at_any_width_a_value_keeps_its_unit_and_no_word_is_lost() {
        let fonts = Fonts::new([None, None, None, None]).unwrap();
        let words = "Area = 10 sq ft at 160 mph (71.5 m/s), with 1½ in of board and 4 in/h of rain below 60 ft.";
        for width in (45..400).map(|points| points as f32) {
            let lines = Typesetter(&fonts).wrap(&Text::literal(words), Style::PLAIN.pen, width);
            assert!(lines.iter().all(|line| line.width <= width + SLACK));
            let lines: Vec<&str> = lines.iter().map(|line| line.spans[0].0.as_str()).collect();
            assert_eq!(lines.join(" "), words);
            for value in ["10 sq ft", "160 mph", "1½ in", "4 in/h", "60 ft"] {
                assert!(lines.iter().any(|line| line.contains(value)), "{value} is parted in {lines:?}");
            }
        }
    }
}
