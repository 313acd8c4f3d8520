//! The flat-roof snow load, its minimum, and rain-on-snow.

use super::answer::{Answer, Field, Step};
use super::format::Format;
use super::input::{Axis, Settings, Values, input};
use super::wind::inputs::{EDITION, SLOPE, edition};
use super::wind::steps::psf;
use super::wind::wording::factor;
use super::{Kind, Tables};
use crate::calc::snow::{
    EXPOSURE_FACTORS, GROUND_LOADS, LOW_SLOPE_DEGREES, ROOF_FACTOR, RUNS, Roof, SURCHARGE_FT_PER_DEGREE, Snow,
    THERMAL_FACTORS,
};
use crate::calc::wind::{Edition, RiskCategory};
use crate::error::Result;
use crate::model::{Note, Row, Spanner, Table};
use crate::units::Quantity::Pressure;
use crate::units::{Choice, Units, fixed, short};

pub const KIND: Kind = Kind {
    name: "snow",
    summary: "Snow load on a low-slope roof, with the minimum and rain-on-snow",
    example: "--ground 60",
    axes: &[
        Axis::within(&GROUND.key, "ground-loads", Values::Steps(&[(5.0, 100.0, 5.0), (110.0, 200.0, 10.0)])),
        Axis::within(&CATEGORY.key, "risk-categories", Values::List(&["I", "II", "III", "IV"])),
    ],
    inputs: &[&[&EDITION.key, &CE.key, &CT.key, &SLOPE.key, &EAVE_TO_RIDGE.key]],
    lookup_inputs: &[],
    answer,
    tables,
};

input!(GROUND: f64 = "ground", in GROUND_LOADS, "ground snow load in psf, from the edition's own map");
input!(CATEGORY: RiskCategory = "risk-category", choice, "I, II (the default), III or IV");
input!(CE: f64 = "ce", in EXPOSURE_FACTORS, "exposure factor, from 0.7 (windswept) to 1.2 (sheltered); default 1");
input!(CT: f64 = "ct", in THERMAL_FACTORS, "thermal factor: 1 (heated; the default), 1.2 (unheated), up to 1.3");
input!(EAVE_TO_RIDGE: f64 = "eave-to-ridge", in RUNS, "feet from eave to ridge, in plan; with the slope it can rule out rain-on-snow");

const SURCHARGE_MARK: &str = "†";

fn roof(settings: &Settings) -> Roof {
    Roof {
        edition: edition(settings),
        category: settings.get(&CATEGORY).unwrap_or(RiskCategory::Two),
        ce: settings.get(&CE).unwrap_or(1.0),
        ct: settings.get(&CT).unwrap_or(1.0),
        slope: settings.get(&SLOPE),
        eave_to_ridge_ft: settings.get(&EAVE_TO_RIDGE),
    }
}

fn tables(settings: &Settings) -> Result<Tables> {
    let (roof, format) = (roof(settings), Format::read(settings));
    let roofs: Vec<Roof> = settings.axis(&CATEGORY).into_iter().map(|category| Roof { category, ..roof }).collect();
    let row = |ground: f64| {
        let mut cells = Vec::new();
        for roof in &roofs {
            let snow = roof.snow(ground)?;
            let is_surcharged = snow.rain_on_snow_psf > 0.0 && snow.design_psf > snow.minimum_psf;
            cells.extend([snow.flat_psf, snow.minimum_psf].map(|psf| format.pressure_cell(psf)));
            cells.push(format.pressure_cell(snow.design_psf).marked_if(is_surcharged, SURCHARGE_MARK));
        }
        Ok(Row::new(format.given(ground, Pressure), cells))
    };
    let rows = settings.axis(&GROUND).into_iter().map(row).collect::<Result<_>>()?;
    let spanners = roofs.iter().map(|roof| Spanner::new(category_name(roof), ["Flat", "Min.", "Design"])).collect();
    let title = format!("{} on a Low-Slope Roof", format.pressure_head("Snow Load"));
    let table = Table {
        conditions: lines(&roof, format.units),
        ..Table::simple(title, format.pressure_head("Ground pg"), spanners, rows)
    };
    let surcharge = format!("Includes {} of rain-on-snow.", format.units.pressure_text(roof.surcharge_psf()));
    let heads = format!("Flat is {}; Min. is the minimum load; Design is the one to use.", flat_formula(&roof));
    let notes = [heads].into_iter().chain(notes(&roof)).map(Note::general);
    let table = table.with_notes(notes.chain([Note::marked(SURCHARGE_MARK, surcharge)]));
    Ok(Tables::new(format!("Snow Loads, {}", roof.edition), vec![table]))
}

