//! Reading a table, with a worked example from the book's own pages, and scaling it to other speeds.

use super::blocks::{paragraph, table};
use super::subject::GuideSubject;
use crate::calc::wind::cladding::{MEAN_HEIGHT_DEGREES, takes_mean_height};
use crate::calc::wind::figure::Surface;
use crate::calc::wind::uplift::{Uplift, uplift};
use crate::calc::wind::{Conditions, LOW_RISE_FT, RoofShape};
use crate::error::Result;
use crate::kinds::answer::Step;
use crate::kinds::wind::{Sweep, roof_wording, steps, wording};
use crate::model::{Block, Cell, ItemList, Row, Spanner, Table, Text, TextTable};
use crate::text::series;
use crate::units::{Choice, Mph, fixed, short};

/// The example is the book's nearest to Example 4 of Patterson and Mehta.
const EXAMPLE_MPH: f64 = 160.0;
const EXAMPLE_FT: f64 = 50.0;

fn example<'a>(subject: &GuideSubject<'a>) -> (&'a Sweep, Conditions) {
    fn nearest<T: Copy>(values: &[T], distance: impl Fn(T) -> f64) -> Option<T> {
        values.iter().copied().min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
    }
    let with_pages = subject.appendices.iter().filter(|made| !made.roof_pages.is_empty());
    let sweep = with_pages.flat_map(|made| &made.sweeps).next().unwrap_or(subject.sweeps[0]);
    let conditions = Conditions {
        speed: nearest(&sweep.speeds, |speed| (speed.get() - EXAMPLE_MPH).abs()).unwrap_or(sweep.base.speed),
        height: nearest(&sweep.heights, |height| (height.get() - EXAMPLE_FT).abs()).unwrap_or(sweep.base.height),
        ..sweep.base
    };
    (sweep, conditions)
}

/// The numbers of the tables that hold the example's row.
fn tables_with(subject: &GuideSubject, example: &Conditions) -> Vec<String> {
    let has_row =
        |sweep: &Sweep| sweep.heights.contains(&example.height) && sweep.exposures.contains(&example.exposure);
    let appendices = subject.appendices.iter().filter(|made| made.sweeps.iter().any(has_row));
    let found = appendices.filter_map(|made| {
        let is_example =
            |page: Conditions| Conditions { height: example.height, exposure: example.exposure, ..page } == *example;
        let page = made.roof_pages.iter().find(|roof| is_example(roof.page.conditions))?;
        Some(format!("Table {}", made.tables[page.table].number))
    });
    found.collect()
}

pub fn how_to_read(subject: &GuideSubject) -> Result<Vec<Block>> {
    let (sweep, example) = example(subject);
    let (format, units) = (sweep.format, sweep.format.units);
    let limit = units.limit_text(LOW_RISE_FT);
    let has_sloped = subject.sweeps.iter().any(|sweep| sweep.is_sloped);
    let (roof, height) = match has_sloped {
        true => ("the roof’s shape and slope, and ", format!(" (over {MEAN_HEIGHT_DEGREES}°, the mean roof height)")),
        false => ("", String::new()),
    };
    let how = [
        "Find the wind speed for the site and the building’s risk category, on the map of the edition that the table names.".to_owned(),
        format!("Choose {roof}the enclosure class, and turn to its table for that speed, or the next higher one. The speed stands at the top corner of the page."),
        "Check the conditions above the table. A hill, an overhang or a steeper roof needs other figures.".to_owned(),
        format!(
            "Go down to the eave height{height}, or the next higher row, and across to the exposure. The coefficients change above {limit} and the field \
             pressure can drop, so never read or interpolate across the second set of heads."
        ),
        "Read a figure for each zone of the roof. A minus sign means uplift. If the roof’s size is not known, take zone 1 for the whole field.".to_owned(),
        format!("Choose an assembly whose rating is at least the zone’s. {}", wording::NOT_MPH),
    ];

    let result = uplift(&example, Surface::Roof)?;
    let rows = result.zones.iter().map(|zone| {
        let name = format!("Zone {}, {}", zone.zone.number(), zone.place);
        Row::new(
            name,
            [
                format.pressure_cell(zone.pressure.psf),
                format.pressure_cell(zone.required_psf),
                wording::rating_cell(zone.rating),
            ],
        )
    });
    let uplift_head = format.pressure_head(&format!("{} uplift", wording::basis_name(example.basis())));
    let heads = Spanner::new("", [uplift_head, format.pressure_head("Required resistance"), "FM rating".to_owned()]);
    let found = Some(tables_with(subject, &example)).filter(|numbers| !numbers.is_empty());
    let building = format!(
        "An example: {} building with {} stands in Exposure {}, where the {} map gives {}.{}",
        match wording::enclosure_name(example.enclosure).to_lowercase() {
            class if class.starts_with('p') => format!("a {class}"),
            class => format!("an {class}"),
        },
        example_roof(sweep, &example),
        example.exposure.name(),
        example.edition,
        units.speed_text(example.speed.get()),
        found.map(|numbers| format!(" Its row is in {}.", series(numbers, "and"))).unwrap_or_default(),
    );
    let figures = table(Table::simple("What the example needs", "Part of the roof", vec![heads], rows.collect()));

    let mut outermost = result.clone();
    outermost.zones.drain(..result.zones.len() - 1);
    let working = steps::uplift(&example, &[(Surface::Roof, outermost)]);
    Ok(vec![
        Block::List(ItemList::new(Some(1), how.iter().map(|step| Text::math(step)))),
        paragraph(building),
        figures,
        steps_table(&format!("How the example’s zone {} is worked out", last_zone(&result)), working),
        paragraph(format!("{} {}", wording::resistance_note(&example, units), wording::NOT_ROOFNAV)),
    ])
}

