//! Heights and other measures that were typed without a unit, and may not be in the usual one.

use crate::kinds::answer::Warning;
use crate::kinds::format::UNITS;
use crate::kinds::input::Form;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::HEIGHT;
use crate::units::{LENGTH, SPEED, Units, is_bare, is_metric};

/// Below this, a bare height is more likely in stories or meters than in feet.
pub const LOWEST_LIKELY_FT: f64 = 8.0;

pub fn low_warning(typed: &str) -> String {
    format!(
        "The height has no unit, and is taken as {typed} ft. If it is in stories or meters, give it in feet or as \"{typed} m\"."
    )
}

pub fn warnings(typed: &TypedInputs) -> Vec<Warning> {
    let wants_metric = typed.get(&UNITS) == Some(Units::Si);
    let has_metric = typed.iter().any(|(_, text)| is_metric(text));
    let bare = typed.iter().filter(|(_, text)| is_bare(text));
    let warnings = bare.filter_map(|(key, text)| {
        let Form::Number(dimension) = key.form else { return None };
        let (number, unit, is_height) = (dimension.read(text)?, dimension.unit, key.name == HEIGHT.key.name);
        // A speed in meters a second is too low for any map, and is warned of as such.
        let may_be_metric = number != 0.0 && !unit.is_empty() && unit != SPEED.unit;
        if may_be_metric && (wants_metric || (has_metric && is_height)) {
            let name = key.name.replace('-', " ");
            return Some(format!(
                "The {name} has no unit, and was read as {text} {unit}. For a metric figure, add its unit."
            ));
        }
        (is_height && unit == LENGTH.unit && number < LOWEST_LIKELY_FT).then(|| low_warning(text))
    });
    warnings.map(Warning::new).collect()
}
