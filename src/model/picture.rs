//! A PNG or JPEG that the book names: its logo, or a picture in a chapter.

use std::sync::Arc;

/// It has been decoded once, and so is known to be sound.
#[derive(Debug, Clone)]
pub struct Picture {
    /// The file as the publisher gave it.
    pub file: Arc<[u8]>,
    pub format: PictureFormat,
    /// In pixels, once it is turned upright as its Exif data asks.
    pub width: u32,
    pub height: u32,
    pub has_color: bool,
    /// The pixels to an inch that the file states.
    pub resolution: Option<f64>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum PictureFormat {
    Png,
    Jpeg,
}

impl Picture {
    /// Its width in points before it is scaled down to fit a page.
    pub fn natural_width(&self) -> f64 {
        const SCREEN_RESOLUTION: f64 = 96.0;
        72.0 * f64::from(self.width) / self.resolution.unwrap_or(SCREEN_RESOLUTION)
    }

    /// Width over height.
    pub fn aspect(&self) -> f64 {
        f64::from(self.width) / f64::from(self.height)
    }
}

impl PictureFormat {
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Png => "image/png",
            Self::Jpeg => "image/jpeg",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Png => "png",
            Self::Jpeg => "jpg",
        }
    }
}
