//! The condition flags.

use crate::calc::building_code::read_edition;
use crate::calc::member::{SPACINGS, SPANS};
use crate::calc::rating::{DESIGN_PRESSURES, Rating, SAFETY_FACTORS, read_design_pressure};
use crate::calc::wind::cladding::effective_area;
use crate::calc::wind::zones::low_rise_a;
use crate::calc::wind::{
    Basis, Conditions, ELEVATIONS, Edition, Enclosure, Exposure, Flow, KDS, KZTS, LOW_RISE_FT, MAPPED_MPH, Minimum,
    PARAPETS, RiskCategory, RoofShape,
};
use crate::error::Result;
use crate::kinds::input::{Axis, Key, Settings, Values, input};
use crate::units::{Feet, Height, Mph, Slope, SqFt};

input!(pub SPEED: Mph = "speed", quantity, "basic wind speed in mph, from the edition's map for the building's risk category");
input!(pub SPEED_ASD: Mph = "speed-asd", quantity, "allowable-stress (nominal) wind speed Vasd in mph, in place of the speed; it is converted");
input!(pub EXPOSURE: Exposure = "exposure", choice, "B (towns and woods), C (open country) or D (open water)");
input!(pub HEIGHT: Height = "height", quantity, "eave height in feet, up to 500 (mean roof height for slopes over 10°)");
input!(pub ENCLOSURE: Enclosure = "enclosure", choice, "enclosed (the default), partially-open, partially-enclosed or open");
input!(pub EDITION: Edition = "edition", Form::Word, read_edition, "edition of ASCE 7: 7-05, 7-10, 7-16 (the default) or 7-22; or a code year, such as IBC 2021");
input!(pub BASIS: Basis = "basis", choice, "ultimate (the default) or asd; 7-05 is always asd");
input!(pub AREA: SqFt = "area", quantity, "effective wind area in sq ft (default 10)");
input!(pub PARAPET: f64 = "parapet", in PARAPETS, "height of a parapet all around the roof, as 3ft or 18in; it counts from 3 ft");
input!(pub OVERHANG: bool = "overhang", switch, "also give the overhang's values");
input!(pub ELEVATION: f64 = "elevation", in ELEVATIONS, "ground elevation in feet, for Ke in 7-16 and 7-22 (default 0)");
input!(pub KZT: f64 = "kzt", in KZTS, "topographic factor; above 1 on a hill, ridge or escarpment (default 1)");
input!(pub KD: f64 = "kd", in KDS, "directionality factor, 0.85 (the default) to 1");
input!(pub SLOPE: Slope = "slope", Form::Word, Slope::read, "roof slope, as 1/4:12, 5deg or 2%");
input!(pub ROOF_SHAPE: RoofShape = "roof-shape", choice, "flat (the default), gable, hip or monoslope; give the slope with it");
input!(pub FLOW: Flow = "flow", choice, "wind under an open roof: obstructed (the default) or clear");
input!(pub LOW_RISE: bool = "low-rise", switch, "use the low-rise coefficients below 90 ft, as allowed where the height is at most the least width");
input!(pub RISK_CATEGORY: RiskCategory = "risk-category", choice, "7-05 only: I, II (the default), III or IV, for the importance factor");
input!(pub HURRICANE_REGION: bool = "hurricane-region", switch, "7-05 only: a hurricane-prone region, which lowers category I's importance factor");
input!(pub WIDTH: Feet = "width", quantity, "width of the roof in plan, in feet");
input!(pub LENGTH: Feet = "length", quantity, "length of the roof in plan, in feet");
input!(pub MINIMUM: Minimum = "minimum", choice, "mark (the default) or apply the standard's minimum pressure");
input!(pub SAFETY_FACTOR: f64 = "safety-factor", in SAFETY_FACTORS, "tested resistance over allowable-stress uplift, behind the rating (default 2)");
input!(pub RATING: Rating = "rating", Form::Word, Rating::read, "an assembly's FM rating, such as 1-90");
input!(pub DESIGN_PRESSURE: f64 = "design-pressure", Form::Number(DESIGN_PRESSURES.dimension), read_design_pressure, "the maximum design pressure of an assembly's approval, in psf, with either sign");
input!(pub SPAN: f64 = "span", in SPANS, "a member's span in feet; for wind it gives the effective area");
input!(pub SPACING: f64 = "spacing", in SPACINGS, "the width in feet that the member carries: its spacing, or a panel's width");

// These belong to one kind each. They stand here because a lookup settles doubts about them before any kind sees them.
input!(pub VERSUS_EDITION: Edition = "versus-edition", Form::Word, read_edition, "the edition to compare with (default 7-10)");
input!(pub VERSUS_SPEED: Mph = "versus-speed", quantity, "the wind speed on that edition's map, in mph");
input!(pub AGGREGATE_SPEED: Mph = "speed", quantity, "basic (ultimate) wind speed in mph, for the building's risk category");
input!(pub AGGREGATE_PARAPET: f64 = "parapet", in PARAPETS, "height of the parapet, as 18in or 2ft, to hold against the 2021 code's");

