//! From docx-rs's objects to XML that Word's schema accepts.

use docx_rs::{BuildXML, Table};
use roxmltree::{Document, Node};

/// The elements whose children docx-rs writes out of order, with the order of ECMA-376.
const ORDERS: [(&str, &[&str]); 7] = [
    (
        "pPr",
        &[
            "pStyle",
            "keepNext",
            "keepLines",
            "pageBreakBefore",
            "widowControl",
            "numPr",
            "pBdr",
            "shd",
            "tabs",
            "spacing",
            "ind",
            "jc",
            "outlineLvl",
            "rPr",
        ],
    ),
    ("rPr", &["rStyle", "rFonts", "b", "bCs", "i", "iCs", "color", "sz", "szCs", "vertAlign"]),
    (
        "tblPr",
        &[
            "tblStyle",
            "tblStyleRowBandSize",
            "tblW",
            "jc",
            "tblInd",
            "tblBorders",
            "tblLayout",
            "tblCellMar",
            "tblLook",
        ],
    ),
    ("tcPr", &["tcW", "gridSpan", "vMerge", "tcBorders", "shd", "vAlign"]),
    ("style", &["name", "basedOn", "next", "link", "uiPriority", "qFormat", "pPr", "rPr", "tblPr", "tblStylePr"]),
    ("settings", &["zoom", "mirrorMargins", "defaultTabStop", "compat"]),
    ("numbering", &["abstractNum", "num"]),
];
/// These say nothing when they are empty.
const DROPPED_IF_EMPTY: [&str; 5] = ["pPr", "rPr", "trPr", "tcPr", "tblBorders"];
const FRAGMENT_START: &str = r#"<fragment xmlns:w="w" xmlns:w14="w14" xmlns:r="r">"#;

/// A paragraph, or anything else that goes into the body of the document.
pub fn element(element: &impl BuildXML) -> String {
    fragment(&String::from_utf8_lossy(&element.build()))
}

/// Its first `head_rows` rows repeat on each page. Every row must have been made with `cant_split`.
pub fn table(table: &Table, head_rows: usize) -> String {
    const UNSPLIT: &str = "<w:cantSplit />";
    const BANDED: &str = r#"<w:tblLook w:val="0420" w:firstRow="1" w:noHBand="0" w:noVBand="1" /></w:tblPr>"#;
    let xml = String::from_utf8_lossy(&table.build()).replacen("</w:tblPr>", BANDED, 1);
    fragment(&xml.replacen(UNSPLIT, &format!("{UNSPLIT}<w:tblHeader />"), head_rows))
}

/// A whole part of the package.
pub fn part(xml: &str) -> String {
    let Ok(document) = Document::parse(xml) else { return xml.to_owned() };
    let mut ordered = xml[..document.root_element().range().start].to_owned();
    write_ordered(document.root_element(), xml, &mut ordered);
    ordered
}

fn fragment(xml: &str) -> String {
    let wrapped = format!("{FRAGMENT_START}{xml}</fragment>");
    let Ok(document) = Document::parse(&wrapped) else { return xml.to_owned() };
    let mut ordered = String::with_capacity(xml.len());
    document.root_element().children().for_each(|child| write_ordered(child, &wrapped, &mut ordered));
    ordered
}

fn write_ordered(node: Node, source: &str, ordered: &mut String) {
    let (name, range) = (node.tag_name().name(), node.range());
    let mut children: Vec<Node> = node.children().filter(Node::is_element).collect();
    let (Some(first), Some(last)) = (children.first(), children.last()) else {
        if name == "gridCol" {
            // The schema gives it a width, but no type.
            ordered.push_str(&source[range].replace(r#" w:type="dxa""#, ""));
        } else if !DROPPED_IF_EMPTY.contains(&name) {
            ordered.push_str(&source[range]);
        }
        return;
    };
    // A paragraph's id comes from a counter, so it would differ from one build to the next.
    let start = if name == "p" { "<w:p>" } else { &source[range.start..first.range().start] };
    let end = &source[last.range().end..range.end];
    if let Some((_, order)) = ORDERS.iter().find(|(parent, _)| *parent == name) {
        children.sort_by_key(|child| order.iter().position(|known| child.has_tag_name(*known)).unwrap_or(order.len()));
    }
    ordered.push_str(start);
    children.into_iter().for_each(|child| write_ordered(child, source, ordered));
    ordered.push_str(end);
}

/// For text and for attributes.
pub fn escaped(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Without the characters that XML cannot hold.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
}

/// Twentieths of a point, in which Word measures the page.
pub fn twips(points: f64) -> usize {
    (20.0 * points).round() as usize
}

/// "RRGGBB".
pub fn hex(color: u32) -> String {
    format!("{color:06X}")
}
