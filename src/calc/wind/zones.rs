//! The names of a roof's zones, and the dimensions that they are measured in.

use serde::Serialize;

/// A part of the roof with one design pressure.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[non_exhaustive]
pub enum Zone {
    /// Zone 1′, the middle of a wide, low roof, from ASCE 7-16 on.
    #[serde(rename = "1'")]
    Interior,
    /// Zone 1.
    #[serde(rename = "1")]
    Field,
    /// Zone 2.
    #[serde(rename = "2")]
    Perimeter,
    /// Zone 3. On an open building, and on a hip roof in ASCE 7-22, it runs all around the edge.
    #[serde(rename = "3")]
    Corner,
    /// Zone 2e, along the eaves of a gable or hip roof in ASCE 7-16.
    #[serde(rename = "2e")]
    Eave,
    /// Zone 2n, along the rakes of a gable roof in ASCE 7-16.
    #[serde(rename = "2n")]
    Rake,
    /// Zone 2r, along the ridge and the hips in ASCE 7-16.
    #[serde(rename = "2r")]
    Ridge,
    /// Zone 3e, at the eave corners of a gable roof in ASCE 7-16.
    #[serde(rename = "3e")]
    EaveCorner,
    /// Zone 3r, at the ends of a gable roof's ridge in ASCE 7-16.
    #[serde(rename = "3r")]
    RidgeEnd,
    /// Zone 2′, along the high edge and the sides of a monoslope roof.
    #[serde(rename = "2'")]
    HighEdge,
    /// Zone 3′, at the high corners of a monoslope roof.
    #[serde(rename = "3'")]
    HighCorner,
}

/// What the zones of every roof have in common, so that roofs of different shapes can be compared.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum RoofPart {
    Middle,
    Edge,
    Corner,
}

impl Zone {
    /// From the middle of a roof outward.
    pub(crate) const ALL: [Self; 11] = [
        Self::Interior,
        Self::Field,
        Self::Perimeter,
        Self::HighEdge,
        Self::Eave,
        Self::Rake,
        Self::Ridge,
        Self::Corner,
        Self::HighCorner,
        Self::EaveCorner,
        Self::RidgeEnd,
    ];

    /// "1′", as print shows it.
    pub(crate) fn number(self) -> &'static str {
        match self {
            Self::Interior => "1′",
            Self::HighEdge => "2′",
            Self::HighCorner => "3′",
            _ => self.name(),
        }
    }

    /// "1'", as data files spell it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Interior => "1'",
            Self::Field => "1",
            Self::Perimeter => "2",
            Self::HighEdge => "2'",
            Self::Eave => "2e",
            Self::Rake => "2n",
            Self::Ridge => "2r",
            Self::Corner => "3",
            Self::HighCorner => "3'",
            Self::EaveCorner => "3e",
            Self::RidgeEnd => "3r",
        }
    }

    /// The part of the roof that the zone's number stands for.
    pub(crate) fn part(self) -> RoofPart {
        match self {
            Self::Interior | Self::Field => RoofPart::Middle,
            Self::Perimeter | Self::HighEdge | Self::Eave | Self::Rake | Self::Ridge => RoofPart::Edge,
            Self::Corner | Self::HighCorner | Self::EaveCorner | Self::RidgeEnd => RoofPart::Corner,
        }
    }
}

/// The proportions of the zones.
#[derive(Debug, Serialize)]
pub struct Geometry {
    /// ASCE 7-16 Fig. 30.3-2A, in roof heights: the corner L's width, the perimeter's
    /// (which is also the L's length) and the field's inner edge.
    pub corner_h: f64,
    pub perimeter_h: f64,
    pub field_h: f64,
    /// The dimension a, ASCE 7-16 Fig. 30.3-1: the lesser of two shares, but at least a third and 3 ft.
    pub a_of_width: f64,
    pub a_of_height: f64,
    pub least_a_of_width: f64,
    pub least_a_ft: f64,
}

pub const GEOMETRY: Geometry = Geometry {
    corner_h: 0.2,
    perimeter_h: 0.6,
    field_h: 1.2,
    a_of_width: 0.1,
    a_of_height: 0.4,
    least_a_of_width: 0.04,
    least_a_ft: 3.0,
};

/// The dimension a, for low-rise and open buildings.
pub fn low_rise_a(height_ft: f64, least_width_ft: f64) -> f64 {
    let usual = (GEOMETRY.a_of_width * least_width_ft).min(GEOMETRY.a_of_height * height_ft);
    usual.max(GEOMETRY.least_a_of_width * least_width_ft).max(GEOMETRY.least_a_ft)
}

/// The dimension a above 60 ft, ASCE 7-16 Fig. 30.5-1.
pub fn high_rise_a(least_width_ft: f64) -> f64 {
    (GEOMETRY.a_of_width * least_width_ft).max(GEOMETRY.least_a_ft)
}

/// The least width beyond which a roof has zone 1′.
pub fn interior_needs(height_ft: f64) -> f64 {
    2.0 * GEOMETRY.field_h * height_ft
}
