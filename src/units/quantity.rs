//! What a figure measures, and so its unit and decimals in each system.

use super::conversions::{
    KN_PER_POUND, KPA_PER_PSF, LITERS_PER_SECOND_PER_GPM, METERS_PER_FOOT, MILLION_MM4_PER_IN4, MM_PER_INCH,
};
use super::number::Units;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Quantity {
    Pressure,
    Length,
    Area,
    /// Water depths and other sizes in inches.
    Depth,
    Rainfall,
    Flow,
    LineLoad,
    Force,
    Moment,
    Inertia,
    /// For each foot of a deck's width.
    DeckInertia,
}

/// One system's way to show a quantity.
#[derive(Debug, Clone, Copy)]
pub struct Unit {
    pub name: &'static str,
    /// How many of it make the customary unit, in which calculations are done.
    pub scale: f64,
    pub decimals: u8,
}

impl Quantity {
    pub fn unit(self, units: Units) -> Unit {
        let (us, si, scale) = match self {
            Self::Pressure => (("psf", 1), ("kPa", 2), KPA_PER_PSF),
            Self::Length => (("ft", 1), ("m", 2), METERS_PER_FOOT),
            Self::Area => (("sq ft", 0), ("m²", 1), METERS_PER_FOOT * METERS_PER_FOOT),
            Self::Depth => (("in", 2), ("mm", 0), MM_PER_INCH),
            Self::Rainfall => (("in/h", 1), ("mm/h", 0), MM_PER_INCH),
            Self::Flow => (("gpm", 0), ("L/s", 1), LITERS_PER_SECOND_PER_GPM),
            Self::LineLoad => (("plf", 0), ("kN/m", 2), KN_PER_POUND / METERS_PER_FOOT),
            Self::Force => (("lb", 0), ("kN", 2), KN_PER_POUND),
            Self::Moment => (("kip-ft", 1), ("kN·m", 1), 1000.0 * KN_PER_POUND * METERS_PER_FOOT),
            Self::Inertia => (("in⁴", 0), ("10⁶ mm⁴", 1), MILLION_MM4_PER_IN4),
            Self::DeckInertia => (("in⁴/ft", 4), ("10⁶ mm⁴/m", 4), MILLION_MM4_PER_IN4 / METERS_PER_FOOT),
        };
        let ((name, decimals), scale) = if units == Units::Us { (us, 1.0) } else { (si, scale) };
        Unit { name, scale, decimals }
    }
}
