//! Which old table each new table is an edition of.

use super::snapshot::TableSnapshot;

/// For each of `new`, its place in `old`. Where a book has several tables on one subject, such as
/// one for each edition of the standard, the most alike are paired first.
pub fn pair_tables(old: &[TableSnapshot], new: &[TableSnapshot]) -> Vec<Option<usize>> {
    let mut candidates = Vec::new();
    for (new_place, now) in new.iter().enumerate() {
        for (old_place, was) in old.iter().enumerate().filter(|(_, was)| may_be_paired(was, now)) {
            let unlikeness =
                (changed_lines(was, now), was.subject != now.subject, was.rows != now.rows, was.number != now.number);
            candidates.push((unlikeness, new_place, old_place));
        }
    }
    candidates.sort_unstable();
    let (mut partners, mut is_taken) = (vec![None; new.len()], vec![false; old.len()]);
    for (_, new_place, old_place) in candidates {
        if partners[new_place].is_none() && !is_taken[old_place] {
            (partners[new_place], is_taken[old_place]) = (Some(old_place), true);
        }
    }
    partners
}

fn may_be_paired(was: &TableSnapshot, now: &TableSnapshot) -> bool {
    let is_related = extends(&was.subject, &now.subject) || extends(&now.subject, &was.subject);
    is_related && (was.title == now.title || share_a_column(was, now))
}

/// A subject grows when a table comes to serve two classes, or a second area is added:
/// "uplift-90-mph-enclosed" becomes "uplift-90-mph-enclosed-or-partially-open".
fn extends(longer: &str, subject: &str) -> bool {
    longer.strip_prefix(subject).is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
}

fn share_a_column(was: &TableSnapshot, now: &TableSnapshot) -> bool {
    was.rows
        .first()
        .zip(now.rows.first())
        .is_some_and(|(was, now)| was.columns.iter().any(|old| now.columns.iter().any(|new| old.key() == new.key())))
}

fn changed_lines(was: &TableSnapshot, now: &TableSnapshot) -> usize {
    let lacking = |from: &[String], to: &[String]| from.iter().filter(|line| !to.contains(line)).count();
    2 * usize::from(was.title != now.title)
        + lacking(&was.conditions, &now.conditions)
        + lacking(&now.conditions, &was.conditions)
}
