//! Fitting a table's columns to the width of the page.
//!
//! A table that is too wide first takes smaller type, then wraps its columns of words, and only then
//! is set as several panels, one under another.

use crate::model::{RowGroup, Text};
use crate::render::pdf::lines::Typesetter;
use crate::render::pdf::table_style::TableStyle;
use std::ops::Range;

/// In ems: the least space beside a column's contents, and the more that sets spanners apart.
const PADDING: f32 = 0.3;
const SPANNER_GAP: f32 = 0.5;
/// In ems: how much wider the gap between spanners grows when there is room.
const SPANNER_GAP_GROWTH: f32 = 0.6;
/// A column grows to this many points at most, so that a narrow table is not spread thin.
const ROOMY: f32 = 130.0;
/// The share of the page that a column of words keeps when it has to wrap.
const WRAPPED_SHARE: f32 = 0.38;
/// Type that must shrink anyway shrinks by this much more, at most, for its heads to break well.
const SHRINK_FOR_PHRASES: f32 = 0.92;
/// Heads that would still break badly are tried at these shares of their size, down to this many points.
const HEAD_SCALES: [f32; 6] = [0.97, 0.94, 0.92, 0.9, 0.88, 0.86];
const SMALLEST_HEAD: f32 = 5.4;
/// With more columns than this, the stub takes none of the spare width.
const FEW_COLUMNS: usize = 6;

#[derive(Debug, Clone, Copy, Default)]
pub struct SetColumn {
    pub spanner: usize,
    pub x: f32,
    pub width: f32,
    pub padding: f32,
    /// The widest figure, so that figures line up on their right and stand centered as a block.
    pub figures_width: f32,
    /// How far a note's mark stands out to the right of the figures.
    mark_width: f32,
    /// The narrowest that it can be, with its words wrapped.
    least_width: f32,
    /// The narrowest in which its head breaks well.
    phrase_width: f32,
    pub is_text: bool,
}

/// Row groups that share one grid of columns, or as many of those columns as fit across a page.
pub struct Panel<'a> {
    pub groups: &'a [RowGroup],
    pub stub: SetColumn,
    /// Places in the first group's row of cells.
    pub slots: Range<usize>,
    pub columns: Vec<SetColumn>,
    pub spanner_gap: f32,
    pub width: f32,
}

/// The columns of row groups that share them, each as narrow as it can be without wrapping.
struct Measured<'a> {
    groups: &'a [RowGroup],
    stub: SetColumn,
    columns: Vec<SetColumn>,
    em: f32,
}

impl SetColumn {
    /// The room of a spanner that starts at this column, in which its head is centered.
    pub fn spanned(self, width: f32) -> Self {
        Self { width, figures_width: 0.0, mark_width: 0.0, is_text: false, ..self }
    }

    /// The right edge of its figures.
    pub fn figures_end(&self) -> f32 {
        let centered = (self.width + self.figures_width) / 2.0;
        self.x + centered.min(self.width - self.padding - self.mark_width)
    }

    /// The width that its words wrap in.
    pub fn text_width(&self) -> f32 {
        self.width - 2.0 * self.padding
    }

    /// Whether some of its words take more than a line.
    pub fn wraps(&self) -> bool {
        self.is_text && self.figures_width > self.text_width() + 0.01
    }
}

/// For each cell of `group`, its place under the heads of `first`. A spanner with fewer
/// columns keeps to the right, as the monograph's three zones do under its four.
pub fn slots(first: &RowGroup, group: &RowGroup) -> Vec<usize> {
    let mut end = 0;
    let spanned = first.spanners.iter().zip(group.spanners.iter()).flat_map(|(widest, spanner)| {
        end += widest.heads.len();
        end - spanner.heads.len()..end
    });
    spanned.collect()
}

