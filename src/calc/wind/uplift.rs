//! The pressure on each zone of a roof, and the rating that resists its uplift.

use super::cladding::NetPressure;
use super::conditions::{Conditions, Enclosure, MONOSLOPE_DEGREES, Minimum, Pressure, RoofShape};
use super::figure::{Buildings, RoofFigure, Surface};
use super::figures;
use super::velocity::{self, Velocity};
use super::zones::{RoofPart, Zone, low_rise_a};
use crate::calc::rating::Rating;
use crate::error::{Error, Result};
use crate::units::{Mph, SqFt, short};

/// Gust-effect factor of a rigid building, ASCE 7-16 §26.11.1.
pub const GUST_FACTOR: f64 = 0.85;
/// Every curve is level below this area.
const SMALLEST_AREA_SQFT: f64 = 1.0;
/// The least and greatest h/L that the open roof's figure covers, ASCE 7-16 Fig. 30.7-1.
pub const OPEN_HEIGHT_OVER_LENGTH: [f64; 2] = [0.25, 1.0];

#[derive(Debug, Clone)]
pub struct Uplift {
    pub figure: RoofFigure,
    pub velocity: Velocity,
    /// From the middle of the roof outward.
    pub zones: Vec<ZoneUplift>,
}

#[derive(Debug, Clone, Copy)]
pub struct ZoneUplift {
    pub zone: Zone,
    /// The zone in a plain word or two.
    pub place: &'static str,
    /// Where its coefficient stands in the standard.
    pub clause: &'static str,
    /// The roof and zone that the coefficient was taken from, where the shape is not known.
    pub taken_from: Option<(RoofShape, Zone)>,
    /// GCp, or CN for an open building.
    pub coefficient: f64,
    /// At the edition's own level, before any minimum.
    pub calculated_psf: f64,
    pub pressure: Pressure,
    /// Toward the roof. The standard gives none for a tall flat roof.
    pub positive: Option<NetPressure>,
    /// The pressure on 10 sq ft, which the rating rests on.
    pub rated_psf: f64,
    pub required_psf: f64,
    pub rating: Rating,
    /// The resistance that an assembly needs to pass. It exceeds `required_psf` only where the roof may be a
    /// monoslope one, which would need more.
    pub to_pass_psf: f64,
}

/// What a slope without a shape leaves open.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UnknownShape {
    /// The flat roof's figures hold, unless the roof is a monoslope one.
    MayBeMonoslope,
    /// The flat roof's figures hold for no shape.
    TooSteepForFlat,
}

impl UnknownShape {
    /// `None` if the shape is given, or makes no difference.
    pub fn of(conditions: &Conditions) -> Option<Self> {
        let is_unknown = conditions.roof_shape == RoofShape::Flat && conditions.enclosure != Enclosure::Open;
        let degrees = conditions.slope.filter(|_| is_unknown)?.degrees();
        let flat = figures::choose(conditions, Surface::Roof).ok()?;
        if degrees > flat.degrees.1 {
            return Some(Self::TooSteepForFlat);
        }
        (degrees > MONOSLOPE_DEGREES && flat.buildings == Buildings::Low).then_some(Self::MayBeMonoslope)
    }
}

impl Uplift {
    /// The zone that needs the most resistance in one part of the roof.
    pub fn worst_in(&self, part: RoofPart) -> Option<&ZoneUplift> {
        let zones = self.zones.iter().filter(|zone| self.figure.layout.lies_in(zone.zone, part));
        zones.max_by(|a, b| a.required_psf.total_cmp(&b.required_psf))
    }
}

