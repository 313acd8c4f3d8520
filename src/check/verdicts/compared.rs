//! A printed figure that can be held against a calculation, and how well it agrees.

use super::case::{CellCase, Rounding};
use super::expected::{Expected, expected};
use crate::calc::rating::Rating;
use crate::calc::wind::{Basis, Edition};
use crate::check::facts::{Direction, Reported};
use crate::check::printed::CellPosition;
use crate::units::{Units, fixed, round};

#[derive(Debug, Clone)]
pub struct ComparedCell {
    /// Its index among the cells of the printed table.
    pub source: usize,
    pub position: CellPosition,
    /// How many figures stand before it at its position, as in "+12.8 / -28.7".
    pub order_in_cell: usize,
    /// In the table's units, signed as printed.
    pub printed: f64,
    /// The last place that its column prints.
    pub decimals: u8,
    /// Whether the table leaves the sign off figures of this kind.
    pub is_unsigned: bool,
    pub case: CellCase,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Grade {
    Exact,
    /// Within one unit of the last printed place.
    Near,
    Off,
    Incalculable,
}

impl Grade {
    pub fn agrees(self) -> bool {
        matches!(self, Self::Exact | Self::Near)
    }

    /// What the grade counts against a way of reading the table.
    pub fn loss(self) -> usize {
        match self {
            Self::Exact => 0,
            Self::Near => 1,
            Self::Off => 4,
            Self::Incalculable => 5,
        }
    }

    pub fn beats(self, other: Self) -> bool {
        self.loss() < other.loss()
    }

    pub fn or_better(self, other: Self) -> Self {
        if other.beats(self) { other } else { self }
    }
}

impl ComparedCell {
    pub fn is_rating(&self) -> bool {
        self.case.quantity == Reported::Rating
    }

    /// Figures of one kind are printed in one style.
    pub fn kind(&self) -> (Reported, Units, Direction) {
        (self.case.quantity, self.case.units, self.case.direction)
    }

    /// Keys that the cells of one row share, and those of one column.
    pub fn row(&self) -> (usize, usize, usize) {
        (self.position.block, self.position.row, 0)
    }

    pub fn column(&self) -> (usize, usize, usize) {
        (self.position.block, self.position.column, self.order_in_cell)
    }

    /// `psf` as this cell would print it.
    pub fn as_printed(&self, psf: f64, rounding: Rounding) -> f64 {
        let own = if self.is_rating() { psf } else { self.case.units.pressure(psf) };
        let (own, scale) = (if self.is_unsigned { own.abs() } else { own }, 10f64.powi(self.decimals.into()));
        match rounding {
            Rounding::Nearest => round(own, self.decimals),
            Rounding::Truncated => round(own * scale, 6).trunc() / scale,
            Rounding::Up => round(own * scale, 6).abs().ceil().copysign(own) / scale,
        }
    }

    pub fn text(&self, figure: f64) -> String {
        if self.is_rating() { format!("1-{figure}") } else { fixed(figure, self.decimals) }
    }

    pub fn printed_psf(&self) -> f64 {
        if self.is_rating() { self.printed } else { self.printed / self.case.units.pressure(1.0) }
    }

    /// One unit of the last place.
    pub fn unit_psf(&self) -> f64 {
        10f64.powi(-i32::from(self.decimals)) / self.case.units.pressure(1.0)
    }

    /// How many units of the last place the cell lies from `figure`.
    pub fn units_from(&self, figure: f64) -> f64 {
        ((round(self.printed, self.decimals) - figure).abs() * 10f64.powi(self.decimals.into())).round()
    }

    /// Whether it shows `psf`, to the nearest unit of its last place.
    pub fn shows(&self, psf: f64) -> bool {
        self.units_from(self.as_printed(psf, Rounding::Nearest)) == 0.0
    }

    /// The share of `psf` that the cell lacks: negative if it is too high, and all of it if the sign is wrong.
    pub fn shortfall(&self, psf: f64) -> f64 {
        (1.0 - self.printed_psf() / if self.is_unsigned { psf.abs() } else { psf }).min(1.0)
    }

    pub fn grade_under(&self, case: &CellCase) -> Grade {
        expected(case).map_or(Grade::Incalculable, |value| self.grade(&value, case.rounding))
    }

    /// "Near" is measured from the nearest figure whatever the rounding, so that truncation widens nothing.
    pub fn grade(&self, value: &Expected, rounding: Rounding) -> Grade {
        if self.units_from(self.as_printed(value.psf, rounding)) == 0.0 || self.minimum_over(value).is_some() {
            Grade::Exact
        } else if self.grade_without_minimum(value.psf).agrees() {
            Grade::Near
        } else {
            Grade::Off
        }
    }

    pub fn grade_without_minimum(&self, psf: f64) -> Grade {
        match self.units_from(self.as_printed(psf, Rounding::Nearest)) {
            0.0 => Grade::Exact,
            1.0 if !self.is_rating() => Grade::Near,
            _ => Grade::Off,
        }
    }

    /// The minimum, in psf, if the cell prints it in place of a smaller `value`.
    pub fn minimum_over(&self, value: &Expected) -> Option<f64> {
        let is_printed = |&minimum: &f64| value.psf.abs() < minimum && self.shows(minimum.copysign(value.psf));
        self.minimums().find(is_printed)
    }

    /// Allowable-stress tables print 0.6 × 16 psf, or the 10 psf of the editions before, or the 16 psf unfactored.
    pub fn minimums(&self) -> impl Iterator<Item = f64> {
        let conditions = &self.case.conditions;
        let others = [Edition::Asce7_05, conditions.edition].map(|edition| edition.rules().minimum_psf);
        let others = others.into_iter().filter(|_| conditions.basis() == Basis::Asd);
        [conditions.minimum_psf()].into_iter().chain(others).filter(|_| self.case.quantity == Reported::Pressure)
    }

    /// The printed size over the calculated one, and the calculated one. `None` where a floor hides the ratio.
    pub fn ratio(&self, case: &CellCase) -> Option<(f64, f64)> {
        let value = expected(case).ok().filter(|value| self.minimum_over(value).is_none())?;
        if !self.is_rating() {
            return Some((self.printed_psf().abs() / value.psf.abs(), value.psf.abs()));
        }
        let (middle, required) = (self.printed - f64::from(Rating::STEP_PSF) / 2.0, value.required_psf?);
        (self.printed > Rating::LOWEST.psf()).then_some((middle / required, required))
    }
}
