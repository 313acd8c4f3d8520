//! The front matter as templates get it.
//!
//! Version 1's templates know six types of block, and print `content` as it stands. So each block keeps
//! the nearest of those as its `type`, with all its words in `content`, and has its own `kind` beside it.

use super::groups::groups_value;
use super::markup::{self, escape};
use crate::model::{
    Block, Cell, Drawing, Image, ItemList, ListItem, Row, Section, SectionRole, Spanner, Table, Text, TextColumn,
    TextTable,
};
use minijinja::value::Serde;
use minijinja::{Value, context};

/// How a template that has never heard of pictures comes to show one.
#[derive(Clone, Copy)]
pub enum PictureAs {
    /// The page description finds a picture by the id of a drawing.
    Drawing,
    /// In HTML, the paragraph's content is the picture's tag.
    Paragraph,
}

pub fn section_values(sections: &[Section], pictures: PictureAs) -> Vec<Value> {
    let mut follows_guide = false;
    let value = |section: &Section| {
        let is_guide = section.role == SectionRole::Guide;
        let runs_on = std::mem::replace(&mut follows_guide, is_guide) && is_guide;
        context! {
            id => &section.id,
            title => &section.title,
            blocks => section.blocks.iter().map(|block| block_value(block, pictures)).collect::<Value>(),
            role => Value::from(Serde(section.role)),
            opens_page => !runs_on,
        }
    };
    sections.iter().map(value).collect()
}

fn block_value(block: &Block, pictures: PictureAs) -> Value {
    let words = |released: &str, kind: &str, text: &Text| {
        context! { type => released, content => text.plain(), kind, spans => markup::spans(text) }
    };
    match block {
        Block::Heading { level, text } => context! { level => *level, ..words("heading", "heading", text) },
        Block::Paragraph(text) => words("paragraph", "paragraph", text),
        Block::Quote(text) => words("paragraph", "quote", text),
        Block::List(list) => list_block(list),
        Block::Table(table) => context! { type => "table", content => table_value(table), kind => "table" },
        Block::TextTable(table) => context! {
            type => "table",
            content => table_value(&as_plain_table(table)),
            kind => "text-table",
            table => text_table_value(table),
        },
        Block::Drawing(drawing) => {
            context! { type => "drawing", content => Value::from(Serde(drawing)), kind => "drawing" }
        }
        Block::Image(image) => image_block(image, pictures),
    }
}

fn list_block(list: &ItemList) -> Value {
    fn folded(item: &ListItem) -> String {
        let nested: Vec<String> = item.lists.iter().flat_map(|list| &list.items).map(folded).collect();
        if nested.is_empty() {
            item.text.plain().to_owned()
        } else {
            format!("{} ({})", item.text.plain(), nested.join("; "))
        }
    }
    // A released template numbers steps from 1, so other numbers go into the text.
    let line = |(index, item)| match list.first_number {
        None | Some(1) => folded(item),
        Some(first) => format!("{}. {}", first + index, folded(item)),
    };
    let lines = list.lines().into_iter();
    context! {
        type => if list.first_number == Some(1) { "steps" } else { "list" },
        content => (0..).zip(&list.items).map(line).collect::<Value>(),
        kind => "list",
        list => list_value(list),
        lines => lines.map(|line| context! { depth => line.depth, mark => line.mark, spans => markup::spans(line.text) }).collect::<Value>(),
    }
}

fn list_value(list: &ItemList) -> Value {
    let item = |item: &ListItem| {
        context! { spans => markup::spans(&item.text), lists => item.lists.iter().map(list_value).collect::<Value>() }
    };
    context! { first_number => list.first_number, items => list.items.iter().map(item).collect::<Value>() }
}

fn table_value(table: &Table) -> Value {
    context! {
        id => &table.id,
        number => &table.number,
        title => &table.title,
        series => &table.series,
        thumb => &table.thumb,
        conditions => table.conditions.clone(),
        groups => groups_value(table),
        notes => markup::notes(&table.notes),
    }
}

fn text_table_value(table: &TextTable) -> Value {
    let column = |column: &TextColumn| {
        context! { spans => markup::spans(&column.head), align => Value::from(Serde(column.align)) }
    };
    context! {
        id => &table.id,
        number => &table.number,
        spans => markup::spans(&table.title),
        columns => table.columns.iter().map(column).collect::<Value>(),
        rows => table.rows.iter().map(|row| row.iter().map(markup::spans).collect::<Value>()).collect::<Value>(),
    }
}

/// With its first column as the stub, and at least one row, as released templates expect.
fn as_plain_table(table: &TextTable) -> Table {
    let mut heads = table.columns.iter().map(|column| column.head.plain());
    let row = |texts: &Vec<Text>| Row::new(texts[0].plain(), texts[1..].iter().map(|text| Cell::words(text.plain())));
    let mut rows: Vec<Row> = table.rows.iter().map(row).collect();
    rows.resize(rows.len().max(1), Row::default());
    let stub_head = heads.next().unwrap_or_default();
    let plain = Table::simple(table.title.plain(), stub_head, vec![Spanner::new("", heads)], rows);
    Table { id: table.id.clone(), number: table.number.clone(), ..plain }
}

fn image_block(image: &Image, pictures: PictureAs) -> Value {
    let (file, width) = (image.file_name(), image.picture.natural_width().round());
    let released = match pictures {
        PictureAs::Drawing => {
            let (id, description) = (image.id.clone(), image.description.clone());
            let drawing =
                Drawing { id, description, width, height: width / image.picture.aspect(), ..Drawing::default() };
            context! { type => "drawing", content => Value::from(Serde(drawing)) }
        }
        PictureAs::Paragraph => {
            let (description, caption) = (escape(&image.description), escape(&image.caption));
            let tag = format!("<img src=\"{file}\" alt=\"{description}\" style=\"max-width: 100%\"><br>{caption}");
            context! { type => "paragraph", content => Value::from_safe_string(tag) }
        }
    };
    let Image { id, number, caption, description, .. } = image;
    context! { kind => "image", image => context! { id, number, caption, description, file, width }, ..released }
}
