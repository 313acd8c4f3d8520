//! The units and decimals that every kind's figures are shown in.

use super::input::{Key, Settings, input};
use crate::error::{Error, Result, quoted};
use crate::model::Cell;
use crate::units::{Quantity, Unit, Units, fixed, grouped, round, round_up, short};

const MOST_DECIMALS: u8 = 4;

input!(pub UNITS: Units = "units", choice, "us (psf and feet; the default) or si (kPa and meters), for the figures shown");
input!(pub DECIMALS: u8 = "decimals", Form::Word, read_decimals, "decimal places of a pressure, 0 to 4 (default 1 in psf, 2 in kPa)");
pub const KEYS: &[&Key] = &[&UNITS.key, &DECIMALS.key];

fn read_decimals(text: &str) -> Result<u8> {
    text.trim().parse().ok().filter(|&decimals| decimals <= MOST_DECIMALS).ok_or_else(|| {
        Error::new(format!("{} is not a number of decimals", quoted(text)))
            .advise(format!("Use a whole number from 0 to {MOST_DECIMALS}."))
    })
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Format {
    pub units: Units,
    pub decimals: u8,
}

impl Format {
    /// The standard's own units, in which the steps are worked.
    pub const WORKING: Self = Self { units: Units::Us, decimals: 1 };

    pub fn read(settings: &Settings) -> Self {
        let units = settings.get(&UNITS).unwrap_or(Units::Us);
        Self { units, decimals: settings.get(&DECIMALS).unwrap_or(Quantity::Pressure.unit(units).decimals) }
    }

    /// The decimals that the user set are a pressure's; other quantities keep their own.
    fn unit(self, quantity: Quantity) -> Unit {
        let unit = quantity.unit(self.units);
        if quantity == Quantity::Pressure { Unit { decimals: self.decimals, ..unit } } else { unit }
    }

    /// An inertia is a size to be reached, and so is rounded up.
    pub fn cell(self, value: f64, quantity: Quantity) -> Cell {
        let Unit { scale, decimals, .. } = self.unit(quantity);
        match quantity {
            Quantity::Inertia | Quantity::DeckInertia => Cell::number(round_up(value * scale, decimals), decimals),
            _ => Cell::number(value * scale, decimals),
        }
    }

    /// A result with its unit: "42.0 psf".
    pub fn text(self, value: f64, quantity: Quantity) -> String {
        self.with_unit(self.cell(value, quantity).text().to_owned(), quantity)
    }

    /// An input as it was typed, or as near as the other system shows it: "2,500".
    pub fn given(self, value: f64, quantity: Quantity) -> String {
        let unit = quantity.unit(self.units);
        grouped(value * unit.scale, if self.units == Units::Us { unit.decimals.max(3) } else { unit.decimals })
    }

    /// An input with its unit: "2,500 sq ft".
    pub fn given_text(self, value: f64, quantity: Quantity) -> String {
        self.with_unit(self.given(value, quantity), quantity)
    }

    fn with_unit(self, figure: String, quantity: Quantity) -> String {
        let name = self.unit(quantity).name;
        let times = if name.starts_with(|c: char| c.is_ascii_digit()) { "× " } else { "" };
        format!("{figure} {times}{name}")
    }

    /// "Flow (gpm)".
    pub fn head(self, name: &str, quantity: Quantity) -> String {
        format!("{name} ({})", self.unit(quantity).name)
    }

    /// With a plus before a pressure that acts toward the surface.
    pub fn signed_cell(self, psf: f64) -> Cell {
        Cell::signed(self.units.pressure(psf), self.decimals)
    }

    pub fn pressure_cell(self, psf: f64) -> Cell {
        self.cell(psf, Quantity::Pressure)
    }

    /// The figure alone: "−48.8".
    pub fn pressure(self, psf: f64) -> String {
        fixed(self.units.pressure(psf), self.decimals)
    }

    /// The figure alone: "32.5".
    pub fn length(self, feet: f64) -> String {
        match self.units.length(feet) {
            feet if self.units == Units::Us => short(feet, 3),
            // Converted from feet, a column of meters keeps both places, and so its points in line.
            meters if round(meters, 6).fract() != 0.0 => fixed(meters, 2),
            meters => fixed(meters, 0),
        }
    }

    /// "Uplift (psf)".
    pub fn pressure_head(self, name: &str) -> String {
        self.head(name, Quantity::Pressure)
    }

    pub fn length_head(self, name: &str) -> String {
        self.head(name, Quantity::Length)
    }
}
