//! The words about a roof, on a table or in an answer: its heads, its conditions and the notes that go with its figure.

use crate::calc::wind::cladding::{MEAN_HEIGHT_DEGREES, takes_mean_height};
use crate::calc::wind::figure::{BlendOn, Buildings, OverhangRule, RoofFigure, Surface, open_roof_slope};
use crate::calc::wind::figures::{self, SlopeBand};
use crate::calc::wind::uplift::{GUST_FACTOR, OPEN_HEIGHT_OVER_LENGTH};
use crate::calc::wind::zones::{GEOMETRY, Zone};
use crate::calc::wind::{
    Conditions, Edition, Enclosure, GABLE_DEGREES, LOW_RISE_FT, LOW_RISE_OPTION_FT, MONOSLOPE_DEGREES, PARAPET_FT,
    RoofShape,
};
use crate::model::Note;
use crate::text::series;
use crate::units::{Choice, SqFt, Units, short};
use std::borrow::Cow;

pub const POSITIVE_HEAD: &str = "All zones, positive";

/// "Gable", for a title.
pub fn shape_name(shape: RoofShape) -> &'static str {
    match shape {
        RoofShape::Flat => "Low-Slope",
        RoofShape::Gable => "Gable",
        RoofShape::Hip => "Hip",
        RoofShape::Monoslope => "Monoslope",
    }
}

/// "over 7° to 20°".
pub fn band_name((over, to): SlopeBand) -> String {
    format!("over {over}° to {to}°")
}

/// "Zone 3r", or "Zones 2e and 2r".
pub fn zone_names(zones: impl IntoIterator<Item = Zone>) -> String {
    let numbers: Vec<&str> = zones.into_iter().map(Zone::number).collect();
    format!("Zone{} {}", if numbers.len() > 1 { "s" } else { "" }, series(numbers, "and"))
}

/// The head of a zone's column. Flat roofs have the monograph's.
pub fn zone_head(figure: &RoofFigure, zone: Zone) -> Cow<'static, str> {
    let abbreviation = match (figure.buildings, zone) {
        (Buildings::Walled, _) => return format!("Zone {}, {}", zone.number(), figure.layout.place(zone)).into(),
        (Buildings::OpenClear | Buildings::OpenObstructed, _) => return format!("Zone {}", zone.number()).into(),
        (_, Zone::Interior) => "Fie. (Int.)",
        (_, Zone::Field) if figure.has(Zone::Interior) => "Fie. (Ext.)",
        (_, Zone::Field) => "Fie.",
        (_, Zone::Perimeter) => "Per.",
        _ => "Cor.",
    };
    abbreviation.into()
}

/// What the monograph's heads stand for.
pub fn abbreviations_note(has_interior: bool) -> Note {
    Note::general(match has_interior {
        true => "Fie. (Int.) is zone 1′; Fie. (Ext.) and Fie. are zone 1, the field; Per. is zone 2; Cor. is zone 3.",
        false => "Fie. is zone 1, the field; Per. is zone 2, the perimeter; Cor. is zone 3, the corner.",
    })
}

/// The roof's own conditions.
pub fn roof_lines(conditions: &Conditions, overhang: bool, units: Units) -> Vec<String> {
    roof_lines_in(conditions, None, overhang, units)
}

/// As [`roof_lines`], for a table that holds for a whole `band` of slopes.
pub fn roof_lines_in(conditions: &Conditions, band: Option<SlopeBand>, overhang: bool, units: Units) -> Vec<String> {
    if conditions.enclosure == Enclosure::Open {
        let [least, most] = OPEN_HEIGHT_OVER_LENGTH;
        return vec![
            format!("Monoslope free roof, slope {}", open_roof_slope(conditions)),
            format!("Wind flow {} below the roof", conditions.flow.name()),
            format!("Height over length: {least} ≤ h/L ≤ {most}"),
        ];
    }
    let (shape, parapet) = (conditions.roof_shape, units.limit_text(PARAPET_FT));
    let is_sloped = figures::choose(conditions, Surface::Roof).is_ok_and(|figure| figure.is_sloped());
    let mut lines = Vec::from_iter((shape != RoofShape::Flat).then(|| format!("{} roof", shape_name(shape))));
    if conditions.has_parapet() {
        lines.push(format!("Parapet height ≥ {parapet}, all around"));
    } else if !is_sloped {
        lines.push(format!("Parapet height < {parapet}"));
    }
    lines.push(if overhang { "Roof with overhangs" } else { "Roof without overhangs" }.to_owned());
    lines.push(match (band, conditions.slope) {
        (Some(band), _) => format!("Roof slope {}", band_name(band)),
        (None, Some(slope)) => format!("Roof slope {slope}"),
        (None, None) => format!("Roof slope ≤ {GABLE_DEGREES}°"),
    });
    lines
}

