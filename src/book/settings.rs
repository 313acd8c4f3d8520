//! The keys at the top of a book file: the title page, the look and the front matter.

use super::chapter::{Chapter, read_chapters};
use super::color::read_color;
use super::paper::read_page_setup;
use super::picture::read_picture;
use super::source::{Entry, TopKeys};
use super::words::{read_isbn, read_notes, read_paragraphs, read_words};
use crate::error::{Error, Result};
use crate::format::OutputFormat;
use crate::model::{HouseColor, PageSetup, Picture};
use crate::units::{Choice, choice, read_switch};
use std::path::{Path, PathBuf};

const KEYS: &[&str] = &[
    "version",
    "title",
    "subtitle",
    "author",
    "publisher",
    "date",
    "copyright",
    "isbn",
    "chapters",
    "notes",
    "paper",
    "margin-inner",
    "margin-outer",
    "margin-top",
    "margin-bottom",
    "first-page",
    "roman-front-matter",
    "open-right",
    "color",
    "font",
    "bold-font",
    "italic-font",
    "bold-italic-font",
    "font-in-html",
    "logo",
    "front-matter",
    "formats",
    "csv-columns",
    "finder",
    "assembly",
    "appendix",
];

choice! {
    /// What stands before the tables, in order.
    FrontPart, "part of the front matter", [], {
        TitlePage = "title-page" | "title",
        Contents = "contents",
        Reading = "reading",
        Choosing = "choosing",
        WindSpeed = "wind-speed",
        Zones = "zones",
        Coefficients = "coefficients",
        Scaling = "scaling",
        Basis = "basis" | "basisofthefigures",
    }
}

choice! {
    CsvColumns, "layout of CSV columns", [], {
        Packed = "packed",
        Aligned = "aligned",
    }
}

pub struct Setup {
    pub title: String,
    pub subtitle: String,
    pub author: String,
    pub publisher: String,
    pub date: String,
    /// The paragraphs of the copyright page.
    pub copyright: Vec<String>,
    pub isbn: String,
    pub chapters: Vec<Chapter>,
    /// The publisher's, for every table of the book.
    pub notes: Vec<String>,
    pub page: PageSetup,
    pub color: Option<HouseColor>,
    pub front_matter: Vec<FrontPart>,
    pub font: Option<Asset>,
    pub bold_font: Option<Asset>,
    pub italic_font: Option<Asset>,
    pub bold_italic_font: Option<Asset>,
    /// Whether the font files may be copied into the HTML, which a font's license often forbids.
    pub font_in_html: bool,
    pub logo: Option<Asset>,
    /// What `build` writes when it is not given `--format`.
    pub formats: Vec<OutputFormat>,
    pub aligns_csv_columns: bool,
    /// What is allowed, but may not be what was meant.
    pub cautions: Vec<String>,
}

/// A file that the book names, with the line that names it.
pub struct Asset {
    pub path: PathBuf,
    pub place: String,
}

pub fn top_keys() -> impl Iterator<Item = &'static str> {
    KEYS.iter().copied()
}

impl Setup {
    /// Takes its keys out of `entries`. A bad value adds to `errors` and leaves the default.
    pub(super) fn read(entries: &mut Vec<Entry>, folder: &Path, errors: &mut Vec<Error>) -> Self {
        let mut keys = TopKeys { entries, errors };
        let mut cautions = Vec::new();
        let page = read_page_setup(&mut keys, &mut cautions);
        let [title, subtitle, author, publisher, date] = ["title", "subtitle", "author", "publisher", "date"]
            .map(|key| keys.value(key, read_words).unwrap_or_default());
        let asset = |entry: &Entry| Ok(Asset { path: folder.join(entry.scalar()?), place: entry.place.clone() });
        let [font, bold_font, italic_font, bold_italic_font, logo] =
            ["font", "bold-font", "italic-font", "bold-italic-font", "logo"].map(|key| keys.take(key, asset));
        Self {
            title: if title.is_empty() { "Wind Uplift Tables".to_owned() } else { title },
            subtitle,
            author,
            publisher,
            date,
            copyright: keys.take("copyright", read_paragraphs).unwrap_or_default(),
            isbn: keys.take("isbn", |entry| read_isbn(entry, &mut cautions)).unwrap_or_default(),
            chapters: keys.take("chapters", |entry| read_chapters(entry, folder)).unwrap_or_default(),
            notes: keys.take("notes", read_notes).unwrap_or_default(),
            page,
            color: keys.take("color", |entry| read_color(entry, &mut cautions)),
            front_matter: keys.take("front-matter", read_front_matter).unwrap_or_else(|| FrontPart::ALL.to_vec()),
            font,
            bold_font,
            italic_font,
            bold_italic_font,
            font_in_html: keys.value("font-in-html", read_switch).unwrap_or(false),
            logo,
            formats: keys.take("formats", read_formats).unwrap_or_else(|| OutputFormat::USUAL.to_vec()),
            aligns_csv_columns: keys.value("csv-columns", CsvColumns::read) == Some(CsvColumns::Aligned),
            cautions,
        }
    }
}

impl Asset {
    pub fn picture(&self) -> Result<Picture> {
        read_picture(&self.path, "logo").map_err(|error| error.at(&self.place))
    }
}

/// A list of formats, or one text with commas, as `--format` takes.
fn read_formats(entry: &Entry) -> Result<Vec<OutputFormat>> {
    let read_list = |text: &str| text.split(',').map(OutputFormat::read).collect::<Result<Vec<_>>>();
    let formats = entry.read_each(|item| item.read(read_list))?.concat();
    if formats.is_empty() {
        return Err(
            entry.error("formats is empty", "Name at least one, as in formats = [\"pdf\"], or remove the line.")
        );
    }
    Ok(formats)
}

/// A list of parts, or true for all and false for none.
fn read_front_matter(entry: &Entry) -> Result<Vec<FrontPart>> {
    if let Ok(all) = entry.read(read_switch) {
        return Ok(if all { FrontPart::ALL.to_vec() } else { Vec::new() });
    }
    entry.read_each(|item| item.read(FrontPart::read))
}
