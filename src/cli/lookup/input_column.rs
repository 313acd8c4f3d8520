//! A column whose heading names an input, and what its cells mean.

use crate::calc::wind::Enclosure;
use crate::kinds::input::{Form, Key};
use crate::kinds::wind::inputs::{EDITION, ENCLOSURE, PARAPET, RATING};
use crate::sheet::undated;
use crate::text::slug;
use crate::units::{Choice, PLAIN, is_bare, read_switch, with_decimal_point};

/// What people put in a cell to leave it empty.
const BLANKS: &[&str] = &["", "-", "–", "—", "n/a"];

pub fn is_blank(cell: &str) -> bool {
    BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(cell))
}

/// The class that an abbreviation or an internal pressure coefficient stands for, under a heading about the enclosure.
pub fn abbreviated_enclosure(cell: &str) -> Option<Enclosure> {
    match slug(cell).replace('-', "").as_str() {
        "e" | "enc" | "encl" | "closed" | "018" => Some(Enclosure::Enclosed),
        "pe" | "partencl" | "partiallyencl" | "055" => Some(Enclosure::PartiallyEnclosed),
        _ => None,
    }
}

#[derive(Clone)]
pub struct InputColumn {
    pub index: usize,
    pub key: &'static Key,
    /// What its heading says that its bare numbers are in; may be empty.
    pub unit: String,
    pub has_decimal_commas: bool,
}

impl InputColumn {
    /// The cell as the flag would take it; `None` if it is left empty.
    pub fn value(&self, cell: &str) -> Option<String> {
        if is_blank(cell) {
            return None;
        }
        let cell = self.plain_number(cell).unwrap_or_else(|| cell.to_owned());
        let fits = || (self.key.check)(&cell).is_ok();
        Some(match self.key.form {
            _ if self.key.name == PARAPET.key.name && !is_bare(&cell) && matches!(read_switch(&cell), Ok(false)) => {
                "0".to_owned()
            }
            // A slope of 3/12 is whole as it stands.
            Form::Word if fits() => cell,
            _ if *self.key == ENCLOSURE.key => {
                abbreviated_enclosure(&cell).map_or(cell, |class| class.name().to_owned())
            }
            _ if self.is_spoiled_by_dates() && !fits() && undated(&cell).is_some() => undated(&cell)?,
            // A spreadsheet may have saved a cell that shows 20% as 0.2, so that is left to be refused for want of a unit.
            _ if self.is_percentage() && PLAIN.read(&cell).is_some_and(|number| number < 1.0) => cell,
            _ if is_bare(&cell) => format!("{cell} {}", self.unit).trim_end().to_owned(),
            _ => cell,
        })
    }

    /// A rating or an edition as "FM 1-90" or "ASCE 7-16", which Excel does not turn into a date.
    pub fn undatable(&self, cell: &str) -> Option<String> {
        // A code year or a fire class is no date, and says more than its edition or rating would.
        let is_date_like = is_bare(cell) || undated(cell).is_some();
        let value = self.value(cell).filter(|_| self.is_spoiled_by_dates() && is_date_like && self.unit.is_empty())?;
        match *self.key == RATING.key {
            true => Some((RATING.read)(&value).ok()?.to_string()),
            false => Some((EDITION.read)(&value).ok()?.to_string()),
        }
    }

    /// 72.5 for "7.25E+01", as a cell that is formatted as scientific is saved, and for "72,5" between semicolons.
    fn plain_number(&self, cell: &str) -> Option<String> {
        let scientific =
            cell.parse::<f64>().ok().filter(|_| cell.contains(['E', 'e'])).map(|number| number.to_string());
        scientific.or_else(|| {
            with_decimal_point(cell).filter(|_| self.has_decimal_commas && matches!(self.key.form, Form::Number(_)))
        })
    }

    /// The cell with a decimal point, if only this list's semicolons keep it from being read as two values.
    pub fn with_point(&self, cell: &str) -> Option<String> {
        with_decimal_point(cell).filter(|_| self.plain_number(cell).is_some() && (self.key.check)(cell).is_err())
    }

    fn is_spoiled_by_dates(&self) -> bool {
        *self.key == RATING.key || self.key.name.ends_with(EDITION.key.name)
    }

    fn is_percentage(&self) -> bool {
        ["%", "percent"].contains(&self.unit.as_str())
    }
}
