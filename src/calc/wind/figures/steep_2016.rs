//! Gable and hip roofs over 7° in ASCE 7-16, Figs. 30.3-2B to I.

use crate::calc::curve::{Curve, Points};
use crate::calc::wind::conditions::{GABLE_DEGREES, RoofShape};
use crate::calc::wind::figure::{Blend, BlendOf, BlendOn, FigureZone, OverhangRule, RoofFigure};
use crate::calc::wind::layout::{GABLE_2016, HIP_2016};
use crate::calc::wind::zones::Zone::{self, Corner, Eave, EaveCorner, Field, Rake, Ridge, RidgeEnd};

const fn zone(zone: Zone, roof: Points, overhang: Points, positive: Points) -> FigureZone {
    FigureZone::new(zone, Curve(roof), Curve(positive)).with_overhang(Curve(overhang))
}

const GABLE_POSITIVE_TO_27: Points = &[(2.0, 0.7), (100.0, 0.3)];
const GABLE_POSITIVE_TO_45: Points = &[(10.0, 0.9), (100.0, 0.5)];
const HIP_POSITIVE_TO_27: Points = &[(10.0, 0.7), (100.0, 0.3)];
const HIP_POSITIVE_TO_45: Curve = Curve(&[(2.0, 0.9), (100.0, 0.3)]);

/// Fig. 30.3-2B.
const GABLE_TO_20: &[FigureZone] = &{
    const EDGE: Points = &[(10.0, -3.0), (250.0, -1.0)];
    let field = zone(Field, &[(20.0, -2.0), (100.0, -0.5)], &[(20.0, -2.5), (100.0, -1.5)], GABLE_POSITIVE_TO_27);
    let rake = zone(Rake, EDGE, &[(10.0, -3.5), (250.0, -2.0)], GABLE_POSITIVE_TO_27);
    let eave_corner = zone(EaveCorner, EDGE, &[(10.0, -4.1), (250.0, -1.5)], GABLE_POSITIVE_TO_27);
    let end = zone(RidgeEnd, &[(10.0, -3.6), (100.0, -1.8)], &[(10.0, -4.7), (100.0, -2.3)], GABLE_POSITIVE_TO_27);
    [field, field.named(Eave), rake, rake.named(Ridge), eave_corner, end]
};

/// Fig. 30.3-2C.
const GABLE_TO_27: &[FigureZone] = &{
    const EDGE: Points = &[(10.0, -2.5), (150.0, -1.2)];
    let field = zone(Field, &[(20.0, -1.5), (300.0, -0.8)], &[(20.0, -2.0), (300.0, -1.8)], GABLE_POSITIVE_TO_27);
    let rake = zone(Rake, EDGE, &[(10.0, -3.0), (150.0, -2.2)], GABLE_POSITIVE_TO_27);
    let eave_corner = zone(EaveCorner, EDGE, &[(10.0, -3.6), (150.0, -1.7)], GABLE_POSITIVE_TO_27);
    let end = zone(RidgeEnd, &[(4.0, -3.6), (50.0, -1.8)], &[(4.0, -4.7), (50.0, -2.3)], GABLE_POSITIVE_TO_27);
    [field, field.named(Eave), rake, rake.named(Ridge), eave_corner, end]
};

/// Fig. 30.3-2D.
const GABLE_TO_45: &[FigureZone] = &{
    let field = zone(Field, &[(10.0, -1.8), (100.0, -0.8)], &[(10.0, -2.6), (100.0, -1.6)], GABLE_POSITIVE_TO_45);
    let rake = zone(Rake, &[(10.0, -2.0), (200.0, -1.0)], &[(10.0, -2.8), (200.0, -1.8)], GABLE_POSITIVE_TO_45);
    let corner = zone(EaveCorner, &[(2.0, -3.2), (300.0, -1.0)], &[(2.0, -4.0), (300.0, -1.8)], GABLE_POSITIVE_TO_45);
    [field, field.named(Eave), rake, field.named(Ridge), corner, rake.named(RidgeEnd)]
};

/// Figs. 30.3-2E and F, for h/B ≤ 0.5 and for h/B ≥ 0.8.
const HIP_RIDGE_TO_20: FigureZone =
    zone(Ridge, &[(10.0, -2.4), (200.0, -1.3)], &[(10.0, -2.9), (200.0, -2.3)], HIP_POSITIVE_TO_27);
