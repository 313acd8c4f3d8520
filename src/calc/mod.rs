//! Pure calculations, unrounded, in psf, feet and mph. Each coefficient stands beside its source.

pub mod aggregate;
pub mod building_code;
pub mod combinations;
pub mod curve;
pub mod dead;
pub mod fasteners;
pub mod fm;
pub mod live;
pub mod member;
pub mod ponding;
pub mod rain;
pub mod rating;
pub mod snow;
pub mod ubc;
pub mod wind;
