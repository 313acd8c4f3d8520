//! Every roof figure of every edition, and the one function that chooses among them.

mod flat;
mod monoslope;
mod open;
mod steep_2010;
mod steep_2016;
mod steep_2022;

pub use flat::{LOW_2016 as LOW_FLAT_2016, TALL_2016 as TALL_FLAT};

use super::conditions::{Conditions, Enclosure, LOW_RISE_FT, MONOSLOPE_DEGREES, RoofShape, STEEPEST_RISE};
use super::edition::Edition;
use super::figure::{Buildings, OverhangRule, RoofFigure, Surface};
use super::layout;
use super::zones::Zone;
use crate::error::{Error, Result};
use crate::units::{Choice, Slope};
use std::sync::LazyLock;

/// Slopes over the first, in degrees, and up to the second.
pub type SlopeBand = (f64, f64);

/// The edition's figures. A roof takes the first that is for its building and shape, and reaches up to its slope.
pub fn of(edition: Edition) -> &'static [RoofFigure] {
    static ASCE_7_05: LazyLock<Vec<RoofFigure>> = LazyLock::new(|| {
        let monoslope = [monoslope::to_10("Fig. 6-14A"), monoslope::to_30("Fig. 6-14B")];
        in_order([flat::LOW_2005, flat::TALL_2005], "Fig. 6-19A", monoslope, &steep_2010::ASCE_7_05)
    });
    static ASCE_7_10: LazyLock<Vec<RoofFigure>> = LazyLock::new(|| {
        let monoslope = [monoslope::to_10("Fig. 30.4-5A"), monoslope::to_30("Fig. 30.4-5B")];
        in_order([flat::LOW_2010, flat::TALL_2010], "Fig. 30.8-1", monoslope, &steep_2010::ASCE_7_10)
    });
    const MONOSLOPE_2016: [RoofFigure; 2] = [monoslope::to_10("Fig. 30.3-5A"), monoslope::to_30("Fig. 30.3-5B")];
    static ASCE_7_16: LazyLock<Vec<RoofFigure>> = LazyLock::new(|| {
        in_order([flat::LOW_2016, flat::TALL_2016], "Fig. 30.7-1", MONOSLOPE_2016, &steep_2016::FIGURES)
    });
    static ASCE_7_22: LazyLock<Vec<RoofFigure>> = LazyLock::new(|| {
        let monoslope = MONOSLOPE_2016.map(RoofFigure::with_wall_underneath);
        in_order([flat::LOW_2022, flat::TALL_2022], "Fig. 30.5-1", monoslope, &steep_2022::FIGURES)
    });
    match edition {
        Edition::Asce7_05 => &ASCE_7_05,
        Edition::Asce7_10 => &ASCE_7_10,
        Edition::Asce7_16 => &ASCE_7_16,
        Edition::Asce7_22 => &ASCE_7_22,
    }
}

fn in_order(
    [low, tall]: [RoofFigure; 2],
    open_clause: &'static str,
    monoslope: [RoofFigure; 2],
    steep: &[RoofFigure],
) -> Vec<RoofFigure> {
    let level = [
        RoofFigure { shapes: &[RoofShape::Flat, RoofShape::Gable, RoofShape::Hip], ..low },
        RoofFigure { shapes: &[RoofShape::Monoslope], degrees: (0.0, MONOSLOPE_DEGREES), ..low },
        tall,
        open::obstructed(open_clause),
        open::clear(open_clause),
    ];
    [&level, steep, &monoslope].concat()
}

/// The bands of slope in which each of `editions` has one figure for a sloped roof of this shape, and one for its
/// overhang if that is wanted.
pub fn bands(editions: &[Edition], shape: RoofShape, with_overhang: bool) -> Vec<SlopeBand> {
    let overlaps = |first: Vec<SlopeBand>, second: Vec<SlopeBand>| {
        let pairs = first.iter().flat_map(|a| second.iter().map(move |b| (a.0.max(b.0), a.1.min(b.1))));
        pairs.filter(|(over, to)| over < to).collect()
    };
    let own = |&edition: &Edition| {
        let for_shape = |shape| of(edition).iter().filter(move |figure| figure.shapes.contains(&shape));
        let roofs = || for_shape(shape).filter(|figure| figure.is_sloped());
        let bands = roofs().map(|figure| figure.degrees).collect();
        if !with_overhang || roofs().all(|figure| figure.overhang != OverhangRule::None) {
            return bands;
        }
        let lenders = for_shape(RoofShape::Gable).filter(|figure| figure.buildings != Buildings::Tall);
        overlaps(bands, lenders.map(|figure| figure.degrees).collect())
    };
    editions.iter().map(own).reduce(overlaps).unwrap_or_default()
}

