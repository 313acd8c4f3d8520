//! ASCE 7 wind pressures.
//!
//! Every roof goes one way: [`figures::choose`] picks a figure of the standard from the edition, shape, slope and
//! height; [`uplift::uplift`] turns its zones into pressures and ratings; [`plan::RoofPlan`] lays them on the roof.

pub mod cladding;
mod conditions;
pub mod edition;
pub mod figure;
pub mod figures;
pub mod frame;
pub mod layout;
pub mod monoslope;
pub mod parapet;
pub mod plan;
pub mod polygon;
pub mod uplift;
pub mod velocity;
pub mod zones;

pub use conditions::*;
pub use edition::{Basis, Edition};