fn answer(settings: &Settings) -> Result<Answer> {
    let (roof, format, ground) = (roof(settings), Format::read(settings), settings.need(&GROUND)?);
    let snow = roof.snow(ground)?;
    let figure = |key, name, psf| Field::figure(key, name, psf, Pressure, format);
    let site = [format!("Ground snow load pg = {}", format.given_text(ground, Pressure)), category_name(&roof)];
    Ok(Answer {
        title: "Snow load on a low-slope roof".to_owned(),
        conditions: [lines(&roof, format.units), site.into()].concat(),
        figures: vec![
            figure("flat_roof_psf", "Flat-roof load", snow.flat_psf),
            figure("minimum_psf", "Minimum load", snow.minimum_psf),
            figure("rain_on_snow_psf", "Rain-on-snow", snow.rain_on_snow_psf),
            figure("snow_psf", "Design snow load", snow.design_psf),
        ],
        lists: Vec::new(),
        notes: notes(&roof),
        steps: working(&roof, ground, snow),
        warnings: Vec::new(),
    })
}

fn working(roof: &Roof, ground: f64, snow: Snow) -> Vec<Step> {
    let (edition, ground, light) = (roof.edition, short(ground, 3), roof.light_snow_psf());
    let (symbol, importance) =
        roof.importance().map_or(("", String::new()), |is| ("Is ", format!("{} × ", factor(is))));
    let numbers = format!("{ROOF_FACTOR} × {} × {} × {importance}{ground}", factor(roof.ce), factor(roof.ct));
    let [flat, minimum, rain] = [snow.flat_psf, snow.minimum_psf, snow.rain_on_snow_psf].map(|psf| fixed(psf, 2));
    let (formula, sum) = match roof.surcharges_minimum() {
        true => ("S = max(pf, pm) + rain-on-snow", format!("max({flat}, {minimum}) + {rain}")),
        false => ("S = max(pf + rain-on-snow, pm)", format!("max({flat} + {rain}, {minimum})")),
    };
    let rule = format!(
        "Rain-on-snow, {} psf where 0 < pg ≤ {light} and the slope in degrees is below (eave to ridge) / {SURCHARGE_FT_PER_DEGREE}",
        roof.surcharge_psf()
    );
    let capped = (format!("pm = {symbol}min(pg, {light})"), format!("{importance}min({ground}, {light})"));
    vec![
        Step::worked("Flat-roof load", flat_formula(roof), numbers, psf(snow.flat_psf)).citing(edition, "§7.3"),
        Step::worked("Minimum load", capped.0, capped.1, psf(snow.minimum_psf)).citing(edition, "§7.3"),
        Step::given(rule, "", psf(snow.rain_on_snow_psf)).citing(edition, "§7.10"),
        Step::worked("Design snow load", formula, sum, psf(snow.design_psf)),
    ]
}

fn flat_formula(roof: &Roof) -> String {
    format!("pf = {ROOF_FACTOR} Ce Ct {}pg", if roof.importance().is_some() { "Is " } else { "" })
}

fn category_name(roof: &Roof) -> String {
    let importance = roof.importance().map(|is| format!(", Is = {}", factor(is))).unwrap_or_default();
    format!("Category {}{importance}", roof.category.name())
}

fn lines(roof: &Roof, units: Units) -> Vec<String> {
    let mut lines = vec![
        format!("{}, chapter 7", roof.edition),
        format!("Exposure factor Ce = {}", factor(roof.ce)),
        format!("Thermal factor Ct = {}", factor(roof.ct)),
        format!("Roof slope {}", roof.slope.map_or(format!("< {LOW_SLOPE_DEGREES}°"), |slope| slope.to_string())),
    ];
    lines.extend(roof.eave_to_ridge_ft.map(|feet| format!("Eave to ridge {}", units.length_text(feet))));
    lines
}

fn notes(roof: &Roof) -> Vec<String> {
    let mut notes = vec![
        "Drifts are not included, nor sliding or unbalanced snow: at a parapet, a step or a rooftop unit the load can be \
         several times this."
            .to_owned(),
        format!("The load is unfactored, with no credit for slope. The ground load must be from the {} map.", roof.edition),
    ];
    if roof.slope.is_none() || roof.eave_to_ridge_ft.is_none() {
        notes.push(
            "The roof is taken to be flat enough for rain-on-snow, which is added where ground snow is light."
                .to_owned(),
        );
    }
    notes.extend(match roof.edition {
        Edition::Asce7_22 => Some(
            "ASCE 7-22 maps strength-level loads for each risk category: never use an earlier edition’s. Its Ct is above 1 \
             for many heated, well insulated roofs."
                .to_owned(),
        ),
        _ if roof.surcharges_minimum() => {
            Some("Rain-on-snow is added to the minimum too, the more severe of two readings of this edition.".to_owned())
        }
        _ => None,
    });
    notes
}
