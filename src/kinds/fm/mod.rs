//! Ratings by FM's own method, for a building that FM insures.

mod inputs;
mod lookup;
mod tables;
pub mod wording;

pub use inputs::FM_SPEED;

use super::input::{Axis, Values};
use super::kind::Kind;
use super::wind::inputs::{
    DESIGN_PRESSURE, ELEVATION, ENCLOSURES, EXPOSURES, HEIGHTS, KD, KZT, LENGTH, OVERHANG, PARAPET, RATING, ROOF_SHAPE,
    SLOPE, WIDTH,
};
use crate::calc::fm::USUAL_MPH;

pub const KIND: Kind = Kind {
    name: "fm",
    summary: "The rating that each zone needs by FM Data Sheet 1-28, from FM's own wind speed",
    example: "--fm-speed 110 --exposure C --height 30 --width 200 --length 300",
    axes: &[
        Axis::of_tables(&FM_SPEED.key, "fm-speeds", Values::Steps(&[(USUAL_MPH.0, USUAL_MPH.1, 5.0)])),
        EXPOSURES,
        // 89 ft is the last row of a low building.
        Axis {
            default: Values::Steps(&[
                (15.0, 30.0, 5.0),
                (40.0, 80.0, 10.0),
                (89.0, 90.0, 1.0),
                (100.0, 200.0, 10.0),
                (225.0, 500.0, 25.0),
            ]),
            ..HEIGHTS
        },
        Axis { default: Values::List(&["enclosed", "partially-enclosed"]), ..ENCLOSURES },
    ],
    inputs: &[&[&PARAPET.key, &KZT.key, &KD.key]],
    lookup_inputs: &[
        &WIDTH.key,
        &LENGTH.key,
        &SLOPE.key,
        &ROOF_SHAPE.key,
        &RATING.key,
        &DESIGN_PRESSURE.key,
        &ELEVATION.key,
        &OVERHANG.key,
        &inputs::ASCE_SPEED.key,
    ],
    answer: lookup::answer,
    tables: tables::tables,
};
