//! The answer for one row of a list.

use super::headings;
use super::heights::RowHeights;
use super::input_column::{InputColumn, is_blank};
use super::list::BuildingList;
use super::mentions;
use super::other_column::{OtherColumn, StatedInput};
use super::topics::edition;
use crate::calc::wind::{Basis, Enclosure, RoofShape};
use crate::error::{Error, Result, quoted};
use crate::kinds::answer::{Answer, Warning};
use crate::kinds::doubts;
use crate::kinds::doubts::area::{self, LARGEST_USUAL_WIND_AREA};
use crate::kinds::input::Key;
use crate::kinds::severity::Severity;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::{
    AREA, BASIS, ELEVATION, ENCLOSURE, HEIGHT, HURRICANE_REGION, PARAPET, RISK_CATEGORY, ROOF_SHAPE, SLOPE, SPEED,
    SPEED_ASD,
};
use crate::sheet::SheetRow;
use crate::text::series;
use crate::units::{Choice, Mph, is_bare};

/// Facts about a site that a list may hold for every building, though only some editions use them.
const SITE_FACTS: [&Key; 3] = [&RISK_CATEGORY.key, &HURRICANE_REGION.key, &ELEVATION.key];
/// The allowable-stress speed over most of the country is 90 mph, and few ultimate speeds are below this.
const LOWEST_USUAL_ULTIMATE_MPH: f64 = 105.0;

