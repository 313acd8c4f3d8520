//! Words whose meaning depends on the rest of the table: a corner is zone 3 on a roof and zone 5 on a wall.

use crate::calc::wind::Enclosure;
use crate::check::facts::{Fact, FactKind, Facts, Part, Reported};
use crate::check::headings::{HeadedTable, Heading};
use crate::check::vocabulary::Weight;
use crate::check::zone_set::ZoneSet;

/// What the headings of a whole table show.
pub struct Places {
    /// Whether some line is zone 1, so that "interior" is zone 1′.
    has_field: bool,
}

fn lines<'a>(table: &'a HeadedTable) -> impl Iterator<Item = &'a Heading> {
    table.blocks.iter().flat_map(|block| block.rows.iter().chain(&block.columns).chain([&block.subheading]))
}

/// The sign of GCpi counts only where both signs are printed, and a load case only on a parapet.
/// Where headings name the overhang or a parapet, the title that mentions it does not speak for the other cells.
pub fn drop_what_does_not_apply(table: &mut HeadedTable) {
    let mut signs = lines(table).filter_map(|line| line.said.get(FactKind::InternalSign));
    let has_both_signs = signs.next().is_some_and(|first| signs.any(|other| other != first));
    drop(signs);
    let titled = table.conditions.get(FactKind::Part);
    let is_parapet = |part: Option<Fact>| matches!(part, Some(Fact::Part(Part::Parapet | Part::FrameParapet)));
    let is_of_parapets = is_parapet(titled) || lines(table).any(|line| is_parapet(line.said.get(FactKind::Part)));
    let is_named_in = |lines: &[Heading]| {
        lines.iter().any(|line| line.said.get(FactKind::Part) == titled)
            && !lines.iter().all(|it| it.said.has(FactKind::Part))
    };
    if titled.is_some() && table.blocks.iter().any(|block| is_named_in(&block.rows) || is_named_in(&block.columns)) {
        table.conditions.remove(FactKind::Part);
    }
    // "Uplift resistance" is the pressure to be resisted, unless a safety factor is given or the pressure stands beside it.
    let resistance = Some(Fact::Quantity(Reported::Resistance));
    let has_factor =
        table.conditions.has(FactKind::SafetyFactor) || lines(table).any(|line| line.said.has(FactKind::SafetyFactor));
    let is_resistance = |line: &Heading| line.said.get(FactKind::Quantity) == resistance;
    let is_beside_pressure = |lines: &[Heading]| {
        let is_pressure = |it: &Heading| {
            !it.is_other
                && !is_resistance(it)
                && it.said.get(FactKind::Quantity) != Some(Fact::Quantity(Reported::Rating))
        };
        lines.iter().any(is_resistance) && lines.iter().any(is_pressure)
    };
    let is_factored = has_factor
        || table.blocks.iter().any(|block| is_beside_pressure(&block.rows) || is_beside_pressure(&block.columns));
    if !is_factored
        && table.conditions.get(FactKind::Quantity) == resistance
        && !table.title.to_lowercase().contains("required resistance")
    {
        table.conditions.remove(FactKind::Quantity);
    }
    for block in &mut table.blocks {
        mark_factored(&mut block.rows);
        mark_factored(&mut block.columns);
        for line in block.rows.iter_mut().chain(&mut block.columns).chain([&mut block.subheading]) {
            let is_case = line.said.weight(FactKind::Direction) == Some(Weight::Hint) && !is_of_parapets;
            let is_loosely_resistance = line.said.weight(FactKind::Quantity) == Some(Weight::Hint) && !is_factored;
            line.said = line.said.only(|fact| match fact.kind() {
                FactKind::Quantity => !is_loosely_resistance,
                FactKind::InternalSign => has_both_signs,
                FactKind::Direction => !is_case,
                _ => true,
            });
        }
    }
}

/// A line that alone is headed "with a safety factor of 2" holds the resistance that the others need.
fn mark_factored(lines: &mut [Heading]) {
    if lines.iter().any(|line| !line.is_other && !line.said.has(FactKind::SafetyFactor)) {
        let is_factored = |line: &&mut Heading| {
            line.said.has(FactKind::SafetyFactor) && line.said.weight(FactKind::Quantity) != Some(Weight::Firm)
        };
        lines.iter_mut().filter(is_factored).for_each(|line| line.said.set(Fact::Quantity(Reported::Resistance)));
    }
}

impl Places {
    pub fn of(table: &HeadedTable) -> Self {
        let is_field = |line: &Heading| matches!(line.said.get(FactKind::Zone), Some(Fact::Zone(zones)) if zones == ZoneSet::FIELD);
        Self { has_field: lines(table).any(is_field) }
    }

    pub fn settle(&self, facts: &mut Facts, headings: &[&Heading]) {
        let is_numbered = headings.iter().any(|heading| heading.said.weight(FactKind::Zone) == Some(Weight::Firm));
        let is_vague = headings.iter().any(|heading| heading.said.weight(FactKind::Zone) == Some(Weight::Hint));
        let part = facts.get(FactKind::Part);
        // The net pressure on a solid parapet is the same whatever the building's enclosure.
        if matches!(part, Some(Fact::Part(Part::Parapet | Part::FrameParapet))) && !facts.has(FactKind::Enclosure) {
            facts.set(Fact::Enclosure(Enclosure::Enclosed));
        }
        if let Some(Fact::Zone(zones)) = facts.get(FactKind::Zone) {
            let is_wall = part == Some(Fact::Part(Part::Wall));
            let is_middle = zones.is_within(ZoneSet::INTERIOR.with(ZoneSet::FIELD));
            match zones {
                ZoneSet::ALL | ZoneSet::BESIDE_WALL => {}
                // The title's "wall" or "roof" is only a word, and a zone's number is firm.
                _ if is_numbered && is_wall && !zones.meets(ZoneSet::WALLS) => facts.set(Fact::Part(Part::Roof)),
                _ if is_numbered || zones.meets(ZoneSet::WALLS) => {}
                _ if is_wall => {
                    facts.set(Fact::Zone(if is_middle { ZoneSet::WALL_FIELD } else { ZoneSet::WALL_CORNER }))
                }
                ZoneSet::INTERIOR if is_vague && !self.has_field => facts.set(Fact::Zone(ZoneSet::FIELD)),
                _ => {}
            }
        }
    }
}
