//! Taking out shading, so that all type is black on white: tinted bands, shadows, gray paper, and white type on dark.

use super::blobs::{blobs, quantile};
use crate::check::read::image::{Gray, WHITE};

/// On a flattened page, ink is darker than this.
pub const INK: u8 = 165;
/// The ground is estimated on blocks of this many pixels each way.
const BLOCK: usize = 4;
/// Dark marks up to twice this many blocks across are ink, and wider ones are ground.
const REACH: usize = 4;
/// What is at least this share as light as its ground is only the grain of the paper.
const GRAIN: f64 = 0.9;
/// A band with white type is darker than this share of the paper, even with its type. Bold black type is lighter.
const DARK_BAND: f64 = 0.58;
/// A band is solid at this many pixels from its edge.
const MARGIN: usize = 3;

/// Divides each pixel by the shade of its ground, and stretches the contrast.
pub fn flattened(image: &Gray) -> Gray {
    let ground = spread(&spread(&block_means(image), REACH, true), REACH, false);
    let (mut flat, mut counts) = (Gray::blank(image.width, image.height), [0usize; 256]);
    for y in 0..image.height {
        let (from, under, to, mut x) = (image.row(y), ground.row(y / BLOCK), flat.row_mut(y), 0);
        while x < image.width {
            if from[x] < under[x / BLOCK] {
                to[x] = (255 * from[x] as u32 / under[x / BLOCK] as u32) as u8;
                counts[to[x] as usize] += 1;
            }
            x += 1;
        }
    }
    // The cores of the strokes: the darkest twentieth of all that is plainly not paper.
    let black = shade_at(&counts[..180], 0.05).min(120) as f64;
    let stretch = |shade: usize| (255.0 * (shade as f64 - black) / (255.0 * GRAIN - black)) as u8;
    recolor(&mut flat.pixels, &std::array::from_fn(stretch));
    flat
}

pub fn recolor(pixels: &mut [u8], shades: &[u8; 256]) {
    let (mut index, count) = (0, pixels.len());
    while index < count {
        pixels[index] = shades[pixels[index] as usize];
        index += 1;
    }
}

/// The shade that this share of the pixels is darker than, from the count of each shade.
fn shade_at(counts: &[usize], share: f64) -> usize {
    let mut left = (counts.iter().sum::<usize>() as f64 * share) as usize;
    let is_reached = |&count: &usize| {
        let is_reached = count > left;
        left = left.saturating_sub(count);
        is_reached
    };
    counts.iter().position(is_reached).unwrap_or(0)
}

fn counts(pixels: &[u8]) -> [usize; 256] {
    let mut counts = [0; 256];
    pixels.iter().for_each(|&shade| counts[usize::from(shade)] += 1);
    counts
}

fn block_means(image: &Gray) -> Gray {
    let mut means = Gray::blank(image.width.div_ceil(BLOCK), image.height.div_ceil(BLOCK));
    for y in 0..means.height {
        let (mut sums, rows) = (vec![0usize; means.width], y * BLOCK..image.height.min((y + 1) * BLOCK));
        let (sums, tall) = (&mut sums[..], rows.len());
        for row in rows {
            let (row, mut x) = (image.row(row), 0);
            while x < image.width {
                sums[x / BLOCK] += row[x] as usize;
                x += 1;
            }
        }
        for (x, mean) in means.row_mut(y).iter_mut().enumerate() {
            *mean = (sums[x] / (tall * BLOCK.min(image.width - x * BLOCK))) as u8;
        }
    }
    means
}

/// Each pixel becomes the lightest, or else the darkest, of those within `reach` of it.
fn spread(image: &Gray, reach: usize, is_lightest: bool) -> Gray {
    let along = |image: &Gray| {
        let mut turned = Gray::blank(image.height, image.width);
        let to = &mut turned.pixels[..];
        for y in 0..image.height {
            let (row, mut x) = (image.row(y), 0);
            while x < image.width {
                let (mut best, mut near) = (row[x], x.saturating_sub(reach));
                while near <= x + reach && near < image.width {
                    if (row[near] > best) == is_lightest {
                        best = row[near];
                    }
                    near += 1;
                }
                to[x * image.height + y] = best;
                x += 1;
            }
        }
        turned
    };
    along(&along(image))
}

