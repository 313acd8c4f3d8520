//! The worked steps of a wind pressure.

use super::wording::{enclosure_name, factor};
use crate::calc::rating::Rating;
use crate::calc::wind::cladding::{takes_mean_height, wall_curves};
use crate::calc::wind::edition::Clauses;
use crate::calc::wind::figure::{BlendOn, OverhangRule, RoofFigure, Surface, open_roof_slope};
use crate::calc::wind::uplift::{GUST_FACTOR, Uplift, ZoneUplift};
use crate::calc::wind::velocity::{self, AIR, THINNING_PER_FT, Velocity};
use crate::calc::wind::zones::Zone;
use crate::calc::wind::{ASD_FACTOR, Conditions, Enclosure, Minimum, Pressure};
use crate::kinds::answer::{Field, Step};
use crate::kinds::format::Format;
use crate::units::{Choice, SqFt, fixed, grouped, short};

pub const MONOGRAPH: &str = "RCIF monograph, as in Patterson and Mehta";

pub fn psf(value: f64) -> String {
    format!("{} psf", fixed(value, 1))
}

/// The end of the step that gives a rating.
pub fn rating_result(required_psf: f64) -> String {
    let rating = Rating::resisting(required_psf);
    let required = Field::required(required_psf, Format::WORKING).text;
    format!("{required} psf, which {rating} covers (steps of {} psf)", Rating::STEP_PSF)
}

/// From the wind speed to the velocity pressure.
pub fn velocity_pressure(conditions: &Conditions, velocity: &Velocity) -> Vec<Step> {
    velocity_pressure_citing(conditions, velocity, &conditions.edition.rules().clauses)
}

pub fn velocity_pressure_citing(conditions: &Conditions, velocity: &Velocity, clauses: &Clauses) -> Vec<Step> {
    velocity_pressure_at(conditions, velocity, conditions.height.get(), clauses)
}

/// For a height that is not the roof's.
pub fn velocity_pressure_at(
    conditions: &Conditions,
    velocity: &Velocity,
    height_ft: f64,
    clauses: &Clauses,
) -> Vec<Step> {
    let (edition, rules) = (conditions.edition, conditions.edition.rules());
    let terrain = velocity::terrain(edition, conditions.exposure);
    let (speed, z) = (short(conditions.speed.get(), 3), short(velocity.z_ft, 2));
    let floor = if velocity.z_ft > height_ft { format!(", which counts as {z} ft") } else { String::new() };
    let (kh, kzt, kd) = (fixed(velocity.kh, 4), factor(conditions.kzt), factor(conditions.kd));
    let ground = format!("{}, with α = {} and zg = {} ft", conditions.exposure.name(), terrain.alpha, terrain.zg_ft);
    let profile = rules.profile.factor;
    let mut steps = vec![
        Step::given("Wind speed", "V", format!("{speed} mph")).citing(edition, clauses.speed),
        Step::given("Exposure", "", ground).citing(edition, clauses.exposure),
        Step::given(
            if takes_mean_height(conditions) { "Mean roof height" } else { "Height" },
            "h",
            format!("{} ft{floor}", short(height_ft, 2)),
        )
        .citing(edition, clauses.kz),
        Step::worked(
            "Height factor",
            format!("Kh = {profile} (h / zg)^(2/α)"),
            format!("{profile} ({z} / {})^(2/{})", terrain.zg_ft, terrain.alpha),
            &kh,
        )
        .citing(edition, clauses.kz),
        Step::given("Topographic factor", "Kzt", &kzt).citing(edition, clauses.kzt),
        Step::given("Directionality factor", "Kd", &kd).citing(edition, clauses.kd),
    ];
    let mut factors = vec![("Kh", kh), ("Kzt", kzt)];
    if rules.kd_in_velocity_pressure {
        factors.push(("Kd", kd));
    }
    if rules.has_elevation_factor {
        let (ke, elevation) = (fixed(velocity.ke, 4), grouped(conditions.elevation_ft, 0));
        let (formula, numbers) =
            (format!("Ke = exp(−{THINNING_PER_FT} × elevation)"), format!("exp(−{THINNING_PER_FT} × {elevation})"));
        steps.push(Step::worked("Ground elevation factor", formula, numbers, &ke).citing(edition, clauses.site_factor));
        factors.push(("Ke", ke));
    }
    if rules.importance.is_some() {
        steps.push(
            Step::given("Importance factor", "I", factor(velocity.importance)).citing(edition, clauses.site_factor),
        );
        factors.push(("I", factor(velocity.importance)));
    }
    let (symbols, numbers): (Vec<&str>, Vec<String>) = factors.into_iter().unzip();
    let (formula, numbers) =
        (format!("qh = {AIR} {} V²", symbols.join(" ")), format!("{AIR} × {} × {speed}²", numbers.join(" × ")));
    let qh = format!("{} psf", fixed(velocity.qh, 2));
    steps.push(Step::worked("Velocity pressure", formula, numbers, qh).citing(edition, clauses.velocity_pressure));
    steps
}

