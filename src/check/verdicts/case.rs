//! What one cell claims to be: its facts, gathered into the conditions of a calculation.

use super::kz::Kz;
use crate::calc::rating::{Rating, SAFETY_FACTORS};
use crate::calc::wind::MONOSLOPE_DEGREES;
use crate::calc::wind::{Basis, Conditions, ELEVATIONS, Enclosure, Exposure, KDS, KZTS, RoofShape};
use crate::check::facts::{Direction, Fact, FactKind, Method, Part, Reported};
use crate::check::zone_set::ZoneSet;
use crate::error::{Error, Result};
use crate::units::{Feet, Height, Mph, Slope, SqFt, Units};

/// The conditions that tell one cell of a table from another, in the order in which a report names them.
pub const TELLING_KINDS: [FactKind; 19] = [
    FactKind::Edition,
    FactKind::Method,
    FactKind::Basis,
    FactKind::Enclosure,
    FactKind::Part,
    FactKind::Shape,
    FactKind::Slope,
    FactKind::HeightRatio,
    FactKind::Zone,
    FactKind::OpeningWidth,
    FactKind::OpeningHeight,
    FactKind::Area,
    FactKind::Speed,
    FactKind::Exposure,
    FactKind::Height,
    FactKind::ParapetTop,
    FactKind::Direction,
    FactKind::InternalSign,
    FactKind::Quantity,
];

#[derive(Debug, Clone, Copy)]
pub struct CellCase {
    /// With the speed and the slope as the table gives them.
    pub conditions: Conditions,
    pub method: Method,
    pub part: Part,
    pub zones: ZoneSet,
    pub direction: Direction,
    pub quantity: Reported,
    pub units: Units,
    pub slope_over: Option<Slope>,
    pub height_ratio: Option<f64>,
    pub parapet_top: Option<Height>,
    pub speed_level: Option<Basis>,
    pub internal_sign: Option<Direction>,
    pub opening_width: Option<f64>,
    pub opening_height: Option<f64>,
    /// A bit for each kind of fact that the flags or the table gave.
    stated: u64,
    /// From here on, the ways in which the table's maker may have worked. A bit for each practice.
    practices: u32,
    pub scale: f64,
    pub kz: Kz,
    pub rounding: Rounding,
}

/// A step that some makers of tables take and others do not.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Practice {
    WallReduction,
    /// In place of the band's steepest slope.
    WorstOfBand,
    /// A band, such as 0° to 27°, takes in several figures, and the worst of them is printed.
    WorstOfFigures,
    /// ASCE 7-22's sum of roof and wall, on a low-slope roof that has overhang curves as well.
    OverhangAsSum,
    OverhangWithoutGcpi,
    ParapetWithGcpi,
    /// FM allows the formula in place of its table.
    FmFormulaKz,
    /// A parapet whose top is over 60 ft stands on a roof that is not.
    ParapetOnLowRoof,
    RoundedCoefficient,
    RoundedVelocityPressure,
    VelocityPressureInHundredths,
    /// As the standard's table gives it.
    RoundedKe,
    /// An error, except on the overhangs of the older editions.
    NoGcpi,
    /// An error: the reduction is taken under a roof that is too steep for it.
    UnearnedWallReduction,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Rounding {
    Nearest,
    Truncated,
    Up,
}

impl CellCase {
    /// The monograph's conditions. The speed, exposure and height only hold places until facts replace them.
    pub fn usual() -> Self {
        let (speed, height) = (Mph::new(100.0), Height::new(30.0));
        let (speed, height) = speed.ok().zip(height.ok()).expect("both are constants within their ranges");
        Self {
            conditions: Conditions::new(speed, Exposure::C, height),
            method: Method::Asce,
            part: Part::Roof,
            zones: ZoneSet::ALL,
            direction: Direction::Negative,
            quantity: Reported::Pressure,
            units: Units::Us,
            slope_over: None,
            height_ratio: None,
            parapet_top: None,
            speed_level: None,
            internal_sign: None,
            opening_width: None,
            opening_height: None,
            stated: 0,
            practices: 0,
            scale: 1.0,
            kz: Kz::FORMULA,
            rounding: Rounding::Nearest,
        }
    }

    pub fn states(&self, kind: FactKind) -> bool {
        self.stated >> kind as u32 & 1 == 1
    }

    pub fn state(&mut self, fact: Fact) -> Result<()> {
        self.stated |= 1 << fact.kind() as u32;
        self.set(fact)
    }

