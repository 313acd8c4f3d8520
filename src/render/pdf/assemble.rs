//! Draws the pages, and binds them into one file.
//!
//! printpdf holds every operation of a document in memory and compresses on one thread. So it
//! draws a few pages at a time, in parallel, and their streams are put into a printpdf
//! document that has only the fonts.

use super::catalog;
use super::draw::{Painter, font_id};
use super::marks::Mark;
use super::pager::{SetBook, SetPage};
use super::resources::{self, deflate};
use crate::book::Book;
use crate::error::{Error, Result, quoted};
use crate::model::{About, Picture};
use crate::render::fonts::Fonts;
use printpdf::{Mm, Op, ParsedFont, PdfDocument, PdfFont, PdfFontHandle, PdfPage, PdfSaveOptions, Pt, TextItem};
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

const PAGES_AT_ONCE: usize = 12;

/// The characters that each face draws, by the face's place among the book's.
type Repertoire = BTreeMap<usize, BTreeSet<char>>;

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
        let repertoire = self.repertoire(&set.pages)?;
        let subset = |(&face, characters): (&usize, _)| Ok((face, self.fonts.faces[face].subset(characters)?));
        let subsets: Vec<(usize, ParsedFont)> = repertoire.iter().map(subset).collect::<Result<_>>()?;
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

    /// Refuses a character that no face has, for which printpdf would draw a blank.
    fn repertoire(&self, pages: &[SetPage]) -> Result<Repertoire> {
        let (mut repertoire, mut missing) = (Repertoire::new(), BTreeMap::new());
        let mut seen = [(); 4].map(|()| vec![false; 0x2300]);
        for mark in pages.iter().flat_map(|page| &page.marks) {
            let Mark::Text(run) = mark else { continue };
            let choice = self.fonts.choice(run.pen.bold, run.pen.italic);
            let seen = &mut seen[usize::from(run.pen.bold) + 2 * usize::from(run.pen.italic)];
            for c in run.text.chars() {
                if seen.get_mut(c as usize).is_some_and(|seen| std::mem::replace(seen, true)) {
                    continue;
                }
                match self.fonts.face_for(choice, c) {
                    Some(face) => drop(repertoire.entry(face).or_default().insert(c)),
                    None => drop(missing.entry(c).or_insert(&run.text)),
                }
            }
        }
        Error::all(missing.into_iter().map(|(c, text)| {
            let what = format!(
                "the book’s font has no {c} (U+{:04X}), which the PDF needs for {}",
                u32::from(c),
                quoted(text)
            );
            let error = Error::new(what)
                .mend("Reword it, or name a font that has it with font and bold-font in the book file.");
            error.locate(|_| self.book.place_of(c))
        }))?;
        Ok(repertoire)
    }
}

/// The pages' size is set when they are bound.
fn document(subsets: &[(usize, ParsedFont)], pages: impl Iterator<Item = Vec<Op>>) -> PdfDocument {
    let mut document = PdfDocument::new("");
    document.resources.fonts.map =
        subsets.iter().map(|(face, font)| (font_id(*face), PdfFont::new(font.clone()))).collect();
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
    let show = repertoire.iter().flat_map(|(&face, characters)| {
        let font = Op::SetFont { font: PdfFontHandle::External(font_id(face)), size: Pt(8.0) };
        [font, Op::ShowText { items: vec![TextItem::Text(characters.iter().collect())] }]
    });
    [Op::StartTextSection].into_iter().chain(show).chain([Op::EndTextSection]).collect()
}

fn content(pdf: &lopdf::Document, page: lopdf::ObjectId) -> Option<&[u8]> {
    let id = *pdf.get_page_contents(page).first()?;
    Some(&pdf.get_object(id).ok()?.as_stream().ok()?.content)
}
