//! The front matter: how to use the book's uplift tables, with every figure computed.

mod blocks;
mod choosing;
mod coefficients;
mod plans;
mod reading;
mod subject;
mod zones;

use crate::book::FrontPart;
use crate::calc::wind::Edition;
use crate::error::Result;
use crate::kinds::Tables;
use crate::kinds::wind::Sweep;
use crate::model::{Section, SectionRole};
use crate::units::Choice;
use rayon::prelude::*;
use subject::GuideSubject;

/// A book without uplift tables has nothing here to explain.
pub fn sections(appendices: &[Tables], parts: &[FrontPart]) -> Result<Vec<Section>> {
    let sweeps: Vec<&Sweep> = appendices.iter().flat_map(|made| &made.sweeps).collect();
    if sweeps.is_empty() {
        return Ok(Vec::new());
    }
    let in_book = |edition: &Edition| sweeps.iter().any(|sweep| sweep.base.edition == *edition);
    let subject =
        GuideSubject { appendices, editions: Edition::ALL.iter().rev().copied().filter(in_book).collect(), sweeps };

    let wanted = FrontPart::ALL.par_iter().filter(|part| parts.contains(part));
    let sections: Vec<Result<Section>> = wanted.filter_map(|&part| section(part, &subject).transpose()).collect();
    sections.into_iter().collect()
}

/// `None` for a part that is made elsewhere.
fn section(part: FrontPart, subject: &GuideSubject) -> Result<Option<Section>> {
    let (title, blocks) = match part {
        FrontPart::TitlePage | FrontPart::Contents | FrontPart::Basis => return Ok(None),
        FrontPart::Reading => ("How to read the tables", reading::how_to_read(subject)?),
        FrontPart::Choosing => ("Choosing exposure and enclosure", choosing::exposure_and_enclosure(subject)),
        FrontPart::WindSpeed => ("Where to get the wind speed", choosing::wind_speed(subject)),
        FrontPart::Zones => ("The roof zones", zones::zones(subject)),
        FrontPart::Coefficients => ("The coefficients", coefficients::coefficients(subject)?),
        FrontPart::Scaling => ("Scaling to other speeds", reading::scaling(subject)?),
    };
    Ok(Some(Section { id: part.name().to_owned(), title: title.to_owned(), role: SectionRole::Guide, blocks }))
}