/// Every zone of the building's roof, or of its overhang.
pub fn uplift(conditions: &Conditions, surface: Surface) -> Result<Uplift> {
    let figure = figures::choose(conditions, surface);
    let checks = [conditions.validate().err(), figure.as_ref().err().cloned(), validate_open_plan(conditions).err()];
    Error::all(checks.into_iter().flatten())?;
    let mut found = uplift_by(figure?, conditions, velocity::at_roof(conditions), surface);
    let shaped = |roof_shape| uplift(&Conditions { roof_shape, ..*conditions }, surface);
    match UnknownShape::of(conditions) {
        None => {}
        Some(UnknownShape::MayBeMonoslope) => {
            let monoslope = shaped(RoofShape::Monoslope)?;
            for zone in &mut found.zones {
                let like = monoslope.worst_in(zone.zone.part());
                zone.to_pass_psf = like.map_or(0.0, |like| like.required_psf).max(zone.required_psf);
            }
        }
        Some(UnknownShape::TooSteepForFlat) => {
            let shapes = [RoofShape::Gable, RoofShape::Hip, RoofShape::Monoslope];
            let roofs = shapes.into_iter().map(|shape| Ok((shape, shaped(shape)?))).collect::<Result<Vec<_>>>()?;
            found.zones.iter_mut().for_each(|zone| *zone = worst_of_any_shape(zone, &roofs));
            found.figure.credits_parapet = false;
        }
    }
    Ok(found)
}

/// p = qh (GCp − GCpi), ASCE 7-16 Eq. 30.3-1; for an open building p = qh G CN, Eq. 30.7-1.
pub fn uplift_by(figure: RoofFigure, conditions: &Conditions, velocity: Velocity, surface: Surface) -> Uplift {
    let net = |gcp: f64| match conditions.enclosure {
        Enclosure::Open => {
            let calculated_psf = velocity.design_psf * GUST_FACTOR * gcp;
            NetPressure { gcp, calculated_psf, pressure: conditions.pressure(calculated_psf) }
        }
        _ => NetPressure::new(conditions, &velocity, gcp),
    };
    let in_zone = |zone: Zone| {
        let on_area = zone_on_area(conditions, zone);
        let suction = net(figure.suction(conditions, on_area, surface, conditions.area)?);
        let is_as_rated = on_area == zone && conditions.area == SqFt::FASTENER;
        let rated =
            if is_as_rated { suction } else { net(figure.suction(conditions, zone, surface, SqFt::FASTENER)?) };
        let rated_psf = rated.pressure.psf;
        let required_psf = conditions.resistance_factor() * rated_psf.abs();
        Some(ZoneUplift {
            zone,
            place: figure.layout.place(zone),
            clause: figure.clause_of(surface),
            taken_from: None,
            coefficient: suction.gcp,
            calculated_psf: suction.calculated_psf,
            pressure: suction.pressure,
            positive: figure.positive(conditions, on_area, surface, conditions.area).map(net),
            rated_psf,
            required_psf,
            rating: Rating::resisting(required_psf),
            to_pass_psf: required_psf,
        })
    };
    Uplift { figure, velocity, zones: figure.zones.iter().filter_map(|own| in_zone(own.zone)).collect() }
}

/// A flat roof's field can lie anywhere on a sloped roof but its corners, and its edge zones anywhere at all.
fn worst_of_any_shape(flat: &ZoneUplift, roofs: &[(RoofShape, Uplift)]) -> ZoneUplift {
    let may_lie_in = |roof: &Uplift, zone: Zone| {
        let lies_in = |part| roof.figure.layout.lies_in(zone, part);
        flat.zone.part() != RoofPart::Middle || lies_in(RoofPart::Middle) || lies_in(RoofPart::Edge)
    };
    let candidates: Vec<ZoneUplift> = (roofs.iter())
        .flat_map(|(shape, roof)| {
            let zones = roof.zones.iter().filter(|zone| may_lie_in(roof, zone.zone));
            zones.map(|zone| ZoneUplift { taken_from: Some((*shape, zone.zone)), ..*zone })
        })
        .collect();
    let worst = |size: fn(&ZoneUplift) -> f64| {
        candidates.iter().rev().max_by(|a, b| size(a).total_cmp(&size(b))).unwrap_or(flat)
    };
    let rated = worst(|zone| zone.required_psf);
    ZoneUplift {
        zone: flat.zone,
        place: flat.place,
        positive: worst(|zone| zone.positive.map_or(0.0, |net| net.gcp)).positive,
        rated_psf: rated.rated_psf,
        required_psf: rated.required_psf,
        rating: rated.rating,
        to_pass_psf: rated.to_pass_psf,
        ..*worst(|zone| -zone.coefficient)
    }
}

