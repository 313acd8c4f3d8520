//! The highest wind speed that an assembly's rating covers.

use super::answer::{Answer, Step};
use super::format::Format;
use super::input::{Axis, Settings, Values};
use super::kind::{Kind, Tables};
use super::wind::assembly::Assembly;
use super::wind::inputs::{self, DESIGN_PRESSURE, ENCLOSURES, EXPOSURES, HEIGHTS, OVERHANG, RATED, RATING, SITE};
use super::wind::roof_tables::{self, ROOF_DETAILS, ROOF_SHAPES, ROOF_SLOPES};
use super::wind::wording::{self, NOT_MPH, NOT_ROOFNAV};
use super::wind::{Page, Sweep, roof_wording, steps, warnings};
use crate::calc::wind::figure::Surface;
use crate::calc::wind::uplift::{UnknownShape, uplift};
use crate::calc::wind::zones::Zone;
use crate::calc::wind::{Conditions, MAPPED_MPH, velocity};
use crate::error::{Error, Result};
use crate::model::{Note, Table};
use crate::units::{Mph, Quantity, Units, fixed, short};

pub const KIND: Kind = Kind {
    name: "rating-limit",
    summary: "The highest wind speed that an assembly's rating covers in each zone",
    example: "--rating 1-90 --exposure C --height 30",
    axes: &[RATINGS, DESIGN_PRESSURES, EXPOSURES, HEIGHTS, ENCLOSURES, ROOF_SHAPES, ROOF_SLOPES],
    inputs: &[SITE, ROOF_DETAILS, RATED],
    lookup_inputs: &[],
    answer,
    tables,
};

const RATINGS: Axis =
    Axis::of_tables(&RATING.key, "ratings", Values::List(&["1-60", "1-75", "1-90", "1-105", "1-120"]));
const DESIGN_PRESSURES: Axis = Axis::of_tables(&DESIGN_PRESSURE.key, "design-pressures", Values::List(&[]));
const UNMAPPED_MARK: &str = "*";
const CAPPED_MARK: &str = "†";
/// The steps work the pressure out at this speed, and scale from it.
const REFERENCE_MPH: f64 = 100.0;

fn reference(settings: &Settings) -> Result<Conditions> {
    inputs::conditions_at(settings, Mph::new(REFERENCE_MPH)?)
}

fn tables(settings: &Settings) -> Result<Tables> {
    let base = reference(settings)?;
    let sweeps = roof_tables::sweeps(settings, base, &[base.edition])?;
    let mut tables = Vec::new();
    let assemblies = Assembly::all(settings, base.safety_factor);
    for &assembly in &assemblies {
        let for_assembly = roof_tables::tables(&sweeps, |sweep, page| table(sweep, page, assembly))?;
        tables.extend(for_assembly.into_iter().map(|table| Table { thumb: assembly.to_string(), ..table }).enumerate());
    }
    tables.sort_by_key(|(series, _)| *series);
    let is_rated = assemblies.iter().all(|assembly| assembly.design_psf().is_none());
    let approval = if is_rated { "an FM Rating" } else { "an Assembly" };
    let title = format!("Highest Wind Speed for {approval}{}, {}", roof_tables::subject(&sweeps), base.edition);
    Ok(Tables { sweeps, ..Tables::new(title, tables.into_iter().map(|(_, table)| table).collect()) })
}

fn table(sweep: &Sweep, page: &Page, assembly: Assembly) -> Result<Table> {
    let (conditions, units) = (&page.conditions, sweep.format.units);
    let groups = sweep.by_surface(page, |row, surface| {
        // A flat roof's table is for that roof alone, and its notes say that a monoslope roof has other figures.
        let conditions = Conditions { slope: row.slope.filter(|_| UnknownShape::of(row).is_none()), ..*row };
        let found = uplift(&conditions, surface)?;
        let cell = |mph| {
            wording::highest_speed_cell(mph, units)
                .marked_if(mph < MAPPED_MPH.0, UNMAPPED_MARK)
                .marked_if(mph > Mph::RANGE.most, CAPPED_MARK)
        };
        let limits = found.zones.iter().zip(assembly.highest_speeds(&conditions, surface)?);
        Ok(limits.map(|(zone, mph)| (sweep.heads.zone_head(&found.figure, zone.zone), cell(mph))).collect())
    })?;
    let roof = roof_tables::roof_title(page);
    let name = assembly.design_psf().map_or(assembly.to_string(), |psf| {
        format!("a Design Pressure of {}", sweep.format.given_text(psf, Quantity::Pressure))
    });
    let title = format!("Highest Wind Speed ({}) That {name} Covers on {roof}", units.speed_unit());
    let lines = [assembly_lines(conditions, assembly, units), roof_tables::page_lines(sweep, page)].concat();
    let marks = [
        Note::marked(UNMAPPED_MARK, unmapped_note(units)),
        Note::marked(CAPPED_MARK, "At least this speed, the highest that the method covers."),
    ];
    let notes = marks.into_iter().chain(notes(conditions, assembly, units).into_iter().map(Note::general));
    Ok(Table::new(title, lines, groups).with_notes(notes.chain(roof_tables::page_notes(sweep, page))))
}