/// The figures that `rows` use for one surface, each once.
pub fn figures_of(rows: &[Conditions], surface: Surface) -> Vec<RoofFigure> {
    let mut found: Vec<RoofFigure> = rows.iter().filter_map(|row| figures::choose(row, surface).ok()).collect();
    found.dedup_by_key(|figure| (figure.clause, figure.overhang));
    found
}

/// As [`figure_notes`], for an answer.
pub fn roof_notes(rows: &[Conditions], overhang: bool, units: Units) -> Vec<String> {
    figure_notes(rows, overhang, units).into_iter().map(|note| note.text).collect()
}

/// The conditions that go with each credit and coefficient that `rows` use. The rows differ only in height.
pub fn figure_notes(rows: &[Conditions], overhang: bool, units: Units) -> Vec<Note> {
    let Some(first) = rows.first() else { return Vec::new() };
    if first.enclosure == Enclosure::Open {
        return open_roof_notes();
    }
    let roofs = figures_of(rows, Surface::Roof);
    let overhangs = if overhang { figures_of(rows, Surface::Overhang) } else { Vec::new() };
    let mut notes = Vec::new();
    if first.has_parapet() {
        let earns = |figure: &RoofFigure| {
            figure.credits_parapet && first.slope.is_none_or(|slope| slope.degrees() <= figure.degrees.1)
        };
        notes.push(match roofs.iter().any(earns) {
            true => "Corners take the perimeter’s values only because the parapet runs all around the roof.".into(),
            false => "A parapet earns no credit on a roof this steep.".into(),
        });
    }
    notes.extend(takes_mean_height(first).then(|| mean_height_note(first, &roofs)));
    notes.extend(roofs.iter().filter_map(|figure| blend_note(first, figure)));
    notes.extend(low_rise_note(rows, units).map(Note::general));
    notes.extend(overhang_notes(first.edition, &overhangs, units));
    let may_be_steeper = first.slope.is_none_or(|slope| slope.degrees() > MONOSLOPE_DEGREES);
    if first.roof_shape == RoofShape::Flat && may_be_steeper && rows.iter().any(Conditions::is_low_rise) {
        notes.push(Note::general(format!(
            "A monoslope roof over {MONOSLOPE_DEGREES}° needs its own table, and so does a gable or hip roof over \
             {GABLE_DEGREES}°: the uplift is higher."
        )));
    }
    notes.extend(unconfirmed_notes(rows, &[roofs, overhangs].concat(), units));
    notes
}

fn mean_height_note(conditions: &Conditions, roofs: &[RoofFigure]) -> Note {
    let spans_limit = conditions.whole_band && roofs.iter().any(|figure| figure.degrees.0 < MEAN_HEIGHT_DEGREES);
    let exception = format!("; up to {MEAN_HEIGHT_DEGREES}° it is the eave height");
    Note::general(format!(
        "The height h is the mean roof height, halfway between the eave and the top of the roof{}.",
        if spans_limit { &exception } else { "" }
    ))
}

/// How an interpolated figure was read.
pub fn blend_note(conditions: &Conditions, figure: &RoofFigure) -> Option<Note> {
    let blend = figure.blend?;
    let note = match (blend.on, conditions.least_width()) {
        (BlendOn::Slope, _) if !conditions.whole_band => return None,
        (BlendOn::Slope, _) => "The coefficients vary with the slope; each figure is the worst of the band.".to_owned(),
        (BlendOn::HeightOverWidth, None) => format!(
            "The figures are for the worst case, a height of at least {} × the least width; a wider building can take less.",
            blend.ends[1]
        ),
        (BlendOn::HeightOverWidth, Some(_)) => format!(
            "The coefficients of this roof depend on its height over its least width, which is {}.",
            short(figure.blend_position(conditions)?, 2)
        ),
    };
    Some(note.into())
}

fn overhang_notes(edition: Edition, overhangs: &[RoofFigure], units: Units) -> Vec<Note> {
    let mut notes = Vec::new();
    if !overhangs.is_empty() {
        notes.push("Overhang values are for the overhang alone, both faces together, with internal pressure.".into());
    }
    if overhangs.iter().any(|figure| !figure.is_sloped()) {
        notes.push("An overhang earns no credit for a parapet, and its values can be lower than the roof’s.".into());
        if !figures::has_tall_flat_overhang(edition) {
            let limit = units.limit_text(LOW_RISE_FT);
            notes.push(
                format!("Overhang values are for low-rise roofs: there are none above {limit} or for open buildings.")
                    .into(),
            );
        }
    }
    if let Some(sum) = overhangs.iter().find(|figure| figure.overhang == OverhangRule::RoofAndWall) {
        let scope = if overhangs.iter().all(|figure| figure.overhang == sum.overhang) {
            "The"
        } else {
            "On a tall building the"
        };
        let clause = sum.clause_of(Surface::Overhang);
        notes.push(
            format!("{scope} overhang adds the wall’s pressure underneath to the roof’s suction ({clause}).").into(),
        );
    }
    notes
}

