//! Draws the pages, and binds them into one file.
//!
//! printpdf holds every operation of a document in memory and compresses on one thread. So it
//! draws a few pages at a time, in parallel, and their streams are put into a printpdf
//! document that has only the fonts.

use super::catalog;
use super::draw::{Painter, font_id};
use super::glyphs::{Repertoire, Subsets};
use super::pager::{SetBook, SetPage};
use super::resources::{self, deflate};
use crate::book::Book;
use crate::error::{Error, Result};
use crate::model::{About, Picture};
use crate::render::fonts::Fonts;
use printpdf::{Mm, Op, ParsedFont, PdfDocument, PdfFont, PdfFontHandle, PdfPage, PdfSaveOptions, Pt, TextItem};
use rayon::prelude::*;

const PAGES_AT_ONCE: usize = 12;

pub struct Binder<'a> {
    pub book: &'a Book,
    pub about: &'a About,
    pub fonts: &'a Fonts,
    pub pictures: &'a [&'a Picture],
    /// Told the first page of each batch, and the page after its last, once the batch is drawn.
    pub drawn: &'a (dyn Fn(usize, usize) + Sync),
}

impl Binder<'_> {
    pub fn assemble(&self, set: &SetBook) -> Result<lopdf::Document> {
        let painter = Painter { fonts: self.fonts, color: self.about.color.as_ref(), page_height: set.paper.height };
        let mut repertoire = Repertoire::new(self.fonts);
        let (linked, plain): (Vec<_>, Vec<_>) = set.pages.iter().partition(|page| page.has_links());
        plain.into_iter().chain(linked).for_each(|page| repertoire.add(&page.marks));
        repertoire.refuse_missing(self.book)?;
        let subsets = repertoire.subsets()?;
        let draw = |(batch, pages): (usize, &[SetPage])| {
            let pdf = to_lopdf(&document(&subsets, pages.iter().map(|page| painter.paint(&page.marks))));
            (self.drawn)(batch * PAGES_AT_ONCE, batch * PAGES_AT_ONCE + pages.len());
            pdf.page_iter().map(|page| Some(deflate(content(&pdf, page)?))).collect::<Vec<_>>()
        };
        let streams: Option<Vec<Vec<u8>>> =
            set.pages.par_chunks(PAGES_AT_ONCE).enumerate().flat_map_iter(draw).collect();

        let mut pdf = to_lopdf(&document(&subsets, [specimen(&repertoire)].into_iter()));
        let shared = resources::add(&mut pdf, self.about.color.as_ref(), self.pictures)?;
        let bound = streams.and_then(|streams| catalog::bind(&mut pdf, set, streams, shared, self.about));
        bound.map(|()| pdf).ok_or_else(|| {
            Error::new("printpdf made a document of an unexpected shape").mend("Please report this as a bug.")
        })
    }
}

/// The pages' size is set when they are bound.
fn document(subsets: &Subsets, pages: impl Iterator<Item = Vec<Op>>) -> PdfDocument {
    let mut document = PdfDocument::new("");
    document.resources.fonts.map =
        subsets.iter().map(|(face, font)| (font_id(*face), PdfFont::new(ParsedFont::clone(font)))).collect();
    document.pages = pages.map(|ops| PdfPage::new(Mm(1.0), Mm(1.0), ops)).collect();
    document
}

fn to_lopdf(document: &PdfDocument) -> lopdf::Document {
    // A secure save would drop the operator that sets a spot ink's tint.
    let options = PdfSaveOptions { optimize: false, subset_fonts: false, secure: false, ..PdfSaveOptions::default() };
    document.to_lopdf_document(&options, &mut Vec::new())
}

/// A page with every character of the book, because printpdf builds a font's tables from the text that it is given.
fn specimen(repertoire: &Repertoire) -> Vec<Op> {
    let show = repertoire.texts().flat_map(|(face, characters)| {
        let font = Op::SetFont { font: PdfFontHandle::External(font_id(face)), size: Pt(8.0) };
        [font, Op::ShowText { items: vec![TextItem::Text(characters)] }]
    });
    [Op::StartTextSection].into_iter().chain(show).chain([Op::EndTextSection]).collect()
}

fn content(pdf: &lopdf::Document, page: lopdf::ObjectId) -> Option<&[u8]> {
    let id = *pdf.get_page_contents(page).first()?;
    Some(&pdf.get_object(id).ok()?.as_stream().ok()?.content)
}
