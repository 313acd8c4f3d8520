//! An assembly held against a roof. This is the one place that says whether it passes.

use super::inputs::{DESIGN_PRESSURE, RATING};
use crate::calc::rating::Rating;
use crate::calc::wind::Conditions;
use crate::calc::wind::figure::Surface;
use crate::calc::wind::uplift::highest_speeds;
use crate::error::Result;
use crate::kinds::answer::Field;
use crate::kinds::format::Format;
use crate::kinds::input::Settings;
use crate::units::{Quantity, round_up};
use std::fmt;

pub const NO_SECOND_FACTOR: &str = "A design pressure already has its safety factor. It passes where the \
    allowable-stress uplift on 10 sq ft is no more than that.";

/// What an assembly is sold by.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Approval {
    Rating(Rating),
    /// The allowable-stress uplift that it may carry, in psf.
    DesignPressure(f64),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Assembly {
    pub approval: Approval,
    /// The one behind the zones' required resistance.
    pub safety_factor: f64,
    pub format: Format,
}

impl Assembly {
    pub fn read(settings: &Settings, safety_factor: f64) -> Result<Option<Self>> {
        settings
            .at_most_one(&RATING.key, &DESIGN_PRESSURE.key)
            .map_err(|error| error.advise("Keep the one that the assembly must be approved by."))?;
        Ok(Self::all(settings, safety_factor).pop())
    }

    /// The default ratings of a book give way to design pressures that it lists.
    pub fn all(settings: &Settings, safety_factor: f64) -> Vec<Self> {
        let pressures = settings.axis(&DESIGN_PRESSURE);
        let has_ratings = settings.is_given(&RATING.key) || pressures.is_empty();
        let ratings = settings.axis(&RATING).into_iter().filter(|_| has_ratings).map(Approval::Rating);
        let approvals = ratings.chain(pressures.into_iter().map(Approval::DesignPressure));
        approvals.map(|approval| Self { approval, safety_factor, format: Format::read(settings) }).collect()
    }

    pub fn design_psf(self) -> Option<f64> {
        match self.approval {
            Approval::Rating(_) => None,
            Approval::DesignPressure(psf) => Some(psf),
        }
    }

    /// What is held against a zone's required resistance. For a design pressure the safety factor stands on both
    /// sides, and so drops out.
    pub fn resistance_psf(self) -> f64 {
        match self.approval {
            Approval::Rating(rating) => rating.psf(),
            Approval::DesignPressure(psf) => psf * self.safety_factor,
        }
    }

    pub fn resists(self, required_psf: f64) -> bool {
        required_psf <= self.resistance_psf() + Rating::NOISE * f64::from(Rating::STEP_PSF)
    }

    /// The highest speed at which it passes, for each zone.
    pub fn highest_speeds(self, conditions: &Conditions, surface: Surface) -> Result<Vec<f64>> {
        highest_speeds(conditions, surface, self.resistance_psf())
    }

    /// `to_pass_psf` exceeds `required_psf` where the roof may be a monoslope one.
    pub fn zone_verdict(self, required_psf: f64, to_pass_psf: f64) -> Field {
        let passes = self.resists(to_pass_psf);
        let text = match passes {
            true => "pass",
            false if self.resists(required_psf) => "FAIL if monoslope",
            false => "FAIL",
        };
        Field::new("passes", passes, "Result", text)
    }

    /// The verdict on the whole roof, from the resistance that each zone needs.
    pub fn verdict(self, to_pass_psf: impl IntoIterator<Item = f64>) -> [Field; 2] {
        let most = to_pass_psf.into_iter().fold(0.0, f64::max);
        let passes = self.resists(most);
        let verdict = match passes {
            true => format!("{self} passes in every zone"),
            false => format!("{self} FAILS in at least one zone; {} would pass in all", self.least_to_resist(most)),
        };
        [Field::json_only("assembly", self.to_string()), Field::new("passes", passes, "Assembly", verdict)]
    }

    /// What a reader must know of this kind of approval.
    pub fn note(self) -> Option<String> {
        self.design_psf().map(|_| NO_SECOND_FACTOR.to_owned())
    }

    fn least_to_resist(self, required_psf: f64) -> String {
        if self.design_psf().is_none() {
            return Rating::resisting(required_psf).to_string();
        }
        let Format { units, decimals } = self.format;
        let shown = round_up(units.pressure(required_psf / self.safety_factor), decimals);
        self.format.text(shown / units.pressure(1.0), Quantity::Pressure)
    }
}

impl fmt::Display for Assembly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.approval {
            Approval::Rating(rating) => rating.fmt(f),
            Approval::DesignPressure(psf) => {
                write!(f, "{} design pressure", self.format.given_text(psf, Quantity::Pressure))
            }
        }
    }
}
