//! Speeds and heights that break the sequence of their rows or columns.

use super::table::Heading;
use crate::check::facts::{Fact, FactKind};

/// No table steps by more than this factor.
const WIDEST_STEP: f64 = 5.0;

pub fn mark_breaks(lines: &mut [Heading]) {
    for kind in [FactKind::Speed, FactKind::Height] {
        let value = |line: &Heading| match line.said.get(kind) {
            Some(Fact::Speed(value) | Fact::Height(value)) => Some(value),
            _ => None,
        };
        let mut values: Vec<f64> = lines.iter().filter_map(value).collect();
        values.dedup();
        let breaks = |&at: &usize| {
            let (own, before, after) =
                (values[at], at.checked_sub(1).map(|it| values[it]), values.get(at + 1).copied());
            let is_far = |other: f64| own.max(other) > WIDEST_STEP * own.min(other);
            // A list starts its sequence again and again.
            let is_astray = |(before, after): (f64, f64)| before < after && !(before..after).contains(&own);
            before.zip(after).is_some_and(is_astray) || before.into_iter().chain(after).all(is_far)
        };
        let mut odd: Vec<f64> =
            (0..values.len()).filter(|_| values.len() > 2).filter(breaks).map(|at| values[at]).collect();
        odd.sort_by(f64::total_cmp);
        for line in lines.iter_mut() {
            if value(line).is_some_and(|own| odd.binary_search_by(|it| it.total_cmp(&own)).is_ok()) {
                line.out_of_sequence = Some(kind);
            }
        }
    }
}
