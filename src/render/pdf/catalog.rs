//! The structure of the file: its pages with their links, the bookmarks, the page labels and the title.

use super::marks::{Mark, Target};
use super::pager::{SetBook, SetPage};
use super::resources::numbers;
use crate::model::About;
use lopdf::{Dictionary, Document, Object, ObjectId, Stream, StringFormat, dictionary, text_string};
use std::collections::HashMap;

/// The first version that can embed an OpenType font.
const VERSION: &str = "1.6";
/// A target this near the top of the text shows its page from the top; another, from a little above itself.
const TARGET_HEADROOM: f32 = 30.0;

/// With its page's place from 0.
type PlacedTarget = (usize, Target);
/// Says where a target is. Each is made where it is used, since it takes 600 bytes.
type Destination<'a> = &'a dyn Fn(&PlacedTarget) -> Object;

/// What every page refers to.
pub struct PageTree {
    root: ObjectId,
    resources: ObjectId,
}

/// Puts the drawn pages under `tree`. `None` if `pdf` is not as printpdf writes it.
pub fn bind(pdf: &mut Document, tree: PageTree, set: &SetBook, streams: Vec<Vec<u8>>) -> Option<()> {
    let ids: Vec<ObjectId> = set.pages.iter().map(|_| pdf.new_object_id()).collect();
    let destination = |(page, target): &PlacedTarget| -> Object {
        let y = if target.y < set.paper.top + TARGET_HEADROOM { 0.0 } else { target.y - TARGET_HEADROOM };
        vec![ids[*page].into(), "XYZ".into(), 0.into(), (set.paper.height - y).round().into(), Object::Null].into()
    };
    let targets: HashMap<&str, _> = set.targets.iter().map(|target| (target.1.id.as_str(), target)).collect();
    let trim = numbers(&[0.0, 0.0, set.paper.width, set.paper.height]);
    let mut checksum = flate2::Crc::new();
    for ((page, stream), &id) in set.pages.iter().zip(streams).zip(&ids) {
        checksum.update(&stream);
        let contents = pdf.add_object(Stream::new(dictionary! { "Filter" => "FlateDecode" }, stream));
        let mut entries = dictionary! {
            "Type" => "Page",
            "Parent" => tree.root,
            "MediaBox" => trim.clone(),
            "TrimBox" => trim.clone(),
            "Resources" => tree.resources,
            "Contents" => contents,
        };
        let links = add_links(pdf, page, |id| targets.get(id).copied().map(destination), set.paper.height);
        if !links.is_empty() {
            entries.set("Annots", links);
        }
        pdf.set_object(id, entries);
    }
    let kids: Vec<Object> = ids.iter().map(|&id| id.into()).collect();
    pdf.set_object(tree.root, dictionary! { "Type" => "Pages", "Count" => ids.len() as i64, "Kids" => kids });

    // printpdf's own id comes from a counter; this one depends on the pages alone.
    let id = Object::String(checksum.sum().to_be_bytes().repeat(4), StringFormat::Hexadecimal);
    pdf.trailer.set("ID", vec![id.clone(), id]);
    let bookmarks = set
        .targets
        .iter()
        .filter_map(|target| Some(Bookmark { title: target.1.bookmark.as_deref()?, level: target.1.level, target }));
    let outline = add_outline(pdf, &bookmarks.collect::<Vec<_>>(), &destination);
    let catalog = pdf.catalog_mut().ok()?;
    if let Some(outline) = outline {
        catalog.set("Outlines", outline);
        catalog.set("PageMode", "UseOutlines");
    }
    catalog.set("PageLabels", page_labels(&set.pages));
    catalog.set("Lang", Object::string_literal("en-US"));
    pdf.version = VERSION.to_owned();
    Some(())
}

/// Drops the one page that `pdf` has, and all that only it used. Its fonts are added to `resources`.
pub fn empty_of_pages(pdf: &mut Document, mut resources: Dictionary, about: &About) -> Option<PageTree> {
    let tree = |pdf: &Document| pdf.catalog().ok()?.get(b"Pages").ok()?.as_reference().ok();
    let page = pdf.get_dictionary(pdf.page_iter().next()?).ok()?;
    resources.set("Font", pdf.get_dict_in_dict(page, b"Resources").ok()?.get(b"Font").ok()?.clone());
    let resources = pdf.add_object(resources);
    pdf.set_object(tree(pdf)?, dictionary! { "Resources" => resources });
    describe(pdf, about);
    pdf.prune_objects();
    // A new file's objects are numbered without gaps, ISO 32000-1 §7.5.4.
    pdf.renumber_objects();
    pdf.compress();
    let resources = pdf.get_dictionary(tree(pdf)?).ok()?.get(b"Resources").ok()?.as_reference().ok()?;
    Some(PageTree { root: tree(pdf)?, resources })
}

