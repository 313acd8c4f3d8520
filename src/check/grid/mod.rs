//! The second stage of `check`: words become blocks of rows and columns, with the text that stands between them.
//!
//! Words are gathered into lines, and lines are cut into pieces (`lines`). Lines of figures and the heads above them
//! make a region (`regions`), whose pieces are set in columns by where they stand (`columns`) or, where they do not
//! line up, by counting (`counting`). A spreadsheet or a web page brings its columns, and needs only its regions found.
//!
//! This stage knows nothing of wind. It asks the vocabulary only what a text looks like: a name, a label or a figure.
//! Where a file can be read in more than one way, [`Cutting::OTHERS`] are the alternatives.

mod block;
mod broken;
mod columns;
mod counting;
mod items;
mod line;
mod line_kind;
mod lines;
mod number_heads;
mod prose;
mod regions;
mod wraps;

pub use block::{ColumnsFrom, GridBlock, GridRow, GridSection, Piece};

use super::printed::{Content, Place};
use super::read::{FileContents, FilePart, Medium, Numbering, PlainText, ReadyGrid};
use super::vocabulary::is_surely_a_value;
use crate::error::Result;
use crate::sheet::Allowance;
use line::{Line, Spacing};
use rayon::prelude::*;

/// How plain text is best cut is judged on this many of its lines.
const TRIAL_LINES: usize = 300;

/// One way to cut a file into cells.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Cutting {
    /// Text is cut at separators or at spaces, whichever gives more figures. Heads go over the columns that they touch.
    Likeliest,
    /// Text is cut at spaces and tabs, and cells are counted from the right. A table copied from a web page needs this,
    /// since it has nothing in place of the cells that a merged one covers.
    Counted,
    /// Text is cut at spaces, and heads go over the nearest columns even if they do not touch them.
    Nearest,
    /// Pressures are looked for in running text too, as a letter gives them.
    Sentences,
}

impl Cutting {
    pub const OTHERS: [Self; 3] = [Self::Counted, Self::Nearest, Self::Sentences];
}

/// The whole document, in reading order.
pub fn sections(document: &FileContents, cutting: Cutting) -> Result<Vec<GridSection>> {
    let of_part = |part: &FilePart| -> Result<Vec<GridSection>> {
        let (start, lines) = match part {
            FilePart::Page(page) => (Some(GridSection::NewPage), lines::of_page(page, cutting == Cutting::Sentences)),
            FilePart::Grid(grid) => {
                let sheet = if let Numbering::Sheet(name) = &grid.numbering { Some(name.clone()) } else { None };
                (sheet.map(GridSection::NewSheet), lines::of_grid(grid, cutting == Cutting::Sentences))
            }
            FilePart::Text(text) => (None, of_text(text, cutting)?),
        };
        Ok(start.into_iter().chain(of_lines(lines, cutting)?).collect())
    };
    let parts: Vec<Vec<GridSection>> = document.parts.par_iter().map(of_part).collect::<Result<_>>()?;
    Ok(parts.into_iter().flatten().collect())
}

/// Whether the document could be cut in another way than the likeliest.
pub fn allows(document: &FileContents, cutting: Cutting) -> bool {
    let is_loose = |part: &FilePart| match part {
        FilePart::Text(_) => true,
        FilePart::Page(page) => cutting == Cutting::Counted && page.medium != Medium::Scan,
        FilePart::Grid(_) => false,
    };
    (cutting == Cutting::Sentences && !document.is_own_page) || document.parts.iter().any(is_loose)
}

fn of_text(text: &PlainText, cutting: Cutting) -> Result<Vec<Line>> {
    let spaced = |text: &PlainText| Ok(lines::of_page(&text.words()?, cutting == Cutting::Sentences));
    if cutting != Cutting::Likeliest {
        return spaced(text);
    }
    // Between tabs, a figure with a word beside it is one damaged cell, and no reason to cut at spaces.
    let has_tabs = text.text.contains('\t');
    let holds_figure =
        |text: &&str| Content::of(text).is_numeric() || (has_tabs && text.split(' ').any(is_surely_a_value));
    let is_tried = |line: &&Line| matches!(line.place, Place::Line(number) if number < text.first_line + TRIAL_LINES);
    let figures = |lines: &[Line]| -> usize {
        let rows = lines.iter().take_while(is_tried).filter(|line| line.pieces.len() > 1);
        rows.map(|line| line.pieces.iter().map(|piece| piece.text.as_str()).filter(holds_figure).count()).sum()
    };
    let start = text.text.split_inclusive('\n').take(TRIAL_LINES).collect();
    let by_spaces = figures(&spaced(&PlainText { first_line: text.first_line, text: start })?);
    let delimited = text.delimited().map(|grid: ReadyGrid| lines::of_grid(&grid, false));
    let by_separators = delimited.as_deref().map_or(0, figures);
    let has_no_table = by_spaces == 0 && by_separators == 0 && !has_tabs && delimited.is_ok();
    let is_one_column =
        || delimited.as_deref().is_ok_and(|lines| lines.iter().all(|it| it.is_item || it.pieces.len() == 1));
    if by_spaces > by_separators || (has_no_table && is_one_column()) { spaced(text) } else { delimited }
}

fn of_lines(mut lines: Vec<Line>, cutting: Cutting) -> Result<Vec<GridSection>> {
    for line in lines.iter_mut().filter(|line| cutting == Cutting::Counted && line.spacing == Spacing::Typed) {
        line.spacing = Spacing::Unspaced;
    }
    wraps::gather_stubs(&mut lines);
    broken::restore_rows(&mut lines);
    let (mut sections, mut end, mut allowance) = (Vec::new(), 0, Allowance::default());
    for region in regions::find(&lines) {
        let (heads, body) = (&lines[region.heads.clone()], &lines[region.body.clone()]);
        allowance
            .take((heads.len() + body.len()) * heads.iter().chain(body).map(Line::width).max().unwrap_or(0), "")?;
        sections.extend(prose::rows(&lines[end..region.heads.start]).into_iter().map(GridSection::Text));
        sections.push(GridSection::Block(columns::block(
            heads,
            body,
            cutting == Cutting::Counted,
            cutting == Cutting::Nearest,
        )));
        end = region.body.end;
    }
    sections.extend(prose::rows(&lines[end..]).into_iter().map(GridSection::Text));
    Ok(sections)
}
