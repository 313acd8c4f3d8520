//! What the user asks of the reading: `--ocr` and `--pages`.

use crate::error::{Error, Result};
use std::ops::RangeInclusive;
use std::str::FromStr;

pub const MOST_PAGES: usize = 5000;

#[derive(Debug, Clone, Default)]
pub struct Options {
    /// Reads the image of each page, even where a PDF has text.
    pub ocr: bool,
    pub pages: Option<PageRanges>,
}

/// As typed into a print dialog: `7`, `23-40`, `3,5,10-`. Pages count from the first in the file.
#[derive(Debug, Clone, PartialEq)]
pub struct PageRanges(Vec<RangeInclusive<usize>>);

const TO_THE_END: usize = usize::MAX;

impl FromStr for PageRanges {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Self, String> {
        let range = |text: &str| {
            let (first, last) = text.split_once(['-', '–', '−']).unwrap_or((text, text));
            let first: usize = first.trim().parse().ok()?;
            let last = if last.trim().is_empty() { TO_THE_END } else { last.trim().parse().ok()? };
            (1 <= first && first <= last).then_some(first..=last)
        };
        let ranges: Option<Vec<_>> = text.split(',').map(range).collect();
        ranges.map(Self).ok_or_else(|| "give pages from 1, as in 7, 23-40 or 3,5,10-12".to_owned())
    }
}

impl Options {
    /// The numbers of the pages to read, in a file that has `count`.
    pub(super) fn page_numbers(&self, count: usize) -> Result<Vec<usize>> {
        let ranges = self.pages.as_ref().map(|pages| &pages.0);
        let ends = ranges.into_iter().flatten().flat_map(|range| [*range.start(), *range.end()]);
        if let Some(beyond) = ends.filter(|&end| end > count && end != TO_THE_END).min() {
            return Err(Error::new(format!("there is no page {beyond}: the file ends at page {count}"))
                .advise("In --pages, count from the first page of the file, whatever number is printed on it."));
        }
        let is_picked = |number: &usize| ranges.is_none_or(|ranges| ranges.iter().any(|range| range.contains(number)));
        let numbers: Vec<usize> = (1..=count).filter(is_picked).collect();
        if numbers.len() > MOST_PAGES {
            return Err(Error::new(format!("the file has more than the limit of {MOST_PAGES} pages"))
                .advise("Pick some of them with --pages."));
        }
        Ok(numbers)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn picked(text: &str) -> Result<Vec<usize>> {
        Options { ocr: false, pages: Some(text.parse().unwrap()) }.page_numbers(6)
    }

    #[test]
    fn pages_are_picked_as_in_a_print_dialog() {
        assert_eq!(picked("2").unwrap(), [2]);
        assert_eq!(picked("5-, 1 – 2,2").unwrap(), [1, 2, 5, 6]);
        assert!(picked("4-9").unwrap_err().to_string().contains("no page 9"));
        for bad in ["", "0", "4-2", "-3", "iv", "1,,2"] {
            assert!(bad.parse::<PageRanges>().is_err(), "{bad}");
        }
    }
}
