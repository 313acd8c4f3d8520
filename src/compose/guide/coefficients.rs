//! The Ke, Kh, GCp and GCpi tables behind the book's figures.

use super::blocks::{paragraph, table};
use super::subject::GuideSubject;
use crate::calc::wind::figure::{Buildings, FigureZone, RoofFigure, Surface};
use crate::calc::wind::figures;
use crate::calc::wind::uplift::GUST_FACTOR;
use crate::calc::wind::velocity::{self, AIR, THINNING_PER_FT};
use crate::calc::wind::{Conditions, Edition, Enclosure, Exposure, LOW_RISE_FT, RoofShape};
use crate::error::Result;
use crate::kinds::format::Format;
use crate::kinds::wind::roof_wording::{self, band_name};
use crate::kinds::wind::{Sweep, wording};
use crate::model::{Block, Cell, Note, Row, RowGroup, Spanner, Table};
use crate::units::{Choice, Quantity, SqFt, grouped, short};

const HEIGHTS_FT: [f64; 15] =
    [15.0, 20.0, 30.0, 40.0, 50.0, 60.0, 70.0, 80.0, 90.0, 100.0, 150.0, 200.0, 300.0, 400.0, 500.0];
const AREAS_SQFT: [f64; 7] = [10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0];
/// Some curves of sloped roofs start below 10 sq ft, and all end by 300.
const SLOPED_AREAS_SQFT: [f64; 7] = [2.0, 10.0, 20.0, 50.0, 100.0, 200.0, 300.0];
const ELEVATIONS_FT: [f64; 9] = [0.0, 1000.0, 2000.0, 3000.0, 4000.0, 5000.0, 6000.0, 8000.0, 10_000.0];

pub fn coefficients(subject: &GuideSubject) -> Result<Vec<Block>> {
    let (format, editions) = (subject.sweeps[0].format, &subject.editions);
    let mut blocks = vec![
        paragraph(format!(
            "Each pressure is p = {AIR} Kh Kzt Kd Ke V² (GCp − GCpi), in psf with V in mph. Editions before ASCE 7-16 have no Ke, and ASCE 7-05 \
             adds the importance factor. The tables are computed from the formulas, unrounded; the figures below are rounded for show."
        )),
        table(kh(editions, format)),
    ];
    blocks.extend(
        editions.iter().find(|edition| edition.rules().has_elevation_factor).map(|&edition| table(ke(edition, format))),
    );
    for &edition in editions {
        let sweeps: Vec<&Sweep> =
            subject.sweeps.iter().copied().filter(|sweep| sweep.base.edition == edition).collect();
        if sweeps.iter().any(|sweep| sweep.changes_with_height) {
            blocks.push(table(flat_gcp(edition, format)?));
        }
        for &shape in RoofShape::ALL {
            blocks.extend(sloped_gcp(shape, &sweeps, format)?.map(table));
        }
    }
    blocks.push(table(gcpi(editions[0])));
    if subject.sweeps.iter().any(|sweep| sweep.enclosures.contains(&Enclosure::Open)) {
        blocks.push(table(open_roof(editions[0])));
    }
    Ok(blocks)
}

fn kh(editions: &[Edition], format: Format) -> Table {
    let columns =
        || editions.iter().flat_map(|&edition| Exposure::ALL.iter().map(move |&exposure| (edition, exposure)));
    let row = |feet: f64| {
        let kh =
            |(edition, exposure)| velocity::kz(edition, exposure, velocity::cladding_height(edition, exposure, feet));
        Row::new(format.length(feet), columns().map(|column| Cell::number(kh(column), 3)))
    };
    let spanner = |edition: &Edition| {
        Spanner::new(edition.to_string(), Exposure::ALL.iter().map(|exposure| format!("Exposure {}", exposure.name())))
    };
    let note = |&edition: &Edition| {
        let rules = edition.rules();
        let terrain = |&exposure: &Exposure| {
            let terrain = velocity::terrain(edition, exposure);
            format!("{} and {} ft in {}", terrain.alpha, grouped(terrain.zg_ft, 0), exposure.name())
        };
        let floor = rules.exposure_b_floor_ft.map(|feet| format!(", and {feet} ft in Exposure B")).unwrap_or_default();
        Note::general(format!(
            "{edition} {}: Kh = {} (h / zg)^(2/α), with α and zg of {}; h is at least {} ft{floor}.",
            rules.clauses.kz,
            rules.profile.factor,
            Exposure::ALL.iter().map(terrain).collect::<Vec<_>>().join(", "),
            velocity::LOWEST_FT
        ))
    };
    Table::simple(
        "Height and exposure factor Kh",
        format.length_head("Height"),
        editions.iter().map(spanner).collect(),
        HEIGHTS_FT.map(row).into(),
    )
    .with_notes(editions.iter().map(note))
}

fn ke(edition: Edition, format: Format) -> Table {
    let heads = Spanner::new(
        format.length_head("Ground elevation"),
        ELEVATIONS_FT.map(|feet| grouped(format.units.length(feet), 0)),
    );
    let row = Row::new("Ke", ELEVATIONS_FT.map(|feet| Cell::number(velocity::ke(feet), 2)));
    let note = format!(
        "{edition} {}: Ke = exp(−{THINNING_PER_FT} × elevation in feet). Ke = 1 is always allowed.",
        edition.rules().clauses.site_factor
    );
    Table::simple("Ground elevation factor Ke", "Factor", vec![heads], vec![row]).with_notes([Note::general(note)])
}

fn figures_for(edition: Edition, buildings: Buildings) -> impl Iterator<Item = &'static RoofFigure> {
    figures::of(edition).iter().filter(move |figure| figure.buildings == buildings)
}

