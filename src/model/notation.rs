//! Sets the symbols in windbook's own text as mathematics: "Kzt" becomes an italic K with a subscript.
//!
//! The kinds write plain text once, and the tables below say which words are symbols. This decides
//! type alone, never a figure or a word, and it is never applied to a user's text.

use super::text::{Script, SpanStyle, Text};

/// Symbols with a subscript, as (letters, subscript).
#[rustfmt::skip]
const SUBSCRIPTED: &[(&str, &str)] = &[
    ("K", "d"), ("K", "e"), ("K", "h"), ("K", "z"), ("K", "zt"), ("z", "g"), ("V", "asd"), ("V", "ult"),
    ("q", "h"), ("q", "i"), ("q", "p"), ("q", "s"), ("q", "z"),
    ("GC", "p"), ("GC", "pf"), ("GC", "pi"), ("GC", "pn"),
    ("C", "e"), ("C", "N"), ("C", "p"), ("C", "q"), ("C", "s"), ("C", "t"),
    ("p", "f"), ("p", "g"), ("p", "m"), ("p", "p"), ("d", "h"), ("d", "p"), ("d", "s"), ("h", "p"),
    ("I", "d"), ("I", "p"), ("I", "s"), ("I", "w"), ("L", "p"), ("L", "r"), ("L", "s"),
    ("A", "t"), ("R", "1"), ("R", "2"),
];
/// In bytes. Most words are longer, and need not be looked for.
const LONGEST_SYMBOL: usize = 4;
/// Symbols of one letter.
const LETTERS: &str = "abdhipqwzABDEFGHILMPQRSVWαθ";
/// These are also words or names, as in "a roof" and "Exposure B", and are symbols only where the context shows it.
const ALSO_WORDS: &[&str] = &["a", "A", "At", "B", "D", "E", "F", "H", "I", "Is", "L", "M"];
/// A letter after one of these words names something, and is no symbol.
const NAMING_WORDS: &[&str] = &["appendix", "category", "class", "case", "exposure", "figure", "table", "type"];
/// A letter after one of these words is a symbol.
const MEASURE_WORDS: &[&str] = &["area", "dead", "dimension", "factor", "inertia", "length", "load", "span", "width"];
/// No article stands before these.
const WORDS_AFTER_SYMBOL: &[&str] = &["is", "wide"];
const OPERATORS: &str = "=≤≥<>+−×/|²³⁴^√";
/// The h of these is an hour.
const RATES: &[&str] = &["in/", "mm/", "km/", "mi/"];

const UPRIGHT: SpanStyle = SpanStyle { italic: false, bold: false, script: Script::Baseline };

impl Text {
    /// One of windbook's own lines, with its symbols and powers set as mathematics.
    pub fn math(plain: &str) -> Self {
        let mut text = Self::default();
        let mut rest = plain;
        while let Some((before, after)) = rest.split_once('^') {
            let (power, later) = split_power(after);
            push_symbols(&mut text, before, Script::Baseline);
            push_symbols(&mut text, power, Script::Superscript);
            rest = later;
        }
        push_symbols(&mut text, rest, Script::Baseline);
        text.with_plain(plain)
    }
}

/// The power that starts `text`, without its parentheses, and what follows it.
fn split_power(text: &str) -> (&str, &str) {
    if let Some(parts) = text.strip_prefix('(').and_then(|inner| inner.split_once(')')) {
        return parts;
    }
    let end = text.find(|c: char| !c.is_alphanumeric() && !".−".contains(c)).unwrap_or(text.len());
    text.split_at(text[..end].trim_end_matches('.').len())
}

fn push_symbols(text: &mut Text, line: &str, script: Script) {
    let upright = SpanStyle { script, ..UPRIGHT };
    let (mut done, mut at) = (0, 0);
    while let Some(skipped) = line[at..].find(char::is_alphabetic) {
        let start = at + skipped;
        let length = line[start..].find(|c: char| !c.is_alphabetic() && !c.is_ascii_digit());
        at = length.map_or(line.len(), |length| start + length);
        let word = &line[start..at];
        let follows_symbol = done > 0 && &line[done..start] == " ";
        let in_context = |_: &_| is_symbol(word, &line[..start], &line[at..], follows_symbol);
        if let Some((letters, subscript)) = spelling(word).filter(in_context) {
            text.push(&line[done..start], upright);
            text.push(letters, SpanStyle { italic: true, ..upright });
            let italic = !subscript.starts_with(|c: char| c.is_ascii_digit());
            text.push(subscript, SpanStyle { italic, script: Script::Subscript, ..upright });
            done = at;
        }
    }
    text.push(&line[done..], upright);
}