pub fn internal_pressure(conditions: &Conditions) -> Step {
    let name = format!("Internal pressure, {}", enclosure_name(conditions.enclosure).to_lowercase());
    Step::given(name, "GCpi", format!("±{}", conditions.enclosure.gcpi()))
        .citing(conditions.edition, conditions.edition.rules().clauses.gcpi)
}

/// What a coefficient is multiplied by, as symbols and as numbers: "qh", or "qh Kd" in ASCE 7-22.
pub fn multiplier(conditions: &Conditions, velocity: &Velocity) -> (&'static str, String) {
    let qh = fixed(velocity.qh, 2);
    if conditions.edition.rules().kd_in_velocity_pressure {
        ("qh", qh)
    } else {
        ("qh Kd", format!("{qh} × {}", factor(conditions.kd)))
    }
}

/// p = qh (GCp − GCpi), with the internal pressure that makes it worse.
pub fn net_pressure(
    name: impl Into<String>,
    conditions: &Conditions,
    velocity: &Velocity,
    gcp: f64,
    calculated_psf: f64,
) -> Step {
    let (symbols, numbers) = multiplier(conditions, velocity);
    let numbers = format!(
        "{numbers} × ({} {} {})",
        short(gcp, 3),
        if gcp < 0.0 { '−' } else { '+' },
        conditions.enclosure.gcpi()
    );
    Step::worked(name, format!("p = {symbols} (GCp − GCpi)"), numbers, psf(calculated_psf))
}

/// The step to allowable stress and the minimum, where they come into it.
pub fn to_basis(name: &str, conditions: &Conditions, calculated_psf: f64, pressure: Pressure) -> Vec<Step> {
    let (edition, clauses) = (conditions.edition, &conditions.edition.rules().clauses);
    let mut steps = Vec::new();
    if conditions.basis_factor() != 1.0 {
        let numbers = format!("{ASD_FACTOR} × {}", fixed(calculated_psf, 2));
        let step = Step::worked(
            format!("{name}, allowable stress"),
            format!("{ASD_FACTOR} p"),
            numbers,
            psf(calculated_psf * ASD_FACTOR),
        );
        steps.push(step.citing(edition, clauses.allowable));
    }
    if pressure.below_minimum {
        let action = if conditions.minimum == Minimum::Apply { "raised to" } else { "design for at least" };
        let result = format!("{action} {}", psf(conditions.minimum_psf()));
        steps.push(Step::given(format!("{name}, minimum"), "", result).citing(edition, clauses.minimum));
    }
    steps
}

/// From the wind speed to each zone's pressure and rating, for each surface.
pub fn uplift(conditions: &Conditions, surfaces: &[(Surface, Uplift)]) -> Vec<Step> {
    let Some((_, roof)) = surfaces.first() else { return Vec::new() };
    let mut steps = velocity_pressure(conditions, &roof.velocity);
    steps.push(match conditions.enclosure {
        Enclosure::Open => {
            let roof =
                format!("slope {}, {} flow, G = {GUST_FACTOR}", open_roof_slope(conditions), conditions.flow.name());
            Step::given("Open roof", "", roof).citing(conditions.edition, conditions.edition.rules().clauses.open_roof)
        }
        _ => internal_pressure(conditions),
    });
    steps.extend(sloped_roof(conditions, &roof.figure));
    for (surface, uplift) in surfaces {
        steps.extend(overhang_rule(conditions, &uplift.figure).filter(|_| *surface == Surface::Overhang));
        steps.extend(uplift.zones.iter().flat_map(|zone| zone_steps(conditions, *surface, uplift, zone)));
    }
    steps
}

