//! One figure or word of a table.
//!
//! A book of 5,000 pages has over two million cells, so one that is short takes 24 bytes and nothing on the heap.

use crate::units::{fixed, signed};

/// Enough for "FM 1-105†" or "−123.45*".
const SHORT_BYTES: usize = 12;

#[derive(Debug, Clone)]
pub struct Cell(Stored);

/// Either way, the prefix, the text and the mark stand end to end.
#[derive(Debug, Clone)]
enum Stored {
    /// NaN stands for no value.
    Short {
        value: f64,
        bytes: [u8; SHORT_BYTES],
        ends: [u8; 3],
    },
    Long(Box<LongCell>),
}

#[derive(Debug, Clone)]
struct LongCell {
    value: Option<f64>,
    parts: String,
    ends: [usize; 3],
}

impl Cell {
    pub fn number(value: f64, decimals: u8) -> Self {
        Self::shown(value, fixed(value, decimals))
    }

    /// With a plus before a positive number.
    pub fn signed(value: f64, decimals: u8) -> Self {
        Self::shown(value, signed(value, decimals))
    }

    pub fn shown(value: f64, text: impl AsRef<str>) -> Self {
        Self::new(Some(value), ["", text.as_ref(), ""])
    }

    pub fn words(text: impl AsRef<str>) -> Self {
        Self::new(None, ["", text.as_ref(), ""])
    }

    pub fn with_prefix(self, prefix: &str) -> Self {
        Self::new(self.value(), [prefix, self.text(), self.mark()])
    }

    pub fn marked_if(self, condition: bool, mark: &str) -> Self {
        if condition { Self::new(self.value(), [self.prefix(), self.text(), mark]) } else { self }
    }

    /// Unrounded. A column with no values is text, and is set flush left.
    pub fn value(&self) -> Option<f64> {
        match &self.0 {
            Stored::Short { value, .. } => Some(*value).filter(|value| !value.is_nan()),
            Stored::Long(long) => long.value,
        }
    }

    /// What goes before the text where a spreadsheet would mistake it, as "FM " before "1-60".
    pub fn prefix(&self) -> &str {
        self.between(|[prefix, ..]| (0, prefix))
    }

    pub fn text(&self) -> &str {
        self.between(|[prefix, text, _]| (prefix, text))
    }

    /// As a spreadsheet gets it: "FM 1-60".
    pub fn prefixed_text(&self) -> &str {
        self.between(|[_, text, _]| (0, text))
    }

    /// The mark of a note, or nothing.
    pub fn mark(&self) -> &str {
        self.between(|[_, text, mark]| (text, mark))
    }

    /// `parts` are the prefix, the text and the mark.
    fn new(value: Option<f64>, parts: [&str; 3]) -> Self {
        let [prefix, text, mark] = parts.map(str::len);
        let ends = [prefix, prefix + text, prefix + text + mark];
        if ends[2] > SHORT_BYTES {
            return Self(Stored::Long(Box::new(LongCell { value, parts: parts.concat(), ends })));
        }
        let mut bytes = [0; SHORT_BYTES];
        for (part, end) in parts.into_iter().zip(ends).filter(|(part, _)| !part.is_empty()) {
            bytes[end - part.len()..end].copy_from_slice(part.as_bytes());
        }
        Self(Stored::Short { value: value.unwrap_or(f64::NAN), bytes, ends: ends.map(|end| end as u8) })
    }

    /// The text between two of the ends of its parts, which `choose` picks.
    fn between(&self, choose: impl Fn([usize; 3]) -> (usize, usize)) -> &str {
        match &self.0 {
            Stored::Short { bytes, ends, .. } => match choose(ends.map(usize::from)) {
                (start, end) if start == end => "",
                (start, end) => str::from_utf8(&bytes[start..end]).unwrap_or_default(),
            },
            Stored::Long(long) => {
                let (start, end) = choose(long.ends);
                &long.parts[start..end]
            }
        }
    }
}

impl Default for Cell {
    fn default() -> Self {
        Self::words("")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_is_small_and_keeps_its_parts_at_any_length() {
        assert_eq!(size_of::<Cell>(), 24);
        for length in 0..8 {
            let text = "−1".repeat(length);
            let cell = Cell::shown(-1.0, &text).marked_if(true, "†").with_prefix("FM ");
            assert_eq!((cell.value(), cell.prefix(), cell.text(), cell.mark()), (Some(-1.0), "FM ", &*text, "†"));
            assert_eq!(Cell::words(&text).value(), None);
        }
    }
}
