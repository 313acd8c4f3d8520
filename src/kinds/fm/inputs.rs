//! FM's wind speed, which no other speed may stand in for.

use crate::calc::wind::Conditions;
use crate::error::{Error, Result};
use crate::kinds::input::{Settings, input};
use crate::kinds::wind::inputs::{self, EXPOSURE, HEIGHT};
use crate::units::Mph;

input!(pub FM_SPEED: Mph = "fm-speed", quantity, "wind speed in mph from FM's own map; it is not the ASCE 7 speed");
input!(pub ASCE_SPEED: Mph = "speed", quantity, "not used: an ASCE 7 speed is never converted to FM's");

/// The building, with FM's speed as its speed; in a book, the first of the sweep.
pub fn building(settings: &Settings) -> Result<Conditions> {
    if settings.count(&FM_SPEED.key) == 0 && settings.is_given(&ASCE_SPEED.key) {
        return Err(Error::new("no fm-speed was given, and an ASCE 7 speed cannot stand in for it")
            .advise("FM's map gives another number: take it from Data Sheet 1-28, or ask the building's FM engineer.")
            .about(FM_SPEED.key.name));
    }
    settings.require(&[&FM_SPEED.key, &EXPOSURE.key, &HEIGHT.key])?;
    inputs::conditions_at(settings, settings.need(&FM_SPEED)?)
}
