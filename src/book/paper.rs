//! The trim, the margins and the page numbers.

use super::source::TopKeys;
use crate::error::{Error, Result, quoted};
use crate::model::PageSetup;
use crate::text::slug;
use crate::units::{Dimension, PLAIN, Range, read_switch, short};

const POINTS_PER_INCH: f64 = 72.0;
const INCHES: Dimension = Dimension {
    unit: "in",
    spellings: &[
        (&["in", "\"", "inch", "inches"], 1.0),
        (&["mm"], 1.0 / 25.4),
        (&["cm"], 1.0 / 2.54),
        (&["pt"], 1.0 / POINTS_PER_INCH),
    ],
    examples: "0.75 or \"19 mm\"",
};
const SIDE_MARGINS: Range = Range::from_to("margin", &INCHES, 0.25, 2.0);
/// The running head and foot stand in these.
const END_MARGINS: Range = Range::from_to("margin", &INCHES, 0.5, 2.0);
/// The least width and height of a trim, and the most of either, in inches.
const SMALLEST_TRIM: (f64, f64) = (4.0, 5.5);
const LARGEST_SIDE: f64 = 24.0;
/// The least width and height that the margins must leave, in inches.
const SMALLEST_TEXT: (f64, f64) = (2.75, 4.0);
const LAST_FIRST_PAGE: u32 = 99_999;

const LETTER: (f64, f64) = (612.0, 792.0);
/// Width and height in points.
const NAMED_TRIMS: &[(&str, (f64, f64))] = &[
    ("letter", LETTER),
    ("legal", (612.0, 1008.0)),
    ("tabloid", (792.0, 1224.0)),
    ("a4", (595.276, 841.89)),
    ("a5", (419.528, 595.276)),
    ("b5", (498.898, 708.661)),
];

/// The usual inner, outer, top and bottom margins in inches, which are narrower on a narrow page.
fn usual_margins(width_in: f64) -> [f64; 4] {
    match width_in {
        ..6.5 => [0.7, 0.5, 0.65, 0.6],
        ..8.0 => [0.75, 0.55, 0.65, 0.6],
        _ => [0.85, 0.6, 0.7, 0.65],
    }
}

pub fn read_page_setup(keys: &mut TopKeys, cautions: &mut Vec<String>) -> PageSetup {
    let [paper_place, number_place] = ["paper", "first-page"].map(|key| keys.place_of(key).unwrap_or_default());
    let (width, height) = keys.value("paper", read_trim).unwrap_or(LETTER);
    let [inner, outer, top, bottom] = usual_margins(width / POINTS_PER_INCH);
    let mut margin =
        |key, range: &Range, usual| POINTS_PER_INCH * keys.value(key, |text| range.read(text)).unwrap_or(usual);
    let page = PageSetup {
        width,
        height,
        margin_inner: margin("margin-inner", &SIDE_MARGINS, inner),
        margin_outer: margin("margin-outer", &SIDE_MARGINS, outer),
        margin_top: margin("margin-top", &END_MARGINS, top),
        margin_bottom: margin("margin-bottom", &END_MARGINS, bottom),
        first_number: keys.value("first-page", read_page_number).unwrap_or(1),
        has_roman_front_matter: keys.value("roman-front-matter", read_switch).unwrap_or(false),
        opens_right: keys.value("open-right", read_switch).unwrap_or(false),
    };
    keys.errors.extend(check_room(&page).err().map(|error| error.at(paper_place)));
    if page.opens_right && page.first_number.is_multiple_of(2) {
        cautions.push(format!(
            "{number_place}: page {} is a left-hand page, and with open-right no appendix starts on one.",
            page.first_number
        ));
    }
    page
}

fn check_room(page: &PageSetup) -> Result<()> {
    let width = (page.width - page.margin_inner - page.margin_outer) / POINTS_PER_INCH;
    let height = (page.height - page.margin_top - page.margin_bottom) / POINTS_PER_INCH;
    let (least_width, least_height) = SMALLEST_TEXT;
    if width >= least_width && height >= least_height {
        return Ok(());
    }
    let what =
        format!("the margins leave only {} x {} in of this paper for the text", short(width, 2), short(height, 2));
    Err(Error::new(what).advise(format!("Use smaller margins, to leave at least {least_width} x {least_height} in.")))
}

/// A name, or a width and a height: "7x10", "6 x 9 in", "170 mm × 240 mm". The result is in points.
fn read_trim(text: &str) -> Result<(f64, f64)> {
    let name = slug(text).replace('-', "").replace("us", "");
    if let Some((_, trim)) = NAMED_TRIMS.iter().find(|(known, _)| *known == name) {
        return Ok(*trim);
    }
    let (width, height) = read_sides(text).ok_or_else(|| {
        Error::new(format!("{} is not a known paper size", quoted(text)))
            .advise("Use letter or a4, or give the width and height, such as \"7 x 10 in\" or \"170 x 240 mm\".")
    })?;
    let (least_width, least_height) = SMALLEST_TRIM;
    if !(least_width..=LARGEST_SIDE).contains(&width) || !(least_height..=LARGEST_SIDE).contains(&height) {
        let what = format!("a page of {} x {} in is out of range", short(width, 2), short(height, 2));
        return Err(Error::new(what).advise(format!(
            "Use a trim from {least_width} x {least_height} in to {LARGEST_SIDE} x {LARGEST_SIDE} in. \
             Bare numbers are inches; for millimeters write \"170 x 240 mm\"."
        )));
    }
    let points = |inches: f64| crate::units::round(inches * POINTS_PER_INCH, 3);
    Ok((points(width), points(height)))
}

/// In inches. A width without a unit has the height's.
fn read_sides(text: &str) -> Option<(f64, f64)> {
    let text = text.to_lowercase().replace("by", "x");
    let (width, height) = text.split_once(['x', '×'])?;
    let unit = height.find(char::is_alphabetic).map_or("", |start| &height[start..]);
    let width = if PLAIN.read(width).is_some() { format!("{width} {unit}") } else { width.to_owned() };
    Some((INCHES.read(&width)?, INCHES.read(height)?))
}

fn read_page_number(text: &str) -> Result<u32> {
    text.trim().parse().ok().filter(|number| (1..=LAST_FIRST_PAGE).contains(number)).ok_or_else(|| {
        Error::new(format!("{} is not a page number", quoted(text)))
            .advise(format!("Use a whole number from 1 to {LAST_FIRST_PAGE}."))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trims_are_read_as_printers_write_them() {
        for text in ["7x10", "7 x 10 in", "7\" X 10\"", "7in × 10in", "7 by 10 inches", "177.8 x 254 mm", "504x720pt"]
        {
            assert_eq!(read_trim(text).ok(), Some((504.0, 720.0)), "{text}");
        }
        for text in ["US Letter", "8 1/2 x 11", "8.5x11"] {
            assert_eq!(read_trim(text).ok(), Some(LETTER), "{text}");
        }
        for text in ["170 x 240", "7", "7 x", "7 x 10 x 2", "-7 x 10", "7 x 10 ft"] {
            assert!(read_trim(text).is_err(), "{text}");
        }
    }
}
