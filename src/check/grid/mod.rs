//! The second stage of `check`: words become blocks of rows and columns, with the text that stands between them.
//!
//! Words are gathered into lines, and lines are cut into pieces (`lines`). Lines of figures and the heads above them
//! make a region (`regions`), whose pieces are set in columns by where they stand (`columns`) or, where they do not
//! line up, by counting (`counting`). A spreadsheet or a web page brings its columns, and needs only its regions found.
//! Tables that stand side by side are first parted at their gutters (`panels`).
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
mod panels;
mod prose;
mod regions;
mod wraps;

pub use block::{ColumnsFrom, GridBlock, GridRow, GridSection, Piece};

use super::printed::Content;
use super::read::{FileContents, FilePart, Medium, Numbering, PlainText, ReadyGrid};
use super::vocabulary::is_surely_a_value;
use crate::error::Result;
use crate::sheet::Allowance;
use line::{Line, Spacing};
use lines::RoughLine;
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
    /// Tables and notes that stand side by side are read one after the other.
    Panels,
}

impl Cutting {
    pub const OTHERS: [Self; 4] = [Self::Panels, Self::Counted, Self::Nearest, Self::Sentences];
}

/// The whole document, in reading order.
pub fn sections(document: &FileContents, cutting: Cutting) -> Result<Vec<GridSection>> {
    let of_part = |part: &FilePart| -> Result<Vec<GridSection>> {
        let start = match part {
            FilePart::Page(_) => Some(GridSection::NewPage),
            FilePart::Grid(ReadyGrid { numbering: Numbering::Sheet(name), .. }) => {
                Some(GridSection::NewSheet(name.clone()))
            }
            FilePart::Grid(_) | FilePart::Text(_) => None,
        };
        Ok(start.into_iter().chain(of_panels(rough_lines(part, cutting)?, cutting)?).collect())
    };
    let parts: Vec<Vec<GridSection>> = document.parts.par_iter().map(of_part).collect::<Result<_>>()?;
    Ok(parts.into_iter().flatten().collect())
}

/// Whether the document could be cut in another way than the likeliest.
pub fn allows(document: &FileContents, cutting: Cutting) -> bool {
    let allows = |part: &FilePart| match (cutting, part) {
        (Cutting::Panels, _) => rough_lines(part, cutting).is_ok_and(|lines| panels::gutter(&lines).is_some()),
        (_, FilePart::Text(_)) => true,
        (_, FilePart::Page(page)) => cutting == Cutting::Counted && page.medium != Medium::Scan,
        (_, FilePart::Grid(_)) => false,
    };
    (cutting == Cutting::Sentences && !document.is_own_page) || document.parts.iter().any(allows)
}

fn rough_lines(part: &FilePart, cutting: Cutting) -> Result<Vec<RoughLine>> {
    match part {
        FilePart::Page(page) => Ok(lines::of_page(page)),
        FilePart::Grid(grid) => Ok(lines::of_grid(grid)),
        FilePart::Text(text) if matches!(cutting, Cutting::Likeliest | Cutting::Panels) && is_delimited(text)? => {
            Ok(lines::of_grid(&text.delimited()?))
        }
        FilePart::Text(text) => Ok(lines::of_page(&text.words()?)),
    }
}

/// Whether separators part its cells, and not spaces.
fn is_delimited(text: &PlainText) -> Result<bool> {
    // Between tabs, a figure with a word beside it is one damaged cell, and no reason to cut at spaces.
    let has_tabs = text.text.contains('\t');
    let holds_figure =
        |text: &&str| Content::of(text).is_numeric() || (has_tabs && text.split(' ').any(is_surely_a_value));
    let figures = |lines: &[Line]| -> usize {
        let rows = lines.iter().filter(|line| line.pieces.len() > 1);
        rows.map(|line| line.pieces.iter().map(|piece| piece.text.as_str()).filter(holds_figure).count()).sum()
    };
    let start =
        PlainText { first_line: text.first_line, text: text.text.split_inclusive('\n').take(TRIAL_LINES).collect() };
    let by_spaces = figures(&lines::finish(lines::of_page(&start.words()?), false));
    let mut delimited = text.delimited();
    delimited.iter_mut().for_each(|grid| grid.rows.retain(|row| row.line < text.first_line + TRIAL_LINES));
    let delimited = delimited.map(|grid| lines::finish(lines::of_grid(&grid), false));
    let by_separators = delimited.as_deref().map_or(0, figures);
    let has_no_table = by_spaces == 0 && by_separators == 0 && !has_tabs;
    let is_one_column =
        || delimited.as_deref().is_ok_and(|lines| lines.iter().all(|it| it.is_item || it.pieces.len() == 1));
    Ok(by_spaces <= by_separators && !(has_no_table && is_one_column()))
}

/// Each panel is read as if it were a page of its own.
fn of_panels(mut lines: Vec<RoughLine>, cutting: Cutting) -> Result<Vec<GridSection>> {
    let Some(gutter) = (cutting == Cutting::Panels).then(|| panels::gutter(&lines)).flatten() else {
        return of_lines(lines::finish(lines, cutting == Cutting::Sentences), cutting);
    };
    let below = of_panels(lines.split_off(gutter.lines.end), cutting)?;
    let (left, right): (Vec<_>, Vec<_>) = lines.drain(gutter.lines.start..).map(|it| it.part_at(gutter.edge)).unzip();
    let mut sections = of_panels(lines, cutting)?;
    let filled = |side: Vec<RoughLine>| side.into_iter().filter(|rough| !rough.line.pieces.is_empty()).collect();
    sections.extend(of_panels(filled(left), cutting)?);
    sections.extend(leading_notes(&below).into_iter().cloned().map(GridSection::Text));
    sections.push(GridSection::NewPage);
    sections.extend(of_panels(filled(right), cutting)?);
    sections.extend(below);
    Ok(sections)
}

/// Notes that run under two panels hold for both. The title of a later table is none of them.
fn leading_notes(sections: &[GridSection]) -> Vec<&GridRow> {
    let mut rows: Vec<&GridRow> =
        sections.iter().map_while(|it| if let GridSection::Text(row) = it { Some(row) } else { None }).collect();
    if rows.len() < sections.len() {
        let ends_sentence = |row: &&GridRow| row.texts().last().is_some_and(|text| text.ends_with('.'));
        rows.truncate(rows.iter().rposition(ends_sentence).map_or(0, |last| last + 1));
    }
    rows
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
