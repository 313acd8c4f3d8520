//! TOML as keys and values that remember their lines.

use crate::error::{Error, Result, nearest, quoted};
use crate::text::{series, slug};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

pub struct Source<'a> {
    name: &'a str,
    text: &'a str,
    line_ends: Vec<usize>,
}

/// A key with its value.
#[derive(Clone)]
pub struct Entry<'a> {
    /// In lower case with hyphens, however it was typed.
    pub key: String,
    /// "book.toml:12".
    pub place: String,
    value: &'a DeValue<'a>,
    source: &'a Source<'a>,
}

impl<'a> Source<'a> {
    pub fn new(name: &'a str, text: &'a str) -> Self {
        Self { name, text, line_ends: text.match_indices('\n').map(|(end, _)| end).collect() }
    }

    pub fn parse(&self) -> Result<DeTable<'a>> {
        DeTable::parse(self.text).map(Spanned::into_inner).map_err(|error| {
            let offset = error.span().map_or(0, |span| span.start);
            let line = self.text.lines().nth(self.line_index(offset)).unwrap_or_default();
            let advice = if line.contains(['“', '”', '‘', '’']) {
                "This line has curly quotes, which word processors put in: retype them as straight ones (\")."
            } else if line.contains('\u{a0}') {
                "This line has a no-break space: retype its spaces."
            } else if line.contains('\\') {
                "Write a file's path with forward slashes, or in single quotes."
            } else if line.trim() == "[appendix]" {
                "Start each appendix with [[appendix]], in double brackets."
            } else {
                "Each line is key = value, once; words and units go in straight quotes, and lists in [brackets]."
            };
            // TOML takes a bare 7-22 or 1-90 for the start of a date.
            let cause =
                Some(error.message().trim()).filter(|cause| !cause.contains("date")).unwrap_or("a value needs quotes");
            Error::new(format!("{cause} in {}", quoted(line.trim()))).advise(advice).at(self.place(offset))
        })
    }

    /// In the order of the file.
    pub fn entries(&'a self, table: &'a DeTable<'a>) -> Vec<Entry<'a>> {
        let mut pairs: Vec<_> = table.iter().collect();
        pairs.sort_by_key(|(key, _)| key.span().start);
        let entry = |(key, value): (&Spanned<toml::de::DeString>, &'a Spanned<DeValue<'a>>)| Entry {
            key: Some(slug(key.get_ref()))
                .filter(|plain| !plain.is_empty())
                .unwrap_or_else(|| key.get_ref().to_string()),
            place: self.place(key.span().start),
            value: value.get_ref(),
            source: self,
        };
        pairs.into_iter().map(entry).collect()
    }

    fn line_index(&self, offset: usize) -> usize {
        self.line_ends.partition_point(|&end| end < offset)
    }

    fn place(&self, offset: usize) -> String {
        format!("{}:{}", self.name, self.line_index(offset) + 1)
    }
}

impl<'a> Entry<'a> {
    /// Removes the entry for `key`, so that what is left over is unknown.
    pub fn take(entries: &mut Vec<Self>, key: &str) -> Option<Self> {
        entries.iter().position(|entry| entry.key == key).map(|index| entries.remove(index))
    }

    pub fn error(&self, what: impl Into<String>, advice: impl Into<String>) -> Error {
        Error::new(what).advise(advice).at(&self.place)
    }

    pub fn unknown<'k>(&self, known: impl IntoIterator<Item = &'k str>) -> Error {
        let known: Vec<&str> = known.into_iter().collect();
        let advice = match nearest(&self.key, known.iter().copied()) {
            Some(key) if key == self.key => return self.error(format!("{key} is given twice"), "Keep one."),
            Some(key) => format!("Did you mean {key}?"),
            None => format!("The keys here are {}.", series(known, "and")),
        };
        self.error(format!("unknown key {}", quoted(&self.key)), advice)
    }

    /// A single value, as the text that a flag would carry.
    pub fn scalar(&self) -> Result<String> {
        Ok(match self.value {
            DeValue::String(text) => text.to_string(),
            DeValue::Integer(number) => i64::from_str_radix(number.as_str(), number.radix())
                .map_or_else(|_| number.as_str().to_owned(), |whole| whole.to_string()),
            DeValue::Float(number) => {
                number.as_str().parse::<f64>().map_or_else(|_| number.as_str().to_owned(), |real| real.to_string())
            }
            DeValue::Boolean(switch) => switch.to_string(),
            DeValue::Datetime(date) => date.to_string(),
            DeValue::Array(_) | DeValue::Table(_) => {
                return Err(self.error(
                    format!("{} takes one value", self.key),
                    "Write one, without brackets; for several conditions, add an appendix for each.",
                ));
            }
        })
    }

    /// The items of a list, each at its own line; anything else is a list of one.
    pub fn items(&self) -> Vec<Self> {
        match self.value {
            DeValue::Array(items) => {
                let item = |item: &'a Spanned<DeValue<'a>>| Self {
                    place: self.source.place(item.span().start),
                    value: item.get_ref(),
                    ..self.clone()
                };
                items.iter().map(item).collect()
            }
            _ => vec![self.clone()],
        }
    }

    /// Reads each of its items, and reports all the bad ones at once.
    pub fn read_each<T>(&self, read: impl FnMut(&Self) -> Result<T>) -> Result<Vec<T>> {
        let values: Vec<Result<T>> = self.items().iter().map(read).collect();
        Error::all(values.iter().filter_map(|value| value.as_ref().err().cloned()))?;
        values.into_iter().collect()
    }

    /// The entries of a table.
    pub fn fields(&self) -> Option<Vec<Self>> {
        self.value.as_table().map(|table| self.source.entries(table))
    }

    /// Reads a single value, and points at this line if it is bad.
    pub fn read<T>(&self, read: impl Fn(&str) -> Result<T>) -> Result<T> {
        read(&self.scalar()?).map_err(|error| error.at(&self.place))
    }
}

/// The keys at the top of a book file, as they are read one by one.
pub struct TopKeys<'k, 'a> {
    pub entries: &'k mut Vec<Entry<'a>>,
    pub errors: &'k mut Vec<Error>,
}

impl TopKeys<'_, '_> {
    /// `None` if the key is absent or bad; a bad one adds to the errors.
    pub fn take<T>(&mut self, key: &str, read: impl FnOnce(&Entry) -> Result<T>) -> Option<T> {
        read(&Entry::take(self.entries, key)?).map_err(|error| self.errors.push(error)).ok()
    }

    /// As [`Self::take`], for a single value.
    pub fn value<T>(&mut self, key: &str, read: impl Fn(&str) -> Result<T>) -> Option<T> {
        self.take(key, |entry| entry.read(read))
    }

    pub fn place_of(&self, key: &str) -> Option<String> {
        self.entries.iter().find(|entry| entry.key == key).map(|entry| entry.place.clone())
    }
}
