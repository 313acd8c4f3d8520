//! Net coefficients CN of a monoslope free roof, for areas up to a²: ASCE 7-16 Fig. 30.7-1, the same in every edition.

use crate::calc::curve::Curve;
use crate::calc::wind::conditions::RoofShape;
use crate::calc::wind::figure::{Blend, BlendOf, BlendOn, Buildings, FigureZone, OverhangRule, RoofFigure};
use crate::calc::wind::layout;
use crate::calc::wind::zones::Zone::{Corner, Field, Perimeter};

const DEGREES: [f64; 2] = [0.0, 7.5];

const CLEAR_LEVEL: &[FigureZone] = &[
    FigureZone::new(Field, Curve(&[(10.0, -1.1)]), Curve(&[(10.0, 1.2)])),
    FigureZone::new(Perimeter, Curve(&[(10.0, -1.7)]), Curve(&[(10.0, 1.8)])),
    FigureZone::new(Corner, Curve(&[(10.0, -3.3)]), Curve(&[(10.0, 2.4)])),
];
const CLEAR_SLOPED: &[FigureZone] = &[
    FigureZone::new(Field, Curve(&[(10.0, -1.4)]), Curve(&[(10.0, 1.6)])),
    FigureZone::new(Perimeter, Curve(&[(10.0, -2.1)]), Curve(&[(10.0, 2.4)])),
    FigureZone::new(Corner, Curve(&[(10.0, -4.2)]), Curve(&[(10.0, 3.2)])),
];
const OBSTRUCTED_LEVEL: &[FigureZone] = &[
    FigureZone::new(Field, Curve(&[(10.0, -1.2)]), Curve(&[(10.0, 0.5)])),
    FigureZone::new(Perimeter, Curve(&[(10.0, -1.8)]), Curve(&[(10.0, 0.8)])),
    FigureZone::new(Corner, Curve(&[(10.0, -3.6)]), Curve(&[(10.0, 1.0)])),
];
const OBSTRUCTED_SLOPED: &[FigureZone] = &[
    FigureZone::new(Field, Curve(&[(10.0, -1.7)]), Curve(&[(10.0, 0.8)])),
    FigureZone::new(Perimeter, Curve(&[(10.0, -2.6)]), Curve(&[(10.0, 1.2)])),
    FigureZone::new(Corner, Curve(&[(10.0, -5.1)]), Curve(&[(10.0, 1.6)])),
];

pub const fn clear(clause: &'static str) -> RoofFigure {
    free_roof(Buildings::OpenClear, clause, CLEAR_LEVEL, CLEAR_SLOPED)
}

pub const fn obstructed(clause: &'static str) -> RoofFigure {
    free_roof(Buildings::OpenObstructed, clause, OBSTRUCTED_LEVEL, OBSTRUCTED_SLOPED)
}

const fn free_roof(
    buildings: Buildings,
    clause: &'static str,
    level: &'static [FigureZone],
    sloped: &'static [FigureZone],
) -> RoofFigure {
    let shapes = &[RoofShape::Flat, RoofShape::Monoslope];
    RoofFigure {
        buildings,
        blend: Some(Blend { on: BlendOn::Slope, of: BlendOf::Values, ends: DEGREES, toward: sloped }),
        overhang: OverhangRule::None,
        ..RoofFigure::sloped(shapes, (DEGREES[0], DEGREES[1]), clause, &layout::OPEN, level)
    }
}
