//! From a validated book to a document: runs each kind, and numbers its tables.

mod basis;
mod finder;
mod front;
mod guide;

use crate::book::{AppendixPlan, Book, FrontPart};
use crate::error::{Error, Result};
use crate::kinds::Tables;
use crate::kinds::wind::Sweep;
use crate::model::{About, Appendix, Document, Note};
use crate::text::slug;
use std::collections::HashSet;

const DISCLAIMER: &str = "These tables are independent of RCIF, ASCE and FM, which have neither reviewed nor endorsed them. \
    They are no substitute for the standard, or for a licensed designer.";

pub fn compose(book: &Book) -> Result<Document> {
    let made: Vec<Result<Tables>> = book.appendices.iter().map(make_tables).collect();
    Error::all(made.iter().filter_map(|tables| tables.as_ref().err().cloned()))?;
    let made: Vec<Tables> = made.into_iter().flatten().collect();
    let (guide, finder) =
        rayon::join(|| guide::sections(&made, &book.setup.front_matter), || finder::data(&book.finder, &made));
    let (mut guide, finder) = (guide?, finder?);
    let mut cautions = cautions(book, &made);

    let (mut appendices, mut datasets) = (Vec::new(), Vec::new());
    for (plan, mut tables) in book.appendices.iter().zip(made) {
        for table in &mut tables.tables {
            table.add_notes(book.setup.notes.iter().chain(&plan.notes).map(Note::publishers));
        }
        datasets.extend(tables.dataset);
        let title = plan.title.clone().unwrap_or(tables.title);
        appendices.push(Appendix { letter: plan.letter.clone(), title, kind: plan.kind.name, tables: tables.tables });
    }
    let setup = &book.setup;
    let unconfirmed = basis::gather(&appendices);
    cautions.extend(unconfirmed.iter().map(basis::Unconfirmed::caution));
    let basis = basis::section(&unconfirmed).filter(|_| setup.front_matter.contains(&FrontPart::Basis));
    let gathers_unconfirmed = basis.is_some();
    guide.extend(basis);
    let front = front::sections(setup, guide);
    let about = About {
        title: setup.title.clone(),
        subtitle: setup.subtitle.clone(),
        author: setup.author.clone(),
        publisher: setup.publisher.clone(),
        date: setup.date.clone(),
        disclaimer: DISCLAIMER,
        has_title_page: setup.front_matter.contains(&FrontPart::TitlePage),
        has_contents: setup.front_matter.contains(&FrontPart::Contents),
        page: setup.page,
        isbn: setup.isbn.clone(),
        gathers_unconfirmed,
        aligns_csv_columns: setup.aligns_csv_columns,
        color: setup.color.clone(),
    };
    Ok(Document { about, front, appendices, datasets, finder, cautions })
}

/// Each once, though appendices may share the key behind it.
fn cautions(book: &Book, made: &[Tables]) -> Vec<String> {
    let of_keys = book.setup.cautions.iter().chain(book.appendices.iter().flat_map(|plan| &plan.cautions)).cloned();
    let of_rows = made.iter().flat_map(|tables| &tables.sweeps).flat_map(Sweep::cautions);
    let of_font = book.setup.font.iter().filter(|_| book.setup.bold_font.is_none());
    let of_font = of_font.map(|font| format!("{}: without a bold-font, nothing is set in bold.", font.place));
    let mut said = HashSet::new();
    of_keys.chain(of_rows).chain(of_font).filter(|caution| said.insert(caution.clone())).collect()
}

fn make_tables(plan: &AppendixPlan) -> Result<Tables> {
    const LONGEST_ID: usize = 90;
    let mut made = (plan.kind.tables)(&plan.settings).map_err(|error| plan.locate(error))?;
    for (index, table) in made.tables.iter_mut().enumerate() {
        table.number = format!("{}-{}", plan.letter, index + 1);
        table.id = slug(&format!(
            "{} {} {} {}",
            table.number,
            plan.kind.name,
            table.thumb,
            table.series.replace(" Building", "")
        ));
        table.id.truncate(LONGEST_ID);
    }
    Ok(made)
}
