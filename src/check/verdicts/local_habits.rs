//! Habits that hold in a part of a table: a coefficient read off the chart, a rounded velocity pressure,
//! truncation in some columns, a minimum.
//!
//! A habit must show in several cells, and the cells are then held to it, so that it cannot hide a misprint.

use super::case::Rounding;
use super::compared::Grade;
use super::comparison::{Comparison, JudgedCell};
use super::faults::share;
use super::fit::SLIGHT_OFFSET;
use super::slopes::is_low_slope;
use super::variation::{Variation, agreeing, explains, fitted_scale, grades, inexact, with};
use super::wording::setting_apart;
use crate::check::facts::{Direction, FactKind, Reported};
use crate::units::{Units, fixed, short};
use std::collections::BTreeMap;

/// A coefficient within this share of the standard's was read off its chart.
pub const CHART_READING: f64 = 0.015;
/// The charts of steep roofs are harder to read, and the building codes' own rows are up to 2.7% out in pressure.
pub const STEEP_CHART_READING: f64 = 0.03;
/// A note names this many rows that were read off the chart, and counts the rest.
const MOST_READINGS_NAMED: usize = 6;

/// Cells whose coefficient was read off a chart, and what was read.
pub type ChartReading = (Vec<usize>, String);

pub fn is_steep(cell: &JudgedCell) -> bool {
    cell.compared.case.is_pitched_roof() && !is_low_slope(&cell.compared.case)
}

/// The cells that take one coefficient from one chart, and then the lines, where a table has them apart.
pub fn coefficient_groups(comparison: &Comparison) -> Vec<Vec<usize>> {
    use FactKind::*;
    let groups = comparison.sharing(&[Edition, Enclosure, Part, Shape, Slope, Zone, Area, Direction]);
    let by_coefficient = |group: Vec<usize>| {
        let mut parts: BTreeMap<u64, Vec<usize>> = BTreeMap::new();
        group
            .into_iter()
            .for_each(|it| parts.entry(comparison.cells[it].right.coefficient.to_bits()).or_default().push(it));
        parts.into_values()
    };
    groups.into_iter().flat_map(by_coefficient).chain(comparison.lines()).collect()
}

/// Tries those of `groups` that are on steep roofs, or else the others.
pub fn find_chart_readings(
    comparison: &mut Comparison,
    groups: &[Vec<usize>],
    on_steep_roofs: bool,
) -> Vec<ChartReading> {
    let mut readings = Vec::new();
    for group in groups {
        if is_steep(&comparison.cells[group[0]]) == on_steep_roofs && comparison.has_one_coefficient(group) {
            readings.extend(try_chart_reading(comparison, group));
        }
    }
    readings
}

fn try_chart_reading(comparison: &mut Comparison, group: &[usize]) -> Option<ChartReading> {
    let (open, scale) = common_factor(comparison, group)?;
    let first = &comparison.cells[open[0]];
    let (standard, departure) = (first.right.coefficient, (scale - 1.0) / first.right.external_share);
    let is_within = match is_steep(first) {
        true => (scale - 1.0).abs() <= STEEP_CHART_READING,
        false => departure.abs() <= CHART_READING,
    };
    is_within.then(|| {
        allow_factor(comparison, &open, scale);
        (open, format!("{} for {}", fixed(standard * (1.0 + departure), 3), fixed(standard, 3)))
    })
}

pub fn note_chart_readings(comparison: &mut Comparison, readings: Vec<ChartReading>) {
    let name = |(cells, read): &ChartReading| format!("{} ({read})", setting_apart(comparison, cells));
    let mut names: Vec<String> = readings.iter().take(MOST_READINGS_NAMED).map(name).collect();
    names.extend((readings.len() > names.len()).then(|| format!("and {} more", readings.len() - MOST_READINGS_NAMED)));
    if !names.is_empty() {
        let text = format!("Coefficients read off a chart, and judged as read: {}.", names.join("; "));
        comparison.local_habits.push((text, readings.into_iter().flat_map(|(cells, _)| cells).collect()));
    }
}

/// The factor by which a group of pressures is out, if it is one factor for three in four of them.
fn common_factor(comparison: &Comparison, group: &[usize]) -> Option<(Vec<usize>, f64)> {
    let (open, cells, old) = comparison.still_open(group);
    if inexact(&old) < 2 || cells.iter().any(|cell| cell.case.quantity == Reported::Rating) {
        return None;
    }
    let scale = fitted_scale(&cells, &comparison.departures)?;
    let new = grades(&cells, &with(&comparison.departures, Variation::Scale(scale)));
    // Two cells can be brought near by some factor, but hardly both to the digit.
    let is_proven = if open.len() == 2 { inexact(&new) == 0 } else { agreeing(&new) * 4 >= new.len() * 3 };
    (is_proven && explains(&new, &old)).then_some((open, scale))
}

