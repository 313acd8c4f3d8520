//! The loads on one roof or member, as the kinds that combine them read and describe them.

use crate::calc::combinations::{self, Combination, LOADS, Load, Loads, Term, combine};
use crate::calc::live::{self, FACTOR_LIMITS, FACTOR_START, LEAST_PSF, ORDINARY_PSF, PER_INCH_OF_RISE, PER_SQFT};
use crate::calc::member::{Member, WEIGHTS};
use crate::calc::wind::{Basis, Edition};
use crate::error::{Error, Result};
use crate::kinds::answer::Step;
use crate::kinds::format::Format;
use crate::kinds::input::{Settings, input};
use crate::kinds::wind::inputs::{SLOPE, SPACING, SPAN, edition};
use crate::kinds::wind::steps::psf;
use crate::units::Quantity::{Area, Length, LineLoad, Pressure};
use crate::units::{AREA, Range, Slope, round, short};

const TRIBUTARY_AREAS: Range = Range::positive("tributary area", &AREA, 1_000_000.0);

input!(pub BASIS: Basis = "basis", choice, "ultimate (strength design; the default) or asd (the default in 7-05)");
input!(pub DEAD: f64 = "dead", in LOADS, "dead load in psf");
input!(pub ROOF_LIVE: f64 = "roof-live", in LOADS, "roof live load in psf; the default, 20, is reduced for area and slope");
input!(pub RAIN: f64 = "rain", in LOADS, "rain load in psf");
input!(pub TRIBUTARY_AREA: f64 = "tributary-area", in TRIBUTARY_AREAS, "sq ft of roof that the member carries (default: span × spacing)");
input!(pub MEMBER_WEIGHT: f64 = "member-weight", in WEIGHTS, "the member's own weight in plf, if the dead load leaves it out");

#[derive(Debug, Clone, Copy)]
pub struct Loading {
    pub edition: Edition,
    pub basis: Basis,
    pub member: Option<Member>,
    member_weight_plf: Option<f64>,
    /// Before any reduction.
    given_live_psf: f64,
    tributary_sqft: Option<f64>,
    slope: Option<Slope>,
}

impl Loading {
    pub fn read(settings: &Settings) -> Result<Self> {
        if settings.is_given(&MEMBER_WEIGHT.key) {
            settings.require(&[&SPAN.key, &SPACING.key])?;
        }
        let member = settings.pair(&SPAN, &SPACING)?.map(|(span_ft, spacing_ft)| Member { span_ft, spacing_ft });
        if member
            .zip(settings.get(&TRIBUTARY_AREA))
            .is_some_and(|(member, area)| round(area - member.tributary_sqft(), 6) > 0.0)
        {
            let error =
                Error::new("the tributary area is more than span × spacing, and would reduce the live load too far");
            return Err(error.advise("Leave it out.").about(TRIBUTARY_AREA.key.name));
        }
        let edition = edition(settings);
        Ok(Self {
            edition,
            basis: settings.get(&BASIS).unwrap_or(edition.rules().level),
            member,
            member_weight_plf: settings.get(&MEMBER_WEIGHT),
            given_live_psf: settings.get(&ROOF_LIVE).unwrap_or(ORDINARY_PSF),
            tributary_sqft: settings.get(&TRIBUTARY_AREA).or(member.map(Member::tributary_sqft)),
            slope: settings.get(&SLOPE),
        })
    }

    /// Any other live load than the ordinary roof's may be reduced already, and stands as given.
    fn reduction(&self) -> Option<live::Reduced> {
        let applies = self.given_live_psf == ORDINARY_PSF && (self.tributary_sqft.is_some() || self.slope.is_some());
        applies.then(|| live::reduced(self.tributary_sqft.unwrap_or(0.0), self.slope.unwrap_or(Slope::from_rise(0.0))))
    }

    pub fn live_psf(&self) -> f64 {
        self.reduction().map_or(self.given_live_psf, |reduced| reduced.psf)
    }

    /// The dead load, with the member's own weight spread over its spacing, and the roof live load.
    pub fn gravity(&self, dead_psf: f64) -> Loads {
        let own = self.member.zip(self.member_weight_plf).map_or(0.0, |(member, plf)| plf / member.spacing_ft);
        Loads { dead: dead_psf + own, roof_live: self.live_psf(), ..Loads::default() }
    }

    pub fn combine(&self, loads: Loads) -> Vec<Combination> {
        combine(self.edition, self.basis, loads)
    }