/// The panels and the style that they were measured in; `None` if not even one column fits beside the stub.
pub fn fit<'a>(
    groups: &'a [RowGroup],
    mut style: TableStyle,
    setter: Typesetter,
    page_width: f32,
) -> Option<(Vec<Panel<'a>>, TableStyle)> {
    let measure_all = |style: &TableStyle| grids(groups).map(|run| measure(run, style, setter)).collect::<Vec<_>>();
    let mut measured = measure_all(&style);
    let scale_for = |grids: &[Measured]| 0.999 * page_width / grids.iter().map(Measured::width).fold(0.0, f32::max);
    let mut scale = scale_for(&measured);
    let must_wrap = scale < style.least_scale;
    let wrap = |grids: &mut [Measured]| grids.iter_mut().for_each(|grid| grid.wrap_words(page_width));
    if must_wrap {
        wrap(&mut measured);
        scale = scale_for(&measured);
    }
    if (style.least_scale..0.999).contains(&scale) {
        let widest = measured.iter().map(|grid| grid.width() + phrase_room(&grid.columns)).fold(0.0, f32::max);
        let for_phrases = 0.998 * page_width / widest;
        let is_worth_it = !must_wrap && for_phrases >= style.least_scale.max(SHRINK_FOR_PHRASES * scale);
        style = style.scaled(if is_worth_it { for_phrases } else { scale });
        measured = measure_all(&style);
        if must_wrap {
            wrap(&mut measured);
        }
    }
    let breaks_well =
        |grids: &[Measured]| grids.iter().all(|grid| grid.width() + phrase_room(&grid.columns) <= page_width);
    if style.least_scale < 1.0 && !must_wrap && has_long_heads(groups) && !breaks_well(&measured) {
        let smaller = HEAD_SCALES.iter().map(|&scale| TableStyle { head: style.head.scaled(scale), ..style });
        let legible = smaller.filter(|style| style.head.pen.size >= SMALLEST_HEAD);
        if let Some(found) = legible.map(|style| (style, measure_all(&style))).find(|(_, grids)| breaks_well(grids)) {
            (style, measured) = found;
        }
    }
    let mut panels = Vec::new();
    for grid in &measured {
        let mut start = 0;
        while start < grid.columns.len() {
            let end = start + grid.fitting(start, page_width)?;
            panels.push(grid.spread(start..end, page_width));
            start = end;
        }
    }
    Some((panels, style))
}

/// Whether some head has words enough to take three lines, as "Zone 3, Corner" has.
fn has_long_heads(groups: &[RowGroup]) -> bool {
    let mut heads = groups.iter().flat_map(|group| group.spanners.iter()).flat_map(|spanner| &spanner.heads);
    heads.any(|head| head.split(' ').count() > 2)
}

/// Runs of row groups whose heads fit under those of the run's first.
fn grids(mut rest: &[RowGroup]) -> impl Iterator<Item = &[RowGroup]> {
    let count = |group: &RowGroup| group.spanners.iter().map(|spanner| spanner.heads.len()).sum::<usize>();
    std::iter::from_fn(move || {
        let first = rest.first()?;
        // A group under a label of its own need not keep in line, unless it has as many columns.
        let shares_grid = |pair: &&[RowGroup]| {
            pair[1].fits_under(first) && (pair[1].label == pair[0].label || count(&pair[1]) == count(first))
        };
        rest.split_off(..1 + rest.windows(2).take_while(shares_grid).count())
    })
}

fn measure<'a>(groups: &'a [RowGroup], style: &TableStyle, setter: Typesetter) -> Measured<'a> {
    let (first, body, head) = (&groups[0], style.body.pen, style.head.pen);
    let blank = SetColumn { is_text: true, padding: PADDING * body.size, ..SetColumn::default() };
    let spanners = first.spanners.iter().enumerate();
    let mut columns: Vec<SetColumn> =
        spanners.flat_map(|(spanner, over)| vec![SetColumn { spanner, ..blank }; over.heads.len()]).collect();
    let is_text = groups.iter().flat_map(|group| &group.rows).any(|row| row.stub.contains(char::is_alphabetic));
    let mut stub = SetColumn { is_text, ..blank };
    let widen = |width: &mut f32, to: f32| *width = width.max(to);
    let longest_word = |words: &str| setter.least_width(&Text::math(words), head);
    let in_two_lines = |words: &str| {
        let wider_half = |(space, _)| setter.width(&words[..space], head).max(setter.width(&words[space + 1..], head));
        words.match_indices(' ').map(wider_half).reduce(f32::min).unwrap_or(0.0)
    };
    for group in groups {
        let slots = slots(first, group);
        widen(&mut stub.least_width, longest_word(&group.stub_head).max(in_two_lines(&group.stub_head)));
        for (&slot, words) in slots.iter().zip(group.spanners.iter().flat_map(|spanner| &spanner.heads)) {
            let (column, text) = (&mut columns[slot], Text::math(words));
            widen(&mut column.least_width, setter.least_width(&text, head));
            widen(&mut column.phrase_width, setter.phrase_width(&text, head) + 2.0 * column.padding);
        }
        for row in &group.rows {
            let width =
                if is_text { setter.full_width(&Text::math(&row.stub), body) } else { setter.width(&row.stub, head) };
            widen(&mut stub.figures_width, width);
            for (&slot, cell) in slots.iter().zip(&row.cells) {
                let column = &mut columns[slot];
                widen(&mut column.figures_width, setter.width(cell.text(), body));
                if !cell.mark().is_empty() {
                    widen(&mut column.mark_width, setter.width(cell.mark(), body));
                }
                column.is_text &= cell.value().is_none();
            }
        }
    }
    for (spanned, spanner) in columns.chunk_by_mut(|a, b| a.spanner == b.spanner).zip(first.spanners.iter()) {
        let least = longest_word(&spanner.text) / spanned.len() as f32;
        spanned.iter_mut().for_each(|column| widen(&mut column.least_width, least));
    }
    for column in columns.iter_mut().chain([&mut stub]) {
        column.width = column.least_width.max(column.figures_width + column.mark_width) + 2.0 * column.padding;
        column.least_width += 2.0 * column.padding;
    }
    Measured { groups, stub, columns, em: body.size }
}

