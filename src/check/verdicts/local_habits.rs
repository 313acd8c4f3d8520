//! Small factors that hold in a part of a table: a coefficient read off the chart, or a rounded velocity pressure.
//!
//! A habit must show in several cells, and the cells are then held to it, so that it cannot hide a misprint.

use super::comparison::{JudgedCell, TableComparison};
use super::faults::share;
use super::fit::SLIGHT_OFFSET;
use super::slopes::is_low_slope;
use super::variation::{Variation, agreeing, explains, fitted_scale, grades, inexact, with};
use super::wording::setting_apart;
use crate::check::facts::FactKind;
use crate::units::fixed;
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
pub fn coefficient_groups(comparison: &TableComparison) -> Vec<Vec<usize>> {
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
    comparison: &mut TableComparison,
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

fn try_chart_reading(comparison: &mut TableComparison, group: &[usize]) -> Option<ChartReading> {
    let (open, scale) = common_factor(comparison, group, false)?;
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

pub fn note_chart_readings(comparison: &mut TableComparison, readings: Vec<ChartReading>) {
    let name = |(cells, read): &ChartReading| format!("{} ({read})", setting_apart(comparison, cells));
    let mut names: Vec<String> = readings.iter().take(MOST_READINGS_NAMED).map(name).collect();
    names.extend((readings.len() > names.len()).then(|| format!("and {} more", readings.len() - MOST_READINGS_NAMED)));
    if !names.is_empty() {
        let text = format!("Coefficients read off a chart, and judged as read: {}.", names.join("; "));
        comparison.local_habits.push((text, readings.into_iter().flat_map(|(cells, _)| cells).collect()));
    }
}

/// The factor by which a group of pressures is out, if it is one factor for three in four of them.
/// Where the table `is_known` to have such factors, it is enough that this one gives two cells in three to the
/// digit, and the rest to one unit.
fn common_factor(comparison: &TableComparison, group: &[usize], is_known: bool) -> Option<(Vec<usize>, f64)> {
    let (open, cells, old) = comparison.still_open(group);
    let is_needed = agreeing(&old) < old.len() || inexact(&old) * 2 >= old.len();
    if !is_needed || inexact(&old) < 2 - usize::from(is_known) || cells.iter().any(|cell| cell.is_rating()) {
        return None;
    }
    let scale = fitted_scale(&cells, &comparison.departures)?;
    let new = grades(&cells, &with(&comparison.departures, Variation::Scale(scale)));
    // Two cells can be brought near by some factor, but hardly both to the digit.
    let fits = if open.len() == 2 { inexact(&new) == 0 } else { agreeing(&new) * 4 >= new.len() * 3 };
    let spared = if is_known { open.len() / 3 } else { 0 };
    let gives_all = agreeing(&new) == open.len() && inexact(&new) <= spared && open.len() > 2;
    (gives_all || (fits && explains(&new, &old))).then_some((open, scale))
}

fn allow_factor(comparison: &mut TableComparison, group: &[usize], scale: f64) {
    let variations = with(&comparison.departures, Variation::Scale(scale));
    group.iter().for_each(|&index| comparison.cells[index].allow(&variations));
}

/// Sites whose cells are all slightly out by one factor, as when the velocity pressure was rounded on the way.
/// Gives whether there are any.
pub fn find_velocity_offsets(comparison: &mut TableComparison) -> bool {
    let sites = comparison.sharing(&[FactKind::Edition, FactKind::Speed, FactKind::Exposure, FactKind::Height]);
    let common =
        comparison.departures.iter().find_map(|it| if let Variation::Scale(by) = it { Some(*by) } else { None });
    let mut offset = Vec::new();
    // The second round takes in the sites that show too little by themselves.
    for is_second in [false, true] {
        let is_known = is_second && (common.is_some() || !offset.is_empty());
        for site in sites.iter().filter(|site| !offset.contains(&site[0])).collect::<Vec<_>>() {
            let is_slight = |(_, scale): &(Vec<usize>, f64)| SLIGHT_OFFSET.contains(&(scale * common.unwrap_or(1.0)));
            if let Some((open, scale)) = common_factor(comparison, site, is_known).filter(is_slight) {
                allow_factor(comparison, &open, scale);
                offset.extend(open);
            }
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
