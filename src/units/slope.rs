//! A roof's slope, typed as a pitch, an angle or a percentage.

use super::number::short;
use super::typing::{leading_number, tidy};
use crate::error::{Error, Result, quoted};
use std::fmt;

const INCHES: [&str; 4] = ["\"", "in", "inch", "inches"];
/// Roofers say 1/4" for a quarter inch in a foot. More than this may as well be the whole depth of a taper.
pub const MOST_PLAIN_INCHES: f64 = 1.0;

#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub struct Slope {
    degrees: f64,
}

impl Slope {
    /// From inches of rise in a foot of run.
    pub fn from_rise(inches: f64) -> Self {
        Self { degrees: libm::atan(inches / 12.0).to_degrees() }
    }

    pub fn from_degrees(degrees: f64) -> Self {
        Self { degrees }
    }

    pub fn degrees(self) -> f64 {
        self.degrees
    }

    /// Inches of rise in a foot of run, free of the noise of the trip through degrees.
    pub fn rise(self) -> f64 {
        (12.0 * libm::tan(self.degrees.to_radians()) * 1e9).round() / 1e9
    }

    /// A bare number is refused: 2 could be 2°, 2% or 2:12.
    pub fn read(text: &str) -> Result<Self> {
        Self::parse(&tidy(text)).filter(|slope| slope.degrees < 90.0).ok_or_else(|| {
            let advice = match tidy(text).starts_with("low") {
                true => {
                    "A low slope can be anything up to 3:12, and the ratings change within that range. Give the \
                         pitch, such as 1/4:12, or write flat."
                }
                false => "Give zero or more, with its unit: a pitch (1/4:12), degrees (5deg) or a percentage (2%).",
            };
            Error::new(format!("cannot read {} as a roof slope", quoted(text))).advise(advice)
        })
    }

    fn parse(text: &str) -> Option<Self> {
        if text == "flat" {
            return Some(Self::from_rise(0.0));
        }
        let text = text.strip_suffix("/12").map_or(text.to_owned(), |rise| format!("{rise}:12"));
        let (number, unit) = leading_number(&text)?;
        match unit.replace(' ', "").trim_end_matches('.') {
            "" if number == 0.0 => Some(Self::from_rise(0.0)),
            "deg" | "degree" | "degrees" | "°" | "º" => Some(Self { degrees: number }),
            "%" | "percent" => Some(Self::from_rise(number * 12.0 / 100.0)),
            "in12" | "on12" | "\":12" | "\":12\"" => Some(Self::from_rise(number)),
            unit if INCHES.contains(&unit) && number <= MOST_PLAIN_INCHES => Some(Self::from_rise(number)),
            unit if is_inches_a_foot(unit) => Some(Self::from_rise(number)),
            unit => match leading_number(unit.strip_prefix(':')?)? {
                (run, "") if run > 0.0 => Some(Self::from_rise(number * 12.0 / run)),
                _ => None,
            },
        }
    }
}

/// "in/ft", or as roofers say it, "inch per foot".
fn is_inches_a_foot(unit: &str) -> bool {
    let parts = unit.split_once("per").or(unit.split_once('/'));
    parts.is_some_and(|(rise, run)| INCHES.contains(&rise) && ["ft", "foot"].contains(&run))
}

impl fmt::Display for Slope {
    /// "¼:12 (1.2°)".
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rise = short(self.rise(), 2);
        let fractions = [(".25", "¼"), (".5", "½"), (".75", "¾")];
        let pitch = fractions.iter().find_map(|(decimal, glyph)| {
            rise.strip_suffix(decimal).map(|whole| format!("{}{glyph}", whole.trim_start_matches('0')))
        });
        write!(f, "{}:12 ({}°)", pitch.unwrap_or(rise), short(self.degrees, 1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pitches_angles_and_percentages_agree() {
        for text in [
            "1/4:12",
            "¼:12",
            "0.25:12",
            "1/4 in 12",
            "1/4/12",
            "1:48",
            "1/4\"",
            "¼ in.",
            "1/4\"/ft",
            "1/4\" per ft",
            "1/4 inch per foot",
            "1.1935deg",
            "2.0833%",
        ] {
            assert_eq!(Slope::read(text).unwrap().to_string(), "¼:12 (1.2°)", "{text}");
        }
        assert_eq!(Slope::read("1 1/2:12").unwrap().to_string(), "1½:12 (7.1°)");
        assert_eq!(Slope::read("3/12").unwrap().rise(), 3.0);
    }

    #[test]
    fn a_bare_or_impossible_slope_is_refused() {
        for text in ["2", "1/4", "-1:12", "1:0", "90deg", "steep", "1:12x", "4\"", "low slope"] {
            assert!(Slope::read(text).is_err(), "{text}");
        }
    }
}
