//! Which of a page's letters a person sees: those that are not painted over, invisible, or the color of their ground.

use super::marks::{Fill, LetterPaint, PaintedArea, PaintedLetter, Rgb};
use hayro_interpret::kurbo::{Point, Rect, Shape};

const PAPER: Rgb = [255; 3];
/// Colors that differ by no more than this in every channel look the same.
const LEAST_CONTRAST: u8 = 8;
/// The page is cut into this many strips, so that a letter is tested against the areas near it only.
const STRIPS: usize = 128;

#[derive(Default)]
pub struct Sorted {
    pub seen: Vec<PaintedLetter>,
    /// Those that lie under an image, or are invisible over one, as a scanner's text is.
    pub behind_image: Vec<PaintedLetter>,
}

pub fn sort(letters: Vec<PaintedLetter>, areas: &[PaintedArea], images: &[Rect], paper: Rect) -> Sorted {
    let strip = |y: f64| (((y - paper.y0) / paper.height() * STRIPS as f64) as usize).min(STRIPS - 1);
    let mut strips: Vec<Vec<usize>> = vec![Vec::new(); STRIPS];
    for (index, area) in areas.iter().enumerate() {
        (strip(area.bounds.y0)..=strip(area.bounds.y1)).for_each(|at| strips[at].push(index));
    }
    let mut sorted = Sorted::default();
    for letter in letters {
        let near = &strips[strip(letter.middle.y)];
        let (under, over) = near.split_at(near.partition_point(|&index| index < letter.depth));
        let fill = |&index: &usize| holds(&areas[index], letter.middle).then_some(areas[index].fill);
        let cover = over.iter().rev().filter_map(fill).find(|&fill| fill != Fill::Translucent);
        let ground = || under.iter().rev().find_map(fill).unwrap_or(Fill::Solid(PAPER));
        match (cover, letter.ink) {
            (Some(Fill::Image), _) => sorted.behind_image.push(letter),
            (Some(_), _) => {}
            (None, LetterPaint::Invisible) if images.iter().any(|image| image.contains(letter.middle)) => {
                sorted.behind_image.push(letter)
            }
            (None, LetterPaint::Invisible) => {}
            (None, LetterPaint::Color(ink)) if matches!(ground(), Fill::Solid(ground) if is_alike(ink, ground)) => {}
            (None, _) => sorted.seen.push(letter),
        }
    }
    sorted
}

fn holds(area: &PaintedArea, point: Point) -> bool {
    area.bounds.contains(point) && area.outline.as_ref().is_none_or(|outline| outline.contains(point))
}

fn is_alike(a: Rgb, b: Rgb) -> bool {
    (0..3).all(|channel| a[channel].abs_diff(b[channel]) <= LEAST_CONTRAST)
}
