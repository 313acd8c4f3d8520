//! The `color` key: RGB, CMYK or a named spot ink.

use super::source::Entry;
use super::words::read_words;
use crate::error::{Error, Result, quoted};
use crate::model::{HouseColor, Mix};

const FORMS: &str = "Write \"#0b5d4b\", \"rgb(11, 93, 75)\" or \"cmyk(100, 0, 60, 40)\", \
    or for a spot ink { spot = \"PANTONE 342 C\", cmyk = [100, 0, 71, 43] }.";
/// A bare name is a spot ink only if it starts with one of these, so that "green" does not make a plate.
const INK_SYSTEMS: &[&str] = &["pantone", "pms", "hks", "toyo", "dic", "spot"];
/// These mean something else in a PDF, or are the plates of process printing.
const RESERVED_INKS: &[&str] = &["all", "none", "black", "cyan", "magenta", "yellow"];
/// ISO 32000-1, Annex C.
const LONGEST_INK_NAME: usize = 127;
/// How an ink looks on the screen when the book does not say.
const STAND_IN: Mix = Mix::Cmyk([0.8, 0.4, 0.0, 0.3]);

pub fn read_color(entry: &Entry, cautions: &mut Vec<String>) -> Result<HouseColor> {
    let (spot, mix) = match entry.fields() {
        Some(fields) => read_fields(fields)?,
        None => read_line(&joined(entry)?).map_err(|error| error.at(&entry.place))?,
    };
    match (&spot, mix) {
        (None, None) => return Err(entry.error("this color is empty", FORMS)),
        (Some(name), None) => cautions.push(format!(
            "{}: {name} gets its own plate, but shows as blue on screens and proofs. \
             To say how it looks, write color = {{ spot = \"{name}\", cmyk = [100, 0, 71, 43] }} with its own percentages.",
            entry.place
        )),
        _ => {}
    }
    Ok(HouseColor { mix: mix.unwrap_or(STAND_IN), spot })
}

/// A value, or a list of numbers as one line.
fn joined(entry: &Entry) -> Result<String> {
    Ok(entry.read_each(Entry::scalar)?.join(", "))
}

fn read_fields(mut fields: Vec<Entry>) -> Result<(Option<String>, Option<Mix>)> {
    let [spot, name, cmyk, rgb] = ["spot", "name", "cmyk", "rgb"].map(|key| Entry::take(&mut fields, key));
    Error::all(fields.iter().map(|field| field.unknown(["spot", "cmyk", "rgb"])))?;
    let read = |entry: &Entry| {
        let text = joined(entry)?;
        let mix = read_mix(&text).or_else(|| read_mix(&format!("{} {text}", entry.key)));
        let is_named_kind = |mix: &Mix| matches!(mix, Mix::Cmyk(_)) == (entry.key == "cmyk");
        mix.filter(is_named_kind).ok_or_else(|| not_a_color(&text).at(&entry.place))
    };
    if let (Some(_), Some(second)) = (&cmyk, &rgb) {
        return Err(second.error("this color has both cmyk and rgb", "Keep one."));
    }
    let spot = spot.or(name).map(|entry| entry.read(read_ink_name)).transpose()?;
    Ok((spot, cmyk.or(rgb).as_ref().map(read).transpose()?))
}

/// A mix, an ink's name, or a name and then a mix.
fn read_line(text: &str) -> Result<(Option<String>, Option<Mix>)> {
    if let Some(mix) = read_mix(text) {
        return Ok((None, Some(mix)));
    }
    let lower = text.to_ascii_lowercase();
    match ["#", "cmyk", "rgb"].iter().filter_map(|start| lower.find(start)).min() {
        Some(start) => {
            let mix = read_mix(&text[start..]).ok_or_else(|| not_a_color(text))?;
            Ok((Some(read_ink_name(text[..start].trim_end_matches([' ', ',', '=', ':']))?), Some(mix)))
        }
        None if INK_SYSTEMS.iter().any(|system| lower.trim_start().starts_with(system)) => {
            Ok((Some(read_ink_name(text)?), None))
        }
        None => Err(not_a_color(text)),
    }
}

/// "#0b5d4b", "#094", "rgb(11, 93, 75)" or "cmyk(100%, 0%, 60%, 40%)".
fn read_mix(text: &str) -> Option<Mix> {
    let text = text.trim().to_ascii_lowercase();
    let numbers = |text: &str| -> Option<Vec<f32>> {
        text.split(|c| " ,()%/:".contains(c)).filter(|part| !part.is_empty()).map(|part| part.parse().ok()).collect()
    };
    if let Some(rest) = text.strip_prefix("cmyk") {
        let inks: [f32; 4] = numbers(rest)?.try_into().ok()?;
        // Shares of 1 would print as next to nothing, so they are refused and not guessed at.
        let is_percentages = inks.iter().all(|ink| (0.0..=100.0).contains(ink)) && inks.iter().any(|&ink| ink > 1.0);
        return is_percentages.then(|| Mix::Cmyk(inks.map(|ink| ink / 100.0)));
    }
    if let Some(rest) = text.strip_prefix("rgb") {
        let parts: [f32; 3] = numbers(rest)?.try_into().ok()?;
        let is_bytes = !rest.contains('%') && parts.iter().all(|&part| f32::from(part as u8) == part);
        return is_bytes.then(|| Mix::Rgb(parts.map(|part| part as u8)));
    }
    let digits: Vec<u8> =
        text.trim_start_matches('#').chars().map(|c| Some(c.to_digit(16)? as u8)).collect::<Option<_>>()?;
    match digits[..] {
        [red, green, blue] if text.starts_with('#') => Some(Mix::Rgb([red, green, blue].map(|digit| 17 * digit))),
        [a, b, c, d, e, f] => Some(Mix::Rgb([16 * a + b, 16 * c + d, 16 * e + f])),
        _ => None,
    }
}

fn read_ink_name(text: &str) -> Result<String> {
    let name = read_words(text)?;
    if name.is_empty() || name.len() > LONGEST_INK_NAME || RESERVED_INKS.contains(&name.to_lowercase().as_str()) {
        return Err(Error::new(format!("{} cannot name a spot ink", quoted(&name)))
            .advise("Use the name that your printer gives it, such as \"PANTONE 342 C\"."));
    }
    Ok(name)
}

fn not_a_color(text: &str) -> Error {
    Error::new(format!("{} is not a color", quoted(text)))
        .advise(format!("{FORMS} RGB runs from 0 to 255, and CMYK from 0 to 100."))
}
