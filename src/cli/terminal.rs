//! An answer as plain text.

use crate::kinds::answer::{Answer, List};

const WIDTH: usize = 100;

pub fn answer(answer: &Answer, with_steps: bool) -> String {
    let mut parts =
        vec![format!("{}\n{}", answer.title, wrap(answer.conditions.iter().map(String::as_str), "; ", "", ""))];
    parts.push(answer.warnings.iter().map(|warning| wrap(warning.text().split(' '), " ", "WARNING: ", "  ")).collect());
    parts.extend(answer.lists.iter().map(list));
    parts.push(
        answer
            .figures
            .iter()
            .filter(|field| field.is_shown())
            .map(|field| format!("{}: {}\n", field.head, field.text))
            .collect(),
    );
    parts.push(answer.notes.iter().map(|note| wrap(note.split(' '), " ", "- ", "  ")).collect());
    if with_steps {
        let step = |(index, step): (usize, &crate::kinds::answer::Step)| {
            let clause = if step.clause.is_empty() { String::new() } else { format!("  [{}]", step.clause) };
            format!("{:>2}. {}{clause}\n    {}\n", index + 1, step.name, step.working())
        };
        parts.push(format!("Steps\n{}", answer.steps.iter().enumerate().map(step).collect::<String>()));
    }
    parts.retain(|part| !part.is_empty());
    parts.join("\n")
}

/// Columns of numbers are set flush right, and words flush left.
fn list(list: &List) -> String {
    let records: Vec<Vec<_>> =
        list.records.iter().map(|record| record.iter().filter(|field| field.is_shown()).collect()).collect();
    let Some(first) = records.first() else { return String::new() };
    let mut lines = vec![String::new(); records.len() + 2];
    for (column, field) in first.iter().enumerate() {
        let texts: Vec<&str> =
            records.iter().map(|record| record.get(column).map_or("", |field| &field.text)).collect();
        let width = texts.iter().chain([&field.head.as_str()]).map(|text| text.chars().count()).max().unwrap_or(0);
        let is_figures = records.iter().any(|record| record.get(column).is_some_and(|field| field.value.is_number()));
        let rule = "-".repeat(width);
        for (line, text) in lines.iter_mut().zip([field.head.as_str(), &rule].into_iter().chain(texts)) {
            line.push_str(&if is_figures { format!("{text:>width$}  ") } else { format!("{text:width$}  ") });
        }
    }
    let title = (!list.title.is_empty()).then_some(&list.title);
    title.into_iter().chain(&lines).map(|line| format!("{}\n", line.trim_end())).collect()
}

/// Joins `pieces` into lines, breaking only between them.
pub fn wrap<'a>(pieces: impl Iterator<Item = &'a str>, joint: &str, first_indent: &str, indent: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        match lines.last_mut() {
            None => lines.push(format!("{first_indent}{piece}")),
            Some(line) if line.chars().count() + joint.len() + piece.chars().count() < WIDTH => {
                line.extend([joint, piece])
            }
            Some(line) => {
                line.push_str(joint.trim_end());
                lines.push(format!("{indent}{piece}"));
            }
        }
    }
    lines.iter().map(|line| format!("{line}\n")).collect()
}