    /// Whether the cell needs a value for this condition and has none, so that `fact` may be assumed.
    pub fn is_open_to(&self, fact: Fact) -> bool {
        match fact.kind() {
            FactKind::Slope => self.lacks_slope(),
            FactKind::Shape => self.lacks_shape(),
            FactKind::Zone => {
                !self.states(FactKind::Zone) && (self.direction == Direction::Negative || self.is_parapet())
            }
            // A table that names both FM's data sheet and an edition may follow either.
            FactKind::Method => self.states(FactKind::Method) == self.states(FactKind::Edition),
            kind => !self.states(kind),
        }
    }

    /// A pitched roof has no figure without its slope. Lettered zones belong to pitched roofs alone.
    pub fn lacks_slope(&self) -> bool {
        let flat_zones = ZoneSet::INTERIOR.with(ZoneSet::FIELD).with(ZoneSet::PERIMETER).with(ZoneSet::CORNER);
        let is_lettered = !self.zones.is_within(flat_zones.with(ZoneSet::WALLS).with(ZoneSet::BESIDE_WALL));
        let is_pitched = (self.states(FactKind::Shape) && self.is_pitched_roof())
            || (self.is_roof() && is_lettered && self.zones != ZoneSet::ALL);
        is_pitched && self.has_walls() && !self.states(FactKind::Slope) && self.slope_over.is_none()
    }

    /// Above 3° the shape chooses the figure.
    pub fn lacks_shape(&self) -> bool {
        let is_sloped = self.conditions.slope.is_some_and(|slope| slope.degrees() > MONOSLOPE_DEGREES)
            || self.slope_over.is_some_and(|slope| slope.degrees() >= MONOSLOPE_DEGREES);
        !self.states(FactKind::Shape) && self.is_roof() && self.has_walls() && (is_sloped || self.lacks_slope())
    }

    /// Suction differs from zone to zone. A door's width settles its zones, and a frame has none.
    pub fn lacks_zone(&self) -> bool {
        let has_zones = !self.is_opening() && self.part != Part::FrameParapet;
        !self.states(FactKind::Zone) && has_zones && (self.direction == Direction::Negative || self.is_parapet())
    }

    fn has_walls(&self) -> bool {
        self.conditions.enclosure != Enclosure::Open
    }

    pub fn follows(&self, practice: Practice) -> bool {
        self.practices >> practice as u32 & 1 == 1
    }

    pub fn follow(&mut self, practice: Practice) {
        self.practices |= 1 << practice as u32;
    }

    /// Refuses a value outside the method's range.
    pub fn set(&mut self, fact: Fact) -> Result<()> {
        let conditions = &mut self.conditions;
        match fact {
            Fact::Edition(edition) => conditions.edition = edition,
            Fact::Basis(basis) => conditions.basis = Some(basis),
            Fact::Enclosure(class) => conditions.enclosure = class,
            Fact::Shape(shape) => conditions.roof_shape = shape,
            Fact::Slope(slope) => conditions.slope = Some(slope),
            Fact::Area(area) => conditions.area = SqFt::new(area)?,
            Fact::Speed(mph) => conditions.speed = Mph::new(mph)?,
            Fact::Exposure(exposure) => conditions.exposure = exposure,
            Fact::Height(feet) => conditions.height = Height::new(feet)?,
            Fact::Parapet(feet) => conditions.parapet_ft = feet,
            Fact::Elevation(feet) => conditions.elevation_ft = ELEVATIONS.check(feet)?,
            Fact::Kzt(kzt) => conditions.kzt = KZTS.check(kzt)?,
            Fact::Kd(kd) => conditions.kd = KDS.check(kd)?,
            Fact::Category(category) => conditions.risk_category = Some(category),
            Fact::Hurricane(is_prone) => conditions.hurricane_region = is_prone,
            Fact::Flow(flow) => conditions.flow = flow,
            Fact::LowRise(is_used) => conditions.low_rise_option = is_used,
            Fact::Minimum(minimum) => conditions.minimum = minimum,
            Fact::SafetyFactor(factor) => conditions.safety_factor = SAFETY_FACTORS.check(factor)?,
            Fact::Width(feet) => conditions.width = Some(Feet::new(feet)?),
            Fact::Length(feet) => conditions.length = Some(Feet::new(feet)?),
            Fact::Method(method) => self.method = method,
            Fact::Part(part) => self.part = part,
            Fact::Zone(zones) => self.zones = zones,
            Fact::Direction(direction) => self.direction = direction,
            Fact::Quantity(quantity) => self.quantity = quantity,
            Fact::Units(units) => self.units = units,
            Fact::SlopeOver(slope) => self.slope_over = Some(slope),
            Fact::HeightRatio(ratio) => self.height_ratio = Some(ratio),
            Fact::ParapetTop(feet) => self.parapet_top = Some(Height::new(feet)?),
            Fact::SpeedLevel(level) => self.speed_level = Some(level),
            Fact::InternalSign(sign) => self.internal_sign = Some(sign),
            Fact::OpeningWidth(feet) => self.opening_width = Some(feet),
            Fact::OpeningHeight(feet) => self.opening_height = Some(feet),
            Fact::Uncovered(why) => return Err(Error::new(why)),
            Fact::Unreadable(kind) | Fact::Unclear(kind) => {
                return Err(Error::new(format!("its {} cannot be read", kind.name())));
            }
        }
        Ok(())
    }

