//! Hands a case to the calculation that covers it. The verdicts have no coefficient or zone of their own.

use super::case::{CellCase, Practice};
use super::slopes::{is_band, is_low_slope, slopes_to_try};
use crate::calc::fm;
use crate::calc::wind::cladding::{NetPressure, WALL_REDUCTION_DEGREES, downward, wall};
use crate::calc::wind::figure::{OverhangRule, Surface};
use crate::calc::wind::parapet::{LoadCase, parapet};
use crate::calc::wind::uplift::{Uplift, ZoneUplift, uplift, uplift_by};
use crate::calc::wind::velocity::{self, Velocity};
use crate::calc::wind::zones::{RoofPart, Zone};
use crate::calc::wind::{Basis, Conditions, Edition, LOW_RISE_FT, Minimum, RoofShape};
use crate::check::facts::{Direction, FactKind, Method, Part};
use crate::check::zone_set::ZoneSet;
use crate::error::{Error, Result};
use crate::kinds::doubts::speed::ultimate_mph;
use crate::units::{Feet, Height, Mph, Slope, SqFt};

/// The door tables of the building codes take this much of a door's width to lie in wall zone 5.
pub const DOOR_IN_CORNER_FT: f64 = 2.0;

#[derive(Debug, Clone, Copy)]
pub struct StandardValue {
    /// As the calculation took them.
    pub conditions: Conditions,
    pub velocity: Velocity,
    /// On the table's basis, before any minimum.
    pub psf: f64,
    /// Likewise on 10 sq ft, for the uplift on a roof.
    pub rated_psf: Option<f64>,
    pub coefficient: f64,
    /// What the internal pressure adds to the coefficient.
    pub internal: f64,
}

pub fn standard_value(case: &CellCase) -> Result<StandardValue> {
    let conditions = conditions_of(case)?;
    if case.method == Method::Fm {
        by_data_sheet(case, conditions)
    } else if case.is_parapet() {
        on_parapet(case, conditions)
    } else if case.is_wall() {
        on_wall(case, conditions)
    } else if case.zones == ZoneSet::BESIDE_WALL {
        let conditions = Conditions { slope: None, ..conditions };
        Ok(StandardValue::of(downward(&conditions)?.beside_wall, conditions))
    } else {
        let at = |slope| on_roof(case, Conditions { slope, ..conditions });
        let (top, lower) = slopes_to_try(case);
        let worse = |a: StandardValue, b: StandardValue| if b.psf.abs() > a.psf.abs() { b } else { a };
        Ok(lower.into_iter().filter_map(|slope| at(Some(slope)).ok()).fold(at(top)?, worse))
    }
}

/// Whether the roof has the cell's zone. If it has no zone 1′, a figure printed there is judged as zone 1's.
pub fn has_own_zone(case: &CellCase) -> bool {
    let roof = |conditions: Conditions| match case.method {
        Method::Fm => fm::uplift(&conditions),
        Method::Asce => uplift(&Conditions { slope: slopes_to_try(case).0, ..conditions }, Surface::Roof),
    };
    case.zones != ZoneSet::INTERIOR || conditions_of(case).and_then(roof).is_ok_and(|it| it.figure.has(Zone::Interior))
}

/// Whether ASCE 7-22 has two rules for this overhang: its own curves, and the sum of roof and wall.
pub fn can_sum_overhang(case: &CellCase) -> bool {
    let conditions = &case.conditions;
    let is_flat = conditions.roof_shape != RoofShape::Monoslope && is_low_slope(case);
    let is_low = conditions.height.get() <= LOW_RISE_FT;
    case.part == Part::Overhang && case.is_roof() && conditions.edition == Edition::Asce7_22 && is_flat && is_low
}

