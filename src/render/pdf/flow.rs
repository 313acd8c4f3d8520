//! Walks the page description from top to bottom, and hands each element to what sets it.

use super::content::{ContentSetter, ListSpacing};
use super::description::{self, Element};
use super::fault::Laid;
use super::pager::{FinalPage, Pager, SetBook};
use super::paper::Paper;
use super::running::Running;
use super::{table, text_table};
use crate::error::quoted;
use crate::model::{Block, Document, Picture, Table, TextTable};
use crate::render::job::Job;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

const MOST_PAGES: usize = 60_000;

#[derive(Clone, Copy)]
enum AnyTable<'a> {
    Figures(&'a Table),
    Words(&'a TextTable),
}

struct Flow<'a> {
    job: &'a Job<'a>,
    content: ContentSetter<'a>,
    pager: Pager<'a>,
    tables: HashMap<&'a str, AnyTable<'a>>,
}

/// Sets one description, or the installments of one, and gives each page to `take_page` as soon as it is final.
/// Returns what is left of the pages, and the pictures that their marks refer to.
pub fn lay_out<'a>(
    descriptions: impl IntoIterator<Item = Arc<str>>,
    job: &'a Job,
    take_page: &mut dyn FnMut(FinalPage),
) -> Laid<(SetBook, Vec<&'a Picture>)> {
    let mut descriptions = descriptions.into_iter();
    let first = descriptions.next().unwrap_or_default();
    let tree = description::parse(&first)?;
    let root = Element(tree.root_element());
    let paper = Paper::read(root)?;
    let content = ContentSetter::new(job.document, &job.assets, paper);
    let pager = Pager::new(paper, &job.document.about.page, content.setter);
    let mut flow = Flow { job, content, pager, tables: tables_by_id(job.document) };
    flow.set(root, take_page)?;
    for later in descriptions {
        flow.set(Element(description::parse(&later)?.root_element()), take_page)?;
    }
    let book = flow.pager.finish(take_page)?;
    if book.pages.is_empty() {
        return Err(root.fault("the PDF has nothing in it", "Put a paragraph or a table in the <document>."));
    }
    Ok((book, flow.content.pictures))
}

impl Flow<'_> {
    fn set(&mut self, root: Element, take_page: &mut dyn FnMut(FinalPage)) -> Laid<()> {
        let Self { job, content, pager, tables } = self;
        let openings = appendix_openings(root, job.document);
        for element in root.children() {
            if openings.contains(&element.offset()) {
                pager.open_appendix();
            }
            match element.name() {
                "style" => content.declare_style(element)?,
                "page" => pager.start_page(Running::read(element, &content.styles)?, element.is_on("share")?),
                "table" => {
                    let id = element.need("ref")?;
                    match tables.get(id) {
                        Some(AnyTable::Figures(figures)) => table::place(figures, element, content, pager)?,
                        Some(AnyTable::Words(words)) => text_table::place(words, element, content, pager)?,
                        None => {
                            return Err(
                                element.fault(format!("the book has no table {}", quoted(id)), "Use its id as ref.")
                            );
                        }
                    }
                    (job.progress)();
                }
                _ => {
                    pager.place(content.strips(element, ListSpacing::OneToALine)?);
                    if element.get("grow").is_some() {
                        pager.add_spring(element.number("grow", 0.01, 100.0, 1.0)?);
                    }
                }
            }
            if pager.page_count() > MOST_PAGES {
                let what = format!("the PDF is longer than the limit of {MOST_PAGES} pages");
                return Err(element.fault(what, "Look for a runaway loop, or split the book."));
            }
            pager.hand_on(take_page);
        }
        Ok(())
    }
}

fn tables_by_id(document: &Document) -> HashMap<&str, AnyTable<'_>> {
    let in_front = document.blocks().filter_map(|block| match block {
        Block::Table(table) => Some((table.id.as_str(), AnyTable::Figures(table))),
        Block::TextTable(table) => Some((table.id.as_str(), AnyTable::Words(table))),
        _ => None,
    });
    document.tables().map(|table| (table.id.as_str(), AnyTable::Figures(table))).chain(in_front).collect()
}

/// The offset of the element at which each appendix starts: the last `<page>` before its first table, or else
/// that table. It is found here, and not marked by the templates, so that page numbering works with any of them.
fn appendix_openings(root: Element, document: &Document) -> HashSet<usize> {
    let first_tables = document.appendices.iter().filter_map(|appendix| appendix.tables.first());
    let first_ids: HashSet<&str> = first_tables.map(|table| table.id.as_str()).collect();
    let (mut openings, mut last_page) = (HashSet::new(), None);
    for element in root.children() {
        match element.name() {
            "page" => last_page = Some(element),
            "table" => {
                let start = last_page.take().unwrap_or(element);
                openings.extend(element.get("ref").filter(|id| first_ids.contains(id)).map(|_| start.offset()));
            }
            _ => {}
        }
    }
    openings
}
