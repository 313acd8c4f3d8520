//! A book's `templates/` folder: the overrides in it, and the files that were meant as overrides but are not.

use super::built_in::{BUILT_IN, can_override};
use crate::error::{Error, Result, nearest};
use crate::files::note_read;
use crate::text::read_printable;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

const FOLDER: &str = "templates";
const ENDINGS: [&str; 7] = ["html", "xml", "csv", "css", "js", "svg", "txt"];
const LARGEST_TEMPLATE_MB: u64 = 1;
const DEEPEST_FOLDER: usize = 4;

/// Each map is by template name, such as "html/base.html".
#[derive(Default)]
pub struct TemplateFolder {
    pub paths: BTreeMap<String, PathBuf>,
    pub sources: BTreeMap<String, String>,
    pub warnings: Vec<String>,
}

impl TemplateFolder {
    pub fn read(book_folder: &Path) -> Result<Self> {
        let folder = book_folder.join(FOLDER);
        note_read(&folder);
        if !folder.is_dir() {
            return Ok(Self { warnings: misnamed_folder(book_folder).into_iter().collect(), ..Self::default() });
        }
        let mut files = BTreeMap::new();
        find_files(&folder, "", &mut files)?;
        let mut own = Self::default();
        for (name, path) in &files {
            if path.extension().is_some_and(|ending| ENDINGS.iter().any(|known| ending == *known)) {
                own.sources.insert(name.clone(), read_printable(path, LARGEST_TEMPLATE_MB)?);
                own.paths.insert(name.clone(), path.clone());
            }
        }
        own.refuse_misplaced()?;
        own.refuse_scripts()?;
        own.warnings = files.iter().filter_map(|(name, path)| own.warn_if_ignored(name, path)).collect();
        Ok(own)
    }

    fn is_used(&self, name: &str) -> bool {
        built_in_names().any(|known| known == name) || self.sources.values().any(|source| source.contains(name))
    }

    /// A template in the wrong folder, or one letter away from its name.
    fn refuse_misplaced(&self) -> Result<()> {
        Error::all(self.paths.iter().filter(|(name, _)| !self.is_used(name)).filter_map(|(name, path)| {
            let misplaced = built_in_names().find(|known| known.ends_with(&format!("/{name}")));
            let is_close = |known: &&str| strsim::damerau_levenshtein(&name.to_lowercase(), known) <= 1;
            let misspelled = || nearest(name, built_in_names()).filter(is_close);
            let meant = misplaced.or_else(misspelled).filter(|meant| !self.paths.contains_key(*meant))?;
            Some(
                Error::new("no template has this name, so it would be ignored")
                    .advise(format!("Did you mean {FOLDER}/{meant}?"))
                    .at(path.display()),
            )
        }))
    }

    fn refuse_scripts(&self) -> Result<()> {
        Error::all(self.paths.iter().filter(|(name, _)| !can_override(name)).map(|(_, path)| {
            Error::new("the finder's script holds its calculation, and cannot be overridden")
                .advise("Remove this file. The finder's form.html and style.css can be.")
                .at(path.display())
        }))
    }

    /// For `base.HTML`, `index.html.txt`, `base.htm` or `base (1).html`. These get a warning and not a
    /// refusal, because a saved folder that holds one has always built. A backup beside its original gets none.
    fn warn_if_ignored(&self, name: &str, path: &Path) -> Option<String> {
        let lowercase = name.to_lowercase();
        let alike = built_in_names().filter(|known| can_override(known) && first_word(known) == first_word(&lowercase));
        let meant = alike.min_by_key(|known| strsim::damerau_levenshtein(&lowercase, known))?;
        let is_backup = self.paths.contains_key(meant) && lowercase != meant;
        (!self.is_used(name) && !is_backup).then(|| {
            let file = path.display();
            format!("{file}: no template has this name, so it is ignored. To use it, name it {FOLDER}/{meant}.")
        })
    }
}

fn built_in_names() -> impl Iterator<Item = &'static str> {
    BUILT_IN.iter().map(|(name, _)| *name)
}

/// "base", of "html/base (1).html".
fn first_word(name: &str) -> &str {
    let file = name.rsplit('/').next().unwrap_or(name);
    file.split(|c: char| !c.is_alphabetic()).next().unwrap_or(file)
}

/// A warning about a folder such as `Templates` or `template`, where case or a letter keeps it from being used.
fn misnamed_folder(book_folder: &Path) -> Option<String> {
    let is_close = |name: &std::ffi::OsString| strsim::levenshtein(&name.to_string_lossy().to_lowercase(), FOLDER) <= 1;
    let names = book_folder.join(".").read_dir().ok()?.flatten().map(|entry| entry.file_name());
    let mut folders = names.filter(is_close).map(|name| book_folder.join(name));
    let folder = folders.find(|folder| built_in_names().any(|name| folder.join(name).is_file()))?;
    Some(format!("{}: this folder is ignored. To use its templates, name it {FOLDER}.", folder.display()))
}

fn find_files(folder: &Path, prefix: &str, found: &mut BTreeMap<String, PathBuf>) -> Result<()> {
    note_read(folder);
    for entry in folder.read_dir().map_err(|cause| Error::io("read", folder, &cause))? {
        let entry = entry.map_err(|cause| Error::io("read", folder, &cause))?;
        let (path, name) = (entry.path(), entry.file_name().to_string_lossy().into_owned());
        if name.starts_with('.') {
            continue;
        } else if path.is_dir() && prefix.matches('/').count() < DEEPEST_FOLDER {
            find_files(&path, &format!("{prefix}{name}/"), found)?;
        } else if path.is_file() {
            found.insert(format!("{prefix}{name}"), path);
        }
    }
    Ok(())
}
