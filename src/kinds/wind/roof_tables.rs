//! What the books of roof zones share: a sweep for each shape and band of slopes, and the notes under each table.

use super::inputs::{
    ENCLOSURE, ENCLOSURES, EXPOSURES, FLOW, HEIGHT, HEIGHTS, LOW_HEIGHTS, LOW_RISE, OVERHANG, PARAPET, ROOF_SHAPE,
    SLOPE, SPEEDS,
};
use super::roof_wording::{self, NEXT_HIGHER_ROW, band_name, shape_name};
use super::sweep::{Page, RoofPage, Sweep};
use crate::calc::wind::figure::{Buildings, RoofFigure, Surface};
use crate::calc::wind::figures::{self, SlopeBand};
use crate::calc::wind::layout::LayoutUnit;
use crate::calc::wind::zones::Zone;
use crate::calc::wind::{Conditions, Edition, Enclosure, GABLE_DEGREES, LOW_RISE_FT, RoofShape, STEEPEST_RISE};
use crate::error::{Error, Result};
use crate::kinds::input::{Axis, Key, Settings, Values};
use crate::model::{Note, Table};
use crate::text::series;
use crate::units::{Choice, Slope};

pub const ROOF_SHAPES: Axis = Axis::of_tables(&ROOF_SHAPE.key, "roof-shapes", Values::List(&["flat"]));
/// A saved book's `slopes` is for its monoslope appendix, so roof tables take it only with a shape.
pub const ROOF_SLOPES: Axis =
    Axis { only_with: Some(&ROOF_SHAPE.key), ..Axis::of_tables(&SLOPE.key, "slopes", Values::List(&[])) };
pub const ROOF_AXES: &[Axis] = &[SPEEDS, EXPOSURES, HEIGHTS, ENCLOSURES, ROOF_SHAPES, ROOF_SLOPES];
/// What describes a roof, beside its shape and slope.
pub const ROOF_DETAILS: &[&Key] = &[&PARAPET.key, &FLOW.key, &LOW_RISE.key];

/// A sweep for each roof of the appendix. Each band of slopes lies within one figure of every one of `editions`.
pub fn sweeps(settings: &Settings, base: Conditions, editions: &[Edition]) -> Result<Vec<Sweep>> {
    let (shapes, slopes) = (settings.axis(&ROOF_SHAPE), settings.axis(&SLOPE));
    let mut sweeps = Vec::new();
    for &roof_shape in &shapes {
        let with_slope = |slope| Conditions { roof_shape, slope, ..base };
        if roof_shape == RoofShape::Flat && (shapes.len() > 1 || slopes.is_empty()) {
            // Beside other shapes, the slopes are theirs.
            sweeps.push(Sweep::new(settings, with_slope(None)));
        } else if roof_shape == RoofShape::Flat {
            sweeps.extend(slopes.iter().map(|&slope| flat(settings, with_slope(Some(slope)), slopes.len() > 1)));
        } else if slopes.is_empty() {
            for band in figures::bands(editions, roof_shape, settings.is_on(&OVERHANG)) {
                let steepest = Conditions { whole_band: true, ..with_slope(Some(Slope::from_degrees(band.1))) };
                sweeps.push(shaped(settings, steepest, Some(band))?);
            }
        } else {
            for &slope in &slopes {
                sweeps.push(shaped(settings, with_slope(Some(slope)), None)?);
            }
        }
    }
    Ok(sweeps)
}

/// A flat roof's tables end at 7°. A slope that the monograph would let pass serves the open roofs alone.
fn flat(settings: &Settings, base: Conditions, is_one_of_several: bool) -> Sweep {
    let mut sweep = Sweep::new(settings, base);
    let Some(slope) = base.slope else { return sweep };
    if is_one_of_several {
        sweep.roof_name = format!("Slope {slope}");
    }
    if slope.degrees() > GABLE_DEGREES && slope.rise() <= STEEPEST_RISE {
        sweep.open_roof_slope = Some(slope);
        sweep.base.slope = base.slope.filter(|_| base.enclosure == Enclosure::Open);
    }
    sweep
}

fn shaped(settings: &Settings, base: Conditions, band: Option<SlopeBand>) -> Result<Sweep> {
    let mut sweep = Sweep { band, ..Sweep::new(settings, base) };
    // Where the flat roof's tables serve the open buildings, these need not.
    let has_flat = settings.each(&ROOF_SHAPE).any(|shape| shape == RoofShape::Flat);
    if !settings.is_given(&ENCLOSURE.key) || (has_flat && sweep.enclosures != [Enclosure::Open]) {
        sweep.enclosures.retain(|&class| class != Enclosure::Open);
    }
    if band.is_some() && sweep.enclosures.contains(&Enclosure::Open) {
        return Err(Error::new(format!("there are no tables of {} roofs for open buildings", base.roof_shape.name()))
            .advise(format!(
                "Leave open out. An open building takes the shape flat, with a slope of up to {}.",
                Slope::from_rise(STEEPEST_RISE)
            ))
            .about(ENCLOSURE.key.name));
    }
    let base = Conditions { enclosure: sweep.enclosures.first().copied().unwrap_or(base.enclosure), ..base };
    sweep.base = base;
    let slopes = band.map(band_name).or(base.slope.map(|slope| format!("slope {slope}"))).unwrap_or_default();
    sweep.roof_name = format!("{} Roof, {slopes}", shape_name(base.roof_shape));
    sweep.is_sloped = figures::choose(&base, Surface::Roof)?.is_sloped();
    if sweep.is_sloped && !settings.is_given(&HEIGHT.key) {
        let mut usual = Settings::default();
        usual.sweep_defaults(&[LOW_HEIGHTS]);
        sweep.heights = usual.axis(&HEIGHT);
    }
    let rows = sweep.heights.iter().map(|&height| Conditions { height, ..base }).collect::<Vec<_>>();
    sweep.changes_with_height = !roof_wording::figures_of(&rows, Surface::Roof).iter().all(RoofFigure::is_sloped);
    Ok(sweep)
}

