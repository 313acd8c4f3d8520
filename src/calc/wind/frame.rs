//! The main wind-force resisting system of a rigid, rectangular building: ASCE 7-16 §27.3, the directional procedure.

use super::cladding::{takes_mean_height, validate_walled};
use super::conditions::{Conditions, RoofShape};
use super::uplift::GUST_FACTOR;
use super::velocity;
use crate::calc::curve::interpolate;
use crate::error::{Error, Result};
use crate::units::{Slope, short};

/// The walls of ASCE 7-16 Fig. 27.3-1; the leeward wall's Cp is against L/B.
const WINDWARD_WALL: f64 = 0.8;
const SIDE_WALL: f64 = -0.7;
const LEEWARD_WALL: [(f64, f64); 3] = [(1.0, -0.5), (2.0, -0.3), (4.0, -0.2)];
/// Under a windward overhang, §27.3.3.
const UNDERSIDE: f64 = 0.8;

/// That figure's roofs with the wind across the ridge: a row for each h/L, and a column for each slope.
/// A zero also stands where the figure has no value of that sign.
type RoofTable = [[f64; 7]; 3];
const RATIOS: [f64; 3] = [0.25, 0.5, 1.0];
const DEGREES: [f64; 7] = [10.0, 15.0, 20.0, 25.0, 30.0, 35.0, 45.0];
const WINDWARD_ROOF: RoofTable = [
    [-0.7, -0.5, -0.3, -0.2, -0.2, 0.0, 0.0],
    [-0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0.0],
    [-1.3, -1.0, -0.7, -0.5, -0.3, -0.2, 0.0],
];
const WINDWARD_ROOF_SECOND_CASE: RoofTable = [
    [-0.18, 0.0, 0.2, 0.3, 0.3, 0.4, 0.4],
    [-0.18, -0.18, 0.0, 0.2, 0.2, 0.3, 0.4],
    [-0.18, -0.18, -0.18, 0.0, 0.2, 0.2, 0.3],
];
const LEEWARD_ROOF: RoofTable = [
    [-0.3, -0.5, -0.6, -0.6, -0.6, -0.6, -0.6],
    [-0.5, -0.5, -0.6, -0.6, -0.6, -0.6, -0.6],
    [-0.7, -0.6, -0.6, -0.6, -0.6, -0.6, -0.6],
];
/// Flatter roofs, and the wind along the ridge: where each strip ends, in roof heights
/// from the windward edge, and its Cp at the last two of [`RATIOS`].
const STRIPS: [(f64, [f64; 2]); 4] =
    [(0.5, [-0.9, -1.3]), (1.0, [-0.9, -0.7]), (2.0, [-0.5, -0.7]), (f64::INFINITY, [-0.3, -0.7])];
const STRIPS_SECOND_CASE: f64 = -0.18;

/// The least wind load on the walls, and on the roof's vertical projection: ASCE 7-16 §27.1.5. ASCE 7-05's §6.1.4.1.
pub const MINIMUM_PSF: [f64; 2] = [16.0, 8.0];
pub const MINIMUM_2005_PSF: [f64; 2] = [10.0, 10.0];

/// The windward wall is cut into bands at these heights, each with the pressure at its top.
const BAND_TOPS_FT: [f64; 15] =
    [15.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0, 80.0, 100.0, 150.0, 200.0, 250.0, 300.0, 400.0, 500.0];
/// A band thinner than this joins the one below.
const THINNEST_BAND_FT: f64 = 0.5;

#[derive(Debug, Clone, Copy)]
pub struct FramedBuilding {
    pub conditions: Conditions,
    /// Gable or monoslope.
    pub shape: RoofShape,
    /// The roof slopes along the width.
    pub width_ft: f64,
    pub length_ft: f64,
}

/// The wall that the wind meets.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Onto {
    /// The low wall of a monoslope roof.
    Eave,
    High,
    End,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FrameSurface {
    WindwardWall,
    LeewardWall,
    SideWall,
    Roof,
    RoofSecondCase,
    WindwardRoof,
    WindwardRoofSecondCase,
    LeewardRoof,
    OverhangTop,
    OverhangUnderside,
    /// The top's suction and the underside's pressure, together.
    OverhangNet,
    LeewardOverhang,
}

