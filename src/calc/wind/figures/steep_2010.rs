//! Gable and hip roofs over 7° in ASCE 7-05 (Figs. 6-11C and D) and 7-10 (Figs. 30.4-2B and C), which are alike.

use crate::calc::curve::Curve;
use crate::calc::wind::conditions::{GABLE_DEGREES, RoofShape};
use crate::calc::wind::figure::{FigureZone, RoofFigure};
use crate::calc::wind::layout::{GABLE_2010, HIP_2010};
use crate::calc::wind::zones::Zone::{Corner, Field, Perimeter};

// Zone 1 has no overhang curve. An overhang deep enough to reach it takes zone 2's, which errs on the safe side.

const POSITIVE_TO_27: Curve = Curve(&[(10.0, 0.5), (100.0, 0.3)]);
const OVERHANG_TO_27: Curve = Curve(&[(10.0, -2.2)]);
const TO_27: &[FigureZone] = &[
    FigureZone::new(Field, Curve(&[(10.0, -0.9), (100.0, -0.8)]), POSITIVE_TO_27).with_overhang(OVERHANG_TO_27),
    FigureZone::new(Perimeter, Curve(&[(10.0, -1.7), (100.0, -1.2)]), POSITIVE_TO_27).with_overhang(OVERHANG_TO_27),
    FigureZone::new(Corner, Curve(&[(10.0, -2.6), (100.0, -2.0)]), POSITIVE_TO_27)
        .with_overhang(Curve(&[(10.0, -3.7), (100.0, -2.5)])),
];
/// By the figure's note, zone 3 of a hip roof of up to 25° counts as zone 2.
const HIP_TO_25: &[FigureZone] = &[TO_27[0], TO_27[1], TO_27[1].named(Corner)];

const POSITIVE_TO_45: Curve = Curve(&[(10.0, 0.9), (100.0, 0.8)]);
const OVERHANG_TO_45: Curve = Curve(&[(10.0, -2.0), (100.0, -1.8)]);
const EDGE_TO_45: FigureZone =
    FigureZone::new(Perimeter, Curve(&[(10.0, -1.2), (100.0, -1.0)]), POSITIVE_TO_45).with_overhang(OVERHANG_TO_45);
const TO_45: &[FigureZone] = &[
    FigureZone::new(Field, Curve(&[(10.0, -1.0), (100.0, -0.8)]), POSITIVE_TO_45).with_overhang(OVERHANG_TO_45),
    EDGE_TO_45,
    EDGE_TO_45.named(Corner),
];

const fn figures([to_27, to_45]: [&'static str; 2], unconfirmed: Option<&'static str>) -> [RoofFigure; 4] {
    let (gable, hip) = (&[RoofShape::Gable], &[RoofShape::Hip]);
    [
        RoofFigure { unconfirmed, ..RoofFigure::sloped(gable, (GABLE_DEGREES, 27.0), to_27, &GABLE_2010, TO_27) },
        RoofFigure { unconfirmed, ..RoofFigure::sloped(gable, (27.0, 45.0), to_45, &GABLE_2010, TO_45) },
        RoofFigure { unconfirmed, ..RoofFigure::sloped(hip, (GABLE_DEGREES, 25.0), to_27, &HIP_2010, HIP_TO_25) },
        RoofFigure { unconfirmed, ..RoofFigure::sloped(hip, (25.0, 27.0), to_27, &HIP_2010, TO_27) },
    ]
}

pub const ASCE_7_05: [RoofFigure; 4] = figures(
    ["Fig. 6-11C", "Fig. 6-11D"],
    Some(
        "The gable and hip roof coefficients are ASCE 7-10’s, unconfirmed for ASCE 7-05: check its Figs. 6-11C and D.",
    ),
);
pub const ASCE_7_10: [RoofFigure; 4] = figures(["Fig. 30.4-2B", "Fig. 30.4-2C"], None);
