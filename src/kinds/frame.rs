//! The main wind-force resisting system: walls, roof and overhangs, for each wind direction.

use super::answer::{Answer, Field, List, Step};
use super::format::Format;
use super::grid;
use super::input::{Axis, Settings, Values, input};
use super::kind::{Kind, Tables};
use super::wind::cladding::{SIGNS, appendix_title, building_fields};
use super::wind::inputs::{
    self, AREA, BASIS, EXPOSURES, HEIGHT, LENGTH, OVERHANG, PARAPET, ROOF_SHAPE, SITE, SLOPE, SPEEDS, WALLED, WIDTH,
};
use super::wind::{Page, Sweep, exposure_name, steps, wording};
use crate::calc::wind::edition::Clauses;
use crate::calc::wind::frame::{FrameSurface, FramedBuilding, MINIMUM_2005_PSF, MINIMUM_PSF, Onto, SurfacePressure};
use crate::calc::wind::uplift::GUST_FACTOR;
use crate::calc::wind::{ASD_FACTOR, Conditions, Edition, RoofShape, velocity};
use crate::error::{Error, Result};
use crate::model::{Cell, Row, RowGroup, Spanner, Table};
use crate::units::{Choice, Feet, Quantity, Units, fixed, short, signed};

pub const KIND: Kind = Kind {
    name: "frame",
    summary: "Wind pressure on the main frame: walls, roof and overhangs, for each wind direction",
    example: "--speed 120 --exposure B --height 20 --slope 14deg --width 40 --length 80",
    axes: &[SPEEDS, EXPOSURES, Axis::of_tables(&HEIGHT.key, "heights", Values::List(&["20"])), WALLED],
    inputs: &[&[&WIDTH.key, &LENGTH.key, &SLOPE.key, &ROOF.key, &ROOF_SHAPE.key, &BASIS.key], SITE],
    lookup_inputs: &[&AREA.key, &PARAPET.key, &OVERHANG.key],
    answer,
    tables,
};

input!(ROOF: RoofShape = "roof", choice, "monoslope (the default) or gable; either slopes along the width. The same as roof-shape");

/// The plan of a book that gives none.
const USUAL_PLAN_FT: (f64, f64) = (40.0, 80.0);
const INTERNAL_HEADS: [&str; 2] = ["+GCpi", "−GCpi"];
const SUBJECT: &str = "on the Main Wind-Force Resisting System";

fn building(settings: &Settings, conditions: Conditions) -> Result<FramedBuilding> {
    let usual = (Feet::new(USUAL_PLAN_FT.0)?, Feet::new(USUAL_PLAN_FT.1)?);
    let (width, length) = settings.pair(&WIDTH, &LENGTH)?.unwrap_or(usual);
    let (width_ft, length_ft) = (width.get(), length.get());
    Ok(FramedBuilding { conditions, shape: shape(settings)?, width_ft, length_ft })
}

/// From either of its two names. A flat roof is a monoslope roof without a slope.
fn shape(settings: &Settings) -> Result<RoofShape> {
    let given = |input| settings.get(input).filter(|&shape| shape != RoofShape::Flat);
    let (shape, input) = match (given(&ROOF), given(&ROOF_SHAPE)) {
        (Some(one), Some(other)) if one != other => {
            let what = format!("roof is {}, but roof-shape is {}", one.name(), other.name());
            return Err(Error::new(what).advise("They name the same thing: keep one.").about(ROOF_SHAPE.key.name));
        }
        (Some(shape), _) => (shape, &ROOF),
        (None, shape) => (shape.unwrap_or(RoofShape::Monoslope), &ROOF_SHAPE),
    };
    if shape == RoofShape::Hip {
        return Err(Error::new("windbook gives no frame pressures for a hip roof")
            .advise("Use monoslope or gable, or ask an engineer about this frame.")
            .about(input.key.name));
    }
    Ok(shape)
}

fn tables(settings: &Settings) -> Result<Tables> {
    let sweep = Sweep::new(settings, inputs::conditions(settings)?);
    let mut tables = Vec::new();
    for &height in &sweep.heights {
        let at_height = |page: &Page| table(&sweep, &building(settings, Conditions { height, ..page.conditions })?);
        let suffix = format!(", h = {}", sweep.format.units.length_text(height.get()));
        tables.extend(
            sweep.tables(at_height)?.into_iter().map(|table| Table { series: table.series + &suffix, ..table }),
        );
    }
    Ok(Tables::new(appendix_title(settings, SUBJECT)?, tables))
}

