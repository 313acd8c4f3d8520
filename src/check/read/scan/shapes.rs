//! A test of each digit that owes nothing to Tesseract's eye: it must look like the other such digits of its page.
//!
//! Two readings by one program can make the same mistake. A 5 that both took for a 6 still looks like the page's fives.

use super::blobs::quantile;
use super::shading::INK;
use crate::check::read::image::Gray;
use crate::check::read::rect::Rect;

/// Each digit is sampled at this many points across and down, which are this many pixels apart in usual type.
const ACROSS: usize = 10;
const DOWN: usize = 14;
const SPACING: f64 = 1.0 / 12.0;
/// Fewer examples than this do not show what a digit looks like.
const FEWEST_EXAMPLES: usize = 3;
/// A digit is suspect if it is this much nearer to another digit than to its own.
const NEARER: f64 = 0.6;
/// A sample that is more than this many times the usual distance from every digit is in other type, such as bold.
const SAME_TYPE: f64 = 3.0;
/// It is confirmed if it is this much nearer to its own digit than to any other.
const MUCH_NEARER: f64 = 0.45;

pub struct Sample {
    digit: usize,
    shades: Vec<f64>,
    /// Whether it is read surely enough to learn from.
    is_example: bool,
}

impl Sample {
    pub fn of(page: &Gray, bounds: Rect, digit: u8, is_example: bool) -> Self {
        let (step, (x, y)) = (SPACING * bounds.height(), bounds.middle());
        let shade = |index: usize| {
            let at =
                |middle: f64, place: usize, count: usize| middle + (place as f64 - (count - 1) as f64 / 2.0) * step;
            let (x, y) = (at(x, index % ACROSS, ACROSS), at(y, index / ACROSS, DOWN));
            if x < bounds.left - 1.0
                || x > bounds.right + 1.0
                || x < 1.0
                || y < 1.0
                || x as usize >= page.width
                || y as usize >= page.height
            {
                return 0.0;
            }
            let (x, upper, lower) = (x as usize, page.row(y as usize - 1), page.row(y as usize));
            let sum = upper[x - 1] as u32 + upper[x] as u32 + lower[x - 1] as u32 + lower[x] as u32;
            (1020 - sum) as f64 / (4.0 * INK as f64)
        };
        Self { digit: usize::from(digit - b'0'), shades: (0..ACROSS * DOWN).map(shade).collect(), is_example }
    }
}

pub struct Typeface {
    /// The sum of all the examples of each digit, and their count.
    digits: [(Vec<f64>, usize); 10],
    /// How far a usual sample is from the mean of its digit.
    spread: f64,
}

impl Typeface {
    pub fn of<'a>(samples: impl Iterator<Item = &'a Sample> + Clone) -> Self {
        let mut digits: [_; 10] = std::array::from_fn(|_| (vec![0.0; ACROSS * DOWN], 0));
        for sample in samples.clone().filter(|sample| sample.is_example) {
            let (sums, count) = &mut digits[sample.digit];
            sums.iter_mut().zip(&sample.shades).for_each(|(sum, shade)| *sum += shade);
            *count += 1;
        }
        let typeface = Self { digits, spread: 0.0 };
        let distances = samples.filter_map(|sample| typeface.distance(sample, sample.digit));
        Self { spread: quantile(distances, 0.5).unwrap_or(0.0), ..typeface }
    }

    /// Whether a sample looks like another digit than it was read as.
    pub fn contradicts(&self, sample: &Sample) -> bool {
        let Some(own) = self.distance(sample, sample.digit) else { return false };
        (0..10)
            .filter_map(|digit| self.distance(sample, digit))
            .any(|other| other < NEARER * own && other < SAME_TYPE * self.spread)
    }

    /// Whether a sample looks like the digit that it was read as, and like no other.
    pub fn confirms(&self, sample: &Sample) -> bool {
        let Some(own) = self.distance(sample, sample.digit) else { return false };
        let mut others = (0..10).filter(|&digit| digit != sample.digit).map(|digit| self.distance(sample, digit));
        others.all(|other| other.is_some_and(|other| own < MUCH_NEARER * other))
    }

    /// From the mean of a digit's other samples.
    fn distance(&self, sample: &Sample, digit: usize) -> Option<f64> {
        let ((sums, count), own) = (&self.digits[digit], usize::from(digit == sample.digit && sample.is_example));
        let (sums, shades, others) = (&sums[..], &sample.shades[..], count - own);
        let (mut total, mut index) = (0.0, 0);
        while others >= FEWEST_EXAMPLES && index < ACROSS * DOWN {
            let difference = (sums[index] - own as f64 * shades[index]) / others as f64 - shades[index];
            total += difference * difference;
            index += 1;
        }
        (others >= FEWEST_EXAMPLES).then_some(total)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A digit of seven segments, as on a clock.
    fn sample(drawn: usize, read: u8) -> Sample {
        const LIT: [&str; 10] =
            ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"];
        let segments = [
            [0, 0, 16, 4],
            [12, 0, 16, 12],
            [12, 12, 16, 24],
            [0, 20, 16, 24],
            [0, 12, 4, 24],
            [0, 0, 4, 12],
            [0, 10, 16, 14],
        ];
        let mut page = Gray::blank(40, 40);
        for segment in LIT[drawn].bytes() {
            let [left, top, right, bottom] = segments[usize::from(segment - b'a')].map(|at| at + 8);
            page.fill(left, top, right, bottom, 0);
        }
        Sample::of(&page, Rect { left: 8.0, top: 8.0, right: 24.0, bottom: 32.0 }, read, true)
    }

    #[test]
    fn a_five_that_was_read_as_a_six_is_found_out() {
        let mut samples: Vec<Sample> = (0..60).map(|index| sample(index % 10, b'0' + (index % 10) as u8)).collect();
        // No two letters of a scan are quite alike.
        samples.iter_mut().enumerate().for_each(|(index, sample)| sample.shades[index] += 0.5);
        samples.push(sample(5, b'6'));
        let typeface = Typeface::of(samples.iter());
        let (misread, right) = samples.split_last().unwrap();
        assert!(typeface.contradicts(misread) && !typeface.confirms(misread));
        assert!(right.iter().all(|sample| typeface.confirms(sample) && !typeface.contradicts(sample)));
    }
}
