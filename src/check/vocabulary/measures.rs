//! The values that phrases and bare numbers give: lengths, areas, slopes and factors.

use super::plain::pattern;
use crate::calc::wind::{Edition, Enclosure, RiskCategory, velocity};
use crate::check::facts::{Fact, FactKind};
use crate::units::{AREA, Choice, Dimension, LENGTH, PLAIN, Slope, Units, round};
use regex::{Captures, Regex};
use std::sync::LazyLock;

/// A flat roof ends at 7°, which tables print as 1½:12.
const FLAT_LIMIT: (f64, &str) = (1.5, "7deg");
/// A pitch and the angle beside it are one slope if they are this close. Either may be rounded.
const SAME_SLOPE_DEGREES: f64 = 1.2;

/// A slope or a band of slopes, in any unit, perhaps with the same again in another. [`slope_facts`] reads it.
pub const SLOPES: &str = concat!(
    r"(?:roof )?(?:(?:slopes?|pitch|angle|theta)(?:E| ?))*",
    r"(?<over>>=? ?|over |above |(?:greater|steeper|more) than |from |between )?",
    r#"(?:(?<low>F)(?<lowunit>"? ?[:/] ?12| (?:in|on) 12| ?deg[a-z]*\.?)?(?: \(N deg\))?"#,
    r" ?(?:to|-|through|and|<=? ?(?:theta|slope|pitch|angle|\?) ?<=?) ?)?",
    r"(?<under><=? ?|up to |less than |under )?",
    r#"(?<top>F)(?<unit>(?:"| ?in\.?)? ?[:/] ?12\b"?| (?:in|on) 12\b| ?deg(?:rees?|s)?\b\.?"#,
    r#"|(?:"| ?in\.?| ?inch(?:es)?)(?: per | ?/ ?)f(?:oo)?t\b\.?)"#,
    r"(?: \(~?(?<twin>F(?: ?deg[a-z]*|:12))\))?",
    r"(?:(?<less> (?:or|and) (?:less|under|flatter|lower)| max)|(?<more> (?:or|and) (?:over|up|greater|more|steeper)))?",
);

pub fn length(text: &str) -> Option<f64> {
    let text = if text.contains('\'') || text.starts_with('-') { text.to_owned() } else { text.replace('-', " ") };
    converted(&LENGTH, &text, |feet| Units::Si.length(feet))
}

pub fn area(text: &str) -> Option<f64> {
    let digits = text.find(|c: char| !c.is_ascii_digit() && !".,".contains(c)).unwrap_or(text.len());
    let unit = if text.contains('m') { "m2" } else { "" };
    converted(&AREA, &format!("{} {unit}", &text[..digits]), |square_feet| Units::Si.area(square_feet))
}

/// A metric figure that is a round one in feet, converted and rounded, is read as that: 18.29 m is not above 60 ft.
fn converted(dimension: &Dimension, text: &str, to_metric: fn(f64) -> f64) -> Option<f64> {
    let value = dimension.read(text)?;
    let (nearest, metric) = ((value * 2.0).round() / 2.0, round(to_metric(value), 6));
    let decimals = (1..=3).find(|&decimals| round(metric, decimals) == metric).filter(|_| metric.fract() != 0.0);
    let was_rounded =
        text.contains('m') && decimals.is_some_and(|places| round(to_metric(nearest), places.max(2)) == metric);
    Some(if was_rounded { nearest } else { value })
}

/// The 20 of "20", "15-20", "> 15 to <= 20" or "15 < h <= 20": a band is as strong as its top.
pub fn top_of_band(text: &str) -> Option<&str> {
    static BAND: LazyLock<Regex> = LazyLock::new(|| {
        pattern(concat!(
            r"^(?:(?:>=? ?|over )?N ?(?:to|-|<=? ?[a-z])|[a-z])? ?(?:<=? ?|up to |to )?(N)",
            r"(?: (?:or|and) (?:less|under|below)| max\.?)?$"
        ))
    });
    if !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(text);
    }
    Some(BAND.captures(text)?.get(1)?.as_str())
}

