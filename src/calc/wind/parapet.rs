//! Net wind pressure across a solid parapet, as cladding and on the main frame.
//!
//! The pressure inside a parapet acts on both faces alike, and so is not in the net.

use super::cladding::{NetPressure, validate_walled, wall};
use super::conditions::{Conditions, Pressure, RoofShape};
use super::edition::Edition;
use super::figure::Surface;
use super::uplift::{UnknownShape, uplift};
use super::velocity::{self, Velocity};
use super::zones::RoofPart;
use crate::error::Result;

/// The main frame's net coefficients GCpn, the same in every edition: ASCE 7-16 §27.3.4.
pub const FRAME_WINDWARD: f64 = 1.5;
pub const FRAME_LEEWARD: f64 = -1.0;

/// Where the edition has the rule for cladding.
pub fn cladding_clause(edition: Edition) -> &'static str {
    match edition {
        Edition::Asce7_05 => "§6.5.12.4.4",
        Edition::Asce7_10 => "§30.9",
        Edition::Asce7_16 => "§30.8",
        Edition::Asce7_22 => "§30.6",
    }
}

/// Where the edition has the rule for the main frame.
pub fn frame_clause(edition: Edition) -> &'static str {
    match edition {
        Edition::Asce7_05 => "§6.5.12.2.4",
        Edition::Asce7_10 => "§27.4.5",
        Edition::Asce7_16 | Edition::Asce7_22 => "§27.3.4",
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LoadCase {
    /// Case A: the wall's pressure outside and the roof's suction behind push it toward the roof.
    Windward,
    /// Case B: the wall's suction outside and its pressure behind pull it outward.
    Leeward,
}

/// One load case on one stretch of the parapet.
#[derive(Debug, Clone, Copy)]
pub struct ParapetLoad {
    pub case: LoadCase,
    /// The edge or the corner.
    pub part: RoofPart,
    pub outer_gcp: f64,
    pub roof_side_gcp: f64,
    /// Positive acts toward the roof.
    pub net: NetPressure,
}

#[derive(Debug, Clone)]
pub struct Parapet {
    /// At the parapet's top.
    pub velocity: Velocity,
    /// Whether the wall's coefficients took their 10% reduction.
    pub is_wall_reduced: bool,
    /// Case A at the edge and the corner, then case B.
    pub loads: [ParapetLoad; 4],
    /// The frame's Kz has no floor in Exposure B, so before ASCE 7-16 it can be less than the cladding's.
    pub frame_velocity: Velocity,
    pub frame_windward: NetPressure,
    pub frame_leeward: NetPressure,
}

pub fn top_ft(conditions: &Conditions) -> f64 {
    conditions.height.get() + conditions.parapet_ft
}

/// p = qp (outer GCp − roof-side GCp), ASCE 7-16 §30.8. The roof's height picks the figures, and the top's gives qp.
pub fn parapet(conditions: &Conditions) -> Result<Parapet> {
    validate_walled(conditions)?;
    let top = top_ft(conditions);
    let velocity =
        velocity::at_height(conditions, velocity::cladding_height(conditions.edition, conditions.exposure, top));
    let wall = wall(conditions)?;
    let load = |case, part, outer_gcp: f64, roof_side_gcp: f64| {
        let gcp = outer_gcp - roof_side_gcp;
        let calculated_psf = velocity.design_psf * gcp;
        let net = NetPressure { gcp, calculated_psf, pressure: conditions.pressure(calculated_psf) };
        ParapetLoad { case, part, outer_gcp, roof_side_gcp, net }
    };
    let [roof_edge, roof_corner] = roof_suctions(conditions)?;
    let loads = [
        load(LoadCase::Windward, RoofPart::Edge, wall.inward.gcp, roof_edge),
        load(LoadCase::Windward, RoofPart::Corner, wall.inward.gcp, roof_corner),
        load(LoadCase::Leeward, RoofPart::Edge, wall.zone_4.gcp, wall.inward.gcp),
        load(LoadCase::Leeward, RoofPart::Corner, wall.zone_5.gcp, wall.inward.gcp),
    ];
    let frame_velocity = velocity::at_height(conditions, top);
    // The frame's minimum is on the whole building, and not on any one surface.
    let on_frame = |gcp: f64| {
        let calculated_psf = frame_velocity.design_psf * gcp;
        let pressure = Pressure { psf: calculated_psf * conditions.basis_factor(), below_minimum: false };
        NetPressure { gcp, calculated_psf, pressure }
    };
    Ok(Parapet {
        velocity,
        is_wall_reduced: wall.reduced,
        loads,
        frame_velocity,
        frame_windward: on_frame(FRAME_WINDWARD),
        frame_leeward: on_frame(FRAME_LEEWARD),
    })
}

/// The roof's worst GCp along its edges, and at its corners. The parapet earns itself no credit.
fn roof_suctions(conditions: &Conditions) -> Result<[f64; 2]> {
    let bare = Conditions { parapet_ft: 0.0, ..*conditions };
    let mut roofs = vec![uplift(&bare, Surface::Roof)?];
    if UnknownShape::of(&bare) == Some(UnknownShape::MayBeMonoslope) {
        roofs.push(uplift(&Conditions { roof_shape: RoofShape::Monoslope, ..bare }, Surface::Roof)?);
    }
    Ok([RoofPart::Edge, RoofPart::Corner].map(|part| {
        let zones =
            roofs.iter().flat_map(|roof| roof.zones.iter().filter(|zone| roof.figure.layout.lies_in(zone.zone, part)));
        zones.map(|zone| zone.coefficient).fold(0.0, f64::min)
    }))
}
