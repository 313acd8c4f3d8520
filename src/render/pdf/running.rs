//! The running head and foot. Text that is too long for its corner shrinks a little and then wraps.

use super::description::Element;
use super::fault::Laid;
use super::lines::Typesetter;
use super::marks::{Mark, Strip};
use super::paper::{Folio, Paper};
use super::style::{Style, Styles};
use crate::model::{SpanStyle, Text};

/// From the text area to the baseline of the running head or foot.
const HEAD_RISE: f32 = 9.0;
const FOOT_DROP: f32 = 18.0;
/// The share of the line that the outer corner may take, and the space between the corners.
const OUTER_SHARE: f32 = 0.5;
const CORNER_GAP: f32 = 14.0;
/// The smallest margin has room for this many lines of small type.
const MOST_LINES: usize = 3;
/// Above a table that stands under another.
const TABLE_GAP: f32 = 14.0;

#[derive(Clone)]
struct Corner {
    is_head: bool,
    is_outer: bool,
    has_page_number: bool,
    style: Style,
    text: Text,
}

#[derive(Clone, Default)]
pub struct Running(Vec<Corner>);

impl Running {
    pub fn read(page: Element, styles: &Styles) -> Laid<Self> {
        let corner = |corner: Element| {
            let is_outer = |side: &str| ["inner", "outer"].contains(&side).then_some(side == "outer");
            Ok(Corner {
                is_head: corner.name() == "head",
                is_outer: corner.read("side", "inner or outer", is_outer)?.unwrap_or(false),
                has_page_number: corner.is_on("page-number")?,
                style: styles.named_by(corner, "style")?,
                text: corner.text(),
            })
        };
        Ok(Self(page.children().map(corner).collect::<Laid<_>>()?))
    }

    pub fn drop_head(&mut self) {
        self.0.retain(|corner| !corner.is_head);
    }

    pub fn head(&self, folio: Folio, paper: Paper, setter: Typesetter) -> Vec<Mark> {
        self.line(true, folio, paper, setter)
    }

    pub fn foot(&self, folio: Folio, paper: Paper, setter: Typesetter) -> Vec<Mark> {
        self.line(false, folio, paper, setter)
    }

    /// What parts a table from the one above it: space, and the outer head that it would have on a page of its own.
    pub fn divider(&self, folio: Folio, paper: Paper, setter: Typesetter) -> Vec<Strip> {
        let mut strips = vec![Strip::gap(TABLE_GAP)];
        for corner in self.0.iter().filter(|corner| corner.is_head && corner.is_outer && !corner.has_page_number) {
            let style = setter.shrink_to_fit(&corner.text, corner.style, OUTER_SHARE * paper.text_width(), 1, 0.0);
            let style = Style { align: if folio.is_right_hand() { 1.0 } else { 0.0 }, ..style };
            strips.extend(setter.paragraph(&corner.text, style, 0.0, paper.text_width()));
        }
        strips.push(Strip::gap(HEAD_RISE / 2.0));
        strips
    }

    fn line(&self, is_head: bool, folio: Folio, paper: Paper, setter: Typesetter) -> Vec<Mark> {
        let (width, mut marks, mut taken) = (paper.text_width(), Vec::new(), 0.0f32);
        let on_side =
            |is_outer| self.0.iter().filter(move |corner| (corner.is_head, corner.is_outer) == (is_head, is_outer));
        for corner in on_side(true).chain(on_side(false)) {
            let mut text = corner.text.clone();
            if corner.has_page_number {
                text.push(&format!("{}{folio}", if text.is_empty() { "" } else { " " }), SpanStyle::default());
            }
            let room = if corner.is_outer { OUTER_SHARE * width } else { width - taken };
            let pen = fitted(&text, corner, room, setter).pen;
            let lines = setter.wrap(&text, pen, room);
            let leading = 1.15 * pen.size;
            let first = match is_head {
                true => -HEAD_RISE - leading * (lines.len().max(1) - 1) as f32,
                false => paper.text_height() + FOOT_DROP,
            };
            for (index, line) in lines.iter().enumerate() {
                let x = if corner.is_outer == folio.is_right_hand() { width - line.width } else { 0.0 };
                marks.extend(line.marks(x, first + leading * index as f32));
                taken = if corner.is_outer { taken.max(line.width + CORNER_GAP) } else { taken };
            }
        }
        marks
    }
}

/// The style in which a corner takes one line if it nearly does, and else as few as it can.
fn fitted(text: &Text, corner: &Corner, room: f32, setter: Typesetter) -> Style {
    let least_scale = if corner.is_outer { 0.5 } else { 0.88 };
    let tries = [(1, least_scale), (2, 0.8f32.min(least_scale)), (MOST_LINES, 0.0)].into_iter();
    let mut styles = tries.map(|(lines, least)| (lines, setter.shrink_to_fit(text, corner.style, room, lines, least)));
    let fitting =
        styles.find(|&(lines, style)| lines == MOST_LINES || setter.wrap(text, style.pen, room).len() <= lines);
    fitting.map_or(corner.style, |(_, style)| style)
}
