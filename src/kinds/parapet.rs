//! Net wind pressure on a parapet: both load cases at the edge and the corner, and the main frame's.

use super::answer::{Answer, Field, List, Step, Warning};
use super::format::Format;
use super::input::{Axis, Settings, Values};
use super::kind::{Kind, Tables};
use super::wind::cladding::{GIVEN, appendix_title, building_fields};
use super::wind::inputs::{
    self, AREA, AREAS, ENCLOSURE, EXPOSURES, HEIGHTS, LENGTH, OVERHANG, PARAPET, ROOF_SHAPE, SITE, SLOPE, SPACING,
    SPAN, SPEEDS, WIDTH,
};
use super::wind::wording::{self, MINIMUM_MARK};
use super::wind::{HeadedCells, Page, Sweep, roof_wording, steps, warnings};
use crate::calc::wind::cladding::{NetPressure, WALL_REDUCTION, WALL_REDUCTION_DEGREES, takes_mean_height};
use crate::calc::wind::parapet::{self, LoadCase, Parapet, ParapetLoad, parapet, top_ft};
use crate::calc::wind::uplift::UnknownShape;
use crate::calc::wind::zones::RoofPart;
use crate::calc::wind::{Conditions, Enclosure, GABLE_DEGREES, LOW_RISE_FT, LOW_RISE_OPTION_FT, RoofShape};
use crate::error::Result;
use crate::model::{Note, RowGroup, Table};
use crate::units::{Choice, Height, Quantity, Units, short, signed};

pub const KIND: Kind = Kind {
    name: "parapet",
    summary: "Net wind pressure on a parapet, as cladding and on the main frame",
    example: "--speed 120 --exposure C --height 30 --parapet 3 --slope 1/4:12",
    axes: &[
        SPEEDS,
        EXPOSURES,
        Axis {
            default: Values::Steps(&[
                (15.0, 30.0, 5.0),
                (40.0, 80.0, 10.0),
                (100.0, 200.0, 50.0),
                (300.0, 500.0, 100.0),
            ]),
            ..HEIGHTS
        },
        AREAS,
    ],
    inputs: &[&[&PARAPET.key, &SLOPE.key, &ROOF_SHAPE.key], SITE, GIVEN],
    lookup_inputs: &[&SPAN.key, &SPACING.key, &WIDTH.key, &LENGTH.key, &ENCLOSURE.key, &OVERHANG.key],
    answer,
    tables,
};

const SUBJECT: &str = "on Parapets";
/// Where the rows are parapets' tops, those of the low-rise roofs run this far above the highest such roof.
const TOP_ALLOWANCE_FT: f64 = 10.0;

fn case_name(case: LoadCase) -> &'static str {
    if case == LoadCase::Windward { "A" } else { "B" }
}

fn part_name(part: RoofPart) -> &'static str {
    if part == RoofPart::Corner { "corner" } else { "edge" }
}

