//! A table of words on the page: its cells wrap, and a long one continues under repeated heads.

use super::content::{ContentSetter, ListSpacing};
use super::description::Element;
use super::fault::Laid;
use super::lines::Typesetter;
use super::marks::{Area, Mark, Strip, height_of, set_beside};
use super::pager::Pager;
use super::style::Style;
use super::table_style::TableStyle;
use crate::model::{Align, Text, TextColumn, TextTable};

/// In ems: beside the text of a cell, and above and below it.
const SIDE_PADDING: f32 = 0.45;
const END_PADDING: f32 = 0.25;
/// In ems: how much wider than its text a column grows to fill the page.
const MOST_GROWTH: f32 = 8.0;
/// The type of a table with many columns shrinks this far before its words break.
const LEAST_SCALE: f32 = 0.75;
/// A table shorter than this share of a page is not split.
const SHORT: f32 = 0.4;

pub fn place(table: &TextTable, element: Element, content: &ContentSetter, pager: &mut Pager) -> Laid<()> {
    let page_width = pager.paper.text_width();
    let style = TableStyle::read(element, &content.styles)?;
    let least: f32 = column_needs(table, &style, content.setter).iter().map(|(least, _)| least).sum();
    let style = style.scaled((page_width / least).clamp(LEAST_SCALE, 1.0));
    let needs = column_needs(table, &style, content.setter);
    let mut widths = column_widths(&needs, page_width, style.body.pen.size);
    trade_widths(&mut widths, &needs, table, &style, content.setter);
    let setter = RowSetter { table, style, widths, setter: content.setter };

    let part = |name| content.part(element, name, ListSpacing::OneToALine);
    let (above, continued, below) = (part("above")?, part("continued")?, part("below")?);
    let heads = setter.heads();
    let rows: Vec<Vec<Strip>> = table.rows.iter().map(|row| setter.row(row.iter(), style.body)).collect();
    let top = height_of(&above) + heads.height + style.rule_width;
    let whole = top + rows.iter().map(|row| height_of(row) + style.thin_rule()).sum::<f32>();
    let opening = top + rows.iter().take(2).map(|row| height_of(row)).sum::<f32>();
    if pager.room() < if whole < SHORT * pager.paper.text_height() { whole } else { opening } {
        pager.overflow();
    }
    pager.place(above.into_iter().chain([heads.clone()]));
    for (index, row) in rows.into_iter().enumerate() {
        if index > 0 && height_of(&row) + 2.0 * style.rule_width > pager.room() {
            pager.place([setter.rule(style.rule_width)]);
            pager.turn();
            pager.place(continued.iter().cloned().chain([heads.clone()]));
        } else if index > 0 {
            pager.place([Strip::rule(setter.width(), style.thin_rule(), style.rule_ink.tint(0.35))]);
        }
        pager.place(row);
    }
    pager.place([setter.rule(style.rule_width)]);
    pager.place(below.into_iter().map(|strip| Strip { is_gap: strip.marks.is_empty(), ..strip }));
    Ok(())
}

/// For each column, the width of its longest word and of its longest line.
fn column_needs(table: &TextTable, style: &TableStyle, setter: Typesetter) -> Vec<(f32, f32)> {
    let padding = 2.0 * SIDE_PADDING * style.body.pen.size;
    let needs = |(index, column): (usize, &TextColumn)| {
        let cells = table.rows.iter().map(|row| (&row[index], style.body.pen)).chain([(&column.head, style.head.pen)]);
        let widths = cells.map(|(text, pen)| (setter.least_width(text, pen), setter.full_width(text, pen)));
        let (least, full) = widths.fold((0.0f32, 0.0f32), |a, b| (a.0.max(b.0), a.1.max(b.1)));
        (least + padding, full + padding)
    };
    table.columns.iter().enumerate().map(needs).collect()
}

/// Narrow columns get their whole width, and the wide ones share the rest equally.
fn column_widths(needs: &[(f32, f32)], page_width: f32, em: f32) -> Vec<f32> {
    let total = |widths: &[f32]| widths.iter().sum::<f32>();
    let (least, full): (Vec<f32>, Vec<f32>) = needs.iter().copied().unzip();
    if total(&full) <= page_width {
        let growth = ((page_width - total(&full)) / needs.len() as f32).min(MOST_GROWTH * em);
        return full.iter().map(|width| width + growth).collect();
    }
    // Where not even the longest words fit, it is they that are cut.
    let limits: Vec<(f32, f32)> =
        if total(&least) <= page_width { needs.to_vec() } else { least.iter().map(|&width| (0.0, width)).collect() };
    let at_level = |level: f32| limits.iter().map(|&(least, most)| level.min(most).max(least)).collect::<Vec<_>>();
    let (mut low, mut high) = (0.0, page_width);
    while high - low > 0.05 {
        let middle = (low + high) / 2.0;
        (low, high) = if total(&at_level(middle)) > page_width { (low, middle) } else { (middle, high) };
    }
    at_level(low)
}

