//! Roof plans, drawn from the same layouts that give the zones' areas.

use crate::calc::wind::layout::{FLAT_2016, LayoutUnit, Patch, RoofLine, ZoneExtent, ZoneLayout};
use crate::calc::wind::plan::RoofPlan;
use crate::calc::wind::polygon::{self, Point};
use crate::calc::wind::zones::{GEOMETRY, RoofPart, Zone};
use crate::model::{Anchor, Drawing, Label, Shape};
use crate::units::{round, short};

/// From the middle of a label's height to its baseline.
const HALF_TEXT: f64 = 2.8;
const LINE: f64 = 10.0;
/// Room for the dimensions beside a plan, and above or below it.
const SIDE: f64 = 36.0;
const TOP: f64 = 22.0;
/// From the roof to a dimension line, and from that line to its text.
const OFFSET: f64 = 7.0;

fn shade(zone: Zone) -> f64 {
    match zone {
        Zone::Interior => 0.0,
        Zone::Field => 0.1,
        Zone::Eave => 0.18,
        Zone::Perimeter | Zone::Ridge => 0.24,
        Zone::Rake | Zone::HighEdge => 0.31,
        Zone::Corner | Zone::EaveCorner | Zone::RidgeEnd | Zone::HighCorner => 0.45,
    }
}

/// A plan with the dimensions of its zones.
pub fn dimensioned(layout: &'static ZoneLayout, description: String) -> Drawing {
    let roof = RoofPlan::new(layout, 50.0, 150.0, 250.0);
    let mut drawing = Drawing { description, width: roof.length + 2.0 * SIDE, ..Drawing::default() };
    let mut plan = Plan { drawing: &mut drawing, origin: (SIDE, TOP), roof: &roof };
    plan.draw();
    let (corners, others): (Vec<&ZoneExtent>, Vec<&ZoneExtent>) =
        layout.zones.iter().partition(|extent| extent.zone.part() == RoofPart::Corner);
    let [corners, others] =
        [corners, others].map(|zones| zones.iter().flat_map(|extent| extent.patches).copied().collect::<Vec<_>>());
    let has_lower_dimension = plan.dimension_lengths(&corners, &others);
    plan.dimension_widths(&corners, -OFFSET, Anchor::End);
    plan.dimension_widths(&others, roof.length + OFFSET, Anchor::Start);
    let is_monoslope = layout.is_measured_from(RoofLine::HighEdge);
    if is_monoslope {
        plan.label((roof.length / 2.0, -OFFSET), Anchor::Middle, "High edge".to_owned(), false);
        plan.label((roof.length / 2.0, roof.width + OFFSET), Anchor::Middle, "Low edge".to_owned(), false);
    } else if layout.has_ridge {
        plan.label((roof.length / 2.0, -OFFSET), Anchor::Middle, "Eave".to_owned(), false);
    }
    drawing.height = TOP + roof.width + if has_lower_dimension || is_monoslope { TOP } else { 2.0 };
    drawing
}

/// The five ways that the zones of ASCE 7-16 fall as a roof gets smaller, all for one height.
pub fn five_layouts() -> Drawing {
    const HEIGHT: f64 = 42.0;
    const GAP: f64 = 10.0;
    const NARROWEST_CAPTION: f64 = 60.0;
    let [all, three, one] =
        [GEOMETRY.field_h, GEOMETRY.perimeter_h, GEOMETRY.corner_h].map(|strip| format!("{}h", 2.0 * strip));
    let roofs = [
        (2.9, 2.9, ["Both sides".to_owned(), format!("over {all}")]),
        (1.9, 2.4, ["Short side from".to_owned(), format!("{three} to {all}")]),
        (1.0, 2.0, ["Short side alone".to_owned(), format!("under {three}")]),
        (1.0, 1.1, ["Both sides".to_owned(), format!("under {three}")]),
        (0.35, 0.38, ["Both sides".to_owned(), format!("under {one}")]),
    ];
    let tallest = 2.9 * HEIGHT + 2.0;
    let slot = |across: f64| (across * HEIGHT).max(NARROWEST_CAPTION) + GAP;
    let mut drawing = Drawing {
        description: "Five roof plans, from a large one with all four zones to a small one that is all zone 3".into(),
        width: round(roofs.iter().map(|(across, ..)| slot(*across)).sum(), 0),
        height: tallest + 2.5 * LINE,
        ..Drawing::default()
    };
    let mut left = 0.0;
    for (across, down, caption) in roofs {
        let roof = RoofPlan::new(&FLAT_2016, HEIGHT, down * HEIGHT, across * HEIGHT);
        let origin = (left + (slot(across) - roof.length) / 2.0, tallest - roof.width);
        let mut plan = Plan { drawing: &mut drawing, origin, roof: &roof };
        plan.draw();
        for (line, text) in [1.0, 2.0].into_iter().zip(caption) {
            plan.label((roof.length / 2.0, roof.width + line * LINE), Anchor::Middle, text, false);
        }
        left += slot(across);
    }
    drawing
}

/// One roof within a drawing, a foot to a point.
struct Plan<'a> {
    drawing: &'a mut Drawing,
    origin: Point,
    roof: &'a RoofPlan,
}