/// Which figure a sloped roof takes, and where the building lies in one that is interpolated.
fn sloped_roof(conditions: &Conditions, figure: &RoofFigure) -> Option<Step> {
    let slope = conditions.slope.filter(|_| figure.is_sloped())?;
    let band = format!("over {}° to {}°", figure.degrees.0, figure.degrees.1);
    let mut roof = match conditions.whole_band {
        true => format!("{}, {band}", conditions.roof_shape.name()),
        false => format!("{} at {slope}, in the band {band}", conditions.roof_shape.name()),
    };
    if let (Some(blend), Some(position)) = (figure.blend, figure.blend_position(conditions)) {
        roof += &match blend.on {
            BlendOn::Slope if conditions.whole_band => ", at its worst".to_owned(),
            BlendOn::Slope => ", with GCp interpolated on the slope".to_owned(),
            BlendOn::HeightOverWidth => {
                let [wide, narrow] = blend.ends;
                format!(", with GCp for h/B = {} (interpolated from {wide} to {narrow})", short(position, 3))
            }
        };
    }
    Some(Step::given("Roof", "", roof).citing(conditions.edition, figure.clause))
}

/// How an overhang without curves of its own follows from the roof.
fn overhang_rule(conditions: &Conditions, figure: &RoofFigure) -> Option<Step> {
    let rule = match figure.overhang {
        OverhangRule::None | OverhangRule::Curves => return None,
        OverhangRule::RoofAndWall => {
            format!("the roof’s GCp − {}, the wall’s", short(wall_curves(conditions).inward.at(conditions.area), 3))
        }
        OverhangRule::RoofAnd(more) => format!("the roof’s GCp − {more}"),
    };
    Some(Step::given("Overhang", "GCp", rule).citing(conditions.edition, figure.clause_of(Surface::Overhang)))
}

fn zone_steps(conditions: &Conditions, surface: Surface, uplift: &Uplift, zone: &ZoneUplift) -> Vec<Step> {
    let velocity = &uplift.velocity;
    let name =
        format!("{} {}", if surface == Surface::Overhang { "Overhang zone" } else { "Zone" }, zone.zone.number());
    let source = match zone.taken_from {
        Some((shape, own)) => format!(" (as zone {} of a {} roof)", own.number(), shape.name()),
        None if zone.zone == Zone::Corner && uplift.figure.counts_parapet(conditions, surface) => {
            " (as zone 2, for the parapet)".to_owned()
        }
        None => String::new(),
    };
    let heading = format!("{name}, {}{source}", zone.place);
    let pressure = if conditions.enclosure == Enclosure::Open {
        let (symbols, numbers) = multiplier(conditions, velocity);
        let numbers = format!("{numbers} × {GUST_FACTOR} × {}", short(zone.coefficient, 3));
        Step::worked(heading, format!("p = {symbols} G CN"), numbers, psf(zone.calculated_psf))
    } else {
        net_pressure(heading, conditions, velocity, zone.coefficient, zone.calculated_psf)
    };
    let mut steps = vec![pressure.citing(conditions.edition, zone.clause)];
    steps.extend(to_basis(&name, conditions, zone.calculated_psf, zone.pressure));
    let multiple = short(conditions.resistance_factor(), 3);
    let on =
        if zone.rated_psf == zone.pressure.psf { String::new() } else { format!(" on {} sq ft", SqFt::FASTENER.get()) };
    let result = rating_result(zone.required_psf);
    let numbers = format!("{multiple} × {}", fixed(zone.rated_psf.abs(), 2));
    steps.push(
        Step::worked(format!("{name}, rating"), format!("R = {multiple} |p|{on}"), numbers, result)
            .citing(MONOGRAPH, "Eq. 8 and 13"),
    );
    if zone.to_pass_psf > zone.required_psf {
        steps.push(Step::given(format!("{name}, if the roof is monoslope"), "R", psf(zone.to_pass_psf)));
    }
    steps
}
