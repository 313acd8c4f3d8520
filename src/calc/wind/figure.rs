//! A figure of the standard, as data, and how a coefficient is read from it.

use super::cladding::wall_curves;
use super::conditions::{Conditions, Enclosure, Flow, RoofShape};
use super::layout::ZoneLayout;
use super::zones::{RoofPart, Zone};
use crate::calc::curve::{Curve, interpolate};
use crate::units::{Slope, SqFt};
use serde::Serialize;

/// The slope of an open roof when none is given, in inches a foot.
pub const USUAL_OPEN_RISE: f64 = 0.25;
/// The worst of a band can lie inside it, so the band is tried in this many steps.
const BAND_STEPS: u8 = 36;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Surface {
    Roof,
    Overhang,
}

impl Surface {
    /// Overhang values are given beside the roof's, never in their place.
    pub fn all(with_overhang: bool) -> &'static [Self] {
        if with_overhang { &[Self::Roof, Self::Overhang] } else { &[Self::Roof] }
    }
}

/// The coefficients of one kind of roof, over one band of slopes.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct RoofFigure {
    pub shapes: &'static [RoofShape],
    pub buildings: Buildings,
    /// It covers slopes over the first, in degrees, and up to the second.
    pub degrees: (f64, f64),
    pub clause: &'static str,
    pub layout: &'static ZoneLayout,
    /// From the middle of the roof outward.
    pub zones: &'static [FigureZone],
    pub blend: Option<Blend>,
    /// Whether a parapet all around lets zone 3 take zone 2's suction.
    pub credits_parapet: bool,
    pub overhang: OverhangRule,
    /// Where the overhang's values stand, if not in the figure itself.
    pub overhang_clause: Option<&'static str>,
    /// What about its coefficients rests on one secondary source, as a sentence.
    pub unconfirmed: Option<&'static str>,
}

/// The buildings that a figure is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Buildings {
    /// With walls, and low-rise.
    Low,
    /// With walls, and not low-rise.
    Tall,
    /// With walls, at any height.
    Walled,
    OpenClear,
    OpenObstructed,
}

/// The GCp of a zone against area, or for an open roof its CN.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct FigureZone {
    pub zone: Zone,
    pub suction: Curve,
    /// Top and underside together.
    pub overhang: Option<Curve>,
    pub positive: Option<Curve>,
}

/// Makes a figure from two: its own zones at the first of `ends`, and `toward` at the second.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Blend {
    pub on: BlendOn,
    pub of: BlendOf,
    pub ends: [f64; 2],
    pub toward: &'static [FigureZone],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum BlendOn {
    /// In degrees.
    Slope,
    /// h/B, with B the least width. Without a plan the second end stands, which is the worse.
    HeightOverWidth,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum BlendOf {
    /// Both curves are read at the area, and the two values are blended.
    Values,
    /// The curves' points are blended, and the new curve is read at the area.
    Points,
}

/// Where the suction on an overhang comes from.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum OverhangRule {
    None,
    /// Each zone's overhang curve.
    Curves,
    /// The roof's coefficient on top and the wall's underneath, ASCE 7-22 §30.7.
    RoofAndWall,
    /// The roof's suction and this much more, at every area.
    RoofAnd(f64),
}

impl Buildings {
    pub fn include(self, conditions: &Conditions) -> bool {
        let is_open = conditions.enclosure == Enclosure::Open;
        match self {
            Self::Low => !is_open && conditions.is_low_rise(),
            Self::Tall => !is_open && !conditions.is_low_rise(),
            Self::Walled => !is_open,
            Self::OpenClear => is_open && conditions.flow == Flow::Clear,
            Self::OpenObstructed => is_open && conditions.flow == Flow::Obstructed,
        }
    }
}

impl FigureZone {
    pub const fn new(zone: Zone, suction: Curve, positive: Curve) -> Self {
        Self { zone, suction, overhang: None, positive: Some(positive) }
    }

    pub const fn with_overhang(self, overhang: Curve) -> Self {
        Self { overhang: Some(overhang), ..self }
    }

    /// Another zone with the same curves.
    pub const fn named(self, zone: Zone) -> Self {
        Self { zone, ..self }
    }
}

/// The slope of an open roof, given or assumed.
pub fn open_roof_slope(conditions: &Conditions) -> Slope {
    conditions.slope.unwrap_or(Slope::from_rise(USUAL_OPEN_RISE))
}

impl RoofFigure {
    /// A figure for one band of a sloped roof, with overhang curves of its own.
    pub const fn sloped(
        shapes: &'static [RoofShape],
        degrees: (f64, f64),
        clause: &'static str,
        layout: &'static ZoneLayout,
        zones: &'static [FigureZone],
    ) -> Self {
        Self {
            shapes,
            buildings: Buildings::Walled,
            degrees,
            clause,
            layout,
            zones,
            blend: None,
            credits_parapet: false,
            overhang: OverhangRule::Curves,
            overhang_clause: None,
            unconfirmed: None,
        }
    }

