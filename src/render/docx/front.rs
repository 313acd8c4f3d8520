//! The title page, the copyright page, the contents, the publisher's chapters and the guide.

use super::figures::{self, FigureName};
use super::package::PackedPicture;
use super::prose::{empty, end_field, paragraph, plain, run, start_field, with_text};
use super::styles::{Design, ParagraphStyle};
use super::table::{self, Opening};
use super::text_table::text_table;
use super::xml::{self, twips};
use crate::error::Result;
use crate::model::{About, Appendix, Block, Document, ItemList, Picture, Section, SectionRole, Text, footnotes};
use crate::render::office::upright_file;
use docx_rs::{
    AbstractNumbering, Hyperlink, HyperlinkType, IndentLevel, Level, LevelJc, LevelText, NumberFormat, NumberingId,
    Paragraph, SpecialIndentType, Start,
};

const LOGO_HEIGHT: f64 = 60.0;
const LIST_INDENT: f64 = 18.0;
/// docx-rs keeps the first numbering for itself.
const FIRST_LIST: usize = 2;

#[derive(Default)]
pub struct FrontMatter {
    pub xml: String,
    /// One for each list.
    pub numbering: Vec<AbstractNumbering>,
    pub pictures: Vec<PackedPicture>,
    figures: usize,
}

impl FrontMatter {
    pub fn new(document: &Document, logo: Option<&Picture>, design: &Design) -> Result<Self> {
        let mut front = Self::default();
        if design.about.has_title_page {
            front.title_page(logo, design)?;
        }
        let (copyright, sections): (Vec<_>, Vec<_>) =
            document.front.iter().enumerate().partition(|(_, section)| section.role == SectionRole::Copyright);
        for (place, block) in copyright.iter().flat_map(|(_, section)| &section.blocks).enumerate() {
            if let Block::Paragraph(text) = block {
                front.open(paragraph(ParagraphStyle::SmallPrint, text), place == 0);
            }
        }
        if design.about.has_contents {
            front.contents(&sections, &document.appendices);
        }
        let mut follows_guide = false;
        for (place, section) in sections {
            let is_guide = section.role == SectionRole::Guide;
            front.open(heading(&section.title, place), !(is_guide && follows_guide));
            section.blocks.iter().try_for_each(|block| front.block(block, design))?;
            follows_guide = is_guide;
        }
        Ok(front)
    }

    fn add(&mut self, paragraph: Paragraph) {
        self.xml += &xml::element(&paragraph);
    }

    fn open(&mut self, paragraph: Paragraph, starts_page: bool) {
        self.add(paragraph.page_break_before(starts_page && !self.xml.is_empty()));
    }

    fn title_page(&mut self, logo: Option<&Picture>, design: &Design) -> Result<()> {
        let about = design.about;
        if let Some(logo) = logo {
            self.picture(logo, LOGO_HEIGHT * logo.aspect(), "Logo", design)?;
        }
        self.add(plain(ParagraphStyle::Title, &about.title));
        self.add(plain(ParagraphStyle::Subtitle, &about.subtitle));
        for credit in [&about.author, &about.publisher, &about.date].into_iter().filter(|credit| !credit.is_empty()) {
            self.add(plain(ParagraphStyle::Credit, credit));
        }
        self.xml += &disclaimer(about);
        Ok(())
    }

    /// Word's own kind of contents. It has links, and gains page numbers when it is updated in Word.
    fn contents(&mut self, sections: &[(usize, &Section)], appendices: &[Appendix]) {
        self.open(plain(ParagraphStyle::ContentsHeading, "Contents"), true);
        let sections = sections.iter().map(|(place, section)| (section.title.clone(), *place));
        let entries: Vec<_> = sections.chain(appendices.iter().map(appendix_entry)).collect();
        for (place, (title, mark)) in entries.iter().enumerate() {
            let entry = empty(ParagraphStyle::ContentsEntry);
            let entry = if place == 0 { start_field(entry, r"TOC \o &quot;1-1&quot; \h") } else { entry };
            let link = Hyperlink::new(bookmark(*mark), HyperlinkType::Anchor).add_run(run(title));
            let entry = entry.add_hyperlink(link);
            self.add(if place + 1 == entries.len() { end_field(entry) } else { entry });
        }
    }

