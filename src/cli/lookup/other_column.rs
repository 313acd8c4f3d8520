//! A column whose heading names no input. Its cells may still state a condition, or cast doubt on the answer.

use super::headings::{has_word, resembled};
use super::input_column::is_blank;
use super::mentions::{self, Mention};
use super::topics::lacks_risk_category;
use crate::calc::building_code::{CodeYear, read_edition};
use crate::calc::wind::{Enclosure, RoofShape};
use crate::error::quoted;
use crate::kinds::fm::FM_SPEED;
use crate::kinds::input::Key;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::*;
use crate::sheet::undated;
use crate::units::{is_bare, read_switch};

/// A heading with one of these stands over free text, whatever else it says.
const REMARK_WORDS: &[&str] =
    &["note", "notes", "remark", "remarks", "comment", "comments", "description", "desc", "memo", "scope", "details"];
/// "Project type" says what a building is, although "Project" only names it.
const CLASS_WORDS: &[&str] = &["type", "class", "kind", "condition", "conditions", "code", "use", "style", "standard"];
const NAME_WORDS: &[&str] = &[
    "job",
    "jobs",
    "name",
    "project",
    "title",
    "customer",
    "client",
    "owner",
    "tenant",
    "account",
    "company",
    "contact",
    "contractor",
    "architect",
    "engineer",
    "rep",
    "salesperson",
    "estimator",
    "address",
    "street",
    "city",
    "town",
    "county",
    "state",
    "zip",
    "phone",
    "email",
    "id",
    "ref",
    "date",
    "time",
    "due",
    "built",
    "installed",
    "warranty",
];
/// Under these, some people write a name and others a description.
const PLACE_WORDS: &[&str] = &["site", "location", "building", "bldg", "property", "facility", "store", "section"];
/// Inputs whose default is already the severe one, so that leaving a column out cannot lower an answer.
const HARMLESS: &[&str] =
    &["area", "elevation", "minimum", "flow", "low-rise", "width", "length", "rating", "design-pressure"];

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Name,
    Place,
    Remark,
    Unknown,
}

pub struct OtherColumn {
    pub index: usize,
    heading: String,
    role: Role,
    resembles: Option<&'static Key>,
    /// "FM wind speed", in a kind that does not take it.
    is_fm_speed: bool,
}

/// A cell that is nothing but the value of one input.
pub struct Statement {
    pub key: &'static Key,
    pub value: String,
}

impl OtherColumn {
    pub fn new(index: usize, heading: &str, keys: &[&'static Key], lacking: impl Fn(&Key) -> bool) -> Self {
        let role = match heading {
            _ if has_word(heading, REMARK_WORDS) => Role::Remark,
            _ if has_word(heading, CLASS_WORDS) => Role::Unknown,
            _ if has_word(heading, NAME_WORDS) => Role::Name,
            _ if has_word(heading, PLACE_WORDS) || index == 0 => Role::Place,
            _ => Role::Unknown,
        };
        let is_roof_elevation =
            has_word(heading, &["elevation", "elev"]) && has_word(heading, &["roof", "building", "bldg"]);
        let resembles = match is_roof_elevation {
            true => keys.iter().copied().find(|key| key.name == HEIGHT.key.name),
            false => resembled(heading, keys, lacking).filter(|_| !has_word(heading, &["date", "warranty"])),
        };
        // Where FM's speed is taken, no other speed counts. Elsewhere, FM's does not.
        let (is_speed, is_fm) = (resembles.is_some_and(|key| key.name == SPEED.key.name), has_word(heading, &["fm"]));
        let takes_fm_speed = keys.contains(&&FM_SPEED.key);
        let resembles = if is_speed && takes_fm_speed { is_fm.then_some(&FM_SPEED.key) } else { resembles };
        let is_fm_speed = is_speed && is_fm && !takes_fm_speed;
        Self { index, heading: heading.to_owned(), role, resembles, is_fm_speed }
    }

    /// How a message names it.
    pub fn label(&self) -> String {
        format!("Column {}", if self.heading.is_empty() { (self.index + 1).to_string() } else { quoted(&self.heading) })
    }

    pub fn is_remark(&self) -> bool {
        self.role == Role::Remark
    }

    fn holds_text(&self) -> bool {
        matches!(self.role, Role::Name | Role::Remark)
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
    pub fn note<'a>(&self, mut cells: impl Iterator<Item = &'a str>, keys: &[&'static Key]) -> Option<String> {
        if self.is_fm_speed {
            return Some(format!(
                "{} was not used: FM's speeds are for `lookup fm`, and are not ASCE 7's.",
                self.label()
            ));
        }
        let key = self.resembles.filter(|key| HARMLESS.contains(&key.name))?;
        cells.any(|cell| !is_blank(cell) && self.statement(cell, keys).is_none()).then(|| self.unused(key))
    }

    /// The condition that a cell plainly states. A name or a remark never states one.
    pub fn statement(&self, cell: &str, keys: &[&'static Key]) -> Option<Statement> {
        if self.holds_text() || is_blank(cell) || cell.contains('?') {
            return None;
        }
        let lower = cell.to_lowercase();
        // A spreadsheet turns 1-90 and 7-16 into dates, but only a heading can tell those from true dates.
        let expects = |key: &Key, words| self.resembles == Some(key) || has_word(&self.heading, words);
        let (is_code, is_system) =
            (expects(&EDITION.key, &["code", "standard"]), expects(&RATING.key, &["system", "assembly"]));
        let value = undated(cell).filter(|_| is_code || is_system).unwrap_or_else(|| cell.to_owned());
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
            key => *key == ENCLOSURE.key && (key.check)(cell).is_ok(),
        };
        keys.iter().copied().find(is_stated).map(|key| Statement { key, value: value.clone() })
    }

    /// Why a cell that states no condition may still make the answer for `typed` too low.
    pub fn doubts(&self, cell: &str, typed: &TypedInputs, keys: &[&'static Key]) -> Vec<String> {
        if is_blank(cell) || self.is_fm_speed {
            return Vec::new();
        }
        if let Some(key) = self.resembles.filter(|key| !HARMLESS.contains(&key.name)) {
            return Vec::from_iter((!self.is_settled(key, cell, typed)).then(|| self.unused(key)));
        }
        let counts = |mention: &Mention| match self.role {
            // "Open Road Motors" is a name, but "Shop (open on one side)" holds a description too.
            Role::Name => {
                let (before, phrase) = cell.split_at(mention.start);
                !before.is_empty() && (phrase.starts_with(char::is_lowercase) || before.contains('('))
            }
            Role::Place => !mention.is_in_a_name(cell),
            Role::Remark | Role::Unknown => true,
        };
        let mut found: Vec<Mention> = mentions::unsettled(cell, typed, keys).into_iter().filter(counts).collect();
        // A yes under "FM insured?", or a figure under "High roof", says what the heading says.
        if !self.holds_text() && !matches!(read_switch(cell), Ok(false)) {
            let together = mentions::unsettled(&format!("{} {cell}", self.heading), typed, keys).into_iter();
            let is_new = |mention: &Mention| found.iter().all(|other| !other.has_topic_of(mention));
            let in_heading: Vec<_> =
                together.filter(|mention| mention.start < self.heading.len() && is_new(mention)).collect();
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
            // A no under "Parapet all around?" takes away the credit that the answer gave.
            key if key.name == PARAPET.key.name => match typed.find(key).is_none_or(|(_, text)| text == "0") {
                true => is_no,
                false => {
                    answer == Some(true) && !is_bare(cell) && has_word(&self.heading, &["all", "continuous", "full"])
                }
            },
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
