//! An audit as one web page: the findings, any scanned pages, and each table as it was printed.

use super::as_printed::{self, ShownBlock};
use super::scans::{self, ScanPictures};
use super::summary::{Finding, Summary, UnreadCell};
use crate::check::audit::{Audit, CheckedTable};
use crate::check::verdict::CellState;
use crate::error::{Error, Result};
use crate::units::counted;
use minijinja::value::Serde;
use minijinja::{AutoEscape, Environment, UndefinedBehavior, Value};
use serde::Serialize;
use serde_json::json;

const TEMPLATE: &str = include_str!("../../../templates/check/report.html");
/// Stands near the start of every report, so that a new one replaces nothing else.
pub const SIGNATURE: &str = r#"content="windbook check"#;

#[derive(Serialize)]
struct ShownTable<'a> {
    place: String,
    title: &'a str,
    lines: Vec<&'a String>,
    conditions: &'a str,
    tally: String,
    passed: bool,
    blocks: Vec<ShownBlock<'a>>,
}

pub fn html(audit: &Audit) -> Result<String> {
    let (summary, pictures) = (Summary::of(audit), scans::pictures(audit)?);
    let finding = |found: &Finding| {
        json!({
            "printed": found.source.printed_text,
            "expected": found.source.expected_text,
            "where": found.r#where,
            "story": capitalized(&found.story()),
            "state": CellState::from(found.source.side),
            "clipping": pictures.clippings.get(&found.address),
        })
    };
    let unread = |cell: &UnreadCell| {
        let clipping = cell.address.and_then(|address| pictures.clippings.get(&address));
        json!({ "where": cell.r#where, "cause": cell.cause, "clipping": clipping })
    };
    let variables = minijinja::context! {
        headline => summary.headline(),
        counts => summary.counts(),
        findings => Value::from(Serde(summary.mismatches.iter().map(finding).collect::<Vec<_>>())),
        unread => Value::from(Serde(summary.unread_cells.iter().map(unread).collect::<Vec<_>>())),
        files => Value::from(Serde(audit.files.iter().map(|file| &file.name).collect::<Vec<_>>())),
        pages => Value::from(Serde(&pictures.pages)),
        tables => Value::from(Serde(tables(audit, &pictures))),
        summary => Value::from(Serde(&summary)),
        version => env!("CARGO_PKG_VERSION"),
    };
    let mut environment = Environment::new();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.set_auto_escape_callback(|_| AutoEscape::Html);
    environment.render_str(TEMPLATE, variables).map_err(|cause| Error::new(format!("cannot make the report: {cause}")))
}

fn capitalized(text: &str) -> String {
    text.chars().take(1).flat_map(char::to_uppercase).chain(text.chars().skip(1)).collect()
}

/// Those that fail come first.
fn tables<'a>(audit: &'a Audit, pictures: &'a ScanPictures) -> Vec<ShownTable<'a>> {
    let mut tables = Vec::new();
    for (file_index, file) in audit.files.iter().enumerate() {
        for (index, checked) in file.tables.iter().enumerate().filter(|(_, checked)| !checked.verdict.is_other) {
            let CheckedTable { table, verdict } = checked;
            let (counts, checked_cells) = (verdict.counts, counted(verdict.counts.checked(), "cell"));
            let clipping = |cell| pictures.clippings.get(&(file_index, index, cell)).map(String::as_str);
            tables.push(ShownTable {
                place: file.place(checked, "", true),
                title: &table.title,
                lines: table.lines.iter().filter(|line| **line != table.title).collect(),
                conditions: &verdict.conditions,
                tally: format!("{checked_cells} checked, {} wrong, {} unread", counts.differing, counts.unread),
                passed: counts.checked() > 0 && counts.differing + counts.unread == 0 && verdict.refusal.is_none(),
                blocks: as_printed::blocks(checked, clipping),
            });
        }
    }
    tables.sort_by_key(|table| table.passed);
    tables
}
