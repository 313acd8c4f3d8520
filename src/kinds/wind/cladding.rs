//! The tables and answers of the kinds that give signed pressures on parts of a building's skin.

use super::inputs::{self, AREA, BASIS, LENGTH, LOW_RISE, MINIMUM, SLOPE, SPACING, SPAN, WIDTH};
use super::sweep::{HeadedCells, Page, Sweep};
use super::wording::{self, MINIMUM_MARK};
use super::{roof_wording, steps, warnings};
use crate::calc::wind::cladding::{NetPressure, edge_width};
use crate::calc::wind::figure::Surface;
use crate::calc::wind::zones::{GEOMETRY, Geometry};
use crate::calc::wind::{Conditions, LOW_RISE_FT, velocity};
use crate::error::Result;
use crate::kinds::answer::{Answer, Field, Step};
use crate::kinds::format::Format;
use crate::kinds::input::{Key, Settings};
use crate::model::{Note, RowGroup, Table};
use crate::units::{Choice, Quantity, Units, short, signed};

/// How the pressures are given, beside the area.
pub const GIVEN: &[&Key] = &[&BASIS.key, &MINIMUM.key, &LOW_RISE.key];

/// One pressure: a column of a table, or a line of an answer.
pub struct Part {
    /// "4", "4, 5" or "all".
    pub zone: &'static str,
    pub place: &'static str,
    pub head: String,
    pub net: NetPressure,
    pub clause: &'static str,
}

impl Part {
    /// Headed as "Zone 4 negative".
    pub fn new(zone: &'static str, place: &'static str, net: NetPressure, clause: &'static str) -> Self {
        Self { zone, place, head: format!("Zone {zone} {}", direction(net)), net, clause }
    }

    /// Headed as "Zones 4, 5 positive".
    pub fn of_several(zones: &'static str, place: &'static str, net: NetPressure, clause: &'static str) -> Self {
        Self { zone: zones, place, head: format!("Zones {zones} {}", direction(net)), net, clause }
    }

    /// Headed as "All zones positive".
    pub fn everywhere(net: NetPressure, clause: &'static str) -> Self {
        Self { zone: "all", place: "everywhere", head: format!("All zones {}", direction(net)), net, clause }
    }
}

fn direction(net: NetPressure) -> &'static str {
    if net.gcp > 0.0 { "positive" } else { "negative" }
}

/// What a kind says on a page or in an answer, beside what they all say.
pub struct Words {
    /// Follows "Ultimate Wind Pressures (psf)".
    pub subject: String,
    pub conditions: Vec<String>,
    pub notes: Vec<String>,
    /// Whether the zones are measured in the dimension a.
    pub uses_a: bool,
}

/// A table for each slope, area, enclosure and speed.
pub fn tables(settings: &Settings, make: impl Fn(&Sweep, &Page) -> Result<Table> + Sync) -> Result<Vec<Table>> {
    let (base, areas) = (inputs::conditions(settings)?, settings.axis(&AREA));
    let mut slopes: Vec<_> = settings.axis(&SLOPE).into_iter().map(Some).collect();
    slopes.resize(slopes.len().max(1), None);
    let mut tables = Vec::new();
    for (&slope, &area) in slopes.iter().flat_map(|slope| areas.iter().map(move |area| (slope, area))) {
        let sweep = Sweep::new(settings, Conditions { slope, area, ..base });
        for mut table in sweep.tables(|page| make(&sweep, page))? {
            table.series.extend(slope.filter(|_| slopes.len() > 1).map(|slope| format!(", slope {slope}")));
            table.series.extend((areas.len() > 1).then(|| format!(", {}", sweep.format.units.area_text(area.get()))));
            tables.push(table);
        }
    }
    Ok(tables)
}

/// "Ultimate Wind Pressures on Walls, ASCE 7-16".
pub fn appendix_title(settings: &Settings, subject: &str) -> Result<String> {
    let base = inputs::conditions(settings)?;
    Ok(format!("{} Wind Pressures {subject}, {}", wording::basis_name(base.basis()), base.edition))
}

pub fn columns(parts: Vec<Part>, format: Format) -> HeadedCells {
    let cell =
        |net: NetPressure| format.signed_cell(net.pressure.psf).marked_if(net.pressure.below_minimum, MINIMUM_MARK);
    parts.into_iter().map(|part| (part.head.into(), cell(part.net))).collect()
}

pub fn table(sweep: &Sweep, page: &Page, groups: Vec<RowGroup>, words: Words) -> Table {
    let (conditions, format) = (&page.conditions, sweep.format);
    let rows: Vec<Conditions> = sweep.rows(page).collect();
    let name = format!("{} Wind Pressures", wording::basis_name(conditions.basis()));
    let title = format!("{} {}", format.pressure_head(&name), words.subject);
    let table =
        Table::new(title, [wording::component_lines(conditions, format.units), words.conditions].concat(), groups);
    let notes = [
        vec![wording::level_note(conditions), wording::map_note(conditions.edition)],
        words.notes,
        wording::low_rise_note(&rows, format.units).into_iter().collect(),
        vec![wording::between_rows_note(&rows, format.units)],
    ];
    let notes = notes.into_iter().flatten().map(Note::general);
    let notes = notes.chain(roof_wording::unconfirmed_notes(&rows, &[], format.units));
    table.with_notes(notes.chain([wording::minimum_note(conditions, format.units)]))
}