/// The tables of every sweep, in order.
pub fn tables(sweeps: &[Sweep], make: impl Fn(&Sweep, &Page) -> Result<Table> + Sync) -> Result<Vec<Table>> {
    let mut tables = Vec::new();
    for sweep in sweeps {
        tables.extend(sweep.tables(|page| make(sweep, page))?);
    }
    Ok(tables)
}

/// The pages of every sweep, as tables from `first_table` on.
pub fn pages(sweeps: &[Sweep], first_table: usize) -> Vec<RoofPage> {
    let pages =
        sweeps.iter().enumerate().flat_map(|(index, sweep)| sweep.pages().into_iter().map(move |page| (index, page)));
    (first_table..).zip(pages).map(|(table, (sweep, page))| RoofPage { table, sweep, page }).collect()
}

/// " on Gable and Hip Roofs", to follow an appendix's title; nothing if it has flat roofs.
pub fn subject(sweeps: &[Sweep]) -> String {
    let mut shapes: Vec<RoofShape> = sweeps.iter().map(|sweep| sweep.base.roof_shape).collect();
    shapes.dedup();
    match shapes.contains(&RoofShape::Flat) {
        true => String::new(),
        false => format!(" on {} Roofs", series(shapes.into_iter().map(shape_name), "and")),
    }
}

/// "a Gable Roof", for a table's title.
pub fn roof_title(page: &Page) -> String {
    format!("a {} Roof", shape_name(page.conditions.roof_shape))
}

pub fn page_lines(sweep: &Sweep, page: &Page) -> Vec<String> {
    roof_wording::roof_lines_in(&page.conditions, sweep.band, sweep.overhang, sweep.format.units)
}

/// The notes under any table of roof zones.
pub fn page_notes(sweep: &Sweep, page: &Page) -> Vec<Note> {
    let rows: Vec<Conditions> = sweep.rows(page).collect();
    let (conditions, units) = (&page.conditions, sweep.format.units);
    let surfaces = Surface::all(sweep.overhang).iter();
    let figures: Vec<RoofFigure> = surfaces.flat_map(|&surface| roof_wording::figures_of(&rows, surface)).collect();
    let is_flat = |figure: &&RoofFigure| matches!(figure.buildings, Buildings::Low | Buildings::Tall);
    let has_interior = figures.iter().any(|figure| figure.has(Zone::Interior));

    let mut notes = Vec::new();
    notes.extend(figures.iter().find(is_flat).and_then(|_| sweep.heads.key_note(has_interior)));
    notes.extend(has_interior.then(|| roof_wording::interior_zone_note().into()));
    let described = figures.first().filter(|figure| !is_flat(figure));
    if let Some(figure) = described {
        notes.push(figure.layout.description.into());
        notes.extend((figure.layout.unit == LayoutUnit::A).then(|| roof_wording::low_rise_a_note(units).into()));
    }
    notes.push(match sweep.changes_with_height {
        true => roof_wording::between_rows_note(&rows, units).into(),
        false => NEXT_HIGHER_ROW.into(),
    });
    notes.extend(tall_rows_note(sweep, &rows));
    notes.extend(roof_wording::small_area_note(&figures, units));
    notes.extend(roof_wording::figure_notes(&rows, sweep.overhang, units));
    if conditions.enclosure == Enclosure::Enclosed && !conditions.edition.rules().has_partially_open {
        notes
            .push(format!("{} has no partially open class and no ground elevation factor.", conditions.edition).into());
    }
    notes.extend(described.and_then(|figure| roof_wording::unconfirmed_layout_note(conditions.edition, figure)));
    notes
}

/// A tall building keeps the flat roof's figure to a steeper slope than a low one, and that figure is the higher.
pub fn tall_rows_note(sweep: &Sweep, rows: &[Conditions]) -> Option<Note> {
    let starts = rows.iter().filter_map(|row| sweep.band_at(row)).map(|(over, _)| over);
    let over = Some(starts.fold(0.0, f64::max)).filter(|&over| sweep.band.is_some_and(|band| over > band.0))?;
    let limit = sweep.format.units.limit_text(LOW_RISE_FT);
    Some(
        format!("Above {limit} these rows are for slopes over {over}° only; a flatter roof takes the low-slope table.")
            .into(),
    )
}
