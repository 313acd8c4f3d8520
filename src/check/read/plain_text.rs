//! The two ways to read plain text: as words that stand in columns, and as cells between separators.

use super::document::{Certainty, Medium, Numbering, PlainText, ReadyGrid, Word, WordPage};
use super::rect::Rect;
use crate::error::Result;
use crate::sheet::{self, Allowance, SheetRow};

/// The columns from one tab stop to the next.
const TAB: usize = 8;
/// The size of the type, in the widths of a character.
const SIZE: f64 = 2.0;

impl PlainText {
    pub fn words(&self) -> Result<WordPage> {
        let (mut words, mut allowance) = (Vec::new(), Allowance::default());
        for (line, text) in (self.first_line..).zip(self.text.lines()) {
            let mut column = 0;
            for chunk in text.split_inclusive(char::is_whitespace) {
                let word = chunk.trim_end();
                let (left, right) = (column, column + word.chars().count());
                // A tab always leaves more than a space, since it parts two cells.
                column = if chunk.ends_with('\t') { (right + 2).next_multiple_of(TAB) } else { right + 1 };
                if !word.is_empty() {
                    allowance.take(1, "")?;
                    let bottom = SIZE * line as f64;
                    let bounds = Rect { left: left as f64, top: bottom - SIZE, right: right as f64, bottom };
                    words.push(Word { text: word.to_owned(), bounds, size: SIZE, line, certainty: Certainty::Exact });
                }
            }
        }
        Ok(WordPage { number: 1, medium: Medium::PlainText, words, picture: None })
    }

    pub fn delimited(&self) -> Result<ReadyGrid> {
        let rows = sheet::delimited(&self.text)?.rows().collect::<Vec<_>>().into_iter();
        let rows = rows.map(|row| SheetRow { line: row.line + self.first_line - 1, ..row }).collect();
        Ok(ReadyGrid { numbering: Numbering::Lines, rows })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_keep_their_lines_and_columns() {
        let text = PlainText { first_line: 5, text: "Zone 1′\tb\n\n  −34.6".to_owned() };
        let words = text.words().unwrap().words;
        let found: Vec<_> =
            words.iter().map(|it| (it.text.as_str(), it.line, it.bounds.left, it.bounds.right)).collect();
        assert_eq!(found, [("Zone", 5, 0.0, 4.0), ("1′", 5, 5.0, 7.0), ("b", 5, 16.0, 17.0), ("−34.6", 7, 2.0, 7.0)]);
    }
}
