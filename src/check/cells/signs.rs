//! The direction and quantity of a figure, from its headings or else from the figures around it.

use crate::calc::rating::Rating;
use crate::check::facts::{Direction, Fact, FactKind, Part, Reported};
use crate::check::headings::{HeadedBlock, Heading};
use crate::check::printed::{Content, PrintedCell, PrintedNumber};
use crate::check::vocabulary::Weight;

/// What is left when a spreadsheet shows the dates January 1960, 1975 and 1990 as numbers.
const RATINGS_AS_SERIAL_DATES: [(f64, f64); 3] = [(21916.0, 60.0), (27395.0, 75.0), (32874.0, 90.0)];

/// How many figures of each sort a row or a column has.
#[derive(Debug, Clone, Copy, Default)]
pub struct Tally {
    negative: usize,
    positive: usize,
    /// Those that could be FM classes.
    classes: usize,
}

impl Tally {
    pub fn add(&mut self, text: &str) {
        match Content::of(text).number() {
            Some(number) if is_class(number) => self.classes += 1,
            Some(number) if number.value < 0.0 => self.negative += 1,
            Some(_) => self.positive += 1,
            None => {}
        }
    }

    fn is_mostly(self, count: usize) -> bool {
        count > 1 && count * 3 > (self.negative + self.positive + self.classes) * 2
    }

    /// Whether it is mostly negative, and whether it is all ratings. Two lines that differ in this are not twins.
    pub fn sort(self) -> (bool, bool) {
        (self.negative > self.positive + self.classes, self.classes > 0 && self.negative + self.positive == 0)
    }
}

/// What the figures of a block show of their own direction and quantity.
pub struct Signs {
    /// By the index of the row, and of the column.
    pub rows: Vec<Tally>,
    pub columns: Vec<Tally>,
    has_negatives: bool,
    /// Whether some of its rows or columns are headed as suctions.
    names_suctions: bool,
}

impl Signs {
    pub fn of(block: &HeadedBlock) -> Self {
        let (mut rows, mut columns) =
            (vec![Tally::default(); block.rows.len()], vec![Tally::default(); block.grid.width()]);
        for row in block.rows.iter().filter(|row| !row.is_other) {
            for column in block.columns.iter().filter(|column| !column.is_other) {
                let text = block.grid.body[row.index].text(column.index);
                rows[row.index].add(text);
                columns[column.index].add(text);
            }
        }
        let is_suction = |line: &Heading| line.innermost().to_lowercase().contains("suction");
        let names_suctions = block.rows.iter().chain(&block.columns).any(is_suction);
        Self { has_negatives: rows.iter().any(|row| row.negative > 0), names_suctions, rows, columns }
    }

    /// `is_directed` if the cell's direction is settled already.
    pub fn settle(&self, cell: &mut PrintedCell, row: &Heading, column: &Heading, is_directed: bool) {
        let Content::Number(number) = &mut cell.content else { return };
        let tallies = [self.rows[row.index], self.columns[column.index]];
        let is_headed = |kind| row.said.has(kind) || column.said.has(kind);
        let stated = cell.facts.get(FactKind::Quantity);
        if stated == Some(Fact::Quantity(Reported::Rating)) && number.decimals == 0 && !number.has_sign {
            let are_classes =
                tallies.iter().any(|it| it.is_mostly(it.classes)) || tallies.iter().all(|it| it.positive == 0);
            let is_in_psf = [row, column].iter().any(|it| it.said.has(FactKind::Units));
            number.is_rating |= are_classes || (is_headed(FactKind::Quantity) && !is_in_psf);
            number.value = RATINGS_AS_SERIAL_DATES
                .iter()
                .find(|(serial, _)| *serial == number.value)
                .map_or(number.value, |it| it.1);
        }
        let quantity = match stated {
            _ if number.is_rating => Reported::Rating,
            // What is required of a window is its pressure, with no safety factor.
            _ if cell.facts.get(FactKind::Part) == Some(Fact::Part(Part::Wall)) => Reported::Pressure,
            Some(Fact::Quantity(Reported::Resistance)) if is_headed(FactKind::Quantity) || !self.has_negatives => {
                Reported::Resistance
            }
            _ => Reported::Pressure,
        };
        // Beside "suction", "pressure" is the positive one.
        let is_pressure = |line: &Heading| {
            line.said.weight(FactKind::Quantity) == Some(Weight::StandIn)
                && line.innermost().to_lowercase().contains("pressure")
        };
        let direction = match quantity {
            Reported::Pressure if is_directed || is_headed(FactKind::Direction) => None,
            Reported::Pressure if self.names_suctions && (is_pressure(row) || is_pressure(column)) => {
                Some(Direction::Positive)
            }
            Reported::Pressure => self.direction(*number, tallies, cell.facts.has(FactKind::Direction)),
            _ => Some(Direction::Negative),
        };
        cell.facts.extend(direction.map(Fact::Direction).into_iter().chain([Fact::Quantity(quantity)]));
    }

    /// `None` leaves it to the title, which gives one if `is_titled`.
    fn direction(&self, number: PrintedNumber, tallies: [Tally; 2], is_titled: bool) -> Option<Direction> {
        let among_negatives = tallies.iter().any(|it| it.is_mostly(it.negative));
        let among_positives = tallies.iter().any(|it| it.is_mostly(it.positive));
        let is_in_pairs =
            tallies.iter().any(|it| it.negative.abs_diff(it.positive + it.classes) <= 2 && it.negative > 2);
        match () {
            _ if !self.has_negatives && !number.has_sign => None,
            // In pairs of columns, a negative figure in a column of positive ones has gained a sign.
            _ if number.value < 0.0 && among_positives && is_in_pairs => Some(Direction::Positive),
            _ if number.value < 0.0 => Some(Direction::Negative).filter(|_| !is_titled || !among_positives),
            _ if number.has_sign || (among_positives && !is_titled) => Some(Direction::Positive),
            // A positive figure among negative ones has lost its sign.
            _ if among_negatives && !(among_positives && tallies.iter().any(|it| it.negative == it.positive)) => {
                Some(Direction::Negative)
            }
            _ => Some(Direction::Positive),
        }
    }
}

pub fn direction_of(value: f64) -> Fact {
    Fact::Direction(if value < 0.0 { Direction::Negative } else { Direction::Positive })
}

fn is_class(number: PrintedNumber) -> bool {
    let is_step = number.decimals == 0 && number.value % f64::from(Rating::STEP_PSF) == 0.0;
    let is_date = RATINGS_AS_SERIAL_DATES.iter().any(|(serial, _)| *serial == number.value);
    number.is_rating || is_date || (is_step && number.value >= Rating::LOWEST.psf())
}
