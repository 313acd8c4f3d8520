//! The roof figures and their layouts. A figure's notes are found by asking for those of roofs that take it.

use crate::calc::wind::figure::{Buildings, FigureZone, RoofFigure};
use crate::calc::wind::{Conditions, Edition, Enclosure, Flow, LOW_RISE_FT, PARAPET_FT, RoofShape, figures};
use crate::error::Result;
use crate::kinds::wind::roof_wording::{roof_notes, unconfirmed_layout_note};
use crate::units::{Choice, Feet, Height, Slope, Units};
use serde_json::{Value, json};

/// Each layout once, by its name.
pub fn layouts() -> Value {
    let all = Edition::ALL.iter().flat_map(|&edition| figures::of(edition));
    all.map(|figure| (figure.layout.name, json!(figure.layout))).collect()
}

/// `plain` is a building with no credit, no slope and no plan.
pub fn data(figure: &RoofFigure, plain: &Conditions, units: Units) -> Result<Value> {
    let zones = |zones: &[FigureZone]| -> Value {
        zones.iter().map(|own| json!({ "zone": own.zone, "suction": own.suction, "positive": own.positive })).collect()
    };
    let blend = figure
        .blend
        .map(|blend| json!({ "on": blend.on, "of": blend.of, "ends": blend.ends, "toward": zones(blend.toward) }));
    Ok(json!({
        "shapes": figure.shapes,
        "buildings": figure.buildings,
        "degrees": figure.degrees,
        "clause": figure.clause,
        "layout": figure.layout.name,
        "zones": zones(figure.zones),
        "blend": blend,
        "credits_parapet": figure.credits_parapet,
        "notes": notes(figure, plain, units)?,
    }))
}

/// The notes that every roof of the figure has, and those that each condition adds.
fn notes(figure: &RoofFigure, plain: &Conditions, units: Units) -> Result<Value> {
    let (over, to) = figure.degrees;
    let (low, tall) = (Height::new(LOW_RISE_FT)?, Height::new(Height::RANGE.most)?);
    let is_open = matches!(figure.buildings, Buildings::OpenClear | Buildings::OpenObstructed);
    let gentlest = Conditions {
        height: if figure.buildings == Buildings::Tall { tall } else { low },
        enclosure: if is_open { Enclosure::Open } else { Enclosure::Enclosed },
        flow: if figure.buildings == Buildings::OpenClear { Flow::Clear } else { Flow::Obstructed },
        roof_shape: figure.shapes.first().copied().unwrap_or(RoofShape::Flat),
        slope: Some(Slope::from_degrees(if figure.is_sloped() { over + 1.0 } else { over })),
        ..*plain
    };
    let of = |roof: Conditions| roof_notes(&[roof], false, units);
    let (usual, with_plan) = (of(gentlest), of(Conditions { width: Some(Feet::new(LOW_RISE_FT)?), ..gentlest }));
    let added_by = |changed| of(changed).into_iter().filter(|note| !usual.contains(note)).collect::<Vec<_>>();
    let (always, without_plan): (Vec<&String>, Vec<&String>) = usual.iter().partition(|note| with_plan.contains(note));
    let steepest = Conditions { slope: Some(Slope::from_degrees(to)), ..gentlest };
    let when_tall = of(Conditions { height: tall, ..steepest }).into_iter().filter(|note| !of(steepest).contains(note));
    Ok(json!({
        "always": always,
        "without_plan": without_plan,
        "layout": Vec::from_iter(unconfirmed_layout_note(plain.edition, figure).map(|note| note.text)),
        "with_parapet": added_by(Conditions { parapet_ft: PARAPET_FT, ..gentlest }),
        "without_slope": added_by(Conditions { slope: None, ..gentlest }),
        "with_mean_height": if figure.is_sloped() { added_by(steepest) } else { Vec::new() },
        "when_tall": when_tall.collect::<Vec<_>>(),
    }))
}
