//! A file of buildings: its heading row, and an answer for each row below.

use super::columns::{Column, is_bare, resembled, tells_of};
use super::report;
use crate::cli::flags;
use crate::error::{Error, Result, quoted};
use crate::kinds::Kind;
use crate::kinds::answer::Answer;
use crate::kinds::format::{self, Format};
use crate::kinds::input::{Key, Settings};
use crate::kinds::wind::inputs::{AREA, ELEVATION, HURRICANE_REGION, RISK_CATEGORY};
use crate::sheet::{self, Row, Sheet};
use crate::text::series;
use crate::units::{Units, grouped};
use std::collections::BTreeSet;
use std::path::Path;

/// The headings are looked for in this many rows.
const TOP_ROWS: usize = 50;
const MOST_ROWS: usize = 100_000;
const MOST_COLUMNS: usize = 1000;
/// The coefficient curves end here, so a column of larger areas is one of whole roofs.
const LARGEST_WIND_AREA: f64 = 1000.0;
/// Facts about a site that a list may hold for every building, though only some editions use them.
const SITE_FACTS: [&Key; 3] = [&RISK_CATEGORY.key, &HURRICANE_REGION.key, &ELEVATION.key];

pub struct Buildings<'a> {
    kind: &'static Kind,
    defaults: &'a Settings,
    /// The file, with the sheet if it has several.
    source: String,
    pub headings: Row,
    pub columns: Vec<Column>,
    rows: Vec<Row>,
    /// What was passed over that might have been meant to count.
    pub warnings: Vec<String>,
}

pub struct Entry<'a> {
    pub row: &'a Row,
    pub outcome: Result<Answer>,
}

impl<'a> Buildings<'a> {
    /// `defaults` stand in for a missing column or an empty cell.
    pub fn read(path: &Path, kind: &'static Kind, defaults: &'a Settings) -> Result<Self> {
        let is_format = |key: &Key| format::KEYS.iter().any(|shown| shown.name == key.name);
        let keys: Vec<&Key> = kind.lookup_keys().filter(|key| !is_format(key)).collect();
        let sheets = sheet::read(path)?.sheets;
        let found: Vec<_> = sheets.iter().filter_map(|sheet| Some((sheet, heading_row(sheet, &keys)?))).collect();
        let Some((sheet, (top, columns))) = found.iter().rev().max_by_key(|(_, (_, columns))| variety(columns)) else {
            let names = series(kind.axes.iter().map(|axis| axis.key.name), "and");
            let mend = format!("Above the buildings, name the columns as the flags are named, such as {names}.");
            return Err(Error::new("no row of headings was found").mend(mend).at(path.display()));
        };
        let sheet_name = if sheets.len() > 1 { format!(", sheet {}", quoted(&sheet.name)) } else { String::new() };
        let others = found.iter().filter(|(other, _)| other.name != sheet.name);
        let skipped = |name| format!("Sheet {} was not answered: save it as a file of its own.", quoted(name));
        let mut list = Self {
            kind,
            defaults,
            source: format!("{}{sheet_name}", path.display()),
            headings: sheet.rows().nth(*top).unwrap_or_default(),
            columns: columns.clone(),
            rows: sheet.rows().skip(top + 1).collect(),
            warnings: others.map(|(other, _)| skipped(&other.name)).collect(),
        };
        list.take_units_row();
        list.pass_over_roof_areas();
        list.warn_of_near_misses(&keys);
        list.validate().map_err(|error| error.at(list.place(list.headings.line)))?;
        Ok(list)
    }

    pub fn place(&self, line: usize) -> String {
        format!("{}, line {line}", self.source)
    }

    /// How the headings were understood.
    pub fn remarks(&self) -> Vec<String> {
        let reading = |column: &Column| {
            let unit = Some(column.unit.as_str()).filter(|unit| !unit.is_empty()).or(flags::bare_unit(column.key));
            let unit = unit.map(|unit| format!(" in {unit}")).unwrap_or_default();
            format!("{} as {}{unit}", self.heading(column), column.key.name)
        };
        let mut remarks = vec![format!("Read {}.", series(self.columns.iter().map(reading), "and"))];
        let is_unitless = |column: &Column| column.unit.is_empty() && flags::bare_unit(column.key).is_some();
        if Format::read(self.defaults).units == Units::Si && self.columns.iter().any(is_unitless) {
            remarks.push("If a column is metric, put its unit in its heading, as in \"Height (m)\".".to_owned());
        }
        [remarks, self.warnings.clone()].concat()
    }

