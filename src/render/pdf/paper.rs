//! The page's size and margins, and its printed number.

use super::description::Element;
use super::fault::Laid;
use std::fmt;

/// The least width and height of the text, in points.
const SMALLEST_TEXT: f32 = 100.0;

#[derive(Debug, Clone, Copy)]
pub struct Paper {
    pub width: f32,
    pub height: f32,
    pub top: f32,
    bottom: f32,
    inner: f32,
    outer: f32,
    pub first_number: usize,
}

impl Paper {
    pub fn read(document: Element) -> Laid<Self> {
        let margin = |name| document.number(name, 0.0, 150.0, 54.0);
        let paper = Self {
            width: document.number("width", 250.0, 3000.0, 612.0)?,
            height: document.number("height", 250.0, 3000.0, 792.0)?,
            top: margin("margin-top")?,
            bottom: margin("margin-bottom")?,
            inner: margin("margin-inner")?,
            outer: margin("margin-outer")?,
            first_number: document.number("first-page", 1.0, 100_000.0, 1.0)? as usize,
        };
        if paper.text_width().min(paper.text_height()) < SMALLEST_TEXT {
            return Err(document.fault("the margins leave no room for text", "Make them smaller."));
        }
        Ok(paper)
    }

    pub fn text_width(self) -> f32 {
        self.width - self.inner - self.outer
    }

    pub fn text_height(self) -> f32 {
        self.height - self.top - self.bottom
    }

    /// The left margin of the page with this number.
    pub fn left(self, folio: Folio) -> f32 {
        if folio.is_right_hand() { self.inner } else { self.outer }
    }
}

/// A page's printed number.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Folio {
    pub number: usize,
    pub is_roman: bool,
}

impl Folio {
    pub fn is_right_hand(self) -> bool {
        self.number % 2 == 1
    }

    pub fn next(self) -> Self {
        Self { number: self.number + 1, ..self }
    }
}

impl fmt::Display for Folio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[rustfmt::skip]
        const NUMERALS: [(usize, &str); 13] = [
            (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"), (40, "xl"),
            (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
        ];
        if !self.is_roman {
            return write!(f, "{}", self.number);
        }
        let mut rest = self.number;
        for (value, numeral) in NUMERALS {
            f.write_str(&numeral.repeat(rest / value))?;
            rest %= value;
        }
        Ok(())
    }
}
