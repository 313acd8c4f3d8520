//! The governing downward load on a low-slope roof, where wind and rain act together.

use super::answer::{Answer, Field, List, Step};
use super::downward;
use super::format::Format;
use super::input::{Settings, input};
use super::kind::{Kind, Tables};
use super::loads::loading::{BASIS, DEAD, Loading, MEMBER_WEIGHT, RAIN, ROOF_LIVE, combination_name};
use super::wind::inputs::{
    self, AREA, EXPOSURES, LENGTH, LOW_HEIGHTS, LOW_RISE, OVERHANG, PARAPET, SITE, SLOPE, SPACING, SPAN, SPEEDS,
    WALLED, WIDTH,
};
use super::wind::{Page, Sweep, cladding, steps, warnings, wording};
use crate::calc::combinations::{Combination, Load, Loads, greatest};
use crate::calc::rain::{HEADS, PSF_PER_INCH, load_psf};
use crate::calc::wind::figure::Surface;
use crate::calc::wind::{Conditions, Minimum, velocity};
use crate::error::Result;
use crate::model::{Note, Table};
use crate::units::Quantity::{LineLoad, Pressure};
use crate::units::{Choice, Slope, short};

pub const KIND: Kind = Kind {
    name: "wind-rain",
    summary: "The governing downward load on a low-slope roof, with wind and rain together",
    example: "--edition 7-10 --basis asd --speed 170 --exposure C --height 30 --area 15 --parapet 4 --dead 10 --rain 20",
    axes: &[SPEEDS, EXPOSURES, LOW_HEIGHTS, WALLED],
    inputs: &[
        &[&DEAD.key, &ROOF_LIVE.key, &RAIN.key, &WATER_DEPTH.key, &BASIS.key],
        &[&AREA.key, &PARAPET.key, &SLOPE.key, &LOW_RISE.key],
        SITE,
    ],
    lookup_inputs: &[
        &SPAN.key,
        &SPACING.key,
        &MEMBER_WEIGHT.key,
        &WIDTH.key,
        &LENGTH.key,
        &OVERHANG.key,
        &downward::STEP.key,
    ],
    answer,
    tables,
};

input!(WATER_DEPTH: f64 = "water-depth", in HEADS, "inches of water at the eave, in place of the rain load");

/// The dead and rain loads of a book that gives none: a steel deck with a gravel roof, under about 4 in of water.
const USUAL_PSF: (f64, f64) = (10.0, 20.0);
/// The slope, in inches a foot, at which the water's reach is given when the roof's is not known.
const USUAL_RISE: f64 = 0.25;
const RAIN_MARK: &str = "†";

struct RoofLoads {
    loading: Loading,
    dead_psf: f64,
    rain_psf: f64,
    format: Format,
}

/// One place on the roof, with its loads combined.
struct LoadedPlace {
    name: &'static str,
    head: &'static str,
    loads: Loads,
    governing: Combination,
    without_wind_psf: f64,
    /// Whether wind with rain is more than dead plus live load.
    beats_usual: bool,
}

impl RoofLoads {
    fn read(settings: &Settings) -> Result<Self> {
        settings.at_most_one(&RAIN.key, &WATER_DEPTH.key)?;
        Ok(Self {
            loading: Loading::read(settings)?,
            dead_psf: settings.get(&DEAD).unwrap_or(USUAL_PSF.0),
            rain_psf: settings.get(&RAIN).or(settings.get(&WATER_DEPTH).map(load_psf)).unwrap_or(USUAL_PSF.1),
            format: Format::read(settings),
        })
    }

    /// Dead plus live load, factored.
    fn usual(&self) -> Combination {
        greatest(&self.loading.combine(self.loading.gravity(self.dead_psf)))
    }

