//! Rain load from the depth of water, the flow from a storm, and the head over a scupper.

use super::answer::{Answer, Field, Step, Warning};
use super::format::Format;
use super::grid::{Side, blank, grid};
use super::input::{Axis, Settings, Values, input};
use super::kind::{Kind, Tables};
use super::wind::inputs::{EDITION, edition};
use crate::calc::rain::{
    DRAINED_AREAS, FLOWS, GPM_PER_SQFT_INCH, HEADS, HIGHEST_SCUPPER_HEAD_IN, PSF_PER_INCH, RAINFALLS, SCUPPER_WIDTHS,
    WEIR, flow_gpm, load_psf, scupper_head_in,
};
use crate::calc::wind::Edition;
use crate::error::{Error, Result};
use crate::model::{Note, Table};
use crate::units::Quantity::{Area, Depth, Flow, Pressure, Rainfall};
use crate::units::short;

pub const KIND: Kind = Kind {
    name: "rain",
    summary: "Rain load from the depth of water; flow from a storm; head over a scupper",
    example: "--static-head 2 --hydraulic-head 3.5",
    axes: &[
        Axis::within(&STATIC_HEAD.key, "static-heads", Values::Steps(&[(0.0, 6.0, 0.5), (7.0, 12.0, 1.0)])),
        Axis::within(&HYDRAULIC_HEAD.key, "hydraulic-heads", Values::Steps(&[(0.5, 4.0, 0.5), (5.0, 6.0, 1.0)])),
        Axis::within(&DRAINED_AREA.key, "drained-areas", Values::Steps(&[(1e3, 5e3, 1e3), (7.5e3, 15e3, 2.5e3)])),
        Axis::within(&RAINFALL.key, "rainfalls", Values::Steps(&[(1.0, 6.0, 1.0), (8.0, 12.0, 2.0)])),
        Axis::within(&SCUPPER_WIDTH.key, "scupper-widths", Values::List(&["6", "12", "18", "24", "36"])),
    ],
    inputs: &[&[&EDITION.key, &PONDING_HEAD.key]],
    lookup_inputs: &[&DRAIN_FLOW.key],
    answer,
    tables,
};

input!(STATIC_HEAD: f64 = "static-head", in HEADS, "inches from the roof's surface up to the overflow's inlet");
input!(HYDRAULIC_HEAD: f64 = "hydraulic-head", in HEADS, "inches of water above that inlet at the design flow");
input!(PONDING_HEAD: f64 = "ponding-head", in HEADS, "7-22 only: inches of water in the roof's deflection");
input!(RAINFALL: f64 = "rainfall", in RAINFALLS, "design rainfall in inches an hour");
input!(DRAINED_AREA: f64 = "drained-area", in DRAINED_AREAS, "sq ft of roof that drain to one overflow");
input!(DRAIN_FLOW: f64 = "drain-flow", in FLOWS, "gpm to one overflow, in place of the rainfall and the area");
input!(SCUPPER_WIDTH: f64 = "scupper-width", in SCUPPER_WIDTHS, "width in inches of an open scupper, which gives the hydraulic head");

const TABULATED_FLOWS_GPM: [f64; 16] =
    [25.0, 50.0, 75.0, 100.0, 150.0, 200.0, 250.0, 300.0, 400.0, 500.0, 600.0, 800.0, 1e3, 1250.0, 1500.0, 2e3];

fn ponding_head(settings: &Settings) -> Result<Option<f64>> {
    let (edition, head) = (edition(settings), settings.get(&PONDING_HEAD));
    if head.is_some() && edition != Edition::Asce7_22 {
        return Err(Error::new(format!("{edition} has no ponding head, which came with ASCE 7-22"))
            .advise("Leave it out, or use edition 7-22.")
            .about(PONDING_HEAD.key.name));
    }
    Ok(head)
}

