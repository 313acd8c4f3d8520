//! One spelling for each text, and the patterns that are matched against it.

use regex::Regex;
use std::sync::LazyLock;

/// Characters of a text that are read for their meaning.
const LONGEST_TEXT: usize = 1000;

/// The capitals that a pattern may use, in the order in which they are put in.
const SHORTHAND: [(&str, &str); 11] = [
    ("F", r"(?:(?:[0-9]+[ -])?[0-9]+/[0-9]{1,2}\b|N|\.[0-9]+)"),
    ("N", r"[0-9]+(?:[.,][0-9]+)*"),
    ("L", r#"(?:ft\b\.?(?: [0-9]+ in\b\.?)?|feet\b|foot\b|'(?:[ -]*[0-9]+")?|m\b|met(?:er|re)s?\b)"#),
    ("A", r"(?:sq\.? ?(?:ft|feet|m)\b|s\.?f\b|(?:ft|feet|m) ?2\b|square (?:f[eo]+t|met(?:er|re)s?)\b)\.?"),
    ("U", r"(?:p\.?s\.?f\b\.?|(?:lbf?s?\.?|pounds?) ?(?:/|per) ?(?:sq(?:uare|\.)? ?f[eo]*t\b\.?|ft ?2|sf\b))"),
    ("M", r"(?:m\.?p\.?h\b|miles per hour|m/s\b|km/h)"),
    ("Z", r"[1-5](?:'|[enr]\b|\b)"),
    ("S", r"(?: factor)?,?(?: ?\(?k ?(?:zt|d|e)\b)?\)?(?:E| | taken as )"),
    ("E", r"(?: ?[=:] ?| of | is | was | shall be )"),
    ("X", r"[^0-9#,;]"),
    (r"\b", r"(?-u:\b)"),
];

/// Compiles a pattern for [`plain`] text. In it N is a number, F a number or a fraction, Z a zone, L a unit of length,
/// A one of area, U psf and M one of speed. E is an equals sign or the like, S whatever stands between a factor and
/// its value, and X any character that is no digit and does not end a clause.
pub fn pattern(source: &str) -> Regex {
    let source = SHORTHAND.iter().fold(source.to_owned(), |source, (name, part)| source.replace(name, part));
    Regex::new(&source).expect("the patterns are constants, and a test compiles each")
}

/// Lower-case ASCII with single spaces, and without footnote marks or leader dots. No word is joined to another.
pub fn plain(text: &str) -> String {
    static SQUARE: LazyLock<Regex> = LazyLock::new(|| pattern(r"\b(ft|feet|m|v) ?\^2"));
    static FOOTNOTE: LazyLock<Regex> = LazyLock::new(|| pattern(r"\^(?:\(?[a-z0-9]{1,2}\b\)?(?:, ?[a-z0-9]\b)*,?)?"));
    static LEADER: LazyLock<Regex> = LazyLock::new(|| pattern(r"\.{3,}"));
    let mut plain = String::with_capacity(text.len().min(LONGEST_TEXT));
    for c in text.chars().take(LONGEST_TEXT) {
        match spelling(c) {
            Some(spelling) => plain.push_str(spelling),
            None if c.is_ascii_graphic() => plain.push(c.to_ascii_lowercase()),
            None if c.is_alphabetic() || c == char::REPLACEMENT_CHARACTER => plain.push('?'),
            None => plain.push(' '),
        }
    }
    if plain.contains("...") {
        plain = LEADER.replace_all(&plain, " ").into_owned();
    }
    if plain.contains('^') {
        plain = FOOTNOTE.replace_all(&SQUARE.replace_all(&plain.replace("^'", "'"), "${1}2"), " ").into_owned();
    }
    plain.split_ascii_whitespace().collect::<Vec<_>>().join(" ")
}

fn spelling(c: char) -> Option<&'static str> {
    Some(match c {
        '′' | '’' | '‘' | '´' | '`' | 'ʹ' => "'",
        '″' | '”' | '“' => "\"",
        '−' | '–' | '—' | '‑' | '‐' | '‒' => "-",
        '≤' | '⩽' | '≦' => "<=",
        '≥' | '⩾' | '≧' => ">=",
        '°' | 'º' | '˚' => " deg",
        '²' => "2",
        '±' => "+/-",
        '×' => "x",
        'θ' | 'Θ' | 'ϴ' => "theta",
        'λ' => "lambda",
        '⅛' => " 1/8",
        '¼' => " 1/4",
        '½' => " 1/2",
        '¾' => " 3/4",
        '⁄' => "/",
        '·' | '•' | '|' => ",",
        '_' | '*' | '#' | 'ᵃ' | 'ᵇ' | 'ᶜ' | 'ᵈ' | 'ᵉ' | 'ᶠ' | 'ᵍ' => " ",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_go_and_squares_stay() {
        assert_eq!(plain("Area (feet^2)^a, b  θ ≤ 7°†"), "area (feet2) theta <= 7 deg");
        assert_eq!(plain("Zone 1′^c"), "zone 1'");
    }
}
