//! Opening a PDF. The parser passes over damage in silence, so the file is tested first.

use crate::error::{Error, Result};
use hayro_interpret::hayro_syntax::object::{Dict, Name, Object};
use hayro_interpret::hayro_syntax::{DecryptionError, Filter, LoadPdfError, Pdf};
use std::io::Read;

const LARGEST_UNPACKED_MB: u64 = 500;
/// How far from the ends of the file its first and last marks may stand.
const MARK_REACH: usize = 1024;

fn holds(bytes: &[u8], mark: &[u8]) -> bool {
    bytes.windows(mark.len()).any(|window| window == mark)
}

pub fn is_pdf(bytes: &[u8]) -> bool {
    holds(&bytes[..bytes.len().min(MARK_REACH)], b"%PDF-")
}

pub fn damaged(how: &str) -> Error {
    Error::new(format!("the PDF is damaged: {how}")).advise("Download or save it again.")
}

pub fn open(bytes: Vec<u8>) -> Result<Pdf> {
    if !holds(&bytes[bytes.len().saturating_sub(MARK_REACH)..], b"%%EOF") {
        return Err(damaged("it is cut short"));
    }
    let pdf = Pdf::new(bytes).map_err(|cause| match cause {
        LoadPdfError::Decryption(DecryptionError::PasswordProtected | DecryptionError::UnsupportedAlgorithm) => {
            Error::new("the PDF is encrypted").advise("Save a copy without the password.")
        }
        _ => damaged("it cannot be parsed"),
    })?;
    let root = pdf.xref().get::<Dict>(pdf.xref().root_id());
    if root.and_then(|root| root.get::<Dict>(b"Pages")?.get::<usize>(b"Count")) != Some(pdf.pages().len()) {
        return Err(damaged("some of its pages are missing"));
    }
    test_streams(&pdf)?;
    Ok(pdf)
}

/// Unpacks each stream but the pictures, for its checksum and its size.
fn test_streams(pdf: &Pdf) -> Result<()> {
    let mut room = LARGEST_UNPACKED_MB << 20;
    for object in pdf.objects() {
        let Object::Stream(stream) = object else { continue };
        let is = |key: &[u8], value: &[u8]| stream.dict().get::<Name>(key).is_some_and(|name| &*name == value);
        // A locked file leaves its index and may leave its metadata in the clear, so that decrypting garbles them.
        let is_exempt = is(b"Subtype", b"Image") || is(b"Type", b"XRef") || is(b"Type", b"Metadata");
        if is_exempt || stream.filters().first() != Some(&Filter::FlateDecode) {
            continue;
        }
        let packed = stream.raw_data();
        if packed.is_empty() {
            continue;
        }
        let mut unpacked = flate2::read::ZlibDecoder::new(&*packed).take(room + 1);
        let size =
            std::io::copy(&mut unpacked, &mut std::io::sink()).map_err(|_| damaged("a part fails its checksum"))?;
        room = room.checked_sub(size).ok_or_else(|| {
            Error::new(format!("the PDF unpacks to more than the limit of {LARGEST_UNPACKED_MB} MB"))
                .advise("Split it.")
        })?;
    }
    Ok(())
}
