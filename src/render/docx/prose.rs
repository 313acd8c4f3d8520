//! Paragraphs, with their spans as runs.

use super::styles::ParagraphStyle;
use super::xml::printable;
use crate::model::{Script, Span, SpanStyle, Text};
use docx_rs::{BreakType, FieldCharType, InstrText, Paragraph, Run, VertAlignType};

pub fn empty(style: ParagraphStyle) -> Paragraph {
    Paragraph::new().style(&style.id())
}

pub fn paragraph(style: ParagraphStyle, text: &Text) -> Paragraph {
    with_text(empty(style), text)
}

/// Words with no styles of their own.
pub fn plain(style: ParagraphStyle, words: &str) -> Paragraph {
    empty(style).add_run(run(words))
}

pub fn with_text(paragraph: Paragraph, text: &Text) -> Paragraph {
    text.spans().iter().map(styled_run).fold(paragraph, Paragraph::add_run)
}

pub fn run(words: &str) -> Run {
    let mut lines = words.split('\n').map(printable);
    let first = Run::new().add_text(lines.next().unwrap_or_default());
    lines.fold(first, |run, line| run.add_break(BreakType::TextWrapping).add_text(line))
}

/// A cell's mark. An asterisk is raised already.
pub fn mark_run(mark: &str) -> Run {
    let script = if mark == "*" { Script::Baseline } else { Script::Superscript };
    styled_run(&Span { text: mark.to_owned(), style: SpanStyle { script, ..SpanStyle::default() } })
}

fn styled_run(Span { text, style }: &Span) -> Run {
    let run = if style.bold { run(text).bold() } else { run(text) };
    let mut run = if style.italic { run.italic() } else { run };
    run.run_property = match style.script {
        Script::Baseline => run.run_property,
        Script::Subscript => run.run_property.vert_align(VertAlignType::SubScript),
        Script::Superscript => run.run_property.vert_align(VertAlignType::SuperScript),
    };
    run
}

/// Starts a field, such as "PAGE". What is added next is its value, until [`end_field`].
pub fn start_field(paragraph: Paragraph, code: &str) -> Paragraph {
    paragraph
        .add_run(Run::new().add_field_char(FieldCharType::Begin, false))
        .add_run(Run::new().add_instr_text(InstrText::Unsupported(code.to_owned())))
        .add_run(Run::new().add_field_char(FieldCharType::Separate, false))
}

pub fn end_field(paragraph: Paragraph) -> Paragraph {
    paragraph.add_run(Run::new().add_field_char(FieldCharType::End, false))
}
