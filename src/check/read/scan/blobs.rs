//! The separate marks of ink on a page.
//!
//! Here and in the rest of the image code, the loops over pixels use `while` and indexes: in a build without
//! optimization, which the tests use, iterators are ten times slower.

use crate::check::read::image::Gray;
use crate::check::read::rect::Rect;

/// A stretch of ink along one row. `right` is just past it.
#[derive(Debug, Clone, Copy)]
pub struct InkRun {
    pub y: usize,
    pub left: usize,
    pub right: usize,
}

/// Ink that hangs together: a letter, a dot, or several letters that touch.
#[derive(Debug, Clone, Copy)]
pub struct Blob {
    pub bounds: Rect,
    /// In pixels.
    pub area: f64,
}

/// Row by row, and from left to right. Ink is what is darker than `threshold`.
pub fn runs(image: &Gray, threshold: u8) -> Vec<InkRun> {
    let mut runs = Vec::new();
    for y in 0..image.height {
        let (row, width, mut x) = (image.row(y), image.width, 0);
        while x < width {
            let left = x;
            while x < width && row[x] < threshold {
                x += 1;
            }
            if x > left {
                runs.push(InkRun { y, left, right: x });
            }
            x += 1;
        }
    }
    runs
}

pub fn blobs(image: &Gray, threshold: u8) -> Vec<Blob> {
    let runs = runs(image, threshold);
    // Each run points to an earlier run of its blob, or to itself.
    let mut links: Vec<usize> = (0..runs.len()).collect();
    let mut above = 0;
    for (index, run) in runs.iter().enumerate() {
        while runs[above].y + 1 < run.y || (runs[above].y + 1 == run.y && runs[above].right < run.left) {
            above += 1;
        }
        let mut other = above;
        while runs[other].y + 1 == run.y && runs[other].left <= run.right {
            let (a, b) = (first(&mut links, index), first(&mut links, other));
            links[a.max(b)] = a.min(b);
            other += 1;
        }
    }
    let (mut blobs, mut owners): (Vec<Blob>, Vec<usize>) = (Vec::new(), Vec::with_capacity(runs.len()));
    for (index, run) in runs.iter().enumerate() {
        let bounds =
            Rect { left: run.left as f64, top: run.y as f64, right: run.right as f64, bottom: run.y as f64 + 1.0 };
        let owner = if links[index] == index { blobs.len() } else { owners[links[index]] };
        match blobs.get_mut(owner) {
            Some(blob) => *blob = Blob { bounds: blob.bounds.union(bounds), area: blob.area + bounds.width() },
            None => blobs.push(Blob { bounds, area: bounds.width() }),
        }
        owners.push(owner);
    }
    blobs
}

fn first(links: &mut [usize], mut index: usize) -> usize {
    while links[index] != index {
        links[index] = links[links[index]];
        index = links[index];
    }
    index
}

/// The value that this share of the values lies below.
pub fn quantile(values: impl Iterator<Item = f64>, share: f64) -> Option<f64> {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values.get((values.len() as f64 * share) as usize).copied()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ink_that_touches_is_one_blob() {
        let rows = ["#.#..#", "#.#...", ".#..##"];
        let pixels = rows.concat().bytes().map(|it| if it == b'#' { 0 } else { 255 }).collect();
        let found = blobs(&Gray { width: 6, height: 3, pixels }, 128);
        let found: Vec<_> =
            found.iter().map(|it| (it.bounds.left, it.bounds.width(), it.bounds.height(), it.area)).collect();
        assert_eq!(found, [(0.0, 3.0, 3.0, 5.0), (5.0, 1.0, 1.0, 1.0), (4.0, 2.0, 1.0, 2.0)]);
    }
}
