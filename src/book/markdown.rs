//! Markdown as the blocks of the front matter.
//!
//! pulldown-cmark gives a stream of events. Inline events add to the text in hand, and the end of a
//! block takes that text. Whatever has no block of its own, such as code or HTML, stays as plain text.

use crate::error::{Error, Result};
use crate::model::{Align, Block, Image, ItemList, ListItem, Picture, Script, SpanStyle, Text, TextColumn, TextTable};
use pulldown_cmark::{Alignment, Event, Options, Parser, Tag, TagEnd};

const DEEPEST_LIST: usize = 6;
/// A paragraph that starts with this, next to a table, is the table's caption. Pandoc has the same rule.
const CAPTION_PREFIX: &str = "Table:";

/// `place` names a line of the file, and `load` reads the picture at an address.
pub fn read(
    markdown: &str,
    place: &dyn Fn(usize) -> String,
    load: &dyn Fn(&str) -> Result<Picture>,
) -> Result<Vec<Block>> {
    let options = Options::ENABLE_TABLES | Options::ENABLE_FOOTNOTES | Options::ENABLE_SMART_PUNCTUATION;
    let (mut reader, mut errors) = (BlockReader::default(), Vec::new());
    let (header, body) = markdown.split_at(header_length(markdown));
    for (event, range) in Parser::new_ext(body, options).into_offset_iter() {
        if let Err(error) = reader.take(event, &body[range.clone()], load) {
            errors.push(error.at(place(markdown[..header.len() + range.start].matches('\n').count() + 1)));
        }
    }
    Error::all(errors)?;
    Ok(with_captions(reader.blocks))
}

/// The bytes of the "key: value" header that some editors put between two lines of dashes.
fn header_length(markdown: &str) -> usize {
    let header = markdown.strip_prefix("---\n").and_then(|rest| rest.split_once("\n---\n")).map(|(header, _)| header);
    let is_setting =
        |line: &str| line.starts_with([' ', '-']) || line.split(' ').next().is_some_and(|key| key.ends_with(':'));
    header.filter(|header| header.lines().all(is_setting)).map_or(0, |header| header.len() + "---\n\n---\n".len())
}

#[derive(Default)]
struct BlockReader {
    blocks: Vec<Block>,
    text: Text,
    italics: usize,
    bolds: usize,
    script: Script,
    quotes: usize,
    /// The lists that are open, outermost first.
    lists: Vec<ItemList>,
    table: Option<TextTable>,
    /// The open link's address, and where in the text its words start.
    link: Option<(String, usize)>,
    /// The open picture, and the text that it interrupted.
    image: Option<(Image, Text)>,
    /// Pictures that wait for the end of the block that they stand in.
    waiting: Vec<Block>,
    in_comment: bool,
}

impl BlockReader {
    fn take(&mut self, event: Event, source: &str, load: &dyn Fn(&str) -> Result<Picture>) -> Result<()> {
        match event {
            Event::Start(tag) => return self.start(tag, load),
            Event::End(tag) => self.end(tag),
            // Smart punctuation would turn the feet and inches of 20'-6" into quotation marks.
            Event::Text(_) if matches!(source, "'" | "\"") && self.ends_with_measure() => self.push(source),
            Event::Text(words) | Event::Code(words) => self.push(&words.replace('\t', " ")),
            Event::Html(html) | Event::InlineHtml(html) => self.html(&html),
            Event::FootnoteReference(label) => self.push_raised(&label),
            Event::SoftBreak => self.push(" "),
            Event::HardBreak => self.push("\n"),
            Event::Rule => self.blocks.push(Block::Paragraph(Text::literal("* * *"))),
            _ => self.push(source),
        }
        Ok(())
    }

    /// Whether the text ends with a figure, outside any quotation.
    fn ends_with_measure(&self) -> bool {
        let plain = self.text.plain();
        plain.ends_with(char::is_numeric) && plain.matches('“').count() <= plain.matches('”').count()
    }

