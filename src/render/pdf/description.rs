//! The page description as checked XML. docs/templates.md documents it.

use super::fault::{Fault, Laid};
use crate::error::{nearest, quoted};
use crate::model::{Script, SpanStyle, Text};
use crate::text::series;
use roxmltree::{Document, Node};

const BLOCKS: &[&str] = &["p", "list", "entries", "space", "rule", "anchor", "drawing", "image"];
const INLINE: &[&str] = &["b", "i", "sub", "sup", "br"];
const STYLE: &[&str] = &["name", "size", "leading", "bold", "italic", "color", "align", "before", "after", "keep"];
const TABLE: &[&str] = &[
    "ref",
    "style",
    "head-style",
    "row-height",
    "min-row-height",
    "rule-color",
    "rule-width",
    "band-color",
    "band-rows",
    "head-color",
    "spanner-rule-color",
    "min-size",
    "share",
    "spread",
];

type Names = &'static [&'static str];

/// Each element's name, attributes and children.
const ELEMENTS: &[(&str, Names, &[Names])] = &[
    (
        "document",
        &["width", "height", "margin-top", "margin-bottom", "margin-inner", "margin-outer", "first-page"],
        &[&["style", "page", "table"], BLOCKS],
    ),
    ("style", STYLE, &[]),
    ("page", &["share"], &[&["head", "foot"]]),
    ("head", &["side", "style", "page-number"], &[INLINE]),
    ("foot", &["side", "style", "page-number"], &[INLINE]),
    ("p", &["style", "indent", "most-lines"], &[INLINE]),
    ("b", &[], &[INLINE]),
    ("i", &[], &[INLINE]),
    ("sub", &[], &[INLINE]),
    ("sup", &[], &[INLINE]),
    ("br", &[], &[]),
    ("list", &["style", "columns", "indent", "gap", "may-run-in"], &[&["item"]]),
    ("item", &["mark", "level"], &[INLINE]),
    ("entries", &["style", "columns"], &[&["entry"]]),
    ("entry", &["target", "mark"], &[INLINE]),
    ("space", &["height", "grow"], &[]),
    ("rule", &["color", "width", "after", "keep"], &[]),
    ("anchor", &["id", "bookmark", "level"], &[]),
    ("drawing", &["ref", "style", "color"], &[&["below"]]),
    ("image", &["height", "align"], &[]),
    ("table", TABLE, &[&["above", "continued", "below", "before-spread"]]),
    ("above", &[], &[BLOCKS]),
    ("continued", &[], &[BLOCKS]),
    ("below", &[], &[BLOCKS]),
    ("before-spread", &[], &[BLOCKS]),
];
/// Deeper than any real page, and far short of what would overflow the stack.
const DEEPEST: usize = 32;

pub fn parse(xml: &str) -> Laid<Document<'_>> {
    let document = Document::parse(xml).map_err(|error| {
        let line_start: usize = xml.split_inclusive('\n').take(error.pos().row as usize - 1).map(str::len).sum();
        let column: usize = xml[line_start..].chars().take(error.pos().col as usize - 1).map(char::len_utf8).sum();
        let what = error.to_string().replace(&format!(" at {}", error.pos()), "");
        let hint = "Close every tag, quote every attribute, and write & as &amp; and < as &lt;.".to_owned();
        let offset = match &error {
            roxmltree::Error::UnexpectedCloseTag(open, ..) => unclosed(&xml[..line_start + column], open),
            _ => None,
        };
        Fault {
            offset: offset.unwrap_or(line_start + column),
            what: format!("the page description is not well-formed: {what}"),
            hint,
        }
    })?;
    check(Element(document.root_element()), &[&["document"]], 0)?;
    Ok(document)
}

/// Where the last `<name>` without its end tag starts: the parser notices only later, often in another template.
fn unclosed(xml: &str, name: &str) -> Option<usize> {
    let mut ends = 0;
    xml.rmatch_indices('<').map(|(start, _)| start).find(|&start| {
        let tag = xml[start + 1..].split('>').next().unwrap_or_default();
        let is_start = tag.split_ascii_whitespace().next() == Some(name) && !tag.ends_with('/');
        ends += i32::from(tag.strip_prefix('/') == Some(name)) - i32::from(is_start);
        ends < 0
    })
}