fn conditions_of(case: &CellCase) -> Result<Conditions> {
    // Tables name a risk category or an elevation whether or not their edition has a factor for it.
    let mut conditions = Conditions { minimum: Minimum::Mark, ..case.conditions.within_edition() };
    conditions.whole_band = case.follows(Practice::WorstOfBand) && is_band(case);
    let (edition, is_asce) = (conditions.edition, case.method == Method::Asce);
    match (case.speed_level.filter(|_| is_asce), edition.rules().level) {
        (Some(Basis::Asd), Basis::Ultimate) => conditions.speed = Mph::new(ultimate_mph(conditions.speed))?,
        (Some(Basis::Ultimate), Basis::Asd) if !case.states(FactKind::Edition) => {
            return Err(Error::new(format!("{edition} has no ultimate wind speeds")));
        }
        _ => {}
    }
    if let Some((width, height)) = case.opening_width.zip(case.opening_height).filter(|_| !case.states(FactKind::Area))
    {
        conditions.area = SqFt::new(width * height)?;
    }
    if let Some(ratio) = case.height_ratio.filter(|_| conditions.roof_shape == RoofShape::Hip) {
        (conditions.width, conditions.length) = (Some(Feet::new(conditions.height.get() / ratio)?), None);
    }
    if let Some(top) = case.parapet_top {
        conditions.height = roof_under(top.get(), case)?;
        conditions.parapet_ft = top.get() - conditions.height.get();
    }
    Ok(conditions)
}

/// The height of the roof under a parapet's top. It only picks the figures, so the top of a band of heights will do.
fn roof_under(top_ft: f64, case: &CellCase) -> Result<Height> {
    Height::new(match case.states(FactKind::Height) {
        true => case.conditions.height.get().min(top_ft),
        false if case.states(FactKind::Parapet) => top_ft - case.conditions.parapet_ft,
        false if case.follows(Practice::ParapetOnLowRoof) => top_ft.min(LOW_RISE_FT),
        false => top_ft,
    })
}

impl StandardValue {
    fn of(net: NetPressure, conditions: Conditions) -> Self {
        let (velocity, internal) = (velocity::at_roof(&conditions), conditions.enclosure.gcpi().copysign(net.gcp));
        Self { conditions, velocity, psf: net.pressure.psf, rated_psf: None, coefficient: net.gcp, internal }
    }
}

fn by_data_sheet(case: &CellCase, mut building: Conditions) -> Result<StandardValue> {
    if !case.is_roof() || case.direction == Direction::Positive {
        return Err(Error::new(format!("windbook follows {} for the uplift on a roof only", fm::DATA_SHEET)));
    }
    // Only a building that is wide enough to be low has a zone 1′.
    if case.zones == ZoneSet::INTERIOR && building.least_width().is_none() {
        building.width = Some(Feet::new(building.height.get())?);
    }
    building.slope = slopes_to_try(case).0;
    in_zones(case, &fm::uplift(&building)?, fm::conditions(&building))
}

fn on_roof(case: &CellCase, conditions: Conditions) -> Result<StandardValue> {
    let surface = if case.part == Part::Overhang { Surface::Overhang } else { Surface::Roof };
    let mut roof = uplift(&conditions, surface)?;
    if case.follows(Practice::OverhangAsSum) && can_sum_overhang(case) && roof.figure.overhang == OverhangRule::Curves {
        roof = uplift_by(roof.figure.with_wall_underneath(), &conditions, roof.velocity, surface);
    }
    in_zones(case, &roof, conditions)
}

