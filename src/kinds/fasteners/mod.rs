//! How many fasteners each zone needs, from an assembly's approved pattern. It is an estimate for pricing.

mod lookup;
pub mod pattern;
mod tables;

use super::input::{Axis, Values};
use super::kind::Kind;
use super::specified::{BASIS, CORNER, FIELD, INTERIOR, PERIMETER};
use super::wind::inputs::{DESIGN_PRESSURE, ENCLOSURES, EXPOSURES, HEIGHTS, LENGTH, OVERHANG, SITE, SPEEDS, WIDTH};
use super::wind::roof_tables::{ROOF_DETAILS, ROOF_SHAPES, ROOF_SLOPES};
use pattern::{APPROVED_SPACINGS, FASTENERS, LAP, ROWS, SHEET_WIDTH};

pub const KIND: Kind = Kind {
    name: "fasteners",
    summary: "Fasteners to a board, or their spacing in a base sheet, in each zone, by RAS 117",
    example: "--design-pressure 45 --fasteners 4 --field 64 --perimeter 84 --corner 115 --basis asd",
    axes: &[
        SPEEDS,
        EXPOSURES,
        HEIGHTS,
        ENCLOSURES,
        ROOF_SHAPES,
        ROOF_SLOPES,
        // As an axis, a book file can give it as a list.
        Axis::within(&APPROVED_SPACINGS.key, "approved-spacings", Values::List(&[])),
    ],
    inputs: &[
        &[&DESIGN_PRESSURE.key, &FASTENERS.key, &SHEET_WIDTH.key, &LAP.key, &ROWS.key],
        SITE,
        ROOF_DETAILS,
        &[&OVERHANG.key],
    ],
    lookup_inputs: &[&FIELD.key, &PERIMETER.key, &CORNER.key, &INTERIOR.key, &BASIS.key, &WIDTH.key, &LENGTH.key],
    answer: lookup::answer,
    tables: tables::tables,
};
