//! A column whose heading names no input. Its cells may still state a condition, or cast doubt on the answer.

use super::headings::{has_word, resembled};
use super::input_column::{abbreviated_enclosure, is_blank};
use super::mentions::{self, Mention};
use super::role::ColumnRole;
use super::topics::lacks_risk_category;
use crate::calc::building_code::{CodeYear, read_edition};
use crate::calc::wind::{Enclosure, RoofShape};
use crate::error::quoted;
use crate::kinds::doubts::speed::level_named;
use crate::kinds::fm::FM_SPEED;
use crate::kinds::input::Key;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::*;
use crate::sheet::undated;
use crate::units::{self, Choice, is_bare, read_switch};

/// Inputs whose default is already the severe one, so that leaving a column out cannot lower an answer.
const HARMLESS: &[&str] =
    &["area", "elevation", "minimum", "flow", "low-rise", "width", "length", "rating", "design-pressure"];

/// A heading with a word of each list is about that input, whatever each word hints at alone.
const WORD_SETS: &[(&str, &[&[&str]])] = &[
    ("height", &[&["elevation", "elev"], &["roof", "building", "bldg"]]),
    // Without a word of height, "Perimeter walls" may ask whether the building is enclosed.
    ("parapet", &[&["wall", "walls"], &["perimeter", "perim", "edge", "knee"], HEIGHT_WORDS]),
    ("parapet", &[&["coping", "upstand"], HEIGHT_WORDS]),
];
const HEIGHT_WORDS: &[&str] = &["height", "ht", "hgt", "ft", "in"];
/// Beside "FM", these make a heading one of ratings.
const RATING_WORDS: &[&str] = &[
    "proposed",
    "offered",
    "quoted",
    "specified",
    "spec",
    "required",
    "req",
    "min",
    "minimum",
    "class",
    "approval",
    "uplift",
];

pub struct OtherColumn {
    pub index: usize,
    heading: String,
    role: ColumnRole,
    resembles: Option<&'static Key>,
    /// "FM wind speed", in a kind that does not take it.
    is_fm_speed: bool,
}

/// A cell that is nothing but the value of one input.
pub struct StatedInput {
    pub key: &'static Key,
    pub value: String,
}

impl OtherColumn {
    pub fn new(index: usize, heading: &str, keys: &[&'static Key], lacking: impl Fn(&Key) -> bool) -> Self {
        let role = ColumnRole::of(heading, index);
        let resembles = match WORD_SETS.iter().find(|(_, lists)| lists.iter().all(|words| has_word(heading, words))) {
            Some((input, _)) => keys.iter().copied().find(|key| key.name == *input),
            None => resembled(heading, keys, lacking),
        };
        let resembles = resembles.filter(|_| !has_word(heading, &["date", "warranty"]));
        // Where FM's speed is taken, no other speed counts. Elsewhere, FM's does not.
        let (is_speed, is_fm) = (resembles.is_some_and(|key| key.name == SPEED.key.name), has_word(heading, &["fm"]));
        let takes_fm_speed = keys.contains(&&FM_SPEED.key);
        let resembles = if is_speed && takes_fm_speed { is_fm.then_some(&FM_SPEED.key) } else { resembles };
        let is_fm_speed = is_speed && is_fm && !takes_fm_speed;
        let rating = keys.iter().copied().find(|key| **key == RATING.key && is_fm && has_word(heading, RATING_WORDS));
        let resembles = resembles.or(rating);
        Self { index, heading: heading.to_owned(), role, resembles, is_fm_speed }
    }

    /// How a message names it.
    pub fn label(&self) -> String {
        format!("Column {}", if self.heading.is_empty() { (self.index + 1).to_string() } else { quoted(&self.heading) })
    }

    pub fn resembles(&self, input: &str) -> bool {
        self.resembles.is_some_and(|key| key.name == input)
    }

    /// The input whose figure this cell labels, as "ASD" does under "Ult/ASD", and "m" under "Height unit".
    pub fn labeled_input(&self, cell: &str) -> Option<&'static Key> {
        let is_about_level = || self.resembles(SPEED.key.name) || has_word(&self.heading, &["ult", "asd", "wind"]);
        let is_about_unit = || self.resembles(HEIGHT.key.name) && has_word(&self.heading, &["unit", "units", "uom"]);
        match cell.to_lowercase().as_str() {
            "ft" | "feet" | "m" | "meters" | "metres" if is_about_unit() => Some(&HEIGHT.key),
            _ => (level_named(cell).is_some() && !self.holds_text() && is_about_level()).then_some(&SPEED.key),
        }
    }

