//! The book's tables that the finder can link to.

use crate::calc::wind::figure::{Surface, open_roof_slope};
use crate::calc::wind::{Conditions, Enclosure, figures, velocity};
use crate::error::Result;
use crate::kinds::Tables;
use crate::kinds::wind::{RoofPage, Sweep};
use crate::model::Table;
use crate::units::{Slope, SqFt};
use serde_json::{Value, json};

/// The runs of tables that differ only in wind speed. Those for a larger area print less than the finder gives.
pub fn data(appendix: &Tables) -> Result<Vec<Value>> {
    let runs = appendix.roof_pages.chunk_by(|a, b| (a.sweep, &a.page.enclosures) == (b.sweep, &b.page.enclosures));
    runs.filter(|run| run[0].page.conditions.area <= SqFt::FASTENER).map(|run| of_run(appendix, run)).collect()
}

fn of_run(appendix: &Tables, pages: &[RoofPage]) -> Result<Value> {
    let (first, conditions) = (&pages[0], &pages[0].page.conditions);
    let table = |RoofPage { table, page, .. }: &RoofPage| {
        let (table, importance) = (&appendix.tables[*table], velocity::importance(&page.conditions));
        json!({ "id": table.id, "number": table.number, "mph": page.conditions.speed.get(), "importance": importance })
    };
    let slope =
        if conditions.enclosure == Enclosure::Open { Some(open_roof_slope(conditions)) } else { conditions.slope };
    Ok(json!({
        "title": appendix.title,
        "edition": conditions.edition,
        "enclosures": first.page.enclosures,
        "kd": conditions.kd,
        "kzt": conditions.kzt,
        "elevation_ft": conditions.elevation_ft,
        "safety_factor": conditions.safety_factor,
        "has_parapet": conditions.has_parapet(),
        "flow": conditions.flow,
        "shape": conditions.roof_shape,
        "degrees": slope.map_or(0.0, Slope::degrees),
        "is_whole_band": conditions.whole_band,
        "groups": row_groups(&appendix.sweeps[first.sweep], first, &appendix.tables[first.table])?,
        "tables": pages.iter().map(table).collect::<Value>(),
    }))
}

/// What each group of a table's rows is for. In a wide table, the heights run once for each exposure.
fn row_groups(sweep: &Sweep, page: &RoofPage, table: &Table) -> Result<Value> {
    let rows: Vec<Conditions> = sweep.rows(&page.page).collect();
    let mut passed = 0;
    let groups = table.groups.iter().map(|group| {
        let exposures = match sweep.has_exposures_down() {
            true => &sweep.exposures[passed / rows.len()..][..1],
            false => &sweep.exposures,
        };
        let own = &rows[passed % rows.len()..][..group.rows.len()];
        passed += own.len();
        let figure = figures::choose(&own[0], Surface::Roof)?;
        let last_columns = group.spanners.iter().scan(0, |columns, spanner| {
            *columns += spanner.heads.len();
            Some(*columns)
        });
        Ok(json!({
            "layout": figure.layout.name,
            "clause": figure.clause,
            "exposures": exposures,
            "last_columns": last_columns.collect::<Value>(),
            "heights_ft": own.iter().map(|row| row.height.get()).collect::<Value>(),
        }))
    });
    groups.collect()
}
