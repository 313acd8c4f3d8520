//! FM's own method for roofs to 7°: Data Sheet 1-28 (April 2026).
//!
//! It uses the flat-roof figures of ASCE 7-16 with another velocity pressure. The speed is from FM's map, and is at
//! allowable-stress level.

use super::curve::interpolate;
use super::rating::Rating;
use super::wind::figure::{RoofFigure, Surface};
use super::wind::figures::{LOW_FLAT_2016, TALL_FLAT};
use super::wind::uplift::{Uplift, uplift_by};
use super::wind::velocity::{self, AIR, LOWEST_FT, Velocity};
use super::wind::zones::Zone;
use super::wind::{Conditions, Edition, Enclosure, Exposure, GABLE_DEGREES, LOW_RISE_FT, MONOSLOPE_DEGREES, RoofShape};
use crate::error::{Error, Result};
use serde::Serialize;

pub const DATA_SHEET: &str = "FM Data Sheet 1-28";
pub const REVISION: &str = "April 2026";
/// For every building, whatever its use: §3.2.7.
pub const IMPORTANCE: f64 = 1.15;
/// On the allowable-stress pressure: §2.1.13.
pub const SAFETY_FACTOR: f64 = 2.0;
/// From 60 ft up to this height, a building is low if it is no taller than it is wide.
pub const TALL_FT: f64 = 90.0;
/// §3.5.1 lets some low buildings keep this rating in zone 1, up to this wind speed.
pub const FIELD_CAP_PSF: f64 = 90.0;
pub const FIELD_CAP_MPH: f64 = 90.0;
/// The speeds that a book sweeps. The highest that the sheet lists for a US territory is 175 mph, Table AC1.1.
pub const USUAL_MPH: (f64, f64) = (85.0, 180.0);

/// Table 3.2.2g: a height in feet, and Kz in Exposures B, C and D. The sheet allows ASCE 7's formula too, but its
/// examples use the table.
pub const KZ_TABLE: [(f64, [f64; 3]); 20] = [
    (15.0, [0.57, 0.85, 1.03]),
    (20.0, [0.62, 0.90, 1.08]),
    (25.0, [0.66, 0.94, 1.12]),
    (30.0, [0.70, 0.98, 1.16]),
    (40.0, [0.76, 1.04, 1.22]),
    (50.0, [0.81, 1.09, 1.27]),
    (60.0, [0.85, 1.13, 1.31]),
    (70.0, [0.89, 1.17, 1.34]),
    (80.0, [0.93, 1.21, 1.38]),
    (90.0, [0.96, 1.24, 1.40]),
    (120.0, [1.04, 1.31, 1.48]),
    (140.0, [1.09, 1.36, 1.52]),
    (160.0, [1.13, 1.39, 1.55]),
    (180.0, [1.17, 1.43, 1.58]),
    (200.0, [1.20, 1.46, 1.61]),
    (250.0, [1.28, 1.53, 1.68]),
    (300.0, [1.35, 1.59, 1.73]),
    (400.0, [1.47, 1.69, 1.82]),
    (450.0, [1.52, 1.73, 1.86]),
    (500.0, [1.56, 1.77, 1.89]),
];

/// Which of the sheet's two sets of coefficients a building takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum HeightClass {
    /// Table 3.2.2a.
    Low,
    /// Table 3.2.2f.
    Tall,
    /// Between 60 and 90 ft with no width to settle it: the worse of the two in each zone.
    Either,
}

impl HeightClass {
    pub fn of(building: &Conditions) -> Self {
        let height = building.height.get();
        match building.least_width() {
            _ if height <= LOW_RISE_FT => Self::Low,
            _ if height >= TALL_FT => Self::Tall,
            None => Self::Either,
            Some(width) if height <= width => Self::Low,
            Some(_) => Self::Tall,
        }
    }

    pub fn figure(self) -> RoofFigure {
        match self {
            Self::Low => RoofFigure { clause: "Table 3.2.2a", ..LOW_FLAT_2016 },
            Self::Tall => RoofFigure { clause: "Table 3.2.2f", ..TALL_FLAT },
            // The low set is the worse in zone 1 and the same at the edges, but only a low roof has zone 1′.
            Self::Either => RoofFigure { zones: &LOW_FLAT_2016.zones[1..], ..Self::Low.figure() },
        }
    }
}

