//! Pieces of lines, set in columns: by where they stand if they line up, and by counting if they do not.

use super::extents::{is_aside, next_table};
use super::pieces::{Line, Piece};
use super::{broken, counting};
use crate::check::words::{Axis, Content, Label, plain};
use crate::error::Result;
use crate::sheet::{Allowance, Row};

/// `is_measured` says that the positions are those of print, and can be trusted for headings too.
pub fn rows(mut lines: Vec<Line>, is_measured: bool) -> Result<Vec<Row>> {
    broken::mend(&mut lines);
    let (mut rows, mut rest, mut allowance) = (Vec::new(), &lines[..], Allowance::default());
    while let Some((heads, body)) = next_table(rest) {
        let widest = rest[body.clone()].iter().map(|line| line.pieces.len()).max().unwrap_or(0);
        allowance.take((heads.len() + body.len()) * widest, "")?;
        rows.extend(prose(&rest[..heads.start], is_measured));
        rows.extend(table(&rest[heads], &rest[body.clone()], is_measured));
        rest = &rest[body.end..];
    }
    rows.extend(prose(rest, is_measured));
    Ok(rows)
}

fn table(heads: &[Line], body: &[Line], is_measured: bool) -> Vec<Row> {
    let columns = Columns::of(body, is_measured);
    let body = columns.as_ref().map_or_else(|| counting::body(body), |columns| columns.body(body));
    // In text, figures of one width line up by chance; their heads do so only by design.
    let is_flush =
        |columns: &Columns, line: &Line| line.is_spaced && line.pieces.iter().all(|piece| columns.touches(piece));
    let lines_up =
        |columns: &Columns| heads.last().is_some_and(|line| is_flush(columns, line) && columns.cells(line).is_some());
    let columns = columns.filter(|columns| is_measured || lines_up(columns));
    let mut named = Vec::new();
    let place = |line: &Line| {
        let measured = columns.as_ref().filter(|_| line.is_spaced).and_then(|columns| columns.cells(line));
        measured.unwrap_or_else(|| counting::head(line, &body, &mut named))
    };
    let mut placed: Vec<Vec<String>> = heads.iter().map(place).collect();
    unwrap_heads(&mut placed);
    heads.iter().zip(placed).filter_map(|(line, cells)| Row::new(line.number, cells)).chain(body).collect()
}

/// Puts a head that is wrapped, as "Fie." over "(Int.)", together on its last line.
fn unwrap_heads(heads: &mut [Vec<String>]) {
    for index in 1..heads.len() {
        let (above, below) = heads.split_at_mut(index);
        // One name over many numbers is their spanner.
        let mut pairs = above[index - 1].iter().zip(&below[0]);
        let is_spanner = pairs.any(|(upper, lower)| upper.is_empty() && Content::of(lower).is_numeric());
        for (upper, lower) in above[index - 1].iter_mut().zip(&mut below[0]) {
            let (whole, seam) = (format!("{upper} {lower}"), plain(upper).len());
            let is_one_phrase =
                || Label::of(&whole).phrases.iter().any(|(range, _)| range.start < seam && range.end > seam + 1);
            let is_aside = lower.starts_with('(') && !Label::of(lower).facts.has(Axis::Direction);
            if !upper.is_empty()
                && !lower.is_empty()
                && (is_aside || (!is_spanner && is_one_phrase() && Label::of(&whole).facts != Label::of(lower).facts))
            {
                (*upper, *lower) = (String::new(), whole);
            }
        }
    }
}

/// Each piece on a row of its own, but a name stays with its value, and text that wraps in a column is put together.
fn prose(lines: &[Line], is_paged: bool) -> Vec<Row> {
    // Where each column of the line above starts, and the row that holds its text.
    let (mut rows, mut above): (Vec<Row>, Vec<(f64, usize)>) = (Vec::new(), Vec::new());
    for line in lines {
        let mut columns = Vec::new();
        for pieces in
            line.pieces.chunk_by(|name, value| Label::of(&name.text).names.iter().any(|it| it.fits(&value.text)))
        {
            let Piece { text, left, .. } = &pieces[0];
            let over =
                above.iter().find(|(start, _)| (start - left).abs() < 0.5 && pieces.len() == 1).map(|(_, row)| *row);
            let goes_on =
                |&row: &usize| !text.starts_with(char::is_uppercase) || rows[row].cells[0].ends_with(['=', ',']);
            let row = over.filter(goes_on);
            columns.push((*left, row.unwrap_or(rows.len())));
            match row {
                Some(row) => rows[row].cells[0].extend([" ", text]),
                None => rows.push(Row { line: line.number, cells: pieces.iter().map(|it| it.text.clone()).collect() }),
            }
        }
        above = if columns.len() > 1 { columns } else { Vec::new() };
    }
    let is_page_number = |row: &Row| {
        row.cells.len() == 1
            && Content::of(&row.cells[0]).is_numeric()
            && !Content::of(&row.cells[0]).is_surely_a_value()
    };
    rows.retain(|row| !(is_paged && is_page_number(row)));
    rows
}

