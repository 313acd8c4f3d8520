//! Velocity pressure, ASCE 7-16 §26.10.

use super::conditions::{Conditions, Exposure, RiskCategory};
use super::edition::{Edition, Terrain};

/// Half the density of standard air, in psf per mph², ASCE 7-16 Eq. 26.10-1.
pub const AIR: f64 = 0.00256;
/// Kz is level below this height, ASCE 7-16 Table 26.10-1.
pub const LOWEST_FT: f64 = 15.0;
/// Ke = exp(−this × ground elevation in feet), ASCE 7-16 Table 26.9-1.
pub const THINNING_PER_FT: f64 = 0.000_036_2;

#[derive(Debug, Clone, Copy)]
pub struct Velocity {
    /// The height at which Kh was taken.
    pub z_ft: f64,
    pub kh: f64,
    pub ke: f64,
    pub importance: f64,
    /// qh as the edition defines it: without Kd in ASCE 7-22.
    pub qh: f64,
    /// What a pressure coefficient multiplies: Kd is in it exactly once, in every edition.
    pub design_psf: f64,
}

pub fn terrain(edition: Edition, exposure: Exposure) -> Terrain {
    let [b, c, d] = edition.rules().profile.terrain;
    match exposure {
        Exposure::B => b,
        Exposure::C => c,
        Exposure::D => d,
    }
}

/// Velocity pressure exposure coefficient at any height, ASCE 7-16 Table 26.10-1.
pub fn kz(edition: Edition, exposure: Exposure, z_ft: f64) -> f64 {
    let Terrain { alpha, zg_ft } = terrain(edition, exposure);
    edition.rules().profile.factor * libm::pow(z_ft.max(LOWEST_FT) / zg_ft, 2.0 / alpha)
}

/// The height at which components and cladding take Kz.
pub fn cladding_height(edition: Edition, exposure: Exposure, height_ft: f64) -> f64 {
    let floor = edition.rules().exposure_b_floor_ft.filter(|_| exposure == Exposure::B);
    height_ft.max(floor.unwrap_or(LOWEST_FT))
}

/// Ground elevation factor, ASCE 7-16 Table 26.9-1.
pub fn ke(elevation_ft: f64) -> f64 {
    libm::exp(-THINNING_PER_FT * elevation_ft)
}

/// Importance factor, ASCE 7-05 Table 6-1; 1 in later editions.
pub fn importance(conditions: &Conditions) -> f64 {
    let Some(table) = &conditions.edition.rules().importance else { return 1.0 };
    let [one, two, three, four] = table.factors;
    match conditions.risk_category.unwrap_or(RiskCategory::Two) {
        RiskCategory::One if conditions.hurricane_region && conditions.speed.get() > table.hurricane_mph => {
            table.hurricane_factor
        }
        RiskCategory::One => one,
        RiskCategory::Two => two,
        RiskCategory::Three => three,
        RiskCategory::Four => four,
    }
}

/// For components and cladding at roof height.
pub fn at_roof(conditions: &Conditions) -> Velocity {
    at_height(conditions, cladding_height(conditions.edition, conditions.exposure, conditions.height.get()))
}

/// q = 0.00256 Kz Kzt Kd Ke I V², with the factors that the edition has.
pub fn at_height(conditions: &Conditions, z_ft: f64) -> Velocity {
    let kh = kz(conditions.edition, conditions.exposure, z_ft);
    let (ke, importance, speed) = (ke(conditions.elevation_ft), importance(conditions), conditions.speed.get());
    let without_kd = AIR * kh * conditions.kzt * ke * importance * speed * speed;
    let design_psf = without_kd * conditions.kd;
    let qh = if conditions.edition.rules().kd_in_velocity_pressure { design_psf } else { without_kd };
    Velocity { z_ft: z_ft.max(LOWEST_FT), kh, ke, importance, qh, design_psf }
}
