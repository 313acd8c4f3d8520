//! The book's fonts: which one draws a character, how wide it is, and the subset that goes into the PDF.

use crate::error::{Error, Result};
use allsorts::binary::read::ReadScope;
use allsorts::font_data::FontData;
use allsorts::subset::{CmapTarget, SubsetProfile, subset};
use printpdf::ParsedFont;
use rayon::prelude::*;
use std::collections::BTreeSet;

/// Regular, bold, italic and bold italic: the order of every list of four here.
const BUILT_IN: [(&str, &[u8]); 4] = [
    ("IBMPlexSans", include_bytes!("../../assets/fonts/IBMPlexSans_400Regular.ttf")),
    ("IBMPlexSans-Bold", include_bytes!("../../assets/fonts/IBMPlexSans_700Bold.ttf")),
    ("IBMPlexSans-Italic", include_bytes!("../../assets/fonts/IBMPlexSans_400Regular_Italic.ttf")),
    ("IBMPlexSans-BoldItalic", include_bytes!("../../assets/fonts/IBMPlexSans_700Bold_Italic.ttf")),
];
/// The characters below this one, which include all of the tables' own, are looked up by their number.
const COMMON_CHARACTERS: usize = 0x2300;

/// One font file.
pub struct Face {
    font: ParsedFont,
    name: String,
    /// In ems; `None` for a character that the font lacks.
    common_widths: Vec<Option<f32>>,
}

impl Face {
    pub fn parse(file: &[u8], name: &str) -> Result<Self> {
        let font = ParsedFont::from_bytes(file, 0, &mut Vec::new())
            .filter(|font| font.units_per_em > 0)
            .ok_or_else(|| unusable(name))?;
        let mut common_widths = vec![None; COMMON_CHARACTERS];
        for (&code, _) in font.codepoint_to_glyph.range(..COMMON_CHARACTERS as u32) {
            common_widths[code as usize] = em_width(&font, code);
        }
        Ok(Self { font, name: name.replace(|c: char| !c.is_ascii_alphanumeric(), "-"), common_widths })
    }

    pub fn file(&self) -> &[u8] {
        &self.font.original_bytes
    }

    #[inline]
    fn width(&self, c: char) -> Option<f32> {
        self.common_widths.get(c as usize).copied().unwrap_or_else(|| em_width(&self.font, c.into()))
    }

    /// The font with `characters` alone, numbered in their order. printpdf's lean build does not subset.
    pub fn subset(&self, characters: &[char]) -> Result<ParsedFont> {
        let used = characters.iter().filter_map(|&c| self.font.lookup_glyph_index(c.into()));
        let mut seen = BTreeSet::new();
        let glyphs: Vec<u16> = [0].into_iter().chain(used).filter(|&glyph| seen.insert(glyph)).collect();
        let cut = || {
            let provider = ReadScope::new(self.file()).read::<FontData>().ok()?.table_provider(0).ok()?;
            let file = subset(&provider, &glyphs, &SubsetProfile::Minimal, CmapTarget::Unicode).ok()?;
            ParsedFont::from_bytes(&file, 0, &mut Vec::new())
        };
        let mut font = cut().ok_or_else(|| unusable(&self.name))?;
        font.font_name = Some(format!("{}+{}", subset_tag(&font.original_bytes), self.name));
        Ok(font)
    }
}

/// Six capitals that differ between subsets, ISO 32000-1 §9.6.4. A printer who merges two books relies on that.
fn subset_tag(file: &[u8]) -> String {
    let mut checksum = flate2::Crc::new();
    checksum.update(file);
    (0..6).map(|place| char::from(b'A' + (checksum.sum() / 26u32.pow(place) % 26) as u8)).collect()
}

fn unusable(name: &str) -> Error {
    Error::new(format!("cannot read the font {name}")).advise("Use a TrueType or OpenType file (.ttf or .otf).")
}

fn em_width(font: &ParsedFont, code: u32) -> Option<f32> {
    let glyph = font.lookup_glyph_index(code).filter(|&glyph| glyph != 0)?;
    Some(f32::from(font.get_glyph_width(glyph).unwrap_or(0)) / f32::from(font.units_per_em))
}

/// The faces that draw one style of type, as places in [`Fonts::faces`].
#[derive(Debug, Clone, Copy)]
pub struct FaceChoice {
    pub first: usize,
    /// The built-in face, for characters that the first lacks.
    pub fallback: usize,
    /// An upright face stands in for a missing italic, and is slanted when it is drawn.
    pub is_slanted: bool,
}

pub struct Fonts {
    /// The four built-in faces, and then the publisher's.
    pub faces: Vec<Face>,
    choices: [FaceChoice; 4],
    /// The publisher's faces, for each style that the book names one for.
    own: [Option<usize>; 4],
}

impl Fonts {
    pub fn new(own_faces: [Option<Face>; 4]) -> Result<Self> {
        let mut faces = BUILT_IN.par_iter().map(|(name, file)| Face::parse(file, name)).collect::<Result<Vec<_>>>()?;
        let own = own_faces.map(|face| {
            faces.push(face?);
            Some(faces.len() - 1)
        });
        let [regular, bold, italic, bold_italic] = own;
        let choice = |first: Option<usize>, fallback| FaceChoice {
            first: first.unwrap_or(fallback),
            fallback,
            is_slanted: false,
        };
        let (upright, heavy) = (choice(regular, 0), choice(bold.or(regular), 1));
        let italic_of = |upright: FaceChoice, own: Option<usize>, built_in| match own {
            None if upright.first != upright.fallback => FaceChoice { is_slanted: true, ..upright },
            _ => choice(own, built_in),
        };
        let choices = [upright, heavy, italic_of(upright, italic, 2), italic_of(heavy, bold_italic, 3)];
        Ok(Self { faces, choices, own })
    }

    pub fn choice(&self, bold: bool, italic: bool) -> FaceChoice {
        self.choices[usize::from(bold) + 2 * usize::from(italic)]
    }

    /// The face that draws `c`, if either has it.
    pub fn face_for(&self, choice: FaceChoice, c: char) -> Option<usize> {
        [choice.first, choice.fallback].into_iter().find(|&face| self.faces[face].width(c).is_some())
    }

    /// In ems.
    #[inline]
    pub fn width(&self, choice: FaceChoice, c: char) -> f32 {
        self.faces[choice.first].width(c).or_else(|| self.faces[choice.fallback].width(c)).unwrap_or(0.0)
    }

    /// The publisher's files, by the names that they have beside the HTML pages. Without a bold, the regular serves.
    pub fn own_files(&self) -> impl Iterator<Item = (&'static str, &[u8])> {
        let [regular, bold, italic, bold_italic] = self.own;
        let faces =
            [("regular", regular), ("bold", bold.or(regular)), ("italic", italic), ("bold-italic", bold_italic)];
        faces.into_iter().filter_map(|(name, face)| Some((name, self.faces[face?].file())))
    }
}
