//! The words on a wind table or answer: its heads, its assumptions and its notes.

pub use super::roof_wording::{between_rows_note, low_rise_a_note, low_rise_note, roof_lines, roof_notes};

use crate::calc::rating::Rating;
use crate::calc::wind::cladding::takes_mean_height;
use crate::calc::wind::figure::Surface;
use crate::calc::wind::zones::Zone;
use crate::calc::wind::{
    ASD_FACTOR, Basis, Conditions, Edition, Enclosure, MAPPED_MPH, Minimum, RiskCategory, velocity,
};
use crate::kinds::answer::{Field, List};
use crate::model::{Cell, Note};
use crate::units::{Choice, Mph, SqFt, Units, fixed, short};

pub const MINIMUM_MARK: &str = "*";

pub const NOT_ROOFNAV: &str = "Ratings follow the RCIF monograph’s conversion and are not a RoofNav result: FM Data Sheet 1-28 \
    and RoofNav use other maps and factors, and often ask for more.";
pub const NOT_MPH: &str = "1-90 means 90 psf tested, not 90 mph.";

pub fn enclosure_name(enclosure: Enclosure) -> &'static str {
    match enclosure {
        Enclosure::Enclosed => "Enclosed",
        Enclosure::PartiallyOpen => "Partially Open",
        Enclosure::PartiallyEnclosed => "Partially Enclosed",
        Enclosure::Open => "Open",
    }
}

/// "Enclosed Building or Partially Open Building".
pub fn buildings(enclosures: &[Enclosure]) -> String {
    enclosures.iter().map(|&class| format!("{} Building", enclosure_name(class))).collect::<Vec<_>>().join(" or ")
}

pub fn basis_name(basis: Basis) -> &'static str {
    if basis == Basis::Ultimate { "Ultimate" } else { "Allowable-Stress (ASD)" }
}

/// "1.0" or "1.15".
pub fn factor(value: f64) -> String {
    if value.fract() == 0.0 { fixed(value, 1) } else { short(value, 3) }
}

pub fn rating_cell(rating: Rating) -> Cell {
    Cell::shown(rating.psf(), rating.class()).with_prefix("FM ")
}

/// The fields that name a zone in an answer.
pub fn zone_fields(zone: Zone, place: &str) -> Vec<Field> {
    vec![Field::words("zone", "Zone", zone.number()), Field::words("place", "Place", place)]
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
    Field::new("highest_speed_mph", mph.min(Mph::RANGE.most) as u32, head, highest_speed_cell(mph, units).text())
}

/// The lines that only one building has: a table shows these in its heads.
pub fn building_lines(conditions: &Conditions, units: Units) -> Vec<String> {
    let mut lines = vec![
        buildings(&[conditions.enclosure]),
        format!("Exposure {}", conditions.exposure.name()),
        height_line(conditions, units),
    ];
    if let (Some(width), Some(length)) = (conditions.width, conditions.length) {
        lines.push(format!("Plan {} × {}", units.length_text(width.get()), units.length_text(length.get())));
    }
    lines
}

pub fn height_line(conditions: &Conditions, units: Units) -> String {
    let name = if takes_mean_height(conditions) { "Mean roof height" } else { "Height" };
    format!("{name} h = {}", units.length_text(conditions.height.get()))
}

pub fn speed_line(conditions: &Conditions, units: Units) -> String {
    format!("Wind speed V = {}", units.speed_text(conditions.speed.get()))
}

pub fn edition_line(conditions: &Conditions) -> String {
    format!("{}, components and cladding", conditions.edition)
}

/// The edition, the speed, the area and the factors of the velocity pressure.
pub fn component_lines(conditions: &Conditions, units: Units) -> Vec<String> {
    [vec![edition_line(conditions), speed_line(conditions, units)], area_and_factor_lines(conditions, units)].concat()
}

pub fn area_and_factor_lines(conditions: &Conditions, units: Units) -> Vec<String> {
    let area = match conditions.enclosure == Enclosure::Open && conditions.least_width().is_none() {
        true => "Smallest effective wind area (≤ a²)".to_owned(),
        false => format!("Effective wind area = {}", units.area_text(conditions.area.get())),
    };
    [vec![area], factor_lines(conditions, units)].concat()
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

/// What the figures are, and which map the speed must come from.
pub fn basis_note(conditions: &Conditions) -> String {
    format!("{} {}", level_note(conditions), map_note(conditions.edition))
}

pub fn level_note(conditions: &Conditions) -> String {
    match (conditions.edition.rules().level, conditions.basis()) {
        (Basis::Asd, _) => "Pressures are at allowable-stress level as they stand: do not reduce them.".to_owned(),
        (_, Basis::Asd) => format!("Allowable-stress pressures are {ASD_FACTOR} × ultimate: do not reduce them again."),
        (_, Basis::Ultimate) => format!("Ultimate pressures × {ASD_FACTOR} give allowable-stress pressures."),
    }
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

/// For a speed that is in range but above the maps. One below them is warned about for every kind.
pub fn unmapped_speed_note(conditions: &Conditions) -> Option<String> {
    let (least, most) = MAPPED_MPH;
    (conditions.speed.get() > most)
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
