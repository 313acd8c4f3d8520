//! The notes under a table.

use super::text::Text;

/// The title of the section that gathers a book's unconfirmed notes.
pub const BASIS_TITLE: &str = "Basis of the figures";

#[derive(Debug, Clone, PartialEq)]
pub struct Note {
    /// Empty for a note on the whole table.
    pub mark: &'static str,
    pub text: String,
    pub origin: NoteOrigin,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum NoteOrigin {
    /// windbook's own, on how to use the table.
    Method,
    /// windbook's own, on something that rests on one source or on none.
    Unconfirmed,
    /// From the book file, and so set exactly as typed.
    Publisher,
}

/// A note as it is printed.
#[derive(Debug, Clone)]
pub struct Footnote {
    /// The mark that some cells carry, such as "*", or a number, such as "2.".
    pub label: String,
    pub is_numbered: bool,
    pub text: Text,
}

impl Note {
    pub fn general(text: impl Into<String>) -> Self {
        Self::marked("", text)
    }

    pub fn marked(mark: &'static str, text: impl Into<String>) -> Self {
        Self { mark, text: text.into(), origin: NoteOrigin::Method }
    }

    /// `text` must name its subject, because a book may print it far from the table.
    pub fn unconfirmed(text: impl Into<String>) -> Self {
        Self { origin: NoteOrigin::Unconfirmed, ..Self::general(text) }
    }

    pub fn publishers(text: impl Into<String>) -> Self {
        Self { origin: NoteOrigin::Publisher, ..Self::general(text) }
    }

    pub fn is_unconfirmed(&self) -> bool {
        self.origin == NoteOrigin::Unconfirmed
    }

    pub fn spans(&self) -> Text {
        if self.origin == NoteOrigin::Publisher { Text::literal(&self.text) } else { Text::math(&self.text) }
    }
}

impl From<String> for Note {
    fn from(text: String) -> Self {
        Self::general(text)
    }
}

impl From<&str> for Note {
    fn from(text: &str) -> Self {
        Self::general(text)
    }
}

/// Numbers the general notes. Where the front matter has `gathered` the unconfirmed ones, one note points there.
pub fn footnotes<'a>(notes: impl IntoIterator<Item = &'a Note>, gathered: bool) -> Vec<Footnote> {
    let (mut printed, mut count, mut has_pointer) = (Vec::new(), 0, false);
    for note in notes {
        let text = if !(gathered && note.is_unconfirmed()) {
            note.spans()
        } else if !std::mem::replace(&mut has_pointer, true) {
            Text::literal(&format!("Before you rely on this table, read “{BASIS_TITLE}” at the front of the book."))
        } else {
            continue;
        };
        let is_numbered = note.mark.is_empty();
        count += usize::from(is_numbered);
        let label = if is_numbered { format!("{count}.") } else { note.mark.to_owned() };
        printed.push(Footnote { label, is_numbered, text });
    }
    printed
}
