//! The last place to which each figure is judged, and whether its sign was left off on purpose.
//!
//! Neither is the cell's own affair. Spreadsheets drop the zero of −35.0, and some tables cut their figures to
//! whole psf and then print a zero after the point, in some columns only.

use super::compared::ComparedCell;
use crate::check::facts::{Direction, Reported};
use crate::check::printed::{PrintedNumber, PrintedTable};
use crate::units::{Quantity, Units};
use std::collections::HashMap;
use std::hash::Hash;

/// A figure with more decimals than this was never rounded for print.
pub const MOST_DECIMALS: u8 = 4;
/// This many different figures all end in zero by chance once in a thousand times.
const ENOUGH_TO_TELL: usize = 3;
/// This many figures in a row with the same decimals were printed so on purpose.
const LONG_RUN: usize = 12;
/// A digit past a line's last place is as unlikely as this many zeros in a row.
const STRAY_DIGIT: usize = 3;

/// A cell's index, and its figure.
type IndexedNumber = (usize, PrintedNumber);

pub fn settle(cells: &mut [ComparedCell], table: &PrintedTable) {
    let number = |(index, cell): (usize, &ComparedCell)| Some((index, table.cells[cell.source].content.number()?));
    let all: Vec<IndexedNumber> = cells.iter().enumerate().filter_map(number).collect();
    for kind in groups(&all, |index| (cells[index].case.quantity, cells[index].case.units)) {
        settle_signs(cells, &kind);
        let first = &cells[kind[0].0].case;
        if first.quantity != Reported::Rating {
            let units = first.units;
            settle_decimals(cells, &kind, units);
        }
    }
}

fn groups<Key: Hash + Eq>(members: &[IndexedNumber], key: impl Fn(usize) -> Key) -> Vec<Vec<IndexedNumber>> {
    let mut groups: HashMap<Key, Vec<IndexedNumber>> = HashMap::new();
    members.iter().for_each(|&member| groups.entry(key(member.0)).or_default().push(member));
    groups.into_values().collect()
}

fn settle_signs(cells: &mut [ComparedCell], kind: &[IndexedNumber]) {
    let negatives = kind.iter().filter(|(index, _)| cells[*index].case.direction == Direction::Negative);
    let is_unsigned = negatives.clone().filter(|(_, number)| !number.has_sign).count() * 2 > negatives.count();
    kind.iter().for_each(|(index, number)| cells[*index].is_unsigned = is_unsigned && !number.has_sign);
}

fn settle_decimals(cells: &mut [ComparedCell], kind: &[IndexedNumber], units: Units) {
    let usual = usual_decimals(kind);
    if usual > MOST_DECIMALS {
        return kind.iter().for_each(|(index, _)| cells[*index].decimals = Quantity::Pressure.unit(units).decimals);
    }
    let keeps_zeros = kind.iter().any(|(_, number)| number.decimals > number.significant);
    let by_columns = groups(kind, |index| (cells[index].column(), cells[index].case.direction));
    let by_rows = groups(kind, |index| (cells[index].row(), cells[index].case.direction));
    let by_sign = groups(kind, |index| cells[index].case.direction);
    // A style runs along the columns, along the rows or with the sign: whichever accounts best for the zeros.
    let styles = [by_columns, by_rows, by_sign].map(|lines| styles_of(lines, usual, keeps_zeros));
    let surprise = |lines: &&Vec<(Vec<IndexedNumber>, u8)>| -> usize {
        let own = |number: &PrintedNumber, decimals: u8| match number.significant > decimals {
            true => usize::from(decimals) + STRAY_DIGIT,
            false => usize::from(decimals),
        };
        lines.iter().flat_map(|(line, decimals)| line.iter().map(|(_, number)| own(number, *decimals))).sum()
    };
    for (line, decimals) in styles.iter().min_by_key(surprise).into_iter().flatten() {
        // A figure with a digit past its column's last place is held to that digit, if the table prints any such.
        let finest = if keeps_zeros { usual.max(1) } else { usual };
        line.iter().for_each(|(index, it)| cells[*index].decimals = it.significant.min(finest).max(*decimals));
    }
    // A list may join tables of different precision. Where zeros are kept, a long run shows its own.
    let runs: Vec<_> =
        kind.chunk_by(|(_, a), (_, b)| a.decimals == b.decimals).filter(|run| run.len() >= LONG_RUN).collect();
    let is_mixed = keeps_zeros && runs.iter().any(|run| run[0].1.decimals != runs[0][0].1.decimals);
    for run in runs.iter().filter(|run| is_mixed && run[0].1.decimals != usual) {
        let decimals = run[0].1.decimals;
        if decimals <= MOST_DECIMALS && run.iter().any(|(_, number)| number.significant == decimals) {
            run.iter().for_each(|(index, _)| cells[*index].decimals = decimals);
        }
    }
}

