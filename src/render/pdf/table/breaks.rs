//! Where a table breaks between pages, and how tall its rows are. Only heights are known here.

use std::ops::Range;

/// Rows that a page break leaves together, at least, on each side of it.
const FEWEST_ROWS: usize = 2;
/// How much more uneven two pages may be, as a share of one, for the break to fall between row groups.
const UNEVEN_FOR_WHOLE_GROUPS: f32 = 0.3;
/// Keeps a sum of heights from passing the room by a rounding error.
const SAFETY: f32 = 0.05;

/// The heights of one row: what stands over it, and what it has beyond the usual height.
#[derive(Clone, Copy)]
pub struct RowHeights {
    /// The heads over it when it follows the row before; 0 within a group.
    pub heads: f32,
    /// The heads over it when it starts a page.
    pub heads_at_top: f32,
    pub extra: f32,
}

/// The room for heads and rows on the first page and on later ones.
#[derive(Clone, Copy)]
pub struct Room {
    pub first: f32,
    pub later: f32,
}

pub struct Breaks {
    pub row_height: f32,
    /// The rows on each page.
    pub pages: Vec<Range<usize>>,
}

pub struct Breaker<'a> {
    pub rows: &'a [RowHeights],
    pub row_height: f32,
    pub min_row_height: f32,
}

impl Breaker<'_> {
    /// Of `rows` on one page, without the rows' usual height.
    fn fixed_height(&self, rows: &Range<usize>) -> f32 {
        let Some((first, rest)) = self.rows[rows.clone()].split_first() else { return 0.0 };
        first.heads_at_top + first.extra + rest.iter().map(|row| row.heads + row.extra).sum::<f32>()
    }

    /// The tallest rows with which `rows` fit `room`, if they are tall enough.
    fn tallest(&self, rows: &Range<usize>, room: f32) -> Option<f32> {
        let height = (room - SAFETY - self.fixed_height(rows)) / rows.len() as f32;
        (height >= self.min_row_height).then(|| height.min(self.row_height))
    }

    pub fn one_page(&self, room: f32) -> Option<Breaks> {
        let all = 0..self.rows.len();
        Some(Breaks { row_height: self.tallest(&all, room)?, pages: vec![all] })
    }

    /// Two pages, about equally full.
    pub fn two_pages(&self, room: Room) -> Option<Breaks> {
        let candidate = |split: usize| {
            let pages = [0..split, split..self.rows.len()];
            let row_height = self.tallest(&pages[0], room.first)?.min(self.tallest(&pages[1], room.later)?);
            let [first, second] = pages.each_ref().map(|rows| self.fixed_height(rows) + rows.len() as f32 * row_height);
            let bonus = if self.starts_group(split) { UNEVEN_FOR_WHOLE_GROUPS * room.later } else { 0.0 };
            // Of two breaks that are as even, the later is taken, so that the first page is the fuller.
            Some(((first - second - 1.0).abs() / 2.0 - bonus, Breaks { row_height, pages: pages.into() }))
        };
        if self.rows.len() as f32 * self.min_row_height > room.first + room.later {
            return None;
        }
        let candidates = (1..self.rows.len()).filter(|&split| self.may_break(split)).filter_map(candidate);
        candidates.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, breaks)| breaks)
    }

    /// Each page as full as it can be. `None` if some page has no room for a row.
    pub fn many_pages(&self, room: Room) -> Option<Breaks> {
        let (mut pages, mut start) = (Vec::new(), 0);
        while start < self.rows.len() {
            let mut left = if start == 0 { room.first } else { room.later } - SAFETY;
            let fits = |&index: &usize| {
                let row = self.rows[index];
                left -= self.row_height + row.extra + if index == start { row.heads_at_top } else { row.heads };
                left >= 0.0
            };
            let most = (start..self.rows.len()).take_while(fits).last()? + 1;
            let end = (start + 1..=most).rfind(|&end| end == self.rows.len() || self.may_break(end)).unwrap_or(most);
            pages.push(std::mem::replace(&mut start, end)..end);
        }
        Some(Breaks { row_height: self.row_height, pages })
    }

    fn starts_group(&self, index: usize) -> bool {
        self.rows.get(index).is_none_or(|row| row.heads > 0.0)
    }

    /// Whether a page may end before the row at `index` without leaving a lone row of a group.
    fn may_break(&self, index: usize) -> bool {
        let near = (index + 1).saturating_sub(FEWEST_ROWS)..index + FEWEST_ROWS;
        self.starts_group(index) || !near.into_iter().any(|other| self.starts_group(other))
    }
}