const WIDE_HIP_TO_20: &[FigureZone] = &{
    const EAVE: Points = &[(10.0, -1.8), (200.0, -1.1)];
    [
        zone(Field, &[(20.0, -1.3), (100.0, -1.0)], &[(20.0, -1.8), (100.0, -2.0)], HIP_POSITIVE_TO_27),
        zone(Eave, EAVE, &[(10.0, -2.3), (200.0, -2.1)], HIP_POSITIVE_TO_27),
        HIP_RIDGE_TO_20,
        zone(Corner, EAVE, &[(10.0, -2.9), (200.0, -1.6)], HIP_POSITIVE_TO_27),
    ]
};
const NARROW_HIP_TO_20: &[FigureZone] = &{
    const EAVE: Points = &[(10.0, -2.6), (200.0, -1.4)];
    [
        zone(Field, &[(20.0, -1.8), (100.0, -1.0)], &[(20.0, -2.3), (100.0, -2.0)], HIP_POSITIVE_TO_27),
        zone(Eave, EAVE, &[(10.0, -3.1), (200.0, -2.4)], HIP_POSITIVE_TO_27),
        HIP_RIDGE_TO_20,
        zone(Corner, EAVE, &[(10.0, -3.7), (200.0, -1.9)], HIP_POSITIVE_TO_27),
    ]
};

/// Fig. 30.3-2G.
const HIP_TO_27: &[FigureZone] = &{
    const EDGE: Points = &[(10.0, -2.0), (200.0, -1.0)];
    let field = zone(Field, &[(10.0, -1.4), (100.0, -0.8)], &[(10.0, -1.9), (100.0, -1.8)], HIP_POSITIVE_TO_27);
    let eave = zone(Eave, EDGE, &[(10.0, -2.5), (200.0, -2.0)], HIP_POSITIVE_TO_27);
    [field, eave, eave.named(Ridge), zone(Corner, EDGE, &[(10.0, -3.1), (200.0, -1.5)], HIP_POSITIVE_TO_27)]
};

/// Fig. 30.3-2H gives the points of zones 1, 2e, 2r and 3 as straight functions of the slope θ.
const fn steep_hip_points(theta: f64) -> [[(f64, f64); 2]; 4] {
    [
        [(10.0, -0.6175 - 0.02 * theta), (200.0, -0.095 - 0.0135 * theta)],
        [(2.0, 0.2 - 0.067 * theta), (280.0 - 5.0 * theta, -0.8)],
        [(5.0, 1.0 - 0.082 * theta), (100.0, -1.0)],
        [(9.0 - 0.135 * theta, 1.25 - 0.108 * theta), (50.0, -1.0)],
    ]
}

const fn steep_hip([field, eave, ridge, corner]: &'static [[(f64, f64); 2]; 4]) -> [FigureZone; 4] {
    [
        FigureZone::new(Field, Curve(field), HIP_POSITIVE_TO_45),
        FigureZone::new(Eave, Curve(eave), HIP_POSITIVE_TO_45),
        FigureZone::new(Ridge, Curve(ridge), HIP_POSITIVE_TO_45),
        FigureZone::new(Corner, Curve(corner), HIP_POSITIVE_TO_45),
    ]
}

const HIP_AT_27: &[FigureZone] = &steep_hip(&steep_hip_points(27.0));
const HIP_AT_45: &[FigureZone] = &steep_hip(&steep_hip_points(45.0));

const fn gable(degrees: (f64, f64), clause: &'static str, zones: &'static [FigureZone]) -> RoofFigure {
    RoofFigure::sloped(&[RoofShape::Gable], degrees, clause, &GABLE_2016, zones)
}

const fn hip(degrees: (f64, f64), clause: &'static str, zones: &'static [FigureZone]) -> RoofFigure {
    RoofFigure::sloped(&[RoofShape::Hip], degrees, clause, &HIP_2016, zones)
}

pub const FIGURES: [RoofFigure; 6] = [
    gable((GABLE_DEGREES, 20.0), "Fig. 30.3-2B", GABLE_TO_20),
    gable((20.0, 27.0), "Fig. 30.3-2C", GABLE_TO_27),
    gable((27.0, 45.0), "Fig. 30.3-2D", GABLE_TO_45),
    RoofFigure {
        blend: Some(Blend {
            on: BlendOn::HeightOverWidth,
            of: BlendOf::Values,
            ends: [0.5, 0.8],
            toward: NARROW_HIP_TO_20,
        }),
        overhang_clause: Some("Fig. 30.3-2F"),
        ..hip((GABLE_DEGREES, 20.0), "Fig. 30.3-2E", WIDE_HIP_TO_20)
    },
    hip((20.0, 27.0), "Fig. 30.3-2G", HIP_TO_27),
    RoofFigure {
        blend: Some(Blend { on: BlendOn::Slope, of: BlendOf::Points, ends: [27.0, 45.0], toward: HIP_AT_45 }),
        overhang: OverhangRule::RoofAnd(0.8),
        overhang_clause: Some("Fig. 30.3-2I"),
        unconfirmed: Some(
            "For hip roofs over 27°, the areas at which the curves of ASCE 7-16 bend are from one source: check Fig. 30.3-2H.",
        ),
        ..hip((27.0, 45.0), "Fig. 30.3-2H", HIP_AT_27)
    },
];
