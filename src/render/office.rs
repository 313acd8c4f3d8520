//! What the Word and Excel files share: their font, their colors, pictures, and rough measures of text.

use crate::error::{Error, Result};
use crate::model::{About, HouseColor, Picture, PictureFormat};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, ImageResult};
use std::io::Cursor;

/// Neither format carries a font with it, so this is one that every computer has or can match.
pub const FONT: &str = "Arial";
const BAND_TINT: f32 = 0.08;

/// The house color, or black, for rules and drawings.
#[derive(Clone, Copy)]
pub struct Palette<'a>(Option<&'a HouseColor>);

impl<'a> Palette<'a> {
    pub fn of(about: &'a About) -> Self {
        Self(about.color.as_ref())
    }

    /// As 0xRRGGBB, from paper at 0 to the solid color at 1.
    pub fn tint(self, share: f32) -> u32 {
        let gray = [(255.0 * (1.0 - share)).round() as u8; 3];
        let [red, green, blue] = self.0.map_or(gray, |color| color.tint(share));
        u32::from_be_bytes([0, red, green, blue])
    }

    pub fn rule(self) -> u32 {
        self.tint(1.0)
    }

    pub fn band(self) -> u32 {
        self.tint(BAND_TINT)
    }
}

/// Roughly how wide `text` is in Arial, in ems, erring on the wide side. The reader's program sets the text
/// itself; this only sizes columns and rows.
pub fn ems(text: &str) -> f64 {
    let width = |c: char| match c {
        ' ' | '.' | ',' | ':' | ';' | '\'' | '′' | '/' | 'i' | 'j' | 'l' | 't' | 'f' | 'I' => 0.29,
        '(' | ')' | '-' | 'r' | '*' | '°' => 0.37,
        'm' | 'w' | 'M' | 'W' | '%' | '—' | '½' => 0.9,
        '0'..='9' | 'a'..='z' | '†' => 0.56,
        '−' | '+' => 0.59,
        'A'..='Z' | '\u{80}'..'\u{2e80}' => 0.72,
        '\u{2e80}'.. => 1.0,
        _ => 0.6,
    };
    text.chars().map(width).sum()
}

pub fn longest_word_ems(text: &str) -> f64 {
    text.split([' ', '\n']).map(ems).fold(0.0, f64::max)
}

/// How many lines `text` takes in a width of `room` ems.
pub fn line_count(text: &str, room: f64) -> usize {
    let (mut lines, space) = (0, ems(" "));
    for paragraph in text.split('\n') {
        let mut used = f64::INFINITY;
        for word in paragraph.split(' ').map(ems) {
            if used + space + word > room {
                (lines, used) = (lines + (word / room).ceil().max(1.0) as usize, word % room);
            } else {
                used += space + word;
            }
        }
    }
    lines
}

/// The picture's file. Word and Excel ignore the turn that a camera notes, so such a picture is turned and
/// saved anew.
pub fn upright_file(picture: &Picture) -> Result<(Vec<u8>, PictureFormat)> {
    let upright = || -> ImageResult<_> {
        let mut decoder = ImageReader::new(Cursor::new(&picture.file)).with_guessed_format()?.into_decoder()?;
        let orientation = decoder.orientation()?;
        if orientation == Orientation::NoTransforms {
            return Ok((picture.file.to_vec(), picture.format));
        }
        let (mut image, mut file) = (DynamicImage::from_decoder(decoder)?, Cursor::new(Vec::new()));
        image.apply_orientation(orientation);
        image.write_to(&mut file, ImageFormat::Png)?;
        Ok((file.into_inner(), PictureFormat::Png))
    };
    upright().map_err(|cause| Error::new(format!("cannot turn a picture upright: {cause}")))
}
