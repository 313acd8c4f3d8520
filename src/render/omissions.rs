//! Warns when a publisher's own template leaves out words that the book must not lose in silence.
//!
//! Every released template prints them. One that was rewritten before chapters and notes existed may not.

use super::job::Job;
use crate::book::FrontPart;
use crate::error::quoted;
use crate::model::{Block, NoteOrigin, Section, SectionRole, Table, Text};
use crate::units::Choice;

/// `output` is what the templates under `folder` made, in one part or several, of `sections`.
pub fn check_sections<'a>(
    job: &Job,
    folder: &str,
    sections: impl IntoIterator<Item = &'a Section>,
    output: &[impl AsRef<str>],
) {
    let matters = |section: &&Section| section.role != SectionRole::Guide || section.id == FrontPart::Basis.name();
    for section in sections.into_iter().filter(matters) {
        let is_shown = |block: &Block| match block {
            Block::Heading { text, .. } | Block::Paragraph(text) | Block::Quote(text) => has_words(output, text),
            Block::List(list) => list.items.first().is_none_or(|item| has_words(output, &item.text)),
            Block::Image(image) => holds(output, &image.id),
            Block::TextTable(table) => {
                holds(output, &table.id) || table.columns.iter().all(|column| has_words(output, &column.head))
            }
            Block::Table(_) | Block::Drawing(_) => true,
        };
        if !section.blocks.iter().all(is_shown) {
            job.caution(format!(
                "the templates in templates/{folder} leave out some or all of {}. Compare them with the built-in ones, \
                 which `windbook init NEW --templates` writes.",
                quoted(&section.title)
            ));
        }
    }
}

/// `output` is what the templates under `folder` made, in one part or several, of `tables`.
pub fn check_notes<'a>(
    job: &Job,
    folder: &str,
    tables: impl IntoIterator<Item = &'a Table>,
    output: &[impl AsRef<str>],
) {
    let notes =
        tables.into_iter().flat_map(|table| table.notes.iter()).filter(|note| note.origin == NoteOrigin::Publisher);
    for note in notes.filter(|note| !has_words(output, &note.spans())) {
        job.caution(format!(
            "the templates in templates/{folder} leave out the note {}. Have them print table.notes.",
            quoted(&note.text)
        ));
    }
}

/// Looks for the longest run of plain words in `text`, which no format escapes or breaks with a tag.
fn has_words(output: &[impl AsRef<str>], text: &Text) -> bool {
    let runs = text.spans().iter().flat_map(|span| span.text.split(|c: char| !c.is_alphanumeric() && c != ' '));
    runs.map(str::trim).max_by_key(|run| run.len()).is_none_or(|run| holds(output, run))
}

fn holds(output: &[impl AsRef<str>], text: &str) -> bool {
    output.iter().any(|part| part.as_ref().contains(text))
}
