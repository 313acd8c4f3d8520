//! Books of roof wind-load lookup tables.
//!
//! [`run`] is the whole program. [`Building`] gives one roof's uplift and ratings.

mod api;
mod book;
mod calc;
mod check;
mod cli;
mod compose;
mod diff;
mod error;
mod files;
mod format;
mod kinds;
mod model;
mod render;
mod sheet;
mod text;
mod units;

pub use api::{Building, ZoneResult};
pub use calc::rating::Rating;
pub use calc::wind::zones::Zone;
pub use calc::wind::{Basis, Edition, Enclosure, Exposure, Flow, Minimum, RiskCategory, RoofShape};
pub use cli::run;
pub use error::Error;
pub use files::stop_writing;
pub use units::{Height, Mph};
