//! One edition of ASCE 7, as the finder takes it from the book.

use super::figures;
use crate::calc::wind::{self, Conditions, Enclosure, Exposure, Minimum, RiskCategory, velocity};
use crate::error::Result;
use crate::kinds::specified::AS_GIVEN;
use crate::kinds::wind::wording;
use crate::units::{Choice, Mph, Units, short};
use serde_json::{Value, json};

/// The publisher's method and any harsher site carry over from the book. Its credits do not: a building must earn them.
pub fn data(book: &Conditions, units: Units) -> Result<Value> {
    let Conditions { edition, kd, minimum, safety_factor, .. } = *book;
    let plain =
        Conditions { edition, kd, minimum, safety_factor, ..Conditions::new(book.speed, book.exposure, book.height) };
    let closing_notes = |conditions: &Conditions| {
        let resistance = format!("{} {}", wording::resistance_note(conditions, units), wording::NOT_MPH);
        [wording::basis_note(conditions), resistance, wording::NOT_ROOFNAV.to_owned()]
    };
    let importance = |&category: &RiskCategory| {
        (category.name(), velocity::importance(&Conditions { risk_category: Some(category), ..plain }))
    };
    let own_figures = wind::figures::of(edition).iter().map(|figure| figures::data(figure, &plain, units));
    let specified = format!("Required resistance is {} × the allowable-stress uplift.", short(safety_factor, 3));
    Ok(json!({
        "name": edition,
        "title": edition.to_string(),
        "rules": edition.rules(),
        "terrains": terrains(edition),
        "importances": RiskCategory::ALL.iter().map(importance).collect::<Value>(),
        "enclosures": Conditions::enclosures(edition).collect::<Vec<_>>(),
        "kd": kd,
        "kzt": book.kzt,
        "risk_category": book.risk_category.filter(|&category| category != RiskCategory::One).unwrap_or(RiskCategory::Two),
        "safety_factor": safety_factor,
        "allowable_factor": plain.allowable_factor(),
        "applies_minimum": minimum == Minimum::Apply,
        "minimum_note": wording::minimum_note(&plain, units).text,
        "high_speed_note": wording::unmapped_speed_note(&Conditions { speed: Mph::new(Mph::RANGE.most)?, ..plain }),
        "walled_notes": closing_notes(&plain),
        "open_notes": closing_notes(&Conditions { enclosure: Enclosure::Open, ..plain }),
        "specified_notes": [AS_GIVEN.to_owned(), format!("{specified} {}", wording::NOT_MPH), wording::NOT_ROOFNAV.to_owned()],
        "figures": own_figures.collect::<Result<Value>>()?,
    }))
}

pub fn terrains(edition: wind::Edition) -> Value {
    Exposure::ALL.iter().map(|&exposure| (exposure.name(), json!(velocity::terrain(edition, exposure)))).collect()
}