fn allow_factor(comparison: &mut Comparison, group: &[usize], scale: f64) {
    let variations = with(&comparison.departures, Variation::Scale(scale));
    group.iter().for_each(|&index| comparison.cells[index].allow(&variations));
}

/// Sites whose cells are all slightly out by one factor, as when the velocity pressure was rounded on the way.
/// Gives whether there are any.
pub fn find_velocity_offsets(comparison: &mut Comparison) -> bool {
    let sites = comparison.sharing(&[FactKind::Edition, FactKind::Speed, FactKind::Exposure, FactKind::Height]);
    let common =
        comparison.departures.iter().find_map(|it| if let Variation::Scale(by) = it { Some(*by) } else { None });
    let (mut offset, common) = (Vec::new(), common.unwrap_or(1.0));
    for site in &sites {
        if let Some((open, scale)) =
            common_factor(comparison, site).filter(|it| SLIGHT_OFFSET.contains(&(it.1 * common)))
        {
            allow_factor(comparison, &open, scale);
            offset.extend(open);
        }
    }
    if offset.is_empty() {
        return false;
    }
    let habits: Vec<Variation> =
        comparison.departures.iter().copied().filter(|it| !matches!(it, Variation::Scale(_))).collect();
    let factors = sites.iter().filter_map(|site| fitted_scale(&comparison.still_open(site).1, &habits));
    let factors: Vec<f64> = factors.filter(|factor| SLIGHT_OFFSET.contains(factor)).collect();
    let [least, most] = [f64::min, f64::max].map(|pick| factors.iter().copied().reduce(pick).unwrap_or(1.0) - 1.0);
    let range = match () {
        _ if least >= 0.0 => format!("{} to {} high", share(least), share(most)),
        _ if most <= 0.0 => format!("{} to {} low", share(most), share(least)),
        _ => format!("from {} low to {} high", share(least), share(most)),
    };
    comparison.local_habits.push((format!("Values run {range}, as if worked from rounded factors."), offset));
    true
}

/// Finds the columns, rows or sign in which figures are cut off or rounded up, and notes figures in whole psf.
/// No cell passes by this that would not pass without it: it only turns near into exact.
pub fn find_rounding(comparison: &mut Comparison) {
    let mut is_claimed = vec![false; comparison.cells.len()];
    let has_near = comparison.cells.iter().any(|cell| !cell.compared.shows(cell.in_line_psf));
    for rounding in [Rounding::Truncated, Rounding::Up].into_iter().filter(|_| has_near) {
        let style = |cell: &JudgedCell| (cell.compared.decimals, cell.compared.case.quantity);
        let slices = [
            comparison.grouped(style),
            comparison.grouped(|cell| (style(cell), cell.compared.case.direction)),
            comparison.grouped(|cell| (style(cell), cell.compared.column())),
            comparison.grouped(|cell| (style(cell), cell.compared.case.direction, cell.compared.row())),
        ];
        let mut found = Vec::new();
        for slice in slices.concat() {
            let open: Vec<usize> = slice.into_iter().filter(|&index| !is_claimed[index]).collect();
            if is_rounded_so(comparison, &open, rounding, !found.is_empty()) {
                open.iter().for_each(|&index| is_claimed[index] = true);
                found.extend(open);
            }
        }
        for &index in &found {
            let cell = &mut comparison.cells[index];
            if cell.compared.units_from(cell.compared.as_printed(cell.in_line_psf, rounding)) == 0.0
                && cell.grade.agrees()
            {
                cell.grade = Grade::Exact;
            }
        }
        note_rounding(comparison, found, rounding);
    }
    let whole = (0..is_claimed.len()).filter(|&index| !is_claimed[index] && is_whole_psf(&comparison.cells[index]));
    note_rounding(comparison, whole.collect(), Rounding::Nearest);
}

fn is_whole_psf(cell: &JudgedCell) -> bool {
    cell.compared.decimals == 0 && !cell.compared.is_rating() && cell.compared.case.units == Units::Us
}

/// Whether `rounding` gives several figures that rounding to the nearest does not, and hardly ever the reverse.
fn is_rounded_so(comparison: &Comparison, slice: &[usize], rounding: Rounding, is_met_elsewhere: bool) -> bool {
    /// One cell in this many may go against the habit: a misprint, or a figure on the very edge.
    const FOR_EACH_AGAINST: usize = 10;
    let cells = slice.iter().map(|&index| &comparison.cells[index]);
    let (mut in_favor, mut against) = (0, 0);
    for cell in cells.filter(|cell| cell.grade.agrees() && !cell.has_shared_cause && !cell.compared.is_rating()) {
        let is_so = cell.compared.units_from(cell.compared.as_printed(cell.in_line_psf, rounding)) == 0.0;
        let is_nearest = cell.compared.shows(cell.in_line_psf);
        in_favor += usize::from(is_so && !is_nearest);
        against += usize::from(!is_so && cell.compared.minimum_over(&cell.right).is_none());
    }
    // Whole psf is where truncation is met; in tenths it takes more to tell it from chance.
    let is_whole = slice.first().is_some_and(|&index| is_whole_psf(&comparison.cells[index]));
    let least = if is_whole { 2 - usize::from(is_met_elsewhere) } else { 4 };
    in_favor >= least && against * FOR_EACH_AGAINST <= in_favor
}

