//! The uplift calculation, for other Rust programs.

use crate::calc::rating::{Rating, SAFETY_FACTORS};
use crate::calc::wind::figure::Surface;
use crate::calc::wind::plan::RoofPlan;
use crate::calc::wind::uplift::{ZoneUplift, uplift};
use crate::calc::wind::zones::Zone;
use crate::calc::wind::{
    Basis, Conditions, ELEVATIONS, Edition, Enclosure, Exposure, Flow, KDS, KZTS, Minimum, PARAPETS, RiskCategory,
    RoofShape,
};
use crate::error::Error;
use crate::kinds::doubts::speed::ultimate_mph;
use crate::kinds::format::Format;
use crate::kinds::wind::inputs::with_usual_area;
use crate::kinds::wind::warnings;
use crate::units::{Feet, Height, Mph, PLAIN, Range, Slope, SqFt};

/// Both are wider than any figure of the standard, which gives the real limit with its reason.
const RISES: Range = Range::from_to("rise in a foot", &PLAIN, 0.0, 48.0);
const ANGLES: Range = Range::from_to("slope in degrees", &PLAIN, 0.0, 76.0);

/// A building and its roof. What is not set is as in the monograph: ASCE 7-16, a flat roof,
/// enclosed, 10 sq ft, no parapet, and Ke = Kzt = 1.
///
/// Example 4 of Patterson and Mehta, *Wind Pressures on Low-Slope Roofs*:
///
/// ```
/// use windbook::{Building, Exposure, Height, Mph};
///
/// let roof = Building::new(Mph::new(160.0)?, Exposure::B, Height::new(50.0)?).parapet(3.0)?;
/// let ratings: Vec<String> = roof.uplift()?.iter().map(|zone| zone.rating.to_string()).collect();
/// assert_eq!(ratings, ["FM 1-60", "FM 1-105", "FM 1-135", "FM 1-135"]);
/// # Ok::<(), windbook::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Building {
    given: Conditions,
    is_speed_asd: bool,
    is_area_given: bool,
}

/// What one zone of the roof must resist. The figures are unrounded.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct ZoneResult {
    /// Where on the roof.
    pub zone: Zone,
    /// Negative. Ultimate, unless the basis or the edition (ASCE 7-05) is at allowable-stress level.
    pub pressure_psf: f64,
    /// The resistance that an assembly must show in a test.
    pub required_psf: f64,
    /// The lowest FM class with that resistance.
    pub rating: Rating,
    /// Toward the roof, at the same level as `pressure_psf`. The standard gives none for a tall flat roof.
    pub positive_psf: Option<f64>,
    /// Measured in plan, if the roof's size was set.
    pub area_sqft: Option<f64>,
}

impl Building {
    /// `speed` must be from the map of the edition that is used. Above a slope of 10°, give the mean roof height.
    pub fn new(speed: Mph, exposure: Exposure, eave_height: Height) -> Self {
        Self { given: Conditions::new(speed, exposure, eave_height), is_speed_asd: false, is_area_given: false }
    }

