//! The book file, validated into a list of appendices.

mod appendix;
mod axis;
mod chapter;
mod color;
mod finder;
mod markdown;
mod paper;
mod picture;
mod settings;
mod source;
mod words;

pub use appendix::AppendixPlan;
pub use finder::{Board, FinderSetup, ListedAssembly};
pub use picture::{decode_upright, jpeg_segments};
pub use settings::{Asset, FrontPart, Setup};

use crate::error::{Error, Result};
use crate::text;
use source::{Entry, Source};
use std::path::{Path, PathBuf};

const DEFAULT_BOOK: &str = include_str!("../../assets/default-book.toml");
const VERSION: f64 = 1.0;
const LARGEST_FILE_MB: u64 = 1;

pub struct Book {
    pub setup: Setup,
    pub appendices: Vec<AppendixPlan>,
    pub finder: FinderSetup,
    /// Where its templates, font and logo are looked for; the default book has none.
    pub folder: Option<PathBuf>,
    /// The book file, decoded.
    pub text: String,
    name: String,
}

impl Book {
    pub fn built_in() -> Result<Self> {
        Self::parse("the default book", DEFAULT_BOOK.to_owned(), None)
    }

    pub fn open(path: &Path) -> Result<Self> {
        let text = text::read_printable(path, LARGEST_FILE_MB)?;
        Self::parse(&path.display().to_string(), text, Some(path.parent().unwrap_or(Path::new("")).to_owned()))
    }

    /// The first line of the book file, or else of a chapter, that holds `character`.
    pub fn place_of(&self, character: char) -> Option<String> {
        let line = self.text.lines().position(|line| line.contains(character) && !line.starts_with('#'));
        let in_chapter = || self.setup.chapters.iter().find_map(|chapter| chapter.place_of(character));
        line.map(|line| format!("{}:{}", self.name, line + 1)).or_else(in_chapter)
    }

    /// Reports every bad value at once.
    fn parse(name: &str, text: String, folder: Option<PathBuf>) -> Result<Self> {
        let source = Source::new(name, &text);
        let root = source.parse()?;
        let mut entries = source.entries(&root);
        // A newer file's other keys would only mislead.
        Entry::take(&mut entries, "version").map_or(Ok(()), |entry| check_version(&entry))?;
        let appendices = Entry::take(&mut entries, "appendix");

        let mut errors = Vec::new();
        let setup = Setup::read(&mut entries, folder.as_deref().unwrap_or(Path::new("")), &mut errors);
        let finder = FinderSetup::read(&mut entries, &mut errors);
        let appendices = match appendices {
            Some(entry) => appendix::read_all(&entry, &entries, &mut errors),
            None => {
                errors.extend(
                    entries
                        .iter()
                        .filter(|entry| !appendix::is_key(&entry.key))
                        .map(|entry| entry.unknown(settings::top_keys())),
                );
                let advice = "Add the two lines [[appendix]] and kind = \"uplift\", or start from `windbook init`.";
                errors.push(Error::new("the book has no appendix").advise(advice).at(name));
                Vec::new()
            }
        };
        Error::all(errors)?;
        Ok(Self { setup, appendices, finder, folder, text, name: name.to_owned() })
    }
}

fn check_version(entry: &Entry) -> Result<()> {
    let error = match entry.scalar()?.trim().parse::<f64>() {
        Ok(VERSION) => return Ok(()),
        Ok(version) if version > VERSION => {
            Error::new(format!("this file is version {version}, and this windbook reads version {VERSION}"))
                .advise("Install a newer windbook.")
        }
        _ => Error::new("this is not a version of the book file").advise(format!("Write version = {VERSION}.")),
    };
    Err(error.at(&entry.place))
}
