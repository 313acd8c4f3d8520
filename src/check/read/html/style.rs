//! Whether a page's styles hide an element or strike it out. Linked style sheets and scripts are not at hand.

use scraper::{ElementRef, Html, Selector};

/// The classes by which common style sheets keep text for screen readers alone, or hide it.
const UNSEEN_CLASSES: [&str; 5] = ["unseen", "sr-only", "visually-hidden", "visuallyhidden", "screen-reader-text"];
/// Text that is moved further than this many pixels to the left is meant to be off the screen.
const OFF_SCREEN: f64 = 900.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sight {
    Seen,
    /// It keeps its place, as a cell keeps its column, but its text is not to be read.
    Blank,
    Absent,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Property {
    Display,
    Visibility,
    Opacity,
    Decoration,
    FontSize,
    Color,
    Offset,
    Clip,
}

#[derive(Debug, Clone, Copy)]
struct Declaration {
    property: Property,
    hides: bool,
    is_important: bool,
}

struct StyleRule {
    selector: Selector,
    specificity: usize,
    declaration: Declaration,
}

pub struct StyleSheet {
    /// In the order of the page.
    rules: Vec<StyleRule>,
    /// The indexes of the few that hide anything.
    hiding: Vec<usize>,
}

impl StyleSheet {
    pub fn of(page: &Html) -> Self {
        let sheets = page.root_element().descendent_elements().filter(|element| element.value().name() == "style");
        let sheets = sheets.filter(|sheet| sheet.attr("media").is_none_or(is_for_a_desktop));
        let rules: Vec<StyleRule> = sheets.flat_map(|sheet| rules(&sheet.text().collect::<String>())).collect();
        Self { hiding: (0..rules.len()).filter(|&index| rules[index].declaration.hides).collect(), rules }
    }

    pub fn sight(&self, element: ElementRef) -> Sight {
        // A page that hides the whole of itself shows it again by script.
        if ["html", "body"].contains(&element.value().name()) {
            return Sight::Seen;
        }
        if element.attr("hidden").is_some() || element.value().classes().any(|class| UNSEEN_CLASSES.contains(&class)) {
            return Sight::Absent;
        }
        let inline = element.attr("style").map_or(Vec::new(), declarations);
        let matching =
            self.hiding.iter().map(|&index| &self.rules[index]).filter(|rule| rule.selector.matches(&element));
        let candidates = matching.map(|rule| rule.declaration).chain(inline.iter().copied().filter(|it| it.hides));
        let mut sight = Sight::Seen;
        for property in candidates.map(|it| it.property).filter(|&property| self.hides(property, element, &inline)) {
            match property {
                Property::Display => return Sight::Absent,
                // The elements inside may well set a size or a color of their own.
                Property::FontSize | Property::Color if element.child_elements().next().is_some() => {}
                _ => sight = Sight::Blank,
            }
        }
        sight
    }

    /// The cascade: an important declaration wins, then the most specific, then the last.
    fn hides(&self, property: Property, element: ElementRef, inline: &[Declaration]) -> bool {
        let rules = self.rules.iter().filter(|rule| rule.declaration.property == property);
        let from_sheets =
            rules.filter(|rule| rule.selector.matches(&element)).map(|rule| (rule.declaration, rule.specificity));
        let own = inline.iter().filter(|it| it.property == property).map(|&declaration| (declaration, usize::MAX));
        let winner =
            from_sheets.chain(own).max_by_key(|(declaration, specificity)| (declaration.is_important, *specificity));
        winner.is_some_and(|(declaration, _)| declaration.hides)
    }
}

fn is_for_a_desktop(media: &str) -> bool {
    let is_met = |condition: &str| {
        ["", "all", "screen", "only screen"].contains(&condition) || condition.starts_with("(min-width")
    };
    media.to_ascii_lowercase().split(',').any(|query| query.split(" and ").map(str::trim).all(is_met))
}

fn rules(sheet: &str) -> Vec<StyleRule> {
    let mut pieces = sheet.split("/*");
    let first = pieces.next().unwrap_or_default();
    let sheet: String = [first].into_iter().chain(pieces.filter_map(|piece| Some(piece.split_once("*/")?.1))).collect();
    let sheet = sheet.replace("<!--", "").replace("-->", "");
    // What stands before each block that is open, and how many of those blocks do not apply.
    let (mut rules, mut open, mut barred) = (Vec::new(), Vec::new(), 0);
    let is_barred = |head: &str| head.starts_with('@') && !head.strip_prefix("@media").is_some_and(is_for_a_desktop);
    for piece in sheet.split_inclusive(['{', '}']) {
        if let Some(head) = piece.strip_suffix('{') {
            let head = head.rsplit(';').next().unwrap_or_default().trim();
            barred += usize::from(is_barred(head));
            open.push(head);
        } else if let Some(head) = open.pop() {
            if barred == 0 && open.last().is_none_or(|outer| outer.starts_with('@')) {
                rules.extend(block(head, piece.trim_end_matches('}')));
            }
            barred -= usize::from(is_barred(head));
        }
    }
    rules
}

fn block(selectors: &str, body: &str) -> Vec<StyleRule> {
    let rule = |text: &str, declaration| {
        let names = text.split([' ', '>', '+', '~']).filter(|part| part.starts_with(char::is_alphabetic)).count();
        let specificity = 10_000 * text.matches('#').count() + 100 * text.matches(['.', '[', ':']).count() + names;
        Some(StyleRule { selector: Selector::parse(text).ok()?, specificity, declaration })
    };
    declarations(body)
        .into_iter()
        .flat_map(|it| selectors.split(',').filter_map(move |text| rule(text.trim(), it)))
        .collect()
}

fn declarations(body: &str) -> Vec<Declaration> {
    let declaration = |text: &str| {
        let (name, value) = text.split_once(':')?;
        let (value, is_important) = value.split_once('!').map_or((value, false), |(value, _)| (value, true));
        let value = value.trim();
        let number = value.trim_end_matches(|c: char| c.is_ascii_alphabetic() || c == '%').parse::<f64>().ok();
        let (property, hides) = match name.trim() {
            "display" => (Property::Display, value == "none"),
            "visibility" => (Property::Visibility, value == "hidden" || value == "collapse"),
            "opacity" => (Property::Opacity, number == Some(0.0)),
            "text-decoration" | "text-decoration-line" => (Property::Decoration, value.contains("line-through")),
            "font-size" => (Property::FontSize, number == Some(0.0)),
            "color" => (Property::Color, value == "transparent"),
            "left" | "text-indent" => (Property::Offset, number.is_some_and(|pixels| pixels < -OFF_SCREEN)),
            "clip" => (Property::Clip, value.starts_with("rect") && !value.contains(|c| ('2'..='9').contains(&c))),
            _ => return None,
        };
        Some(Declaration { property, hides, is_important })
    };
    body.to_ascii_lowercase().split(';').filter_map(declaration).collect()
}
