//! Where the zones lie, for each layout that the book's tables use.

use super::blocks::{heading, paragraph};
use super::plans;
use super::subject::GuideSubject;
use crate::calc::wind::cladding::MEAN_HEIGHT_DEGREES;
use crate::calc::wind::figure::{Buildings, RoofFigure, Surface};
use crate::calc::wind::figures::{self, SlopeBand};
use crate::calc::wind::layout::{LayoutUnit, RoofLine};
use crate::calc::wind::zones::{GEOMETRY, Zone};
use crate::calc::wind::{Conditions, Edition, LOW_RISE_FT, PARAPET_FT};
use crate::kinds::wind::roof_wording::{self, band_name, shape_name};
use crate::model::Block;
use crate::text::series;
use crate::units::{Units, short};
use std::collections::BTreeSet;

/// A layout, with the first figure that has it and all that it serves in the book.
struct UsedLayout {
    figure: RoofFigure,
    editions: BTreeSet<Edition>,
    degrees: SlopeBand,
}

pub fn zones(subject: &GuideSubject) -> Vec<Block> {
    let (layouts, units) = (used_layouts(subject), subject.sweeps[0].format.units);
    let height = match layouts.iter().any(|used| used.figure.is_sloped()) {
        true => format!("the eave height, or over {MEAN_HEIGHT_DEGREES}° the mean roof height"),
        false => "the eave height".to_owned(),
    };
    let mut introduction = format!(
        "Wind lifts hardest at the corners and edges, which the plans shade darker. Each shows a rectangular roof from \
         above, and its strips are measured in plan. The height h is {height}."
    );
    if layouts.iter().any(|used| used.figure.credits_parapet) {
        introduction += &format!(
            " On a flat roof with walls, zone 3 may take zone 2’s figures behind a parapet of {} or more that runs all around.",
            units.limit_text(PARAPET_FT)
        );
    }
    let mut blocks = vec![paragraph(introduction)];
    for used in &layouts {
        let has_interior = used.figure.has(Zone::Interior);
        blocks.extend([
            heading(format!("{}: {}", title(used, units), series(&used.editions, "and"))),
            Block::Drawing(plans::dimensioned(used.figure.layout, caption(used, units))),
            paragraph(explanation(used, units)),
        ]);
        blocks.extend(has_interior.then(|| Block::Drawing(plans::five_layouts())));
    }
    blocks
}

/// Flat roofs first, from low to tall to open, and then the sloped ones in the book's order.
fn used_layouts(subject: &GuideSubject) -> Vec<UsedLayout> {
    let mut layouts: Vec<UsedLayout> = Vec::new();
    for sweep in &subject.sweeps {
        let ends = [sweep.heights.first(), sweep.heights.last()];
        let pages = sweep.pages();
        let classes = pages.chunk_by(|a, b| a.enclosures == b.enclosures).map(|run| run[0].conditions);
        let rows =
            classes.flat_map(|page| ends.into_iter().flatten().map(move |&height| Conditions { height, ..page }));
        for figure in rows.filter_map(|row| figures::choose(&row, Surface::Roof).ok()) {
            let index = layouts.iter().position(|used| used.figure.layout == figure.layout).unwrap_or_else(|| {
                layouts.push(UsedLayout { figure, editions: BTreeSet::new(), degrees: figure.degrees });
                layouts.len() - 1
            });
            let used = &mut layouts[index];
            used.editions.insert(sweep.base.edition);
            used.degrees = (used.degrees.0.min(figure.degrees.0), used.degrees.1.max(figure.degrees.1));
        }
    }
    layouts.sort_by_key(|used| match used.figure.buildings {
        Buildings::Low if used.figure.has(Zone::Interior) => 0,
        Buildings::Low => 1,
        Buildings::Tall => 2,
        Buildings::OpenClear | Buildings::OpenObstructed => 3,
        Buildings::Walled => 4,
    });
    layouts
}

fn title(used: &UsedLayout, units: Units) -> String {
    let limit = units.limit_text(LOW_RISE_FT);
    match used.figure.buildings {
        Buildings::Low => format!("Flat roofs up to {limit}"),
        Buildings::Tall => format!("Flat roofs above {limit}"),
        Buildings::OpenClear | Buildings::OpenObstructed => "Open buildings".to_owned(),
        Buildings::Walled => format!("{} roofs {}", shape_name(used.figure.shapes[0]), band_name(used.degrees)),
    }
}

fn caption(used: &UsedLayout, units: Units) -> String {
    let layout = used.figure.layout;
    let lines = match layout.has_ridge {
        true if layout.is_measured_from(RoofLine::RidgeAndHips) => ", with the lines of the ridge and hips",
        true => ", with the ridge along the middle",
        false => "",
    };
    format!("The zones of {}{lines}", title(used, units).to_lowercase())
}

fn explanation(used: &UsedLayout, units: Units) -> String {
    let layout = used.figure.layout;
    let measure = match layout.unit {
        LayoutUnit::Height => "So a roof that is small for its height has fewer zones.".to_owned(),
        LayoutUnit::A => roof_wording::low_rise_a_note(units),
        LayoutUnit::TallA => format!(
            "The width a is {}% of the least width, but at least {}.",
            short(100.0 * GEOMETRY.a_of_width, 1),
            units.length_text(GEOMETRY.least_a_ft)
        ),
    };
    format!("{} {measure}", layout.description)
}