/// What `figures`, as `rows` use them, take from one secondary source or from another edition.
pub fn unconfirmed_notes(rows: &[Conditions], figures: &[RoofFigure], units: Units) -> Vec<Note> {
    let Some(edition) = rows.first().map(|row| row.edition) else { return Vec::new() };
    let mut texts: Vec<String> = figures.iter().filter_map(|figure| figure.unconfirmed).map(str::to_owned).collect();
    let is_tall_and_sloped = |row: &Conditions| {
        !row.is_low_rise() && figures::choose(row, Surface::Roof).is_ok_and(|figure| figure.is_sloped())
    };
    let (confirmed, clauses) = (&edition.rules().confirmed, &edition.rules().clauses);
    if !confirmed.tall_sloped_roof && rows.iter().any(is_tall_and_sloped) {
        texts.push(format!(
            "That a sloped roof keeps its coefficients above {} is unconfirmed for {edition}: check the notes of {}.",
            units.limit_text(LOW_RISE_FT),
            clauses.high_rise
        ));
    }
    if !confirmed.low_rise_option && rows.iter().any(Conditions::uses_low_rise_option) {
        texts.push(format!(
            "The use of low-rise coefficients up to {} is unconfirmed for {edition}: check {}.",
            units.limit_text(LOW_RISE_OPTION_FT),
            clauses.low_rise_option
        ));
    }
    texts.dedup();
    texts.into_iter().map(Note::unconfirmed).collect()
}

/// For whatever shows where the zones lie, if that rests on one secondary source.
pub fn unconfirmed_layout_note(edition: Edition, figure: &RoofFigure) -> Option<Note> {
    // One sentence serves all the bands of a shape, which share their layout.
    let (roof, source) = match (figure.is_sloped(), figure.shapes) {
        (true, [shape]) => (format!("a {} roof", shape.name()), format!("the figures of {edition}")),
        _ => ("an open roof".to_owned(), format!("{edition} {}", figure.clause)),
    };
    let text = format!("The layout of the zones on {roof} is unconfirmed: check {source}.");
    figure.layout.is_unconfirmed.then(|| Note::unconfirmed(text))
}

/// Says which zones need more on an area smaller than the one that ratings rest on.
pub fn small_area_note(figures: &[RoofFigure], units: Units) -> Option<Note> {
    let rises = |zone: &Zone| figures.iter().any(|figure| figure.rises_on_small_areas(*zone));
    let zones: Vec<Zone> = Zone::ALL.into_iter().filter(rises).collect();
    let area = units.area_text(SqFt::FASTENER.get());
    (!zones.is_empty()).then(|| {
        format!(
            "{}: the uplift keeps rising below {area}, so a smaller area can need a higher rating.",
            zone_names(zones)
        )
        .into()
    })
}

/// The condition of the low-rise option, where a row uses it.
pub fn low_rise_note(rows: &[Conditions], units: Units) -> Option<String> {
    let edition = rows.iter().find(|row| row.uses_low_rise_option())?.edition;
    let [low, high] = [LOW_RISE_FT, LOW_RISE_OPTION_FT].map(|feet| units.limit_text(feet));
    Some(format!(
        "The low-rise coefficients are used between {low} and {high}, where the height must be at most the building’s \
         least width ({edition} {}).",
        edition.rules().clauses.low_rise_option
    ))
}

fn open_roof_notes() -> Vec<Note> {
    vec![
        format!("Net pressure on both faces, qh G CN with G = {GUST_FACTOR}; L is the roof’s length along the wind.")
            .into(),
        "Flow is obstructed when over half of the space below is blocked.".into(),
        "A steeper slope raises the pressure, and a parapet earns no credit.".into(),
    ]
}

/// How wide the strips are, up to 60 ft and on an open or sloped roof.
pub fn low_rise_a_note(units: Units) -> String {
    format!(
        "The width a is {}% of the least width or {}h, whichever is less, but at least {}% of the least width and {}.",
        short(100.0 * GEOMETRY.a_of_width, 1),
        GEOMETRY.a_of_height,
        short(100.0 * GEOMETRY.least_a_of_width, 1),
        units.length_text(GEOMETRY.least_a_ft)
    )
}

pub fn just_over_note(units: Units) -> String {
    format!(
        "This height is only just over {}, where the coefficients change and the field’s can drop: check it.",
        units.limit_text(LOW_RISE_FT)
    )
}

pub fn interior_zone_note() -> String {
    format!("Zone 1′ exists only where the building’s least width exceeds {} × its height.", 2.0 * GEOMETRY.field_h)
}

pub const NEXT_HIGHER_ROW: &str = "Between rows, use the next greater height.";

pub fn between_rows_note(rows: &[Conditions], units: Units) -> String {
    let Some(tall) = rows.iter().find(|row| Buildings::Tall.include(row)) else { return NEXT_HIGHER_ROW.to_owned() };
    let limit = units.limit_text(if tall.low_rise_option { LOW_RISE_OPTION_FT } else { LOW_RISE_FT });
    format!("Between rows, use the next greater height, but never read across {limit}, where the coefficients change.")
}
