//! The differences between paired tables.

use super::differences::{CellChange, Differences, RatingMove, Renumbering, Revision, TableName, TablePart};
use super::pairing::pair_tables;
use super::snapshot::{BookSnapshot, CellSnapshot, ColumnName, RowSnapshot, TableSnapshot};
use std::collections::{HashMap, HashSet, VecDeque};
use std::hash::Hash;

/// What stands before the psf of a rating in every CSV file.
const RATING_PREFIX: &str = "FM 1-";

pub fn compare(old: &BookSnapshot, new: &BookSnapshot) -> Differences {
    let partners = pair_tables(&old.tables, &new.tables);
    let mut found = Differences { new_tables: names(&new.tables), book_title: new.title.clone(), ..Default::default() };
    for (place, (now, partner)) in new.tables.iter().zip(&partners).enumerate() {
        match partner {
            Some(partner) => TablePair { was: &old.tables[*partner], now }.compare(&mut found),
            None => found.added_tables.push(found.new_tables[place].clone()),
        }
    }
    let kept: HashSet<usize> = partners.into_iter().flatten().collect();
    let lost = names(&old.tables).into_iter().enumerate().filter(|(place, _)| !kept.contains(place));
    found.lost_tables = lost.map(|(_, name)| name).collect();
    found.changes.sort_by_key(|change| (change.rating != Some(RatingMove::Raised), change.rating.is_none()));
    found.same = found.changes.is_empty()
        && [&found.conditions, &found.notes, &found.layout].iter().all(|list| list.is_empty())
        && [&found.added_tables, &found.lost_tables].iter().all(|list| list.is_empty());
    found
}

/// Each table is named by its series and by what varies within that series, such as the wind speed.
fn names(tables: &[TableSnapshot]) -> Vec<TableName> {
    let mut names = Vec::new();
    for series in tables.chunk_by(|a, b| a.letter() == b.letter() && a.conditions.first() == b.conditions.first()) {
        let is_shared = |line: &&String| series.len() > 1 && series.iter().all(|table| table.conditions.contains(line));
        let shared: Vec<&String> = series[0].conditions.iter().skip(1).filter(is_shared).collect();
        names.extend(series.iter().map(|table| TableName {
            table: table.number.clone(),
            title: table.title.clone(),
            conditions: table.conditions.iter().filter(|line| !shared.contains(line)).cloned().collect(),
        }));
    }
    names
}

struct TablePair<'a> {
    was: &'a TableSnapshot,
    now: &'a TableSnapshot,
}

