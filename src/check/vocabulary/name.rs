//! Headings that name a condition without giving it, such as "Eave ht. (ft)", and the bare values that stand under them.

use super::measures::{
    area, as_pitch, category_with_factor, elevation_for, enclosure_for, length, opening, top_of_band,
};
use super::plain::pattern;
use super::statement::{Statement, Weight};
use crate::calc::wind::{Basis, Edition, Enclosure, Flow, Minimum, PARAPET_FT, RiskCategory};
use crate::check::facts::{Direction, Fact, FactKind, Part};
use crate::check::zone_set::ZoneSet;
use crate::sheet::undated;
use crate::units::{Choice, PLAIN, SPEED, Slope, read_switch};
use regex::Regex;
use std::sync::LazyLock;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Name {
    pub kind: FactKind,
    pub sense: Sense,
    /// What follows a bare number; empty for the usual unit.
    unit: &'static str,
}

/// How the values under a name give its condition.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sense {
    Direct,
    /// Ke for an elevation, I for a category, or GCpi for an enclosure.
    Factor,
    /// Speeds at allowable-stress level.
    Vasd,
    /// The height of the eaves or the building, which counts where no mean roof height is given.
    Eave,
    /// The height of a wall, which counts where no other is given.
    Wall,
    /// "Height" or "Width" alone, which is an opening's in a table of doors and otherwise the building's.
    Unqualified,
    /// A parapet's case A, which is positive, or B.
    LoadCase,
    /// Width by height, in one cell.
    Size,
}