    /// Water reaches past a parapet's strip, so the eave's load stands beside it. On a dead-flat roof it is everywhere.
    /// `upper` is the roof above a step, whose wind is never less than that at a parapet.
    fn places(&self, conditions: &Conditions, upper: Option<&Conditions>) -> Result<Vec<LoadedPlace>> {
        let [field, _] = downward::parts(conditions)?.map(|part| part.net.pressure.psf);
        let beside_wall = downward::step_part(upper.unwrap_or(conditions))?.net.pressure.psf;
        let usual_psf = self.usual().psf();
        let place = |name, head, wind, rain| {
            let loads = Loads { rain, wind_down: Some(wind), ..self.loading.gravity(self.dead_psf) };
            let all = self.loading.combine(loads);
            let without_wind_psf = greatest(all.iter().filter(|one| !one.has(Load::WindDown))).psf();
            let beats_usual =
                all.iter().any(|one| one.has(Load::WindDown) && one.has(Load::Rain) && one.psf() > usual_psf);
            LoadedPlace { name, head, loads, governing: greatest(&all), without_wind_psf, beats_usual }
        };
        let is_dead_flat = conditions.slope.is_some_and(|slope| slope.rise() == 0.0);
        Ok(vec![
            place("field", "Field", field, if is_dead_flat { self.rain_psf } else { 0.0 }),
            place("eave", "Eave", field, self.rain_psf),
            place("parapet or step", "Parapet or step", beside_wall, self.rain_psf),
        ])
    }

    fn lines(&self, conditions: &Conditions) -> Vec<String> {
        let (format, units) = (self.format, self.format.units);
        let loads = vec![
            self.loading.basis_name().to_owned(),
            format!("Dead load D = {}", format.given_text(self.dead_psf, Pressure)),
            format!("Rain at the eave R = {}", format.given_text(self.rain_psf, Pressure)),
        ];
        [
            wording::component_lines(conditions, units),
            downward::range_lines(conditions, units),
            loads,
            self.loading.lines(format),
        ]
        .concat()
    }

    fn mark_note(&self) -> String {
        let usual = self.usual();
        format!(
            "Wind with rain is more than the usual {}, {}.",
            combination_name(&usual),
            self.format.text(usual.psf(), Pressure)
        )
    }

    /// How far up the roof the water reaches.
    fn water_notes(&self, conditions: &Conditions) -> Vec<String> {
        let slope = conditions.slope.unwrap_or(Slope::from_rise(USUAL_RISE));
        if slope.rise() == 0.0 {
            return vec!["The roof is dead flat, so the water covers all of it.".to_owned()];
        }
        let reach = self.format.units.length_text((self.rain_psf / PSF_PER_INCH / slope.rise()).ceil());
        vec![
            format!(
                "The field’s load is only for where the roof is dry: at a slope of {slope}, over {reach} from the low edge."
            ),
            "Wherever the water reaches, use the eave’s load; at a parapet or step, use that one’s.".to_owned(),
        ]
    }

    fn notes(&self, rows: &[Conditions]) -> Vec<Note> {
        let (conditions, units) = (&rows[0], self.format.units);
        let (edition, clause) = (conditions.edition, self.loading.clause());
        let mut notes = vec![format!("Each load is the greatest combination of {edition} {clause}, already factored.")];
        notes.extend(self.water_notes(conditions));
        notes.extend([
            format!(
                "The wind is at least the minimum of {}. Snow is not included.",
                units.pressure_text(conditions.minimum_psf())
            ),
            wording::map_note(edition),
        ]);
        notes.extend(downward::notes(conditions, units));
        notes.extend(wording::low_rise_note(rows, units));
        notes.extend(self.loading.unreduced_note(self.format));
        notes.into_iter().map(Note::general).chain([downward::strip_source(edition)]).collect()
    }
}

/// The combinations take the wind at the edition's own level, and never below the minimum.
fn unfactored(conditions: Conditions) -> Conditions {
    Conditions { basis: None, minimum: Minimum::Apply, ..conditions }
}

fn tables(settings: &Settings) -> Result<Tables> {
    let (roof, sweep) = (RoofLoads::read(settings)?, Sweep::new(settings, unfactored(inputs::conditions(settings)?)));
    let title = format!("Downward Wind with Rain, {}", sweep.base.edition);
    Ok(Tables::new(title, sweep.tables(|page| table(&roof, &sweep, page))?))
}

fn table(roof: &RoofLoads, sweep: &Sweep, page: &Page) -> Result<Table> {
    let groups = sweep.across_exposures(page, |conditions| {
        let cell = |place: &LoadedPlace| {
            roof.format.pressure_cell(place.governing.psf()).marked_if(place.beats_usual, RAIN_MARK)
        };
        Ok(roof.places(conditions, None)?.iter().map(|place| (place.head.into(), cell(place))).collect())
    })?;
    let rows: Vec<Conditions> = sweep.rows(page).collect();
    let notes = roof.notes(&rows).into_iter().chain([wording::between_rows_note(&rows, roof.format.units).into()]);
    let title = format!("{} with Wind and Rain", roof.format.pressure_head("Governing Downward Load"));
    Ok(Table::new(title, roof.lines(&page.conditions), groups)
        .with_notes(notes.chain([Note::marked(RAIN_MARK, roof.mark_note())])))
}

