//! A table's cells beside their calculated values, while the causes of their differences are found.

use super::case::{Rounding, TELLING_KINDS};
use super::compared::{ComparedCell, Grade};
use super::expected::{Expected, expected};
use super::variation::{Variation, varied};
use crate::calc::rating::Rating;
use crate::check::facts::{Fact, FactKind};
use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

#[derive(Clone)]
pub struct TableComparison {
    pub cells: Vec<JudgedCell>,
    /// The habits and the fault of the whole table.
    pub departures: Vec<Variation>,
    pub shared_causes: Vec<SharedCause>,
    /// Habits of a part of the table, each as a sentence with the cells that it bears on.
    pub local_habits: Vec<(String, Vec<usize>)>,
    /// The conditions that differ from cell to cell.
    pub varying: Vec<FactKind>,
}

#[derive(Clone)]
pub struct JudgedCell {
    /// With its unstated conditions filled in.
    pub compared: ComparedCell,
    /// The standard's value.
    pub right: Expected,
    /// What it would be, in psf, were the table true to its own habits and faults.
    pub in_line_psf: f64,
    pub grade: Grade,
    pub has_shared_cause: bool,
    /// Why it cannot be called wrong, should it differ.
    pub doubt: Option<String>,
}

/// Cells that are wrong for one reason.
#[derive(Clone)]
pub struct SharedCause {
    pub cells: Vec<usize>,
    pub cause: String,
}

impl JudgedCell {
    pub fn new(compared: ComparedCell, right: Expected) -> Self {
        let grade = compared.grade(&right, Rounding::Nearest);
        Self { compared, right, in_line_psf: right.psf, grade, has_shared_cause: false, doubt: None }
    }

    /// Whether it disagrees, and no cause is known yet.
    pub fn is_unexplained(&self) -> bool {
        !self.grade.agrees() && !self.has_shared_cause
    }

    /// The standard's value as the table would print it.
    pub fn right_figure(&self) -> f64 {
        self.compared.as_printed(self.right.psf, Rounding::Nearest)
    }

    pub fn in_line_figure(&self) -> f64 {
        self.compared.as_printed(self.in_line_psf, Rounding::Nearest)
    }

    pub fn shortfall(&self) -> f64 {
        self.compared.shortfall(self.right.psf)
    }

    /// The rating that the cell leads to and the right one, if they differ.
    pub fn rating_change(&self) -> Option<(Rating, Rating)> {
        let printed = self.compared.case.rating_from(self.compared.printed_psf(), self.right.resistance_factor);
        Some((printed, Rating::resisting(self.right.required_psf?))).filter(|(printed, right)| printed != right)
    }

    pub fn lowers_rating(&self) -> bool {
        self.rating_change().is_some_and(|(printed, right)| printed < right)
    }

    /// Takes `variations` as the way in which the cell was made. A cell that agrees with the standard stays right.
    pub fn allow(&mut self, variations: &[Variation]) {
        let case = varied(&self.compared.case, variations);
        if let Ok(value) = expected(&case) {
            self.grade = self.grade.or_better(self.compared.grade(&value, case.rounding));
            self.in_line_psf = value.psf;
        }
    }
}

impl TableComparison {
    pub fn new(cells: Vec<JudgedCell>) -> Self {
        let varies = |&kind: &FactKind| {
            let first = cells.first().and_then(|cell| cell.compared.case.fact(kind));
            cells.iter().any(|cell| cell.compared.case.fact(kind) != first)
        };
        let varying = TELLING_KINDS.into_iter().filter(varies).collect();
        Self { cells, departures: Vec::new(), shared_causes: Vec::new(), local_habits: Vec::new(), varying }
    }

    pub fn all(&self) -> Vec<usize> {
        (0..self.cells.len()).collect()
    }

    pub fn unexplained(&self) -> usize {
        self.cells.iter().filter(|cell| cell.is_unexplained()).count()
    }

    pub fn add_shared_cause(&mut self, mut cells: Vec<usize>, cause: String) {
        cells.retain(|&index| !std::mem::replace(&mut self.cells[index].has_shared_cause, true));
        match self.shared_causes.iter_mut().find(|known| known.cause == cause) {
            Some(known) => known.cells.extend(cells),
            None => self.shared_causes.extend((!cells.is_empty()).then_some(SharedCause { cells, cause })),
        }
    }

    /// The groups of two or more cells that have one key, in the order of the keys.
    pub fn grouped<Key: Ord>(&self, key: impl Fn(&JudgedCell) -> Key) -> Vec<Vec<usize>> {
        let mut groups: BTreeMap<Key, Vec<usize>> = BTreeMap::new();
        self.cells.iter().enumerate().for_each(|(index, cell)| groups.entry(key(cell)).or_default().push(index));
        groups.into_values().filter(|group| group.len() > 1).collect()
    }

    /// The groups of two or more cells that share the conditions of `kinds`, in reading order.
    pub fn sharing(&self, kinds: &[FactKind]) -> Vec<Vec<usize>> {
        let kinds: Vec<FactKind> = kinds.iter().copied().filter(|kind| self.varying.contains(kind)).collect();
        let (mut groups, mut known) = (Vec::<Vec<usize>>::new(), HashMap::new());
        for (index, cell) in self.cells.iter().enumerate() {
            let key: Vec<_> = kinds.iter().map(|&kind| cell.compared.case.fact(kind).map(key_of)).collect();
            let at = *known.entry(key).or_insert(groups.len());
            groups.resize_with(groups.len().max(at + 1), Vec::new);
            groups[at].push(index);
        }
        groups.into_iter().filter(|group| group.len() > 1).collect()
    }

    /// The rows, and then the columns.
    pub fn lines(&self) -> Vec<Vec<usize>> {
        [self.grouped(|cell| cell.compared.row()), self.grouped(|cell| cell.compared.column())].concat()
    }

    /// Those of `slice` that have no shared cause yet: their indexes, the cells and their grades.
    pub fn still_open(&self, slice: &[usize]) -> (Vec<usize>, Vec<&ComparedCell>, Vec<Grade>) {
        let open: Vec<usize> = slice.iter().copied().filter(|&index| !self.cells[index].has_shared_cause).collect();
        let (cells, grades) = open.iter().map(|&it| (&self.cells[it].compared, self.cells[it].grade)).unzip();
        (open, cells, grades)
    }

    pub fn has_one_coefficient(&self, slice: &[usize]) -> bool {
        slice.iter().all(|&index| self.cells[index].right.coefficient == self.cells[slice[0]].right.coefficient)
    }
}

/// Tells apart the facts of one kind, which hold floats and so cannot be keys themselves.
fn key_of(fact: Fact) -> u64 {
    match fact {
        Fact::Area(number) | Fact::Speed(number) | Fact::Height(number) => number.to_bits(),
        Fact::Slope(slope) => slope.degrees().to_bits(),
        other => BuildHasherDefault::<DefaultHasher>::default().hash_one(format!("{other:?}")),
    }
}
