//! What was found, in words: each mismatch with its place and cause, and the cells that were not compared.

use super::case::CellCase;
use super::compared::Grade;
use super::comparison::{JudgedCell, TableComparison};
use super::expected::expected;
use super::fit::Fit;
use super::precision::MOST_DECIMALS;
use super::preconditions::is_in_disorder;
use super::sorting::{SetAside, with_remedy};
use super::speed_squared::OutOfLine;
use super::typos::{ONE_UNIT_OUT, Typo, TypoFinder, is_mark_misread};
use super::variation::varied;
use super::wording::{cell_place, in_common, joined, rows_place, setting_apart};
use crate::check::facts::{Fact, FactKind};
use crate::check::printed::{Doubt, PrintedCell, PrintedTable};
use crate::check::read::Certainty;
use crate::check::verdict::{CellMark, CellState, ErrorSide, Mismatch, Skipped, Unread, Verdict};
use crate::units::{Units, fixed};
use std::collections::BTreeMap;

/// Writes the findings on one table into its verdict.
pub struct Findings<'a> {
    pub table: &'a PrintedTable,
    pub verdict: &'a mut Verdict,
    /// The conditions that differ from cell to cell, and so are named in a cell's place.
    pub varying: &'a [FactKind],
}

impl Findings<'_> {
    /// `is_strict` fails the cells that are one unit out.
    pub fn add_compared(&mut self, comparison: &TableComparison, fit: &Fit, is_strict: bool) {
        let is_site =
            |kind| !matches!(kind, FactKind::Part | FactKind::Direction | FactKind::InternalSign | FactKind::Quantity);
        self.verdict.conditions = in_common(comparison, &comparison.all(), is_site);
        let mut is_wrong = vec![false; comparison.cells.len()];
        for (index, cell) in comparison.cells.iter().enumerate() {
            match cell.grade {
                Grade::Exact if !cell.has_shared_cause => self.verdict.counts.exact += 1,
                Grade::Near if !cell.has_shared_cause && !is_strict => {
                    self.verdict.counts.near += 1;
                    self.mark(cell, CellState::Near, ONE_UNIT_OUT);
                }
                _ => is_wrong[index] = self.is_sure(cell),
            }
        }
        for shared in &comparison.shared_causes {
            let cells: Vec<usize> = shared.cells.iter().copied().filter(|&index| is_wrong[index]).collect();
            self.add_mismatch(comparison, fit, &cells, &shared.cause);
        }
        let singles: Vec<usize> =
            (0..is_wrong.len()).filter(|&it| is_wrong[it] && !comparison.cells[it].has_shared_cause).collect();
        if is_in_disorder(comparison) {
            self.add_mismatch(
                comparison,
                fit,
                &singles,
                "unexplained: most of the table differs, so check the conditions that it states",
            );
        } else if !singles.is_empty() {
            let typos = TypoFinder::new(comparison);
            singles.into_iter().for_each(|index| self.add_mismatch(comparison, fit, &[index], &typos.cause(index)));
        }
    }

    /// Counts a cell that differs as unread, unless its reading is beyond doubt.
    fn is_sure(&mut self, cell: &JudgedCell) -> bool {
        let (compared, figure) = (&cell.compared, cell.in_line_figure());
        let is_misread = !compared.is_rating() && is_mark_misread(compared.printed, figure, compared.decimals);
        let Some(why) = cell.doubt.clone().or_else(|| self.why_unsure(&self.table.cells[compared.source], is_misread))
        else {
            return true;
        };
        let right = compared.text(cell.right_figure());
        let why = format!("it reads {} where {right} is expected, but {why}", self.table.cells[compared.source].text);
        self.add_unread(&SetAside { source: compared.source, why, case: Some(compared.case) }, right);
        false
    }

    fn why_unsure(&self, cell: &PrintedCell, is_mark_misread: bool) -> Option<String> {
        match (&cell.doubt, cell.certainty) {
            (Some(Doubt::IfItDiffers(kind, why)), _)
                if !kind.is_some_and(|kind| self.verdict.flags.settle(cell, kind)) =>
            {
                Some(with_remedy(why, *kind))
            }
            (_, Certainty::Exact) => None,
            (_, Certainty::Confirmed) => {
                is_mark_misread.then(|| "a scan easily loses a minus sign or a point".to_owned())
            }
            _ if cell.scan.is_some() => Some("a second reading of the scan does not confirm it".to_owned()),
            _ => Some("the text is a scanner’s, which is often wrong; --ocr reads the image itself".to_owned()),
        }
    }

    fn mark(&mut self, cell: &JudgedCell, state: CellState, why: &str) {
        let right = cell.compared.text(cell.right_figure());
        self.verdict.marks.push(CellMark { cell: cell.compared.source, state, right, why: why.to_owned() });
    }

    fn place(&self, source: usize, case: Option<&CellCase>, is_judged: bool) -> String {
        let place = self.table.cells[source].place.to_string();
        case.map(|case| cell_place(&place, case, self.varying, |kind| is_judged || case.states(kind))).unwrap_or(place)
    }

    /// Of many cells, the one that is furthest too low stands for the rest.
    fn add_mismatch(&mut self, comparison: &TableComparison, fit: &Fit, indexes: &[usize], cause: &str) {
        let cells: Vec<(&JudgedCell, ErrorSide)> =
            indexes.iter().map(|&it| &comparison.cells[it]).map(|it| (it, side(it, fit))).collect();
        let by_harm = |a: &&(&JudgedCell, ErrorSide), b: &&(&JudgedCell, ErrorSide)| {
            (a.1 == ErrorSide::Low)
                .cmp(&(b.1 == ErrorSide::Low))
                .then(a.0.shortfall().abs().total_cmp(&b.0.shortfall().abs()))
        };
        let Some(&(worst, side)) = cells.iter().max_by(by_harm) else { return };
        cells.iter().for_each(|(cell, side)| self.mark(cell, CellState::from(*side), cause));
        let compared = &worst.compared;
        let own = self.place(compared.source, Some(&compared.case), true);
        let place = match cells.len() {
            1 => own.clone(),
            count if count * 10 >= comparison.cells.len() * 9 => Mismatch::WHOLE_TABLE.to_owned(),
            _ => joined(
                &rows_place(self.table, cells.iter().map(|(it, _)| it.compared.source)),
                &setting_apart(comparison, indexes),
            ),
        };
        let printed_text =
            if compared.is_rating() { compared.text(compared.printed) } else { self.printed_text(compared.source) };
        self.verdict.counts.differing += cells.len();
        self.verdict.mismatches.push(Mismatch {
            cell: compared.source,
            printed: compared.printed,
            expected: worst.right_figure(),
            printed_text,
            expected_text: compared.text(worst.right_figure()),
            unit: if compared.is_rating() { "rating" } else { compared.case.units.pressure_unit() },
            place,
            worst: (cells.len() > 1).then_some(own),
            cause: cause.to_owned(),
            cells: cells.len(),
            side,
            shortfall: worst.shortfall(),
            rating: worst.rating_change().filter(|_| !compared.is_rating()),
            ratings_lowered: cells
                .iter()
                .filter(|(cell, side)| *side == ErrorSide::Low && cell.lowers_rating())
                .count(),
        });
    }

    /// A figure that was never rounded for print is shown to two places.
    fn printed_text(&self, source: usize) -> String {
        let places = |decimals: u8| if decimals > MOST_DECIMALS { 2 } else { decimals };
        self.table.cells[source].content.number().map(|it| fixed(it.value, places(it.decimals))).unwrap_or_default()
    }

    /// Cells that have no formula, and are far from what the rest of their row gives.
    pub fn add_out_of_line(&mut self, &OutOfLine { source, expected, decimals }: &OutOfLine) {
        let cell = &self.table.cells[source];
        let (printed, expected_text) = (cell.content.number().map_or(0.0, |it| it.value), fixed(expected, decimals));
        if let Some(why) = self.why_unsure(cell, is_mark_misread(printed, expected, decimals)) {
            let why = format!("it reads {}, which is out of line with its row, but {why}", cell.text);
            return self.add_unread(&SetAside { source, why, case: None }, expected_text);
        }
        let typo = Typo::between(printed, expected, decimals).map(|typo| format!("; likely {}", typo.name()));
        let cause = format!(
            "out of line with its row, whose pressures grow with the square of the speed{}",
            typo.unwrap_or_default()
        );
        let units = if cell.facts.get(FactKind::Units) == Some(Fact::Units(Units::Si)) { Units::Si } else { Units::Us };
        let named =
            [FactKind::Zone, FactKind::Area, FactKind::Speed].into_iter().filter_map(|kind| cell.facts.get(kind));
        let named: Vec<String> = named.map(|fact| fact.describe(units)).collect();
        let shortfall = (1.0 - printed / expected).min(1.0);
        let side = if shortfall > 0.0 { ErrorSide::Low } else { ErrorSide::High };
        self.verdict.counts.differing += 1;
        self.verdict.marks.push(CellMark {
            cell: source,
            state: side.into(),
            right: expected_text.clone(),
            why: cause.clone(),
        });
        self.verdict.mismatches.push(Mismatch {
            cell: source,
            printed,
            expected,
            printed_text: self.printed_text(source),
            expected_text,
            unit: units.pressure_unit(),
            place: joined(&cell.place.to_string(), &named.join(", ")),
            worst: None,
            cause,
            cells: 1,
            side,
            shortfall,
            rating: None,
            ratings_lowered: 0,
        });
    }

    /// `right` is the figure that is expected there, if one is known.
    pub fn add_unread(&mut self, aside: &SetAside, right: String) {
        let (place, text) =
            (self.place(aside.source, aside.case.as_ref(), false), self.table.cells[aside.source].text.clone());
        self.verdict.counts.unread += 1;
        self.verdict.unread.push(Unread { cell: aside.source, place, text, why: aside.why.clone() });
        self.verdict.marks.push(CellMark {
            cell: aside.source,
            state: CellState::Unread,
            right,
            why: aside.why.clone(),
        });
    }

    pub fn add_unjudged<'a>(&mut self, asides: impl Iterator<Item = &'a SetAside>) {
        let mut by_reason: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        for SetAside { source, why, .. } in asides {
            by_reason.entry(why).or_default().push(*source);
            self.verdict.counts.unjudged += 1;
            self.verdict.marks.push(CellMark {
                cell: *source,
                state: CellState::Unjudged,
                right: String::new(),
                why: why.clone(),
            });
        }
        let skipped = |(why, sources): (&str, Vec<usize>)| Skipped {
            place: rows_place(self.table, sources.iter().copied()),
            cells: sources.len(),
            why: why.to_owned(),
        };
        self.verdict.skipped.extend(by_reason.into_iter().map(skipped));
    }
}

/// A cell is too low only if it is so under every reading of the unstated conditions that fits about as well.
fn side(cell: &JudgedCell, fit: &Fit) -> ErrorSide {
    let is_high_under = |reading: &Vec<_>| {
        expected(&varied(&cell.compared.case, reading)).is_ok_and(|value| cell.compared.shortfall(value.psf) <= 0.0)
    };
    match cell.shortfall() > 0.0 {
        false => ErrorSide::High,
        true if fit.close_readings.iter().any(is_high_under) => ErrorSide::Unsettled,
        true => ErrorSide::Low,
    }
}
