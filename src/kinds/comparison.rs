//! Two editions side by side, each at its own map's speed.

use super::answer::{Answer, Field, List, Warning};
use super::format::Format;
use super::input::{Axis, Settings, Values};
use super::kind::{Kind, Tables};
use super::wind::inputs::{self, COMPONENT, ENCLOSURES, EXPOSURES, HEIGHTS, SITE, SPEED, VERSUS_EDITION, VERSUS_SPEED};
use super::wind::roof_tables::{self, ROOF_DETAILS, ROOF_SHAPES, ROOF_SLOPES};
use super::wind::wording::{self, MINIMUM_MARK};
use super::wind::{HeadedCells, Page, Sweep, roof_wording, steps, warnings};
use crate::calc::wind::figure::Surface;
use crate::calc::wind::figures::SlopeBand;
use crate::calc::wind::plan::like_zone;
use crate::calc::wind::uplift::{Uplift, ZoneUplift, uplift};
use crate::calc::wind::zones::Zone;
use crate::calc::wind::{Basis, Conditions, Edition};
use crate::error::Result;
use crate::model::{Cell, Note, Table};
use crate::text::series;
use crate::units::{Mph, Units, signed};

pub const KIND: Kind = Kind {
    name: "comparison",
    summary: "Uplift in two editions, each at its own speed, with the change in percent",
    example: "--speed 105 --versus-edition 7-10 --versus-speed 115 --exposure B --height 30",
    axes: &[EXPOSURES, HEIGHTS, Axis { default: Values::List(&["enclosed"]), ..ENCLOSURES }, ROOF_SHAPES, ROOF_SLOPES],
    inputs: &[&[&SPEED.key, &VERSUS_EDITION.key, &VERSUS_SPEED.key], SITE, COMPONENT, ROOF_DETAILS],
    lookup_inputs: &[],
    answer,
    tables,
};

/// Dallas on the 7-16 and 7-10 maps: Patterson and Mehta, Fig. 10.
const DALLAS_MPH: (f64, f64) = (105.0, 115.0);

struct Comparison {
    /// As the user gave them: each edition takes what it has.
    asked: Conditions,
    versus: (Edition, Mph),
}

/// One place on the roof, under the name that the edition with more zones gives it.
struct ComparedZone {
    zone: Zone,
    place: &'static str,
    sides: [ZoneUplift; 2],
}

impl ComparedZone {
    fn change_percent(&self) -> f64 {
        100.0 * (self.sides[0].pressure.psf / self.sides[1].pressure.psf - 1.0)
    }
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

    /// The two editions' conditions for the building `place`.
    fn sides(&self, place: &Conditions) -> [Conditions; 2] {
        let Conditions { exposure, height, enclosure, roof_shape, slope, whole_band, .. } = *place;
        let here = Conditions { exposure, height, enclosure, roof_shape, slope, whole_band, ..self.asked };
        [here, Conditions { edition: self.versus.0, speed: self.versus.1, ..here }].map(Conditions::within_edition)
    }

    /// Each zone of the edition that has more, beside the other's zone of that name or else at that place.
    fn zones(&self, place: &Conditions) -> Result<Vec<ComparedZone>> {
        let [this, other] = self.sides(place).map(|side| uplift(&side, Surface::Roof));
        let sides = [this?, other?];
        let fuller = if sides[0].zones.len() >= sides[1].zones.len() { &sides[0] } else { &sides[1] };
        let compared = |own: &ZoneUplift| {
            let in_side = |side: &Uplift| {
                let like = like_zone(own.zone, fuller.figure.layout, side.figure.layout)?;
                side.zones.iter().copied().find(|found| found.zone == like)
            };
            Some(ComparedZone { zone: own.zone, place: own.place, sides: [in_side(&sides[0])?, in_side(&sides[1])?] })
        };
        Ok(fuller.zones.iter().filter_map(compared).collect())
    }

