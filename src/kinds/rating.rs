//! The FM rating that each zone needs, and the page that converts a pressure to a rating.

use super::format::Format;
use super::input::Settings;
use super::kind::{Kind, Tables};
use super::uplift as uplift_kind;
use super::wind::inputs::{self, COMPONENT, RATED, SITE};
use super::wind::roof_tables::{self, ROOF_AXES, ROOF_DETAILS};
use super::wind::wording::{self, NOT_MPH, NOT_ROOFNAV};
use super::wind::{Page, Sweep};
use crate::calc::rating::Rating;
use crate::calc::wind::uplift::{ZoneUplift, uplift};
use crate::calc::wind::{Basis, Conditions};
use crate::error::Result;
use crate::model::{Cell, Note, Row, Spanner, Table};
use crate::units::{SqFt, round, short};

pub const KIND: Kind = Kind {
    name: "rating",
    summary: "The FM rating that each zone needs, with a conversion page",
    example: "--speed 160 --exposure B --height 50 --rating 1-120",
    axes: ROOF_AXES,
    inputs: &[SITE, COMPONENT, ROOF_DETAILS, RATED],
    lookup_inputs: uplift_kind::LOOKUP_INPUTS,
    answer: uplift_kind::answer,
    tables,
};

const BORDERLINE_MARK: &str = "†";

fn tables(settings: &Settings) -> Result<Tables> {
    let base = Conditions { area: SqFt::FASTENER, ..inputs::conditions(settings)? };
    let sweeps = roof_tables::sweeps(settings, base, &[base.edition])?;
    let mut tables = roof_tables::tables(&sweeps, table)?;
    let highest = tables.iter().flat_map(Table::cells).filter_map(Cell::value).fold(0.0, f64::max);
    tables.insert(0, conversion(&base, Format::read(settings), Rating::resisting(highest)));
    Ok(Tables {
        title: format!("FM Ratings{}, {}", roof_tables::subject(&sweeps), base.edition),
        tables,
        dataset: None,
        roof_pages: roof_tables::pages(&sweeps, 1),
        sweeps,
    })
}

fn table(sweep: &Sweep, page: &Page) -> Result<Table> {
    let (conditions, units) = (&page.conditions, sweep.format.units);
    let groups = sweep.by_surface(page, |conditions, surface| {
        let found = uplift(conditions, surface)?;
        let zones = found.zones.iter().map(|zone| {
            let cell = wording::rating_cell(zone.rating)
                .marked_if(is_borderline(conditions, zone, sweep.format), BORDERLINE_MARK);
            (sweep.heads.zone_head(&found.figure, zone.zone), cell)
        });
        Ok(zones.collect())
    })?;
    let title = format!("Required FM Wind Uplift Ratings for {}", roof_tables::roof_title(page));
    let lines = [wording::component_lines(conditions, units), roof_tables::page_lines(sweep, page)].concat();
    let notes = [
        Note::marked(BORDERLINE_MARK, "From the unrounded pressure; the printed one would give the neighboring class."),
        NOT_MPH.into(),
        NOT_ROOFNAV.into(),
        wording::resistance_note(conditions, units).into(),
        wording::map_note(conditions.edition).into(),
    ];
    Ok(Table::new(title, lines, groups).with_notes(notes.into_iter().chain(roof_tables::page_notes(sweep, page))))
}

/// Whether a reader who works from the printed pressure gets another class.
fn is_borderline(conditions: &Conditions, zone: &ZoneUplift, format: Format) -> bool {
    let printed_psf = round(format.units.pressure(zone.rated_psf), format.decimals) / format.units.pressure(1.0);
    Rating::resisting(conditions.resistance_factor() * printed_psf.abs()) != zone.rating
}

/// The page that takes a pressure to a rating, up to `highest`.
pub fn conversion(conditions: &Conditions, format: Format, highest: Rating) -> Table {
    // Limits are rounded down, so that a pressure within the printed limit is within the true one.
    let scale = 10f64.powi(format.decimals.into());
    let limit =
        |psf: f64| Cell::number((format.units.pressure(psf) * scale + Rating::NOISE).floor() / scale, format.decimals);
    let has_ultimate = conditions.edition.rules().level == Basis::Ultimate;
    let ratings = std::iter::successors(Some(Rating::LOWEST), |rating| Some(rating.next()))
        .take_while(|&rating| rating <= highest);
    let rows = ratings.map(|rating| {
        let allowable = rating.psf() / conditions.safety_factor;
        let mut cells = vec![limit(allowable), limit(rating.psf()), wording::rating_cell(rating)];
        let stub = if has_ultimate { limit(allowable / conditions.allowable_factor()) } else { cells.remove(0) };
        Row::new(stub.text(), cells)
    });
    let mut heads = vec![
        format.pressure_head("Allowable-stress uplift up to"),
        format.pressure_head("Required resistance up to"),
        "FM rating".to_owned(),
    ];
    let stub_head = if has_ultimate { format.pressure_head("Ultimate uplift up to") } else { heads.remove(0) };
    let table = Table {
        series: "Conversion".to_owned(),
        thumb: "All speeds".to_owned(),
        conditions: vec![
            wording::edition_line(conditions),
            format!("Safety factor = {}", short(conditions.safety_factor, 3)),
        ],
        ..Table::simple(
            "From Uplift Pressure to Required Resistance and FM Rating",
            stub_head,
            vec![Spanner::new("", heads)],
            rows.collect(),
        )
    };
    let notes = [
        "Drop the minus sign, and read the first row whose limit is at least the pressure.".to_owned(),
        wording::resistance_note(conditions, format.units),
        NOT_MPH.to_owned(),
        NOT_ROOFNAV.to_owned(),
    ];
    table.with_notes(notes.map(Note::general))
}
