//! `--explain`: how each table was read.

use super::audit::{Audit, CheckedFile, CheckedTable};
use crate::error::quoted;
use crate::units::counted;

pub fn explain(audit: &Audit) -> String {
    audit.tables().map(|(file, checked)| of_table(file, checked)).collect()
}

fn of_table(file: &CheckedFile, CheckedTable { table, verdict }: &CheckedTable) -> String {
    let title = if table.title.is_empty() { "a table with no title".to_owned() } else { quoted(&table.title) };
    let place = Some(table.place.to_string()).filter(|place| !place.is_empty());
    let name: Vec<String> = [file.name.clone()].into_iter().chain(place).collect();
    let mut lines = table.reading.clone();
    if verdict.is_other {
        lines.extend(verdict.skipped.iter().map(|skipped| format!("Skipped: {}", skipped.why)));
    } else {
        lines.extend((!verdict.conditions.is_empty()).then(|| format!("Judged as: {}", verdict.conditions)));
        lines.extend(verdict.notes.iter().map(|note| format!("Note: {}", note.text)));
        let counts = verdict.counts;
        lines.push(format!(
            "{} checked, {} unread, {} not judged",
            counted(counts.checked(), "cell"),
            counts.unread,
            counts.unjudged
        ));
    }
    let lines: String = lines.iter().map(|line| format!("  {line}\n")).collect();
    format!("{}: {title}\n{lines}\n", name.join(", "))
}
