//! From the pressures that a specification gives to the ratings that resist them.

use super::answer::{Answer, Field, List, Step, Warning};
use super::format::Format;
use super::input::{Input, Key, Settings, input};
use super::kind::{Kind, Tables};
use super::rating;
use super::wind::assembly::Assembly;
use super::wind::inputs::{self, DESIGN_PRESSURE, EDITION, RATING, SAFETY_FACTOR};
use super::wind::steps::{self, MONOGRAPH, psf};
use super::wind::wording::{self, NOT_MPH, NOT_ROOFNAV};
use super::wind::zone_record::allowable_field;
use crate::calc::rating::{Rating, SPECIFIED_PRESSURES, USUAL_SAFETY_FACTOR, read_uplift};
use crate::calc::wind::zones::Zone;
use crate::calc::wind::{ASD_FACTOR, Basis, Conditions, Exposure, LOW_RISE_FT, MAPPED_MPH};
use crate::error::{Error, Result};
use crate::units::{Choice, Height, Mph, PRESSURE, fixed, short};

pub const KIND: Kind = Kind {
    name: "specified",
    summary: "The FM ratings for the pressures that a specification gives",
    example: "--field 45 --perimeter 75 --corner 113 --basis asd",
    axes: &[],
    inputs: &[&[&SAFETY_FACTOR.key, &EDITION.key]],
    lookup_inputs: &[
        &FIELD.key,
        &PERIMETER.key,
        &CORNER.key,
        &INTERIOR.key,
        &BASIS.key,
        &RATING.key,
        &DESIGN_PRESSURE.key,
    ],
    answer,
    tables,
};

input!(pub FIELD: f64 = "field", Form::Number(&PRESSURE), read_pressure, "specified uplift in the field (zone 1), in psf, with either sign");
input!(pub PERIMETER: f64 = "perimeter", Form::Number(&PRESSURE), read_pressure, "specified uplift at the perimeter (zone 2), in psf, with either sign");
input!(pub CORNER: f64 = "corner", Form::Number(&PRESSURE), read_pressure, "specified uplift at the corners (zone 3), in psf, with either sign");
input!(pub INTERIOR: f64 = "interior", Form::Number(&PRESSURE), read_pressure, "specified uplift in the interior field (zone 1′), if the roof has one");
input!(pub BASIS: Basis = "basis", choice, "what the specified pressures are: ultimate (strength, LRFD) or asd (allowable)");

static ZONES: [(&Input<f64>, Zone, &str); 4] = [
    (&INTERIOR, Zone::Interior, "interior field"),
    (&FIELD, Zone::Field, "field"),
    (&PERIMETER, Zone::Perimeter, "perimeter"),
    (&CORNER, Zone::Corner, "corner"),
];
/// The conversion page of a book runs to this resistance.
const HIGHEST_PRINTED_PSF: f64 = 540.0;

pub const AS_GIVEN: &str = "The pressures are taken as given: windbook has not checked them against the building. \
    They should be for 10 sq ft, since pressures for a larger area give ratings that are too low.";

fn read_pressure(text: &str) -> Result<f64> {
    read_uplift(&SPECIFIED_PRESSURES, text)
}

/// For a zone whose pressure is less than that of the zone inside it.
pub fn order_warning(outer: &str, inner: &str) -> String {
    format!(
        "The {outer} pressure is less than the {inner} pressure, which is unusual: check that none is mistyped or swapped."
    )
}

/// A specification's uplifts, from the middle of the roof outward.
pub struct Specification {
    pub basis: Basis,
    pub zones: Vec<SpecifiedZone>,
}

pub struct SpecifiedZone {
    pub zone: Zone,
    pub place: &'static str,
    /// As given, without its sign.
    pub given_psf: f64,
    pub allowable_psf: f64,
}

