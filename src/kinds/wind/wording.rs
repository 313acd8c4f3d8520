//! The words on a wind table or answer: its heads, its assumptions and its notes.

use super::{Page, Sweep};
use crate::calc::rating::Rating;
use crate::calc::wind::uplift::{
    GABLE_DEGREES, GUST_FACTOR, MONOSLOPE_DEGREES, OPEN_ROOF, STEEPEST_RISE, Surface, open_roof_slope,
};
use crate::calc::wind::zones::{GEOMETRY, Pattern, Zone};
use crate::calc::wind::{
    ASD_FACTOR, Basis, Conditions, Edition, Enclosure, LOW_RISE_FT, LOW_RISE_OPTION_FT, MAPPED_MPH, Minimum,
    PARAPET_FT, RiskCategory, velocity,
};
use crate::kinds::answer::{Field, List};
use crate::model::{Cell, Note};
use crate::units::{Choice, Mph, Slope, SqFt, Units, fixed, short};

pub const MINIMUM_MARK: &str = "*";

pub const NOT_ROOFNAV: &str = "Ratings follow the RCIF monograph’s conversion and are not a RoofNav result: FM Data Sheet 1-28 \
    and RoofNav use other maps and factors, and often ask for more.";
pub const NOT_MPH: &str = "1-90 means 90 psf tested, not 90 mph.";

pub fn enclosure_name(enclosure: Enclosure) -> &'static str {
    ["Enclosed", "Partially Open", "Partially Enclosed", "Open"][enclosure as usize]
}

/// "Enclosed Building or Partially Open Building".
pub fn buildings(enclosures: &[Enclosure]) -> String {
    enclosures.iter().map(|&class| format!("{} Building", enclosure_name(class))).collect::<Vec<_>>().join(" or ")
}

pub fn basis_name(basis: Basis) -> &'static str {
    if basis == Basis::Ultimate { "Ultimate" } else { "Allowable-Stress (ASD)" }
}

/// The monograph's column head. An open roof's zone 3 is no corner, so its zones go by number.
pub fn zone_head(pattern: Pattern, zone: Zone) -> &'static str {
    let heads = match pattern {
        Pattern::FourZones => ["Fie. (Int.)", "Fie. (Ext.)", "Per.", "Cor."],
        Pattern::ThreeZones | Pattern::HighRise => ["", "Fie.", "Per.", "Cor."],
        Pattern::Open => ["", "Zone 1", "Zone 2", "Zone 3"],
    };
    heads[zone as usize]
}

/// The zone in a plain word or two.
pub fn zone_place(pattern: Pattern, zone: Zone) -> &'static str {
    let places = match pattern {
        Pattern::Open => ["", "field", "inner strip", "edge strip"],
        _ => ["interior field", "field", "perimeter", "corner"],
    };
    places[zone as usize]
}

/// "1.0" or "1.15".
pub fn factor(value: f64) -> String {
    if value.fract() == 0.0 { fixed(value, 1) } else { short(value, 3) }
}

pub fn rating_cell(rating: Rating) -> Cell {
    Cell { prefix: "FM ", ..Cell::shown(rating.psf(), rating.class()) }
}

/// The fields that name a zone in an answer.
pub fn zone_fields(pattern: Pattern, zone: Zone) -> Vec<Field> {
    vec![Field::words("zone", "Zone", zone.number()), Field::words("place", "Place", zone_place(pattern, zone))]
}

pub fn zone_list(surface: Surface, overhang: bool, records: Vec<Vec<Field>>) -> List {
    match surface {
        Surface::Roof => List { key: "zones", title: if overhang { "Roof" } else { "" }.to_owned(), records },
        Surface::Overhang => List { key: "overhang_zones", title: "Overhang".to_owned(), records },
    }
}

/// Rounded down, and held to the method's highest speed.
pub fn highest_speed_cell(mph: f64, units: Units) -> Cell {
    Cell::number(units.speed(mph.min(Mph::RANGE.most)).floor(), 0)
}

pub fn highest_speed_field(mph: f64, units: Units) -> Field {
    let head = format!("Good to ({})", units.speed_unit());
    Field::new("highest_speed_mph", mph.min(Mph::RANGE.most) as u32, head, highest_speed_cell(mph, units).text)
}

/// The lines that only one building has: a table shows these in its heads.
pub fn building_lines(conditions: &Conditions, units: Units) -> Vec<String> {
    let mut lines = vec![
        buildings(&[conditions.enclosure]),
        format!("Exposure {}", conditions.exposure.name()),
        format!("Height h = {}", units.length_text(conditions.height.get())),
    ];
    if let (Some(width), Some(length)) = (conditions.width, conditions.length) {
        lines.push(format!("Plan {} × {}", units.length_text(width.get()), units.length_text(length.get())));
    }
    lines
}

pub fn speed_line(conditions: &Conditions, units: Units) -> String {
    format!("Wind speed V = {}", units.speed_text(conditions.speed.get()))
}

