//! One figure or word of a table.

use crate::units::{fixed, signed};
use serde::Serialize;

#[derive(Debug, Clone, Default, Serialize)]
pub struct Cell {
    /// Unrounded. A column with no values is text, and is set flush left.
    pub value: Option<f64>,
    pub text: String,
    /// The mark of a note, or nothing.
    pub mark: &'static str,
    /// What goes before the text where a spreadsheet would mistake it, as "FM " before "1-60".
    pub prefix: &'static str,
}

impl Cell {
    pub fn number(value: f64, decimals: u8) -> Self {
        Self::shown(value, fixed(value, decimals))
    }

    /// With a plus before a positive number.
    pub fn signed(value: f64, decimals: u8) -> Self {
        Self::shown(value, signed(value, decimals))
    }

    pub fn shown(value: f64, text: impl Into<String>) -> Self {
        Self { value: Some(value), ..Self::words(text) }
    }

    pub fn words(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub fn with_prefix(self, prefix: &'static str) -> Self {
        Self { prefix, ..self }
    }

    pub fn value(&self) -> Option<f64> {
        self.value
    }

    pub fn prefix(&self) -> &str {
        self.prefix
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn prefixed_text(&self) -> String {
        [self.prefix, &self.text].concat()
    }

    pub fn mark(&self) -> &str {
        self.mark
    }

    pub fn marked_if(self, condition: bool, mark: &'static str) -> Self {
        if condition { Self { mark, ..self } } else { self }
    }
}
