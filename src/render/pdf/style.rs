//! Type styles and inks.

use super::description::Element;
use super::fault::Laid;
use crate::error::quoted;
use crate::model::{Script, SpanStyle};
use std::collections::HashMap;

/// The size of a subscript or superscript, and how far each is moved, in ems of the text beside it.
const SCRIPT_SIZE: f32 = 0.72;
const SUBSCRIPT_DROP: f32 = 0.18;
const SUPERSCRIPT_RISE: f32 = 0.36;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Ink {
    Rgb([u8; 3]),
    /// A tint of the book's color, from 0 to 1, or of black in a book without one.
    Accent(f32),
}

impl Ink {
    pub const BLACK: Self = Self::Rgb([0; 3]);

    pub fn read(element: Element, attribute: &str) -> Laid<Option<Self>> {
        element.read(attribute, "a color such as #1f3a5f, accent or accent 10%", |text| {
            if let Some(tint) = text.strip_prefix("accent") {
                let percent = if tint.is_empty() { 100.0 } else { tint.strip_suffix('%')?.trim().parse().ok()? };
                return (0.0..=100.0).contains(&percent).then_some(Self::Accent(percent / 100.0));
            }
            let digits = text
                .strip_prefix('#')
                .filter(|digits| digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
            let [_, red, green, blue] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
            Some(Self::Rgb([red, green, blue]))
        })
    }

    /// From paper at 0 to this ink at 1.
    pub fn tint(self, share: f32) -> Self {
        match self {
            Self::Rgb(parts) => Self::Rgb(parts.map(|part| (255.0 - f32::from(255 - part) * share).round() as u8)),
            Self::Accent(tint) => Self::Accent(tint * share),
        }
    }
}

/// What draws a piece of text.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Pen {
    pub size: f32,
    pub bold: bool,
    pub italic: bool,
    pub ink: Ink,
}

impl Pen {
    /// The baseline that centers capitals and figures in a line of this height.
    pub fn baseline(self, line_height: f32) -> f32 {
        line_height / 2.0 + 0.35 * self.size
    }

    pub fn scaled(self, scale: f32) -> Self {
        Self { size: (self.size * scale * 100.0 + 0.01).floor() / 100.0, ..self }
    }

    /// The pen for a span of its text, and how far below the baseline that span stands.
    pub fn for_span(self, span: SpanStyle) -> (Self, f32) {
        let pen = Self { bold: self.bold || span.bold, italic: self.italic != span.italic, ..self };
        match span.script {
            Script::Baseline => (pen, 0.0),
            Script::Subscript => (pen.scaled(SCRIPT_SIZE), SUBSCRIPT_DROP * self.size),
            Script::Superscript => (pen.scaled(SCRIPT_SIZE), -SUPERSCRIPT_RISE * self.size),
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Style {
    pub pen: Pen,
    pub leading: f32,
    /// The share of the spare width that goes before the text: 0, ½ or 1.
    pub align: f32,
    pub before: f32,
    pub after: f32,
    /// Room that must be left under it on the page, as under a heading.
    pub keep: f32,
}

impl Style {
    pub const PLAIN: Self = Self {
        pen: Pen { size: 10.0, bold: false, italic: false, ink: Ink::BLACK },
        leading: 13.0,
        align: 0.0,
        before: 0.0,
        after: 0.0,
        keep: 0.0,
    };

    fn read(element: Element) -> Laid<Self> {
        let size = element.number("size", 4.0, 100.0, Self::PLAIN.pen.size)?;
        let space = |attribute| element.number(attribute, 0.0, 400.0, 0.0);
        Ok(Self {
            pen: Pen {
                size,
                bold: element.is_on("bold")?,
                italic: element.is_on("italic")?,
                ink: Ink::read(element, "color")?.unwrap_or(Ink::BLACK),
            },
            leading: element.number("leading", 4.0, 150.0, 1.3 * size)?,
            align: read_align(element)?,
            before: space("before")?,
            after: space("after")?,
            keep: space("keep")?,
        })
    }

    pub fn scaled(self, scale: f32) -> Self {
        Self { pen: self.pen.scaled(scale), leading: self.leading * scale, ..self }
    }
}

pub fn read_align(element: Element) -> Laid<f32> {
    let share = |text: &str| match text {
        "left" => Some(0.0),
        "center" => Some(0.5),
        "right" => Some(1.0),
        _ => None,
    };
    Ok(element.read("align", "left, center or right", share)?.unwrap_or(0.0))
}

/// The styles declared so far, by name.
#[derive(Default)]
pub struct Styles(HashMap<String, Style>);

impl Styles {
    pub fn declare(&mut self, element: Element) -> Laid<()> {
        self.0.insert(element.need("name")?.to_owned(), Style::read(element)?);
        Ok(())
    }

    /// Of several names with commas between, the first that is declared. That lets a template use a new
    /// style with a styles.xml that was saved before the style existed.
    pub fn named_by(&self, element: Element, attribute: &str) -> Laid<Style> {
        let Some(names) = element.get(attribute) else { return Ok(Style::PLAIN) };
        let style = [names].into_iter().chain(names.split(',').map(str::trim)).find_map(|name| self.0.get(name));
        style.copied().ok_or_else(|| {
            element.fault(format!("no style is named {}", quoted(names)), "Declare it first, with <style>.")
        })
    }
}
