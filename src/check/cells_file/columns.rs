//! The columns of the cells file, and each condition as its text.

use crate::calc::building_code::read_edition;
use crate::calc::wind::Basis;
use crate::check::facts::{Direction, Fact, FactKind, Facts, Method, Reported};
use crate::check::flags::read_zone;
use crate::check::printed::Content;
use crate::check::read::Certainty;
use crate::error::{Error, Result, quoted};
use crate::files::checksum;
use crate::units::{AREA, Choice, Dimension, LENGTH, PLAIN, SPEED, Slope, Units, read_switch, short};

pub const FILE: &str = "File";
pub const TABLE: &str = "Table";
pub const PLACE: &str = "Place";
pub const BLOCK: &str = "Block";
pub const ROW: &str = "Row";
pub const COLUMN: &str = "Column";
pub const ROW_HEADING: &str = "Row heading";
pub const COLUMN_HEADING: &str = "Column heading";
pub const PRINTED: &str = "Printed";
pub const RESULT: &str = "Result";
pub const EXPECTED: &str = "Expected";
pub const WHY: &str = "Why";
pub const SCAN: &str = "Scan reading";
pub const UNREAD: &str = "Unread because";
pub const UNSURE: &str = "Unsure because";
pub const NOT_JUDGED: &str = "Not judged because";
pub const KEY: &str = "Key";

/// In a condition's column: the table gives it, but it could not be read.
const UNKNOWN: &str = "?";
/// A spreadsheet saves about ten digits, so a number with this many decimals comes back as it went.
const DECIMALS: u8 = 5;

/// Each condition with its heading, and whether it has a column even when no cell has a value.
pub const CONDITIONS: [(FactKind, &str, bool); 35] = [
    (FactKind::Speed, "Speed (mph)", true),
    (FactKind::Exposure, "Exposure", true),
    (FactKind::Height, "Height (ft)", true),
    (FactKind::Zone, "Zone", true),
    (FactKind::Area, "Area (sq ft)", true),
    (FactKind::Direction, "Direction", true),
    (FactKind::Part, "Part", true),
    (FactKind::Shape, "Roof shape", true),
    (FactKind::Slope, "Slope (deg)", true),
    (FactKind::SlopeOver, "Slope over (deg)", false),
    (FactKind::Edition, "Edition", true),
    (FactKind::Basis, "Basis", true),
    (FactKind::Enclosure, "Enclosure", true),
    (FactKind::Quantity, "Quantity", true),
    (FactKind::Units, "Unit", true),
    (FactKind::Method, "Method", false),
    (FactKind::SpeedLevel, "Kind of speed", false),
    (FactKind::InternalSign, "Sign of GCpi", false),
    (FactKind::OpeningWidth, "Opening width (ft)", false),
    (FactKind::OpeningHeight, "Opening height (ft)", false),
    (FactKind::Parapet, "Parapet (ft)", false),
    (FactKind::ParapetTop, "Top of parapet (ft)", false),
    (FactKind::Elevation, "Elevation (ft)", false),
    (FactKind::Kzt, "Kzt", false),
    (FactKind::Kd, "Kd", false),
    (FactKind::Category, "Risk category", false),
    (FactKind::Hurricane, "Hurricane region", false),
    (FactKind::Flow, "Flow", false),
    (FactKind::LowRise, "Low-rise", false),
    (FactKind::Minimum, "Minimum", false),
    (FactKind::SafetyFactor, "Safety factor", false),
    (FactKind::Width, "Width (ft)", false),
    (FactKind::Length, "Length (ft)", false),
    (FactKind::HeightRatio, "h/B", false),
    (FactKind::Uncovered, "No formula", false),
];

pub const CERTAINTIES: [(Certainty, &str); 3] =
    [(Certainty::Confirmed, "confirmed"), (Certainty::Unconfirmed, "unconfirmed"), (Certainty::Doubtful, "doubtful")];

pub fn text_of(fact: Fact) -> String {
    let number = |value: f64| short(value, DECIMALS).replace('−', "-").replace(',', "");
    let text = match fact {
        Fact::Area(value)
        | Fact::Speed(value)
        | Fact::Height(value)
        | Fact::OpeningWidth(value)
        | Fact::OpeningHeight(value)
        | Fact::Parapet(value)
        | Fact::ParapetTop(value)
        | Fact::Elevation(value)
        | Fact::Kzt(value)
        | Fact::Kd(value)
        | Fact::SafetyFactor(value)
        | Fact::Width(value)
        | Fact::Length(value)
        | Fact::HeightRatio(value) => &number(value),
        // Cut and not rounded, so that a slope on the limit of a figure stays within it.
        Fact::Slope(slope) | Fact::SlopeOver(slope) => {
            let scale = 10f64.powi(DECIMALS.into());
            &number((slope.degrees() * scale + 0.01).floor() / scale)
        }
        Fact::Edition(edition) => &edition.to_string(),
        Fact::Zone(zones) => &zones.to_string().replace('′', "'"),
        Fact::Method(method) => method.name(),
        Fact::Basis(basis) | Fact::SpeedLevel(basis) => basis.name(),
        Fact::Enclosure(class) => class.name(),
        Fact::Part(part) => part.name(),
        Fact::Shape(shape) => shape.name(),
        Fact::Exposure(exposure) => exposure.name(),
        Fact::Direction(direction) | Fact::InternalSign(direction) => direction.name(),
        Fact::Quantity(quantity) => quantity.name(),
        Fact::Units(units) => units.pressure_unit(),
        Fact::Category(category) => category.name(),
        Fact::Flow(flow) => flow.name(),
        Fact::Minimum(minimum) => minimum.name(),
        Fact::Hurricane(true) | Fact::LowRise(true) | Fact::Uncovered(_) => "yes",
        Fact::Hurricane(false) | Fact::LowRise(false) => "no",
        Fact::Unreadable(_) | Fact::Unclear(_) => UNKNOWN,
    };
    text.to_owned()
}

