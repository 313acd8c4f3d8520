//! A monoslope roof as the `monoslope` kind gives it: one positive pressure, and the suction of each group of zones.

use super::cladding::{NetPressure, validate_walled};
use super::conditions::{Conditions, LOW_RISE_FT, MONOSLOPE_DEGREES, RoofShape};
use super::figure::{RoofFigure, Surface};
use super::figures;
use super::uplift::{Uplift, uplift};
use super::zones::Zone::{self, Corner, Eave, EaveCorner, Field, Perimeter, Rake, Ridge, RidgeEnd};
use crate::error::{Error, Result};
use crate::units::Slope;

/// The pressures on the roof, or on its overhang.
#[derive(Debug, Clone)]
pub struct Monoslope {
    pub figure: RoofFigure,
    /// The same in every zone.
    pub positive: NetPressure,
    pub zones: Vec<ZoneSuction>,
}

#[derive(Debug, Clone, Copy)]
pub struct ZoneSuction {
    /// "2′", or "1, 2e" where zones share a value.
    pub zone: &'static str,
    pub is_group: bool,
    pub place: &'static str,
    pub net: NetPressure,
}

/// A name, a place, and the zones whose worst suction stands for them all.
type ZoneGroup = (&'static str, &'static str, &'static [Zone]);

/// How an overhang that borrows another roof's curves is reported.
const FLAT_GROUPS: &[ZoneGroup] =
    &[("1", "field", &[Field]), ("2", "edges", &[Perimeter]), ("3", "corners", &[Corner])];
const GABLE_GROUPS_2016: &[ZoneGroup] = &[
    ("1, 2e", "low eave", &[Field, Eave]),
    ("2n, 2r", "sides and high eave", &[Rake, Ridge]),
    ("3e", "low corners", &[EaveCorner]),
    ("3r", "high corners", &[RidgeEnd]),
];

pub fn monoslope(conditions: &Conditions, surface: Surface) -> Result<Monoslope> {
    let conditions = &Conditions { roof_shape: RoofShape::Monoslope, ..*conditions };
    validate(conditions)?;
    let found = uplift(conditions, surface)?;
    let is_borrowed = found.figure.layout != figures::choose(conditions, Surface::Roof)?.layout;
    let zones = match (is_borrowed, found.figure.is_sloped()) {
        (false, _) => {
            found.zones.iter().filter_map(|it| worst(&found, it.zone.number(), it.place, &[it.zone])).collect()
        }
        (true, true) if found.figure.has(Ridge) => grouped(&found, GABLE_GROUPS_2016),
        // The standard gives zone 1 of those overhangs no curve.
        (true, true) => grouped(&found, &FLAT_GROUPS[1..]),
        (true, false) => grouped(&found, FLAT_GROUPS),
    };
    let positive = found.zones.iter().find_map(|zone| zone.positive).ok_or_else(too_tall)?;
    Ok(Monoslope { figure: found.figure, positive, zones })
}

fn grouped(found: &Uplift, groups: &[ZoneGroup]) -> Vec<ZoneSuction> {
    groups.iter().filter_map(|&(name, place, zones)| worst(found, name, place, zones)).collect()
}

fn worst(found: &Uplift, name: &'static str, place: &'static str, zones: &[Zone]) -> Option<ZoneSuction> {
    let members = found.zones.iter().filter(|it| zones.contains(&it.zone));
    let worst = members.min_by(|a, b| a.coefficient.total_cmp(&b.coefficient))?;
    let net = NetPressure { gcp: worst.coefficient, calculated_psf: worst.calculated_psf, pressure: worst.pressure };
    Some(ZoneSuction { zone: name, is_group: zones.len() > 1, place, net })
}

fn validate(conditions: &Conditions) -> Result<()> {
    validate_walled(conditions)?;
    if !conditions.is_low_rise() {
        return Err(too_tall());
    }
    let slope = conditions.slope.unwrap_or(Slope::from_rise(0.0));
    let own = figures::of(conditions.edition).iter().filter(|figure| figure.shapes.contains(&RoofShape::Monoslope));
    let most = own.map(|figure| figure.degrees.1).fold(0.0, f64::max);
    if slope.degrees() > MONOSLOPE_DEGREES && slope.degrees() <= most {
        return Ok(());
    }
    Err(Error::new(format!("a slope of {slope} is out of range for a monoslope roof"))
        .advise(format!(
            "Use a slope above {MONOSLOPE_DEGREES}° and up to {most}°; a flatter roof takes the kind uplift."
        ))
        .about("slope"))
}

fn too_tall() -> Error {
    Error::new(format!("the kind monoslope gives no pressures above {LOW_RISE_FT} ft"))
        .advise(format!("Keep heights to {LOW_RISE_FT} ft, or use the kind uplift with the roof-shape monoslope."))
        .about("height")
}