/// What a match of [`SLOPES`] says. A pitch that is at odds with its own angle is unclear.
pub fn slope_facts(found: &Captures) -> Option<Vec<Fact>> {
    let text = |name| found.name(name).map(|part| part.as_str());
    let read = |number: &str, unit: &str| {
        if unit.contains("deg") { degrees(PLAIN.read(number)?) } else { Some(Slope::from_rise(PLAIN.read(number)?)) }
    };
    let unit = text("unit")?;
    let mut top = read(text("top")?, unit)?;
    if let Some(twin) = text("twin") {
        let other = Slope::read(twin).ok()?;
        if (other.degrees() - top.degrees()).abs() > SAME_SLOPE_DEGREES {
            return Some(vec![Fact::Unclear(FactKind::Slope)]);
        }
        // Of a pitch and its angle, the rounder is the one that was meant.
        let is_odd_pitch = !unit.contains("deg") && (top.rise() * 4.0).fract() != 0.0;
        top = if is_odd_pitch && !twin.contains('.') { other } else { top };
    }
    let top = if unit.contains("deg") { top } else { as_pitch(top, 0.006) };
    let low = text("low").and_then(|low| read(low, text("lowunit").unwrap_or(unit)));
    let is_limit = low.is_some() || text("under").is_some() || text("less").is_some();
    let at_flat_limit =
        |slope: Slope| if slope.rise() == FLAT_LIMIT.0 { Slope::read(FLAT_LIMIT.1).ok() } else { Some(slope) };
    if !is_limit && (text("over").is_some() || text("more").is_some()) {
        return Some(vec![Fact::SlopeOver(at_flat_limit(top)?)]);
    }
    let foot = low.filter(|low| low.degrees() > 0.0 && *low < top).and_then(at_flat_limit).map(Fact::SlopeOver);
    Some([Fact::Slope(if is_limit { at_flat_limit(top)? } else { top })].into_iter().chain(foot).collect())
}

fn degrees(value: f64) -> Option<Slope> {
    Slope::read(&format!("{value}deg")).ok()
}

/// The pitch in eighths of an inch that `slope` was rounded from, if one lies within `reach` inches a foot.
pub fn as_pitch(slope: Slope, reach: f64) -> Slope {
    let eighths = (slope.rise() * 8.0).round() / 8.0;
    if (slope.rise() - eighths).abs() <= reach { Slope::from_rise(eighths) } else { slope }
}

/// The first category that has this importance factor in ASCE 7-05.
pub fn category_with_factor(factor: f64) -> Option<RiskCategory> {
    let table = Edition::Asce7_05.rules().importance.as_ref()?;
    let mut known =
        RiskCategory::ALL.iter().copied().zip(table.factors).chain([(RiskCategory::One, table.hurricane_factor)]);
    known.find(|&(_, own)| own == factor).map(|(category, _)| category)
}

/// The class that has this internal pressure coefficient, whatever its sign.
pub fn enclosure_for(gcpi: &str) -> Option<Enclosure> {
    let gcpi = PLAIN.read(gcpi.trim_start_matches(['+', '/', '-', ' ']))?;
    Enclosure::ALL.iter().copied().find(|class| class.gcpi() == gcpi)
}

/// The ground elevation at which the factor Ke has this value.
pub fn elevation_for(ke: f64) -> Option<f64> {
    const FEET: f64 = 1000.0;
    (ke > 0.0).then(|| FEET * libm::log(ke) / libm::log(velocity::ke(FEET)))
}

/// The edition that the International Building and Residential Codes of a year refer to.
pub fn cited_by_model_code(year: &str) -> Option<Edition> {
    match year {
        "2006" | "2009" => Some(Edition::Asce7_05),
        "2012" | "2015" => Some(Edition::Asce7_10),
        "2018" | "2021" => Some(Edition::Asce7_16),
        "2024" => Some(Edition::Asce7_22),
        _ => None,
    }
}

/// The width and height of "9 x 7", "16' x 7'" or "36 x 60 in". `unit` is that of the heading.
pub fn opening(text: &str, unit: &str) -> Option<Vec<Fact>> {
    static SIZE: LazyLock<Regex> = LazyLock::new(|| {
        pattern(
            r#"^(?:[a-z]+,? )*\(?(N) ?(L|"|in\b\.?)?(?: ?w| wide)? ?(?:x|by) ?(N) ?(L|"|in\b\.?)?(?: ?h| high| tall)?\)?(?: [a-z]+)*$"#,
        )
    });
    let found = SIZE.captures(text)?;
    let last_unit = found.get(4).map_or(unit, |own| own.as_str());
    let width = length(&format!("{}{}", &found[1], found.get(2).map_or(last_unit, |own| own.as_str())))?;
    Some(vec![Fact::OpeningWidth(width), Fact::OpeningHeight(length(&format!("{}{last_unit}", &found[3]))?)])
}
