//! The load combinations under one dead load, and the words that go with them.

use super::loading::{Loading, RAIN};
use crate::calc::combinations::{Combination, LOADS, Loads, UPLIFTS, greatest, uplift};
use crate::calc::member::{Member, STEEL_KSI, USUAL_DEFLECTION_LIMIT};
use crate::calc::wind::{Basis, Edition};
use crate::error::Result;
use crate::kinds::format::Format;
use crate::kinds::input::{Settings, input};
use crate::kinds::wind::inputs::{SPACING, SPAN};
use crate::units::Quantity::{self, Force, LineLoad, Moment, Pressure};
use crate::units::{PLAIN, Range, grouped, short};

const DEFLECTION_LIMITS: Range = Range::from_to("deflection limit", &PLAIN, 60.0, 2000.0);

input!(pub SNOW: f64 = "snow", in LOADS, "roof snow load in psf, by the same edition");
input!(pub WIND_DOWN: f64 = "wind-down", in LOADS, "ultimate downward wind pressure in psf (in 7-05, as that edition gives it)");
input!(pub WIND_UP: f64 = "wind-up", in UPLIFTS, "ultimate wind uplift in psf, with or without its minus (in 7-05, as that edition gives it)");
input!(pub DEFLECTION_LIMIT: f64 = "deflection-limit", Form::Number(&PLAIN), read_limit, "the span over the deflection allowed, as 240 (the default) or L/360");

fn read_limit(text: &str) -> Result<f64> {
    DEFLECTION_LIMITS.read(text.trim().trim_start_matches(['L', 'l']).trim_start_matches('/'))
}

/// What a load does to a member: its name in JSON and for people, its quantity, and how it is found.
pub type Effect = (&'static str, &'static str, Quantity, fn(Member, f64) -> f64);
pub const EFFECTS: [Effect; 3] = [
    ("line_load_plf", "Line load", LineLoad, Member::line_load_plf),
    ("moment_kip_ft", "Moment", Moment, Member::moment_kip_ft),
    ("reaction_lb", "Each reaction", Force, Member::reaction_lb),
];

/// The combinations under one dead load.
pub struct Case {
    pub loading: Loading,
    pub loads: Loads,
    pub deflection_limit: f64,
    pub all: Vec<Combination>,
    pub down: Combination,
    pub up: Option<Combination>,
}

impl Case {
    pub fn read(settings: &Settings, dead_psf: f64) -> Result<Self> {
        if settings.is_given(&DEFLECTION_LIMIT.key) {
            settings.require(&[&SPAN.key, &SPACING.key])?;
        }
        let loading = Loading::read(settings)?;
        let loads = Loads {
            snow: settings.get(&SNOW).unwrap_or(0.0),
            rain: settings.get(&RAIN).unwrap_or(0.0),
            wind_down: settings.get(&WIND_DOWN),
            wind_up: settings.get(&WIND_UP).map(f64::abs),
            ..loading.gravity(dead_psf)
        };
        let all = loading.combine(loads);
        let deflection_limit = settings.get(&DEFLECTION_LIMIT).unwrap_or(USUAL_DEFLECTION_LIMIT);
        Ok(Self { loading, loads, deflection_limit, down: greatest(&all), up: uplift(&all), all })
    }

    /// The allowable-stress combination that bends the member most, whatever the basis.
    pub fn service(&self) -> Combination {
        let all = self.loading.allowable().combine(self.loads);
        let down = greatest(&all);
        uplift(&all).filter(|up| -up.psf() > down.psf()).unwrap_or(down)
    }

    pub fn inertia_in4(&self, member: Member) -> f64 {
        member.inertia_in4(self.service().psf(), self.deflection_limit)
    }

    pub fn inertia_name(&self) -> String {
        format!("Inertia for L/{}", short(self.deflection_limit, 1))
    }

    /// Every load but the dead load.
    pub fn lines(&self, format: Format) -> Vec<String> {
        let Loads { snow, rain, wind_down, wind_up, .. } = self.loads;
        let given = [
            ("Snow load S", Some(snow)),
            ("Rain load R", Some(rain)),
            ("Wind down W", wind_down),
            ("Wind up W", wind_up.map(|psf| -psf)),
        ];
        let line = |(name, psf): (&str, Option<f64>)| Some(format!("{name} = {}", format.given_text(psf?, Pressure)));
        [self.loading.lines(format), given.into_iter().filter_map(line).collect()].concat()
    }

    /// Where the wind is missing or too small, the governing loads may be too low.
    pub fn wind_warnings(&self, format: Format) -> Vec<String> {
        let edition = self.loading.edition;
        let least = edition.rules().minimum_psf;
        let minimum = format!("{} for components and cladding", format.units.pressure_text(least));
        let warning = |(name, psf): (&str, Option<f64>)| match psf {
            None => Some(format!(
                "No {name} was given, so its combinations are missing. {edition} asks for at least {minimum}."
            )),
            Some(psf) if psf < least => Some(format!("The {name} is below the {edition} minimum of {minimum}.")),
            Some(_) => None,
        };
        let winds = [("downward wind", self.loads.wind_down), ("wind uplift", self.loads.wind_up)];
        winds.into_iter().filter_map(warning).collect()
    }

    pub fn notes(&self, format: Format) -> Vec<String> {
        let mut notes = level_notes(self.loading.edition);
        notes.extend(self.loading.unreduced_note(format));
        if self.loading.member.is_some() {
            notes.push("The member is simply supported and evenly loaded.".to_owned());
            notes.push(format!(
                "Its inertia is for steel (E = {} ksi) under the worst allowable-stress combination, dead load included.",
                grouped(STEEL_KSI, 0)
            ));
        }
        notes
    }
}

/// What the loads must be, for the factors to suit them.
pub fn level_notes(edition: Edition) -> Vec<String> {
    let wind = match edition.rules().level {
        Basis::Ultimate => "W is the ultimate wind pressure, on either basis: do not reduce it first.".to_owned(),
        Basis::Asd => format!("W is the {edition} wind pressure, which is at service level, on either basis."),
    };
    let snow = if edition == Edition::Asce7_22 { " S must be from this edition’s strength-level maps." } else { "" };
    let scope = "Uplift is negative. Lr, S and R act one at a time. Floor live load and earthquake are left out.";
    vec![wind + snow, scope.to_owned()]
}
