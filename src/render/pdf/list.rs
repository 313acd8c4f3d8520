//! Lists: notes, conditions in columns, a chapter's bullets, and the entries of the contents.

use super::description::Element;
use super::fault::Laid;
use super::lines::Typesetter;
use super::marks::{Area, Link, Mark, Strip, avoid_lone_lines, height_of, set_beside};
use super::style::{Ink, Style};
use crate::model::{SpanStyle, Text};

const COLUMN_GAP: f32 = 10.0;
/// Wider, so that a page number reads with its own entry and not with the next column's.
const ENTRY_GAP: f32 = 24.0;
/// In ems: between a mark and its text, and from one level of a list to the next.
const MARK_GAP: f32 = 0.6;
const LEVEL_INDENT: f32 = 1.6;
/// A list takes fewer columns, so that no item wraps, if that makes it no more than this many lines longer.
const LINES_FOR_WHOLE_ITEMS: f32 = 2.5;

struct SetListItem<'a> {
    element: Element<'a>,
    mark: &'a str,
    text: Text,
    /// Where its mark and its text start in its column.
    mark_x: f32,
    text_x: f32,
}

pub struct ListSetter<'a> {
    items: Vec<SetListItem<'a>>,
    style: Style,
    setter: Typesetter<'a>,
    most_columns: usize,
    gap: f32,
    /// Entries link to an anchor, and show its page in a column of this width.
    number_width: Option<f32>,
}

impl<'a> ListSetter<'a> {
    pub fn read(list: Element<'a>, style: Style, setter: Typesetter<'a>) -> Laid<Self> {
        let (pen, mut items) = (style.pen, Vec::new());
        let marks = list.children().filter_map(|item| item.get("mark")).filter(|mark| !mark.is_empty());
        let widest_mark = marks.map(|mark| setter.width(mark, pen) + MARK_GAP * pen.size).fold(0.0, f32::max);
        let indent = list.number("indent", 0.0, 100.0, widest_mark)?;
        for element in list.children() {
            let mark_x = (element.number("level", 1.0, 6.0, 1.0)? - 1.0) * indent.max(LEVEL_INDENT * pen.size);
            let mark = element.get("mark").unwrap_or_default();
            items.push(SetListItem { element, mark, text: element.text(), mark_x, text_x: mark_x + indent });
        }
        Ok(Self {
            items,
            style,
            setter,
            most_columns: list.number("columns", 1.0, 6.0, 1.0)? as usize,
            gap: list.number("gap", 0.0, 100.0, 0.0)?,
            number_width: (list.name() == "entries").then(|| setter.width("0000", pen)),
        })
    }

    /// All the items as one paragraph, each after its mark in bold.
    pub fn run_in(&self, width: f32) -> Vec<Strip> {
        let mut text = Text::default();
        for item in &self.items {
            text.push(if text.is_empty() { "" } else { " " }, SpanStyle::default());
            if !item.mark.is_empty() {
                text.push(item.mark, SpanStyle { bold: true, ..SpanStyle::default() });
                text.push("\u{a0}", SpanStyle::default());
            }
            item.text.spans().iter().for_each(|span| text.push(&span.text, span.style));
        }
        self.setter.paragraph(&text, self.style, 0.0, width)
    }

    /// Items run down each column in turn.
    pub fn in_columns(&self, width: f32) -> Laid<Vec<Strip>> {
        if self.items.is_empty() || self.most_columns == 1 {
            return self.set(&[width]);
        }
        let needs: Vec<f32> = self.items.iter().map(|item| self.width_needed(item)).collect();
        let whole = (1..=self.most_columns).rev().find_map(|count| self.unwrapped_columns(&needs, count, width));
        let even = vec![self.even_width(self.most_columns, width); self.most_columns];
        let rows = |widths: &[f32]| self.items.len().div_ceil(widths.len());
        match whole {
            Some(widths) if self.number_width.is_some() || rows(&widths) == rows(&even) => self.set(&widths),
            None if self.number_width.is_some() => self.set(&[width]),
            None => self.set(&even),
            Some(widths) => {
                let (whole, wrapped) = (self.set(&widths)?, self.set(&even)?);
                let is_worth_it = height_of(&whole) < height_of(&wrapped) + LINES_FOR_WHOLE_ITEMS * self.style.leading;
                Ok(if is_worth_it { whole } else { wrapped })
            }
        }
    }

    fn column_gap(&self) -> f32 {
        if self.number_width.is_some() { ENTRY_GAP } else { COLUMN_GAP }
    }

    fn even_width(&self, count: usize, width: f32) -> f32 {
        (width - self.column_gap() * (count - 1) as f32) / count as f32
    }

    fn width_needed(&self, item: &SetListItem) -> f32 {
        item.text_x + self.setter.full_width(&item.text, self.style.pen) + self.number_width.unwrap_or(0.0)
    }

    /// Widths for `count` columns in which no item wraps: even ones, or else, but for entries, each to its need.
    fn unwrapped_columns(&self, needs: &[f32], count: usize, width: f32) -> Option<Vec<f32>> {
        // Nine items in four columns fill only three.
        let rows = needs.len().div_ceil(count);
        let count = if rows > 1 { needs.len().div_ceil(rows) } else { count };
        let even = self.even_width(count, width);
        let widest = |column: &[f32]| column.iter().copied().fold(0.0, f32::max);
        if widest(needs) <= even {
            return Some(vec![even; count]);
        }
        let mut widths: Vec<f32> = needs.chunks(needs.len().div_ceil(count)).map(widest).collect();
        widths.resize(count, 0.0);
        let spare = even - widths.iter().sum::<f32>() / count as f32;
        (spare >= 0.0 && self.number_width.is_none()).then(|| widths.iter().map(|need| need + spare).collect())
    }

    fn set(&self, widths: &[f32]) -> Laid<Vec<Strip>> {
        let mut rows = vec![Vec::new(); self.items.len().div_ceil(widths.len())];
        let mut x = 0.0;
        for (column, &width) in self.items.chunks(rows.len().max(1)).zip(widths) {
            for (row, item) in rows.iter_mut().zip(column) {
                set_beside(row, self.item(item, x, width)?);
            }
            x += width + self.column_gap();
        }
        for row in &mut rows {
            avoid_lone_lines(row);
            row.push(Strip::gap(self.gap));
        }
        Ok(rows.concat())
    }

    fn item(&self, item: &SetListItem, x: f32, width: f32) -> Laid<Vec<Strip>> {
        let (pen, leading) = (self.style.pen, self.style.leading);
        let text_width = width - item.text_x - self.number_width.unwrap_or(0.0);
        let mut lines = self.setter.paragraph(&item.text, self.style, x + item.text_x, text_width);
        lines.resize(lines.len().max(1), Strip::new(leading, Vec::new()));
        if !item.mark.is_empty() {
            lines[0].marks.insert(0, self.setter.mark(item.mark, pen, x + item.mark_x, pen.baseline(leading)));
        }
        if let Some(last) = lines.last_mut().filter(|_| self.number_width.is_some()) {
            let (target, offset) = (item.element.need("target")?.to_owned(), item.element.offset());
            let area = Area { x, y: 0.0, width, height: leading };
            last.marks.push(Mark::Link(Box::new(Link { area, target, pen, offset })));
            last.marks.push(Mark::rule(x, leading - 0.125, width, 0.25, Ink::BLACK.tint(0.3)));
        }
        Ok(lines)
    }
}