    fn push(&mut self, words: &str) {
        self.text.push(words, SpanStyle { italic: self.italics > 0, bold: self.bolds > 0, script: self.script });
    }

    fn push_raised(&mut self, label: &str) {
        self.text.push(label, SpanStyle { script: Script::Superscript, ..SpanStyle::default() });
    }

    fn start(&mut self, tag: Tag, load: &dyn Fn(&str) -> Result<Picture>) -> Result<()> {
        match tag {
            Tag::Emphasis => self.italics += 1,
            Tag::Strong => self.bolds += 1,
            Tag::BlockQuote(_) => self.quotes += 1,
            Tag::List(first_number) => {
                self.end_paragraph();
                self.lists.push(ItemList { first_number, items: Vec::new() });
                if self.lists.len() > DEEPEST_LIST {
                    let what = format!("this list is nested more than {DEEPEST_LIST} deep");
                    return Err(Error::new(what).advise("Indent it less."));
                }
            }
            // A footnote is printed where it is written, after its label.
            Tag::FootnoteDefinition(label) => self.push_raised(&format!("{label} ")),
            Tag::Item => self.lists.last_mut().into_iter().for_each(|list| list.items.push(ListItem::default())),
            Tag::Table(alignments) => {
                self.end_paragraph();
                let column = |alignment| TextColumn { head: Text::default(), align: align(alignment) };
                self.table =
                    Some(TextTable { columns: alignments.into_iter().map(column).collect(), ..TextTable::default() });
            }
            Tag::TableHead | Tag::TableRow => self.table.iter_mut().for_each(|table| table.rows.push(Vec::new())),
            Tag::Link { dest_url, .. } => self.link = Some((dest_url.to_string(), self.text.plain().len())),
            Tag::Image { dest_url, title, .. } if self.image.is_none() => {
                let (picture, caption) = (load(&dest_url)?, title.to_string());
                let image =
                    Image { id: String::new(), number: String::new(), caption, description: String::new(), picture };
                self.image = Some((image, std::mem::take(&mut self.text)));
            }
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::Emphasis => self.italics = self.italics.saturating_sub(1),
            TagEnd::Strong => self.bolds = self.bolds.saturating_sub(1),
            TagEnd::BlockQuote(_) => self.quotes -= 1,
            TagEnd::Heading(level) if self.lists.is_empty() && !self.text.is_empty() => {
                let text = self.take_text();
                self.blocks.push(Block::Heading { level: level as u8, text });
            }
            TagEnd::Heading(_) | TagEnd::Paragraph | TagEnd::Item | TagEnd::CodeBlock | TagEnd::HtmlBlock => {
                self.end_paragraph();
            }
            TagEnd::List(_) => self.end_list(),
            TagEnd::TableCell => {
                let text = self.take_text();
                self.table.iter_mut().filter_map(|table| table.rows.last_mut()).for_each(|row| row.push(text.clone()));
            }
            TagEnd::Table => self.end_table(),
            TagEnd::Link => self.end_link(),
            TagEnd::Image => {
                if let Some((image, interrupted)) = self.image.take() {
                    let description = std::mem::replace(&mut self.text, interrupted).plain().to_owned();
                    self.waiting.push(Block::Image(Image { description, ..image }));
                }
            }
            _ => {}
        }
        if self.lists.is_empty() && self.table.is_none() && self.text.is_empty() {
            self.blocks.append(&mut self.waiting);
        }
    }

    /// A tag that was never closed ends with its block.
    fn take_text(&mut self) -> Text {
        (self.italics, self.bolds, self.script) = (0, 0, Script::Baseline);
        std::mem::take(&mut self.text)
    }

    fn end_paragraph(&mut self) {
        let text = self.take_text();
        match self.lists.last_mut().and_then(last_item) {
            _ if text.is_empty() => {}
            Some(item) => {
                if !item.text.is_empty() {
                    item.text.push("\n", SpanStyle::default());
                }
                text.spans().iter().for_each(|span| item.text.push(&span.text, span.style));
            }
            None if self.quotes > 0 => self.blocks.push(Block::Quote(text)),
            None => self.blocks.push(Block::Paragraph(text)),
        }
    }