fn table(sweep: &Sweep, building: &FramedBuilding) -> Result<Table> {
    let format = sweep.format;
    let group = |&onto: &Onto| {
        let cp = |face: &SurfacePressure| face.q_and_cp.map_or(grid::blank(), |(_, cp)| Cell::signed(cp, 2));
        let mut rows: Vec<Row> =
            building.pressures(onto)?.iter().map(|face| Row::new(face_name(face, format), [cp(face)])).collect();
        let mut spanners = vec![Spanner::new("", ["Cp"])];
        for &exposure in &sweep.exposures {
            let there = FramedBuilding { conditions: Conditions { exposure, ..building.conditions }, ..*building };
            for (row, face) in rows.iter_mut().zip(there.pressures(onto)?) {
                row.cells.extend(face.psf.map(|psf| format.signed_cell(psf)));
            }
            spanners.push(Spanner::new(exposure_name(exposure), INTERNAL_HEADS));
        }
        Ok(RowGroup {
            label: direction_name(building, onto),
            stub_head: "Surface".into(),
            spanners: spanners.into(),
            rows,
            ..RowGroup::default()
        })
    };
    let name = format!("{} Wind Pressures", wording::basis_name(building.conditions.basis()));
    let groups = building.directions().iter().map(group).collect::<Result<_>>()?;
    let table = Table::new(format!("{} {SUBJECT}", format.pressure_head(&name)), lines(building, format), groups);
    Ok(table.with_remarks(notes(&building.conditions, format.units)))
}

fn answer(settings: &Settings) -> Result<Answer> {
    let (conditions, format) = (inputs::conditions(settings)?, Format::read(settings));
    settings.require(&[&WIDTH.key, &LENGTH.key])?;
    let building = building(settings, conditions)?;
    let at_roof = velocity::at_height(&conditions, conditions.height.get());
    let mut working = steps::velocity_pressure_citing(&conditions, &at_roof, &clauses(conditions.edition));
    working.push(steps::internal_pressure(&conditions));
    let mut lists = Vec::new();
    for &onto in building.directions() {
        let (faces, (along, across)) = (building.pressures(onto)?, building.sides_ft(onto));
        let ratios = format!("L/B = {}, h/L = {}", short(along / across, 3), short(conditions.height.get() / along, 3));
        working.push(Step::given(direction_name(&building, onto), "", ratios));
        for face in &faces {
            working.extend(
                face.band_ft
                    .filter(|_| face.face == FrameSurface::WindwardWall)
                    .map(|(_, top)| qz_step(&conditions, top)),
            );
            working.push(step(&conditions, face));
        }
        let key = match onto {
            Onto::Eave => "onto_eave_wall",
            Onto::High => "onto_high_wall",
            Onto::End => "onto_end_wall",
        };
        let records = faces.iter().map(|face| record(face, format));
        lists.push(List::new(key, direction_name(&building, onto), records));
    }
    let mut notes = notes(&conditions, format.units);
    notes.extend(wording::unmapped_speed_note(&conditions));
    notes.extend(settings.unused_note(&[&AREA.key, &PARAPET.key]));
    let place = vec![wording::buildings(&[conditions.enclosure]), exposure_name(conditions.exposure).to_owned()];
    Ok(Answer {
        title: format!("{} wind pressures {}", wording::basis_name(conditions.basis()), SUBJECT.to_lowercase()),
        conditions: [place, lines(&building, format)].concat(),
        figures: building_fields(&conditions, at_roof.qh),
        lists,
        notes,
        steps: working,
        warnings: Vec::new(),
    })
}

/// ASCE 7-10 repeats the table and the equation in its chapter on frames.
fn clauses(edition: Edition) -> Clauses {
    let usual = edition.rules().clauses;
    match edition {
        Edition::Asce7_10 => Clauses { kz: "Table 27.3-1", velocity_pressure: "Eq. 27.3-1", ..usual },
        _ => usual,
    }
}

fn record(face: &SurfacePressure, format: Format) -> Vec<Field> {
    let cp = face.q_and_cp.map(|(_, cp)| cp);
    vec![
        Field::new("surface", face_name(face, Format::WORKING), "Surface", face_name(face, format)),
        Field::json_only("from_ft", face.band_ft.map(|band| band.0)),
        Field::json_only("to_ft", face.band_ft.map(|band| band.1)),
        Field::new("coefficient", cp, "Cp", cp.map(|cp| signed(cp, 2)).unwrap_or_default()),
        Field::signed("positive_internal_psf", INTERNAL_HEADS[0], face.psf[0], format),
        Field::signed("negative_internal_psf", INTERNAL_HEADS[1], face.psf[1], format),
    ]
}

fn qz_step(conditions: &Conditions, z_ft: f64) -> Step {
    let [there, at_roof] = [z_ft, conditions.height.get()].map(|feet| velocity::at_height(conditions, feet));
    let numbers = format!("{} × {} / {}", fixed(at_roof.qh, 2), fixed(there.kh, 4), fixed(at_roof.kh, 4));
    let name = format!("Velocity pressure at {} ft", short(z_ft, 1));
    Step::worked(name, "qz = qh Kz / Kh", numbers, format!("{} psf", fixed(there.qh, 2)))
}

