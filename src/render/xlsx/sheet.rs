//! A worksheet that is filled from the top down, in the book's look.

use crate::model::{About, Script, Span, SpanStyle, Text};
use crate::render::office::{FONT, Palette, line_count};
use rust_xlsxwriter::{Format, FormatAlign, FormatScript, Url, Worksheet, XlsxError};

pub type Done<T = ()> = Result<T, XlsxError>;

pub const INDEX: &str = "Index";
pub const BODY_SIZE: f64 = 9.0;
/// From line to line, in ems.
pub const LEADING: f64 = 1.3;
/// The space that Excel keeps beside a cell's text, in points.
pub const CELL_PADDING: f64 = 6.0;
/// Excel allows no more, in points.
const TALLEST_ROW: f64 = 409.0;
/// Of the 255 characters that Excel allows a running foot.
const LONGEST_FOOT: usize = 100;
/// Excel's number for each paper, with its size in points. It has none for a book's own trim, which prints on Letter.
const PAPERS: [(u8, f64, f64); 4] = [(1, 612.0, 792.0), (5, 612.0, 1008.0), (9, 595.3, 841.9), (11, 419.5, 595.3)];

/// What every sheet of the workbook shares.
pub struct Look<'a> {
    pub about: &'a About,
    pub palette: Palette<'a>,
    paper: (u8, f64, f64),
}

#[derive(Clone, Copy)]
pub struct Lettering {
    pub size: f64,
    pub bold: bool,
}

pub struct SheetWriter {
    pub worksheet: Worksheet,
    /// The row that is written next.
    pub row: u32,
    /// Of each column, in points.
    pub widths: Vec<f64>,
    /// Of the rows so far, in points.
    pub height: f64,
}

impl<'a> Look<'a> {
    pub fn new(about: &'a About, palette: Palette<'a>) -> Self {
        let is_trim = |(_, width, height): &(u8, f64, f64)| {
            (width - about.page.width).abs() < 1.0 && (height - about.page.height).abs() < 1.0
        };
        Self { about, palette, paper: PAPERS.into_iter().find(is_trim).unwrap_or(PAPERS[0]) }
    }

    /// The width and height inside the margins, in points.
    pub fn printed_area(&self) -> (f64, f64) {
        let (page, (_, width, height)) = (self.about.page, self.paper);
        (width - page.margin_inner - page.margin_outer, height - page.margin_top - page.margin_bottom)
    }
}

impl Lettering {
    pub const BODY: Self = Self { size: BODY_SIZE, bold: false };
    pub const PROSE: Self = Self { size: 10.0, bold: false };
    pub const HEAD: Self = Self::bold(BODY_SIZE);
    pub const NOTE: Self = Self { size: 8.0, bold: false };

    pub const fn bold(size: f64) -> Self {
        Self { size, bold: true }
    }

    pub fn format(self) -> Format {
        self.styled(SpanStyle::default())
    }

    fn styled(self, style: SpanStyle) -> Format {
        let script = match style.script {
            Script::Baseline => FormatScript::None,
            Script::Subscript => FormatScript::Subscript,
            Script::Superscript => FormatScript::Superscript,
        };
        let format = Format::new().set_font_name(FONT).set_font_size(self.size).set_font_script(script);
        let format = if self.bold || style.bold { format.set_bold() } else { format };
        if style.italic { format.set_italic() } else { format }
    }

    /// Of `text` when it wraps in a cell `width` points wide. Excel does not fit a merged row to its text.
    pub fn height(self, text: &str, width: f64) -> f64 {
        let em = if self.bold { 1.07 * self.size } else { self.size };
        LEADING * self.size * line_count(text, (width - CELL_PADDING) / em) as f64
    }
}

