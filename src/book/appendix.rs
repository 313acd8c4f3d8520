//! Each `[[appendix]]`: its kind, its inputs and its axes, within the limits on a book's size.

use super::axis::{axis_values, has_bare_measure};
use super::settings::top_keys;
use super::source::Entry;
use super::words::{read_notes, read_words};
use crate::error::{Error, Result, quoted};
use crate::kinds::format::UNITS;
use crate::kinds::input::{Axis, Key, Settings};
use crate::kinds::wind::heads::{HEADS, HeadStyle};
use crate::kinds::wind::inputs::SPEED_ASD;
use crate::kinds::{KINDS, Kind};
use crate::units::{Units, grouped};
use std::collections::BTreeMap;

const MOST_APPENDICES: usize = 200;
const MOST_TABLES: f64 = 12_000.0;
/// A point is one combination of axis values; a full page has 153.
const MOST_POINTS: f64 = 2_000_000.0;
const OWN_KEYS: [&str; 5] = ["kind", "letter", "title", "notes", "heads"];

pub struct AppendixPlan {
    pub kind: &'static Kind,
    pub letter: String,
    /// The user's own, in place of the kind's.
    pub title: Option<String>,
    /// The publisher's, for every table of this appendix.
    pub notes: Vec<String>,
    pub settings: Settings,
    /// What is allowed, but may not be what was meant.
    pub cautions: Vec<String>,
    place: String,
    places: BTreeMap<&'static str, String>,
    /// The axes that lack the input that they need, and so take one value.
    idle_axes: Vec<&'static Axis>,
}

impl AppendixPlan {
    /// Points each problem at the line of its input, or else at the appendix.
    pub fn locate(&self, error: Error) -> Error {
        error.locate(|input| Some(input.and_then(|input| self.places.get(input)).unwrap_or(&self.place).clone()))
    }

    /// Whether it takes `name` from the top of the file.
    fn inherits(&self, name: &str) -> bool {
        key_named(self.kind, name).is_some() && self.idle_axes.iter().all(|axis| axis.plural != name)
    }

    /// Its tables and points, at most.
    fn size(&self) -> (f64, f64) {
        let count = |only_tables: bool| {
            let axes = self.kind.axes.iter().filter(|axis| axis.makes_tables || !only_tables);
            axes.map(|axis| self.settings.count(axis.key).max(1) as f64).product()
        };
        (count(true), count(false))
    }

    /// What the kind says against these inputs together, tried on a corner of the sweep.
    fn conflicts(&self) -> Option<Error> {
        let error = (self.kind.tables)(&self.settings.sample()).err()?;
        // A default that stood in for a bad value is not the user's to fix.
        error.only_about(|input| self.places.contains_key(input)).map(|error| self.locate(error))
    }
}

/// Whether any kind takes `name`.
pub fn is_key(name: &str) -> bool {
    name == HEADS.key.name || KINDS.iter().any(|kind| key_named(kind, name).is_some())
}

