//! A column whose heading names an input, and what its cells mean.

use crate::calc::wind::{Enclosure, RiskCategory};
use crate::kinds::doubts::speed::is_mapped_speed;
use crate::kinds::input::{Form, Key};
use crate::kinds::wind::inputs::{EDITION, ENCLOSURE, PARAPET, RATING, SLOPE, SPEED_ASD};
use crate::sheet::undated;
use crate::text::slug;
use crate::units::{Choice, PLAIN, is_bare, read_switch, with_decimal_point};
use regex::Regex;
use std::sync::LazyLock;

/// What people put in a cell to leave it empty.
const BLANKS: &[&str] = &["", "-", "–", "—", "n/a"];

/// "~14", "approx. 14" or "14 +/-".
static ESTIMATE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"^(?:[~≈±]|\+/-|(?i-u:about|approx(?:imately)?|est)\.?) *([0-9].*)$|^([0-9].*?) *(?:±|\+/-|\(?(?i-u:approx|est)\.?\)?)$")
        .expect("the pattern is a constant")
});
/// "148 (Cat IV)". "Cat 4" alone is left out: it is also a hurricane's class, whose speeds are not gusts.
static WITH_CATEGORY: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?i-u)^([0-9][0-9a-z./ ]*?)[ ,(-]+(?:(?:risk|rc)(?: cat(?:egory)?)?[ .]*([1-4]|iv|i{1,3})|cat(?:egory)?[ .]*(iv|i{1,3}))\)?$")
        .expect("the pattern is a constant")
});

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
    /// Whether only some of its cells give the input, as under a "Roof type" that also holds membranes.
    pub is_mixed: bool,
}

impl InputColumn {
    /// The cell as the flag would take it; `None` if it is left empty.
    pub fn value(&self, cell: &str) -> Option<String> {
        if is_blank(cell) {
            return None;
        }
        if self.says_low_slope(cell) {
            return Some("flat".to_owned());
        }
        let cell = self.estimated(cell).or_else(|| Some(self.speed_and_category(cell)?.0)).unwrap_or(cell);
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

    /// Roofers call a flat roof low-slope, but the term reaches 3:12.
    pub fn says_low_slope(&self, cell: &str) -> bool {
        self.key.name == SLOPE.key.name
            && ["low", "low-slope", "low-sloped", "lowslope", "low-pitch", "low-slope-roof"]
                .contains(&slug(cell).as_str())
    }

    /// The figure of a cell that marks it as an estimate.
    pub fn estimated<'a>(&self, cell: &'a str) -> Option<&'a str> {
        let is_measured = matches!(self.key.form, Form::Number(_)) || self.key.name == SLOPE.key.name;
        if !is_measured || cell.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let found = ESTIMATE.captures(cell)?;
        Some(found.get(1).or(found.get(2))?.as_str())
    }

    /// The two parts of a wind speed that names the risk category of its map.
    pub fn speed_and_category<'a>(&self, cell: &'a str) -> Option<(&'a str, RiskCategory)> {
        if !(is_mapped_speed(self.key) || *self.key == SPEED_ASD.key) || is_bare(cell) {
            return None;
        }
        let found = WITH_CATEGORY.captures(cell)?;
        Some((found.get(1)?.as_str(), RiskCategory::read(found.get(2).or(found.get(3))?.as_str()).ok()?))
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
