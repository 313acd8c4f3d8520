//! All that the browser finder knows. templates/html/finder/data.js describes the same shape.

use crate::calc::rating::Rating;
use crate::calc::wind::uplift::{
    GUST_FACTOR, MONOSLOPE_DEGREES, OPEN_ROOF, STEEPEST_RISE, Surface, open_roof_slope, uplift,
};
use crate::calc::wind::velocity::{self, AIR, LOWEST_FT, THINNING_PER_FT};
use crate::calc::wind::zones::{GEOMETRY, Pattern};
use crate::calc::wind::{
    Conditions, DOUBTFUL_PARAPET_FT, ELEVATIONS, Enclosure, Exposure, JUST_OVER_FT, KZTS, LOW_RISE_FT, MAPPED_MPH,
    Minimum, PARAPET_FT, PARAPETS, RiskCategory,
};
use crate::error::Result;
use crate::kinds::Tables;
use crate::kinds::format::Format;
use crate::kinds::wind::{RoofPage, Sweep, wording};
use crate::model::Table;
use crate::units::{Choice, Feet, Height, Mph, Slope, SqFt, Units};
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// `None` if no appendix is about uplift on a low-slope roof.
pub fn data(appendices: &[Tables]) -> Result<Option<Value>> {
    let mut firsts: Vec<&Sweep> = Vec::new();
    for sweep in appendices.iter().flat_map(|appendix| &appendix.sweeps) {
        if firsts.iter().all(|first| first.base.edition != sweep.base.edition) {
            firsts.push(sweep);
        }
    }
    let Some(format) = firsts.first().map(|sweep| sweep.format) else { return Ok(None) };
    let editions: Vec<Value> = firsts.iter().map(|sweep| edition(&sweep.base, format.units)).collect::<Result<_>>()?;
    let enclosures: BTreeSet<Enclosure> =
        firsts.iter().flat_map(|sweep| Conditions::enclosures(sweep.base.edition)).collect();
    let enclosures = enclosures
        .into_iter()
        .map(|class| json!({ "name": class, "title": wording::enclosure_name(class), "gcpi": class.gcpi() }));
    Ok(Some(json!({
        "editions": editions,
        "exposures": Exposure::ALL,
        "enclosures": enclosures.collect::<Value>(),
        "risk_categories": RiskCategory::ALL,
        "ranges": {
            "speed": Mph::RANGE, "height": Height::RANGE, "side": Feet::RANGE,
            "parapet": PARAPETS, "elevation": ELEVATIONS, "kzt": KZTS,
        },
        "units": units(format),
        "air": AIR,
        "thinning_per_ft": THINNING_PER_FT,
        "lowest_ft": LOWEST_FT,
        "low_rise_ft": LOW_RISE_FT,
        "just_over_ft": JUST_OVER_FT,
        "just_over_note": wording::just_over_note(format.units),
        "parapet_ft": PARAPET_FT,
        "doubtful_parapet_ft": DOUBTFUL_PARAPET_FT,
        "parapet_text": format.units.limit_text(PARAPET_FT),
        "area_text": format.units.area_text(SqFt::FASTENER.get()),
        "steepest_rise": STEEPEST_RISE,
        "steepest_text": Slope::from_rise(STEEPEST_RISE).to_string(),
        "monoslope_degrees": MONOSLOPE_DEGREES,
        "mapped_mph": MAPPED_MPH,
        "gust_factor": GUST_FACTOR,
        "open_roof": OPEN_ROOF,
        "geometry": GEOMETRY,
        "ratings": {
            "lowest": Rating::LOWEST.psf(), "highest": Rating::HIGHEST.psf(),
            "step": Rating::STEP_PSF, "noise": Rating::NOISE,
        },
        "series": appendices.iter().flat_map(series).collect::<Value>(),
    })))
}

fn units(Format { units, decimals }: Format) -> Value {
    json!({
        "is_metric": units == Units::Si,
        "decimals": decimals,
        "pressure": { "name": units.pressure_unit(), "scale": units.pressure(1.0) },
        "length": { "name": units.length_unit(), "scale": units.length(1.0) },
        "speed": { "name": units.speed_unit(), "scale": units.speed(1.0) },
    })
}

