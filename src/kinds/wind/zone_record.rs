//! One zone of a roof as a line of an answer.

use super::assembly::Assembly;
use super::wording;
use crate::calc::wind::figure::Surface;
use crate::calc::wind::plan::RoofPlan;
use crate::calc::wind::uplift::ZoneUplift;
use crate::calc::wind::zones::{Zone, interior_needs};
use crate::calc::wind::{Basis, Conditions};
use crate::kinds::answer::Field;
use crate::kinds::format::Format;
use crate::units::{Units, grouped};

/// Writes the zones of one surface.
pub struct ZoneWriter<'a> {
    pub conditions: &'a Conditions,
    pub surface: Surface,
    pub plan: Option<&'a RoofPlan>,
    pub format: Format,
}

impl ZoneWriter<'_> {
    /// `assembly` comes with the highest speed at which it passes in the zone.
    pub fn record(&self, zone: &ZoneUplift, assembly: Option<(Assembly, f64)>) -> Vec<Field> {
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
            allowable_field(
                at_own_level * conditions.allowable_factor(),
                assembly.map(|(assembly, _)| assembly),
                format,
            ),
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
            record.extend([
                assembly.zone_verdict(zone.required_psf, zone.to_pass_psf),
                wording::highest_speed_field(mph, units),
            ]);
        }
        record.push(Field::json_only("positive_psf", zone.positive.map(|net| net.pressure.psf)));
        record
    }
}

/// A zone's allowable-stress uplift, with the digits that decide whether a design pressure covers it.
pub fn allowable_field(psf: f64, assembly: Option<Assembly>, format: Format) -> Field {
    match assembly.and_then(Assembly::design_psf) {
        Some(limit) => Field::pressure_against("allowable_psf", "Allowable", psf, -limit, format),
        None => Field::pressure("allowable_psf", "Allowable", psf, format),
    }
}

/// For an answer that lists zone 1′ without knowing that the roof has one.
pub fn interior_note(conditions: &Conditions, units: Units) -> String {
    let width = units.length_text(interior_needs(conditions.height.get()));
    format!("Take zone 1 as the field. Zone 1′ exists only if the roof is over {width} wide both ways.")
}
