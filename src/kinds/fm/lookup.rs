//! One building by FM's method.

use super::inputs::{ASCE_SPEED, building};
use super::wording::{self, CODE_STILL_APPLIES, NO_FIELD, OPEN_BUILDING, OWN_MAP, PARAPET_CREDIT, TORNADO};
use crate::calc::fm::{self, DATA_SHEET, FIELD_CAP_PSF, HeightClass, SAFETY_FACTOR, USUAL_MPH};
use crate::calc::wind::figure::Surface;
use crate::calc::wind::plan::RoofPlan;
use crate::calc::wind::uplift::{Uplift, ZoneUplift};
use crate::calc::wind::velocity::AIR;
use crate::calc::wind::zones::{Zone, interior_needs};
use crate::calc::wind::{Basis, Conditions, Enclosure, MONOSLOPE_DEGREES, RoofShape};
use crate::error::Result;
use crate::kinds::answer::{Answer, Field, List, Step, Warning};
use crate::kinds::format::Format;
use crate::kinds::input::Settings;
use crate::kinds::wind::assembly::Assembly;
use crate::kinds::wind::inputs::{ELEVATION, OVERHANG};
use crate::kinds::wind::steps;
use crate::kinds::wind::wording::{NOT_MPH, building_lines, factor};
use crate::kinds::wind::zone_record::{ZoneWriter, interior_note};
use crate::text::series;
use crate::units::{Choice, Units, fixed, short};

pub fn answer(settings: &Settings) -> Result<Answer> {
    let (building, format) = (building(settings)?, Format::read(settings));
    let (conditions, assembly) = (fm::conditions(&building), Assembly::read(settings, SAFETY_FACTOR)?);
    let mut roof = fm::uplift(&building)?;
    let plan = RoofPlan::of(roof.figure.layout, &building);
    // Zone 1 stays on a roof that is too narrow for it, since the sheet rates it on every roof.
    let is_narrow = building.least_width().is_some_and(|width| width <= interior_needs(building.height.get()));
    roof.zones.retain(|zone| zone.zone != Zone::Interior || !is_narrow);

    let writer = ZoneWriter { conditions: &conditions, surface: Surface::Roof, plan: plan.as_ref(), format };
    let record = |zone: &ZoneUplift| {
        let good_to =
            |assembly: Assembly| building.speed.get() * (assembly.resistance_psf() / zone.required_psf).sqrt();
        writer.record(zone, assembly.map(|assembly| (assembly, good_to(assembly).floor())))
    };
    let mut figures = vec![
        Field::json_only("method", DATA_SHEET),
        Field::json_only("basis", Basis::Asd.name()),
        Field::json_only("qh_psf", roof.velocity.qh),
    ];
    let required = roof.zones.iter().map(|zone| zone.required_psf);
    figures.extend(assembly.map(|assembly| assembly.verdict(required)).into_iter().flatten());
    let mut notes = notes(&building, &roof, format.units);
    notes.extend(assembly.and_then(Assembly::note));
    notes.extend(settings.is_given(&ASCE_SPEED.key).then(|| "The ASCE 7 wind speed was not used.".to_owned()));
    notes.extend(settings.unused_note(&[&ELEVATION.key, &OVERHANG.key]));
    Ok(Answer {
        title: format!("Wind uplift by {DATA_SHEET}"),
        conditions: [building_lines(&building, format.units), wording::condition_lines(&building, format.units)]
            .concat(),
        figures,
        lists: vec![List::new("zones", "", roof.zones.iter().map(record))],
        notes,
        steps: working(&conditions, &roof),
        warnings: warnings(&building, &roof),
    })
}

