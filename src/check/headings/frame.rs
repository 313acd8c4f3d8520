//! The heads and stubs of one block, read together with those that it takes from the block before.

use super::roles::{self, Column, Role, Roles};
use super::spans::{Alignment, Inner, respread, spread};
use super::table::{HeadedBlock, Heading};
use super::tiers::{Meaning, NEVER_LEFT_OUT, Tier, headings};
use super::title::Title;
use super::unnamed;
use crate::check::facts::{Fact, FactKind};
use crate::check::grid::{Block, ColumnsFrom, GridRow, Piece};
use crate::check::printed::Content;
use crate::check::vocabulary::{Label, Name, Statement, is_bare, is_surely_a_value, read_settings, shape};
use crate::error::quoted;

/// What frames a block's figures.
#[derive(Debug)]
pub struct Frame<'a> {
    block: &'a Block,
    roles: Roles,
    /// The columns of figures.
    figures: Vec<usize>,
    /// The outermost first.
    heads: Vec<Tier<'a>>,
    stubs: Vec<Tier<'a>>,
    /// Whether it goes on from the block before.
    pub continues: bool,
    may_align_otherwise: bool,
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
    pub fn read(block: &'a Block, around: &Surroundings<'a, '_>) -> Self {
        let columns = roles::columns(block);
        let mut roles = Roles::read(block, &columns);
        if let Some(earlier) = around.earlier {
            unnamed::inherit(&mut roles, &earlier.roles.columns, &columns);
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
        /// The labels of a plan go no higher.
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
                && texts().all(|text| is_whole(text, LAST_ZONE) || is_bare(text) && shape::gives_a_zone(text))
                && texts().next().is_some() =>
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
            let texts: Vec<&str> = open.iter().map(|&line| head.text(self.figures[line])).collect();
            if texts.iter().all(|text| text.is_empty()) {
                continue;
            }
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

    /// The block with a heading for each row and column, under no sub-heading.
    pub fn headed(&self) -> HeadedBlock<'a> {
        let block = self.block;
        let mut rows = headings(0..block.body.len(), &self.stubs);
        let columns = headings(self.figures.iter().copied(), &self.heads);
        let is_free = |kind| !columns.iter().chain(&rows).any(|line| line.said.has(kind));
        // A remark may give a row a condition of its own, such as its parapet. One that starts with a mark lists cells.
        let remark = |row: &GridRow, column| {
            Some(row.text(column)).filter(|text| text.starts_with(char::is_alphanumeric)).map(Label::of)
        };
        let remarks = self.roles.indexes_of(Role::Remark);
        let remarks = block.body.iter().map(|row| {
            remarks
                .iter()
                .filter_map(|&column| remark(row, column))
                .map(|it| it.said.only(|fact| may_be_remarked(fact.kind()) && is_free(fact.kind())))
                .collect()
        });
        let remarks: Vec<Vec<Statement>> = remarks.collect();
        let shared = self.conditions_among_heads().only(|fact| is_free(fact.kind()));
        for (row, remarks) in rows.iter_mut().zip(remarks) {
            remarks.iter().chain([&shared]).for_each(|said| row.said.add(said));
        }
        let later = |(column, role): (usize, &Role)| {
            let Role::LaterStub(name) = *role else { return None };
            let tier = Tier { entries: block.body.iter().map(|row| entry(row, column)).collect(), name };
            Some((column, headings(0..block.body.len(), &[tier])))
        };
        HeadedBlock {
            grid: block,
            labels: Vec::new(),
            subheading: Heading::default(),
            later_stubs: self.roles.columns.iter().enumerate().filter_map(later).collect(),
            shown_heads: self.shown_heads(),
            guessed: self.roles.guessed,
            may_align_otherwise: self.may_align_otherwise,
            rows,
            columns,
        }
    }

    /// A condition that holds for every column may stand among the heads, on the left.
    fn conditions_among_heads(&self) -> Statement {
        let mut said = Statement::default();
        for head in &self.block.heads {
            let left =
                head.cells.iter().take(self.figures.first().copied().unwrap_or(0)).map(|cell| cell.text.as_str());
            let texts: Vec<&str> = left.filter(|text| !text.is_empty()).collect();
            let is_plain = |text: &&str| {
                text.len() > 1 && Label::of(text).names.is_empty() && Label::of(text).left_over.is_empty()
            };
            let texts: Vec<&str> =
                if shape::are_settings(&texts) { texts } else { texts.into_iter().filter(is_plain).collect() };
            said.add(
                &read_settings(&texts)
                    .only(|fact| !matches!(fact.kind(), FactKind::Part | FactKind::Units | FactKind::Quantity)),
            );
        }
        said
    }

    /// What a block of stubs alone says, if it has one row: the conditions of the tables after it.
    pub fn conditions(&self) -> Option<Statement> {
        let columns = headings(self.figures.iter().copied(), &self.heads);
        let is_of_conditions =
            self.block.body.len() == 1 && self.roles.stub_names().count() > 1 && columns.iter().all(|it| it.is_other);
        is_of_conditions.then(|| {
            headings(0..1, &self.stubs)
                .remove(0)
                .said
                .only(|fact| !matches!(fact, Fact::Unreadable(_)) && fact.kind() != FactKind::Zone)
        })
    }

    fn shown_heads(&self) -> Vec<Vec<String>> {
        let width = self.block.width();
        let mut rows: Vec<Vec<String>> = self.heads.iter().map(|_| vec![String::new(); width]).collect();
        for (row, tier) in rows.iter_mut().zip(&self.heads) {
            self.figures.iter().zip(tier.texts()).for_each(|(&column, text)| text.clone_into(&mut row[column]));
        }
        rows.resize(rows.len().max(usize::from(!self.block.heads.is_empty())), vec![String::new(); width]);
        for column in (0..width).filter(|column| self.figures.binary_search(column).is_err()) {
            rows.iter_mut().for_each(|row| row[column] = self.head_of(column));
        }
        rows
    }

    fn head_of(&self, column: usize) -> String {
        let mut texts: Vec<&str> =
            self.block.heads.iter().map(|row| row.text(column)).filter(|it| !it.is_empty()).collect();
        texts.dedup();
        texts.join(" ")
    }

    /// Its heads and stubs with what each was taken to mean, in lines for `--explain`.
    pub fn explained(&self) -> Vec<String> {
        let heads =
            self.heads.iter().filter(|tier| !tier.texts().iter().all(|text| text.is_empty() || shape::is_name(text)));
        let mut lines: Vec<String> = heads.map(|tier| format!("Across: {}", tier.explained())).collect();
        lines.extend(self.stubs.iter().map(|tier| format!("Down: {}", tier.explained())));
        let unused = [Role::Identifier, Role::Remark].into_iter().flat_map(|role| self.roles.indexes_of(role));
        lines.extend(
            unused
                .map(|column| self.head_of(column))
                .filter(|head| !head.is_empty())
                .map(|head| format!("Not used: the column {}", quoted(&head))),
        );
        lines.extend(
            self.roles
                .guessed
                .map(|kind| format!("Guessed: numbers that have no name are taken as the {}", kind.name())),
        );
        lines.extend(
            (self.block.columns_from == ColumnsFrom::Counting)
                .then(|| "Columns: counted from the right, since the cells do not line up".to_owned()),
        );
        lines
    }
}

fn entry(row: &GridRow, column: usize) -> Option<&Piece> {
    row.cells.get(column).filter(|cell| !cell.text.is_empty())
}

/// Whether a head is of a sort of its own in its row, and so is no spanner.
fn stands_alone(row: &GridRow, column: usize) -> bool {
    let own = row.text(column);
    let is_like = |other: &&str| *other != own && shape::are_siblings(own, other);
    Meaning::of(own, None).left_over.iter().all(|word| !word.starts_with(char::is_numeric))
        && (Label::of(own).is_other
            || (!shape::is_name(own) && Label::of(own).has_value() && !row.texts().iter().any(is_like)))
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

fn may_be_remarked(kind: FactKind) -> bool {
    use FactKind::*;
    matches!(
        kind,
        Edition | Basis | Enclosure | Area | Speed | Exposure | Parapet | Kzt | Kd | Slope | SlopeOver | Shape | Units
    )
}