fn note_rounding(comparison: &mut Comparison, mut cells: Vec<usize>, rounding: Rounding) {
    cells.retain(|&index| comparison.cells[index].grade.agrees() && !comparison.cells[index].has_shared_cause);
    if cells.is_empty() {
        return;
    }
    let is_whole = cells.iter().all(|&index| is_whole_psf(&comparison.cells[index]));
    let (which, place) = (subject(comparison, &cells), if is_whole { "whole psf" } else { "their last place" });
    let text = match rounding {
        Rounding::Nearest => format!("{which} are rounded to {place}."),
        Rounding::Truncated => format!("{which} are truncated to {place}, not rounded."),
        Rounding::Up => format!("{which} are rounded up to {place}."),
    };
    comparison.local_habits.push((text, cells));
}

/// "Values", or "Suctions at 110 to 140 mph" where `cells` are a part of the table.
fn subject(comparison: &Comparison, cells: &[usize]) -> String {
    let case = |index: usize| &comparison.cells[index].compared.case;
    let is_like = |cell: &&JudgedCell| cell.grade.agrees() && cell.compared.case.quantity == case(cells[0]).quantity;
    if cells.len() >= comparison.cells.iter().filter(is_like).count() {
        return "Values".to_owned();
    }
    let direction = case(cells[0]).direction;
    let is_one_way =
        comparison.varying.contains(&FactKind::Direction) && cells.iter().all(|&it| case(it).direction == direction);
    let noun = match direction {
        _ if !is_one_way => "values",
        Direction::Negative => "suctions",
        Direction::Positive => "positive pressures",
    };
    let speeds = || cells.iter().map(|&index| case(index).conditions.speed.get());
    let [least, most] = [f64::min, f64::max].map(|pick| speeds().reduce(pick).unwrap_or_default());
    let is_within = |cell: &&JudgedCell| (least..=most).contains(&cell.compared.case.conditions.speed.get());
    let peers =
        || comparison.cells.iter().filter(is_like).filter(|it| !is_one_way || it.compared.case.direction == direction);
    match () {
        _ if peers().count() == cells.len() => format!("The {noun}"),
        _ if peers().filter(is_within).count() > cells.len() => format!("Some {noun}"),
        _ if least == most => format!("The {noun} at {} mph", short(least, 1)),
        _ => format!("The {noun} from {} to {} mph", short(least, 1), short(most, 1)),
    }
}

/// Notes each minimum that small values are raised to. One cell that shows it while others are left below is a misprint.
pub fn find_minimums(comparison: &mut Comparison) {
    let mut raised: BTreeMap<String, (f64, Vec<usize>)> = BTreeMap::new();
    for (index, cell) in comparison.cells.iter().enumerate().filter(|(_, cell)| cell.grade == Grade::Exact) {
        let Some(minimum) = cell.compared.minimum_over(&cell.right) else { continue };
        if [cell.right.psf, cell.in_line_psf].iter().all(|&psf| !cell.compared.grade_without_minimum(psf).agrees()) {
            raised
                .entry(cell.compared.case.units.pressure_text(minimum))
                .or_insert((minimum, Vec::new()))
                .1
                .push(index);
        }
    }
    for (text, (minimum, cells)) in raised {
        // The margin keeps a minimum that was printed in kPa from counting as below itself.
        let is_left = |cell: &JudgedCell| cell.grade.agrees() && cell.compared.printed_psf().abs() < minimum * 0.995;
        let left: Vec<usize> = comparison.all().into_iter().filter(|&it| is_left(&comparison.cells[it])).collect();
        let direction = |&index: &usize| comparison.cells[index].compared.case.direction;
        if cells.len() == 1 && left.iter().any(|it| direction(it) == direction(&cells[0])) {
            comparison.cells[cells[0]].grade = Grade::Off;
            continue;
        }
        let mut note = format!("Small values are raised to a minimum of {text}");
        if !left.is_empty() {
            let apart = setting_apart(comparison, &left);
            let apart = if apart.is_empty() { apart } else { format!(" ({apart})") };
            note +=
                &format!(", but {} {} left below it{apart}", left.len(), if left.len() == 1 { "is" } else { "are" });
        }
        comparison.local_habits.push((note + ".", Vec::new()));
    }
}
