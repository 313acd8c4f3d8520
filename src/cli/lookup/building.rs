//! The answer for one row of a list.

use super::headings::has_word;
use super::list::BuildingList;
use super::mentions;
use super::other_column::{OtherColumn, StatedInput};
use super::topics::edition;
use crate::calc::wind::cladding::MEAN_HEIGHT_DEGREES;
use crate::calc::wind::{Basis, Enclosure};
use crate::error::{Error, Result, quoted};
use crate::kinds::answer::{Answer, Warning};
use crate::kinds::doubts;
use crate::kinds::input::Key;
use crate::kinds::severity::Severity;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::{
    AREA, BASIS, ELEVATION, ENCLOSURE, HEIGHT, HURRICANE_REGION, PARAPET, RISK_CATEGORY, SLOPE, SPEED, SPEED_ASD,
};
use crate::sheet::SheetRow;
use crate::text::series;
use crate::units::{Mph, is_bare};

/// Facts about a site that a list may hold for every building, though only some editions use them.
const SITE_FACTS: [&Key; 3] = [&RISK_CATEGORY.key, &HURRICANE_REGION.key, &ELEVATION.key];
/// Above this, a column headed "Area" may well hold a small roof's whole area.
const LARGEST_USUAL_WIND_AREA: f64 = 100.0;
/// The allowable-stress speed over most of the country is 90 mph, and few ultimate speeds are below this.
const LOWEST_USUAL_ULTIMATE_MPH: f64 = 105.0;

/// An error is about its input, and has no place yet.
pub fn answer(list: &BuildingList, row: &SheetRow) -> Result<Answer> {
    refuse_misaligned(list, row)?;
    let mut typed = list.flags.clone();
    for column in &list.inputs {
        column.value(row.cell(column.index)).into_iter().for_each(|value| typed.set(column.key, value));
    }
    let others: Vec<&OtherColumn> =
        list.others.iter().filter(|column| !add_label(&mut typed, column, row.cell(column.index))).collect();
    let outcome = calculate(list, &typed);
    let mut building = RowAnswer { list, row, typed, outcome, notes: Vec::new(), warnings: Vec::new() };
    let read = |column: &OtherColumn| column.statement(row.cell(column.index), &list.keys);
    let mut cells: Vec<_> = others.into_iter().map(|column| (column, read(column))).collect();
    // A shape cannot be answered without its slope, and what is doubted depends on all that was stated.
    cells.sort_by_key(|(_, stated)| stated.as_ref().map_or(2, |stated| u8::from(stated.key.name != SLOPE.key.name)));
    for (column, stated) in cells {
        match stated {
            Some(statement) => building.weigh(column, statement),
            None => match column.says_parapet_is_whole(row.cell(column.index)) {
                Some(true) => {}
                Some(false) => building.withdraw_parapet(column),
                None => building.warnings.extend(column.doubts(row.cell(column.index), &building.typed, &list.keys)),
            },
        }
    }
    building.doubt_inputs();
    building.doubt_captions();
    if building.outcome.is_err()
        && list.inputs.iter().all(|column| row.cell(column.index).is_empty())
        && list.inputs.len() > 1
    {
        return Err(Error::new("this row gives none of a building's conditions")
            .advise("Fill it in, or delete it if it is a title or a note."));
    }
    let mut answer = building.outcome?;
    answer.notes.splice(0..0, building.notes);
    answer.warnings.extend(building.warnings.into_iter().map(Warning::new));
    Ok(answer)
}

/// Puts a cell that labels a bare figure after that figure, and tells whether it did.
fn add_label(typed: &mut TypedInputs, column: &OtherColumn, cell: &str) -> bool {
    let figure = column.labeled_input(cell).and_then(|key| typed.find(key));
    let Some((key, labeled)) = figure.map(|(key, text)| (key, format!("{text} {cell}"))) else { return false };
    let is_readable = doubts::check(&TypedInputs::default().with(key, &labeled)).is_ok();
    if is_readable {
        typed.set(key, labeled);
    }
    is_readable
}

