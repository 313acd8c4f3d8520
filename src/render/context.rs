//! The variables that templates get. docs/templates.md lists them, and they are a promise.

use super::assets::Assets;
use super::blocks::{PictureAs, section_values};
use super::groups::groups_value;
use super::markup;
use crate::model::{Appendix, Document, HouseColor, Table};
use base64::Engine;
use minijinja::value::Serde;
use minijinja::{Value, context};

pub struct Context {
    /// Everything but the appendices' cells.
    pub book: Value,
    /// Each table's summary and appendix, in the order of the book.
    tables: Vec<(Value, Value)>,
}

impl Context {
    pub fn new(document: &Document, assets: &Assets) -> Self {
        let mut tables = Vec::new();
        let mut appendices = Vec::new();
        for appendix in &document.appendices {
            let summaries: Vec<Value> = appendix.tables.iter().map(|table| table_value(table, None)).collect();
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
            table => table_value(table, Some(groups_value(table))),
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

fn table_value(table: &Table, groups: Option<Value>) -> Value {
    context! {
        id => &table.id,
        number => &table.number,
        title => &table.title,
        series => &table.series,
        thumb => &table.thumb,
        conditions => table.conditions.clone(),
        notes => markup::notes(&table.notes),
        groups => groups.unwrap_or(Value::UNDEFINED),
    }
}
