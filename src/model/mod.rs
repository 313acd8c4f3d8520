//! The blocks that every format shows. Nothing here knows a format or a kind.

mod alignment;
mod cell;
mod color;
mod drawing;
mod notation;
mod note;
mod picture;
mod section;
mod table;
mod text;

pub use alignment::blank_columns;
pub use cell::Cell;
pub use color::{HouseColor, Mix};
pub use drawing::{Anchor, Drawing, Label, Shape};
pub use note::{BASIS_TITLE, Footnote, Note, NoteOrigin, footnotes};
pub use picture::{Picture, PictureFormat};
pub use section::{Align, Block, Image, ItemList, ListItem, Section, SectionRole, TextColumn, TextTable};
pub use table::{Row, RowGroup, Spanner, Table};
pub use text::{Script, Span, SpanStyle, Text};

use crate::error::Result;
use serde::Serialize;

/// A whole book, computed and ready for the templates.
pub struct Document {
    pub about: About,
    /// The copyright page, the publisher's chapters and the guide, in that order.
    pub front: Vec<Section>,
    pub appendices: Vec<Appendix>,
    pub datasets: Vec<Dataset>,
    /// What the browser finder knows, if the book has tables that it can answer for.
    pub finder: Option<serde_json::Value>,
    /// For the publisher, not for print: what is allowed, but may not be what was meant.
    pub cautions: Vec<String>,
}

/// The title page and the page setup.
#[derive(Debug, Clone, Serialize)]
pub struct About {
    pub title: String,
    pub subtitle: String,
    pub author: String,
    pub publisher: String,
    pub date: String,
    pub disclaimer: &'static str,
    pub has_title_page: bool,
    pub has_contents: bool,
    pub page: PageSetup,
    /// Empty, or as the publisher typed it.
    pub isbn: String,
    /// Whether the front matter has the unconfirmed notes, so that the tables need only point there.
    pub gathers_unconfirmed: bool,
    /// Whether a CSV file keeps each column under its like, as the PDF does, when a row group has fewer.
    pub aligns_csv_columns: bool,
    #[serde(skip)]
    pub color: Option<HouseColor>,
}

/// Lengths are in points.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct PageSetup {
    pub width: f64,
    pub height: f64,
    pub margin_top: f64,
    pub margin_bottom: f64,
    pub margin_inner: f64,
    pub margin_outer: f64,
    /// Of the first page, or after roman front matter of the first appendix.
    pub first_number: u32,
    pub has_roman_front_matter: bool,
    /// Whether each appendix opens on a right-hand page.
    pub opens_right: bool,
}

#[derive(Debug)]
pub struct Appendix {
    pub letter: String,
    pub title: String,
    pub kind: &'static str,
    pub tables: Vec<Table>,
}

/// Takes the rows of a [`Dataset`], one at a time.
pub type RowSink<'a> = dyn FnMut(&[&str]) -> Result<()> + 'a;
pub type RowSource = dyn Fn(&mut RowSink) -> Result<()> + Send + Sync;

/// Rows for a long data file, made as they are written. Datasets of one name share a file.
pub struct Dataset {
    pub name: &'static str,
    pub columns: Vec<&'static str>,
    pub rows: Box<RowSource>,
}

impl Document {
    pub fn tables(&self) -> impl Iterator<Item = &Table> {
        self.appendices.iter().flat_map(|appendix| &appendix.tables)
    }

    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        self.front.iter().flat_map(|section| &section.blocks)
    }
}
