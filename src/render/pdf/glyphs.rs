//! The characters that each face draws, and the subsets that hold them.
//!
//! Glyphs are numbered in the order of their first use. A subset then only grows at its end, so a page
//! can be drawn before the later ones are set.

use super::marks::Mark;
use crate::book::Book;
use crate::error::{Error, Result, quoted};
use crate::render::fonts::{Face, Fonts};
use printpdf::ParsedFont;
use std::collections::BTreeMap;
use std::sync::Arc;

/// Characters below this one, which include all of the tables' own, are ticked off by their number.
const COMMON_CHARACTERS: usize = 0x2300;

/// By the face's place among the book's.
pub type Subsets = BTreeMap<usize, Arc<Subset>>;

/// A font cut down to the characters that have been used.
pub struct Subset {
    pub font: ParsedFont,
    /// By the character's number. printpdf would search a tree for each character of the book, twice.
    codes: Vec<u16>,
}

impl Subset {
    fn cut(face: &Face, characters: &[char]) -> Result<Self> {
        let font = face.subset(characters)?;
        // Some OpenType fonts name their glyphs by other numbers than their places.
        let renamed = printpdf::font::cff_charset_gid_to_cid_map(&font.original_bytes, 0).unwrap_or_default();
        let mut codes = vec![0; characters.iter().max().map_or(0, |&highest| highest as usize + 1)];
        for &c in characters {
            let glyph = font.lookup_glyph_index(c.into()).unwrap_or(0);
            codes[c as usize] = renamed.get(&glyph).copied().unwrap_or(glyph);
        }
        Ok(Self { font, codes })
    }

    /// The two bytes that stand for each character of `text` on a page.
    pub fn encode(&self, text: &str) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(2 * text.len());
        for c in text.chars() {
            bytes.extend_from_slice(&self.codes.get(c as usize).unwrap_or(&0).to_be_bytes());
        }
        bytes
    }
}

pub struct Repertoire<'a> {
    fonts: &'a Fonts,
    /// By the face's place among the book's.
    faces: BTreeMap<usize, UsedFace>,
    /// For regular, bold, italic and bold italic type.
    seen: [Vec<bool>; 4],
    /// The characters that no face has, each with the text that first needs it.
    missing: BTreeMap<char, String>,
}

#[derive(Default)]
struct UsedFace {
    characters: Vec<char>,
    /// `None` if characters have come since it was cut.
    subset: Option<Arc<Subset>>,
}

impl<'a> Repertoire<'a> {
    pub fn new(fonts: &'a Fonts) -> Self {
        let seen = [(); 4].map(|()| vec![false; COMMON_CHARACTERS]);
        Self { fonts, faces: BTreeMap::new(), seen, missing: BTreeMap::new() }
    }

    pub fn add(&mut self, marks: &[Mark]) {
        for mark in marks {
            let Mark::Text(run) = mark else { continue };
            let choice = self.fonts.choice(run.pen.bold, run.pen.italic);
            let seen = &mut self.seen[usize::from(run.pen.bold) + 2 * usize::from(run.pen.italic)];
            for c in run.text.chars() {
                if seen.get_mut(c as usize).is_some_and(|seen| std::mem::replace(seen, true)) {
                    continue;
                }
                match self.fonts.face_for(choice, c).map(|face| self.faces.entry(face).or_default()) {
                    Some(used) if used.characters.contains(&c) => {}
                    Some(used) => {
                        used.characters.push(c);
                        used.subset = None;
                    }
                    None => drop(self.missing.entry(c).or_insert_with(|| run.text.clone())),
                }
            }
        }
    }

    /// Of every character so far.
    pub fn subsets(&mut self) -> Result<Subsets> {
        let mut subsets = Subsets::new();
        for (&face, used) in &mut self.faces {
            let subset = match used.subset.take() {
                Some(subset) => subset,
                None => Arc::new(Subset::cut(&self.fonts.faces[face], &used.characters)?),
            };
            subsets.insert(face, used.subset.insert(subset).clone());
        }
        Ok(subsets)
    }

    /// Each face's place, with its characters.
    pub fn texts(&self) -> impl Iterator<Item = (usize, String)> {
        self.faces.iter().map(|(&face, used)| (face, used.characters.iter().collect()))
    }

    /// printpdf would draw a blank for a character that no face has.
    pub fn refuse_missing(&self, book: &Book) -> Result<()> {
        Error::all(self.missing.iter().map(|(&c, text)| {
            let what = format!(
                "the book’s font has no {c} (U+{:04X}), which the PDF needs for {}",
                u32::from(c),
                quoted(text)
            );
            let error = Error::new(what)
                .advise("Reword it, or name a font that has it with font and bold-font in the book file.");
            error.locate(|_| book.place_of(c))
        }))
    }
}
