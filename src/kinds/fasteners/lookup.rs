//! The fasteners of one roof, from its building or from given pressures.

use super::pattern::{ApprovedPattern, Fastening, SOURCE, untested_text};
use crate::calc::fasteners::{BaseSheet, is_untested, to_a_board};
use crate::calc::wind::figure::Surface;
use crate::calc::wind::plan::RoofPlan;
use crate::calc::wind::uplift::{ZoneUplift, uplift};
use crate::calc::wind::zones::Zone;
use crate::calc::wind::{Basis, Conditions};
use crate::error::{Error, Result};
use crate::kinds::answer::{Answer, Field, Step, Warning};
use crate::kinds::format::Format;
use crate::kinds::input::Settings;
use crate::kinds::specified::Specification;
use crate::kinds::wind::inputs::{self, LENGTH, OVERHANG, SPEED, WIDTH};
use crate::kinds::wind::roof_wording::zone_names;
use crate::kinds::wind::zone_record::interior_note;
use crate::kinds::wind::{steps, warnings, wording};
use crate::units::Quantity::{Depth, Force};
use crate::units::{fixed, short};

/// One zone's allowable-stress uplift, without its sign.
struct ZoneLoad {
    zone: Zone,
    place: &'static str,
    psf: f64,
}

type Surfaces = Vec<(Surface, Vec<ZoneLoad>)>;

pub fn answer(settings: &Settings) -> Result<Answer> {
    let (pattern, format) = (ApprovedPattern::read(settings)?, Format::read(settings));
    let (mut answer, surfaces) = match (Specification::given_key(settings), settings.is_given(&SPEED.key)) {
        (Some(_), false) => from_pressures(settings)?,
        (None, true) => from_building(settings, format)?,
        (Some(key), true) => {
            let what = format!("a wind speed and a {} pressure were both given", key.name);
            return Err(Error::new(what).advise("Give the building or its pressures, not both.").about(key.name));
        }
        (None, false) => {
            return Err(Error::new("neither a wind speed nor pressures were given")
                .advise("Add the speed, exposure and height, or the field, perimeter and corner pressures with their basis.")
                .about(SPEED.key.name));
        }
    };
    answer.title = format!("Fasteners in each zone by {SOURCE}, as an estimate for pricing");
    answer.conditions.splice(0..0, pattern.condition_lines(format));
    answer.notes.splice(0..0, pattern.notes(format));
    answer.figures.push(Field::json_only("design_pressure_psf", pattern.design_psf));
    if let Fastening::Sheet { sheet, .. } = &pattern.fastening {
        let pounds = sheet.fastener_lb(pattern.design_psf);
        answer.figures.push(Field::figure("fastener_lb", "Each fastener holds", pounds, Force, format));
        answer.steps.extend(sheet_steps(sheet, pattern.design_psf));
    }
    let mut untested = Vec::new();
    for (surface, loads) in &surfaces {
        let mut records = Vec::new();
        for load in loads {
            let name =
                format!("{} {}", if *surface == Surface::Roof { "Zone" } else { "Overhang zone" }, load.zone.number());
            let (fields, step) = fasten(&pattern, load.psf, name, format)?;
            let allowable = Field::pressure("allowable_psf", "Allowable", -load.psf, format);
            records.push([wording::zone_fields(load.zone, load.place), vec![allowable], fields].concat());
            answer.steps.push(step);
            if is_untested(pattern.design_psf, load.psf) && !untested.contains(&load.zone) {
                untested.push(load.zone);
            }
        }
        answer.lists.push(wording::zone_list(*surface, surfaces.len() > 1, records));
    }
    if !untested.is_empty() {
        answer.warnings.push(Warning::new(format!("{}: {}", zone_names(untested), untested_text())));
    }
    Ok(answer)
}

fn from_pressures(settings: &Settings) -> Result<(Answer, Surfaces)> {
    let given = Specification::read(settings)?;
    let loads = given.zones.iter().map(|zone| ZoneLoad { zone: zone.zone, place: zone.place, psf: zone.allowable_psf });
    let answer = Answer {
        conditions: vec![given.condition_line()],
        steps: given.zones.iter().map(|zone| given.step(zone)).collect(),
        warnings: given.warnings(),
        ..Answer::default()
    };
    Ok((answer, vec![(Surface::Roof, loads.collect())]))
}

