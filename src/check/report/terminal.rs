//! An audit as plain text. The verdict comes last, where the eye lands.

use super::summary::{Finding, Summary};
use crate::check::audit::Audit;
use crate::check::verdict::ErrorSide;
use crate::units::counted;

/// Longer lists are cut; the JSON and the report have them whole.
const MOST_LISTED: usize = 40;

pub fn terminal(audit: &Audit) -> String {
    let summary = Summary::of(audit);
    let finding =
        |found: &Finding| vec![format!("{}  {}", found.figures(), found.r#where), format!("Cause: {}", found.story())];
    let findings = |side| summary.mismatches.iter().filter(|found| found.source.side == side).map(finding).collect();
    let unread = summary.unread_cells.chunk_by(|a, b| (&a.r#where, &a.cause) == (&b.r#where, &b.cause)).map(|alike| {
        let count = if alike.len() > 1 { format!(" ({} cells)", alike.len()) } else { String::new() };
        vec![format!("{}{count}: {}", alike[0].r#where, alike[0].cause)]
    });
    let mut skipped: Vec<_> = summary.skipped.iter().collect();
    skipped.sort_by_key(|it| (it.is_whole, &it.cause));
    let skipped = skipped.chunk_by(|a, b| a.cause == b.cause).map(|alike| {
        let (first, last) = (&alike[0], &alike[alike.len() - 1]);
        let cells: usize = alike.iter().map(|it| it.cells).sum();
        let places = match alike {
            [_, _, _, _, _, ..] => format!("{} and {} more, to {}", first.r#where, alike.len() - 1, last.r#where),
            _ => alike.iter().map(|it| it.r#where.as_str()).collect::<Vec<_>>().join("; "),
        };
        let count = if cells > 0 { format!(" ({})", counted(cells, "cell")) } else { String::new() };
        vec![format!("{places}{count}: {}", first.cause)]
    });
    let sections: [(&str, Vec<Vec<String>>); 6] = [
        ("Too low, and so unsafe (printed → right)", findings(ErrorSide::Low)),
        ("Wrong, too low or too high by what is not stated (printed → right)", findings(ErrorSide::Unsettled)),
        ("Too high (printed → right)", findings(ErrorSide::High)),
        ("Unread", unread.collect()),
        ("Not judged, or skipped", skipped.collect()),
        ("Notes", summary.notes.iter().map(|note| vec![note.clone()]).collect()),
    ];
    let mut lines = Vec::new();
    for (heading, items) in sections.into_iter().filter(|(_, items)| !items.is_empty()) {
        lines.push(heading.to_owned());
        for item in items.iter().take(MOST_LISTED) {
            lines.extend(item.iter().zip(["  ", "      "]).map(|(line, indent)| format!("{indent}{line}")));
        }
        lines.extend(
            (items.len() > MOST_LISTED)
                .then(|| format!("  … and {} more: use --report or --json.", items.len() - MOST_LISTED)),
        );
        lines.push(String::new());
    }
    lines.push(format!("{}. {}", summary.headline(), summary.counts()));
    // A file's text must not be able to steer the terminal.
    lines.iter().map(|line| line.replace(char::is_control, "\u{fffd}") + "\n").collect()
}