/// What every wind pressure depends on, beside the axes.
pub const SITE: &[&Key] = &[&EDITION.key, &ELEVATION.key, &KZT.key, &KD.key, &RISK_CATEGORY.key, &HURRICANE_REGION.key];
/// How a component's pressure is given.
pub const COMPONENT: &[&Key] = &[&BASIS.key, &AREA.key, &MINIMUM.key];
/// What ratings add.
pub const RATED: &[&Key] = &[&OVERHANG.key, &SAFETY_FACTOR.key];

pub const SPEEDS: Axis = Axis::of_tables(&SPEED.key, "speeds", Values::Steps(&[(MAPPED_MPH.0, MAPPED_MPH.1, 5.0)]));
pub const EXPOSURES: Axis = Axis::within(&EXPOSURE.key, "exposures", Values::List(&["B", "C", "D"]));
pub const HEIGHTS: Axis = Axis::within(
    &HEIGHT.key,
    "heights",
    Values::Steps(&[(15.0, 15.0, 1.0), (20.0, LOW_RISE_FT, 10.0), (61.0, 61.0, 1.0), (70.0, Height::RANGE.most, 10.0)]),
);
pub const ENCLOSURES: Axis = Axis::of_tables(
    &ENCLOSURE.key,
    "enclosures",
    Values::List(&["enclosed", "partially-open", "partially-enclosed", "open"]),
);
/// For the kinds whose coefficients need walls.
pub const WALLED: Axis =
    Axis { default: Values::List(&["enclosed", "partially-open", "partially-enclosed"]), ..ENCLOSURES };
/// For the kinds whose coefficients end at 60 ft.
pub const LOW_HEIGHTS: Axis = Axis { default: Values::Steps(&[(15.0, LOW_RISE_FT, 5.0)]), ..HEIGHTS };
pub const AREAS: Axis = Axis::of_tables(&AREA.key, "areas", Values::List(&["10"]));

/// For a kind that has no building.
pub fn edition(settings: &Settings) -> Edition {
    settings.get(&EDITION).unwrap_or(Edition::Asce7_16)
}

/// The building that `settings` describe; in a book, the first of the sweep.
pub fn conditions(settings: &Settings) -> Result<Conditions> {
    settings.require(&[&SPEED.key, &EXPOSURE.key, &HEIGHT.key])?;
    conditions_at(settings, settings.need(&SPEED)?)
}

/// As [`conditions`], with the effective area of the member whose span is given.
pub fn member_conditions(settings: &Settings) -> Result<Conditions> {
    let conditions = conditions(settings)?;
    settings.at_most_one(&AREA.key, &SPAN.key)?;
    if settings.is_given(&SPACING.key) {
        settings.require(&[&SPAN.key])?;
    }
    let Some(span) = settings.get(&SPAN) else { return Ok(conditions) };
    Ok(Conditions { area: effective_area(span, settings.get(&SPACING).unwrap_or(0.0))?, ..conditions })
}

/// As [`conditions`], for a kind that sets the speed itself.
pub fn conditions_at(settings: &Settings, speed: Mph) -> Result<Conditions> {
    settings.require(&[&EXPOSURE.key, &HEIGHT.key])?;
    let usual = Conditions::new(speed, settings.need(&EXPOSURE)?, settings.need(&HEIGHT)?);
    Ok(Conditions {
        edition: settings.get(&EDITION).unwrap_or(usual.edition),
        enclosure: settings.get(&ENCLOSURE).unwrap_or(usual.enclosure),
        basis: settings.get(&BASIS).or(usual.basis),
        area: settings.get(&AREA).unwrap_or(usual.area),
        parapet_ft: settings.get(&PARAPET).unwrap_or(usual.parapet_ft),
        elevation_ft: settings.get(&ELEVATION).unwrap_or(usual.elevation_ft),
        kzt: settings.get(&KZT).unwrap_or(usual.kzt),
        kd: settings.get(&KD).unwrap_or(usual.kd),
        roof_shape: settings.get(&ROOF_SHAPE).unwrap_or(usual.roof_shape),
        slope: settings.get(&SLOPE).or(usual.slope),
        flow: settings.get(&FLOW).unwrap_or(usual.flow),
        low_rise_option: settings.get(&LOW_RISE).unwrap_or(usual.low_rise_option),
        risk_category: settings.get(&RISK_CATEGORY).or(usual.risk_category),
        hurricane_region: settings.get(&HURRICANE_REGION).unwrap_or(usual.hurricane_region),
        width: settings.get(&WIDTH).or(usual.width),
        length: settings.get(&LENGTH).or(usual.length),
        minimum: settings.get(&MINIMUM).unwrap_or(usual.minimum),
        safety_factor: settings.get(&SAFETY_FACTOR).unwrap_or(usual.safety_factor),
        ..usual
    })
}

/// An open roof's figures are for its smallest area, a², which on a narrow roof is less than the usual one.
pub fn with_usual_area(conditions: Conditions, is_area_given: bool) -> Result<Conditions> {
    let is_assumed = conditions.enclosure == Enclosure::Open && !is_area_given;
    let Some(width) = conditions.least_width().filter(|_| is_assumed) else { return Ok(conditions) };
    let a = low_rise_a(conditions.height.get(), width);
    Ok(Conditions { area: SqFt::new(conditions.area.get().min(a * a))?, ..conditions })
}
