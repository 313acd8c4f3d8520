//! `uplift.csv`: a row for each cell and enclosure class, with every condition, so that a row stands alone.

use crate::calc::wind::figure::{Surface, open_roof_slope};
use crate::calc::wind::uplift::uplift;
use crate::calc::wind::{Conditions, Enclosure, RiskCategory, velocity};
use crate::error::Result;
use crate::kinds::wind::Sweep;
use crate::model::{Dataset, RowSink};
use crate::units::{Choice, Units, plain, short};

const COLUMNS: &[&str] = &[
    "edition",
    "basis",
    "speed_mph",
    "enclosure",
    "exposure",
    "height_ft",
    "area_sqft",
    "zone",
    "pressure_psf",
    "required_psf",
    "fm_rating",
    "below_minimum",
    "overhang",
    "low_rise_option",
    "minimum",
    "parapet_ft",
    "elevation_ft",
    "ke",
    "kzt",
    "kd",
    "risk_category",
    "hurricane_region",
    "importance",
    "safety_factor",
    "slope_deg",
    "flow",
];
const METRIC_COLUMNS: &[&str] = &["speed_mps", "height_m", "area_sqm", "pressure_kpa", "required_kpa"];
/// Columns are only ever added, so these stand after the metric ones.
const SHAPE_COLUMNS: &[&str] = &["roof_shape", "slope_over_deg", "slope_to_deg", "positive_psf"];
const METRIC_SHAPE_COLUMNS: &[&str] = &["positive_kpa"];

pub fn dataset(sweeps: Vec<Sweep>) -> Dataset {
    let columns = match sweeps.iter().any(|sweep| sweep.format.units == Units::Si) {
        true => [COLUMNS, METRIC_COLUMNS, SHAPE_COLUMNS, METRIC_SHAPE_COLUMNS].concat(),
        false => [COLUMNS, SHAPE_COLUMNS].concat(),
    };
    let rows = move |sink: &mut RowSink| {
        for sweep in &sweeps {
            for page in sweep.pages() {
                for &enclosure in &page.enclosures {
                    write_page(sweep, &Conditions { enclosure, ..page.conditions }, sink)?;
                }
            }
        }
        Ok(())
    };
    Dataset { name: "uplift", columns, rows: Box::new(rows) }
}

fn write_page(sweep: &Sweep, page: &Conditions, sink: &mut RowSink) -> Result<()> {
    let (units, decimals) = (sweep.format.units, sweep.format.decimals);
    let (edition, speed, area) = (page.edition.to_string(), short(page.speed.get(), 6), short(page.area.get(), 3));
    let shared = page_conditions(page);
    let places = sweep
        .exposures
        .iter()
        .flat_map(|&exposure| sweep.heights.iter().map(move |&height| Conditions { exposure, height, ..*page }));
    for conditions in places {
        let height = short(conditions.height.get(), 6);
        let band = sweep.band_at(&conditions).map(|(over, to)| [short(over, 4), short(to, 4)]).unwrap_or_default();
        for &surface in Surface::all(sweep.overhang) {
            for zone in uplift(&conditions, surface)?.zones {
                let (pressure, required) = (plain(zone.pressure.psf, decimals), plain(zone.required_psf, decimals));
                let rating = zone.rating.to_string();
                let metric = (units == Units::Si).then(|| {
                    [
                        short(units.speed(page.speed.get()), 3),
                        short(units.length(conditions.height.get()), 3),
                        short(units.area(page.area.get()), 3),
                        plain(units.pressure(zone.pressure.psf), decimals),
                        plain(units.pressure(zone.required_psf), decimals),
                    ]
                });
                let positive =
                    |scale: f64| zone.positive.map(|net| plain(net.pressure.psf * scale, decimals)).unwrap_or_default();
                let (positive_psf, positive_kpa) =
                    (positive(1.0), metric.is_some().then(|| positive(units.pressure(1.0))));
                let mut row = Vec::with_capacity(COLUMNS.len() + METRIC_COLUMNS.len() + SHAPE_COLUMNS.len() + 1);
                row.extend([
                    &*edition,
                    page.basis().name(),
                    &speed,
                    page.enclosure.name(),
                    conditions.exposure.name(),
                    &height,
                    &area,
                ]);
                row.extend([zone.zone.name(), &pressure, &required, &rating]);
                row.extend(
                    [zone.pressure.below_minimum, surface == Surface::Overhang, conditions.uses_low_rise_option()]
                        .map(yes_or_no),
                );
                row.extend(shared.iter().chain(metric.iter().flatten()).map(String::as_str));
                row.extend([page.roof_shape.name(), &band[0], &band[1], &positive_psf]);
                row.extend(positive_kpa.as_deref());
                sink(&row)?;
            }
        }
    }
    Ok(())
}

/// The columns from `minimum` to `flow`. One that does not apply is empty.
fn page_conditions(page: &Conditions) -> [String; 12] {
    let is_open = page.enclosure == Enclosure::Open;
    let has_importance = page.edition.rules().importance.is_some();
    let only_if = |applies: bool, text: &str| if applies { text.to_owned() } else { String::new() };
    let slope = if is_open { Some(open_roof_slope(page)) } else { page.slope.filter(|_| !page.whole_band) };
    [
        page.minimum.name().to_owned(),
        short(page.parapet_ft, 3),
        plain(page.elevation_ft, 0),
        short(velocity::ke(page.elevation_ft), 4),
        short(page.kzt, 6),
        short(page.kd, 6),
        only_if(has_importance, page.risk_category.unwrap_or(RiskCategory::Two).name()),
        only_if(has_importance, yes_or_no(page.hurricane_region)),
        short(velocity::importance(page), 2),
        short(page.safety_factor, 6),
        slope.map(|slope| short(slope.degrees(), 4)).unwrap_or_default(),
        only_if(is_open, page.flow.name()),
    ]
}

fn yes_or_no(answer: bool) -> &'static str {
    if answer { "yes" } else { "no" }
}
