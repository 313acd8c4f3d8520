//! A file of buildings: its sheet, its heading row, and what each column holds.

use super::earlier::own_columns;
use super::headings::{self, Naming, has_word};
use super::input_column::{InputColumn, is_blank};
use super::other_column::OtherColumn;
use crate::cli::flags;
use crate::error::{Error, Result, quoted};
use crate::kinds::doubts::area::LARGEST_WIND_AREA;
use crate::kinds::input::Key;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::{AREA, HEIGHT, LENGTH, RATING, ROOF_SHAPE, WIDTH};
use crate::kinds::{Kind, doubts, format};
use crate::sheet::{self, Sheet, SheetRow};
use crate::text::{series, slug};
use crate::units::{grouped, is_bare, read_switch};
use std::collections::BTreeSet;
use std::path::Path;

/// The headings are looked for in this many rows.
const TOP_ROWS: usize = 50;
const MOST_ROWS: usize = 100_000;
const MOST_COLUMNS: usize = 1000;
/// At most this many titles and footnotes are searched for conditions.
const MOST_CAPTIONS: usize = 60;
/// The label of a row of sums has one of these words.
const TOTAL_WORDS: &[&str] = &["total", "totals", "subtotal", "subtotals", "sum"];
/// It may also have these, and no others: "Total Wine" is a customer.
const BESIDE_TOTAL: &[&str] =
    &["grand", "sub", "of", "all", "job", "jobs", "roof", "roofs", "area", "sq", "ft", "sf", "squares", "bid", "bids"];

pub struct BuildingList {
    pub kind: &'static Kind,
    /// The inputs that a column may give.
    pub keys: Vec<&'static Key>,
    /// They stand in for a missing column or an empty cell.
    pub flags: TypedInputs,
    /// The file, with the sheet if it has several.
    pub source: String,
    pub headings: SheetRow,
    pub inputs: Vec<InputColumn>,
    pub others: Vec<OtherColumn>,
    /// The columns that go into the answers as they came.
    pub kept: Vec<usize>,
    /// Titles and footnotes, which may speak for every row, each with its line.
    pub captions: Vec<(usize, String)>,
    /// The line of a second, different row of headings. The rows below it cannot be read by the first.
    pub second_headings: Option<usize>,
    /// What was passed over that could not make an answer too low.
    pub notes: Vec<String>,
    sheet: Sheet,
    /// The last line above the buildings.
    top: usize,
}

impl BuildingList {
    pub fn read(path: &Path, kind: &'static Kind, flags: TypedInputs) -> Result<Self> {
        let keys: Vec<&Key> = kind.lookup_keys().filter(|key| !format::KEYS.contains(key)).collect();
        let mut book = sheet::read(path)?;
        let mut notes = book.notes();
        let found: Vec<_> = book
            .sheets
            .iter()
            .enumerate()
            .filter_map(|(index, sheet)| Some((index, heading_row(sheet, &keys)?)))
            .collect();
        let Some((index, (headings, _))) = found.iter().rev().max_by_key(|(_, (_, variety))| *variety).cloned() else {
            let names = series(kind.axes.iter().map(|axis| axis.key.name), "and");
            let advice = format!("Above the buildings, name the columns as the flags are named, such as {names}.");
            return Err(Error::new("no row of headings was found")
                .advise([vec![advice], notes].concat().join(" "))
                .at(path.display()));
        };
        let other_lists =
            found.iter().filter(|(other, _)| *other != index).map(|(other, _)| quoted(&book.sheets[*other].name));
        notes.extend(other_lists.map(|name| format!("Sheet {name} was not answered: save it as a file of its own.")));
        let has_several = book.sheets.len() + book.hidden.len() > 1;
        let sheet = book.sheets.swap_remove(index);
        let sheet_name = if has_several { format!(", sheet {}", quoted(&sheet.name)) } else { String::new() };
        let mut list = Self {
            kind,
            keys,
            flags,
            source: format!("{}{sheet_name}", path.display()),
            top: headings.line,
            headings,
            inputs: Vec::new(),
            others: Vec::new(),
            kept: Vec::new(),
            captions: Vec::new(),
            second_headings: None,
            notes,
            sheet,
        };
        list.find_inputs();
        list.take_units_row();
        list.survey().map_err(|error| error.at(list.place(list.headings.line)))?;
        list.find_other_columns();
        Ok(list)
    }

