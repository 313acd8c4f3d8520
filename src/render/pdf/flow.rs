//! The description's elements, set into strips.

use super::Laid;
use super::description::Element;
use super::face::Faces;
use super::marks::{Area, Mark, Strip, height_of};
use super::pager::{Layout, Pager, Paper, Running};
use super::style::{Color, Style, read_align};
use super::table::{self, Surround, TableStyle};
use crate::error::quoted;
use crate::model::{Anchor, Block, Document, Drawing, Table};
use crate::render::assets::Assets;
use std::collections::HashMap;

const COLUMN_GAP: f32 = 12.0;
/// Wider, so that a page number reads with its own entry and not the next column's.
const ENTRY_GAP: f32 = 32.0;

pub fn lay_out<'a>(description: &roxmltree::Document, document: &'a Document, assets: &'a Assets) -> Laid<Layout<'a>> {
    let root = Element(description.root_element());
    let mut pager = Pager::new(Paper::read(root)?, Faces(&assets.faces));
    let front_tables =
        document.blocks().filter_map(|block| if let Block::Table(table) = block { Some(&**table) } else { None });
    let drawings =
        document.blocks().filter_map(|block| if let Block::Drawing(drawing) = block { Some(drawing) } else { None });
    let mut flow = Flow {
        faces: Faces(&assets.faces),
        width: pager.paper.text_width(),
        styles: HashMap::new(),
        tables: document.tables().chain(front_tables).map(|table| (table.id.as_str(), table)).collect(),
        drawings: drawings.map(|drawing| (drawing.id.as_str(), drawing)).collect(),
        logo_aspect: assets.logo.as_ref().map(|logo| logo.aspect() as f32),
    };
    for element in root.children() {
        match element.name() {
            "style" => drop(flow.styles.insert(element.need("name")?.to_owned(), Style::read(element)?)),
            "page" => pager.start_page(element.children().map(|corner| flow.running(corner)).collect::<Laid<_>>()?),
            "table" => flow.table(element, &mut pager)?,
            _ => {
                let mut strips = flow.strips(element)?;
                // A drawing cannot break, so its heading needs room for all of it.
                if let Some(next) =
                    element.0.next_sibling_element().map(Element).filter(|next| next.name() == "drawing")
                {
                    let drawing = height_of(&flow.strips(next)?) + flow.style(element, "style")?.after;
                    strips.iter_mut().filter(|strip| strip.keep > 0.0).for_each(|strip| strip.keep = drawing);
                }
                pager.place(strips);
            }
        }
        pager.check_length(element)?;
    }
    pager.finish(root)
}

struct Flow<'a> {
    faces: Faces<'a>,
    width: f32,
    styles: HashMap<String, Style>,
    tables: HashMap<&'a str, &'a Table>,
    drawings: HashMap<&'a str, &'a Drawing>,
    logo_aspect: Option<f32>,
}

impl<'a> Flow<'a> {
    fn style(&self, element: Element, attribute: &str) -> Laid<Style> {
        let Some(name) = element.get(attribute) else { return Ok(Style::PLAIN) };
        self.styles.get(name).copied().ok_or_else(|| {
            element.fault(format!("no style is named {}", quoted(name)), "Declare it first, with <style>.")
        })
    }

    fn running(&self, corner: Element) -> Laid<Running> {
        let is_outer = corner
            .read("side", "inner or outer", |side| ["inner", "outer"].iter().position(|known| *known == side))?
            == Some(1);
        let style = self.style(corner, "style")?;
        Ok(Running {
            is_head: corner.name() == "head",
            is_outer,
            has_page_number: corner.is_on("page-number")?,
            style,
            text: corner.text(),
        })
    }

