//! A whole roof's area, given as the effective wind area. The larger that area is, the lower the pressures are.

use crate::kinds::answer::{Answer, Warning};
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::AREA;
use crate::units::grouped;

/// Above this, what is called just "area" may well be a small roof's whole area.
pub const LARGEST_USUAL_WIND_AREA: f64 = 100.0;
/// The coefficient curves end here, so a larger area is most likely a whole roof's.
pub const LARGEST_WIND_AREA: f64 = 1000.0;

pub fn warning(typed: &TypedInputs) -> Option<Warning> {
    given(typed).filter(|&area| area > LARGEST_WIND_AREA).map(whole_roof)
}

/// The flag does not say which area it is. A joist may carry a few hundred square feet, but rated roofing does not.
pub fn flag_warning(flags: &TypedInputs, answer: &Answer) -> Option<Warning> {
    let is_doubtful = |&area: &f64| area > LARGEST_USUAL_WIND_AREA && area <= LARGEST_WIND_AREA && answer.is_rated();
    given(flags).filter(is_doubtful).map(whole_roof)
}

fn given(typed: &TypedInputs) -> Option<f64> {
    // The UBC's area has the same name, and is another input.
    typed.find(&AREA.key).filter(|(key, _)| **key == AREA.key)?;
    Some(typed.get(&AREA)?.get())
}

fn whole_roof(area: f64) -> Warning {
    Warning::new(format!(
        "If {} sq ft is the whole roof’s area, these pressures are too low. The effective wind area is the part that \
         one fastener or member holds. For roofing, leave the area out.",
        grouped(area, 0)
    ))
}
