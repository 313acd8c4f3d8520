//! Convex polygons: cutting them along a line, and joining the pieces into outlines.

pub type Point = (f64, f64);

/// Points closer than this, in feet, are one point.
const SAME_POINT: f64 = 1e-7;

/// The points at which `x` × x + `y` × y is at most `limit`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct HalfPlane {
    pub x: f64,
    pub y: f64,
    pub limit: f64,
}

impl HalfPlane {
    pub fn contains(self, point: Point) -> bool {
        self.excess(point) <= 0.0
    }

    fn excess(self, (x, y): Point) -> f64 {
        self.x * x + self.y * y - self.limit
    }

    /// The pieces of a convex polygon on each side of the boundary: two, or the polygon itself.
    pub fn cut(self, polygon: Vec<Point>) -> Vec<Vec<Point>> {
        let excess = |point| Some(self.excess(point)).filter(|excess| excess.abs() > SAME_POINT).unwrap_or(0.0);
        let (mut inside, mut outside) = (Vec::new(), Vec::new());
        for (from, to) in edges(&polygon) {
            let (here, there) = (excess(from), excess(to));
            inside.extend((here <= 0.0).then_some(from));
            outside.extend((here >= 0.0).then_some(from));
            if here * there < 0.0 {
                let share = here / (here - there);
                let crossing = (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1));
                inside.push(crossing);
                outside.push(crossing);
            }
        }
        if inside.len() < 3 || outside.len() < 3 { vec![polygon] } else { vec![inside, outside] }
    }
}

pub fn edges(polygon: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    polygon.iter().copied().zip(polygon.iter().copied().cycle().skip(1))
}

/// Positive if the corners run from the x axis toward the y axis.
pub fn area(polygon: &[Point]) -> f64 {
    edges(polygon).map(|(from, to)| from.0 * to.1 - to.0 * from.1).sum::<f64>() / 2.0
}

/// Whether the point is inside an outline, convex or not.
pub fn contains(outline: &[Point], (x, y): Point) -> bool {
    let crosses_to_the_right = |(from, to): &(Point, Point)| {
        (from.1 > y) != (to.1 > y) && x < from.0 + (to.0 - from.0) * (y - from.1) / (to.1 - from.1)
    };
    edges(outline).filter(crosses_to_the_right).count() % 2 == 1
}

/// From a point to the nearest point of a line between two others.
pub fn distance(point: Point, (from, to): (Point, Point)) -> f64 {
    let (line, offset) = ((to.0 - from.0, to.1 - from.1), (point.0 - from.0, point.1 - from.1));
    let dot = |a: Point, b: Point| a.0 * b.0 + a.1 * b.1;
    let share = (dot(offset, line) / dot(line, line).max(SAME_POINT)).clamp(0.0, 1.0);
    let gap = (offset.0 - share * line.0, offset.1 - share * line.1);
    dot(gap, gap).sqrt()
}

/// The mean of the corners, which lies inside a convex polygon.
pub fn center(polygon: &[Point]) -> Point {
    let count = polygon.len() as f64;
    polygon.iter().fold((0.0, 0.0), |sum, point| (sum.0 + point.0 / count, sum.1 + point.1 / count))
}

/// The outer outlines of pieces that meet corner to corner. Holes are left out.
pub fn outlines(pieces: &[Vec<Point>]) -> Vec<Vec<Point>> {
    let is_same = |a: Point, b: Point| (a.0 - b.0).abs().max((a.1 - b.1).abs()) < 10.0 * SAME_POINT;
    let all: Vec<(Point, Point)> = pieces.iter().flat_map(|piece| edges(piece)).collect();
    // Two pieces run along their shared edge in opposite directions.
    let is_shared =
        |edge: &(Point, Point)| all.iter().any(|other| is_same(edge.0, other.1) && is_same(edge.1, other.0));
    let mut border: Vec<(Point, Point)> = all.iter().copied().filter(|edge| !is_shared(edge)).collect();
    let mut found = Vec::new();
    while let Some((start, mut end)) = border.pop() {
        let mut outline = vec![start];
        while !is_same(end, start) {
            // Where two pieces touch only at a corner, the sharper turn inward keeps to this one.
            let turn = |index: &usize| area(&[outline[outline.len() - 1], end, border[*index].1]);
            let onward = (0..border.len()).filter(|&index| is_same(border[index].0, end));
            let Some(next) = onward.max_by(|a, b| turn(a).total_cmp(&turn(b))) else { break };
            outline.push(end);
            end = border.swap_remove(next).1;
        }
        found.extend((area(&outline) > 0.0).then(|| corners(&outline)));
    }
    found
}

/// Without the points that lie along a straight side.
fn corners(outline: &[Point]) -> Vec<Point> {
    let at = |index: usize| outline[index % outline.len()];
    let turns = |index: &usize| area(&[at(*index), at(index + 1), at(index + 2)]).abs() > SAME_POINT;
    (0..outline.len()).filter(turns).map(|index| at(index + 1)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_join_into_the_polygon_that_was_cut() {
        let square = vec![(0.0, 0.0), (4.0, 0.0), (4.0, 4.0), (0.0, 4.0)];
        let pieces = HalfPlane { x: 1.0, y: 1.0, limit: 2.0 }.cut(square);
        assert_eq!(pieces.iter().map(|piece| area(piece)).collect::<Vec<_>>(), [2.0, 14.0]);
        let joined = outlines(&pieces);
        assert_eq!((joined.len(), joined[0].len(), area(&joined[0])), (1, 4, 16.0));
    }
}
