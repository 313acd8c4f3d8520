//! Text with tabs, commas, semicolons or bars between its cells.

use super::limits::{Allowance, MOST_CELLS, too_many_cells};
use super::rows::{Sheet, SheetBuilder};
use crate::error::{Error, Result};

/// In order of preference, where two fit equally.
const SEPARATORS: [char; 4] = ['\t', ',', ';', '|'];
/// The separator is chosen on this many rows.
const TRIAL_ROWS: usize = 500;
/// A quoted cell of more lines than this has swallowed rows.
const MOST_LINES_IN_A_CELL: usize = 20;

/// Reads decoded text. The separator is the one that Excel's `sep=` line names, or else the one that fits.
pub fn delimited(text: &str) -> Result<Sheet> {
    if SEPARATORS.iter().any(|&separator| text.matches(separator).count() > MOST_CELLS) {
        return Err(too_many_cells());
    }
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    let named = first.trim_matches('"').strip_prefix("sep=").and_then(|named| named.chars().next());
    let (text, separator, mut line) = match named.filter(char::is_ascii) {
        Some(separator) => (rest, separator, 2),
        None => (text, best_separator(text), 1),
    };
    let (mut reader, mut record) = (reader(text, separator), csv::StringRecord::new());
    let mut allowance = Allowance::default();
    let (mut sheet, mut start) = (SheetBuilder::new("", &mut allowance), 0);
    sheet.reserve(text.matches([separator, '\n']).count() + 1, text.len());
    while reader.read_record(&mut record).map_err(|cause| Error::new(cause.to_string()))? {
        let end = reader.position().byte() as usize;
        let source = text.get(start..end).unwrap_or_default();
        let own = source.trim_start_matches('\n');
        line += source.len() - own.len();
        let is_open = end == text.len() && own.trim_end().contains('\n') && own.matches('"').count() % 2 == 1;
        if is_open || record.iter().any(|cell| cell.matches('\n').count() > MOST_LINES_IN_A_CELL) {
            return Err(
                Error::new(format!("a quotation mark on line {line} is never closed")).advise("Close it or remove it.")
            );
        }
        (0..).zip(&record).try_for_each(|(column, cell)| sheet.put((line as u32 - 1, column), unwrapped(cell)))?;
        (line, start) = (line + own.matches('\n').count(), end);
    }
    let mut sheet = sheet.finish([])?;
    sheet.has_decimal_commas = separator == ';';
    Ok(sheet)
}

/// Without the padding, or the `="…"` that keeps Excel from making a date.
fn unwrapped(cell: &str) -> &str {
    let cell = cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}');
    let quoted = cell.strip_prefix("=\"").or(cell.strip_prefix('"')).and_then(|rest| rest.strip_suffix('"'));
    quoted.filter(|inner| !inner.contains('"')).unwrap_or(cell)
}

fn reader(text: &str, separator: char) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator as u8).from_reader(text.as_bytes())
}

/// The one that gives the most cells with no other separator left in them, decimal commas aside.
fn best_separator(text: &str) -> char {
    let is_clean = |cell: &&str| {
        let is_decimal = || cell.matches(',').count() == 1 && !cell.contains(char::is_alphabetic);
        !cell.contains(['\t', ';', '|']) && (!cell.contains(',') || is_decimal())
    };
    let clean_cells = |&separator: &char| -> usize {
        let rows = reader(text, separator).into_records().take(TRIAL_ROWS).flatten();
        let mut rows: Vec<_> = rows.filter(|row| row.len() > 1).collect();
        // A title with many commas counts for no more than a usual row.
        rows.sort_by_key(csv::StringRecord::len);
        let usual = rows.get(rows.len().saturating_sub(1) / 2).map_or(0, csv::StringRecord::len);
        rows.iter().map(|row| row.iter().filter(is_clean).count().min(usual)).sum()
    };
    SEPARATORS.into_iter().rev().max_by_key(clean_cells).unwrap_or(',')
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(text: &str) -> Vec<(usize, String)> {
        delimited(text).unwrap().rows().map(|row| (row.line, row.cells.join("¦"))).collect()
    }

    #[test]
    fn the_separator_is_found_and_lines_keep_their_numbers() {
        let expected = [(1, "Roofs"), (3, "h¦p"), (6, "15¦-34,6")].map(|(line, cells)| (line, cells.to_owned()));
        for text in
            ["Roofs\n\nh;p\n;\n\n15;-34,6\n", "Roofs,\n\nh, p\n,\n\n15,\"-34,6\"", "Roofs\n\nh\tp\n\n\n15\t-34,6"]
        {
            assert_eq!(rows(text), expected, "{text}");
        }
        assert_eq!(rows("sep=;\na,b;\"c\nd\"\ne"), [(2, "a,b¦c\nd".to_owned()), (4, "e".to_owned())]);
    }

    #[test]
    fn a_stray_quotation_mark_cannot_swallow_rows() {
        assert!(delimited("a,b\n\"c,d\ne,f\n").unwrap_err().to_string().contains("line 2"));
    }
}
