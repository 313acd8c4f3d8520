//! The pages of a TIFF file.

use super::gray::{Gray, MOST_PIXELS, WHITE, refuse_too_large};
use crate::check::read::options::MOST_PAGES;
use crate::error::{Error, Result};
use std::io::{Read, Seek};
use tiff::decoder::{Decoder, DecodingResult, Limits};
use tiff::{ColorType, TiffError, TiffUnsupportedError};

/// The most bytes that a pixel takes: four samples of 16 bits.
const LARGEST_PIXEL: usize = 8;

fn unreadable(cause: TiffError) -> Error {
    match cause {
        TiffError::UnsupportedError(_) => Error::new("this kind of TIFF cannot be read")
            .advise("Save the scan as PDF or PNG, or as a TIFF in gray, RGB or Group 4 black and white."),
        _ => Error::new("the TIFF file is damaged").advise("Scan or save it again."),
    }
}

/// It stops counting far past the limit on pages.
pub fn count(file: impl Read + Seek) -> Result<usize> {
    let (mut decoder, mut count) = (Decoder::new(file).map_err(unreadable)?, 1);
    while decoder.more_images() && count < 10 * MOST_PAGES {
        decoder.next_image().map_err(unreadable)?;
        count += 1;
    }
    Ok(count)
}

pub fn decode(file: impl Read + Seek, index: usize) -> Result<Gray> {
    let mut limits = Limits::default();
    limits.decoding_buffer_size = LARGEST_PIXEL * MOST_PIXELS as usize;
    limits.intermediate_buffer_size = limits.decoding_buffer_size;
    let mut decoder = Decoder::new(file).map_err(unreadable)?.with_limits(limits);
    decoder.seek_to_image(index).map_err(unreadable)?;
    let (width, height) = decoder.dimensions().map_err(unreadable)?;
    refuse_too_large(u64::from(width) * u64::from(height))?;
    let (width, height) = (width as usize, height as usize);
    let color = decoder.colortype().map_err(unreadable)?;
    let unsupported = || unreadable(TiffUnsupportedError::UnsupportedColorType(color).into());
    let samples = match decoder.read_image().map_err(unreadable)? {
        DecodingResult::U8(samples) => samples,
        DecodingResult::U16(samples) => samples.into_iter().map(|sample| (sample >> 8) as u8).collect(),
        _ => return Err(unsupported()),
    };
    let image = match color {
        ColorType::Gray(bits @ (1 | 2 | 4)) => unpacked(width, height, &samples, bits.into()),
        // Colors that are stored apart come as the first of them alone.
        _ if samples.len() == width * height => Gray::of_samples(width, height, samples, 1),
        ColorType::GrayA(_) | ColorType::Multiband { num_samples: 2, .. } => {
            Gray::of_samples(width, height, samples, 2)
        }
        ColorType::RGB(_) => Gray::of_samples(width, height, samples, 3),
        ColorType::RGBA(_) => Gray::of_samples(width, height, samples, 4),
        ColorType::YCbCr(_) => Gray { width, height, pixels: samples.into_iter().step_by(3).collect() },
        ColorType::CMYK(_) => {
            let shade = |inks: &[u8]| (WHITE - inks[3]).saturating_sub(inks[0] / 3 + inks[1] / 3 + inks[2] / 3);
            Gray { width, height, pixels: samples.chunks_exact(4).map(shade).collect() }
        }
        _ => return Err(unsupported()),
    };
    if image.pixels.len() == width * height { Ok(image) } else { Err(unsupported()) }
}

/// From rows that have several pixels in each byte.
fn unpacked(width: usize, height: usize, packed: &[u8], bits: usize) -> Gray {
    let (mut image, lightest) = (Gray::blank(width, height), (1u8 << bits) - 1);
    for (y, bytes) in packed.chunks_exact((width * bits).div_ceil(8).max(1)).take(height).enumerate() {
        let (row, mut x) = (image.row_mut(y), 0);
        while x < width {
            row[x] = (bytes[x * bits / 8] >> (8 - bits - x * bits % 8) & lightest) * (WHITE / lightest);
            x += 1;
        }
    }
    image
}