/// An error is about its input, and has no place yet.
pub fn answer(list: &BuildingList, row: &SheetRow) -> Result<Answer> {
    refuse_misaligned(list, row)?;
    let mut typed = list.flags.clone();
    let inputs: Vec<&InputColumn> = list.inputs_of(row).collect();
    for column in &inputs {
        column.value(row.cell(column.index)).into_iter().for_each(|value| typed.set(column.key, value));
    }
    if list.keys.contains(&&RISK_CATEGORY.key) {
        inputs.iter().try_for_each(|column| add_category(&mut typed, column, row.cell(column.index)))?;
    }
    let unread = list.others.iter().filter(|other| inputs.iter().all(|column| column.index != other.index));
    let others: Vec<&OtherColumn> =
        unread.filter(|column| !add_label(&mut typed, column, row.cell(column.index))).collect();
    let outcome = calculate(list, &typed);
    let mut building = RowAnswer { list, row, inputs, typed, outcome, notes: Vec::new(), warnings: Vec::new() };
    let read = |column: &OtherColumn| column.statement(row.cell(column.index), &list.keys);
    let mut cells: Vec<_> = others.into_iter().map(|column| (column, read(column))).collect();
    // A shape cannot be answered without its slope, and what is doubted depends on all that was stated.
    cells.sort_by_key(|(_, stated)| stated.as_ref().map_or(2, |stated| u8::from(stated.key.name != SLOPE.key.name)));
    for (column, stated) in cells {
        match stated {
            Some(statement) => building.weigh(column, statement),
            None if column.is_ridge_height() => {
                let doubt = building.heights().ridge_doubt(column);
                building.warnings.extend(doubt);
            }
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
    building.refuse_unknown_shape()?;
    let has_area_cell = building.given_by(&AREA.key).is_some();
    let mut answer = building.outcome?;
    answer.warnings.extend(area::flag_warning(&list.flags, &answer).filter(|_| !has_area_cell));
    answer.notes.splice(0..0, building.notes);
    answer.warnings.extend(building.warnings.into_iter().map(Warning::new));
    Ok(answer)
}

/// Takes the risk category that stands beside a speed, since ASCE 7-05 has a factor for it.
fn add_category(typed: &mut TypedInputs, column: &InputColumn, cell: &str) -> Result<()> {
    let Some((_, category)) = column.speed_and_category(cell) else { return Ok(()) };
    if let Some(given) = typed.get(&RISK_CATEGORY).filter(|given| *given != category) {
        let what = format!("{} is for another risk category than the building's, {}", quoted(cell), given.name());
        return Err(Error::new(what).advise("Give the speed for the building's own category.").about(column.key.name));
    }
    if !typed.has(&RISK_CATEGORY.key) {
        typed.set(&RISK_CATEGORY.key, category.name());
    }
    Ok(())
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
    /// The columns that give this row's inputs.
    inputs: Vec<&'a InputColumn>,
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
        let is_given = is_flag || self.given_by(key).is_some();
        // "Open" is also said of a bid, so it counts only where it is plainly the worse case.
        let is_open = *key == ENCLOSURE.key && typed.get(&ENCLOSURE) == Some(Enclosure::Open);
        if is_open && column.is_status() && self.given_by(key).is_some() {
            return;
        }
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
            // Renaming a column of open and closed bids would make open buildings of them.
            Some(_) if is_open && !column.resembles(key.name) => self.warnings.push(format!(
                "{} says {cell}, which was not used, since it may not be about the walls. Say whether the building \
                 is enclosed, partially enclosed or open in a separate column, headed \"Enclosure\".",
                column.label()
            )),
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

    /// The column whose cell gives this input.
    fn given_by(&self, key: &Key) -> Option<&InputColumn> {
        let gives = |column: &&InputColumn| column.key.name == key.name && !is_blank(self.row.cell(column.index));
        self.inputs.iter().copied().find(gives)
    }

    fn heights(&self) -> RowHeights<'_> {
        RowHeights { list: self.list, row: self.row, source: self.given_by(&HEIGHT.key), typed: &self.typed }
    }

    /// Blames a cell under "Roof type" that is no shape, where a shape is all that the row lacks.
    fn refuse_unknown_shape(&self) -> Result<()> {
        if self.outcome.is_ok() || self.typed.has(&ROOF_SHAPE.key) {
            return Ok(());
        }
        let (list, row) = (self.list, self.row);
        let is_of_shapes = |&index: &usize| {
            let naming = || headings::named(list.headings.cell(index), &list.keys);
            !is_blank(row.cell(index)) && naming().is_some_and(|naming| *naming.key == ROOF_SHAPE.key)
        };
        let needs_shape = || calculate(list, &self.typed.with(&ROOF_SHAPE.key, RoofShape::Gable.name())).is_ok();
        match list.others.iter().map(|column| column.index).find(is_of_shapes) {
            Some(index) if needs_shape() => {
                Err(Error::new(format!("{} is not one roof shape, and this roof needs one", quoted(row.cell(index))))
                    .advise("Use gable, hip or monoslope. For a roof with two shapes, give each a row of its own.")
                    .at(quoted(list.headings.cell(index))))
            }
            _ => Ok(()),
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
        let height = self.heights().doubt();
        self.warnings.extend(height);
        for column in self.inputs.iter().filter(|column| column.value(row.cell(column.index)).is_some()) {
            let (heading, cell) = (list.heading(column), row.cell(column.index));
            let is_large = || self.typed.get(&AREA).is_some_and(|area| area.get() > LARGEST_USUAL_WIND_AREA);
            let next = row.cell(column.index + 1);
            let has_spilled = || list.others.iter().any(|other| other.index == column.index + 1 && other.is_remark());
            let doubt = if list.is_plain_area(column) && is_large() {
                "was taken as the effective wind area, which lowers the pressures. Head it \"Effective wind area\" or \"Roof area\" to settle it.".to_owned()
            } else if *column.key == BASIS.key && self.may_mean_allowable_speed(cell) {
                format!(
                    "says {}, which was taken to mean the pressures. If it means the speed, head that column \"Vasd\".",
                    quoted(cell)
                )
            } else if cell.contains('?') {
                format!("says {}, with a question mark: confirm it.", quoted(cell))
            } else if column.says_low_slope(cell) {
                format!(
                    "says {}, which was taken as flat. A low slope can reach 3:12, which may need more: give the pitch, such as 1/4:12.",
                    quoted(cell)
                )
            } else if let Some(figure) = column.estimated(cell) {
                format!("says {}, an estimate that was taken as {figure}: confirm it.", quoted(cell))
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
