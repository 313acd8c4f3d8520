//! The values of an axis, as a book file writes them.

use super::source::Entry;
use crate::error::{Error, Result, quoted};
use crate::kinds::input::{Form, Key, step_count, steps};
use crate::kinds::wind::inputs::{HEIGHT, SPEED};
use crate::units::{Dimension, PLAIN, grouped, short};

const MOST_AXIS_VALUES: usize = 10_000;

/// A value, a range, or a list of values and ranges.
pub fn axis_values(key: &Key, entry: &Entry, cautions: &mut Vec<String>) -> Result<Vec<String>> {
    let (mut values, mut errors) = (Vec::new(), Vec::new());
    for item in entry.items() {
        let outcome = match (item.fields(), key.form) {
            (Some(fields), Form::Number(dimension)) => range(key, dimension, &item, fields, cautions),
            (Some(_), _) => {
                Err(item.error(format!("{} cannot be a range", item.key), "List the values in [brackets]."))
            }
            (None, _) => item.read(|text| (key.check)(text).map(|()| vec![text.to_owned()])),
        };
        match outcome {
            Ok(more) => values.extend(more),
            Err(error) => errors.push(error),
        }
        if values.len() > MOST_AXIS_VALUES {
            return Err(too_many(entry));
        }
    }
    Error::all(errors)?;
    if values.is_empty() {
        return Err(entry
            .error(format!("{} is empty", entry.key), "List at least one value, or remove the line for the default."));
    }
    Ok(values)
}

fn range(
    key: &Key,
    dimension: &Dimension,
    item: &Entry,
    mut fields: Vec<Entry>,
    cautions: &mut Vec<String>,
) -> Result<Vec<String>> {
    const FORM: &str = "Write a range as { from = 100, to = 150, step = 5 }.";
    let [from, to, step] = ["from", "to", "step"].map(|name| {
        let field =
            Entry::take(&mut fields, name).ok_or_else(|| item.error(format!("this range has no \"{name}\""), FORM))?;
        field.read(|text| match name {
            "step" => dimension.read(text).filter(|&step| step > 0.0).ok_or_else(|| {
                Error::new(format!("a step of {} never reaches the end of the range", quoted(text)))
                    .advise("Use a step above zero.")
            }),
            _ => (key.check)(text).map(|()| dimension.read(text).unwrap_or_default()),
        })
    });
    let unknown = fields.iter().map(|field| field.unknown(["from", "to", "step"]));
    Error::all(unknown.chain([&from, &to, &step].into_iter().filter_map(|part| part.clone().err())))?;
    let (from, to, step) = (from?, to?, step?);
    if from > to {
        return Err(
            item.error(format!("this range is reversed: it runs from {from} down to {to}"), "Swap from and to.")
        );
    }
    if step_count(from, to, step) > MOST_AXIS_VALUES as f64 {
        return Err(too_many(item));
    }
    let last = from + step * (step_count(from, to, step) - 1.0);
    if to - last > 1e-6 * step {
        let [last, to] = [last, to].map(|value| format!("{} {}", short(value, 2), dimension.unit));
        cautions.push(format!("{}: this range ends at {last}, as its step does not land on {to}.", item.place));
    }
    Ok(steps(from, to, step).collect())
}

fn too_many(entry: &Entry) -> Error {
    entry.error(
        format!("{} has more values than the limit of {}", entry.key, grouped(MOST_AXIS_VALUES as f64, 0)),
        "Use a larger step.",
    )
}

/// Whether `entry` has a height without its unit, or such a speed that is low enough to be in m/s.
pub fn has_bare_measure(key: &Key, entry: &Entry) -> bool {
    const FASTEST_IN_METERS_A_SECOND: f64 = 84.0;
    let limits = [(&HEIGHT.key, f64::INFINITY), (&SPEED.key, FASTEST_IN_METERS_A_SECOND)];
    let Some((_, highest)) = limits.into_iter().find(|(measure, _)| *measure == key) else { return false };
    let is_bare = |entry: &Entry| {
        entry.key != "step"
            && entry.scalar().ok().and_then(|text| PLAIN.read(&text)).is_some_and(|number| number <= highest)
    };
    entry.items().iter().any(|item| is_bare(item) || item.fields().is_some_and(|fields| fields.iter().any(is_bare)))
}
