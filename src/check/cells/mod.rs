//! The fourth stage of `check`: each figure with all its conditions, its place and any doubt.
//!
//! A cell has the conditions of its table, its sub-heading, its column and its row, of which the last counts most.
//! Where no heading says which way a pressure acts, the signs around it do (`signs`). A place such as "corner" becomes
//! the zone that it is on that surface (`places`). Lines that cannot be told apart are in doubt (`twins`).
//!
//! This stage holds no formula, and never asks what a figure ought to be.

mod places;
mod shared;
mod signs;
mod twins;

use super::facts::{Fact, FactKind, Facts};
use super::grid::{GridRow, Piece};
use super::headings::{HeadedBlock, HeadedTable, Heading};
use super::printed::{CellPosition, Content, Doubt, Place, PrintedBlock, PrintedCell, PrintedTable};
use super::vocabulary::{is_working, overlay, speaks_of_a_coefficient};
use crate::error::quoted;
use crate::units::Units;
use places::Places;
use signs::Signs;

pub fn table(mut headed: HeadedTable) -> PrintedTable {
    places::drop_what_does_not_apply(&mut headed);
    for block in &mut headed.blocks {
        twins::mark(block);
    }
    let places = Places::of(&headed);
    let blocks = headed.blocks.iter().enumerate();
    let mut cells: Vec<PrintedCell> =
        blocks.flat_map(|(index, block)| of_block(&headed, block, index, &places)).collect();
    for (index, &(row, count)) in headed.strays.iter().enumerate() {
        let position = CellPosition { block: headed.blocks.len(), row: index, column: 0 };
        cells.extend(std::iter::repeat_n(unread(position, row, "the line holds figures that are in no cells"), count));
    }
    let first = headed.blocks.first().and_then(|block| block.grid.heads.first().or(block.grid.body.first()));
    PrintedTable {
        place: first.map(|row| row.place.clone()).unwrap_or_default(),
        blocks: headed.blocks.iter().map(shown).collect(),
        guessed: headed.blocks.iter().find_map(|block| block.guessed),
        number: headed.number,
        title: headed.title,
        lines: headed.lines,
        subject: headed.subject,
        unclear: headed.unclear,
        loose: headed.loose,
        notes: headed.notes,
        reading: headed.reading,
        cells,
        ..PrintedTable::default()
    }
}

fn unread(position: CellPosition, row: &GridRow, why: &str) -> PrintedCell {
    let doubt = Some(Doubt::Unread(why.to_owned()));
    PrintedCell {
        position,
        place: row.place.clone(),
        text: row.texts().join(" "),
        content: Content::Words,
        doubt,
        ..PrintedCell::default()
    }
}

fn shown(block: &HeadedBlock) -> PrintedBlock {
    let width = block.grid.width();
    let texts = |row: &GridRow| (0..width).map(|column| row.text(column).to_owned()).collect();
    PrintedBlock {
        labels: block.labels.clone(),
        heads: block.shown_heads.clone(),
        rows: block.grid.body.iter().map(texts).collect(),
    }
}

fn of_block(table: &HeadedTable, block: &HeadedBlock, index: usize, places: &Places) -> Vec<PrintedCell> {
    let (signs, empty) = (Signs::of(block), Piece::default());
    // A list may give only some of its rows in kPa as well.
    let is_in = |column: &Heading, units| column.said.get(FactKind::Units) == Some(Fact::Units(units));
    let has_both_units = block.columns.iter().any(|column| is_in(column, Units::Us));
    let mut cells = Vec::with_capacity(block.rows.len() * block.columns.len());
    let columns = without_working(&block.columns, |column| Some(block.grid.body.first()?.text(column.index)));
    for row in without_working(&block.rows, |row| Some(block.grid.body[row.index].text(columns.first()?.index))) {
        let line = &block.grid.body[row.index];
        if block.columns.is_empty() {
            cells.push(unread(
                CellPosition { block: index, row: row.index, column: 0 },
                line,
                "the row holds no figures",
            ));
        }
        for &column in &columns {
            let piece = line.cells.get(column.index).unwrap_or(&empty);
            if piece.text.is_empty() && has_both_units && is_in(column, Units::Si) {
                continue;
            }
            let later =
                block.later_stubs.iter().take_while(|(stub, _)| *stub < column.index).map(|(_, rows)| &rows[row.index]);
            let headings: Vec<&Heading> = [&block.subheading, column, row].into_iter().chain(later).collect();
            let mut cell = PrintedCell {
                position: CellPosition { block: index, row: row.index, column: column.index },
                place: place(line, column.index),
                scan: piece.scan,
                certainty: headings
                    .iter()
                    .fold(piece.certainty.weaker(table.certainty), |own, it| own.weaker(it.certainty)),
                text: piece.text.clone(),
                content: Content::of(&piece.text),
                facts: conditions(table, &headings),
                doubt: doubt(&headings),
                out_of_sequence: row.out_of_sequence.or(column.out_of_sequence),
            };
            places.settle(&mut cell.facts, &headings);
            let mut add = |mut cell: PrintedCell, is_directed: bool| {
                signs.settle(&mut cell, row, column, is_directed);
                cells.push(cell);
            };
            match shared::split(&cell, &headings) {
                Some(parts) => parts.into_iter().for_each(|(part, is_directed)| add(part, is_directed)),
                None => add(cell, false),
            }
        }
    }
    cells
}

