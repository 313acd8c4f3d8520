//! Numbers with units, as people type them, and the ranges that they must lie in.

use super::conversions::{
    KN_PER_POUND, KPA_PER_PSF, LITERS_PER_SECOND_PER_GPM, METERS_PER_FOOT, METERS_PER_SECOND_PER_MPH,
    MILLION_MM4_PER_IN4, MM_PER_INCH,
};
use super::number::grouped;
use super::typing::{in_two_units, leading_fraction, leading_number, split_at_comma, tidy};
use crate::error::{Error, Result, quoted};
use serde::Serialize;

/// The units that a kind of quantity may be typed in.
#[derive(Debug, Serialize)]
pub struct Dimension {
    /// The unit of a bare number.
    pub unit: &'static str,
    /// Spellings (lower case, without spaces or periods) and their size in that unit.
    pub spellings: &'static [(&'static [&'static str], f64)],
    pub examples: &'static str,
}

/// A figure and its rounded conversion differ by this share at most, as 30 ft and 9 m do.
pub const CONVERSION_ROUNDING: f64 = 0.02;

const FEET: &[&str] = &["ft", "'", "feet", "foot"];
const INCHES: &[&str] = &["in", "\"", "''", "inch", "inches"];

pub const LENGTH: Dimension = Dimension {
    unit: "ft",
    spellings: &[
        (FEET, 1.0),
        (INCHES, 1.0 / 12.0),
        (&["m", "metre", "metres", "meter", "meters"], 1.0 / METERS_PER_FOOT),
        (&["cm"], 0.01 / METERS_PER_FOOT),
        (&["mm"], 0.001 / METERS_PER_FOOT),
    ],
    examples: "20, 20 ft, 20'-6\" or 6 m",
};
pub const SPEED: Dimension = Dimension {
    unit: "mph",
    spellings: &[
        (&["mph", "mi/h", "milesperhour"], 1.0),
        (&["m/s", "mps"], 1.0 / METERS_PER_SECOND_PER_MPH),
        (&["km/h", "kph", "kmh"], 1.0 / (3.6 * METERS_PER_SECOND_PER_MPH)),
    ],
    examples: "115, 115 mph or 51 m/s",
};
pub const AREA: Dimension = Dimension {
    unit: "sq ft",
    spellings: &[
        (&["sqft", "sf", "ft2", "ft²", "squarefeet"], 1.0),
        (&["m2", "m²", "sqm"], 1.0 / (METERS_PER_FOOT * METERS_PER_FOOT)),
    ],
    examples: "10, 10 sq ft or 1 m2",
};
pub const PRESSURE: Dimension = Dimension {
    unit: "psf",
    spellings: &[(&["psf"], 1.0), (&["kpa"], 1.0 / KPA_PER_PSF)],
    examples: "20, 20 psf or 1 kPa",
};
pub const DEPTH: Dimension = Dimension {
    unit: "in",
    spellings: &[(INCHES, 1.0), (FEET, 12.0), (&["mm"], 1.0 / MM_PER_INCH), (&["cm"], 10.0 / MM_PER_INCH)],
    examples: "2, 3 1/2 in or 50 mm",
};
pub const RAINFALL: Dimension = Dimension {
    unit: "in/h",
    spellings: &[(&["in/h", "in/hr", "iph"], 1.0), (&["mm/h", "mm/hr"], 1.0 / MM_PER_INCH)],
    examples: "4, 4 in/h or 100 mm/h",
};
pub const FLOW: Dimension = Dimension {
    unit: "gpm",
    spellings: &[(&["gpm", "gal/min"], 1.0), (&["l/s", "lps"], 1.0 / LITERS_PER_SECOND_PER_GPM)],
    examples: "100, 100 gpm or 6 L/s",
};
pub const LINE_LOAD: Dimension = Dimension {
    unit: "plf",
    spellings: &[(&["plf", "lb/ft", "#/ft"], 1.0), (&["kn/m"], METERS_PER_FOOT / KN_PER_POUND)],
    examples: "10, 10 plf or 0.15 kN/m",
};
pub const INERTIA: Dimension = Dimension {
    unit: "in⁴",
    spellings: &[
        (&["in4", "in⁴", "in^4"], 1.0),
        (&["cm4", "cm⁴", "cm^4"], 1e-2 / MILLION_MM4_PER_IN4),
        (&["mm4", "mm⁴", "mm^4"], 1e-6 / MILLION_MM4_PER_IN4),
    ],
    examples: "400, 400 in4 or 16650 cm4",
};
pub const DECK_INERTIA: Dimension = Dimension {
    unit: "in⁴/ft",
    spellings: &[
        (&["in4/ft", "in⁴/ft", "in^4/ft"], 1.0),
        (&["cm4/m", "cm⁴/m", "cm^4/m"], 1e-2 * METERS_PER_FOOT / MILLION_MM4_PER_IN4),
        (&["mm4/m", "mm⁴/m", "mm^4/m"], 1e-6 * METERS_PER_FOOT / MILLION_MM4_PER_IN4),
    ],
    examples: "0.17, 0.17 in4/ft or 23 cm4/m",
};
pub const PLAIN: Dimension = Dimension { unit: "", spellings: &[], examples: "1 or 1.15" };

impl Dimension {
    /// The value in this dimension's own unit, whatever its size.
    pub fn read(&self, text: &str) -> Option<f64> {
        let text = tidy(text);
        if let Some((first, second)) = in_two_units(&text) {
            // The first is the figure itself: 60 ft (18.3 m) is not over 60 ft.
            let (value, converted) = (self.read(first)?, self.read(second)?);
            return ((value - converted).abs() <= CONVERSION_ROUNDING * value.abs()).then_some(value);
        }
        let (sign, text) = match text.strip_prefix('-') {
            Some(rest) => (-1.0, rest),
            None => (1.0, text.trim_start_matches('+')),
        };
        let (number, unit) = leading_number(text)?;
        let value = match self.size_of(unit) {
            Some(size) => number * size,
            None if self.unit == LENGTH.unit => number + inches_after_feet(unit)? / 12.0,
            None => return None,
        };
        // Conversion noise must not lift 18.288 m above 60 ft.
        Some(sign * (value * 1e9).round() / 1e9).filter(|value| value.is_finite())
    }

