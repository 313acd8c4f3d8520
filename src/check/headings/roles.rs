//! Which columns are stubs and which hold figures, and what the bare numbers among the heads and stubs are.

use crate::check::facts::{Fact, FactKind, Part};
use crate::check::grid::{GridBlock, GridRow};
use crate::check::printed::Content;
use crate::check::vocabulary::shape::StubKind;
use crate::check::vocabulary::{Name, Wording, figures_in, is_bare, is_surely_a_value, plain};

/// A column is told by this many of its cells.
const SAMPLE: usize = 40;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Role {
    /// It heads the rows. Its bare numbers have this name.
    Stub(Option<Name>),
    /// It stands among the figures, and heads the rows for the columns on its right.
    LaterStub(Option<Name>),
    /// It holds the names of jobs or products, or sizes that are no conditions.
    Identifier,
    /// It holds words after the figures.
    Remark,
    Figures,
    Empty,
}

pub struct Column<'a> {
    pub heads: Vec<&'a str>,
    /// The first that are not empty.
    pub cells: Vec<&'a str>,
    /// Those that its heads, or the cells on its left, offer.
    names: Vec<Name>,
}

#[derive(Debug, Default)]
pub struct Roles {
    /// For each row of heads, the name of its bare numbers.
    pub heads: Vec<Option<Name>>,
    pub columns: Vec<Role>,
    /// What numbers without a name were taken for.
    pub guessed: Option<FactKind>,
}

pub fn needs_name(text: &str) -> bool {
    is_bare(text) && (Content::of(text).is_numeric() || Wording::of(text).said.is_empty())
}

pub fn columns(block: &GridBlock) -> Vec<Column<'_>> {
    (0..block.width()).map(|index| Column::read(index, block)).collect()
}

impl<'a> Column<'a> {
    fn read(index: usize, block: &'a GridBlock) -> Self {
        let texts =
            |rows: &'a [GridRow], index| rows.iter().map(move |row| row.text(index)).filter(|text| !text.is_empty());
        let mut heads: Vec<&str> = texts(&block.heads, index).collect();
        heads.dedup();
        let is_name = |text: &&str| text.len() > 1 && !is_bare(text) && Wording::of(text).only_names();
        let on_left = index.checked_sub(1).and_then(|left| texts(&block.body, left).next()).filter(is_name);
        // A name over other heads is a spanner. A wrapped one is read whole.
        let has_value =
            |text: &&str| is_bare(text) || (Wording::of(text).has_value() && Wording::of(text).names.is_empty());
        let lowest = &heads[heads.iter().rposition(has_value).map_or(0, |at| at + 1)..];
        let whole = lowest.join(" ");
        let offers = on_left.into_iter().chain([whole.as_str()]).chain(lowest.iter().rev().copied());
        let unit = plain(&heads.join(" "));
        let mut names: Vec<Name> =
            offers.flat_map(|text| Wording::of(text).names.clone()).map(|it| it.measured_by(&unit)).collect();
        names.retain(|_| !Wording::of(&whole).is_other);
        Self { cells: texts(&block.body, index).take(SAMPLE).collect(), heads, names }
    }

