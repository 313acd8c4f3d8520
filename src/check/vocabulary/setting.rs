//! Conditions that stand in a row of cells as names with their values, as in "Wind speed | V | 115 | mph".

use super::number::is_bare;
use super::plain::plain;
use super::statement::{Statement, Weight};
use super::wording::Wording;
use crate::check::facts::{Fact, FactKind};
use crate::check::printed::Content;

/// A symbol and an equals sign may stand between a name and its value.
const MOST_CELLS_TO_A_VALUE: usize = 3;

/// All that the cells of a row of text say, with each name read together with its value.
pub fn read_settings(texts: &[&str]) -> Statement {
    let (mut said, mut at) = (Statement::default(), 0);
    while at < texts.len() {
        let (statement, count) = setting(&texts[at..]).unwrap_or_else(|| (in_words(&texts[at..]), 1));
        said.add(&statement);
        at += count;
    }
    said
}

/// What the first cells say as a name and its value, and how many they are.
pub(super) fn setting(texts: &[&str]) -> Option<(Statement, usize)> {
    let label = Wording::of(texts[0]);
    let is_symbol = |text: &str| text.chars().count() <= 5 && !is_bare(text);
    for at in 1..texts.len().min(MOST_CELLS_TO_A_VALUE + 1) {
        let unit = plain(texts.get(at + 1).filter(|unit| unit.len() <= 12 && !is_bare(unit)).unwrap_or(&""));
        let mut names = label.names.iter().map(|name| name.measured_by(&unit));
        if let Some(mut said) = names.find_map(|name| name.fits(texts[at]).then(|| name.statement(texts[at]))?) {
            said.add(&label.said.only(|fact| fact.kind() == FactKind::SpeedLevel));
            return Some((said, at + 1));
        }
        if label.is_other && (is_bare(texts[at]) || texts[at].starts_with(char::is_numeric)) {
            return Some((Statement::default(), at + 1));
        }
        if !is_symbol(texts[at]) {
            break;
        }
    }
    None
}

/// What the first cell says alone. A name whose value cannot be read is unclear, and is not passed over.
fn in_words(texts: &[&str]) -> Statement {
    let label = Wording::of(texts[0]);
    if Content::of(texts[0]).is_numeric() {
        return Statement::default();
    }
    let mut said = label.said.clone();
    if let Some(value) = texts.get(1).filter(|value| Content::of(value).is_numeric() || value.starts_with('±')) {
        let joined = Wording::of(&format!("{} = {value}", texts[0].trim_end_matches([':', '=', ' '])));
        said.add(&joined.said);
        let unread = label.names.first().map(|name| name.kind).filter(|kind| !said.has(*kind) && texts.len() <= 3);
        let is_needed = |kind: &FactKind| !matches!(kind, FactKind::Zone | FactKind::OpeningWidth | FactKind::Minimum);
        said.add(&Statement::of(unread.filter(is_needed).map(Fact::Unclear), Weight::Hint));
    }
    said
}