/// Each pixel becomes the mean of those within `across` and `down` of it.
pub fn blurred(image: &Gray, across: usize, down: usize) -> Gray {
    let along = |image: &Gray, reach: usize| {
        let mut turned = Gray::blank(image.height, image.width);
        let to = &mut turned.pixels[..];
        for y in 0..image.height {
            let (row, mut x, mut start, mut end, mut sum) = (image.row(y), 0, 0, 0, 0);
            while x < image.width {
                while end <= x + reach && end < image.width {
                    sum += row[end] as usize;
                    end += 1;
                }
                if start + reach < x {
                    sum -= row[start] as usize;
                    start += 1;
                }
                to[x * image.height + y] = (sum / (end - start)) as u8;
                x += 1;
            }
        }
        turned
    };
    along(&along(image, across), down)
}

/// Turns each band of white type on dark to black on white. The page is upright, with capitals of `height` pixels.
pub fn reverse_dark_bands(page: &mut Gray, height: f64) {
    let means = block_means(page);
    let paper = shade_at(&counts(&means.pixels), 0.7) as f64;
    let (dark, blocks) = ((DARK_BAND * paper) as u8, height as usize / BLOCK);
    for core in blobs(&blurred(&means, 2 * blocks, 2 * blocks / 3), dark) {
        let bounds = core.bounds;
        if bounds.width() < 2.0 * blocks as f64 || core.area < 0.5 * bounds.width() * bounds.height() {
            continue;
        }
        let core = [bounds.left, bounds.top, bounds.right, bounds.bottom].map(|at| at as usize * BLOCK);
        let [left, top, right, bottom] = grown(page, core, dark);
        let counts = counts(&page.crop(left, top, right, bottom).pixels);
        let [darkest, ground, lightest] = [0.02, 0.5, 0.98].map(|share| shade_at(&counts, share) as f64);
        // Large bold type is dark too, but has no solid margin above and below.
        let is_solid = |y: usize| {
            10 * page.crop(left, y, right, y + 1).pixels.iter().filter(|&&it| it < dark).count() > 9 * (right - left)
        };
        let has_margins = is_solid(top + MARGIN) && is_solid(bottom.saturating_sub(MARGIN + 1));
        if has_margins && lightest - ground > ground - darkest && ground < f64::from(dark) {
            let reverse = |shade: usize| (paper * (paper - shade as f64) / (paper - ground)).min(paper) as u8;
            let shades = std::array::from_fn(reverse);
            (top..bottom).for_each(|y| recolor(&mut page.row_mut(y)[left..right], &shades));
            frame(page, [left, top, right, bottom]);
        }
    }
}

/// Moves each side of a band's core out to where the band ends.
fn grown(page: &Gray, [mut left, mut top, right, bottom]: [usize; 4], dark: u8) -> [usize; 4] {
    let (mut right, mut bottom) = (right.min(page.width), bottom.min(page.height));
    let is_dark =
        |strip: Gray| quantile(strip.pixels.iter().map(|&it| it.into()), 0.15).is_some_and(|it| it < f64::from(dark));
    let is_row_dark = |strip: Gray| 5 * strip.pixels.iter().filter(|&&it| it < dark).count() > 2 * strip.pixels.len();
    while top > 0 && is_row_dark(page.crop(left, top - 1, right, top)) {
        top -= 1;
    }
    while is_row_dark(page.crop(left, bottom, right, bottom + 1)) {
        bottom += 1;
    }
    while left > 0 && is_dark(page.crop(left - 1, top, left, bottom)) {
        left -= 1;
    }
    while is_dark(page.crop(right, top, right + 1, bottom)) {
        right += 1;
    }
    [left, top, right, bottom]
}

/// Whitens the blurred edge of a band, which is neither dark nor light.
fn frame(page: &mut Gray, [left, top, right, bottom]: [usize; 4]) {
    const HALF: usize = 3;
    let (outer, inner) = (|at: usize| at.saturating_sub(HALF), |at: usize| at + HALF);
    for edge in
        [[left, top, right, top], [left, bottom, right, bottom], [left, top, left, bottom], [right, top, right, bottom]]
    {
        page.fill(outer(edge[0]), outer(edge[1]), inner(edge[2]), inner(edge[3]), WHITE);
    }
}
