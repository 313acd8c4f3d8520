//! What a flag, a title or a heading can say about the cells under it.

use super::zone_set::ZoneSet;
use crate::calc::wind::{Basis, Edition, Enclosure, Exposure, Flow, Minimum, RiskCategory, RoofShape};
use crate::units::{Choice, Slope, Units, choice, short};

/// Declares [`Fact`], and [`FactKind`] with a variant for each kind of fact.
macro_rules! facts {
    ($($(#[$doc:meta])* $name:ident($type:ty) = $what:literal,)+) => {
        /// Lengths are in feet and speeds in mph, whatever the table's units.
        #[derive(Debug, Clone, Copy, PartialEq)]
        pub enum Fact {
            $($(#[$doc])* $name($type),)+
            /// A heading gives it, but in a way that cannot be read. The cell is unread.
            Unreadable(FactKind),
            /// The title or the notes give it, in words that are not understood. Its flag is asked for.
            Unclear(FactKind),
        }

        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum FactKind { $($name,)+ }

        impl FactKind {
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$name => $what,)+
                }
            }
        }

        impl Fact {
            pub fn kind(self) -> FactKind {
                match self {
                    $(Self::$name(_) => FactKind::$name,)+
                    Self::Unreadable(kind) | Self::Unclear(kind) => kind,
                }
            }
        }
    };
}

facts! {
    Edition(Edition) = "edition",
    /// Whose method the table follows. Under FM's, the speed is the one from FM's map.
    Method(Method) = "method",
    Basis(Basis) = "basis",
    Enclosure(Enclosure) = "enclosure",
    Part(Part) = "part of the building",
    /// Left out where a heading names several ("gable and hip", "flat and gable").
    Shape(RoofShape) = "roof shape",
    /// The slope, or the top of a band of slopes.
    Slope(Slope) = "slope",
    /// The foot of a band of slopes, which the band leaves out.
    SlopeOver(Slope) = "lowest slope",
    Zone(ZoneSet) = "zone",
    Area(f64) = "area",
    Speed(f64) = "speed",
    /// The speeds are called Vult or Vasd, which says nothing of the pressures' basis.
    SpeedLevel(Basis) = "kind of speed",
    Exposure(Exposure) = "exposure",
    /// Of the roof, or the top of a band of heights.
    Height(f64) = "height",
    Direction(Direction) = "direction",
    /// The sign of GCpi, where a calculation sheet prints each of the two.
    InternalSign(Direction) = "sign of GCpi",
    Quantity(Reported) = "quantity",
    Units(Units) = "unit",
    /// Of a door or a window.
    OpeningWidth(f64) = "opening width",
    OpeningHeight(f64) = "opening height",
    /// The parapet's height above the roof.
    Parapet(f64) = "parapet",
    /// The height of a parapet's top above the ground, which can stand in place of the roof's.
    ParapetTop(f64) = "top of the parapet",
    Elevation(f64) = "elevation",
    Kzt(f64) = "kzt",
    Kd(f64) = "kd",
    Category(RiskCategory) = "risk category",
    Hurricane(bool) = "hurricane region",
    Flow(Flow) = "flow",
    LowRise(bool) = "low-rise option",
    Minimum(Minimum) = "minimum",
    SafetyFactor(f64) = "safety factor",
    /// Of the building's plan.
    Width(f64) = "width",
    Length(f64) = "length",
    /// h/B, the height over the least width, on which some hip roofs depend.
    HeightRatio(f64) = "h/B",
    /// Pressures that windbook has no formula for, such as a sawtooth roof's, and why.
    Uncovered(&'static str) = "subject",
}

choice! {
    Method, "method", [], {
        Asce = "ASCE 7" | "asce",
        /// FM Data Sheet 1-28's own.
        Fm = "FM 1-28" | "fm",
    }
}

choice! {
    Part, "part of the building", [], {
        Roof = "roof",
        Overhang = "overhang",
        Wall = "wall",
        /// As cladding: case A is positive and case B negative, with zone 2 or 4 the edge and 3 or 5 the corner.
        Parapet = "parapet",
        /// The parapet's load on the main frame: windward is positive, and leeward negative.
        FrameParapet = "frame parapet",
    }
}

choice! {
    Direction, "direction", [], {
        /// Uplift, or suction on a wall.
        Negative = "negative" | "neg" | "uplift" | "suction",
        Positive = "positive" | "pos" | "downward",
    }
}

choice! {
    /// What a cell's figure is.
    Reported, "quantity", [], {
        Pressure = "pressure",
        Resistance = "required resistance" | "resistance",
        Rating = "rating",
    }
}

impl Fact {
    /// In words, as part of a list.
    pub fn describe(self, units: Units) -> String {
        match self {
            Self::Edition(edition) => edition.to_string(),
            Self::Method(Method::Fm) => "FM Data Sheet 1-28".to_owned(),
            Self::Method(method) => method.name().to_owned(),
            Self::Basis(Basis::Asd) => "allowable stress (ASD)".to_owned(),
            Self::Basis(Basis::Ultimate) => "ultimate".to_owned(),
            Self::Enclosure(class) => class.name().replace('-', " "),
            Self::Part(part) => part.name().to_owned(),
            Self::Shape(shape) => format!("{} roof", shape.name()),
            Self::Slope(slope) => format!("{}°", short(slope.degrees(), 1)),
            Self::Zone(zones) => zones.to_string(),
            Self::Area(area) => units.area_text(area),
            Self::Speed(mph) => format!("{} mph", short(mph, 1)),
            Self::Exposure(exposure) => format!("Exposure {}", exposure.name()),
            Self::Height(feet) => units.length_text(feet),
            Self::ParapetTop(feet) => format!("top at {}", units.length_text(feet)),
            Self::Direction(direction) => direction.name().to_owned(),
            Self::InternalSign(sign) => format!("{} GCpi", sign.name()),
            Self::Quantity(quantity) => quantity.name().to_owned(),
            Self::OpeningWidth(feet) => format!("{} wide", units.length_text(feet)),
            Self::OpeningHeight(feet) => format!("{} high", units.length_text(feet)),
            Self::HeightRatio(ratio) => format!("h/B = {}", short(ratio, 2)),
            other => other.kind().name().to_owned(),
        }
    }
}

/// At most one fact of each kind.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Facts(Vec<Fact>);

impl Facts {
    pub fn get(&self, kind: FactKind) -> Option<Fact> {
        self.iter().find(|fact| fact.kind() == kind)
    }

    pub fn has(&self, kind: FactKind) -> bool {
        self.get(kind).is_some()
    }

    pub fn iter(&self) -> impl Iterator<Item = Fact> + Clone {
        self.0.iter().copied()
    }

    /// Replaces any fact of the same kind.
    pub fn set(&mut self, fact: Fact) {
        let kind = fact.kind();
        match self.0.iter_mut().find(|known| known.kind() == kind) {
            Some(known) => *known = fact,
            None => self.0.push(fact),
        }
    }

    pub fn remove(&mut self, kind: FactKind) {
        self.0.retain(|fact| fact.kind() != kind);
    }
}

/// A later fact replaces an earlier one of the same kind.
impl Extend<Fact> for Facts {
    fn extend<T: IntoIterator<Item = Fact>>(&mut self, facts: T) {
        facts.into_iter().for_each(|fact| self.set(fact));
    }
}

impl IntoIterator for Facts {
    type Item = Fact;
    type IntoIter = std::vec::IntoIter<Fact>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl FromIterator<Fact> for Facts {
    fn from_iter<T: IntoIterator<Item = Fact>>(facts: T) -> Self {
        let mut all = Self::default();
        all.extend(facts);
        all
    }
}
