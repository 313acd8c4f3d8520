//! The direction and quantity of a figure, from its heads or else from the figures around it.

use crate::calc::rating::Rating;
use crate::check::cells::{Block, Line, Role};
use crate::check::read::Grid;
use crate::check::words::{Axis, Content, Direction, Fact, Figure, Quantity};
use std::collections::HashMap;

/// What is left when a spreadsheet shows the dates January 1960, 1975 and 1990 as numbers.
const RATINGS_AS_SERIAL_DATES: [(f64, f64); 3] = [(21916.0, 60.0), (27395.0, 75.0), (32874.0, 90.0)];

/// What the figures of a block show of their own direction and quantity, where no heading says.
pub struct Signs {
    /// For each row and column of the grid, how many figures it has that are negative, positive, and FM classes.
    rows: HashMap<usize, [usize; 3]>,
    columns: HashMap<usize, [usize; 3]>,
    has_negatives: bool,
}

impl Signs {
    pub fn of(grid: &Grid, block: &Block) -> Self {
        let mut signs = Self { rows: HashMap::new(), columns: HashMap::new(), has_negatives: false };
        for row in block.rows.iter().filter(|row| row.role != Role::Other) {
            for column in block.columns.iter().filter(|column| column.role != Role::Other) {
                let Some(figure) = Content::of(grid.rows[row.index].cell(column.index)).figure() else { continue };
                let kind = if is_class(figure) { 2 } else { usize::from(figure.value >= 0.0) };
                signs.rows.entry(row.index).or_default()[kind] += 1;
                signs.columns.entry(column.index).or_default()[kind] += 1;
                signs.has_negatives |= kind == 0;
            }
        }
        signs
    }

    pub fn settle(&self, mut figure: Figure, row: &Line, column: &Line, slots: &mut Slots) -> Figure {
        let counts =
            [self.rows.get(&row.index), self.columns.get(&column.index)].map(|it| it.copied().unwrap_or_default());
        let mostly = |kind: usize| {
            counts.iter().any(|count| count[kind] > 1 && count[kind] * 3 > count.iter().sum::<usize>() * 2)
        };
        let is_headed = |axis| row.facts.has(axis) || column.facts.has(axis);
        let stated = slots[Axis::Quantity as usize];
        if stated == Some(Fact::Quantity(Quantity::Rating)) && figure.decimals == 0 && !figure.has_sign {
            figure.is_rating |= is_headed(Axis::Quantity) || mostly(2) || counts.iter().all(|count| count[1] == 0);
            figure.value = RATINGS_AS_SERIAL_DATES
                .iter()
                .find(|(serial, _)| *serial == figure.value)
                .map_or(figure.value, |it| it.1);
        }
        let quantity = match stated {
            _ if figure.is_rating => Quantity::Rating,
            Some(Fact::Quantity(Quantity::Resistance)) if is_headed(Axis::Quantity) || !self.has_negatives => {
                Quantity::Resistance
            }
            _ => Quantity::Pressure,
        };
        let is_titled = slots[Axis::Direction as usize].is_some();
        let direction = match () {
            _ if quantity != Quantity::Pressure => Some(Direction::Negative),
            _ if is_headed(Axis::Direction) || (!self.has_negatives && !figure.has_sign) => None,
            _ if figure.value < 0.0 => Some(Direction::Negative).filter(|_| !is_titled || !mostly(1)),
            _ if figure.has_sign || (mostly(1) && !is_titled) => Some(Direction::Positive),
            // A positive figure among negative ones has lost its sign.
            _ if mostly(0) && !(mostly(1) && counts.iter().any(|count| count[0] == count[1])) => {
                Some(Direction::Negative)
            }
            _ => Some(Direction::Positive),
        };
        fill(slots, direction.map(Fact::Direction).into_iter().chain([Fact::Quantity(quantity)]));
        figure
    }
}

fn is_class(figure: Figure) -> bool {
    let is_step = figure.decimals == 0 && figure.value % f64::from(Rating::STEP_PSF) == 0.0;
    let is_date = RATINGS_AS_SERIAL_DATES.iter().any(|(serial, _)| *serial == figure.value);
    figure.is_rating || is_date || (is_step && figure.value >= Rating::LOWEST.psf())
}

pub type Slots = [Option<Fact>; Axis::COUNT];

pub fn fill(slots: &mut Slots, facts: impl Iterator<Item = Fact>) {
    facts.for_each(|fact| slots[fact.axis() as usize] = Some(fact));
}
