//! The glyphs of a PDF page, gathered into words and lines.

use super::pieces::{Line, Piece};
use hayro_interpret::font::{Glyph, GlyphRun};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::hayro_syntax::page::Page;
use hayro_interpret::kurbo::{Affine, BezPath, Rect};
use hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageDrawProps, InterpreterCache,
    InterpreterSettings, InterpreterWarning, RenderContent, SoftMask, interpret_page,
};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Glyphs are measured in thousandths of the type size.
const EM: f64 = 1000.0;
/// Gaps between words and between cells, and the spread of one line's baselines, in type sizes.
const WORD_GAP: f64 = 0.15;
const CELL_GAP: f64 = 0.55;
const LINE_SPREAD: f64 = 0.45;
/// The most that one row of a table stands below another, in sizes of type.
const ROW_PITCH: f64 = 3.0;
const MOST_GLYPHS: usize = 1_000_000;

/// A few bullets or symbols may have no character.
const MOST_UNKNOWN: usize = 20;

pub struct PageText {
    pub lines: Vec<Line>,
    pub has_picture: bool,
    /// Whether its fonts are missing, or do not say what their glyphs are.
    pub is_garbled: bool,
}

/// A glyph, with x along its line and y down the lines.
struct Letter {
    text: BfString,
    x: f64,
    y: f64,
    width: f64,
    size: f64,
}

#[derive(Default)]
struct Collector {
    /// By quarter turns, since a wide table is often set on its side.
    letters: [Vec<Letter>; 4],
    has_picture: bool,
}

pub fn of_page<'a>(page: &Page<'a>, number: usize, cache: &InterpreterCache<'a>) -> PageText {
    let lacks_font = Arc::new(AtomicBool::new(false));
    let warned = lacks_font.clone();
    let settings = InterpreterSettings {
        render_content: RenderContent::PAGE,
        warning_sink: Arc::new(move |warning| {
            warned.fetch_or(matches!(warning, InterpreterWarning::UnsupportedFont), Ordering::Relaxed);
        }),
        ..InterpreterSettings::default()
    };
    let (width, height) = page.base_dimensions();
    let paper = Rect::new(0.0, 0.0, width.into(), height.into());
    let mut collector = Collector::default();
    interpret_page(page, &mut Context::new(Affine::IDENTITY, paper, cache, page.xref(), settings), &mut collector);
    let all = || collector.letters.iter().flatten();
    let is_unknown = |letter: &&Letter| matches!(letter.text, BfString::Char(c) if c.is_control() || c == char::REPLACEMENT_CHARACTER);
    let is_garbled = all().filter(is_unknown).count() > (all().count() / 5).max(MOST_UNKNOWN);
    let is_overfull = collector.letters.iter().any(|letters| letters.len() >= MOST_GLYPHS);
    collector.letters.sort_by_key(Vec::len);
    PageText {
        lines: collector.letters.into_iter().flat_map(|letters| lines(letters, number)).collect(),
        has_picture: collector.has_picture,
        is_garbled: lacks_font.load(Ordering::Relaxed) || is_garbled || is_overfull,
    }
}

fn lines(mut letters: Vec<Letter>, number: usize) -> Vec<Line> {
    letters.sort_by(|a, b| a.y.total_cmp(&b.y));
    let (mut lines, mut rest) = (Vec::new(), &mut letters[..]);
    while let Some(top) = rest.first() {
        let count = rest.iter().take_while(|it| it.y - top.y <= LINE_SPREAD * it.size.max(top.size)).count();
        let (depth, reach) = (top.y, ROW_PITCH * top.size);
        let (line, below) = rest.split_at_mut(count.max(1));
        line.sort_by(|a, b| a.x.total_cmp(&b.x));
        lines.push(Line { depth, reach, ..Line::new(number, words(line), true) });
        rest = below;
    }
    lines
}

/// The words of each cell.
fn words(line: &[Letter]) -> Vec<Vec<Piece>> {
    let (mut cells, mut before): (Vec<Vec<Piece>>, Option<&Letter>) = (Vec::new(), None);
    for letter in line {
        let gap =
            before.map_or(f64::INFINITY, |before| (letter.x - before.x - before.width) / letter.size.max(before.size));
        // Some programs make bold type by printing each letter twice.
        if before.is_some_and(|before| before.text == letter.text && letter.x - before.x < 0.3 * before.width) {
            continue;
        }
        if gap > CELL_GAP || cells.is_empty() {
            cells.push(Vec::new());
        }
        let Some(cell) = cells.last_mut() else { continue };
        if gap > WORD_GAP || cell.is_empty() {
            cell.push(Piece { text: String::new(), left: letter.x, right: letter.x });
        }
        let Some(word) = cell.last_mut() else { continue };
        let is_raised = before.is_some_and(|it| letter.size < 0.9 * it.size && it.y - letter.y > 0.15 * it.size);
        if is_raised && !word.text.is_empty() && matches!(letter.text, BfString::Char('0'..='9' | 'a'..='z')) {
            word.text.push('^');
        }
        match &letter.text {
            BfString::Char(c) => word.text.push(*c),
            BfString::String(text) => word.text.push_str(text),
        }
        (word.right, before) = (letter.x + letter.width, Some(letter));
    }
    cells
}

impl<'a> Device<'a> for Collector {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, _: &DrawMode) {
        for glyph in run.glyphs() {
            let text = glyph.as_unicode().unwrap_or(BfString::Char(char::REPLACEMENT_CHARACTER));
            let advance = match &**glyph {
                Glyph::Outline(outline) => outline.advance_width(),
                Glyph::Type3(drawn) => drawn.advance_width(),
            };
            let [a, b, c, d, x, y] = (props.transform * glyph.transform()).as_coeffs();
            let (turn, x, y) = match (a.abs() >= b.abs(), a > 0.0, b > 0.0) {
                (true, true, _) => (0, x, -y),
                (true, false, _) => (2, -x, y),
                (false, _, true) => (1, y, x),
                (false, _, false) => (3, -y, -x),
            };
            // A watermark runs aslant.
            let is_square = a.abs().min(b.abs()) < 0.2 * a.abs().max(b.abs());
            let is_space = matches!(text, BfString::Char(c) if c.is_whitespace());
            let (width, size) = (advance.map_or(EM / 2.0, f64::from) * a.hypot(b), EM * c.hypot(d));
            if is_square && !is_space && (x + y + width + size).is_finite() && self.letters[turn].len() < MOST_GLYPHS {
                self.letters[turn].push(Letter { text, x, y, width, size });
            }
        }
    }

    fn draw_image(&mut self, _: Image<'a, '_>, _: ImageDrawProps<'a>) {
        self.has_picture = true;
    }

    /// Type that was turned to outlines is a picture too.
    fn draw_path(&mut self, _: &BezPath, _: DrawProps<'a>, _: &DrawMode) {
        self.has_picture = true;
    }

    fn push_clip_path(&mut self, _: &ClipPath) {}
    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}
    fn pop_clip(&mut self) {}
    fn pop_transparency_group(&mut self) {}
}
