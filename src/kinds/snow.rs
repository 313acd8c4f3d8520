//! The flat-roof snow load, its minimum, and rain-on-snow.

use super::answer::{Answer, Field, Step, Warning};
use super::format::Format;
use super::input::{Axis, Settings, Values, input};
use super::kind::{Kind, Tables};
use super::wind::inputs::{EDITION, SLOPE, edition};
use super::wind::steps::psf;
use super::wind::wording::factor;
use crate::calc::snow::{
    COLD_ROOF_CT, EXPOSURE_FACTORS, GROUND_LOADS, LOW_SLOPE_DEGREES, R_VALUES, ROOF_FACTOR, RUNS,
    SURCHARGE_FT_PER_DEGREE, Snow, SnowRoof, THERMAL_FACTORS, heated_ct,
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
    inputs: &[&[&EDITION.key, &CE.key, &CT.key, &SLOPE.key, &EAVE_TO_RIDGE.key, &ROOF_R.key]],
    lookup_inputs: &[],
    answer,
    tables,
};

input!(GROUND: f64 = "ground", in GROUND_LOADS, "ground snow load in psf, from the edition's own map");
input!(CATEGORY: RiskCategory = "risk-category", choice, "I, II (the default), III or IV");
input!(CE: f64 = "ce", in EXPOSURE_FACTORS, "exposure factor, from 0.7 (windswept) to 1.2 (sheltered); default 1");
input!(CT: f64 = "ct", in THERMAL_FACTORS, "thermal factor: 1 (heated), 1.2 (unheated), up to 1.3; the default is 1, or 1.2 in 7-22");
input!(ROOF_R: f64 = "roof-r", Form::Number(R_VALUES.dimension), read_r_value, "7-22 only: R-value of a heated, unventilated roof, as 30 or R-30; it gives the thermal factor");
input!(EAVE_TO_RIDGE: f64 = "eave-to-ridge", in RUNS, "feet from eave to ridge, in plan; with the slope it can rule out rain-on-snow");

const SURCHARGE_MARK: &str = "†";

fn read_r_value(text: &str) -> Result<f64> {
    let number = text.trim().strip_prefix(['R', 'r']).map(|rest| rest.trim_start_matches(['-', '=', ' ']));
    R_VALUES.read(number.unwrap_or(text))
}

fn roof(settings: &Settings) -> SnowRoof {
    SnowRoof {
        edition: edition(settings),
        category: settings.get(&CATEGORY).unwrap_or(RiskCategory::Two),
        ce: settings.get(&CE).unwrap_or(1.0),
        ct: settings.get(&CT),
        r_value: settings.get(&ROOF_R),
        slope: settings.get(&SLOPE),
        eave_to_ridge_ft: settings.get(&EAVE_TO_RIDGE),
    }
}

fn tables(settings: &Settings) -> Result<Tables> {
    let (roof, format) = (roof(settings), Format::read(settings));
    let roofs: Vec<SnowRoof> =
        settings.axis(&CATEGORY).into_iter().map(|category| SnowRoof { category, ..roof }).collect();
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
        conditions: lines(&roof, None, format.units),
        ..Table::simple(title, format.pressure_head("Ground pg"), spanners, rows)
    };
    let surcharge = format!("Includes {} of rain-on-snow.", format.units.pressure_text(roof.surcharge_psf()));
    let heads = format!("Flat is {}; Min. is the minimum load; Design is the one to use.", flat_formula(&roof));
    let notes = [heads.into()].into_iter().chain(notes(&roof));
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
        conditions: [lines(&roof, Some(ground), format.units), site.into()].concat(),
        figures: vec![
            figure("flat_roof_psf", "Flat-roof load", snow.flat_psf),
            figure("minimum_psf", "Minimum load", snow.minimum_psf),
            figure("rain_on_snow_psf", "Rain-on-snow", snow.rain_on_snow_psf),
            figure("snow_psf", "Design snow load", snow.design_psf),
        ],
        lists: Vec::new(),
        notes: notes(&roof).into_iter().map(|note| note.text).collect(),
        steps: working(&roof, ground, snow),
        warnings: low_factor_warning(&roof, ground).into_iter().collect(),
    })
}

/// A factor of 1 is habit from the earlier editions.
fn low_factor_warning(roof: &SnowRoof, ground: f64) -> Option<Warning> {
    let (used, least) = (roof.thermal_factor(ground), heated_ct(0.0, ground));
    (roof.goes_by_r_value() && used < least).then(|| {
        let (edition, used, least) = (roof.edition, factor(used), factor(least));
        Warning::new(format!(
            "Ct = {used} is too low for a heated roof: {edition} gives at least {least} here. Give roof-r instead."
        ))
    })
}

