//! A table's cells as numbers, each shown as the book prints it.

use super::sheet::{Done, Lettering, SheetWriter};
use crate::model::Cell;
use crate::render::office::Palette;
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder};

/// How a figure is printed.
#[derive(Clone, Copy, PartialEq)]
struct Notation {
    decimals: usize,
    has_plus: bool,
    has_commas: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Placing {
    pub is_stub: bool,
    pub is_flush_left: bool,
    pub is_banded: bool,
    pub is_last_row: bool,
}

/// What sets one cell's format apart from another's: its notation, its mark and its place.
type FormatKey<'a> = (Option<Notation>, &'a str, Placing);

/// The formats of one sheet's cells, each made once.
pub struct CellWriter<'a> {
    palette: Palette<'a>,
    /// The widest mark of the table. Unmarked figures leave room for it, so that all line up.
    widest_mark: Option<char>,
    formats: Vec<(FormatKey<'a>, Format)>,
}

impl<'a> CellWriter<'a> {
    pub fn new(palette: Palette<'a>, widest_mark: Option<char>) -> Self {
        Self { palette, widest_mark, formats: Vec::new() }
    }

    /// A rating keeps its "FM " and stays text, as in the CSV files.
    pub fn cell(&mut self, sheet: &mut SheetWriter, column: u16, cell: &'a Cell, placing: Placing) -> Done {
        if cell.value().is_some() && cell.prefix().is_empty() {
            return self.figure_or_text(sheet, column, cell.text(), cell.mark(), placing);
        }
        let (text, format) = (cell.prefixed_text(), self.format(None, cell.mark(), placing));
        sheet.worksheet.write_string_with_format(sheet.row, column, text, format).map(drop)
    }

    /// The number is the printed one, so that a sum or a lookup agrees with the book.
    pub fn figure_or_text(
        &mut self,
        sheet: &mut SheetWriter,
        column: u16,
        text: &str,
        mark: &'a str,
        placing: Placing,
    ) -> Done {
        let figure = read_figure(text);
        let format = self.format(figure.map(|(_, notation)| notation), mark, placing);
        match figure {
            Some((number, _)) => sheet.worksheet.write_number_with_format(sheet.row, column, number, format).map(drop),
            None => sheet.worksheet.write_string_with_format(sheet.row, column, text, format).map(drop),
        }
    }

    fn format(&mut self, notation: Option<Notation>, mark: &'a str, placing: Placing) -> &Format {
        let key = (notation, mark, placing);
        let place = self.formats.iter().position(|(known, _)| *known == key).unwrap_or_else(|| {
            self.formats.push((key, self.new_format(notation, mark, placing)));
            self.formats.len() - 1
        });
        &self.formats[place].1
    }

    /// The mark goes in the number format, where it shows and prints without making the figure text.
    fn new_format(&self, notation: Option<Notation>, mark: &str, placing: Placing) -> Format {
        let after = match self.widest_mark {
            _ if !mark.is_empty() => format!("\"{mark}\""),
            Some(widest) if !placing.is_stub && !placing.is_flush_left => format!("_{widest}"),
            _ => String::new(),
        };
        let lettering = if placing.is_stub && !placing.is_flush_left { Lettering::HEAD } else { Lettering::BODY };
        let mut format = lettering
            .format()
            .set_num_format(notation.map_or_else(|| format!("@{after}"), |notation| notation.pattern(&after)))
            .set_align(if placing.is_flush_left { FormatAlign::Left } else { FormatAlign::Right });
        if placing.is_banded {
            format = format.set_background_color(self.palette.band());
        }
        if placing.is_last_row {
            format = format.set_border_bottom(FormatBorder::Thin).set_border_bottom_color(self.palette.rule());
        }
        format
    }
}

impl Notation {
    /// As Excel writes a number format, with `after` behind the figure.
    fn pattern(self, after: &str) -> String {
        let whole = if self.has_commas { "#,##0" } else { "0" };
        let point = if self.decimals > 0 { "." } else { "" };
        let digits = format!("{whole}{point}{}{after}", "0".repeat(self.decimals));
        if self.has_plus { format!("+{digits};-{digits};{digits}") } else { digits }
    }
}

/// "−48.8", "+6.0" or "1,200", but not "1-60" or "4, 5".
fn read_figure(text: &str) -> Option<(f64, Notation)> {
    let negative = text.strip_prefix(['−', '-']);
    let digits = negative.or_else(|| text.strip_prefix('+')).unwrap_or(text);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let is_grouped = whole.split(',').skip(1).all(|group| group.len() == 3);
    if !is_grouped || !digits.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte)) {
        return None;
    }
    let notation =
        Notation { decimals: fraction.len(), has_plus: text.starts_with('+'), has_commas: whole.contains(',') };
    let size: f64 = if notation.has_commas { digits.replace(',', "").parse() } else { digits.parse() }.ok()?;
    Some((if negative.is_some() { -size } else { size }, notation))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_become_numbers_that_show_as_printed() {
        let read = |text| read_figure(text).map(|(number, notation)| (number, notation.pattern("")));
        for (text, number, pattern) in [("−48.0", -48.0, "0.0"), ("+6", 6.0, "+0;-0;0"), ("1,200", 1200.0, "#,##0")] {
            assert_eq!(read(text), Some((number, pattern.to_owned())));
        }
        for text in ["1-60", "4, 5", "4,5", "—", "", "1e5", "2:12", "inf"] {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
