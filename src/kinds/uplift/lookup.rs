//! One roof's pressures and ratings, and whether a given assembly will do.

use super::notes::notes;
use crate::calc::rating::Rating;
use crate::calc::wind::uplift::{Surface, Uplift, ZoneUplift, highest_speeds, uplift};
use crate::calc::wind::zones::{Layout, Pattern, Zone, interior_needs, low_rise_a};
use crate::calc::wind::{Basis, Conditions, Enclosure};
use crate::error::{Error, Result};
use crate::kinds::answer::{Answer, Field};
use crate::kinds::format::Format;
use crate::kinds::input::{Key, Settings};
use crate::kinds::wind::cladding::building_fields;
use crate::kinds::wind::inputs::{self, AREA, FLOW, LENGTH, OVERHANG, RATING, WIDTH};
use crate::kinds::wind::{steps, wording};
use crate::units::{SqFt, Units, grouped};

pub const LOOKUP_INPUTS: &[&Key] = &[&WIDTH.key, &LENGTH.key, &RATING.key];

pub fn answer(settings: &Settings) -> Result<Answer> {
    let conditions = with_usual_area(inputs::conditions(settings)?, settings)?;
    if conditions.width.is_some() != conditions.length.is_some() {
        let missing = if conditions.width.is_some() { LENGTH.key.name } else { WIDTH.key.name };
        return Err(Error::new(format!("the plan size has no {missing}"))
            .mend("Give both the width and the length, or neither.")
            .about(missing));
    }
    let roof = Roof {
        conditions,
        layout: Layout::of(&conditions),
        assembly: settings.get(&RATING),
        format: Format::read(settings),
    };
    let (overhang, units) = (settings.is_on(&OVERHANG), roof.format.units);

    let mut surfaces = Vec::new();
    let mut lists = Vec::new();
    for &surface in Surface::all(overhang) {
        let mut uplift = uplift(&conditions, surface)?;
        let limits = roof.assembly.map(|assembly| highest_speeds(&conditions, surface, assembly)).transpose()?;
        let zones = uplift.zones.iter().enumerate().filter(|(_, zone)| roof.has(zone.zone));
        let records = zones
            .map(|(index, zone)| roof.record(surface, zone, limits.as_ref().map(|limits| limits[index])))
            .collect();
        lists.push(wording::zone_list(surface, overhang, records));
        uplift.zones.retain(|zone| roof.has(zone.zone));
        surfaces.push((surface, uplift));
    }

    let mut notes = notes(&conditions, &surfaces, units);
    if settings.is_given(&FLOW.key) && conditions.enclosure != Enclosure::Open {
        notes.push("The wind flow matters only under an open roof, and was not used.".to_owned());
    }
    Ok(Answer {
        title: "Wind uplift on a low-slope roof".to_owned(),
        conditions: [
            wording::building_lines(&conditions, units),
            wording::component_lines(&conditions, units),
            wording::roof_lines(&conditions, overhang, units),
        ]
        .concat(),
        figures: roof.figures(&surfaces),
        lists,
        notes,
        steps: steps::uplift(&conditions, &surfaces),
        warnings: Vec::new(),
    })
}

/// An open roof's figures are for its smallest area, a², which on a narrow roof is less than the usual one.
fn with_usual_area(conditions: Conditions, settings: &Settings) -> Result<Conditions> {
    let is_assumed = conditions.enclosure == Enclosure::Open && !settings.is_given(&AREA.key);
    let Some(width) = conditions.least_width().filter(|_| is_assumed) else { return Ok(conditions) };
    let a = low_rise_a(conditions.height.get(), width);
    Ok(Conditions { area: SqFt::new(conditions.area.get().min(a * a))?, ..conditions })
}

struct Roof {
    conditions: Conditions,
    layout: Option<Layout>,
    assembly: Option<Rating>,
    format: Format,
}

impl Roof {
    fn has(&self, zone: Zone) -> bool {
        self.layout.is_none_or(|layout| layout.area(zone) > 0.0)
    }

    fn figures(&self, surfaces: &[(Surface, Uplift)]) -> Vec<Field> {
        let mut figures = building_fields(&self.conditions, surfaces[0].1.velocity.qh);
        if let Some(assembly) = self.assembly {
            let zones = || surfaces.iter().flat_map(|(_, uplift)| &uplift.zones);
            let passes = zones().all(|zone| zone.rating <= assembly);
            let verdict = match zones().map(|zone| zone.rating).max() {
                Some(needed) if !passes => format!("{assembly} FAILS in at least one zone; {needed} would pass in all"),
                _ => format!("{assembly} passes in every zone"),
            };
            figures.extend([
                Field::json_only("assembly", assembly.to_string()),
                Field::new("passes", passes, "Assembly", verdict),
            ]);
        }
        figures
    }

    fn record(&self, surface: Surface, zone: &ZoneUplift, highest_speed: Option<f64>) -> Vec<Field> {
        let (conditions, format, units) = (&self.conditions, self.format, self.format.units);
        let at_own_level = zone.pressure.psf / conditions.basis_factor();
        let mut record = wording::zone_fields(Pattern::of(conditions), zone.zone);
        if zone.zone == Zone::Interior && self.layout.is_none() {
            // It comes first and is the lowest, so it must not pass for the field.
            let needs = units.length_text(interior_needs(conditions.height.get()));
            record
                .iter_mut()
                .filter(|field| field.key == "place")
                .for_each(|place| place.text = format!("only if over {needs} wide"));
        }
        record.extend([
            Field::words("fm_rating", "Rating", zone.rating.to_string()),
            Field::json_only("pressure_psf", zone.pressure.psf),
        ]);
        if conditions.edition.rules().level == Basis::Ultimate {
            record.push(Field::pressure("ultimate_psf", "Ultimate", at_own_level, format));
        }
        record.extend([
            Field::pressure("allowable_psf", "Allowable", at_own_level * conditions.allowable_factor(), format),
            Field::required(zone.required_psf, format),
            Field::json_only("coefficient", zone.coefficient),
            Field::json_only("below_minimum", zone.pressure.below_minimum),
        ]);
        if let Some(layout) = self.layout.filter(|_| surface == Surface::Roof) {
            let (width, area) = (layout.strip_width(zone.zone), layout.area(zone.zone));
            let area_head = if units == Units::Us { "Area (sq ft)" } else { "Area (m²)" };
            record.push(Field::new(
                "width_ft",
                width,
                format.length_head("Width"),
                width.map_or("the rest".into(), |width| format.length(width)),
            ));
            record.push(Field::new("area_sqft", area, area_head, grouped(units.area(area), 0)));
        }
        if let (Some(assembly), Some(mph)) = (self.assembly, highest_speed) {
            let passes = zone.rating <= assembly;
            record.push(Field::new("passes", passes, "Result", if passes { "pass" } else { "FAIL" }));
            record.push(wording::highest_speed_field(mph, units));
        }
        record
    }
}
