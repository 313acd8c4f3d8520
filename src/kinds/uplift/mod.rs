//! Uplift pressures on a roof of any shape; for a flat one, the monograph's tables.

mod data;
mod lookup;
mod notes;

pub use lookup::{LOOKUP_INPUTS, answer};

use super::input::Settings;
use super::kind::{Kind, Tables};
use super::wind::inputs::{self, COMPONENT, RATED, SITE};
use super::wind::roof_tables::{self, ROOF_AXES, ROOF_DETAILS};
use super::wind::wording::{self, MINIMUM_MARK};
use super::wind::{HeadedCells, Page, Sweep, roof_wording};
use crate::calc::wind::uplift::uplift;
use crate::error::Result;
use crate::model::{Note, Table};

pub const KIND: Kind = Kind {
    name: "uplift",
    summary: "Uplift pressure and FM rating in each zone of a flat, gable, hip or monoslope roof",
    example: "--speed 160 --exposure B --height 50 --parapet 3",
    axes: ROOF_AXES,
    inputs: &[SITE, COMPONENT, ROOF_DETAILS, RATED],
    lookup_inputs: LOOKUP_INPUTS,
    answer,
    tables,
};

fn tables(settings: &Settings) -> Result<Tables> {
    let base = inputs::conditions(settings)?;
    let sweeps = roof_tables::sweeps(settings, base, &[base.edition])?;
    let (basis, roofs) = (wording::basis_name(base.basis()), roof_tables::subject(&sweeps));
    Ok(Tables {
        title: format!("{basis} Wind Uplift Pressures{roofs}, {}", base.edition),
        tables: roof_tables::tables(&sweeps, table)?,
        dataset: Some(data::dataset(sweeps.clone())),
        roof_pages: roof_tables::pages(&sweeps, 0),
        sweeps,
    })
}

fn table(sweep: &Sweep, page: &Page) -> Result<Table> {
    let (conditions, format) = (&page.conditions, sweep.format);
    let groups = sweep.by_surface(page, |conditions, surface| {
        let found = uplift(conditions, surface)?;
        let zones = found.zones.iter().map(|zone| {
            let cell = format.pressure_cell(zone.pressure.psf).marked_if(zone.pressure.below_minimum, MINIMUM_MARK);
            (sweep.heads.zone_head(&found.figure, zone.zone), cell)
        });
        let mut columns: HeadedCells = zones.collect();
        // A sloped roof has one positive pressure for all its zones, and it can govern the deck.
        if let Some(net) = found.zones.iter().find_map(|zone| zone.positive).filter(|_| found.figure.is_sloped()) {
            let cell = format.signed_cell(net.pressure.psf).marked_if(net.pressure.below_minimum, MINIMUM_MARK);
            columns.push((roof_wording::POSITIVE_HEAD.into(), cell));
        }
        Ok(columns)
    })?;
    let name = format!("{} Wind Uplift Pressures", wording::basis_name(conditions.basis()));
    let title = format!("{} on {}", format.pressure_head(&name), roof_tables::roof_title(page));
    let lines = [wording::component_lines(conditions, format.units), roof_tables::page_lines(sweep, page)].concat();
    let notes = [
        wording::minimum_note(conditions, format.units),
        Note::general(wording::level_note(conditions)),
        Note::general(wording::map_note(conditions.edition)),
    ];
    Ok(Table::new(title, lines, groups).with_notes(notes.into_iter().chain(roof_tables::page_notes(sweep, page))))
}
