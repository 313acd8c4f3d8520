//! The slope at which a row is judged, where its heading gives a band of slopes.

use super::case::{CellCase, Practice};
use crate::calc::wind::cladding::MEAN_HEIGHT_DEGREES;
use crate::calc::wind::{Enclosure, GABLE_DEGREES, RoofShape, STEEPEST_RISE, figures};
use crate::check::facts::FactKind;
use crate::units::Slope;

/// A band's limit that is printed as a pitch can overshoot by this much: 4.4:12 for 20° is 20.14°.
const PITCH_ROUNDING_DEGREES: f64 = 0.25;

/// Whether the roof is within the flat roof's 7°, or has no stated slope.
pub fn is_low_slope(case: &CellCase) -> bool {
    match (case.conditions.slope, case.slope_over) {
        (Some(top), _) => top.degrees() <= GABLE_DEGREES,
        (None, Some(foot)) => foot.degrees() < GABLE_DEGREES,
        (None, None) => true,
    }
}

/// Whether a roof that is called flat is judged so, although it is steeper than a flat roof's figures allow.
/// Low-slope roofing runs to 2:12, and the older editions' flat roofs to 10°.
pub fn is_flat_by_its_word(case: &CellCase) -> bool {
    let is_within = |slope: Slope| slope.rise() > STEEPEST_RISE && slope.degrees() <= MEAN_HEIGHT_DEGREES;
    let is_called_flat = case.states(FactKind::Shape) && case.conditions.roof_shape == RoofShape::Flat;
    is_called_flat && case.is_roof() && case.conditions.slope.is_some_and(is_within)
}

/// A band that starts from level has no foot, and is known by ending where a figure does.
pub fn is_band(case: &CellCase) -> bool {
    let is_limit = |top: Slope| figures::of(case.conditions.edition).iter().any(|it| it.degrees.1 == top.degrees());
    case.slope_over.is_some() || case.conditions.slope.is_some_and(is_limit)
}

/// The top of the band, and where the worst of the band is wanted, the tops of the other figures within it.
pub fn slopes_to_try(case: &CellCase) -> (Option<Slope>, Vec<Slope>) {
    let conditions = &case.conditions;
    if conditions.enclosure == Enclosure::Open {
        return (conditions.slope, Vec::new());
    }
    if conditions.roof_shape == RoofShape::Flat {
        let is_flat = |slope: &Slope| slope.rise() <= STEEPEST_RISE || is_flat_by_its_word(case);
        let above_foot = case.slope_over.map(|foot| at_degrees(foot.degrees() + 1.0));
        return (conditions.slope.or(above_foot).filter(|slope| !is_flat(slope)), Vec::new());
    }
    let shaped = figures::of(conditions.edition).iter().filter(|figure| figure.shapes.contains(&conditions.roof_shape));
    let limits = shaped.filter(|figure| figure.buildings.include(conditions)).map(|figure| figure.degrees.1);
    let above_foot = case.slope_over.map_or(0.0, |foot| foot.degrees() + PITCH_ROUNDING_DEGREES);
    let limits = limits.filter(|&limit| limit > above_foot);
    let Some(top) = conditions.slope else {
        return (limits.reduce(f64::min).map(at_degrees).filter(|_| case.slope_over.is_some()), Vec::new());
    };
    let is_overshot = |limit: &f64| top.degrees() > *limit && top.degrees() - limit < PITCH_ROUNDING_DEGREES;
    let top = limits.clone().find(is_overshot).filter(|_| case.slope_over.is_some()).map_or(top, at_degrees);
    let lower =
        limits.filter(|&limit| case.follows(Practice::WorstOfFigures) && is_band(case) && limit < top.degrees());
    (Some(top), lower.map(at_degrees).collect())
}

/// A hair under, so that the trip through a pitch cannot carry it into the next band.
fn at_degrees(degrees: f64) -> Slope {
    Slope::from_rise(12.0 * libm::tan((degrees - 1e-9).to_radians()))
}
