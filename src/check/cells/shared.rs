//! A cell that holds several figures becomes a cell for each.

use crate::check::facts::{Fact, FactKind};
use crate::check::headings::Heading;
use crate::check::printed::{Content, PrintedCell};
use crate::check::vocabulary::{figures_in, heading_parts, overlay};

/// Each figure, and whether a heading gives its direction. `None` if there is but one, or if they cannot be told apart.
pub fn split(cell: &PrintedCell, headings: &[&Heading]) -> Option<Vec<(PrintedCell, bool)>> {
    let shared = figures_in(Some(&cell.text).filter(|_| cell.content.number().is_none())?)?;
    let mut texts = headings.iter().rev().flat_map(|heading| heading.texts.iter().rev());
    let parts = texts.find_map(|text| heading_parts(text, shared.figures.len()));
    if parts.is_none() && !shared.are_distinct() {
        return None;
    }
    let part = |(at, &(text, number)): (usize, &(&str, _))| {
        let mut part = PrintedCell { text: text.to_owned(), content: Content::Number(number), ..cell.clone() };
        let said = parts.as_ref().map(|parts| &parts[at]);
        said.into_iter().for_each(|said| overlay(&mut part.facts, said));
        part.facts.extend(shared.units.map(|units| Fact::Units(units[at])));
        // Of two figures with opposite signs, each says its own direction, whatever heads them.
        let is_opposed = shared
            .figures
            .iter()
            .any(|(_, other)| other.value * number.value < 0.0 && !other.is_rating && !number.is_rating);
        let is_directed = said.is_some_and(|said| said.has(FactKind::Direction));
        if is_opposed && !is_directed && shared.figures.len() == 2 && shared.units.is_none() {
            part.facts.set(super::signs::direction_of(number.value));
            return (part, true);
        }
        (part, is_directed)
    };
    Some(shared.figures.iter().enumerate().map(part).collect())
}