    /// Under a heading such as "Parapet sides", whether the cell says that the parapet runs all around.
    pub fn says_parapet_is_whole(&self, cell: &str) -> Option<bool> {
        let asks = self.resembles(PARAPET.key.name) && has_word(&self.heading, &["sides", "around", "continuous"]);
        let is_whole = || {
            has_word(cell, &["all", "4", "four", "yes", "y", "true", "x"]) && !has_word(cell, &["not", "but", "except"])
        };
        (asks && !is_blank(cell)).then(is_whole)
    }

    /// Whether it holds the height of the roof's highest point.
    pub fn is_ridge_height(&self) -> bool {
        self.resembles(HEIGHT.key.name) && has_word(&self.heading, &["ridge", "peak"])
    }

    /// Whether it tells how far a bid has come.
    pub fn is_status(&self) -> bool {
        self.resembles.is_none() && has_word(&self.heading, &["status", "stage"])
    }

    pub fn is_remark(&self) -> bool {
        self.role == ColumnRole::Remark
    }

    fn holds_text(&self) -> bool {
        matches!(self.role, ColumnRole::Name | ColumnRole::Remark)
    }

    pub fn unused(&self, key: &Key) -> String {
        let name = if *key == AREA.key { "effective wind area" } else { key.name };
        let advice = match key.name == SPEED.key.name {
            true => "\"speed\", or \"Vasd\" if it is an allowable-stress speed, and give it in mph".to_owned(),
            false => quoted(name),
        };
        format!("{} was not used. If it holds the {name}, head it {advice}.", self.label())
    }

    /// What the warnings about it start with, if its heading looks like an input's.
    pub fn near_miss(&self) -> Option<String> {
        self.resembles.map(|key| self.unused(key))
    }

    /// For a column that looks like an input, but could not make any answer too low.
    pub fn note<'a>(&self, cells: impl Iterator<Item = &'a str>, keys: &[&'static Key]) -> Option<String> {
        if self.is_fm_speed {
            return Some(format!(
                "{} was not used: FM's speeds are for `lookup fm`, and are not ASCE 7's.",
                self.label()
            ));
        }
        let key = self.resembles.filter(|key| HARMLESS.contains(&key.name))?;
        let (read, unread): (Vec<&str>, Vec<&str>) =
            cells.filter(|cell| !is_blank(cell)).partition(|cell| self.statement(cell, keys).is_some());
        let example = quoted(unread.first()?);
        Some(match read.is_empty() {
            true => self.unused(key),
            false => format!("{} has cells that were not used, such as {example}.", self.label()),
        })
    }

    /// The condition that a cell plainly states. A name or a remark never states one.
    pub fn statement(&self, cell: &str, keys: &[&'static Key]) -> Option<StatedInput> {
        if self.holds_text() || is_blank(cell) || cell.contains('?') {
            return None;
        }
        let lower = cell.to_lowercase();
        // A spreadsheet turns 1-90 and 7-16 into dates, but only a heading can tell those from true dates.
        let expects = |key: &Key, words| self.resembles == Some(key) || has_word(&self.heading, words);
        let (is_code, is_system) =
            (expects(&EDITION.key, &["code", "standard"]), expects(&RATING.key, &["system", "assembly"]));
        let value = undated(cell).filter(|_| is_code || is_system).unwrap_or_else(|| cell.to_owned());
        let class = abbreviated_enclosure(cell)
            .filter(|_| self.resembles(ENCLOSURE.key.name) && !has_word(&self.heading, &["doors", "sides"]));
        let value = class.map_or(value, |class| class.name().to_owned());
        let is_edition = || read_edition(&value).is_ok() || CodeYear::read(&value).is_some();
        let is_stated = |key: &&'static Key| match *key {
            key if *key == EDITION.key => {
                let names_source = (!is_bare(cell) && undated(cell).is_none()) || cell.starts_with("7-");
                (is_code || names_source) && is_edition()
            }
            // A bare 90 could be anything, and I-90 is a highway.
            key if *key == RATING.key => {
                (is_system || lower.starts_with(['1', 'f', 'c']) && lower.contains('-')) && (key.check)(&value).is_ok()
            }
            key if *key == EXPOSURE.key => (cell.len() > 1 || self.resembles == Some(key)) && (key.check)(cell).is_ok(),
            key if key.name == SLOPE.key.name => {
                let is_pitch = lower.ends_with("12")
                    || lower.contains(":12")
                    || lower.contains("deg")
                    || lower.contains("ft")
                    || cell.contains('°');
                (is_pitch || self.resembles == Some(key)) && (key.check)(cell).is_ok()
            }
            // "Flat" is also said of a roof that has a slope, and a shed is also a building.
            key if *key == ROOF_SHAPE.key => {
                let is_a_building = ["shed", "lean"].iter().any(|word| lower.starts_with(word))
                    && !lower.contains("roof")
                    && !has_word(&self.heading, &["roof", "shape"]);
                !is_a_building && (ROOF_SHAPE.read)(cell).is_ok_and(|shape| shape != RoofShape::Flat)
            }
            key => *key == ENCLOSURE.key && (key.check)(&value).is_ok(),
        };
        keys.iter().copied().find(is_stated).map(|key| StatedInput { key, value: value.clone() })
    }