/// `shared` are the keys left over at the top of the file: defaults for every appendix that takes them.
pub fn read_all(list: &Entry, shared: &[Entry], errors: &mut Vec<Error>) -> Vec<AppendixPlan> {
    let mut shared = shared.to_vec();
    let book_heads = read_heads(Entry::take(&mut shared, HEADS.key.name), errors);
    let items = list.items();
    if items.is_empty() || items.len() > MOST_APPENDICES {
        errors.push(list.error(
            format!("the book has {} appendices", items.len()),
            format!("Give it from 1 to {MOST_APPENDICES}."),
        ));
        return Vec::new();
    }
    let mut plans: Vec<AppendixPlan> = Vec::new();
    let (mut tables, mut points) = (0.0, 0.0);
    for item in &items {
        let letter = plans.last().map_or("A".to_owned(), |plan| next_letter(&plan.letter));
        let Some(plan) = read(item, &shared, book_heads, letter, errors) else { continue };
        if plans.iter().any(|earlier| earlier.letter.eq_ignore_ascii_case(&plan.letter)) {
            errors.push(
                item.error(format!("two appendices have the letter {}", plan.letter), "Give each its own letter."),
            );
        }
        let size = plan.size();
        (tables, points) = (tables + size.0, points + size.1);
        if tables > MOST_TABLES || points > MOST_POINTS {
            let [tables, points, most_tables, most_points] =
                [tables, points, MOST_TABLES, MOST_POINTS].map(|count| grouped(count, 0));
            let what = format!("the book is too large: up to {tables} tables and {points} combinations of axis values");
            errors.push(item.error(
                what,
                format!("The limits are {most_tables} and {most_points}: use larger steps, or split the book."),
            ));
            return Vec::new();
        }
        plans.push(plan);
    }
    for entry in shared.iter().filter(|entry| !plans.iter().any(|plan| plan.inherits(&entry.key))) {
        if !is_key(&entry.key) {
            errors.push(
                entry.unknown(
                    top_keys()
                        .chain([HEADS.key.name])
                        .chain(plans.first().into_iter().flat_map(|plan| key_names(plan.kind))),
                ),
            );
        } else if plans.len() == items.len() {
            errors.push(entry.error(format!("no appendix of this book takes {}", entry.key), "Remove it."));
        }
    }
    if !errors.is_empty() {
        errors.extend(plans.iter().filter_map(AppendixPlan::conflicts));
    }
    plans
}

fn read(
    item: &Entry,
    shared: &[Entry],
    book_heads: Option<HeadStyle>,
    letter: String,
    errors: &mut Vec<Error>,
) -> Option<AppendixPlan> {
    let mut entries = item.fields().unwrap_or_default();
    let [kind, own_letter, title, notes, heads] = OWN_KEYS.map(|key| Entry::take(&mut entries, key));
    let kind = kind.ok_or_else(|| {
        item.error("this appendix has no kind", "Under [[appendix]], add a line such as kind = \"uplift\".")
    });
    let kind = kind.and_then(|entry| entry.read(Kind::named)).map_err(|error| errors.push(error)).ok()?;
    let notes = notes.and_then(|entry| read_notes(&entry).map_err(|error| errors.push(error)).ok());
    let mut optional = |entry: Option<Entry>, read: fn(&str) -> Result<String>| {
        entry?.read(read).map_err(|error| errors.push(error)).ok()
    };
    let is_set = |key: &Key| shared.iter().chain(&entries).any(|entry| key_named(kind, &entry.key) == Some(key));
    let idle_axes = kind.axes.iter().filter(|axis| axis.only_with.is_some_and(|key| !is_set(key))).collect();
    let mut plan = AppendixPlan {
        kind,
        letter: optional(own_letter, read_letter).unwrap_or(letter),
        title: optional(title, read_words),
        notes: notes.unwrap_or_default(),
        settings: Settings::default(),
        cautions: Vec::new(),
        place: item.place.clone(),
        places: BTreeMap::new(),
        idle_axes,
    };
    if let Some(style) = read_heads(heads, errors).or(book_heads) {
        plan.settings.put(&HEADS, style);
    }
    let inherited = shared.iter().filter(|entry| plan.inherits(&entry.key)).cloned().collect();
    let mut bare_axes = BTreeMap::new();
    for (entries, are_shared) in [(inherited, true), (entries, false)] {
        let mut seen = Vec::new();
        for entry in &entries {
            let outcome = match key_named(kind, &entry.key) {
                Some(key) if seen.contains(&key.name) => {
                    Err(entry.error(format!("{} is given twice", key.name), "Keep one."))
                }
                Some(key) => {
                    seen.push(key.name);
                    bare_axes.insert(key.name, has_bare_measure(key, entry).then(|| entry.place.clone()));
                    set(&mut plan, key, entry, are_shared)
                }
                None => Err(misplaced(kind, entry)),
            };
            errors.extend(outcome.err());
        }
    }
    if plan.settings.get(&UNITS) == Some(Units::Si) {
        let caution = |place| {
            format!(
                "{place}: bare heights are in feet, and bare speeds in mph, even in an SI book. For metric ones, write \"10 m\" and \"50 m/s\"."
            )
        };
        plan.cautions.extend(bare_axes.into_values().flatten().map(caution));
    }
    plan.settings.sweep_defaults(kind.axes);
    Some(plan)
}