fn frame_loads(found: &Parapet) -> [(&'static str, NetPressure); 2] {
    [("Windward", found.frame_windward), ("Leeward", found.frame_leeward)]
}

fn tables(settings: &Settings) -> Result<Tables> {
    let (base, areas) = (inputs::conditions(settings)?, settings.axis(&AREA));
    let mut tables = Vec::new();
    for &area in &areas {
        let sweep = Sweep::new(settings, Conditions { area, ..base });
        // The pressure inside the building plays no part.
        let sweep = Sweep { enclosures: vec![Enclosure::Enclosed], changes_with_height: false, ..sweep };
        let series = format!("Solid Parapet, {}", sweep.format.units.area_text(area.get()));
        let made = sweep.tables(|page| table(&sweep, page))?;
        tables.extend(made.into_iter().map(|table| Table { series: series.clone(), ..table }));
    }
    Ok(Tables::new(appendix_title(settings, SUBJECT)?, tables))
}

fn table(sweep: &Sweep, page: &Page) -> Result<Table> {
    let (conditions, format) = (&page.conditions, sweep.format);
    let cell =
        |net: NetPressure| format.signed_cell(net.pressure.psf).marked_if(net.pressure.below_minimum, MINIMUM_MARK);
    let cladding = |building: &Conditions| {
        let head = |load: &ParapetLoad| format!("{}, {}", case_name(load.case), part_name(load.part));
        Ok(parapet(building)?.loads.iter().map(|load| (head(load).into(), cell(load.net))).collect())
    };
    let on_low_roof = |row: &Conditions| {
        let above = if row.is_low_rise() { 0.0 } else { row.height.get() - LOW_RISE_FT };
        cladding(&Conditions {
            height: Height::new(row.height.get() - above)?,
            parapet_ft: row.parapet_ft + above,
            ..*row
        })
    };
    let frame =
        |building: &Conditions| Ok(frame_loads(&parapet(building)?).map(|(side, net)| (side.into(), cell(net))).into());
    let is_near_low = |row: &Conditions| row.parapet_ft == 0.0 && row.height.get() <= LOW_RISE_FT + TOP_ALLOWANCE_FT;
    let limit = format.units.limit_text(if conditions.low_rise_option { LOW_RISE_OPTION_FT } else { LOW_RISE_FT });
    let [low, tall] = if conditions.low_rise_option { ["under", "from"] } else { ["up to", "over"] };
    let groups = [
        group(
            sweep,
            page,
            format!("Cladding, roof height {low} {limit}"),
            |row| row.is_low_rise() || is_near_low(row),
            on_low_roof,
        )?,
        group(sweep, page, format!("Cladding, roof height {tall} {limit}"), |row| !row.is_low_rise(), cladding)?,
        group(sweep, page, "Main frame".to_owned(), |_| true, frame)?,
    ];
    let rows: Vec<Conditions> = sweep.rows(page).collect();
    let name = format!("{} Net Wind Pressures", wording::basis_name(conditions.basis()));
    let lines =
        [wording::component_lines(conditions, format.units), roof_lines(conditions, &parapet(&rows[0])?, format.units)];
    let table = Table::new(format!("{} {SUBJECT}", format.pressure_head(&name)), lines.concat(), groups.concat());
    let closing = [roof_wording::NEXT_HIGHER_ROW.into(), wording::minimum_note(conditions, format.units)];
    Ok(table.with_notes(notes(&rows, format.units).into_iter().map(Note::general).chain(closing)))
}

/// The rows that pass `keep`, by the height of the parapet's top.
fn group(
    sweep: &Sweep,
    page: &Page,
    label: String,
    keep: impl Fn(&Conditions) -> bool,
    columns: impl Fn(&Conditions) -> Result<HeadedCells>,
) -> Result<Vec<RowGroup>> {
    let rows: Vec<Conditions> = sweep.rows(page).filter(keep).collect();
    let part = Sweep { heights: rows.iter().map(|row| row.height).collect(), ..sweep.clone() };
    let mut groups = part.across_exposures(page, columns)?;
    for group in &mut groups {
        (group.label, group.stub_head) = (label.clone(), sweep.format.length_head("Top of parapet"));
        group.rows.iter_mut().zip(&rows).for_each(|(row, building)| row.stub = sweep.format.length(top_ft(building)));
    }
    Ok(groups)
}

fn roof_lines(conditions: &Conditions, found: &Parapet, units: Units) -> Vec<String> {
    let mut lines = Vec::new();
    lines.extend(
        (conditions.parapet_ft > 0.0).then(|| format!("Parapet height {}", units.length_text(conditions.parapet_ft))),
    );
    lines.extend(
        (conditions.roof_shape != RoofShape::Flat)
            .then(|| format!("{} roof", roof_wording::shape_name(conditions.roof_shape))),
    );
    lines
        .push(conditions.slope.map_or(format!("Roof slope ≤ {GABLE_DEGREES}°"), |slope| format!("Roof slope {slope}")));
    lines.extend(found.is_wall_reduced.then(|| format!("Low-rise wall GCp × {WALL_REDUCTION}")));
    lines
}

/// `rows` rise in height, and there is at least one.
fn notes(rows: &[Conditions], units: Units) -> Vec<String> {
    let lowest = &rows[0];
    let mut notes = vec![
        "Case A, on the windward side, pushes the parapet toward the roof (+). Case B, leeward, pulls it outward (−).".to_owned(),
        "The corner is as long as the roof’s zone 3 in case A, and as the wall’s zone 5 in case B.".to_owned(),
        "These are net pressures on a solid parapet. One face’s cladding or flashing also takes the pressure inside it.".to_owned(),
    ];
    if lowest.is_low_rise() && lowest.slope.is_none() {
        notes.push(format!(
            "Under a roof of up to {WALL_REDUCTION_DEGREES}°, the low-rise wall GCp may be multiplied by {WALL_REDUCTION}; \
             without a slope that is not done."
        ));
    }
    if takes_mean_height(lowest) {
        notes.push(
            "The top is the mean roof height plus the parapet’s; a parapet up a gable end stands higher.".to_owned(),
        );
    }
    notes.extend([wording::level_note(lowest), wording::map_note(lowest.edition)]);
    notes.extend(roof_wording::low_rise_note(rows, units));
    notes
}

fn answer(settings: &Settings) -> Result<Answer> {
    settings.require(&[&inputs::SPEED.key, &inputs::EXPOSURE.key, &inputs::HEIGHT.key, &PARAPET.key])?;
    settings.pair(&WIDTH, &LENGTH)?;
    let (conditions, format) = (inputs::member_conditions(settings)?, Format::read(settings));
    let (found, units) = (parapet(&conditions)?, format.units);
    let pressure_fields = |net: NetPressure, symbol: &str| {
        vec![
            Field::new("coefficient", net.gcp, symbol, signed(net.gcp, 2)),
            Field::signed("pressure_psf", "Pressure", net.pressure.psf, format),
            Field::json_only("below_minimum", net.pressure.below_minimum),
        ]
    };
    let cladding = |load: &ParapetLoad| {
        let (case, part) = (case_name(load.case), part_name(load.part));
        let named = vec![
            Field::words("zone", "Case", format!("{case}, {part}")),
            Field::json_only("case", case),
            Field::json_only("place", part),
            Field::json_only("direction", if load.net.gcp > 0.0 { "positive" } else { "negative" }),
        ];
        [named, pressure_fields(load.net, "Net GCp")].concat()
    };
    let frame = |(side, net): (&str, NetPressure)| {
        [vec![Field::words("side", "Side", side.to_lowercase())], pressure_fields(net, "GCpn")].concat()
    };

    let mut figures = building_fields(&conditions, found.velocity.qh);
    figures.push(Field::json_only("area_sqft", conditions.area.get()));
    figures.push(Field::figure("top_ft", "Top of the parapet", top_ft(&conditions), Quantity::Length, format));
    let is_small = found.loads.iter().any(|load| load.net.pressure.below_minimum);
    let mut remarks = Vec::from_iter(is_small.then(|| wording::minimum_note(&conditions, units).text));
    remarks.extend(notes(&[conditions], units));
    remarks.extend(settings.unused_note(&[&ENCLOSURE.key, &OVERHANG.key]));
    let mut warnings = warnings::about_height(&conditions, units);
    if UnknownShape::of(&conditions).is_some() {
        warnings.push(Warning::new(
            "At this slope case A depends on the roof’s shape. None was given, so it is for the worst. Give the roof-shape.",
        ));
    }
    Ok(Answer {
        title: format!("{} net wind pressures on a parapet", wording::basis_name(conditions.basis())),
        conditions: [
            vec![format!("Exposure {}", conditions.exposure.name()), wording::height_line(&conditions, units)],
            wording::component_lines(&conditions, units),
            roof_lines(&conditions, &found, units),
        ]
        .concat(),
        figures,
        lists: vec![
            List::new("zones", "Cladding", found.loads.iter().map(cladding)),
            List::new("frame", "Main frame", frame_loads(&found).map(frame)),
        ],
        notes: remarks,
        steps: working(&conditions, &found),
        warnings,
    })
}

fn working(conditions: &Conditions, found: &Parapet) -> Vec<Step> {
    let edition = conditions.edition;
    let [height, parapet_ft, top] =
        [conditions.height.get(), conditions.parapet_ft, top_ft(conditions)].map(|feet| short(feet, 2));
    let mut working = vec![
        Step::worked(
            "Top of the parapet, where h is taken",
            "roof + parapet",
            format!("{height} + {parapet_ft}"),
            format!("{top} ft"),
        )
        .citing(edition, parapet::cladding_clause(edition)),
    ];
    working.extend(steps::velocity_pressure_at(
        conditions,
        &found.velocity,
        top_ft(conditions),
        &edition.rules().clauses,
    ));
    let (symbols, numbers) = steps::multiplier(conditions, &found.velocity);
    for load in &found.loads {
        let name = format!("Case {}, {}", case_name(load.case), part_name(load.part));
        let numbers = format!("{numbers} × (({}) − ({}))", short(load.outer_gcp, 3), short(load.roof_side_gcp, 3));
        let formula = format!("p = {symbols} (outer GCp − roof-side GCp)");
        let step = Step::worked(&name, formula, numbers, steps::psf(load.net.calculated_psf));
        working.push(step.citing(edition, parapet::cladding_clause(edition)));
        working.extend(steps::to_basis(&name, conditions, load.net.calculated_psf, load.net.pressure));
    }
    let (symbols, numbers) = steps::multiplier(conditions, &found.frame_velocity);
    for (side, net) in frame_loads(found) {
        let name = format!("Main frame, {}", side.to_lowercase());
        let numbers = format!("{numbers} × {}", short(net.gcp, 3));
        let step = Step::worked(&name, format!("p = {symbols} GCpn"), numbers, steps::psf(net.calculated_psf));
        working.push(step.citing(edition, parapet::frame_clause(edition)));
        working.extend(steps::to_basis(&name, conditions, net.calculated_psf, net.pressure));
    }
    working
}
