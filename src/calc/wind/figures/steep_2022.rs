//! Gable and hip roofs over 7° in ASCE 7-22, Figs. 30.3-2B to G. They have no overhang curves of their own.

use crate::calc::curve::{Curve, Points};
use crate::calc::wind::conditions::{GABLE_DEGREES, RoofShape};
use crate::calc::wind::figure::{Blend, BlendOf, BlendOn, FigureZone, RoofFigure};
use crate::calc::wind::layout::{GABLE_2022_TO_27, GABLE_2022_TO_45, HIP_2022, ZoneLayout};
use crate::calc::wind::zones::Zone::{Corner, Field, Perimeter};

const fn zones([field, edge, corner]: [Points; 3], positive: Points) -> [FigureZone; 3] {
    [
        FigureZone::new(Field, Curve(field), Curve(positive)),
        FigureZone::new(Perimeter, Curve(edge), Curve(positive)),
        FigureZone::new(Corner, Curve(corner), Curve(positive)),
    ]
}

const GABLE_POSITIVE_TO_27: Points = &[(10.0, 0.6), (200.0, 0.3)];
const HIP_POSITIVE: Points = &[(10.0, 0.7), (100.0, 0.3)];

/// Fig. 30.3-2B.
const GABLE_TO_20: &[FigureZone] = &zones(
    [&[(10.0, -2.0), (300.0, -0.5)], &[(10.0, -2.7), (200.0, -1.0)], &[(10.0, -3.6), (100.0, -1.8)]],
    GABLE_POSITIVE_TO_27,
);
/// Fig. 30.3-2C.
const GABLE_TO_27: &[FigureZone] = &zones(
    [&[(10.0, -1.5), (200.0, -0.8)], &[(10.0, -2.5), (100.0, -1.2)], &[(10.0, -3.0), (100.0, -1.4)]],
    GABLE_POSITIVE_TO_27,
);
/// Fig. 30.3-2D.
const GABLE_TO_45: &[FigureZone] = &zones(
    [&[(10.0, -1.8), (100.0, -0.8)], &[(10.0, -2.0), (200.0, -1.0)], &[(10.0, -2.5), (200.0, -1.0)]],
    &[(10.0, 0.9), (200.0, 0.5)],
);
/// Fig. 30.3-2E.
const HIP_TO_20: &[FigureZone] = &zones(
    [&[(10.0, -1.8), (200.0, -0.8)], &[(10.0, -2.4), (200.0, -1.3)], &[(10.0, -2.6), (200.0, -1.4)]],
    HIP_POSITIVE,
);
/// Fig. 30.3-2F.
const HIP_TO_27: &[FigureZone] = &zones(
    [&[(10.0, -1.4), (100.0, -0.8)], &[(10.0, -2.0), (100.0, -1.0)], &[(10.0, -2.0), (100.0, -1.0)]],
    HIP_POSITIVE,
);
/// Fig. 30.3-2G.
const HIP_AT_45: &[FigureZone] = &zones(
    [&[(10.0, -1.5), (100.0, -0.7)], &[(10.0, -1.8), (100.0, -0.8)], &[(10.0, -2.4), (100.0, -1.0)]],
    HIP_POSITIVE,
);

const fn gable(
    degrees: (f64, f64),
    clause: &'static str,
    layout: &'static ZoneLayout,
    zones: &'static [FigureZone],
) -> RoofFigure {
    RoofFigure::sloped(&[RoofShape::Gable], degrees, clause, layout, zones).with_wall_underneath()
}

const fn hip(degrees: (f64, f64), clause: &'static str, zones: &'static [FigureZone]) -> RoofFigure {
    RoofFigure::sloped(&[RoofShape::Hip], degrees, clause, &HIP_2022, zones).with_wall_underneath()
}

pub const FIGURES: [RoofFigure; 6] = [
    gable((GABLE_DEGREES, 20.0), "Fig. 30.3-2B", &GABLE_2022_TO_27, GABLE_TO_20),
    gable((20.0, 27.0), "Fig. 30.3-2C", &GABLE_2022_TO_27, GABLE_TO_27),
    gable((27.0, 45.0), "Fig. 30.3-2D", &GABLE_2022_TO_45, GABLE_TO_45),
    hip((GABLE_DEGREES, 20.0), "Fig. 30.3-2E", HIP_TO_20),
    hip((20.0, 27.0), "Fig. 30.3-2F", HIP_TO_27),
    RoofFigure {
        blend: Some(Blend { on: BlendOn::Slope, of: BlendOf::Values, ends: [27.0, 45.0], toward: HIP_AT_45 }),
        ..hip((27.0, 45.0), "Figs. 30.3-2F and 30.3-2G", HIP_TO_27)
    },
];