fn refuse_misaligned(list: &BuildingList, row: &SheetRow) -> Result<()> {
    if let Some(line) = list.second_headings.filter(|&line| row.line >= line) {
        return Err(Error::new(format!("line {line} starts a second list, with other headings"))
            .advise("Save that list as a file of its own."));
    }
    if is_bare(row.cell(list.headings.cells.len())) {
        return Err(Error::new("this row has a number beyond the last heading, so its cells may have shifted")
            .advise("Give that column a heading, or put quotation marks around a cell that holds a comma."));
    }
    Ok(())
}

/// Leaves out a column's site facts where the edition has no factor for them.
fn calculate(list: &BuildingList, typed: &TypedInputs) -> Result<Answer> {
    let refusal = match list.kind.look_up(typed) {
        Ok(answer) => return Ok(answer),
        Err(refusal) => refusal,
    };
    let is_unreadable = |key: &Key| typed.find(key).is_some_and(|(key, text)| (key.check)(text).is_err());
    let is_unused = |key: &&Key| refusal.is_about(key.name) && !list.flags.has(key) && !is_unreadable(key);
    let unused: Vec<&Key> = SITE_FACTS.into_iter().filter(is_unused).filter(|key| typed.has(key)).collect();
    if unused.is_empty() {
        return Err(refusal);
    }
    let mut typed = typed.clone();
    unused.iter().for_each(|key| typed.remove(key));
    // Leaving a fact out must not turn its own refusal into "none was given".
    let mut answer = calculate(list, &typed)
        .map_err(|second| if unused.iter().any(|key| second.is_about(key.name)) { refusal } else { second })?;
    let names = series(unused.iter().map(|key| key.name.replace('-', " ")), "or");
    answer.notes.insert(0, format!("This edition has no factor for the {names}, so none was used."));
    Ok(answer)
}

/// A row's answer, as the cells under unknown headings change it.
struct RowAnswer<'a> {
    list: &'a BuildingList,
    row: &'a SheetRow,
    typed: TypedInputs,
    outcome: Result<Answer>,
    notes: Vec<String>,
    warnings: Vec<String>,
}

