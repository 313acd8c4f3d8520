//! Components and cladding of walls: zones 4 and 5, in both directions.

use super::answer::Answer;
use super::format::Format;
use super::input::Settings;
use super::kind::{Kind, Tables};
use super::wind::cladding::{self, GIVEN, Part, SIGNS, Words};
use super::wind::inputs::{
    self, AREAS, EXPOSURES, HEIGHTS, LENGTH, OVERHANG, PARAPET, ROOF_SHAPE, SITE, SLOPE, SPACING, SPAN, SPEEDS, WALLED,
    WIDTH,
};
use crate::calc::wind::cladding::{MEAN_HEIGHT_DEGREES, WALL_REDUCTION, WALL_REDUCTION_DEGREES, wall};
use crate::calc::wind::figure::Surface;
use crate::calc::wind::{Conditions, LOW_RISE_FT};
use crate::error::Result;
use crate::units::Units;

pub const KIND: Kind = Kind {
    name: "wall",
    summary: "Wind pressure on wall cladding: zones 4 and 5, inward and outward",
    example: "--speed 120 --exposure B --height 20 --area 75 --slope 14deg",
    axes: &[SPEEDS, EXPOSURES, HEIGHTS, WALLED, AREAS],
    inputs: &[SITE, GIVEN, &[&SLOPE.key]],
    lookup_inputs: &[&SPAN.key, &SPACING.key, &WIDTH.key, &LENGTH.key, &PARAPET.key, &OVERHANG.key, &ROOF_SHAPE.key],
    answer,
    tables,
};

const SUBJECT: &str = "on Walls";

fn parts(conditions: &Conditions) -> Result<Vec<Part>> {
    let (wall, clause) = (wall(conditions)?, cladding::wall_clause(conditions));
    Ok(vec![
        Part::of_several("4, 5", "whole wall", wall.inward, clause),
        Part::new("4", "field", wall.zone_4, clause),
        Part::new("5", "corners", wall.zone_5, clause),
    ])
}

fn tables(settings: &Settings) -> Result<Tables> {
    let tables = cladding::tables(settings, |sweep, page| {
        let groups = sweep.across_exposures(page, |cell| Ok(cladding::columns(parts(cell)?, sweep.format)))?;
        let rows: Vec<Conditions> = sweep.rows(page).collect();
        Ok(cladding::table(sweep, page, groups, words(&rows, sweep.format.units)?))
    })?;
    Ok(Tables::new(cladding::appendix_title(settings, SUBJECT)?, tables))
}

fn answer(settings: &Settings) -> Result<Answer> {
    let conditions = inputs::member_conditions(settings)?;
    let mut words = words(&[conditions], Format::read(settings).units)?;
    words.notes.extend(settings.unused_note(&[&PARAPET.key, &OVERHANG.key, &ROOF_SHAPE.key]));
    cladding::answer(settings, &conditions, &[(Surface::Roof, parts(&conditions)?)], words)
}

/// `rows` rise in height, and there is at least one.
fn words(rows: &[Conditions], units: Units) -> Result<Words> {
    let (lowest, low) = (&rows[0], units.limit_text(LOW_RISE_FT));
    let mut conditions: Vec<String> = lowest.slope.iter().map(|slope| format!("Roof slope {slope}")).collect();
    let mut notes =
        vec![SIGNS.to_owned(), "Zone 5 is a strip of width a at each corner, and zone 4 is the rest.".to_owned()];
    notes.extend(cladding::edge_width_notes(rows, units));
    if wall(lowest)?.reduced {
        conditions.push(format!("Low-rise wall GCp × {WALL_REDUCTION}"));
        notes.push(format!(
            "The low-rise coefficients are reduced only because the roof slopes {WALL_REDUCTION_DEGREES}° or less."
        ));
    } else if lowest.is_low_rise() && lowest.slope.is_none() {
        conditions.push("Any roof slope".to_owned());
        notes.push(format!(
            "Under a roof of up to {WALL_REDUCTION_DEGREES}°, the low-rise GCp may be multiplied by {WALL_REDUCTION}; that is not done here."
        ));
        notes.push(format!("Under a roof steeper than {MEAN_HEIGHT_DEGREES}°, use the mean roof height."));
    }
    if rows.iter().any(|row| !row.is_low_rise()) {
        notes.push(format!("Above {low} the positive pressure is that at the top of the wall; lower down it is less."));
    }
    Ok(Words { subject: SUBJECT.to_owned(), conditions, notes, uses_a: true })
}
