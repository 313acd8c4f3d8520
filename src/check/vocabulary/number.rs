//! A cell as a number or a rating.

use super::plain::{pattern, plain};
use crate::check::printed::{Content, PrintedNumber};
use crate::sheet::undated;
use regex::Regex;
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::sync::LazyLock;

const MINUSES: [char; 9] = ['-', '−', '–', '—', '‐', '‑', '‒', '﹣', '－'];
const MARKS: &str = "*†‡§¶#⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠᵍ";
/// What scanning makes of digits and points.
const LOOKALIKES: &str = "OoQDlI|!iSsBZzGbgq?·•~_:;\u{fffd}";
/// Nothing longer is a figure, even with a unit and a mark.
const LONGEST: usize = 32;
/// "1-20" is a band of heights; no rating is that low.
const LEAST_RATING: f64 = 45.0;
/// Enough for every different figure of a book.
const MOST_REMEMBERED: usize = 20_000;

/// Whether a text is a figure that no speed, height or area could be: it has a sign, a unit or a rating's prefix.
pub fn is_surely_a_value(text: &str) -> bool {
    // "(2)" is a zone or a note, and no uplift of 2 psf.
    !matches!(text.as_bytes(), [b'(', _, b')'])
        && Content::of(text).number().is_some_and(|it| it.has_sign || it.is_rating || without_unit(text) != text)
}

/// Whether a text is a number or a band, which means nothing without a name.
pub fn is_bare(text: &str) -> bool {
    let has_no_word =
        || !text.to_lowercase().replace("to", "").replace(['h', 'z', 'x'], "").contains(char::is_alphabetic);
    Content::of(text).is_numeric() || (text.contains(|c: char| c.is_ascii_digit()) && has_no_word())
}

impl Content {
    /// Every stage asks this of every cell, and tables repeat their figures, so each short text is read once.
    pub fn of(text: &str) -> Self {
        thread_local!(static KNOWN: RefCell<FxHashMap<Box<str>, Content>> = RefCell::default());
        if text.is_empty() || text.len() > LONGEST {
            return Self::read(text);
        }
        KNOWN.with_borrow(|known| known.get(text).copied()).unwrap_or_else(|| {
            let content = Self::read(text);
            KNOWN.with_borrow_mut(|known| {
                if known.len() == MOST_REMEMBERED {
                    known.clear();
                }
                known.insert(text.into(), content);
            });
            content
        })
    }

    fn read(text: &str) -> Self {
        if text.is_empty() {
            return Self::Empty;
        }
        if let Some(figure) = number(text) {
            return Self::Number(figure);
        }
        if is_spreadsheet_error(text) {
            return Self::Damaged;
        }
        if text.len() > LONGEST {
            return Self::Words;
        }
        if !text.contains(|c: char| c.is_ascii_digit() || c == '\u{fffd}') {
            let is_withheld = text.chars().all(|c| MINUSES.contains(&c) || c == '…')
                || ["n/a", "na", "n.a.", "np", "nr"].iter().any(|word| text.eq_ignore_ascii_case(word));
            return if is_withheld { Self::Withheld } else { Self::Words };
        }
        let bare = without_marks(text);
        let bracketed = || {
            let inner = number(without_marks(bare.strip_prefix('(')?.strip_suffix(')')?))?;
            let value = if inner.has_sign { inner.value } else { -inner.value };
            Some(PrintedNumber { value, has_sign: true, ..inner })
        };
        // "2e" is a zone, and not 2 with a footnote.
        let marked = || number(bare).filter(|figure| figure.has_sign || figure.decimals > 0 || figure.value > 5.0);
        let minus_last = || number(&format!("-{}", bare.strip_suffix(MINUSES)?)).filter(|figure| figure.decimals > 0);
        let scientific = || {
            number(&bare.parse::<f64>().ok().filter(|_| bare.contains('.'))?.to_string())
                .filter(|_| bare.contains(['e', 'E']))
        };
        match marked().or_else(bracketed).or_else(minus_last).or_else(scientific).or_else(|| rating(bare)) {
            Some(figure) => Self::Number(figure),
            None if is_damaged(bare) || starts_as_a_value(bare) => Self::Damaged,
            None => Self::Words,
        }
    }

    /// A figure, whole or damaged.
    pub fn is_numeric(self) -> bool {
        matches!(self, Self::Number(_) | Self::Damaged)
    }
}

fn number(text: &str) -> Option<PrintedNumber> {
    // Of "±25", the suction is the one that governs.
    let (sign, digits) = match text.strip_prefix(MINUSES).or(text.strip_prefix('±')).or(text.strip_prefix("+/-")) {
        Some(rest) => (Some(-1.0), rest),
        None => text.strip_prefix('+').map_or((None, text), |rest| (Some(1.0), rest)),
    };
    let digits = digits.trim_start();
    let (whole, fraction) = digits.split_once(['.', ',']).unwrap_or((digits, ""));
    let is_complete = !digits.ends_with(['.', ',']) && !digits.is_empty() && whole.len() <= 9;
    if !is_complete || !whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let size: f64 = if digits.contains(',') { digits.replace(',', ".").parse() } else { digits.parse() }.ok()?;
    let places = |fraction: &str| fraction.len().min(u8::MAX.into()) as u8;
    Some(PrintedNumber {
        value: sign.unwrap_or(1.0) * size,
        decimals: places(fraction),
        significant: places(fraction.trim_end_matches('0')),
        has_sign: sign.is_some(),
        is_rating: false,
    })
}

