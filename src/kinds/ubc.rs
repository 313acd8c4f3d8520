//! Roof pressures by the Uniform Building Code, for buildings that were designed to it.

use super::answer::{Answer, Field, List, Step};
use super::format::Format;
use super::input::{Axis, Settings, Values, input};
use super::kind::{Kind, Tables};
use super::wind::cladding::SIGNS;
use super::wind::exposure_name;
use super::wind::inputs::{EXPOSURE, EXPOSURES};
use super::wind::steps::psf;
use super::wind::wording::factor;
use crate::calc::ubc::{
    BANDS, COEFFICIENTS, ESSENTIAL_IMPORTANCE, HEIGHTS, IMPORTANCES, Part, SPEEDS, Site, band, coefficients,
};
use crate::calc::wind::Exposure;
use crate::error::{Error, Result};
use crate::model::{Cell, Note, Row, RowGroup, Spanner, Table};
use crate::units::Quantity::{Area, Force};
use crate::units::{AREA, Choice, Range, Slope, fixed, short, signed};

pub const KIND: Kind = Kind {
    name: "ubc",
    summary: "Roof pressures by the superseded Uniform Building Code, from fastest-mile speeds",
    example: "--speed 80 --exposure C --height 15 --part partially-enclosed --area 15",
    axes: &[
        // Its own plural keeps a book's gust speeds from reaching it.
        Axis::of_tables(&SPEED.key, "fastest-mile-speeds", Values::Steps(&[(SPEEDS.least, SPEEDS.most, 10.0)])),
        EXPOSURES,
        Axis::within(
            &HEIGHT.key,
            "heights",
            Values::List(&["15", "20", "25", "30", "40", "60", "80", "100", "120", "160", "200", "300", "400"]),
        ),
        Axis::of_tables(&SLOPE.key, "slopes", Values::List(&["flat", "4:12", "8:12", "12:12"])),
    ],
    inputs: &[&[&IMPORTANCE.key]],
    lookup_inputs: &[&PART.key, &CQ.key, &TRIBUTARY_AREA.key],
    answer,
    tables,
};

const AREAS: Range = Range::positive("tributary area", &AREA, 1_000_000.0);

input!(SPEED: f64 = "speed", in SPEEDS, "fastest-mile wind speed in mph, 70 to 130; never a gust speed from ASCE 7");
input!(HEIGHT: f64 = "height", in HEIGHTS, "mean roof height in feet, up to 400");
input!(SLOPE: Slope = "slope", Form::Word, Slope::read, "roof slope, as 4:12 or 18deg (default: below 2:12)");
input!(IMPORTANCE: f64 = "importance", in IMPORTANCES, "importance factor Iw, from 1 (the default) to 1.15");
input!(PART: Part = "part", choice, "windward, leeward, element, partially-enclosed, edge or overhang (default: all)");
input!(CQ: f64 = "cq", in COEFFICIENTS, "a pressure coefficient of your own, in place of the part; negative is outward");
input!(TRIBUTARY_AREA: f64 = "area", in AREAS, "tributary area in sq ft, for the force on it");

const CODE: &str = "UBC 1997";
const FORMULA: &str = "P = Ce Cq qs Iw";

fn part_name(part: Part) -> &'static str {
    match part {
        Part::Windward => "Windward",
        Part::Leeward => "Leeward",
        Part::Element => "Element",
        Part::PartiallyEnclosed => "Part. encl.",
        Part::Edge => "Edge",
        Part::Overhang => "Overhang",
    }
}

fn site(settings: &Settings) -> Result<Site> {
    settings.require(&[&SPEED.key, &EXPOSURE.key, &HEIGHT.key])?;
    Ok(Site {
        fastest_mile_mph: settings.need(&SPEED)?,
        exposure: settings.need(&EXPOSURE)?,
        height_ft: settings.need(&HEIGHT)?,
        importance: settings.get(&IMPORTANCE).unwrap_or(1.0),
    })
}

fn tables(settings: &Settings) -> Result<Tables> {
    let (base, mut slopes) = (site(settings)?, settings.axis(&SLOPE));
    slopes.dedup_by_key(|slope| band(*slope));
    let mut tables = Vec::new();
    for slope in slopes {
        let speeds = settings.axis(&SPEED).into_iter();
        tables.extend(speeds.map(|fastest_mile_mph| table(settings, Site { fastest_mile_mph, ..base }, slope)));
    }
    Ok(Tables::new("Roof Wind Pressures by the Uniform Building Code (Superseded)", tables))
}

fn table(settings: &Settings, site: Site, slope: Slope) -> Table {
    let (format, heights) = (Format::read(settings), settings.axis(&HEIGHT));
    let parts = || Part::ALL.iter().map(|&part| (part, coefficients(part, slope))).filter(|(_, all)| !all.is_empty());
    let group = |exposure: Exposure| {
        let row = |&height_ft: &f64| {
            let site = Site { exposure, height_ft, ..site };
            let pressures = parts().flat_map(|(_, all)| all).map(|&cq| format.signed_cell(site.pressure_psf(cq)));
            Row::new(format.length(height_ft), [Cell::number(site.ce(), 2)].into_iter().chain(pressures))
        };
        let spanner = |(part, all): (Part, &[f64])| {
            Spanner::new(part_name(part), all.iter().map(|&cq| format!("Cq {}", signed(cq, 1))))
        };
        RowGroup {
            label: exposure_name(exposure).to_owned(),
            stub_head: format.length_head("Height"),
            spanners: [Spanner::new("", ["Ce"])].into_iter().chain(parts().map(spanner)).collect(),
            rows: heights.iter().map(row).collect(),
            ..RowGroup::default()
        }
    };
    let title = format!("{} on a Roof (Superseded)", format.pressure_head("UBC Wind Pressures"));
    let table = Table::new(title, lines(site, format), settings.axis(&EXPOSURE).into_iter().map(group).collect());
    Table { series: slope_line(slope), thumb: format.units.speed_text(site.fastest_mile_mph), ..table }
        .with_remarks(notes(Some(slope)))
}

