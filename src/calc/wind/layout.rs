//! Where each figure of the standard puts its zones on a rectangular roof, as data.
//!
//! The roof's ends are the sides of its width. The eaves, the ridge and the high edge run along its length.

use super::zones::{GEOMETRY, RoofPart, Zone};
use RoofLine::{HighEdge, LowEdge, Ridge, RidgeAndHips, Sides};
use serde::Serialize;

#[derive(Debug, PartialEq, Serialize)]
pub struct ZoneLayout {
    pub name: &'static str,
    pub unit: LayoutUnit,
    /// Where the zones lie, in words.
    pub description: &'static str,
    /// Whether the roof has a ridge, which need not have zones of its own.
    pub has_ridge: bool,
    /// Whether it rests on a single secondary source.
    pub is_unconfirmed: bool,
    /// A point belongs to the first zone that covers it. The last zone covers the whole roof.
    pub zones: &'static [ZoneExtent],
}

/// What a layout's distances are multiples of.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum LayoutUnit {
    Height,
    /// The dimension a of a low-rise building.
    A,
    /// The dimension a of a tall building, which does not depend on the height.
    TallA,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct ZoneExtent {
    pub zone: Zone,
    /// The zone in a plain word or two.
    pub place: &'static str,
    /// The parts of the roof that it covers.
    pub parts: &'static [RoofPart],
    /// How wide its strip is, where that is widest.
    pub width: Option<f64>,
    pub patches: &'static [Patch],
}

/// The points within `from_end` of either end of the roof, and also within `within` of the line `from`.
/// A limit that is `None` does not apply.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct Patch {
    pub from_end: Option<f64>,
    pub from: Option<RoofLine>,
    pub within: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum RoofLine {
    /// Both edges that run along the length.
    Sides,
    HighEdge,
    LowEdge,
    /// Along the middle of the roof.
    Ridge,
    /// The hips rise from the corners at 45° in plan, and the ridge joins them.
    RidgeAndHips,
}

impl ZoneLayout {
    pub fn extent(&self, zone: Zone) -> Option<&ZoneExtent> {
        self.zones.iter().find(|extent| extent.zone == zone)
    }

    /// The zone in a plain word or two.
    pub fn place(&self, zone: Zone) -> &'static str {
        self.extent(zone).map_or("", |extent| extent.place)
    }

    pub fn lies_in(&self, zone: Zone, part: RoofPart) -> bool {
        self.extent(zone).is_some_and(|extent| extent.parts.contains(&part))
    }

    pub fn patches(&self) -> impl Iterator<Item = &Patch> {
        self.zones.iter().flat_map(|extent| extent.patches)
    }

    pub fn is_measured_from(&self, line: RoofLine) -> bool {
        self.patches().any(|patch| patch.from == Some(line))
    }
}

const fn ends(from_end: f64) -> Patch {
    Patch { from_end: Some(from_end), from: None, within: 0.0 }
}

const fn along(line: RoofLine, within: f64) -> Patch {
    Patch { from_end: None, from: Some(line), within }
}

const fn ends_of(line: RoofLine, within: f64, from_end: f64) -> Patch {
    Patch { from_end: Some(from_end), from: Some(line), within }
}

const fn edge(zone: Zone, place: &'static str, width: f64, patches: &'static [Patch]) -> ZoneExtent {
    ZoneExtent { zone, place, parts: &[RoofPart::Edge], width: Some(width), patches }
}

const fn corner(zone: Zone, place: &'static str, width: f64, patches: &'static [Patch]) -> ZoneExtent {
    ZoneExtent { parts: &[RoofPart::Corner], ..edge(zone, place, width, patches) }
}

/// A zone 3 that runs all around the roof.
const fn rim(place: &'static str) -> ZoneExtent {
    ZoneExtent { parts: &[RoofPart::Edge, RoofPart::Corner], ..edge(Zone::Corner, place, 1.0, ALL_AROUND) }
}

const fn in_a(name: &'static str, description: &'static str, zones: &'static [ZoneExtent]) -> ZoneLayout {
    ZoneLayout { name, unit: LayoutUnit::A, description, has_ridge: false, is_unconfirmed: false, zones }
}

const fn ridged(name: &'static str, description: &'static str, zones: &'static [ZoneExtent]) -> ZoneLayout {
    ZoneLayout { has_ridge: true, ..in_a(name, description, zones) }
}

const fn unconfirmed(layout: ZoneLayout) -> ZoneLayout {
    ZoneLayout { is_unconfirmed: true, ..layout }
}

const FIELD: ZoneExtent = ZoneExtent {
    zone: Zone::Field,
    place: "field",
    parts: &[RoofPart::Middle],
    width: None,
    patches: &[Patch { from_end: None, from: None, within: 0.0 }],
};
const ALL_AROUND: &[Patch] = &[ends(1.0), along(Sides, 1.0)];
const SQUARE_CORNERS: &[Patch] = &[ends_of(Sides, 1.0, 1.0)];