fn tables(settings: &Settings) -> Result<Tables> {
    let (edition, format, ponding) = (edition(settings), Format::read(settings), ponding_head(settings)?);
    let side = |name, input, quantity| Side::measured(name, settings.axis(input), quantity, format);
    let loads = grid(
        &side("Static head ds", &STATIC_HEAD, Depth),
        &side("Hydraulic head dh", &HYDRAULIC_HEAD, Depth),
        |ds, dh| format.cell(load_psf(ds + dh + ponding.unwrap_or(0.0)), Pressure),
    );
    let flows = grid(
        &side("Drained area A", &DRAINED_AREA, Area),
        &side("Rainfall i", &RAINFALL, Rainfall),
        |&area, &rainfall| format.cell(flow_gpm(area, rainfall), Flow),
    );
    let heads = grid(
        &Side::measured("Flow Q", TABULATED_FLOWS_GPM, Flow, format),
        &side("Scupper width b", &SCUPPER_WIDTH, Depth),
        |&flow, &width| scupper_head_in(flow, width).map_or(blank(), |head| format.cell(head, Depth)),
    );
    let mut load_lines = vec![edition.to_string(), format!("{} psf, with heads in inches", load_formula(ponding))];
    load_lines.extend(ponding.map(|head| format!("Ponding head dp = {}", format.given_text(head, Depth))));
    let flow_lines = vec![edition.to_string(), format!("Q = {GPM_PER_SQFT_INCH} A i, in gpm, sq ft and in/h")];
    let head_lines = vec!["ASCE 7-10 Table C8-1".to_owned(), format!("Q = {WEIR} b dh^1.5, in gpm and inches")];
    let beyond =
        format!("A dash is a head above {}, beyond the formula.", format.given_text(HIGHEST_SCUPPER_HEAD_IN, Depth));
    let missing_head = missing_ponding_head(edition, ponding);
    let tables = vec![
        Table::new(format.head("Rain Load", Pressure), load_lines, loads)
            .with_remarks(LOAD_NOTES.into_iter().chain([missing_head.unwrap_or(PONDING_NOTE)])),
        Table::new(format!("{} to One Overflow", format.head("Flow", Flow)), flow_lines, flows)
            .with_remarks(storm_notes(edition)),
        Table::new(format!("{} over an Open Scupper", format.head("Hydraulic Head", Depth)), head_lines, heads)
            .with_remarks([SCUPPER_NOTE, &beyond]),
    ];
    Ok(Tables::new(format!("Rain Loads, {edition}"), tables))
}