fn read_heads(entry: Option<Entry>, errors: &mut Vec<Error>) -> Option<HeadStyle> {
    entry?.read(HEADS.read).map_err(|error| errors.push(error)).ok()
}

fn set(plan: &mut AppendixPlan, key: &'static Key, entry: &Entry, is_shared: bool) -> Result<()> {
    let is_axis = plan.kind.axes.iter().any(|axis| axis.key.name == key.name);
    let values = if is_axis { axis_values(key, entry, &mut plan.cautions)? } else { vec![entry.scalar()?] };
    let needed = plan.idle_axes.iter().find(|axis| axis.key == key).and_then(|axis| axis.only_with);
    if let Some(needed) = needed.filter(|_| values.len() > 1 || entry.key != key.name) {
        let what =
            format!("an appendix of kind {} takes only one {} without a {}", plan.kind.name, key.name, needed.name);
        return Err(entry.error(what, format!("Set {} too, or give one {}.", needed.name, key.name)));
    }
    plan.settings.set(key, values).map_err(|error| error.at(&entry.place))?;
    // An axis that suits one kind may not suit the next.
    let user = format!(", for appendix {} ({}), which can have its own {}", plan.letter, plan.kind.name, entry.key);
    plan.places.insert(key.name, entry.place.clone() + if is_shared && is_axis { &user } else { "" });
    Ok(())
}

fn misplaced(kind: &Kind, entry: &Entry) -> Error {
    if top_keys().any(|key| key == entry.key) {
        entry.error(format!("{} belongs to the whole book", entry.key), "Move it above the first [[appendix]].")
    } else if entry.key.replace("speeds", "speed") == SPEED_ASD.key.name {
        entry.error(
            "a book's tables go by the edition's own wind speeds, and not by allowable-stress ones",
            "Divide each by √0.6 and give it under speeds: a Vasd of 90 mph is 116 mph. In 7-05, give it as it is.",
        )
    } else if is_key(&entry.key) || kind.lookup_keys().any(|key| key.name == entry.key) {
        let keys = key_names(kind).collect::<Vec<_>>().join(", ");
        entry.error(
            format!("an appendix of kind {} does not take {}", kind.name, entry.key),
            format!("Its keys are {keys}."),
        )
    } else {
        entry.unknown(key_names(kind).chain(OWN_KEYS))
    }
}

/// An axis answers to its plural and to its flag.
fn key_named(kind: &Kind, name: &str) -> Option<&'static Key> {
    kind.axes
        .iter()
        .find(|axis| axis.plural == name)
        .map(|axis| axis.key)
        .or_else(|| kind.book_keys().find(|key| key.name == name))
}

fn key_names(kind: &Kind) -> impl Iterator<Item = &'static str> {
    kind.axes.iter().map(|axis| axis.plural).chain(kind.book_keys().skip(kind.axes.len()).map(|key| key.name))
}

fn read_letter(text: &str) -> Result<String> {
    let letter = text.trim();
    if (1..=3).contains(&letter.len()) && letter.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return Ok(letter.to_ascii_uppercase());
    }
    Err(Error::new(format!("{} is not an appendix letter", quoted(text)))
        .advise("Use one to three letters, such as \"E\"."))
}

/// A, B, … Z, AA, AB, …
fn next_letter(letter: &str) -> String {
    match letter.as_bytes().last() {
        None => "A".to_owned(),
        Some(b'Z') => next_letter(&letter[..letter.len() - 1]) + "A",
        Some(&last) => format!("{}{}", &letter[..letter.len() - 1], char::from(last + 1)),
    }
}
