//! Inputs, declared once and read the same way from a book file, a flag or a spreadsheet.

use crate::error::{Error, Result};
use crate::text::series;
use crate::units::Dimension;
use std::any::Any;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// A value that has been read, of its input's own type.
type Parsed = Arc<dyn Any + Send + Sync>;

/// An input, apart from the type that it reads. Two kinds may each have a key of one name, and those are not equal.
pub struct Key {
    /// The flag, and the book file's key.
    pub name: &'static str,
    pub help: &'static str,
    pub form: Form,
    pub check: fn(&str) -> Result<()>,
    pub parse: fn(&str) -> Result<Parsed>,
}

impl PartialEq for Key {
    /// Every key is a static, so its address is its identity.
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, Copy)]
pub enum Form {
    /// A number, with or without a unit. As an axis it can be a range.
    Number(&'static Dimension),
    Word,
    /// On or off; as a flag it needs no value.
    Switch,
}

pub struct Input<T> {
    pub key: Key,
    pub read: fn(&str) -> Result<T>,
}

/// Declares an [`Input`]: `SPEED: Mph = "speed", quantity, "help"`.
macro_rules! input {
    ($vis:vis $id:ident: f64 = $name:literal, in $range:expr, $help:literal) => {
        input!($vis $id: f64 = $name, Form::Number($range.dimension), |text| $range.read(text), $help);
    };
    ($vis:vis $id:ident: bool = $name:literal, switch, $help:literal) => {
        input!($vis $id: bool = $name, Form::Switch, $crate::units::read_switch, $help);
    };
    ($vis:vis $id:ident: $type:ty = $name:literal, quantity, $help:literal) => {
        input!($vis $id: $type = $name, Form::Number(<$type>::RANGE.dimension), <$type>::read, $help);
    };
    ($vis:vis $id:ident: $type:ty = $name:literal, choice, $help:literal) => {
        input!($vis $id: $type = $name, Form::Word, <$type as $crate::units::Choice>::read, $help);
    };
    ($vis:vis $id:ident: $type:ty = $name:literal, $form:expr, $read:expr, $help:literal) => {
        $vis static $id: $crate::kinds::input::Input<$type> = {
            use $crate::kinds::input::{Form, Input, Key};
            const READ: fn(&str) -> $crate::error::Result<$type> = $read;
            let key = Key {
                name: $name,
                help: $help,
                form: $form,
                check: |text| READ(text).map(drop),
                parse: |text| Ok(std::sync::Arc::new(READ(text)?)),
            };
            Input { key, read: READ }
        };
    };
}
pub(crate) use input;

/// An input that a book sweeps.
pub struct Axis {
    pub key: &'static Key,
    /// The book file's key for several values.
    pub plural: &'static str,
    pub default: Values,
    /// Whether each value gets its own tables, rather than rows or columns.
    pub makes_tables: bool,
    /// Unless a book also sets this input, the axis takes one value and does not answer to its plural.
    pub only_with: Option<&'static Key>,
}

impl Axis {
    /// An axis that runs along rows or columns.
    pub const fn within(key: &'static Key, plural: &'static str, default: Values) -> Self {
        Self { key, plural, default, makes_tables: false, only_with: None }
    }

    /// An axis with tables for each value.
    pub const fn of_tables(key: &'static Key, plural: &'static str, default: Values) -> Self {
        Self { key, plural, default, makes_tables: true, only_with: None }
    }
}

pub enum Values {
    List(&'static [&'static str]),
    /// Runs of (from, to, step).
    Steps(&'static [(f64, f64, f64)]),
}

impl Values {
    fn texts(&self) -> Vec<String> {
        match self {
            Self::List(texts) => texts.iter().map(|text| text.to_string()).collect(),
            Self::Steps(runs) => runs.iter().flat_map(|&(from, to, step)| steps(from, to, step)).collect(),
        }
    }
}

/// How many values lie from `from` to `to`, both included.
pub fn step_count(from: f64, to: f64, step: f64) -> f64 {
    ((to - from) / step + 1e-6).floor() + 1.0
}

pub fn steps(from: f64, to: f64, step: f64) -> impl Iterator<Item = String> {
    (0..step_count(from, to, step) as usize).map(move |index| format!("{:.9}", (from + step * index as f64).min(to)))
}

/// The inputs of one appendix or lookup. Each value is read once, when it is set.
#[derive(Debug, Clone, Default)]
pub struct Settings {
    values: BTreeMap<&'static str, Vec<Parsed>>,
    defaulted: BTreeSet<&'static str>,
}

impl Settings {
    pub fn set(&mut self, key: &Key, texts: Vec<String>) -> Result<()> {
        let mut errors = Vec::new();
        let values =
            texts.iter().filter_map(|text| (key.parse)(text).map_err(|error| errors.push(error)).ok()).collect();
        Error::all(errors).map_err(|error| error.about(key.name))?;
        self.values.insert(key.name, values);
        Ok(())
    }

