//! The cells file: one row for each figure, with its conditions. The checker corrects it in a spreadsheet and hands
//! it back, so that no table is a dead end.
//!
//! Every value is written in a form that a spreadsheet leaves alone: "FM 1-90" and "ASCE 7-16" are no dates, and a
//! slope in degrees is no time of day.

mod columns;
mod read;
mod write;

pub use read::{may_replace, tables};
pub use write::write;
