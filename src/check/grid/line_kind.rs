//! What one line is, to judge by its own pieces.

use super::block::Piece;
use super::line::Line;
use crate::check::printed::Content;
use crate::check::vocabulary::{is_bare, pattern, plain, shape};
use regex::Regex;
use std::sync::LazyLock;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum LineKind {
    /// It has figures, which may be values or may head the columns.
    Figures,
    /// Its one number has no sign or unit, and no label that gives a condition.
    OneNumber,
    /// Names with one value each.
    Settings,
    Words,
    /// It is all one piece.
    Single,
}

pub fn kind(line: &Line) -> LineKind {
    let texts = line.texts();
    let is_withheld = || {
        Content::of(texts[texts.len() - 1]) == Content::Withheld
            && shape::StubKind::of(texts[0]).is_some()
            && !texts.contains(&"+")
    };
    let is_sentence = || !shape::is_short(texts[0]) && !line.has_sure_value();
    match line.figures().count() {
        _ if line.is_broken || line.is_item => LineKind::Figures,
        _ if texts.len() == 1 => LineKind::Single,
        _ if are_zone_heads(line) => LineKind::Words,
        _ if shape::are_settings(&texts) => LineKind::Settings,
        _ if is_in_contents(line) || is_running_foot(line) => LineKind::Settings,
        0 if is_withheld() => LineKind::Figures,
        0 => LineKind::Words,
        _ if is_sentence() => LineKind::Words,
        1 if !line.has_sure_value() && !is_row_label(texts[0]) => LineKind::OneNumber,
        _ => LineKind::Figures,
    }
}

/// Whether it is a line of a list of contents, such as "A-1 | 120 mph | 9".
fn is_in_contents(line: &Line) -> bool {
    static ENTRY: LazyLock<Regex> = LazyLock::new(|| pattern(r"^(?:[a-z]{1,2}-[0-9]+\b|appendix [a-z]+\b)"));
    let is_page = |(_, piece): (usize, &Piece)| piece.text.bytes().all(|byte| byte.is_ascii_digit());
    line.pieces[0].text.starts_with(char::is_uppercase)
        && line.figures().filter(|figure| is_page(*figure)).count() * 2 <= line.pieces.len()
        && line.figures().next_back().is_some_and(|last| last.0 + 1 == line.pieces.len() && is_page(last))
        && line.figures().all(|figure| is_page(figure) || figure.1.text.starts_with("FM"))
        && ENTRY.is_match(&plain(&line.pieces[0].text))
        && !line.texts().into_iter().any(shape::gives_a_zone)
}

/// Whether its numbers are those of a page, or of a specification's section, such as 07 52 16.
fn is_running_foot(line: &Line) -> bool {
    static FOOT: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"\bpage [0-9]+(?: of [0-9]+)?$|(?:^| )0[0-9] [0-9]{2} [0-9]{2}\b"));
    line.first_value().is_none() && FOOT.is_match(&plain(&line.texts().join(" ")))
}

/// Whether its few numbers are the ends of heads that wrap, as the 5 of "Zones 4, 5" may be.
fn are_zone_heads(line: &Line) -> bool {
    let labels =
        || line.pieces.iter().filter(|piece| !is_bare(&piece.text) && shape::gives_a_zone(&piece.text)).count();
    line.figures().next().is_some()
        && line.figures().all(|(_, piece)| piece.text.len() == 1)
        && labels() + line.figures().count() > 2
        && labels() > 0
}

fn is_row_label(text: &str) -> bool {
    shape::is_label(text) && (shape::gives_a_zone(text) || shape::StubKind::of(text).is_some())
}

pub fn is_row(line: &Line) -> bool {
    kind(line) == LineKind::Figures
}
