//! A layout laid on one roof: the outline, width and area of each zone.

use super::conditions::Conditions;
use super::layout::{LayoutUnit, Patch, RoofLine, ZoneLayout};
use super::polygon::{self, HalfPlane, Point};
use super::zones::{Zone, high_rise_a, low_rise_a};
use crate::units::round;
use std::f64::consts::SQRT_2;

/// Areas are rounded to this many places, to drop the noise of summing their pieces.
const AREA_DECIMALS: u8 = 6;

/// Points are in feet: x along the length, and y across the width from the high edge, if there is one.
#[derive(Debug, Clone)]
pub struct RoofPlan {
    pub layout: &'static ZoneLayout,
    pub width: f64,
    pub length: f64,
    /// What the layout is measured in: the height, or the dimension a.
    pub unit_ft: f64,
    /// Convex pieces of the half of the roof nearer x = 0, each wholly in one zone. The other half is its mirror image.
    pieces: Vec<(Zone, Vec<Point>)>,
}

impl RoofPlan {
    pub fn new(layout: &'static ZoneLayout, height: f64, width: f64, length: f64) -> Self {
        let least = width.min(length);
        // The ridge of a hip roof can only run along its longer side.
        let (width, length) =
            if layout.is_measured_from(RoofLine::RidgeAndHips) { (least, width.max(length)) } else { (width, length) };
        let unit_ft = match layout.unit {
            LayoutUnit::Height => height,
            LayoutUnit::A => low_rise_a(height, least),
            LayoutUnit::TallA => high_rise_a(least),
        };
        let regions: Vec<(Zone, Vec<HalfPlane>)> = (layout.zones.iter())
            .flat_map(|extent| extent.patches.iter().map(|patch| (extent.zone, patch)))
            .flat_map(|(zone, patch)| regions(patch, unit_ft, width).into_iter().map(move |region| (zone, region)))
            .collect();
        let mut pieces = vec![vec![(0.0, 0.0), (length / 2.0, 0.0), (length / 2.0, width), (0.0, width)]];
        let mut cuts: Vec<HalfPlane> = Vec::new();
        for &boundary in regions.iter().flat_map(|(_, region)| region) {
            if !cuts.contains(&boundary) {
                pieces = pieces.into_iter().flat_map(|piece| boundary.cut(piece)).collect();
                cuts.push(boundary);
            }
        }
        let with_zone = |piece: Vec<Point>| {
            let center = polygon::center(&piece);
            let (zone, _) = regions.iter().find(|(_, region)| region.iter().all(|side| side.contains(center)))?;
            Some((*zone, piece))
        };
        Self { layout, width, length, unit_ft, pieces: pieces.into_iter().filter_map(with_zone).collect() }
    }

    /// The plan of the building, if its size is known.
    pub fn of(layout: &'static ZoneLayout, conditions: &Conditions) -> Option<Self> {
        Some(Self::new(layout, conditions.height.get(), conditions.width?.get(), conditions.length?.get()))
    }

    /// A roof that is small for its height lacks its inner zones.
    pub fn has(&self, zone: Zone) -> bool {
        self.pieces_of(zone).next().is_some()
    }

    /// In square feet, measured in plan.
    pub fn area(&self, zone: Zone) -> f64 {
        round(2.0 * self.pieces_of(zone).map(|piece| polygon::area(piece)).sum::<f64>(), AREA_DECIMALS)
    }

    /// How wide the zone's strip is; `None` for the innermost zone, which takes the rest of the roof.
    pub fn strip_width(&self, zone: Zone) -> Option<f64> {
        let innermost = self.layout.zones.iter().rfind(|extent| self.has(extent.zone))?;
        let width = self.layout.extent(zone).filter(|_| innermost.zone != zone)?.width?;
        Some(width * self.unit_ft)
    }