    /// Fails as a whole, with one message, if what stops every row is not in any column.
    pub fn answer(&self) -> Result<Vec<Entry<'_>>> {
        let mut entries: Vec<Entry> =
            self.rows.iter().map(|row| Entry { row, outcome: self.answer_row(row) }).collect();
        if entries.iter().all(|entry| entry.outcome.is_err()) {
            let mut errors = entries.iter().filter_map(|entry| entry.outcome.as_ref().err().cloned());
            if let Some(error) = errors.find_map(|error| error.only_about(|input| self.column(input).is_none())) {
                return Err(error.locate(|input| Some(format!("{}: column or flag {}", self.source, input?))));
            }
        }
        for error in entries.iter_mut().filter_map(|entry| entry.outcome.as_mut().err()) {
            // Flattened, so that the line can go before the column.
            let located = error.clone().locate(|input| self.column(input?).map(|column| self.heading(column)));
            *error = Error::new(located.messages().collect::<Vec<_>>().join(" Also, "));
        }
        Ok(entries)
    }

    fn answer_row(&self, row: &Row) -> Result<Answer> {
        if is_bare(row.cell(self.headings.cells.len())) {
            return Err(Error::new("this row has a number beyond the last heading, so its cells may have shifted")
                .mend("Give that column a heading, or put quotation marks round a cell that holds a comma."));
        }
        let refusal = match (self.kind.answer)(&self.settings(row, &[])?) {
            Ok(answer) => return Ok(answer),
            Err(refusal) => refusal,
        };
        let is_refused = |key: &&Key| refusal.clone().only_about(|input| input == key.name).is_some();
        let unused: Vec<&str> = SITE_FACTS.into_iter().filter(is_refused).map(|key| key.name).collect();
        let mut answer = (self.kind.answer)(&self.settings(row, &unused)?).map_err(|second| {
            // Leaving a fact out must not turn its own refusal into "none was given".
            if second.clone().only_about(|input| unused.contains(&input)).is_some() { refusal } else { second }
        })?;
        let unused = series(unused, "or").replace('-', " ");
        answer.notes.insert(0, format!("This edition has no factor for the {unused}, so none was used."));
        Ok(answer)
    }

    fn settings(&self, row: &Row, without: &[&str]) -> Result<Settings> {
        let mut settings = self.defaults.clone();
        let columns = self.columns.iter().filter(|column| !without.contains(&column.key.name));
        Error::all(
            columns.filter_map(|column| settings.set(column.key, vec![column.value(row.cell(column.index))?]).err()),
        )?;
        Ok(settings)
    }

    fn column(&self, input: &str) -> Option<&Column> {
        self.columns.iter().find(|column| column.key.name == input)
    }

    fn heading(&self, column: &Column) -> String {
        quoted(self.headings.cell(column.index))
    }

    /// Units may stand in a row of their own, under the headings.
    fn take_units_row(&mut self) {
        let Some(row) = self.rows.first() else { return };
        let units: Vec<_> = self.columns.iter().map(|column| column.unit_in(row.cell(column.index))).collect();
        let has_numbers = self.columns.iter().any(|column| is_bare(row.cell(column.index)));
        if has_numbers || units.iter().all(Option::is_none) {
            return;
        }
        for (column, unit) in self.columns.iter_mut().zip(units) {
            if let Some(unit) = unit {
                // The answers have one row of headings, which must still say it.
                self.headings.cells[column.index] += &format!(" ({unit})");
                column.unit = unit;
            }
        }
        self.rows.remove(0);
    }

    /// A column headed just "Area" is as likely to hold whole roofs or sales districts.
    fn pass_over_roof_areas(&mut self) {
        let is_wind_area = |text: String| (AREA.read)(&text).is_ok_and(|area| area.get() <= LARGEST_WIND_AREA);
        let (rows, headings) = (&self.rows, &self.headings);
        self.columns.retain(|column| {
            *column.key != AREA.key
                || !headings.cell(column.index).to_lowercase().starts_with(AREA.key.name)
                || rows.iter().filter_map(|row| column.value(row.cell(column.index))).all(is_wind_area)
        });
    }

    fn warn_of_near_misses(&mut self, keys: &[&'static Key]) {
        let is_read = |index| self.columns.iter().any(|column| column.index == index);
        let unread = report::own_columns(&self.headings, self.headings.cells.len()).filter(|&index| !is_read(index));
        let warnings = unread.filter_map(|index| {
            let heading = self.headings.cell(index);
            let key = {
                let lacking = |key: &Key| self.column(key.name).is_none();
                let cells = || self.rows.iter().map(|row| row.cell(index));
                resembled(heading, keys, lacking).or_else(|| {
                    keys.iter().copied().find(|key| lacking(key) && cells().any(|cell| tells_of(cell, key)))
                })?
            };
            let name = if *key == AREA.key { "effective wind area" } else { key.name };
            Some(format!("Column {} was not used. If it holds the {name}, head it \"{name}\".", quoted(heading)))
        });
        let warnings: Vec<String> = warnings.collect();
        self.warnings.extend(warnings);
    }

    fn validate(&self) -> Result<()> {
        if self.rows.is_empty() {
            return Err(Error::new("there are no buildings under these headings").mend("Add a row for each."));
        }
        if self.rows.len() > MOST_ROWS
            || self.rows.iter().chain([&self.headings]).any(|row| row.cells.len() > MOST_COLUMNS)
        {
            let [rows, columns] = [MOST_ROWS, MOST_COLUMNS].map(|most| grouped(most as f64, 0));
            return Err(Error::new(format!("the list has over {rows} rows or {columns} columns")).mend("Split it."));
        }
        Error::all(self.columns.iter().filter_map(|column| {
            let first = self.column(column.key.name).filter(|first| first.index != column.index)?;
            let what =
                format!("{} and {} both give the {}", self.heading(first), self.heading(column), column.key.name);
            Some(Error::new(what).mend("Rename the one that should not count."))
        }))
    }
}

/// The first of the rows that name the most inputs, by its place in the sheet.
fn heading_row(sheet: &Sheet, keys: &[&'static Key]) -> Option<(usize, Vec<Column>)> {
    let columns = |row: &Row| -> Vec<Column> {
        let cells = row.cells.iter().take(MOST_COLUMNS).enumerate();
        cells.filter_map(|(index, cell)| Column::named(index, cell, keys)).collect()
    };
    let rows = sheet.rows().take(TOP_ROWS).map(|row| columns(&row)).enumerate();
    rows.collect::<Vec<_>>()
        .into_iter()
        .filter(|(_, columns)| !columns.is_empty())
        .rev()
        .max_by_key(|(_, columns)| variety(columns))
}

fn variety(columns: &[Column]) -> usize {
    columns.iter().map(|column| column.key.name).collect::<BTreeSet<_>>().len()
}
