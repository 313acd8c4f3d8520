//! What a cell should print: the standard's value, as the table's maker may have worked it.

use super::case::{CellCase, Practice};
use super::kz::fm_formula_ratio;
use super::standard::{StandardValue, standard_value};
use crate::calc::fm;
use crate::calc::rating::Rating;
use crate::calc::wind::velocity::Velocity;
use crate::calc::wind::{Basis, Edition, Minimum};
use crate::check::facts::{Direction, Method, Part, Reported};
use crate::error::{Error, Result};
use crate::units::{SqFt, round};

/// The places to which a calculation sheet prints GCp and Ke, and may carry them forward.
const FACTOR_DECIMALS: u8 = 2;

#[derive(Debug, Clone, Copy)]
pub struct Expected {
    /// The cell's own quantity, in psf.
    pub psf: f64,
    /// The external coefficient, and its share of the pressure.
    pub coefficient: f64,
    pub external_share: f64,
    /// The resistance needed, where the cell is one that a roof is rated by.
    pub required_psf: Option<f64>,
    /// From the pressure, as the cell prints it, to that resistance.
    pub resistance_factor: f64,
}

/// The standard's value, as it comes out with the case's practices, habits and scale.
pub fn expected(case: &CellCase) -> Result<Expected> {
    let standard = standard_value(case)?;
    let conditions = &standard.conditions;
    let factor = case.scale * velocity_ratio(case, &standard) * coefficient_ratio(case, &standard);
    let with_minimum = |psf: f64| match case.conditions.minimum {
        Minimum::Apply if case.part != Part::FrameParapet => psf.abs().max(conditions.minimum_psf()).copysign(psf),
        _ => psf,
    };
    // What FM calls the ultimate pressure is the allowable one with its safety factor.
    let is_fm_ultimate = case.method == Method::Fm && case.conditions.basis == Some(Basis::Ultimate);
    let basis_factor = if is_fm_ultimate { fm::SAFETY_FACTOR } else { 1.0 };
    let required = standard.rated_psf.map(|psf| conditions.resistance_factor() * with_minimum(factor * psf).abs());
    let rated = || required.ok_or_else(|| Error::new("only the uplift on a roof has a rating"));
    let psf = match case.quantity {
        Reported::Pressure => basis_factor * with_minimum(factor * standard.psf),
        Reported::Resistance => rated()?,
        Reported::Rating => Rating::resisting(rated()?).psf(),
    };
    Ok(Expected {
        psf,
        coefficient: standard.coefficient,
        external_share: standard.coefficient / (standard.coefficient + standard.internal),
        required_psf: required.filter(|_| case.quantity != Reported::Pressure || conditions.area == SqFt::FASTENER),
        resistance_factor: conditions.resistance_factor() / basis_factor,
    })
}

/// The maker's velocity pressure over the standard's.
fn velocity_ratio(case: &CellCase, standard: &StandardValue) -> f64 {
    let kz = match case.method {
        Method::Fm if case.follows(Practice::FmFormulaKz) => fm_formula_ratio(&standard.conditions),
        Method::Fm => 1.0,
        Method::Asce => case.kz.ratio(&standard.conditions, standard.velocity.z_ft),
    };
    let Velocity { qh, ke, .. } = standard.velocity;
    let ratio = if case.follows(Practice::RoundedKe) { kz * round(ke, FACTOR_DECIMALS) / ke } else { kz };
    match () {
        _ if case.follows(Practice::RoundedVelocityPressure) => round(ratio * qh, 1) / qh,
        _ if case.follows(Practice::VelocityPressureInHundredths) => round(ratio * qh, 2) / qh,
        _ => ratio,
    }
}

/// The maker's net coefficient over the standard's.
fn coefficient_ratio(case: &CellCase, standard: &StandardValue) -> f64 {
    let (gcp, gcpi) = (standard.coefficient, standard.conditions.enclosure.gcpi());
    let external = if case.follows(Practice::RoundedCoefficient) { round(gcp, FACTOR_DECIMALS) } else { gcp };
    let internal = match case.internal_sign {
        _ if case.follows(Practice::NoGcpi) => 0.0,
        _ if case.follows(Practice::OverhangWithoutGcpi) && may_omit_gcpi(case) => 0.0,
        _ if case.follows(Practice::ParapetWithGcpi) && case.part == Part::Parapet => gcpi.copysign(gcp),
        Some(Direction::Positive) if !case.is_parapet() => -gcpi,
        Some(Direction::Negative) if !case.is_parapet() => gcpi,
        _ => standard.internal,
    };
    (external + internal) / (gcp + standard.internal)
}

/// The overhang tables of ASCE 7-05 and 7-10 themselves leave GCpi out.
fn may_omit_gcpi(case: &CellCase) -> bool {
    case.part == Part::Overhang && matches!(case.conditions.edition, Edition::Asce7_05 | Edition::Asce7_10)
}
