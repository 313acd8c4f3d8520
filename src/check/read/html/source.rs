//! Faults that show only in the source of a web page, since the parser would repair them in silence.

use crate::error::{Error, Result};

/// The parser's time grows with the square of the depth.
pub const DEEPEST: usize = 500;
/// Elements that need no end tag.
const SELF_CLOSING: [&str; 22] = [
    "area", "base", "br", "col", "dd", "dt", "embed", "hr", "img", "input", "li", "link", "meta", "option", "p",
    "source", "tbody", "td", "th", "thead", "tr", "wbr",
];
/// Elements whose contents are not markup.
const RAW_TEXT: [&str; 5] = ["script", "style", "textarea", "title", "noscript"];

pub fn refuse_damage(source: &str) -> Result<()> {
    let source = source.to_ascii_lowercase();
    let (mut rest, mut depth, mut open_tables) = (source.as_str(), 0usize, 0usize);
    while let Some((_, tag)) = rest.split_once('<') {
        let (is_end, tag) = tag.strip_prefix('/').map_or((false, tag), |tag| (true, tag));
        if let Some(comment) = tag.strip_prefix("!--") {
            rest = after(comment, "-->");
            continue;
        }
        if !tag.starts_with(|c: char| c.is_ascii_alphabetic()) {
            rest = tag;
            continue;
        }
        let name = tag.split(|c: char| !c.is_ascii_alphanumeric()).next().unwrap_or_default();
        let inside;
        (inside, rest) = tag.split_at(tag_length(tag));
        if RAW_TEXT.contains(&name) && !is_end && !inside.ends_with('/') {
            rest = after(rest, &format!("</{name}"));
        } else if !inside.ends_with('/') && !SELF_CLOSING.contains(&name) {
            let step = |count: usize| if is_end { count.saturating_sub(1) } else { count + 1 };
            (depth, open_tables) = (step(depth), if name == "table" { step(open_tables) } else { open_tables });
        }
        if depth > 10 * DEEPEST {
            return Err(too_deep());
        }
    }
    match open_tables {
        0 => Ok(()),
        _ => {
            Err(Error::new("the page is damaged: it ends inside a table").advise("Save or copy the whole of it again."))
        }
    }
}

fn after<'a>(text: &'a str, mark: &str) -> &'a str {
    text.split_once(mark).map_or("", |(_, rest)| rest)
}

/// Up to the `>` that is in no attribute's value.
fn tag_length(tag: &str) -> usize {
    let (mut quote, mut before) = (None, ' ');
    for (offset, c) in tag.char_indices() {
        match quote {
            Some(open) if c == open => quote = None,
            None if c == '>' => return offset,
            None if before == '=' && (c == '"' || c == '\'') => quote = Some(c),
            _ => {}
        }
        before = c;
    }
    tag.len()
}

pub fn too_deep() -> Error {
    Error::new(format!("the page is nested more than the limit of {DEEPEST} deep")).advise("Copy the table out of it.")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_real_table_has_to_end() {
        for whole in
            ["<!-- <table> -->", "<script>a = '<TABLE>'</script>", "<a title='<b><table>'>", "1 < 2 <table></table>"]
        {
            assert!(refuse_damage(whole).is_ok(), "{whole}");
        }
        assert!(refuse_damage("<table><!-- </table> --><tr><td>1").is_err());
    }
}
