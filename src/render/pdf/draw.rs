//! A page's marks as printpdf operations.

use super::glyphs::Subsets;
use super::marks::{Area, Mark, TextRun};
use super::style::Ink;
use crate::model::{HouseColor, Mix};
use crate::render::fonts::Fonts;
use printpdf::{
    Cmyk, Color, DictItem, ExtendedGraphicsStateId, FontId, Greyscale, Line, LinePoint, Op, PaintMode, PdfFontHandle,
    Point, Polygon, PolygonRing, Pt, Rect, Rgb, TextMatrix, WindingOrder, XObjectId, XObjectTransform,
};

const HAIRLINE: f32 = 0.5;
/// The tangent of 11°, for an upright face that stands in for an italic.
const SLANT: f32 = 0.194;
/// The names of the spot ink's color space and of the state that overprints, in the pages' resources.
pub const SPOT_INK: &str = "Spot";
pub const OVERPRINT: &str = "Overprint";

/// `face` is a place among the book's faces.
pub fn font_id(face: usize) -> FontId {
    FontId(format!("F{face}"))
}

/// `index` is a place among the book's pictures.
pub fn picture_name(index: usize) -> String {
    format!("Picture{index}")
}

pub struct Painter<'a> {
    pub fonts: &'a Fonts,
    pub subsets: &'a Subsets,
    pub color: Option<&'a HouseColor>,
    pub page_height: f32,
}

/// A page's operations so far, with the ink and font that they leave in force.
struct Canvas {
    ops: Vec<Op>,
    ink: Ink,
    font: Option<(usize, f32)>,
}

