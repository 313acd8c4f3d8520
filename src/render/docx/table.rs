//! A table of figures. Each row group is a Word table of its own, so the heads that repeat are always the right ones.

use super::prose::{empty, mark_run, paragraph, plain, run, with_text};
use super::styles::{CELL_PADDING, Design, FIGURES_TABLE, MARK_EMS, NOTE_INDENT, ParagraphStyle};
use super::xml::{self, hex, twips};
use crate::model::{Footnote, RowGroup, Table, Text, blank_columns};
use crate::render::office::{ems, line_count, longest_word_ems};
use docx_rs::{
    AlignmentType, HeightRule, Paragraph, Run, Tab, TabValueType, TableCell, TableCellBorder, TableCellBorderPosition,
    TableCellBorders, TableLayoutType, TableRow, VAlignType, WidthType,
};
use std::ops::Range;

/// Bold type is this much wider.
const BOLD: f64 = 1.08;
/// Rows are opened up to this many times their type's leading, where the page has room.
const AIRIEST: f64 = 1.4;
/// A column grows to this many points at most, so that a narrow table is not spread thin.
const ROOMY: f64 = 120.0;
/// Word allows 63, with the stub.
const MOST_COLUMNS: usize = 62;

#[derive(Clone, Copy, PartialEq)]
pub enum Opening {
    NewPage,
    RunOn,
}

struct GridColumn<'a> {
    spanner: usize,
    head: &'a str,
    has_words: bool,
    has_marks: bool,
    /// The least that holds its text, in points.
    width: f64,
    /// How many of the grid's columns it covers, to stay in line with a group above that has more.
    span: usize,
}

pub fn table(table: &Table, notes: &[Footnote], opening: Opening, design: &Design) -> String {
    let caption =
        paragraph(ParagraphStyle::TableCaption, &Text::math(&format!("Table {}. {}", table.number, table.title)));
    let mut body = xml::element(&caption.page_break_before(opening == Opening::NewPage));
    if !table.series.is_empty() || !table.thumb.is_empty() {
        let series = paragraph(ParagraphStyle::TableSeries, &Text::math(&table.series));
        let series = series.add_tab(Tab::new().val(TabValueType::Right).pos(twips(design.width)));
        body += &xml::element(&series.add_run(Run::new().add_tab()).add_run(run(&table.thumb).bold()));
    }
    let conditions = table.conditions.join("; ");
    if !conditions.is_empty() {
        body += &xml::element(&paragraph(ParagraphStyle::TableConditions, &Text::math(&conditions)));
    }
    let row_height = row_height(table, &conditions, notes, design);
    let stub_width = stub_width(table, design);
    for (group, blanks) in table.groups.iter().zip(blank_columns(&table.groups)) {
        let columns = measure(group, &blanks, design);
        for range in panels(&columns, design.width - stub_width) {
            let panel = GroupPanel { group, columns: &columns[range.clone()], cells: range, design };
            body += &panel.to_xml(stub_width, row_height);
            // Word joins two tables that have nothing between them.
            body += &xml::element(&empty(ParagraphStyle::TableGap));
        }
    }
    for (place, note) in notes.iter().enumerate() {
        let label = empty(ParagraphStyle::TableNote).add_run(run(&note.label)).add_run(Run::new().add_tab());
        body += &xml::element(&with_text(label, &note.text).keep_next(place + 1 < notes.len()));
    }
    body
}

/// As airy as leaves the table on one page, by a rough count of the lines around its rows.
fn row_height(table: &Table, conditions: &str, notes: &[Footnote], design: &Design) -> f64 {
    const LINES_OF_TITLES: usize = 9;
    const LINES_OF_HEADS: usize = 5;
    let (leading, room) = (design.table_leading(), (design.width - NOTE_INDENT) / design.table_size);
    let texts = notes.iter().map(|note| note.text.plain()).chain([conditions]);
    let lines =
        LINES_OF_TITLES + LINES_OF_HEADS * table.groups.len() + texts.map(|text| line_count(text, room)).sum::<usize>();
    let rows: usize = table.groups.iter().map(|group| group.rows.len()).sum();
    let share = (design.height - lines as f64 * leading) / rows.max(1) as f64;
    let is_hopeless = share < 0.85 * leading;
    if is_hopeless { 1.15 * leading } else { share.clamp(leading, AIRIEST * leading) }
}

fn stub_width(table: &Table, design: &Design) -> f64 {
    let widths = table.groups.iter().flat_map(|group| {
        let head = BOLD * longest_word_ems(&group.stub_head).max(0.6 * ems(&group.full_stub_head()).min(10.0));
        group.rows.iter().map(|row| BOLD * ems(&row.stub)).chain([head])
    });
    (widths.fold(0.0, f64::max) * design.table_size + 2.0 * CELL_PADDING).min(0.45 * design.width)
}

fn measure<'a>(group: &'a RowGroup, blanks: &[usize], design: &Design) -> Vec<GridColumn<'a>> {
    let (mut columns, has_words) = (Vec::new(), group.word_columns());
    for (spanner, (over, blanks)) in group.spanners.iter().zip(blanks).enumerate() {
        for (place, head) in over.heads.iter().enumerate() {
            let cells = group.rows.iter().filter_map(|row| row.cells.get(columns.len()));
            let least = BOLD * longest_word_ems(head).max(longest_word_ems(&over.text) / over.heads.len() as f64);
            let has_marks = cells.clone().any(|cell| !cell.mark().is_empty());
            let mark = if has_marks { MARK_EMS } else { 0.0 };
            let widest = cells.map(|cell| ems(cell.text()) + mark).fold(least, f64::max);
            columns.push(GridColumn {
                spanner,
                head,
                has_words: has_words[columns.len()],
                has_marks,
                width: (widest * design.table_size + 2.0 * CELL_PADDING).min(0.5 * design.width),
                span: if place == 0 { 1 + blanks } else { 1 },
            });
        }
    }
    columns
}

