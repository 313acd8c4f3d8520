//! Where the International Building Code allows loose gravel or stone on a roof.

use super::wind::{ASD_FACTOR, Exposure};
use crate::error::{Error, Result};
use crate::units::{Height, Mph, choice, round, short};

choice! {
    Ibc, "edition of the IBC", ["ibc"], {
        Of2018 = "2018",
        Of2021 = "2021",
    }
}

choice! {
    /// The sizes of ASTM D1863.
    Stone, "aggregate size", ["astmd1863", "size", "no"], {
        Small = "7" | "67" | "7or67",
        Large = "6",
    }
}

/// IBC Table 1504.8, to 2018: the highest mean roof height at each Vasd, in Exposures B, C and D.
pub const HEIGHT_LIMITS: [(f64, [Option<f64>; 3]); 8] = [
    (85.0, [Some(170.0), Some(60.0), Some(30.0)]),
    (90.0, [Some(110.0), Some(35.0), Some(15.0)]),
    (95.0, [Some(75.0), Some(20.0), None]),
    (100.0, [Some(55.0), Some(15.0), None]),
    (105.0, [Some(40.0), None, None]),
    (110.0, [Some(30.0), None, None]),
    (115.0, [Some(20.0), None, None]),
    (120.0, [Some(15.0), None, None]),
];
/// The Atlantic and Gulf coasts are hurricane-prone above this risk category II speed, IBC §202.
pub const HURRICANE_MPH: f64 = 115.0;

/// Vasd = V √0.6, to a whole mph as in IBC Table 1609.3.1, from the next whole V.
pub fn allowable_speed(basic_mph: f64) -> f64 {
    round(basic_mph.ceil() * ASD_FACTOR.sqrt(), 0)
}

/// The highest whole basic speed that gives at most this Vasd.
pub fn highest_basic_speed(allowable_mph: f64) -> f64 {
    ((allowable_mph + 0.5) / ASD_FACTOR.sqrt()).floor()
}

/// By the 2018 code, at the next higher tabulated speed; `None` where aggregate is not permitted at any height.
pub fn height_limit_ft(allowable_mph: f64, exposure: Exposure, hurricane_region: bool) -> Option<f64> {
    let (_, limits) = HEIGHT_LIMITS.iter().find(|(mph, _)| allowable_mph <= *mph)?;
    exposure.pick(*limits).filter(|_| !hurricane_region)
}

/// The columns and rows of IBC 2021 Table 1504.9. The speeds are basic speeds, not Vasd.
pub const PARAPET_SPEEDS: [f64; 9] = [95.0, 100.0, 105.0, 110.0, 115.0, 120.0, 130.0, 140.0, 150.0];
pub const PARAPET_HEIGHTS: [f64; 6] = [15.0, 20.0, 30.0, 50.0, 100.0, 150.0];
/// Where the table asks for no more than this, a gravel stop will do.
pub const GRAVEL_STOP_IN: f64 = 2.0;
/// Exposure D takes Exposure C's parapet and this much more, and at least the second.
pub const EXPOSURE_D_EXTRA_IN: f64 = 8.0;
pub const EXPOSURE_D_LEAST_IN: f64 = 12.0;

/// Least parapet in inches: for the small stone and the large, in Exposures B and C.
const PARAPETS: [[[[u8; 9]; 6]; 2]; 2] = [
    [
        [
            [2, 2, 2, 2, 12, 12, 16, 20, 24],
            [2, 2, 2, 2, 12, 14, 18, 22, 26],
            [2, 2, 2, 13, 15, 17, 21, 25, 30],
            [12, 12, 14, 16, 18, 21, 25, 30, 35],
            [14, 16, 19, 21, 24, 27, 32, 37, 42],
            [17, 19, 22, 25, 27, 30, 36, 41, 46],
        ],
        [
            [2, 13, 15, 18, 20, 23, 27, 32, 37],
            [12, 15, 17, 19, 22, 24, 29, 34, 39],
            [14, 17, 19, 22, 24, 27, 32, 37, 42],
            [17, 19, 22, 25, 28, 30, 36, 41, 47],
            [21, 24, 26, 29, 32, 35, 41, 47, 53],
            [23, 26, 29, 32, 35, 38, 44, 50, 56],
        ],
    ],
    [
        [
            [2, 2, 2, 2, 12, 12, 12, 15, 18],
            [2, 2, 2, 2, 12, 12, 13, 17, 21],
            [2, 2, 2, 2, 12, 12, 16, 20, 24],
            [12, 12, 12, 12, 14, 16, 20, 24, 28],
            [12, 12, 14, 16, 19, 21, 26, 30, 35],
            [12, 14, 17, 19, 22, 24, 29, 34, 39],
        ],
        [
            [2, 2, 2, 13, 15, 17, 22, 26, 30],
            [2, 2, 12, 15, 17, 19, 23, 28, 32],
            [2, 12, 14, 17, 19, 21, 26, 31, 35],
            [12, 15, 17, 19, 22, 24, 29, 34, 39],
            [16, 18, 21, 24, 26, 29, 34, 39, 45],
            [18, 21, 23, 26, 29, 32, 37, 43, 48],
        ],
    ],
];

/// The place in the 2021 table of the next higher height and speed.
pub fn parapet_place(height: Height, speed: Mph) -> Result<(usize, usize)> {
    let find = |values: &[f64], value: f64, input: &'static str, unit: &str| {
        values.iter().position(|&tabulated| value <= tabulated).ok_or_else(|| {
            Error::new(format!("a {input} of {} {unit} is out of range for IBC 2021 Table 1504.9", short(value, 2)))
                .advise(format!("It ends at {} {unit}.", values[values.len() - 1]))
                .about(input)
        })
    };
    Ok((find(&PARAPET_HEIGHTS, height.get(), "height", "ft")?, find(&PARAPET_SPEEDS, speed.get(), "speed", "mph")?))
}

/// The least parapet by the 2021 code, at a row and column of its table.
pub fn parapet_in(stone: Stone, exposure: Exposure, (row, column): (usize, usize)) -> f64 {
    let [small, large] = &PARAPETS;
    let [in_b, in_c] = if stone == Stone::Small { small } else { large };
    let tabulated = f64::from(exposure.pick([in_b, in_c, in_c])[row][column]);
    if exposure == Exposure::D { (tabulated + EXPOSURE_D_EXTRA_IN).max(EXPOSURE_D_LEAST_IN) } else { tabulated }
}