    fn block(&mut self, block: &Block, design: &Design) -> Result<()> {
        match block {
            Block::Heading { level, text } => self.add(paragraph(ParagraphStyle::Heading(level + 1), text)),
            Block::Paragraph(text) => self.add(paragraph(ParagraphStyle::Body, text)),
            Block::Quote(text) => self.add(paragraph(ParagraphStyle::Quote, text)),
            Block::List(list) => self.list(list, 0),
            Block::Table(table) => {
                self.xml += &table::table(table, &footnotes(table.notes.iter(), false), Opening::RunOn, design);
                self.add(empty(ParagraphStyle::TableText));
            }
            Block::TextTable(table) => self.xml += &text_table(table, design),
            Block::Drawing(drawing) => {
                let name = self.next_figure(&drawing.description);
                self.xml += &figures::drawing(name, drawing, design);
                self.caption(&drawing.number, &Text::math(&drawing.description));
            }
            Block::Image(image) => {
                self.picture(&image.picture, image.picture.natural_width(), &image.description, design)?;
                self.caption(&image.number, &Text::literal(&image.caption));
            }
        }
        Ok(())
    }

    fn list(&mut self, list: &ItemList, depth: usize) {
        let id = FIRST_LIST + self.numbering.len();
        let (kind, mark) = match list.first_number {
            Some(_) => ("decimal", "%1."),
            None => ("bullet", if depth == 0 { "•" } else { "–" }),
        };
        let start = Start::new(list.first_number.unwrap_or(1) as usize);
        let [left, hanging] = [(depth + 1) as f64, 1.0].map(|steps| twips(steps * LIST_INDENT) as i32);
        let level = Level::new(0, start, NumberFormat::new(kind), LevelText::new(mark), LevelJc::new("left"));
        let level = level.indent(Some(left), Some(SpecialIndentType::Hanging(hanging)), None, None);
        self.numbering.push(AbstractNumbering::new(id).add_level(level));
        for item in &list.items {
            self.add(
                paragraph(ParagraphStyle::ListItem, &item.text).numbering(NumberingId::new(id), IndentLevel::new(0)),
            );
            item.lists.iter().for_each(|nested| self.list(nested, depth + 1));
        }
    }

    fn picture(&mut self, picture: &Picture, width: f64, description: &str, design: &Design) -> Result<()> {
        let width = width.min(design.width).min(0.85 * design.height * picture.aspect());
        let (name, (file, format)) = (self.next_figure(description), upright_file(picture)?);
        let packed = PackedPicture { link: format!("rIdPicture{}", name.serial), file, format };
        self.xml += &figures::picture(name, &packed.link, width, width / picture.aspect());
        self.pictures.push(packed);
        Ok(())
    }

    fn next_figure<'a>(&mut self, description: &'a str) -> FigureName<'a> {
        self.figures += 1;
        FigureName { serial: self.figures, description }
    }

    fn caption(&mut self, number: &str, text: &Text) {
        if !number.is_empty() {
            let label = empty(ParagraphStyle::FigureCaption).add_run(run(&format!("Figure {number}. ")).bold());
            self.add(with_text(label, text));
        }
    }
}

pub fn disclaimer(about: &About) -> String {
    xml::element(&plain(ParagraphStyle::SmallPrint, about.disclaimer))
}

pub fn appendix_heading(appendix: &Appendix) -> String {
    let (title, mark) = appendix_entry(appendix);
    xml::element(&heading(&title, mark))
}

/// Its title, and a number for its bookmark that no section has.
fn appendix_entry(appendix: &Appendix) -> (String, usize) {
    const AFTER_SECTIONS: usize = 1_000_000;
    let mark = AFTER_SECTIONS + usize::from_str_radix(&appendix.letter, 36).unwrap_or(0);
    (format!("Appendix {}: {}", appendix.letter, appendix.title), mark)
}

fn heading(title: &str, mark: usize) -> Paragraph {
    empty(ParagraphStyle::Heading(1))
        .add_bookmark_start(mark, bookmark(mark))
        .add_run(run(title))
        .add_bookmark_end(mark)
}

/// Word hides a bookmark whose name starts so.
fn bookmark(mark: usize) -> String {
    format!("_Toc{mark}")
}
