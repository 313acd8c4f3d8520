//! Turning and scaling an image in one step.

use super::gray::Gray;

/// Positions are kept in whole numbers, with this many bits for the part of a pixel.
const FRACTION_BITS: u32 = 16;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Straightening {
    /// The direction of the lines of text in the image, in radians clockwise from left-to-right.
    pub angle: f64,
    pub scale: f64,
}

impl Straightening {
    /// An image just large enough to hold the whole of this one. Its corners are white.
    pub fn apply(self, image: &Gray) -> Gray {
        if self.scale < 0.6 && image.width.min(image.height) > 1 {
            return Self { scale: 2.0 * self.scale, ..self }.apply(&image.halved());
        }
        let (sin, cos) = (libm::sin(self.angle), libm::cos(self.angle));
        let (width, height) = (image.width as f64, image.height as f64);
        let size = |along: f64, across: f64| ((along * cos.abs() + across * sin.abs()) * self.scale).round().max(1.0);
        let (new_width, new_height) = (size(width, height), size(height, width));
        let mut turned = Gray::blank(new_width as usize, new_height as usize);
        let step = (fixed(cos / self.scale), fixed(sin / self.scale));
        for y in 0..turned.height {
            let (u, v) = ((1.0 - new_width) / 2.0 / self.scale, (y as f64 + (1.0 - new_height) / 2.0) / self.scale);
            let start =
                (fixed((width - 1.0) / 2.0 + u * cos - v * sin), fixed((height - 1.0) / 2.0 + u * sin + v * cos));
            sample_line(image, start, step, turned.row_mut(y));
        }
        turned
    }
}

/// Each pixel of `row` is a blend of the four around its place on a line across the image.
fn sample_line(image: &Gray, (mut x, mut y): (i64, i64), step: (i64, i64), row: &mut [u8]) {
    let (pixels, width) = (&image.pixels[..], image.width);
    let (right, bottom) = ((width as i64 - 1) << FRACTION_BITS, (image.height as i64 - 1) << FRACTION_BITS);
    let (mut index, count) = (0, row.len());
    while index < count {
        if x >= 0 && y >= 0 && x < right && y < bottom {
            let at = (y >> FRACTION_BITS) as usize * width + (x >> FRACTION_BITS) as usize;
            let (across, down) = ((x >> (FRACTION_BITS - 8)) as u32 & 255, (y >> (FRACTION_BITS - 8)) as u32 & 255);
            let upper = pixels[at] as u32 * (256 - across) + pixels[at + 1] as u32 * across;
            let lower = pixels[at + width] as u32 * (256 - across) + pixels[at + width + 1] as u32 * across;
            row[index] = ((upper * (256 - down) + lower * down + (1 << 15)) >> 16) as u8;
        }
        x += step.0;
        y += step.1;
        index += 1;
    }
}

/// The image made wider and taller by these factors.
pub fn stretched(image: &Gray, wider: f64, taller: f64) -> Gray {
    let size = |length: usize, factor: f64| (length as f64 * factor).round().max(1.0) as usize;
    let mut stretched = Gray::blank(size(image.width, wider), size(image.height, taller));
    for y in 0..stretched.height {
        sample_line(image, (0, fixed(y as f64 / taller)), (fixed(1.0 / wider), 0), stretched.row_mut(y));
    }
    stretched
}

fn fixed(value: f64) -> i64 {
    (value * f64::from(1 << FRACTION_BITS)).round() as i64
}