/// ASCE 7-16 and 7-22 Fig. 30.3-2A.
pub const FLAT_2016: ZoneLayout = {
    const THIN: f64 = GEOMETRY.corner_h;
    const STRIP: f64 = GEOMETRY.perimeter_h;
    const INNER: f64 = GEOMETRY.field_h;
    ZoneLayout {
        name: "four-zones",
        unit: LayoutUnit::Height,
        description: "Zone 2 is a strip 0.6h wide, and zone 1 the next such strip. Zone 3 is an L, 0.2h wide, with \
            legs 0.6h long. Zone 1′ is the rest.",
        has_ridge: false,
        is_unconfirmed: false,
        zones: &[
            corner(Zone::Corner, "corner", THIN, &[ends_of(Sides, THIN, STRIP), ends_of(Sides, STRIP, THIN)]),
            edge(Zone::Perimeter, "perimeter", STRIP, &[ends(STRIP), along(Sides, STRIP)]),
            ZoneExtent { width: Some(INNER - STRIP), patches: &[ends(INNER), along(Sides, INNER)], ..FIELD },
            ZoneExtent { zone: Zone::Interior, place: "interior field", ..FIELD },
        ],
    }
};

/// ASCE 7-05 Fig. 6-11B; 7-10 Fig. 30.4-2A.
pub const FLAT_2010: ZoneLayout = in_a(
    "three-zones",
    "Zone 2 is a strip of width a along the edges, and zone 3 an a × a square at each corner. Zone 1 is the rest.",
    &[corner(Zone::Corner, "corner", 1.0, SQUARE_CORNERS), edge(Zone::Perimeter, "perimeter", 1.0, ALL_AROUND), FIELD],
);

/// ASCE 7-16 Fig. 30.5-1, the same in every edition.
pub const TALL: ZoneLayout = ZoneLayout {
    unit: LayoutUnit::TallA,
    ..in_a(
        "high-rise",
        "Zone 2 is a strip of width a along the edges, and zone 3 an L of width a with legs 2a long. Zone 1 is the rest.",
        &[
            corner(Zone::Corner, "corner", 1.0, &[ends_of(Sides, 1.0, 2.0), ends_of(Sides, 2.0, 1.0)]),
            edge(Zone::Perimeter, "perimeter", 1.0, ALL_AROUND),
            FIELD,
        ],
    )
};

/// ASCE 7-16 Fig. 30.7-1.
pub const OPEN: ZoneLayout = unconfirmed(in_a(
    "open",
    "Zone 3 is a strip of width a all around the edge, and zone 2 the next such strip. Zone 1 is the rest.",
    &[rim("edge strip"), edge(Zone::Perimeter, "inner strip", 1.0, &[ends(2.0), along(Sides, 2.0)]), FIELD],
));

/// ASCE 7-16 Fig. 30.3-5A, the same in every edition.
pub const MONOSLOPE_TO_10: ZoneLayout = in_a(
    "monoslope-to-10",
    "Zone 2 is a strip of width a along the low edge, and 2′ one of 2a along the high edge and the sides. Zone 3 is \
     2a square at the low corners; 3′ is 4a along the high edge by 2a down the slope, at the high corners. Zone 1 is \
     the rest.",
    &[
        corner(Zone::HighCorner, "high corners", 2.0, &[ends_of(HighEdge, 2.0, 4.0)]),
        corner(Zone::Corner, "low corners", 2.0, &[ends_of(LowEdge, 2.0, 2.0)]),
        edge(Zone::HighEdge, "high edge and sides", 2.0, &[along(HighEdge, 2.0), ends(2.0)]),
        edge(Zone::Perimeter, "low edge", 1.0, &[along(LowEdge, 1.0)]),
        FIELD,
    ],
);

/// ASCE 7-16 Fig. 30.3-5B, the same in every edition.
pub const MONOSLOPE_TO_30: ZoneLayout = in_a(
    "monoslope-to-30",
    "Zone 2 is a strip of width 2a along the high edge, and of width a along the others. Zone 3 is 4a along the high \
     edge by 2a down the slope, at the high corners. Zone 1 is the rest.",
    &[
        corner(Zone::Corner, "high corners", 2.0, &[ends_of(HighEdge, 2.0, 4.0)]),
        edge(Zone::Perimeter, "edges", 2.0, &[along(HighEdge, 2.0), along(LowEdge, 1.0), ends(1.0)]),
        FIELD,
    ],
);

/// One slope of [`GABLE_2016`], whose ridge is the high edge.
pub const MONOSLOPE_OVERHANG_2016: ZoneLayout = unconfirmed(in_a(
    "monoslope-overhang",
    "Zone 2e runs along the low eave, 2r along the high eave and 2n along the sides, each of width a. Zone 3e is an \
     a × a square at each low corner, and 3r at each high corner. Zone 1 is the rest.",
    &[
        corner(Zone::RidgeEnd, "high corners", 1.0, &[ends_of(HighEdge, 1.0, 1.0)]),
        corner(Zone::EaveCorner, "low corners", 1.0, &[ends_of(LowEdge, 1.0, 1.0)]),
        edge(Zone::Rake, "sides", 1.0, &[ends(1.0)]),
        edge(Zone::Ridge, "high eave", 1.0, &[along(HighEdge, 1.0)]),
        edge(Zone::Eave, "low eave", 1.0, &[along(LowEdge, 1.0)]),
        FIELD,
    ],
));