pub fn edition_line(conditions: &Conditions) -> String {
    format!("{}, components and cladding", conditions.edition)
}

/// The edition, the speed, the area and the factors of the velocity pressure.
pub fn component_lines(conditions: &Conditions, units: Units) -> Vec<String> {
    let area = match conditions.enclosure == Enclosure::Open && conditions.least_width().is_none() {
        true => "Smallest effective wind area (≤ a²)".to_owned(),
        false => format!("Effective wind area = {}", units.area_text(conditions.area.get())),
    };
    [vec![edition_line(conditions), speed_line(conditions, units), area], factor_lines(conditions, units)].concat()
}

pub fn factor_lines(conditions: &Conditions, units: Units) -> Vec<String> {
    let rules = conditions.edition.rules();
    let mut lines = vec![format!("Topographic factor Kzt = {}", factor(conditions.kzt))];
    if rules.has_elevation_factor {
        let ke = factor(velocity::ke(conditions.elevation_ft));
        lines.push(match conditions.elevation_ft {
            0.0 => format!("Ground elevation factor Ke = {ke}"),
            feet => format!("Ground elevation {}, Ke = {ke}", units.length_text(feet)),
        });
    }
    if rules.importance.is_some() {
        let category = conditions.risk_category.unwrap_or(RiskCategory::Two).name();
        lines.push(format!("Category {category}, importance factor I = {}", factor(velocity::importance(conditions))));
        lines.extend(conditions.hurricane_region.then(|| "Hurricane-prone region".to_owned()));
    }
    lines.push(format!("Directionality factor Kd = {}", factor(conditions.kd)));
    lines
}

pub fn roof_lines(conditions: &Conditions, overhang: bool, units: Units) -> Vec<String> {
    if conditions.enclosure == Enclosure::Open {
        let [least, most] = OPEN_ROOF.height_over_length;
        return vec![
            format!("Monoslope free roof, slope {}", open_roof_slope(conditions)),
            format!("Wind flow {} below the roof", conditions.flow.name()),
            format!("Height over length: {least} ≤ h/L ≤ {most}"),
        ];
    }
    let parapet = units.limit_text(PARAPET_FT);
    vec![
        if conditions.has_parapet() {
            format!("Parapet height ≥ {parapet}, all round")
        } else {
            format!("Parapet height < {parapet}")
        },
        if overhang { "Roof with overhangs" } else { "Roof without overhangs" }.to_owned(),
        match conditions.slope {
            Some(slope) => format!("Roof slope {slope}"),
            None => format!("Roof slope ≤ {}", Slope::from_rise(STEEPEST_RISE)),
        },
    ]
}

/// What the figures are, and which map the speed must come from.
pub fn basis_note(conditions: &Conditions) -> String {
    let figures = match (conditions.edition.rules().level, conditions.basis()) {
        (Basis::Asd, _) => "Pressures are at allowable-stress level as they stand: do not reduce them.".to_owned(),
        (_, Basis::Asd) => format!("Allowable-stress pressures are {ASD_FACTOR} × ultimate: do not reduce them again."),
        (_, Basis::Ultimate) => format!("Ultimate pressures × {ASD_FACTOR} give allowable-stress pressures."),
    };
    format!("{figures} {}", map_note(conditions.edition))
}

pub fn map_note(edition: Edition) -> String {
    match edition.rules().level {
        Basis::Asd => {
            format!("The wind speed must be from the {edition} map; later maps give higher, ultimate speeds.")
        }
        Basis::Ultimate => {
            let tornado = " Tornado loads (chapter 32, categories III and IV) are not included.";
            let left_out = if edition.rules().has_tornado_loads { tornado } else { "" };
            format!("The wind speed must be from the {edition} map for the building’s risk category.{left_out}")
        }
    }
}

/// For a speed that is in range but on no map.
pub fn unmapped_speed_note(conditions: &Conditions) -> Option<String> {
    let (least, most) = MAPPED_MPH;
    (!(least..=most).contains(&conditions.speed.get()))
        .then(|| format!("Check the wind speed: nearly all mapped speeds are {least} to {most} mph (3-second gust)."))
}

pub fn minimum_note(conditions: &Conditions, units: Units) -> Note {
    let (edition, minimum) = (conditions.edition, units.pressure_text(conditions.minimum_psf()));
    let clause = edition.rules().clauses.minimum;
    Note::marked(
        MINIMUM_MARK,
        match conditions.minimum {
            Minimum::Mark => format!("Below the minimum of {minimum} ({edition} {clause}): design for {minimum}."),
            Minimum::Apply => format!("Raised to the minimum of {minimum} ({edition} {clause})."),
        },
    )
}

