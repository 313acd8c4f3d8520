//! The annotations of a page whose meaning its words do not give.
//!
//! One with an appearance of its own is painted with the page, so its text is read and what it covers is not.
//! Viewers make up an appearance for the others, and nobody can tell from the file what that shows.

use super::marks::PaintedLetter;
use crate::check::read::document::Omission;
use crate::error::quoted;
use hayro_interpret::hayro_syntax::object::{self, Array, Dict, Name, Object};
use hayro_interpret::hayro_syntax::page::Page;
use hayro_interpret::kurbo::Rect;
use hayro_interpret::util::RectExt;

/// The flags Hidden and NoView.
const UNSEEN: u32 = 1 << 1 | 1 << 5;
/// A correction by hand stands within this many points of its figure.
const REACH: f64 = 6.0;

pub struct Annotation {
    pub bounds: Rect,
    purpose: Purpose,
    has_appearance: bool,
    contents: String,
}

#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    /// A link or an underline, which leaves the text as it is.
    Harmless,
    Highlight,
    /// An icon that opens to show a comment.
    Comment,
    /// A text box, or a form's field with something in it.
    Text,
    /// Handwriting, a stamp, or a mark for deletion.
    Mark,
    /// A box, a circle or a line.
    Shape {
        is_filled: bool,
    },
}

pub fn of_page(page: &Page) -> Vec<Annotation> {
    let Some(all) = page.raw().get::<Array>(b"Annots") else { return Vec::new() };
    let paper = page.intersected_crop_box().to_kurbo();
    all.iter::<Dict>().filter_map(|entry| Annotation::of(&entry)).filter(|it| it.bounds.overlaps(paper)).collect()
}

impl Annotation {
    fn of(entry: &Dict) -> Option<Self> {
        if entry.get::<u32>(b"F").unwrap_or(0) & UNSEEN != 0 {
            return None;
        }
        let has_value = |field: &Dict| field.get::<object::String>(b"V").is_some_and(|it| !it.as_bytes().is_empty());
        let purpose = match &*entry.get::<Name>(b"Subtype")? {
            b"Link" | b"Popup" | b"Underline" | b"Squiggly" => Purpose::Harmless,
            b"Highlight" => Purpose::Highlight,
            b"Text" | b"FileAttachment" | b"Sound" => Purpose::Comment,
            b"FreeText" => Purpose::Text,
            b"Widget" if has_value(entry) || entry.get::<Dict>(b"Parent").is_some_and(|it| has_value(&it)) => {
                Purpose::Text
            }
            b"Widget" => Purpose::Harmless,
            b"Square" | b"Circle" | b"Polygon" | b"Line" | b"PolyLine" => Purpose::Shape {
                is_filled: entry.get::<Array>(b"IC").is_some_and(|it| it.iter::<f32>().next().is_some()),
            },
            _ => Purpose::Mark,
        };
        let appearance = entry.get::<Dict>(b"AP").and_then(|all| all.get::<Object>(b"N"));
        Some(Self {
            bounds: entry.get::<object::Rect>(b"Rect")?.to_kurbo().abs(),
            purpose,
            has_appearance: matches!(appearance, Some(Object::Stream(it)) if it.decoded_data().is_ok_and(|it| !it.is_empty())),
            contents: entry.get::<object::String>(b"Contents").map_or(String::new(), |it| decoded(it.as_bytes())),
        })
    }

    /// Viewers let the text show through a highlight, however it is painted.
    pub fn is_highlight(&self) -> bool {
        self.purpose == Purpose::Highlight
    }

    /// `letters` are all of the page's, seen or not.
    pub fn omission(&self, number: usize, letters: &[PaintedLetter]) -> Option<Omission> {
        let around = self.bounds.inflate(REACH, REACH);
        let is_on_figures = || letters.iter().any(|letter| letter.is_digit() && around.contains(letter.middle));
        let shows_letters = || letters.iter().any(|letter| self.bounds.contains(letter.middle));
        let says = if self.contents.is_empty() { String::new() } else { format!(" ({})", quoted(&self.contents)) };
        let is_unreadable = match self.purpose {
            Purpose::Comment => return Some(Omission::on_page(number, format!("a comment{says}"), false)),
            Purpose::Harmless | Purpose::Highlight | Purpose::Shape { is_filled: false } => false,
            Purpose::Text => !self.has_appearance || (!self.contents.is_empty() && !shows_letters()),
            Purpose::Shape { is_filled: true } => !self.has_appearance && is_on_figures(),
            Purpose::Mark => is_on_figures(),
        };
        let why = format!(
            "an annotation{says} cannot be read and may change a figure; look at it, or check a copy without it"
        );
        is_unreadable.then(|| Omission::on_page(number, why, true))
    }
}

/// A PDF's strings are in UTF-16 with a mark, or else in nearly Latin-1.
fn decoded(bytes: &[u8]) -> String {
    encoding_rs::WINDOWS_1252.decode(bytes).0.trim().to_owned()
}
