//! All that a PDF page paints, in the order in which it is painted. x runs to the right and y runs up.

use hayro_interpret::font::{Glyph, GlyphRun};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::hayro_syntax::page::Page;
use hayro_interpret::kurbo::{Affine, BezPath, PathEl, PathSeg, Point, Rect, Shape};
use hayro_interpret::util::RectExt;
use hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageDrawProps, InterpreterCache,
    InterpreterSettings, InterpreterWarning, Paint, RenderContent, SoftMask, interpret_page,
};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Glyphs are measured in thousandths of the type size.
const EM: f64 = 1000.0;
pub const MOST_LETTERS: usize = 1_000_000;
/// A page with more shapes than this is a map or a drawing.
const MOST_SHAPES: usize = 50_000;
/// In points. A thicker line is a band.
const THICKEST_RULE: f64 = 2.5;
/// Paint that is at least this opaque hides what is under it, and paint that is as clear as this is not seen.
const OPAQUE: f32 = 0.95;
const CLEAR: f32 = 0.02;

pub type Rgb = [u8; 3];

pub struct PaintedLetter {
    pub text: BfString,
    /// The start of its baseline.
    pub origin: Point,
    /// A point in the body of the letter.
    pub middle: Point,
    /// The direction of its line, in quarter turns counterclockwise.
    pub turns: usize,
    pub width: f64,
    pub size: f64,
    pub ink: LetterPaint,
    /// How many areas were painted before it.
    pub depth: usize,
}

