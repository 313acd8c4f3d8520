//! A PDF's text layer. The reader passes over damage in silence, so the file is tested first.

use super::{Document, Numbering, columns, pdf_text};
use crate::error::{Error, Result};
use crate::sheet::{Allowance, contained};
use hayro_interpret::InterpreterCache;
use hayro_interpret::hayro_syntax::object::{Dict, Name, Object};
use hayro_interpret::hayro_syntax::{DecryptionError, Filter, LoadPdfError, Pdf};
use std::io::Read;

const MOST_PAGES: usize = 5000;
const LARGEST_UNPACKED_MB: u64 = 500;
/// Bytes of instructions on a page that is meant to be blank.
const LONGEST_BLANK: usize = 500;
/// How far from the ends of the file its first and last marks may stand.
const MARK_REACH: usize = 1024;

fn holds(bytes: &[u8], mark: &[u8]) -> bool {
    bytes.windows(mark.len()).any(|window| window == mark)
}

pub fn is_pdf(bytes: &[u8]) -> bool {
    holds(&bytes[..bytes.len().min(MARK_REACH)], b"%PDF-")
}

pub fn read(bytes: Vec<u8>) -> Result<Document> {
    if !holds(&bytes[bytes.len().saturating_sub(MARK_REACH)..], b"%%EOF") {
        return Err(damaged("it is cut short"));
    }
    contained(|| pages(bytes)).unwrap_or_else(|| Err(damaged("it cannot be parsed")))
}

fn damaged(how: &str) -> Error {
    Error::new(format!("the PDF is damaged: {how}")).mend("Download or save it again.")
}

fn pages(bytes: Vec<u8>) -> Result<Document> {
    let pdf = Pdf::new(bytes).map_err(|cause| match cause {
        LoadPdfError::Decryption(DecryptionError::PasswordProtected | DecryptionError::UnsupportedAlgorithm) => {
            Error::new("the PDF is encrypted").mend("Save a copy without the password.")
        }
        _ => damaged("it cannot be parsed"),
    })?;
    if pdf.pages().len() > MOST_PAGES {
        return Err(Error::new(format!("the PDF has more than the limit of {MOST_PAGES} pages")).mend("Split it."));
    }
    let listed = pdf
        .xref()
        .get::<Dict>(pdf.xref().root_id())
        .and_then(|root| root.get::<Dict>(b"Pages")?.get::<usize>(b"Count"));
    if listed != Some(pdf.pages().len()) {
        return Err(damaged("some of its pages are missing"));
    }
    test_streams(&pdf)?;

    let (cache, mut allowance) = (InterpreterCache::new(), Allowance::default());
    let (mut rows, mut textless_pages) = (Vec::new(), Vec::new());
    for (number, page) in (1..).zip(pdf.pages().iter()) {
        let text = pdf_text::of_page(page, number, &cache);
        if text.is_garbled {
            return Err(Error::new(format!(
                "the text of page {number} cannot be decoded: its fonts are damaged or unmapped"
            ))
            .mend("Download the PDF again, or put it through OCR."));
        }
        let is_blank = text.lines.is_empty() && !text.has_picture;
        let should_show =
            page.page_stream().map_or(page.raw().contains_key(b"Contents"), |stream| stream.len() > LONGEST_BLANK);
        if is_blank && should_show {
            return Err(damaged(&format!("page {number} cannot be read")));
        }
        let pieces = text.lines.iter().map(|line| line.pieces.len()).sum();
        allowance.take(pieces, "")?;
        textless_pages.extend((pieces == 0).then_some(number));
        rows.extend(columns::rows(text.lines, true)?);
    }
    if rows.is_empty() {
        return Err(Error::new("the PDF has no text layer: it may be a scan")
            .mend("Put it through OCR (ocrmypdf, for one), then check the result."));
    }
    Ok(Document { textless_pages, ..Document::of(Numbering::Pages, rows) })
}

/// Unpacks each stream but the pictures, for its checksum and its size.
fn test_streams(pdf: &Pdf) -> Result<()> {
    let mut room = LARGEST_UNPACKED_MB << 20;
    for object in pdf.objects() {
        let Object::Stream(stream) = object else { continue };
        let is_picture = stream.dict().get::<Name>(b"Subtype").is_some_and(|name| &*name == b"Image");
        let packed = stream.raw_data();
        if is_picture || packed.is_empty() || stream.filters().first() != Some(&Filter::FlateDecode) {
            continue;
        }
        let mut unpacked = flate2::read::ZlibDecoder::new(&*packed).take(room + 1);
        let size =
            std::io::copy(&mut unpacked, &mut std::io::sink()).map_err(|_| damaged("a part fails its checksum"))?;
        room = room.checked_sub(size).ok_or_else(|| {
            Error::new(format!("the PDF unpacks to more than the limit of {LARGEST_UNPACKED_MB} MB")).mend("Split it.")
        })?;
    }
    Ok(())
}
