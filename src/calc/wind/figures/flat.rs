//! The figures for flat roofs, low and tall, which serve every shape until it is steep enough for its own.

use crate::calc::curve::Curve;
use crate::calc::wind::cladding::ROOF_DOWNWARD;
use crate::calc::wind::conditions::{GABLE_DEGREES, RoofShape};
use crate::calc::wind::figure::{Buildings, FigureZone, OverhangRule, RoofFigure};
use crate::calc::wind::layout;
use crate::calc::wind::zones::Zone::{self, Corner, Field, Interior, Perimeter};
use crate::units::Choice;

const fn low(zone: Zone, suction: Curve, overhang: Curve) -> FigureZone {
    FigureZone::new(zone, suction, ROOF_DOWNWARD).with_overhang(overhang)
}

const fn tall(zone: Zone, suction: Curve) -> FigureZone {
    FigureZone { zone, suction, overhang: None, positive: None }
}

const OVERHANG_EDGE_2010: Curve = Curve(&[(10.0, -1.7), (100.0, -1.6), (500.0, -1.1)]);
const ZONES_2010: &[FigureZone] = &[
    low(Field, Curve(&[(10.0, -1.0), (100.0, -0.9)]), OVERHANG_EDGE_2010),
    low(Perimeter, Curve(&[(10.0, -1.8), (100.0, -1.1)]), OVERHANG_EDGE_2010),
    low(Corner, Curve(&[(10.0, -2.8), (100.0, -1.1)]), Curve(&[(10.0, -2.8), (100.0, -0.8)])),
];

const OVERHANG_FIELD_2016: Curve = Curve(&[(10.0, -1.7), (100.0, -1.6), (500.0, -1.0)]);
const ZONES_2016: &[FigureZone] = &[
    low(Interior, Curve(&[(100.0, -0.9), (1000.0, -0.4)]), OVERHANG_FIELD_2016),
    low(Field, Curve(&[(10.0, -1.7), (500.0, -1.0)]), OVERHANG_FIELD_2016),
    low(Perimeter, Curve(&[(10.0, -2.3), (500.0, -1.4)]), Curve(&[(10.0, -2.3), (500.0, -1.1)])),
    low(Corner, Curve(&[(10.0, -3.2), (500.0, -1.4)]), Curve(&[(10.0, -3.2), (500.0, -1.1)])),
];

const TALL_ZONES: &[FigureZone] = &[
    tall(Field, Curve(&[(10.0, -1.4), (500.0, -0.9)])),
    tall(Perimeter, Curve(&[(10.0, -2.3), (500.0, -1.6)])),
    tall(Corner, Curve(&[(10.0, -3.2), (500.0, -2.3)])),
];

pub const LOW_2010: RoofFigure = RoofFigure {
    buildings: Buildings::Low,
    credits_parapet: true,
    ..RoofFigure::sloped(RoofShape::ALL, (0.0, GABLE_DEGREES), "Fig. 30.4-2A", &layout::FLAT_2010, ZONES_2010)
};
pub const LOW_2005: RoofFigure = RoofFigure { clause: "Fig. 6-11B", ..LOW_2010 };
pub const LOW_2022: RoofFigure =
    RoofFigure { clause: "Fig. 30.3-2A", layout: &layout::FLAT_2016, zones: ZONES_2016, ..LOW_2010 };
pub const LOW_2016: RoofFigure = RoofFigure { overhang_clause: Some("§30.9"), ..LOW_2022 };

pub const TALL_2016: RoofFigure = RoofFigure {
    buildings: Buildings::Tall,
    clause: "Fig. 30.5-1",
    layout: &layout::TALL,
    zones: TALL_ZONES,
    overhang: OverhangRule::None,
    ..LOW_2010
};
pub const TALL_2010: RoofFigure = RoofFigure { degrees: (0.0, 10.0), clause: "Fig. 30.6-1", ..TALL_2016 };
pub const TALL_2005: RoofFigure = RoofFigure { clause: "Fig. 6-17", ..TALL_2010 };
pub const TALL_2022: RoofFigure = RoofFigure { clause: "Fig. 30.4-1", ..TALL_2016 }.with_wall_underneath();
