//! The condition flags as facts, and how they combine with what a table says.

use super::facts::{Fact, FactKind, Facts, Method, Part};
use super::printed::PrintedCell;
use super::zone_set::ZoneSet;
use crate::calc::wind::Basis;
use crate::error::{Error, Result, quoted};
use crate::kinds::input::{Key, Settings, input};
use crate::kinds::wind::inputs::*;
use crate::units::Mph;
use std::borrow::Cow;

input!(ZONE: ZoneSet = "zone", Form::Word, read_zone, "the zone of a table that names none: 1', 1, 2, 3, 2e, 3r and so on, or 4 or 5 for walls");
input!(FM_SPEED: Mph = "fm-speed", quantity, "wind speed in mph from FM's map, for a table by FM Data Sheet 1-28");

pub const KEYS: &[&Key] = &[
    &SPEED.key,
    &EXPOSURE.key,
    &HEIGHT.key,
    &ENCLOSURE.key,
    &EDITION.key,
    &BASIS.key,
    &AREA.key,
    &PARAPET.key,
    &OVERHANG.key,
    &ELEVATION.key,
    &KZT.key,
    &KD.key,
    &SLOPE.key,
    &WIDTH.key,
    &LENGTH.key,
    &FLOW.key,
    &LOW_RISE.key,
    &RISK_CATEGORY.key,
    &HURRICANE_REGION.key,
    &MINIMUM.key,
    &SAFETY_FACTOR.key,
    &ROOF_SHAPE.key,
    &ZONE.key,
    &SPEED_ASD.key,
    &FM_SPEED.key,
];

/// Reads "5", "zone 2e", "zones 2 and 3" or "corner".
pub fn read_zone(text: &str) -> Result<ZoneSet> {
    let text = text.trim().to_lowercase();
    let zones = match text.trim_start_matches("zones").trim_start_matches("zone").trim() {
        "interior" => Some(ZoneSet::INTERIOR),
        "field" => Some(ZoneSet::FIELD),
        "perimeter" | "edge" => Some(ZoneSet::PERIMETER),
        "corner" => Some(ZoneSet::CORNER),
        "all" | "all zones" => Some(ZoneSet::ALL),
        "parapet or step" => Some(ZoneSet::BESIDE_WALL),
        numbers => ZoneSet::read(numbers),
    };
    zones.ok_or_else(|| {
        Error::new(format!("{} is not a zone", quoted(&text))).advise(
            "Use the standard's number: 1', 1, 2, 3, 2e, 2n, 2r, 3e, 3r, 2' or 3' on a roof, and 4 or 5 on a wall.",
        )
    })
}

pub fn facts(settings: &Settings) -> Result<Facts> {
    if let Some(edition) = settings.get(&EDITION).filter(|edition| edition.rules().level == Basis::Asd)
        && settings.get(&BASIS) == Some(Basis::Ultimate)
    {
        return Err(Error::new(format!("{edition} has no ultimate pressures"))
            .advise("Use the basis asd.")
            .about("basis"));
    }
    settings.at_most_one(&SPEED.key, &SPEED_ASD.key)?;
    for asce in [&SPEED.key, &SPEED_ASD.key, &EDITION.key] {
        settings.at_most_one(&FM_SPEED.key, asce)?;
    }
    let speed = settings.get(&SPEED).or(settings.get(&SPEED_ASD)).or(settings.get(&FM_SPEED));
    let facts = [
        speed.map(|speed| Fact::Speed(speed.get())),
        settings.get(&SPEED_ASD).map(|_| Fact::SpeedLevel(Basis::Asd)),
        settings.get(&FM_SPEED).map(|_| Fact::Method(Method::Fm)),
        settings.get(&EXPOSURE).map(Fact::Exposure),
        settings.get(&HEIGHT).map(|height| Fact::Height(height.get())),
        settings.get(&ENCLOSURE).map(Fact::Enclosure),
        settings.get(&EDITION).map(Fact::Edition),
        settings.get(&BASIS).map(Fact::Basis),
        settings.get(&AREA).map(|area| Fact::Area(area.get())),
        settings.get(&PARAPET).map(Fact::Parapet),
        settings.is_on(&OVERHANG).then_some(Fact::Part(Part::Overhang)),
        settings.get(&ELEVATION).map(Fact::Elevation),
        settings.get(&KZT).map(Fact::Kzt),
        settings.get(&KD).map(Fact::Kd),
        settings.get(&SLOPE).map(Fact::Slope),
        settings.get(&ROOF_SHAPE).map(Fact::Shape),
        settings.get(&ZONE).map(Fact::Zone),
        settings.get(&WIDTH).map(|width| Fact::Width(width.get())),
        settings.get(&LENGTH).map(|length| Fact::Length(length.get())),
        settings.get(&FLOW).map(Fact::Flow),
        settings.get(&LOW_RISE).map(Fact::LowRise),
        settings.get(&RISK_CATEGORY).map(Fact::Category),
        settings.get(&HURRICANE_REGION).map(Fact::Hurricane),
        settings.get(&MINIMUM).map(Fact::Minimum),
        settings.get(&SAFETY_FACTOR).map(Fact::SafetyFactor),
    ];
    Ok(facts.into_iter().flatten().collect())
}

