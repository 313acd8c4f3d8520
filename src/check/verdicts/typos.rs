//! The likely cause of one wrong cell.

use super::case::Rounding;
use super::compared::Grade;
use super::comparison::{JudgedCell, TableComparison};
use super::local_habits::{STEEP_CHART_READING, is_steep};
use super::shared_causes::MANY;
use crate::calc::rating::Rating;
use crate::check::printed::CellPosition;
use crate::units::{plain, round};
use std::collections::HashMap;

pub const UNEXPLAINED: &str = "unexplained";
pub const ONE_UNIT_OUT: &str = "one unit out in the last place";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Typo {
    LostMinus,
    StrayMinus,
    LostPoint,
    MisplacedPoint,
    LostDigit,
    ExtraDigit,
    WrongDigit,
    SwappedDigits,
}

impl Typo {
    /// The one slip of the hand that turns `right` into `printed`.
    pub fn between(printed: f64, right: f64, decimals: u8) -> Option<Self> {
        if printed * right < 0.0 {
            let is_same_size = ((printed + right).abs() * 10f64.powi(decimals.into())).round() <= 1.0;
            return is_same_size.then_some(if right < 0.0 { Self::LostMinus } else { Self::StrayMinus });
        }
        let times = |power: i32| decimals > 0 && (printed - right * 10f64.powi(power)).abs() < 1e-6;
        if times(decimals.into()) {
            return Some(Self::LostPoint);
        }
        if [-2, -1, 1, 2].into_iter().any(times) {
            return Some(Self::MisplacedPoint);
        }
        let digits = |figure: f64| plain(figure.abs(), decimals).replace('.', "").into_bytes();
        Self::in_digits(digits(printed), &digits(right))
    }

    fn in_digits(mut printed: Vec<u8>, right: &[u8]) -> Option<Self> {
        let lacks_one =
            |short: &[u8], long: &[u8]| (0..long.len()).any(|at| [&long[..at], &long[at + 1..]].concat() == short);
        // Swapping the 1 and 0 of 108.2 leaves 18.2, which reads better as a lost digit.
        if lacks_one(&printed, right) {
            return Some(Self::LostDigit);
        }
        if lacks_one(right, &printed) {
            return Some(Self::ExtraDigit);
        }
        if printed.len() != right.len() {
            return None;
        }
        match (0..right.len()).filter(|&at| printed[at] != right[at]).collect::<Vec<_>>()[..] {
            [_] => Some(Self::WrongDigit),
            [first, second] if second == first + 1 => {
                printed.swap(first, second);
                (printed == right).then_some(Self::SwappedDigits)
            }
            _ => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::LostMinus => "a lost minus sign",
            Self::StrayMinus => "a stray minus sign",
            Self::LostPoint => "a lost decimal point",
            Self::MisplacedPoint => "a misplaced decimal point",
            Self::LostDigit => "a lost digit",
            Self::ExtraDigit => "a digit too many",
            Self::WrongDigit => "a wrong digit",
            Self::SwappedDigits => "digits swapped",
        }
    }
}

/// Whether a scanner's missing a sign or a point, or taking a speck for one, would turn `right` into `printed`.
pub fn is_mark_misread(printed: f64, right: f64, decimals: u8) -> bool {
    let unit = 10f64.powi(-i32::from(decimals));
    let is_shifted = |power: i32| (printed.abs() / 10f64.powi(power) - right.abs()).abs() < 1.5 * unit;
    (printed * right < 0.0 && is_shifted(0)) || [-2, -1, 1, 2, 3].into_iter().any(is_shifted)
}

/// Finds the cause of single cells.
pub struct TypoFinder<'a> {
    comparison: &'a TableComparison,
    at: HashMap<(CellPosition, usize), &'a JudgedCell>,
}

impl<'a> TypoFinder<'a> {
    pub fn new(comparison: &'a TableComparison) -> Self {
        let placed = |cell: &'a JudgedCell| ((cell.compared.position, cell.compared.order_in_cell), cell);
        Self { comparison, at: comparison.cells.iter().map(placed).collect() }
    }