impl Specification {
    /// The first of its pressures that was given.
    pub fn given_key(settings: &Settings) -> Option<&'static Key> {
        ZONES.iter().map(|(input, ..)| &input.key).find(|key| settings.is_given(key))
    }

    pub fn read(settings: &Settings) -> Result<Self> {
        let basis = settings.get(&BASIS).ok_or_else(|| {
            Error::new("no basis was given")
                .advise(
                    "Add ultimate if the specification says ultimate, strength or LRFD, and asd if it says allowable \
                     or ASD. If it says neither, ask: the two differ by 40%, and asd gives the higher ratings.",
                )
                .about(BASIS.key.name)
        });
        let missing = settings.require(&[&FIELD.key, &PERIMETER.key, &CORNER.key]);
        Error::all(missing.err().into_iter().chain(basis.clone().err()))?;
        let (basis, edition) = (basis?, inputs::edition(settings));
        if basis == Basis::Ultimate && edition.rules().level == Basis::Asd {
            return Err(Error::new(format!("{edition} has no ultimate pressures"))
                .advise("Pressures by that edition are allowable ones: use the basis asd.")
                .about(BASIS.key.name));
        }
        let factor = if basis == Basis::Ultimate { ASD_FACTOR } else { 1.0 };
        let zones = ZONES.iter().filter_map(|&(input, zone, place)| {
            let given_psf = settings.get(input)?;
            Some(SpecifiedZone { zone, place, given_psf, allowable_psf: factor * given_psf })
        });
        Ok(Self { basis, zones: zones.collect() })
    }

    pub fn condition_line(&self) -> String {
        format!(
            "{} pressures, as specified",
            if self.basis == Basis::Ultimate { "Ultimate" } else { "Allowable-stress (ASD)" }
        )
    }

    pub fn warnings(&self) -> Vec<Warning> {
        let falling = self.zones.windows(2).filter(|pair| pair[1].given_psf < pair[0].given_psf);
        falling.map(|pair| Warning::new(order_warning(pair[1].place, pair[0].place))).collect()
    }

    /// From the given pressure to the allowable one.
    pub fn step(&self, zone: &SpecifiedZone) -> Step {
        let name = format!("Zone {}, {}, allowable uplift", zone.zone.number(), zone.place);
        match self.basis {
            Basis::Asd => Step::given(name, "p", psf(zone.allowable_psf)),
            Basis::Ultimate => {
                let numbers = format!("{ASD_FACTOR} × {}", short(zone.given_psf, 2));
                Step::worked(name, format!("p = {ASD_FACTOR} × ultimate"), numbers, psf(zone.allowable_psf))
                    .citing("ASCE 7", "§2.4.1")
            }
        }
    }
}

/// A book has no specification, and gets the page that converts any pressure.
fn tables(settings: &Settings) -> Result<Tables> {
    let safety_factor = settings.get(&SAFETY_FACTOR).unwrap_or(USUAL_SAFETY_FACTOR);
    // The page holds for any building, and reads only the edition and the safety factor from this one.
    let any = Conditions::new(Mph::new(MAPPED_MPH.0)?, Exposure::B, Height::new(LOW_RISE_FT)?);
    let conditions = Conditions { edition: inputs::edition(settings), safety_factor, ..any };
    let table = rating::conversion(&conditions, Format::read(settings), Rating::resisting(HIGHEST_PRINTED_PSF));
    Ok(Tables::new("FM Ratings for Specified Pressures", vec![table]))
}

fn answer(settings: &Settings) -> Result<Answer> {
    let (specification, format) = (Specification::read(settings)?, Format::read(settings));
    let safety_factor = settings.get(&SAFETY_FACTOR).unwrap_or(USUAL_SAFETY_FACTOR);
    let (assembly, multiple) = (Assembly::read(settings, safety_factor)?, short(safety_factor, 3));
    let required = |zone: &SpecifiedZone| safety_factor * zone.allowable_psf;
    let record = |zone: &SpecifiedZone| {
        let mut record = wording::zone_fields(zone.zone, zone.place);
        record.extend([
            Field::words("fm_rating", "Rating", Rating::resisting(required(zone)).to_string()),
            Field::json_only("pressure_psf", -zone.given_psf),
        ]);
        if specification.basis == Basis::Ultimate {
            record.push(Field::pressure("ultimate_psf", "Ultimate", -zone.given_psf, format));
        }
        record
            .extend([allowable_field(-zone.allowable_psf, assembly, format), Field::required(required(zone), format)]);
        record.extend(assembly.map(|assembly| assembly.zone_verdict(required(zone), required(zone))));
        record
    };
    let working = |zone: &SpecifiedZone| {
        let (name, numbers) =
            (format!("Zone {}, rating", zone.zone.number()), format!("{multiple} × {}", fixed(zone.allowable_psf, 2)));
        let rating = Step::worked(name, format!("R = {multiple} p"), numbers, steps::rating_result(required(zone)));
        [specification.step(zone), rating.citing(MONOGRAPH, "Eq. 8 and 13")]
    };
    let zones = || specification.zones.iter();
    let mut figures = vec![Field::json_only("basis", specification.basis.name())];
    figures.extend(assembly.map(|assembly| assembly.verdict(zones().map(required))).into_iter().flatten());
    let mut notes = vec![
        AS_GIVEN.to_owned(),
        format!("Required resistance is {multiple} × the allowable-stress uplift. {NOT_MPH}"),
        NOT_ROOFNAV.to_owned(),
    ];
    notes.extend(assembly.and_then(Assembly::note));
    Ok(Answer {
        title: "Ratings for specified pressures".to_owned(),
        conditions: vec![specification.condition_line(), format!("Safety factor = {multiple}")],
        figures,
        lists: vec![List::new("zones", "", zones().map(record))],
        notes,
        steps: zones().flat_map(working).collect(),
        warnings: specification.warnings(),
    })
}