/// An example, the pattern, and what it names. A pattern is matched against a heading without its parentheses,
/// and then with them. One that starts with `^` is the whole heading, and ends the search.
const SOURCES: &[(&str, &str, FactKind, Sense)] = &[
    (
        "Height to top of parapet",
        r"^.*(?:top of (?:the )?parapet|parapet(?:'s)? top).*$",
        FactKind::ParapetTop,
        Sense::Direct,
    ),
    ("Parapet height (ft)", r"^parapet(?: height| ht\.?)?(?:,? (?:hp|ft|m|in))*\??$", FactKind::Parapet, Sense::Direct),
    ("Ke", r"^ke$|^(?:ground )?elevation factor(?:,? ke)?$", FactKind::Elevation, Sense::Factor),
    (
        "Ground elevation",
        r"^(?:ground |site )?(?:elevation|elev\.?|altitude)(?: above sea level)?(?:,? (?:z[eg]|ft|m))*$",
        FactKind::Elevation,
        Sense::Direct,
    ),
    ("Kzt", r"^k ?zt$|^topo(?:graphic|graphy|\.)? factor(?:,? kzt)?$", FactKind::Kzt, Sense::Direct),
    ("Kd", r"^k ?d$|^(?:wind )?directionality(?: factor)?(?:,? kd)?$", FactKind::Kd, Sense::Direct),
    (
        "Edition",
        r"^(?:asce(?: 7)? |code )?edition$|^(?:design |reference |wind |load |building |governing )*(?:standard|code|std)$|^asce(?: 7)?$",
        FactKind::Edition,
        Sense::Direct,
    ),
    ("Basis", r"^(?:design |load |pressure )?(?:basis|method|level)$", FactKind::Basis, Sense::Direct),
    (
        "GCpi",
        r"^(?:\+/?- ?)?g ?cpi$|^internal pressure(?: coeff(?:icient|\.)?)?(?:,? gcpi)?$",
        FactKind::Enclosure,
        Sense::Factor,
    ),
    ("Enclosure", r"^(?:building )?enclosure(?: class[a-z.]*| type| category)?$", FactKind::Enclosure, Sense::Direct),
    ("Load case", r"^(?:load )?case$", FactKind::Direction, Sense::LoadCase),
    ("Direction", r"^(?:load )?direction$|^sign$", FactKind::Direction, Sense::Direct),
    ("Overhang", r"^overhang\??$|^surface$", FactKind::Part, Sense::Direct),
    ("Low-rise option", r"^low[- ]rise(?: option)?$", FactKind::LowRise, Sense::Direct),
    ("Minimum", r"^minimum$", FactKind::Minimum, Sense::Direct),
    ("Importance factor", r"^(?:wind )?importance(?: factor)?(?:,? iw?)?$|^iw?$", FactKind::Category, Sense::Factor),
    ("Risk category", r"^(?:risk|occupancy) cat(?:egory|\.)?$", FactKind::Category, Sense::Direct),
    ("Hurricane region", r"^hurricane(?:[- ]prone)? region\??$", FactKind::Hurricane, Sense::Direct),
    ("Safety factor", r"^safety factor$|^factor of safety$", FactKind::SafetyFactor, Sense::Direct),
    (
        "Roof slope",
        r"^(?:roof )?(?:slope|pitch|angle|theta)(?:,? (?:theta|deg[a-z]*|range|to))*$",
        FactKind::Slope,
        Sense::Direct,
    ),
    ("slope_over_deg", r"^slope over deg$", FactKind::SlopeOver, Sense::Direct),
    ("Roof shape", r"^roof (?:shape|type|form)$|^shape$", FactKind::Shape, Sense::Direct),
    ("Flow", r"^(?:wind )?flow$", FactKind::Flow, Sense::Direct),
    (
        "Door size",
        r"^(?:(?:garage|door|window|opening|unit|nominal|rough) )*(?:size|dimensions|w ?x ?h|width x height)(?:,? (?:w ?x ?h|ft|in))*$",
        FactKind::OpeningWidth,
        Sense::Size,
    ),
    (
        "Door width",
        r"^(?:[a-z/.]+ )?(?:door|window|opening|unit|r\.?o\.?|frame|sash|shutter) (?:size )?(?:width|w)(?:,? (?:w|ft|in|m))*$",
        FactKind::OpeningWidth,
        Sense::Direct,
    ),
    (
        "Door height",
        r"^(?:[a-z/.]+ )?(?:door|window|opening|unit|r\.?o\.?|frame|sash|shutter) (?:size )?(?:height|ht\.?|h)(?:,? (?:h|ft|in|m))*$",
        FactKind::OpeningHeight,
        Sense::Direct,
    ),
    (
        "Width",
        r"^(?:width|w|wd\.?)(?:,? (?:w|ft|feet|in\.?|inches|m|mm))*$",
        FactKind::OpeningWidth,
        Sense::Unqualified,
    ),
    (
        "Height",
        r"^(?:height|ht\.?|hgt\.?|h)(?:,? (?:h|ft|feet|in\.?|inches|m|mm))*$",
        FactKind::Height,
        Sense::Unqualified,
    ),
    ("Wall height", r"^wall (?:height|ht\.?)(?:,? (?:z|ft|m))*$", FactKind::Height, Sense::Wall),
    (
        "Effective wind area",
        r"(?:(?:effective|eff\.?|tributary|trib\.?|wind) )*\b(?:areas?|ewa|a ?eff|ae|trib)\b|\bA",
        FactKind::Area,
        Sense::Direct,
    ),
    (
        "Vasd (mph)",
        r"\bv ?asd\b|(?:nominal|allowable(?:[- ]stress)?|\basd) (?:design |basic )*(?:wind )?(?:speeds?|velocity)",
        FactKind::Speed,
        Sense::Vasd,
    ),
    (
        "Basic wind speed",
        r"(?:(?:ultimate|basic|design|wind) )*\b(?:speeds?|velocity)\b|\bv(?: ?ult)?\b|\bmph\b",
        FactKind::Speed,
        Sense::Direct,
    ),
    (
        "Eave ht.",
        r"\b(?:eave|building|bldg\.?) (?:heights?|ht|hgt)\b\.?|\beave\b(?:$| \((?:ft|m))",
        FactKind::Height,
        Sense::Eave,
    ),
    (
        "Mean roof height",
        r"(?:(?:mean|average|avg\.?|roof) )*\b(?:heights?|ht|hgt|mrh)\b\.?|(?:^|[ (])[hz](?:$|[ ),])",
        FactKind::Height,
        Sense::Direct,
    ),
    ("Exposure category", r"(?:wind )?\bexp(?:osure)?\b\.?(?: cat(?:egory|\.))?", FactKind::Exposure, Sense::Direct),
    ("Roof zone", r"(?:roof |wall |wind |pressure )?\bzones?\b|\broof areas?\b", FactKind::Zone, Sense::Direct),
];

