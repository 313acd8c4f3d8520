//! An assembly held against a roof. This is the one place that says whether it passes.

use super::inputs::RATING;
use crate::calc::rating::Rating;
use crate::calc::wind::Conditions;
use crate::calc::wind::figure::Surface;
use crate::calc::wind::uplift::{ZoneUplift, highest_speeds};
use crate::error::Result;
use crate::kinds::answer::Field;
use crate::kinds::input::Settings;
use std::fmt;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Assembly(pub Rating);

impl Assembly {
    pub fn read(settings: &Settings) -> Option<Self> {
        settings.get(&RATING).map(Self)
    }

    /// What is held against a zone's required resistance.
    pub fn resistance_psf(self) -> f64 {
        self.0.psf()
    }

    pub fn passes(self, zone: &ZoneUplift) -> bool {
        Rating::resisting(zone.to_pass_psf) <= self.0
    }

    /// The highest speed at which it passes, for each zone.
    pub fn highest_speeds(self, conditions: &Conditions, surface: Surface) -> Result<Vec<f64>> {
        highest_speeds(conditions, surface, self.resistance_psf())
    }

    pub fn zone_verdict(self, zone: &ZoneUplift) -> Field {
        let passes = self.passes(zone);
        let text = match passes {
            true => "pass",
            false if zone.rating <= self.0 => "FAIL if monoslope",
            false => "FAIL",
        };
        Field::new("passes", passes, "Result", text)
    }

    /// The verdict on all of `zones`.
    pub fn verdict(self, zones: &[&ZoneUplift]) -> [Field; 2] {
        let passes = zones.iter().all(|zone| self.passes(zone));
        let needed = Rating::resisting(zones.iter().map(|zone| zone.to_pass_psf).fold(0.0, f64::max));
        let verdict = match passes {
            true => format!("{self} passes in every zone"),
            false => format!("{self} FAILS in at least one zone; {needed} would pass in all"),
        };
        [Field::json_only("assembly", self.to_string()), Field::new("passes", passes, "Assembly", verdict)]
    }
}

impl fmt::Display for Assembly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
