//! What a user typed for one building, read so that the answer is never too low in silence.
//!
//! Every lookup of every kind passes through [`answer`]. Where input can be read two ways, it takes the
//! more severe reading and adds a warning. A kind sees only the settled values, and needs no code for this.

pub mod area;
mod exposure;
pub mod height;
pub mod parapet;
pub mod speed;

use super::answer::{Answer, Warning};
use super::input::Settings;
use super::typed::TypedInputs;
use crate::error::Result;
use parapet::BareParapet;

/// Refuses any value that cannot be read, whatever the others are.
pub fn check(typed: &TypedInputs) -> Result<()> {
    let mut typed = typed.clone();
    BareParapet::take(&mut typed);
    exposure::settle(&mut typed);
    speed::take_labels(&mut typed);
    speed::take_allowable_codes(&mut typed);
    typed.settings().map(drop)
}

pub fn answer(calculate: fn(&Settings) -> Result<Answer>, typed: &TypedInputs) -> Result<Answer> {
    let mut typed = typed.clone();
    let parapet = BareParapet::take(&mut typed);
    let terrain = exposure::settle(&mut typed);
    speed::take_labels(&mut typed);
    let codes = speed::take_allowable_codes(&mut typed);
    let mut settings = typed.settings()?;
    let speeds = speed::settle(&mut settings, &typed, &codes)?;
    let mut answer = match parapet {
        Some(parapet) => parapet.answer(calculate, &settings)?,
        None => calculate(&settings)?,
    };
    let warnings: Vec<Warning> =
        [speeds.warnings, Vec::from_iter(terrain), height::warnings(&typed), Vec::from_iter(area::warning(&typed))]
            .concat();
    answer.warnings.splice(0..0, warnings);
    answer.notes.splice(0..0, speeds.notes);
    answer.steps.splice(0..0, speeds.steps);
    Ok(answer)
}