    fn condition_lines(&self, place: &Conditions, band: Option<SlopeBand>, units: Units) -> Vec<String> {
        let sides = self.sides(place);
        let mut lines: Vec<String> =
            sides.iter().map(|side| format!("{} at {}", side.edition, units.speed_text(side.speed.get()))).collect();
        let [this, other] = sides.map(|side| wording::area_and_factor_lines(&side, units));
        lines.extend(this.iter().filter(|line| other.contains(line)).cloned());
        for (side, own, others) in [(&sides[0], &this, &other), (&sides[1], &other, &this)] {
            lines.extend(
                own.iter().filter(|line| !others.contains(line)).map(|line| format!("{line} ({})", side.edition)),
            );
        }
        [lines, roof_wording::roof_lines_in(place, band, false, units)].concat()
    }

    /// `rows` differ only in height, and there is at least one.
    fn notes(&self, rows: &[Conditions], units: Units) -> Result<Vec<Note>> {
        let (this, other) = (self.asked.edition, self.versus.0);
        let mut notes: Vec<Note> = vec![
            format!("The change is from {other} to {this}: plus means more uplift.").into(),
            "Each speed must be from its own edition’s map.".into(),
            "Zones of one name can differ in size and place between editions.".into(),
        ];
        let zones = self.zones(&rows[0])?;
        notes.extend(
            zones.iter().any(|it| it.zone == Zone::Interior).then(|| roof_wording::interior_zone_note().into()),
        );
        for (index, edition) in [this, other].into_iter().enumerate() {
            let renamed = zones.iter().filter(|it| it.sides[index].zone != it.zone);
            let pairs: Vec<String> =
                renamed.map(|it| format!("{} for {}", it.sides[index].zone.number(), it.zone.number())).collect();
            if !pairs.is_empty() {
                notes.push(format!("{edition} gives the zone at the same place: {}.", series(pairs, "and")).into());
            }
        }
        let counts_as_enclosed = |row: &Conditions| self.sides(row).iter().any(|side| side.enclosure != row.enclosure);
        if rows.iter().any(counts_as_enclosed) {
            notes.push("An edition without the partially open class counts such a building as enclosed.".into());
        }
        for index in 0..2 {
            let side: Vec<Conditions> = rows.iter().map(|row| self.sides(row)[index]).collect();
            for note in roof_wording::figure_notes(&side, false, units) {
                if !notes.contains(&note) {
                    notes.push(note);
                }
            }
        }
        Ok(notes)
    }
}

fn tables(settings: &Settings) -> Result<Tables> {
    let comparison = Comparison::read(settings)?;
    let editions = [comparison.asked.edition, comparison.versus.0];
    let [this, other] = comparison.sides(&comparison.asked).map(|side| -> Result<Vec<Sweep>> {
        let sweeps = roof_tables::sweeps(settings, side, &editions)?;
        Ok(sweeps.into_iter().map(|sweep| Sweep { speeds: vec![side.speed], ..sweep }).collect())
    });
    let (mut this, other) = (this?, other?);
    this.iter_mut().zip(&other).for_each(|(this, other)| this.changes_with_height |= other.changes_with_height);
    let tables = roof_tables::tables(&this, |sweep, page| table(&comparison, sweep, page))?;
    let title = format!("{} Compared with {}{}", editions[0], editions[1], roof_tables::subject(&this));
    Ok(Tables { sweeps: [this, other].concat(), ..Tables::new(title, tables) })
}

