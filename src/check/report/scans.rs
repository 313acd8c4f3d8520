//! The pictures in the report of a scan: each page with its cells marked, and a clipping of each cell in question.

use super::summary::CellAddress;
use crate::check::audit::{Audit, CheckedFile};
use crate::check::read::Rect;
use crate::check::verdict::{CellMark, CellState};
use crate::error::Result;
use serde::Serialize;
use std::collections::HashMap;

/// Of a longer scan, only the pages with a wrong or unread cell are shown.
const FEW_PAGES: usize = 3;
/// A mark stands this far from its figure, in the figure's heights.
const MARK_MARGIN: f64 = 0.35;

#[derive(Default)]
pub struct ScanPictures {
    pub pages: Vec<MarkedPage>,
    /// As `data:` addresses.
    pub clippings: HashMap<CellAddress, String>,
}

#[derive(Serialize)]
pub struct MarkedPage {
    name: String,
    image: String,
    marks: Vec<PageMark>,
}

#[derive(Serialize)]
struct PageMark {
    state: CellState,
    why: String,
    /// The left, top, width and height, in percent of the page's.
    outline: [String; 4],
}

/// One page is decoded at a time.
pub fn pictures(audit: &Audit) -> Result<ScanPictures> {
    let mut pictures = ScanPictures::default();
    for (index, file) in audit.files.iter().enumerate() {
        for (number, picture) in &file.pictures {
            let marks = marks_on(file, *number);
            if marks.is_empty() && file.pictures.len() > FEW_PAGES {
                continue;
            }
            let page = picture.load()?;
            for (table, mark, bounds) in &marks {
                pictures.clippings.insert((index, *table, mark.cell), page.clipping(*bounds)?);
            }
            let marks = marks.iter().map(|(_, mark, bounds)| page_mark(mark, *bounds, page.width(), page.height()));
            let name = format!("{}, page {number}", file.name);
            pictures.pages.push(MarkedPage { name, image: page.data_uri()?, marks: marks.collect() });
        }
    }
    Ok(pictures)
}

/// The wrong and unread cells of one page, each with the index of its table.
fn marks_on(file: &CheckedFile, page: usize) -> Vec<(usize, &CellMark, Rect)> {
    let mut found = Vec::new();
    for (index, checked) in file.tables.iter().enumerate() {
        for mark in checked.verdict.marks.iter().filter(|mark| mark.state.fails()) {
            let scan = checked.table.cells[mark.cell].scan.filter(|scan| scan.page == page);
            found.extend(scan.map(|scan| (index, mark, scan.bounds)));
        }
    }
    found
}

fn page_mark(mark: &CellMark, bounds: Rect, width: f64, height: f64) -> PageMark {
    let margin = MARK_MARGIN * bounds.height();
    let shares = [
        (bounds.left - margin) / width,
        (bounds.top - margin) / height,
        (bounds.width() + 2.0 * margin) / width,
        (bounds.height() + 2.0 * margin) / height,
    ];
    PageMark { state: mark.state, why: mark.why.clone(), outline: shares.map(|share| format!("{:.2}", share * 100.0)) }
}