impl TablePair<'_> {
    fn compare(&self, found: &mut Differences) {
        let (was, now) = (self.was, self.now);
        if was.number != now.number {
            found.renumbered.push(Renumbering { was: was.number.clone(), now: now.number.clone() });
        }
        if was.title != now.title {
            found.conditions.push(self.revision(TablePart::Title, Some(was.title.clone()), Some(now.title.clone())));
        }
        let [lost, gained] = [(was, now), (now, was)].map(|(from, to)| only_in(&from.conditions, &to.conditions));
        found.conditions.extend(self.rewordings(TablePart::Condition, &lost, &gained));
        let [lost, gained] = [(was, now), (now, was)].map(|(from, to)| unsaid(&from.notes, &to.notes));
        found.notes.extend(self.rewordings(TablePart::Note, &lost, &gained));

        let columns = match_up(&distinct_columns(was), &distinct_columns(now), |&column| column.key());
        let is_in_both = |column: &ColumnName| {
            columns.iter().any(|pair| matches!(pair, (Some(old), Some(_)) if old.key() == column.key()))
        };
        for (was, now) in columns.iter().filter(|(was, now)| was != now) {
            found.layout.push(self.revision(TablePart::Column, was.map(ColumnName::full), now.map(ColumnName::full)));
        }
        let [old_rows, new_rows] = [was, now].map(|table| table.rows.iter().collect::<Vec<_>>());
        for pair in match_up(&old_rows, &new_rows, |&row| (&row.group, plain_figure(&row.stub))) {
            match pair {
                (Some(was), Some(now)) => self.compare_rows(was, now, &is_in_both, found),
                (was, now) => found.layout.push(self.revision(
                    TablePart::Row,
                    was.map(RowSnapshot::name),
                    now.map(RowSnapshot::name),
                )),
            }
        }
    }

    /// A column that only one of the tables has is reported once, and not in each row.
    fn compare_rows(
        &self,
        old_row: &RowSnapshot,
        new_row: &RowSnapshot,
        is_in_both: &dyn Fn(&ColumnName) -> bool,
        found: &mut Differences,
    ) {
        if old_row == new_row {
            return;
        }
        let [old, new] = [old_row, new_row].map(|row| row.columns.iter().zip(&row.cells).collect::<Vec<_>>());
        for (was, now) in match_up(&old, &new, |&(column, _)| column.key()) {
            let Some((column, _)) = now.or(was).filter(|(column, _)| is_in_both(column)) else { continue };
            let [was, now] = [was, now].map(|placed| placed.map(|(_, cell)| cell));
            let mark = |cell: Option<&CellSnapshot>| cell.map(|cell| cell.mark.clone()).unwrap_or_default();
            if was.map(|cell| plain_figure(&cell.text)) != now.map(|cell| plain_figure(&cell.text)) {
                found.changes.push(CellChange {
                    table: self.now.number.clone(),
                    row: new_row.stub.clone(),
                    column: column.full(),
                    was: was.map(|cell| cell.text.clone()),
                    now: now.map(|cell| cell.text.clone()),
                    rating: was.zip(now).and_then(|(was, now)| rating_move(&was.text, &now.text)),
                    group: new_row.group.clone(),
                    old_table: self.was.number.clone(),
                    was_mark: mark(was),
                    now_mark: mark(now),
                    row_name: new_row.name(),
                });
            } else if mark(was) != mark(now) {
                let placed = |mark: String| {
                    (!mark.is_empty()).then(|| format!("{mark} at {}, {}", new_row.name(), column.full()))
                };
                found.layout.push(self.revision(TablePart::Mark, placed(mark(was)), placed(mark(now))));
            }
        }
    }

    /// A lost line and a gained one that start with the same word are taken for one line, reworded.
    fn rewordings(&self, part: TablePart, lost: &[&str], gained: &[&str]) -> Vec<Revision> {
        let pairs = match_up(lost, gained, |&line| line.split(' ').next());
        pairs.into_iter().map(|(was, now)| self.revision(part, was.map(Into::into), now.map(Into::into))).collect()
    }

    fn revision(&self, part: TablePart, was: Option<String>, now: Option<String>) -> Revision {
        Revision { table: self.now.number.clone(), part, was, now }
    }
}

/// Each of `new` with the first unused one of `old` that has its key, and then what is left of `old`.
fn match_up<T: Copy, K: Eq + Hash>(old: &[T], new: &[T], key: impl Fn(&T) -> K) -> Vec<(Option<T>, Option<T>)> {
    let mut unused: HashMap<K, VecDeque<usize>> = HashMap::new();
    old.iter().enumerate().for_each(|(place, item)| unused.entry(key(item)).or_default().push_back(place));
    let mut left: Vec<Option<T>> = old.iter().copied().map(Some).collect();
    let mut partner = |item: &T| left[unused.get_mut(&key(item))?.pop_front()?].take();
    let mut pairs: Vec<_> = new.iter().map(|item| (partner(item), Some(*item))).collect();
    pairs.extend(left.into_iter().flatten().map(|item| (Some(item), None)));
    pairs
}

fn distinct_columns(table: &TableSnapshot) -> Vec<&ColumnName> {
    let mut seen = HashSet::new();
    let groups = table.rows.chunk_by(|a, b| a.columns == b.columns);
    groups.flat_map(|rows| rows[0].columns.iter()).filter(|column| seen.insert(column.key())).collect()
}

fn only_in<'a>(lines: &'a [String], others: &[String]) -> Vec<&'a str> {
    lines.iter().filter(|line| !others.contains(line)).map(String::as_str).collect()
}

/// The notes that say something which `others` do not. Splitting a note in two, or joining two, changes nothing.
fn unsaid<'a>(notes: &'a [String], others: &[String]) -> Vec<&'a str> {
    let said: HashSet<&str> = others.iter().flat_map(|note| sentences(note)).collect();
    notes.iter().map(String::as_str).filter(|note| sentences(note).any(|sentence| !said.contains(sentence))).collect()
}

fn sentences(note: &str) -> impl Iterator<Item = &str> {
    note.split_inclusive(". ").map(str::trim)
}

/// A figure without its plus sign and trailing zeros, which a spreadsheet drops when it saves the file.
fn plain_figure(text: &str) -> String {
    text.parse::<f64>().map_or_else(|_| text.to_owned(), |figure| figure.to_string())
}

fn rating_move(was: &str, now: &str) -> Option<RatingMove> {
    let class = |text: &str| text.strip_prefix(RATING_PREFIX)?.parse::<u32>().ok();
    Some(if class(now)? > class(was)? { RatingMove::Raised } else { RatingMove::Lowered })
}
