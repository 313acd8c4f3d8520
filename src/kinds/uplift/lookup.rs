//! One roof's pressures and ratings, and whether a given assembly will do.

use super::notes::{notes, small_area_remark};
use crate::calc::wind::Enclosure;
use crate::calc::wind::figure::Surface;
use crate::calc::wind::plan::RoofPlan;
use crate::calc::wind::uplift::{ZoneUplift, uplift};
use crate::error::{Error, Result};
use crate::kinds::answer::{Answer, Warning};
use crate::kinds::format::Format;
use crate::kinds::input::{Key, Settings};
use crate::kinds::wind::assembly::Assembly;
use crate::kinds::wind::cladding::building_fields;
use crate::kinds::wind::inputs::{self, AREA, DESIGN_PRESSURE, FLOW, LENGTH, OVERHANG, RATING, WIDTH};
use crate::kinds::wind::roof_wording::shape_name;
use crate::kinds::wind::zone_record::ZoneWriter;
use crate::kinds::wind::{steps, warnings, wording};
use crate::units::SqFt;

pub const LOOKUP_INPUTS: &[&Key] = &[&WIDTH.key, &LENGTH.key, &RATING.key, &DESIGN_PRESSURE.key];

pub fn answer(settings: &Settings) -> Result<Answer> {
    let conditions = inputs::with_usual_area(inputs::conditions(settings)?, settings.is_given(&AREA.key))?;
    if conditions.width.is_some() != conditions.length.is_some() {
        let missing = if conditions.width.is_some() { LENGTH.key.name } else { WIDTH.key.name };
        return Err(Error::new(format!("the plan size has no {missing}"))
            .advise("Give both the width and the length, or neither.")
            .about(missing));
    }
    let (overhang, format) = (settings.is_on(&OVERHANG), Format::read(settings));
    let assembly = Assembly::read(settings, conditions.safety_factor)?;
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
    let to_pass = surfaces.iter().flat_map(|(_, uplift)| &uplift.zones).map(|zone| zone.to_pass_psf);
    figures.extend(assembly.map(|assembly| assembly.verdict(to_pass)).into_iter().flatten());
    let mut warnings = warnings::about_roof(&conditions, overhang, true, format)?;
    let mut notes = notes(&conditions, &surfaces, roof_plan.as_ref(), units);
    match small_area_remark(&conditions, &surfaces, units)? {
        Some(remark) if conditions.area < SqFt::FASTENER => warnings.push(Warning::new(remark)),
        remark => notes.splice(0..0, remark).for_each(drop),
    }
    notes.extend(assembly.and_then(Assembly::note));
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