    /// The same, with the overhang as the sum of roof and wall.
    pub const fn with_wall_underneath(self) -> Self {
        Self { overhang: OverhangRule::RoofAndWall, overhang_clause: Some("§30.7"), ..self }
    }

    /// Whether it is one of the figures for sloped roofs, as against flat, tall and open ones.
    pub fn is_sloped(&self) -> bool {
        self.buildings == Buildings::Walled
    }

    pub fn has(&self, zone: Zone) -> bool {
        self.zones.iter().any(|own| own.zone == zone)
    }

    /// Whether the zone's suction is still growing at the area that ratings rest on.
    pub fn rises_on_small_areas(&self, zone: Zone) -> bool {
        let starts_early = |own: &FigureZone| own.suction.0.first().is_some_and(|point| point.0 < SqFt::FASTENER.get());
        self.zones.iter().any(|own| own.zone == zone && starts_early(own))
    }

    pub fn clause_of(&self, surface: Surface) -> &'static str {
        self.overhang_clause.filter(|_| surface == Surface::Overhang).unwrap_or(self.clause)
    }

    /// Whether the parapet changes this surface's coefficients.
    pub fn counts_parapet(&self, conditions: &Conditions, surface: Surface) -> bool {
        self.credits_parapet && surface == Surface::Roof && conditions.has_parapet()
    }

    /// The zone's negative coefficient, with any credit for a parapet. `None` if the figure has no such curve.
    pub fn suction(&self, conditions: &Conditions, zone: Zone, surface: Surface, area: SqFt) -> Option<f64> {
        let is_credited = zone == Zone::Corner && self.counts_parapet(conditions, surface);
        let zone = if is_credited { Zone::Perimeter } else { zone };
        let roof = || self.read(conditions, zone, area, |own| Some(own.suction));
        match (surface, self.overhang) {
            (Surface::Roof, _) => roof(),
            (Surface::Overhang, OverhangRule::None) => None,
            (Surface::Overhang, OverhangRule::Curves) => self.read(conditions, zone, area, |own| own.overhang),
            (Surface::Overhang, OverhangRule::RoofAndWall) => Some(roof()? - wall_curves(conditions).inward.at(area)),
            (Surface::Overhang, OverhangRule::RoofAnd(more)) => Some(roof()? - more),
        }
    }

    /// The zone's positive coefficient. The figure for tall flat roofs has none.
    pub fn positive(&self, conditions: &Conditions, zone: Zone, surface: Surface, area: SqFt) -> Option<f64> {
        let (roof, wall) = (self.read(conditions, zone, area, |own| own.positive)?, wall_curves(conditions));
        Some(match surface {
            Surface::Overhang if self.overhang == OverhangRule::RoofAndWall => roof - wall.zone_5.at(area),
            // Note 5 of ASCE 7-16 Fig. 30.3-2A.
            _ if self.counts_parapet(conditions, surface) && zone.part() != RoofPart::Middle => wall.inward.at(area),
            _ => roof,
        })
    }

    /// Where the building lies on the scale that the figure is blended on.
    pub fn blend_position(&self, conditions: &Conditions) -> Option<f64> {
        let blend = self.blend?;
        Some(match blend.on {
            BlendOn::Slope => open_roof_slope(conditions).degrees(),
            BlendOn::HeightOverWidth => {
                conditions.least_width().map_or(blend.ends[1], |width| conditions.height.get() / width)
            }
        })
    }

    fn read(
        &self,
        conditions: &Conditions,
        zone: Zone,
        area: SqFt,
        curve: impl Fn(&FigureZone) -> Option<Curve>,
    ) -> Option<f64> {
        let curve_in = |zones: &[FigureZone]| zones.iter().find(|own| own.zone == zone).and_then(&curve);
        let first = curve_in(self.zones)?;
        let Some(blend) = self.blend else { return Some(first.at(area)) };
        let (second, [start, end]) = (curve_in(blend.toward)?, blend.ends);
        let at = |position: f64| match blend.of {
            BlendOf::Values => interpolate([(start, first.at(area)), (end, second.at(area))], position),
            BlendOf::Points => first.moved_toward(second, interpolate([(start, 0.0), (end, 1.0)], position), area),
        };
        if conditions.whole_band && blend.on == BlendOn::Slope && self.is_sloped() {
            let positions =
                (0..=BAND_STEPS).map(|step| start + (end - start) * f64::from(step) / f64::from(BAND_STEPS));
            return positions.map(at).max_by(|a, b| a.abs().total_cmp(&b.abs()));
        }
        self.blend_position(conditions).map(at)
    }
}