    fn size_of(&self, unit: &str) -> Option<f64> {
        let unit = unit.replace([' ', '.'], "");
        let known = self.spellings.iter().find(|(names, _)| names.contains(&unit.as_str()));
        if unit.is_empty() { Some(1.0) } else { known.map(|(_, size)| *size) }
    }
}

/// The 6 of `'-6"` or `ft 6 in`.
fn inches_after_feet(text: &str) -> Option<f64> {
    let rest = FEET.iter().find_map(|feet| text.trim_start().strip_prefix(feet))?;
    let (inches, unit) = leading_number(rest.trim_start_matches(['-', ' ', '.', ',']))?;
    let unit = unit.trim_matches([' ', '.']);
    (inches < 12.0 && (unit.is_empty() || INCHES.contains(&unit))).then_some(inches)
}

/// The values that a method accepts for one input.
#[derive(Debug, Serialize)]
pub struct Range {
    pub what: &'static str,
    pub dimension: &'static Dimension,
    pub least: f64,
    /// Whether `least` itself is allowed.
    pub includes_least: bool,
    pub most: f64,
}

impl Range {
    pub const fn from_to(what: &'static str, dimension: &'static Dimension, least: f64, most: f64) -> Self {
        Self { what, dimension, least, includes_least: true, most }
    }

    pub const fn positive(what: &'static str, dimension: &'static Dimension, most: f64) -> Self {
        Self { what, dimension, least: 0.0, includes_least: false, most }
    }

    pub fn check(&self, value: f64) -> Result<f64> {
        if value <= self.most && (value > self.least || (self.includes_least && value == self.least)) {
            return Ok(value);
        }
        let shown = if value.abs() < 1e12 { grouped(value, 4) } else { format!("{value:e}") };
        let what = format!("{} {shown} {}", self.what, self.dimension.unit);
        Err(Error::new(format!("{} is out of range", what.trim_end())).advise(format!("Use {}.", self.describe())))
    }