impl SheetWriter {
    pub fn new(name: &str, widths: Vec<f64>, look: &Look) -> Done<Self> {
        let mut worksheet = Worksheet::new();
        worksheet.set_name(name)?.set_screen_gridlines(false);
        for (column, &width) in (0..).zip(&widths) {
            worksheet.set_column_width_pixels(column, pixels(width))?;
        }
        let page = look.about.page;
        let [left, right, top, bottom] =
            [page.margin_inner, page.margin_outer, page.margin_top, page.margin_bottom].map(|points| points / 72.0);
        let title = look.about.title.chars().take(LONGEST_FOOT).collect::<String>().replace('&', "&&");
        worksheet
            .set_paper_size(look.paper.0)
            .set_margins(left, right, top, bottom, 0.3, 0.3)
            .set_print_fit_to_pages(1, 0)
            .set_footer(format!("&L&8&\"{FONT}\"{title}&R&8&\"{FONT}\"&A, page &P"));
        Ok(Self { worksheet, row: 0, widths, height: 0.0 })
    }

    pub fn last_column(&self) -> u16 {
        self.widths.len() as u16 - 1
    }

    pub fn end_row(&mut self, height: f64) -> Done {
        self.worksheet.set_row_height(self.row, height.min(TALLEST_ROW))?;
        (self.row, self.height) = (self.row + 1, self.height + height);
        Ok(())
    }

    /// Writes `text` over columns `first` to `last` of this row, and gives the height that it needs.
    pub fn put(&mut self, (first, last): (u16, u16), text: &Text, lettering: Lettering, format: &Format) -> Done<f64> {
        if first < last {
            self.worksheet.merge_range(self.row, first, self.row, last, "", format)?;
        }
        if text.spans().iter().all(|span| span.style == SpanStyle::default()) {
            self.worksheet.write_string_with_format(self.row, first, text.plain(), format)?;
        } else {
            let formats: Vec<Format> = text.spans().iter().map(|span| lettering.styled(span.style)).collect();
            let pieces: Vec<_> =
                formats.iter().zip(text.spans().iter().map(|Span { text, .. }| text.as_str())).collect();
            self.worksheet.write_rich_string_with_format(self.row, first, &pieces, format)?;
        }
        Ok(lettering.height(text.plain(), self.widths[first.into()..=last.into()].iter().sum()))
    }

    /// A row of text across the whole sheet, unless the text is empty.
    pub fn line(&mut self, text: &Text, lettering: Lettering) -> Done {
        self.indented_line(text, lettering, 0)
    }

    pub fn indented_line(&mut self, text: &Text, lettering: Lettering, indent: u8) -> Done {
        if text.is_empty() {
            return Ok(());
        }
        let format = lettering.format().set_text_wrap().set_align(FormatAlign::Top).set_indent(indent);
        self.put((0, self.last_column()), text, lettering, &format)?;
        let width = self.widths.iter().sum::<f64>() - BODY_SIZE * f64::from(indent);
        self.end_row(lettering.height(text.plain(), width) + 1.0)
    }

    /// A link to another sheet.
    pub fn link(&mut self, row: u32, column: u16, sheet: &str, words: &str) -> Done {
        let format = Lettering::BODY.format().set_hyperlink().set_font_name(FONT).set_font_size(BODY_SIZE);
        let url = Url::new(format!("internal:'{sheet}'!A1")).set_text(words);
        self.worksheet.write_url_with_format(row, column, url, &format.set_align(FormatAlign::Top)).map(drop)
    }

    /// Adds a link back to the index, beside what is printed.
    pub fn finish(mut self) -> Done<Worksheet> {
        self.link(0, self.last_column() + 1, INDEX, INDEX)?;
        self.worksheet.set_print_area(0, 0, self.row.saturating_sub(1), self.widths.len() as u16 - 1)?;
        Ok(self.worksheet)
    }
}

pub fn pixels(points: f64) -> u32 {
    (points * 96.0 / 72.0).ceil() as u32
}

/// `text` after a label, such as a note's number or a list's bullet.
pub fn labeled(label: &str, text: &Text) -> Text {
    let mut line = Text::literal(&format!("{label} "));
    text.spans().iter().for_each(|span| line.push(&span.text, span.style));
    line
}