/// The flag that gives a condition, such as "--roof-shape".
pub fn flag_for(kind: FactKind) -> Option<String> {
    let key = match kind {
        FactKind::Edition => &EDITION.key,
        FactKind::Method => &FM_SPEED.key,
        FactKind::Basis => &BASIS.key,
        FactKind::Enclosure => &ENCLOSURE.key,
        FactKind::Shape => &ROOF_SHAPE.key,
        FactKind::Slope => &SLOPE.key,
        FactKind::Zone => &ZONE.key,
        FactKind::Area => &AREA.key,
        FactKind::Speed => &SPEED.key,
        FactKind::Exposure => &EXPOSURE.key,
        FactKind::Height => &HEIGHT.key,
        FactKind::Parapet => &PARAPET.key,
        FactKind::Elevation => &ELEVATION.key,
        FactKind::Kzt => &KZT.key,
        FactKind::Kd => &KD.key,
        FactKind::Category => &RISK_CATEGORY.key,
        FactKind::Flow => &FLOW.key,
        FactKind::Minimum => &MINIMUM.key,
        FactKind::SafetyFactor => &SAFETY_FACTOR.key,
        FactKind::Width => &WIDTH.key,
        FactKind::Length => &LENGTH.key,
        _ => return None,
    };
    Some(format!("--{}", key.name))
}

/// The flags as they hold for one table. A flag overrules the table, but not an axis along which the table runs.
#[derive(Debug, Clone, Default)]
pub struct TableFlags {
    overruling: Facts,
    /// For the cells that have no value of their own.
    filling: Facts,
    /// What the checker should know of how they were used.
    pub notes: Vec<String>,
}

impl TableFlags {
    pub fn new(cells: &[PrintedCell], flags: &Facts) -> Self {
        let mut held = Self::default();
        let is_fm_alone = |cell: &PrintedCell| {
            cell.facts.get(FactKind::Method) == Some(Fact::Method(Method::Fm)) && !cell.facts.has(FactKind::Edition)
        };
        let is_speed_foreign = flags.has(FactKind::Speed)
            && !flags.has(FactKind::Method)
            && !flags.has(FactKind::Edition)
            && cells.iter().any(is_fm_alone);
        if is_speed_foreign {
            held.notes
                .push("The speed given as a flag is not used: FM’s is another number, given as --fm-speed.".to_owned());
        }
        for flag in flags.iter() {
            if !(is_speed_foreign && matches!(flag, Fact::Speed(_) | Fact::SpeedLevel(_))) {
                held.add(flag, cells);
            }
        }
        held
    }

    fn add(&mut self, flag: Fact, cells: &[PrintedCell]) {
        let mut own = cells.iter().filter_map(|cell| cell.facts.get(flag.kind()));
        let first = own.next();
        let (name, varies) = (flag.kind().name(), own.any(|fact| Some(fact) != first));
        if varies { &mut self.filling } else { &mut self.overruling }.set(flag);
        // Nearly every table says "roof", which --overhang is meant to overrule.
        if flag.kind() == FactKind::Part {
            return;
        }
        if varies {
            self.notes.push(format!(
                "The {name} given as a flag is not used where the table has its own, of which it has several."
            ));
        } else if first.is_some_and(|fact| fact != flag && is_understood(fact)) {
            self.notes.push(format!("The {name} given as a flag is used in place of the table’s own."));
        }
    }

    /// Whether a flag gives the cell this condition.
    pub fn settle(&self, cell: &PrintedCell, kind: FactKind) -> bool {
        let is_open = || cell.facts.get(kind).is_none_or(|own| matches!(own, Fact::Unclear(_)));
        self.overruling.has(kind) || (self.filling.has(kind) && is_open())
    }

    /// The cell's own facts, with the flags.
    pub fn facts_of<'a>(&self, cell: &'a PrintedCell) -> Cow<'a, Facts> {
        let mut facts = Cow::Borrowed(&cell.facts);
        let flags = self.overruling.iter().chain(self.filling.iter()).filter(|flag| self.settle(cell, flag.kind()));
        for flag in flags {
            let facts = facts.to_mut();
            // What the table says of its own slope or speed goes with it.
            match flag {
                Fact::Slope(_) => facts.remove(FactKind::SlopeOver),
                Fact::Method(_) => facts.remove(FactKind::Edition),
                Fact::Speed(_) if facts.get(FactKind::SpeedLevel) == Some(Fact::SpeedLevel(Basis::Asd)) => {
                    facts.remove(FactKind::SpeedLevel)
                }
                _ => {}
            }
            facts.set(flag);
        }
        facts
    }
}

fn is_understood(fact: Fact) -> bool {
    !matches!(fact, Fact::Unclear(_) | Fact::Unreadable(_))
}