/// On an open roof, above a² zone 3 takes zone 2's values, and above 4a² all take zone 1's. Without the plan size
/// a is unknown, and the smallest area's values stand.
fn zone_on_area(conditions: &Conditions, zone: Zone) -> Zone {
    let Some(width) = conditions.least_width().filter(|_| conditions.enclosure == Enclosure::Open) else { return zone };
    let a = low_rise_a(conditions.height.get(), width);
    match conditions.area.get() / (a * a) {
        ratio if ratio > 4.0 => Zone::Field,
        ratio if ratio > 1.0 && zone == Zone::Corner => Zone::Perimeter,
        _ => zone,
    }
}

/// The rating that each zone would need on the smallest area. Some curves of ASCE 7-16 keep rising below 10 sq ft.
pub fn small_area_ratings(conditions: &Conditions, surface: Surface) -> Result<Vec<(Zone, Rating)>> {
    let zones = uplift(&Conditions { area: SqFt::new(SMALLEST_AREA_SQFT)?, ..*conditions }, surface)?.zones;
    let rating = |zone: &ZoneUplift| Rating::resisting(conditions.resistance_factor() * zone.pressure.psf.abs());
    Ok(zones.iter().map(|zone| (zone.zone, rating(zone))).collect())
}

/// The highest whole wind speed, in mph, at which an assembly that resists `resistance_psf` passes in each zone.
/// It may lie outside [`Mph`]'s range.
pub fn highest_speeds(conditions: &Conditions, surface: Surface, resistance_psf: f64) -> Result<Vec<f64>> {
    let scaled_from = |mph: f64| -> Result<Vec<f64>> {
        let probe = Conditions { speed: Mph::new(mph)?, minimum: Minimum::Mark, ..*conditions };
        let zones = uplift(&probe, surface)?.zones;
        Ok(zones.iter().map(|zone| (mph * (resistance_psf / zone.to_pass_psf).sqrt()).floor()).collect())
    };
    // ASCE 7-05's importance factor can drop above 100 mph, so each side is scaled from its own probe.
    let Some(importance) = &conditions.edition.rules().importance else { return scaled_from(Mph::RANGE.most) };
    let (below, above) = (scaled_from(importance.hurricane_mph)?, scaled_from(Mph::RANGE.most)?);
    Ok(below
        .into_iter()
        .zip(above)
        .map(|(below, above)| if below < importance.hurricane_mph { below } else { above })
        .collect())
}

/// The sides of an open roof's plan for which h/L is outside the figure's range.
pub fn sides_out_of_range(conditions: &Conditions) -> Vec<f64> {
    let [least, most] = OPEN_HEIGHT_OVER_LENGTH;
    let sides = conditions.width.iter().chain(&conditions.length).map(|side| side.get());
    sides.filter(|side| !(least..=most).contains(&(conditions.height.get() / side))).collect()
}

fn validate_open_plan(conditions: &Conditions) -> Result<()> {
    if conditions.enclosure != Enclosure::Open || sides_out_of_range(conditions).len() < 2 {
        return Ok(());
    }
    let ([least, most], height) = (OPEN_HEIGHT_OVER_LENGTH, conditions.height.get());
    let what = format!(
        "the open-roof coefficients cover {least} ≤ h/L ≤ {most}, and neither side of this roof is in that range"
    );
    let advice = format!(
        "At this height they need a side of {} to {} ft; ask an engineer about this roof.",
        short(height / most, 2),
        short(height / least, 2)
    );
    Err(Error::new(what).advise(advice).about("width"))
}
