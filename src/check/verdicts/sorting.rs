//! Sorts a table's cells into those that can be compared, those that are unread, and those that are not judged.

use super::case::CellCase;
use super::compared::ComparedCell;
use super::expected::expected;
use super::precision;
use super::standard::has_own_zone;
use crate::check::facts::{Direction, Fact, FactKind, Reported};
use crate::check::flags::{TableFlags, flag_for};
use crate::check::printed::{Content, Doubt, PrintedCell, PrintedTable};
use crate::check::read::Certainty;
use crate::error::{Error, quoted};
use std::collections::BTreeSet;

/// No pressure can be calculated without these, and none of them is ever inferred for good.
const SITE: [FactKind; 3] = [FactKind::Speed, FactKind::Exposure, FactKind::Height];

#[derive(Debug, Default)]
pub struct SortedCells {
    pub compared: Vec<ComparedCell>,
    pub unread: Vec<SetAside>,
    /// Pressures that windbook has no formula for. They can still be held to the square of the speed.
    pub without_formula: Vec<SetAside>,
    /// Other figures that are not judged.
    pub unjudged: Vec<SetAside>,
    /// Conditions of the site that neither the table nor the flags give.
    pub lacking: BTreeSet<FactKind>,
    /// Conditions that the table gives in words that are not understood, and no flag settles.
    pub unclear: BTreeSet<FactKind>,
}

/// A cell that is not compared, and why.
#[derive(Debug, Clone)]
pub struct SetAside {
    /// Its index among the cells of the printed table.
    pub source: usize,
    pub why: String,
    /// Its conditions, if they are all understood.
    pub case: Option<CellCase>,
}

pub fn sort(table: &PrintedTable, flags: &TableFlags) -> SortedCells {
    let mut sorted = SortedCells::default();
    let has_zones = table.cells.iter().any(|cell| cell.facts.has(FactKind::Zone));
    let (usual, mut order_in_cell) = (CellCase::usual(), 0);
    for (source, cell) in table.cells.iter().enumerate() {
        let is_second = source > 0 && table.cells[source - 1].position == cell.position;
        order_in_cell = if is_second { order_in_cell + 1 } else { 0 };
        let (case, refusal) = sorted.case_of(cell, flags, usual);
        let Some(printed) = sorted.number_to_compare(source, cell, flags, (case, refusal), has_zones) else { continue };
        let printed = if case.quantity == Reported::Resistance { printed.abs() } else { printed };
        let position = cell.position;
        sorted.compared.push(ComparedCell {
            source,
            position,
            order_in_cell,
            printed,
            decimals: 0,
            is_unsigned: false,
            case,
        });
    }
    precision::settle(&mut sorted.compared, table);
    sorted
}

impl SortedCells {
    /// The cell's case, and the first of its facts that no calculation can take.
    fn case_of(&mut self, cell: &PrintedCell, flags: &TableFlags, mut case: CellCase) -> (CellCase, Option<Error>) {
        let mut refusal = None;
        for fact in flags.facts_of(cell).iter() {
            match fact {
                Fact::Unclear(kind) => drop(self.unclear.insert(kind)),
                fact => refusal = refusal.or(case.state(fact).err()),
            }
        }
        let Some(number) = cell.content.number() else { return (case, refusal) };
        if number.is_rating {
            case.quantity = Reported::Rating;
        }
        if number.has_sign && !case.states(FactKind::Direction) {
            let direction = if number.value < 0.0 { Direction::Negative } else { Direction::Positive };
            refusal = refusal.or(case.state(Fact::Direction(direction)).err());
        }
        (case, refusal)
    }

    /// Sets the cell aside unless it can be compared.
    fn number_to_compare(
        &mut self,
        source: usize,
        cell: &PrintedCell,
        flags: &TableFlags,
        (case, refusal): (CellCase, Option<Error>),
        has_zones: bool,
    ) -> Option<f64> {
        let aside = |why: String, case| SetAside { source, why, case };
        let is_other = matches!(cell.doubt, Some(Doubt::NotAPressure(_)));
        let is_blank = matches!(cell.content, Content::Empty | Content::Withheld);
        if is_blank && (is_other || refusal.is_some() || !has_own_zone(&case) || expected(&case).is_err()) {
            return None;
        }
        if let Some(Doubt::NotAPressure(why)) = &cell.doubt {
            self.unjudged.push(aside(why.clone(), None));
        } else if let Some(why) = why_unplaced(cell, flags) {
            self.unread.push(aside(why, None));
        } else if let Some(refusal) = refusal {
            self.without_formula.push(aside(refusal.what().to_owned(), None));
        } else if has_zones && case.lacks_zone() {
            self.unread.push(aside("no heading gives its zone".to_owned(), None));
        } else {
            let is_given = |kind| case.states(kind) || (kind == FactKind::Height && case.parapet_top.is_some());
            self.lacking.extend(SITE.into_iter().filter(|&kind| !is_given(kind)));
            let (list, why) = match cell.content {
                Content::Withheld => (&mut self.unjudged, "the table gives no value".to_owned()),
                Content::Empty => (&mut self.unread, "the cell is empty".to_owned()),
                Content::Number(number) if cell.certainty != Certainty::Doubtful => return Some(number.value),
                Content::Number(_) => (&mut self.unread, format!("{} is not clear in the scan", quoted(&cell.text))),
                Content::Damaged | Content::Words => {
                    (&mut self.unread, format!("{} is not a number", quoted(&cell.text)))
                }
            };
            list.push(aside(why, Some(case)));
        }
        None
    }

    /// A heading that is both out of sequence and beyond what can be judged is a misprint, and no excuse.
    pub fn doubt_headings_out_of_sequence(&mut self, table: &PrintedTable) {
        for aside in std::mem::take(&mut self.without_formula) {
            let cell = &table.cells[aside.source];
            match cell.out_of_sequence.filter(|_| !cell.facts.has(FactKind::Uncovered)) {
                Some(kind) => {
                    let why = format!("its {} is out of sequence, and likely a misprint", kind.name());
                    self.unread.push(SetAside { why, ..aside });
                }
                None => self.without_formula.push(aside),
            }
        }
    }
}

/// What keeps a cell's conditions from being known, where no flag settles it.
fn why_unplaced(cell: &PrintedCell, flags: &TableFlags) -> Option<String> {
    let unreadable = |fact| match fact {
        Fact::Unreadable(kind) if !flags.settle(cell, kind) => Some(format!("its {} cannot be read", kind.name())),
        _ => None,
    };
    match &cell.doubt {
        Some(Doubt::Unread(why)) => Some(why.clone()),
        Some(Doubt::UnreadWithout(kind, why)) if !flags.settle(cell, *kind) => Some(with_remedy(why, Some(*kind))),
        _ => cell.facts.iter().find_map(unreadable),
    }
}

/// A doubt, with the flag that settles it.
pub fn with_remedy(why: &str, kind: Option<FactKind>) -> String {
    match kind.and_then(flag_for) {
        Some(flag) if !why.contains(&flag) => format!("{why}; {flag} settles it"),
        _ => why.to_owned(),
    }
}
