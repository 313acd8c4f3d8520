//! Pressures that windbook has no formula for still grow with the square of the speed.
//!
//! That cannot show a cell to be right, but it shows one that is far out of line with its row.

use crate::calc::wind::{ASD_FACTOR, Edition};
use crate::check::facts::{Fact, FactKind};
use crate::check::printed::{PrintedNumber, PrintedTable};
use crate::units::{Units, round};
use std::collections::BTreeMap;

/// Two cells that agree with each other are the least that can speak against a third.
const SHORTEST_ROW: usize = 3;
/// A cell is far out if it is beyond all three of these: units of its last place, a share of its value,
/// and a multiple of the distance of the others.
const FAR_UNITS: f64 = 2.5;
const FAR_SHARE: f64 = 0.01;
const FAR_TIMES_THE_REST: f64 = 4.0;
/// The others are in line if they are within one unit or this share; tables scaled from rounded figures are.
const IN_LINE_SHARE: f64 = 0.015;

pub struct OutOfLine {
    /// Its index among the cells of the printed table.
    pub source: usize,
    /// What the rest of its row gives, as the table would print it.
    pub expected: f64,
    pub decimals: u8,
}

#[derive(Clone, Copy)]
struct AtSpeed {
    source: usize,
    mph: f64,
    number: PrintedNumber,
}

/// `may_have_floors` is for tables of other things, where the lowest speeds may be governed by some other load.
pub fn out_of_line(
    table: &PrintedTable,
    sources: impl Iterator<Item = usize>,
    may_have_floors: bool,
) -> Vec<OutOfLine> {
    let mut lines: BTreeMap<_, Vec<AtSpeed>> = BTreeMap::new();
    for source in sources {
        let cell = &table.cells[source];
        let (Some(Fact::Speed(mph)), Some(number)) = (cell.facts.get(FactKind::Speed), cell.content.number()) else {
            continue;
        };
        if number.is_rating || number.value == 0.0 || mph <= 0.0 || cell.out_of_sequence.is_some() {
            continue;
        }
        let others: Vec<Fact> = cell.facts.iter().filter(|fact| fact.kind() != FactKind::Speed).collect();
        let (others, position) = (format!("{others:?}"), cell.position);
        for line in [(true, position.row), (false, position.column)] {
            lines.entry((position.block, line, others.clone())).or_default().push(AtSpeed { source, mph, number });
        }
    }
    let mut found: Vec<OutOfLine> =
        lines.into_values().flat_map(|line| in_one_line(table, line, may_have_floors)).collect();
    found.sort_by_key(|it| it.source);
    found
}

fn in_one_line(table: &PrintedTable, mut line: Vec<AtSpeed>, may_have_floors: bool) -> Vec<OutOfLine> {
    line.sort_by(|a, b| a.mph.total_cmp(&b.mph));
    // Two cells at one speed differ in something that was not understood.
    if line.len() < SHORTEST_ROW || line.windows(2).any(|pair| pair[0].mph == pair[1].mph) {
        return Vec::new();
    }
    let mut places: Vec<u8> = line.iter().map(|point| point.number.significant).collect();
    places.sort_unstable();
    // The coarser places of a row count, since some tables cut some of their columns to whole psf.
    let (decimals, unit) = (places[places.len() - 1], 10f64.powi(-i32::from(places[places.len() / 3])));
    let is_metric = table.cells[line[0].source].facts.get(FactKind::Units) == Some(Fact::Units(Units::Si));
    let floor = line.iter().take_while(|point| point.number.value == line[0].number.value).count();
    let is_floor = |at: usize| (floor > 1 && at < floor) || is_usual_minimum(line[at].number, is_metric);
    let free: Vec<AtSpeed> = (0..line.len()).filter(|&at| !is_floor(at)).map(|at| line[at]).collect();
    let Some((factor, widest)) = common_factor(&free, unit) else { return Vec::new() };
    let is_raised = |point: &AtSpeed| point.number.value / (factor * point.mph * point.mph) > 1.0;
    let lowest_raised = line.iter().take_while(|point| is_raised(point)).count();
    let far = |(at, point): (usize, &AtSpeed)| {
        let expected = factor * point.mph * point.mph;
        let limit = (FAR_UNITS * unit).max(FAR_SHARE.max(FAR_TIMES_THE_REST * widest) * expected.abs());
        let is_at_minimum = is_raised(point) && (is_floor(at) || (may_have_floors && at < lowest_raised));
        let is_far = (point.number.value - expected).abs() > limit && !is_at_minimum;
        is_far.then(|| OutOfLine { source: point.source, expected: round(expected, decimals), decimals })
    };
    line.iter().enumerate().filter_map(far).collect()
}

/// The pressure over the square of the speed, if two cells in three share it, and the widest share by which they
/// stray beyond their rounding.
fn common_factor(points: &[AtSpeed], unit: f64) -> Option<(f64, f64)> {
    let stray = |point: &AtSpeed, factor: f64| {
        let expected = factor * point.mph * point.mph;
        ((point.number.value - expected).abs() - unit).max(0.0) / expected.abs()
    };
    let mut factors: Vec<f64> = points.iter().map(|point| point.number.value / (point.mph * point.mph)).collect();
    factors.sort_by(f64::total_cmp);
    let median = *factors.get(factors.len() / 2)?;
    let in_line = |share: f64| points.iter().filter(move |point| stray(point, median) <= share);
    let is_most = |&share: &f64| in_line(share).count() > 1 && in_line(share).count() * 3 >= points.len() * 2;
    // A row that is in line to its last digit is held to that, so that a small misprint cannot widen its own limit.
    let share = [0.0, IN_LINE_SHARE].into_iter().find(|share| is_most(share))?;
    let (sum, weight) = in_line(share)
        .fold((0.0, 0.0), |(sum, weight), it| (sum + it.number.value * it.mph.powi(2), weight + it.mph.powi(4)));
    let factor = sum / weight;
    Some((factor, in_line(share).map(|point| stray(point, factor)).fold(0.0, f64::max)))
}

fn is_usual_minimum(number: PrintedNumber, is_metric: bool) -> bool {
    let [older, newer] = [Edition::Asce7_05, Edition::Asce7_16].map(|edition| edition.rules().minimum_psf);
    let units = if is_metric { Units::Si } else { Units::Us };
    let shows = |psf: f64| round(units.pressure(psf), number.decimals) == number.value.abs();
    [older, newer, newer * ASD_FACTOR].into_iter().any(shows)
}
