//! A web page as a browser shows it: its tables with their merged cells, and the text around them.

mod source;
mod style;

use super::document::{FileContents, FilePart, Numbering, Omission, PlainText, ReadyGrid};
use crate::error::Result;
use crate::sheet::{Allowance, SheetRow};
use scraper::{ElementRef, Html, Node};
use style::{Sight, StyleSheet};

const UNSEEN: [&str; 11] =
    ["head", "script", "style", "template", "noscript", "svg", "nav", "select", "del", "s", "strike"];
const INLINE: [&str; 16] =
    ["a", "abbr", "b", "code", "em", "font", "i", "ins", "mark", "nobr", "small", "span", "strong", "sub", "sup", "u"];

pub fn is_html(text: &str) -> bool {
    let has = |tag: &[u8]| text.as_bytes().windows(tag.len()).any(|bytes| bytes.eq_ignore_ascii_case(tag));
    text.contains('<') && (has(b"<table") || has(b"<html") || has(b"<pre"))
}

pub fn read(text: &str) -> Result<FileContents> {
    source::refuse_damage(text)?;
    let mut page = Html::parse_document(text);
    let is_generator = |element: ElementRef| {
        element.attr("name") == Some("generator")
            && element.attr("content").is_some_and(|it| it.starts_with("windbook"))
    };
    let mut reader = HtmlReader::default();
    reader.document.is_own_page = page.root_element().descendent_elements().any(is_generator);
    if remove_unseen(&mut page) && !reader.document.is_own_page {
        let why = "a table that the page hides or strikes out".to_owned();
        reader.document.omissions.push(Omission { place: String::new(), why, may_hide_figures: false });
    }
    reader.block(page.root_element(), 0)?;
    reader.end_grid();
    Ok(reader.document)
}

/// The text that a snippet of HTML shows, on one line.
pub fn seen_text(markup: &str) -> Result<String> {
    source::refuse_damage(markup)?;
    let mut snippet = Html::parse_fragment(markup);
    remove_unseen(&mut snippet);
    Ok(words(snippet.root_element()))
}

/// Takes out all that a reader does not see, and tells whether a whole table was among it.
fn remove_unseen(page: &mut Html) -> bool {
    let styles = StyleSheet::of(page);
    let (mut unseen, mut hides_table, mut waiting) = (Vec::new(), false, vec![page.root_element()]);
    while let Some(element) = waiting.pop() {
        let sight = if UNSEEN.contains(&element.value().name()) { Sight::Absent } else { styles.sight(element) };
        match sight {
            Sight::Seen => waiting.extend(element.child_elements()),
            Sight::Blank => {
                unseen.extend(element.descendants().filter(|node| node.value().is_text()).map(|node| node.id()))
            }
            Sight::Absent => unseen.push(element.id()),
        }
        hides_table |= sight != Sight::Seen && named(element, "table").next().is_some();
    }
    for id in unseen {
        if let Some(mut node) = page.tree.get_mut(id) {
            node.detach();
        }
    }
    hides_table
}

fn named<'a>(element: ElementRef<'a>, name: &'static str) -> impl Iterator<Item = ElementRef<'a>> {
    element.descendent_elements().filter(move |inner| inner.value().name() == name)
}

#[derive(Default)]
struct HtmlReader {
    document: FileContents,
    rows: Vec<SheetRow>,
    line: String,
    allowance: Allowance,
}

impl HtmlReader {
    fn end_line(&mut self) {
        self.rows.extend(SheetRow::new(1, vec![tidy(&std::mem::take(&mut self.line))]));
    }

    fn end_grid(&mut self) {
        self.end_line();
        if !self.rows.is_empty() {
            let rows = std::mem::take(&mut self.rows);
            self.document.parts.push(FilePart::Grid(ReadyGrid { numbering: Numbering::Rows, rows }));
        }
    }

    fn block(&mut self, element: ElementRef, depth: usize) -> Result<()> {
        let name = element.value().name();
        if depth > source::DEEPEST {
            return Err(source::too_deep());
        }
        let is_inline = INLINE.contains(&name);
        if !is_inline {
            self.end_line();
        }
        match name {
            // A table that holds another only lays out the page.
            "table" if named(element, "table").nth(1).is_none() => self.table(element)?,
            "pre" => {
                self.end_grid();
                self.document.parts.push(FilePart::Text(PlainText { first_line: 1, text: element.text().collect() }));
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
        self.rows.extend(named(table, "caption").filter_map(|caption| SheetRow::new(1, vec![words(caption)])));
        let lines: Vec<ElementRef> = named(table, "tr").collect();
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
        self.rows.extend((1..).zip(grid).filter_map(|(line, cells)| SheetRow::new(line, texts(cells))));
        Ok(())
    }
}

/// A cell's text on one line, with `^` before a superscript.
fn words(cell: ElementRef) -> String {
    let mut text = String::new();
    for node in cell.descendants() {
        match node.value() {
            Node::Text(words) => text.push_str(words),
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
    let raised = [("t^2", "t²"), ("m^2", "m²"), ("^*", "*"), ("^†", "†")];
    // A superscript that is hidden leaves its mark behind.
    raised.iter().fold(text, |text, (from, to)| text.replace(from, to)).trim_end_matches('^').to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cells(sheet: &str, row: &str) -> String {
        let page = read(&format!("<style>{sheet}</style><table><tr>{row}<td>end</table>")).unwrap();
        let [FilePart::Grid(grid)] = &page.parts[..] else { panic!("not one grid") };
        grid.rows[0].cells.join("¦")
    }

    #[test]
    fn hidden_and_struck_out_text_is_not_read() {
        for unseen in [
            "<span style='DISPLAY: none !important'><b>9</b></span>",
            "<span hidden>9</span>",
            "<del><b>9</b></del>",
            "<s>9</s>",
            "<span style='font-size:0px'>9</span>",
            "<span style='position:absolute;left:-9999px'>9</span>",
            "<span class='old'>9</span>",
            "<span class='sr-only'>9</span>",
            "<i id=key>9</i>",
        ] {
            let sheet =
                "/* } */ p, .old { text-decoration: red line-through } @media screen { td #key { opacity: 0 } }";
            assert_eq!(cells(sheet, &format!("<td>{unseen}1")), "1¦end", "{unseen}");
        }
    }

    #[test]
    fn an_invisible_cell_keeps_its_column_and_an_absent_one_does_not() {
        assert_eq!(cells("", "<td style='visibility:hidden'>1<td style='display:none'>2"), "¦end");
    }

    #[test]
    fn a_rule_that_does_not_apply_hides_nothing() {
        for sheet in [
            "td.a.b { display: table-cell } .a { display: none }",
            "@media print { .a { display: none } } @media screen and (max-width: 400px) { .a { display: none } }",
            ".a::after, .a:hover { display: none } body { visibility: hidden } tr { font-size: 0 }",
        ] {
            assert_eq!(cells(sheet, "<td class='a b'>1"), "1¦end", "{sheet}");
        }
    }
}
