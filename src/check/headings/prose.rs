//! What the notes under a table, and the text that leads up to it, say of its conditions.

use super::gap::{MOST_ROWS, WORDS_IN_A_FULL_LINE, word_count};
use super::title::{statement_of, text_of};
use crate::calc::wind::Enclosure;
use crate::check::facts::{Fact, FactKind, Part};
use crate::check::grid::{GridRow, Piece};
use crate::check::vocabulary::{Statement, Weight, Wording, is_note_mark, is_proviso, states_a_basis};

/// What text that is no title says of a table.
#[derive(Debug, Clone, Default)]
pub struct Prose {
    pub said: Statement,
    /// Conditions that it gives in two ways, or in words that are not understood, with those words.
    pub unclear: Vec<(FactKind, String)>,
    /// Sentences that give a factor and are not used: it is for some other case, or is none of the standard's.
    pub unused: Vec<String>,
}

impl Prose {
    /// Such text speaks of other cases too, so only what it says plainly, and with one voice, is taken.
    /// Notes do so most, and give a roof's height, slope or shape only where they say outright that it is the table's.
    pub fn read(rows: &[&GridRow], are_notes: bool) -> Self {
        let rows =
            if are_notes { &rows[..rows.len().min(MOST_ROWS)] } else { &rows[rows.len().saturating_sub(MOST_ROWS)..] };
        let (mut prose, mut statements) = (Self::default(), Vec::new());
        for sentence in sentences(rows) {
            let (text, is_factor) = (text_of(&sentence), |kind: &FactKind| {
                matches!(kind, FactKind::Kzt | FactKind::Kd | FactKind::Elevation)
            });
            let label = Wording::of(&text);
            if is_proviso(&text) {
                let gives_factor = label.said.kinds().chain(label.unclear.iter().copied()).any(|kind| is_factor(&kind));
                prose.unused.extend(gives_factor.then_some(text));
                continue;
            }
            let is_setting = sentence.cells.len() > 1 || (text.contains([':', '=']) && label.left_over.len() <= 1);
            let is_plain = label.left_over.is_empty() && label.said.weight(FactKind::Height) == Some(Weight::Firm);
            let gives_height = is_plain || (label.said.has(FactKind::Exposure) && label.said.has(FactKind::Height));
            let is_outright = !are_notes || is_setting || states_a_basis(&text) || gives_height;
            // A unit in a sentence with a number is that number's, and not the table's.
            let has_number = text.trim_start_matches(char::is_numeric).contains(char::is_numeric);
            let said = statement_of(&sentence).only(|fact| fact.kind() != FactKind::Units || !has_number);
            let is_read = |kind: &&FactKind| !said.has(**kind);
            prose.unclear.extend(
                label.unclear.iter().filter(is_read).filter(|it| is_factor(it)).map(|kind| (*kind, text.clone())),
            );
            let is_unused = label.has_unknown_factor
                || label.unclear.iter().filter(is_read).any(|kind| !is_factor(kind) && *kind != FactKind::Slope);
            // A GCpi of 0 is often said of overhangs or canopies, and would leave a table of walls unjudged.
            let is_of_a_part = said.has(FactKind::Uncovered)
                || matches!(said.get(FactKind::Part), Some(Fact::Part(Part::Overhang | Part::Parapet)));
            let may_be_open = !is_of_a_part && (is_setting || states_a_basis(&text) || label.left_over.is_empty());
            prose.unused.extend(is_unused.then_some(text));
            statements.push(said.only(|fact| {
                !matches!(fact, Fact::Unclear(_))
                    && (may_be_open || fact != Fact::Enclosure(Enclosure::Open))
                    && (is_condition(fact.kind()) || (is_outright && is_of_the_roof(fact.kind())))
            }));
        }
        prose.said = Statement::unanimous(&statements);
        prose
    }
}

/// Rows of text joined where they wrap, and cut where a sentence ends. A row of several cells stays whole.
fn sentences(rows: &[&GridRow]) -> Vec<GridRow> {
    let mut paragraphs: Vec<GridRow> = Vec::new();
    for &row in rows {
        let is_setting = |row: &GridRow| {
            row.texts().len() > 1
                && row.texts().iter().all(|text| word_count(text) < WORDS_IN_A_FULL_LINE)
                && !row.texts()[0].ends_with('.')
        };
        let text = text_of(row);
        let goes_on = |above: &&mut GridRow| {
            let is_open = word_count(above.text(0)) >= WORDS_IN_A_FULL_LINE || text.starts_with(char::is_lowercase);
            above.cells.len() == 1 && !is_setting(row) && is_open && !is_note_mark(&text) && !starts_afresh(&text)
        };
        match paragraphs.last_mut().filter(goes_on) {
            Some(above) => above.cells[0].text.extend([" ", &text]),
            None if is_setting(row) => paragraphs.push(row.clone()),
            None => paragraphs.push(one_cell(row, &text)),
        }
    }
    let cut = |row: &GridRow| {
        if row.cells.len() > 1 {
            return vec![row.clone()];
        }
        let text = row.text(0);
        let ends = text
            .match_indices(". ")
            .map(|(at, _)| at + 1)
            .filter(|&at| !text[at + 1..].starts_with(char::is_lowercase) && !is_abbreviation(&text[..at]));
        let starts: Vec<usize> = [0].into_iter().chain(ends).chain([text.len()]).collect();
        starts
            .windows(2)
            .flat_map(|ends| text[ends[0]..ends[1]].split("; "))
            .map(|it| one_cell(row, it.trim()))
            .collect()
    };
    paragraphs.iter().flat_map(cut).filter(|row| !row.text(0).is_empty() || row.cells.len() > 1).collect()
}

/// Whether a line starts a sentence, though the line above has no period.
fn starts_afresh(line: &str) -> bool {
    ["For ", "See ", "Refer ", "Use ", "Where ", "If "].iter().any(|word| line.starts_with(word))
}

fn is_abbreviation(text: &str) -> bool {
    let last = text.rsplit([' ', '(']).next().unwrap_or(text);
    ["exp.", "cat.", "fig.", "sec.", "eq.", "ht.", "approx."].iter().any(|word| last.eq_ignore_ascii_case(word))
}

fn one_cell(row: &GridRow, text: &str) -> GridRow {
    GridRow { place: row.place.clone(), cells: vec![Piece { text: text.to_owned(), ..Default::default() }] }
}

pub fn is_condition(kind: FactKind) -> bool {
    use FactKind::*;
    matches!(
        kind,
        Edition
            | Basis
            | Enclosure
            | Speed
            | SpeedLevel
            | Exposure
            | Area
            | Kzt
            | Kd
            | Elevation
            | SafetyFactor
            | LowRise
            | Units
    )
}

pub fn is_of_the_roof(kind: FactKind) -> bool {
    use FactKind::*;
    matches!(kind, Height | Slope | SlopeOver | Shape | Parapet | Category | Flow | HeightRatio | Method | Uncovered)
}
