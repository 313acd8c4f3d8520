//! FM's tables: for each enclosure and speed, the ratings and then the pressures.

use super::inputs::{FM_SPEED, building};
use super::wording::{self, CODE_STILL_APPLIES, OPEN_BUILDING, OWN_MAP, PARAPET_CREDIT, TORNADO};
use crate::calc::fm::{self, DATA_SHEET, HeightClass, TALL_FT};
use crate::calc::wind::uplift::ZoneUplift;
use crate::calc::wind::{Conditions, Enclosure, LOW_RISE_FT, MONOSLOPE_DEGREES};
use crate::error::Result;
use crate::kinds::input::Settings;
use crate::kinds::kind::Tables;
use crate::kinds::wind::roof_wording::interior_zone_note;
use crate::kinds::wind::wording::{NOT_MPH, rating_cell};
use crate::kinds::wind::{Page, Sweep};
use crate::model::{Cell, Note, RowGroup, Table};
use crate::units::Units;

const BORDERLINE_MARK: &str = "†";

pub fn tables(settings: &Settings) -> Result<Tables> {
    let speeds = settings.axis(&FM_SPEED);
    let sweep = Sweep { speeds, changes_with_height: false, ..Sweep::new(settings, building(settings)?) };
    let named = |name: &str| Sweep { roof_name: name.to_owned(), ..sweep.clone() };
    let ratings = named("Ratings").tables(|page| ratings(&sweep, page))?;
    let pressures = named("Pressures").tables(|page| pressures(&sweep, page))?;
    Ok(Tables::new(format!("Ratings and Pressures by {DATA_SHEET}"), [ratings, pressures].concat()))
}

fn ratings(sweep: &Sweep, page: &Page) -> Result<Table> {
    let groups = groups(sweep, page, |building, zone| {
        let is_borderline = fm::borderline_ratings(building).iter().any(|(own, _)| *own == zone.zone);
        rating_cell(zone.rating).marked_if(is_borderline, BORDERLINE_MARK)
    })?;
    let borderline = "Borderline: by the formula for Kz, which the data sheet also allows, it is one class higher.";
    let own = [Note::marked(BORDERLINE_MARK, borderline), NOT_MPH.into()];
    let lines = wording::condition_lines(&page.conditions, sweep.format.units);
    let table = Table::new(format!("Required Wind Uplift Ratings by {DATA_SHEET}"), lines, groups);
    Ok(table.with_notes(own.into_iter().chain(notes(sweep, page))))
}

fn pressures(sweep: &Sweep, page: &Page) -> Result<Table> {
    let groups = groups(sweep, page, |_, zone| sweep.format.pressure_cell(zone.pressure.psf))?;
    let title = format!("{} by {DATA_SHEET}", sweep.format.pressure_head("Allowable-Stress Wind Uplift Pressures"));
    let lines = wording::condition_lines(&page.conditions, sweep.format.units);
    Ok(Table::new(title, lines, groups).with_notes(notes(sweep, page)))
}

/// A group of rows for each set of coefficients.
fn groups(sweep: &Sweep, page: &Page, cell: impl Fn(&Conditions, &ZoneUplift) -> Cell) -> Result<Vec<RowGroup>> {
    let rows: Vec<Conditions> = sweep.rows(page).collect();
    let mut groups = Vec::new();
    for rows in rows.chunk_by(|a, b| HeightClass::of(a) == HeightClass::of(b)) {
        let range =
            if groups.is_empty() { String::new() } else { range(HeightClass::of(&rows[0]), sweep.format.units) };
        let part = Sweep { heights: rows.iter().map(|row| row.height).collect(), ..sweep.clone() };
        let found = part.across_exposures(page, |building| {
            let roof = fm::uplift(building)?;
            Ok(roof
                .zones
                .iter()
                .map(|zone| (sweep.heads.zone_head(&roof.figure, zone.zone), cell(building, zone)))
                .collect())
        })?;
        groups.extend(found.into_iter().map(|group| RowGroup { range: range.clone(), ..group }));
    }
    Ok(groups)
}

fn range(class: HeightClass, units: Units) -> String {
    match class {
        HeightClass::Low => String::new(),
        HeightClass::Either => format!("over {}", units.limit_text(LOW_RISE_FT)),
        HeightClass::Tall => format!("{} and over", units.limit_text(TALL_FT)),
    }
}

fn notes(sweep: &Sweep, page: &Page) -> Vec<Note> {
    let units = sweep.format.units;
    let has = |class| sweep.rows(page).any(|row| HeightClass::of(&row) == class);
    let mut notes = vec![wording::level_note().into(), OWN_MAP.into(), CODE_STILL_APPLIES.into()];
    notes.extend(page.enclosures.contains(&Enclosure::Open).then(|| OPEN_BUILDING.into()));
    notes.extend(sweep.heads.key_note(has(HeightClass::Low)));
    notes.extend(has(HeightClass::Low).then(|| interior_zone_note().into()));
    notes.extend(has(HeightClass::Either).then(|| wording::either_note(units).into()));
    let tall = units.limit_text(TALL_FT);
    notes.push(
        format!(
            "Between rows, use the next greater height, but never read across {tall}, where the coefficients change."
        )
        .into(),
    );
    notes.extend(page.conditions.has_parapet().then(|| PARAPET_CREDIT.into()));
    notes.push(format!("A monoslope roof over {MONOSLOPE_DEGREES}° has other figures.").into());
    notes.push(TORNADO.into());
    notes
}
