//! All that the browser finder knows: its coefficients, limits and sentences, and the book's tables and assemblies.
//!
//! templates/html/finder/data.js describes the same shape.

mod assemblies;
mod editions;
mod figures;
mod fm;
mod reading;
mod series;

use crate::book::FinderSetup;
use crate::calc::building_code::CODE_YEARS;
use crate::calc::wind::cladding::MEAN_HEIGHT_DEGREES;
use crate::calc::wind::figure::USUAL_OPEN_RISE;
use crate::calc::wind::uplift::{GUST_FACTOR, OPEN_HEIGHT_OVER_LENGTH};
use crate::calc::wind::velocity::{AIR, LOWEST_FT, THINNING_PER_FT};
use crate::calc::wind::zones::{GEOMETRY, Zone};
use crate::calc::wind::{
    ASD_FACTOR, Conditions, Edition, Enclosure, Exposure, Flow, JUST_OVER_FT, LOW_RISE_FT, MAPPED_MPH,
    MONOSLOPE_DEGREES, PARAPET_FT, RiskCategory, RoofShape, STEEPEST_RISE,
};
use crate::error::Result;
use crate::kinds::Tables;
use crate::kinds::format::Format;
use crate::kinds::wind::{Sweep, wording};
use crate::units::{Choice, Height, Mph, SqFt, Units};
use serde_json::{Value, json};

/// `None` if no appendix is about a roof's uplift, and the book file does not ask for a finder.
pub fn data(setup: &FinderSetup, appendices: &[Tables]) -> Result<Option<Value>> {
    let sweeps: Vec<&Sweep> = appendices.iter().flat_map(|appendix| &appendix.sweeps).collect();
    if sweeps.is_empty() && !setup.is_asked_for {
        return Ok(None);
    }
    let format = sweeps.first().map_or(Format::WORKING, |sweep| sweep.format);
    let (units, books) = (format.units, book_conditions(setup, &sweeps)?);
    let is_offered = |edition: Edition| books.iter().any(|book| book.edition == edition);
    let has_class =
        |class: &&Enclosure| books.iter().any(|book| Conditions::enclosures(book.edition).any(|own| own == **class));
    let enclosure =
        |class: &Enclosure| json!({ "name": class, "title": wording::enclosure_name(*class), "gcpi": class.gcpi() });
    let codes = CODE_YEARS.iter().filter(|code| is_offered(code.edition)).map(|code| {
        json!({
            "name": code.to_string(), "family": code.code, "edition": code.edition,
            "gives_asd_speed": code.maps_allowable_speeds,
        })
    });
    let own = json!({
        "editions": books.iter().map(|book| editions::data(book, units)).collect::<Result<Value>>()?,
        "codes": codes.collect::<Value>(),
        "enclosures": Enclosure::ALL.iter().filter(has_class).map(enclosure).collect::<Value>(),
        "fm": setup.offers_fm.then(|| fm::data(&books[0], units)).transpose()?,
        "units": units_data(format),
        "parapet_text": units.limit_text(PARAPET_FT),
        "area_text": units.area_text(SqFt::FASTENER.get()),
        // The first release's form prints this as its limit, and cannot ask for the shape of a steeper roof.
        "steepest_text": format!("{MONOSLOPE_DEGREES}°"),
        "series": appendices.iter().map(series::data).collect::<Result<Vec<_>>>()?.concat(),
    });
    let parts = [own, method(), reading::data(units), assemblies::data(setup, units)];
    let entries = |mut part: Value| part.as_object_mut().map(std::mem::take);
    Ok(Some(parts.into_iter().filter_map(entries).flatten().collect()))
}

/// The book's conditions in each edition that the finder offers. An edition without tables takes the first tables'.
fn book_conditions(setup: &FinderSetup, sweeps: &[&Sweep]) -> Result<Vec<Conditions>> {
    let usual = Conditions::new(Mph::new(MAPPED_MPH.0)?, Exposure::B, Height::new(LOW_RISE_FT)?);
    let first = sweeps.first().map_or(usual, |sweep| sweep.base);
    let of_tables = sweeps.iter().map(|sweep| sweep.base.edition).chain([first.edition]);
    let editions: Vec<Edition> = if setup.editions.is_empty() { of_tables.collect() } else { setup.editions.clone() };
    let mut books: Vec<Conditions> = Vec::new();
    for edition in editions {
        if books.iter().all(|book| book.edition != edition) {
            let own = sweeps.iter().find(|sweep| sweep.base.edition == edition);
            books.push(own.map_or(Conditions { edition, ..first }, |sweep| sweep.base));
        }
    }
    Ok(books)
}

/// What is the same in every edition and every book.
fn method() -> Value {
    json!({
        "exposures": Exposure::ALL,
        "risk_categories": RiskCategory::ALL,
        "flows": Flow::ALL,
        "shapes": [RoofShape::Gable, RoofShape::Hip, RoofShape::Monoslope],
        "zones": Zone::ALL.map(|zone| json!({ "name": zone, "number": zone.number() })),
        "layouts": figures::layouts(),
        "geometry": GEOMETRY,
        "air": AIR,
        "asd_factor": ASD_FACTOR,
        "thinning_per_ft": THINNING_PER_FT,
        "lowest_ft": LOWEST_FT,
        "low_rise_ft": LOW_RISE_FT,
        "just_over_ft": JUST_OVER_FT,
        "rated_sqft": SqFt::FASTENER.get(),
        "smallest_sqft": SqFt::RANGE.least,
        "monoslope_degrees": MONOSLOPE_DEGREES,
        "mean_height_degrees": MEAN_HEIGHT_DEGREES,
        "mapped_mph": MAPPED_MPH,
        "gust_factor": GUST_FACTOR,
        "open_roof": {
            "height_over_length": OPEN_HEIGHT_OVER_LENGTH, "usual_rise": USUAL_OPEN_RISE, "steepest_rise": STEEPEST_RISE,
        },
    })
}

fn units_data(Format { units, decimals }: Format) -> Value {
    json!({
        "is_metric": units == Units::Si,
        "decimals": decimals,
        "pressure": { "name": units.pressure_unit(), "scale": units.pressure(1.0) },
        "length": { "name": units.length_unit(), "scale": units.length(1.0) },
        "speed": { "name": units.speed_unit(), "scale": units.speed(1.0) },
    })
}
