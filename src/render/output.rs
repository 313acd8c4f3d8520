//! Safe writing of the output folder.
//!
//! Files are written under `.windbook/staging` and moved into place only when all are
//! whole. `.windbook/manifest.json` lists what windbook wrote, and nothing else is ever
//! replaced or removed.

use crate::error::{Error, Result};
use crate::files::{Scratch, checksum, file_checksum, uninterrupted, write_whole};
use crate::format::OutputFormat;
use crate::units::Choice;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io;
use std::path::{Component, Path, PathBuf};
use std::sync::{Mutex, PoisonError};

const SUBFOLDERS: [&str; 2] = ["csv", "pages"];

#[derive(Default, Serialize, Deserialize)]
struct Manifest {
    /// A checksum of the program's version and of every file that the book was made from.
    book: u32,
    files: BTreeMap<String, Record>,
}

#[derive(Clone, Serialize, Deserialize)]
struct Record {
    format: String,
    /// Unknown while the file is being replaced.
    checksum: Option<u32>,
}

pub struct Staging {
    folder: PathBuf,
    home: PathBuf,
    written: Mutex<BTreeMap<String, Record>>,
    new_files: Scratch,
    /// The earlier files wait here during the swap, in case it has to be undone.
    old_files: Scratch,
    /// Held so that two builds take turns. As the last field, it outlasts the scratch folders.
    _lock: File,
}

impl Staging {
    pub fn open(folder: &Path) -> Result<Self> {
        let home = folder.join(".windbook");
        let scratch = |name| {
            let scratch = Scratch::at(home.join(name))?;
            uninterrupted(|| SUBFOLDERS.iter().try_for_each(|name| fs::create_dir_all(scratch.path().join(name))))?;
            io::Result::Ok(scratch)
        };
        let prepare = || {
            fs::create_dir_all(&home)?;
            let lock = File::create(home.join("lock"))?;
            lock.lock()
                .or_else(|cause| if cause.kind() == io::ErrorKind::Unsupported { Ok(()) } else { Err(cause) })?;
            Ok((scratch("staging")?, scratch("replaced")?, lock))
        };
        let (new_files, old_files, lock) = prepare().map_err(|cause| Error::io("write to", folder, &cause))?;
        Ok(Self { folder: folder.to_owned(), home, written: Mutex::default(), new_files, old_files, _lock: lock })
    }

    pub fn write(&self, format: OutputFormat, name: &str, bytes: &[u8]) -> Result<()> {
        self.record(format, name, Some(checksum(bytes)));
        uninterrupted(|| fs::write(self.staged(name), bytes)).map_err(|cause| self.failure(name, &cause))
    }

    /// For a file that is written as it is made.
    pub fn create(&self, format: OutputFormat, name: &str) -> Result<File> {
        self.record(format, name, None);
        uninterrupted(|| File::create(self.staged(name))).map_err(|cause| self.failure(name, &cause))
    }

    /// Gives a created file its checksum. Without this, `commit` reads the whole file again.
    pub fn finish(&self, format: OutputFormat, name: &str, checksum: u32) {
        self.record(format, name, Some(checksum));
    }

    pub fn failure(&self, name: &str, cause: &io::Error) -> Error {
        Error::io("write", &self.folder.join(name), cause)
    }

    fn record(&self, format: OutputFormat, name: &str, checksum: Option<u32>) {
        let record = Record { format: format.name().to_owned(), checksum };
        self.written.lock().unwrap_or_else(PoisonError::into_inner).insert(name.to_owned(), record);
    }

    fn staged(&self, name: &str) -> PathBuf {
        self.new_files.path().join(name)
    }

