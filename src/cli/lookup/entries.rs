//! A list's answers, made a few at a time so that a long list takes little memory.

use super::building;
use super::list::BuildingList;
use crate::error::{Error, Result, quoted};
use crate::kinds::answer::Answer;
use crate::sheet::SheetRow;
use rayon::prelude::*;

const ROWS_AT_A_TIME: usize = 256;

pub struct AnsweredRow {
    pub row: SheetRow,
    /// A problem names its column, but not its line.
    pub outcome: Result<Answer>,
}

/// Each row's entry, in order, with what `prepare` makes of it.
pub fn entries<T: Send>(
    list: &BuildingList,
    prepare: impl Fn(&AnsweredRow) -> T + Sync,
) -> impl Iterator<Item = (AnsweredRow, T)> {
    let mut rows = list.rows();
    let batches = std::iter::from_fn(move || {
        let batch: Vec<SheetRow> = rows.by_ref().take(ROWS_AT_A_TIME).collect();
        let answer = |row: SheetRow| {
            let outcome = building::answer(list, &row).map_err(|error| at_columns(list, &row, error));
            let entry = AnsweredRow { row, outcome };
            let prepared = prepare(&entry);
            (entry, prepared)
        };
        (!batch.is_empty()).then(|| batch.into_par_iter().map(answer).collect::<Vec<_>>())
    });
    batches.flatten()
}

/// Fails with one message if what stops every row is not in any column.
pub fn refuse_if_unusable(list: &BuildingList) -> Result<()> {
    let mut shared = None;
    for row in list.rows() {
        let Err(error) = building::answer(list, &row) else { return Ok(()) };
        shared = shared.or_else(|| error.only_about(|input| list.input(input).is_none()));
    }
    let Some(error) = shared else { return Ok(()) };
    Err(error
        .advise_further(|input| list.likely_columns(input))
        .locate(|input| Some(format!("{}: column or flag {}", list.source, input?))))
}

/// As one problem, so that the line can go before the columns.
fn at_columns(list: &BuildingList, row: &SheetRow, error: Error) -> Error {
    let located = error.advise_further(|input| list.likely_columns(input)).locate(|input| {
        let column = list.inputs_of(row).find(|column| Some(column.key.name) == input)?;
        Some(quoted(list.heading(column)))
    });
    Error::new(located.messages().collect::<Vec<_>>().join(" Also, "))
}
