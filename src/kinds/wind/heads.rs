//! The two ways to head a roof's columns.

use super::roof_wording::{abbreviations_note, zone_head};
use crate::calc::wind::figure::RoofFigure;
use crate::calc::wind::zones::Zone;
use crate::kinds::input::input;
use crate::model::Note;
use crate::units::choice;
use std::borrow::Cow;

choice! {
    HeadStyle, "style of heads", [], {
        /// The monograph's, as "Fie. (Int.)".
        Abbreviations = "abbreviations" | "monograph",
        /// As "Zone 1′, Interior".
        Zones = "zones" | "zone",
    }
}

// A book sets it for every appendix, so no kind lists it among its inputs.
input!(pub HEADS: HeadStyle = "heads", choice, "abbreviations (the default) or zones, for the heads of a roof's columns");

impl HeadStyle {
    pub fn zone_head(self, figure: &RoofFigure, zone: Zone) -> Cow<'static, str> {
        if self == Self::Abbreviations {
            return zone_head(figure, zone);
        }
        let mut place = if zone == Zone::Interior { "interior" } else { figure.layout.place(zone) }.chars();
        let capital: String = place.next().into_iter().flat_map(char::to_uppercase).collect();
        format!("Zone {}, {capital}{}", zone.number(), place.as_str()).into()
    }

    /// What a flat roof's heads stand for, if they do not say it themselves.
    pub fn key_note(self, has_interior: bool) -> Option<Note> {
        (self == Self::Abbreviations).then(|| abbreviations_note(has_interior))
    }
}
