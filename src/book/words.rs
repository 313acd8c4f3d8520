//! The publisher's own words in a book file: titles, notes, the copyright notice and the ISBN.

use super::source::Entry;
use crate::error::{Error, Result, quoted};

const LONGEST_LINE: usize = 300;
const LONGEST_NOTE: usize = 1000;
const LONGEST_PARAGRAPH: usize = 3000;

/// A line of the user's own text.
pub fn read_words(text: &str) -> Result<String> {
    read_up_to(text, LONGEST_LINE)
}

/// One note, or a list of them.
pub fn read_notes(entry: &Entry) -> Result<Vec<String>> {
    let notes = entry.read_each(|item| item.read(|text| read_up_to(text, LONGEST_NOTE)))?;
    Ok(notes.into_iter().filter(|note| !note.is_empty()).collect())
}

/// Each item of a list, and each line of a text, is a paragraph.
pub fn read_paragraphs(entry: &Entry) -> Result<Vec<String>> {
    let lines = |text: &str| text.lines().map(|line| read_up_to(line, LONGEST_PARAGRAPH)).collect::<Result<Vec<_>>>();
    let paragraphs = entry.read_each(|item| item.read(lines))?.concat();
    Ok(paragraphs.into_iter().filter(|paragraph| !paragraph.is_empty()).collect())
}

fn read_up_to(text: &str, longest: usize) -> Result<String> {
    let words = text.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
    refuse_unprintable(&words)?;
    if words.chars().count() > longest {
        return Err(
            Error::new(format!("{} is too long", quoted(&words))).advise(format!("Keep it to {longest} characters."))
        );
    }
    Ok(words)
}

pub fn refuse_unprintable(line: &str) -> Result<()> {
    let is_unprintable = |c: &char| c.is_control() && !matches!(c, '\t' | '\n') || matches!(c, '\u{fffe}' | '\u{ffff}');
    line.chars().find(is_unprintable).map_or(Ok(()), |control| {
        let what = format!("{} holds the unprintable character U+{:04X}", quoted(line), u32::from(control));
        Err(Error::new(what).advise("Remove it."))
    })
}

/// A wrong check digit is only a caution, because proofs are made with a stand-in number.
pub fn read_isbn(entry: &Entry, cautions: &mut Vec<String>) -> Result<String> {
    let typed = entry.read(read_words)?;
    let has_label = |label: &&str| typed.get(..label.len()).is_some_and(|start| start.eq_ignore_ascii_case(label));
    let label = ["ISBN-13", "ISBN-10", "ISBN"].into_iter().find(has_label).unwrap_or_default();
    let isbn = typed[label.len()..].trim_start_matches([':', ' ']);
    let digit = |c: char| if c.eq_ignore_ascii_case(&'x') { Some(10) } else { c.to_digit(10) };
    let digits: Option<Vec<u32>> = isbn.chars().filter(|c| !" -‐‑–".contains(*c)).map(digit).collect();
    // ISO 2108: the weighted sum of the digits is a multiple of 10, or in the older form of 11.
    let adds_up = match digits.as_deref().unwrap_or_default() {
        digits if digits.len() == 13 => digits.iter().zip([1, 3].repeat(7)).map(|(a, b)| a * b).sum::<u32>() % 10 == 0,
        digits if digits.len() == 10 => digits.iter().zip(1..).map(|(a, b)| a * b).sum::<u32>() % 11 == 0,
        _ if typed.is_empty() => true,
        _ => {
            let what = format!("{} is not an ISBN", quoted(&typed));
            return Err(entry.error(what, "Write its 13 digits in quotes, such as \"978-0-306-40615-7\"."));
        }
    };
    if !adds_up {
        cautions.push(format!("{}: the last digit of ISBN {isbn} does not match the others. Check it.", entry.place));
    }
    Ok(isbn.to_owned())
}