    pub fn mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        self.cells.iter().filter(|text| test(text)).count() * 2 > self.cells.len()
    }

    pub fn holds_values(&self) -> bool {
        self.mostly(is_surely_a_value)
    }

    /// Whether its own heads say that it holds figures.
    fn is_headed(&self) -> bool {
        let heads_figures = |label: &Wording| (!label.said.is_empty() && !label.only_names()) || label.is_other;
        self.heads.last().is_some_and(|text| is_bare(text) || heads_figures(&Wording::of(text)))
    }

    fn holds_labels(&self) -> bool {
        let is_label = |label: &Wording| label.has_value() || label.said.has(FactKind::Part);
        let is_overhang = |text: &&str| {
            Content::of(text).number().is_none()
                && Wording::of(text).said.get(FactKind::Part) == Some(Fact::Part(Part::Overhang))
        };
        self.mostly(|text| Content::of(text) == Content::Words && is_label(&Wording::of(text)))
            || self.cells.iter().any(is_overhang)
    }

    fn name(&self, taken: &[FactKind]) -> Option<Name> {
        let holds_numbers = self.mostly(|text| Content::of(text).is_numeric() && !["0", "1"].contains(&text));
        let can_be = |name: &&Name| match name.kind {
            FactKind::Edition | FactKind::Elevation => true,
            FactKind::Enclosure => !holds_numbers || name.fits_most(&self.cells),
            _ => !self.holds_values() && (name.is_numeric() || !holds_numbers),
        };
        let offered = || self.names.iter().filter(can_be).filter(|name| !taken.contains(&name.kind));
        // Under a name that they do not fit, numbers are unreadable; words are labels of their own.
        let is_unreadable = !(self.holds_labels() || (self.is_identifier() && self.mostly(|text| !is_bare(text))));
        let is_spanned = self
            .heads
            .last()
            .is_some_and(|head| Wording::of(head).names.is_empty() && !Wording::of(head).said.is_empty());
        offered()
            .find(|name| name.fits_most(&self.cells))
            .or(offered().next().filter(|_| is_unreadable && !is_spanned))
            .copied()
    }

    /// Whether it holds only words, under a head such as "Glazing" that names no more than a part of the building.
    fn describes_a_part(&self) -> bool {
        self.heads.last().is_some_and(|head| Wording::of(head).said.kinds().eq([FactKind::Part]))
            && !self.holds_labels()
            && !self.cells.iter().any(|text| Content::of(text).is_numeric())
    }

    fn is_identifier(&self) -> bool {
        self.heads
            .last()
            .is_some_and(|head| Wording::of(head).is_identifier && !Wording::of(head).said.has(FactKind::Units))
    }

    /// `before` are the roles of the columns on its left. `has_own_head` if its lowest head is not its neighbor's too.
    fn role(&self, before: &[Role], taken: &[FactKind], has_own_head: bool) -> Role {
        let is_among_figures = before.contains(&Role::Figures);
        if self.cells.is_empty() {
            // A column that has lost its figures is counted; one that only makes space is not.
            let is_lost = has_own_head && is_among_figures && self.is_headed() && self.names.is_empty();
            return if is_lost && !self.heads.iter().any(|head| Wording::of(head).is_other) {
                Role::Figures
            } else {
                Role::Empty
            };
        }
        let is_first = before.iter().all(|role| *role == Role::Empty);
        let is_numeric = self.mostly(|text| Content::of(text) != Content::Words || figures_in(text).is_some());
        let gives_zones = || self.mostly(|text| Wording::of(text).said.kinds().eq([FactKind::Zone]));
        let is_other = self.heads.last().is_some_and(|head| Wording::of(head).is_other);
        let is_like = |name: Name| move |role: &Role| matches!(role, Role::Stub(Some(own)) if (own.kind, own.sense) == (name.kind, name.sense));
        match self.name(taken) {
            name @ Some(_) if is_among_figures && before.contains(&Role::Stub(name)) => Role::LaterStub(name),
            // A list may give a condition twice, in two units.
            Some(name) if before.iter().any(is_like(name)) => Role::Identifier,
            name @ Some(_) => Role::Stub(name),
            None if is_among_figures && self.heads.is_empty() && gives_zones() => Role::LaterStub(None),
            None if self.is_identifier()
                && !(self.holds_labels() || self.holds_values() || (is_numeric && is_among_figures)) =>
            {
                if is_numeric && self.mostly(|text| Name::bare(FactKind::Zone).fits(text)) {
                    Role::Stub(None)
                } else {
                    Role::Identifier
                }
            }
            None if is_numeric && (!is_first || self.holds_values() || self.is_headed()) => Role::Figures,
            // Its head is that of a column of figures, and its cells are no labels either.
            None if !is_first
                && !self.holds_labels()
                && self.heads.last().is_some_and(|head| StubKind::of(head).is_some()) =>
            {
                Role::Figures
            }
            None if is_other && (is_among_figures || !self.holds_labels()) => Role::Remark,
            None if !is_among_figures => Role::Stub(None),
            None if self.describes_a_part() => Role::Remark,
            None if self.is_headed()
                && self.names.is_empty()
                && !self.mostly(|text| text.contains(' '))
                && !self.holds_labels() =>
            {
                Role::Figures
            }
            None if self
                .mostly(|text| Wording::of(text).left_over.is_empty() && !Wording::of(text).said.is_empty()) =>
            {
                Role::Stub(None)
            }
            None => Role::Remark,
        }
    }
}

