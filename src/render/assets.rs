//! The book's fonts and logo.

use super::fonts::{Face, Fonts};
use crate::book::{Asset, Setup};
use crate::error::{Error, Result};
use crate::model::Picture;
use crate::text::read_bytes;

const LARGEST_FONT_MB: u64 = 40;

pub struct Assets {
    pub fonts: Fonts,
    /// Whether the publisher's font files go beside the HTML pages.
    pub has_html_font: bool,
    pub logo: Option<Picture>,
}

impl Assets {
    pub fn load(setup: &Setup) -> Result<Self> {
        let faces = [&setup.font, &setup.bold_font, &setup.italic_font, &setup.bold_italic_font]
            .map(|asset| asset.as_ref().map(read_face).transpose());
        let logo = setup.logo.as_ref().map(Asset::picture).transpose();
        Error::all(faces.iter().filter_map(|face| face.as_ref().err()).chain(logo.as_ref().err()).cloned())?;
        Ok(Self {
            fonts: Fonts::new(faces.map(|face| face.ok().flatten()))?,
            has_html_font: setup.font.is_some() && setup.font_in_html,
            logo: logo?,
        })
    }

    /// The font files that go beside the HTML pages, by their names there.
    pub fn html_fonts(&self) -> impl Iterator<Item = (&'static str, &[u8])> {
        self.fonts.own_files().filter(|_| self.has_html_font)
    }
}

fn read_face(asset: &Asset) -> Result<Face> {
    let name = asset.path.file_stem().unwrap_or_default().to_string_lossy();
    let face = read_bytes(&asset.path, LARGEST_FONT_MB).and_then(|file| Face::parse(&file, &name));
    face.map_err(|error| error.at(&asset.place))
}
