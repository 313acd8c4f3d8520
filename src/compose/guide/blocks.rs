//! Blocks of windbook's own text, whose symbols are set as mathematics.

use crate::model::{Block, ItemList, Table, Text};

pub fn heading(text: impl AsRef<str>) -> Block {
    Block::Heading { level: 1, text: Text::math(text.as_ref()) }
}

pub fn paragraph(text: impl AsRef<str>) -> Block {
    Block::Paragraph(Text::math(text.as_ref()))
}

pub fn list(items: &[impl AsRef<str>]) -> Block {
    Block::List(ItemList::new(None, items.iter().map(|item| Text::math(item.as_ref()))))
}

pub fn table(table: Table) -> Block {
    Block::Table(Box::new(table))
}
