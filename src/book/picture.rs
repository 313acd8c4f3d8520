//! Reading a PNG or JPEG, and making sure that it is whole.

use crate::error::{Error, Result};
use crate::model::{Picture, PictureFormat};
use crate::text::read_bytes;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, ImageResult, Limits};
use std::io::Cursor;
use std::path::Path;

const LARGEST_FILE_MB: u64 = 40;
const LARGEST_SIDE_PIXELS: u32 = 10_000;
const START_OF_SCAN: u8 = 0xda;

/// `role` is what the messages call it.
pub fn read_picture(path: &Path, role: &str) -> Result<Picture> {
    let file = read_bytes(path, LARGEST_FILE_MB)?;
    let unreadable = |cause: &dyn std::fmt::Display| {
        Error::new(format!("cannot read the {role} {}: {cause}", path.display()))
            .advise(format!("Use a PNG or JPEG of up to {LARGEST_SIDE_PIXELS} pixels a side."))
    };
    let format = match image::guess_format(&file) {
        Ok(ImageFormat::Png) => PictureFormat::Png,
        Ok(ImageFormat::Jpeg) if is_cut_short(&file) => return Err(unreadable(&"the file is cut short")),
        Ok(ImageFormat::Jpeg) => PictureFormat::Jpeg,
        _ => return Err(unreadable(&"it is neither a PNG nor a JPEG")),
    };
    let pixels = decode_upright(&file).map_err(|cause| unreadable(&cause))?;
    let (width, height) = (pixels.width(), pixels.height());
    let has_color = pixels.color().has_color()
        && pixels.into_rgb8().pixels().any(|pixel| pixel[0] != pixel[1] || pixel[1] != pixel[2]);
    Ok(Picture { resolution: resolution(&file, format), file: file.into(), format, width, height, has_color })
}

/// The pixels, turned as the file's Exif data asks.
pub fn decode_upright(file: &[u8]) -> ImageResult<DynamicImage> {
    let mut limits = Limits::default();
    (limits.max_image_width, limits.max_image_height) = (Some(LARGEST_SIDE_PIXELS), Some(LARGEST_SIDE_PIXELS));
    let mut reader = ImageReader::new(Cursor::new(file)).with_guessed_format()?;
    reader.limits(limits);
    let mut decoder = reader.into_decoder()?;
    let orientation = decoder.orientation()?;
    let mut pixels = DynamicImage::from_decoder(decoder)?;
    pixels.apply_orientation(orientation);
    Ok(pixels)
}

/// Pixels to an inch, from a PNG's pHYs chunk or a JPEG's JFIF header.
fn resolution(file: &[u8], format: PictureFormat) -> Option<f64> {
    const LEAST_BELIEVABLE: f64 = 50.0;
    let after = |name: &[u8]| Some(&file[file.windows(name.len()).position(|bytes| bytes == name)? + name.len()..]);
    let per_inch = match format {
        PictureFormat::Png => match *after(b"pHYs")? {
            [a, b, c, d, _, _, _, _, 1, ..] => 0.0254 * f64::from(u32::from_be_bytes([a, b, c, d])),
            _ => return None,
        },
        PictureFormat::Jpeg => match *after(b"JFIF\0")? {
            [_, _, 1, high, low, ..] => f64::from(u16::from_be_bytes([high, low])),
            [_, _, 2, high, low, ..] => 2.54 * f64::from(u16::from_be_bytes([high, low])),
            _ => return None,
        },
    };
    (per_inch >= LEAST_BELIEVABLE).then_some(per_inch)
}

/// The decoder fills what a JPEG lacks with gray, so its end marker is looked for after the start of its first scan.
fn is_cut_short(jpeg: &[u8]) -> bool {
    const END_OF_IMAGE: [u8; 2] = [0xff, 0xd9];
    let scan = jpeg_segments(jpeg).find(|(marker, _)| *marker == START_OF_SCAN);
    scan.is_none_or(|(_, rest)| !rest.windows(2).any(|pair| pair == END_OF_IMAGE))
}

/// The marker of each segment up to the first scan, with the file from that segment's contents on.
/// Segments are skipped by their length, as one may hold a whole thumbnail.
pub fn jpeg_segments(jpeg: &[u8]) -> impl Iterator<Item = (u8, &[u8])> {
    let mut rest = jpeg.get(2..).unwrap_or_default();
    std::iter::from_fn(move || {
        // Stray bytes and padding may stand before a marker.
        let start = rest.windows(2).position(|pair| pair[0] == 0xff && ![0, 0xff].contains(&pair[1]))?;
        let [_, marker, high, low, ref contents @ ..] = rest[start..] else { return None };
        let length = usize::from(u16::from_be_bytes([high, low])).saturating_sub(2);
        rest = contents.get(length..).filter(|_| marker != START_OF_SCAN).unwrap_or_default();
        Some((marker, contents))
    })
}