    /// Every zone's outlines, in the order to paint them: one that lies inside another comes after it.
    pub fn outlines(&self) -> Vec<(Zone, Vec<Point>)> {
        let mut outlines = Vec::new();
        for extent in self.layout.zones {
            let mirrored = |piece: &Vec<Point>| piece.iter().rev().map(|&(x, y)| (self.length - x, y)).collect();
            let pieces: Vec<Vec<Point>> =
                self.pieces_of(extent.zone).flat_map(|piece| [piece.clone(), mirrored(piece)]).collect();
            outlines.extend(polygon::outlines(&pieces).into_iter().map(|outline| (extent.zone, outline)));
        }
        outlines.sort_by(|a, b| polygon::area(&b.1).total_cmp(&polygon::area(&a.1)));
        outlines
    }

    /// The ridge, and any hips down to the eave strip, where a line would cross the corner zone's number.
    pub fn creases(&self) -> Vec<(Point, Point)> {
        let (length, middle) = (self.length, self.width / 2.0);
        if !self.layout.is_measured_from(RoofLine::RidgeAndHips) {
            return Vec::from_iter(self.layout.has_ridge.then_some(((0.0, middle), (length, middle))));
        }
        let (near, far) = ((middle, middle), (length - middle, middle));
        let a = self.unit_ft;
        let hips = [a, self.width - a].into_iter().flat_map(|y| [((a, y), near), ((length - a, y), far)]);
        hips.chain([(near, far)]).collect()
    }

    fn zone_at(&self, (x, y): Point) -> Option<Zone> {
        let point = (x.min(self.length - x), y);
        self.pieces.iter().find(|(_, piece)| polygon::contains(piece, point)).map(|(zone, _)| *zone)
    }

    fn pieces_of(&self, zone: Zone) -> impl Iterator<Item = &Vec<Point>> {
        self.pieces.iter().filter(move |(own, _)| *own == zone).map(|(_, piece)| piece)
    }
}

/// The zone of the layout `other` that has this zone's name, or else the one that lies where this one does.
pub fn like_zone(zone: Zone, own: &'static ZoneLayout, other: &'static ZoneLayout) -> Option<Zone> {
    if other.extent(zone).is_some() {
        return Some(zone);
    }
    // Any roof will do that is large enough to have every zone.
    let [own, other] = [own, other].map(|layout| RoofPlan::new(layout, 20.0, 100.0, 160.0));
    let largest = own.pieces_of(zone).max_by(|a, b| polygon::area(a).total_cmp(&polygon::area(b)))?;
    other.zone_at(polygon::center(largest))
}

/// The convex regions that make up a patch, in the half of the roof nearer x = 0.
fn regions(patch: &Patch, unit_ft: f64, width: f64) -> Vec<Vec<HalfPlane>> {
    let (reach, middle) = (patch.within * unit_ft, width / 2.0);
    let side = |x, y, limit| HalfPlane { x, y, limit };
    let (high, low) = (side(0.0, 1.0, reach), side(0.0, -1.0, reach - width));
    let ridge = [side(0.0, 1.0, middle + reach), side(0.0, -1.0, reach - middle)];
    // A hip runs at 45°, and its strip is measured square to it.
    let slant = reach * SQRT_2;
    let mut regions = match patch.from {
        None => vec![vec![]],
        Some(RoofLine::Sides) => vec![vec![high], vec![low]],
        Some(RoofLine::HighEdge) => vec![vec![high]],
        Some(RoofLine::LowEdge) => vec![vec![low]],
        Some(RoofLine::Ridge) => vec![ridge.into()],
        Some(RoofLine::RidgeAndHips) => vec![
            vec![ridge[0], ridge[1], side(-1.0, 0.0, -middle)],
            vec![side(0.0, 1.0, middle), side(1.0, -1.0, slant), side(-1.0, 1.0, slant)],
            vec![side(0.0, -1.0, -middle), side(1.0, 1.0, width + slant), side(-1.0, -1.0, slant - width)],
        ],
    };
    for region in &mut regions {
        region.extend(patch.from_end.map(|from_end| side(1.0, 0.0, from_end * unit_ft)));
    }
    regions
}
