//! What is put on a page. Lengths are in points, with y downward.
//!
//! Marks own their text, so that a page outlives the table that it was set from.

use super::style::{Ink, Pen};

#[derive(Debug, Clone, Copy)]
pub struct Area {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

#[derive(Debug, Clone)]
pub enum Mark {
    Text(TextRun),
    /// A band or tint, which lies under everything else.
    Fill {
        area: Area,
        ink: Ink,
    },
    Rule {
        area: Area,
        ink: Ink,
    },
    /// A filled shape with a hairline around it, or without `fill` an open hairline.
    Shape {
        points: Vec<(f32, f32)>,
        fill: Option<Ink>,
    },
    /// One of the book's pictures, by its place among them.
    Picture {
        index: usize,
        area: Area,
    },
    Link(Box<Link>),
    Target(Box<Target>),
}

/// Pieces of text on one baseline and in one pen, such as the figures of a row.
#[derive(Debug, Clone)]
pub struct TextRun {
    pub x: f32,
    pub y: f32,
    pub pen: Pen,
    /// All the pieces, end to end.
    pub text: String,
    pieces: Vec<RunPiece>,
}

#[derive(Debug, Clone, Copy)]
struct RunPiece {
    /// From the run's own x.
    x: f32,
    width: f32,
    /// Where it ends in the run's text.
    end: u32,
}

/// A link to a target, whose page number is set flush right in `area` once it is known.
#[derive(Debug, Clone)]
pub struct Link {
    pub area: Area,
    pub target: String,
    pub pen: Pen,
    /// The byte of the page description that made it.
    pub offset: usize,
}

/// A place that links and bookmarks lead to.
#[derive(Debug, Clone)]
pub struct Target {
    pub id: String,
    pub y: f32,
    pub bookmark: Option<String>,
    /// Of the bookmark, from 1.
    pub level: usize,
}

impl TextRun {
    pub fn new(y: f32, pen: Pen, pieces: usize) -> Self {
        const USUAL_PIECE_BYTES: usize = 8;
        Self {
            x: 0.0,
            y,
            pen,
            text: String::with_capacity(USUAL_PIECE_BYTES * pieces),
            pieces: Vec::with_capacity(pieces),
        }
    }

    /// Adds one piece, made of `parts`.
    pub fn push(&mut self, x: f32, width: f32, parts: &[&str]) {
        parts.iter().for_each(|part| self.text.push_str(part));
        self.pieces.push(RunPiece { x, width, end: self.text.len() as u32 });
    }

    /// Takes over the pieces of `next` if they have its baseline and pen, which saves the page two operations.
    pub fn absorb(&mut self, next: &Self) -> bool {
        let is_alike = self.y == next.y && self.pen == next.pen;
        if is_alike {
            next.pieces().for_each(|(x, width, text)| self.push(x - self.x, width, &[text]));
        }
        is_alike
    }

    /// Each piece's x on the page, width and text.
    pub fn pieces(&self) -> impl Iterator<Item = (f32, f32, &str)> {
        let mut start = 0;
        self.pieces.iter().map(move |piece| {
            let range = std::mem::replace(&mut start, piece.end as usize)..piece.end as usize;
            (self.x + piece.x, piece.width, &self.text[range])
        })
    }
}

impl Mark {
    pub fn text(x: f32, y: f32, width: f32, pen: Pen, text: &str) -> Self {
        let mut run = TextRun::new(y, pen, 1);
        run.push(x, width, &[text]);
        Self::Text(run)
    }

    /// A horizontal line centered on `y`.
    pub fn rule(x: f32, y: f32, width: f32, thickness: f32, ink: Ink) -> Self {
        Self::Rule { area: Area { x, y: y - thickness / 2.0, width, height: thickness }, ink }
    }

    pub fn shift(&mut self, right: f32, down: f32) {
        let shift = |x: &mut f32, y: &mut f32| (*x, *y) = (*x + right, *y + down);
        match self {
            Self::Text(run) => shift(&mut run.x, &mut run.y),
            Self::Shape { points, .. } => points.iter_mut().for_each(|(x, y)| shift(x, y)),
            Self::Fill { area, .. } | Self::Rule { area, .. } | Self::Picture { area, .. } => {
                shift(&mut area.x, &mut area.y)
            }
            Self::Link(link) => shift(&mut link.area.x, &mut link.area.y),
            Self::Target(target) => target.y += down,
        }
    }

    pub fn shifted(mut self, right: f32, down: f32) -> Self {
        self.shift(right, down);
        self
    }
}

/// A band across the page that is never split, such as a line of text. Its marks start at (0, 0).
#[derive(Debug, Clone, Default)]
pub struct Strip {
    pub height: f32,
    /// Room that must be left under it. A strip that asks for any goes to the next page with what follows it.
    pub keep: f32,
    /// Space that is dropped at the top or foot of a page.
    pub is_gap: bool,
    pub marks: Vec<Mark>,
}

impl Strip {
    pub fn new(height: f32, marks: Vec<Mark>) -> Self {
        Self { height, marks, ..Self::default() }
    }

    pub fn gap(height: f32) -> Self {
        Self { height, is_gap: true, ..Self::default() }
    }

    pub fn rule(width: f32, thickness: f32, ink: Ink) -> Self {
        Self::new(thickness, vec![Mark::rule(0.0, thickness / 2.0, width, thickness, ink)])
    }

    /// One strip of `strips`, each under the last.
    pub fn stacked(strips: impl IntoIterator<Item = Self>) -> Self {
        let mut whole = Self::default();
        for strip in strips {
            let top = whole.height;
            whole.marks.extend(strip.marks.into_iter().map(|mark| mark.shifted(0.0, top)));
            whole.height += strip.height;
        }
        whole
    }
}

pub fn height_of(strips: &[Strip]) -> f32 {
    strips.iter().map(|strip| strip.height).sum()
}

/// Lays `column` beside what `lines` already hold, line by line from the first.
pub fn set_beside(lines: &mut Vec<Strip>, column: Vec<Strip>) {
    lines.resize(lines.len().max(column.len()), Strip::default());
    for (line, more) in lines.iter_mut().zip(column) {
        line.height = line.height.max(more.height);
        line.marks.extend(more.marks);
    }
}

/// Keeps the first two and the last two of a paragraph's lines on one page.
pub fn avoid_lone_lines(lines: &mut [Strip]) {
    if let Some(last_but_one) = lines.len().checked_sub(2) {
        for index in [0, last_but_one] {
            lines[index].keep = lines[index + 1].height;
        }
    }
}