    pub fn read(&self, text: &str) -> Result<f64> {
        if self.is_pair(&tidy(text)) {
            return Err(Error::new(format!("{} looks like two values for the {}", quoted(text), self.what))
                .advise("Give one at a time, or the more severe of the two. Write decimals with a point."));
        }
        let value = self.dimension.read(text).ok_or_else(|| {
            let is_read = |figure: &str| self.dimension.read(figure).is_some();
            if in_two_units(&tidy(text)).is_some_and(|(first, second)| is_read(first) && is_read(second)) {
                return Error::new(format!("the two figures of {} disagree", quoted(text)))
                    .advise(format!("Check the {}, and give it in one unit.", self.what));
            }
            let advice = format!("Use {}, written like {}.", self.describe(), self.dimension.examples);
            Error::new(format!("cannot read {} as the {}", quoted(text), self.what)).advise(advice)
        })?;
        self.check(value)
    }

    /// Whether it is two lengths or speeds, as the roof levels 24/36 and 24,36 are, and not a fraction or a decimal.
    fn is_pair(&self, text: &str) -> bool {
        const FRACTIONS: [f64; 9] =
            [1.0 / 8.0, 1.0 / 4.0, 1.0 / 3.0, 3.0 / 8.0, 1.0 / 2.0, 5.0 / 8.0, 2.0 / 3.0, 3.0 / 4.0, 7.0 / 8.0];
        if ![LENGTH.unit, SPEED.unit].contains(&self.dimension.unit) {
            return false;
        }
        if let Some((fraction, rest)) = leading_fraction(text) {
            let is_customary = [FEET, INCHES].concat().contains(&rest.trim_matches([' ', '.']));
            let has_single_digits = text.len() - rest.len() == "1/2".len();
            return !(is_customary && has_single_digits && FRACTIONS.contains(&fraction));
        }
        split_at_comma(text).is_some_and(|(first, second, unit)| {
            let is_value = |digits: &str| digits.parse().is_ok_and(|value| self.check(value).is_ok());
            let is_customary = self.dimension.size_of(unit) == Some(1.0);
            is_customary && second.len() > 1 && !second.starts_with('0') && is_value(first) && is_value(second)
        })
    }

    /// "a value from 50 to 300 mph".
    pub fn describe(&self) -> String {
        let (least, most) = (grouped(self.least, 3), grouped(self.most, 3));
        let span = if self.includes_least {
            format!("from {least} to {most}")
        } else {
            format!("above {least} and up to {most}")
        };
        format!("a value {span} {}", self.dimension.unit).trim_end().to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_are_read_as_people_type_them() {
        let typed = [
            ("32'", 32.0),
            ("32 ft.", 32.0),
            ("32'-6\"", 32.5),
            ("32′ 6″", 32.5),
            ("2 ft 9 in", 2.75),
            ("33 in", 2.75),
            ("18.288 m", 60.0),
            ("5,280", 5280.0),
            ("10,5", 10.5),
            ("0,125", 0.125),
            ("32½", 32.5),
            ("−5", -5.0),
            ("26 ft (7.9 m)", 26.0),
            ("60' (18.3m)", 60.0),
            ("9.144 m (30 ft)", 30.0),
        ];
        for (text, feet) in typed {
            assert_eq!(LENGTH.read(text), Some(feet), "{text}");
        }
    }

    #[test]
    fn two_figures_must_be_one_length_in_two_systems() {
        for text in ["26 ft (9 m)", "100 ft (101 ft)", "26 (26)", "26 ft (7.9 m", "26 ft (7.9 m/s)", "26 ft ((7.9 m))"]
        {
            assert_eq!(LENGTH.read(text), None, "{text}");
        }
    }

    #[test]
    fn what_is_not_a_length_is_refused() {
        for text in ["", "tall", "NaN", "inf", "30 mph", "30-40", "30 40", "1/0", "1.2.3", "32' 14\"", "--5", "1.500,5"]
        {
            assert_eq!(LENGTH.read(text), None, "{text}");
        }
    }
}