impl RowAnswer<'_> {
    /// Uses a condition that a cell states, unless it would override another or lower the answer.
    fn weigh(&mut self, column: &OtherColumn, StatedInput { key, value }: StatedInput) {
        let typed = self.typed.with(key, &value);
        let trial = calculate(self.list, &typed);
        let is_flag = self.list.flags.has(key);
        let is_given =
            is_flag || self.list.input(key.name).is_some_and(|given| given.value(self.row.cell(given.index)).is_some());
        // "Open" is also said of a bid, so it counts only where it is plainly the worse case.
        let is_open = *key == ENCLOSURE.key && typed.get(&ENCLOSURE) == Some(Enclosure::Open);
        let objection = match (&self.outcome, &trial) {
            (Err(_), _) if is_given || is_open => return,
            (Err(_), _) => None,
            // A roof that is too steep for a flat roof's figures must not get them.
            (Ok(_), Err(_)) if key.name == SLOPE.key.name && !is_given => None,
            (Ok(_), Err(refusal)) => {
                Some(format!("cannot be answered: {}", refusal.messages().collect::<Vec<_>>().join(" ")))
            }
            (Ok(current), Ok(trial)) => {
                let (now, then) = (Severity::of(current), Severity::of(trial));
                let (raises, lowers) = (then.exceeds_anywhere(&now), now.exceeds_anywhere(&then));
                let is_same = !raises && !lowers && current.conditions == trial.conditions;
                match () {
                    () if is_given && (is_same || !(raises || is_flag)) => return,
                    () if is_given => Some(format!("differs from the {} that was given.", key.name.replace('-', " "))),
                    () if lowers && raises => {
                        Some("would raise the answer in some zones and lower it in others.".to_owned())
                    }
                    () if lowers || (is_open && !raises) => Some("would lower the answer.".to_owned()),
                    () => None,
                }
            }
        };
        let cell = quoted(self.row.cell(column.index));
        match objection {
            Some(objection) => self.warnings.push(format!("{} Its {cell} {objection}", column.unused(key))),
            None => {
                self.notes.push(format!(
                    "{} says {cell}, which was taken as the {}.",
                    column.label(),
                    key.name.replace('-', " ")
                ));
                (self.typed, self.outcome) = (typed, trial);
            }
        }
    }

    /// Takes away the credit of a parapet that does not run all around the roof.
    fn withdraw_parapet(&mut self, column: &OtherColumn) {
        let (Some((key, _)), Ok(current)) = (self.typed.find(&PARAPET.key), &self.outcome) else { return };
        let typed = self.typed.with(key, "0");
        let Ok(without) = calculate(self.list, &typed) else { return };
        if Severity::of(&without).total() > Severity::of(current).total() {
            let (label, cell) = (column.label(), quoted(self.row.cell(column.index)));
            self.notes
                .push(format!("{label} says {cell}, so the parapet earns no credit: it must run all around the roof."));
            (self.typed, self.outcome) = (typed, Ok(without));
        }
    }

    /// What the columns that were read leave in doubt.
    fn doubt_inputs(&mut self) {
        let (list, row) = (self.list, self.row);
        for column in list.inputs.iter().filter(|column| column.value(row.cell(column.index)).is_some()) {
            let (heading, cell) = (list.heading(column), row.cell(column.index));
            let is_steep = || self.typed.get(&SLOPE).is_some_and(|slope| slope.degrees() > MEAN_HEIGHT_DEGREES);
            let is_eave = || heading.to_lowercase().contains("eave") && !has_word(heading, &["mean"]);
            let is_large = || self.typed.get(&AREA).is_some_and(|area| area.get() > LARGEST_USUAL_WIND_AREA);
            let next = row.cell(column.index + 1);
            let has_spilled = || list.others.iter().any(|other| other.index == column.index + 1 && other.is_remark());
            let doubt = if column.key.name == HEIGHT.key.name && is_steep() && is_eave() {
                format!(
                    "gives the eave height, but a roof of over {MEAN_HEIGHT_DEGREES}° goes by its mean height, halfway from the eave to the ridge. Give that under \"Mean roof height\"."
                )
            } else if list.is_plain_area(column) && is_large() {
                "was taken as the effective wind area, which lowers the pressures. Head it \"Effective wind area\" or \"Roof area\" to settle it.".to_owned()
            } else if *column.key == BASIS.key && self.may_mean_allowable_speed(cell) {
                format!(
                    "says {}, which was taken to mean the pressures. If it means the speed, head that column \"Vasd\".",
                    quoted(cell)
                )
            } else if cell.contains('?') {
                format!("says {}, with a question mark: confirm it.", quoted(cell))
            } else if is_bare(cell) && is_bare(next) && has_spilled() {
                format!("says {cell}, and the next cell holds only {next}. If a comma split them, give one value.")
            } else {
                continue;
            };
            self.warnings.push(format!("Column {} {doubt}", quoted(heading)));
        }
    }

    /// Whether a cell under "Basis" may be about the wind speed.
    fn may_mean_allowable_speed(&self, cell: &str) -> bool {
        let is_low = |speed: Mph| speed.get() < LOWEST_USUAL_ULTIMATE_MPH || cell.eq_ignore_ascii_case("nominal");
        self.typed.get(&BASIS) == Some(Basis::Asd)
            && edition(&self.typed).rules().level == Basis::Ultimate
            && !self.typed.has(&SPEED_ASD.key)
            && self.typed.get(&SPEED).is_some_and(is_low)
    }

    fn doubt_captions(&mut self) {
        for (line, text) in self.list.captions.iter().filter(|(line, _)| *line != self.row.line) {
            let found = mentions::unsettled(text, &self.typed, &self.list.keys).into_iter();
            let described = found.filter(|mention| !mention.is_in_a_name(text));
            self.warnings.extend(described.map(|mention| mention.warning(&format!("Line {line}"), text)));
        }
    }
}
