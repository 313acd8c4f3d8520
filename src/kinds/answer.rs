//! The answer to one lookup, in the same shape for every kind.

use super::format::Format;
use crate::calc::rating::Rating;
use crate::units::{Quantity, deciding_decimals, fixed};
use serde::Serialize;
use serde_json::{Map, Value, json};

#[derive(Debug, Default)]
pub struct Answer {
    pub title: String,
    pub conditions: Vec<String>,
    /// Single results: top-level fields of the JSON.
    pub figures: Vec<Field>,
    pub lists: Vec<List>,
    /// General notes, without the warnings.
    pub notes: Vec<String>,
    pub steps: Vec<Step>,
    /// An ordinary answer has none.
    pub warnings: Vec<Warning>,
}

/// Something that could make this very answer too low, in full sentences that say how to settle it.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Warning(String);

impl Warning {
    pub fn new(text: impl Into<String>) -> Self {
        Self(text.into())
    }

    pub fn text(&self) -> &str {
        &self.0
    }
}

/// Results of one shape, such as zones. A record's first field names it.
#[derive(Debug)]
pub struct List {
    pub key: &'static str,
    /// Shown above the list; may be empty.
    pub title: String,
    pub records: Vec<Vec<Field>>,
}

impl List {
    pub fn new(key: &'static str, title: impl Into<String>, records: impl IntoIterator<Item = Vec<Field>>) -> Self {
        Self { key, title: title.into(), records: records.into_iter().collect() }
    }
}

#[derive(Debug, Clone)]
pub struct Field {
    /// The name in JSON, ending in its unit.
    pub key: &'static str,
    /// Unrounded, and in customary units whatever is shown.
    pub value: Value,
    /// The label for people; without one the field is in the JSON alone.
    pub head: String,
    pub text: String,
}

impl Field {
    pub fn new(key: &'static str, value: impl Into<Value>, head: impl Into<String>, text: impl Into<String>) -> Self {
        Self { key, value: value.into(), head: head.into(), text: text.into() }
    }

    pub fn words(key: &'static str, head: impl Into<String>, text: impl Into<String>) -> Self {
        let text = text.into();
        Self::new(key, text.replace('′', "'"), head, text)
    }

    pub fn pressure(key: &'static str, name: &str, psf: f64, format: Format) -> Self {
        Self::new(key, psf, format.pressure_head(name), format.pressure(psf))
    }

    /// A pressure that is held against `limit_psf`, with the digits that decide whether it is over.
    pub fn pressure_against(key: &'static str, name: &str, psf: f64, limit_psf: f64, format: Format) -> Self {
        let [shown, limit] = [psf, limit_psf].map(|psf| format.units.pressure(psf));
        Self::new(key, psf, format.pressure_head(name), fixed(shown, deciding_decimals(shown, limit, format.decimals)))
    }

    /// The resistance behind a rating. It never looks as if the class below would do.
    pub fn required(psf: f64, format: Format) -> Self {
        let class_below = Rating::resisting(psf).previous().map_or(0.0, Rating::psf);
        Self::pressure_against("required_psf", "Required", psf, class_below, format)
    }

    /// As [`Self::pressure`], with a plus before one that acts toward the surface.
    pub fn signed(key: &'static str, name: &str, psf: f64, format: Format) -> Self {
        Self::new(key, psf, format.pressure_head(name), format.signed_cell(psf).text())
    }

    /// A column of a list, with the unit in its head.
    pub fn column(key: &'static str, name: &str, value: f64, quantity: Quantity, format: Format) -> Self {
        Self::new(key, value, format.head(name, quantity), format.cell(value, quantity).text())
    }

    /// A single result, with the unit after it.
    pub fn figure(key: &'static str, name: &str, value: f64, quantity: Quantity, format: Format) -> Self {
        Self::new(key, value, name, format.text(value, quantity))
    }

    pub fn json_only(key: &'static str, value: impl Into<Value>) -> Self {
        Self::new(key, value, "", "")
    }

    pub fn is_rating(&self) -> bool {
        self.key == "fm_rating"
    }

    pub fn is_shown(&self) -> bool {
        !self.head.is_empty()
    }
}

/// One line of the working, which is always in the standard's own units.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Step {
    pub name: String,
    /// "qh = 0.00256 Kh Kzt Kd Ke V²", or just the symbol of a given value.
    pub formula: String,
    /// The formula with the numbers put in; may be empty.
    pub numbers: String,
    pub result: String,
    pub clause: String,
}

impl Step {
    /// A value that was given or read from a table.
    pub fn given(name: impl Into<String>, symbol: impl Into<String>, result: impl Into<String>) -> Self {
        Self::worked(name, symbol, "", result)
    }

    pub fn worked(
        name: impl Into<String>,
        formula: impl Into<String>,
        numbers: impl Into<String>,
        result: impl Into<String>,
    ) -> Self {
        Self {
            name: name.into(),
            formula: formula.into(),
            numbers: numbers.into(),
            result: result.into(),
            clause: String::new(),
        }
    }

    pub fn citing(self, source: impl std::fmt::Display, clause: &str) -> Self {
        Self { clause: format!("{source} {clause}"), ..self }
    }

    /// "formula = numbers = result".
    pub fn working(&self) -> String {
        let parts = [&self.formula, &self.numbers, &self.result];
        parts.into_iter().filter(|part| !part.is_empty()).map(String::as_str).collect::<Vec<_>>().join(" = ")
    }
}

impl Answer {
    /// Whether it shows an FM rating.
    pub(crate) fn is_rated(&self) -> bool {
        self.lists.iter().flat_map(|list| &list.records).flatten().any(|field| field.is_rating() && field.is_shown())
    }

    /// The warnings and then the notes, for programs that were written before there were warnings.
    pub fn warnings_and_notes(&self) -> Vec<&str> {
        self.warnings.iter().map(Warning::text).chain(self.notes.iter().map(String::as_str)).collect()
    }

    pub fn to_json(&self, with_steps: bool) -> Value {
        let object = |fields: &[Field]| {
            fields.iter().map(|field| (field.key.to_owned(), field.value.clone())).collect::<Map<_, _>>()
        };
        let mut answer =
            Map::from_iter([("title".into(), json!(self.title)), ("conditions".into(), json!(self.conditions))]);
        answer.extend(object(&self.figures));
        for list in &self.lists {
            answer.insert(list.key.into(), list.records.iter().map(|record| object(record)).collect());
        }
        answer.insert("notes".into(), json!(self.warnings_and_notes()));
        if with_steps {
            answer.insert("steps".into(), json!(self.steps));
        }
        answer.insert("warnings".into(), json!(self.warnings));
        ascii_minus(Value::Object(answer))
    }
}

fn ascii_minus(value: Value) -> Value {
    match value {
        Value::String(text) => text.replace('−', "-").into(),
        Value::Array(items) => items.into_iter().map(ascii_minus).collect(),
        Value::Object(fields) => fields.into_iter().map(|(key, value)| (key, ascii_minus(value))).collect(),
        other => other,
    }
}
