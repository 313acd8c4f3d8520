//! One building's inputs as they were typed, in flags or in the cells of a list.

use super::input::{Input, Key, Settings};
use crate::error::{Error, Result};

/// The text is kept because "18" and "18 ft" are one value, but only the first leaves a doubt.
#[derive(Clone, Default)]
pub struct TypedInputs(Vec<(&'static Key, String)>);

impl TypedInputs {
    pub fn set(&mut self, key: &'static Key, text: impl Into<String>) {
        self.remove(key);
        self.0.push((key, text.into()));
    }

    pub fn with(&self, key: &'static Key, text: impl Into<String>) -> Self {
        let mut changed = self.clone();
        changed.set(key, text);
        changed
    }

    pub fn remove(&mut self, key: &Key) {
        self.0.retain(|(given, _)| given.name != key.name);
    }

    /// The kind's own key of this one's name, and its text.
    pub fn find(&self, key: &Key) -> Option<(&'static Key, &str)> {
        self.iter().find(|(given, _)| given.name == key.name)
    }

    pub fn has(&self, key: &Key) -> bool {
        self.find(key).is_some()
    }

    /// `None` also if it cannot be read.
    pub fn get<T>(&self, input: &Input<T>) -> Option<T> {
        (input.read)(self.find(&input.key)?.1).ok()
    }

    pub fn iter(&self) -> impl Iterator<Item = (&'static Key, &str)> {
        self.0.iter().map(|(key, text)| (*key, text.as_str()))
    }

    /// Reads each value at face value, and reports all the bad ones at once.
    pub fn settings(&self) -> Result<Settings> {
        let mut settings = Settings::default();
        Error::all(self.iter().filter_map(|(key, text)| settings.set(key, vec![text.to_owned()]).err()))?;
        Ok(settings)
    }
}