/// Coefficients and dimensions that stand beside pressures are no cells of the table.
/// Under a coefficient's head, figures as large as pressures stay, so that they are named as not judged.
fn without_working<'a>(lines: &'a [Heading], first_figure: impl Fn(&Heading) -> Option<&'a str>) -> Vec<&'a Heading> {
    const LARGEST_COEFFICIENT: f64 = 6.0;
    let is_small = |line: &Heading| {
        first_figure(line)
            .and_then(|text| Content::of(text).number())
            .is_none_or(|it| it.value.abs() < LARGEST_COEFFICIENT)
    };
    let is_step = |line: &Heading| {
        line.texts.iter().any(|text| is_working(text) && (is_small(line) || !speaks_of_a_coefficient(text)))
    };
    let has_pressures = lines.iter().any(|line| !line.is_other);
    lines.iter().filter(|line| !(has_pressures && line.is_other && is_step(line))).collect()
}

fn place(row: &GridRow, column: usize) -> Place {
    match &row.place {
        Place::Sheet { name, row, .. } => Place::Sheet { name: name.clone(), row: *row, column: Some(column + 1) },
        other => other.clone(),
    }
}

/// `headings` run from the one that counts least.
fn conditions(table: &HeadedTable, headings: &[&Heading]) -> Facts {
    let mut facts = table.conditions.clone();
    let edition = headings.iter().rev().find_map(|heading| heading.said.get(FactKind::Edition));
    for own in table.by_edition.iter().filter(|own| own.get(FactKind::Edition) == edition) {
        overlay(&mut facts, own);
    }
    let mut said = headings[1].said.clone();
    headings[2..].iter().for_each(|heading| said.add(&heading.said));
    overlay(&mut facts, &headings[0].said);
    overlay(&mut facts, &said);
    // Under "roof height over 60 ft", the roof may be as high as its parapet's top.
    if let Some(Fact::ParapetTop(top)) = said.get(FactKind::ParapetTop)
        && facts.get(FactKind::Height) == Some(Fact::Unreadable(FactKind::Height))
    {
        facts.set(Fact::Height(top));
    }
    facts
}

/// The gravest doubt of a cell's headings.
fn doubt(headings: &[&Heading]) -> Option<Doubt> {
    if let Some(other) = headings.iter().find(|heading| heading.is_other) {
        let mut texts = other.texts.clone();
        texts.dedup();
        return Some(Doubt::NotAPressure(format!("{} is not a pressure or a rating", quoted(&texts.join(" ")))));
    }
    let doubts = || headings.iter().filter_map(|heading| heading.doubt.as_ref());
    let at_odds = || {
        let (column, row) = (&headings[1].said, &headings[2].said);
        let is_at_odds = |&kind: &FactKind| {
            column.get(kind).zip(row.get(kind)).is_some_and(|(a, b)| a != b) && column.weight(kind) == row.weight(kind)
        };
        let kind =
            [FactKind::Speed, FactKind::Exposure, FactKind::Height, FactKind::Area].into_iter().find(is_at_odds)?;
        Some(Doubt::IfItDiffers(None, format!("its row and its column each give a {}", kind.name())))
    };
    doubts().find(|doubt| !matches!(doubt, Doubt::IfItDiffers(..))).or(doubts().next()).cloned().or_else(at_odds)
}
