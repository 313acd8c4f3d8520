//! The image of a scanned page, for the report. It is decoded again when it is wanted, so that no page is kept.

use super::image::{Gray, PageSource, Straightening};
use super::rect::Rect;
use crate::error::{Error, Result};
use base64::Engine;
use image::ExtendedColorType;
use image::codecs::jpeg::JpegEncoder;
use std::fmt;
use std::sync::Arc;

/// The whole page is for finding one's place, and the clippings are for reading.
const PAGE_QUALITY: u8 = 55;
const CLIPPING_QUALITY: u8 = 85;
/// The margin of a clipping, in the heights of what it shows: enough for a minus sign that was missed.
const MARGIN_ACROSS: f64 = 1.2;
const MARGIN_DOWN: f64 = 0.4;

#[derive(Clone)]
pub struct ScanPicture {
    pub(super) source: Arc<PageSource>,
    pub(super) number: usize,
    pub(super) straightening: Straightening,
}

/// A page as it was scanned, but upright, and in the measure of its words' boxes.
pub struct PageImage(Gray);

impl fmt::Debug for ScanPicture {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Picture of page {}", self.number)
    }
}

impl ScanPicture {
    pub fn load(&self) -> Result<PageImage> {
        Ok(PageImage(self.straightening.apply(&self.source.page(self.number)?)))
    }
}

impl PageImage {
    pub fn width(&self) -> f64 {
        self.0.width as f64
    }

    pub fn height(&self) -> f64 {
        self.0.height as f64
    }

    /// At half the size, for an `<img>`.
    pub fn data_uri(&self) -> Result<String> {
        data_uri(&self.0.halved(), PAGE_QUALITY)
    }

    /// What is in `bounds` and just around it, for an `<img>`.
    pub fn clipping(&self, bounds: Rect) -> Result<String> {
        let (across, down) = (MARGIN_ACROSS * bounds.height(), MARGIN_DOWN * bounds.height());
        let [left, top, right, bottom] =
            [bounds.left - across, bounds.top - down, bounds.right + across, bounds.bottom + down]
                .map(|at| at as usize);
        data_uri(&self.0.crop(left, top, right + 1, bottom + 1), CLIPPING_QUALITY)
    }
}

fn data_uri(image: &Gray, quality: u8) -> Result<String> {
    let mut jpeg = Vec::new();
    JpegEncoder::new_with_quality(&mut jpeg, quality)
        .encode(&image.pixels, image.width as u32, image.height as u32, ExtendedColorType::L8)
        .map_err(|cause| Error::new(format!("the scan cannot be put into the report: {cause}")))?;
    Ok(format!("data:image/jpeg;base64,{}", base64::engine::general_purpose::STANDARD.encode(jpeg)))
}
