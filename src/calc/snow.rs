//! Balanced snow load on a low-slope roof, ASCE 7 chapter 7.

use super::curve::interpolate;
use super::wind::{Edition, RiskCategory};
use crate::error::{Error, Result};
use crate::units::{LENGTH, PLAIN, PRESSURE, Range, Slope};

/// From ground to roof, ASCE 7-16 Eq. 7.3-1.
pub const ROOF_FACTOR: f64 = 0.7;
/// Is for risk categories I to IV, ASCE 7-16 Table 1.5-2. ASCE 7-22 has a map for each instead.
const IMPORTANCE: [f64; 4] = [0.8, 1.0, 1.1, 1.2];
/// To ASCE 7-16, the ground load that caps the minimum (§7.3.4) and ends rain-on-snow (§7.10).
const LIGHT_SNOW_PSF: f64 = 20.0;
/// The same in ASCE 7-22, for categories I to IV: pm,max of Table 7.3-4.
const LIGHT_SNOW_2022_PSF: [f64; 4] = [25.0, 30.0, 35.0, 40.0];
/// The rain-on-snow surcharge, §7.10.
const SURCHARGE_PSF: f64 = 5.0;
const SURCHARGE_2022_PSF: f64 = 8.0;
/// It applies where the slope in degrees is below the eave-to-ridge distance in feet over this.
pub const SURCHARGE_FT_PER_DEGREE: f64 = 50.0;
/// A roof is low-slope, and has a minimum, below this: ASCE 7-16 §7.3.4.
pub const LOW_SLOPE_DEGREES: f64 = 15.0;

/// ASCE 7-22 Table 7.3-3: Ct of a heated, unventilated roof, for each R-value at each of these ground loads.
const THERMAL_GROUND_PSF: [f64; 7] = [10.0, 20.0, 30.0, 40.0, 50.0, 60.0, 70.0];
const THERMAL_FACTORS_2022: [(f64, [f64; 7]); 4] = [
    (20.0, [1.20, 1.11, 1.05, 1.01, 1.00, 1.00, 1.00]),
    (30.0, [1.20, 1.17, 1.14, 1.13, 1.12, 1.11, 1.10]),
    (40.0, [1.20, 1.19, 1.17, 1.16, 1.16, 1.15, 1.15]),
    (50.0, [1.20, 1.20, 1.19, 1.19, 1.19, 1.18, 1.18]),
];
/// Above that table's last R-value, and on a cold, ventilated roof.
pub const COLD_ROOF_CT: f64 = 1.2;
/// A heated building to ASCE 7-16, Table 7.3-2.
const HEATED_CT: f64 = 1.0;

pub const R_VALUES: Range = Range::from_to("R-value", &PLAIN, 0.0, 200.0);
pub const GROUND_LOADS: Range = Range::from_to("ground snow load", &PRESSURE, 0.0, 500.0);
/// ASCE 7-16 Table 7.3-1.
pub const EXPOSURE_FACTORS: Range = Range::from_to("exposure factor Ce", &PLAIN, 0.7, 1.2);
/// ASCE 7-16 Table 7.3-2.
pub const THERMAL_FACTORS: Range = Range::from_to("thermal factor Ct", &PLAIN, 0.85, 1.3);
pub const RUNS: Range = Range::positive("eave-to-ridge distance", &LENGTH, 10_000.0);

#[derive(Debug, Clone, Copy)]
pub struct SnowRoof {
    pub edition: Edition,
    pub category: RiskCategory,
    pub ce: f64,
    pub ct: Option<f64>,
    /// In h·ft²·°F/Btu. Only ASCE 7-22 goes by it.
    pub r_value: Option<f64>,
    pub slope: Option<Slope>,
    pub eave_to_ridge_ft: Option<f64>,
}

#[derive(Debug, Clone, Copy)]
pub struct Snow {
    pub flat_psf: f64,
    pub minimum_psf: f64,
    pub rain_on_snow_psf: f64,
    /// The greater of the two load cases.
    pub design_psf: f64,
}

