//! A log of the files that a build reads.
//!
//! Every reader reports here, so a file that a new key of the book file names is watched, and
//! counts as part of the book, with no list to keep up.

use super::write::checksum;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::SystemTime;

type Reads = Mutex<BTreeMap<PathBuf, FileRead>>;

static OPEN_LOGS: Mutex<Vec<Weak<Reads>>> = Mutex::new(Vec::new());

/// A file's size and time of change, or `None` while it is missing.
pub type Stamp = Option<(u64, Option<SystemTime>)>;

struct FileRead {
    /// From just before the first read, so that an edit during a build is not missed.
    stamp: Stamp,
    checksum: Option<u32>,
}

/// Hears of every file that is read while it lives.
pub struct ReadLog(Arc<Reads>);

impl ReadLog {
    pub fn start() -> Self {
        let reads = Arc::default();
        let mut logs = lock(&OPEN_LOGS);
        logs.retain(|log| log.strong_count() > 0);
        logs.push(Arc::downgrade(&reads));
        Self(reads)
    }

    /// Changes with the name or contents of any file that was read, but not with the folder that holds it.
    pub fn fingerprint(&self) -> u32 {
        let reads = lock(&self.0);
        let files = reads.iter().filter_map(|(path, read)| Some((path.file_name()?, read.checksum?)));
        let mut lines: Vec<String> = files.map(|(name, sum)| format!("{} {sum}\n", name.display())).collect();
        lines.sort();
        checksum(lines.concat().as_bytes())
    }

    /// The files that have changed, come or gone since they were read, as they are now.
    pub fn changes(&self) -> Vec<(PathBuf, Stamp)> {
        let reads = lock(&self.0);
        let changed = |(path, read): (&PathBuf, &FileRead)| {
            let now = stamp(path);
            (now != read.stamp).then(|| (path.clone(), now))
        };
        reads.iter().filter_map(changed).collect()
    }
}

/// Call before a file is read or a folder is listed, even if it may be missing.
pub fn note_read(path: &Path) {
    update(path, |_| {});
}

/// Call with what a file turned out to hold.
pub fn note_contents(path: &Path, bytes: &[u8]) {
    update(path, |read| read.checksum = Some(checksum(bytes)));
}

fn update(path: &Path, change: impl Fn(&mut FileRead)) {
    for log in lock(&OPEN_LOGS).iter().filter_map(Weak::upgrade) {
        change(lock(&log).entry(path.to_owned()).or_insert_with(|| FileRead { stamp: stamp(path), checksum: None }));
    }
}

fn stamp(path: &Path) -> Stamp {
    path.metadata().ok().map(|about| (about.len(), about.modified().ok()))
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