    /// The case's own value of one of the [`TELLING_KINDS`], where that bears on it.
    pub fn fact(&self, kind: FactKind) -> Option<Fact> {
        let conditions = &self.conditions;
        let is_asce = self.method == Method::Asce;
        match kind {
            FactKind::Edition => is_asce.then_some(Fact::Edition(conditions.edition)),
            FactKind::Method => (!is_asce).then_some(Fact::Method(self.method)),
            FactKind::Basis => is_asce.then(|| Fact::Basis(conditions.basis())),
            FactKind::Enclosure => Some(Fact::Enclosure(conditions.enclosure)),
            FactKind::Part => Some(Fact::Part(if self.is_wall() { Part::Wall } else { self.part })),
            FactKind::Shape => self.is_pitched_roof().then_some(Fact::Shape(conditions.roof_shape)),
            FactKind::Slope => conditions.slope.filter(|_| self.is_pitched_roof()).map(Fact::Slope),
            FactKind::HeightRatio => self.height_ratio.filter(|_| self.states(kind)).map(Fact::HeightRatio),
            FactKind::Zone => (self.states(kind) || self.zones != ZoneSet::ALL).then_some(Fact::Zone(self.zones)),
            FactKind::OpeningWidth => self.opening_width.map(Fact::OpeningWidth),
            FactKind::OpeningHeight => self.opening_height.map(Fact::OpeningHeight),
            FactKind::Area => (!self.is_opening()).then(|| Fact::Area(conditions.area.get())),
            FactKind::Speed => Some(Fact::Speed(conditions.speed.get())),
            FactKind::Exposure => Some(Fact::Exposure(conditions.exposure)),
            FactKind::Height => self.parapet_top.is_none().then(|| Fact::Height(conditions.height.get())),
            FactKind::ParapetTop => self.parapet_top.map(|top| Fact::ParapetTop(top.get())),
            FactKind::Direction => Some(Fact::Direction(self.direction)),
            FactKind::InternalSign => self.internal_sign.map(Fact::InternalSign),
            FactKind::Quantity => Some(Fact::Quantity(self.quantity)),
            _ => None,
        }
    }

    pub fn is_parapet(&self) -> bool {
        matches!(self.part, Part::Parapet | Part::FrameParapet)
    }

    pub fn is_wall(&self) -> bool {
        !self.is_parapet() && (self.part == Part::Wall || self.zones.is_within(ZoneSet::WALLS) || self.is_opening())
    }

    /// A door or a window, given by its size. With a roof's zone it is a skylight or a panel.
    pub fn is_opening(&self) -> bool {
        let may_be_in_wall = self.part == Part::Wall || self.zones.meets(ZoneSet::WALLS);
        may_be_in_wall && self.opening_width.is_some() && self.opening_height.is_some()
    }

    /// Or its overhang.
    pub fn is_roof(&self) -> bool {
        !self.is_parapet() && !self.is_wall()
    }

    pub fn is_pitched_roof(&self) -> bool {
        self.is_roof() && self.conditions.roof_shape != RoofShape::Flat
    }

    /// The rating that a reader would take from `psf`, were it printed in this cell.
    pub fn rating_from(&self, psf: f64, resistance_factor: f64) -> Rating {
        Rating::resisting(if self.quantity == Reported::Pressure { resistance_factor } else { 1.0 } * psf.abs())
    }
}