/// Ct of a heated roof in ASCE 7-22, interpolated both ways.
pub fn heated_ct(r_value: f64, ground_psf: f64) -> f64 {
    if THERMAL_FACTORS_2022.iter().all(|&(tabulated, _)| r_value > tabulated) {
        return COLD_ROOF_CT;
    }
    let at_ground =
        |(r_value, row): (f64, [f64; 7])| (r_value, interpolate(THERMAL_GROUND_PSF.into_iter().zip(row), ground_psf));
    interpolate(THERMAL_FACTORS_2022.map(at_ground), r_value)
}

impl SnowRoof {
    pub fn goes_by_r_value(&self) -> bool {
        self.edition == Edition::Asce7_22
    }

    /// Given both a factor and an R-value, it is the higher of the two. Given neither, ASCE 7-22 takes a cold roof's.
    pub fn thermal_factor(&self, ground_psf: f64) -> f64 {
        if !self.goes_by_r_value() {
            return self.ct.unwrap_or(HEATED_CT);
        }
        let tabulated = self.r_value.map(|r_value| heated_ct(r_value, ground_psf));
        tabulated.into_iter().chain(self.ct).reduce(f64::max).unwrap_or(COLD_ROOF_CT)
    }

    pub fn importance(&self) -> Option<f64> {
        (self.edition != Edition::Asce7_22).then(|| self.of_category(IMPORTANCE))
    }

    pub fn light_snow_psf(&self) -> f64 {
        if self.edition == Edition::Asce7_22 { self.of_category(LIGHT_SNOW_2022_PSF) } else { LIGHT_SNOW_PSF }
    }

    pub fn surcharge_psf(&self) -> f64 {
        if self.edition == Edition::Asce7_22 { SURCHARGE_2022_PSF } else { SURCHARGE_PSF }
    }

    /// ASCE 7-05 does not make the minimum a separate case, so the surcharge goes on top of it.
    pub fn surcharges_minimum(&self) -> bool {
        self.edition == Edition::Asce7_05
    }

    fn of_category(&self, [one, two, three, four]: [f64; 4]) -> f64 {
        match self.category {
            RiskCategory::One => one,
            RiskCategory::Two => two,
            RiskCategory::Three => three,
            RiskCategory::Four => four,
        }
    }

    /// Without both the slope and the distance, the roof is taken to be flat enough.
    fn holds_rain(&self) -> bool {
        let shape = self.slope.zip(self.eave_to_ridge_ft);
        shape.is_none_or(|(slope, run)| slope.degrees() < run / SURCHARGE_FT_PER_DEGREE)
    }

    /// pf = 0.7 Ce Ct Is pg, with the minimum and rain-on-snow.
    pub fn snow(&self, ground_psf: f64) -> Result<Snow> {
        if let Some(slope) = self.slope.filter(|slope| slope.degrees() >= LOW_SLOPE_DEGREES) {
            return Err(Error::new(format!("a slope of {slope} is out of range for the flat-roof snow load"))
                .advise(format!("It covers slopes below {LOW_SLOPE_DEGREES}°."))
                .about("slope"));
        }
        let importance = self.importance().unwrap_or(1.0);
        let flat_psf = ROOF_FACTOR * self.ce * self.thermal_factor(ground_psf) * importance * ground_psf;
        let minimum_psf = importance * ground_psf.min(self.light_snow_psf());
        let is_light = ground_psf > 0.0 && ground_psf <= self.light_snow_psf();
        let rain_on_snow_psf = if is_light && self.holds_rain() { self.surcharge_psf() } else { 0.0 };
        let balanced = if self.surcharges_minimum() { flat_psf.max(minimum_psf) } else { flat_psf };
        Ok(Snow { flat_psf, minimum_psf, rain_on_snow_psf, design_psf: minimum_psf.max(balanced + rain_on_snow_psf) })
    }
}
