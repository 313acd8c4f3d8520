//! One scanned page, from its pixels to its words, or the reason that it cannot be trusted.

use super::cleaning::{self, Measurements, Unfit};
use super::recognition::{self, PageReading};
use super::tesseract::Tesseract;
use crate::check::read::document::{Medium, WordPage};
use crate::check::read::image::PageSource;
use crate::check::read::picture::ScanPicture;
use crate::error::Error;
use std::f64::consts::PI;
use std::sync::Arc;

/// The shares of a page's words that the readings agree on. Below the first it may be upside down, and below the
/// second even their agreement could be chance.
const SURELY_UPRIGHT: f64 = 0.8;
const LEAST_CONFIRMED: f64 = 0.65;
/// A page with no more words than this has no table to lose, however badly it reads.
const MOST_STRAY_WORDS: usize = 8;

pub enum Failure {
    /// The other pages can still be read.
    Unfit(Unfit),
    Fatal(Error),
}

pub fn read(source: &Arc<PageSource>, number: usize, tesseract: &Tesseract) -> Result<WordPage, Failure> {
    let scan = source.page(number).map_err(Failure::Fatal)?;
    let attempt = |measured: Measurements| {
        let mut clean = cleaning::clean(&scan, measured).map_err(Failure::Unfit)?;
        let PageReading { words, agreed_share } = recognition::words(&mut clean, tesseract).map_err(Failure::Fatal)?;
        let picture = Some(ScanPicture { source: source.clone(), number, straightening: measured.straightening });
        Ok((WordPage { number, medium: Medium::Scan, words, picture }, agreed_share))
    };
    let mut measured = cleaning::measure(&scan).map_err(Failure::Unfit)?;
    let (mut page, mut agreed_share) = attempt(measured)?;
    if agreed_share < SURELY_UPRIGHT {
        measured.straightening.angle += PI;
        let (turned, turned_share) = attempt(measured)?;
        if turned_share > agreed_share {
            (page, agreed_share) = (turned, turned_share);
        }
    }
    if agreed_share >= LEAST_CONFIRMED {
        return Ok(page);
    }
    Err(Failure::Unfit(if page.words.len() > MOST_STRAY_WORDS { Unfit::Illegible } else { Unfit::NoText }))
}