    /// Puts the new files in place and removes the stale ones, which it counts. Formats that
    /// were not built are stale too, unless they are of the same book.
    pub fn commit(&self, fingerprint: u32, formats: &[OutputFormat]) -> Result<usize> {
        let mut files = std::mem::take(&mut *self.written.lock().unwrap_or_else(PoisonError::into_inner));
        for (name, record) in files.iter_mut().filter(|(_, record)| record.checksum.is_none()) {
            record.checksum = Some(file_checksum(&self.staged(name)).map_err(|cause| self.failure(name, &cause))?);
        }
        let earlier = self.read_manifest();
        self.refuse_foreign_files(&files, &earlier)?;
        let book = checksum(format!("{} {fingerprint}", env!("CARGO_PKG_VERSION")).as_bytes());
        let fresh: Vec<String> = files.keys().cloned().collect();
        let mut stale = Vec::new();
        for (name, record) in earlier.files.iter().filter(|(name, _)| fresh.binary_search(name).is_err()) {
            if earlier.book == book && formats.iter().all(|format| format.name() != record.format) {
                files.insert(name.clone(), record.clone());
            } else if file_checksum(&self.folder.join(name))
                .is_ok_and(|found| record.checksum.is_none_or(|written| written == found))
            {
                // A stale file that the user has changed is now theirs.
                stale.push(name.clone());
            }
        }

        // Should the process be killed among the moves, the next build still knows every file as its own.
        let both = earlier
            .files
            .iter()
            .chain(&files)
            .map(|(name, record)| (name.clone(), Record { checksum: None, ..record.clone() }));
        let interim = Manifest {
            book: 0,
            files: both.filter(|(name, _)| files.contains_key(name) || stale.contains(name)).collect(),
        };
        let last = Manifest { book, files };
        // With no earlier files, the last manifest holds from the start, which spares the wait for replacing one.
        let (before, after) = if earlier.files.is_empty() { (&last, None) } else { (&interim, Some(&last)) };
        uninterrupted(|| {
            let outcome = self.write_manifest(before).and_then(|()| self.swap(&fresh, &stale, after));
            if outcome.is_err() {
                // The first failure is the one to report.
                let _ = self.write_manifest(&earlier);
            }
            outcome.map(|()| stale.len())
        })
    }

    fn refuse_foreign_files(&self, files: &BTreeMap<String, Record>, earlier: &Manifest) -> Result<()> {
        let is_foreign = |(name, record): &(&String, &Record)| {
            let path = self.folder.join(name);
            // A file that already holds the very same bytes loses nothing.
            let is_ours = || earlier.files.contains_key(*name) || file_checksum(&path).ok() == record.checksum;
            path.symlink_metadata().is_ok_and(|found| !found.is_file() || !is_ours())
        };
        match files.iter().find(is_foreign) {
            None => Ok(()),
            Some((name, _)) => Err(Error::new(format!(
                "{} is in the way, and windbook did not write it",
                self.folder.join(name).display()
            ))
            .advise("Move it, or build into another folder with --out.")),
        }
    }

    /// All of the moves, or, if one fails, none.
    fn swap(&self, fresh: &[String], stale: &[String], manifest: Option<&Manifest>) -> Result<()> {
        let mut moves: Vec<(PathBuf, PathBuf)> = Vec::new();
        let mut rename = |from: PathBuf, to: PathBuf| fs::rename(&from, &to).map(|()| moves.push((from, to)));
        let mut made_folder = PathBuf::new();
        let mut replace = |name: &String, is_fresh: bool| -> io::Result<()> {
            let target = self.folder.join(name);
            if target.exists() {
                rename(target.clone(), self.old_files.path().join(name))?;
            } else if let Some(folder) = target.parent().filter(|&folder| folder != made_folder) {
                fs::create_dir_all(folder)?;
                folder.clone_into(&mut made_folder);
            }
            if is_fresh { rename(self.staged(name), target) } else { Ok(()) }
        };
        let mut names = fresh.iter().map(|name| (name, true)).chain(stale.iter().map(|name| (name, false)));
        let outcome =
            names.try_for_each(|(name, is_fresh)| replace(name, is_fresh).map_err(|cause| self.failure(name, &cause)));
        let outcome = outcome.and_then(|()| manifest.map_or(Ok(()), |manifest| self.write_manifest(manifest)));
        if outcome.is_err() {
            moves.iter().rev().for_each(|(from, to)| drop(fs::rename(to, from)));
        }
        // Only a folder that this build emptied goes: remove_dir leaves one that holds anything.
        let emptied =
            SUBFOLDERS.iter().filter(|&subfolder| stale.iter().any(|name| Path::new(name).starts_with(subfolder)));
        emptied.for_each(|subfolder| drop(fs::remove_dir(self.folder.join(subfolder))));
        outcome
    }

    /// A manifest that is missing or damaged owns nothing, and none can reach outside the folder.
    fn read_manifest(&self) -> Manifest {
        let text = fs::read(self.home.join("manifest.json")).unwrap_or_default();
        let mut manifest: Manifest = serde_json::from_slice(&text).unwrap_or_default();
        manifest.files.retain(|name, _| match Path::new(name).components().collect::<Vec<_>>()[..] {
            [Component::Normal(_)] => true,
            [Component::Normal(folder), Component::Normal(_)] => SUBFOLDERS.iter().any(|known| folder == *known),
            _ => false,
        });
        manifest
    }

    fn write_manifest(&self, manifest: &Manifest) -> Result<()> {
        write_whole(&self.home.join("manifest.json"), &serde_json::to_vec(manifest).unwrap_or_default())
    }
}
