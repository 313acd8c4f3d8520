//! Everything that a wind pressure depends on.

use super::edition::{Basis, Edition};
use crate::calc::rating::USUAL_SAFETY_FACTOR;
use crate::error::{Error, Result};
use crate::units::{Choice, Feet, Height, LENGTH, Mph, PLAIN, Range, Slope, SqFt, choice, short};

choice! {
    /// The roughness of the ground upwind, ASCE 7-16 §26.7.
    Exposure, "exposure", ["exposure", "category", "exp"], {
        /// Towns, suburbs and woods.
        B = "B",
        /// Open country.
        C = "C",
        /// Open water and flats.
        D = "D",
    }
}

choice! {
    /// How open the walls are, ASCE 7-16 §26.2.
    Enclosure, "enclosure class", ["buildings", "building"], {
        /// No large openings.
        Enclosed = "enclosed",
        /// None of the other three, such as a parking garage.
        PartiallyOpen = "partially-open" | "partlyopen" | "partopen",
        /// Large openings mainly in one wall.
        PartiallyEnclosed = "partially-enclosed" | "partlyenclosed" | "partenclosed",
        /// Every wall at least 80% open.
        Open = "open",
    }
}

choice! {
    /// The shape of a roof, which chooses the standard's figure once the roof slopes.
    RoofShape, "roof shape", ["roof", "shape"], {
        /// A low-slope roof, or one whose shape is not known.
        Flat = "flat" | "lowslope",
        /// Two slopes that meet at a ridge.
        Gable = "gable" | "gabled",
        /// Four slopes, with eaves all around.
        Hip = "hip" | "hipped",
        /// One slope, from a low edge to a high one.
        Monoslope = "monoslope" | "shed" | "mono" | "monopitch" | "singleslope" | "leanto",
    }
}

choice! {
    /// What is done with a pressure below the standard's minimum.
    Minimum, "treatment of the minimum", [], {
        Mark = "mark" | "marked",
        Apply = "apply" | "applied",
    }
}

choice! {
    /// The wind under an open roof: obstructed when over half of the space is blocked.
    Flow, "wind flow", ["flow", "wind"], {
        Obstructed = "obstructed" | "blocked",
        Clear = "clear" | "unobstructed",
    }
}

choice! {
    RiskCategory, "risk category", ["risk", "occupancy", "category", "cat"], {
        One = "I" | "1",
        Two = "II" | "2",
        Three = "III" | "3",
        Four = "IV" | "4",
    }
}

/// The wind load factor of allowable stress design, ASCE 7-16 §2.4.1.
pub const ASD_FACTOR: f64 = 0.6;
/// Directionality factor for buildings, ASCE 7-16 Table 26.6-1.
pub const USUAL_KD: f64 = 0.85;
/// Up to this height a roof is low-rise, ASCE 7-16 §30.3.
pub const LOW_RISE_FT: f64 = 60.0;
/// Below this height, a slip in measuring or rounding may be all that took a roof out of the low-rise class.
pub const JUST_OVER_FT: f64 = 61.0;
/// Below this height the low-rise coefficients may be used where h ≤ the least width, ASCE 7-16 §30.5.2.
pub const LOW_RISE_OPTION_FT: f64 = 90.0;
/// Above this slope a monoslope roof has its own figure, ASCE 7-16 Fig. 30.3-5A.
pub const MONOSLOPE_DEGREES: f64 = 3.0;
/// Above this slope gable and hip roofs have their own figures, ASCE 7-16 Fig. 30.3-2B.
pub const GABLE_DEGREES: f64 = 7.0;
/// The steepest roof that is answered without its shape, in inches a foot: the monograph's reading of 7°.
pub const STEEPEST_RISE: f64 = 1.5;
/// The parapet that changes the coefficients, ASCE 7-16 Fig. 30.3-2A Note 5 and Fig. 30.5-1 Note 7.
pub const PARAPET_FT: f64 = 3.0;
/// The speeds on the ASCE 7 maps, as the monograph sweeps them.
pub const MAPPED_MPH: (f64, f64) = (85.0, 210.0);

