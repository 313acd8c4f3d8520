//! One scanned page, from its pixels to its words, or the reason that it cannot be trusted.

use super::cleaning::{self, Survey, Unfit};
use super::recognition;
use super::signs::is_number;
use super::tesseract::Tesseract;
use crate::check::read::document::{Certainty, Medium, Page, Word};
use crate::check::read::image::{Gray, Source};
use crate::check::read::picture::Picture;
use crate::error::Result;
use std::f64::consts::PI;
use std::sync::Arc;

/// The shares of a page's words that the readings agree on. Below the first it may be upside down, and below the
/// second even their agreement could be chance.
const SURELY_UPRIGHT: f64 = 0.8;
const LEAST_CONFIRMED: f64 = 0.65;
/// A page with no more numbers than this has no table to lose, however badly it reads: it is a cover or a photograph.
const MOST_STRAY_NUMBERS: usize = 5;

pub fn read(source: &Arc<Source>, number: usize, tesseract: &Tesseract) -> Result<std::result::Result<Page, Unfit>> {
    let scan = source.page(number)?;
    let attempt = |survey| -> Result<_> {
        let picture = |survey: Survey| Picture { source: source.clone(), number, straightening: survey.straightening };
        Ok(page(&scan, survey, number, tesseract)?.map(|page| Page { picture: Some(picture(survey)), ..page }))
    };
    let mut survey = match cleaning::survey(&scan) {
        Ok(survey) => survey,
        Err(unfit) => return Ok(Err(unfit)),
    };
    let mut best = attempt(survey)?;
    let share =
        |page: &std::result::Result<Page, Unfit>| page.as_ref().map_or(0.0, |page| confirmed_share(&page.words));
    if best.is_ok() && share(&best) < SURELY_UPRIGHT {
        survey.straightening.angle += PI;
        let turned = attempt(survey)?;
        best = if share(&turned) > share(&best) { turned } else { best };
    }
    Ok(best.and_then(|page| match confirmed_share(&page.words) < LEAST_CONFIRMED {
        true if page.words.iter().filter(|word| is_number(&word.text)).count() > MOST_STRAY_NUMBERS => {
            Err(Unfit::Illegible)
        }
        true => Err(Unfit::NoText),
        false => Ok(page),
    }))
}

fn page(scan: &Gray, survey: Survey, number: usize, tesseract: &Tesseract) -> Result<std::result::Result<Page, Unfit>> {
    let mut clean = match cleaning::clean(scan, survey) {
        Ok(clean) => clean,
        Err(unfit) => return Ok(Err(unfit)),
    };
    let words = recognition::words(&mut clean, tesseract)?;
    Ok(Ok(Page { number, medium: Medium::Scan, words, rules: clean.rules, picture: None }))
}

fn confirmed_share(words: &[Word]) -> f64 {
    words.iter().filter(|word| word.certainty == Certainty::Confirmed).count() as f64 / words.len().max(1) as f64
}