pub static NAMES: LazyLock<Vec<(Regex, Name)>> = LazyLock::new(|| {
    SOURCES.iter().map(|&(_, source, kind, sense)| (pattern(source), Name { kind, sense, unit: "" })).collect()
});

/// The words that give a name's unit, and that unit.
const UNITS: &[(&[FactKind], &[&str], &str)] = {
    use FactKind::*;
    const LENGTHS: &[FactKind] = &[Height, Parapet, ParapetTop, Elevation, OpeningWidth, OpeningHeight];
    &[
        (&[Speed], &["mph"], ""),
        (&[Speed], &["m/s", "mps"], "m/s"),
        (&[Speed], &["km/h", "kph"], "km/h"),
        (&[Area], &["ft2", "ft", "sf"], ""),
        (&[Area], &["m2", "sqm", "m"], "m2"),
        (LENGTHS, &["ft", "feet"], "ft"),
        (LENGTHS, &["m", "metres", "meters"], "m"),
        (LENGTHS, &["mm"], "mm"),
        (LENGTHS, &["in", "inches"], "in"),
        (&[Slope], &["deg", "degrees", "angle", "theta"], "deg"),
        (&[Slope], &["12", "in/ft"], ":12"),
    ]
};

impl Name {
    pub fn bare(kind: FactKind) -> Self {
        Self { kind, sense: Sense::Direct, unit: "" }
    }

    /// The same name, for another condition with the same unit.
    pub fn as_kind(self, kind: FactKind) -> Self {
        Self { kind, sense: Sense::Direct, ..self }
    }

    /// With the unit that the plain text of `heading` gives, if it gives one.
    pub fn measured_by(self, heading: &str) -> Self {
        let words: Vec<&str> = heading.split(|c: char| !c.is_ascii_alphanumeric() && c != '/').collect();
        let is_square = |word: &&str| ["sq", "sqft", "sf", "square", "ft2", "m2", "sqm"].contains(word);
        if self.sense == Sense::Size && words.iter().any(is_square) {
            return Self::bare(FactKind::Area).measured_by(heading);
        }
        let is_given = |(kinds, spellings, _): &&(&[FactKind], &[&str], &str)| {
            kinds.contains(&self.kind) && spellings.iter().any(|spelling| words.contains(spelling))
        };
        Self { unit: UNITS.iter().find(is_given).map_or(self.unit, |(_, _, unit)| unit), ..self }
    }

    /// The same name for sizes such as 36 and 60, which can only be inches.
    pub fn in_inches(self) -> Self {
        Self { unit: if self.unit.is_empty() { "in" } else { self.unit }, ..self }
    }

    /// Whether its values may be numbers, which could be taken for pressures.
    pub fn is_numeric(self) -> bool {
        use FactKind::*;
        !matches!(self.kind, Part | Minimum | Direction | Basis | Exposure | Shape | Flow)
    }

    /// What plain `text` says under this name, if it is a value with no words of its own.
    pub(super) fn read_bare(self, text: &str) -> Option<Statement> {
        let facts = match (self.kind, self.sense) {
            (_, Sense::Size) => opening(text, self.unit)?,
            (FactKind::Enclosure, _) if !text.starts_with("+/") && enclosure_for(text).is_some() => {
                let sign = if text.starts_with('-') { Direction::Negative } else { Direction::Positive };
                vec![self.fact(text)?, Fact::InternalSign(sign)]
            }
            (FactKind::Slope, _) => return self.slopes(text),
            _ => vec![self.fact(text)?],
        };
        Some(self.weighed(facts))
    }

    /// Its values, with the weight that this name gives them.
    pub(super) fn weighed(self, mut facts: Vec<Fact>) -> Statement {
        facts.extend((self.sense == Sense::Vasd).then_some(Fact::SpeedLevel(Basis::Asd)));
        let weight = match self.sense {
            Sense::Vasd | Sense::Eave => Weight::StandIn,
            Sense::Wall | Sense::LoadCase => Weight::Hint,
            // Ke is rounded, and the elevation beside it is not.
            Sense::Factor if self.kind != FactKind::Enclosure => Weight::Hint,
            // A speed given in two units is rounded in the metric one.
            _ if self.kind == FactKind::Speed && !self.unit.is_empty() => Weight::StandIn,
            _ => Weight::Firm,
        };
        Statement::of(facts, weight)
    }

