//! An exposure given as two classes, or as a word for the terrain.

use crate::calc::wind::Exposure::{self, B, C, D};
use crate::error::quoted;
use crate::kinds::answer::Warning;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::EXPOSURE;
use crate::text::slug;
use crate::units::Choice;

/// From the most severe down. Each word is taken only among others of this table, or the filler.
const TERRAINS: [(Exposure, &[&str]); 3] = [
    (D, &["d", "water", "waterfront", "ocean", "oceanfront", "beachfront", "lakefront", "shoreline", "coastal"]),
    (C, &["c", "open", "country", "farmland", "grassland", "prairie", "field", "fields", "airport", "rural"]),
    (B, &["b", "urban", "suburban", "suburb", "suburbs", "town", "city", "woods", "wooded", "forest"]),
];
const FILLER: &[&str] = &["or", "and", "to", "in", "terrain", "area", "exposure", "exp"];

/// Puts the most severe class that the text may mean in its place, and says so.
pub fn settle(typed: &mut TypedInputs) -> Option<Warning> {
    let (key, text) = typed.find(&EXPOSURE.key).filter(|(key, text)| (key.check)(text).is_err())?;
    let words = slug(text);
    let words: Vec<&str> = words.split('-').filter(|word| !FILLER.contains(word)).collect();
    if !words.iter().all(|word| TERRAINS.iter().any(|(_, known)| known.contains(word))) {
        return None;
    }
    let (exposure, _) = TERRAINS.iter().find(|(_, known)| words.iter().any(|word| known.contains(word)))?;
    let (text, class) = (quoted(text), exposure.name());
    typed.set(key, class);
    Some(Warning::new(format!(
        "The exposure {text} is taken as {class}. Give B (towns and woods), C (open country) or D (open water), for the \
         most open side, to settle it."
    )))
}
