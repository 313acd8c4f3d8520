//! The heads and stubs of one block, read together with those that it takes from the block before.

use super::roles::{self, Column, Role, Roles};
use super::spans::{Alignment, Inner, respread, spread};
use super::tiers::{Meaning, NEVER_LEFT_OUT, Tier};
use super::title::Title;
use super::unnamed;
use crate::check::facts::FactKind;
use crate::check::grid::{ColumnsFrom, GridBlock, GridRow, Piece};
use crate::check::printed::Content;
use crate::check::vocabulary::{Name, Statement, Wording, is_surely_a_value, shape};

/// What frames a block's figures.
#[derive(Debug)]
pub struct Frame<'a> {
    pub block: &'a GridBlock,
    pub roles: Roles,
    /// The columns of figures.
    pub figures: Vec<usize>,
    /// The outermost first.
    pub heads: Vec<Tier<'a>>,
    pub stubs: Vec<Tier<'a>>,
    /// Whether it goes on from the block before.
    pub continues: bool,
    pub may_align_otherwise: bool,
}

/// What is known of a block before its own heads are read.
pub struct Surroundings<'a, 'b> {
    /// The block before, if nothing between them starts a new table.
    pub earlier: Option<&'b Frame<'a>>,
    /// What stands between them.
    pub title: &'b Title,
    pub has_height: bool,
    pub alignment: Alignment,
}

impl<'a> Frame<'a> {
    pub fn read(block: &'a GridBlock, around: &Surroundings<'a, '_>) -> Self {
        let columns = roles::columns(block);
        let mut roles = Roles::read(block, &columns);
        if let Some(earlier) = around.earlier {
            unnamed::inherit(&mut roles, &earlier.roles.columns, &columns);
            unnamed::inherit_heads(&mut roles, block, &earlier.roles, earlier.block);
        }
        let is_under_doors =
            around.earlier.is_some_and(|it| it.roles.stub_names().any(|name| name.kind == FactKind::OpeningWidth));
        unnamed::settle_sizes(&mut roles, &columns, around.title, around.has_height, is_under_doors);
        unnamed::guess(&mut roles, block, &columns, around.title);
        let figures = roles.indexes_of(Role::Figures);
        let (heads, stubs) = (Vec::new(), Vec::new());
        let mut frame = Self { block, roles, figures, heads, stubs, continues: false, may_align_otherwise: false };
        let inner = frame.read_heads(&columns, around.alignment);
        if let Some(outer) = around.earlier.and_then(|earlier| earlier.heads_over(&frame, &inner, &around.title.said)) {
            frame.heads.splice(..0, outer);
            frame.continues = true;
        }
        frame.read_stubs(around.earlier.filter(|_| frame.continues), around.alignment);
        frame
    }

    /// Whether its numbers are only those of a list of contents, a drawing or some settings, so that its lines are text.
    pub fn is_text(&self) -> bool {
        /// The labels of a plan go no higher. Its dimensions are multiples of h.
        const LAST_ZONE: f64 = 5.0;
        let texts = || {
            self.block
                .body
                .iter()
                .flat_map(|row| self.figures.iter().map(|&column| row.text(column)))
                .filter(|it| !it.is_empty())
        };
        let is_whole = |text: &str, most: f64| {
            Content::of(text).number().is_some_and(|it| it.decimals == 0 && it.value <= most)
                && !is_surely_a_value(text)
        };
        let gives = |tiers: &[Tier], kind| tiers.iter().any(|tier| tier.kinds().contains(&kind));
        let has_zones = gives(&self.heads, FactKind::Zone) || gives(&self.stubs, FactKind::Zone);
        let has_values = || self.block.body.iter().flat_map(|row| row.texts()).any(is_surely_a_value);
        let is_named = self.roles.stub_names().next().is_some();
        match self.figures.len() {
            0 => !(has_zones && has_values()),
            _ if !is_named
                && texts().all(|text| {
                    is_whole(text, LAST_ZONE) || Content::of(text) == Content::Words || text.ends_with('h')
                })
                && texts().any(|text| is_whole(text, LAST_ZONE)) =>
            {
                true
            }
            _ => {
                !is_named
                    && !has_zones
                    && texts().count() <= 2 * self.block.body.len()
                    && self.heads.iter().all(|it| it.kinds().is_empty())
                    && texts().all(|it| is_whole(it, f64::MAX))
            }
        }
    }