#[derive(Debug, Clone, Copy)]
pub struct SurfacePressure {
    pub face: FrameSurface,
    /// Heights up a wall, or distances from the roof's windward edge.
    pub band_ft: Option<(f64, f64)>,
    /// The velocity pressure, with Kd, and Cp; a net pressure has none of its own.
    pub q_and_cp: Option<(f64, f64)>,
    /// q G Cp, at the edition's own level.
    pub external_psf: f64,
    /// qh GCpi, which is nil on an overhang.
    pub internal_psf: f64,
    /// With positive internal pressure and with negative, on the chosen basis.
    pub psf: [f64; 2],
}

impl FramedBuilding {
    pub fn slope(&self) -> Slope {
        self.conditions.slope.unwrap_or(Slope::from_rise(0.0))
    }

    pub fn directions(&self) -> &'static [Onto] {
        match self.shape == RoofShape::Monoslope && self.slope().degrees() > 0.0 {
            true => &[Onto::Eave, Onto::High, Onto::End],
            false => &[Onto::Eave, Onto::End],
        }
    }

    /// The heights of the lowest and the highest edge of the roof.
    pub fn eave_and_top_ft(&self) -> (f64, f64) {
        let run = if self.shape == RoofShape::Gable { self.width_ft / 2.0 } else { self.width_ft };
        let rise = run * self.slope().rise() / 12.0;
        let eave = self.conditions.height.get() - if takes_mean_height(&self.conditions) { rise / 2.0 } else { 0.0 };
        (eave, eave + rise)
    }

    /// The plan's side along the wind, L, and across it, B.
    pub fn sides_ft(&self, onto: Onto) -> (f64, f64) {
        if onto == Onto::End { (self.length_ft, self.width_ft) } else { (self.width_ft, self.length_ft) }
    }

    /// p = q G Cp − qh GCpi, Eq. 27.3-1.
    pub fn pressures(&self, onto: Onto) -> Result<Vec<SurfacePressure>> {
        self.validate()?;
        let conditions = &self.conditions;
        let q = |z_ft| velocity::at_height(conditions, z_ft).design_psf;
        let qh = q(conditions.height.get());
        let net = |face, external_psf: f64, internal_psf: f64| {
            let psf =
                [external_psf - internal_psf, external_psf + internal_psf].map(|psf| psf * conditions.basis_factor());
            SurfacePressure { face, band_ft: None, q_and_cp: None, external_psf, internal_psf, psf }
        };
        let pressure = |face, band_ft, q, cp, gcpi: f64| SurfacePressure {
            band_ft,
            q_and_cp: Some((q, cp)),
            ..net(face, q * GUST_FACTOR * cp, qh * gcpi)
        };
        let (gcpi, (along, across), (eave, top)) =
            (conditions.enclosure.gcpi(), self.sides_ft(onto), self.eave_and_top_ft());
        let wall_top = if onto == Onto::Eave { eave } else { top };

        let band = |band: (f64, f64)| pressure(FrameSurface::WindwardWall, Some(band), q(band.1), WINDWARD_WALL, gcpi);
        let mut all: Vec<SurfacePressure> = bands(wall_top).map(band).collect();
        all.push(pressure(FrameSurface::LeewardWall, None, qh, interpolate(LEEWARD_WALL, along / across), gcpi));
        all.push(pressure(FrameSurface::SideWall, None, qh, SIDE_WALL, gcpi));
        let roof = self.roof(onto);
        all.extend(roof.iter().map(|&(face, band, cp)| pressure(face, band, qh, cp, gcpi)));

        let is_first_case =
            |face: FrameSurface| !matches!(face, FrameSurface::RoofSecondCase | FrameSurface::WindwardRoofSecondCase);
        let suctions: Vec<f64> = roof.iter().filter(|part| is_first_case(part.0)).map(|part| part.2).collect();
        let above = pressure(FrameSurface::OverhangTop, None, qh, suctions[0], 0.0);
        let below = pressure(FrameSurface::OverhangUnderside, None, q(wall_top), UNDERSIDE, 0.0);
        all.extend([above, below, net(FrameSurface::OverhangNet, above.external_psf - below.external_psf, 0.0)]);
        all.push(pressure(FrameSurface::LeewardOverhang, None, qh, suctions[suctions.len() - 1], 0.0));
        Ok(all)
    }

    /// Each part of the roof with its Cp, from windward to leeward.
    fn roof(&self, onto: Onto) -> Vec<RoofCoefficient> {
        let (height, along, degrees) = (self.conditions.height.get(), self.sides_ft(onto).0, self.slope().degrees());
        if onto == Onto::End || degrees < DEGREES[0] {
            return strips(height, along);
        }
        let read = |table: RoofTable| {
            let by_ratio = table.map(|row| interpolate(DEGREES.into_iter().zip(row), degrees));
            interpolate(RATIOS.into_iter().zip(by_ratio), height / along)
        };
        // The figure allows interpolation only between values of one sign.
        let inward = read(WINDWARD_ROOF_SECOND_CASE.map(|row| row.map(|cp| cp.max(0.0))));
        let second_case = if inward > 0.0 { inward } else { read(WINDWARD_ROOF_SECOND_CASE) };
        let mut parts = Vec::new();
        if onto == Onto::Eave {
            parts.push((FrameSurface::WindwardRoof, None, read(WINDWARD_ROOF)));
            parts.push((FrameSurface::WindwardRoofSecondCase, None, second_case));
        }
        if onto == Onto::High || self.shape == RoofShape::Gable {
            parts.push((FrameSurface::LeewardRoof, None, read(LEEWARD_ROOF)));
        }
        parts
    }

    fn validate(&self) -> Result<()> {
        validate_walled(&self.conditions)?;
        let (slope, steepest) = (self.slope(), DEGREES[DEGREES.len() - 1]);
        if slope.degrees() > steepest {
            return Err(Error::new(format!("a slope of {slope} is out of range for the frame's pressures"))
                .advise(format!("They cover flat roofs to {steepest}°."))
                .about("slope"));
        }
        let (eave, _) = self.eave_and_top_ft();
        if eave <= 0.0 {
            let least = short(self.conditions.height.get() - eave, 1);
            return Err(Error::new("at this mean roof height, slope and width, the eave is below the ground")
                .advise(format!("Use a height above {least} ft, or check the slope, the width and the roof's shape."))
                .about("height"));
        }
        Ok(())
    }
}