fn answer(settings: &Settings) -> Result<Answer> {
    settings.at_most_one(&PART.key, &CQ.key)?;
    let (site, format, area) = (site(settings)?, Format::read(settings), settings.get(&TRIBUTARY_AREA));
    let slope = Some(settings.get(&SLOPE).unwrap_or(Slope::from_rise(0.0))).filter(|_| !settings.is_given(&CQ.key));
    let mut cases: Vec<(&str, f64)> = settings.get(&CQ).map(|cq| ("given", cq)).into_iter().collect();
    if let Some(slope) = slope {
        let parts = Part::ALL.iter().filter(|&&part| settings.get(&PART).is_none_or(|asked| asked == part));
        cases.extend(parts.flat_map(|&part| coefficients(part, slope).iter().map(move |&cq| (part.name(), cq))));
    }
    if cases.is_empty() {
        return Err(Error::new("the slope is out of range for this part")
            .advise("Its coefficients end at 12:12.")
            .about("slope"));
    }
    let [ce, qs, importance] = [site.ce(), site.qs_psf(), site.importance].map(|value| short(value, 3));
    let mut steps = vec![
        Step::given("Stagnation pressure", "qs", format!("{qs} psf")).citing(CODE, "Table 16-F"),
        Step::given("Height, exposure and gust factor", "Ce", &ce).citing(CODE, "Table 16-G"),
        Step::given("Importance factor", "Iw", factor(site.importance)).citing(CODE, "Table 16-K"),
    ];
    let mut records = Vec::new();
    for (part, cq) in cases {
        let (pressure, name) =
            (site.pressure_psf(cq), format!("{part}{}", if cq > 0.0 && slope.is_some() { ", inward" } else { "" }));
        let numbers = format!("{ce} × {} × {qs} × {importance}", short(cq, 3));
        steps.push(
            Step::worked(format!("Pressure, {name}"), FORMULA, numbers, psf(pressure))
                .citing(CODE, "§1620 and Table 16-H"),
        );
        let mut record = vec![
            Field::words("part", "Part", &name),
            Field::new("coefficient", cq, "Cq", signed(cq, 2)),
            Field::signed("pressure_psf", "Pressure", pressure, format),
        ];
        if let Some(area) = area {
            let (force, numbers) = (pressure * area, format!("{} × {}", fixed(pressure, 2), short(area, 3)));
            steps.push(Step::worked(format!("Force, {name}"), "F = P A", numbers, Format::WORKING.text(force, Force)));
            record.push(Field::column("force_lb", "Force", force, Force, format));
        }
        records.push(record);
    }
    let mut conditions = lines(site, format);
    conditions.extend([
        exposure_name(site.exposure).to_owned(),
        format!("Height {}", format.units.length_text(site.height_ft)),
    ]);
    conditions.extend(slope.map(slope_line));
    conditions.extend(area.map(|area| format!("Tributary area {}", format.given_text(area, Area))));
    Ok(Answer {
        title: "Roof wind pressures by the Uniform Building Code (superseded)".to_owned(),
        conditions,
        figures: vec![Field::json_only("ce", site.ce()), Field::json_only("qs_psf", site.qs_psf())],
        lists: vec![List::new("parts", "", records)],
        notes: notes(slope).into_iter().map(|note| note.text).collect(),
        steps,
        warnings: Vec::new(),
    })
}

fn slope_line(slope: Slope) -> String {
    format!("Roof slope {}", BANDS[band(slope)])
}

fn lines(site: Site, format: Format) -> Vec<String> {
    vec![
        format!("{CODE}, {FORMULA}"),
        format!("Fastest-mile speed {}", format.units.speed_text(site.fastest_mile_mph)),
        format!("Stagnation pressure qs = {}", format.units.pressure_text(site.qs_psf())),
        format!("Importance factor Iw = {}", factor(site.importance)),
    ]
}

/// `slope` is that of the tabulated coefficients, if they were used.
fn notes(slope: Option<Slope>) -> Vec<Note> {
    let mut notes: Vec<Note> = vec![
        "The UBC is superseded: use it only to check a building that was designed to it.".into(),
        "Its speeds are fastest-mile, not the gust speeds of ASCE 7, and its pressures are at allowable-stress level."
            .into(),
        SIGNS.into(),
    ];
    if let Some(slope) = slope {
        notes.extend([
            "Windward and leeward are for the frame of an enclosed building; wind along the ridge takes leeward.".into(),
            "Element is for components on an enclosed or unenclosed structure, and partially enclosed for a porch or the like.".into(),
            "Edge is for components near eaves, rakes and ridges.".into(),
            "Design for both signs where two are given. Cq is not reduced for large areas.".into(),
            Note::unconfirmed("The UBC’s coefficients Cq are from one secondary source."),
        ]);
        notes.extend(
            coefficients(Part::Element, slope).is_empty().then(|| "Components are not covered at this slope.".into()),
        );
    }
    notes.push(Note::unconfirmed(format!(
        "Under the UBC, essential and hazardous facilities take Iw = {ESSENTIAL_IMPORTANCE} (unconfirmed)."
    )));
    notes
}
