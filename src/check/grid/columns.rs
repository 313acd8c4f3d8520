//! The pieces of a region, set in columns: by where they stand if they line up, and by counting if they do not.

use super::block::{ColumnsFrom, GridBlock, GridRow, Piece};
use super::line::{Line, Spacing};
use super::regions::{is_beside, is_first_line_of, is_subheading};
use super::{counting, wraps};

/// A scanned figure that loses its point falls in two, as "97 4". One in this many rows leaves the columns sure.
const ROWS_FOR_A_BROKEN_FIGURE: usize = 5;

/// `must_count` sets the cells by counting even if they line up. `trusts_typing` takes typed heads to stand where
/// they were meant to, though they touch no column.
pub fn block(heads: &[Line], body: &[Line], must_count: bool, trusts_typing: bool) -> GridBlock {
    // Words that mean nothing alone, above other heads, are the first line of one of them.
    let is_label = |at: usize| {
        is_subheading(&heads[at], &body[0])
            && !heads[at + 1..].iter().take(2).any(|below| is_first_line_of(&heads[at], below))
    };
    let lines = |are_labels: bool| -> Vec<Line> {
        (0..heads.len()).filter(|&at| is_label(at) == are_labels).map(|at| heads[at].clone()).collect()
    };
    let (labels, heads) = (lines(true), lines(false));
    let columns = (body[0].spacing != Spacing::Cells && !must_count).then(|| Columns::of(body)).flatten();
    let (mut heads, body, columns_from) = match columns {
        _ if body[0].is_item => (Vec::new(), given(body), ColumnsFrom::Phrases),
        _ if body[0].spacing == Spacing::Cells => (given(&heads), given(body), ColumnsFrom::File),
        Some(columns) if trusts_typing || columns.line_up_with(&heads, body) => {
            let columns = columns.with_outer_heads(&heads);
            (heads.iter().map(|line| columns.head(line)).collect(), columns.body(body), ColumnsFrom::Positions)
        }
        // In text, figures of one width line up by chance; their heads do so only by design.
        columns => {
            let body = columns.map_or_else(|| counting::body(body), |columns| columns.body(body));
            (counting::heads(&wraps::join_unspaced_heads(&heads), &body), body, ColumnsFrom::Counting)
        }
    };
    wraps::join_heads(&mut heads);
    heads.retain(|row| !row.texts().is_empty());
    GridBlock { labels: labels.iter().map(|line| line.row(line.pieces.clone())).collect(), heads, body, columns_from }
}

/// Rows whose columns the file gives.
fn given(lines: &[Line]) -> Vec<GridRow> {
    let row = |line: &Line| {
        let mut cells = vec![Piece::default(); line.width()];
        line.pieces.iter().for_each(|piece| cells[piece.left as usize] = piece.clone());
        line.row(cells)
    };
    lines.iter().map(row).collect()
}

/// The left and right edge of each column.
struct Columns(Vec<(f64, f64)>);

impl Columns {
    /// `None` if the pieces do not line up.
    fn of(body: &[Line]) -> Option<Self> {
        let mut spans: Vec<(f64, f64)> =
            body.iter().flat_map(|line| &line.pieces).map(|it| (it.left, it.right)).collect();
        spans.sort_by(|a, b| a.0.total_cmp(&b.0));
        spans.dedup_by(|next, column| {
            let overlaps = next.0 < column.1;
            column.1 = if overlaps { column.1.max(next.1) } else { column.1 };
            overlaps
        });
        let (columns, widest) = (Self(spans), body.iter().map(|line| line.pieces.len()).max()?);
        let is_apart =
            |line: &Line| line.pieces.windows(2).all(|two| columns.nearest(&two[0]) < columns.nearest(&two[1]));
        // Typed columns may have one more than any row fills, for labels that stand between the rows.
        let is_typed_in_line = columns.0.len() <= widest + 1 && body.iter().any(Line::is_spaced);
        let is_scanned = body[0].pieces.iter().any(|piece| piece.scan.is_some());
        let most_broken = if is_scanned { body.len() / ROWS_FOR_A_BROKEN_FIGURE } else { 0 };
        let lines_up = body.iter().filter(|line| !is_apart(line)).count() <= most_broken;
        ((body[0].spacing == Spacing::Measured || is_typed_in_line) && lines_up).then_some(columns)
    }

