//! FM's own method, as the finder takes it.

use super::{editions, figures};
use crate::calc::fm::{self, HeightClass, KZ_TABLE};
use crate::calc::wind::{Conditions, Enclosure, Exposure, GABLE_DEGREES};
use crate::error::Result;
use crate::kinds::fm::wording;
use crate::kinds::wind::wording::NOT_MPH;
use crate::units::{Choice, Units};
use serde_json::{Value, json};

/// Of the book's conditions, only a higher Kd carries over: FM sets its own safety factor.
pub fn data(book: &Conditions, units: Units) -> Result<Value> {
    let plain = Conditions::new(book.speed, book.exposure, book.height);
    let kz = |&exposure: &Exposure| (exposure.name(), json!(KZ_TABLE.map(|(feet, _)| (feet, fm::kz(exposure, feet)))));
    let gcpi = |&enclosure: &Enclosure| {
        (enclosure.name(), fm::conditions(&Conditions { enclosure, ..plain }).enclosure.gcpi())
    };
    let figure = |class: HeightClass| figures::data(&class.figure(), &plain, units);
    Ok(json!({
        "title": fm::DATA_SHEET,
        "short_title": fm::DATA_SHEET.trim_start_matches("FM "),
        "revision": fm::REVISION,
        "kz": Exposure::ALL.iter().map(kz).collect::<Value>(),
        "formula": { "factor": plain.edition.rules().profile.factor, "terrains": editions::terrains(plain.edition) },
        "gcpi": Enclosure::ALL.iter().map(gcpi).collect::<Value>(),
        "figures": {
            "low": figure(HeightClass::Low)?, "tall": figure(HeightClass::Tall)?, "either": figure(HeightClass::Either)?,
        },
        "kd": book.kd,
        "importance": fm::IMPORTANCE,
        "safety_factor": fm::SAFETY_FACTOR,
        "tall_ft": fm::TALL_FT,
        "steepest_degrees": GABLE_DEGREES,
        "field_cap_psf": fm::FIELD_CAP_PSF,
        "field_cap_mph": fm::FIELD_CAP_MPH,
        "usual_mph": fm::USUAL_MPH.0,
        "words": {
            "low_speed": wording::low_speed_warning(),
            "open_building": wording::OPEN_BUILDING,
            "no_field": wording::NO_FIELD,
            "borderline": wording::borderline_warning("{0}"),
            "either": wording::either_note(units),
            "field_cap": wording::field_cap_note(),
            "parapet_credit": wording::PARAPET_CREDIT,
            "own_map": wording::OWN_MAP,
            "code_applies": wording::CODE_STILL_APPLIES,
            "level": format!("{} {NOT_MPH}", wording::level_note()),
            "tornado": wording::TORNADO,
        },
    }))
}