    pub fn cause(&self, index: usize) -> String {
        let judged = &self.comparison.cells[index];
        let (cell, in_line, right) = (&judged.compared, judged.in_line_figure(), judged.right_figure());
        if judged.grade == Grade::Near {
            return ONE_UNIT_OUT.to_owned();
        }
        if is_rated_from_rounded(judged) {
            return "rated from the rounded pressure".to_owned();
        }
        let neighbor = self.copied_neighbor(judged).map(|side| format!("a neighbor’s value (the cell {side})"));
        let cause = match (Typo::between(cell.printed, in_line, cell.decimals).map(Typo::name), neighbor) {
            // Classes differ in a digit or two anyway.
            (_, Some(neighbor)) if cell.is_rating() => neighbor,
            (Some(typo), Some(neighbor)) => format!("{typo}, or {neighbor}"),
            (typo, neighbor) => typo.map(str::to_owned).or(neighbor).unwrap_or_else(|| UNEXPLAINED.to_owned()),
        };
        if in_line != right {
            format!("{cause}; in line with the cells around it, it would be {}", cell.text(in_line))
        } else if self.may_be_chart_reading(judged) {
            format!("{cause}; or its coefficient was read off the chart, which one cell alone cannot show")
        } else {
            cause
        }
    }

    fn may_be_chart_reading(&self, judged: &JudgedCell) -> bool {
        let is_alone =
            || self.comparison.cells.iter().filter(|it| it.right.coefficient == judged.right.coefficient).count() == 1;
        is_steep(judged) && judged.shortfall().abs() <= STEEP_CHART_READING && is_alone()
    }

    /// The side on which a cell stands whose right figure this one prints.
    fn copied_neighbor(&self, judged: &JudgedCell) -> Option<&'static str> {
        const SIDES: [(isize, isize, &str); 4] =
            [(-1, 0, "above"), (1, 0, "below"), (0, -1, "to its left"), (0, 1, "to its right")];
        let (cell, CellPosition { block, row, column }) = (&judged.compared, judged.compared.position);
        let is_copied = |&(down, across, _): &(isize, isize, &str)| {
            let step = |count: isize| {
                let (row, column) = (row.checked_add_signed(down * count)?, column.checked_add_signed(across * count)?);
                self.at.get(&(CellPosition { block, row, column }, cell.order_in_cell))
            };
            // Where positive and negative alternate, the neighbor is the next of the same kind.
            let neighbor = (1..=2).filter_map(step).find(|other| other.compared.kind() == cell.kind());
            let figure = neighbor.map(|other| cell.as_printed(other.in_line_psf, Rounding::Nearest));
            figure.is_some_and(|figure| cell.units_from(figure) == 0.0 && figure != judged.in_line_figure())
        };
        SIDES.into_iter().find(is_copied).map(|(_, _, side)| side)
    }
}

fn is_rated_from_rounded(judged: &JudgedCell) -> bool {
    let factor = judged.right.resistance_factor;
    let rating = judged.right.required_psf.map(|psf| Rating::resisting(round(psf / factor, 1) * factor));
    judged.compared.is_rating() && rating.is_some_and(|rating| rating.psf() == judged.compared.printed)
}

/// Makes one finding of a sign or a point that is lost in most of a row or column.
pub fn find_repeated(comparison: &mut TableComparison) {
    for line in comparison.lines() {
        for typo in [Typo::LostMinus, Typo::StrayMinus, Typo::LostPoint, Typo::MisplacedPoint] {
            let has_it = |&index: &usize| {
                let judged = &comparison.cells[index];
                judged.is_unexplained()
                    && Typo::between(judged.compared.printed, judged.in_line_figure(), judged.compared.decimals)
                        == Some(typo)
            };
            let cells: Vec<usize> = line.iter().copied().filter(has_it).collect();
            if cells.len() >= MANY && cells.len() * 2 >= line.len() {
                comparison.add_shared_cause(cells, format!("{} in cell after cell", typo.name()));
            }
        }
    }
}
