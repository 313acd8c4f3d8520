//! The figures for monoslope roofs, whose coefficients are the same in every edition.

use crate::calc::curve::Curve;
use crate::calc::wind::cladding::ROOF_DOWNWARD;
use crate::calc::wind::conditions::{MONOSLOPE_DEGREES, RoofShape};
use crate::calc::wind::figure::{FigureZone, OverhangRule, RoofFigure};
use crate::calc::wind::layout::{MONOSLOPE_TO_10, MONOSLOPE_TO_30};
use crate::calc::wind::zones::Zone::{Corner, Field, HighCorner, HighEdge, Perimeter};

const SHAPE: &[RoofShape] = &[RoofShape::Monoslope];

/// ASCE 7-16 Fig. 30.3-5A.
const ZONES_TO_10: &[FigureZone] = &[
    FigureZone::new(Field, Curve(&[(10.0, -1.1)]), ROOF_DOWNWARD),
    FigureZone::new(Perimeter, Curve(&[(10.0, -1.3), (100.0, -1.2)]), ROOF_DOWNWARD),
    FigureZone::new(HighEdge, Curve(&[(10.0, -1.6), (100.0, -1.5)]), ROOF_DOWNWARD),
    FigureZone::new(Corner, Curve(&[(10.0, -1.8), (100.0, -1.2)]), ROOF_DOWNWARD),
    FigureZone::new(HighCorner, Curve(&[(10.0, -2.6), (100.0, -1.6)]), ROOF_DOWNWARD),
];

/// ASCE 7-16 Fig. 30.3-5B.
const POSITIVE_TO_30: Curve = Curve(&[(10.0, 0.4), (100.0, 0.3)]);
const ZONES_TO_30: &[FigureZone] = &[
    FigureZone::new(Field, Curve(&[(10.0, -1.3), (100.0, -1.1)]), POSITIVE_TO_30),
    FigureZone::new(Perimeter, Curve(&[(10.0, -1.6), (100.0, -1.2)]), POSITIVE_TO_30),
    FigureZone::new(Corner, Curve(&[(10.0, -2.9), (100.0, -2.0)]), POSITIVE_TO_30),
];

pub const fn to_10(clause: &'static str) -> RoofFigure {
    let figure = RoofFigure::sloped(SHAPE, (MONOSLOPE_DEGREES, 10.0), clause, &MONOSLOPE_TO_10, ZONES_TO_10);
    RoofFigure { overhang: OverhangRule::None, ..figure }
}

pub const fn to_30(clause: &'static str) -> RoofFigure {
    RoofFigure { degrees: (10.0, 30.0), layout: &MONOSLOPE_TO_30, zones: ZONES_TO_30, ..to_10(clause) }
}