type RoofCoefficient = (FrameSurface, Option<(f64, f64)>, f64);

fn bands(top_ft: f64) -> impl Iterator<Item = (f64, f64)> {
    let cuts = BAND_TOPS_FT.into_iter().filter(move |&cut| cut + THINNEST_BAND_FT <= top_ft);
    [0.0].into_iter().chain(cuts.clone()).zip(cuts.chain([top_ft]))
}

/// Neighboring strips with one Cp are given as one.
fn strips(height: f64, along: f64) -> Vec<RoofCoefficient> {
    let mut strips: Vec<(f64, f64, f64)> = Vec::new();
    for (end, values) in STRIPS {
        let (to, cp) =
            ((end * height).min(along), interpolate(RATIOS[1..].iter().copied().zip(values), height / along));
        match strips.last_mut() {
            Some(last) if last.1 >= along || (last.2 - cp).abs() < 1e-9 => last.1 = to,
            Some(&mut (_, from, _)) => strips.push((from, to, cp)),
            None => strips.push((0.0, to, cp)),
        }
    }
    let first_case = strips.into_iter().map(|(from, to, cp)| (FrameSurface::Roof, Some((from, to)), cp));
    first_case.chain([(FrameSurface::RoofSecondCase, None, STRIPS_SECOND_CASE)]).collect()
}