    pub fn has_heads(&self) -> bool {
        !self.heads.is_empty()
    }

    /// From the lowest row up, since a spanner's width is told by the heads under it. Gives what they say of each column.
    fn read_heads(&mut self, columns: &[Column], alignment: Alignment) -> Vec<Inner> {
        let (block, mut inner) = (self.block, vec![Inner::default(); self.figures.len()]);
        for (at, head) in block.heads.iter().enumerate().rev() {
            // A head with nothing under it is as tall as all the rows of heads, and no lower spanner reaches over it.
            let is_closed = |&column: &usize| {
                let over = block.heads[..at].iter().rfind(|row| !row.text(column).is_empty());
                block.heads[at..].iter().all(|row| row.text(column).is_empty())
                    && over.is_some_and(|row| stands_alone(row, column))
            };
            let open: Vec<usize> = (0..self.figures.len()).filter(|&line| !is_closed(&self.figures[line])).collect();
            if open.iter().all(|&line| head.text(self.figures[line]).is_empty()) {
                continue;
            }
            // Nor does it reach over its neighbors.
            let is_tall = |&line: &usize| {
                let column = self.figures[line];
                Wording::of(head.text(column)).is_other
                    && at + 1 < block.heads.len()
                    && block.heads[at + 1..].iter().all(|row| row.text(column).is_empty())
            };
            let (tall, open): (Vec<usize>, Vec<usize>) = open.into_iter().partition(is_tall);
            let texts: Vec<&str> = open.iter().map(|&line| head.text(self.figures[line])).collect();
            // Under the lowest heads, only their signs tell the columns of a pair apart.
            let by_sign = |&line: &usize| {
                let is_negative =
                    columns[self.figures[line]].mostly(|it| Content::of(it).number().is_some_and(|it| it.value < 0.0));
                Inner { all: is_negative.to_string(), outermost: is_negative.to_string(), zone: None }
            };
            let under: Vec<Inner> = open
                .iter()
                .map(|line| if self.heads.is_empty() { by_sign(line) } else { inner[*line].clone() })
                .collect();
            let spread = spread(&texts, &under, block.columns_from != ColumnsFrom::Counting, alignment);
            let mut tier = Tier { entries: vec![None; self.figures.len()], name: self.roles.heads[at] };
            for (&line, source) in open.iter().zip(spread.sources) {
                tier.entries[line] = source.map(|source| &head.cells[self.figures[open[source]]]);
            }
            tall.into_iter().for_each(|line| tier.entries[line] = entry(head, self.figures[line]));
            if texts.iter().any(|text| !text.is_empty() && !shape::is_name(text)) {
                if self.heads.is_empty() && texts.contains(&"") {
                    open.iter().zip(under).for_each(|(&line, sign)| inner[line] = sign);
                }
                tier.enclose(&mut inner);
                self.may_align_otherwise |= !spread.is_sure;
            }
            self.heads.insert(0, tier);
        }
        inner
    }

