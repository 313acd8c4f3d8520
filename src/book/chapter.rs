//! The `chapters` key: the publisher's Markdown files, as sections of the front matter.

use super::markdown;
use super::picture::read_picture;
use super::source::Entry;
use super::words::refuse_unprintable;
use crate::error::{Error, Result, quoted};
use crate::model::{Block, Section, SectionRole};
use crate::text::{read_printable, slug};
use std::path::{Path, PathBuf};

const LARGEST_FILE_MB: u64 = 2;
const LONGEST_ID: usize = 60;
/// The endings of files that editors keep manuscripts in, and that are not Markdown.
const OTHER_FORMATS: &[&str] = &["doc", "docx", "odt", "pdf", "rtf", "pages", "indd", "html", "htm"];

pub struct Chapter {
    /// One for each of the file's top headings. The book makes their ids unique.
    pub sections: Vec<Section>,
    path: PathBuf,
    text: String,
}

pub fn read_chapters(entry: &Entry, folder: &Path) -> Result<Vec<Chapter>> {
    entry.read_each(|item| item.read(|name| Chapter::read(folder.join(name))))
}

impl Chapter {
    fn read(path: PathBuf) -> Result<Self> {
        if path.extension().is_some_and(|end| OTHER_FORMATS.iter().any(|other| end.eq_ignore_ascii_case(other))) {
            return Err(Error::new(format!("the chapter {} is not Markdown", path.display()))
                .advise("Save it as plain text, with # before each heading."));
        }
        // Word processors end a page with a form feed, and a line with a vertical tab.
        let text = read_printable(&path, LARGEST_FILE_MB)?.replace(['\u{b}', '\u{c}'], " ");
        let text: String = text.split_inclusive('\n').map(with_plain_space_after_mark).collect();
        let place = |line: usize| format!("{}:{line}", path.display());
        (1..)
            .zip(text.lines())
            .try_for_each(|(line, words)| refuse_unprintable(words).map_err(|error| error.at(place(line))))?;

        let blocks = markdown::read(&text, &place, &|address| {
            read_picture(&picture_path(path.parent().unwrap_or(Path::new("")), address)?, "picture")
        })?;
        if blocks.is_empty() {
            return Err(Error::new(format!("the chapter {} is empty", path.display()))
                .advise("Write it, or take it out of chapters."));
        }
        let sections = split_at_headings(blocks, &path.file_stem().unwrap_or_default().to_string_lossy());
        Ok(Self { sections, path, text })
    }

    /// The first line that holds `character`.
    pub fn place_of(&self, character: char) -> Option<String> {
        let index = self.text.lines().position(|line| line.contains(character))?;
        Some(format!("{}:{}", self.path.display(), index + 1))
    }
}

/// Text that was pasted from a web page may have a no-break space after its # or bullet, where Markdown needs a plain one.
fn with_plain_space_after_mark(line: &str) -> String {
    let is_mark = |start: &str| match start.trim_start_matches(' ') {
        "-" | "*" | "+" | ">" => true,
        start => match start.strip_suffix('.') {
            Some(number) => number.parse::<u32>().is_ok(),
            None => !start.is_empty() && start.bytes().all(|byte| byte == b'#'),
        },
    };
    match line.split_once('\u{a0}') {
        Some((start, rest)) if is_mark(start) => format!("{start} {rest}"),
        _ => line.to_owned(),
    }
}

fn picture_path(folder: &Path, address: &str) -> Result<PathBuf> {
    if address.contains("://") || address.starts_with("data:") {
        return Err(Error::new(format!("the picture {} is not a file", quoted(address)))
            .advise("Save it beside the chapter, and give its file name."));
    }
    // Markdown editors write a space in a file's name as %20.
    let path = folder.join(address);
    Ok(if path.exists() { path } else { folder.join(address.replace("%20", " ").replace('\\', "/")) })
}

/// A file's highest headings are the titles of its sections. What stands before the first is named after the file.
fn split_at_headings(blocks: Vec<Block>, file_stem: &str) -> Vec<Section> {
    let level_of = |block: &Block| if let Block::Heading { level, .. } = block { Some(*level) } else { None };
    let highest = blocks.iter().filter_map(level_of).min().unwrap_or(1);
    // In a file that opens with text, only a # heading starts a section.
    let title_level = if level_of(&blocks[0]).is_some() { highest } else { 1 };
    let section = |title: String| {
        let mut id = slug(&format!("chapter {title}"));
        id.truncate(LONGEST_ID);
        Section { id, title, role: SectionRole::Chapter, blocks: Vec::new() }
    };
    let (mut sections, mut untitled) = (Vec::new(), Vec::new());
    for mut block in blocks {
        if let Block::Heading { level, text } = &mut block {
            if *level == title_level {
                sections.push(section(text.plain().replace('\n', " ")));
                continue;
            }
            *level -= title_level;
        }
        sections.last_mut().map_or(&mut untitled, |last: &mut Section| &mut last.blocks).push(block);
    }
    // A picture over the first title belongs to that title's section.
    let is_ornament = untitled.iter().all(|block| matches!(block, Block::Image(_)));
    match sections.first_mut() {
        Some(first) if is_ornament => drop(first.blocks.splice(0..0, untitled)),
        _ => sections.insert(0, Section { blocks: untitled, ..section(title_from(file_stem)) }),
    }
    sections
}

/// "02-about_us" gives "About us".
fn title_from(file_stem: &str) -> String {
    let words = file_stem.replace(['-', '_'], " ");
    let mut letters = words.trim_start_matches(|c: char| c.is_ascii_digit() || c == ' ').chars();
    letters.next().map_or_else(|| words.clone(), |first| first.to_uppercase().chain(letters).collect())
}