/// How the required resistance follows from the pressure.
pub fn resistance_note(conditions: &Conditions, units: Units) -> String {
    let (safety, area) = (short(conditions.safety_factor, 3), units.area_text(SqFt::FASTENER.get()));
    let area = if conditions.enclosure == Enclosure::Open { "the smallest area".to_owned() } else { area };
    let multiple = match conditions.edition.rules().level {
        Basis::Asd => format!("{safety} × the allowable-stress uplift on {area} (a safety factor of {safety})"),
        Basis::Ultimate => {
            format!(
                "{} × the ultimate uplift on {area} (a safety factor of {safety} on allowable stress)",
                short(conditions.safety_factor * ASD_FACTOR, 3)
            )
        }
    };
    format!("Required resistance is {multiple}.")
}

/// The conditions that go with each credit and coefficient that `rows` use.
pub fn roof_notes(rows: &[Conditions], overhang: bool, units: Units) -> Vec<String> {
    let Some(first) = rows.first() else { return Vec::new() };
    if first.enclosure == Enclosure::Open {
        return open_roof_notes();
    }
    let (edition, low) = (first.edition, units.limit_text(LOW_RISE_FT));
    let mut notes = Vec::new();
    if first.has_parapet() {
        notes.push("Corners take the perimeter’s values only because the parapet runs all round the roof.".to_owned());
    }
    notes.extend(low_rise_note(rows, units));
    if !edition.rules().confirmed.high_rise_roof && !rows.iter().all(Conditions::is_low_rise) {
        let figure = edition.rules().clauses.high_rise;
        notes.push(format!(
            "Above {low} the coefficients are later editions’, unconfirmed for {edition}: check its {figure}."
        ));
    }
    if overhang {
        let rule = "";
        notes.push(format!(
            "Overhang values are for the overhang alone, both faces together, with internal pressure and no parapet credit; \
             they can be lower than the roof’s. There are none above {low} or for open buildings.{rule}"
        ));
    }
    if first.slope.is_none_or(|slope| slope.degrees() > MONOSLOPE_DEGREES) && rows.iter().any(Conditions::is_low_rise) {
        notes.push(format!("A monoslope roof over {MONOSLOPE_DEGREES}° has its own, partly higher, figures; by the standard, a gable or hip roof over {GABLE_DEGREES}° has much higher ones."));
    }
    notes
}

/// The condition of the low-rise option, where a row uses it.
pub fn low_rise_note(rows: &[Conditions], units: Units) -> Option<String> {
    let edition = rows.iter().find(|row| row.uses_low_rise_option())?.edition;
    let [low, high] = [LOW_RISE_FT, LOW_RISE_OPTION_FT].map(|feet| units.limit_text(feet));
    let doubt = if edition.rules().confirmed.low_rise_option { "" } else { ", unconfirmed: check the clause" };
    Some(format!(
        "The low-rise coefficients are used between {low} and {high}, where the height must be at most the building’s least width ({edition} {}{doubt}).",
        edition.rules().clauses.low_rise_option
    ))
}

fn open_roof_notes() -> Vec<String> {
    vec![format!(
        "Net pressure on both faces, qh G CN with G = {GUST_FACTOR}; L is the roof’s length along the wind. Flow is obstructed when over half \
         of the space below is blocked. A steeper slope raises the pressure, and a parapet earns no credit."
    )]
}

/// How wide the strips are, up to 60 ft and on an open roof.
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

/// The notes under any table of roof zones.
pub fn page_notes(sweep: &Sweep, page: &Page) -> Vec<Note> {
    let rows: Vec<Conditions> = sweep.rows(page).collect();
    let (conditions, units) = (&page.conditions, sweep.format.units);
    let has = |pattern| rows.iter().any(|row| Pattern::of(row) == pattern);
    let mut notes = vec![if has(Pattern::Open) {
        format!(
            "Zone 3 is the whole edge strip, a wide; zone 2 the next such strip; zone 1 the rest (layout unconfirmed: check {} {}). {}",
            conditions.edition,
            conditions.edition.rules().clauses.open_roof,
            low_rise_a_note(units)
        )
    } else if has(Pattern::FourZones) {
        format!(
            "Fie. (Int.) is zone 1′; Fie. (Ext.) and Fie. are zone 1, the field; Per. is zone 2; Cor. is zone 3. {}",
            interior_zone_note()
        )
    } else {
        "Fie. is zone 1, the field; Per. is zone 2, the perimeter; Cor. is zone 3, the corner.".to_owned()
    }];
    notes.push(between_rows_note(&rows, units));
    notes.extend(roof_notes(&rows, sweep.overhang, units));
    if conditions.enclosure == Enclosure::Enclosed && !conditions.edition.rules().has_partially_open {
        notes.push(format!("{} has no partially open class and no ground elevation factor.", conditions.edition));
    }
    notes.into_iter().map(Note::general).collect()
}

pub fn between_rows_note(rows: &[Conditions], units: Units) -> String {
    let Some(closed) = rows.iter().find(|row| Pattern::of(row) == Pattern::HighRise) else {
        return "Between rows, read the next higher.".to_owned();
    };
    let limit = units.limit_text(if closed.low_rise_option { LOW_RISE_OPTION_FT } else { LOW_RISE_FT });
    format!("Between rows, read the next higher, but never across {limit}, where the coefficients change.")
}
