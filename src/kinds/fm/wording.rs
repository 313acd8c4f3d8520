//! The words on FM's tables and answers, which the finder uses too.

use crate::calc::fm::{DATA_SHEET, FIELD_CAP_PSF, IMPORTANCE, REVISION, SAFETY_FACTOR, TALL_FT, USUAL_MPH};
use crate::calc::wind::{Conditions, LOW_RISE_FT, MONOSLOPE_DEGREES};
use crate::kinds::wind::wording::{factor, roof_lines};
use crate::units::Units;

pub const OWN_MAP: &str = "The wind speed must be from FM’s own map, and never from ASCE 7’s.";
pub const CODE_STILL_APPLIES: &str =
    "The building code still applies: work out its ratings too, and take the higher in each zone.";
pub const TORNADO: &str =
    "FM’s tornado design for important facilities (§2.11) is not included, and asks for far more.";
pub const OPEN_BUILDING: &str = "The data sheet does not cover open buildings, and lets the enclosed figures stand in \
    for them. Ask FM about this one.";
pub const NO_FIELD: &str = "This roof is so narrow for its height that the perimeter strips meet, and leave no zone 1. \
    Use the perimeter’s rating in the middle too.";
pub const PARAPET_CREDIT: &str =
    "Corners take the perimeter’s values only because the parapet runs all around the roof.";

pub fn level_note() -> String {
    format!("Pressures are at allowable-stress level, and the required resistance is {SAFETY_FACTOR} × the uplift.")
}

pub fn either_note(units: Units) -> String {
    let [low, tall] = [LOW_RISE_FT, TALL_FT].map(|feet| units.limit_text(feet));
    format!("Between {low} and {tall} the figures depend on the building’s width; without it, these are the worse.")
}

pub fn field_cap_note() -> String {
    format!(
        "Outside the tropical-cyclone regions, §3.5.1 lets a building like this one use FM 1-{FIELD_CAP_PSF} in zone 1, \
         if it is no taller than it is wide. That is not applied here."
    )
}

/// `ratings` reads "FM 1-315 in zone 3".
pub fn borderline_warning(ratings: &str) -> String {
    format!("Borderline: the data sheet also allows a formula for Kz, by which the rating may be {ratings}. Ask FM.")
}

pub fn monoslope_warning(slope: &str) -> String {
    format!(
        "At a slope of {slope} these figures hold for a gable or hip roof. FM has others for a monoslope roof over \
         {MONOSLOPE_DEGREES}°. Give the roof-shape."
    )
}

pub fn low_speed_warning() -> String {
    format!(
        "Check the FM wind speed: most of the country has {} mph or more. Never convert it from an ASCE 7 speed.",
        USUAL_MPH.0
    )
}

/// The method and the conditions that are not in a table's heads.
pub fn condition_lines(building: &Conditions, units: Units) -> Vec<String> {
    let own = vec![
        format!("By {DATA_SHEET} ({REVISION})"),
        format!("FM wind speed V = {}", units.speed_text(building.speed.get())),
        format!("Importance factor I = {IMPORTANCE}"),
        format!("Topographic factor Kzt = {}", factor(building.kzt)),
        format!("Directionality factor Kd = {}", factor(building.kd)),
    ];
    [own, roof_lines(building, false, units)].concat()
}
