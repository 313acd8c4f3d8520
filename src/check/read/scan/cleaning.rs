//! From a scanned image to an upright page of black type on white, with its type at a known size.

use super::blobs::{Blob, blobs};
use super::shading::{self, INK};
use super::{orientation, rules};
use crate::check::read::image::{Gray, Straightening};
use crate::check::read::rect::Rect;

/// The page is scaled until its usual capitals are this many pixels tall, as those of 8-point type are at 300 dpi.
pub const CAPITAL: f64 = 24.0;
/// Type that is smaller than this in the scan has lost its points and minus signs: 8-point type at 110 dpi.
const SMALLEST_CAPITAL: f64 = 9.0;
/// A larger image is measured at half its size.
const MOST_MEASURED_PIXELS: usize = 14_000_000;
/// No page is enlarged past this.
const MOST_CLEAN_PIXELS: f64 = 60e6;
/// A page of small type has about 10,000 marks. One with far more is a photograph, or is lost in noise.
const MOST_BLOBS: usize = 40_000;
/// A blank page may have this many marks of dust.
const MOST_STRAY_MARKS: usize = 200;
/// A black-and-white scanner turns a tint into specks of at most this many pixels, and this many of them show it.
const SPECK: f64 = 5.0;
const MOST_SPECKS: usize = 3000;

/// The shades that are tried as the edge of the ink. Fine type needs the lightest, and blurred bold type the darkest.
const THRESHOLDS: [u8; 3] = [150, 180, 208];

pub struct CleanPage {
    pub image: Gray,
    pub blobs: Vec<Blob>,
    pub rules: Vec<Rect>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Unfit {
    NoText,
    TooCoarse,
    TooNoisy,
    Illegible,
}

#[derive(Clone, Copy)]
pub struct Measurements {
    pub straightening: Straightening,
    is_speckled: bool,
}

pub fn measure(scan: &Gray) -> Result<Measurements, Unfit> {
    let half = (scan.pixels.len() > MOST_MEASURED_PIXELS).then(|| scan.halved());
    let (image, factor) = half.as_ref().map_or((scan, 1.0), |half| (half, 2.0));
    let mut marks = blobs(&shading::flattened(image), INK);
    let is_speckled = marks.iter().filter(|blob| blob.area <= SPECK).count() > MOST_SPECKS.max(marks.len() / 2);
    if is_speckled {
        marks = blobs(&shading::flattened(&smoothed(image)), INK);
    }
    marks.retain(|blob| blob.area > SPECK);
    if marks.len() > MOST_BLOBS {
        return Err(Unfit::TooNoisy);
    }
    let found =
        orientation::of(&marks).ok_or(if marks.len() > MOST_STRAY_MARKS { Unfit::Illegible } else { Unfit::NoText })?;
    let scale = CAPITAL / (found.height * factor);
    if found.height * factor < SMALLEST_CAPITAL || scan.pixels.len() as f64 * scale * scale > MOST_CLEAN_PIXELS {
        return Err(Unfit::TooCoarse);
    }
    Ok(Measurements { straightening: Straightening { angle: found.angle, scale }, is_speckled })
}

/// Blends specks back into the tint that they stand for.
fn smoothed(image: &Gray) -> Gray {
    shading::blurred(&shading::blurred(image, 1, 1), 1, 1)
}

pub fn clean(scan: &Gray, measured: Measurements) -> Result<CleanPage, Unfit> {
    let smooth = measured.is_speckled.then(|| smoothed(scan));
    let mut upright = measured.straightening.apply(smooth.as_ref().unwrap_or(scan));
    shading::reverse_dark_bands(&mut upright, CAPITAL);
    let mut image = shading::flattened(&upright);
    let rules = rules::erase(&mut image, CAPITAL);
    let blobs = at_best_weight(&mut image);
    if blobs.len() > MOST_BLOBS { Err(Unfit::TooNoisy) } else { Ok(CleanPage { image, blobs, rules }) }
}

/// Makes the type heavier or lighter until most letters are whole, neither broken nor run together, and gives them.
fn at_best_weight(image: &mut Gray) -> Vec<Blob> {
    let is_whole = |blob: &&Blob| {
        (0.85..1.2).contains(&(blob.bounds.height() / CAPITAL))
            && (0.45..0.92).contains(&(blob.bounds.width() / CAPITAL))
    };
    let tried = THRESHOLDS.into_iter().map(|threshold| (threshold, blobs(image, threshold)));
    let Some((threshold, blobs)) = tried.max_by_key(|(_, blobs)| blobs.iter().filter(is_whole).count()) else {
        return Vec::new();
    };
    let power = libm::log(f64::from(INK) / 255.0) / libm::log(f64::from(threshold) / 255.0);
    shading::recolor(
        &mut image.pixels,
        &std::array::from_fn(|shade| (255.0 * libm::pow(shade as f64 / 255.0, power)) as u8),
    );
    blobs
}

#[cfg(test)]
mod tests {
    use super::*;

    const LINES: usize = 8;
    const LETTERS: usize = 20;

    /// Lines of block letters, two tall and one short, on a shaded band and over a rule.
    fn page() -> Gray {
        let mut page = Gray::blank(420, 300);
        page.fill(10, 100, 410, 200, 205);
        page.fill(10, 280, 410, 282, 0);
        for (line, letter) in (0..LINES).flat_map(|line| (0..LETTERS).map(move |letter| (line, letter))) {
            let (left, baseline, height) =
                (40 + 15 * letter + 3 * (line % 3), 40 + 32 * line, [18, 18, 12][letter % 3]);
            page.fill(left, baseline - height, left + 3, baseline, 0);
            page.fill(left, baseline - 3, left + 11, baseline, 0);
        }
        page
    }

    #[test]
    fn a_page_comes_out_upright_with_only_its_letters() {
        for degrees in [0.0, 3.0, -92.5, 181.0, 88.0] {
            let scan = Straightening { angle: -f64::to_radians(degrees), scale: 1.0 }.apply(&page());
            let measured = measure(&scan).unwrap();
            let error = (measured.straightening.angle.to_degrees() - degrees + 180.0).rem_euclid(360.0) - 180.0;
            assert!(error.abs() < 0.3, "{degrees}° is out by {error}");
            let clean = clean(&scan, measured).unwrap();
            assert_eq!((clean.blobs.len(), clean.rules.len()), (LINES * LETTERS, 1), "{degrees}°");
        }
    }

    #[test]
    fn a_blank_page_and_tiny_type_are_unfit() {
        assert_eq!(measure(&Gray::blank(300, 300)).err(), Some(Unfit::NoText));
        assert_eq!(measure(&Straightening { angle: 0.0, scale: 0.4 }.apply(&page())).err(), Some(Unfit::TooCoarse));
    }
}
