//! Markdown: its tables, and the text around them.

use super::{html, text_rows};
use crate::error::Result;
use crate::sheet::{Allowance, Row};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// It has the rule that stands under the heads of a table.
pub fn is_markdown(text: &str) -> bool {
    text.lines().any(is_rule)
}

fn is_rule(line: &str) -> bool {
    line.contains('|') && line.contains('-') && line.chars().all(|c| "|-: \t".contains(c))
}

pub fn rows(text: &str) -> Result<Vec<Row>> {
    let line_starts: Vec<usize> = text.match_indices('\n').map(|(offset, _)| offset + 1).collect();
    let (mut rows, mut cells, mut words, mut line) = (Vec::new(), Vec::new(), String::new(), 1);
    let (mut allowance, mut is_in_table) = (Allowance::default(), false);
    for (event, range) in Parser::new_ext(text, Options::ENABLE_TABLES).into_offset_iter() {
        if words.is_empty() && cells.is_empty() {
            line = 1 + line_starts.partition_point(|&start| start <= range.start);
        }
        let mut take = || std::mem::take(&mut words);
        match event {
            Event::Text(text) | Event::Code(text) | Event::Html(text) => words.push_str(&text),
            Event::InlineHtml(tag) if tag.starts_with("<sup") => words.push('^'),
            Event::InlineHtml(tag) if tag.starts_with("<br") => words.push(' '),
            Event::SoftBreak | Event::HardBreak => words.push('\n'),
            Event::Start(Tag::Table(_)) => is_in_table = true,
            Event::End(TagEnd::Table) => is_in_table = false,
            Event::End(TagEnd::TableCell) => {
                allowance.take(1, "")?;
                cells.push(take().trim().to_owned());
            }
            Event::End(TagEnd::TableHead | TagEnd::TableRow) => rows.extend(Row::new(line, std::mem::take(&mut cells))),
            Event::End(TagEnd::Emphasis | TagEnd::Strong | TagEnd::Link | TagEnd::Image) => {}
            Event::End(_) if !is_in_table => {
                let inner = block_rows(&take())?.into_iter();
                rows.extend(inner.map(|row| Row { line: line + row.line - 1, ..row }));
            }
            _ => {}
        }
    }
    Ok(rows)
}

/// A block that is no table to Markdown may still hold one: in HTML, between spaces, or with heads of two rows.
fn block_rows(text: &str) -> Result<Vec<Row>> {
    if html::is_html(text) {
        return Ok(html::read(text)?.grids.into_iter().flat_map(|grid| grid.rows).collect());
    }
    let lines: Vec<&str> = text.lines().map(|line| if is_rule(line) { "" } else { line }).collect();
    if !text.contains('|') {
        return text_rows(text);
    }
    let cells =
        |line: &str| line.strip_prefix('|').unwrap_or(line).split('|').map(|cell| cell.trim().to_owned()).collect();
    Ok((1..).zip(lines).filter_map(|(number, line)| Row::new(number, cells(line))).collect())
}
