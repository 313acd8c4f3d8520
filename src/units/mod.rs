//! Quantities that are checked when made, how people type them, and how they are shown.

mod choice;
mod conversions;
mod measure;
mod number;
mod quantity;
mod slope;
mod typing;

pub(crate) use choice::choice;
pub use choice::{Choice, read_switch};
pub(crate) use measure::CONVERSION_ROUNDING;
pub use measure::{
    AREA, DECK_INERTIA, DEPTH, Dimension, FLOW, INERTIA, LENGTH, LINE_LOAD, PLAIN, PRESSURE, RAINFALL, Range, SPEED,
};
pub use number::{Units, counted, deciding_decimals, fixed, grouped, plain, round, round_up, short, signed};
pub use quantity::{Quantity, Unit};
pub(crate) use slope::MOST_PLAIN_INCHES;
pub use slope::Slope;
pub use typing::{is_bare, is_metric, with_decimal_point};

use crate::error::Result;

macro_rules! quantity {
    ($(#[$doc:meta])* $name:ident, $range:expr) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
        pub struct $name(f64);

        impl $name {
            pub(crate) const RANGE: Range = $range;

            /// Refuses a value outside the range, and names the range.
            pub fn new(value: f64) -> Result<Self> {
                Self::RANGE.check(value).map(Self)
            }

            /// Reads a number as people type it, with or without a unit.
            pub(crate) fn read(text: &str) -> Result<Self> {
                Self::RANGE.read(text).map(Self)
            }

            /// The plain number.
            pub fn get(self) -> f64 {
                self.0
            }
        }
    };
}

quantity! {
    /// A basic wind speed (3-second gust), from 50 to 300 mph.
    Mph, Range::from_to("wind speed", &SPEED, 50.0, 300.0)
}
quantity! {
    /// A roof's height, up to 500 ft.
    Height, Range::positive("height", &LENGTH, 500.0)
}
quantity! {
    /// A side of a roof's plan.
    Feet, Range::positive("plan dimension", &LENGTH, 10_000.0)
}
quantity! {
    /// An effective wind area.
    SqFt, Range::positive("effective wind area", &AREA, 1_000_000.0)
}

impl SqFt {
    /// The area for which the monograph's tables are made and assemblies are rated.
    pub(crate) const FASTENER: Self = Self(10.0);
}
