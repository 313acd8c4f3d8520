//! The highest wind speed that an assembly's rating covers.

use super::answer::{Answer, Step};
use super::format::Format;
use super::input::{Axis, Settings, Values};
use super::wind::inputs::{self, ENCLOSURES, EXPOSURES, HEIGHTS, OVERHANG, RATED, RATING, ROOF, SITE};
use super::wind::wording::{self, NOT_MPH, NOT_ROOFNAV};
use super::wind::{Page, Sweep, steps};
use super::{Kind, Tables};
use crate::calc::rating::Rating;
use crate::calc::wind::uplift::{Surface, highest_speeds, uplift};
use crate::calc::wind::zones::Pattern;
use crate::calc::wind::{Conditions, MAPPED_MPH, velocity};
use crate::error::Result;
use crate::model::{Note, Table};
use crate::units::{Mph, Units, fixed};

pub const KIND: Kind = Kind {
    name: "rating-limit",
    summary: "The highest wind speed that an assembly's rating covers in each zone",
    example: "--rating 1-90 --exposure C --height 30",
    axes: &[RATINGS, EXPOSURES, HEIGHTS, ENCLOSURES],
    inputs: &[SITE, ROOF, RATED],
    lookup_inputs: &[],
    answer,
    tables,
};

const RATINGS: Axis = Axis {
    key: &RATING.key,
    plural: "ratings",
    default: Values::List(&["1-60", "1-75", "1-90", "1-105", "1-120"]),
    makes_tables: true,
};
const UNMAPPED_MARK: &str = "*";
const CAPPED_MARK: &str = "†";
/// The steps work the pressure out at this speed, and scale from it.
const REFERENCE_MPH: f64 = 100.0;

fn reference(settings: &Settings) -> Result<Conditions> {
    inputs::conditions_at(settings, Mph::new(REFERENCE_MPH)?)
}

fn tables(settings: &Settings) -> Result<Tables> {
    let sweep = Sweep::new(settings, reference(settings)?);
    let mut tables = Vec::new();
    for assembly in settings.axis(&RATING) {
        let for_assembly = sweep.tables(|page| table(&sweep, page, assembly))?;
        tables.extend(for_assembly.into_iter().map(|table| Table { thumb: assembly.to_string(), ..table }).enumerate());
    }
    tables.sort_by_key(|(series, _)| *series);
    let title = format!("Highest Wind Speed for an FM Rating, {}", sweep.base.edition);
    Ok(Tables { sweeps: vec![sweep], ..Tables::new(title, tables.into_iter().map(|(_, table)| table).collect()) })
}

fn table(sweep: &Sweep, page: &Page, assembly: Rating) -> Result<Table> {
    let (conditions, units) = (&page.conditions, sweep.format.units);
    let groups = sweep.by_surface(page, |conditions, surface| {
        let limits = uplift(conditions, surface)?.zones.into_iter().zip(highest_speeds(conditions, surface, assembly)?);
        let cell = |mph| {
            wording::highest_speed_cell(mph, units)
                .marked_if(mph < MAPPED_MPH.0, UNMAPPED_MARK)
                .marked_if(mph > Mph::RANGE.most, CAPPED_MARK)
        };
        Ok(limits
            .map(|(zone, mph)| (wording::zone_head(Pattern::of(conditions), zone.zone).into(), cell(mph)))
            .collect())
    })?;
    let title = format!("Highest Wind Speed ({}) That {assembly} Covers on a Low-Slope Roof", units.speed_unit());
    let table = Table::new(title, condition_lines(conditions, assembly, sweep.overhang, units), groups);
    let marks = [
        Note::marked(UNMAPPED_MARK, unmapped_note(units)),
        Note::marked(CAPPED_MARK, "At least this speed, the highest that the method covers."),
    ];
    Ok(table.with_notes(
        marks.into_iter().chain(notes(conditions, units).map(Note::general)).chain(wording::page_notes(sweep, page)),
    ))
}

