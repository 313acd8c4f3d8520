//! Wall pressures, and the downward pressure on a low-slope roof.

use super::conditions::{Conditions, Enclosure, LOW_RISE_FT, Pressure, STEEPEST_RISE};
use super::velocity::{self, Velocity};
use super::zones::{high_rise_a, low_rise_a};
use crate::calc::curve::Curve;
use crate::error::{Error, Result};
use crate::units::{Slope, SqFt};

/// The GCp of a wall, before any reduction.
#[derive(Debug, Clone, Copy)]
pub struct WallCurves {
    /// Zones 4 and 5 alike.
    pub inward: Curve,
    pub zone_4: Curve,
    pub zone_5: Curve,
}

/// Walls, h ≤ 60 ft: ASCE 7-16 Fig. 30.3-1, the same in every edition.
const LOW_RISE_WALL: WallCurves = WallCurves {
    inward: Curve(&[(10.0, 1.0), (500.0, 0.7)]),
    zone_4: Curve(&[(10.0, -1.1), (500.0, -0.8)]),
    zone_5: Curve(&[(10.0, -1.4), (500.0, -0.8)]),
};
/// Note 5 of that figure: the coefficients drop by 10% under a roof of up to 10°.
pub const WALL_REDUCTION: f64 = 0.9;
pub const WALL_REDUCTION_DEGREES: f64 = 10.0;
/// Walls, h > 60 ft: ASCE 7-16 Fig. 30.5-1, the same in every edition.
const HIGH_RISE_WALL: WallCurves = WallCurves {
    inward: Curve(&[(20.0, 0.9), (500.0, 0.6)]),
    zone_4: Curve(&[(20.0, -0.9), (500.0, -0.7)]),
    zone_5: Curve(&[(20.0, -1.8), (500.0, -1.0)]),
};
/// Every roof zone, h ≤ 60 ft and slopes to 7°: ASCE 7-16 Fig. 30.3-2A, the same in every edition.
pub const ROOF_DOWNWARD: Curve = Curve(&[(10.0, 0.3), (100.0, 0.2)]);
/// The strip beside a step is this many times the step's height wide, up to a limit: ASCE 7-16 Fig. 30.3-3.
pub const STEP_STRIP_HEIGHTS: f64 = 1.5;
pub const WIDEST_STEP_STRIP_FT: f64 = 100.0;
/// The lowest step that the figure covers.
pub const LOWEST_STEP_FT: f64 = 10.0;
/// Above this slope h is the mean roof height, and up to it the eave height: ASCE 7-16 §26.2.
pub const MEAN_HEIGHT_DEGREES: f64 = 10.0;

pub fn wall_curves(conditions: &Conditions) -> WallCurves {
    if conditions.is_low_rise() { LOW_RISE_WALL } else { HIGH_RISE_WALL }
}

pub fn takes_mean_height(conditions: &Conditions) -> bool {
    conditions.slope.is_some_and(|slope| slope.degrees() > MEAN_HEIGHT_DEGREES)
}

/// The span times a width of at least a third of the span, ASCE 7-16 §26.2.
pub fn effective_area(span_ft: f64, width_ft: f64) -> Result<SqFt> {
    SqFt::new(span_ft * width_ft.max(span_ft / 3.0))
}

/// The dimension a, which is the width of wall zone 5, if the plan's least width is known.
pub fn edge_width(conditions: &Conditions) -> Option<f64> {
    let width = conditions.least_width()?;
    Some(if conditions.is_low_rise() { low_rise_a(conditions.height.get(), width) } else { high_rise_a(width) })
}

/// One external coefficient with the internal pressure that makes it worse.
#[derive(Debug, Clone, Copy)]
pub struct NetPressure {
    pub gcp: f64,
    /// At the edition's own level, before any minimum.
    pub calculated_psf: f64,
    pub pressure: Pressure,
}

impl NetPressure {
    /// p = qh (GCp − GCpi), ASCE 7-16 Eq. 30.3-1.
    pub fn new(conditions: &Conditions, velocity: &Velocity, gcp: f64) -> Self {
        let calculated_psf = velocity.design_psf * (gcp + conditions.enclosure.gcpi().copysign(gcp));
        Self { gcp, calculated_psf, pressure: conditions.pressure(calculated_psf) }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Wall {
    /// Whether the 10% reduction was taken.
    pub reduced: bool,
    /// Zones 4 and 5 alike. Above 60 ft it is the value at the top of the wall.
    pub inward: NetPressure,
    pub zone_4: NetPressure,
    pub zone_5: NetPressure,
}

/// The 10% reduction is taken only when a slope is given that earns it.
pub fn wall(conditions: &Conditions) -> Result<Wall> {
    validate_walled(conditions)?;
    let velocity = velocity::at_roof(conditions);
    let reduced =
        conditions.is_low_rise() && conditions.slope.is_some_and(|slope| slope.degrees() <= WALL_REDUCTION_DEGREES);
    let factor = if reduced { WALL_REDUCTION } else { 1.0 };
    let curves = wall_curves(conditions);
    let [inward, zone_4, zone_5] = [curves.inward, curves.zone_4, curves.zone_5]
        .map(|curve| NetPressure::new(conditions, &velocity, factor * curve.at(conditions.area)));
    Ok(Wall { reduced, inward, zone_4, zone_5 })
}

#[derive(Debug, Clone, Copy)]
pub struct Downward {
    /// Every zone of a roof without a parapet, and the field of one with.
    pub field: NetPressure,
    /// Zones 2 and 3 behind a parapet of 3 ft or more, and the strip beside a step:
    /// the wall's coefficient, without its reduction.
    pub beside_wall: NetPressure,
}

pub fn downward(conditions: &Conditions) -> Result<Downward> {
    validate_walled(conditions)?;
    validate_slope(conditions)?;
    validate_low_rise(conditions, "downward coefficient for a roof")?;
    let velocity = velocity::at_roof(conditions);
    let net = |curve: Curve| NetPressure::new(conditions, &velocity, curve.at(conditions.area));
    Ok(Downward { field: net(ROOF_DOWNWARD), beside_wall: net(LOW_RISE_WALL.inward) })
}

/// Refuses a roof that is not low-slope.
pub fn validate_slope(conditions: &Conditions) -> Result<()> {
    match conditions.slope.filter(|slope| slope.rise() > STEEPEST_RISE) {
        None => Ok(()),
        Some(slope) => Err(Error::new(format!("a slope of {slope} is too steep for the low-slope method"))
            .advise(format!("It covers slopes to {}.", Slope::from_rise(STEEPEST_RISE)))
            .about("slope")),
    }
}

/// Refuses an open building, as well as what the edition does not have.
pub fn validate_walled(conditions: &Conditions) -> Result<()> {
    if conditions.enclosure == Enclosure::Open {
        return Err(Error::new("these coefficients do not cover open buildings")
            .advise("Use enclosed, partially-open or partially-enclosed.")
            .about("enclosure"));
    }
    conditions.validate()
}

/// Refuses a height for which ASCE 7 has no `coefficient`.
pub fn validate_low_rise(conditions: &Conditions, coefficient: &str) -> Result<()> {
    if conditions.is_low_rise() {
        return Ok(());
    }
    Err(Error::new(format!("ASCE 7 gives no {coefficient} above {LOW_RISE_FT} ft"))
        .advise(format!("Keep heights to {LOW_RISE_FT} ft."))
        .about("height"))
}
