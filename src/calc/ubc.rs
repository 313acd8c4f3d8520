//! Roof pressures by the 1994 and 1997 Uniform Building Code, which is superseded: P = Ce Cq qs Iw.

use super::curve::interpolate;
use super::wind::Exposure;
use crate::units::{LENGTH, PLAIN, Range, SPEED, Slope, choice};

/// Table 16-F: the stagnation pressure qs at each fastest-mile speed.
const STAGNATION: [(f64, f64); 7] =
    [(70.0, 12.6), (80.0, 16.4), (90.0, 20.8), (100.0, 25.6), (110.0, 31.0), (120.0, 36.9), (130.0, 43.3)];
/// Table 16-G: Ce in Exposures B, C and D at each height.
const HEIGHT_FACTORS: [(f64, [f64; 3]); 13] = [
    (15.0, [0.62, 1.06, 1.39]),
    (20.0, [0.67, 1.13, 1.45]),
    (25.0, [0.72, 1.19, 1.50]),
    (30.0, [0.76, 1.23, 1.54]),
    (40.0, [0.84, 1.31, 1.62]),
    (60.0, [0.95, 1.43, 1.73]),
    (80.0, [1.04, 1.53, 1.81]),
    (100.0, [1.13, 1.61, 1.88]),
    (120.0, [1.20, 1.67, 1.93]),
    (160.0, [1.31, 1.79, 2.02]),
    (200.0, [1.42, 1.87, 2.10]),
    (300.0, [1.63, 2.05, 2.23]),
    (400.0, [1.80, 2.19, 2.34]),
];
/// Table 16-K, for essential and hazardous facilities. Unconfirmed.
pub const ESSENTIAL_IMPORTANCE: f64 = 1.15;

pub const SPEEDS: Range = Range::from_to("fastest-mile wind speed", &SPEED, STAGNATION[0].0, STAGNATION[6].0);
pub const HEIGHTS: Range = Range::positive("height", &LENGTH, HEIGHT_FACTORS[12].0);
pub const IMPORTANCES: Range = Range::from_to("importance factor Iw", &PLAIN, 1.0, ESSENTIAL_IMPORTANCE);
pub const COEFFICIENTS: Range = Range::from_to("pressure coefficient Cq", &PLAIN, -4.0, 4.0);

choice! {
    /// The roof's rows of Table 16-H.
    Part, "part of the roof", ["roof"], {
        Windward = "windward",
        Leeward = "leeward" | "flat" | "parallel",
        Element = "element" | "enclosed" | "unenclosed",
        PartiallyEnclosed = "partially-enclosed" | "porch",
        Edge = "edge" | "discontinuity" | "eave" | "rake" | "ridge",
        Overhang = "overhang",
    }
}

/// The runs of slope within which no Cq changes.
pub const BANDS: [&str; 6] =
    ["below 2:12", "2:12 to below 7:12", "7:12", "over 7:12 to below 9:12", "9:12 to 12:12", "over 12:12"];

/// The place of `slope` in [`BANDS`].
pub fn band(slope: Slope) -> usize {
    let rise = slope.rise();
    [rise >= 2.0, rise >= 7.0, rise > 7.0, rise >= 9.0, rise > 12.0].into_iter().filter(|&passed| passed).count()
}

/// Table 16-H, on 10 sq ft: each Cq to design for, outward negative. Above 12:12 it has only the frame's.
pub fn coefficients(part: Part, slope: Slope) -> &'static [f64] {
    match (part, band(slope)) {
        (Part::Leeward, _) | (Part::Windward, 0) => &[-0.7],
        (Part::Windward, 1..=3) => &[-0.9, 0.3],
        (Part::Windward, 4) => &[0.4],
        (Part::Windward, _) => &[0.7],
        (_, 5) => &[],
        (Part::Element, 0..=1) => &[-1.3],
        (Part::Element, _) => &[-1.3, 1.3],
        (Part::PartiallyEnclosed, 0) => &[-1.7],
        (Part::PartiallyEnclosed, 1..=2) => &[-1.6, 0.8],
        (Part::PartiallyEnclosed, _) => &[-1.7, 1.7],
        (Part::Edge, 0) => &[-2.3],
        // The edge's, and 0.5 more.
        (Part::Overhang, 0) => &[-2.8],
        (Part::Edge | Part::Overhang, 1..=2) => &[-2.6],
        (Part::Edge | Part::Overhang, _) => &[-1.6],
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Site {
    pub fastest_mile_mph: f64,
    pub exposure: Exposure,
    pub height_ft: f64,
    pub importance: f64,
}

impl Site {
    /// Straight between the table's speeds, which errs high.
    pub fn qs_psf(self) -> f64 {
        interpolate(STAGNATION, self.fastest_mile_mph)
    }

    pub fn ce(self) -> f64 {
        interpolate(HEIGHT_FACTORS.map(|(feet, factors)| (feet, self.exposure.pick(factors))), self.height_ft)
    }

    pub fn pressure_psf(self, cq: f64) -> f64 {
        self.ce() * cq * self.qs_psf() * self.importance
    }
}
