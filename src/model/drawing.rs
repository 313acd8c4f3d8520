//! A vector drawing: shapes and labels, in points, with y downward.

use serde::Serialize;

#[derive(Debug, Clone, Default, Serialize)]
pub struct Drawing {
    pub id: String,
    /// Its number among the book's figures. The book sets it, with `id`.
    pub number: String,
    /// What the drawing shows: its caption.
    pub description: String,
    pub width: f64,
    pub height: f64,
    /// Later shapes cover earlier ones.
    pub shapes: Vec<Shape>,
    pub labels: Vec<Label>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Shape {
    pub points: Vec<(f64, f64)>,
    /// How dark a closed shape is, from 0 (paper) to 1 (ink); `None` makes an open line.
    pub shade: Option<f64>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Label {
    pub x: f64,
    /// The baseline.
    pub y: f64,
    pub text: String,
    pub anchor: Anchor,
    pub bold: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Anchor {
    Start,
    Middle,
    End,
}
