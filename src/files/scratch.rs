//! Scratch folders, which are removed even when the program is interrupted.

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError, RwLock};
use std::{fs, io};

/// Each write shares this lock, and [`stop_writing`] takes it for good.
static WRITING: RwLock<()> = RwLock::new(());
static FOLDERS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// A folder that is removed when this is dropped, or by [`stop_writing`].
pub struct Scratch(PathBuf);

impl Scratch {
    /// An empty folder at `path`, in place of any that a killed run left there.
    pub fn at(path: PathBuf) -> io::Result<Self> {
        uninterrupted(|| {
            remove(&path);
            fs::create_dir_all(&path).map(|()| Self::register(path))
        })
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    fn register(path: PathBuf) -> Self {
        FOLDERS.lock().unwrap_or_else(PoisonError::into_inner).push(path.clone());
        Self(path)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        uninterrupted(|| {
            remove(&self.0);
            FOLDERS.lock().unwrap_or_else(PoisonError::into_inner).retain(|folder| *folder != self.0);
        });
    }
}

/// Runs `write` to its end before an interrupt takes effect. After an interrupt, it never runs.
pub fn uninterrupted<T>(write: impl FnOnce() -> T) -> T {
    thread_local!(static IS_WRITING: Cell<bool> = const { Cell::new(false) });
    // Taking the lock twice on one thread would hang if an interrupt came in between.
    let is_nested = IS_WRITING.replace(true);
    let _share = (!is_nested).then(|| WRITING.read().unwrap_or_else(PoisonError::into_inner));
    let outcome = write();
    IS_WRITING.set(is_nested);
    outcome
}

/// Makes it safe to end the process while [`run`](crate::run) is at work on another thread.
///
/// It waits until files that are being moved into place are all there, and removes windbook's
/// scratch folders. From then on, whatever tries to write a file waits forever. Call it once,
/// when a signal has come and the process is about to exit, and not from the signal handler itself.
pub fn stop_writing() {
    std::mem::forget(WRITING.write());
    FOLDERS.lock().unwrap_or_else(PoisonError::into_inner).iter().for_each(|folder| remove(folder));
}

fn remove(folder: &Path) {
    // What cannot be removed now does no harm, and there may be nobody left to tell.
    let _ = fs::remove_dir_all(folder);
}