pub fn answer(
    settings: &Settings,
    conditions: &Conditions,
    surfaces: &[(Surface, Vec<Part>)],
    words: Words,
) -> Result<Answer> {
    settings.pair(&WIDTH, &LENGTH)?;
    let (format, velocity) = (Format::read(settings), velocity::at_roof(conditions));
    let any_below = surfaces.iter().flat_map(|(_, parts)| parts).any(|part| part.net.pressure.below_minimum);
    let record = |part: &Part| {
        let below = part.net.pressure.below_minimum;
        vec![
            Field::words("zone", "Zone", part.zone),
            Field::words("place", "Place", part.place),
            Field::json_only("direction", direction(part.net)),
            Field::new("coefficient", part.net.gcp, "GCp", signed(part.net.gcp, 2)),
            Field::signed("pressure_psf", "Pressure", part.net.pressure.psf, format),
            Field::new(
                "below_minimum",
                below,
                if any_below { "Note" } else { "" },
                if below { MINIMUM_MARK } else { "" },
            ),
        ]
    };
    let list = |(surface, parts): &(Surface, Vec<Part>)| {
        wording::zone_list(*surface, surfaces.len() > 1, parts.iter().map(record).collect())
    };
    let mut figures = building_fields(conditions, velocity.qh);
    figures.push(Field::json_only("area_sqft", conditions.area.get()));
    let a = edge_width(conditions).filter(|_| words.uses_a);
    figures.extend(a.map(|a| Field::figure("a_ft", "Zone width a", a, Quantity::Length, format)));

    let minimum = wording::minimum_note(conditions, format.units);
    let mut notes: Vec<String> = any_below.then(|| format!("{} {}", minimum.mark, minimum.text)).into_iter().collect();
    notes.push(wording::basis_note(conditions));
    notes.extend(wording::unmapped_speed_note(conditions));
    notes.extend(words.notes);
    notes.extend(wording::low_rise_note(&[*conditions], format.units));
    notes.extend(roof_wording::unconfirmed_notes(&[*conditions], &[], format.units).into_iter().map(|note| note.text));
    Ok(Answer {
        title: format!("{} wind pressures {}", wording::basis_name(conditions.basis()), words.subject.to_lowercase()),
        conditions: [
            wording::building_lines(conditions, format.units),
            wording::component_lines(conditions, format.units),
            words.conditions,
        ]
        .concat(),
        figures,
        lists: surfaces.iter().map(list).collect(),
        notes,
        steps: [
            working(settings, conditions, surfaces),
            a.map(|a| edge_width_step(conditions, a)).into_iter().collect(),
        ]
        .concat(),
        warnings: warnings::about_height(conditions, format.units),
    })
}

/// The JSON fields that every wind answer starts with.
pub fn building_fields(conditions: &Conditions, qh_psf: f64) -> Vec<Field> {
    vec![
        Field::json_only("edition", conditions.edition.to_string()),
        Field::json_only("basis", conditions.basis().name()),
        Field::json_only("qh_psf", qh_psf),
    ]
}

/// From the wind speed to each part's pressure.
pub fn working(settings: &Settings, conditions: &Conditions, surfaces: &[(Surface, Vec<Part>)]) -> Vec<Step> {
    let velocity = velocity::at_roof(conditions);
    let mut working = steps::velocity_pressure(conditions, &velocity);
    working.push(steps::internal_pressure(conditions));
    if let Some(span) = settings.get(&SPAN) {
        let [span, width] = [span, settings.get(&SPACING).unwrap_or(0.0)].map(|feet| short(feet, 3));
        working.push(Step::worked(
            "Effective wind area",
            "A = span × max(width, span / 3)",
            format!("{span} × max({width}, {span} / 3)"),
            Units::Us.area_text(conditions.area.get()),
        ));
    }
    for (surface, parts) in surfaces {
        for Part { head, net, clause, .. } in parts {
            let name =
                if *surface == Surface::Roof { head.clone() } else { format!("Overhang, {}", head.to_lowercase()) };
            let step = steps::net_pressure(&name, conditions, &velocity, net.gcp, net.calculated_psf);
            working.push(step.citing(conditions.edition, clause));
            working.extend(steps::to_basis(&name, conditions, net.calculated_psf, net.pressure));
        }
    }
    working
}

fn edge_width_step(conditions: &Conditions, a: f64) -> Step {
    let Geometry { a_of_width, a_of_height, least_a_of_width, least_a_ft, .. } = GEOMETRY;
    let rule = |width: &str, height: &str| match conditions.is_low_rise() {
        true => {
            format!("max(min({a_of_width} {width}, {a_of_height} {height}), {least_a_of_width} {width}, {least_a_ft})")
        }
        false => format!("max({a_of_width} {width}, {least_a_ft})"),
    };
    let [width, height] = [conditions.least_width().unwrap_or_default(), conditions.height.get()]
        .map(|feet| format!("× {}", short(feet, 2)));
    Step::worked("Zone width", format!("a = {}", rule("W", "h")), rule(&width, &height), Units::Us.length_text(a))
        .citing(conditions.edition, wall_clause(conditions))
}

/// The figure with the walls' coefficients and the dimension a.
pub fn wall_clause(conditions: &Conditions) -> &'static str {
    let clauses = &conditions.edition.rules().clauses;
    if conditions.is_low_rise() { clauses.low_rise_wall } else { clauses.high_rise }
}

/// How to find the zone width a, at the heights of `rows`.
pub fn edge_width_notes(rows: &[Conditions], units: Units) -> Vec<String> {
    let mut notes = Vec::new();
    notes.extend(rows.iter().any(Conditions::is_low_rise).then(|| wording::low_rise_a_note(units)));
    if !rows.iter().all(Conditions::is_low_rise) {
        let (low, least) = (units.limit_text(LOW_RISE_FT), units.length_text(GEOMETRY.least_a_ft));
        let share = short(100.0 * GEOMETRY.a_of_width, 1);
        notes.push(format!("Above {low}, a is {share}% of the least width, but at least {least}."));
    }
    notes
}

pub const SIGNS: &str = "Positive pressure acts toward the surface, and negative away from it.";
