//! Binds the drawn pages into one file: their streams are put into a printpdf document that has only the fonts.

use super::draw::font_id;
use super::glyphs::Repertoire;
use super::pager::SetBook;
use super::printer::{Printed, to_lopdf};
use super::{catalog, resources};
use crate::error::{Error, Result};
use crate::model::{About, Picture};
use printpdf::{Op, PdfFontHandle, Pt, TextItem};

pub fn assemble(set: &SetBook, printed: Printed, pictures: &[&Picture], about: &About) -> Result<lopdf::Document> {
    let Printed { streams, mut repertoire } = printed;
    let mut pdf = to_lopdf(&repertoire.subsets()?, [specimen(&repertoire)].into_iter());
    let shared = resources::add(&mut pdf, about.color.as_ref(), pictures)?;
    let is_bound = streams.len() == set.pages.len() && catalog::bind(&mut pdf, set, streams, shared, about).is_some();
    is_bound.then_some(pdf).ok_or_else(|| {
        Error::new("printpdf made a document of an unexpected shape").mend("Please report this as a bug.")
    })
}

/// A page with every character of the book, because printpdf builds a font's tables from the text that it is given.
fn specimen(repertoire: &Repertoire) -> Vec<Op> {
    let show = repertoire.texts().flat_map(|(face, characters)| {
        let font = Op::SetFont { font: PdfFontHandle::External(font_id(face)), size: Pt(8.0) };
        [font, Op::ShowText { items: vec![TextItem::Text(characters)] }]
    });
    [Op::StartTextSection].into_iter().chain(show).chain([Op::EndTextSection]).collect()
}