    fn slopes(self, text: &str) -> Option<Statement> {
        static SLOPES: LazyLock<Regex> = LazyLock::new(|| pattern(&format!("^{}$", super::measures::SLOPES)));
        let measured = format!("{text}{}", self.unit);
        let facts = match Slope::read(&measured).or_else(|_| Slope::read(text)) {
            Ok(slope) => vec![Fact::Slope(as_pitch(slope, 0.0001))],
            Err(_) => super::measures::slope_facts(&SLOPES.captures(&measured)?)?,
        };
        Some(Statement::of(facts, Weight::Firm))
    }

    fn fact(self, text: &str) -> Option<Fact> {
        let measured = || Some(format!("{} {}", top_of_band(text)?, self.unit));
        let size = || measured().and_then(|measured| length(&measured)).or_else(|| length(text));
        Some(match self.kind {
            FactKind::Speed => Fact::Speed(SPEED.read(&measured()?)?),
            FactKind::Height => Fact::Height(size()?),
            FactKind::ParapetTop => Fact::ParapetTop(size()?),
            FactKind::OpeningWidth => Fact::OpeningWidth(size()?),
            FactKind::OpeningHeight => Fact::OpeningHeight(size()?),
            // Past the end of a curve the coefficient no longer changes, so "≥ 500" is read as 500.
            FactKind::Area => {
                let closed =
                    text.trim_start_matches(['>', '=', ' ']).trim_end_matches('+').trim_end_matches(" or more");
                Fact::Area(area(&format!("{} {}", top_of_band(closed)?, self.unit))?)
            }
            FactKind::Zone => Fact::Zone(ZoneSet::read(text.trim_matches(['(', ')']))?),
            FactKind::Edition => Fact::Edition(Edition::read(undated(text).as_deref().unwrap_or(text)).ok()?),
            FactKind::Basis => Fact::Basis(Basis::read(text).ok()?),
            FactKind::Enclosure => Fact::Enclosure(Enclosure::read(text).ok().or_else(|| enclosure_for(text))?),
            FactKind::Direction if self.sense == Sense::LoadCase && ["a", "b"].contains(&text) => {
                Fact::Direction(if text == "a" { Direction::Positive } else { Direction::Negative })
            }
            FactKind::Part => Fact::Part(if read_switch(text).ok()? { Part::Overhang } else { Part::Roof }),
            FactKind::Parapet => Fact::Parapet(match size() {
                Some(feet) => feet,
                None => PARAPET_FT * f64::from(u8::from(read_switch(text).ok()?)),
            }),
            FactKind::Elevation if self.sense == Sense::Factor => Fact::Elevation(elevation_for(PLAIN.read(text)?)?),
            FactKind::Elevation => Fact::Elevation(length(&format!("{text} {}", self.unit)).or_else(|| length(text))?),
            FactKind::SlopeOver => Fact::SlopeOver(Slope::read(&format!("{text}deg")).ok()?),
            FactKind::Kzt => Fact::Kzt(PLAIN.read(text)?),
            FactKind::Kd => Fact::Kd(PLAIN.read(text)?),
            FactKind::SafetyFactor => Fact::SafetyFactor(PLAIN.read(text)?),
            FactKind::Category if self.sense == Sense::Factor => {
                Fact::Category(category_with_factor(PLAIN.read(text)?)?)
            }
            FactKind::Category => Fact::Category(RiskCategory::read(text).ok()?),
            FactKind::Hurricane => Fact::Hurricane(read_switch(text).ok()?),
            FactKind::LowRise => Fact::LowRise(read_switch(text).ok()?),
            FactKind::Minimum => Fact::Minimum(Minimum::read(text).ok()?),
            FactKind::Flow => Fact::Flow(Flow::read(text).ok()?),
            _ => return None,
        })
    }
}

#[cfg(test)]
pub fn examples() -> impl Iterator<Item = (&'static str, FactKind, Sense)> {
    SOURCES.iter().map(|&(example, _, kind, sense)| (example, kind, sense))
}