impl Painter<'_> {
    /// Tints first, then rules and shapes, and text over them, so that the page needs one text section.
    pub fn paint(&self, marks: &[Mark]) -> Vec<Op> {
        let mut canvas = Canvas { ops: Vec::with_capacity(3 * marks.len()), ink: Ink::BLACK, font: None };
        canvas.ops.push(Op::SetOutlineThickness { pt: Pt(HAIRLINE) });
        let is_fill = |mark: &&Mark| matches!(mark, Mark::Fill { .. });
        for mark in marks.iter().filter(is_fill).chain(marks.iter().filter(|mark| !is_fill(mark))) {
            match mark {
                Mark::Fill { area, ink } | Mark::Rule { area, ink } => {
                    self.set_ink(&mut canvas, *ink);
                    canvas.ops.push(Op::DrawRectangle { rectangle: self.rectangle(*area) });
                }
                Mark::Shape { points, fill } => {
                    fill.iter().for_each(|&ink| self.set_ink(&mut canvas, ink));
                    canvas.ops.push(self.shape(points, fill.is_some()));
                }
                Mark::Picture { index, area } => canvas.ops.push(self.picture(*index, *area)),
                Mark::Text(_) | Mark::Link(_) | Mark::Target(_) => {}
            }
        }
        // Black text that cut a hole in a tint would show white edges where the plates are out of register.
        if self.color.is_some_and(|color| color.spot.is_some()) {
            canvas.ops.push(Op::LoadGraphicsState { gs: ExtendedGraphicsStateId(OVERPRINT.to_owned()) });
        }
        canvas.ops.push(Op::StartTextSection);
        for mark in marks {
            if let Mark::Text(run) = mark {
                self.text(&mut canvas, run);
            }
        }
        canvas.ops.push(Op::EndTextSection);
        canvas.ops
    }

    /// One operation for a whole row: each piece is reached by an offset, in thousandths of an em.
    fn text(&self, canvas: &mut Canvas, run: &TextRun) {
        let Some((mut at, ..)) = run.pieces().next() else { return };
        let (size, choice) = (run.pen.size, self.fonts.choice(run.pen.bold, run.pen.italic));
        self.set_ink(canvas, run.pen.ink);
        let Point { x, y } = self.point(at, run.y);
        let matrix = if choice.is_slanted {
            TextMatrix::Raw([1.0, 0.0, SLANT, 1.0, x.0, y.0])
        } else {
            TextMatrix::Translate(x, y)
        };
        canvas.ops.push(Op::SetTextMatrix { matrix });
        let (mut items, mut face) = (Vec::with_capacity(2 * run.pieces().size_hint().0), choice.first);
        for (x, width, text) in run.pieces() {
            let offset = ((at - x) * 1000.0 / size).round();
            if offset != 0.0 {
                items.push(DictItem::Real(offset));
            }
            at += width - offset * size / 1000.0;
            if choice.first == choice.fallback {
                items.push(self.glyphs(face, text));
                continue;
            }
            let face_of = |c: char| self.fonts.face_for(choice, c).unwrap_or(choice.first);
            let mut rest = text;
            while let Some(wanted) = rest.chars().next().map(face_of) {
                if wanted != face {
                    canvas.show(std::mem::take(&mut items), std::mem::replace(&mut face, wanted), size);
                }
                let (same, later) = rest.split_at(rest.find(|c| face_of(c) != wanted).unwrap_or(rest.len()));
                items.push(self.glyphs(face, same));
                rest = later;
            }
        }
        canvas.show(items, face, size);
    }

    /// A character that no face has is refused once the pages are drawn.
    fn glyphs(&self, face: usize, text: &str) -> DictItem {
        DictItem::Bytes(self.subsets.get(&face).map(|subset| subset.encode(text)).unwrap_or_default())
    }

    fn set_ink(&self, canvas: &mut Canvas, ink: Ink) {
        if std::mem::replace(&mut canvas.ink, ink) == ink {
            return;
        }
        let col = match (ink, self.color) {
            (Ink::Rgb(parts), _) => from_rgb(parts),
            (Ink::Accent(tint), None) => Color::Greyscale(Greyscale::new(thousandths(1.0 - tint), None)),
            (Ink::Accent(tint), Some(HouseColor { spot: Some(_), .. })) => {
                // printpdf would write a spot color as plain CMYK.
                canvas.ops.push(Op::SetColorSpaceFill { id: SPOT_INK.to_owned() });
                return canvas
                    .ops
                    .push(Op::Unknown { key: "scn".to_owned(), value: vec![DictItem::Real(thousandths(tint))] });
            }
            (Ink::Accent(tint), Some(HouseColor { mix: Mix::Cmyk(inks), .. })) => {
                let [cyan, magenta, yellow, black] = inks.map(|ink| thousandths(ink * tint));
                Color::Cmyk(Cmyk::new(cyan, magenta, yellow, black, None))
            }
            (Ink::Accent(tint), Some(color)) => from_rgb(color.tint(tint)),
        };
        canvas.ops.push(Op::SetFillColor { col });
    }

    fn shape(&self, points: &[(f32, f32)], is_filled: bool) -> Op {
        let points = points.iter().map(|&(x, y)| LinePoint { p: self.point(x, y), bezier: false }).collect();
        if !is_filled {
            return Op::DrawLine { line: Line { points, is_closed: false } };
        }
        let rings = vec![PolygonRing { points }];
        Op::DrawPolygon {
            polygon: Polygon { rings, mode: PaintMode::FillStroke, winding_order: WindingOrder::NonZero },
        }
    }

    fn picture(&self, index: usize, area: Area) -> Op {
        let Rect { x, y, width, height, .. } = self.rectangle(area);
        let transform = XObjectTransform {
            translate_x: Some(x),
            translate_y: Some(y),
            scale_x: Some(width.0),
            scale_y: Some(height.0),
            no_auto_scale: true,
            ..XObjectTransform::default()
        };
        Op::UseXobject { id: XObjectId(picture_name(index)), transform }
    }

    fn rectangle(&self, area: Area) -> Rect {
        let Point { x, y } = self.point(area.x, area.y + area.height);
        let (width, height) = (points(area.width), points(area.height));
        Rect { x, y, width, height, mode: Some(PaintMode::Fill), winding_order: None }
    }

    fn point(&self, x: f32, y: f32) -> Point {
        Point { x: points(x), y: points(self.page_height - y) }
    }
}

impl Canvas {
    /// `items` are glyphs and offsets, ISO 32000-1 §9.4.3.
    fn show(&mut self, items: Vec<DictItem>, face: usize, size: f32) {
        if items.is_empty() {
            return;
        }
        if self.font.replace((face, size)) != Some((face, size)) {
            self.ops.push(Op::SetFont { font: PdfFontHandle::External(font_id(face)), size: Pt(size) });
        }
        let is_one_text = matches!(items[..], [DictItem::Bytes(_)]);
        let (key, value) = if is_one_text { ("Tj", items) } else { ("TJ", vec![DictItem::Array(items)]) };
        self.ops.push(Op::Unknown { key: key.to_owned(), value });
    }
}

/// To a hundredth, which keeps the file small.
fn points(length: f32) -> Pt {
    Pt((length * 100.0).round() / 100.0)
}

fn thousandths(share: f32) -> f32 {
    (share * 1000.0).round() / 1000.0
}

/// Black and grays go to the press as one ink.
fn from_rgb(parts: [u8; 3]) -> Color {
    let [red, green, blue] = parts.map(|part| thousandths(f32::from(part) / 255.0));
    if red == green && green == blue {
        Color::Greyscale(Greyscale::new(red, None))
    } else {
        Color::Rgb(Rgb::new(red, green, blue, None))
    }
}
