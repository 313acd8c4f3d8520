//! An image in shades of gray.

use crate::error::{Error, Result};

pub const WHITE: u8 = 255;
/// A letter page at 600 dpi has 34 million, and one of 11 by 17 inches 67 million.
pub const MOST_PIXELS: u64 = 80_000_000;

#[derive(Debug, Clone, PartialEq)]
pub struct Gray {
    pub width: usize,
    pub height: usize,
    /// Row by row.
    pub pixels: Vec<u8>,
}

/// To be called before an image is decoded.
pub fn refuse_too_large(pixels: u64) -> Result<()> {
    if pixels <= MOST_PIXELS {
        return Ok(());
    }
    Err(Error::new(format!("the image has more than the limit of {} million pixels", MOST_PIXELS / 1_000_000))
        .advise("Scan the page at 300 dpi."))
}

impl Gray {
    pub fn blank(width: usize, height: usize) -> Self {
        Self { width, height, pixels: vec![WHITE; width * height] }
    }

    /// From gray or RGB samples of 8 bits, which may each be followed by an opacity. What is clear comes out white.
    pub fn of_samples(width: usize, height: usize, samples: Vec<u8>, channels: usize) -> Self {
        if channels == 1 {
            return Self { width, height, pixels: samples };
        }
        let mut pixels = vec![WHITE; width * height];
        let (mut index, count) = (0, pixels.len().min(samples.len() / channels));
        let (from, to) = (&samples[..], &mut pixels[..]);
        while index < count {
            let at = index * channels;
            let mut shade = from[at] as u32;
            if channels > 2 {
                shade = (77 * shade + 150 * from[at + 1] as u32 + 29 * from[at + 2] as u32) >> 8;
            }
            if channels & 1 == 0 {
                shade = 255 - (255 - shade) * from[at + channels - 1] as u32 / 255;
            }
            to[index] = shade as u8;
            index += 1;
        }
        Self { width, height, pixels }
    }

    pub fn row(&self, y: usize) -> &[u8] {
        &self.pixels[y * self.width..(y + 1) * self.width]
    }

    pub fn row_mut(&mut self, y: usize) -> &mut [u8] {
        &mut self.pixels[y * self.width..(y + 1) * self.width]
    }

    /// The part that lies within the image.
    pub fn crop(&self, left: usize, top: usize, right: usize, bottom: usize) -> Self {
        let (right, bottom) = (right.min(self.width), bottom.min(self.height));
        let (left, top) = (left.min(right), top.min(bottom));
        let mut pixels = Vec::with_capacity((right - left) * (bottom - top));
        (top..bottom).for_each(|y| pixels.extend_from_slice(&self.row(y)[left..right]));
        Self { width: right - left, height: bottom - top, pixels }
    }

    /// Paints as much of a box as lies within the image.
    pub fn fill(&mut self, left: usize, top: usize, right: usize, bottom: usize, shade: u8) {
        let right = right.min(self.width);
        (top..bottom.min(self.height)).for_each(|y| self.row_mut(y)[left.min(right)..right].fill(shade));
    }

    /// Lays another image over this one, as far as it fits.
    pub fn paste(&mut self, other: &Self, left: usize, top: usize) {
        for y in 0..other.height.min(self.height.saturating_sub(top)) {
            let under = self.row_mut(top + y).get_mut(left..).unwrap_or_default();
            let count = under.len().min(other.width);
            under[..count].copy_from_slice(&other.row(y)[..count]);
        }
    }

    /// Half as wide and half as tall, each pixel the mean of four.
    pub fn halved(&self) -> Self {
        let mut half = Self::blank(self.width / 2, self.height / 2);
        for y in 0..half.height {
            let (upper, lower, row) = (self.row(2 * y), self.row(2 * y + 1), half.row_mut(y));
            let mut x = 0;
            while x < row.len() {
                let sum = upper[2 * x] as u32 + upper[2 * x + 1] as u32 + lower[2 * x] as u32 + lower[2 * x + 1] as u32;
                row[x] = (sum / 4) as u8;
                x += 1;
            }
        }
        half
    }
}