    /// Why a cell that states no condition may still make the answer for `typed` too low.
    pub fn doubts(&self, cell: &str, typed: &TypedInputs, keys: &[&'static Key]) -> Vec<String> {
        if is_blank(cell) || self.is_fm_speed {
            return Vec::new();
        }
        // Under "Walls", words are more likely a material than an enclosure, and are read as a remark.
        let is_material = has_word(&self.heading, &["walls"])
            && read_switch(cell).is_err()
            && !cell.contains(char::is_numeric)
            && !has_word(cell, &["open", "partial", "some"]);
        if let Some(key) = self.resembles.filter(|key| !HARMLESS.contains(&key.name) && !is_material) {
            return Vec::from_iter((!self.is_settled(key, cell, typed)).then(|| self.unused(key)));
        }
        let counts = |mention: &Mention| match self.role {
            _ if mention.names_insurer() => true,
            // "Open Road Motors" is a name, but "Shop (open on one side)" holds a description too.
            ColumnRole::Name => {
                let (before, phrase) = cell.split_at(mention.start);
                !before.is_empty() && (phrase.starts_with(char::is_lowercase) || before.contains('('))
            }
            ColumnRole::Place => !mention.is_in_a_name(cell),
            ColumnRole::Remark | ColumnRole::Unknown => true,
        };
        let mut found: Vec<Mention> = mentions::unsettled(cell, typed, keys).into_iter().filter(counts).collect();
        // A yes under "FM insured?", or a figure under "High roof", says what the heading says.
        if !matches!(read_switch(cell), Ok(false)) {
            // A name under "Hill County" says nothing, but a yes under "Coastal job" or a name under "FM contact" does.
            let is_yes = !is_bare(cell)
                && cell.split([' ', ',']).next().is_some_and(|word| matches!(read_switch(word), Ok(true)));
            let speaks =
                |mention: &Mention| if mention.is_of_fm() { !denies_fm(cell) } else { !self.holds_text() || is_yes };
            let together = mentions::unsettled(&format!("{} {cell}", self.heading), typed, keys).into_iter();
            let is_new = |mention: &Mention| found.iter().all(|other| !other.has_topic_of(mention));
            let in_heading: Vec<_> = together
                .filter(|mention| mention.start < self.heading.len() && speaks(mention) && is_new(mention))
                .collect();
            found.extend(in_heading);
        }
        found.iter().map(|mention| mention.warning(&self.label(), cell)).collect()
    }

    /// Whether this cell, under a heading that resembles `key`, cannot make the answer worse than it is.
    fn is_settled(&self, key: &Key, cell: &str, typed: &TypedInputs) -> bool {
        let answer = read_switch(cell).ok();
        let is_no = answer == Some(false) || ["flat", "level"].contains(&cell.to_lowercase().as_str());
        let asks_for_walls = has_word(&self.heading, &["enclosed", "walls", "sides"])
            && !has_word(&self.heading, &["open", "partially", "partly", "openings"]);
        match key {
            key if *key == ENCLOSURE.key => {
                let is_closed = if asks_for_walls { answer == Some(true) && !is_bare(cell) } else { is_no };
                is_closed || typed.get(&ENCLOSURE) == Some(Enclosure::PartiallyEnclosed)
            }
            key if key.name == PARAPET.key.name => is_no && typed.find(key).is_none_or(|(_, text)| text == "0"),
            key if key.name == HEIGHT.key.name && has_word(&self.heading, &["low", "lower"]) => {
                units::LENGTH.read(cell).zip(typed.get(&HEIGHT)).is_some_and(|(feet, given)| feet <= given.get())
            }
            key if *key == KZT.key => is_no || typed.get(&KZT).is_some_and(|kzt| kzt > 1.0),
            key if key.name == RISK_CATEGORY.key.name => !lacks_risk_category(typed),
            // A building's ratings are the same on either basis, but specified pressures are not.
            key if key.name == BASIS.key.name => {
                typed.has(&EXPOSURE.key) && mentions::unsettled(cell, typed, &[&SPEED_ASD.key]).is_empty()
            }
            _ => is_no,
        }
    }
}

/// "No - Zurich" or "Non-FM", but not "No idea" or "No. 4711".
fn denies_fm(cell: &str) -> bool {
    let first = cell.split(['-', ',', '(']).next().unwrap_or(cell).trim();
    ["no", "non", "non fm", "not fm"].iter().any(|denial| denial.eq_ignore_ascii_case(first))
}
