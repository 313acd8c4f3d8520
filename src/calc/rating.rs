//! From uplift to an FM rating, by the RCIF monograph's conversion (Patterson and Mehta, Eq. 8 and 13).

use crate::error::{Error, Result, quoted};
use crate::units::{PLAIN, PRESSURE, Range};
use std::fmt;

/// The industry's factor between allowable-stress uplift and tested resistance.
pub const USUAL_SAFETY_FACTOR: f64 = 2.0;
pub const SAFETY_FACTORS: Range = Range::from_to("safety factor", &PLAIN, 1.0, 4.0);

/// The allowable-stress uplift that a product approval lets an assembly carry.
pub const DESIGN_PRESSURES: Range = Range::from_to("design pressure", &PRESSURE, 10.0, 750.0);
/// A specification's uplift. Less than 5 is surely in kPa.
pub const SPECIFIED_PRESSURES: Range = Range::from_to("uplift pressure", &PRESSURE, 5.0, 750.0);

/// Approvals and specifications print an uplift with or without its minus sign.
pub fn read_uplift(range: &Range, text: &str) -> Result<f64> {
    let text = text.trim();
    range.read(text.strip_prefix(MINUS_SIGNS).filter(|rest| !rest.starts_with(MINUS_SIGNS)).unwrap_or(text))
}

/// An approval's design pressure. A rating in its place is told apart, since its number is twice as large.
pub fn read_design_pressure(text: &str) -> Result<f64> {
    read_uplift(&DESIGN_PRESSURES, text).map_err(|error| match Rating::read(text) {
        Ok(_) if PRESSURE.read(text).is_none() => {
            Error::new(format!("{} is an FM rating, not a design pressure", quoted(text))).advise(
                "Give the approval's maximum design pressure in psf, such as 52.5. A lookup that gives ratings also \
                 takes the rating (--rating).",
            )
        }
        _ => error,
    })
}

const MINUS_SIGNS: [char; 5] = ['-', '–', '−', '‑', '—'];

/// An FM wind uplift class: 1-90 held 90 psf in the test.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rating(u32);

impl Rating {
    pub(crate) const LOWEST: Self = Self(60);
    pub(crate) const STEP_PSF: u32 = 15;
    /// The most that a user may type; far above any listed assembly.
    pub(crate) const HIGHEST: Self = Self(1500);
    /// Arithmetic noise must not lift exactly 105 psf to 1-120.
    pub(crate) const NOISE: f64 = 1e-9;
    /// What may stand before the number: class 1, with or without its fire class.
    pub(crate) const PREFIXES: &[&str] = &["1-", "1a-", "1b-", "1c-", "i-", "ia-", "jan-"];
    /// What may follow it: very severe, severe or moderate hail.
    pub(crate) const HAIL_CLASSES: &[&str] = &["vsh", "sh", "mh"];

    /// The lowest class that resists `required_psf`.
    pub(crate) fn resisting(required_psf: f64) -> Self {
        let steps = (required_psf / f64::from(Self::STEP_PSF) - Self::NOISE).ceil();
        Self((steps as u32).saturating_mul(Self::STEP_PSF)).max(Self::LOWEST)
    }

    /// The tested resistance.
    pub fn psf(self) -> f64 {
        self.0.into()
    }

    /// "1-90", as print shows it.
    pub(crate) fn class(self) -> String {
        ["1-", &self.0.to_string()].concat()
    }

    pub(crate) fn next(self) -> Self {
        Self(self.0 + Self::STEP_PSF)
    }

    pub(crate) fn previous(self) -> Option<Self> {
        (self > Self::LOWEST).then(|| Self(self.0 - Self::STEP_PSF))
    }

    /// Reads "1-90", "FM 1-90", "I-90" or "90", and "Jan-90", which spreadsheets make of the first.
    /// In "1A-90" and "1-90 SH" the letters are fire and hail classes, which say nothing of wind.
    pub(crate) fn read(text: &str) -> Result<Self> {
        let typed = text.to_lowercase().replace(MINUS_SIGNS, "-").replace(char::is_whitespace, "");
        if typed.starts_with('-') && PRESSURE.read(&typed).is_some() {
            return Err(Error::new(format!("{} is a pressure, not an FM rating", quoted(text))).advise(
                "Give an approval's pressure as the design-pressure (--design-pressure), and a rating as 1-90.",
            ));
        }
        let class = typed.trim_start_matches("fm-").trim_start_matches("fm").trim_start_matches("class");
        let psf = Self::PREFIXES.iter().find_map(|prefix| class.strip_prefix(prefix)).unwrap_or(class);
        let psf = psf.trim_end_matches(')');
        let psf = Self::HAIL_CLASSES
            .iter()
            .find_map(|hail| psf.strip_suffix(hail))
            .map_or(psf, |psf| psf.trim_end_matches(['-', ',', '/', '(']));
        let is_class =
            |rating: &Self| rating.0.is_multiple_of(Self::STEP_PSF) && (Self::LOWEST..=Self::HIGHEST).contains(rating);
        psf.trim_end_matches("psf").parse().ok().map(Self).filter(is_class).ok_or_else(|| {
            Error::new(format!("{} is not an FM rating", quoted(text)))
                .advise("Use 1-60, 1-75, 1-90 and so on, in steps of 15. The number is psf tested, not mph.")
        })
    }
}

impl fmt::Display for Rating {
    /// "FM 1-90", which no spreadsheet takes for a date.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "FM {}", self.class())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rating_is_the_next_step_up() {
        for (required, class) in [(5.0, 60), (60.0, 60), (60.001, 75), (1.2 * 87.5, 105), (134.4, 135)] {
            assert_eq!(Rating::resisting(required), Rating(class));
        }
    }

    #[test]
    fn ratings_are_read_in_their_usual_spellings() {
        for text in [
            "1-90",
            "FM 1-90",
            "fm1–90",
            "FM-90",
            "I-90",
            "90",
            "Jan-90",
            "Class 1-90",
            "1A-90",
            "Class 1A-90",
            "1-90 SH",
            "FM 1A-90-VSH",
            "1-90 (MH)",
        ] {
            assert_eq!(Rating::read(text).unwrap(), Rating(90), "{text}");
        }
        for text in ["", "1-45", "1-100", "90 mph", "1-90 mph", "-90", "strong"] {
            assert!(Rating::read(text).is_err(), "{text}");
        }
    }
}
