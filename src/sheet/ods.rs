//! What calamine leaves out of OpenDocument: merged cells, number formats, and a sheet's size before it is unrolled.

use super::limits::{Allowance, damaged, too_many_cells};
use super::number_format::NumberFormat;
use super::rows::Position;
use crate::error::Result;
use roxmltree::Node;
use std::collections::HashMap;

#[derive(Default)]
pub struct Survey {
    /// The first and last cell of each merged range.
    pub merged: Vec<(Position, Position)>,
    /// The cells that show more than their number.
    pub formats: HashMap<Position, NumberFormat>,
}

/// Each sheet by its name. Refuses repeats that would unroll past the limit.
pub fn survey(content: &str) -> Result<HashMap<String, Survey>> {
    let document = roxmltree::Document::parse(content).map_err(damaged)?;
    let (mut sheets, mut extents, mut texts) = (HashMap::new(), Allowance::default(), Allowance::default());
    for sheet in document.descendants().filter(|node| node.tag_name().name() == "table") {
        let (mut survey, mut top, mut extent) = (Survey::default(), 0u32, (0, 0));
        for row in sheet.descendants().filter(|node| node.tag_name().name() == "table-row") {
            let (rows, mut left) = (count(row, "number-rows-repeated"), 0u32);
            for cell in row.children().filter(Node::is_element) {
                let columns = count(cell, "number-columns-repeated");
                if cell.has_children() || attribute(cell, "value-type").or(attribute(cell, "formula")).is_some() {
                    extent = (top.saturating_add(rows), left.saturating_add(columns).max(extent.1));
                    texts.take((rows as usize).saturating_mul(columns as usize), &words(cell))?;
                    let last = |first: u32, name| first.saturating_add(count(cell, name) - 1);
                    let end = (last(top, "number-rows-spanned"), last(left, "number-columns-spanned"));
                    survey.merged.extend((end != (top, left)).then_some(((top, left), end)));
                    if let Some(format) = number_format(cell) {
                        let across = move |row| (left..left.saturating_add(columns)).map(move |column| (row, column));
                        let repeats = (top..top.saturating_add(rows)).flat_map(across);
                        survey.formats.extend(repeats.map(|position| (position, format.clone())));
                    }
                }
                left = left.saturating_add(columns);
            }
            top = top.saturating_add(rows);
        }
        extents.take((extent.0 as usize).checked_mul(extent.1 as usize).ok_or_else(too_many_cells)?, "")?;
        sheets.insert(attribute(sheet, "name").unwrap_or_default().to_owned(), survey);
    }
    Ok(sheets)
}

fn number_format(cell: Node) -> Option<NumberFormat> {
    let value_type = attribute(cell, "value-type").filter(|name| ["float", "percentage"].contains(name))?;
    let shown: String = cell.children().filter(|child| child.tag_name().name() == "p").map(words).collect();
    Some(NumberFormat::from_shown(&shown, value_type == "percentage")).filter(|format| !format.is_plain())
}

/// "2:12" from `PT02H12M00S`.
pub fn time(duration: &str) -> String {
    let mut numbers = duration.split(char::is_alphabetic).filter_map(|part| part.parse::<u32>().ok());
    numbers.next().zip(numbers.next()).map_or(duration.to_owned(), |(hours, minutes)| format!("{hours}:{minutes:02}"))
}

fn words(cell: Node) -> String {
    cell.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect()
}

fn attribute<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attributes().find(|attribute| attribute.name() == name).map(|attribute| attribute.value())
}

fn count(node: Node, name: &str) -> u32 {
    let count = attribute(node, name).and_then(|text| text.parse::<u64>().ok());
    count.map_or(1, |count| count.clamp(1, u32::MAX.into()) as u32)
}