fn steps_table(title: &str, steps: Vec<Step>) -> Block {
    let row = |step: Step| {
        let formula =
            if step.numbers.is_empty() { step.formula } else { format!("{}\n= {}", step.formula, step.numbers) };
        [step.name, formula, step.result, step.clause]
    };
    Block::TextTable(TextTable::own(title, ["Step", "Formula", "Result", "Clause"], steps.into_iter().map(row)))
}

/// "a 50 ft eave", or a sloped roof with its height.
fn example_roof(sweep: &Sweep, example: &Conditions) -> String {
    let height = sweep.format.units.length_text(example.height.get());
    let height =
        if takes_mean_height(example) { format!("a mean roof height of {height}") } else { format!("a {height} eave") };
    let slope = sweep.band.map(roof_wording::band_name).or(example.slope.map(|slope| slope.to_string()));
    match slope.filter(|_| example.roof_shape != RoofShape::Flat) {
        Some(slope) => format!("a {} roof sloping {slope} and {height}", example.roof_shape.name()),
        None => height,
    }
}

fn last_zone(roof: &Uplift) -> &'static str {
    roof.zones.last().map_or("", |zone| zone.zone.number())
}

pub fn scaling(subject: &GuideSubject) -> Result<Vec<Block>> {
    let (sweep, example) = example(subject);
    let (format, units, tabled) = (sweep.format, sweep.format.units, example.speed.get());
    let outermost = |conditions: &Conditions| {
        uplift(conditions, Surface::Roof)
            .map(|result| result.zones[result.zones.len() - 1].calculated_psf * conditions.basis_factor())
    };
    let wanted = Mph::new(tabled + 3.0).or(Mph::new(tabled - 3.0))?.get();
    let (pressure, factor) = (outermost(&example)?, (wanted / tabled).powi(2));
    let worked = format!(
        "Zone {} has {} {unit} at {} mph in Exposure {} at {}. At {} mph the factor is ({} / {})² = {}, and the pressure is {} {unit}.",
        last_zone(&uplift(&example, Surface::Roof)?),
        format.pressure(pressure),
        short(tabled, 1),
        example.exposure.name(),
        units.length_text(example.height.get()),
        short(wanted, 1),
        short(wanted, 1),
        short(tabled, 1),
        fixed(factor, 3),
        format.pressure(pressure * factor),
        unit = units.pressure_unit(),
    );
    let above = [1.0, 2.0, 3.0, 4.0, 5.0, 10.0];
    let row = |mph: f64| Row::new(short(mph, 0), above.map(|more| Cell::number(((mph + more) / mph).powi(2), 3)));
    let heads = Spanner::new("The site’s speed is higher by", above.map(|more| format!("{more} mph")));
    let rows = [90.0, 110.0, 130.0, 150.0, 170.0, 190.0].map(row);
    Ok(vec![
        paragraph(format!(
            "Pressure grows with the square of the wind speed. For a speed that has no table, multiply a table’s pressure by \
             (site’s speed / table’s speed)². {worked}"
        )),
        paragraph(
            "Scale pressures, never ratings: scale first, then find the rating. Do not scale a figure that was raised to the minimum, and hold the \
             result against the minimum. Pressure is also in direct proportion to Kzt and Ke.",
        ),
        table(Table::simple("Scaling factors", "Table’s speed (mph)", vec![heads], rows.into())),
    ])
}