impl Plan<'_> {
    /// The zones, the ridge and hips, and each zone's number where it has the most room.
    fn draw(&mut self) {
        let (outlines, creases) = (self.roof.outlines(), self.roof.creases());
        for (zone, outline) in &outlines {
            self.shape(outline, Some(shade(*zone)));
        }
        for &(from, to) in &creases {
            self.shape(&[from, to], None);
        }
        let lines: Vec<(Point, Point)> =
            outlines.iter().flat_map(|(_, outline)| polygon::edges(outline)).chain(creases).collect();
        let mut best: Vec<Option<(f64, Point)>> = vec![None; outlines.len()];
        for point in self.label_places(&lines) {
            let Some(top) = outlines.iter().rposition(|(_, outline)| polygon::contains(outline, point)) else {
                continue;
            };
            let room = lines.iter().map(|&line| polygon::distance(point, line)).fold(f64::INFINITY, f64::min);
            // A place must be clearly roomier to displace one nearer the middle.
            if best[top].is_none_or(|(most, _)| room > 1.2 * most) {
                best[top] = Some((room, point));
            }
        }
        for ((zone, _), (_, point)) in outlines.iter().zip(best).filter_map(|(outline, best)| Some((outline, best?))) {
            self.label(point, Anchor::Middle, zone.number().to_owned(), true);
        }
    }

    /// The points midway between the corners of `lines`, from the middle of the roof outward.
    fn label_places(&self, lines: &[(Point, Point)]) -> Vec<Point> {
        let midway = |of: fn(Point) -> f64, middle: f64| {
            let mut ends: Vec<f64> = lines.iter().flat_map(|&(from, to)| [of(from), of(to)]).collect();
            ends.sort_by(f64::total_cmp);
            ends.dedup_by(|a, b| (*a - *b).abs() < 0.01);
            let spans = ends.windows(2).chain(ends.windows(3));
            let mut places: Vec<f64> =
                spans.map(|span| (span[0] + span[span.len() - 1]) / 2.0).chain([middle]).collect();
            places.sort_by(|a, b| round((a - middle).abs(), 2).total_cmp(&round((b - middle).abs(), 2)));
            places
        };
        let (across, down) = (midway(|(x, _)| x, self.roof.length / 2.0), midway(|(_, y)| y, self.roof.width / 2.0));
        across.iter().flat_map(|&x| down.iter().map(move |&y| (x, y))).collect()
    }

    /// Above the roof, the corner zone's length and any strips beyond it; below it, a strip that is narrower.
    /// Says whether there is a dimension below.
    fn dimension_lengths(&mut self, corners: &[Patch], others: &[Patch]) -> bool {
        let corner = corners.iter().filter_map(|patch| patch.from_end).fold(0.0, f64::max);
        let strips = || others.iter().filter_map(|patch| patch.from_end);
        let stops: Vec<f64> = [0.0, corner].into_iter().chain(strips().filter(|&reach| reach > corner)).collect();
        for span in stops.windows(2) {
            self.dimension_along(span[0], span[1], -OFFSET, -2.0 * OFFSET);
        }
        let narrower = strips().find(|&reach| reach < corner);
        let below = self.roof.width + OFFSET;
        narrower.inspect(|&reach| self.dimension_along(0.0, reach, below, below + OFFSET)).is_some()
    }

    fn dimension_along(&mut self, from: f64, to: f64, y: f64, text_y: f64) {
        let (start, end) = (from * self.roof.unit_ft, to * self.roof.unit_ft);
        self.dimension([(start, y), (end, y)], ((start + end) / 2.0, text_y), Anchor::Middle, to - from);
    }

    /// Beside the roof, how far the first of `patches` reaches from each line that runs along it.
    fn dimension_widths(&mut self, patches: &[Patch], x: f64, anchor: Anchor) {
        let (width, text_x) = (self.roof.width, if anchor == Anchor::End { x - OFFSET } else { x + OFFSET });
        for line in [RoofLine::Sides, RoofLine::HighEdge, RoofLine::LowEdge, RoofLine::Ridge, RoofLine::RidgeAndHips] {
            let Some(patch) = patches.iter().find(|patch| patch.from == Some(line)) else { continue };
            let reach = patch.within * self.roof.unit_ft;
            let starts = match line {
                RoofLine::Sides | RoofLine::HighEdge => vec![0.0],
                RoofLine::LowEdge => vec![width - reach],
                RoofLine::Ridge | RoofLine::RidgeAndHips => vec![width / 2.0 - reach, width / 2.0],
            };
            for y in starts {
                self.dimension([(x, y), (x, y + reach)], (text_x, y + reach / 2.0), anchor, patch.within);
            }
        }
    }

    /// A line with a slash at each end, and its length as a multiple of the layout's unit.
    fn dimension(&mut self, ends: [Point; 2], place: Point, anchor: Anchor, multiple: f64) {
        self.shape(&ends, None);
        ends.iter().for_each(|&(x, y)| self.shape(&[(x - 2.0, y + 2.0), (x + 2.0, y - 2.0)], None));
        let symbol = if self.roof.layout.unit == LayoutUnit::Height { "h" } else { "a" };
        let times = if multiple == 1.0 { String::new() } else { short(multiple, 1) };
        self.label(place, anchor, format!("{times}{symbol}"), false);
    }

    fn shape(&mut self, points: &[Point], shade: Option<f64>) {
        let points = points.iter().map(|&point| self.place(point)).collect();
        self.drawing.shapes.push(Shape { points, shade });
    }

    fn label(&mut self, (x, y): Point, anchor: Anchor, text: String, bold: bool) {
        let (x, y) = self.place((x, y + HALF_TEXT));
        self.drawing.labels.push(Label { x, y, text, anchor, bold });
    }

    fn place(&self, (x, y): Point) -> Point {
        (round(self.origin.0 + x, 2), round(self.origin.1 + y, 2))
    }
}