    pub fn rows(&self) -> impl Iterator<Item = SheetRow> {
        self.sheet
            .rows()
            .skip_while(|row| row.line <= self.top)
            .filter(|row| has_contents(row) && !is_footnote(row) && !self.is_total(row))
    }

    /// The columns that give this row's inputs, one for each at most.
    pub fn inputs_of<'a>(&'a self, row: &'a SheetRow) -> impl Iterator<Item = &'a InputColumn> {
        let unused_height = self.eave_and_mean().map(|[eave, mean]| {
            let feet = |column: &InputColumn| column.value(row.cell(column.index)).map(|text| (HEIGHT.read)(&text));
            // The mean is the higher of the two. An eave that is above it, or unreadable, must not be passed over.
            match (feet(eave), feet(mean)) {
                (Some(_), None) | (Some(Err(_)), Some(Ok(_))) => mean.index,
                (Some(Ok(eave_height)), Some(Ok(mean_height))) if eave_height > mean_height => mean.index,
                _ => eave.index,
            }
        });
        let gives_input = |column: &InputColumn| !column.is_mixed || (column.key.check)(row.cell(column.index)).is_ok();
        self.inputs.iter().filter(move |column| Some(column.index) != unused_height && gives_input(column))
    }

    /// The two columns of a list that has both an eave height and a mean roof height.
    pub fn eave_and_mean(&self) -> Option<[&InputColumn; 2]> {
        Some([
            self.inputs.iter().find(|column| self.is_eave(column))?,
            self.inputs.iter().find(|column| self.is_mean(column))?,
        ])
    }

    pub fn is_eave(&self, column: &InputColumn) -> bool {
        column.key.name == HEIGHT.key.name
            && self.heading(column).to_lowercase().contains("eave")
            && !self.is_mean(column)
    }

    pub fn is_mean(&self, column: &InputColumn) -> bool {
        let says_mean = || {
            let heading = self.heading(column).to_lowercase();
            ["mean", "mrh", "average", "avg"].iter().any(|word| heading.contains(word))
        };
        column.key.name == HEIGHT.key.name && says_mean()
    }

    /// Whether they give one input. An eave height and a mean roof height do not clash, since each row picks one.
    fn clash(&self, one: &InputColumn, other: &InputColumn) -> bool {
        let is_pair = |eave, mean| self.is_eave(eave) && self.is_mean(mean);
        one.key.name == other.key.name && !is_pair(one, other) && !is_pair(other, one)
    }

    /// A row of sums has its label, and no input but those that can be added up.
    fn is_total(&self, row: &SheetRow) -> bool {
        let Some(label) = row.cells.iter().find(|cell| !is_blank(cell) && !is_bare(cell)) else { return false };
        let is_label_word = |word: &str| TOTAL_WORDS.contains(&word) || BESIDE_TOTAL.contains(&word) || is_bare(word);
        let is_no_condition = |column: &InputColumn| {
            let cell = row.cell(column.index);
            is_blank(cell) || cell == label || [&AREA.key, &WIDTH.key, &LENGTH.key].contains(&column.key)
        };
        self.inputs.iter().all(is_no_condition)
            && has_word(label, TOTAL_WORDS)
            && slug(label).split('-').all(is_label_word)
    }

    pub fn place(&self, line: usize) -> String {
        format!("{}, line {line}", self.source)
    }

    /// The column of the input of this name.
    pub fn input(&self, name: &str) -> Option<&InputColumn> {
        self.inputs.iter().find(|column| column.key.name == name)
    }

    /// For an input that has no column, names those whose headings look like its.
    pub fn likely_columns(&self, input: &str) -> Option<String> {
        let likely = self.others.iter().filter(|column| column.resembles(input) && self.input(input).is_none());
        let headings = series(likely.map(|column| quoted(self.headings.cell(column.index))), "or");
        (!headings.is_empty()).then(|| format!("If {headings} holds it, head that column {}.", quoted(input)))
    }

    pub fn heading(&self, column: &InputColumn) -> &str {
        self.headings.cell(column.index)
    }

