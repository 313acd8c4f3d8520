//! Positive pressure on a low-slope roof: in the field, at a parapet and beside a step.

use super::answer::{Answer, Field, Step};
use super::format::Format;
use super::input::{Settings, input};
use super::kind::{Kind, Tables};
use super::wind::cladding::{self, GIVEN, Part, Words};
use super::wind::inputs::{
    self, AREAS, EXPOSURES, LENGTH, LOW_HEIGHTS, OVERHANG, PARAPET, SITE, SLOPE, SPACING, SPAN, SPEEDS, WALLED, WIDTH,
};
use crate::calc::wind::cladding::{LOWEST_STEP_FT, STEP_STRIP_HEIGHTS, WIDEST_STEP_STRIP_FT, downward};
use crate::calc::wind::figure::Surface;
use crate::calc::wind::layout::LayoutUnit;
use crate::calc::wind::zones::GEOMETRY;
use crate::calc::wind::{Conditions, Edition, LOW_RISE_FT, PARAPET_FT, STEEPEST_RISE, figures};
use crate::error::{Error, Result};
use crate::model::Note;
use crate::units::{self, Height, Quantity, Range, Slope, Units, short};

pub const KIND: Kind = Kind {
    name: "downward",
    summary: "Downward wind pressure on a low-slope roof: in the field, at a parapet and beside a step",
    example: "--edition 7-10 --speed 170 --exposure C --height 30 --area 15 --parapet 4",
    axes: &[SPEEDS, EXPOSURES, LOW_HEIGHTS, WALLED, AREAS],
    inputs: &[SITE, GIVEN, &[&SLOPE.key, &PARAPET.key]],
    lookup_inputs: &[&SPAN.key, &SPACING.key, &WIDTH.key, &LENGTH.key, &OVERHANG.key, &STEP.key],
    answer,
    tables,
};

const SUBJECT: &str = "Downward on a Low-Slope Roof";
const STEPS: Range = Range::from_to("step height", &units::LENGTH, 0.0, Height::RANGE.most);

input!(pub STEP: f64 = "step", in STEPS, "height in feet of an adjoining roof above this one; the pressure beside it takes that roof's height");

fn step_clause(edition: Edition) -> &'static str {
    match edition {
        Edition::Asce7_05 => "Fig. 6-12",
        Edition::Asce7_10 => "Fig. 30.4-3",
        Edition::Asce7_16 | Edition::Asce7_22 => "Fig. 30.3-3",
    }
}

/// The building at the height of the roof above a step, if one was given.
pub fn upper_roof(settings: &Settings, conditions: &Conditions) -> Result<Option<Conditions>> {
    let Some(step_ft) = settings.get(&STEP).filter(|&feet| feet > 0.0) else { return Ok(None) };
    let feet = conditions.height.get() + step_ft;
    let upper =
        Height::new(feet).map(|height| Conditions { height, ..*conditions }).ok().filter(Conditions::is_low_rise);
    upper.map(Some).ok_or_else(|| {
        Error::new(format!(
            "the upper roof is {} ft high, and the figure for stepped roofs ends at {LOW_RISE_FT} ft",
            short(feet, 2)
        ))
        .advise("Ask an engineer for the pressure beside this step.")
        .about(STEP.key.name)
    })
}

/// The lower roof beside a step, which takes the velocity pressure of the `upper` one.
pub fn step_part(upper: &Conditions) -> Result<Part> {
    let (net, clause) = (downward(upper)?.beside_wall, step_clause(upper.edition));
    Ok(Part { zone: "step", place: "beside a step", head: "Beside a step".into(), net, clause })
}

pub fn step_working(settings: &Settings, upper: &Conditions) -> Result<impl Iterator<Item = Step>> {
    let steps = cladding::working(settings, upper, &[(Surface::Roof, vec![step_part(upper)?])]);
    Ok(steps.into_iter().map(|step| Step { name: format!("{}, for the upper roof", step.name), ..step }))
}

pub fn step_line(upper: &Conditions, units: Units) -> String {
    format!("Upper roof’s height {}", units.length_text(upper.height.get()))
}

pub const NO_STEP: &str = "The figure beside a step is too low until you give the step’s height, as step.";

/// The field, and the roof beside a parapet or a step.
pub fn parts(conditions: &Conditions) -> Result<[Part; 2]> {
    let (roof, clause) = (downward(conditions)?, conditions.edition.rules().clauses.low_rise_roof);
    Ok([
        Part { zone: "1", place: "field", head: "Field".into(), net: roof.field, clause },
        Part { zone: "2, 3", place: "at the parapet", head: "Parapet or step".into(), net: roof.beside_wall, clause },
    ])
}

