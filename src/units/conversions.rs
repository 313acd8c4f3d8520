//! The sizes of customary units in SI.

pub const METERS_PER_FOOT: f64 = 0.3048;
pub const METERS_PER_SECOND_PER_MPH: f64 = 0.447_04;
pub const KPA_PER_PSF: f64 = 0.047_880_258_98;
pub const KN_PER_POUND: f64 = KPA_PER_PSF * METERS_PER_FOOT * METERS_PER_FOOT;
pub const MM_PER_INCH: f64 = 25.4;
pub const LITERS_PER_SECOND_PER_GPM: f64 = 0.063_090_196_4;
pub const MILLION_MM4_PER_IN4: f64 = 0.416_231_425_6;
