//! The differences as text, as JSON, and as an errata sheet.

use super::differences::Differences;
use super::outline::{ChangeList, Outline, RemarkList};
use crate::error::{Error, Result};
use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior, Value, context};

const TEMPLATE: &str = include_str!("../../templates/diff/errata.html");
/// Near the top of every errata sheet, so that a later one may replace it.
pub const SIGNATURE: &str = r#"content="windbook diff"#;

pub fn terminal(found: &Differences) -> String {
    let outline = Outline::of(found);
    let lists = outline.cell_lists.iter().map(cell_lines).chain(outline.remark_lists.iter().map(remark_lines));
    lists.chain([format!("{}\n", outline.summary)]).collect::<Vec<_>>().join("\n")
}

fn cell_lines(list: &ChangeList) -> String {
    let mut text = format!("{}\n", list.heading);
    for table in &list.tables {
        let widest = |part: usize| table.cells.iter().map(|cell| cell[part].chars().count()).max().unwrap_or(0);
        let [rows, columns, old, new] = [0, 1, 2, 3].map(widest);
        text += &format!("  {}\n", table.caption);
        for [row, column, was, now] in &table.cells {
            text +=
                &format!("    {}  {row:rows$}  {column:columns$}  was {was:>old$}  now {now:>new$}\n", table.number);
        }
    }
    text
}

fn remark_lines(list: &RemarkList) -> String {
    let mut text = format!("{}\n", list.heading);
    for remark in &list.remarks {
        text += &format!("  {}\n", remark.text);
        text.extend(remark.was.iter().map(|was| format!("    was: {was}\n")));
        text.extend(remark.now.iter().map(|now| format!("    now: {now}\n")));
    }
    text
}

pub fn json(found: &Differences) -> Result<String> {
    serde_json::to_string_pretty(found).map(|text| text + "\n").map_err(|cause| Error::new(cause.to_string()))
}

/// `old` and `new` are the books as the user named them.
pub fn errata(found: &Differences, old: &str, new: &str) -> Result<String> {
    let mut environment = Environment::new();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    let variables = context! {
        title => &found.book_title,
        version => env!("CARGO_PKG_VERSION"),
        old,
        new,
        ..Value::from(Serde(Outline::of(found)))
    };
    environment.render_named_str("errata.html", TEMPLATE, variables).map_err(|cause| Error::new(cause.to_string()))
}
