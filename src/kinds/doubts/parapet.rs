//! A parapet typed without its unit. Roofers give parapets in inches, and other heights in feet.

use crate::error::Result;
use crate::kinds::answer::{Answer, Warning};
use crate::kinds::input::{Key, Settings};
use crate::kinds::severity::Severity;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::{AGGREGATE_PARAPET, PARAPET};
use crate::units::{LENGTH, is_bare};

/// From here up, a bare number may be inches.
pub const MAYBE_INCHES: f64 = 6.0;
/// From here up, it nearly always is.
pub const LIKELY_INCHES: f64 = 12.0;

/// For a parapet that was taken in feet.
pub fn feet_warning(typed: &str) -> String {
    format!(
        "The parapet has no unit, and is taken as {typed} ft high. Write \"{typed} in\" or \"{typed} ft\" to settle it."
    )
}

/// For a parapet that was taken in inches.
pub fn inches_warning(typed: &str) -> String {
    format!(
        "The parapet has no unit, and is taken as {typed} inches high. Write \"{typed} in\" or \"{typed} ft\" to settle it."
    )
}

pub struct BareParapet {
    key: &'static Key,
    text: String,
    is_likely_inches: bool,
}

impl BareParapet {
    /// Takes a parapet that is in doubt out of `typed`.
    pub fn take(typed: &mut TypedInputs) -> Option<Self> {
        let (key, text) = typed.find(&PARAPET.key).filter(|(_, text)| is_bare(text))?;
        let number = LENGTH.read(text).filter(|&number| number >= MAYBE_INCHES)?;
        // The code gives the parapets for aggregate in inches, some of them under a foot.
        let is_likely_inches = number >= LIKELY_INCHES || *key == AGGREGATE_PARAPET.key;
        let parapet = Self { key, text: text.trim().to_owned(), is_likely_inches };
        // What is too high even in inches is left to be refused as it was typed.
        (key.check)(&format!("{text} in")).ok()?;
        typed.remove(key);
        Some(parapet)
    }

    /// A parapet shelters the corners from uplift but adds to other loads, so both readings are tried.
    pub fn answer(&self, calculate: fn(&Settings) -> Result<Answer>, settings: &Settings) -> Result<Answer> {
        let read_in = |unit: &str, warning: fn(&str) -> String| {
            let mut settings = settings.clone();
            settings.set(self.key, vec![format!("{} {unit}", self.text)])?;
            let mut answer = calculate(&settings)?;
            answer.warnings.insert(0, Warning::new(warning(&self.text)));
            Ok(answer)
        };
        let in_feet: Result<Answer> = read_in("ft", feet_warning);
        if !self.is_likely_inches {
            return in_feet;
        }
        match (read_in("in", inches_warning), in_feet) {
            (Ok(inches), Ok(feet)) if Severity::of(&feet).total() > Severity::of(&inches).total() => Ok(feet),
            (Err(_), Ok(feet)) => Ok(feet),
            (inches, _) => inches,
        }
    }
}