    /// How the headings were understood.
    pub fn readings(&self) -> Vec<String> {
        let reading = |column: &InputColumn| {
            let unit = Some(column.unit.as_str()).filter(|unit| !unit.is_empty()).or(flags::bare_unit(column.key));
            let unit =
                unit.map(|unit| format!(" in {}", if unit == "in" { "inches" } else { unit })).unwrap_or_default();
            format!("{} as {}{unit}", quoted(self.heading(column)), column.key.name)
        };
        let unread = self.others.iter().filter(|other| self.inputs.iter().all(|column| column.index != other.index));
        let by_cells = unread.filter_map(|column| {
            let key = self.cells(column.index).find_map(|cell| column.statement(cell, &self.keys))?.key;
            let (label, name) = (column.label(), key.name.replace('-', " "));
            Some(format!("{label} is read by its cells: where one states the {name}, it is used or warned about."))
        });
        let heights = self.eave_and_mean().map(|columns| {
            let [eave, mean] = columns.map(|column| quoted(self.heading(column)));
            format!("A row that gives both {eave} and {mean} is answered for the higher.")
        });
        let read = format!("Read {}.", series(self.inputs.iter().map(reading), "and"));
        [read].into_iter().chain(heights).chain(by_cells).collect()
    }

    fn cells(&self, index: usize) -> impl Iterator<Item = &str> {
        self.sheet.column(index, self.top)
    }

    fn find_inputs(&mut self) {
        let (sure, likely): (Vec<_>, Vec<_>) =
            namings(&self.headings, &self.keys).partition(|(_, naming)| naming.is_sure);
        let (has_decimal_commas, mut mixed) = (self.sheet.has_decimal_commas, None);
        for (index, Naming { key, unit, is_sure }) in sure.into_iter().chain(likely) {
            let column = InputColumn { index, key, unit, has_decimal_commas, is_mixed: false };
            let values = || self.cells(index).filter_map(|cell| column.value(cell));
            let fits = |value: String| doubts::check(&TypedInputs::default().with(key, value)).is_ok();
            let is_borne_out = || !self.inputs.iter().any(|other| self.clash(other, &column)) && values().any(fits);
            // A column headed just "Area" is as likely to hold whole roofs or sales districts.
            let is_wind_area = |text: String| (AREA.read)(&text).is_ok_and(|area| area.get() <= LARGEST_WIND_AREA);
            let is_of_roofs = self.is_plain_area(&column) && !values().all(is_wind_area);
            // A yes or a no under "FM" tells who insures the building.
            let is_of_insurers =
                *key == RATING.key && values().next().is_some() && values().all(|text| read_switch(&text).is_ok());
            if is_of_roofs || is_of_insurers || !(is_sure || is_borne_out()) {
                continue;
            }
            // "Roof type" as often holds membranes as shapes, or some of each.
            if !is_sure && *key == ROOF_SHAPE.key && !values().all(fits) {
                mixed = mixed.or(Some(InputColumn { is_mixed: true, ..column }));
            } else {
                self.inputs.push(column);
            }
        }
        let mixed = mixed.filter(|column| self.input(column.key.name).is_none());
        self.inputs.extend(mixed);
        self.inputs.sort_by_key(|column| column.index);
    }

    /// Whether its heading says "Area", and not whose.
    pub fn is_plain_area(&self, column: &InputColumn) -> bool {
        *column.key == AREA.key && self.heading(column).to_lowercase().starts_with(AREA.key.name)
    }

    /// Units may stand in a row of their own, under the headings.
    fn take_units_row(&mut self) {
        let Some(row) = self.rows().next() else { return };
        let units: Vec<_> =
            self.inputs.iter().map(|column| headings::unit_in(row.cell(column.index), column.key)).collect();
        let has_numbers = self.inputs.iter().any(|column| is_bare(row.cell(column.index)));
        if has_numbers || units.iter().all(Option::is_none) {
            return;
        }
        for (column, unit) in self.inputs.iter_mut().zip(units) {
            if let Some(unit) = unit {
                // The answers have one row of headings, which must still say it.
                self.headings.cells[column.index] += &format!(" ({unit})");
                column.unit = unit;
            }
        }
        self.top = row.line;
    }

