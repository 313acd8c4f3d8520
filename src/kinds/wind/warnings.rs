//! What could make one building's wind pressures too low.

use super::roof_wording::just_over_note;
use crate::calc::wind::figure::{Buildings, Surface};
use crate::calc::wind::uplift::{UnknownShape, sides_out_of_range, uplift};
use crate::calc::wind::zones::RoofPart;
use crate::calc::wind::{Conditions, Enclosure, GABLE_DEGREES, JUST_OVER_FT, MONOSLOPE_DEGREES, RoofShape, figures};
use crate::error::Result;
use crate::kinds::answer::{Field, Warning};
use crate::kinds::format::Format;
use crate::text::series;
use crate::units::Units;

const GIVE_SHAPE: &str = "Give the roof-shape (gable, hip or monoslope)";

/// For a height near the change from the low-rise coefficients to the tall ones.
pub fn about_height(conditions: &Conditions, units: Units) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if Buildings::Tall.include(conditions) && conditions.height.get() < JUST_OVER_FT {
        warnings.push(Warning::new(just_over_note(units)));
    }
    if conditions.uses_low_rise_option() && conditions.least_width().is_none() {
        warnings.push(Warning::new(format!(
            "The low-rise coefficients hold only if the building is at least {} wide both ways. Check that it is, or \
             leave low-rise out.",
            units.length_text(conditions.height.get())
        )));
    }
    warnings
}

/// For an answer with a roof's zones. A kind that has no wind speed leaves out what a monoslope roof would need.
pub fn about_roof(conditions: &Conditions, overhang: bool, has_speed: bool, format: Format) -> Result<Vec<Warning>> {
    let mut warnings = Vec::from_iter(about_shape(conditions, overhang, has_speed, format)?);
    if !figures::choose(conditions, Surface::Roof)?.is_sloped() {
        warnings.extend(about_height(conditions, format.units));
    }
    if conditions.enclosure == Enclosure::Open {
        warnings.extend(sides_out_of_range(conditions).into_iter().map(|side| {
            Warning::new(format!(
                "h/L is out of range for wind along the {} side: ask an engineer about that direction.",
                format.units.length_text(side)
            ))
        }));
    }
    Ok(warnings)
}

fn about_shape(conditions: &Conditions, overhang: bool, has_speed: bool, format: Format) -> Result<Option<Warning>> {
    let (Some(unknown), Some(slope)) = (UnknownShape::of(conditions), conditions.slope) else { return Ok(None) };
    let text = match unknown {
        UnknownShape::TooSteepForFlat => format!(
            "A slope of {slope} is over {GABLE_DEGREES}°, where a flat roof’s figures end, and no shape was given. The \
             field has the worst figure of a gable, hip or monoslope roof away from its corners, and zones 2 and 3 \
             the worst of all. {GIVE_SHAPE} for the roof’s own zones and figures."
        ),
        UnknownShape::MayBeMonoslope if has_speed => {
            let surfaces = Surface::all(overhang).iter().map(|&surface| monoslope_needs(conditions, surface, format));
            format!(
                "At a slope of {slope} these figures hold for a gable or hip roof. A monoslope roof over \
                 {MONOSLOPE_DEGREES}° has its own, and would need {}. {GIVE_SHAPE}.",
                surfaces.collect::<Result<Vec<_>>>()?.join("; on its overhang, ")
            )
        }
        UnknownShape::MayBeMonoslope => format!(
            "At a slope of {slope} a monoslope roof has other figures than a gable or hip roof, and no shape was \
             given, so each speed is the lower of the two. {GIVE_SHAPE}."
        ),
    };
    Ok(Some(Warning::new(text)))
}

/// "FM 1-90 (78.5 psf) in the field, …".
fn monoslope_needs(conditions: &Conditions, surface: Surface, format: Format) -> Result<String> {
    let roof = uplift(&Conditions { roof_shape: RoofShape::Monoslope, ..*conditions }, surface)?;
    let parts =
        [(RoofPart::Middle, "in the field"), (RoofPart::Edge, "at the edges"), (RoofPart::Corner, "at the corners")];
    let needs = parts.into_iter().filter_map(|(part, place)| {
        let zone = roof.worst_in(part)?;
        let required = Field::required(zone.required_psf, format).text;
        Some(format!("{} ({required} {}) {place}", zone.rating, format.units.pressure_unit()))
    });
    Ok(series(needs, "and"))
}
