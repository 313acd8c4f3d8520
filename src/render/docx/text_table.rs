//! A table of words that wrap in their columns.

use super::prose::{empty, paragraph, plain, with_text};
use super::styles::{CELL_PADDING, Design, ParagraphStyle, WORDS_TABLE};
use super::table::{cell, ruled_below};
use super::xml::{self, twips};
use crate::model::{Align, Text, TextColumn, TextTable};
use crate::render::office::{ems, longest_word_ems};
use docx_rs::{AlignmentType, Table, TableLayoutType, TableRow, WidthType};

pub fn text_table(table: &TextTable, design: &Design) -> String {
    let set = |style, column: &TextColumn, text: &Text| {
        cell(paragraph(style, text).align(match column.align {
            Align::Left => AlignmentType::Left,
            Align::Center => AlignmentType::Center,
            Align::Right => AlignmentType::Right,
        }))
    };
    let head = |column: &TextColumn| ruled_below(set(ParagraphStyle::TableHead, column, &column.head), design);
    let body = table.rows.iter().map(|row| {
        table.columns.iter().zip(row).map(|(column, text)| set(ParagraphStyle::TableText, column, text)).collect()
    });
    let rows = [table.columns.iter().map(head).collect()].into_iter().chain(body);
    let grid: Vec<usize> = widths(table, design).into_iter().map(twips).collect();
    let words = Table::without_borders(rows.map(|cells| TableRow::new(cells).cant_split()).collect());
    let words = words.style(WORDS_TABLE).layout(TableLayoutType::Fixed).width(grid.iter().sum(), WidthType::Dxa);
    let caption = (!table.number.is_empty()).then(|| {
        xml::element(&with_text(
            plain(ParagraphStyle::TableCaption, &format!("Table {}. ", table.number)),
            &table.title,
        ))
    });
    let gap = xml::element(&empty(ParagraphStyle::TableText));
    [caption.unwrap_or_default(), xml::table(&words.set_grid(grid), 1), gap].concat()
}

/// Each column gets its longest word, and the rest of the width goes to those that would wrap most.
fn widths(table: &TextTable, design: &Design) -> Vec<f64> {
    let measure = |width_of: fn(&str) -> f64| -> Vec<f64> {
        let widest = |(place, column): (usize, &TextColumn)| {
            let texts = table.rows.iter().filter_map(|row| row.get(place)).chain([&column.head]);
            1.08 * design.table_size * texts.map(|text| width_of(text.plain())).fold(1.0, f64::max) + 4.0 * CELL_PADDING
        };
        table.columns.iter().enumerate().map(widest).collect()
    };
    let (least, most) = (measure(longest_word_ems), measure(ems));
    let (all_least, all_most) = (least.iter().sum::<f64>(), most.iter().sum::<f64>());
    if all_most <= design.width || all_least >= design.width {
        let widths = if all_most <= design.width { most } else { least };
        let scale = design.width / widths.iter().sum::<f64>();
        return widths.iter().map(|width| width * scale).collect();
    }
    let share = (design.width - all_least) / (all_most - all_least);
    least.iter().zip(&most).map(|(least, most)| least + share * (most - least)).collect()
}