/// The publisher's method and any harsher site carry over from the book. Its credits do not: a building must earn them.
fn edition(book: &Conditions, units: Units) -> Result<Value> {
    let low = Conditions {
        edition: book.edition,
        kd: book.kd,
        minimum: book.minimum,
        safety_factor: book.safety_factor,
        slope: Some(Slope::from_rise(0.0)),
        ..Conditions::new(Mph::new(MAPPED_MPH.0)?, book.exposure, Height::new(LOW_RISE_FT)?)
    };
    let tall = Conditions { height: Height::new(Height::RANGE.most)?, ..low };
    let open = Conditions { enclosure: Enclosure::Open, ..low };
    let unmapped = Conditions { speed: Mph::new(Mph::RANGE.most)?, ..low };
    Ok(json!({
        "name": book.edition,
        "title": book.edition.to_string(),
        "rules": book.edition.rules(),
        "enclosures": Conditions::enclosures(book.edition).collect::<Vec<_>>(),
        "kd": book.kd,
        "kzt": book.kzt,
        "risk_category": book.risk_category.max(Some(RiskCategory::Two)),
        "safety_factor": book.safety_factor,
        "allowable_factor": book.allowable_factor(),
        "applies_minimum": book.minimum == Minimum::Apply,
        "minimum_note": wording::minimum_note(&low, units).text,
        "unmapped_note": wording::unmapped_speed_note(&unmapped),
        "low_roof": roof(&low, units)?,
        "tall_roof": roof(&tall, units)?,
        "open_roof": roof(&open, units)?,
    }))
}

/// The zones and notes of a flat roof without a parapet, and the notes that a parapet or a slope adds.
fn roof(plain: &Conditions, units: Units) -> Result<Value> {
    let pattern = Pattern::of(plain);
    let zones = uplift(plain, Surface::Roof)?.zones.into_iter().map(|zone| {
        let place = zone.place;
        json!({ "name": zone.zone, "number": zone.zone.number(), "place": place, "gcp": zone.coefficient })
    });
    let roof_notes = wording::roof_notes(&[*plain], false, units);
    let added_by = |changed: Conditions| {
        let notes = wording::roof_notes(&[changed], false, units).into_iter();
        notes.filter(|note| !roof_notes.contains(note)).collect::<Vec<_>>()
    };
    let closing = [
        wording::basis_note(plain),
        format!("{} {}", wording::resistance_note(plain, units), wording::NOT_MPH),
        wording::NOT_ROOFNAV.to_owned(),
    ];
    Ok(json!({
        "pattern": pattern,
        "zones": zones.collect::<Value>(),
        "layout_notes": pattern.layout_doubt(plain.edition).as_slice(),
        "parapet_notes": added_by(Conditions { parapet_ft: PARAPET_FT, ..*plain }),
        "slope_notes": added_by(Conditions { slope: None, ..*plain }),
        "notes": roof_notes.iter().chain(&closing).collect::<Vec<_>>(),
    }))
}

/// The runs of tables that differ only in wind speed. Those for a larger area print less than the finder gives.
fn series(appendix: &Tables) -> Vec<Value> {
    let Some(sweep) = appendix.sweeps.first().filter(|sweep| sweep.base.area <= SqFt::FASTENER && !sweep.is_sloped)
    else {
        return Vec::new();
    };
    let run = |pages: &[RoofPage]| {
        let (first, conditions) = (&pages[0], &pages[0].page.conditions);
        let table = |RoofPage { table, page, .. }: &RoofPage| {
            let (table, importance) = (&appendix.tables[*table], velocity::importance(&page.conditions));
            json!({ "id": table.id, "number": table.number, "mph": page.conditions.speed.get(), "importance": importance })
        };
        json!({
            "title": appendix.title,
            "edition": conditions.edition,
            "enclosures": first.page.enclosures,
            "kd": conditions.kd,
            "kzt": conditions.kzt,
            "elevation_ft": conditions.elevation_ft,
            "safety_factor": conditions.safety_factor,
            "has_parapet": conditions.has_parapet(),
            "flow": conditions.flow,
            "open_degrees": open_roof_slope(conditions).degrees(),
            "groups": row_groups(sweep, first, &appendix.tables[first.table]),
            "tables": pages.iter().map(table).collect::<Value>(),
        })
    };
    let pages: Vec<RoofPage> = appendix.roof_pages.iter().filter(|page| page.sweep == 0).cloned().collect();
    pages.chunk_by(|a, b| a.page.enclosures == b.page.enclosures).map(run).collect()
}

/// What each group of a table's rows is for. With overhangs, the heights run once for each exposure.
fn row_groups(sweep: &Sweep, page: &RoofPage, table: &Table) -> Value {
    let rows: Vec<Conditions> = sweep.rows(&page.page).collect();
    let mut passed = 0;
    let groups = table.groups.iter().map(|group| {
        let exposures = if sweep.overhang { &sweep.exposures[passed / rows.len()..][..1] } else { &sweep.exposures };
        let own = &rows[passed % rows.len()..][..group.rows.len()];
        passed += own.len();
        let heights: Vec<f64> = own.iter().map(|row| row.height.get()).collect();
        json!({ "pattern": Pattern::of(&own[0]), "exposures": exposures, "heights_ft": heights })
    });
    groups.collect()
}
