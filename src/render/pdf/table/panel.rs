//! Sets the heads and rows of one panel.

use super::columns::{Panel, SetColumn, slots};
use crate::model::{Row, RowGroup, Text};
use crate::render::pdf::lines::{SetLine, Typesetter};
use crate::render::pdf::marks::{Area, Mark, Strip, TextRun};
use crate::render::pdf::style::Style;
use crate::render::pdf::table_style::TableStyle;
use std::ops::Range;

/// Above and below the text of a head.
const HEAD_PADDING: f32 = 1.5;
const SPANNER_RULE_WIDTH: f32 = 0.4;
/// In ems, between the lines of a cell that wraps.
const WRAPPED_LEADING: f32 = 1.15;
/// The share of its column that a head fills before it wraps, so that neighbors read as two.
const HEAD_FILL: f32 = 0.82;

#[derive(Clone, Copy)]
pub struct PanelSetter<'a> {
    pub panel: &'a Panel<'a>,
    pub style: &'a TableStyle,
    pub setter: Typesetter<'a>,
}

impl PanelSetter<'_> {
    /// The column of each of `group`'s cells; `None` for one that is in another panel.
    pub fn columns_of(&self, group: &RowGroup) -> Vec<Option<&SetColumn>> {
        let column = |slot: usize| self.panel.columns.get(slot.checked_sub(self.panel.slots.start)?);
        slots(&self.panel.groups[0], group).into_iter().map(column).collect()
    }

    pub fn closing_rule(&self) -> Strip {
        self.rule(self.style.rule_width)
    }

    fn rule(&self, thickness: f32) -> Strip {
        Strip::rule(self.panel.width, thickness, self.style.rule_ink)
    }

    /// The label, the spanners and the column heads.
    pub fn full_heads(&self, group: &RowGroup) -> Strip {
        let label_style =
            Style { leading: self.style.head.leading + 2.0 * HEAD_PADDING, align: 0.0, ..self.style.head };
        let label = self.setter.paragraph(&Text::math(&group.label), label_style, 0.0, self.panel.width);
        let has_spanners = group.spanners.iter().any(|spanner| !spanner.text.is_empty());
        let spanners = has_spanners.then(|| self.spanners(group));
        let heads = Strip::stacked(spanners.into_iter().chain([self.column_heads(group, &group.stub_head)]));
        Strip::stacked(label.into_iter().chain(self.ruled(heads, self.style.rule_width)))
    }

    /// Right under another group of the panel, only the column heads are set anew.
    pub fn short_heads(&self, group: &RowGroup) -> Strip {
        Strip::stacked(self.ruled(self.column_heads(group, ""), self.style.thin_rule()))
    }

    fn ruled(&self, mut heads: Strip, top_rule: f32) -> [Strip; 3] {
        let area = Area { x: 0.0, y: 0.0, width: self.panel.width, height: heads.height };
        heads.marks.splice(0..0, self.style.head_ink.map(|ink| Mark::Fill { area, ink }));
        heads.marks.extend(self.spanner_rules(heads.height));
        [self.rule(top_rule), heads, self.rule(self.style.thin_rule())]
    }

    /// The upright hairlines that set the spanners apart from the stub and from one another.
    fn spanner_rules(&self, height: f32) -> impl Iterator<Item = Mark> {
        let starts = self.panel.columns.chunk_by(|a, b| a.spanner == b.spanner).map(|spanned| spanned[0].x);
        starts.filter_map(move |start| {
            let x = start - (self.panel.spanner_gap + SPANNER_RULE_WIDTH) / 2.0;
            Some(Mark::Rule {
                area: Area { x, y: 0.0, width: SPANNER_RULE_WIDTH, height },
                ink: self.style.spanner_rule_ink?,
            })
        })
    }

    fn spanners(&self, group: &RowGroup) -> Strip {
        let spans = self.panel.columns.chunk_by(|a, b| a.spanner == b.spanner).map(|spanned| {
            let width = spanned.iter().map(|column| column.width).sum();
            (spanned[0].spanned(width), group.spanners[spanned[0].spanner].text.as_str())
        });
        let spans: Vec<_> = spans.filter(|(_, text)| !text.is_empty()).collect();
        let mut strip = self.standing(spans.iter().map(|&(span, text)| (span, text, span.text_width())));
        let (y, thin) = (strip.height, self.style.thin_rule());
        strip.marks.extend(spans.iter().map(|(span, _)| Mark::rule(span.x, y, span.width, thin, self.style.rule_ink)));
        strip
    }

    fn column_heads(&self, group: &RowGroup, stub_head: &str) -> Strip {
        let heads = self.columns_of(group).into_iter().zip(group.spanners.iter().flat_map(|spanner| &spanner.heads));
        let heads = heads.filter_map(|(column, head)| {
            let column = *column?;
            Some((column, head.as_str(), column.text_width().min(HEAD_FILL * column.width)))
        });
        self.standing([(self.panel.stub, stub_head, self.panel.stub.text_width())].into_iter().chain(heads))
    }

    /// Heads, each with its column and the width that it wraps in, all standing on one line.
    fn standing<'t>(&self, heads: impl Iterator<Item = (SetColumn, &'t str, f32)>) -> Strip {
        let (pen, leading) = (self.style.head.pen, self.style.head.leading);
        let wrap = |(column, head, width): (SetColumn, &str, f32)| {
            let text = Text::math(head);
            let width = width.max(self.setter.least_width(&text, pen));
            let lines = self.setter.wrap(&text, pen, width);
            let is_cramped = lines.len() > 2 && width < column.text_width();
            (column, if is_cramped { self.setter.wrap(&text, pen, column.text_width()) } else { lines })
        };
        let wrapped: Vec<(SetColumn, Vec<SetLine>)> = heads.map(wrap).collect();
        let count = wrapped.iter().map(|(_, lines)| lines.len()).max().unwrap_or(0);
        let mut marks = Vec::new();
        for level in 0..count {
            let y = HEAD_PADDING + level as f32 * leading + pen.baseline(leading);
            for (column, lines) in &wrapped {
                let Some(line) = (level + lines.len()).checked_sub(count).map(|index| &lines[index]) else { continue };
                let widest = lines.iter().map(|line| line.width).fold(0.0, f32::max);
                marks.extend(line.marks(head_start(column, line.width, widest), y));
            }
        }
        Strip::new(count as f32 * leading + 2.0 * HEAD_PADDING, marks)
    }

    /// How much taller than the others each row of `group` is, for words that wrap.
    pub fn extra_heights(&self, group: &RowGroup) -> Vec<f32> {
        let columns = self.columns_of(group);
        if !self.panel.stub.wraps() && !self.panel.columns.iter().any(SetColumn::wraps) {
            return vec![0.0; group.rows.len()];
        }
        let extra = |row: &Row| {
            let cells = columns.iter().zip(&row.cells).filter_map(|(column, cell)| Some(((*column)?, cell.text())));
            let wrapping =
                [(&self.panel.stub, row.stub.as_str())].into_iter().chain(cells).filter(|(column, _)| column.wraps());
            let lines = wrapping.map(|(column, words)| self.wrapped(column, words).len()).fold(1, usize::max);
            (lines - 1) as f32 * WRAPPED_LEADING * self.style.body.pen.size
        };
        group.rows.iter().map(extra).collect()
    }

    fn wrapped(&self, column: &SetColumn, words: &str) -> Vec<SetLine> {
        self.setter.wrap(&Text::math(words), self.style.body.pen, column.text_width())
    }

    /// Some of `group`'s rows as one strip, with their bands and upright rules. `extra` is for all its rows.
    pub fn rows(&self, group: &RowGroup, rows: Range<usize>, row_height: f32, extra: &[f32]) -> Strip {
        let (columns, band_rows) = (self.columns_of(group), self.style.band_rows);
        let (mut marks, mut y) = (Vec::with_capacity(3 * rows.len()), 0.0);
        for index in rows.clone() {
            let place = index - rows.start;
            if let Some(ink) = self.style.band_ink.filter(|_| place % (2 * band_rows) == band_rows) {
                let height = (index..rows.end).take(band_rows).map(|index| row_height + extra[index]).sum();
                marks.push(Mark::Fill { area: Area { x: 0.0, y, width: self.panel.width, height }, ink });
            }
            self.row(&group.rows[index], &columns, y + self.style.body.pen.baseline(row_height), &mut marks);
            y += row_height + extra[index];
        }
        marks.extend(self.spanner_rules(y));
        Strip::new(y, marks)
    }

    /// One row, with its baseline at `y`.
    fn row(&self, row: &Row, columns: &[Option<&SetColumn>], y: f32, marks: &mut Vec<Mark>) {
        let (pen, stub) = (self.style.body.pen, &self.panel.stub);
        let words = |column: &SetColumn, words: &str, marks: &mut Vec<Mark>| {
            for (index, line) in self.wrapped(column, words).iter().enumerate() {
                marks.extend(line.marks(column.x + column.padding, y + index as f32 * WRAPPED_LEADING * pen.size));
            }
        };
        if stub.is_text {
            words(stub, &row.stub, marks);
        } else {
            let width = self.setter.width(&row.stub, self.style.head.pen);
            marks.push(Mark::text(stub.figures_end() - width, y, width, self.style.head.pen, &row.stub));
        }
        let mut figures = TextRun::new(y, pen, row.cells.len());
        for (column, cell) in columns.iter().zip(&row.cells).filter_map(|(column, cell)| Some(((*column)?, cell))) {
            if column.wraps() {
                words(column, &[cell.text(), cell.mark()].concat(), marks);
                continue;
            }
            let width = self.setter.width(cell.text(), pen);
            let x = if column.is_text { column.x + column.padding } else { column.figures_end() - width };
            let mark_width = if cell.mark().is_empty() { 0.0 } else { self.setter.width(cell.mark(), pen) };
            figures.push(x, width + mark_width, &[cell.text(), cell.mark()]);
        }
        marks.push(Mark::Text(figures));
    }
}

/// Where a line of a head starts: flush with its figures' right edge, or centered on them if the head is wider.
fn head_start(column: &SetColumn, line_width: f32, head_width: f32) -> f32 {
    if column.is_text {
        return column.x + column.padding;
    }
    if head_width <= column.figures_width {
        return column.figures_end() - line_width;
    }
    let middle = column.figures_end() - column.figures_width / 2.0;
    middle.max(column.x + column.padding + head_width / 2.0) - line_width / 2.0
}