/// The left and right edge of each column.
struct Columns(Vec<(f64, f64)>);

impl Columns {
    /// `None` if the pieces do not line up.
    fn of(body: &[Line], is_measured: bool) -> Option<Self> {
        let mut spans: Vec<(f64, f64)> =
            body.iter().flat_map(|line| &line.pieces).map(|it| (it.left, it.right)).collect();
        spans.sort_by(|a, b| a.0.total_cmp(&b.0));
        spans.dedup_by(|next, column| {
            let overlaps = next.0 < column.1;
            column.1 = if overlaps { column.1.max(next.1) } else { column.1 };
            overlaps
        });
        let widest = body.iter().map(|line| line.pieces.len()).max()?;
        let columns = Self(spans);
        let is_apart =
            |line: &Line| line.pieces.windows(2).all(|two| columns.nearest(&two[0]) < columns.nearest(&two[1]));
        let could_line_up = is_measured || (columns.0.len() <= widest + 1 && body.iter().any(|line| line.is_spaced));
        (could_line_up && body.iter().all(is_apart)).then_some(columns)
    }

    fn nearest(&self, piece: &Piece) -> usize {
        let middle = (piece.left + piece.right) / 2.0;
        let after = self.0.partition_point(|column| column.1 < middle).min(self.0.len() - 1);
        let distance = |index: usize| (self.0[index].0 - middle).max(middle - self.0[index].1);
        if after > 0 && distance(after - 1) <= distance(after) { after - 1 } else { after }
    }

    fn touches(&self, piece: &Piece) -> bool {
        let (left, right) = self.0[self.nearest(piece)];
        piece.left < right && piece.right > left
    }

    /// `None` if two pieces claim one column.
    fn cells(&self, line: &Line) -> Option<Vec<String>> {
        let mut cells = vec![String::new(); self.0.len()];
        for piece in &line.pieces {
            let cell = &mut cells[self.nearest(piece)];
            if !cell.is_empty() {
                return None;
            }
            cell.clone_from(&piece.text);
        }
        Some(cells)
    }

    /// Stubs that stand between two rows go to the second, or else stay a label of their own.
    fn body(&self, lines: &[Line]) -> Vec<Row> {
        let (mut rows, mut above) = (Vec::new(), &lines[0]);
        let mut waiting: Vec<&Piece> = Vec::new();
        for line in lines {
            if !rows.is_empty() && is_aside(line, above) {
                waiting.extend(&line.pieces);
                continue;
            }
            let mut cells = self.cells(line).unwrap_or_default();
            for piece in waiting.drain(..).rev() {
                let cell = &mut cells[self.nearest(piece)];
                match Content::of(cell) {
                    Content::Empty | Content::Words if !Label::of(cell).facts.has(Axis::Zone) => {
                        *cell = format!("{} {cell}", piece.text).trim_end().to_owned()
                    }
                    _ => rows.extend(Row::new(line.number, vec![piece.text.clone()])),
                }
            }
            rows.extend(Row::new(line.number, cells));
            above = line;
        }
        unwrap_labels(&mut rows);
        rows
    }
}

/// Puts a label that is wrapped beside several rows together in the middle one.
fn unwrap_labels(rows: &mut [Row]) {
    let is_label = |row: &Row| Content::of(row.cell(0)) == Content::Words && row.cells.len() > 1;
    if rows.iter().filter(|row| !row.cell(0).is_empty()).count() * 2 <= rows.len() {
        for run in rows.chunk_by_mut(|a, b| is_label(a) && is_label(b)).filter(|run| run.len() > 1) {
            let words: Vec<String> = run.iter_mut().map(|row| std::mem::take(&mut row.cells[0])).collect();
            run[(words.len() - 1) / 2].cells[0] = words.join(" ");
        }
    }
}
