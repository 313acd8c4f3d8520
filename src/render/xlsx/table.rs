//! One table's sheet: its title and conditions, its row groups with their columns in line, and its notes.

use super::figures::{CellWriter, Placing};
use super::sheet::{BODY_SIZE, CELL_PADDING, Done, LEADING, Lettering, Look, SheetWriter, labeled};
use crate::model::{RowGroup, Table, Text, blank_columns, footnotes};
use crate::render::office::{Palette, ems, longest_word_ems};
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet};

const ROW_HEIGHT: f64 = LEADING * BODY_SIZE;
const GAP_HEIGHT: f64 = 6.0;
const BAND_ROWS: usize = 3;
/// A narrow table is spread to this many points, so that its title and notes can be read.
const LEAST_WIDTH: f64 = 400.0;
/// A table is shrunk to this share of its size at most, to print on one page or upright.
const SMALLEST_SCALE: f64 = 0.7;

/// A row group with its place on the sheet.
struct PlacedGroup<'a> {
    group: &'a RowGroup,
    /// The first and last column of each spanner.
    spans: Vec<(u16, u16)>,
    /// The column of each cell.
    columns: Vec<u16>,
    /// For each cell's column, whether it holds words alone.
    has_words: Vec<bool>,
    has_word_stubs: bool,
}

pub fn sheet(table: &Table, look: &Look) -> Done<Worksheet> {
    let placed = table.groups.iter().zip(blank_columns(&table.groups));
    let groups: Vec<PlacedGroup> = placed.map(|(group, blanks)| PlacedGroup::new(group, &blanks)).collect();
    let marks = table.notes.iter().flat_map(|note| note.mark.chars());
    let widest_mark = marks.max_by(|a, b| ems(&a.to_string()).total_cmp(&ems(&b.to_string())));
    let mut sheet = SheetWriter::new(&table.number, column_widths(&groups, widest_mark.is_some()), look)?;
    sheet.line(&Text::math(&format!("Table {}. {}", table.number, table.title)), Lettering::bold(12.0))?;
    let subject: Vec<&str> =
        [&table.series, &table.thumb].into_iter().map(String::as_str).filter(|part| !part.is_empty()).collect();
    sheet.line(&Text::math(&subject.join("; ")), Lettering::bold(10.0))?;
    sheet.line(&Text::math(&table.conditions.join("; ")), Lettering::NOTE)?;

    // Heads are frozen only if they are right for every row under them. A label never is, so it goes below them.
    let has_one_grid = groups.iter().all(|group| group.is_headed_by(&groups[0]));
    let mut frozen_rows = sheet.row;
    let mut cells = CellWriter::new(look.palette, widest_mark);
    for (place, group) in groups.iter().enumerate() {
        let label = Text::math(&group.group.label);
        if place == 0 && has_one_grid {
            group.write_heads(&mut sheet, look.palette)?;
            frozen_rows = sheet.row;
            sheet.line(&label, Lettering::HEAD)?;
        } else {
            sheet.end_row(GAP_HEIGHT)?;
            sheet.line(&label, Lettering::HEAD)?;
            group.write_heads(&mut sheet, look.palette)?;
        }
        group.write_rows(&mut sheet, &mut cells)?;
    }
    sheet.end_row(GAP_HEIGHT)?;
    for note in footnotes(table.notes.iter(), false) {
        sheet.line(&labeled(&note.label, &note.text), Lettering::NOTE)?;
    }
    sheet.worksheet.set_freeze_panes(frozen_rows, 1)?.set_repeat_rows(0, frozen_rows - 1)?;
    fit_to_paper(&mut sheet, look);
    sheet.finish()
}

fn fit_to_paper(sheet: &mut SheetWriter, look: &Look) {
    let (width, height) = look.printed_area();
    if SMALLEST_SCALE * sheet.widths.iter().sum::<f64>() > width {
        sheet.worksheet.set_landscape();
    } else if SMALLEST_SCALE * sheet.height <= height {
        sheet.worksheet.set_print_fit_to_pages(1, 1);
    }
}

/// In points, the stub's first.
fn column_widths(groups: &[PlacedGroup], has_marks: bool) -> Vec<f64> {
    const BOLD: f64 = 1.1;
    let count = groups.iter().filter_map(|group| group.columns.last()).max().map_or(1, |&last| usize::from(last) + 1);
    let mut widths = vec![0.0_f64; count];
    let mut widen = |column: u16, ems: f64| widths[usize::from(column)] = widths[usize::from(column)].max(ems);
    let mark = if has_marks { ems("†") } else { 0.0 };
    for PlacedGroup { group, columns, spans, .. } in groups {
        widen(0, BOLD * ems(&group.stub_head).min(9.0).max(longest_word_ems(&group.stub_head)));
        for (&(first, last), spanner) in spans.iter().zip(group.spanners.iter()) {
            let share = BOLD * longest_word_ems(&spanner.text) / f64::from(last - first + 1);
            (first..=last).for_each(|column| widen(column, share));
        }
        for (&column, head) in columns.iter().zip(group.spanners.iter().flat_map(|spanner| &spanner.heads)) {
            widen(column, BOLD * longest_word_ems(head));
        }
        for row in &group.rows {
            widen(0, ems(&row.stub));
            columns
                .iter()
                .zip(&row.cells)
                .for_each(|(&column, cell)| widen(column, ems(cell.prefix()) + ems(cell.text()) + mark));
        }
    }
    let widths: Vec<f64> = widths.iter().map(|ems| ems * BODY_SIZE + CELL_PADDING).collect();
    let spare = (LEAST_WIDTH - widths.iter().sum::<f64>()).max(0.0) / count as f64;
    widths.iter().map(|width| width + spare).collect()
}

