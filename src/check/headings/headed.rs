//! What a frame gives: the heading of each row and column, the heads as they are shown, and how they were read.

use super::frame::{Frame, entry};
use super::roles::Role;
use super::table::{HeadedBlock, Heading};
use super::tiers::{Tier, headings};
use crate::check::facts::{Fact, FactKind};
use crate::check::grid::{ColumnsFrom, GridRow};
use crate::check::vocabulary::{Statement, Wording, read_settings, shape};
use crate::error::quoted;

impl<'a> Frame<'a> {
    /// The block with a heading for each row and column, under no sub-heading.
    pub fn headed(&self) -> HeadedBlock<'a> {
        let block = self.block;
        let mut rows = headings(0..block.body.len(), &self.stubs);
        let columns = headings(self.figures.iter().copied(), &self.heads);
        let is_free = |kind| !columns.iter().chain(&rows).any(|line| line.said.has(kind));
        // A remark may give a row a condition of its own, such as its parapet. One that starts with a mark lists cells.
        let remark = |row: &GridRow, column| {
            Some(row.text(column)).filter(|text| text.starts_with(char::is_alphanumeric)).map(Wording::of)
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
            let overhang = texts.iter().map(|text| Wording::of(text)).find(|label| label.names_overhang_zones());
            overhang.into_iter().for_each(|label| said.add(&label.said));
            let is_plain = |text: &&str| {
                text.len() > 1 && Wording::of(text).names.is_empty() && Wording::of(text).left_over.is_empty()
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

fn may_be_remarked(kind: FactKind) -> bool {
    use FactKind::*;
    matches!(
        kind,
        Edition | Basis | Enclosure | Area | Speed | Exposure | Parapet | Kzt | Kd | Slope | SlopeOver | Shape | Units
    )
}
