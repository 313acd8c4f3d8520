//! `windbook lookup`, as a salesperson uses it.

#[path = "../common/mod.rs"]
mod common;

mod cells;
mod doubts;
mod flags;
mod headings;
mod heights;
mod lists;
mod one_roof;
mod rating_limit;
mod saved;
mod spellings;
mod untidy;

use common::{Desk, Outcome};
use serde_json::Value;
use std::collections::BTreeMap;

/// One field of each zone, with numbers to a tenth.
fn zones(answer: &Value, field: &str) -> String {
    let text = |zone: &Value| match &zone[field] {
        Value::Number(number) => format!("{:.1}", number.as_f64().unwrap()).trim_end_matches(".0").to_owned(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    };
    answer["zones"].as_array().unwrap().iter().map(text).collect::<Vec<_>>().join(", ")
}

fn corner(answer: &Value) -> &str {
    answer["zones"].as_array().unwrap().last().unwrap()["fm_rating"].as_str().unwrap()
}

/// `words` are the kind, if any, and the flags.
fn answer_list(file: impl AsRef<[u8]>, words: &str) -> Outcome {
    let desk = Desk::empty();
    desk.write("jobs.csv", file);
    desk.run(&format!("lookup {words} --from jobs.csv"))
}

/// Each building of a list, with its `answer` or its `problem`.
#[track_caller]
fn buildings(file: &str, words: &str) -> Vec<Value> {
    let outcome = answer_list(file, &format!("{words} --json"));
    let list: Value = serde_json::from_str(&outcome.stdout).unwrap_or_else(|_| panic!("{}", outcome.stderr));
    list["buildings"].as_array().unwrap().clone()
}

/// Asserts that a building has the zones of the plain `flags`, and one warning with `warned` in it, or else none.
#[track_caller]
fn assert_answered_as(building: &Value, flags: &str, warned: Option<&str>) {
    assert_eq!(building["answer"]["zones"], common::lookup(flags)["zones"], "{}", building["columns"]);
    let warnings = building["answer"]["warnings"].as_array().unwrap();
    let is_expected = |warning: &Value| warned.is_some_and(|words| warning.as_str().unwrap().contains(words));
    assert!(
        warnings.len() == usize::from(warned.is_some()) && warnings.iter().all(is_expected),
        "{}: {warnings:?}",
        building["columns"]
    );
}

/// The cells under one heading of the answers.
#[track_caller]
fn cells(outcome: &Outcome, heading: &str) -> Vec<String> {
    let cell =
        |mut row: BTreeMap<String, String>| row.remove(heading).unwrap_or_else(|| panic!("no {heading}: {row:?}"));
    common::records(&outcome.stdout).into_iter().map(cell).collect()
}
