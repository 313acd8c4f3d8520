//! Fastener tables: for one assembly by speed, height and zone; or, without one, by uplift and design pressure.

use super::pattern::{
    ApprovedPattern, DENSER_PATTERN, ESTIMATE, FASTENERS, Fastening, ONLY_IF_ALLOWED, SOURCE, sheet_key, untested_text,
};
use crate::calc::fasteners::{is_untested, to_a_board};
use crate::calc::wind::uplift::uplift;
use crate::error::Result;
use crate::kinds::format::Format;
use crate::kinds::grid::{Side, blank, grid};
use crate::kinds::input::Settings;
use crate::kinds::kind::Tables;
use crate::kinds::wind::inputs::{self, DESIGN_PRESSURE};
use crate::kinds::wind::{Page, Sweep, roof_tables, wording};
use crate::model::{Cell, Note, Table};
use crate::units::Quantity::{Depth, Pressure};

const UNTESTED_MARK: &str = "†";
/// Patterns and design pressures that approvals often give, for a book that names no assembly.
const USUAL_FASTENERS: [u32; 4] = [4, 5, 8, 16];
const USUAL_DESIGN_PSF: [f64; 9] = [30.0, 37.5, 45.0, 52.5, 60.0, 67.5, 75.0, 82.5, 90.0];
const UPLIFTS_PSF: std::ops::RangeInclusive<u32> = 30..=200;
const UPLIFT_STEP_PSF: usize = 5;

pub fn tables(settings: &Settings) -> Result<Tables> {
    let title = format!("Estimated Fastening by {SOURCE}");
    if !settings.is_given(&DESIGN_PRESSURE.key) && sheet_key(settings).is_none() {
        let counts = settings.get(&FASTENERS).map_or(USUAL_FASTENERS.to_vec(), |count| vec![count]);
        return Ok(Tables::new(
            title,
            counts.into_iter().map(|count| by_pressure(count, Format::read(settings))).collect(),
        ));
    }
    let (pattern, base) = (ApprovedPattern::read(settings)?, inputs::conditions(settings)?);
    let sweeps = roof_tables::sweeps(settings, base, &[base.edition])?;
    let tables = roof_tables::tables(&sweeps, |sweep, page| by_building(&pattern, sweep, page))?;
    Ok(Tables::new(format!("{title}, {}", base.edition), tables))
}

fn board_cell(approved: u32, design_psf: f64, uplift_psf: f64) -> Cell {
    let count = to_a_board(approved, design_psf, uplift_psf);
    Cell::number(count.into(), 0).marked_if(is_untested(design_psf, uplift_psf), UNTESTED_MARK)
}

fn by_pressure(approved: u32, format: Format) -> Table {
    let uplifts = UPLIFTS_PSF.step_by(UPLIFT_STEP_PSF).map(f64::from);
    let down = Side::measured("Allowable uplift up to", uplifts, Pressure, format);
    let across = Side::measured("Approved design pressure", USUAL_DESIGN_PSF, Pressure, format);
    let groups = grid(&down, &across, |&uplift_psf, &design_psf| board_cell(approved, design_psf, uplift_psf));
    let conditions = vec![format!("By {SOURCE} §9"), format!("Approved with {approved} fasteners to a board")];
    let table = Table {
        thumb: format!("{approved} approved"),
        ..Table::new("Estimated Fasteners to a Board", conditions, groups)
    };
    let notes = [ESTIMATE, ONLY_IF_ALLOWED, DENSER_PATTERN, "Between columns, read the next lower design pressure."];
    table.with_notes(notes.map(Note::general).into_iter().chain([Note::marked(UNTESTED_MARK, untested_text())]))
}

fn by_building(pattern: &ApprovedPattern, sweep: &Sweep, page: &Page) -> Result<Table> {
    let (format, design_psf) = (sweep.format, pattern.design_psf);
    let cell = |psf: f64| match &pattern.fastening {
        &Fastening::Boards { approved } => board_cell(approved, design_psf, psf),
        Fastening::Sheet { sheet, rows } => sheet.pattern(*rows, design_psf, psf).map_or(blank(), |found| {
            let spacing = (found.along_row_in * Depth.unit(format.units).scale).floor();
            Cell::number(spacing, 0).marked_if(is_untested(design_psf, psf), UNTESTED_MARK)
        }),
    };
    let groups = sweep.by_surface(page, |building, surface| {
        let roof = uplift(building, surface)?;
        let zones = roof.zones.iter().map(|zone| {
            (sweep.heads.zone_head(&roof.figure, zone.zone), cell(zone.required_psf / building.safety_factor))
        });
        Ok(zones.collect())
    })?;
    let subject = match pattern.fastening {
        Fastening::Boards { .. } => "Fasteners to a Board".to_owned(),
        Fastening::Sheet { .. } => format.head("Base Sheet Fastener Spacing", Depth),
    };
    let lines = [
        pattern.condition_lines(format),
        wording::component_lines(&page.conditions, format.units),
        roof_tables::page_lines(sweep, page),
    ];
    let table = Table::new(format!("Estimated {subject} on {}", roof_tables::roof_title(page)), lines.concat(), groups);
    let mut notes = vec![Note::marked(UNTESTED_MARK, untested_text())];
    notes.extend(pattern.notes(format).into_iter().map(Note::general));
    notes.extend(
        table.cells().any(|cell| cell.value().is_none()).then(|| "A dash means that more rows are needed.".into()),
    );
    notes.push(wording::map_note(page.conditions.edition).into());
    Ok(table.with_notes(notes.into_iter().chain(roof_tables::page_notes(sweep, page))))
}
