//! The text between two blocks: first the notes of the table before, then text that leads up to the next, then its title.

use super::title::{statement_of, text_of};
use crate::check::facts::{Fact, FactKind, Facts};
use crate::check::grid::GridRow;
use crate::check::printed::Subject;
use crate::check::vocabulary::{Wording, is_note_mark, is_proviso, names_a_subject, subject_of, table_number};

/// Rows of text that are read above a table, and below.
pub const MOST_ROWS: usize = 60;
/// A line of this many words fills its measure, so its sentence may go on in the next.
pub const WORDS_IN_A_FULL_LINE: usize = 9;
const FEWEST_WORDS_IN_A_SENTENCE: usize = 6;

#[derive(Debug, Default)]
pub struct Gap<'a> {
    pub rows: Vec<&'a GridRow>,
    /// Where in `rows` each new page or sheet starts.
    pub page_starts: Vec<usize>,
}

pub struct Division<'a, 'b> {
    pub notes: &'b [&'a GridRow],
    /// What stands on earlier pages, and what stands on the title's own.
    pub far: &'b [&'a GridRow],
    pub lead_in: &'b [&'a GridRow],
    pub title: &'b [&'a GridRow],
}

impl<'a> Gap<'a> {
    /// `before` are the conditions of the table before, if there is one.
    pub fn divide(&self, before: Option<&Facts>) -> Division<'a, '_> {
        let page_top = self.page_starts.last().copied().unwrap_or(0);
        let near = self.rows.len().saturating_sub(MOST_ROWS);
        let texts: Vec<String> = self.rows[near..].iter().map(|row| text_of(row)).collect();
        // A paragraph may wrap so that a line starts by citing a table.
        let is_citation = |at: usize| {
            let is_wrapped =
                at > 0 && !texts[at - 1].ends_with(['.', ':']) && word_count(&texts[at - 1]) >= WORDS_IN_A_FULL_LINE;
            let rest = texts[at].splitn(3, ' ').nth(2).unwrap_or_default();
            (is_wrapped && texts[at].ends_with('.') && word_count(&texts[at]) <= 4)
                || rest.starts_with(char::is_lowercase)
        };
        let numbered = (0..texts.len()).rfind(|&at| table_number(&texts[at]).is_some() && !is_citation(at));
        let is_on_page =
            |at: &usize| near + at >= page_top || page_top == self.rows.len() || self.page_starts.len() == 1;
        let title = match numbered.filter(is_on_page) {
            Some(at) => near + at,
            None => (near + after_sentences(&texts)).max(page_top),
        };
        let notes = match (before, self.page_starts.first()) {
            (None, _) => 0,
            (Some(_), Some(&page_end)) => page_end.min(title),
            (Some(before), None) => notes_length(&self.rows[..title], before, numbered.is_some()),
        };
        let lead_in = page_top.clamp(notes, title);
        Division {
            notes: &self.rows[..notes],
            far: &self.rows[notes..lead_in],
            lead_in: &self.rows[lead_in..title],
            title: &self.rows[title..],
        }
    }

    /// The notes of the last table of a file.
    pub fn last_notes(&self) -> &[&'a GridRow] {
        &self.rows[..self.page_starts.first().copied().unwrap_or(self.rows.len())]
    }
}

impl<'a> Division<'a, '_> {
    /// The rows of the title. One that does not say what the table holds takes the heading above the sentences before it.
    pub fn title_rows(&self) -> Vec<&'a GridRow> {
        const MOST_SENTENCES_BETWEEN: usize = 3;
        let is_heading = |row: &&&GridRow| {
            let text = text_of(row);
            !text.ends_with('.') && word_count(&text) <= WORDS_IN_A_FULL_LINE && subject_of(&text) == Subject::Pressures
        };
        let has_own = self
            .title
            .iter()
            .map(|row| text_of(row))
            .any(|text| names_a_subject(&text) || table_number(&text).is_some());
        let heading = self.lead_in.iter().rev().take(MOST_SENTENCES_BETWEEN + 1).find(is_heading).filter(|_| !has_own);
        heading.into_iter().chain(self.title).copied().collect()
    }
}

/// Sentences are no part of a title, unless the last gives a site.
fn after_sentences(texts: &[String]) -> usize {
    let Some(last) = (0..texts.len()).rfind(|&at| ends_sentence(texts, at)) else { return 0 };
    let said = &Wording::of(&texts[last]).said;
    let is_whole = last == 0 || word_count(&texts[last - 1]) < WORDS_IN_A_FULL_LINE || texts[last - 1].ends_with('.');
    let gives_site = said.has(FactKind::Speed) || said.has(FactKind::Exposure);
    let is_title = last + 1 == texts.len() && gives_site && is_whole && !is_note_mark(&texts[last]);
    if is_title { last } else { last + 1 }
}

fn ends_sentence(texts: &[String], at: usize) -> bool {
    let is_wrapped = at > 0 && word_count(&texts[at - 1]) >= WORDS_IN_A_FULL_LINE && !texts[at - 1].ends_with('.');
    texts[at].ends_with('.')
        && (word_count(&texts[at]) >= FEWEST_WORDS_IN_A_SENTENCE || is_wrapped || is_note_mark(&texts[at]))
}

/// How many of `rows` are the notes of the table before. They end at a heading, or at a sentence that is not marked
/// as a note and gives another site than that table's.
fn notes_length(rows: &[&GridRow], before: &Facts, is_next_numbered: bool) -> usize {
    let texts: Vec<String> = rows.iter().take(MOST_ROWS).map(|row| text_of(row)).collect();
    let is_marked = texts.first().is_some_and(|text| is_note_mark(text));
    let is_at_odds = |fact: Fact| is_site(fact.kind()) && before.get(fact.kind()).is_some_and(|own| own != fact);
    let is_note = |at: usize| {
        let is_prose = word_count(&texts[at]) >= WORDS_IN_A_FULL_LINE
            || ends_sentence(&texts, at)
            || texts[at].starts_with(char::is_lowercase);
        let leads_on =
            texts[at].ends_with(':') || (!is_proviso(&texts[at]) && statement_of(rows[at]).facts().any(is_at_odds));
        is_note_mark(&texts[at]) || (is_prose && (!leads_on || (is_marked && is_next_numbered)))
    };
    (0..texts.len()).take_while(|&at| is_note(at)).count()
}

pub fn word_count(text: &str) -> usize {
    text.split(' ').count()
}

pub fn is_site(kind: FactKind) -> bool {
    matches!(kind, FactKind::Edition | FactKind::Speed | FactKind::SpeedLevel | FactKind::Exposure | FactKind::Height)
}