/// Straight between the table's rows; the sheet gives no rule.
pub fn kz(exposure: Exposure, height_ft: f64) -> f64 {
    let column = |[b, c, d]: [f64; 3]| match exposure {
        Exposure::B => b,
        Exposure::C => c,
        Exposure::D => d,
    };
    interpolate(KZ_TABLE.into_iter().map(|(feet, row)| (feet, column(row))), height_ft)
}

/// What the sheet takes from `building`, whose speed is FM's. Its pressures are at the level of ASCE 7-05's, from whose
/// map FM's derives. It leaves open buildings to the enclosed figures.
pub fn conditions(building: &Conditions) -> Conditions {
    let Conditions { speed, exposure, height, parapet_ft, kzt, kd, slope, roof_shape, width, length, .. } = *building;
    let is_pressurized = building.enclosure == Enclosure::PartiallyEnclosed;
    Conditions {
        edition: Edition::Asce7_05,
        enclosure: if is_pressurized { Enclosure::PartiallyEnclosed } else { Enclosure::Enclosed },
        safety_factor: SAFETY_FACTOR,
        parapet_ft,
        kzt,
        kd,
        slope,
        roof_shape,
        width,
        length,
        ..Conditions::new(speed, exposure, height)
    }
}

/// Each zone's allowable-stress pressure and rating: p = qh (GCp − GCpi), Eq. 3.2.1b.
pub fn uplift(building: &Conditions) -> Result<Uplift> {
    validate_slope(building)?;
    Ok(uplift_with(building, kz(building.exposure, building.height.get())))
}

/// The zones whose rating would be higher with Kz from ASCE 7-16's formula, which the sheet also allows.
pub fn borderline_ratings(building: &Conditions) -> Vec<(Zone, Rating)> {
    let (exposure, height) = (building.exposure, building.height.get());
    let [by_table, by_formula] = [kz(exposure, height), velocity::kz(Edition::Asce7_16, exposure, height)]
        .map(|kh| uplift_with(building, kh).zones);
    let pairs = by_table.iter().zip(by_formula);
    pairs.filter(|(table, formula)| formula.rating > table.rating).map(|(_, zone)| (zone.zone, zone.rating)).collect()
}

/// Whether the building meets the conditions of §3.5.1, but for lying outside the tropical-cyclone regions.
pub fn may_cap_field(building: &Conditions) -> bool {
    HeightClass::of(building) != HeightClass::Tall
        && building.least_width().is_none_or(|width| building.height.get() <= width)
        && building.enclosure == Enclosure::Enclosed
        && building.speed.get() <= FIELD_CAP_MPH
        && building.exposure != Exposure::D
        && building.kzt == 1.0
}

/// qh = 0.00256 Kz Kzt Kd Ke V² I, Eq. 3.2.1a, with Ke = 1 as FM's own calculator has it.
fn uplift_with(building: &Conditions, kh: f64) -> Uplift {
    let (mph, z_ft) = (building.speed.get(), building.height.get().max(LOWEST_FT));
    let qh = AIR * kh * building.kzt * building.kd * IMPORTANCE * mph * mph;
    let velocity = Velocity { z_ft, kh, ke: 1.0, importance: IMPORTANCE, qh, design_psf: qh };
    let mut uplift = uplift_by(HeightClass::of(building).figure(), &conditions(building), velocity, Surface::Roof);
    // The figures' downward curves are ASCE's, and were not found in the sheet.
    uplift.zones.iter_mut().for_each(|zone| zone.positive = None);
    uplift
}

/// §2.1.6.
fn validate_slope(building: &Conditions) -> Result<()> {
    let (roofs, most) = match building.roof_shape {
        RoofShape::Monoslope => ("monoslope roofs", MONOSLOPE_DEGREES),
        _ => ("roofs", GABLE_DEGREES),
    };
    match building.slope {
        Some(slope) if slope.degrees() > most => {
            Err(Error::new(format!("a slope of {slope} is too steep for this part of {DATA_SHEET}"))
                .advise(format!("It covers {roofs} to {most}°. Ask FM about a steeper one."))
                .about("slope"))
        }
        None if building.roof_shape != RoofShape::Flat => Err(Error::new("the roof has a shape but no slope")
            .advise(format!("Add the slope. {DATA_SHEET} is followed here for {roofs} to {most}°."))
            .about("roof-shape")),
        _ => Ok(()),
    }
}
