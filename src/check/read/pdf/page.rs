//! One page of a PDF: its words, or the finding that they are in an image.

use super::file::damaged;
use super::marks::{self, Fill, MOST_LETTERS, Marks, PaintedLetter};
use super::{annotations, visibility, words};
use crate::check::read::document::{Medium, Omission, WordPage};
use crate::error::{Error, Result};
use hayro_interpret::InterpreterCache;
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::hayro_syntax::page::Page as PdfPage;
use hayro_interpret::kurbo::Rect;
use hayro_interpret::util::RectExt;

/// Bytes of instructions on a page that is meant to be blank.
const LONGEST_BLANK: usize = 500;
/// A few bullets or symbols may have no character.
const MOST_UNKNOWN: usize = 20;
/// Images that take this share of a page could hold a table. A logo or a seal takes less.
const LARGE_IMAGE: f64 = 0.12;
/// A scanned page may have this many letters of real text: a stamp, a page number, the name of a phone's app.
const MOST_STAMPED_LETTERS: usize = 120;
const MOST_STAMPED_DIGITS: usize = 24;
/// More curved shapes than this, on a page without text, are type that was turned to outlines.
const MOST_CURVES_IN_A_DRAWING: usize = 100;

#[derive(Default)]
pub struct PageContents {
    pub pages: Vec<WordPage>,
    pub omissions: Vec<Omission>,
    /// Whether its words are to be read from its image.
    pub is_scan: bool,
    /// The count of pixels in its largest image.
    pub most_pixels: f64,
}

/// With `wants_image`, any page that is not blank counts as a scan.
pub fn read<'a>(
    page: &PdfPage<'a>,
    number: usize,
    wants_image: bool,
    cache: &InterpreterCache<'a>,
) -> Result<PageContents> {
    let (mut marks, annotations) = (marks::of_page(page, cache), annotations::of_page(page));
    let is_blank = marks.letters.is_empty() && marks.images.is_empty() && !marks.has_drawing;
    let should_show = page.page_stream().map_or(page.raw().contains_key(b"Contents"), |it| it.len() > LONGEST_BLANK);
    if is_blank && should_show && !marks.lacks_font {
        return Err(damaged(&format!("page {number} cannot be read")));
    }
    if !wants_image && is_garbled(&marks) {
        return Err(Error::new(format!(
            "the text of page {number} cannot be decoded: its fonts are damaged or unmapped"
        ))
        .advise("Download the PDF again, or give --ocr to read the image of each page."));
    }
    let mut omissions: Vec<Omission> =
        annotations.iter().filter_map(|it| it.omission(number, &marks.letters)).collect();
    for highlight in annotations.iter().filter(|it| it.is_highlight()).map(|it| it.bounds.inflate(1.0, 1.0)) {
        let own = marks.areas.iter_mut().filter(|area| highlight.contains_rect(area.bounds));
        own.for_each(|area| area.fill = Fill::Translucent);
    }

    let paper = page.intersected_crop_box().to_kurbo();
    let images: Vec<Rect> = marks.images.iter().map(|(bounds, _)| bounds.intersect(paper)).collect();
    let most_pixels = marks.images.iter().map(|&(_, pixels)| pixels).fold(0.0, f64::max);
    let has_large_image = images.iter().map(Rect::area).sum::<f64>() > LARGE_IMAGE * paper.area();
    let visibility::Sorted { mut seen, behind_image } = visibility::sort(marks.letters, &marks.areas, &images, paper);
    let has_scanner_text = behind_image.len() > seen.len();
    let is_pictured =
        has_large_image || marks.curves > MOST_CURVES_IN_A_DRAWING || (seen.is_empty() && !images.is_empty());
    let is_only_stamped =
        seen.len() <= MOST_STAMPED_LETTERS && seen.iter().filter(|it| it.is_digit()).count() <= MOST_STAMPED_DIGITS;
    if (wants_image && !is_blank) || (is_pictured && !has_scanner_text && is_only_stamped) {
        let pages = if wants_image { Vec::new() } else { words::pages(seen, &marks.rules, number, Medium::Typeset) };
        return Ok(PageContents { pages, omissions, is_scan: true, most_pixels });
    }

    let mut omit = |why: &str, may_hide_figures| omissions.push(Omission::on_page(number, why, may_hide_figures));
    if has_scanner_text {
        seen.extend(behind_image);
    } else if behind_image.iter().any(PaintedLetter::is_digit) {
        omit("a picture covers some of its figures; give --ocr to read the page as it looks", true);
    } else if has_large_image {
        omit("a picture; if it shows a table, give --ocr", false);
    } else if seen.is_empty() && !(is_blank && page.raw().contains_key(b"Contents")) {
        omit("a page without text; if it shows a table, give --ocr", false);
    }
    let medium = if has_scanner_text { Medium::ScannerText } else { Medium::Typeset };
    Ok(PageContents { pages: words::pages(seen, &marks.rules, number, medium), omissions, is_scan: false, most_pixels })
}

/// Whether its fonts are missing, or do not say what their glyphs are.
fn is_garbled(marks: &Marks) -> bool {
    let is_unknown = |letter: &&PaintedLetter| matches!(letter.text, BfString::Char(c) if c.is_control() || c == char::REPLACEMENT_CHARACTER);
    let count = marks.letters.len();
    marks.lacks_font
        || count >= MOST_LETTERS
        || marks.letters.iter().filter(is_unknown).count() > (count / 5).max(MOST_UNKNOWN)
}
