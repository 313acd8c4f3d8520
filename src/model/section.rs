//! The front matter: sections of blocks, whether windbook wrote them or the publisher did.

use super::drawing::Drawing;
use super::picture::Picture;
use super::table::Table;
use super::text::Text;
use serde::Serialize;

#[derive(Debug, Clone)]
pub struct Section {
    /// Unique in the book, and fit for a file name.
    pub id: String,
    pub title: String,
    pub role: SectionRole,
    pub blocks: Vec<Block>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum SectionRole {
    /// Stands behind the title page, and is printed without its title.
    Copyright,
    /// The publisher's own, which opens a page.
    Chapter,
    /// windbook's own; these run on from one another.
    Guide,
}

#[derive(Debug, Clone)]
pub enum Block {
    /// Level 1 is the first under the section's title.
    Heading {
        level: u8,
        text: Text,
    },
    Paragraph(Text),
    Quote(Text),
    List(ItemList),
    Table(Box<Table>),
    TextTable(TextTable),
    Drawing(Drawing),
    Image(Image),
}

#[derive(Debug, Clone, Default)]
pub struct ItemList {
    /// `None` makes a bulleted list.
    pub first_number: Option<u64>,
    pub items: Vec<ListItem>,
}

#[derive(Debug, Clone, Default)]
pub struct ListItem {
    pub text: Text,
    /// The lists that are nested under it.
    pub lists: Vec<ItemList>,
}

/// An item of a list, for formats that indent lists and do not nest them.
#[derive(Debug, Clone)]
pub struct ListLine<'a> {
    /// From 0.
    pub depth: usize,
    /// "•", "–" or "3.".
    pub mark: String,
    pub text: &'a Text,
}

/// A table of words that wrap in their columns, such as worked steps or a table in a chapter.
#[derive(Debug, Clone, Default)]
pub struct TextTable {
    pub id: String,
    /// Empty, like `title`, for a table without a caption.
    pub number: String,
    pub title: Text,
    pub columns: Vec<TextColumn>,
    /// Each has one text for each column.
    pub rows: Vec<Vec<Text>>,
}

#[derive(Debug, Clone, Default)]
pub struct TextColumn {
    pub head: Text,
    pub align: Align,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Align {
    #[default]
    Left,
    Center,
    Right,
}

/// A picture in a chapter.
#[derive(Debug, Clone)]
pub struct Image {
    pub id: String,
    /// Empty, like `caption`, for a picture that is no numbered figure.
    pub number: String,
    pub caption: String,
    /// What it shows, for those who cannot see it.
    pub description: String,
    pub picture: Picture,
}

impl ItemList {
    pub fn new(first_number: Option<u64>, texts: impl IntoIterator<Item = Text>) -> Self {
        Self { first_number, items: texts.into_iter().map(|text| ListItem { text, lists: Vec::new() }).collect() }
    }

    /// Every item, with the nested ones after their parent.
    pub fn lines(&self) -> Vec<ListLine<'_>> {
        let mut lines = Vec::new();
        self.add_lines(0, &mut lines);
        lines
    }

    fn add_lines<'a>(&'a self, depth: usize, lines: &mut Vec<ListLine<'a>>) {
        for (index, item) in (0..).zip(&self.items) {
            let bullet = || if depth == 0 { "•" } else { "–" }.to_owned();
            let mark = self.first_number.map_or_else(bullet, |first| format!("{}.", first + index));
            lines.push(ListLine { depth, mark, text: &item.text });
            item.lists.iter().for_each(|list| list.add_lines(depth + 1, lines));
        }
    }
}

impl TextTable {
    /// One of windbook's own, whose symbols are set as mathematics.
    pub fn own<const COLUMNS: usize>(
        title: &str,
        heads: [&str; COLUMNS],
        rows: impl IntoIterator<Item = [String; COLUMNS]>,
    ) -> Self {
        Self {
            title: Text::math(title),
            columns: heads.map(|head| TextColumn { head: Text::math(head), align: Align::Left }).into(),
            rows: rows.into_iter().map(|row| row.iter().map(|cell| Text::math(cell)).collect()).collect(),
            ..Self::default()
        }
    }
}

impl Image {
    /// The name of its copy beside the HTML pages.
    pub fn file_name(&self) -> String {
        format!("{}.{}", self.id, self.picture.format.extension())
    }
}

impl Block {
    /// How many paragraphs, items or cells it has, which is a measure of the work of setting it.
    pub fn item_count(&self) -> usize {
        match self {
            Self::List(list) => list.lines().len(),
            Self::Table(table) => table.cells().count(),
            Self::TextTable(table) => table.rows.len() * table.columns.len(),
            Self::Drawing(drawing) => drawing.shapes.len() + drawing.labels.len(),
            Self::Heading { .. } | Self::Paragraph(_) | Self::Quote(_) | Self::Image(_) => 1,
        }
    }
}
