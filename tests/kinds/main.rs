//! The kinds of a roofing handbook, through the command line.
//!
//! The sources are named as in docs/method-loads.md: the wind-and-rain paper, the ASCE guide,
//! the roof-loads guide and Hyman.

#[path = "../common/mod.rs"]
mod common;

mod aggregate;
mod books;
mod cladding;
mod fasteners;
mod fm;
mod frame;
mod gravity;
mod loads;
mod parapet;
mod properties;
mod reference;
mod refusals;
mod specified;
mod ubc;

use serde_json::Value;

/// The warehouse of the wind-and-rain paper.
const MIAMI: &str = "--edition 7-10 --speed 170 --exposure C --height 30";
/// The monoslope building of the ASCE guide.
const GUIDE: &str = "--speed 120 --exposure B --height 20 --slope 14deg";

#[track_caller]
fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

#[track_caller]
fn within(found: &Value, expected: f64, tolerance: f64) {
    assert!((number(found) - expected).abs() <= tolerance, "{found} is not within {tolerance} of {expected}");
}

/// To the last digit of a figure with one decimal.
#[track_caller]
fn exactly(found: &Value, expected: f64) {
    within(found, expected, 0.05 + 1e-9);
}

/// The papers round their steps, so their figures hold within 1%, or 0.2 and the rounding of the last digit.
#[track_caller]
fn as_printed(found: &Value, printed: f64) {
    within(found, printed, (0.01 * printed.abs()).max(0.25));
}

/// The record of `list` whose first field is `name`.
#[track_caller]
fn record<'a>(list: &'a Value, name: &str) -> &'a Value {
    let is_named = |record: &&Value| record.as_object().unwrap().values().next().unwrap() == name;
    list.as_array().unwrap().iter().find(is_named).unwrap_or_else(|| panic!("no {name} in {list}"))
}

/// Whether a note of the answer holds `words`.
fn notes(answer: &Value, words: &str) -> bool {
    answer["notes"].as_array().unwrap().iter().any(|note| note.as_str().unwrap().contains(words))
}

/// One field of every zone of the answer.
fn of_zones(answer: &Value, key: &str) -> Vec<Value> {
    answer["zones"].as_array().unwrap().iter().map(|zone| zone[key].clone()).collect()
}

/// Each zone's rating, as its number alone.
fn ratings(answer: &Value) -> Vec<u32> {
    of_zones(answer, "fm_rating")
        .iter()
        .map(|rating| rating.as_str().unwrap()["FM 1-".len()..].parse().unwrap())
        .collect()
}

/// Whether a warning of the answer holds `words`.
fn warns(answer: &Value, words: &str) -> bool {
    answer["warnings"].as_array().unwrap().iter().any(|warning| warning.as_str().unwrap().contains(words))
}