fn tables(settings: &Settings) -> Result<Tables> {
    let tables = cladding::tables(settings, |sweep, page| {
        let groups = sweep.across_exposures(page, |cell| Ok(cladding::columns(parts(cell)?.into(), sweep.format)))?;
        let mut table = cladding::table(sweep, page, groups, words(&page.conditions, sweep.format.units));
        table.add_notes([strip_source(page.conditions.edition)]);
        Ok(table)
    })?;
    Ok(Tables::new(cladding::appendix_title(settings, SUBJECT)?, tables))
}

fn answer(settings: &Settings) -> Result<Answer> {
    let (conditions, format) = (inputs::member_conditions(settings)?, Format::read(settings));
    let answer_for = |step: Option<Part>| {
        let [field, parapet] = parts(&conditions)?;
        let mut parts = match conditions.has_parapet() {
            true => vec![field, Part { head: "At the parapet".into(), ..parapet }],
            false => vec![Part { zone: "all", place: "whole roof", ..field }],
        };
        parts.extend(step);
        let mut words = words(&conditions, format.units);
        let relation = if conditions.has_parapet() { '≥' } else { '<' };
        words.conditions.push(format!("Parapet height {relation} {}", format.units.limit_text(PARAPET_FT)));
        words.notes.push(strip_source(conditions.edition).text);
        words.notes.extend(settings.unused_note(&[&OVERHANG.key]));
        cladding::answer(settings, &conditions, &[(Surface::Roof, parts)], words)
    };
    let own_steps = answer_for(None)?.steps;
    let Some(upper) = upper_roof(settings, &conditions)? else {
        let mut answer = answer_for(Some(step_part(&conditions)?))?;
        answer.notes.insert(0, NO_STEP.to_owned());
        return Ok(answer);
    };
    let mut answer = answer_for(Some(step_part(&upper)?))?;
    let strip_ft = (STEP_STRIP_HEIGHTS * (upper.height.get() - conditions.height.get())).min(WIDEST_STEP_STRIP_FT);
    answer.conditions.push(step_line(&upper, format.units));
    answer.figures.push(Field::figure("step_strip_ft", "Strip beside the step", strip_ft, Quantity::Length, format));
    answer.steps = own_steps.into_iter().chain(step_working(settings, &upper)?).collect();
    Ok(answer)
}

fn words(conditions: &Conditions, units: Units) -> Words {
    Words {
        subject: SUBJECT.to_owned(),
        conditions: range_lines(conditions, units),
        notes: notes(conditions, units),
        uses_a: uses_a(conditions),
    }
}

/// Whether a flat roof's zones are measured in the dimension a, and not in its height.
fn uses_a(conditions: &Conditions) -> bool {
    figures::choose(&Conditions { slope: None, ..*conditions }, Surface::Roof)
        .is_ok_and(|figure| figure.layout.unit == LayoutUnit::A)
}

pub fn range_lines(conditions: &Conditions, units: Units) -> Vec<String> {
    let slope = conditions.slope.map_or(format!("≤ {}", Slope::from_rise(STEEPEST_RISE)), |slope| slope.to_string());
    let mut lines = vec![format!("Roof slope {slope}")];
    lines
        .extend((!conditions.low_rise_option).then(|| format!("Low-rise roofs, to {}", units.limit_text(LOW_RISE_FT))));
    lines
}

/// Where each pressure acts.
pub fn notes(conditions: &Conditions, units: Units) -> Vec<String> {
    let [parapet, lowest, widest] =
        [PARAPET_FT, LOWEST_STEP_FT, WIDEST_STEP_STRIP_FT].map(|feet| units.limit_text(feet));
    let mut notes = vec![
        "The field’s pressure acts on every zone.".to_owned(),
        format!(
            "Behind a parapet of {parapet} or more all around, zones 2 and 3 take the wall’s positive coefficient, without its reduction."
        ),
    ];
    notes.extend(match uses_a(conditions) {
        true => {
            [vec!["Those zones are a strip of width a.".to_owned()], cladding::edge_width_notes(&[*conditions], units)]
                .concat()
        }
        false => vec![format!("Those zones are a strip {} × the roof’s height wide.", GEOMETRY.perimeter_h)],
    });
    notes.extend([
        format!("Beside a step of {lowest} or more, the lower roof takes the same coefficient, read at the upper roof’s height."),
        format!("It acts on a strip {STEP_STRIP_HEIGHTS} × the step’s height wide, at most {widest}."),
    ]);
    notes
}

pub fn strip_source(edition: Edition) -> Note {
    Note::unconfirmed(match edition {
        Edition::Asce7_22 => "ASCE 7-22 redrew the strip beside a step: take its extent from the standard.",
        _ => "The strip beside a step is from one secondary source: confirm it in the standard.",
    })
}