pub const PARAPETS: Range = Range::from_to("parapet height", &LENGTH, 0.0, 30.0);
pub const ELEVATIONS: Range = Range::from_to("ground elevation", &LENGTH, -1000.0, 15_000.0);
/// The steepest ridge of ASCE 7-16 Fig. 26.8-1 gives 3.15.
pub const KZTS: Range = Range::from_to("topographic factor Kzt", &PLAIN, 1.0, 3.2);
pub const KDS: Range = Range::from_to("directionality factor Kd", &PLAIN, USUAL_KD, 1.0);

impl Exposure {
    /// Its entry in a table's row for Exposures B, C and D.
    pub(crate) fn pick<T>(self, [b, c, d]: [T; 3]) -> T {
        match self {
            Self::B => b,
            Self::C => c,
            Self::D => d,
        }
    }
}

impl Enclosure {
    /// Internal pressure coefficient, ASCE 7-16 Table 26.13-1; it acts in either direction.
    pub(crate) fn gcpi(self) -> f64 {
        match self {
            Self::Enclosed | Self::PartiallyOpen => 0.18,
            Self::PartiallyEnclosed => 0.55,
            Self::Open => 0.0,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Conditions {
    pub edition: Edition,
    pub speed: Mph,
    pub exposure: Exposure,
    pub height: Height,
    pub enclosure: Enclosure,
    /// `None` is the edition's own level; see [`Self::basis`].
    pub basis: Option<Basis>,
    pub area: SqFt,
    pub parapet_ft: f64,
    pub elevation_ft: f64,
    pub kzt: f64,
    pub kd: f64,
    pub roof_shape: RoofShape,
    pub slope: Option<Slope>,
    /// Take the worst of the figure's whole band of slopes, where the coefficients vary within it.
    pub whole_band: bool,
    pub flow: Flow,
    /// Use the low-rise coefficients between 60 and 90 ft.
    pub low_rise_option: bool,
    /// ASCE 7-05 only: later editions have a map for each category.
    pub risk_category: Option<RiskCategory>,
    pub hurricane_region: bool,
    pub width: Option<Feet>,
    pub length: Option<Feet>,
    pub minimum: Minimum,
    pub safety_factor: f64,
}

/// A pressure on the chosen basis.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Pressure {
    /// Negative acts away from the surface. Raised to the minimum only if that was asked for.
    pub psf: f64,
    pub below_minimum: bool,
}

impl Conditions {
    /// The monograph's conditions.
    pub fn new(speed: Mph, exposure: Exposure, height: Height) -> Self {
        Self {
            edition: Edition::Asce7_16,
            speed,
            exposure,
            height,
            enclosure: Enclosure::Enclosed,
            basis: None,
            area: SqFt::FASTENER,
            parapet_ft: 0.0,
            elevation_ft: 0.0,
            kzt: 1.0,
            kd: USUAL_KD,
            roof_shape: RoofShape::Flat,
            slope: None,
            whole_band: false,
            flow: Flow::Obstructed,
            low_rise_option: false,
            risk_category: None,
            hurricane_region: false,
            width: None,
            length: None,
            minimum: Minimum::Mark,
            safety_factor: USUAL_SAFETY_FACTOR,
        }
    }

    pub fn basis(&self) -> Basis {
        self.basis.unwrap_or(self.edition.rules().level)
    }

    /// From the edition's own level to allowable stress.
    pub fn allowable_factor(&self) -> f64 {
        if self.edition.rules().level == Basis::Ultimate { ASD_FACTOR } else { 1.0 }
    }

    /// From the edition's own level to the chosen basis.
    pub fn basis_factor(&self) -> f64 {
        if self.basis() == Basis::Asd { self.allowable_factor() } else { 1.0 }
    }

    /// From a pressure on the chosen basis to the resistance that it requires.
    pub fn resistance_factor(&self) -> f64 {
        self.safety_factor * self.allowable_factor() / self.basis_factor()
    }

    /// The least design pressure, on the chosen basis.
    pub fn minimum_psf(&self) -> f64 {
        self.edition.rules().minimum_psf * self.basis_factor()
    }

    /// Takes a pressure at the edition's own level to the chosen basis, and holds it against the minimum.
    pub fn pressure(&self, calculated_psf: f64) -> Pressure {
        let psf = calculated_psf * self.basis_factor();
        let below_minimum = psf.abs() < self.minimum_psf();
        let raised = below_minimum && self.minimum == Minimum::Apply;
        Pressure { psf: if raised { self.minimum_psf().copysign(psf) } else { psf }, below_minimum }
    }

    /// Whether the coefficients for h ≤ 60 ft apply.
    pub fn is_low_rise(&self) -> bool {
        self.height.get() <= LOW_RISE_FT || self.uses_low_rise_option()
    }

    pub fn uses_low_rise_option(&self) -> bool {
        let height = self.height.get();
        self.low_rise_option && self.enclosure != Enclosure::Open && height > LOW_RISE_FT && height < LOW_RISE_OPTION_FT
    }

    pub fn has_parapet(&self) -> bool {
        self.parapet_ft >= PARAPET_FT
    }

    pub fn least_width(&self) -> Option<f64> {
        self.width.iter().chain(&self.length).map(|side| side.get()).min_by(f64::total_cmp)
    }

    /// Refuses what the edition does not have, with the reason.
    pub fn validate(&self) -> Result<()> {
        let (edition, rules) = (self.edition, self.edition.rules());
        let mut errors = Vec::new();
        let mut refuse = |input, what: String, advice: &str| errors.push(Error::new(what).advise(advice).about(input));
        if self.basis == Some(Basis::Ultimate) && rules.level == Basis::Asd {
            let what = format!("{edition} has no ultimate pressures: its wind speeds are at allowable-stress level");
            refuse("basis", what, "Use the basis asd, or a later edition with a speed from that edition's map.");
        }
        if self.elevation_ft != 0.0 && !rules.has_elevation_factor {
            let what = format!("{edition} has no ground elevation factor Ke, which came with ASCE 7-16");
            refuse("elevation", what, "Leave the elevation out, or use edition 7-16 or 7-22.");
        }
        if self.enclosure == Enclosure::PartiallyOpen && !rules.has_partially_open {
            let what = format!("{edition} has no partially open class, which came with ASCE 7-16");
            refuse("enclosure", what, "Such a building counts as enclosed in this edition: use enclosed.");
        }
        if rules.importance.is_none() && (self.risk_category.is_some() || self.hurricane_region) {
            let what =
                format!("{edition} has no importance factor for wind: each risk category has its own wind speed map");
            let input = if self.risk_category.is_some() { "risk-category" } else { "hurricane-region" };
            refuse(input, what, "Leave this out, and take the speed from the map for the building's risk category.");
        }
        if let Some(width) =
            self.least_width().filter(|&width| self.uses_low_rise_option() && self.height.get() > width)
        {
            let what = format!(
                "the low-rise coefficients need a height of at most the least width, and {} ft is more than {} ft",
                short(self.height.get(), 2),
                short(width, 2)
            );
            refuse("low-rise", what, "Leave low-rise out.");
        }
        Error::all(errors)
    }

    /// Without what the edition does not have, where [`Self::validate`] would refuse it.
    pub fn within_edition(self) -> Self {
        let rules = self.edition.rules();
        let lacks_class = self.enclosure == Enclosure::PartiallyOpen && !rules.has_partially_open;
        Self {
            elevation_ft: if rules.has_elevation_factor { self.elevation_ft } else { 0.0 },
            risk_category: self.risk_category.filter(|_| rules.importance.is_some()),
            hurricane_region: self.hurricane_region && rules.importance.is_some(),
            enclosure: if lacks_class { Enclosure::Enclosed } else { self.enclosure },
            ..self
        }
    }

    /// The enclosure classes that the edition has.
    pub fn enclosures(edition: Edition) -> impl Iterator<Item = Enclosure> {
        let all = Enclosure::ALL.iter().copied();
        all.filter(move |&class| class != Enclosure::PartiallyOpen || edition.rules().has_partially_open)
    }
}
