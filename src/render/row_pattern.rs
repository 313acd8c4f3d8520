//! The `fill` filter of the HTML templates: `rows | fill(pattern, mark_pattern)`.
//!
//! The template writes the markup of one row, and this repeats it for every row, many times faster than a loop
//! over the cells. In the pattern, `[row]` is the row's number from 1, `[stub]` its stub, and each `[cell]` its
//! next cell. A cell's mark follows it in `mark_pattern`, where it is `[mark]`.

use super::groups::RowValue;
use super::markup::math;
use minijinja::{Error, ErrorKind, HtmlEscape, Value};
use std::fmt::Write;

const BLANKS: [(&str, Blank); 3] = [("[row]", Blank::RowNumber), ("[stub]", Blank::Stub), ("[cell]", Blank::Cell)];
/// Far beyond any real table; a runaway template must not fill the memory.
const MOST_BYTES: usize = 256 << 20;

#[derive(Clone, Copy)]
enum Blank {
    RowNumber,
    Stub,
    Cell,
}

pub fn fill(rows: &Value, pattern: &str, mark_pattern: &str) -> Result<Value, Error> {
    let (pieces, mut html) = (split(pattern), String::new());
    for (number, row) in (1..).zip(rows.try_iter()?) {
        let row: &RowValue = row
            .downcast_object_ref()
            .ok_or_else(|| Error::new(ErrorKind::InvalidOperation, "this filter takes a group's rows"))?;
        let (number, mut cells) = (u32::to_string(&number), row.cells.0.iter());
        for &(markup, blank) in &pieces {
            html.push_str(markup);
            match blank {
                Some(Blank::RowNumber) => html.push_str(&number),
                Some(Blank::Stub) => push_stub(&mut html, row.stub.as_str().unwrap_or_default()),
                Some(Blank::Cell) => {
                    let Some(cell) = cells.next() else { continue };
                    push_escaped(&mut html, cell.text());
                    if !cell.mark().is_empty() {
                        html.push_str(&mark_pattern.replace("[mark]", &HtmlEscape(cell.mark()).to_string()));
                    }
                }
                None => {}
            }
        }
        if html.len() > MOST_BYTES {
            return Err(ErrorKind::WriteFailure.into());
        }
    }
    Ok(Value::from_safe_string(html))
}

/// Each run of markup, with the blank that follows it.
fn split(mut pattern: &str) -> Vec<(&str, Option<Blank>)> {
    let mut pieces = Vec::new();
    let blank_at = |pattern: &str, start: usize| {
        BLANKS
            .iter()
            .find(|(name, _)| pattern[start..].starts_with(name))
            .map(|&(name, blank)| (start, name.len(), blank))
    };
    while let Some((start, length, blank)) = pattern.match_indices('[').find_map(|(start, _)| blank_at(pattern, start))
    {
        pieces.push((&pattern[..start], Some(blank)));
        pattern = &pattern[start + length..];
    }
    pieces.push((pattern, None));
    pieces
}

fn push_stub(html: &mut String, stub: &str) {
    // Most are bare heights, which hold no symbol.
    if stub.bytes().all(|byte| byte.is_ascii_digit()) {
        html.push_str(stub);
    } else {
        html.push_str(math(stub).as_str().unwrap_or_default());
    }
}

fn push_escaped(html: &mut String, text: &str) {
    if text.bytes().any(|byte| b"<>&\"'/".contains(&byte)) {
        // Writing to a string cannot fail.
        let _ = write!(html, "{}", HtmlEscape(text));
    } else {
        html.push_str(text);
    }
}