    /// Goes through the rows once, for the list's size, its captions and any second row of headings.
    fn survey(&mut self) -> Result<()> {
        let (mut count, mut width) = (0, self.headings.cells.len());
        for row in self.sheet.rows().filter(|row| row.line != self.headings.line && has_contents(row)) {
            let is_building = row.line > self.top;
            let has_figures =
                self.inputs.iter().any(|column| row.cell(column.index).contains(|c: char| c.is_ascii_digit()));
            let mut texts: Vec<&String> = row.cells.iter().filter(|cell| !is_blank(cell)).collect();
            texts.dedup();
            if (!is_building || texts.len() == 1 || (count == 0 && !has_figures)) && self.captions.len() < MOST_CAPTIONS
            {
                self.captions.push((row.line, texts.into_iter().cloned().collect::<Vec<_>>().join(" ")));
            }
            if is_building && !has_figures && self.second_headings.is_none() && self.differs_as_headings(&row) {
                self.second_headings = Some(row.line);
            }
            if is_building && (is_footnote(&row) || self.is_total(&row)) {
                let what = if self.is_total(&row) { "total" } else { "footnote" };
                self.notes.extend(
                    (self.notes.len() < MOST_CAPTIONS)
                        .then(|| format!("Line {} is a {what}, and was not answered.", row.line)),
                );
                continue;
            }
            count += usize::from(is_building);
            width = if is_building { width.max(row.cells.len()) } else { width };
        }
        if count == 0 {
            return Err(Error::new("there are no buildings under these headings").advise("Add a row for each."));
        }
        if count > MOST_ROWS || width > MOST_COLUMNS {
            let [rows, columns] = [MOST_ROWS, MOST_COLUMNS].map(|most| grouped(most as f64, 0));
            return Err(Error::new(format!("the list has over {rows} rows or {columns} columns")).advise("Split it."));
        }
        self.kept = own_columns(&self.headings, width).collect();
        Error::all(self.inputs.iter().filter_map(|column| {
            let first = self.inputs.iter().find(|first| first.index < column.index && self.clash(first, column))?;
            let [first, second] = [first, column].map(|column| quoted(self.heading(column)));
            let what = format!("{first} and {second} both give the {}", column.key.name);
            Some(Error::new(what).advise("Rename the one that should not count."))
        }))
    }

    fn differs_as_headings(&self, row: &SheetRow) -> bool {
        let is_same = |(index, naming): &(usize, Naming)| {
            self.inputs
                .iter()
                .any(|column| (column.index, column.key, &column.unit) == (*index, naming.key, &naming.unit))
        };
        let named: Vec<_> = namings(row, &self.keys).filter(|(_, naming)| naming.is_sure).collect();
        named.len() > 1 && !named.iter().all(is_same)
    }

    fn find_other_columns(&mut self) {
        let unread = self
            .kept
            .iter()
            .copied()
            .filter(|&index| self.inputs.iter().all(|column| column.index != index || column.is_mixed));
        let lacking = |key: &Key| self.input(key.name).is_none();
        let others: Vec<_> =
            unread.map(|index| OtherColumn::new(index, self.headings.cell(index), &self.keys, lacking)).collect();
        let notes: Vec<_> =
            others.iter().filter_map(|column| column.note(self.cells(column.index), &self.keys)).collect();
        self.notes.extend(notes);
        self.others = others;
    }
}

/// A row of dashes is a rule, and no building.
fn has_contents(row: &SheetRow) -> bool {
    !row.cells.iter().all(|cell| is_blank(cell))
}

/// One text alone in its row, that starts as a note or a total does.
fn is_footnote(row: &SheetRow) -> bool {
    let mut texts = row.cells.iter().filter(|cell| !cell.is_empty());
    let Some(first) = texts.next() else { return false };
    let has_label = || {
        first.split([':', ' ']).next().is_some_and(|word| has_word(word, &["note", "notes", "total", "totals"]))
            && first.contains(':')
    };
    texts.all(|text| text == first) && (first.starts_with(['*', '†']) || has_label())
}

fn namings(row: &SheetRow, keys: &[&'static Key]) -> impl Iterator<Item = (usize, Naming)> {
    let own = own_columns(row, row.cells.len().min(MOST_COLUMNS));
    own.filter_map(|index| Some((index, headings::named(row.cell(index), keys)?)))
}

/// The first of the rows that name the most inputs, and how many it names.
fn heading_row(sheet: &Sheet, keys: &[&'static Key]) -> Option<(SheetRow, usize)> {
    let variety = |row: &SheetRow| namings(row, keys).map(|(_, naming)| naming.key.name).collect::<BTreeSet<_>>().len();
    let rows = sheet.rows().take(TOP_ROWS).map(|row| (variety(&row), row)).filter(|(variety, _)| *variety > 0);
    rows.min_by_key(|(variety, _)| std::cmp::Reverse(*variety)).map(|(variety, row)| (row, variety))
}