    /// The same loads at service level.
    pub fn allowable(&self) -> Self {
        Self { basis: Basis::Asd, ..*self }
    }

    pub fn basis_name(&self) -> &'static str {
        if self.basis == Basis::Ultimate { "Strength design (LRFD)" } else { "Allowable stress design (ASD)" }
    }

    pub fn clause(&self) -> &'static str {
        combinations::clause(self.edition, self.basis)
    }

    pub fn method_lines(&self) -> Vec<String> {
        vec![format!("{} {}", self.edition, self.clause()), self.basis_name().to_owned()]
    }

    /// The live load and the member.
    pub fn lines(&self, format: Format) -> Vec<String> {
        let reduced = if self.live_psf() < self.given_live_psf { ", reduced" } else { "" };
        let mut lines = vec![format!("Roof live load Lr = {}{reduced}", format.given_text(self.live_psf(), Pressure))];
        lines.extend(self.member.map(|member| {
            format!(
                "Span {}, spacing {}",
                format.given_text(member.span_ft, Length),
                format.given_text(member.spacing_ft, Length)
            )
        }));
        lines.extend(self.tributary_sqft.map(|area| format!("Tributary area {}", format.given_text(area, Area))));
        lines.extend(
            self.member_weight_plf
                .map(|plf| format!("Member’s weight {}, added to D", format.given_text(plf, LineLoad))),
        );
        lines
    }

    pub fn unreduced_note(&self, format: Format) -> Option<String> {
        let ordinary = format.given_text(ORDINARY_PSF, Pressure);
        (self.given_live_psf != ORDINARY_PSF)
            .then(|| format!("The roof live load stands as given; only an ordinary roof’s {ordinary} is reduced here."))
    }

    pub fn live_clause(&self) -> &'static str {
        if self.edition == Edition::Asce7_05 { "§4.9.1" } else { "§4.8.2" }
    }

    /// From the loads as given to those that are combined.
    pub fn first_steps(&self, dead_psf: f64) -> Vec<Step> {
        let with_weight = self.member.zip(self.member_weight_plf).map(|(member, plf)| {
            let numbers = format!("{} + {} / {}", short(dead_psf, 3), short(plf, 3), short(member.spacing_ft, 3));
            Step::worked(
                "Dead load, with the member",
                "D + weight / spacing",
                numbers,
                psf(self.gravity(dead_psf).dead),
            )
        });
        with_weight.into_iter().chain(self.live_step()).collect()
    }

    fn live_step(&self) -> Option<Step> {
        let live::Reduced { r1, r2, psf: reduced } = self.reduction()?;
        let numbers = format!("max({ORDINARY_PSF} × {} × {}, {LEAST_PSF})", short(r1, 4), short(r2, 4));
        let step =
            Step::worked(format!("Roof live load, with {}", live_factors()), live_formula(), numbers, psf(reduced));
        Some(step.citing(self.edition, self.live_clause()))
    }

    pub fn step(&self, name: impl Into<String>, combination: &Combination) -> Step {
        let term = |term: &Term| format!("{} × {}", short(term.factor, 3), short(term.psf, 2));
        let numbers = combination.0.iter().map(term).collect::<Vec<_>>().join(" + ");
        Step::worked(name, combination_name(combination), numbers, psf(combination.psf()))
            .citing(self.edition, self.clause())
    }
}

pub fn live_formula() -> String {
    format!("Lr = max({ORDINARY_PSF} R1 R2, {LEAST_PSF})")
}

pub fn live_factors() -> String {
    let (least, most) = FACTOR_LIMITS;
    format!(
        "R1 = {FACTOR_START} − {PER_SQFT} At and R2 = {FACTOR_START} − {PER_INCH_OF_RISE} F, each from {least} to {most}"
    )
}

/// "1.2D + 1.6S + 0.5W down".
pub fn combination_name(combination: &Combination) -> String {
    let term = |term: &Term| {
        let symbol = match term.load {
            Load::Dead => "D",
            Load::RoofLive => "Lr",
            Load::Snow => "S",
            Load::Rain => "R",
            Load::WindDown => "W down",
            Load::WindUp => "W up",
        };
        if term.factor == 1.0 { symbol.to_owned() } else { format!("{}{symbol}", short(term.factor, 3)) }
    };
    combination.0.iter().map(term).collect::<Vec<_>>().join(" + ")
}