impl PaintedLetter {
    pub fn is_digit(&self) -> bool {
        matches!(self.text, BfString::Char('0'..='9'))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum LetterPaint {
    Color(Rgb),
    Pattern,
    Invisible,
}

/// An area of paint, which may lie behind letters or cover them.
pub struct PaintedArea {
    pub bounds: Rect,
    /// `None` for a rectangle.
    pub outline: Option<BezPath>,
    pub fill: Fill,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fill {
    Solid(Rgb),
    Image,
    /// What is under it may show.
    Translucent,
}

#[derive(Default)]
pub struct Marks {
    pub letters: Vec<PaintedLetter>,
    pub areas: Vec<PaintedArea>,
    pub rules: Vec<Rect>,
    /// Where each image stands, and its count of pixels.
    pub images: Vec<(Rect, f64)>,
    /// How many curved shapes are filled. Type that was turned to outlines makes many.
    pub curves: usize,
    pub has_drawing: bool,
    pub lacks_font: bool,
}

/// The limits that the clipping paths and groups around a mark put on it.
#[derive(Clone, Copy)]
struct Scope {
    clip: Rect,
    is_clip_square: bool,
}

struct Collector {
    marks: Marks,
    paper: Scope,
    clips: Vec<Scope>,
    /// The opacity of each open group, with that of those around it.
    opacities: Vec<f32>,
}

/// With the appearances of the page's annotations, and without what lies outside its crop box.
pub fn of_page<'a>(page: &Page<'a>, cache: &InterpreterCache<'a>) -> Marks {
    let lacks_font = Arc::new(AtomicBool::new(false));
    let warned = lacks_font.clone();
    let settings = InterpreterSettings {
        render_content: RenderContent::all(),
        warning_sink: Arc::new(move |warning| {
            warned.fetch_or(matches!(warning, InterpreterWarning::UnsupportedFont), Ordering::Relaxed);
        }),
        ..InterpreterSettings::default()
    };
    let paper = Scope { clip: page.intersected_crop_box().to_kurbo(), is_clip_square: true };
    let mut collector = Collector { marks: Marks::default(), paper, clips: Vec::new(), opacities: Vec::new() };
    interpret_page(page, &mut Context::new(Affine::IDENTITY, paper.clip, cache, page.xref(), settings), &mut collector);
    Marks { lacks_font: lacks_font.load(Ordering::Relaxed), ..collector.marks }
}

impl Collector {
    fn scope(&self) -> Scope {
        self.clips.last().copied().unwrap_or(self.paper)
    }

    fn opacity(&self) -> f32 {
        self.opacities.last().copied().unwrap_or(1.0)
    }

    /// The color of plain paint, and its opacity.
    fn color(&self, paint: &Paint) -> Option<(Rgb, f32)> {
        let Paint::Color(color) = paint else { return None };
        let [red, green, blue, alpha] = color.to_rgba().to_rgba8();
        Some(([red, green, blue], self.opacity() * f32::from(alpha) / 255.0))
    }

    fn add_area(&mut self, bounds: Rect, outline: Option<BezPath>, fill: Fill) {
        let scope = self.scope();
        let fill = if scope.is_clip_square { fill } else { Fill::Translucent };
        let bounds = bounds.intersect(scope.clip);
        if bounds.area() > 0.0 && self.marks.areas.len() < MOST_SHAPES {
            self.marks.areas.push(PaintedArea { bounds, outline, fill });
        }
    }

    fn add_rule(&mut self, bounds: Rect) {
        let (long, short) = (bounds.width().max(bounds.height()), bounds.width().min(bounds.height()));
        let clip = self.scope().clip;
        if short <= THICKEST_RULE
            && long > THICKEST_RULE
            && bounds.overlaps(clip)
            && self.marks.rules.len() < MOST_SHAPES
        {
            self.marks.rules.push(bounds.intersect(clip));
        }
    }

    fn fill(&mut self, path: BezPath, fill: Fill) {
        let path = closed(path);
        let starts_shape = |element: &PathEl| matches!(element, PathEl::MoveTo(_));
        let is_curved =
            path.elements().iter().any(|element| matches!(element, PathEl::CurveTo(..) | PathEl::QuadTo(..)));
        if is_curved {
            self.marks.curves += path.elements().iter().filter(|element| starts_shape(element)).count();
        }
        // One path may draw all the rules of a table, or a frame with a hole in it.
        let shapes: Vec<&[PathEl]> = path.elements().chunk_by(|_, next| !starts_shape(next)).collect();
        if !is_curved && !matches!(fill, Fill::Solid([255, 255, 255])) {
            shapes.iter().for_each(|shape| self.add_rule(shape.bounding_box()));
        }
        let bounds = path.bounding_box();
        if bounds.width().min(bounds.height()) > THICKEST_RULE {
            let fill = if shapes.iter().filter(|shape| shape.len() > 1).count() > 1 { Fill::Translucent } else { fill };
            self.add_area(bounds, (!is_rectangle(&path)).then_some(path), fill);
        }
    }
}

/// A path is filled as if it were closed.
fn closed(mut path: BezPath) -> BezPath {
    if !path.is_empty() && path.elements().last() != Some(&PathEl::ClosePath) {
        path.close_path();
    }
    path
}

fn is_rectangle(path: &BezPath) -> bool {
    closed(path.clone()).area().abs() >= 0.999 * path.bounding_box().area()
}

impl<'a> Device<'a> for Collector {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        let ink = match self.color(&props.paint) {
            _ if matches!(mode, DrawMode::Invisible) => LetterPaint::Invisible,
            Some((_, opacity)) if opacity <= CLEAR => LetterPaint::Invisible,
            Some((color, _)) => LetterPaint::Color(color),
            None => LetterPaint::Pattern,
        };
        let (clip, depth) = (self.scope().clip, self.marks.areas.len());
        for glyph in run.glyphs() {
            let text = glyph.as_unicode().unwrap_or(BfString::Char(char::REPLACEMENT_CHARACTER));
            let advance = match &**glyph {
                Glyph::Outline(outline) => outline.advance_width(),
                Glyph::Type3(drawn) => drawn.advance_width(),
            };
            let advance = advance.map_or(EM / 2.0, f64::from);
            let transform = props.transform * glyph.transform();
            let [a, b, c, d, x, y] = transform.as_coeffs();
            let turns = match (a.abs() >= b.abs(), a > 0.0, b > 0.0) {
                (true, true, _) => 0,
                (true, false, _) => 2,
                (false, _, true) => 1,
                (false, _, false) => 3,
            };
            // A watermark runs aslant.
            let is_square = a.abs().min(b.abs()) < 0.2 * a.abs().max(b.abs());
            let is_space = matches!(text, BfString::Char(c) if c.is_whitespace());
            let (width, size) = (advance * a.hypot(b), EM * c.hypot(d));
            let middle = transform * Point::new(advance / 2.0, 0.3 * EM);
            let is_on_page = clip.contains(middle) && (x + y + width + size).is_finite();
            if is_square && !is_space && is_on_page && self.marks.letters.len() < MOST_LETTERS {
                self.marks.letters.push(PaintedLetter {
                    text,
                    origin: Point::new(x, y),
                    middle,
                    turns,
                    width,
                    size,
                    ink,
                    depth,
                });
            }
            self.marks.has_drawing |= !is_on_page;
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        let has_holes = match &image {
            Image::Stencil(_) => true,
            Image::Raster(raster) => {
                [&b"SMask"[..], b"Mask"].iter().any(|key| raster.stream().dict().contains_key(*key))
            }
        };
        let is_opaque = props.soft_mask.is_none() && props.blend_mode == BlendMode::Normal && self.opacity() >= OPAQUE;
        let (width, height) = (f64::from(image.width()), f64::from(image.height()));
        let bounds = props.transform.transform_rect_bbox(Rect::new(0.0, 0.0, width, height));
        self.marks.images.push((bounds, width * height));
        self.add_area(bounds, None, if is_opaque && !has_holes { Fill::Image } else { Fill::Translucent });
    }

    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        self.marks.has_drawing = true;
        let (path, color) = (props.transform * path, self.color(&props.paint));
        if color.is_some_and(|(_, opacity)| opacity <= CLEAR) {
            return;
        }
        if matches!(mode, DrawMode::Stroke(_) | DrawMode::FillAndStroke(..)) {
            let lines = path.segments().filter(|segment| matches!(segment, PathSeg::Line(_)));
            lines.for_each(|line| self.add_rule(line.bounding_box()));
        }
        if matches!(mode, DrawMode::Fill(_) | DrawMode::FillAndStroke(..)) {
            let is_plain = props.soft_mask.is_none() && props.blend_mode == BlendMode::Normal;
            let solid = color.filter(|&(_, opacity)| is_plain && opacity >= OPAQUE);
            self.fill(path, solid.map_or(Fill::Translucent, |(color, _)| Fill::Solid(color)));
        }
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        let outer = self.scope();
        let is_clip_square = outer.is_clip_square && is_rectangle(&clip.path);
        self.clips.push(Scope { clip: outer.clip.intersect(clip.path.bounding_box()), is_clip_square });
    }

    fn pop_clip(&mut self) {
        self.clips.pop();
    }

    fn push_transparency_group(&mut self, opacity: f32, mask: Option<SoftMask<'a>>, blend: BlendMode) {
        // A mask or a blend lets some of what is under it show.
        let share = if mask.is_none() && blend == BlendMode::Normal { 1.0 } else { 0.5 };
        self.opacities.push(self.opacity() * opacity * share);
    }

    fn pop_transparency_group(&mut self) {
        self.opacities.pop();
    }
}