impl<'a> PlacedGroup<'a> {
    fn new(group: &'a RowGroup, blanks: &[usize]) -> Self {
        let (mut spans, mut columns, mut next) = (Vec::new(), Vec::new(), 1);
        for (spanner, &blanks) in group.spanners.iter().zip(blanks) {
            let end = next + (blanks + spanner.heads.len()) as u16;
            spans.push((next, end - 1));
            columns.extend(next + blanks as u16..end);
            next = end;
        }
        Self { group, spans, columns, has_words: group.word_columns(), has_word_stubs: group.has_word_stubs() }
    }

    /// Whether the heads of `first` name its columns too, as "Fie. (Ext.)" does a "Fie." below it.
    fn is_headed_by(&self, first: &Self) -> bool {
        let is_named = |(column, head): (u16, &String)| {
            let above = first.heads().find(|(own, _)| *own == column).and_then(|(_, above)| above.strip_prefix(head));
            above.is_some_and(|rest| rest.is_empty() || rest.starts_with(' '))
        };
        self.group.fits_under(first.group) && self.heads().all(is_named)
    }

    /// Each with its column.
    fn heads(&self) -> impl Iterator<Item = (u16, &'a String)> {
        self.columns.iter().copied().zip(self.group.spanners.iter().flat_map(|spanner| &spanner.heads))
    }

    fn write_heads(&self, sheet: &mut SheetWriter, palette: Palette) -> Done {
        let head = |align| Lettering::HEAD.format().set_text_wrap().set_align(align);
        let over = |format: Format| format.set_border_top(FormatBorder::Thin).set_border_top_color(palette.rule());
        let under =
            |format: Format| format.set_border_bottom(FormatBorder::Thin).set_border_bottom_color(palette.rule());
        let has_spanners = self.group.spanners.iter().any(|spanner| !spanner.text.is_empty());
        if has_spanners {
            let (plain, mut height) = (over(head(FormatAlign::Center)), ROW_HEIGHT);
            sheet.worksheet.write_blank(sheet.row, 0, &plain)?;
            let ruled = under(plain.clone());
            for (&span, spanner) in self.spans.iter().zip(self.group.spanners.iter()) {
                let format = if spanner.text.is_empty() { &plain } else { &ruled };
                height = height.max(sheet.put(span, &Text::math(&spanner.text), Lettering::HEAD, format)?);
            }
            sheet.end_row(height + 2.0)?;
        }
        let ruled = |align| if has_spanners { under(head(align)) } else { over(under(head(align))) };
        let (left, right) = (ruled(FormatAlign::Left), ruled(FormatAlign::Right));
        for column in self.blank_columns() {
            sheet.worksheet.write_blank(sheet.row, column, &right)?;
        }
        let (stub_head, mut height) = (self.group.full_stub_head(), ROW_HEIGHT);
        let heads = [&stub_head].into_iter().chain(self.group.spanners.iter().flat_map(|spanner| &spanner.heads));
        let places = [(&0, &self.has_word_stubs)].into_iter().chain(self.columns.iter().zip(&self.has_words));
        for (head, (&column, &has_words)) in heads.zip(places) {
            let format = if has_words { &left } else { &right };
            height = height.max(sheet.put((column, column), &Text::math(head), Lettering::HEAD, format)?);
        }
        sheet.end_row(height + 2.0)
    }

    fn write_rows(&self, sheet: &mut SheetWriter, cells: &mut CellWriter<'a>) -> Done {
        let blanks: Vec<u16> = self.blank_columns().collect();
        for (place, row) in self.group.rows.iter().enumerate() {
            let (is_banded, is_last_row) = (place / BAND_ROWS % 2 == 1, place + 1 == self.group.rows.len());
            let placing = |is_flush_left| Placing { is_stub: false, is_flush_left, is_banded, is_last_row };
            cells.figure_or_text(sheet, 0, &row.stub, "", Placing { is_stub: true, ..placing(self.has_word_stubs) })?;
            for ((&column, &has_words), cell) in self.columns.iter().zip(&self.has_words).zip(&row.cells) {
                cells.cell(sheet, column, cell, placing(has_words))?;
            }
            for &column in &blanks {
                cells.figure_or_text(sheet, column, "", "", placing(false))?;
            }
            sheet.end_row(ROW_HEIGHT)?;
        }
        Ok(())
    }

    fn blank_columns(&self) -> impl Iterator<Item = u16> {
        (1..self.columns.last().copied().unwrap_or(0)).filter(|column| !self.columns.contains(column))
    }
}
