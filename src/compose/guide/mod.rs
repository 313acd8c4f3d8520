//! The front matter: how to use the book's uplift tables, with every figure computed.

mod choosing;
mod coefficients;
mod plans;
mod reading;
mod zones;

use crate::book::FrontPart;
use crate::calc::wind::Edition;
use crate::error::Result;
use crate::kinds::Tables;
use crate::kinds::wind::Sweep;
use crate::model::{Block, ItemList, Section, SectionRole, Text};
use crate::units::Choice;

/// What the front matter explains.
struct Subject<'a> {
    appendices: &'a [Tables],
    /// Never empty.
    sweeps: Vec<&'a Sweep>,
    /// Newest first.
    editions: Vec<Edition>,
}

/// A book without uplift tables has nothing here to explain.
pub fn sections(appendices: &[Tables], parts: &[FrontPart]) -> Result<Vec<Section>> {
    let sweeps: Vec<&Sweep> = appendices.iter().flat_map(|made| &made.sweeps).collect();
    if sweeps.is_empty() {
        return Ok(Vec::new());
    }
    let in_book = |edition: &Edition| sweeps.iter().any(|sweep| sweep.base.edition == *edition);
    let subject =
        Subject { appendices, editions: Edition::ALL.iter().rev().copied().filter(in_book).collect(), sweeps };

    let mut sections = Vec::new();
    for &part in FrontPart::ALL.iter().filter(|part| parts.contains(part)) {
        let (title, blocks) = match part {
            FrontPart::TitlePage | FrontPart::Contents | FrontPart::Basis => continue,
            FrontPart::Reading => ("How to read the tables", reading::how_to_read(&subject)?),
            FrontPart::Choosing => ("Choosing exposure and enclosure", choosing::exposure_and_enclosure(&subject)),
            FrontPart::WindSpeed => ("Where to get the wind speed", choosing::wind_speed(&subject)),
            FrontPart::Zones => ("The roof zones", zones::zones(&subject)),
            FrontPart::Coefficients => ("The coefficients", coefficients::coefficients(&subject)?),
            FrontPart::Scaling => ("Scaling to other speeds", reading::scaling(&subject)?),
        };
        sections.push(Section {
            id: part.name().to_owned(),
            title: title.to_owned(),
            role: SectionRole::Guide,
            blocks,
        });
    }
    Ok(sections)
}

fn heading(text: impl AsRef<str>) -> Block {
    Block::Heading { level: 1, text: Text::math(text.as_ref()) }
}

fn paragraph(text: impl AsRef<str>) -> Block {
    Block::Paragraph(Text::math(text.as_ref()))
}

fn list(items: &[impl AsRef<str>]) -> Block {
    Block::List(ItemList::new(None, items.iter().map(|item| Text::math(item.as_ref()))))
}

fn table(table: crate::model::Table) -> Block {
    Block::Table(Box::new(table))
}
