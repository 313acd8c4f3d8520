//! Every load combination on a roof, those that govern, and what they do to a member.

mod case;
pub mod loading;
mod lookup;
mod tables;

use super::input::{Axis, Values};
use super::kind::Kind;
use super::wind::inputs::{EDITION, SLOPE, SPACING, SPAN};
use case::{DEFLECTION_LIMIT, SNOW, WIND_DOWN, WIND_UP};
use loading::{BASIS, DEAD, MEMBER_WEIGHT, RAIN, ROOF_LIVE, TRIBUTARY_AREA};

pub const KIND: Kind = Kind {
    name: "loads",
    summary: "Every combination of dead, live, snow, rain and wind load, and those that govern",
    example: "--dead 14 --roof-live 12 --snow 42 --rain 15.6 --wind-up 42 --wind-down 16",
    axes: &[Axis::within(&DEAD.key, "dead-loads", Values::Steps(&[(5.0, 30.0, 5.0)]))],
    inputs: &[
        &[&ROOF_LIVE.key, &SNOW.key, &RAIN.key, &WIND_DOWN.key, &WIND_UP.key, &EDITION.key, &BASIS.key],
        &[&TRIBUTARY_AREA.key, &SLOPE.key, &SPAN.key, &SPACING.key, &MEMBER_WEIGHT.key, &DEFLECTION_LIMIT.key],
    ],
    lookup_inputs: &[],
    answer: lookup::answer,
    tables: tables::tables,
};