fn step(conditions: &Conditions, face: &SurfacePressure) -> Step {
    let has_internal = face.internal_psf > 0.0;
    let kd = if conditions.edition.rules().kd_in_velocity_pressure { "" } else { " Kd" };
    let (mut formula, mut numbers) = match face.q_and_cp {
        Some((q, cp)) => {
            let at = if matches!(face.face, FrameSurface::WindwardWall | FrameSurface::OverhangUnderside) {
                "qz"
            } else {
                "qh"
            };
            (format!("{at}{kd} G Cp"), format!("{} × {GUST_FACTOR} × {}", fixed(q, 2), short(cp, 3)))
        }
        None => ("top − underside".to_owned(), fixed(face.external_psf, 2)),
    };
    let mut result = steps::psf(face.psf[0]);
    if has_internal {
        formula += &format!(" − qh{kd} (±GCpi)");
        numbers += &format!(" − (±{})", fixed(face.internal_psf, 2));
        result = format!("{} and {}", fixed(face.psf[0], 1), steps::psf(face.psf[1]));
    }
    if conditions.basis_factor() != 1.0 {
        (formula, numbers) = (format!("{ASD_FACTOR} ({formula})"), format!("{ASD_FACTOR} ({numbers})"));
    }
    let (figure, overhang_clause) = match conditions.edition {
        Edition::Asce7_05 => ("Fig. 6-6", "§6.5.11.4.1"),
        Edition::Asce7_10 => ("Fig. 27.4-1", "§27.4.4"),
        Edition::Asce7_16 | Edition::Asce7_22 => ("Fig. 27.3-1", "§27.3.3"),
    };
    Step::worked(face_name(face, Format::WORKING), format!("p = {formula}"), numbers, result)
        .citing(conditions.edition, if has_internal { figure } else { overhang_clause })
}

fn face_name(face: &SurfacePressure, format: Format) -> String {
    let name = match face.face {
        FrameSurface::WindwardWall => "Windward wall",
        FrameSurface::LeewardWall => "Leeward wall",
        FrameSurface::SideWall => "Side walls",
        FrameSurface::Roof => "Roof",
        FrameSurface::RoofSecondCase => "Whole roof, second case",
        FrameSurface::WindwardRoof => "Windward roof",
        FrameSurface::WindwardRoofSecondCase => "Windward roof, second case",
        FrameSurface::LeewardRoof => "Leeward roof",
        FrameSurface::OverhangTop => "Windward overhang, top",
        FrameSurface::OverhangUnderside => "Windward overhang, underside",
        FrameSurface::OverhangNet => "Windward overhang, net",
        FrameSurface::LeewardOverhang => "Leeward overhang, top",
    };
    let Some((from, to)) = face.band_ft else { return name.to_owned() };
    let [from, to] = [from, to].map(|feet| short(format.units.length(feet), 1));
    format!("{name}, {from} to {to} {}", format.units.length_unit())
}

fn direction_name(building: &FramedBuilding, onto: Onto) -> String {
    let wall = match onto {
        Onto::Eave if building.directions().contains(&Onto::High) => "the low wall",
        Onto::Eave => "an eave wall",
        Onto::High => "the high wall",
        Onto::End => "an end wall",
    };
    format!("Wind onto {wall}, along the {}", if onto == Onto::End { "length" } else { "width" })
}

fn lines(building: &FramedBuilding, format: Format) -> Vec<String> {
    let (conditions, units, slope) = (&building.conditions, format.units, building.slope());
    let (eave, top) = building.eave_and_top_ft();
    let mut lines = vec![
        format!("{}, directional procedure", conditions.edition),
        wording::speed_line(conditions, units),
        wording::height_line(conditions, units),
        format!("Width {}, length {}", units.length_text(building.width_ft), units.length_text(building.length_ft)),
    ];
    if slope.degrees() > 0.0 {
        let [eave, top] = [eave, top].map(|feet| format.text(feet, Quantity::Length));
        lines.extend([format!("Roof: {}, {slope}", building.shape.name()), format!("Eave {eave}, top {top}")]);
    } else {
        lines.push("Flat roof".to_owned());
    }
    lines.push(format!("Rigid building, G = {GUST_FACTOR}"));
    [lines, wording::factor_lines(conditions, units)].concat()
}

fn notes(conditions: &Conditions, units: Units) -> Vec<String> {
    let minimum = if conditions.edition == Edition::Asce7_05 { MINIMUM_2005_PSF } else { MINIMUM_PSF };
    let [walls, roof] = minimum.map(|psf| units.pressure_text(psf * conditions.basis_factor()));
    vec![
        wording::level_note(conditions),
        wording::map_note(conditions.edition),
        SIGNS.to_owned(),
        format!("Design for both internal pressures (GCpi = ±{}) and both roof cases.", conditions.enclosure.gcpi()),
        "Roof strips are measured from the windward edge. Overhangs take no internal pressure.".to_owned(),
        format!("The frame must also resist {walls} on the walls with {roof} on the roof’s vertical projection."),
        "These pressures are for this building’s frame alone, and not for cladding.".to_owned(),
        "Parapets, torsion and flexible buildings are not covered.".to_owned(),
    ]
}