/// The title and author, with no date, so that the same book gives the same bytes.
fn describe(pdf: &mut Document, about: &About) {
    let creator = concat!("windbook ", env!("CARGO_PKG_VERSION"));
    let entries = [
        ("Title", about.title.as_str()),
        ("Subject", &about.subtitle),
        ("Author", &about.author),
        ("Creator", creator),
        ("Producer", "printpdf"),
    ];
    let entries = entries.into_iter().filter(|(_, text)| !text.is_empty()).map(|(key, text)| (key, text_string(text)));
    let info = pdf.add_object(Dictionary::from_iter(entries));
    pdf.trailer.set("Info", info);
}

fn add_links(
    pdf: &mut Document,
    page: &SetPage,
    destination: impl Fn(&str) -> Option<Object>,
    page_height: f32,
) -> Vec<Object> {
    let links = page.marks.iter().filter_map(|mark| {
        let Mark::Link(link) = mark else { return None };
        let (area, top) = (link.area, page_height - link.area.y);
        let annotation = dictionary! {
            "Type" => "Annot",
            "Subtype" => "Link",
            "Rect" => numbers(&[area.x, top - area.height, area.x + area.width, top]),
            "Border" => numbers(&[0.0; 3]),
            "Dest" => destination(&link.target)?,
        };
        Some(pdf.add_object(annotation).into())
    });
    links.collect()
}

/// Labels that match the printed numbers, so that a reader can go to "213" or "iv". ISO 32000-1 §12.4.2.
fn page_labels(pages: &[SetPage]) -> Dictionary {
    let (mut labels, mut index) = (Vec::<Object>::new(), 0);
    for run in pages.chunk_by(|a, b| a.folio.next() == b.folio) {
        let style = if run[0].folio.is_roman { "r" } else { "D" };
        labels.extend([index.into(), dictionary! { "S" => style, "St" => run[0].folio.number as i64 }.into()]);
        index += run.len() as i64;
    }
    dictionary! { "Nums" => labels }
}

struct Bookmark<'a> {
    title: &'a str,
    level: usize,
    target: &'a PlacedTarget,
}

/// Only the top bookmarks show at first. ISO 32000-1 §12.3.3 counts a closed item's children as a negative
/// number; lopdf's own outline marks every item open, but counts as if they were closed.
fn add_outline(pdf: &mut Document, bookmarks: &[Bookmark], destination: Destination) -> Option<ObjectId> {
    let root = bookmarks.first().map(|_| pdf.new_object_id())?;
    let (first, last, count) = add_bookmarks(pdf, root, bookmarks, destination)?;
    pdf.set_object(root, dictionary! { "Type" => "Outlines", "First" => first, "Last" => last, "Count" => count });
    Some(root)
}

/// Adds the children of `parent`, each with the deeper bookmarks that follow it. Returns the first, last and count.
fn add_bookmarks(
    pdf: &mut Document,
    parent: ObjectId,
    mut rest: &[Bookmark],
    destination: Destination,
) -> Option<(ObjectId, ObjectId, i64)> {
    let mut children = Vec::new();
    while let Some((child, later)) = rest.split_first() {
        let (deeper, later) = later.split_at(later.iter().take_while(|next| next.level > child.level).count());
        children.push((pdf.new_object_id(), child, deeper));
        rest = later;
    }
    for (index, &(id, child, deeper)) in children.iter().enumerate() {
        let mut item = dictionary! { "Title" => text_string(child.title), "Parent" => parent, "Dest" => destination(child.target) };
        for (key, neighbor) in [("Prev", index.checked_sub(1)), ("Next", Some(index + 1))] {
            neighbor.and_then(|index| children.get(index)).into_iter().for_each(|(id, ..)| item.set(key, *id));
        }
        if let Some((first, last, count)) = add_bookmarks(pdf, id, deeper, destination) {
            item.extend(&dictionary! { "First" => first, "Last" => last, "Count" => -count });
        }
        pdf.set_object(id, item);
    }
    Some((children.first()?.0, children.last()?.0, children.len() as i64))
}