fn as_rating(psf: PrintedNumber) -> Option<PrintedNumber> {
    (psf.decimals == 0 && psf.value >= LEAST_RATING).then_some(PrintedNumber { is_rating: true, ..psf })
}

/// Takes classes that do not exist, such as 1-100, so that they are found wrong and not just unread.
fn rating(text: &str) -> Option<PrintedNumber> {
    let typed = undated(text).unwrap_or_else(|| text.to_lowercase().replace(MINUSES, "-").replace(' ', ""));
    let class = typed.trim_start_matches("fm").trim_start_matches("class");
    let prefixes: &[&str] =
        if class.len() < typed.len() { &["-1-", "1-", "i-", "-", ""] } else { &["1-", "i-", "jan-"] };
    as_rating(number(prefixes.iter().find_map(|prefix| class.strip_prefix(prefix))?)?)
}

/// Without footnote marks, a unit, or the apostrophe that keeps a spreadsheet's hands off.
fn without_marks(text: &str) -> &str {
    let mut text = text.trim_start_matches(['\'', '*', '†', '‡']);
    loop {
        let before = text.len();
        text = text.split('^').next().unwrap_or(text).trim_end_matches(|c| MARKS.contains(c)).trim_end();
        text = without_unit(text);
        if let Some((figure, mark)) = text.rsplit_once(['(', '[']).filter(|(figure, _)| !figure.is_empty()) {
            text = if mark.len() == 2 && mark.ends_with([')', ']']) { figure } else { text };
        }
        let lettered = text.strip_suffix(|c| ('a'..='h').contains(&c)).map(|rest| rest.trim_end_matches(','));
        text = lettered.filter(|rest| !rest.ends_with(|c| ('i'..='z').contains(&c))).unwrap_or(text);
        if text.len() == before {
            return text;
        }
    }
}

fn without_unit(text: &str) -> &str {
    static UNIT: LazyLock<Regex> = LazyLock::new(|| pattern(r"^(?:U|kpa|kn/m ?2|lb/ft)\.?$"));
    let start = text.find(char::is_alphabetic).filter(|&start| start > 0 && UNIT.is_match(&plain(&text[start..])));
    text[..start.unwrap_or(text.len())].trim_end()
}

/// "#REF!", "#N/A" or "####".
fn is_spreadsheet_error(text: &str) -> bool {
    text.strip_prefix('#').is_some_and(|rest| rest.len() > 2 && !rest.contains(|c: char| c.is_lowercase() || c == ' '))
        && !text[1..].starts_with(|c: char| c.is_ascii_digit())
}

/// "-38.5-47.0", "-20.0 see note 3", "40.2 ↑" or "1A-60"; but "9.14 m" and "-30.5 ft" are headings.
fn starts_as_a_value(text: &str) -> bool {
    static VALUE: LazyLock<Regex> = LazyLock::new(|| {
        pattern(
            r"^[-+][0-9]+[.,][0-9]+(?:[^0-9 ]| [^fm])|^[0-9]+[.,][0-9]+ ?[?(/][^a-z]*$|^1[a-z]-[0-9]{2,3}$|^-?[0-9]+ ?\(1-[0-9]+\)$",
        )
    });
    !text.starts_with(char::is_alphabetic) && !text.ends_with('%') && VALUE.is_match(&plain(text))
}

fn is_damaged(text: &str) -> bool {
    let unsigned = text.strip_prefix(MINUSES);
    let body = unsigned.unwrap_or(text);
    let digits = body.chars().filter(|&c| c.is_ascii_digit() || c == '\u{fffd}').count();
    let strays = body.chars().filter(|&c| !c.is_ascii_digit() && !".,".contains(c));
    let (alike, others): (Vec<char>, Vec<char>) = strays.partition(|&c| LOOKALIKES.contains(c));
    match unsigned {
        Some(_) => digits > 0 && others.len() <= 1 && !body.ends_with('%'),
        None => digits > 0 && others.is_empty() && !alike.is_empty() && !body.contains(':'),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_read_as_people_print_them() {
        let uplift = [
            "-34.6",
            "−34,6",
            "– 34.6",
            "(34.6)",
            "-34.6*",
            "-34.6 a",
            "-34.6^1",
            "-34.6 psf",
            "-34.6 lbf/sq. ft.",
            "'-34.6",
            "-34.6[2]",
            "34.6-",
            "-3.46E+01",
        ];
        for text in uplift {
            assert_eq!(Content::of(text).number().map(|figure| figure.value), Some(-34.6), "{text}");
        }
        for text in ["1-90", "FM 1-90", "1–90†", "I-90", "Jan-90", "1990-01-01", "FM-90", "1-Jan-90"] {
            let figure = Content::of(text).number().unwrap();
            assert_eq!((figure.value, figure.is_rating), (90.0, true), "{text}");
        }
    }

    #[test]
    fn damage_is_not_guessed_at_and_headings_are_not_figures() {
        for text in ["-1O8.2", "-l08.2", "-108.", "-10 8.2", "1O8.2", "-1.08.2"] {
            assert_eq!(Content::of(text), Content::Damaged, "{text}");
        }
        for text in ["7-16", "0-15", "15'", "2e", "1′", "2:12", "Zone 1", "110 mph", "B"] {
            assert_eq!(Content::of(text), Content::Words, "{text}");
        }
    }
}