/// As many columns at a time as fit in `room`, and whole spanners if it can be.
fn panels(columns: &[GridColumn], room: f64) -> Vec<Range<usize>> {
    let (mut panels, mut start) = (Vec::new(), 0);
    while start < columns.len() {
        let fits = |&end: &usize| columns[start..end].iter().map(|column| column.width).sum::<f64>() <= room;
        let most = (start + 1..=columns.len()).take(MOST_COLUMNS).take_while(fits).last().unwrap_or(start + 1);
        let ends_spanner = |&end: &usize| columns.get(end).is_none_or(|next| next.spanner != columns[end - 1].spanner);
        let end = (start + 1..=most).rfind(ends_spanner).unwrap_or(most);
        panels.push(start..end);
        start = end;
    }
    panels
}

/// The columns of one row group that go across one page.
struct GroupPanel<'a> {
    group: &'a RowGroup,
    columns: &'a [GridColumn<'a>],
    /// Their places in each row.
    cells: Range<usize>,
    design: &'a Design<'a>,
}

impl GroupPanel<'_> {
    fn to_xml(&self, stub_width: f64, row_height: f64) -> String {
        let mut rows = self.head_rows();
        let (head_rows, has_word_stubs) = (rows.len(), self.group.has_word_stubs());
        for row in &self.group.rows {
            let stub = if has_word_stubs {
                paragraph(ParagraphStyle::TableText, &Text::math(&row.stub))
            } else {
                plain(ParagraphStyle::TableStub, &row.stub)
            };
            let figures = self.columns.iter().zip(row.cells.iter().skip(self.cells.start)).map(|(column, cell)| {
                let style = match (column.has_words, column.has_marks && cell.mark().is_empty()) {
                    (true, _) => ParagraphStyle::TableText,
                    (false, true) => ParagraphStyle::TableFigureInset,
                    (false, false) => ParagraphStyle::TableFigure,
                };
                let text = plain(style, cell.text());
                if cell.mark().is_empty() { text } else { text.add_run(mark_run(cell.mark())) }
            });
            let cells = [stub].into_iter().chain(figures).map(|text| cell(text).vertical_align(VAlignType::Center));
            rows.push(
                TableRow::new(cells.collect()).row_height(twips(row_height) as f32).height_rule(HeightRule::AtLeast),
            );
        }
        let grid: Vec<usize> = [stub_width].into_iter().chain(self.widths(stub_width)).map(twips).collect();
        let table = docx_rs::Table::without_borders(rows.into_iter().map(TableRow::cant_split).collect());
        let table = table.style(FIGURES_TABLE).layout(TableLayoutType::Fixed).width(grid.iter().sum(), WidthType::Dxa);
        xml::table(&table.set_grid(grid), head_rows)
    }

    /// Even widths where they fit, so that the groups of a table line up; otherwise each has its least and a share.
    fn widths(&self, stub_width: f64) -> Vec<f64> {
        let room = self.design.width - stub_width;
        let even = (room / self.columns.iter().map(|column| column.span).sum::<usize>() as f64).min(ROOMY);
        if self.columns.iter().all(|column| column.width <= even * column.span as f64) {
            return self.columns.iter().map(|column| even * column.span as f64).collect();
        }
        let spare = (room - self.columns.iter().map(|column| column.width).sum::<f64>()) / self.columns.len() as f64;
        self.columns.iter().map(|column| column.width + spare).collect()
    }

    fn head_rows(&self) -> Vec<TableRow> {
        let (group, mut rows) = (self.group, Vec::new());
        let head = |style, words: &str| cell(paragraph(style, &Text::math(words))).vertical_align(VAlignType::Bottom);
        if !group.label.is_empty() {
            rows.push(vec![head(ParagraphStyle::TableLabel, &group.label).grid_span(self.columns.len() + 1)]);
        }
        if group.spanners.iter().any(|spanner| !spanner.text.is_empty()) {
            let spanners = self.columns.chunk_by(|a, b| a.spanner == b.spanner).map(|spanned| {
                let text = &group.spanners[spanned[0].spanner].text;
                let spanner = head(ParagraphStyle::TableSpanner, text).grid_span(spanned.len());
                if text.is_empty() { spanner } else { ruled_below(spanner, self.design) }
            });
            rows.push([head(ParagraphStyle::TableSpanner, "")].into_iter().chain(spanners).collect());
        }
        let stub_head = group.full_stub_head();
        let heads = self.columns.iter().map(|column| (column.head, column.has_words));
        let heads =
            [(stub_head.as_str(), group.has_word_stubs())].into_iter().chain(heads).map(|(words, has_words)| {
                let text = paragraph(ParagraphStyle::TableHead, &Text::math(words));
                let text = if has_words { text.align(AlignmentType::Left) } else { text };
                ruled_below(cell(text).vertical_align(VAlignType::Bottom), self.design)
            });
        rows.push(heads.collect());
        rows.into_iter().map(TableRow::new).collect()
    }
}

pub fn cell(text: Paragraph) -> TableCell {
    TableCell::new().add_paragraph(text)
}

pub fn ruled_below(cell: TableCell, design: &Design) -> TableCell {
    let rule = TableCellBorder::new(TableCellBorderPosition::Bottom).size(4).color(hex(design.palette.rule()));
    cell.set_borders(TableCellBorders::with_empty().set(rule))
}
