//! The attributes of a `<table>`.

use super::description::Element;
use super::fault::Laid;
use super::style::{Ink, Style, Styles};

#[derive(Clone, Copy)]
pub struct TableStyle {
    pub body: Style,
    pub head: Style,
    /// How far the type may shrink to keep the columns side by side, as a share of its size.
    pub least_scale: f32,
    pub row_height: f32,
    pub min_row_height: f32,
    pub rule_ink: Ink,
    pub rule_width: f32,
    /// Of the upright hairline before each spanner.
    pub spanner_rule_ink: Option<Ink>,
    pub head_ink: Option<Ink>,
    pub band_ink: Option<Ink>,
    pub band_rows: usize,
}

impl TableStyle {
    pub fn read(table: Element, styles: &Styles) -> Laid<Self> {
        let (body, head) = (styles.named_by(table, "style")?, styles.named_by(table, "head-style")?);
        let least = 1.1 * body.pen.size;
        let row_height = table.number("row-height", 4.0, 150.0, body.leading)?.max(least);
        Ok(Self {
            body,
            head,
            least_scale: (table.number("min-size", 4.0, 100.0, body.pen.size)? / body.pen.size).min(1.0),
            row_height,
            min_row_height: table.number("min-row-height", 4.0, 150.0, row_height)?.clamp(least, row_height),
            rule_ink: Ink::read(table, "rule-color")?.unwrap_or(Ink::BLACK),
            rule_width: table.number("rule-width", 0.1, 10.0, 0.8)?,
            spanner_rule_ink: Ink::read(table, "spanner-rule-color")?,
            head_ink: Ink::read(table, "head-color")?,
            band_ink: Ink::read(table, "band-color")?,
            band_rows: table.number("band-rows", 1.0, 100.0, 3.0)? as usize,
        })
    }

    pub fn scaled(self, scale: f32) -> Self {
        let (body, head) = (self.body.scaled(scale), self.head.scaled(scale));
        Self { body, head, min_row_height: self.min_row_height * scale, ..self }
    }

    pub fn thin_rule(self) -> f32 {
        self.rule_width / 2.0
    }
}