impl<'a> Measured<'a> {
    fn width(&self) -> f32 {
        self.width_with(&self.columns)
    }

    fn width_with(&self, columns: &[SetColumn]) -> f32 {
        let gaps = SPANNER_GAP * self.em * spanner_count(columns);
        self.stub.width + columns.iter().map(|column| column.width).sum::<f32>() + gaps
    }

    /// Narrows the wide columns of words, by no more than the page needs.
    fn wrap_words(&mut self, page_width: f32) {
        let mut excess = self.width() - 0.998 * page_width;
        for column in [&mut self.stub].into_iter().chain(&mut self.columns).filter(|column| column.is_text) {
            let cut = (column.width - column.least_width.max(WRAPPED_SHARE * page_width)).min(excess).max(0.0);
            (column.width, excess) = (column.width - cut, excess - cut);
        }
    }

    /// How many columns from `start` on fit: whole spanners if it can be.
    fn fitting(&self, start: usize, page_width: f32) -> Option<usize> {
        let columns = &self.columns[start..];
        let most = (1..=columns.len()).rfind(|&count| self.width_with(&columns[..count]) <= page_width + 0.01)?;
        let ends_spanner =
            |&count: &usize| count == columns.len() || columns[count].spanner != columns[count - 1].spanner;
        Some((1..=most).rfind(ends_spanner).unwrap_or(most))
    }

    /// Shares the spare width out: to heads that need it, to the gaps between spanners, and to the narrowest columns.
    fn spread(&self, slots: Range<usize>, page_width: f32) -> Panel<'a> {
        let (mut stub, mut columns) = (self.stub, self.columns[slots.clone()].to_vec());
        if self.width_with(&columns) + phrase_room(&columns) <= page_width {
            columns.iter_mut().for_each(|column| column.width = column.width.max(column.phrase_width));
        }
        let (mut spare, gaps) = ((page_width - self.width_with(&columns)).max(0.0), spanner_count(&columns));
        let growth = (0.25 * spare / gaps).min(SPANNER_GAP_GROWTH * self.em);
        spare -= growth * gaps;
        let roomy_stub = if columns.len() > FEW_COLUMNS { stub.width + self.em } else { ROOMY };
        let share = (spare / (columns.len() + 1) as f32).min(roomy_stub - stub.width).max(0.0);
        (stub.width, spare) = (stub.width + share, spare - share);
        let mut widths: Vec<f32> = columns.iter().map(|column| column.width).collect();
        widths.sort_by(f32::total_cmp);
        let level = (1..=widths.len())
            .map(|count| (spare + widths[..count].iter().sum::<f32>()) / count as f32)
            .fold(ROOMY, f32::min);
        let (spanner_gap, mut x, mut spanner) = (SPANNER_GAP * self.em + growth, stub.width, None);
        for column in &mut columns {
            x += if spanner.replace(column.spanner) == Some(column.spanner) { 0.0 } else { spanner_gap };
            (column.x, column.width) = (x, column.width.max(level));
            x += column.width;
        }
        Panel { groups: self.groups, stub, slots, columns, spanner_gap, width: x }
    }
}

/// The more width that `columns` need for all their heads to break well.
fn phrase_room(columns: &[SetColumn]) -> f32 {
    columns.iter().map(|column| (column.phrase_width - column.width).max(0.0)).sum()
}

fn spanner_count(columns: &[SetColumn]) -> f32 {
    columns.chunk_by(|a, b| a.spanner == b.spanner).count() as f32
}
