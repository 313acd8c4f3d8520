//! The load factors, the reduced live load, and one roof's combinations under several dead loads.

use super::case::{Case, EFFECTS, level_notes};
use super::loading::{DEAD, Loading, combination_name, live_factors, live_formula};
use crate::calc::combinations::{Combination, Rule, rules};
use crate::calc::live;
use crate::calc::member::Member;
use crate::error::Result;
use crate::kinds::format::Format;
use crate::kinds::grid::{Side, blank, grid, labeled};
use crate::kinds::input::Settings;
use crate::kinds::kind::Tables;
use crate::kinds::wind::wording::factor;
use crate::model::{Cell, Note, Row, RowGroup, Spanner, Table};
use crate::units::Quantity::{Area, Inertia, Pressure};
use crate::units::Slope;

const DOWN_MARK: &str = "*";
const UP_MARK: &str = "†";

pub fn tables(settings: &Settings) -> Result<Tables> {
    let (loading, format) = (Loading::read(settings)?, Format::read(settings));
    let case = |dead| Ok((format.given(dead, Pressure), Case::read(settings, dead)?));
    let entries = settings.axis(&DEAD).into_iter().map(case).collect::<Result<_>>()?;
    let cases = Side { title: format.pressure_head("Dead load D"), entries };
    let tables = vec![factors(&loading), reduced_live(&loading, format), combined(&cases, format)];
    Ok(Tables::new(format!("Load Combinations, {}", loading.edition), tables))
}

fn factors(loading: &Loading) -> Table {
    let row = |Rule { dead, roof: [live, snow, rain], wind }| {
        let cell = |value: f64| if value > 0.0 { Cell::shown(value, factor(value)) } else { blank() };
        Row::new(factor(dead), [live, snow, rain, wind].map(cell))
    };
    let rows = rules(loading.edition, loading.basis).into_iter().map(row).collect();
    let spanners = vec![Spanner::new("One of", ["Roof live Lr", "Snow S", "Rain R"]), Spanner::new("", ["Wind W"])];
    Table { conditions: loading.method_lines(), ..Table::simple("Load Factors for a Roof", "Dead D", spanners, rows) }
        .with_remarks(level_notes(loading.edition))
}

fn reduced_live(loading: &Loading, format: Format) -> Table {
    let areas = Side::measured("Tributary area At", (200..=600).step_by(25).map(f64::from), Area, format);
    let slopes = Side::new("Roof slope, F:12", 4..=12, |rise| format!("{rise}:12"));
    let groups = grid(&areas, &slopes, |&area, &rise| {
        format.pressure_cell(live::reduced(area, Slope::from_rise(rise.into())).psf)
    });
    let lines = vec![format!("{} {}", loading.edition, loading.live_clause()), "Ordinary, unoccupied roofs".to_owned()];
    Table::new(format.pressure_head("Reduced Roof Live Load"), lines, groups).with_remarks([
        format!("{} psf, with {}; At is in sq ft.", live_formula(), live_factors()),
        "A smaller area or a flatter roof takes the first row or column. Between them, read the smaller area and the flatter slope."
            .to_owned(),
    ])
}

/// Every case has the same combinations, in the same order.
fn combined(cases: &Side<Case>, format: Format) -> Table {
    let first = &cases.entries[0].1;
    let rows = Side::new("Combination", 0..first.all.len(), |&index| combination_name(&first.all[index]));
    let mut groups = grid(&rows, cases, |&index, case| {
        let one = &case.all[index];
        format
            .pressure_cell(one.psf())
            .marked_if(*one == case.down, DOWN_MARK)
            .marked_if(Some(one) == case.up.as_ref(), UP_MARK)
    });
    groups.extend(
        first.loading.member.into_iter().flat_map(|member| labeled("The member", member_groups(member, cases, format))),
    );
    let lines = [first.loading.method_lines(), first.lines(format)].concat();
    let marks = [Note::marked(DOWN_MARK, "Governs downward."), Note::marked(UP_MARK, "Governs upward.")];
    Table::new(format!("{} by Dead Load", format.pressure_head("Combined Loads")), lines, groups).with_notes(
        marks
            .into_iter()
            .chain([first.wind_warnings(format), first.notes(format)].concat().into_iter().map(Note::general)),
    )
}

fn member_groups(member: Member, cases: &Side<Case>, format: Format) -> Vec<RowGroup> {
    type CellOfCase = Box<dyn Fn(&Case) -> Cell>;
    let mut entries: Vec<(String, CellOfCase)> = Vec::new();
    for (direction, is_up) in [("down", false), ("up", true)] {
        for (_, name, quantity, of) in EFFECTS {
            let cell = move |case: &Case| {
                let governing = if is_up { case.up.as_ref() } else { Some(&case.down) };
                governing.map(Combination::psf).map_or(blank(), |psf| format.cell(of(member, psf), quantity))
            };
            entries.push((format.head(&format!("{name}, {direction}"), quantity), Box::new(cell)));
        }
    }
    let inertia = move |case: &Case| format.cell(case.inertia_in4(member), Inertia);
    entries.push((format.head(&cases.entries[0].1.inertia_name(), Inertia), Box::new(inertia)));
    grid(&Side { title: "Governing".to_owned(), entries }, cases, |line, case| line(case))
}
