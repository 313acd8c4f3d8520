//! Binds the pages into one file.
//!
//! printpdf holds every operation of a document in memory and compresses on one thread. So it
//! draws a few pages at a time, in parallel, and their streams are put into a printpdf
//! document that has the fonts, the logo, the links and blank pages.

use super::draw::{Painter, font_id, logo_id};
use super::face::Faces;
use super::marks::Mark;
use super::pager::{Layout, Paper};
use super::style::{Color, Pen};
use crate::book::Book;
use crate::error::{Error, Result, quoted};
use crate::render::Job;
use flate2::{Compression, write::ZlibEncoder};
use lopdf::{Bookmark, Object, ObjectId, StringFormat, dictionary};
use printpdf::{
    Actions, BorderArray, Destination, LinkAnnotation, Op, ParsedFont, PdfDocument, PdfFont, PdfPage, PdfSaveOptions,
    Pt, RawImage, RawImageData, RawImageFormat, XObject,
};
use rayon::prelude::*;
use std::collections::BTreeSet;
use std::io::Write;

const PAGES_AT_ONCE: usize = 8;
const DEFLATE_LEVEL: u32 = 3;

pub fn assemble(layout: Layout, job: &Job) -> Result<lopdf::Document> {
    let faces = Faces(&job.assets.faces);
    let painter = Painter { faces, page_height: layout.paper.height };
    let characters = characters(&layout, faces, job.book)?;
    let fonts = [faces.0[0].subset(&characters[0])?, faces.0[1].subset(&characters[1])?];
    let (tables, pages) = (job.document.tables().count(), layout.pages.len());
    let draw = |(batch, marks): (usize, &[Vec<Mark>])| {
        let pdf = to_lopdf(&document(&fonts, layout.paper, marks.iter().map(|page| painter.paint(page))));
        let first = batch * PAGES_AT_ONCE;
        (first * tables / pages..(first + marks.len()) * tables / pages).for_each(|_| (job.progress)());
        pdf.page_iter().map(|page| deflate(&content(&pdf, page)?.1.content)).collect::<Vec<_>>()
    };
    let streams: Vec<Option<Vec<u8>>> =
        layout.pages.par_chunks(PAGES_AT_ONCE).enumerate().flat_map_iter(draw).collect();

    let mut pdf = to_lopdf(&blank_book(&layout, &fonts, &characters, &painter, job));
    let bound = insert_streams(&mut pdf, streams).and_then(|()| finish_catalog(&mut pdf, &layout));
    bound.map(|()| pdf).ok_or_else(|| {
        Error::new("printpdf made a document of an unexpected shape").mend("Please report this as a bug.")
    })
}

/// What each face must draw. printpdf would draw a blank for a character that the font lacks.
fn characters(layout: &Layout, faces: Faces, book: &Book) -> Result<[BTreeSet<char>; 2]> {
    let mut sets = [BTreeSet::from([' ']), BTreeSet::from([' '])];
    let mut seen = [vec![false; 0x2300], vec![false; 0x2300]];
    let (mut errors, mut reported) = (Vec::new(), BTreeSet::new());
    for mark in layout.pages.iter().flatten() {
        let Mark::Text { pen, pieces, .. } = mark else { continue };
        let face = usize::from(pen.bold);
        for (text, c) in pieces.iter().flat_map(|(_, text)| text.chars().map(move |c| (text, c))) {
            let is_known = seen[face].get_mut(c as usize).is_some_and(|seen| std::mem::replace(seen, true));
            if !is_known && sets[face].insert(c) && !faces.0[face].has(c) && reported.insert(c) {
                let what = format!(
                    "the font {} has no {c} (U+{:04X}), which the PDF needs for {}",
                    faces.0[face].name(),
                    u32::from(c),
                    quoted(text)
                );
                let error = Error::new(what)
                    .mend("Reword it, or name a font that has it with font and bold-font in the book file.");
                errors.push(error.locate(|_| book.place_of(c)));
            }
        }
    }
    Error::all(errors).map(|()| sets)
}

fn document(fonts: &[ParsedFont; 2], paper: Paper, pages: impl Iterator<Item = Vec<Op>>) -> PdfDocument {
    let mut document = PdfDocument::new("");
    for (font, bold) in fonts.iter().zip([false, true]) {
        document.resources.fonts.map.insert(font_id(bold), PdfFont::new(font.clone()));
    }
    document.pages = pages.map(|ops| PdfPage::new(Pt(paper.width).into(), Pt(paper.height).into(), ops)).collect();
    document
}

fn to_lopdf(document: &PdfDocument) -> lopdf::Document {
    document.to_lopdf_document(
        &PdfSaveOptions { optimize: false, subset_fonts: false, ..PdfSaveOptions::default() },
        &mut Vec::new(),
    )
}

