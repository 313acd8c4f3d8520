//! The elements that stand one under another, such as paragraphs, lists and figures, set into strips.

use super::description::Element;
use super::fault::Laid;
use super::figure;
use super::lines::Typesetter;
use super::list::ListSetter;
use super::marks::{Area, Mark, Strip, Target, avoid_lone_lines, height_of};
use super::paper::Paper;
use super::style::{Ink, Style, Styles, read_align};
use crate::error::quoted;
use crate::model::{Block, Document, Drawing, Picture};
use crate::render::assets::Assets;
use std::cell::RefCell;
use std::collections::HashMap;

/// The share of a page's height that a figure and its caption may take, which leaves room for a heading.
const TALLEST_FIGURE: f32 = 0.8;

/// How many set elements are remembered at a time.
const MOST_REMEMBERED: usize = 300;

/// How the items of a list that allows it are set.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum ListSpacing {
    OneToALine,
    RunIn,
}

#[derive(Clone, Copy)]
enum Figure<'a> {
    Drawing(&'a Drawing),
    /// A place in the list of pictures.
    Picture(usize),
}

pub struct ContentSetter<'a> {
    pub styles: Styles,
    pub setter: Typesetter<'a>,
    /// The logo, if there is one, and then the chapters' pictures.
    pub pictures: Vec<&'a Picture>,
    has_logo: bool,
    figures: HashMap<&'a str, Figure<'a>>,
    paper: Paper,
    /// The same conditions and notes stand around many tables. By their XML.
    remembered: RefCell<HashMap<(String, ListSpacing), Vec<Strip>>>,
}

impl<'a> ContentSetter<'a> {
    pub fn new(document: &'a Document, assets: &'a Assets, paper: Paper) -> Self {
        let (mut pictures, mut figures) = (Vec::from_iter(&assets.logo), HashMap::new());
        for block in document.blocks() {
            match block {
                Block::Drawing(drawing) => drop(figures.insert(drawing.id.as_str(), Figure::Drawing(drawing))),
                Block::Image(image) => {
                    figures.insert(image.id.as_str(), Figure::Picture(pictures.len()));
                    pictures.push(&image.picture);
                }
                _ => {}
            }
        }
        let (setter, has_logo) = (Typesetter(&assets.fonts), assets.logo.is_some());
        Self { styles: Styles::default(), setter, pictures, has_logo, figures, paper, remembered: RefCell::default() }
    }

    pub fn declare_style(&mut self, element: Element) -> Laid<()> {
        self.remembered.get_mut().clear();
        self.styles.declare(element)
    }

    /// What `element` holds in its children called `name`, such as a table's `<above>`.
    pub fn part(&self, element: Element, name: &str, spacing: ListSpacing) -> Laid<Vec<Strip>> {
        let mut strips = Vec::new();
        for child in element.children().filter(|part| part.name() == name).flat_map(Element::children) {
            let key = (child.source().to_owned(), spacing);
            if let Some(known) = self.remembered.borrow().get(&key) {
                strips.extend_from_slice(known);
                continue;
            }
            let set = self.strips(child, spacing)?;
            strips.extend_from_slice(&set);
            let mut remembered = self.remembered.borrow_mut();
            if remembered.len() == MOST_REMEMBERED {
                remembered.clear();
            }
            remembered.insert(key, set);
        }
        Ok(strips)
    }

    pub fn strips(&self, element: Element, spacing: ListSpacing) -> Laid<Vec<Strip>> {
        let (mut style, width) = (self.styles.named_by(element, "style")?, self.paper.text_width());
        let mut strips = match element.name() {
            "p" => self.paragraph(element, style)?,
            "list" | "entries" => {
                let list = ListSetter::read(element, style, self.setter)?;
                let runs_in = element.is_on("may-run-in")? && spacing == ListSpacing::RunIn;
                if runs_in { list.run_in(width) } else { list.in_columns(width)? }
            }
            "space" => vec![Strip::new(element.number("height", 0.0, 400.0, 12.0)?, Vec::new())],
            "rule" => {
                (style.after, style.keep) =
                    (element.number("after", 0.0, 400.0, 0.0)?, element.number("keep", 0.0, 400.0, 0.0)?);
                let ink = Ink::read(element, "color")?.unwrap_or(Ink::BLACK);
                vec![Strip::rule(width, element.number("width", 0.1, 20.0, 0.5)?, ink)]
            }
            "drawing" => vec![self.figure(element, style)?],
            "image" => vec![self.logo(element)?],
            _ => vec![Strip::new(0.0, vec![target(element)?])],
        };
        let mut lines = strips.iter_mut().rev().filter(|strip| !strip.is_gap);
        if let Some(last) = lines.next() {
            last.keep = style.keep;
            lines.for_each(|line| line.keep = line.keep.max(style.keep.min(line.height)));
            strips.insert(0, Strip::gap(style.before));
            strips.push(Strip::gap(style.after));
        }
        Ok(strips)
    }

    fn paragraph(&self, element: Element, mut style: Style) -> Laid<Vec<Strip>> {
        let indent = element.number("indent", 0.0, 100.0, 0.0)?.min(self.paper.text_width() / 4.0);
        let (text, width) = (element.text(), self.paper.text_width() - 2.0 * indent);
        if element.get("most-lines").is_some() {
            style = self.setter.shrink_to_fit(
                &text,
                style,
                width,
                element.number("most-lines", 1.0, 100.0, 1.0)? as usize,
                0.0,
            );
        }
        let mut lines = self.setter.paragraph(&text, style, indent, width);
        avoid_lone_lines(&mut lines);
        Ok(lines)
    }

    /// A figure and its caption are one strip, so that no page break comes between them.
    fn figure(&self, element: Element, style: Style) -> Laid<Strip> {
        let id = element.need("ref")?;
        let found = self
            .figures
            .get(id)
            .ok_or_else(|| element.fault(format!("the book has no drawing {}", quoted(id)), "Use its id as ref."))?;
        let caption = self.part(element, "below", ListSpacing::OneToALine)?;
        let height = TALLEST_FIGURE * self.paper.text_height() - height_of(&caption);
        if height <= 0.0 {
            return Err(element.fault(format!("the caption of {id} is too long for the page"), "Shorten it."));
        }
        let room = self.room(height);
        let body = match *found {
            Figure::Drawing(drawing) => figure::drawing(
                drawing,
                style.pen,
                Ink::read(element, "color")?.unwrap_or(Ink::BLACK),
                room,
                self.setter,
            ),
            Figure::Picture(index) => {
                let picture = self.pictures[index];
                figure::picture(picture, index, (picture.natural_width() / picture.aspect()) as f32, 0.5, room)
            }
        };
        Ok(Strip::stacked([body].into_iter().chain(caption)))
    }

    fn logo(&self, element: Element) -> Laid<Strip> {
        if !self.has_logo {
            return Err(element.fault("the book has no logo", "Name one in the book file, or test {% if book.logo %}."));
        }
        let (height, room) = (element.number("height", 1.0, 300.0, 48.0)?, self.room(self.paper.text_height()));
        Ok(figure::picture(self.pictures[0], 0, height, read_align(element)?, room))
    }

    fn room(&self, height: f32) -> Area {
        Area { x: 0.0, y: 0.0, width: self.paper.text_width(), height }
    }
}

fn target(anchor: Element) -> Laid<Mark> {
    Ok(Mark::Target(Box::new(Target {
        id: anchor.need("id")?.to_owned(),
        y: 0.0,
        bookmark: anchor.get("bookmark").map(str::to_owned),
        level: anchor.number("level", 1.0, 6.0, 1.0)? as usize,
    })))
}