/// The letters and subscript of a word that can be a symbol.
fn spelling(word: &str) -> Option<(&str, &str)> {
    if word.chars().nth(1).is_none() {
        return LETTERS.contains(word).then_some((word, ""));
    }
    if word.len() > LONGEST_SYMBOL {
        return None;
    }
    SUBSCRIPTED.iter().copied().find(|(letters, subscript)| {
        word.as_bytes()[0] == letters.as_bytes()[0] && word.strip_prefix(letters) == Some(subscript)
    })
}

fn is_symbol(word: &str, before: &str, after: &str, follows_symbol: bool) -> bool {
    let is_one_of = |words: &[&str], word: Option<&str>| {
        word.is_some_and(|word| words.iter().any(|known| known.eq_ignore_ascii_case(word)))
    };
    let previous_word = before.strip_suffix(' ').and_then(|before| before.rsplit([' ', '(']).next());
    let next_word = after.strip_prefix(' ').and_then(|after| after.split([' ', ',', ';', '.']).next());
    let before_number = before.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
    // "Table E-1", "Fig. 30.3-2A", "roof’s" and "in/h".
    let is_part_of_name = after.starts_with('-')
        || before_number.ends_with(['-', '§', '’', '\''])
        || RATES.iter().any(|rate| before.ends_with(rate));
    if is_part_of_name || is_one_of(NAMING_WORDS, previous_word) {
        return false;
    }
    let is_operator = |c: char| OPERATORS.contains(c);
    !ALSO_WORDS.contains(&word)
        || follows_symbol
        || before.ends_with(|c: char| c.is_ascii_digit())
        || before.trim_end().ends_with(is_operator)
        || after.trim_start().starts_with(is_operator)
        || is_one_of(MEASURE_WORDS, previous_word) && (word != "a" || previous_word == Some("width"))
        || is_one_of(WORDS_AFTER_SYMBOL, next_word) && !["B", "D", "I"].contains(&word)
        || word == "a" && !after.starts_with(' ')
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Italics in [brackets], after _ for a subscript and ^ for a superscript.
    fn marked(plain: &str) -> String {
        let text = Text::math(plain);
        assert_eq!(text.plain(), plain);
        let mark = |span: &crate::model::Span| {
            let script = match span.style.script {
                Script::Baseline => "",
                Script::Subscript => "_",
                Script::Superscript => "^",
            };
            if span.style.italic { format!("{script}[{}]", span.text) } else { format!("{script}{}", span.text) }
        };
        text.spans().iter().map(mark).collect()
    }

    #[test]
    fn symbols_and_powers_are_set() {
        for (plain, set) in [
            ("Topographic factor Kzt = 1.0", "Topographic factor [K]_[zt] = 1.0"),
            ("p = qh (GCp − GCpi)", "[p] = [q]_[h] ([GC]_[p] − [GC]_[pi])"),
            ("2.01 (h / zg)^(2/α)", "2.01 ([h] / [z]_[g])^2/^[α]"),
            ("Q = 2.9 b dh^1.5, in gpm", "[Q] = 2.9 [b] [d]_[h]^1.5, in gpm"),
            ("a strip a wide, with legs 2a long", "a strip [a] wide, with legs 2[a] long"),
            ("1.2D + 1.6Lr", "1.2[D] + 1.6[L]_[r]"),
            ("0.25 ≤ h/L ≤ 1", "0.25 ≤ [h]/[L] ≤ 1"),
        ] {
            assert_eq!(marked(plain), set);
        }
    }

    #[test]
    fn every_listed_symbol_is_found() {
        for &(letters, subscript) in SUBSCRIPTED {
            assert_eq!(spelling(&[letters, subscript].concat()), Some((letters, subscript)));
        }
    }

    #[test]
    fn words_and_names_are_left_alone() {
        for plain in [
            "A roof in Exposure B or Exposure D is in Table A-1.",
            "At least this speed. Is it an L with legs?",
            "Category I, ASCE 7-16 Fig. 30.3-2A and Table 16-H",
            "Rain of 4 in/h on zones 2e and 3r",
        ] {
            assert_eq!(marked(plain), plain);
        }
    }
}