fn from_building(settings: &Settings, format: Format) -> Result<(Answer, Surfaces)> {
    settings.pair(&WIDTH, &LENGTH)?;
    let building = Conditions { basis: Some(Basis::Asd), ..inputs::conditions(settings)? };
    let (overhang, units) = (settings.is_on(&OVERHANG), format.units);
    let (mut surfaces, mut working) = (Surfaces::new(), Vec::new());
    for &surface in Surface::all(overhang) {
        let mut roof = uplift(&building, surface)?;
        let plan = RoofPlan::of(roof.figure.layout, &building);
        roof.zones.retain(|zone| plan.as_ref().is_none_or(|plan| plan.has(zone.zone)));
        // Where the roof may be a monoslope one, the worse of the two is priced.
        let load = |zone: &ZoneUplift| ZoneLoad {
            zone: zone.zone,
            place: zone.place,
            psf: zone.to_pass_psf / building.safety_factor,
        };
        surfaces.push((surface, roof.zones.iter().map(load).collect()));
        working.push((surface, roof));
    }
    let mut notes = Vec::new();
    if building.width.is_none() && working[0].1.figure.has(Zone::Interior) {
        notes.push(interior_note(&building, units));
    }
    notes.extend(wording::roof_notes(&[building], overhang, units));
    notes.push(wording::map_note(building.edition));
    let answer = Answer {
        conditions: [
            wording::building_lines(&building, units),
            wording::component_lines(&building, units),
            wording::roof_lines(&building, overhang, units),
        ]
        .concat(),
        notes,
        steps: steps::uplift(&building, &working),
        warnings: warnings::about_roof(&building, overhang, true, format)?,
        ..Answer::default()
    };
    Ok((answer, surfaces))
}

/// One zone's fastening, and the step that gives it.
fn fasten(pattern: &ApprovedPattern, psf: f64, name: String, format: Format) -> Result<(Vec<Field>, Step)> {
    let design_psf = pattern.design_psf;
    match &pattern.fastening {
        &Fastening::Boards { approved } => {
            let count = to_a_board(approved, design_psf, psf);
            let numbers = format!("{approved} × {} / {}", fixed(psf, 2), short(design_psf, 3));
            let result = format!("{count}, rounded up and never under {approved}");
            let step = Step::worked(
                format!("{name}, fasteners"),
                "N = approved number × p / design pressure",
                numbers,
                result,
            );
            Ok((
                vec![Field::new("fasteners", count, "Fasteners to a board", count.to_string())],
                step.citing(SOURCE, "§9"),
            ))
        }
        Fastening::Sheet { sheet, rows } => {
            let found = sheet.pattern(*rows, design_psf, psf).ok_or_else(|| {
                Error::new(format!("in {rows} rows, {} would need fasteners under an inch apart", name.to_lowercase()))
                    .advise("Add rows, or choose a stronger assembly.")
                    .about("rows")
            })?;
            let inches =
                |key, name, size: f64| Field::new(key, size, format.head(name, Depth), format.given(size, Depth));
            let fields = vec![
                Field::new("rows", found.rows, "Rows", found.rows.to_string()),
                Field::column("row_spacing_in", "Between rows", found.between_rows_in, Depth, format),
                inches("spacing_in", "Along a row", found.along_row_in),
                inches("lap_spacing_in", "Along the lap", found.along_lap_in),
            ];
            let [pounds, load, apart] = [sheet.fastener_lb(design_psf), psf.max(design_psf), found.between_rows_in]
                .map(|figure| short(figure, 2));
            let result = format!("{} in, rounded down and no wider than approved", short(found.along_row_in, 2));
            let numbers = format!("144 × {pounds} / ({load} × {apart})");
            let step =
                Step::worked(format!("{name}, spacing"), "144 fy / (p × distance between rows)", numbers, result);
            Ok((fields, step.citing(SOURCE, "§10")))
        }
    }
}

fn sheet_steps(sheet: &BaseSheet, design_psf: f64) -> [Step; 3] {
    let [width, lap, net, area] =
        [sheet.width_in, sheet.lap_in, sheet.net_width_in(), sheet.sqft_per_fastener()].map(|size| short(size, 3));
    let per_foot: Vec<String> =
        sheet.approved_spacings_in.iter().map(|spacing| format!("12 / {}", short(*spacing, 3))).collect();
    let pounds = format!("{} lb", short(sheet.fastener_lb(design_psf), 1));
    [
        Step::worked("Net width", "width − lap", format!("{width} − {lap}"), format!("{net} in")),
        Step::worked(
            "Area for each fastener",
            "net width in feet / fasteners in a foot",
            format!("({net} / 12) / ({})", per_foot.join(" + ")),
            format!("{area} sq ft"),
        ),
        Step::worked(
            "Load on each fastener",
            "fy = design pressure × area",
            format!("{} × {area}", short(design_psf, 3)),
            pounds,
        ),
    ]
    .map(|step| step.citing(SOURCE, "§10"))
}
