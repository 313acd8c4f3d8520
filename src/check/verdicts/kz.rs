//! The other places that printed tables take Kz from. No pressure of windbook's own uses them.

use crate::calc::curve::interpolate;
use crate::calc::fm;
use crate::calc::wind::velocity::{cladding_height, kz};
use crate::calc::wind::{Conditions, Edition, Exposure};
use crate::units::round;

const LAMBDA_BASE_FT: f64 = 30.0;
const HEIGHTS_FT: [u16; 22] =
    [15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 120, 140, 160, 180, 200, 250, 300, 350, 400, 450, 500];
/// Kz × 100 in Exposures B, C and D: ASCE 7-16 Table 26.10-1, the same in 7-05 and 7-10.
const TABLE_TO_2016: [[u8; 22]; 3] = [
    [57, 62, 66, 70, 76, 81, 85, 89, 93, 96, 99, 104, 109, 113, 117, 120, 128, 135, 141, 147, 152, 156],
    [85, 90, 94, 98, 104, 109, 113, 117, 121, 124, 126, 131, 136, 139, 143, 146, 153, 159, 164, 169, 173, 177],
    [103, 108, 112, 116, 122, 127, 131, 134, 138, 140, 143, 148, 152, 155, 158, 161, 168, 173, 178, 182, 186, 189],
];
/// ASCE 7-22 Table 26.10-1.
const TABLE_2022: [[u8; 22]; 3] = [
    [57, 62, 66, 70, 74, 79, 83, 86, 90, 92, 95, 100, 104, 108, 111, 114, 121, 127, 133, 138, 142, 146],
    [85, 90, 94, 98, 104, 109, 113, 117, 121, 124, 126, 131, 134, 139, 141, 144, 151, 157, 162, 166, 170, 174],
    [103, 108, 112, 116, 122, 127, 131, 134, 138, 140, 143, 148, 152, 155, 158, 161, 168, 173, 178, 182, 186, 189],
];

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Kz {
    pub source: KzSource,
    /// From the edition before.
    pub is_older: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum KzSource {
    Formula,
    Table,
    TwoDecimals,
    /// The building codes' λ, by which a table for 30 ft in Exposure B is scaled to other sites.
    AdjustmentFactor,
}

impl Kz {
    pub const FORMULA: Self = Self { source: KzSource::Formula, is_older: false };

    /// This Kz over the formula's, which was taken at `z_ft`.
    pub fn ratio(self, conditions: &Conditions, z_ft: f64) -> f64 {
        if self == Self::FORMULA {
            return 1.0;
        }
        let edition = match conditions.edition {
            Edition::Asce7_22 if self.is_older => Edition::Asce7_16,
            Edition::Asce7_16 if self.is_older => Edition::Asce7_10,
            own => own,
        };
        let height = |edition| cladding_height(edition, conditions.exposure, z_ft);
        let formula = |edition| kz(edition, conditions.exposure, height(edition));
        let table = if edition == Edition::Asce7_22 { &TABLE_2022 } else { &TABLE_TO_2016 };
        let points = HEIGHTS_FT.into_iter().zip(table[conditions.exposure as usize]);
        let taken = match self.source {
            KzSource::Formula => formula(edition),
            KzSource::TwoDecimals => round(formula(edition), 2),
            KzSource::AdjustmentFactor => {
                let base = kz(Edition::Asce7_16, Exposure::B, LAMBDA_BASE_FT);
                round(formula(edition) / round(base, 2), 2) * base
            }
            KzSource::Table => {
                interpolate(points.map(|(feet, kz)| (feet.into(), f64::from(kz) / 100.0)), height(edition))
            }
        };
        taken / formula(conditions.edition)
    }

    pub fn describe(self) -> String {
        let source = match self.source {
            KzSource::Formula => "taken from the formula",
            KzSource::AdjustmentFactor => "taken from the adjustment factor λ",
            KzSource::Table => "taken from the table",
            KzSource::TwoDecimals => "rounded to two decimals from the formula",
        };
        format!("Kz was {source} of the {}", if self.is_older { "edition before" } else { "standard" })
    }
}

/// Kz by the formula over Kz by FM's table.
pub fn fm_formula_ratio(conditions: &Conditions) -> f64 {
    let (exposure, height) = (conditions.exposure, conditions.height.get());
    kz(Edition::Asce7_16, exposure, height) / fm::kz(exposure, height)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::Choice;

    #[test]
    fn the_printed_tables_follow_the_formula() {
        for (edition, table) in [(Edition::Asce7_16, TABLE_TO_2016), (Edition::Asce7_22, TABLE_2022)] {
            for (&exposure, row) in Exposure::ALL.iter().zip(table) {
                for (feet, printed) in HEIGHTS_FT.into_iter().zip(row) {
                    assert!((f64::from(printed) / 100.0 - kz(edition, exposure, feet.into())).abs() < 0.017, "{feet}");
                }
            }
        }
    }
}
