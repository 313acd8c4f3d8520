//! Components and cladding of a monoslope roof, from 3° to 30°, and its overhangs.

use super::answer::Answer;
use super::format::Format;
use super::input::{Axis, Settings, Values};
use super::kind::{Kind, Tables};
use super::wind::cladding::{self, GIVEN, Part, SIGNS, Words};
use super::wind::inputs::{
    self, AREAS, EXPOSURES, LENGTH, LOW_HEIGHTS, OVERHANG, PARAPET, SITE, SLOPE, SPACING, SPAN, SPEEDS, WALLED, WIDTH,
};
use super::wind::roof_wording;
use crate::calc::wind::Conditions;
use crate::calc::wind::figure::{OverhangRule, Surface};
use crate::calc::wind::monoslope::monoslope;
use crate::error::Result;
use crate::model::Note;
use crate::units::Units;

pub const KIND: Kind = Kind {
    name: "monoslope",
    summary: "Wind pressure on the cladding of a monoslope roof of 3° to 30°, and on its overhangs",
    example: "--speed 120 --exposure B --height 20 --slope 14deg --overhang",
    axes: &[SPEEDS, EXPOSURES, LOW_HEIGHTS, WALLED, AREAS, SLOPES],
    inputs: &[SITE, GIVEN, &[&OVERHANG.key]],
    lookup_inputs: &[&SPAN.key, &SPACING.key, &WIDTH.key, &LENGTH.key, &PARAPET.key],
    answer,
    tables,
};

/// One slope in each of the standard's two figures.
const SLOPES: Axis = Axis::of_tables(&SLOPE.key, "slopes", Values::List(&["1:12", "3:12"]));
const SUBJECT: &str = "on a Monoslope Roof";

fn parts(conditions: &Conditions, surface: Surface) -> Result<Vec<Part>> {
    let found = monoslope(conditions, surface)?;
    // Before ASCE 7-22 the overhang's curves stand in the borrowed figure itself.
    let is_sum = found.figure.overhang == OverhangRule::RoofAndWall;
    let clause = if is_sum { found.figure.clause_of(surface) } else { found.figure.clause };
    let suctions = found.zones.iter().map(|zone| {
        let part = if zone.is_group { Part::of_several } else { Part::new };
        part(zone.zone, zone.place, zone.net, clause)
    });
    Ok([Part::everywhere(found.positive, clause)].into_iter().chain(suctions).collect())
}

fn tables(settings: &Settings) -> Result<Tables> {
    let tables = cladding::tables(settings, |sweep, page| {
        let groups = sweep.down_exposures(page, |cell| {
            let spanner = |&surface| {
                let name = if surface == Surface::Roof { "Roof" } else { "Overhang" };
                Ok((name, cladding::columns(parts(cell, surface)?, sweep.format)))
            };
            Surface::all(sweep.overhang).iter().map(spanner).collect()
        })?;
        let mut table =
            cladding::table(sweep, page, groups, words(&page.conditions, sweep.overhang, sweep.format.units)?);
        table.add_notes(unconfirmed(&page.conditions, sweep.overhang)?);
        Ok(table)
    })?;
    Ok(Tables::new(cladding::appendix_title(settings, SUBJECT)?, tables))
}

fn answer(settings: &Settings) -> Result<Answer> {
    let (conditions, overhang) = (inputs::member_conditions(settings)?, settings.is_on(&OVERHANG));
    settings.require(&[&SLOPE.key])?;
    let surfaces = Surface::all(overhang).iter().map(|&surface| Ok((surface, parts(&conditions, surface)?)));
    let surfaces = surfaces.collect::<Result<Vec<_>>>()?;
    let mut words = words(&conditions, overhang, Format::read(settings).units)?;
    words.notes.extend(unconfirmed(&conditions, overhang)?.map(|note| note.text));
    words.notes.extend(settings.unused_note(&[&PARAPET.key]));
    cladding::answer(settings, &conditions, &surfaces, words)
}

fn unconfirmed(conditions: &Conditions, overhang: bool) -> Result<Option<Note>> {
    let surface = if overhang { Surface::Overhang } else { Surface::Roof };
    Ok(monoslope(conditions, surface)?.figure.unconfirmed.map(Note::unconfirmed))
}

fn words(conditions: &Conditions, overhang: bool, units: Units) -> Result<Words> {
    let roof = monoslope(conditions, Surface::Roof)?.figure;
    let mut notes = vec![SIGNS.to_owned(), roof.layout.description.to_owned(), roof_wording::low_rise_a_note(units)];
    let (mut least, mut most) = roof.degrees;
    if overhang {
        let found = monoslope(conditions, Surface::Overhang)?;
        (least, most) = (least.max(found.figure.degrees.0), most.min(found.figure.degrees.1));
        notes.push(
            "Overhang values are for the overhang alone, both faces together, with internal pressure.".to_owned(),
        );
        notes.push(if found.figure.overhang == OverhangRule::RoofAndWall {
            "The overhang adds the wall’s coefficient underneath (zone 5’s, when downward) to the roof’s.".to_owned()
        } else {
            let zones: Vec<String> = found.zones.iter().map(|zone| format!("{}: {}", zone.zone, zone.place)).collect();
            format!(
                "The overhang’s zones are those of {} {} ({}).",
                conditions.edition,
                found.figure.clause,
                zones.join("; ")
            )
        });
    }
    let mut lines: Vec<String> = conditions.slope.iter().map(|slope| format!("Roof slope {slope}")).collect();
    lines.push(if overhang { "Roof with overhangs" } else { "Roof without overhangs" }.to_owned());
    Ok(Words { subject: format!("{SUBJECT} of Over {least}° to {most}°"), conditions: lines, notes, uses_a: true })
}
