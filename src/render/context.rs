//! The variables that templates get. docs/templates.md lists them, and they are a promise.

use super::assets::Assets;
use super::blocks::{PictureAs, section_values};
use super::groups::groups_value;
use super::markup;
use crate::model::{Appendix, Document, HouseColor, Note, Table};
use base64::Engine;
use minijinja::value::Serde;
use minijinja::{Value, context};
use std::collections::HashMap;

pub struct Context {
    /// Everything but the appendices' cells.
    pub book: Value,
    /// Each table's summary and appendix, in the order of the book.
    tables: Vec<(Value, Value)>,
}

impl Context {
    pub fn new(document: &Document, assets: &Assets) -> Self {
        let mut tables = Vec::new();
        let (mut appendices, mut repeats) = (Vec::new(), Repeats::default());
        for appendix in &document.appendices {
            let summaries: Vec<Value> = appendix.tables.iter().map(|table| repeats.summary(table)).collect();
            let value = appendix_value(appendix, &summaries);
            tables.extend(summaries.into_iter().map(|summary| (summary, value.clone())));
            appendices.push(value);
        }
        let logo = assets.logo.as_ref().map(|logo| {
            format!(
                "data:{};base64,{}",
                logo.format.media_type(),
                base64::engine::general_purpose::STANDARD.encode(&logo.file)
            )
        });
        let book = context! {
            front => section_values(&document.front, PictureAs::Drawing),
            appendices,
            logo,
            has_own_font => assets.has_html_font,
            font_files => assets.html_fonts().map(|(name, _)| name).collect::<Value>(),
            color => document.about.color.as_ref().map(color_value),
            ..Value::from(Serde(&document.about))
        };
        Self { book, tables }
    }

    pub fn for_table(&self, index: usize, table: &Table) -> Value {
        let summary =
            |index: Option<usize>| index.and_then(|index| self.tables.get(index)).map(|(summary, _)| summary.clone());
        context! {
            book => self.book.clone(),
            appendix => self.tables[index].1.clone(),
            table => context! { groups => groups_value(table), ..self.tables[index].0.clone() },
            previous => summary(index.checked_sub(1)),
            next => summary(Some(index + 1)),
        }
    }
}

fn color_value(color: &HouseColor) -> Value {
    const BAND_TINT: f32 = 0.08;
    let hex = |[red, green, blue]: [u8; 3]| format!("#{red:02x}{green:02x}{blue:02x}");
    context! { solid => hex(color.rgb()), dark => hex(color.dark()), light => hex(color.tint(BAND_TINT)), spot => color.spot.clone() }
}

fn appendix_value(appendix: &Appendix, summaries: &[Value]) -> Value {
    let mut rest = summaries.iter().cloned();
    let runs = appendix.tables.chunk_by(|a, b| a.series == b.series);
    let series: Vec<Value> = runs
        .map(|run| context! { name => &run[0].series, tables => rest.by_ref().take(run.len()).collect::<Vec<_>>() })
        .collect();
    context! { letter => &appendix.letter, title => &appendix.title, kind => appendix.kind, tables => summaries.to_vec(), series }
}

/// Most conditions and notes recur from table to table, and are held once.
#[derive(Default)]
struct Repeats<'a> {
    lines: HashMap<&'a str, Value>,
    /// The latest are last.
    notes: Vec<(&'a [Note], Value)>,
}

impl<'a> Repeats<'a> {
    /// All of a table but its row groups.
    fn summary(&mut self, table: &'a Table) -> Value {
        context! {
            id => &table.id,
            number => &table.number,
            title => self.line(&table.title),
            series => self.line(&table.series),
            thumb => &table.thumb,
            conditions => table.conditions.iter().map(|line| self.line(line)).collect::<Value>(),
            notes => self.notes(&table.notes),
            groups => Value::UNDEFINED,
        }
    }

    fn line(&mut self, line: &'a str) -> Value {
        self.lines.entry(line).or_insert_with(|| line.into()).clone()
    }

    fn notes(&mut self, notes: &'a [Note]) -> Value {
        const RECENT: usize = 8;
        if let Some((_, value)) = self.notes.iter().rev().take(RECENT).find(|(known, _)| *known == notes) {
            return value.clone();
        }
        let value = markup::notes(notes);
        self.notes.push((notes, value.clone()));
        value
    }
}
