//! Pictures and drawings, as DrawingML. A drawing stays a group of shapes, which an editor can change.

use super::styles::{Design, ParagraphStyle};
use super::xml::{escaped, hex};
use crate::model::{Anchor, Drawing, Label, Shape};
use crate::render::office::ems;

const DRAWING_ML: &str = "http://schemas.openxmlformats.org/drawingml/2006";
const GROUP_URI: &str = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
const LABEL_SIZE: f64 = 8.0;

/// A figure's place among all of the document's, from 1, and what it shows.
#[derive(Clone, Copy)]
pub struct FigureName<'a> {
    pub serial: usize,
    pub description: &'a str,
}

/// `link` names the picture's file in the package. Sizes are in points.
pub fn picture(name: FigureName, link: &str, width: f64, height: f64) -> String {
    let (serial, frame) = (name.serial, frame(0.0, 0.0, width, height));
    let picture = format!(
        r#"<pic:pic xmlns:pic="{DRAWING_ML}/picture"><pic:nvPicPr><pic:cNvPr id="{serial}" name="Picture {serial}" /><pic:cNvPicPr /></pic:nvPicPr><pic:blipFill><a:blip r:embed="{link}" /><a:stretch><a:fillRect /></a:stretch></pic:blipFill><pic:spPr><a:xfrm>{frame}</a:xfrm><a:prstGeom prst="rect"><a:avLst /></a:prstGeom></pic:spPr></pic:pic>"#
    );
    inline(name, &format!("{DRAWING_ML}/picture"), &picture, width, height)
}

pub fn drawing(name: FigureName, drawing: &Drawing, design: &Design) -> String {
    let scale = (design.width / drawing.width).min(0.85 * design.height / drawing.height).min(1.0);
    let (width, height) = (scale * drawing.width, scale * drawing.height);
    let shapes: String = drawing.shapes.iter().map(|own| shape(own, scale, (width, height), design)).collect();
    let labels: String = drawing.labels.iter().map(|own| label(own, scale, width)).collect();
    let (frame, cx, cy) = (frame(0.0, 0.0, width, height), emu(width), emu(height));
    let group = format!(
        r#"<wpg:wgp><wpg:cNvGrpSpPr /><wpg:grpSpPr><a:xfrm>{frame}<a:chOff x="0" y="0" /><a:chExt cx="{cx}" cy="{cy}" /></a:xfrm></wpg:grpSpPr>{shapes}{labels}</wpg:wgp>"#
    );
    inline(name, GROUP_URI, &group, width, height)
}

fn inline(FigureName { serial, description }: FigureName, uri: &str, content: &str, width: f64, height: f64) -> String {
    let (style, description, cx, cy) = (ParagraphStyle::Figure.id(), escaped(description), emu(width), emu(height));
    format!(
        r#"<w:p><w:pPr><w:pStyle w:val="{style}" /></w:pPr><w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent cx="{cx}" cy="{cy}" /><wp:docPr id="{serial}" name="Figure {serial}" descr="{description}" /><a:graphic xmlns:a="{DRAWING_ML}/main"><a:graphicData uri="{uri}">{content}</a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>"#
    )
}

/// Each shape's frame is the whole drawing, so that its points need no shifting.
fn shape(shape: &Shape, scale: f64, (width, height): (f64, f64), design: &Design) -> String {
    let step = |(place, &(x, y)): (usize, &(f64, f64))| {
        let verb = if place == 0 { "moveTo" } else { "lnTo" };
        format!(r#"<a:{verb}><a:pt x="{}" y="{}" /></a:{verb}>"#, emu(scale * x), emu(scale * y))
    };
    let path: String = shape.points.iter().enumerate().map(step).collect();
    let solid = |color| format!(r#"<a:solidFill><a:srgbClr val="{}" /></a:solidFill>"#, hex(color));
    let (close, fill) = match shape.shade {
        Some(shade) => ("<a:close />", solid(design.palette.tint(shade as f32))),
        None => ("", "<a:noFill />".to_owned()),
    };
    let (frame, w, h, line, ink) = (frame(0.0, 0.0, width, height), emu(width), emu(height), emu(0.5), solid(0));
    format!(
        r#"<wps:wsp><wps:cNvSpPr /><wps:spPr><a:xfrm>{frame}</a:xfrm><a:custGeom><a:avLst /><a:gdLst /><a:ahLst /><a:cxnLst /><a:rect l="0" t="0" r="r" b="b" /><a:pathLst><a:path w="{w}" h="{h}">{path}{close}</a:path></a:pathLst></a:custGeom>{fill}<a:ln w="{line}">{ink}</a:ln></wps:spPr><wps:bodyPr /></wps:wsp>"#
    )
}

fn label(label: &Label, scale: f64, drawing_width: f64) -> String {
    let size = (2.0 * LABEL_SIZE * scale).round().max(12.0) / 2.0;
    let width = (1.1 * ems(&label.text) + 0.5) * size;
    let (share, align) = match label.anchor {
        Anchor::Start => (0.0, "left"),
        Anchor::Middle => (0.5, "center"),
        Anchor::End => (1.0, "right"),
    };
    // A box that stood out of the drawing would shrink the whole group.
    let left = (scale * label.x - share * width).min(drawing_width - width).max(0.0);
    let frame = frame(left, (scale * label.y - 0.9 * size).max(0.0), width, 1.25 * size);
    let (bold, half_points, text) = (if label.bold { "<w:b />" } else { "" }, 2.0 * size, escaped(&label.text));
    format!(
        r#"<wps:wsp><wps:cNvSpPr txBox="1" /><wps:spPr><a:xfrm>{frame}</a:xfrm><a:prstGeom prst="rect"><a:avLst /></a:prstGeom><a:noFill /><a:ln><a:noFill /></a:ln></wps:spPr><wps:txbx><w:txbxContent><w:p><w:pPr><w:jc w:val="{align}" /></w:pPr><w:r><w:rPr>{bold}<w:sz w:val="{half_points}" /></w:rPr><w:t xml:space="preserve">{text}</w:t></w:r></w:p></w:txbxContent></wps:txbx><wps:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" /></wps:wsp>"#
    )
}

fn frame(x: f64, y: f64, width: f64, height: f64) -> String {
    format!(r#"<a:off x="{}" y="{}" /><a:ext cx="{}" cy="{}" />"#, emu(x), emu(y), emu(width), emu(height))
}

/// English Metric Units, in which DrawingML measures.
fn emu(points: f64) -> i64 {
    (12_700.0 * points).round() as i64
}