fn unmapped_note(units: Units) -> String {
    format!("Below {}, the lowest mapped speed, the assembly will not do in that zone.", units.speed_text(MAPPED_MPH.0))
}

fn condition_lines(conditions: &Conditions, assembly: Rating, overhang: bool, units: Units) -> Vec<String> {
    let own =
        vec![wording::edition_line(conditions), format!("Assembly rated {assembly}"), "Speeds rounded down".to_owned()];
    [own, wording::factor_lines(conditions, units), wording::roof_lines(conditions, overhang, units)].concat()
}

fn notes(conditions: &Conditions, units: Units) -> [String; 2] {
    [
        format!("{NOT_MPH} {NOT_ROOFNAV}"),
        format!("{} {}", wording::resistance_note(conditions, units), wording::map_note(conditions.edition)),
    ]
}

fn answer(settings: &Settings) -> Result<Answer> {
    let (conditions, assembly) = (reference(settings)?, settings.need(&RATING)?);
    let (overhang, units, pattern) =
        (settings.is_on(&OVERHANG), Format::read(settings).units, Pattern::of(&conditions));
    let (mut surfaces, mut lists, mut scalings) = (Vec::new(), Vec::new(), Vec::new());
    let mut lowest_limit = f64::INFINITY;
    for &surface in Surface::all(overhang) {
        let at_reference = uplift(&conditions, surface)?;
        let mut records = Vec::new();
        for (zone, mph) in at_reference.zones.iter().zip(highest_speeds(&conditions, surface, assembly)?) {
            lowest_limit = lowest_limit.min(mph);
            records.push(
                [wording::zone_fields(pattern, zone.zone), vec![wording::highest_speed_field(mph, units)]].concat(),
            );
            let name = format!(
                "Highest speed, {} {}",
                if surface == Surface::Roof { "zone" } else { "overhang zone" },
                zone.zone.number()
            );
            scalings.push(scaling(name, &conditions, assembly, zone.required_psf, mph)?);
        }
        lists.push(wording::zone_list(surface, overhang, records));
        surfaces.push((surface, at_reference));
    }
    let mut notes = [notes(&conditions, units).to_vec(), wording::roof_notes(&[conditions], overhang, units)].concat();
    notes.extend((pattern == Pattern::FourZones).then(wording::interior_zone_note));
    notes.extend((lowest_limit < MAPPED_MPH.0).then(|| unmapped_note(units)));
    let mut working = steps::uplift(&conditions, &surfaces);
    working[0].name = "Trial wind speed, to scale from".to_owned();
    Ok(Answer {
        title: format!("Highest wind speed that {assembly} covers"),
        conditions: [
            wording::building_lines(&conditions, units),
            condition_lines(&conditions, assembly, overhang, units),
        ]
        .concat(),
        figures: Vec::new(),
        lists,
        notes,
        steps: [working, scalings].concat(),
        warnings: Vec::new(),
    })
}

/// Pressure goes with the square of the speed, and with ASCE 7-05's importance factor, which can drop as the speed rises.
fn scaling(name: String, trial: &Conditions, assembly: Rating, required_psf: f64, mph: f64) -> Result<Step> {
    let at_limit = Conditions { speed: Mph::new(mph.clamp(Mph::RANGE.least, Mph::RANGE.most))?, ..*trial };
    let (before, after) = (velocity::importance(trial), velocity::importance(&at_limit));
    let (symbols, figures) = if before == after {
        ("", String::new())
    } else {
        (" × I / I at that speed", format!(" × {before} / {after}"))
    };
    let numbers = format!("{REFERENCE_MPH} × √({} / {}{figures})", assembly.psf(), fixed(required_psf, 2));
    let cap =
        if mph > Mph::RANGE.most { format!("; the method ends at {} mph", Mph::RANGE.most) } else { String::new() };
    Ok(Step::worked(name, format!("V √(rating / R{symbols})"), numbers, format!("{mph} mph, rounded down{cap}")))
}
