//! A line of text as spans, with one plain form.

use serde::Serialize;

/// Text that the PDF, HTML and Word set span by span, and that CSV, JSON and the terminal show plain.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Text {
    plain: String,
    spans: Vec<Span>,
}

/// A run of text in one style. A `\n` in it ends the line.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Span {
    pub text: String,
    #[serde(flatten)]
    pub style: SpanStyle,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
pub struct SpanStyle {
    pub italic: bool,
    pub bold: bool,
    pub script: Script,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Script {
    #[default]
    Baseline,
    Subscript,
    Superscript,
}

impl Text {
    /// A user's words, exactly as they were typed.
    pub fn literal(words: &str) -> Self {
        let mut text = Self::default();
        text.push(words, SpanStyle::default());
        text
    }

    /// Spans whose plain form is more than their text, as a power's is: "x^(2/3)".
    pub(super) fn with_plain(self, plain: &str) -> Self {
        Self { plain: plain.to_owned(), ..self }
    }

    pub fn push(&mut self, words: &str, style: SpanStyle) {
        self.plain.push_str(words);
        match self.spans.last_mut() {
            _ if words.is_empty() => {}
            Some(last) if last.style == style => last.text.push_str(words),
            _ => self.spans.push(Span { text: words.to_owned(), style }),
        }
    }

    pub fn plain(&self) -> &str {
        &self.plain
    }

    pub fn spans(&self) -> &[Span] {
        &self.spans
    }

    pub fn is_empty(&self) -> bool {
        self.plain.trim().is_empty()
    }
}