fn working(roof: &SnowRoof, ground: f64, snow: Snow) -> Vec<Step> {
    let ct = factor(roof.thermal_factor(ground));
    let thermal = roof.r_value.filter(|_| roof.goes_by_r_value()).map(|r_value| {
        let name = format!("Thermal factor of a heated roof of R-{}", short(r_value, 1));
        Step::given(name, "Ct", factor(heated_ct(r_value, ground))).citing(roof.edition, "Table 7.3-3")
    });
    let (edition, ground, light) = (roof.edition, short(ground, 3), roof.light_snow_psf());
    let (symbol, importance) =
        roof.importance().map_or(("", String::new()), |is| ("Is ", format!("{} × ", factor(is))));
    let numbers = format!("{ROOF_FACTOR} × {} × {ct} × {importance}{ground}", factor(roof.ce));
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
    let steps = [
        Step::worked("Flat-roof load", flat_formula(roof), numbers, psf(snow.flat_psf)).citing(edition, "§7.3"),
        Step::worked("Minimum load", capped.0, capped.1, psf(snow.minimum_psf)).citing(edition, "§7.3"),
        Step::given(rule, "", psf(snow.rain_on_snow_psf)).citing(edition, "§7.10"),
        Step::worked("Design snow load", formula, sum, psf(snow.design_psf)),
    ];
    thermal.into_iter().chain(steps).collect()
}

fn flat_formula(roof: &SnowRoof) -> String {
    format!("pf = {ROOF_FACTOR} Ce Ct {}pg", if roof.importance().is_some() { "Is " } else { "" })
}

fn category_name(roof: &SnowRoof) -> String {
    let importance = roof.importance().map(|is| format!(", Is = {}", factor(is))).unwrap_or_default();
    format!("Category {}{importance}", roof.category.name())
}

/// A table has no one `ground` load.
fn lines(roof: &SnowRoof, ground: Option<f64>, units: Units) -> Vec<String> {
    let ct = factor(roof.thermal_factor(ground.unwrap_or_default()));
    let thermal = match (roof.r_value.filter(|_| roof.goes_by_r_value()).map(|r_value| short(r_value, 1)), ground) {
        (Some(r_value), Some(_)) => format!("Thermal factor Ct = {ct}, heated roof of R-{r_value}"),
        (Some(r_value), None) => {
            let least = roof.ct.map(|ct| format!(", at least {}", factor(ct))).unwrap_or_default();
            format!("Thermal factor Ct of a heated roof of R-{r_value}{least}")
        }
        (None, _) => format!("Thermal factor Ct = {ct}"),
    };
    let mut lines = vec![
        format!("{}, chapter 7", roof.edition),
        format!("Exposure factor Ce = {}", factor(roof.ce)),
        thermal,
        format!("Roof slope {}", roof.slope.map_or(format!("< {LOW_SLOPE_DEGREES}°"), |slope| slope.to_string())),
    ];
    lines.extend(roof.eave_to_ridge_ft.map(|feet| format!("Eave to ridge {}", units.length_text(feet))));
    lines
}

fn notes(roof: &SnowRoof) -> Vec<Note> {
    let edition = roof.edition;
    let mut notes: Vec<Note> = vec![
        "Drifts are not included, nor sliding or unbalanced snow.".into(),
        "At a parapet, a step or a rooftop unit the load can be several times this.".into(),
        format!("The load is unfactored, with no credit for slope. The ground load must be from the {edition} map.")
            .into(),
    ];
    if roof.slope.is_none() || roof.eave_to_ridge_ft.is_none() {
        notes.push(
            "The roof is taken to be flat enough for rain-on-snow, which is added where ground snow is light.".into(),
        );
    }
    if edition == Edition::Asce7_22 {
        notes
            .push("ASCE 7-22 maps strength-level loads for each risk category: never use an earlier edition’s.".into());
    }
    notes.extend(match (roof.goes_by_r_value(), roof.r_value, roof.ct) {
        (true, Some(_), _) => Some(Note::unconfirmed(
            "The ASCE 7-22 thermal factors by R-value are from one secondary source: check Table 7.3-3.",
        )),
        (true, None, None) => Some(
            format!("Ct = {COLD_ROOF_CT} is a cold roof’s. A heated roof’s can be lower, and goes by its R-value.")
                .into(),
        ),
        (false, Some(_), _) => Some(format!("{edition} does not go by the R-value, so it was not used.").into()),
        _ => None,
    });
    if roof.surcharges_minimum() {
        notes.push(Note::unconfirmed(format!(
            "{edition} rain-on-snow is added to the minimum too, the more severe of two readings."
        )));
    }
    notes
}