    fn end_list(&mut self) {
        let Some(list) = self.lists.pop() else { return };
        match self.lists.last_mut().and_then(|outer| outer.items.last_mut()) {
            Some(item) => item.lists.push(list),
            None => self.blocks.push(Block::List(list)),
        }
    }

    fn end_table(&mut self) {
        let Some(mut table) = self.table.take() else { return };
        table.rows.iter_mut().for_each(|row| row.resize(table.columns.len(), Text::default()));
        let heads = table.rows.remove(0);
        table.columns.iter_mut().zip(heads).for_each(|(column, head)| column.head = head);
        self.waiting.insert(0, Block::TextTable(table));
    }

    /// Paper cannot be clicked, so a link's address follows its words.
    fn end_link(&mut self) {
        let Some((address, start)) = self.link.take() else { return };
        let words = self.text.plain().get(start..).unwrap_or_default();
        let is_outside = address.contains("://") || address.starts_with("mailto:");
        let address = address.trim_start_matches("mailto:");
        if is_outside && !words.is_empty() && !address.trim_end_matches('/').ends_with(words.trim_end_matches('/')) {
            self.push(&format!(" ({address})"));
        }
    }

    /// The tags that Markdown has no marks for are obeyed, comments are dropped, and the rest is text.
    fn html(&mut self, html: &str) {
        if self.in_comment || html.trim_start().starts_with("<!--") {
            let after = html.split_once("-->").map(|(_, after)| after);
            self.in_comment = after.is_none();
            return self.push(after.unwrap_or_default().trim_end());
        }
        match html.trim().to_ascii_lowercase().as_str() {
            "<sub>" => self.script = Script::Subscript,
            "<sup>" => self.script = Script::Superscript,
            "</sub>" | "</sup>" => self.script = Script::Baseline,
            "<i>" | "<em>" => self.italics += 1,
            "</i>" | "</em>" => self.italics = self.italics.saturating_sub(1),
            "<b>" | "<strong>" => self.bolds += 1,
            "</b>" | "</strong>" => self.bolds = self.bolds.saturating_sub(1),
            "<br>" | "<br/>" | "<br />" => self.push("\n"),
            _ => self.push(html),
        }
    }
}

/// The item that was written last, so that text after a nested list keeps its place.
fn last_item(list: &mut ItemList) -> Option<&mut ListItem> {
    let item = list.items.last_mut()?;
    if item.lists.is_empty() { Some(item) } else { item.lists.last_mut().and_then(last_item) }
}

fn align(alignment: Alignment) -> Align {
    match alignment {
        Alignment::None | Alignment::Left => Align::Left,
        Alignment::Center => Align::Center,
        Alignment::Right => Align::Right,
    }
}

/// Moves each caption into the table that it stands before, or else after.
fn with_captions(blocks: Vec<Block>) -> Vec<Block> {
    let mut kept: Vec<Block> = Vec::new();
    let mut blocks = blocks.into_iter().peekable();
    while let Some(block) = blocks.next() {
        let table = [blocks.peek_mut(), kept.last_mut()].into_iter().flatten().find_map(|neighbor| match neighbor {
            Block::TextTable(table) if table.title.is_empty() => Some(table),
            _ => None,
        });
        match table.zip(caption(&block)) {
            Some((table, title)) => table.title = title,
            None => kept.push(block),
        }
    }
    kept
}

fn caption(block: &Block) -> Option<Text> {
    let Block::Paragraph(text) = block else { return None };
    let (first, rest) = text.spans().split_first()?;
    let mut title = Text::default();
    title.push(first.text.strip_prefix(CAPTION_PREFIX)?.trim_start(), first.style);
    rest.iter().for_each(|span| title.push(&span.text, span.style));
    Some(title)
}
