//! What the reading stage gives: all that a person would see of a file, with no notion of what a word means.

use super::picture::ScanPicture;
use super::rect::Rect;
use crate::sheet::SheetRow;

#[derive(Debug, Default)]
pub struct FileContents {
    /// In the order of the file.
    pub parts: Vec<FilePart>,
    pub omissions: Vec<Omission>,
    /// A web page of one of windbook's own books, where a page without a table is no mistake.
    pub is_own_page: bool,
}

/// Each part goes on from the one before, so a table's title may stand in another part.
#[derive(Debug)]
pub enum FilePart {
    Page(WordPage),
    Grid(ReadyGrid),
    Text(PlainText),
}

/// A text file or a `<pre>` block. Only its meaning tells whether separators or spaces part its cells.
#[derive(Debug)]
pub struct PlainText {
    /// The line of the file on which it starts, from 1.
    pub first_line: usize,
    pub text: String,
}

/// Rows and columns that the file itself gives. Text around a table comes as rows of one cell.
#[derive(Debug)]
pub struct ReadyGrid {
    pub numbering: Numbering,
    /// A merged cell's text is in every cell that it covers.
    pub rows: Vec<SheetRow>,
}

/// What a row's `line` counts.
#[derive(Debug, Clone, PartialEq)]
pub enum Numbering {
    Lines,
    /// The rows of the named sheet of a workbook.
    Sheet(String),
    /// The rows of each table of a web page.
    Rows,
}

/// Words and where they stand, turned so that they read from left to right.
/// A PDF page with text in two directions gives two of these, with the same number.
#[derive(Debug, Clone)]
pub struct WordPage {
    /// From 1. Plain text is all page 1.
    pub number: usize,
    pub medium: Medium,
    /// Line by line, and from left to right.
    pub words: Vec<Word>,
    /// A scan's image, to be loaded when a report wants it.
    pub picture: Option<ScanPicture>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    /// A PDF's text, measured in points.
    Typeset,
    /// Plain text. A character is 1 wide, and its size and height are 2, so that a space is half the size of the type.
    PlainText,
    /// An image that windbook read, measured in the pixels of the straightened page.
    Scan,
    /// The unseen text that a scanner laid over its image, measured in points. `--ocr` often reads it better.
    ScannerText,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Word {
    /// It holds no space. A `^` stands before a superscript.
    pub text: String,
    /// From the top of a capital letter down to the baseline.
    pub bounds: Rect,
    /// The size of its type, in the page's measure.
    pub size: f64,
    /// The line of a text file, or the count of baselines down a page, from 1.
    pub line: usize,
    pub certainty: Certainty,
}

/// How far the reading of a word can be trusted. It is settled before any value is calculated.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Certainty {
    /// The file holds the very characters.
    #[default]
    Exact,
    /// Two independent readings of an image match. It can be called wrong, unless a lost sign or point explains it.
    Confirmed,
    /// One reading of an image, which nothing contradicts. It can agree, but where it disagrees it is unread.
    Unconfirmed,
    /// Two readings differ, or the only one is poor. It is unread whatever it says.
    Doubtful,
}

impl Certainty {
    /// The certainty of a cell that is made of two words.
    pub fn weaker(self, other: Self) -> Self {
        let either = |it: &Self| self == *it || other == *it;
        [Self::Doubtful, Self::Unconfirmed, Self::Confirmed].into_iter().find(either).unwrap_or(Self::Exact)
    }
}

impl Omission {
    pub(super) fn on_page(number: usize, why: impl Into<String>, may_hide_figures: bool) -> Self {
        Self { place: format!("page {number}"), why: why.into(), may_hide_figures }
    }
}

/// Something in the file that was not read.
#[derive(Debug, Clone, PartialEq)]
pub struct Omission {
    /// As "page 3" or "sheet Old".
    pub place: String,
    /// What was not read, and what to do about it.
    pub why: String,
    /// Whether a person sees it and it could change a figure, so that the file must not pass.
    pub may_hide_figures: bool,
}
