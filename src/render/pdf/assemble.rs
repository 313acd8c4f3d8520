//! Binds the drawn pages into one file: their streams are put into a printpdf document that has only the fonts.

use super::catalog::{self, PageTree};
use super::draw::font_id;
use super::encoder::to_lopdf;
use super::glyphs::Repertoire;
use super::pager::SetBook;
use super::resources;
use crate::error::{Error, Result};
use crate::format::OutputFormat;
use crate::model::{About, Picture};
use crate::render::output::Staging;
use printpdf::{Op, PdfFontHandle, Pt, TextItem};
use std::io::{BufWriter, Write};

const FILE: &str = "book.pdf";
const BUFFER_BYTES: usize = 1 << 16;

/// All that the file needs. It borrows nothing, so the tables can be freed before it is bound.
pub struct LoosePages {
    pub binder: Binder,
    /// Each page's, in order.
    pub streams: Vec<Vec<u8>>,
}

/// A file with the fonts and pictures, and a place for each page.
pub struct Binder {
    set: SetBook,
    pdf: lopdf::Document,
    tree: PageTree,
}

impl Binder {
    pub fn new(set: SetBook, repertoire: &mut Repertoire, pictures: &[&Picture], about: &About) -> Result<Self> {
        let mut pdf = to_lopdf(&repertoire.subsets()?, specimen(repertoire));
        let resources = resources::add(&mut pdf, about.color.as_ref(), pictures)?;
        let tree = catalog::empty_of_pages(&mut pdf, resources, about).ok_or_else(unexpected_shape)?;
        Ok(Self { set, pdf, tree })
    }
}

impl LoosePages {
    /// Returns the number of pages.
    pub fn bind_and_save(self, staging: &Staging) -> Result<usize> {
        let Self { binder: Binder { set, mut pdf, tree }, streams } = self;
        if streams.len() != set.pages.len() || catalog::bind(&mut pdf, tree, &set, streams).is_none() {
            return Err(unexpected_shape());
        }
        let mut file = BufWriter::with_capacity(BUFFER_BYTES, staging.create(OutputFormat::Pdf, FILE)?);
        pdf.save_to(&mut file).and_then(|()| file.flush()).map_err(|cause| staging.failure(FILE, &cause))?;
        Ok(set.pages.len())
    }
}

fn unexpected_shape() -> Error {
    Error::new("printpdf made a document of an unexpected shape").advise("Please report this as a bug.")
}

/// A page with every character of the book, because printpdf builds a font's tables from the text that it is given.
fn specimen(repertoire: &Repertoire) -> Vec<Op> {
    let show = repertoire.texts().flat_map(|(face, characters)| {
        let font = Op::SetFont { font: PdfFontHandle::External(font_id(face)), size: Pt(8.0) };
        [font, Op::ShowText { items: vec![TextItem::Text(characters)] }]
    });
    [Op::StartTextSection].into_iter().chain(show).chain([Op::EndTextSection]).collect()
}
