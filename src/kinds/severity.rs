//! How much an answer of any kind asks of a roof, so that two readings of one input can be compared.
//!
//! It goes by the fields' names in JSON, which are fixed and end in their units.

use super::answer::{Answer, Field};
use crate::calc::rating::Rating;
use std::collections::BTreeMap;

/// Verdicts, which are more severe when they are false.
const VERDICTS: [&str; 4] = ["passes", "parapet_passes", "permitted", "stable"];

/// Each result by its list, its record and its field. A larger number is more severe.
pub struct Severity(BTreeMap<(&'static str, String, &'static str), f64>);

impl Severity {
    pub fn of(answer: &Answer) -> Self {
        let mut results = BTreeMap::new();
        let mut add = |list, record: &str, fields: &[Field]| {
            // Pressures of different editions are at different levels, and their ratings are not.
            let is_rated = fields.iter().any(Field::is_rating);
            let counted = fields.iter().filter(|field| !is_rated || !field.value.is_number());
            for (field, level) in counted.filter_map(|field| Some((field, level(field)?))) {
                // The nameless record holds the worst of them all, for answers whose zones differ.
                for name in [record, ""] {
                    let worst: &mut f64 = results.entry((list, name.to_owned(), field.key)).or_insert(level);
                    *worst = worst.max(level);
                }
            }
        };
        add("", "", &answer.figures);
        for list in &answer.lists {
            list.records
                .iter()
                .filter_map(|record| record.split_first())
                .for_each(|(name, fields)| add(list.key, &name.text, fields));
        }
        Self(results)
    }

    /// Whether it asks for more than `other` in any result that both have.
    pub fn exceeds_anywhere(&self, other: &Self) -> bool {
        self.0.iter().any(|(name, level)| other.0.get(name).is_some_and(|others| level > others))
    }

    /// All results together, for answers that differ in one input only.
    pub fn total(&self) -> f64 {
        self.0.values().sum()
    }
}

fn level(field: &Field) -> Option<f64> {
    match field.key {
        _ if field.is_rating() => Rating::read(field.value.as_str()?).ok().map(Rating::psf),
        key if VERDICTS.contains(&key) => field.value.as_bool().map(|is_met| f64::from(!is_met)),
        "qh_psf" => None,
        "highest_speed_mph" => field.value.as_f64().map(|mph| -mph),
        key if key.ends_with("_psf") => field.value.as_f64().map(f64::abs),
        _ => None,
    }
}