    /// Sets the edition of ASCE 7.
    ///
    /// ```
    /// # use windbook::{Building, Edition, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.edition(Edition::Asce7_10);
    /// assert_eq!(format!("{:.1}", roof.uplift()?[2].pressure_psf), "-91.7");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn edition(self, edition: Edition) -> Self {
        self.with(|building| building.edition = edition)
    }

    /// Sets the enclosure class.
    ///
    /// ```
    /// # use windbook::{Building, Enclosure, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.enclosure(Enclosure::PartiallyEnclosed);
    /// assert_eq!(format!("{:.1}", roof.uplift()?[3].pressure_psf), "-115.4");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn enclosure(self, enclosure: Enclosure) -> Self {
        self.with(|building| building.enclosure = enclosure)
    }

    /// Sets the height of a parapet that runs all around the roof, from 0 to 30 ft.
    ///
    /// ```
    /// # use windbook::{Building, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.parapet(3.0)?;
    /// assert_eq!(format!("{:.1}", roof.uplift()?[3].pressure_psf), "-76.3");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn parapet(self, feet: f64) -> Result<Self, Error> {
        PARAPETS.check(feet).map(|feet| self.with(|building| building.parapet_ft = feet))
    }

    /// Sets the shape of the roof, which needs its slope too. Above 10° the height is the mean roof height.
    ///
    /// ```
    /// # use windbook::{Building, Edition, Exposure, Height, Mph, RoofShape};
    /// let roof = Building::new(Mph::new(140.0)?, Exposure::C, Height::new(25.0)?);
    /// let roof = roof.edition(Edition::Asce7_22).roof_shape(RoofShape::Gable).slope(4.0)?;
    /// assert_eq!(format!("{:.1}", roof.uplift()?[2].pressure_psf), "-152.3");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn roof_shape(self, shape: RoofShape) -> Self {
        self.with(|building| building.roof_shape = shape)
    }

    /// Sets the slope, in inches of rise to a foot. Without a shape, a slope over 3° brings a warning.
    ///
    /// ```
    /// # use windbook::{Building, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(20.0)?);
    /// let roof = roof.slope(1.5)?;
    /// assert_eq!(roof.uplift()?[3].rating.to_string(), "FM 1-135");
    /// assert_eq!(roof.warnings()?.len(), 1);
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn slope(self, inches_a_foot: f64) -> Result<Self, Error> {
        RISES.check(inches_a_foot).map(|rise| self.with(|building| building.slope = Some(Slope::from_rise(rise))))
    }

    /// Sets the slope in degrees.
    ///
    /// ```
    /// # use windbook::{Building, Edition, Exposure, Height, Mph, RoofShape};
    /// let roof = Building::new(Mph::new(140.0)?, Exposure::C, Height::new(25.0)?);
    /// let roof = roof.edition(Edition::Asce7_22).roof_shape(RoofShape::Hip).slope_degrees(36.87)?;
    /// assert_eq!(format!("{:.1}", roof.uplift()?[2].pressure_psf), "-96.7");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn slope_degrees(self, degrees: f64) -> Result<Self, Error> {
        ANGLES.check(degrees).map(|angle| self.with(|building| building.slope = Some(Slope::from_degrees(angle))))
    }

    /// Says that the speed is an allowable-stress one, Vasd, which every edition but ASCE 7-05 converts.
    ///
    /// ```
    /// # use windbook::{Building, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(89.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.speed_asd(true);
    /// assert_eq!(format!("{:.1}", roof.uplift()?[3].pressure_psf), "-95.4");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn speed_asd(self, is_speed_asd: bool) -> Self {
        Self { is_speed_asd, ..self }
    }

    /// Sets the level of the pressures. The ratings do not depend on it.
    ///
    /// ```
    /// # use windbook::{Basis, Building, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.basis(Basis::Asd);
    /// assert_eq!(format!("{:.1}", roof.uplift()?[3].pressure_psf), "-62.4");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn basis(self, basis: Basis) -> Self {
        self.with(|building| building.basis = Some(basis))
    }

    /// Sets the effective wind area of the pressures. The ratings stay on 10 sq ft.
    ///
    /// ```
    /// # use windbook::{Building, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.area(500.0)?;
    /// assert_eq!(format!("{:.1}", roof.uplift()?[3].pressure_psf), "-48.6");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn area(self, sqft: f64) -> Result<Self, Error> {
        SqFt::new(sqft).map(|area| Self { is_area_given: true, ..self }.with(|building| building.area = area))
    }

    /// Sets whether a pressure below the standard's minimum is raised to it.
    ///
    /// ```
    /// # use windbook::{Building, Exposure, Height, Minimum, Mph};
    /// let roof = Building::new(Mph::new(85.0)?, Exposure::B, Height::new(15.0)?);
    /// let roof = roof.minimum(Minimum::Apply);
    /// assert_eq!(format!("{:.1}", roof.uplift()?[0].pressure_psf), "-16.0");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn minimum(self, minimum: Minimum) -> Self {
        self.with(|building| building.minimum = minimum)
    }

    /// Sets the ground elevation, for ASCE 7-16 and 7-22.
    ///
    /// ```
    /// # use windbook::{Building, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.elevation(5000.0)?;
    /// assert_eq!(format!("{:.1}", roof.uplift()?[3].pressure_psf), "-86.8");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn elevation(self, feet: f64) -> Result<Self, Error> {
        ELEVATIONS.check(feet).map(|feet| self.with(|building| building.elevation_ft = feet))
    }

    /// Sets the topographic factor, which is above 1 on a hill, ridge or escarpment.
    ///
    /// ```
    /// # use windbook::{Building, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.kzt(1.2)?;
    /// assert_eq!(format!("{:.1}", roof.uplift()?[3].pressure_psf), "-124.8");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn kzt(self, factor: f64) -> Result<Self, Error> {
        KZTS.check(factor).map(|factor| self.with(|building| building.kzt = factor))
    }

    /// Sets the directionality factor, from 0.85 to 1.
    ///
    /// ```
    /// # use windbook::{Building, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.kd(1.0)?;
    /// assert_eq!(format!("{:.1}", roof.uplift()?[3].pressure_psf), "-122.4");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn kd(self, factor: f64) -> Result<Self, Error> {
        KDS.check(factor).map(|factor| self.with(|building| building.kd = factor))
    }

    /// Sets the risk category, for the importance factor of ASCE 7-05. Later editions have a map for each.
    ///
    /// ```
    /// # use windbook::{Building, Edition, Exposure, Height, Mph, RiskCategory};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.edition(Edition::Asce7_05).risk_category(RiskCategory::Three);
    /// assert_eq!(format!("{:.1}", roof.uplift()?[2].pressure_psf), "-105.5");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn risk_category(self, category: RiskCategory) -> Self {
        self.with(|building| building.risk_category = Some(category))
    }

    /// Says that the site is hurricane-prone, which in ASCE 7-05 lowers category I's importance factor.
    ///
    /// ```
    /// # use windbook::{Building, Edition, Exposure, Height, Mph, RiskCategory};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.edition(Edition::Asce7_05).risk_category(RiskCategory::One).hurricane_region(true);
    /// assert_eq!(format!("{:.1}", roof.uplift()?[2].pressure_psf), "-70.6");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn hurricane_region(self, is_hurricane_prone: bool) -> Self {
        self.with(|building| building.hurricane_region = is_hurricane_prone)
    }

    /// Sets the wind flow under an open roof.
    ///
    /// ```
    /// # use windbook::{Building, Enclosure, Exposure, Flow, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.enclosure(Enclosure::Open).slope(0.0)?.flow(Flow::Clear);
    /// assert_eq!(format!("{:.1}", roof.uplift()?[2].pressure_psf), "-86.3");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn flow(self, flow: Flow) -> Self {
        self.with(|building| building.flow = flow)
    }

    /// Uses the low-rise coefficients between 60 and 90 ft, as allowed where the height is at most the least width.
    ///
    /// ```
    /// # use windbook::{Building, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(70.0)?);
    /// let roof = roof.low_rise(true);
    /// assert_eq!(format!("{:.1}", roof.uplift()?[1].pressure_psf), "-69.2");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn low_rise(self, is_used: bool) -> Self {
        self.with(|building| building.low_rise_option = is_used)
    }

    /// Sets the size of the roof in plan. The zones then have areas, and those that the roof lacks are left out.
    ///
    /// ```
    /// # use windbook::{Building, Exposure, Height, Mph, Zone};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.plan(60.0, 100.0)?;
    /// let field = roof.uplift()?[0];
    /// assert_eq!((field.zone, field.area_sqft), (Zone::Field, Some(24.0 * 64.0)));
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn plan(self, width_ft: f64, length_ft: f64) -> Result<Self, Error> {
        let (width, length) = (Feet::new(width_ft)?, Feet::new(length_ft)?);
        Ok(self.with(|building| (building.width, building.length) = (Some(width), Some(length))))
    }

    /// Sets the factor between allowable-stress uplift and required resistance, from 1 to 4. It is usually 2.
    ///
    /// ```
    /// # use windbook::{Building, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.safety_factor(2.5)?;
    /// assert_eq!(roof.uplift()?[3].rating.to_string(), "FM 1-165");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn safety_factor(self, factor: f64) -> Result<Self, Error> {
        SAFETY_FACTORS.check(factor).map(|factor| self.with(|building| building.safety_factor = factor))
    }

    /// Each zone, from the middle of the roof outward. Refuses what the edition does not have.
    pub fn uplift(&self) -> Result<Vec<ZoneResult>, Error> {
        self.zones(Surface::Roof)
    }

    /// As [`Self::uplift`], for the overhang alone. Its values can be lower than the roof's.
    ///
    /// ```
    /// # use windbook::{Building, Edition, Exposure, Height, Mph};
    /// let roof = Building::new(Mph::new(120.0)?, Exposure::C, Height::new(30.0)?);
    /// let roof = roof.edition(Edition::Asce7_22);
    /// assert_eq!(format!("{:.1}", roof.overhang_uplift()?[3].pressure_psf), "-103.8");
    /// # Ok::<(), windbook::Error>(())
    /// ```
    pub fn overhang_uplift(&self) -> Result<Vec<ZoneResult>, Error> {
        self.zones(Surface::Overhang)
    }

    /// Whatever could make [`Self::uplift`] too low, in sentences for the user. An ordinary building has none.
    pub fn warnings(&self) -> Result<Vec<String>, Error> {
        let found = warnings::about_roof(&self.conditions()?, false, true, Format::WORKING)?;
        Ok(found.iter().map(|warning| warning.text().to_owned()).collect())
    }

    fn with(mut self, change: impl FnOnce(&mut Conditions)) -> Self {
        change(&mut self.given);
        self
    }

    /// The speed and the area depend on conditions that may be set after them.
    fn conditions(&self) -> Result<Conditions, Error> {
        let is_converted = self.is_speed_asd && self.given.edition.rules().level == Basis::Ultimate;
        let speed = if is_converted { Mph::new(ultimate_mph(self.given.speed))? } else { self.given.speed };
        with_usual_area(Conditions { speed, ..self.given }, self.is_area_given)
    }

    fn zones(&self, surface: Surface) -> Result<Vec<ZoneResult>, Error> {
        let conditions = self.conditions()?;
        let found = uplift(&conditions, surface)?;
        let plan = RoofPlan::of(found.figure.layout, &conditions);
        let result = |zone: &ZoneUplift| ZoneResult {
            zone: zone.zone,
            pressure_psf: zone.pressure.psf,
            required_psf: zone.required_psf,
            rating: zone.rating,
            positive_psf: zone.positive.map(|net| net.pressure.psf),
            area_sqft: plan.as_ref().filter(|_| surface == Surface::Roof).map(|plan| plan.area(zone.zone)),
        };
        Ok(found.zones.iter().filter(|zone| plan.as_ref().is_none_or(|plan| plan.has(zone.zone))).map(result).collect())
    }
}
