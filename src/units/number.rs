//! The one rounding rule, and numbers as print shows them.

use super::choice::choice;
use super::conversions::{KPA_PER_PSF, METERS_PER_FOOT, METERS_PER_SECOND_PER_MPH};

/// A spreadsheet's figure can bring more places than this, and they would overflow the arithmetic.
const MOST_DECIMALS: u8 = 9;

fn scale(decimals: u8) -> f64 {
    f64::from(10u32.pow(decimals.min(MOST_DECIMALS).into()))
}

/// Rounds to `decimals` places, halves away from zero.
pub fn round(value: f64, decimals: u8) -> f64 {
    in_last_places(value, decimals) / scale(decimals)
}

/// The rounded figure without its point: 488 for 48.8.
fn in_last_places(value: f64, decimals: u8) -> f64 {
    // The nudge keeps a half that binary arithmetic left a hair short, such as 1.005, a half.
    (value * scale(decimals) * (1.0 + 4.0 * f64::EPSILON)).round()
}

/// Up to the next figure of `decimals` places, for a size that must be reached.
pub fn round_up(value: f64, decimals: u8) -> f64 {
    let scale = scale(decimals);
    (value * scale - 1e-9).ceil() / scale
}

/// The fewest decimals, from `usual` up, at which a figure that is larger than `limit` also looks larger.
pub fn deciding_decimals(value: f64, limit: f64, usual: u8) -> u8 {
    const MOST: u8 = 8;
    let looks_over = |&decimals: &u8| round(value.abs(), decimals) > round(limit.abs(), decimals).max(limit.abs());
    if value.abs() > limit.abs() { (usual..=MOST).find(looks_over).unwrap_or(usual) } else { usual }
}

/// Exactly `decimals` places, with a true minus: "−48.8".
pub fn fixed(value: f64, decimals: u8) -> String {
    with_minus("−", value, decimals)
}

/// As [`fixed`], with the ASCII minus of data files.
pub fn plain(value: f64, decimals: u8) -> String {
    with_minus("-", value, decimals)
}

fn with_minus(minus: &str, value: f64, decimals: u8) -> String {
    let decimals = decimals.min(MOST_DECIMALS);
    let digits = in_last_places(value, decimals).abs() as u64;
    let sign = if value < 0.0 && digits > 0 { minus } else { "" };
    // Every cell of a book comes through here, and `format!` would take several times as long.
    let mut reversed = [0; 24];
    let (mut length, mut rest) = (0, digits);
    while rest > 0 || length <= usize::from(decimals) {
        reversed[length] = b'0' + (rest % 10) as u8;
        (length, rest) = (length + 1, rest / 10);
    }
    let mut text = String::with_capacity(sign.len() + length + 1);
    text.push_str(sign);
    for place in (0..length).rev() {
        text.push(char::from(reversed[place]));
        if place > 0 && place == usize::from(decimals) {
            text.push('.');
        }
    }
    text
}

/// As [`fixed`], with a plus before a positive number.
pub fn signed(value: f64, decimals: u8) -> String {
    let plus = if round(value, decimals) > 0.0 { "+" } else { "" };
    format!("{plus}{}", fixed(value, decimals))
}

/// At most `decimals` places, without trailing zeros: "32.5", "60".
pub fn short(value: f64, decimals: u8) -> String {
    let text = fixed(value, decimals);
    if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
}

/// As [`short`], with commas between thousands: "5,280".
pub fn grouped(value: f64, decimals: u8) -> String {
    let mut text = short(value, decimals);
    let first_digit = text.find(|c: char| c.is_ascii_digit()).unwrap_or(0);
    let mut end = text.find('.').unwrap_or(text.len());
    while end > first_digit + 3 {
        end -= 3;
        text.insert(end, ',');
    }
    text
}

/// "1 page" or "1,200 pages".
pub fn counted(count: usize, thing: &str) -> String {
    format!("{} {thing}{}", grouped(count as f64, 0), if count == 1 { "" } else { "s" })
}

choice! {
    /// The units that figures are shown in. Calculations are always in psf and feet.
    Units, "system of units", ["units"], {
        Us = "us" | "psf" | "imperial" | "customary" | "uscustomary",
        Si = "si" | "kpa" | "metric",
    }
}

impl Units {
    fn pick<T>(self, us: T, si: T) -> T {
        if self == Self::Us { us } else { si }
    }

    pub fn pressure_unit(self) -> &'static str {
        self.pick("psf", "kPa")
    }

    pub fn length_unit(self) -> &'static str {
        self.pick("ft", "m")
    }

    pub fn speed_unit(self) -> &'static str {
        self.pick("mph", "m/s")
    }

    pub fn pressure(self, psf: f64) -> f64 {
        psf * self.pick(1.0, KPA_PER_PSF)
    }

    pub fn length(self, feet: f64) -> f64 {
        feet * self.pick(1.0, METERS_PER_FOOT)
    }

    pub fn area(self, square_feet: f64) -> f64 {
        self.length(self.length(square_feet))
    }

    pub fn speed(self, mph: f64) -> f64 {
        mph * self.pick(1.0, METERS_PER_SECOND_PER_MPH)
    }

    pub fn pressure_text(self, psf: f64) -> String {
        format!("{} {}", short(self.pressure(psf), self.pick(1, 2)), self.pressure_unit())
    }

    pub fn length_text(self, feet: f64) -> String {
        format!("{} {}", grouped(self.length(feet), 2), self.length_unit())
    }

    /// In full, since 0.91 m is on the wrong side of 3 ft, and 18.29 m of 60 ft.
    pub fn limit_text(self, feet: f64) -> String {
        format!("{} {}", short(self.length(feet), 4), self.length_unit())
    }

    pub fn area_text(self, square_feet: f64) -> String {
        format!("{} {}", grouped(self.area(square_feet), 2), self.pick("sq ft", "m²"))
    }

    /// The maps are in mph, so a metric book gives both; first, the one that the speed was chosen in.
    pub fn speed_text(self, mph: f64) -> String {
        if self == Self::Si && round(mph, 1) != round(mph, 3) {
            return format!("{} m/s ({} mph)", short(self.speed(mph), 3), fixed(mph, 1));
        }
        let mapped = format!("{} mph", short(mph, 3));
        self.pick(mapped.clone(), format!("{mapped} ({} m/s)", fixed(self.speed(mph), 1)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halves_round_away_from_zero_and_zero_has_no_sign() {
        for (value, decimals, text) in
            [(-0.25, 1, "−0.3"), (1.005, 2, "1.01"), (-0.04, 1, "0.0"), (2.5, 0, "3"), (9.96, 1, "10.0")]
        {
            assert_eq!(fixed(value, decimals), text);
        }
        assert_eq!(short(100.0, 2), "100");
        assert_eq!(grouped(-1234567.5, 2), "−1,234,567.5");
    }
}
