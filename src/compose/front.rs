//! Puts the front matter together, and numbers its figures and tables.

use crate::book::Setup;
use crate::model::{Block, Section, SectionRole, Text};
use std::collections::HashSet;

/// The copyright page, the publisher's chapters, and then `guide`.
pub fn sections(setup: &Setup, guide: Vec<Section>) -> Vec<Section> {
    let chapters = setup.chapters.iter().flat_map(|chapter| chapter.sections.iter().cloned());
    let mut sections: Vec<Section> = copyright_page(setup).into_iter().chain(chapters).chain(guide).collect();
    make_ids_unique(&mut sections);
    number_blocks(&mut sections);
    sections
}

fn copyright_page(setup: &Setup) -> Option<Section> {
    if setup.copyright.is_empty() && setup.isbn.is_empty() {
        return None;
    }
    let mut lines = setup.copyright.clone();
    lines.extend((!setup.publisher.is_empty()).then(|| format!("Published by {}", setup.publisher)));
    lines.extend((!setup.isbn.is_empty()).then(|| format!("ISBN {}", setup.isbn)));
    Some(Section {
        id: "copyright".to_owned(),
        title: "Copyright".to_owned(),
        role: SectionRole::Copyright,
        blocks: lines.iter().map(|line| Block::Paragraph(Text::literal(line))).collect(),
    })
}

/// Two chapters may have one title.
fn make_ids_unique(sections: &mut [Section]) {
    let mut taken = HashSet::new();
    for section in sections {
        let (stem, mut count) = (section.id.clone(), 1);
        while !taken.insert(section.id.clone()) {
            count += 1;
            section.id = format!("{stem}--{count}");
        }
    }
}

/// Whatever has a caption gets a number.
fn number_blocks(sections: &mut [Section]) {
    let (mut tables, mut figures) = (0, 0);
    let next = |count: &mut usize, has_caption: bool| {
        *count += usize::from(has_caption);
        if has_caption { count.to_string() } else { String::new() }
    };
    for section in sections {
        for (index, block) in section.blocks.iter_mut().enumerate() {
            let id = format!("{}-{index}", section.id);
            match block {
                Block::Table(table) => (table.id, table.number) = (id, next(&mut tables, true)),
                Block::TextTable(table) => (table.id, table.number) = (id, next(&mut tables, !table.title.is_empty())),
                Block::Drawing(drawing) => (drawing.id, drawing.number) = (id, next(&mut figures, true)),
                Block::Image(image) => (image.id, image.number) = (id, next(&mut figures, !image.caption.is_empty())),
                Block::Heading { .. } | Block::Paragraph(_) | Block::Quote(_) | Block::List(_) => {}
            }
        }
    }
}