    fn table(&self, element: Element, pager: &mut Pager<'a>) -> Laid<()> {
        let part = |name| -> Laid<Vec<Strip<'a>>> {
            let children = element.children().filter(|part| part.name() == name).flat_map(Element::children);
            Ok(children.map(|child| self.strips(child)).collect::<Laid<Vec<_>>>()?.concat())
        };
        let surround = Surround { above: part("above")?, continued: part("continued")?, below: part("below")? };
        let style = TableStyle::read(element, self.style(element, "style")?, self.style(element, "head-style")?)?;
        table::place(referenced(element, &self.tables)?, element, style, surround, self.faces, pager)
    }

    fn strips(&self, element: Element) -> Laid<Vec<Strip<'a>>> {
        let style = self.style(element, "style")?;
        let mut strips = match element.name() {
            "p" => self.lines(&element.text(), style, 0.0, self.width),
            "list" | "entries" => self.list(element, style)?,
            "space" => vec![Strip::new(element.number("height", 0.0, 400.0, 12.0)?, Vec::new())],
            "rule" => {
                let (thickness, color) =
                    (element.number("width", 0.1, 20.0, 0.5)?, Color::read(element, "color")?.unwrap_or(Color::BLACK));
                vec![Strip::new(thickness, vec![Mark::rule(0.0, thickness / 2.0, self.width, thickness, color)])]
            }
            "drawing" => vec![self.drawing(
                referenced(element, &self.drawings)?,
                style,
                Color::read(element, "color")?.unwrap_or(Color::BLACK),
            )],
            "image" => vec![self.logo(element)?],
            _ => {
                let level = element.number("level", 1.0, 6.0, 1.0)? as usize;
                let bookmark = element.get("bookmark").map(|title| (title.to_owned(), level));
                vec![Strip::new(0.0, vec![Mark::Anchor { id: element.need("id")?.to_owned(), bookmark }])]
            }
        };
        if let Some(last) = strips.last_mut() {
            last.keep = style.keep;
            strips.insert(0, Strip::gap(style.before));
            strips.push(Strip::gap(style.after));
        }
        Ok(strips)
    }

    fn lines(&self, text: &str, style: Style, x: f32, width: f32) -> Vec<Strip<'a>> {
        let line = |line: String| {
            let x = x + style.align * (width - self.faces.width(&line, style.pen));
            Strip::new(style.leading, vec![Mark::text(x, style.pen.baseline(style.leading), style.pen, line)])
        };
        self.faces.wrap(text, style.pen, width).into_iter().map(line).collect()
    }

    /// Items run down each column in turn. Entries are items that link to an anchor and show its page.
    fn list(&self, element: Element, style: Style) -> Laid<Vec<Strip<'a>>> {
        let items: Vec<Element> = element.children().collect();
        let (columns, pen) = (element.number("columns", 1.0, 6.0, 1.0)?.floor(), style.pen);
        let column_gap = if element.name() == "entries" { ENTRY_GAP } else { COLUMN_GAP };
        let width = (self.width - column_gap * (columns - 1.0)) / columns;
        let marks = items.iter().filter_map(|item| item.get("mark")).filter(|mark| !mark.is_empty());
        let widest_mark = marks.map(|mark| self.faces.width(mark, pen) + 0.6 * pen.size).fold(0.0, f32::max);
        let (indent, gap) =
            (element.number("indent", 0.0, 100.0, widest_mark)?, element.number("gap", 0.0, 100.0, 0.0)?);
        let number_width = if element.name() == "entries" { self.faces.width("0000", pen) } else { 0.0 };

        let mut rows = vec![Strip::default(); items.len().div_ceil(columns as usize)];
        let row_count = rows.len();
        for (index, item) in items.iter().enumerate() {
            let (row, x) = (&mut rows[index % row_count], (index / row_count) as f32 * (width + column_gap));
            row.marks
                .extend(item.get("mark").map(|mark| Mark::text(x, pen.baseline(style.leading), pen, mark.to_owned())));
            let mut height = 0.0;
            for line in self.lines(&item.text(), style, x + indent, width - indent - number_width) {
                row.marks.extend(line.marks.into_iter().map(|mark| mark.shifted(0.0, height)));
                height += line.height;
            }
            if element.name() == "entries" {
                let (area, offset) = (Area { x, y: 0.0, width, height: style.leading }, item.0.range().start);
                row.marks.push(Mark::Link { area, target: item.need("target")?.to_owned(), pen, offset });
                row.marks.push(Mark::rule(x, height, width, 0.25, pen.color.tint(0.25)));
            }
            row.height = row.height.max(height.max(style.leading) + gap);
        }
        Ok(rows)
    }

    /// Centred, and scaled down if it is wider than the text.
    fn drawing(&self, drawing: &'a Drawing, style: Style, color: Color) -> Strip<'a> {
        let scale = (self.width / drawing.width as f32).min(1.0);
        let left = (self.width - scale * drawing.width as f32) / 2.0;
        let point = |(x, y): (f64, f64)| (left + scale * x as f32, scale * y as f32);
        let shapes = drawing.shapes.iter().map(|shape| Mark::Shape {
            points: shape.points.iter().copied().map(point).collect(),
            fill: shape.shade.map(|shade| color.tint(shade)),
        });
        let labels = drawing.labels.iter().map(|label| {
            let ((x, y), pen) = (point((label.x, label.y)), super::style::Pen { bold: label.bold, ..style.pen });
            let share = match label.anchor {
                Anchor::Start => 0.0,
                Anchor::Middle => 0.5,
                Anchor::End => 1.0,
            };
            Mark::text(x - share * self.faces.width(&label.text, pen), y, pen, label.text.as_str())
        });
        Strip::new(scale * drawing.height as f32, shapes.chain(labels).collect())
    }

    fn logo(&self, element: Element) -> Laid<Strip<'a>> {
        let aspect = self.logo_aspect.ok_or_else(|| {
            element.fault("the book has no logo", "Name one in the book file, or test {% if book.logo %}.")
        })?;
        let height = element.number("height", 1.0, 300.0, 48.0)?.min(self.width / aspect);
        let x = read_align(element)? * (self.width - height * aspect);
        Ok(Strip::new(height, vec![Mark::Logo(Area { x, y: 0.0, width: height * aspect, height })]))
    }
}

fn referenced<'a, T>(element: Element, known: &HashMap<&str, &'a T>) -> Laid<&'a T> {
    let id = element.need("ref")?;
    known.get(id).copied().ok_or_else(|| {
        element.fault(format!("the book has no {} {}", element.name(), quoted(id)), "Use its id as ref.")
    })
}
