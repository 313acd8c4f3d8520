//! Users' files as text, however they were saved, and small helpers for wording.

use crate::error::{Error, Result};
use crate::files::{note_contents, note_read};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::io::Read;
use std::path::Path;

/// Reads a file of at most `limit_mb` megabytes; `-` is standard input.
pub fn read_bytes(path: &Path, limit_mb: u64) -> Result<Vec<u8>> {
    let limit = limit_mb << 20;
    let too_large = || {
        Error::new(format!("{} is larger than the limit of {limit_mb} MB", path.display()))
            .advise("Check that it is the right file, or split it.")
    };
    let failed = |cause| Error::io("read", path, &cause);
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(std::io::stdin())
    } else {
        note_read(path);
        let file = std::fs::File::open(path).map_err(failed)?;
        if file.metadata().is_ok_and(|about| about.len() > limit) {
            return Err(too_large());
        }
        Box::new(file)
    };
    let mut bytes = Vec::new();
    source.take(limit + 1).read_to_end(&mut bytes).map_err(failed)?;
    note_contents(path, &bytes);
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

/// Decodes Unicode or a Windows code page, drops a byte-order mark, and ends lines with `\n`.
pub fn decode(bytes: &[u8]) -> String {
    let legacy = || foreign_code_page(bytes).ok().flatten().unwrap_or(WINDOWS_1252);
    let mut text: String = match unicode_encoding(bytes).unwrap_or_else(legacy) {
        encoding if encoding == UTF_8 && str::from_utf8(bytes).is_ok() => String::from_utf8_lossy(bytes).into_owned(),
        // A stray byte in UTF-8 was most likely pasted in from Windows-1252.
        encoding if encoding == UTF_8 => bytes
            .utf8_chunks()
            .flat_map(|chunk| [chunk.valid().into(), WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0])
            .collect(),
        encoding => encoding.decode(bytes).0.into_owned(),
    };
    if text.starts_with('\u{feff}') {
        text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    }
    // Each replacement copies the whole text, which counts in a long list.
    for line_end in ["\r\r\n", "\r\n", "\r"] {
        if text.contains(line_end) {
            text = text.replace(line_end, "\n");
        }
    }
    text
}

/// As [`decode`], for text that gets printed: refuses a code page that would have to be guessed.
pub fn read_printable(path: &Path, limit_mb: u64) -> Result<String> {
    let bytes = read_bytes(path, limit_mb)?;
    if matches!(foreign_code_page(&bytes), Ok(None)) {
        return Ok(decode(&bytes));
    }
    let offset = foreign_word(&bytes).or_else(|| bytes.iter().position(|byte| !byte.is_ascii())).unwrap_or(0);
    Err(unknown_code_page().at(format!("{}:{}", path.display(), decode(&bytes[..offset]).split('\n').count())))
}

/// The code page of Cyrillic, Greek, Asian or other such text that is not in Unicode. Refuses one that it cannot tell.
pub fn foreign_code_page(bytes: &[u8]) -> Result<Option<&'static Encoding>> {
    const FEWEST_TELLING_LETTERS: usize = 4;
    const TRIAL_LINES: usize = 1000;
    if unicode_encoding(bytes).is_some() {
        return Ok(None);
    }
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    let trial = lines.take(TRIAL_LINES).collect::<Vec<_>>().concat();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&trial, true);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // The guess is poor on a few accents and marks, so it counts only if it makes a word in another script.
    let letters: Vec<char> = guess.decode_without_bom_handling(&trial).0.chars().collect();
    let is_other_script = |letter: &char| letter.is_alphabetic() && *letter >= '\u{370}';
    let shortest_word = if guess.is_single_byte() { 3 } else { 2 };
    // These four use the same bytes, and a name or two cannot tell them apart.
    let is_too_short = [GBK, BIG5, EUC_JP, EUC_KR].contains(&guess)
        && letters.iter().filter(|letter| is_other_script(letter)).count() < FEWEST_TELLING_LETTERS;
    match letters.windows(shortest_word).any(|word| word.iter().all(is_other_script)) {
        true if is_too_short => Err(unknown_code_page()),
        true => Ok(Some(guess)),
        false if foreign_word(bytes).is_some() => Err(unknown_code_page()),
        false => Ok(None),
    }
}

/// Western text has its accents singly or in pairs; Cyrillic, Greek and Asian text has whole words of such bytes.
fn foreign_word(bytes: &[u8]) -> Option<usize> {
    bytes.windows(4).position(|run| run.iter().all(|byte| !byte.is_ascii()) && run.iter().any(|&byte| byte != run[0]))
}

fn unknown_code_page() -> Error {
    Error::new("this text is in neither Unicode nor Windows-1252, so it cannot be read for sure")
        .advise("Save the file as UTF-8.")
}

fn unicode_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return Some(marked);
    }
    // Without a mark, UTF-16 shows in the zero half of each ASCII character.
    let head = &bytes[..bytes.len().min(2000)];
    let mostly_zero = |half| head.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count() * 4 > head.len();
    match (mostly_zero(0), mostly_zero(1)) {
        (false, true) => Some(UTF_16LE),
        (true, false) => Some(UTF_16BE),
        _ => is_mostly_utf8(bytes).then_some(UTF_8),
    }
}

/// Some pairs of bytes in an Asian code page are valid UTF-8 by chance, but they stand right beside invalid ones.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    const WIDE_TO_A_STRAY: usize = 4;
    let stray: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    let wide = || bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    let is_mixed = |run: &[u8]| run.len() > 2 && str::from_utf8(run).is_err();
    stray == 0 || wide() >= stray * if bytes.split(u8::is_ascii).any(is_mixed) { WIDE_TO_A_STRAY } else { 1 }
}

/// "a, b or c".
pub fn series(items: impl IntoIterator<Item = impl ToString>, conjunction: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// Lower-case ASCII words joined by hyphens, fit for a file name.
pub fn slug(text: &str) -> String {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").to_ascii_lowercase()
}

/// Text as a spreadsheet cell: an ASCII minus and prime, and never a formula.
pub fn spreadsheet_cell(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    plain.extend(text.chars().map(|c| match c {
        '−' => '-',
        '′' => '\'',
        other => other,
    }));
    defuse_formula(plain)
}

/// Puts an apostrophe before text that a spreadsheet would run as a formula.
pub fn defuse_formula(text: String) -> String {
    let is_number = || text.trim()[1..].bytes().all(|byte| byte.is_ascii_digit() || b".,%".contains(&byte));
    match text.trim_start().bytes().next() {
        Some(b'+' | b'-') if is_number() => text,
        Some(b'=' | b'+' | b'-' | b'@') => format!("'{text}"),
        _ => text,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_encoding_gives_the_same_text() {
        let typed = "slope = 7°\r\nend";
        let little: Vec<u8> = typed.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = typed.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let marked = [&[0xff, 0xfe], &little[..]].concat();
        let utf8 = format!("\u{feff}{typed}").into_bytes();
        for bytes in [little, big, marked, utf8, b"slope = 7\xb0\rend".to_vec()] {
            assert_eq!(decode(&bytes), "slope = 7°\nend");
        }
    }

    #[test]
    fn formulas_are_defused_and_numbers_are_not() {
        for (text, cell) in [("=1+1", "'=1+1"), (" @x", "' @x"), ("-2+3", "'-2+3"), ("−48.8", "-48.8"), ("+5%", "+5%")]
        {
            assert_eq!(spreadsheet_cell(text), cell);
        }
    }
}
