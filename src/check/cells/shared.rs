//! A cell that holds several figures becomes a cell for each.

use crate::check::facts::{Fact, FactKind};
use crate::check::headings::Heading;
use crate::check::printed::{Content, PrintedCell};
use crate::check::vocabulary::{figures_in, heading_parts, overlay};

/// Each figure, and whether a heading gives its direction. `None` if there is but one, or if they cannot be told apart.
pub fn split(cell: &PrintedCell, headings: &[&Heading]) -> Option<Vec<(PrintedCell, bool)>> {
    let shared = figures_in(Some(&cell.text).filter(|_| cell.content.number().is_none())?)?;
    let mut texts = headings.iter().rev().flat_map(|heading| heading.texts.iter().rev());
    // Two figures with opposite signs are the two ways of one case, even under "Zones 4/5".
    let is_opposed = matches!(shared.figures[..], [(_, a), (_, b)] if a.value * b.value < 0.0 && !a.is_rating && !b.is_rating)
        && shared.units.is_none();
    let parts = texts
        .find_map(|text| heading_parts(text, shared.figures.len()))
        .filter(|parts| !is_opposed || parts[0].has(FactKind::Direction));
    if parts.is_none() && !shared.are_distinct() {
        return None;
    }
    let part = |(at, &(text, number)): (usize, &(&str, _))| {
        let mut part = PrintedCell { text: text.to_owned(), content: Content::Number(number), ..cell.clone() };
        let said = parts.as_ref().map(|parts| &parts[at]);
        said.into_iter().for_each(|said| overlay(&mut part.facts, said));
        part.facts.extend(shared.units.map(|units| Fact::Units(units[at])));
        let is_directed = said.is_some_and(|said| said.has(FactKind::Direction));
        if is_opposed && !is_directed {
            part.facts.set(super::signs::direction_of(number.value));
            return (part, true);
        }
        (part, is_directed)
    };
    Some(shared.figures.iter().enumerate().map(part).collect())
}