/// A cell that serves several zones must cover the worst. A zone that the roof lacks stands for its kin, so a plain 2
/// is the worst of 2e, 2n and 2r, and a table with another edition's letters is still judged.
fn in_zones(case: &CellCase, roof: &Uplift, conditions: Conditions) -> Result<StandardValue> {
    let is_named = |zone: Zone| ZoneSet::named(zone.number()).is_some_and(|own| own.meets(case.zones));
    let lacking: Vec<Zone> = Zone::ALL.into_iter().filter(|&zone| is_named(zone) && !roof.figure.has(zone)).collect();
    let has_named = |part: RoofPart| roof.zones.iter().any(|it| it.zone.part() == part && is_named(it.zone));
    let stands_for = |lacking: Zone, zone: Zone| lacking.part() == zone.part() && !has_named(zone.part());
    let is_meant = |it: &&ZoneUplift| is_named(it.zone) || lacking.iter().any(|&lacking| stands_for(lacking, it.zone));
    let mut zones = roof.zones.iter().filter(is_meant);
    let absent = || Error::new(format!("this roof has no {}", case.zones));
    let (psf, rated_psf, coefficient) = if case.direction == Direction::Positive {
        // With no zone named, it is the field's; the edges differ from that only behind a parapet.
        let net = zones.next().ok_or_else(absent)?.positive;
        let net = net.ok_or_else(|| Error::new("the standard gives this roof no positive pressure"))?;
        (net.pressure.psf, None, net.gcp)
    } else {
        let worst = zones.min_by(|a, b| a.pressure.psf.total_cmp(&b.pressure.psf)).ok_or_else(absent)?;
        (worst.pressure.psf, Some(worst.rated_psf), worst.coefficient)
    };
    let internal = conditions.enclosure.gcpi().copysign(coefficient);
    Ok(StandardValue { conditions, velocity: roof.velocity, psf, rated_psf, coefficient, internal })
}

/// The wall's reduction is allowed and not required, so a low slope alone does not bring it.
fn slope_for_walls(case: &CellCase) -> Option<Slope> {
    let is_too_steep = case.conditions.slope.is_some_and(|slope| slope.degrees() > WALL_REDUCTION_DEGREES)
        || case.slope_over.is_some_and(|slope| slope.degrees() >= WALL_REDUCTION_DEGREES);
    let practice = if is_too_steep { Practice::UnearnedWallReduction } else { Practice::WallReduction };
    case.follows(practice).then(|| Slope::from_rise(0.0))
}

/// On a wall or a parapet, a roof's word "corner" means zone 5.
fn is_corner(zones: ZoneSet) -> bool {
    zones.meets(ZoneSet::WALL_CORNER.with(ZoneSet::ANY_CORNER))
}

fn on_wall(case: &CellCase, conditions: Conditions) -> Result<StandardValue> {
    let conditions = Conditions { slope: slope_for_walls(case), roof_shape: RoofShape::Flat, ..conditions };
    let wall = wall(&conditions)?;
    if case.direction == Direction::Positive {
        return Ok(StandardValue::of(wall.inward, conditions));
    }
    let corner_share = match case.opening_width.filter(|_| case.zones == ZoneSet::ALL) {
        Some(width) => (DOOR_IN_CORNER_FT / width).min(1.0),
        None if is_corner(case.zones) || case.zones.is_within(ZoneSet::ANY_PERIMETER) => 1.0,
        None => 0.0,
    };
    let gcp = wall.zone_4.gcp * (1.0 - corner_share) + wall.zone_5.gcp * corner_share;
    Ok(StandardValue::of(NetPressure::new(&conditions, &velocity::at_roof(&conditions), gcp), conditions))
}

fn on_parapet(case: &CellCase, conditions: Conditions) -> Result<StandardValue> {
    let slope = if conditions.roof_shape == RoofShape::Flat && is_low_slope(case) {
        slope_for_walls(case)
    } else {
        conditions.slope
    };
    let conditions = Conditions { slope, ..conditions };
    let found = parapet(&conditions)?;
    let is_windward = case.direction == Direction::Positive;
    let (net, velocity) = if case.part == Part::FrameParapet {
        (if is_windward { found.frame_windward } else { found.frame_leeward }, found.frame_velocity)
    } else {
        let load_case = if is_windward { LoadCase::Windward } else { LoadCase::Leeward };
        let part = if is_corner(case.zones) { RoofPart::Corner } else { RoofPart::Edge };
        let load = found.loads.iter().find(|load| (load.case, load.part) == (load_case, part));
        (load.ok_or_else(|| Error::new(format!("a parapet has no {}", case.zones)))?.net, found.velocity)
    };
    Ok(StandardValue {
        conditions,
        velocity,
        psf: net.pressure.psf,
        rated_psf: None,
        coefficient: net.gcp,
        internal: 0.0,
    })
}