    /// Sets a value that was worked out and not typed.
    pub fn put<T: Any + Send + Sync>(&mut self, input: &Input<T>, value: T) {
        self.values.insert(input.key.name, vec![Arc::new(value)]);
    }

    pub fn remove(&mut self, key: &Key) {
        self.values.remove(key.name);
    }

    /// Gives each axis that has no values its default ones.
    pub fn sweep_defaults(&mut self, axes: &[Axis]) {
        for axis in axes {
            self.values.entry(axis.key.name).or_insert_with(|| {
                self.defaulted.insert(axis.key.name);
                axis.default.texts().iter().filter_map(|text| (axis.key.parse)(text).ok()).collect()
            });
        }
    }

    /// The same with a few values of each axis, for a quick trial.
    pub fn sample(&self) -> Self {
        let mut sample = self.clone();
        sample
            .values
            .values_mut()
            .filter(|values| values.len() > 4)
            .for_each(|values| drop(values.drain(1..values.len() - 1)));
        sample
    }

    /// Whether the user gave it, as against a default.
    pub fn is_given(&self, key: &Key) -> bool {
        self.values.contains_key(key.name) && !self.defaulted.contains(key.name)
    }

    pub fn count(&self, key: &Key) -> usize {
        self.values.get(key.name).map_or(0, Vec::len)
    }

    /// The value, or the first of several.
    pub fn get<T: Any + Clone>(&self, input: &Input<T>) -> Option<T> {
        self.each(input).next()
    }

    pub fn is_on(&self, switch: &Input<bool>) -> bool {
        self.get(switch).unwrap_or(false)
    }

    pub fn need<T: Any + Clone>(&self, input: &Input<T>) -> Result<T> {
        self.get(input).ok_or_else(|| missing(&input.key))
    }

    /// Names all of `keys` that are missing, at once.
    pub fn require(&self, keys: &[&Key]) -> Result<()> {
        Error::all(keys.iter().filter(|key| self.count(key) == 0).map(|key| missing(key)))
    }

    /// Two inputs that mean nothing apart: both, or neither.
    pub fn pair<A: Any + Clone, B: Any + Clone>(&self, first: &Input<A>, second: &Input<B>) -> Result<Option<(A, B)>> {
        if self.count(&first.key) + self.count(&second.key) == 0 {
            return Ok(None);
        }
        Ok(Some((self.need(first)?, self.need(second)?)))
    }

    /// Refuses two inputs that say the same thing in different ways.
    pub fn at_most_one(&self, first: &Key, second: &Key) -> Result<()> {
        if self.is_given(first) && self.is_given(second) {
            let what = format!("{} and {} were both given", first.name, second.name);
            return Err(Error::new(what).advise("One follows from the other: keep one.").about(second.name));
        }
        Ok(())
    }

    /// Says which of `keys` were given, to a kind that takes them only so that one building's flags suit every kind.
    pub fn unused_note(&self, keys: &[&Key]) -> Option<String> {
        let given: Vec<&str> = keys.iter().filter(|key| self.is_given(key)).map(|key| key.name).collect();
        (!given.is_empty()).then(|| format!("These figures are the same whatever the {}.", series(given, "or")))
    }

    /// The values as typed, in their order.
    pub fn each<T: Any + Clone>(&self, input: &Input<T>) -> impl Iterator<Item = T> {
        self.values.get(input.key.name).into_iter().flatten().filter_map(|value| value.downcast_ref().cloned())
    }

    /// The values of an axis, rising, each once.
    pub fn axis<T: Any + Clone + PartialOrd>(&self, input: &Input<T>) -> Vec<T> {
        let mut values: Vec<T> = self.each(input).collect();
        values.sort_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
        values.dedup();
        values
    }
}

fn missing(key: &Key) -> Error {
    Error::new(format!("no {} was given", key.name)).advise(format!("Add it: {}.", key.help)).about(key.name)
}