/// Moves width from one column to another for as long as that saves lines, as it does for a column of formulas.
fn trade_widths(widths: &mut [f32], needs: &[(f32, f32)], table: &TextTable, style: &TableStyle, setter: Typesetter) {
    // The search grows fast with the table, and a large one gains little from it.
    const MOST_COLUMNS: usize = 6;
    const ROWS_TRIED: usize = 40;
    const TRADES_IN_EMS: [f32; 4] = [1.0, 2.0, 4.0, 7.0];
    let (pen, count) = (style.body.pen, widths.len());
    if count > MOST_COLUMNS || widths.iter().zip(needs).all(|(width, (_, full))| width >= full) {
        return;
    }
    let rows = &table.rows[..table.rows.len().min(ROWS_TRIED)];
    let lines_in = |column: usize, width: f32| -> Vec<usize> {
        rows.iter().map(|row| setter.wrap(&row[column], pen, width - 2.0 * SIDE_PADDING * pen.size).len()).collect()
    };
    let height = |columns: &[Vec<usize>]| -> usize {
        (0..rows.len()).map(|row| columns.iter().map(|lines| lines[row]).max().unwrap_or(0)).sum()
    };
    let mut lines: Vec<Vec<usize>> = (0..count).map(|column| lines_in(column, widths[column])).collect();
    let pairs = (0..count).flat_map(|from| (0..count).filter(move |&to| to != from).map(move |to| (from, to)));
    for (ems, (from, to)) in TRADES_IN_EMS.iter().flat_map(|ems| pairs.clone().map(move |pair| (ems, pair))) {
        let (narrower, wider) = (widths[from] - ems * pen.size, widths[to] + ems * pen.size);
        if narrower < needs[from].0 || widths[to] >= needs[to].1 {
            continue;
        }
        let mut traded = lines.clone();
        (traded[from], traded[to]) = (lines_in(from, narrower), lines_in(to, wider));
        if height(&traded) < height(&lines) {
            (lines, widths[from], widths[to]) = (traded, narrower, wider);
        }
    }
}

struct RowSetter<'a> {
    table: &'a TextTable,
    style: TableStyle,
    widths: Vec<f32>,
    setter: Typesetter<'a>,
}

impl RowSetter<'_> {
    fn width(&self) -> f32 {
        self.widths.iter().sum()
    }

    fn rule(&self, thickness: f32) -> Strip {
        Strip::rule(self.width(), thickness, self.style.rule_ink)
    }

    fn heads(&self) -> Strip {
        if self.table.columns.iter().all(|column| column.head.is_empty()) {
            return self.rule(self.style.rule_width);
        }
        let mut heads = Strip::stacked(self.row(self.table.columns.iter().map(|column| &column.head), self.style.head));
        let area = Area { x: 0.0, y: 0.0, width: self.width(), height: heads.height };
        heads.marks.splice(0..0, self.style.head_ink.map(|ink| Mark::Fill { area, ink }));
        Strip::stacked([self.rule(self.style.rule_width), heads, self.rule(self.style.thin_rule())])
    }

    /// A strip for each line, so that a row that is taller than a page can break.
    fn row<'t>(&self, cells: impl Iterator<Item = &'t Text>, style: Style) -> Vec<Strip> {
        let (em, mut x, mut lines) = (self.style.body.pen.size, 0.0, Vec::new());
        for ((text, column), width) in cells.zip(&self.table.columns).zip(&self.widths) {
            let align = match column.align {
                Align::Left => 0.0,
                Align::Center => 0.5,
                Align::Right => 1.0,
            };
            let (start, room) = (x + SIDE_PADDING * em, width - 2.0 * SIDE_PADDING * em);
            set_beside(&mut lines, self.setter.paragraph(text, Style { align, ..style }, start, room));
            x += width;
        }
        let padding = || [Strip::new(END_PADDING * em, Vec::new())];
        padding().into_iter().chain(lines).chain(padding()).collect()
    }
}
