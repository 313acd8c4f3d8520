//! Pressures that are given in phrases, as a specification gives them: "3. Corners: 57 lbf/sq. ft."
//!
//! Each becomes a line of two pieces, a label and a figure, like a row of a table that has no heads.

use super::block::Piece;
use super::line::{Line, Spacing, is_figure};
use crate::check::vocabulary::shape;
use regex::Regex;
use std::sync::LazyLock;

/// An item of a list has no more words than this for each of its figures.
const MOST_WORDS_TO_A_FIGURE: usize = 22;
/// On one side of its figure or the other, an item has no more words than this.
const MOST_WORDS_BESIDE: usize = 5;
/// A number, a label and a figure may stand apart. A line of more pieces is a row of a table.
const MOST_PIECES: usize = 4;

/// A figure with its unit, a rating, or a signed figure that ends an equation or a clause.
static FIGURE: LazyLock<Regex> = LazyLock::new(|| {
    let number = r"(?:[-+−–±] ?)?[0-9]+(?:\.[0-9]+)?";
    let unit = r"(?:psf|kpa|(?:lbf?s?\.?|pounds) ?(?:/|per) ?(?:sq(?:uare|\.)? ?f[eo]*t\.?|ft[2²]|sf))";
    let measured = format!(r"(?:{number}(?: ?{unit})? ?/ ?)*{number} ?{unit}(?: ?[(\[]{number} ?{unit}[)\]])?");
    let source = format!(
        r"(?i)({measured})|(?:[:=] ?|\b(?:fm|class) )(1-[0-9]{{2,3}})\b|[:=] ?([-+−–][0-9]{{2,3}}(?:\.[0-9]+)?)(?:$|[,;]|\.$)"
    );
    Regex::new(&source).expect("the pattern is a constant")
});
static CLAUSE_END: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"[,;] |\. [A-Z]|\.$| and |: ").expect("the pattern is a constant"));

/// The items of a line of a list, with any words that lead up to them. `None` for any other line.
pub fn in_list(line: &Line) -> Option<Vec<Line>> {
    let is_row = line.pieces.len() > MOST_PIECES || (line.spacing == Spacing::Cells && line.figures().next().is_some());
    if is_row || line.pieces.iter().filter(|piece| is_figure(&piece.text)).count() > 1 {
        return None;
    }
    // A colon, an equals sign or a dash leads up to the first figure.
    let text = line.texts().join(" ");
    let has_mark = |text: &str| text.contains([':', '=']) || text.contains(" – ") || text.contains(" — ");
    let first = has_mark(&text).then(|| FIGURE.find(&text).filter(|first| has_mark(&text[..first.end()])))??;
    // In a sentence, words stand between the mark and the figure, and more follow it.
    let lead = text[..first.end()].rsplit([':', '=', '–', '—']).next().unwrap_or_default();
    let tail = &text[FIGURE.find_iter(&text).last()?.end()..];
    if lead.split(' ').count() > MOST_WORDS_BESIDE && tail.split(' ').count() > MOST_WORDS_BESIDE {
        return None;
    }
    let lines = split(line)?;
    let words: usize = line.pieces.iter().map(|piece| piece.text.split(' ').count()).sum();
    (words <= MOST_WORDS_TO_A_FIGURE * lines.iter().filter(|line| line.is_item).count()).then_some(lines)
}

/// Joins wrapped lines into paragraphs, and takes the items out of each.
pub fn in_sentences(lines: Vec<Line>) -> Vec<Line> {
    let mut paragraphs: Vec<Line> = Vec::new();
    for line in lines {
        let is_open = |above: &&mut Line| {
            let text = &above.pieces[0].text;
            above.pieces.len() == 1 && line.pieces.len() == 1 && !shape::is_short(text) && !text.ends_with(['.', ':'])
        };
        match paragraphs.last_mut().filter(is_open) {
            Some(above) => above.pieces[0] = Piece::joined([&above.pieces[0], &line.pieces[0]]),
            None => paragraphs.push(line),
        }
    }
    paragraphs.into_iter().flat_map(|line| split(&line).unwrap_or_else(|| vec![line])).collect()
}

fn split(line: &Line) -> Option<Vec<Line>> {
    let mut pieces: Vec<&Piece> = line.pieces.iter().collect();
    pieces.dedup_by_key(|piece| &piece.text);
    let whole = Piece::joined(pieces);
    let text = &whole.text;
    let figures: Vec<_> =
        FIGURE.captures_iter(text).filter_map(|found| found.iter().skip(1).flatten().next()).collect();
    let make = |texts: &[&str]| {
        let piece = |(at, text): (usize, &&str)| Piece {
            text: text.trim().to_owned(),
            left: at as f64,
            right: at as f64 + 1.0,
            ..whole.clone()
        };
        Line {
            pieces: texts.iter().enumerate().map(piece).collect(),
            spacing: Spacing::Cells,
            is_item: texts.len() > 1,
            ..line.clone()
        }
    };
    let (mut lines, mut start, mut zoned) = (Vec::new(), 0, String::new());
    for (index, figure) in figures.iter().enumerate() {
        let next = figures.get(index + 1).map_or(text.len(), |next| next.start());
        let between = &text[figure.end()..next];
        let own_end =
            CLAUSE_END.find(between).map_or(if next == text.len() { between.len() } else { 0 }, |end| end.start());
        let (before, after) = (&text[start..figure.start()], &between[..own_end]);
        start = figure.end() + own_end;
        let (lead_up, own) = before.split_at(label_start(before, after));
        // The working between two equals signs is no part of the label.
        let own = if own.matches('=').count() > 1 { own.split('=').next().unwrap_or(own) } else { own };
        let own = own.trim_matches([' ', ':', '=', ',', ';', '.', '–', '—']);
        let is_other = own.rsplit([',', ':', ';']).next().is_some_and(|last| shape::is_other(last.trim()));
        let label = format!("{own} {after}");
        if shape::gives_a_zone(&label) && !is_other {
            lines.extend(lead_up.contains(char::is_alphabetic).then(|| make(&[lead_up])));
            zoned = own.split(':').next().unwrap_or(own).to_owned();
            lines.push(make(&[&label, figure.as_str()]));
        } else if !zoned.is_empty() && !is_other && !before.contains(". ") {
            lines.push(make(&[&format!("{zoned} {label}"), figure.as_str()]));
        } else {
            lines.push(make(&[&format!("{before}{}{after}", figure.as_str())]));
        }
    }
    let tail = text[start..].trim_start_matches([' ', '.', ',', ';']);
    lines.extend(tail.contains(char::is_alphabetic).then(|| make(&[tail])));
    lines.iter().any(|line| line.is_item).then_some(lines)
}

/// Where the label of a figure starts in the words `before` it: at the last clause that leaves it a zone.
fn label_start(before: &str, after: &str) -> usize {
    let is_sentence = before.split(' ').count() > MOST_WORDS_TO_A_FIGURE / 2;
    let breaks = [": ", "; ", ". "].into_iter().chain([", ", " are ", " of "].into_iter().filter(|_| is_sentence));
    let starts = breaks.flat_map(|mark| before.match_indices(mark).map(|(at, mark)| at + mark.len()));
    let is_whole = |&start: &usize| {
        shape::gives_a_zone(&format!("{} {after}", &before[start..]))
            && (is_sentence || !shape::gives_a_zone(&before[..start]))
    };
    starts.filter(is_whole).filter(|&start| start > "10. ".len()).max().unwrap_or(0)
}
