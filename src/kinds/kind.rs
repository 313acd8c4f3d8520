//! What every kind declares, and what it gives a book.

use super::answer::Answer;
use super::format;
use super::input::{Axis, Key, Settings};
use super::wind::{RoofPage, Sweep};
use crate::error::Result;
use crate::model::{Dataset, Table};

pub struct Kind {
    pub name: &'static str,
    pub summary: &'static str,
    /// Flags that give a good first answer, shown in `--help`.
    pub example: &'static str,
    /// What a book sweeps. In a lookup each takes one value.
    pub axes: &'static [Axis],
    /// Inputs that take one value everywhere.
    pub inputs: &'static [&'static [&'static Key]],
    /// Inputs that make sense for one answer but not for a table.
    pub lookup_inputs: &'static [&'static Key],
    pub answer: fn(&Settings) -> Result<Answer>,
    pub tables: fn(&Settings) -> Result<Tables>,
}

impl Kind {
    pub fn book_keys(&self) -> impl Iterator<Item = &'static Key> + use<> {
        let inputs = self.inputs.iter().flat_map(|group| group.iter().copied());
        self.axes.iter().map(|axis| axis.key).chain(inputs).chain(format::KEYS.iter().copied())
    }
}

/// What a kind makes of one appendix.
#[derive(Default)]
pub struct Tables {
    pub title: String,
    pub tables: Vec<Table>,
    pub dataset: Option<Dataset>,
    /// The sweeps of roofs behind the tables, which the front matter and the finder explain.
    pub sweeps: Vec<Sweep>,
    /// The tables that the finder can link to.
    pub roof_pages: Vec<RoofPage>,
}

impl Tables {
    pub fn new(title: impl Into<String>, tables: Vec<Table>) -> Self {
        Self { title: title.into(), tables, ..Self::default() }
    }
}
