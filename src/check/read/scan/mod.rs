//! Scanned pages, read into words like those of a PDF.
//!
//! A page is cleaned and set upright, its marks are gathered into phrases, and Tesseract reads each phrase in two
//! independent ways. Every word says whether the readings match. All of this is done before any value is calculated,
//! so what a figure ought to be can never choose how it is read.

mod blobs;
mod broken_letters;
mod broken_rules;
mod cleaning;
mod montage;
mod orientation;
mod page;
mod phrases;
mod recognition;
mod rules;
mod shading;
mod shapes;
mod signs;
mod subscripts;
mod symbols;
mod tesseract;
mod voting;

pub use tesseract::Tesseract;

use super::document::{Omission, WordPage};
use super::image::PageSource;
use crate::error::{Error, Result};
use cleaning::Unfit;
use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};
use page::Failure;
use rayon::prelude::*;
use std::sync::{Arc, LazyLock};

const ADVICE: &str = "the page again at 300 dpi, flat on the glass, in gray";

/// For each of `numbers`, its words or why it has none. Only the pages in hand are held as images.
pub fn pages(
    source: &Arc<PageSource>,
    numbers: &[usize],
    tesseract: &Tesseract,
) -> Result<Vec<std::result::Result<WordPage, Omission>>> {
    // Each file has a bar. They draw nothing unless standard error is a terminal.
    static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);
    let progress = BARS.add(ProgressBar::new(numbers.len() as u64).with_finish(ProgressFinish::AndClear));
    if let Ok(style) = ProgressStyle::with_template("Reading scanned pages {bar:30} {pos} of {len}") {
        progress.set_style(style);
    }
    progress.tick();
    let read = |&number: &usize| {
        let page = page::read(source, number, tesseract);
        progress.inc(1);
        match page {
            Ok(page) => Ok(Ok(page)),
            Err(Failure::Unfit(unfit)) => Ok(Err(omission(number, unfit))),
            Err(Failure::Fatal(error)) if number > 1 => Err(Error::new(format!("page {number}: {error}"))),
            Err(Failure::Fatal(error)) => Err(error),
        }
    };
    numbers.par_iter().with_max_len(1).map(read).collect()
}

fn omission(number: usize, unfit: Unfit) -> Omission {
    let fault = match unfit {
        Unfit::NoText => return Omission::on_page(number, "a page without text that can be read", false),
        Unfit::TooCoarse => "its type has too few pixels",
        Unfit::TooNoisy => "it is covered with specks",
        Unfit::Illegible => "too many of its words cannot be made out",
    };
    Omission::on_page(number, format!("the scan is too poor to trust: {fault}; scan {ADVICE}"), true)
}

/// The refusal of a file that gave no words at all.
pub fn nothing_read(omissions: &[Omission]) -> Error {
    match omissions.iter().find(|omission| omission.may_hide_figures) {
        Some(first) => Error::new(format!("{}: {}.", first.place, first.why)),
        None => Error::new("no text was found").advise(format!("If it shows a table, scan {ADVICE}.")),
    }
}
