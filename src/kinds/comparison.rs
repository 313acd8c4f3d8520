//! Two editions side by side, each at its own map's speed.

use super::answer::{Answer, Field, List};
use super::format::Format;
use super::input::{Axis, Settings, Values, input};
use super::wind::inputs::{self, COMPONENT, ENCLOSURES, EXPOSURES, HEIGHTS, ROOF, SITE, SPEED};
use super::wind::wording::{self, MINIMUM_MARK};
use super::wind::{Columns, Page, Sweep, steps};
use super::{Kind, Tables};
use crate::calc::building_code::read_edition;
use crate::calc::wind::uplift::{Surface, ZoneUplift, uplift};
use crate::calc::wind::zones::{Pattern, Zone};
use crate::calc::wind::{Basis, Conditions, Edition};
use crate::error::Result;
use crate::model::{Cell, Note, Table};
use crate::units::{Mph, Units, signed};

pub const KIND: Kind = Kind {
    name: "comparison",
    summary: "Uplift in two editions, each at its own speed, with the change in percent",
    example: "--speed 105 --versus-edition 7-10 --versus-speed 115 --exposure B --height 30",
    axes: &[EXPOSURES, HEIGHTS, Axis { default: Values::List(&["enclosed"]), ..ENCLOSURES }],
    inputs: &[&[&SPEED.key, &VERSUS_EDITION.key, &VERSUS_SPEED.key], SITE, COMPONENT, ROOF],
    lookup_inputs: &[],
    answer,
    tables,
};

input!(pub VERSUS_EDITION: Edition = "versus-edition", Form::Word, read_edition, "the edition to compare with (default 7-10)");
input!(pub VERSUS_SPEED: Mph = "versus-speed", quantity, "the wind speed on that edition's map, in mph");

/// Dallas on the 7-16 and 7-10 maps: Patterson and Mehta, Fig. 10.
const DALLAS_MPH: (f64, f64) = (105.0, 115.0);

struct Comparison {
    /// As the user gave them: each edition takes what it has.
    asked: Conditions,
    versus: (Edition, Mph),
}

impl Comparison {
    fn read(settings: &Settings) -> Result<Self> {
        let (speed, versus_speed) = if settings.is_given(&SPEED.key) || settings.is_given(&VERSUS_SPEED.key) {
            (settings.need(&SPEED)?, settings.need(&VERSUS_SPEED)?)
        } else {
            (Mph::new(DALLAS_MPH.0)?, Mph::new(DALLAS_MPH.1)?)
        };
        let mut asked = inputs::conditions_at(settings, speed)?;
        let versus = settings.get(&VERSUS_EDITION).unwrap_or(Edition::Asce7_10);
        if versus.rules().level == Basis::Asd {
            asked.basis = asked.basis.or(Some(Basis::Asd));
        }
        asked.basis = Some(asked.basis());
        // What the other edition cannot use either is refused, with the reason.
        let used_there = Conditions { edition: versus, ..asked }.within_edition();
        let unused = Conditions {
            elevation_ft: asked.elevation_ft - used_there.elevation_ft,
            risk_category: asked.risk_category.xor(used_there.risk_category),
            hurricane_region: asked.hurricane_region != used_there.hurricane_region,
            ..asked
        };
        unused.validate()?;
        Ok(Self { asked, versus: (versus, versus_speed) })
    }

    /// The two editions' conditions at the height, exposure and enclosure of `place`.
    fn sides(&self, place: &Conditions) -> [Conditions; 2] {
        let here =
            Conditions { exposure: place.exposure, height: place.height, enclosure: place.enclosure, ..self.asked };
        [here, Conditions { edition: self.versus.0, speed: self.versus.1, ..here }].map(Conditions::within_edition)
    }

    /// Each zone that either edition has. An edition without zone 1′ has zone 1 there.
    fn zones(&self, place: &Conditions) -> Result<Vec<(Zone, [ZoneUplift; 2])>> {
        let [this, other] = self.sides(place).map(|side| uplift(&side, Surface::Roof));
        let sides = [this?.zones, other?.zones];
        let fuller = if sides[0].len() >= sides[1].len() { &sides[0] } else { &sides[1] };
        let pair =
            |zone| sides.each_ref().map(|zones| *zones.iter().find(|found| found.zone == zone).unwrap_or(&zones[0]));
        Ok(fuller.iter().map(|found| (found.zone, pair(found.zone))).collect())
    }

    fn condition_lines(&self, place: &Conditions, units: Units) -> Vec<String> {
        let sides = self.sides(place);
        let mut lines: Vec<String> =
            sides.iter().map(|side| format!("{} at {}", side.edition, units.speed_text(side.speed.get()))).collect();
        let [this, other] = sides.map(|side| wording::component_lines(&side, units).split_off(2));
        lines.extend(this.iter().filter(|line| other.contains(line)).cloned());
        for (side, own, others) in [(&sides[0], &this, &other), (&sides[1], &other, &this)] {
            lines.extend(
                own.iter().filter(|line| !others.contains(line)).map(|line| format!("{line} ({})", side.edition)),
            );
        }
        [lines, wording::roof_lines(place, false, units)].concat()
    }

