//! The book's fonts and logo.

use super::pdf::Face;
use crate::book::{Asset, Setup};
use crate::error::{Error, Result};
use crate::model::Picture;
use crate::text::read_bytes;

const REGULAR: &[u8] = include_bytes!("../../assets/fonts/IBMPlexSans_400Regular.ttf");
const BOLD: &[u8] = include_bytes!("../../assets/fonts/IBMPlexSans_700Bold.ttf");
const LARGEST_FILE_MB: u64 = 40;

pub struct Assets {
    /// Regular, then bold.
    pub faces: [Face; 2],
    pub has_own_font: bool,
    pub logo: Option<Picture>,
}

impl Assets {
    /// A book that names one font uses it for bold too.
    pub fn load(setup: &Setup) -> Result<Self> {
        let face = |asset: Option<&Asset>, built_in, name| match asset {
            Some(asset) => {
                read(asset, |bytes| Face::parse(&bytes, &asset.path.file_stem().unwrap_or_default().to_string_lossy()))
            }
            None => Face::parse(built_in, name),
        };
        let regular = face(setup.font.as_ref(), REGULAR, "IBMPlexSans");
        let bold = face(setup.bold_font.as_ref().or(setup.font.as_ref()), BOLD, "IBMPlexSans-Bold");
        let logo = setup.logo.as_ref().map(Asset::picture).transpose();
        Error::all([regular.as_ref().err(), bold.as_ref().err(), logo.as_ref().err()].into_iter().flatten().cloned())?;
        Ok(Self { faces: [regular?, bold?], has_own_font: setup.font.is_some(), logo: logo? })
    }
}

fn read<T>(asset: &Asset, decode: impl Fn(Vec<u8>) -> Result<T>) -> Result<T> {
    read_bytes(&asset.path, LARGEST_FILE_MB).and_then(decode).map_err(|error| error.at(&asset.place))
}