/// ASCE 7-05 Figs. 6-11C and D; 7-10 Figs. 30.4-2B and C.
pub const GABLE_2010: ZoneLayout = ridged(
    "gable-2010",
    "On each slope, zone 2 is a strip of width a along the eave, the rakes and the ridge. Zone 3 is an a × a square \
     at each eave corner and at each end of the ridge. Zone 1 is the rest.",
    &[
        corner(Zone::Corner, "corners and ridge ends", 1.0, &[ends_of(Sides, 1.0, 1.0), ends_of(Ridge, 1.0, 1.0)]),
        edge(Zone::Perimeter, "edges and ridge", 1.0, &[ends(1.0), along(Sides, 1.0), along(Ridge, 1.0)]),
        FIELD,
    ],
);

/// ASCE 7-05 Fig. 6-11C; 7-10 Fig. 30.4-2B.
pub const HIP_2010: ZoneLayout = unconfirmed(ridged(
    "hip-2010",
    "Zone 2 is a strip of width a along the eaves, and on each side of the ridge and of every hip. Zone 3 is an a × a \
     square at each eave corner. Zone 1 is the rest.",
    &[
        corner(Zone::Corner, "eave corner", 1.0, SQUARE_CORNERS),
        edge(Zone::Perimeter, "eave, ridge and hips", 1.0, &[ends(1.0), along(Sides, 1.0), along(RidgeAndHips, 1.0)]),
        FIELD,
    ],
));

/// ASCE 7-16 Figs. 30.3-2B to D.
pub const GABLE_2016: ZoneLayout = unconfirmed(ridged(
    "gable-2016",
    "On each slope, zone 2e runs along the eave, 2r along the ridge and 2n along each rake, each of width a. Zone 3e \
     is an a × a square at each eave corner, and 3r at each end of the ridge. Zone 1 is the rest.",
    &[
        corner(Zone::RidgeEnd, "ridge end", 1.0, &[ends_of(Ridge, 1.0, 1.0)]),
        corner(Zone::EaveCorner, "eave corner", 1.0, SQUARE_CORNERS),
        edge(Zone::Rake, "rake", 1.0, &[ends(1.0)]),
        edge(Zone::Ridge, "ridge", 1.0, &[along(Ridge, 1.0)]),
        edge(Zone::Eave, "eave", 1.0, &[along(Sides, 1.0)]),
        FIELD,
    ],
));

/// ASCE 7-16 Figs. 30.3-2E to I.
pub const HIP_2016: ZoneLayout = unconfirmed(ridged(
    "hip-2016",
    "Zone 2e is a strip of width a along the eaves, and zone 3 an a × a square at each eave corner. Inside them, zone \
     2r is a strip of width a on each side of the ridge and of every hip. Zone 1 is the rest.",
    &[
        corner(Zone::Corner, "eave corner", 1.0, SQUARE_CORNERS),
        edge(Zone::Eave, "eave", 1.0, ALL_AROUND),
        edge(Zone::Ridge, "ridge and hips", 1.0, &[along(RidgeAndHips, 1.0)]),
        FIELD,
    ],
));

/// ASCE 7-22 Figs. 30.3-2B and C.
pub const GABLE_2022_TO_27: ZoneLayout = ridged(
    "gable-2022-to-27",
    "On each slope, zone 2 is a strip of width a along the rakes and the ridge, and zone 3 an a × a square at each end \
     of the ridge. Zone 1 is the rest, the eaves included.",
    &[
        corner(Zone::Corner, "ridge end", 1.0, &[ends_of(Ridge, 1.0, 1.0)]),
        edge(Zone::Perimeter, "rake and ridge", 1.0, &[ends(1.0), along(Ridge, 1.0)]),
        ZoneExtent { place: "field and eave", ..FIELD },
    ],
);

/// ASCE 7-22 Fig. 30.3-2D.
pub const GABLE_2022_TO_45: ZoneLayout = ridged(
    "gable-2022-to-45",
    "Zone 2 is a strip of width a along the rakes, and zone 3 an a × a square at each eave corner. Zone 1 is the rest, \
     the eaves and the ridge included.",
    &[
        corner(Zone::Corner, "eave corner", 1.0, SQUARE_CORNERS),
        edge(Zone::Perimeter, "rake", 1.0, &[ends(1.0)]),
        ZoneExtent { place: "field, eave and ridge", ..FIELD },
    ],
);

/// ASCE 7-22 Figs. 30.3-2E to G.
pub const HIP_2022: ZoneLayout = ridged(
    "hip-2022",
    "Zone 3 is a strip of width a along all the eaves. Inside it, zone 2 is a strip of width a on each side of the \
     ridge and of every hip. Zone 1 is the rest.",
    &[rim("eave"), edge(Zone::Perimeter, "ridge and hips", 1.0, &[along(RidgeAndHips, 1.0)]), FIELD],
);