/// Reads what [`text_of`] wrote, or what a person typed in its place. `None` if it says that there is no such fact.
pub fn fact_of(kind: FactKind, text: &str) -> Result<Option<Fact>> {
    if text.is_empty() || text == UNKNOWN {
        return Ok((text == UNKNOWN).then_some(Fact::Unreadable(kind)));
    }
    // The file has no thousands separators, so a comma is a spreadsheet's decimal mark.
    let pointed =
        if text.bytes().all(|it| it.is_ascii_digit() || b"-,".contains(&it)) { &text.replace(',', ".") } else { text };
    let number = |dimension: &Dimension| {
        dimension.read(pointed).ok_or_else(|| Error::new(format!("{} is not a number", quoted(text))))
    };
    let slope = || Slope::read(&if pointed.parse::<f64>().is_ok() { format!("{pointed}deg") } else { text.to_owned() });
    Ok(Some(match kind {
        FactKind::Edition => Fact::Edition(read_edition(text)?),
        FactKind::Method => Fact::Method(Method::read(text)?),
        FactKind::Basis => Fact::Basis(Basis::read(text)?),
        FactKind::SpeedLevel => Fact::SpeedLevel(Basis::read(text)?),
        FactKind::Enclosure => Fact::Enclosure(Choice::read(text)?),
        FactKind::Part => Fact::Part(Choice::read(text)?),
        FactKind::Shape => Fact::Shape(Choice::read(text)?),
        FactKind::Slope => Fact::Slope(slope()?),
        FactKind::SlopeOver => Fact::SlopeOver(slope()?),
        FactKind::Zone => Fact::Zone(read_zone(text)?),
        FactKind::Area => Fact::Area(number(&AREA)?),
        FactKind::Speed => Fact::Speed(number(&SPEED)?),
        FactKind::Exposure => Fact::Exposure(Choice::read(text)?),
        FactKind::Height => Fact::Height(number(&LENGTH)?),
        FactKind::Direction => Fact::Direction(Direction::read(text)?),
        FactKind::InternalSign => Fact::InternalSign(Direction::read(text)?),
        FactKind::Quantity => Fact::Quantity(Reported::read(text)?),
        FactKind::Units => Fact::Units(units_of(text)?),
        FactKind::OpeningWidth => Fact::OpeningWidth(number(&LENGTH)?),
        FactKind::OpeningHeight => Fact::OpeningHeight(number(&LENGTH)?),
        FactKind::Parapet => Fact::Parapet(number(&LENGTH)?),
        FactKind::ParapetTop => Fact::ParapetTop(number(&LENGTH)?),
        FactKind::Elevation => Fact::Elevation(number(&LENGTH)?),
        FactKind::Kzt => Fact::Kzt(number(&PLAIN)?),
        FactKind::Kd => Fact::Kd(number(&PLAIN)?),
        FactKind::Category => Fact::Category(Choice::read(text)?),
        FactKind::Hurricane => Fact::Hurricane(read_switch(text)?),
        FactKind::Flow => Fact::Flow(Choice::read(text)?),
        FactKind::LowRise => Fact::LowRise(read_switch(text)?),
        FactKind::Minimum => Fact::Minimum(Choice::read(text)?),
        FactKind::SafetyFactor => Fact::SafetyFactor(number(&PLAIN)?),
        FactKind::Width => Fact::Width(number(&LENGTH)?),
        FactKind::Length => Fact::Length(number(&LENGTH)?),
        FactKind::HeightRatio => Fact::HeightRatio(number(&PLAIN)?),
        FactKind::Uncovered if read_switch(text)? => {
            Fact::Uncovered("the cells file says that there is no formula for it")
        }
        FactKind::Uncovered => return Ok(None),
    }))
}

fn units_of(text: &str) -> Result<Units> {
    let named = [Units::Us, Units::Si].into_iter().find(|units| text.eq_ignore_ascii_case(units.pressure_unit()));
    named.ok_or_else(|| Error::new(format!("{} is not a unit of pressure", quoted(text))).advise("Use psf or kPa."))
}

/// Checksums of a row's figure and of its conditions, by which the rows that were corrected are known.
/// Each starts with a letter, so that a spreadsheet takes the key for text.
pub fn key(content: Content, text: &str, facts: &Facts) -> [String; 2] {
    let figure = content.number().map_or(text.to_owned(), |number| number.value.to_string());
    let conditions: Vec<String> =
        CONDITIONS.iter().map(|(kind, ..)| facts.get(*kind).map(text_of).unwrap_or_default()).collect();
    [("f", figure), ("c", conditions.join(";"))]
        .map(|(letter, text)| format!("{letter}{:08x}", checksum(text.as_bytes())))
}
