//! Markdown: its tables, and the text around them.

use super::document::{FileContents, FilePart, Numbering, PlainText, ReadyGrid};
use super::html;
use crate::error::Result;
use crate::sheet::{Allowance, SheetRow};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// It has the rule that stands under the heads of a table.
pub fn is_markdown(text: &str) -> bool {
    text.lines().any(is_rule)
}

fn is_rule(line: &str) -> bool {
    line.contains('|') && line.contains('-') && line.chars().all(|c| "|-: \t".contains(c))
}

pub fn read(text: &str) -> Result<FileContents> {
    let line_starts: Vec<usize> = text.match_indices('\n').map(|(offset, _)| offset + 1).collect();
    let (mut reader, mut cells, mut inline, mut line) =
        (MarkdownReader::default(), Vec::new(), InlineText::default(), 1);
    let (mut allowance, mut is_in_table) = (Allowance::default(), false);
    for (event, range) in
        Parser::new_ext(text, Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH).into_offset_iter()
    {
        if inline.markup.is_empty() && cells.is_empty() {
            line = 1 + line_starts.partition_point(|&start| start <= range.start);
        }
        // One tilde more often means "about", or a range, than a deletion.
        let strike = |tag| if text[range.clone()].starts_with("~~") { tag } else { "~" };
        match event {
            Event::Text(text) | Event::Code(text) | Event::Html(text) => inline.push_text(&text),
            Event::InlineHtml(tag) => inline.push_tag(&tag),
            Event::Start(Tag::Strikethrough) => inline.push_tag(strike("<del>")),
            Event::End(TagEnd::Strikethrough) => inline.push_tag(strike("</del>")),
            Event::SoftBreak | Event::HardBreak => inline.push_text("\n"),
            Event::Start(Tag::Table(_)) => is_in_table = true,
            Event::End(TagEnd::Table) => is_in_table = false,
            Event::End(TagEnd::TableCell) => {
                allowance.take(1, "")?;
                cells.push(inline.take()?.trim().to_owned());
            }
            Event::End(TagEnd::TableHead | TagEnd::TableRow) => {
                reader.rows.extend(SheetRow::new(line, std::mem::take(&mut cells)))
            }
            Event::End(TagEnd::HtmlBlock) => reader.markup(&inline.take()?, line)?,
            Event::End(TagEnd::Emphasis | TagEnd::Strong | TagEnd::Link | TagEnd::Image) => {}
            Event::End(_) if !is_in_table => reader.block(inline.take()?, line)?,
            _ => {}
        }
    }
    reader.end_grid();
    Ok(reader.document)
}

/// The text of a cell or a paragraph, which may have HTML tags in it.
#[derive(Default)]
struct InlineText {
    text: String,
    markup: String,
    has_tags: bool,
}

impl InlineText {
    fn push_text(&mut self, text: &str) {
        self.text.push_str(text);
        self.markup.push_str(&text.replace('&', "&amp;").replace('<', "&lt;"));
    }

    fn push_tag(&mut self, tag: &str) {
        self.markup.push_str(tag);
        self.has_tags = true;
    }

    fn take(&mut self) -> Result<String> {
        let inline = std::mem::take(self);
        if inline.has_tags { html::seen_text(&inline.markup) } else { Ok(inline.text) }
    }
}

#[derive(Default)]
struct MarkdownReader {
    document: FileContents,
    rows: Vec<SheetRow>,
}

impl MarkdownReader {
    fn end_grid(&mut self) {
        if !self.rows.is_empty() {
            let rows = std::mem::take(&mut self.rows);
            self.document.parts.push(FilePart::Grid(ReadyGrid { numbering: Numbering::Lines, rows }));
        }
    }

    fn plain_text(&mut self, first_line: usize, text: String) {
        self.end_grid();
        self.document.parts.push(FilePart::Text(PlainText { first_line, text }));
    }

    /// A block that is no table to Markdown may still hold one: in HTML, between spaces, or with heads of two rows.
    fn block(&mut self, text: String, line: usize) -> Result<()> {
        if html::is_html(&text) {
            return self.markup(&text, line);
        }
        if text.contains('|') || text.trim().lines().count() <= 1 {
            for (number, row) in (line..).zip(text.lines()).filter(|(_, row)| !is_rule(row)) {
                let cells = row.strip_prefix('|').unwrap_or(row).split('|').map(|cell| cell.trim().to_owned());
                self.rows.extend(SheetRow::new(number, cells.collect()));
            }
        } else {
            self.plain_text(line, text);
        }
        Ok(())
    }

    fn markup(&mut self, markup: &str, line: usize) -> Result<()> {
        let inner = html::read(markup)?;
        self.document.omissions.extend(inner.omissions);
        for part in inner.parts {
            match part {
                FilePart::Grid(grid) => {
                    self.rows.extend(grid.rows.into_iter().map(|row| SheetRow { line: line + row.line - 1, ..row }))
                }
                FilePart::Text(inner) => self.plain_text(line + inner.first_line - 1, inner.text),
                FilePart::Page(_) => self.document.parts.push(part),
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_struck_out_or_in_a_comment_is_not_read() {
        let text = "# Title\n\n<!-- was 150 mph -->\n\n| a | ft<sup>2</sup> |\n|-|-|\n| ~~1~~ 2 | <s>3</s> 4 < 5 |\n| ~6~ | 7 |\n";
        let [FilePart::Grid(grid)] = &read(text).unwrap().parts[..] else { panic!("not one grid") };
        let rows: Vec<_> = grid.rows.iter().map(|row| (row.line, row.cells.join("¦"))).collect();
        assert_eq!(
            rows,
            [(1, "Title"), (5, "a¦ft²"), (7, "2¦4 < 5"), (8, "~6~¦7")].map(|(line, it)| (line, it.to_owned()))
        );
    }
}