fn answer(settings: &Settings) -> Result<Answer> {
    let (edition, format, ponding) = (edition(settings), Format::read(settings), ponding_head(settings)?);
    settings.at_most_one(&RAINFALL.key, &DRAIN_FLOW.key)?;
    settings.at_most_one(&HYDRAULIC_HEAD.key, &SCUPPER_WIDTH.key)?;
    let mut answer =
        Answer { title: "Rain on a roof".to_owned(), conditions: vec![edition.to_string()], ..Answer::default() };
    let given = [
        ("Static head ds", &STATIC_HEAD, Depth),
        ("Hydraulic head dh", &HYDRAULIC_HEAD, Depth),
        ("Ponding head dp", &PONDING_HEAD, Depth),
        ("Rainfall i", &RAINFALL, Rainfall),
        ("Drained area A", &DRAINED_AREA, Area),
        ("Flow Q", &DRAIN_FLOW, Flow),
        ("Scupper width b", &SCUPPER_WIDTH, Depth),
    ];
    answer.conditions.extend(given.into_iter().filter_map(|(name, input, quantity)| {
        Some(format!("{name} = {}", format.given_text(settings.get(input)?, quantity)))
    }));

    let mut flow = settings.get(&DRAIN_FLOW);
    if let Some((rainfall, area)) = settings.pair(&RAINFALL, &DRAINED_AREA)? {
        let gpm = *flow.insert(flow_gpm(area, rainfall));
        let numbers = format!("{GPM_PER_SQFT_INCH} × {} × {}", short(area, 2), short(rainfall, 3));
        let step =
            Step::worked("Flow", format!("Q = {GPM_PER_SQFT_INCH} A i"), numbers, format!("{} gpm", short(gpm, 1)));
        answer.steps.push(step.citing(Edition::Asce7_10, "Eq. C8-1"));
        answer.figures.push(Field::figure("flow_gpm", "Flow", gpm, Flow, format));
        answer.notes.extend(storm_notes(edition).map(|note| note.text));
    }
    let mut hydraulic = settings.get(&HYDRAULIC_HEAD);
    if let Some(width) = settings.get(&SCUPPER_WIDTH) {
        let gpm = flow.map_or_else(|| settings.need(&DRAIN_FLOW), Ok)?;
        let head = *hydraulic.insert(scupper_head_in(gpm, width)?);
        let numbers = format!("({} / ({WEIR} × {}))^(2/3)", short(gpm, 1), short(width, 3));
        let formula = format!("dh = (Q / ({WEIR} b))^(2/3)");
        let step = Step::worked("Hydraulic head", formula, numbers, Format::WORKING.text(head, Depth));
        answer.steps.push(step.citing(Edition::Asce7_10, "Table C8-1"));
        answer.figures.push(Field::figure("hydraulic_head_in", "Hydraulic head", head, Depth, format));
        answer.notes.push(SCUPPER_NOTE.to_owned());
    }
    let asks_for_load = [&STATIC_HEAD, &HYDRAULIC_HEAD, &PONDING_HEAD].iter().any(|head| settings.is_given(&head.key));
    if asks_for_load || answer.figures.is_empty() {
        let heads = [settings.need(&STATIC_HEAD)?, hydraulic.map_or_else(|| settings.need(&HYDRAULIC_HEAD), Ok)?];
        let heads: Vec<f64> = heads.into_iter().chain(ponding).collect();
        let psf = load_psf(heads.iter().sum());
        let sum = heads.iter().map(|&head| short(head, 3)).collect::<Vec<_>>().join(" + ");
        let result = Format::WORKING.text(psf, Pressure);
        let step = Step::worked("Rain load", load_formula(ponding), format!("{PSF_PER_INCH} × ({sum})"), result);
        answer.steps.push(step.citing(edition, if edition == Edition::Asce7_22 { "§8.2" } else { "§8.3" }));
        answer.figures.push(Field::figure("rain_psf", "Rain load", psf, Pressure, format));
        answer.notes.extend(LOAD_NOTES.into_iter().chain([PONDING_NOTE]).map(str::to_owned));
        answer.warnings.extend(missing_ponding_head(edition, ponding).map(Warning::new));
    }
    Ok(answer)
}

fn load_formula(ponding: Option<f64>) -> String {
    format!("R = {PSF_PER_INCH} (ds + dh{})", if ponding.is_some() { " + dp" } else { "" })
}

const LOAD_NOTES: [&str; 3] = [
    "The primary drains are taken as blocked.",
    "The static head reaches the overflow’s inlet, and the hydraulic head stands above it.",
    "The load is unfactored, at the lowest point of the roof.",
];
const PONDING_NOTE: &str = "Check the roof for ponding as well.";

fn missing_ponding_head(edition: Edition, ponding: Option<f64>) -> Option<&'static str> {
    (edition == Edition::Asce7_22 && ponding.is_none())
        .then_some("ASCE 7-22 adds a ponding head for the roof’s deflection, which is not included.")
}

fn storm_notes(edition: Edition) -> [Note; 2] {
    let storm = match edition {
        Edition::Asce7_05 | Edition::Asce7_10 => "the 100-year, 1-hour storm",
        Edition::Asce7_16 => "the 100-year, 15-minute storm, about twice the hourly rate",
        Edition::Asce7_22 => "the 15-minute storm of 100 years (risk categories I and II), 200 (III) or 500 (IV)",
    };
    let source = format!("The design storm of {edition} is from one secondary source: confirm it with the local code.");
    [format!("For {edition} use {storm}.").into(), Note::unconfirmed(source)]
}

const SCUPPER_NOTE: &str =
    "The scupper must be open at the top, or taller than the head. For a drain, take the head from its maker’s chart.";