/// The figure for this surface of the building's roof, or why there is none.
///
/// A roof of no stated shape gets the flat roof's zones up to 1½:12. Past 3° its coefficients may be too low for the
/// real shape, which `uplift` allows for.
pub fn choose(conditions: &Conditions, surface: Surface) -> Result<RoofFigure> {
    let roof = roof_figure(conditions)?;
    if surface == Surface::Roof { Ok(roof) } else { overhang_figure(conditions, roof) }
}

fn roof_figure(conditions: &Conditions) -> Result<RoofFigure> {
    let (shape, is_open) = (conditions.roof_shape, conditions.enclosure == Enclosure::Open);
    let mut figures = (of(conditions.edition).iter())
        .filter(|figure| figure.buildings.include(conditions) && figure.shapes.contains(&shape));
    let Some(steepest) = figures.clone().next_back() else {
        return Err(Error::new(format!("there is no figure here for a {} roof on an open building", shape.name()))
            .advise("The open-building coefficients are for flat and monoslope roofs: ask an engineer about this one.")
            .about("roof-shape"));
    };
    let Some(slope) = conditions.slope else {
        return match shape == RoofShape::Flat || is_open {
            true => Ok(*steepest),
            false => Err(Error::new(format!("a {} roof needs its slope", shape.name()))
                .advise("Add the slope, such as 4:12 or 18deg.")
                .about("roof-shape")),
        };
    };
    let too_steep = |what: String, advice: String| Err(Error::new(what).advise(advice).about("slope"));
    if is_open || shape == RoofShape::Flat {
        return match (slope.rise() > STEEPEST_RISE, is_open) {
            (false, _) => Ok(*steepest),
            (true, true) => too_steep(
                format!("a slope of {slope} is too steep for the open-building figure"),
                format!("It covers slopes to {}.", Slope::from_rise(STEEPEST_RISE)),
            ),
            (true, false) => too_steep(
                format!("a slope of {slope} is too steep to answer without the roof's shape"),
                format!("Above {}, give the roof-shape: gable, hip or monoslope.", Slope::from_rise(STEEPEST_RISE)),
            ),
        };
    }
    match figures.find(|figure| slope.degrees() <= figure.degrees.1) {
        Some(figure) => Ok(*figure),
        None => too_steep(
            format!("{} has no figure for a {} roof at a slope of {slope}", conditions.edition, shape.name()),
            format!("Its {} roofs end at {}°: ask an engineer about this one.", shape.name(), steepest.degrees.1),
        ),
    }
}

fn overhang_figure(conditions: &Conditions, roof: RoofFigure) -> Result<RoofFigure> {
    let refuse = |what: String, advice: &str| Err(Error::new(what).advise(advice).about("overhang"));
    if conditions.enclosure == Enclosure::Open {
        let what =
            "an open building has no overhang coefficients: its net pressures already take in both faces of the roof";
        return refuse(what.to_owned(), "Leave out the overhang, or the open class.");
    }
    let figure =
        if roof.is_sloped() && roof.overhang == OverhangRule::None { borrowed(conditions, roof)? } else { roof };
    if figure.is_sloped() || conditions.height.get() <= LOW_RISE_FT {
        return Ok(figure);
    }
    // The flat roof's overhang curves end at 60 ft, even where the roof itself takes the low-rise option.
    if has_tall_flat_overhang(conditions.edition) {
        return Ok(figure.with_wall_underneath());
    }
    refuse(
        format!("there is no overhang curve above {LOW_RISE_FT} ft for a low-slope roof in {}", conditions.edition),
        &format!("Keep heights to {LOW_RISE_FT} ft, or leave the overhang out."),
    )
}

/// Whether the edition has values for the overhang of a flat roof above 60 ft.
pub fn has_tall_flat_overhang(edition: Edition) -> bool {
    of(edition).iter().any(|figure| figure.buildings == Buildings::Tall && figure.overhang != OverhangRule::None)
}

/// Before ASCE 7-22 a monoslope roof has no overhang curves, and takes those of a gable roof of its slope.
fn borrowed(conditions: &Conditions, monoslope: RoofFigure) -> Result<RoofFigure> {
    let gable = roof_figure(&Conditions { roof_shape: RoofShape::Gable, ..*conditions })?;
    let layout = match gable.is_sloped() {
        true if gable.has(Zone::Ridge) => &layout::MONOSLOPE_OVERHANG_2016,
        true => &layout::FLAT_2010,
        false => gable.layout,
    };
    Ok(RoofFigure {
        shapes: monoslope.shapes,
        degrees: (gable.degrees.0.max(monoslope.degrees.0), gable.degrees.1.min(monoslope.degrees.1)),
        layout,
        // No overhang reaches zone 1′.
        zones: if gable.has(Zone::Interior) { &gable.zones[1..] } else { gable.zones },
        unconfirmed: Some(
            "Before ASCE 7-22, a monoslope roof’s overhang takes a gable roof’s curves, as one example in the ASCE guide does.",
        ),
        ..gable
    })
}
