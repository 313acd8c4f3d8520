//! Reading between the points of a chart or table.

use crate::units::SqFt;
use serde::Serialize;

/// Pairs of an area in sq ft and a coefficient, by rising area.
pub type Points = &'static [(f64, f64)];

/// A pressure coefficient against effective wind area.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct Curve(pub Points);

impl Curve {
    /// Straight in log₁₀ of the area between points and level beyond them, as the charts are drawn.
    pub fn at(self, area: SqFt) -> f64 {
        read_chart(self.0, area)
    }

    /// As [`Self::at`], on the curve whose points lie `share` of the way from this curve's to `other`'s.
    pub fn moved_toward(self, other: Self, share: f64, area: SqFt) -> f64 {
        let between = |from: f64, to: f64| from + share * (to - from);
        let points: Vec<(f64, f64)> =
            self.0.iter().zip(other.0).map(|(from, to)| (between(from.0, to.0), between(from.1, to.1))).collect();
        read_chart(&points, area)
    }
}

fn read_chart(points: &[(f64, f64)], area: SqFt) -> f64 {
    match points.first() {
        // Nearly every cell of a book is read here, and needs no logarithm.
        Some(&(first_area, value)) if area.get() <= first_area => value,
        _ => interpolate(points.iter().map(|&(area, value)| (libm::log10(area), value)), libm::log10(area.get())),
    }
}

/// Straight between `points`, which rise in x, and level beyond the ends.
pub fn interpolate(points: impl IntoIterator<Item = (f64, f64)>, x: f64) -> f64 {
    let mut before: Option<(f64, f64)> = None;
    for (x1, y1) in points {
        if x <= x1 {
            return before.map_or(y1, |(x0, y0)| y0 + (y1 - y0) * (x - x0) / (x1 - x0));
        }
        before = Some((x1, y1));
    }
    before.map_or(f64::NAN, |(_, y)| y)
}