fn answer(settings: &Settings) -> Result<Answer> {
    let conditions = unfactored(inputs::member_conditions(settings)?);
    let water = if settings.is_given(&WATER_DEPTH.key) { &WATER_DEPTH.key } else { &RAIN.key };
    settings.require(&[&DEAD.key, water])?;
    let roof = RoofLoads::read(settings)?;
    let own_parts = downward::parts(&conditions)?;
    let upper = downward::upper_roof(settings, &conditions)?;
    let (places, format, loading) = (roof.places(&conditions, upper.as_ref())?, roof.format, &roof.loading);

    let mut working = cladding::working(settings, &conditions, &[(Surface::Roof, own_parts.into())]);
    if let Some(upper) = &upper {
        working.extend(downward::step_working(settings, upper)?);
    }
    working.extend(settings.get(&WATER_DEPTH).map(|depth| {
        let numbers = format!("{PSF_PER_INCH} × {}", short(depth, 3));
        Step::worked("Rain load", format!("R = {PSF_PER_INCH} d"), numbers, steps::psf(roof.rain_psf))
    }));
    working.extend(loading.first_steps(roof.dead_psf));
    working.push(loading.step("The usual dead plus live load", &roof.usual()));
    working
        .extend(places.iter().map(|place| loading.step(format!("Governing load, {}", place.name), &place.governing)));

    let mut lists = vec![List::new("places", "", places.iter().map(|place| record(place, format)))];
    lists.extend(loading.member.map(|member| {
        let plf = |key, name, psf| Field::column(key, name, member.line_load_plf(psf), LineLoad, format);
        let record = |place: &LoadedPlace| {
            vec![
                Field::words("place", "Place", place.name),
                plf("line_load_plf", "Line load", place.governing.psf()),
                plf("without_wind_plf", "Without wind", place.without_wind_psf),
            ]
        };
        List::new("member", "Member", places.iter().map(record))
    }));
    let mut notes: Vec<String> = roof.notes(&[conditions]).into_iter().map(|note| note.text).collect();
    notes.extend(upper.is_none().then(|| downward::NO_STEP.to_owned()));
    if places.iter().any(|place| place.beats_usual) {
        notes.insert(0, format!("{RAIN_MARK} {}", roof.mark_note()));
    }
    notes.extend(wording::unmapped_speed_note(&conditions));
    notes.extend(settings.unused_note(&[&OVERHANG.key, &WIDTH.key, &LENGTH.key]));
    Ok(Answer {
        title: "Governing downward load with wind and rain".to_owned(),
        conditions: [
            wording::building_lines(&conditions, format.units),
            roof.lines(&conditions),
            Vec::from_iter(upper.map(|upper| downward::step_line(&upper, format.units))),
        ]
        .concat(),
        figures: vec![
            Field::json_only("edition", conditions.edition.to_string()),
            Field::json_only("basis", loading.basis.name()),
            Field::json_only("qh_psf", velocity::at_roof(&conditions).qh),
            Field::figure("dead_plus_live_psf", "Dead plus live load", roof.usual().psf(), Pressure, format),
        ],
        lists,
        notes,
        steps: working,
        warnings: warnings::about_height(&conditions, format.units),
    })
}

fn record(place: &LoadedPlace, format: Format) -> Vec<Field> {
    vec![
        Field::words("place", "Place", place.name),
        Field::pressure("wind_psf", "Wind", place.loads.wind_down.unwrap_or_default(), format),
        Field::pressure("rain_psf", "Rain", place.loads.rain, format),
        Field::pressure("load_psf", "Load", place.governing.psf(), format),
        Field::words("combination", "Combination", combination_name(&place.governing)),
        Field::json_only("without_wind_psf", place.without_wind_psf),
        Field::new("wind_with_rain_exceeds", place.beats_usual, "Note", if place.beats_usual { RAIN_MARK } else { "" }),
    ]
}