fn warnings(building: &Conditions, roof: &Uplift) -> Vec<Warning> {
    let mut texts = Vec::new();
    texts.extend((building.speed.get() < USUAL_MPH.0).then(wording::low_speed_warning));
    texts.extend((building.enclosure == Enclosure::Open).then(|| OPEN_BUILDING.to_owned()));
    let square =
        building.least_width().map(|width| RoofPlan::new(roof.figure.layout, building.height.get(), width, width));
    texts.extend(square.filter(|plan| !plan.has(Zone::Field)).map(|_| NO_FIELD.to_owned()));
    let may_be_monoslope = building.roof_shape == RoofShape::Flat;
    let slope = building.slope.filter(|slope| may_be_monoslope && slope.degrees() > MONOSLOPE_DEGREES);
    texts.extend(slope.map(|slope| wording::monoslope_warning(&slope.to_string())));
    let borderline: Vec<String> = (fm::borderline_ratings(building).into_iter())
        .filter(|(zone, _)| roof.zones.iter().any(|own| own.zone == *zone))
        .map(|(zone, rating)| format!("{rating} in zone {}", zone.number()))
        .collect();
    texts.extend((!borderline.is_empty()).then(|| wording::borderline_warning(&series(borderline, "and"))));
    texts.into_iter().map(Warning::new).collect()
}

fn notes(building: &Conditions, roof: &Uplift, units: Units) -> Vec<String> {
    let in_zone = |zone| roof.zones.iter().find(|own| own.zone == zone);
    let mut notes = Vec::new();
    if HeightClass::of(building) == HeightClass::Either {
        notes.push(format!("{} Give the width and length.", wording::either_note(units)));
    }
    if in_zone(Zone::Interior).is_some() && (building.width.is_none() || building.length.is_none()) {
        notes.push(interior_note(building, units));
    }
    let is_over_cap = in_zone(Zone::Field).is_some_and(|field| field.rating.psf() > FIELD_CAP_PSF);
    notes.extend((is_over_cap && fm::may_cap_field(building)).then(wording::field_cap_note));
    notes.extend(building.has_parapet().then(|| PARAPET_CREDIT.to_owned()));
    notes.push(format!("{OWN_MAP} {CODE_STILL_APPLIES}"));
    notes.push(format!("{} {NOT_MPH}", wording::level_note()));
    notes.push(TORNADO.to_owned());
    notes
}

/// `conditions` are those that the data sheet takes.
fn working(conditions: &Conditions, roof: &Uplift) -> Vec<Step> {
    let (velocity, speed) = (&roof.velocity, short(conditions.speed.get(), 3));
    let [kz, kzt, kd, importance] =
        [short(velocity.kh, 4), factor(conditions.kzt), factor(conditions.kd), factor(velocity.importance)];
    let height = format!("Height factor, Exposure {} at {} ft", conditions.exposure.name(), short(velocity.z_ft, 2));
    let numbers = format!("{AIR} × {kz} × {kzt} × {kd} × {speed}² × {importance}");
    let qh = format!("{} psf", fixed(velocity.qh, 2));
    let mut working = vec![
        Step::given("FM wind speed", "V", format!("{speed} mph")).citing(DATA_SHEET, "§2.1.1"),
        Step::given(height, "Kz", kz).citing(DATA_SHEET, "Table 3.2.2g"),
        Step::given("Topographic factor", "Kzt", kzt).citing(DATA_SHEET, "§2.1.5"),
        Step::given("Directionality factor", "Kd", kd).citing(DATA_SHEET, "§2.1.8"),
        Step::given("Importance factor", "I", importance).citing(DATA_SHEET, "§3.2.7"),
        Step::worked("Velocity pressure", format!("qh = {AIR} Kz Kzt Kd V² I"), numbers, qh)
            .citing(DATA_SHEET, "Eq. 3.2.1a"),
        steps::internal_pressure(conditions).citing(DATA_SHEET, "§3.2.1"),
    ];
    for zone in &roof.zones {
        let name = format!("Zone {}", zone.zone.number());
        let pressure = steps::net_pressure(
            format!("{name}, {}", zone.place),
            conditions,
            velocity,
            zone.coefficient,
            zone.calculated_psf,
        );
        let numbers = format!("{SAFETY_FACTOR} × {}", fixed(zone.rated_psf.abs(), 2));
        let result = steps::rating_result(zone.required_psf);
        let rating = Step::worked(format!("{name}, rating"), format!("R = {SAFETY_FACTOR} |p|"), numbers, result);
        working.extend([pressure.citing(DATA_SHEET, zone.clause), rating.citing(DATA_SHEET, "§2.1.13")]);
    }
    working
}
