//! Drawings and pictures, scaled down to the room that they have.

use super::lines::Typesetter;
use super::marks::{Area, Mark, Strip};
use super::style::{Ink, Pen};
use crate::model::{Anchor, Drawing, Label, Picture, Text};

/// Labels shrink a little less than their drawing, to stay legible; drawings leave that much room around them.
const LABEL_ALLOWANCE: f32 = 1.12;

/// Centered in `room`.
pub fn drawing(drawing: &Drawing, pen: Pen, ink: Ink, room: Area, setter: Typesetter) -> Strip {
    let scale = (room.width / drawing.width as f32).min(room.height / drawing.height as f32).min(1.0);
    let left = (room.width - scale * drawing.width as f32) / 2.0;
    let point = |(x, y): (f64, f64)| (left + scale * x as f32, scale * y as f32);
    let shapes = drawing.shapes.iter().map(|shape| Mark::Shape {
        points: shape.points.iter().copied().map(point).collect(),
        fill: shape.shade.map(|shade| ink.tint(shade as f32)),
    });
    let pen = pen.scaled((scale * LABEL_ALLOWANCE).min(1.0));
    let label = |label: &Label| {
        let (x, y) = point((label.x, label.y));
        let share = match label.anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => 0.5,
            Anchor::End => 1.0,
        };
        let lines = setter.wrap(&Text::math(&label.text), Pen { bold: label.bold, ..pen }, f32::INFINITY);
        let marks =
            lines.iter().flat_map(|line| line.marks((x - share * line.width).min(room.width - line.width).max(0.0), y));
        marks.collect::<Vec<_>>()
    };
    Strip::new(scale * drawing.height as f32, shapes.chain(drawing.labels.iter().flat_map(label)).collect())
}

/// `index` is the picture's place among the book's, and `align` the share of the spare width that goes before it.
pub fn picture(picture: &Picture, index: usize, height: f32, align: f32, room: Area) -> Strip {
    let aspect = picture.aspect() as f32;
    let height = height.min(room.width / aspect).min(room.height);
    let area = Area { x: align * (room.width - height * aspect), y: 0.0, width: height * aspect, height };
    Strip::new(height, vec![Mark::Picture { index, area }])
}
