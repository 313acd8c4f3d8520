//! The book file's `[finder]` table and its `[[assembly]]` entries.

use super::source::{Entry, TopKeys};
use super::words::read_words;
use crate::calc::building_code::read_edition;
use crate::calc::rating::{DESIGN_PRESSURES, Rating, read_uplift};
use crate::calc::wind::Edition;
use crate::error::{Error, Result, quoted};
use crate::kinds::fasteners::pattern::read_fasteners;
use crate::kinds::wind::assembly::Approval;
use crate::units::{Choice, choice, read_switch};

const FINDER_KEYS: [&str; 2] = ["editions", "fm"];
const ASSEMBLY_KEYS: [&str; 5] = ["name", "rating", "design-pressure", "fasteners", "board"];
const MOST_ASSEMBLIES: usize = 200;

choice! {
    /// The size of an insulation or cover board, in feet.
    Board, "board size", ["feet", "ft"], {
        FourByFour = "4x4" | "4by4" | "44",
        FourByEight = "4x8" | "4by8" | "48" | "8x4",
    }
}

impl Board {
    pub fn sides_ft(self) -> (f64, f64) {
        match self {
            Self::FourByFour => (4.0, 4.0),
            Self::FourByEight => (4.0, 8.0),
        }
    }
}

/// What the publisher chose for the browser finder.
pub struct FinderSetup {
    /// Whether the book file speaks of the finder. If so, the book has one even without uplift tables.
    pub is_asked_for: bool,
    /// The first is the one that the finder starts with. Empty means those of the book's tables.
    pub editions: Vec<Edition>,
    pub offers_fm: bool,
    pub assemblies: Vec<ListedAssembly>,
}

/// One of the company's systems.
pub struct ListedAssembly {
    pub name: String,
    pub approval: Approval,
    /// How many to a board its approval is for.
    pub fasteners: Option<u32>,
    pub board: Option<Board>,
}

impl FinderSetup {
    /// Takes its keys out of `entries`. A bad value adds to `errors`.
    pub(super) fn read(entries: &mut Vec<Entry>, errors: &mut Vec<Error>) -> Self {
        let (table, list) = (Entry::take(entries, "finder"), Entry::take(entries, "assembly"));
        let is_asked_for = table.is_some() || list.is_some();
        let mut setup = Self { is_asked_for, editions: Vec::new(), offers_fm: true, assemblies: Vec::new() };
        errors.extend(table.and_then(|table| setup.read_table(&table).err()));
        errors.extend(list.and_then(|list| setup.read_assemblies(&list).err()));
        setup
    }

    fn read_table(&mut self, table: &Entry) -> Result<()> {
        let advice = "Write [finder] on a line of its own, with editions or fm under it.";
        let mut fields = table.fields().ok_or_else(|| table.error("finder is not a table", advice))?;
        let mut errors = Vec::new();
        self.offers_fm = TopKeys { entries: &mut fields, errors: &mut errors }.value("fm", read_switch).unwrap_or(true);
        if let Some(list) = Entry::take(&mut fields, "editions") {
            if list.items().is_empty() {
                errors.push(list.error("the finder has no edition", "List at least one, such as [\"7-16\"]."));
            }
            for item in list.items() {
                match item.read(read_edition) {
                    Ok(edition) if self.editions.contains(&edition) => {}
                    Ok(edition) => self.editions.push(edition),
                    Err(error) => errors.push(error),
                }
            }
        }
        errors.extend(fields.iter().map(|field| field.unknown(FINDER_KEYS)));
        Error::all(errors)
    }

    fn read_assemblies(&mut self, list: &Entry) -> Result<()> {
        let items = list.items();
        if items.len() > MOST_ASSEMBLIES {
            let what = format!("the book has {} assemblies", items.len());
            return Err(list.error(what, format!("Keep them to {MOST_ASSEMBLIES}.")));
        }
        let mut errors = Vec::new();
        for item in items {
            match ListedAssembly::read(&item) {
                Ok(assembly) if self.assemblies.iter().any(|earlier| earlier.name == assembly.name) => {
                    let what = format!("two assemblies are named {}", quoted(&assembly.name));
                    errors.push(item.error(what, "Give each its own name, since a quote goes by it."));
                }
                Ok(assembly) => self.assemblies.push(assembly),
                Err(error) => errors.push(error),
            }
        }
        Error::all(errors)
    }
}

impl ListedAssembly {
    fn read(item: &Entry) -> Result<Self> {
        let advice = "Start each one with [[assembly]], and put its name and its rating under that.";
        let mut fields = item.fields().ok_or_else(|| item.error("this is not an assembly", advice))?;
        let mut errors = Vec::new();
        let mut keys = TopKeys { entries: &mut fields, errors: &mut errors };
        let name = keys.value("name", read_words).filter(|name| !name.is_empty());
        let rating = keys.value("rating", Rating::read);
        let design_psf = keys.value("design-pressure", |text| read_uplift(&DESIGN_PRESSURES, text));
        let fasteners = keys.value("fasteners", read_fasteners);
        let board = keys.value("board", Board::read);
        errors.extend(fields.iter().map(|field| field.unknown(ASSEMBLY_KEYS)));
        Error::all(errors)?;

        let name = name.ok_or_else(|| item.error("this assembly has no name", "Add one, as name = \"System A\"."))?;
        let refuse = |what: &str, advice: &str| Err(item.error(format!("{} {what}", quoted(&name)), advice));
        let approval = match (rating, design_psf) {
            (Some(_), Some(_)) => {
                return refuse("has both a rating and a design-pressure", "Keep one, or list it once for each.");
            }
            (None, None) => {
                let advice = "Add rating = \"1-90\" or design-pressure = 52.5, as its approval states.";
                return refuse("has no rating and no design-pressure", advice);
            }
            (Some(_), None) if fasteners.is_some() => {
                let advice = "More fasteners are worked out from the approval's design-pressure: give that instead.";
                return refuse("has fasteners, but only a rating", advice);
            }
            (Some(rating), None) => Approval::Rating(rating),
            (None, Some(psf)) => Approval::DesignPressure(psf),
        };
        Ok(Self { name, approval, fasteners, board })
    }
}
