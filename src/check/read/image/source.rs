//! A file whose pages can be had as images, one at a time and as often as they are wanted.

use super::gray::{Gray, refuse_too_large};
use super::tiff_page;
use crate::error::{Error, Result};
use crate::sheet::contained;
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::{PixmapSettings, RenderCache, RenderSettings};
use hayro_interpret::InterpreterSettings;
use hayro_interpret::hayro_syntax::Pdf;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader};
use std::io::{BufRead, BufReader, Cursor, Read, Seek};
use std::path::PathBuf;

/// A PDF page is drawn at 300 dpi, unless that makes its longer side shorter or longer than these counts of pixels.
/// A phone's app may well make a page four feet tall.
const PIXELS_PER_POINT: f32 = 300.0 / 72.0;
const SHORTEST_SIDE: f32 = 1500.0;
const LONGEST_SIDE: f32 = 5100.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum ImageKind {
    Png,
    Jpeg,
    Tiff,
}

/// A file stays on the disk, so that its pages take no memory until they are read.
pub enum Bytes {
    OnDisk(PathBuf),
    Piped(Vec<u8>),
}

pub enum PageSource {
    Image(ImageKind, Bytes),
    Pdf(Pdf),
}

impl ImageKind {
    /// From the first bytes of a file.
    pub fn of(start: &[u8]) -> Option<Self> {
        match start {
            [0x89, b'P', b'N', b'G', ..] => Some(Self::Png),
            [0xff, 0xd8, 0xff, ..] => Some(Self::Jpeg),
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Some(Self::Tiff),
            _ => None,
        }
    }
}

trait Seekable: BufRead + Seek {}
impl<T: BufRead + Seek> Seekable for T {}

impl Bytes {
    fn open(&self) -> Result<Box<dyn Seekable + '_>> {
        Ok(match self {
            Self::OnDisk(path) => {
                Box::new(BufReader::new(std::fs::File::open(path).map_err(|cause| Error::io("read", path, &cause))?))
            }
            Self::Piped(bytes) => Box::new(Cursor::new(bytes)),
        })
    }
}

fn damaged<Cause>(_: Cause) -> Error {
    Error::new("the image is damaged").advise("Scan or save it again.")
}

impl PageSource {
    pub fn page_count(&self) -> Result<usize> {
        match self {
            Self::Image(ImageKind::Tiff, bytes) => {
                contained(|| tiff_page::count(bytes.open()?)).ok_or_else(|| damaged(()))?
            }
            Self::Image(..) => Ok(1),
            Self::Pdf(pdf) => Ok(pdf.pages().len()),
        }
    }

    /// `number` is from 1.
    pub fn page(&self, number: usize) -> Result<Gray> {
        let decode = || match self {
            Self::Image(ImageKind::Tiff, bytes) => tiff_page::decode(bytes.open()?, number - 1),
            Self::Image(ImageKind::Png, bytes) => decode(bytes, ImageFormat::Png),
            Self::Image(ImageKind::Jpeg, bytes) => {
                refuse_cut_jpeg(bytes).and_then(|()| decode(bytes, ImageFormat::Jpeg))
            }
            Self::Pdf(pdf) => Ok(render(pdf, number)),
        };
        contained(decode).ok_or_else(|| damaged(()))?
    }
}

fn decode(bytes: &Bytes, format: ImageFormat) -> Result<Gray> {
    let decoder = ImageReader::with_format(bytes.open()?, format).into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    refuse_too_large(u64::from(width) * u64::from(height))?;
    let image = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    let color = image.color();
    if color.bytes_per_pixel() == color.channel_count() {
        Ok(Gray::of_samples(width as usize, height as usize, image.into_bytes(), color.channel_count().into()))
    } else {
        Ok(Gray::of_samples(width as usize, height as usize, image.into_luma_alpha8().into_raw(), 2))
    }
}

/// The decoder fills in the missing part of a JPEG, and the rows of a table would be lost with it.
/// A whole file has a mark for its end after the mark that starts its pixels.
fn refuse_cut_jpeg(bytes: &Bytes) -> Result<()> {
    const START_OF_SCAN: u8 = 0xda;
    const END_OF_IMAGE: u8 = 0xd9;
    let (mut file, mut mark, mut has_started) = (bytes.open()?, [0], false);
    while file.skip_until(0xff).map_err(damaged)? > 0 && file.read(&mut mark).map_err(damaged)? > 0 {
        match mark[0] {
            END_OF_IMAGE if has_started => return Ok(()),
            START_OF_SCAN => has_started = true,
            // A segment of metadata may hold a small JPEG of its own.
            0xe0..=0xef => {
                let mut length = [0; 2];
                file.read_exact(&mut length).map_err(damaged)?;
                file.seek_relative(i64::from(u16::from_be_bytes(length).saturating_sub(2))).map_err(damaged)?;
            }
            0xff => file.seek_relative(-1).map_err(damaged)?,
            _ => {}
        }
    }
    Err(Error::new("the image is damaged: it is cut short").advise("Scan or save it again."))
}

fn render(pdf: &Pdf, number: usize) -> Gray {
    let page = &pdf.pages()[number - 1];
    let (width, height) = page.render_dimensions();
    let side = width.max(height);
    let scale = (side * PIXELS_PER_POINT).clamp(SHORTEST_SIDE, LONGEST_SIDE) / side;
    let pixmap = hayro::render(
        page,
        &RenderCache::new(),
        &InterpreterSettings::default(),
        &RenderSettings { force_image_interpolation: true, ..RenderSettings::default() },
        &PixmapSettings { x_scale: scale, y_scale: scale, bg_color: WHITE },
    );
    Gray::of_samples(pixmap.width().into(), pixmap.height().into(), pixmap.data_as_u8_slice().to_vec(), 4)
}
