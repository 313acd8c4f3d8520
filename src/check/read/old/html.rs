//! A web page: its tables with their merged cells, and the text around them.

use super::{Document, Numbering, columns, pieces};
use crate::error::{Error, Result};
use crate::sheet::{Allowance, Row};
use scraper::{ElementRef, Html, Node};

/// The parser's time grows with the square of the depth.
const DEEPEST: usize = 500;
const UNSEEN: [&str; 8] = ["head", "script", "style", "template", "svg", "nav", "select", "del"];
const INLINE: [&str; 16] =
    ["a", "abbr", "b", "code", "em", "font", "i", "ins", "mark", "nobr", "small", "span", "strong", "sub", "sup", "u"];

pub fn is_html(text: &str) -> bool {
    let has = |tag: &[u8]| text.as_bytes().windows(tag.len()).any(|bytes| bytes.eq_ignore_ascii_case(tag));
    text.contains('<') && (has(b"<table") || has(b"<html") || has(b"<pre"))
}

pub fn read(text: &str) -> Result<Document> {
    refuse_damage(text)?;
    let page = Html::parse_document(text);
    let mut reader = Reader::default();
    reader.block(page.root_element(), 0)?;
    reader.end_line();
    let is_generator = |element: ElementRef| {
        element.attr("name") == Some("generator")
            && element.attr("content").is_some_and(|it| it.starts_with("windbook"))
    };
    let is_own_page = page.root_element().descendent_elements().any(is_generator);
    Ok(Document { is_own_page, ..Document::of(Numbering::Rows, reader.rows) })
}

fn refuse_damage(text: &str) -> Result<()> {
    const SELF_CLOSING: &str =
        " area base br col dd dt embed hr img input li link meta option p source tbody td th thead tr wbr ";
    let (mut depth, mut open_tables) = (0usize, 0usize);
    for tag in text.split('<').skip(1) {
        let (is_end, tag) = tag.strip_prefix('/').map_or((false, tag), |rest| (true, rest));
        let name = tag.split(|c: char| !c.is_ascii_alphanumeric()).next().unwrap_or_default().to_ascii_lowercase();
        let closes_itself = tag.split('>').next().is_some_and(|inside| inside.ends_with('/'));
        if !name.starts_with(char::is_alphabetic) || closes_itself || SELF_CLOSING.contains(&format!(" {name} ")) {
            continue;
        }
        let step = |count: usize| if is_end { count.saturating_sub(1) } else { count + 1 };
        (depth, open_tables) = (step(depth), if name == "table" { step(open_tables) } else { open_tables });
        if depth > 10 * DEEPEST {
            return Err(too_deep());
        }
    }
    match open_tables {
        0 => Ok(()),
        _ => Err(Error::new("the page is damaged: it ends inside a table").mend("Save or copy the whole of it again.")),
    }
}

fn too_deep() -> Error {
    Error::new(format!("the page is nested more than the limit of {DEEPEST} deep")).mend("Copy the table out of it.")
}

#[derive(Default)]
struct Reader {
    rows: Vec<Row>,
    line: String,
    allowance: Allowance,
}

impl Reader {
    fn end_line(&mut self) {
        self.rows.extend(Row::new(1, vec![tidy(&std::mem::take(&mut self.line))]));
    }

    fn block(&mut self, element: ElementRef, depth: usize) -> Result<()> {
        let name = element.value().name();
        let holds = |inner| element.descendent_elements().skip(1).any(|it| it.value().name() == inner);
        if depth > DEEPEST {
            return Err(too_deep());
        }
        if UNSEEN.contains(&name) {
            return Ok(());
        }
        let is_inline = INLINE.contains(&name);
        if !is_inline {
            self.end_line();
        }
        match name {
            // A table that holds another only lays out the page.
            "table" if !holds("table") => self.table(element)?,
            "pre" => {
                self.rows.extend(columns::rows(pieces::of_text(element.text().collect::<String>().lines())?, false)?)
            }
            _ => {
                self.line.push_str(if name == "sup" { "^" } else { "" });
                for child in element.children() {
                    match ElementRef::wrap(child) {
                        Some(child) => self.block(child, depth + 1)?,
                        None => self.line.push_str(child.value().as_text().map_or("", |text| text)),
                    }
                }
            }
        }
        if !is_inline {
            self.end_line();
        }
        Ok(())
    }

    fn table(&mut self, table: ElementRef) -> Result<()> {
        let named = |name| table.descendent_elements().filter(move |element| element.value().name() == name);
        // A caption that is there for screen readers repeats the title.
        let captions = named("caption").filter(|caption| caption.attr("class") != Some("unseen"));
        self.rows.extend(captions.filter_map(|caption| Row::new(1, vec![words(caption)])));
        let lines: Vec<ElementRef> = named("tr").collect();
        let mut grid: Vec<Vec<Option<String>>> = vec![Vec::new(); lines.len()];
        for (top, line) in lines.iter().enumerate() {
            let mut left = 0;
            for cell in line.child_elements().filter(|cell| ["td", "th"].contains(&cell.value().name())) {
                let span = |name| cell.attr(name).and_then(|count| count.trim().parse::<usize>().ok());
                let wide = span("colspan").unwrap_or(1).clamp(1, 1000);
                let tall = span("rowspan").map_or(1, |count| if count == 0 { usize::MAX } else { count });
                left += grid[top].iter().skip(left).take_while(|taken| taken.is_some()).count();
                let text = words(cell);
                let in_group = lines[top..].iter().take(tall).take_while(|below| below.parent() == line.parent());
                for row in grid[top..].iter_mut().take(in_group.count()) {
                    self.allowance.take(left.saturating_sub(row.len()), "")?;
                    self.allowance.take(wide, &text)?;
                    row.resize(row.len().max(left + wide), None);
                    row[left..left + wide].fill(Some(text.clone()));
                }
                left += wide;
            }
        }
        let texts = |cells: Vec<Option<String>>| cells.into_iter().map(Option::unwrap_or_default).collect();
        self.rows.extend((1..).zip(grid).filter_map(|(line, cells)| Row::new(line, texts(cells))));
        Ok(())
    }
}

/// A cell's text on one line, with `^` before a superscript.
fn words(cell: ElementRef) -> String {
    let mut text = String::new();
    for node in cell.descendants() {
        let is_seen = || node.parent().and_then(ElementRef::wrap).is_none_or(|it| !UNSEEN.contains(&it.value().name()));
        match node.value() {
            Node::Text(words) if is_seen() => text.push_str(words),
            Node::Element(element) if element.name() == "sup" => text.push('^'),
            Node::Element(element) if !INLINE.contains(&element.name()) => text.push(' '),
            _ => {}
        }
    }
    tidy(&text)
}

fn tidy(text: &str) -> String {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    if !text.contains('^') {
        return text;
    }
    [("t^2", "t²"), ("m^2", "m²"), ("^*", "*"), ("^†", "†")]
        .iter()
        .fold(text, |text, (from, to)| text.replace(from, to))
}