    fn line_up_with(&self, heads: &[Line], body: &[Line]) -> bool {
        let touches = |piece: &Piece| self.distance(self.nearest(piece), piece) == 0.0;
        let is_flush = |line: &Line| {
            let is_apart = line.pieces.windows(2).all(|two| self.nearest(&two[0]) < self.nearest(&two[1]));
            line.is_spaced() && is_apart && line.pieces.iter().skip(1).all(touches)
        };
        body[0].spacing == Spacing::Measured || heads.iter().rfind(|line| line.pieces.len() > 1).is_some_and(is_flush)
    }

    /// With a column for each head that stands clear of the figures, on their left or right.
    fn with_outer_heads(mut self, heads: &[Line]) -> Self {
        let Some(lowest) = heads.iter().rfind(|line| line.pieces.len() > self.0.len()) else { return self };
        for piece in &lowest.pieces {
            if self.0.len() < lowest.pieces.len() && self.distance(self.nearest(piece), piece) > 0.0 {
                self.0.insert(self.0.partition_point(|column| column.0 < piece.left), (piece.left, piece.right));
            }
        }
        self
    }

    /// The gap between a piece and a column, which is 0 if they touch.
    fn distance(&self, column: usize, piece: &Piece) -> f64 {
        (self.0[column].0 - piece.right).max(piece.left - self.0[column].1).max(0.0)
    }

    fn offset(&self, column: usize, piece: &Piece) -> f64 {
        (self.0[column].0 - piece.middle()).max(piece.middle() - self.0[column].1).max(0.0)
    }

    fn nearest(&self, piece: &Piece) -> usize {
        let after = self.0.partition_point(|column| column.1 < piece.middle()).min(self.0.len() - 1);
        if after > 0 && self.offset(after - 1, piece) <= self.offset(after, piece) { after - 1 } else { after }
    }

    /// A line with a head for each column gives them in order, however they are aligned.
    /// Otherwise each goes to the nearest column, or to the next if that is taken and it reaches that too.
    fn head(&self, line: &Line) -> GridRow {
        if line.pieces.len() == self.0.len() {
            return line.row(line.pieces.clone());
        }
        let mut cells = vec![Piece::default(); self.0.len()];
        for piece in &line.pieces {
            let nearest = self.nearest(piece);
            let is_next =
                !cells[nearest].text.is_empty() && nearest + 1 < cells.len() && piece.middle() > self.0[nearest].1;
            let cell = &mut cells[nearest + usize::from(is_next)];
            *cell = Piece::joined([&*cell, piece]);
        }
        line.row(cells)
    }

    /// Labels that stand between two rows go to the second.
    fn body(&self, lines: &[Line]) -> Vec<GridRow> {
        let (mut rows, mut above) = (Vec::new(), &lines[0]);
        let mut cells = vec![Piece::default(); self.0.len()];
        for line in lines {
            for piece in &line.pieces {
                let cell = &mut cells[self.nearest(piece)];
                *cell = Piece::joined([&*cell, piece]);
            }
            if rows.is_empty() || !is_beside(line, above) || std::ptr::eq(line, &lines[lines.len() - 1]) {
                rows.push(line.row(std::mem::replace(&mut cells, vec![Piece::default(); self.0.len()])));
                above = line;
            }
        }
        wraps::join_labels(&mut rows, 0);
        rows
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::printed::{Place, ScanBox};
    use crate::check::read::Rect;

    #[test]
    fn a_scanned_figure_that_falls_in_two_stays_in_its_column() {
        let scan = Some(ScanBox { page: 1, bounds: Rect::default() });
        let line = |depth: u8, pieces: &[(&str, f64, f64)]| Line {
            place: Place::default(),
            pieces: pieces
                .iter()
                .map(|&(text, left, right)| Piece { text: text.into(), left, right, scan, ..Piece::default() })
                .collect(),
            spacing: Spacing::Measured,
            depth: 12.0 * f64::from(depth),
            size: 10.0,
            is_broken: false,
            is_item: false,
        };
        let whole = [("230", 0.0, 15.0), ("-97.4", 40.0, 65.0), ("-132.8", 80.0, 110.0)];
        let broken = [whole[0], ("-97", 40.0, 55.0), ("4", 60.0, 65.0), whole[2]];
        let with_broken_rows = |count| {
            let body: Vec<Line> = (0..6).map(|row| line(row, if row < count { &broken } else { &whole })).collect();
            block(&[], &body, false, false)
        };
        let one = with_broken_rows(1);
        assert_eq!((one.columns_from, one.width()), (ColumnsFrom::Positions, 3));
        assert_eq!(one.body[0].texts(), ["230", "-97 4", "-132.8"]);
        assert_eq!(with_broken_rows(2).columns_from, ColumnsFrom::Counting);
    }
}