fn flat_gcp(edition: Edition, format: Format) -> Result<Table> {
    let (rules, units) = (edition.rules(), format.units);
    let limit = units.limit_text(LOW_RISE_FT);
    let spanner =
        |text, zones: &[FigureZone]| Spanner::new(text, zones.iter().map(|own| format!("Zone {}", own.zone.number())));
    let [low, tall] = [Buildings::Low, Buildings::Tall]
        .map(|buildings| figures_for(edition, buildings).next().map_or(&[][..], |figure| figure.zones));
    let row = |area: f64| {
        let at = SqFt::new(area)?;
        let cells = low.iter().chain(tall).map(|own| Cell::number(own.suction.at(at), 2));
        Ok(Row::new(short(units.area(area), 1), cells))
    };
    let spanners = vec![spanner(format!("Up to {limit}"), low), spanner(format!("Above {limit}"), tall)];
    let stub_head = format.head("Area", Quantity::Area);
    let rows = AREAS_SQFT.into_iter().map(row).collect::<Result<_>>()?;
    let note =
        format!("{edition} {} and {}, by effective wind area.", rules.clauses.low_rise_roof, rules.clauses.high_rise);
    Ok(Table::simple(format!("External coefficient GCp of a flat roof, {edition}"), stub_head, spanners, rows)
        .with_notes([Note::general(note)]))
}

/// The coefficients behind the tables of one shape, if `sweeps` have any, with a group of rows for each slope.
fn sloped_gcp(shape: RoofShape, sweeps: &[&Sweep], format: Format) -> Result<Option<Table>> {
    let areas = SLOPED_AREAS_SQFT.into_iter().map(SqFt::new).collect::<Result<Vec<_>>>()?;
    let heads = SLOPED_AREAS_SQFT.map(|area| short(format.units.area(area), 1));
    let (mut groups, mut notes, mut title) = (Vec::<RowGroup>::new(), Vec::new(), None);
    for sweep in sweeps.iter().filter(|sweep| sweep.is_sloped && sweep.base.roof_shape == shape) {
        let (roof, figure) = (&sweep.base, figures::choose(&sweep.base, Surface::Roof)?);
        let slopes = match roof.slope.filter(|_| figure.blend.is_some() && !roof.whole_band) {
            Some(slope) => slope.to_string(),
            None => band_name(figure.degrees),
        };
        let label = format!("Slope {slopes}: {}", figure.clause);
        if groups.iter().any(|group| group.label == label) {
            continue;
        }
        let suction = |own: &FigureZone| {
            let values = areas.iter().filter_map(|&area| figure.suction(roof, own.zone, Surface::Roof, area));
            Row::new(roof_wording::zone_head(&figure, own.zone), values.map(|gcp| Cell::number(gcp, 2)))
        };
        let positives =
            areas.iter().filter_map(|&area| figure.positive(roof, figure.zones[0].zone, Surface::Roof, area));
        let positive = Row::new(roof_wording::POSITIVE_HEAD, positives.map(|gcp| Cell::signed(gcp, 2)));
        groups.push(RowGroup {
            label,
            stub_head: "Part of the roof".to_owned(),
            spanners: [Spanner::new(format.head("Effective wind area", Quantity::Area), heads.clone())].into(),
            rows: figure.zones.iter().map(suction).chain([positive]).collect(),
            ..RowGroup::default()
        });
        notes.extend(roof_wording::blend_note(roof, &figure).map(|note| format!("Slope {slopes}: {}", note.text)));
        title = Some(format!("External coefficient GCp of a {} roof, {}", shape.name(), roof.edition));
    }
    Ok(title.map(|title| Table::new(title, Vec::new(), groups).with_remarks(notes)))
}

fn gcpi(edition: Edition) -> Table {
    let classes: Vec<Enclosure> = Conditions::enclosures(edition).collect();
    let heads = Spanner::new("", classes.iter().map(|&class| wording::enclosure_name(class)));
    let cell = |class: &Enclosure| {
        Cell::shown(class.gcpi(), if class.gcpi() > 0.0 { format!("±{}", class.gcpi()) } else { "0".to_owned() })
    };
    let note = format!("{edition} {}.", edition.rules().clauses.gcpi);
    Table::simple(
        "Internal coefficient GCpi",
        "Coefficient",
        vec![heads],
        vec![Row::new("GCpi", classes.iter().map(cell))],
    )
    .with_notes([Note::general(note)])
}

fn open_roof(edition: Edition) -> Table {
    let flows = [("Obstructed flow", Buildings::OpenObstructed), ("Clear flow", Buildings::OpenClear)];
    let (mut spanners, mut rows) = (Vec::new(), Vec::new());
    for (flow, buildings) in flows {
        for (figure, blend) in figures_for(edition, buildings).filter_map(|figure| Some((figure, figure.blend?))) {
            spanners.push(Spanner::new(flow, figure.zones.iter().map(|own| roof_wording::zone_head(figure, own.zone))));
            if rows.is_empty() {
                rows.extend(blend.ends.map(|degrees| Row::new(format!("{degrees}°"), [])));
            }
            for (row, zones) in rows.iter_mut().zip([figure.zones, blend.toward]) {
                row.cells.extend(zones.iter().map(|own| Cell::number(own.suction.at(SqFt::FASTENER), 1)));
            }
        }
    }
    let note = format!(
        "{edition} {}, smallest area. An open roof takes G CN, with G = {GUST_FACTOR}, in place of GCp − GCpi.",
        edition.rules().clauses.open_roof
    );
    Table::simple("Net coefficient CN of an open roof", "Slope", spanners, rows).with_notes([Note::general(note)])
}