    /// The heads of this block that still stand over the `next`. `None` if that is another table.
    fn heads_over(&self, next: &Self, inner: &[Inner], labelled: &Statement) -> Option<Vec<Tier<'a>>> {
        // One head over every column gives way to a later label of its kind.
        let holds = |tier: &&Tier| {
            let texts = tier.texts();
            texts.iter().any(|text| *text != texts[0]) || !tier.kinds().iter().any(|&kind| labelled.has(kind))
        };
        if next.heads.is_empty() && self.figures.len() == next.figures.len() {
            return Some(self.heads.iter().filter(holds).cloned().collect());
        }
        let have_one_grid = [self, next].iter().all(|it| it.block.columns_from == ColumnsFrom::File);
        let place = |column: &usize| {
            self.figures.binary_search(column).ok().filter(|_| have_one_grid || self.figures == next.figures)
        };
        let places: Option<Vec<usize>> = next.figures.iter().map(place).collect();
        let restated: Vec<FactKind> = next.heads.iter().flat_map(Tier::kinds).collect();
        let is_related = self.heads.iter().flat_map(Tier::kinds).any(|kind| restated.contains(&kind));
        let is_same_list = next.heads.iter().map(Tier::texts).eq(self.heads.iter().map(Tier::texts));
        let is_narrower = next.heads.is_empty() && places.is_some();
        if !(is_related || is_same_list || is_narrower) {
            return None;
        }
        let stands = |tier: &&Tier| {
            let kinds = tier.kinds();
            is_narrower
                || (!kinds.is_empty() && kinds.iter().all(|kind| !restated.contains(kind) && !labelled.has(*kind)))
        };
        let over = |tier: &Tier<'a>| {
            let by_runs = respread(&tier.texts(), inner).filter(|_| self.figures != next.figures && !is_narrower);
            let sources = by_runs.or_else(|| Some(places.as_ref()?.iter().copied().map(Some).collect()))?;
            Some(Tier { entries: sources.into_iter().map(|source| tier.entries[source?]).collect(), name: tier.name })
        };
        Some(self.heads.iter().filter(holds).filter(stands).filter_map(over).collect())
    }

    /// From the right, for the same reason as the heads.
    fn read_stubs(&mut self, earlier: Option<&Self>, alignment: Alignment) {
        let (body, mut inner) = (&self.block.body, vec![Inner::default(); self.block.body.len()]);
        let stubs = self
            .roles
            .columns
            .iter()
            .enumerate()
            .filter_map(|(at, role)| if let Role::Stub(name) = role { Some((at, *name)) } else { None });
        for (column, name) in stubs.rev() {
            let mut tier = Tier { entries: body.iter().map(|row| entry(row, column)).collect(), name };
            // Beside a list's figures, an empty slope or parapet means none, and not "as above".
            if self.figures.first().is_none_or(|&first| column < first)
                && (self.stubs.iter().any(|it| it.kinds().iter().any(|kind| NEVER_LEFT_OUT.contains(kind)))
                    || name.is_none_or(is_always_given))
            {
                let spread = spread(&tier.texts(), &inner, true, alignment);
                let before = earlier.and_then(|earlier| earlier.last_label_like(&tier));
                tier.entries =
                    spread.sources.iter().map(|source| source.map_or(before, |at| tier.entries[at])).collect();
                tier.enclose(&mut inner);
                self.may_align_otherwise |= !spread.is_sure;
            }
            self.stubs.insert(0, tier);
        }
    }

    /// The label of this block's last row, in the tier that is like `tier`.
    fn last_label_like(&self, tier: &Tier) -> Option<&'a Piece> {
        let kinds = tier.kinds();
        *self
            .stubs
            .iter()
            .find(|own| own.name == tier.name && own.kinds().iter().any(|kind| kinds.contains(kind)))?
            .entries
            .last()?
    }
}

pub fn entry(row: &GridRow, column: usize) -> Option<&Piece> {
    row.cells.get(column).filter(|cell| !cell.text.is_empty())
}

/// Whether a head is of a sort of its own in its row, and so is no spanner.
fn stands_alone(row: &GridRow, column: usize) -> bool {
    let own = row.text(column);
    let is_like = |other: &&str| *other != own && shape::are_siblings(own, other);
    Meaning::of(own, None).left_over.iter().all(|word| !word.starts_with(char::is_numeric))
        && (Wording::of(own).is_other
            || (!shape::is_name(own) && Wording::of(own).has_value() && !row.texts().iter().any(is_like)))
}

fn is_always_given(name: Name) -> bool {
    use FactKind::*;
    matches!(
        name.kind,
        Edition
            | Basis
            | Enclosure
            | Part
            | Zone
            | Area
            | Speed
            | Exposure
            | Height
            | Direction
            | OpeningWidth
            | OpeningHeight
    )
}
