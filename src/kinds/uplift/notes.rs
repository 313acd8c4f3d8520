//! The notes under one roof's answer: first what is unusual about it, then what its numbers are.

use crate::calc::wind::figure::Surface;
use crate::calc::wind::layout::RoofLine;
use crate::calc::wind::plan::RoofPlan;
use crate::calc::wind::uplift::{Uplift, small_area_ratings};
use crate::calc::wind::zones::Zone;
use crate::calc::wind::{Basis, Conditions, Enclosure, LOW_RISE_OPTION_FT, PARAPET_FT};
use crate::error::Result;
use crate::kinds::wind::roof_wording::{self, zone_names};
use crate::kinds::wind::wording;
use crate::kinds::wind::zone_record::interior_note;
use crate::text::series;
use crate::units::{SqFt, Units};

const HILLS: &str = "On a hill, ridge or escarpment the pressures are higher: ask an engineer for Kzt.";

/// `surfaces` hold only the zones that the roof has.
pub fn notes(
    conditions: &Conditions,
    surfaces: &[(Surface, Uplift)],
    plan: Option<&RoofPlan>,
    units: Units,
) -> Vec<String> {
    let roof = &surfaces[0].1;
    let mut notes = Vec::from_iter(wording::unmapped_speed_note(conditions));
    notes.extend(minimum_note(conditions, surfaces, units));
    notes.extend(surprising_inputs(conditions, roof, units));
    notes.extend(surfaces.iter().filter_map(|(surface, uplift)| positive_note(conditions, *surface, uplift, units)));
    notes.extend(plan_notes(conditions, roof, plan, units));
    notes.extend((conditions.kzt == 1.0).then(|| HILLS.to_owned()));
    notes.extend(wording::roof_notes(&[*conditions], surfaces.len() > 1, units));
    notes.extend([
        wording::basis_note(conditions),
        format!("{} {}", wording::resistance_note(conditions, units), wording::NOT_MPH),
        wording::NOT_ROOFNAV.to_owned(),
    ]);
    notes
}

/// Names each zone whose rating would be higher on an area smaller than the one that ratings rest on.
pub fn small_area_remark(
    conditions: &Conditions,
    surfaces: &[(Surface, Uplift)],
    units: Units,
) -> Result<Option<String>> {
    let mut raised = Vec::new();
    for (surface, uplift) in surfaces.iter().filter(|(_, uplift)| uplift.figure.is_sloped()) {
        let name = if *surface == Surface::Roof { "zone" } else { "overhang zone" };
        for (zone, rating) in small_area_ratings(conditions, *surface)? {
            let is_higher = uplift.zones.iter().any(|own| own.zone == zone && own.rating < rating);
            raised.extend(is_higher.then(|| format!("{rating} in {name} {}", zone.number())));
        }
    }
    let area = units.area_text(SqFt::FASTENER.get());
    Ok((!raised.is_empty()).then(|| {
        format!(
            "Ratings rest on {area}. A smaller area, such as one fastener’s or one tile’s, would need up to {}.",
            series(raised, "and")
        )
    }))
}

fn minimum_note(conditions: &Conditions, surfaces: &[(Surface, Uplift)], units: Units) -> Option<String> {
    let zones = || surfaces.iter().flat_map(|(_, uplift)| &uplift.zones);
    let is_small = |zone: &Zone| zones().any(|own| own.zone == *zone && own.pressure.below_minimum);
    let small: Vec<Zone> = Zone::ALL.into_iter().filter(is_small).collect();
    (!small.is_empty()).then(|| format!("{}: {}", zone_names(small), wording::minimum_note(conditions, units).text))
}

/// A sloped roof has one positive pressure for all its zones.
fn positive_note(conditions: &Conditions, surface: Surface, uplift: &Uplift, units: Units) -> Option<String> {
    let pressure = uplift.zones.iter().find_map(|zone| zone.positive).filter(|_| uplift.figure.is_sloped())?.pressure;
    let mut note = format!(
        "The wind also presses down on every zone of the {}, with +{} ({}).",
        if surface == Surface::Roof { "roof" } else { "overhang" },
        units.pressure_text(pressure.psf),
        if conditions.basis() == Basis::Ultimate { "ultimate" } else { "allowable stress" }
    );
    if pressure.below_minimum {
        note = format!("{note} {}", wording::minimum_note(conditions, units).text);
    }
    Some(note)
}

fn surprising_inputs(conditions: &Conditions, roof: &Uplift, units: Units) -> Vec<String> {
    let (height, length) = (conditions.height.get(), |feet| units.length_text(feet));
    let mut notes = Vec::new();
    if roof.velocity.z_ft > height {
        notes.push(format!("A height of {} counts as {}.", length(height), length(roof.velocity.z_ft)));
    }
    if conditions.parapet_ft > 0.0 && !conditions.has_parapet() {
        notes.push(format!("A parapet below {} earns no credit.", units.limit_text(PARAPET_FT)));
    }
    if conditions.low_rise_option && (height >= LOW_RISE_OPTION_FT || conditions.enclosure == Enclosure::Open) {
        let limit = units.limit_text(LOW_RISE_OPTION_FT);
        notes.push(format!("The low-rise option was not used: it is for walled buildings below {limit}."));
    }
    notes
}

fn plan_notes(conditions: &Conditions, roof: &Uplift, plan: Option<&RoofPlan>, units: Units) -> Vec<String> {
    let (figure, length) = (&roof.figure, |feet| units.length_text(feet));
    let mut notes = Vec::from_iter(figure.is_sloped().then(|| figure.layout.description.to_owned()));
    match plan {
        None if figure.is_sloped() => notes.push(wording::low_rise_a_note(units)),
        None if figure.has(Zone::Interior) => notes.push(interior_note(conditions, units)),
        None => {}
        Some(plan) if figure.is_sloped() => notes.push(format!(
            "Here a is {}, and the {} is taken to run along the {} side. Widths and areas are measured in plan.",
            length(plan.unit_ft),
            if plan.layout.is_measured_from(RoofLine::HighEdge) { "high edge" } else { "ridge" },
            length(plan.length)
        )),
        Some(plan) => notes
            .extend(corner_leg(plan).map(|leg| format!("Each corner zone is an L with legs {} long.", length(leg)))),
    }
    if plan.is_some() || figure.is_sloped() {
        notes.extend(roof_wording::unconfirmed_layout_note(conditions.edition, figure).map(|note| note.text));
    }
    notes
}

/// The length of a flat roof's corner zone, if that is an L.
fn corner_leg(plan: &RoofPlan) -> Option<f64> {
    let (width, corner) = (plan.strip_width(Zone::Corner)?, plan.layout.extent(Zone::Corner)?);
    let leg = corner.patches.iter().filter_map(|patch| patch.from_end).fold(0.0, f64::max) * plan.unit_ft;
    (leg > width).then_some(leg)
}