fn table(comparison: &Comparison, sweep: &Sweep, page: &Page) -> Result<Table> {
    let (format, editions) = (sweep.format, [comparison.asked.edition, comparison.versus.0]);
    let groups = sweep.down_exposures(page, |place| {
        let spanner = |zone: ComparedZone| {
            let cell = |side: &ZoneUplift| {
                format.pressure_cell(side.pressure.psf).marked_if(side.pressure.below_minimum, MINIMUM_MARK)
            };
            let sides = editions.iter().zip(&zone.sides);
            let mut columns: HeadedCells =
                sides.map(|(edition, side)| (edition.to_string().into(), cell(side))).collect();
            columns.push(("Change (%)".into(), Cell::signed(zone.change_percent(), 0)));
            (format!("Zone {}", zone.zone.number()), columns)
        };
        Ok(comparison.zones(place)?.into_iter().map(spanner).collect())
    })?;
    let name = format!("{} Wind Uplift Pressures", wording::basis_name(comparison.asked.basis()));
    let title = format!("{} in Two Editions", format.pressure_head(&name));
    let table = Table::new(title, comparison.condition_lines(&page.conditions, sweep.band, format.units), groups);
    let mut sides = comparison.sides(&page.conditions).to_vec();
    sides.dedup_by_key(|side| side.minimum_psf());
    let minimums: Vec<String> = sides.iter().map(|side| wording::minimum_note(side, format.units).text).collect();
    let rows: Vec<Conditions> = sweep.rows(page).collect();
    let mut notes = comparison.notes(&rows, format.units)?;
    // The edition whose flat roof reaches further narrows the band for both.
    let [this, other] = [0, 1].map(|index| rows.iter().map(|row| comparison.sides(row)[index]).collect::<Vec<_>>());
    notes.extend(roof_tables::tall_rows_note(sweep, &[this, other].concat()));
    Ok(table.with_notes(notes.into_iter().chain([Note::marked(MINIMUM_MARK, minimums.join(" "))])))
}

fn answer(settings: &Settings) -> Result<Answer> {
    settings.require(&[&SPEED.key, &VERSUS_SPEED.key])?;
    let comparison = Comparison::read(settings)?;
    let (asked, format) = (comparison.asked, Format::read(settings));
    let sides = comparison.sides(&asked);
    let zones = comparison.zones(&asked)?;
    let record = |zone: &ComparedZone| {
        let ([this, other], change) = (zone.sides, zone.change_percent());
        let figures = vec![
            Field::pressure("pressure_psf", &sides[0].edition.to_string(), this.pressure.psf, format),
            Field::pressure("versus_pressure_psf", &sides[1].edition.to_string(), other.pressure.psf, format),
            Field::new("change_percent", change, "Change (%)", signed(change, 0)),
            Field::json_only("positive_psf", this.positive.map(|net| net.pressure.psf)),
            Field::json_only("versus_positive_psf", other.positive.map(|net| net.pressure.psf)),
        ];
        [wording::zone_fields(zone.zone, zone.place), figures].concat()
    };
    let mut notes: Vec<String> = comparison.notes(&[asked], format.units)?.into_iter().map(|note| note.text).collect();
    let (mut working, mut warnings) = (Vec::new(), Vec::new());
    for (index, side) in sides.iter().enumerate() {
        working.extend(steps::uplift(side, &[(Surface::Roof, uplift(side, Surface::Roof)?)]));
        if zones.iter().any(|zone| zone.sides[index].pressure.below_minimum) {
            notes.push(format!("Small pressures: {}", wording::minimum_note(side, format.units).text));
        }
        warnings.push(warnings::about_roof(side, false, true, format)?);
    }
    Ok(Answer {
        title: format!("{} wind uplift in two editions", wording::basis_name(asked.basis())),
        conditions: [
            wording::building_lines(&asked, format.units),
            comparison.condition_lines(&asked, None, format.units),
        ]
        .concat(),
        figures: Vec::new(),
        lists: vec![List { key: "zones", title: String::new(), records: zones.iter().map(record).collect() }],
        notes,
        steps: working,
        warnings: merged(&sides, &warnings[0], &warnings[1]),
    })
}

/// A warning about both editions stands once; one about either names it.
fn merged(sides: &[Conditions; 2], this: &[Warning], other: &[Warning]) -> Vec<Warning> {
    let mut warnings: Vec<Warning> = this.iter().filter(|warning| other.contains(warning)).cloned().collect();
    for (side, own, others) in [(&sides[0], this, other), (&sides[1], other, this)] {
        let alone = own.iter().filter(|warning| !others.contains(warning));
        warnings.extend(alone.map(|warning| Warning::new(format!("{}: {}", side.edition, warning.text()))));
    }
    warnings
}
