//! `windbook lookup`, as a salesperson uses it.

#[path = "../common/mod.rs"]
mod common;

mod cells;
mod doubts;
mod headings;
mod lists;
mod one_roof;
mod rating_limit;
mod saved;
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

/// The cells under one heading of the answers.
#[track_caller]
fn cells(outcome: &Outcome, heading: &str) -> Vec<String> {
    let cell =
        |mut row: BTreeMap<String, String>| row.remove(heading).unwrap_or_else(|| panic!("no {heading}: {row:?}"));
    common::records(&outcome.stdout).into_iter().map(cell).collect()
}