/// Each line with its last place.
fn styles_of(lines: Vec<Vec<IndexedNumber>>, usual: u8, keeps_zeros: bool) -> Vec<(Vec<IndexedNumber>, u8)> {
    let mut plain: Vec<Option<u8>> = lines.iter().map(|line| plain_decimals(line, usual, keeps_zeros)).collect();
    // Lines of two figures prove nothing one by one, but do if those in whole psf are a quarter of the table.
    let is_whole_pair =
        |line: &[IndexedNumber]| line.len() == 2 && line.iter().all(|(_, number)| number.significant == 0);
    let pairs = lines.iter().filter(|line| is_whole_pair(line)).count();
    if pairs > 1 && pairs * 4 >= lines.len() {
        lines.iter().zip(&mut plain).filter(|(line, _)| is_whole_pair(line)).for_each(|(_, plain)| *plain = Some(0));
    }
    let coarsest = plain.iter().flatten().copied().min().filter(|&decimals| decimals < usual);
    // Beside lines that are plainly coarser, two figures in three are proof enough: the third is a misprint.
    let is_alike = |line: &[IndexedNumber], decimals: u8| {
        let numbers = distinct(line);
        numbers.iter().filter(|it| it.significant <= decimals).count() * 3 >= numbers.len() * 2 && numbers.len() > 1
    };
    let style = |(line, plain): (Vec<IndexedNumber>, Option<u8>)| {
        let decimals = plain.or(coarsest.filter(|&decimals| is_alike(&line, decimals))).unwrap_or(usual);
        (line, decimals)
    };
    lines.into_iter().zip(plain).map(style).collect()
}

/// The last place of a line whose own figures show that it is not the table's usual one.
fn plain_decimals(line: &[IndexedNumber], usual: u8, keeps_zeros: bool) -> Option<u8> {
    let finer = |places: u8| line.iter().filter(|(_, number)| number.significant >= places).count();
    if let Some(places) = (usual + 1..=MOST_DECIMALS).rfind(|&it| finer(it) > 1 && finer(it) * 2 >= line.len()) {
        return Some(places);
    }
    // Most lines are like the table, and are known at once.
    if finer(usual) * 2 > line.len() {
        return None;
    }
    let numbers = distinct(line);
    let is_enough = |places: &u8| {
        let within = numbers.iter().filter(|it| it.significant <= *places).count();
        let is_printed_so = keeps_zeros && line.len() > 1 && line.iter().all(|(_, it)| it.decimals == *places);
        is_printed_so || (within >= ENOUGH_TO_TELL && within * 5 >= numbers.len() * 4)
    };
    (0..usual).find(is_enough)
}

/// A minimum, printed many times, says nothing of the rest.
fn distinct(members: &[IndexedNumber]) -> Vec<PrintedNumber> {
    let mut numbers: Vec<PrintedNumber> = members.iter().map(|(_, number)| *number).collect();
    numbers.sort_by(|a, b| a.value.abs().total_cmp(&b.value.abs()));
    numbers.dedup_by_key(|number| number.value.abs());
    numbers
}

/// The last place in which a quarter of the figures have a digit other than zero.
fn usual_decimals(members: &[IndexedNumber]) -> u8 {
    let numbers = distinct(members);
    let is_used = |&place: &u8| match numbers[..] {
        [only] => only.decimals >= place,
        _ => numbers.iter().filter(|number| number.significant >= place).count() * 4 >= numbers.len(),
    };
    (1..=MOST_DECIMALS + 1).rfind(is_used).unwrap_or(0)
}
