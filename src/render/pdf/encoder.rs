//! Has printpdf turn pages' operations into bytes, and asks it only once for those that recur.
//!
//! Heads, notes, bands and rules are much the same from page to page, and writing their numbers and glyphs
//! out is the slowest part of the PDF.

use super::draw::font_id;
use super::glyphs::Subsets;
use printpdf::{DictItem, Mm, Op, PdfDocument, PdfFont, PdfPage, PdfSaveOptions, Rect};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// Past this many bytes of operations, all are forgotten.
const MOST_REMEMBERED: usize = 1 << 18;
/// An empty comment, which printpdf is given after each operation so that its output can be parted again.
const DIVIDER: char = '%';

#[derive(Default)]
pub struct Encoder {
    /// Places in `spans`, by what an operation does.
    known: FxHashMap<Box<[u8]>, usize>,
    /// Where each operation stands in `bytes`, with its line end.
    spans: Vec<Range<usize>>,
    bytes: Vec<u8>,
}

impl Encoder {
    /// Each page's content stream. Their text must be in its glyphs' codes.
    pub fn encode(&mut self, pages: impl Iterator<Item = Vec<Op>>) -> Option<Vec<Vec<u8>>> {
        if self.bytes.len() > MOST_REMEMBERED {
            *self = Self::default();
        }
        let (mut unknown, mut key) = (Vec::new(), Vec::new());
        let pages: Vec<Vec<usize>> =
            pages.map(|ops| ops.into_iter().map(|op| self.place(op, &mut key, &mut unknown)).collect()).collect();
        self.learn(unknown)?;
        pages.iter().map(|places| self.stream(places)).collect()
    }

    /// The place that `op` has in `spans`, or will have once `unknown` is learned.
    fn place(&mut self, op: Op, key: &mut Vec<u8>, unknown: &mut Vec<Op>) -> usize {
        let next = self.spans.len() + unknown.len() / 2;
        key.clear();
        if write_key(&op, key).is_some() {
            if let Some(&place) = self.known.get(&key[..]) {
                return place;
            }
            self.known.insert(key[..].into(), next);
        }
        unknown.extend([op, Op::Unknown { key: DIVIDER.to_string(), value: Vec::new() }]);
        next
    }

    fn learn(&mut self, unknown: Vec<Op>) -> Option<()> {
        let pdf = to_lopdf(&Subsets::new(), unknown);
        let id = *pdf.get_page_contents(pdf.page_iter().next()?).first()?;
        let content = str::from_utf8(&pdf.get_object(id).ok()?.as_stream().ok()?.content).ok()?;
        for written in content.split_terminator(DIVIDER) {
            let start = self.bytes.len();
            self.bytes.extend_from_slice(written.strip_prefix('\n').unwrap_or(written).as_bytes());
            self.spans.push(start..self.bytes.len());
        }
        Some(())
    }

    fn stream(&self, places: &[usize]) -> Option<Vec<u8>> {
        let lines: Vec<&[u8]> =
            places.iter().map(|&place| self.bytes.get(self.spans.get(place)?.clone())).collect::<Option<_>>()?;
        let mut stream = lines.concat();
        stream.pop();
        Some(stream)
    }
}

/// Writes all that tells `op` from any other. `None` is for the rare kinds, which are not remembered.
fn write_key(op: &Op, key: &mut Vec<u8>) -> Option<()> {
    let mut write = |tag: u8, numbers: &[f32]| {
        key.push(tag);
        numbers.iter().for_each(|number| key.extend_from_slice(&number.to_le_bytes()));
    };
    match op {
        Op::SetTextMatrix { matrix } => write(b'm', &matrix.as_array()),
        Op::DrawRectangle { rectangle: Rect { x, y, width, height, mode, winding_order: None } } => {
            write(b'r', &[x.0, y.0, width.0, height.0]);
            key.push((*mode)? as u8);
        }
        Op::Unknown { key: operator, value } => {
            write(b'u', &[operator.len() as f32]);
            key.extend_from_slice(operator.as_bytes());
            write_items(value, key)?;
        }
        _ => return None,
    }
    Some(())
}

fn write_items(items: &[DictItem], key: &mut Vec<u8>) -> Option<()> {
    for item in items {
        match item {
            DictItem::Real(number) => {
                key.push(b'n');
                key.extend_from_slice(&number.to_le_bytes());
            }
            DictItem::Bytes(bytes) => {
                key.push(b'b');
                key.extend_from_slice(&(bytes.len() as u32).to_le_bytes());
                key.extend_from_slice(bytes);
            }
            DictItem::Array(items) => {
                key.push(b'[');
                write_items(items, key)?;
                key.push(b']');
            }
            _ => return None,
        }
    }
    Some(())
}

/// printpdf's document of one page. The pages' size is set when they are bound.
pub fn to_lopdf(subsets: &Subsets, ops: Vec<Op>) -> lopdf::Document {
    let mut document = PdfDocument::new("");
    document.resources.fonts.map =
        subsets.iter().map(|(face, subset)| (font_id(*face), PdfFont::new(subset.font.clone()))).collect();
    document.pages = vec![PdfPage::new(Mm(1.0), Mm(1.0), ops)];
    // A secure save would drop the operators that are given by name: those that show text and set a spot ink's tint.
    let options = PdfSaveOptions { optimize: false, subset_fonts: false, secure: false, ..PdfSaveOptions::default() };
    document.to_lopdf_document(&options, &mut Vec::new())
}

#[cfg(test)]
mod tests {
    use super::*;
    use printpdf::{PaintMode, Pt, TextMatrix};

    #[test]
    fn pages_are_what_printpdf_writes_for_each_alone() {
        let page = |number: u8| {
            let (x, y) = (Pt(f32::from(number % 2)), Pt(7.5));
            let rectangle = Rect { x, y, width: y, height: x, mode: Some(PaintMode::Fill), winding_order: None };
            let show = |items| Op::Unknown { key: "TJ".to_owned(), value: vec![DictItem::Array(items)] };
            vec![
                Op::DrawRectangle { rectangle },
                Op::StartTextSection,
                Op::SetTextMatrix { matrix: TextMatrix::Translate(x, y) },
                show(vec![DictItem::Bytes(vec![0, b'%']), DictItem::Real(-3.0), DictItem::Bytes(vec![0, number % 3])]),
                show(vec![DictItem::Bytes(vec![0, b'%', 0, number % 3]), DictItem::Real(-3.0)]),
                Op::EndTextSection,
            ]
        };
        let alone = |number| {
            let pdf = to_lopdf(&Subsets::new(), page(number));
            let id = pdf.get_page_contents(pdf.page_iter().next().unwrap())[0];
            pdf.get_object(id).unwrap().as_stream().unwrap().content.clone()
        };
        let mut encoder = Encoder::default();
        for batch in [0..4, 4..4, 4..9] {
            assert_eq!(encoder.encode(batch.clone().map(page)).unwrap(), batch.map(alone).collect::<Vec<_>>());
        }
    }
}