fn blank_book(
    layout: &Layout,
    fonts: &[ParsedFont; 2],
    characters: &[BTreeSet<char>; 2],
    painter: &Painter,
    job: &Job,
) -> PdfDocument {
    let link = |mark: &Mark| {
        let Mark::Link { area, target, .. } = mark else { return None };
        let destination = Destination::Xyz {
            page: layout.anchors.get(target)? + 1,
            left: Some(0.0),
            top: Some(layout.paper.height),
            zoom: None,
        };
        let link = LinkAnnotation::new(
            painter.rectangle(*area),
            Actions::Goto(destination),
            Some(BorderArray::Solid([0.0; 3])),
            None,
            None,
        );
        Some(Op::LinkAnnotation { link })
    };
    let mut book =
        document(fonts, layout.paper, layout.pages.iter().map(|marks| marks.iter().filter_map(link).collect()));
    // printpdf builds a font's tables from the text that it is given.
    let specimen = |bold| {
        Mark::text(
            0.0,
            0.0,
            Pen { size: 8.0, bold, color: Color::BLACK },
            String::from_iter(&characters[usize::from(bold)]),
        )
    };
    book.pages[0].ops.extend(painter.paint(&[specimen(false), specimen(true)]));
    if let Some(logo) = &job.assets.logo {
        let (width, height) = (logo.width as usize, logo.height as usize);
        let image = RawImage {
            pixels: RawImageData::U8(
                crate::book::decode_upright(&logo.file).unwrap_or_default().into_rgba8().into_raw(),
            ),
            width,
            height,
            data_format: RawImageFormat::RGBA8,
            tag: Vec::new(),
        };
        book.resources.xobjects.map.insert(logo_id(), XObject::Image(image));
    }
    let (info, about) = (&mut book.metadata.info, &job.document.about);
    (info.document_title, info.subject, info.author) =
        (about.title.clone(), about.subtitle.clone(), about.author.clone());
    (info.creator, info.producer) = (concat!("windbook ", env!("CARGO_PKG_VERSION")).to_owned(), "printpdf".to_owned());
    book
}

fn content(pdf: &lopdf::Document, page: ObjectId) -> Option<(ObjectId, &lopdf::Stream)> {
    let id = *pdf.get_page_contents(page).first()?;
    Some((id, pdf.get_object(id).ok()?.as_stream().ok()?))
}

fn deflate(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::new(DEFLATE_LEVEL));
    encoder.write_all(bytes).and_then(|()| encoder.finish()).ok()
}

fn insert_streams(pdf: &mut lopdf::Document, streams: Vec<Option<Vec<u8>>>) -> Option<()> {
    let mut checksum = flate2::Crc::new();
    for (page, stream) in pdf.page_iter().collect::<Vec<_>>().into_iter().zip(streams) {
        let (stream, id) = (stream?, content(pdf, page)?.0);
        checksum.update(&stream);
        pdf.set_object(id, lopdf::Stream::new(dictionary! { "Filter" => "FlateDecode" }, stream));
    }
    pdf.compress();
    // printpdf's own id comes from a counter; this one depends on the pages alone.
    let id = Object::String(checksum.sum().to_be_bytes().repeat(4), StringFormat::Hexadecimal);
    pdf.trailer.set("ID", vec![id.clone(), id]);
    Some(())
}

/// Nested bookmarks, page labels that match the printed numbers, and no claim of a date or of PDF/X.
fn finish_catalog(pdf: &mut lopdf::Document, layout: &Layout) -> Option<()> {
    let mut parents: Vec<u32> = Vec::new();
    for (page, marks) in pdf.page_iter().collect::<Vec<_>>().into_iter().zip(&layout.pages) {
        for mark in marks {
            let Mark::Anchor { bookmark: Some((title, level)), .. } = mark else { continue };
            parents.truncate(level - 1);
            parents.push(pdf.add_bookmark(Bookmark::new(title.clone(), [0.0; 3], 0, page), parents.last().copied()));
        }
    }
    let outline = pdf.build_outline();
    pdf.version = "1.4".to_owned();
    let info = pdf.trailer.get(b"Info").ok()?.as_reference().ok()?;
    let info = pdf.get_dictionary_mut(info).ok()?;
    for key in ["CreationDate", "ModDate", "GTS_PDFXVersion", "Trapped", "Identifier"] {
        info.remove(key.as_bytes());
    }
    let catalog = pdf.catalog_mut().ok()?;
    if let Some(outline) = outline {
        catalog.set("Outlines", outline);
        catalog.set("PageMode", "UseOutlines");
    }
    let numbering = dictionary! { "S" => "D", "St" => layout.paper.first_number as i64 };
    catalog.set("PageLabels", dictionary! { "Nums" => vec![0.into(), numbering.into()] });
    catalog.set("Lang", Object::string_literal("en-US"));
    Some(())
}