fn unmapped_note(units: Units) -> String {
    format!(
        "Below {}, the lowest mapped speed, so the assembly is too weak for that zone.",
        units.speed_text(MAPPED_MPH.0)
    )
}

fn assembly_lines(conditions: &Conditions, assembly: Assembly, units: Units) -> Vec<String> {
    let verb = if assembly.design_psf().is_some() { "approved for" } else { "rated" };
    let own = vec![
        wording::edition_line(conditions),
        format!("Assembly {verb} {assembly}"),
        "Speeds rounded down".to_owned(),
    ];
    [own, wording::factor_lines(conditions, units)].concat()
}

fn notes(conditions: &Conditions, assembly: Assembly, units: Units) -> Vec<String> {
    let of_a_rating = || vec![NOT_MPH.to_owned(), NOT_ROOFNAV.to_owned(), wording::resistance_note(conditions, units)];
    let mut notes = assembly.note().map_or_else(of_a_rating, |note| vec![note]);
    notes.push(wording::map_note(conditions.edition));
    notes
}

fn answer(settings: &Settings) -> Result<Answer> {
    let conditions = reference(settings)?;
    let assembly = Assembly::read(settings, conditions.safety_factor)?.ok_or_else(|| {
        Error::new("no rating was given")
            .advise("Add the assembly's FM rating, such as 1-90, or its approval's design-pressure.")
            .about(RATING.key.name)
    })?;
    let (overhang, format) = (settings.is_on(&OVERHANG), Format::read(settings));
    let units = format.units;
    let (mut surfaces, mut lists, mut scalings) = (Vec::new(), Vec::new(), Vec::new());
    let mut lowest_limit = f64::INFINITY;
    for &surface in Surface::all(overhang) {
        let at_reference = uplift(&conditions, surface)?;
        let mut records = Vec::new();
        for (zone, mph) in at_reference.zones.iter().zip(assembly.highest_speeds(&conditions, surface)?) {
            lowest_limit = lowest_limit.min(mph);
            records.push(
                [wording::zone_fields(zone.zone, zone.place), vec![wording::highest_speed_field(mph, units)]].concat(),
            );
            let name = format!(
                "Highest speed, {} {}",
                if surface == Surface::Roof { "zone" } else { "overhang zone" },
                zone.zone.number()
            );
            scalings.push(scaling(name, &conditions, assembly, zone.to_pass_psf, mph)?);
        }
        lists.push(wording::zone_list(surface, overhang, records));
        surfaces.push((surface, at_reference));
    }
    let figures: Vec<_> = surfaces.iter().map(|(_, uplift)| uplift.figure).collect();
    let mut notes = [notes(&conditions, assembly, units), wording::roof_notes(&[conditions], overhang, units)].concat();
    notes.extend(figures[0].has(Zone::Interior).then(roof_wording::interior_zone_note));
    notes.extend(roof_wording::small_area_note(&figures, units).map(|note| note.text));
    notes.extend((lowest_limit < MAPPED_MPH.0).then(|| unmapped_note(units)));
    let mut working = steps::uplift(&conditions, &surfaces);
    working[0].name = "Trial wind speed, to scale from".to_owned();
    Ok(Answer {
        title: format!("Highest wind speed that {assembly} covers"),
        conditions: [
            wording::building_lines(&conditions, units),
            assembly_lines(&conditions, assembly, units),
            wording::roof_lines(&conditions, overhang, units),
        ]
        .concat(),
        figures: Vec::new(),
        lists,
        notes,
        steps: [working, scalings].concat(),
        warnings: warnings::about_roof(&conditions, overhang, false, format)?,
    })
}

/// Pressure goes with the square of the speed, and with ASCE 7-05's importance factor, which can drop as the speed rises.
fn scaling(name: String, trial: &Conditions, assembly: Assembly, required_psf: f64, mph: f64) -> Result<Step> {
    let at_limit = Conditions { speed: Mph::new(mph.clamp(Mph::RANGE.least, Mph::RANGE.most))?, ..*trial };
    let (before, after) = (velocity::importance(trial), velocity::importance(&at_limit));
    let (symbols, figures) = if before == after {
        ("", String::new())
    } else {
        (" × I / I at that speed", format!(" × {before} / {after}"))
    };
    let (ratio, held, needed) = match assembly.design_psf() {
        Some(psf) => ("design pressure / allowable uplift", psf, required_psf / assembly.safety_factor),
        None => ("rating / R", assembly.resistance_psf(), required_psf),
    };
    let numbers = format!("{REFERENCE_MPH} × √({} / {}{figures})", short(held, 3), fixed(needed, 2));
    let cap =
        if mph > Mph::RANGE.most { format!("; the method ends at {} mph", Mph::RANGE.most) } else { String::new() };
    Ok(Step::worked(name, format!("V √({ratio}{symbols})"), numbers, format!("{mph} mph, rounded down{cap}")))
}