    fn notes(&self, rows: &[Conditions], units: Units) -> Vec<String> {
        let (this, other) = (self.asked.edition, self.versus.0);
        let mut notes = vec![
            format!(
                "The change is from {other} to {this}: plus means more uplift. Each speed must be from its own edition’s map."
            ),
            format!(
                "Zones of one name can differ in size between editions. {} An edition without it gives its zone 1 there.",
                wording::interior_zone_note()
            ),
        ];
        let counts_as_enclosed = |row: &Conditions| self.sides(row).iter().any(|side| side.enclosure != row.enclosure);
        if rows.iter().any(counts_as_enclosed) {
            notes.push("An edition without the partially open class counts such a building as enclosed.".to_owned());
        }
        [notes, wording::roof_notes(rows, false, units)].concat()
    }
}

fn change_percent([this, other]: &[ZoneUplift; 2]) -> f64 {
    100.0 * (this.pressure.psf / other.pressure.psf - 1.0)
}

fn tables(settings: &Settings) -> Result<Tables> {
    let comparison = Comparison::read(settings)?;
    let sweeps = comparison
        .sides(&comparison.asked)
        .map(|side| Sweep { speeds: vec![side.speed], ..Sweep::new(settings, side) });
    let tables = sweeps[0].tables(|page| table(&comparison, &sweeps[0], page))?;
    let title = format!("{} Compared with {}", comparison.asked.edition, comparison.versus.0);
    Ok(Tables { sweeps: sweeps.into(), ..Tables::new(title, tables) })
}

fn table(comparison: &Comparison, sweep: &Sweep, page: &Page) -> Result<Table> {
    let (format, editions) = (sweep.format, [comparison.asked.edition, comparison.versus.0]);
    let groups = sweep.down_exposures(page, |place| {
        let spanner = |(zone, pair): (Zone, [ZoneUplift; 2])| {
            let cell = |side: &ZoneUplift| {
                format.pressure_cell(side.pressure.psf).marked_if(side.pressure.below_minimum, MINIMUM_MARK)
            };
            let mut columns: Columns =
                editions.iter().zip(&pair).map(|(edition, side)| (edition.to_string().into(), cell(side))).collect();
            columns.push(("Change (%)".into(), Cell::signed(change_percent(&pair), 0)));
            (["Zone 1′", "Zone 1", "Zone 2", "Zone 3"][zone as usize], columns)
        };
        Ok(comparison.zones(place)?.into_iter().map(spanner).collect())
    })?;
    let name = format!("{} Wind Uplift Pressures", wording::basis_name(comparison.asked.basis()));
    let title = format!("{} in Two Editions", format.pressure_head(&name));
    let table = Table::new(title, comparison.condition_lines(&page.conditions, format.units), groups);
    let mut sides = comparison.sides(&page.conditions).to_vec();
    sides.dedup_by_key(|side| side.minimum_psf());
    let minimums: Vec<String> = sides.iter().map(|side| wording::minimum_note(side, format.units).text).collect();
    let notes = comparison.notes(&sweep.rows(page).collect::<Vec<_>>(), format.units);
    Ok(table.with_notes(notes.into_iter().map(Note::general).chain([Note::marked(MINIMUM_MARK, minimums.join(" "))])))
}

fn answer(settings: &Settings) -> Result<Answer> {
    settings.require(&[&SPEED.key, &VERSUS_SPEED.key])?;
    let comparison = Comparison::read(settings)?;
    let (asked, format) = (comparison.asked, Format::read(settings));
    let sides = comparison.sides(&asked);
    let zones = comparison.zones(&asked)?;
    let record = |(zone, pair): &(Zone, [ZoneUplift; 2])| {
        let figures = vec![
            Field::pressure("pressure_psf", &sides[0].edition.to_string(), pair[0].pressure.psf, format),
            Field::pressure("versus_pressure_psf", &sides[1].edition.to_string(), pair[1].pressure.psf, format),
            Field::new("change_percent", change_percent(pair), "Change (%)", signed(change_percent(pair), 0)),
        ];
        [wording::zone_fields(Pattern::of(&asked), *zone), figures].concat()
    };
    let mut notes = comparison.notes(&[asked], format.units);
    let mut working = Vec::new();
    for (index, side) in sides.iter().enumerate() {
        working.extend(steps::uplift(side, &[(Surface::Roof, uplift(side, Surface::Roof)?)]));
        if zones.iter().any(|(_, pair)| pair[index].pressure.below_minimum) {
            notes.push(format!("Small pressures: {}", wording::minimum_note(side, format.units).text));
        }
    }
    Ok(Answer {
        title: format!("{} wind uplift in two editions", wording::basis_name(asked.basis())),
        conditions: [wording::building_lines(&asked, format.units), comparison.condition_lines(&asked, format.units)]
            .concat(),
        figures: Vec::new(),
        lists: vec![List { key: "zones", title: String::new(), records: zones.iter().map(record).collect() }],
        notes,
        steps: working,
        warnings: Vec::new(),
    })
}
