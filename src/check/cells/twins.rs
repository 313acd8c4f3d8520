//! Rows or columns that have no heading, or whose headings say the very same.

use super::signs::{Signs, Tally};
use crate::check::facts::{Fact, FactKind};
use crate::check::grid::ColumnsFrom;
use crate::check::headings::{HeadedBlock, Heading};
use crate::check::printed::{Content, Doubt};
use crate::check::vocabulary::is_surely_a_value;
use std::collections::HashMap;

/// Figures below this are coefficients, unless they are in kPa.
const LEAST_PSF: f64 = 4.0;

pub fn mark(block: &mut HeadedBlock) {
    mark_unknown_columns(block);
    let signs = Signs::of(block);
    let is_counted = block.grid.columns_from == ColumnsFrom::Counting;
    let side = |column: &Heading| block.later_stubs.iter().filter(|(stub, _)| *stub < column.index).count();
    let sides: Vec<usize> = block.columns.iter().map(side).collect();
    let twins = find(&block.columns, |at, column| (signs.columns[column.index], sides[at]));
    // Where heads were counted off, two alike show that the count is out, and then no column can be trusted.
    let is_out = is_counted
        && twins.iter().any(|group| group.iter().all(|&at| block.columns[at].texts == block.columns[group[0]].texts));
    // Columns that hold the very same figures need not be told apart.
    let figures =
        |at: usize| -> Vec<&str> { block.grid.body.iter().map(|row| row.text(block.columns[at].index)).collect() };
    let twins: Vec<Vec<usize>> =
        twins.into_iter().filter(|group| group.iter().any(|&at| figures(at) != figures(group[0]))).collect();
    for at in twins.into_iter().flatten() {
        doubt(&mut block.columns[at], "another column has the same heading");
    }
    let is_alone = block.columns.iter().filter(|column| !column.is_other).count() == 1;
    for column in block.columns.iter_mut().filter(|column| !column.is_other) {
        if column.texts.is_empty() && !is_alone && !(sides.iter().any(|side| *side > 0) && block.grid.heads.is_empty())
        {
            column.doubt = Some(Doubt::Unread("its column has no heading".to_owned()));
        } else if is_out {
            column.doubt = Some(Doubt::Unread("the heads cannot be matched to the columns".to_owned()));
        }
    }
    // A schedule may well list two like windows, but where most rows are alike, something unread sets them apart.
    let twins: Vec<usize> = find(&block.rows, |_, row| (signs.rows[row.index], 0)).into_iter().flatten().collect();
    let are_most = twins.len() * 2 > block.rows.len();
    for at in twins.into_iter().filter(|_| are_most) {
        doubt(&mut block.rows[at], "another row has the same conditions");
    }
}

fn doubt(line: &mut Heading, why: &str) {
    line.doubt.get_or_insert_with(|| Doubt::IfItDiffers(None, why.to_owned()));
}

/// The groups of lines that have the same conditions, the same sort of figures and the same stubs.
fn find(lines: &[Heading], sort: impl Fn(usize, &Heading) -> (Tally, usize)) -> Vec<Vec<usize>> {
    let mut groups: HashMap<_, Vec<usize>> = HashMap::new();
    let is_readable =
        |line: &Heading| !line.is_other && !line.said.facts().any(|fact| matches!(fact, Fact::Unreadable(_)));
    for (at, line) in lines.iter().enumerate().filter(|(_, line)| is_readable(line)) {
        let ((tally, side), facts) = (sort(at, line), line.said.facts().collect::<Vec<_>>());
        groups.entry((format!("{facts:?}"), tally.sort(), side)).or_default().push(at);
    }
    groups.into_values().filter(|group| group.len() > 1).collect()
}

/// Beside columns of pressures, one whose head says nothing that is understood holds something else,
/// unless its figures look like pressures too.
fn mark_unknown_columns(block: &mut HeadedBlock) {
    let says_something = |column: &Heading| column.said.facts().any(|fact| !matches!(fact, Fact::Unreadable(_)));
    if !block.columns.iter().any(says_something) {
        return;
    }
    for column in block.columns.iter_mut().filter(|column| !says_something(column) && !column.texts.is_empty()) {
        let texts = || block.grid.body.iter().map(|row| row.text(column.index));
        let is_small = |text: &&str| Content::of(text).number().is_some_and(|number| number.value.abs() < LEAST_PSF);
        let is_misspelled = column.said.kinds().any(|kind| kind != FactKind::Zone)
            || (!column.said.is_empty() && column.innermost().len() <= 6);
        column.is_other |= texts().filter(is_small).count() * 2 > texts().count()
            || !(texts().any(is_surely_a_value) || is_misspelled);
    }
}