fn check(element: Element, allowed: &[Names], depth: usize) -> Laid<()> {
    let suggest = |typed: &str, known: &[&str]| match nearest(typed, known.iter().copied()) {
        Some(name) => format!("Did you mean {name}?"),
        None if known.is_empty() => "Remove it.".to_owned(),
        None => format!("Use {}.", series(known, "or")),
    };
    let name = element.name();
    if depth > DEEPEST {
        return Err(element.fault(format!("<{name}> is nested more than {DEEPEST} deep"), "Close the tags around it."));
    }
    let Some((_, attributes, children)) =
        ELEMENTS.iter().find(|(known, ..)| *known == name && allowed.iter().any(|names| names.contains(known)))
    else {
        return Err(element.fault(format!("<{name}> cannot stand here"), suggest(name, &allowed.concat())));
    };
    if let Some(stray) = element.0.attributes().find(|attribute| !attributes.contains(&attribute.name())) {
        return Err(
            element.fault(format!("<{name}> has no attribute {}", stray.name()), suggest(stray.name(), attributes))
        );
    }
    let words =
        element.0.children().find(|child| child.is_text() && child.text().is_some_and(|text| !text.trim().is_empty()));
    if let Some(stray) = words.filter(|_| !children.contains(&INLINE)) {
        let text = stray.text().unwrap_or_default();
        let fault =
            Element(stray).fault(format!("the text {} is in no paragraph", quoted(text.trim())), "Put it in a <p>.");
        return Err(Fault { offset: fault.offset + text.len() - text.trim_start().len(), ..fault });
    }
    element.children().try_for_each(|child| check(child, children, depth + 1))
}

#[derive(Clone, Copy)]
pub struct Element<'a>(pub Node<'a, 'a>);

impl<'a> Element<'a> {
    pub fn name(self) -> &'a str {
        self.0.tag_name().name()
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        self.0.children().filter(Node::is_element).map(Self)
    }

    /// Where it starts in the page description.
    pub fn offset(self) -> usize {
        self.0.range().start
    }

    /// Its XML, from its start tag to its end tag.
    pub fn source(self) -> &'a str {
        &self.0.document().input_text()[self.0.range()]
    }

    /// Its text, with each run of white space as one space, and none at the ends of a line.
    pub fn text(self) -> Text {
        let mut text = Text::default();
        self.add_text(SpanStyle::default(), &mut text, &mut None);
        text
    }

    /// `space` is the style of a space that is owed before the next word.
    fn add_text(self, style: SpanStyle, text: &mut Text, space: &mut Option<SpanStyle>) {
        for child in self.0.children() {
            let inner = Self(child);
            match inner.name() {
                "b" => inner.add_text(SpanStyle { bold: true, ..style }, text, space),
                "i" => inner.add_text(SpanStyle { italic: true, ..style }, text, space),
                "sub" => inner.add_text(SpanStyle { script: Script::Subscript, ..style }, text, space),
                "sup" => inner.add_text(SpanStyle { script: Script::Superscript, ..style }, text, space),
                "br" => text.push("\n", style),
                _ => {
                    let words = child.text().filter(|_| child.is_text()).unwrap_or_default();
                    for (index, word) in words.split(|c: char| c.is_ascii_whitespace()).enumerate() {
                        *space = space.or((index > 0).then_some(style));
                        if !word.is_empty() {
                            let is_in_line = !text.plain().is_empty() && !text.plain().ends_with('\n');
                            space.take().filter(|_| is_in_line).into_iter().for_each(|style| text.push(" ", style));
                            text.push(word, style);
                        }
                    }
                }
            }
        }
    }

    pub fn get(self, attribute: &str) -> Option<&'a str> {
        self.0.attribute(attribute)
    }

    pub fn need(self, attribute: &str) -> Laid<&'a str> {
        self.get(attribute)
            .ok_or_else(|| self.fault(format!("<{}> needs the attribute {attribute}", self.name()), "Add it."))
    }

    /// Reads an attribute if it is there; `expected` says what `read` accepts.
    pub fn read<T>(self, attribute: &str, expected: &str, read: impl Fn(&str) -> Option<T>) -> Laid<Option<T>> {
        let value = |text| {
            read(text).ok_or_else(|| {
                self.fault(format!("{attribute} cannot be {}", quoted(text)), format!("Use {expected}."))
            })
        };
        self.get(attribute).map(value).transpose()
    }

    pub fn number(self, attribute: &str, least: f32, most: f32, usual: f32) -> Laid<f32> {
        let in_range = |text: &str| text.trim().parse().ok().filter(|number| (least..=most).contains(number));
        match self.get(attribute) {
            Some(_) => {
                Ok(self.read(attribute, &format!("a number from {least} to {most}"), in_range)?.unwrap_or(usual))
            }
            None => Ok(usual),
        }
    }

    pub fn is_on(self, attribute: &str) -> Laid<bool> {
        Ok(self.read(attribute, "true or false", |text| text.to_ascii_lowercase().parse().ok())?.unwrap_or(false))
    }

    pub fn fault(self, what: impl Into<String>, hint: impl Into<String>) -> Fault {
        Fault { offset: self.offset(), what: what.into(), hint: hint.into() }
    }
}
