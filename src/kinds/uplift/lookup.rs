//! One roof's pressures and ratings, and whether a given assembly will do.

use super::notes::{notes, small_area_remark};
use crate::calc::wind::figure::Surface;
use crate::calc::wind::plan::RoofPlan;
use crate::calc::wind::uplift::{ZoneUplift, uplift};
use crate::calc::wind::zones::{Zone, interior_needs, low_rise_a};
use crate::calc::wind::{Basis, Conditions, Enclosure};
use crate::error::{Error, Result};
use crate::kinds::answer::{Answer, Field, Warning};
use crate::kinds::format::Format;
use crate::kinds::input::{Key, Settings};
use crate::kinds::wind::assembly::Assembly;
use crate::kinds::wind::cladding::building_fields;
use crate::kinds::wind::inputs::{self, AREA, FLOW, LENGTH, OVERHANG, RATING, WIDTH};
use crate::kinds::wind::roof_wording::shape_name;
use crate::kinds::wind::{steps, warnings, wording};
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
    let (overhang, assembly, format) = (settings.is_on(&OVERHANG), Assembly::read(settings), Format::read(settings));
    let units = format.units;

    let (mut surfaces, mut lists, mut roof_plan) = (Vec::new(), Vec::new(), None);
    for &surface in Surface::all(overhang) {
        let mut uplift = uplift(&conditions, surface)?;
        let plan = RoofPlan::of(uplift.figure.layout, &conditions);
        let exists = |zone: &ZoneUplift| plan.as_ref().is_none_or(|plan| plan.has(zone.zone));
        let limits = assembly.map(|assembly| assembly.highest_speeds(&conditions, surface)).transpose()?;
        let writer = ZoneWriter { conditions: &conditions, surface, plan: plan.as_ref(), format };
        let zones = uplift.zones.iter().enumerate().filter(|(_, zone)| exists(zone));
        let records =
            zones.map(|(index, zone)| writer.record(zone, assembly.zip(limits.as_ref().map(|limits| limits[index]))));
        lists.push(wording::zone_list(surface, overhang, records.collect()));
        uplift.zones.retain(exists);
        surfaces.push((surface, uplift));
        roof_plan = roof_plan.or(plan);
    }

    let mut figures = building_fields(&conditions, surfaces[0].1.velocity.qh);
    let zones: Vec<&ZoneUplift> = surfaces.iter().flat_map(|(_, uplift)| &uplift.zones).collect();
    figures.extend(assembly.into_iter().flat_map(|assembly| assembly.verdict(&zones)));
    let mut warnings = warnings::about_roof(&conditions, overhang, true, format)?;
    let mut notes = notes(&conditions, &surfaces, roof_plan.as_ref(), units);
    match small_area_remark(&conditions, &surfaces, units)? {
        Some(remark) if conditions.area < SqFt::FASTENER => warnings.push(Warning::new(remark)),
        remark => notes.splice(0..0, remark).for_each(drop),
    }
    if settings.is_given(&FLOW.key) && conditions.enclosure != Enclosure::Open {
        notes.push("The wind flow matters only under an open roof, and was not used.".to_owned());
    }
    Ok(Answer {
        title: format!("Wind uplift on a {} roof", shape_name(conditions.roof_shape).to_lowercase()),
        conditions: [
            wording::building_lines(&conditions, units),
            wording::component_lines(&conditions, units),
            wording::roof_lines(&conditions, overhang, units),
        ]
        .concat(),
        figures,
        lists,
        notes,
        steps: steps::uplift(&conditions, &surfaces),
        warnings,
    })
}

/// An open roof's figures are for its smallest area, a², which on a narrow roof is less than the usual one.
fn with_usual_area(conditions: Conditions, settings: &Settings) -> Result<Conditions> {
    let is_assumed = conditions.enclosure == Enclosure::Open && !settings.is_given(&AREA.key);
    let Some(width) = conditions.least_width().filter(|_| is_assumed) else { return Ok(conditions) };
    let a = low_rise_a(conditions.height.get(), width);
    Ok(Conditions { area: SqFt::new(conditions.area.get().min(a * a))?, ..conditions })
}

/// Writes the zones of one surface.
struct ZoneWriter<'a> {
    conditions: &'a Conditions,
    surface: Surface,
    plan: Option<&'a RoofPlan>,
    format: Format,
}

impl ZoneWriter<'_> {
    /// `assembly` comes with the highest speed at which it passes in the zone.
    fn record(&self, zone: &ZoneUplift, assembly: Option<(Assembly, f64)>) -> Vec<Field> {
        let (conditions, format, units) = (self.conditions, self.format, self.format.units);
        let at_own_level = zone.pressure.psf / conditions.basis_factor();
        let mut place = Field::words("place", "Place", zone.place);
        if zone.zone == Zone::Interior && self.plan.is_none() {
            // It comes first and is the lowest, so it must not pass for the field.
            place.text = format!("only if over {} wide", units.length_text(interior_needs(conditions.height.get())));
        }
        let mut record = vec![
            Field::words("zone", "Zone", zone.zone.number()),
            place,
            Field::words("fm_rating", "Rating", zone.rating.to_string()),
            Field::json_only("pressure_psf", zone.pressure.psf),
        ];
        if conditions.edition.rules().level == Basis::Ultimate {
            record.push(Field::pressure("ultimate_psf", "Ultimate", at_own_level, format));
        }
        record.extend([
            Field::pressure("allowable_psf", "Allowable", at_own_level * conditions.allowable_factor(), format),
            Field::required(zone.required_psf, format),
            Field::json_only("coefficient", zone.coefficient),
            Field::json_only("below_minimum", zone.pressure.below_minimum),
        ]);
        if let Some(plan) = self.plan.filter(|_| self.surface == Surface::Roof) {
            let (width, area) = (plan.strip_width(zone.zone), plan.area(zone.zone));
            let width_text = width.map_or("the rest".into(), |width| format.length(width));
            let area_head = if units == Units::Us { "Area (sq ft)" } else { "Area (m²)" };
            record.push(Field::new("width_ft", width, format.length_head("Width"), width_text));
            record.push(Field::new("area_sqft", area, area_head, grouped(units.area(area), 0)));
        }
        if let Some((assembly, mph)) = assembly {
            record.extend([assembly.zone_verdict(zone), wording::highest_speed_field(mph, units)]);
        }
        record.push(Field::json_only("positive_psf", zone.positive.map(|net| net.pressure.psf)));
        record
    }
}