impl Roles {
    pub fn read(block: &GridBlock, columns: &[Column]) -> Self {
        let (mut roles, mut taken) = (Self::default(), Vec::new());
        for index in 0..block.heads.len() {
            let name = head_name(&block.heads, index, columns, &taken);
            taken.extend(name.map(|name| name.kind));
            roles.heads.push(name);
        }
        for (index, column) in columns.iter().enumerate() {
            let head = |index: usize| block.heads.last().map_or("", |row| row.text(index));
            let has_own_head = !head(index).is_empty() && (index == 0 || head(index - 1) != head(index));
            roles.columns.push(column.role(&roles.columns, &taken, has_own_head));
        }
        // Items that are numbered from 1 look like zones, until another column turns out to hold those.
        if roles.stub_names().any(|name| name.kind == FactKind::Zone) {
            let is_count = |column: &Column| column.is_identifier() && column.mostly(|it| Content::of(it).is_numeric());
            let stubs = roles.columns.iter_mut().zip(columns).filter(|(role, _)| **role == Role::Stub(None));
            stubs.filter(|(_, column)| is_count(column)).for_each(|(role, _)| *role = Role::Identifier);
        }
        roles
    }

    pub fn indexes_of(&self, wanted: Role) -> Vec<usize> {
        (0..self.columns.len()).filter(|&index| self.columns[index] == wanted).collect()
    }

    pub fn stub_names(&self) -> impl Iterator<Item = Name> {
        self.columns.iter().filter_map(|role| if let Role::Stub(name) = role { *name } else { None })
    }
}

/// The name of the bare numbers in one row of `heads`: a spanner above them, or else a cell on their left
/// that its own column can do without, or else their unit below them.
fn head_name(heads: &[GridRow], index: usize, columns: &[Column], taken: &[FactKind]) -> Option<Name> {
    let row = &heads[index];
    let first = row.cells.iter().position(|cell| is_bare(&cell.text))?;
    let mut texts: Vec<&str> =
        row.cells[first..].iter().map(|cell| cell.text.as_str()).filter(|it| is_bare(it)).collect();
    texts.dedup();
    texts.iter().find(|text| needs_name(text))?;
    let names = |text: &str| Wording::of(text).names.clone();
    let over = |head: &GridRow| head.cells.iter().skip(first).flat_map(|cell| names(&cell.text)).collect::<Vec<_>>();
    let can_spare = |column: &Column, name: &Name| {
        let has_other = column.names.iter().any(|other| other.kind != name.kind && other.fits_most(&column.cells));
        has_other || !column.cells.iter().any(|text| needs_name(text)) || !name.fits_most(&column.cells)
    };
    let on_left = |head: &GridRow| {
        let offers = head.cells.iter().zip(columns).take(first).rev();
        let spare = offers
            .flat_map(|(cell, column)| names(&cell.text).into_iter().rev().filter(|name| can_spare(column, name)));
        spare.collect::<Vec<_>>()
    };
    let above = || heads[..index].iter().rev();
    let offers = above()
        .flat_map(over)
        .chain(on_left(row))
        .chain(above().flat_map(on_left))
        .chain(heads[index + 1..].iter().flat_map(over));
    // Under speeds of one level may stand the same speeds at the other.
    let is_free = |name: &Name| !taken.contains(&name.kind);
    let beside = on_left(row).into_iter().find(|name| name.kind == FactKind::Speed && !is_free(name));
    offers.filter(is_free).chain(beside).find(|name| name.fits_most(&texts))
}
