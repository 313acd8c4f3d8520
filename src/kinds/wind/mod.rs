//! What the wind kinds share: their inputs, their sweep, their wording and their worked steps.

pub mod assembly;
pub mod cladding;
pub mod heads;
pub mod inputs;
pub mod roof_tables;
pub mod roof_wording;
pub mod steps;
mod sweep;
pub mod warnings;
pub mod wording;
pub mod zone_record;

pub use sweep::{HeadedCells, Page, RoofPage, Sweep, exposure_name};
