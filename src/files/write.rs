//! Writing one file safely, and checksums that tell whether a file has changed.

use super::scratch::uninterrupted;
use crate::error::{Error, Result};
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Writes one file so that it is either whole or as it was. A symbolic link is written through,
/// and a file that is replaced keeps its permissions.
pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    let write = || match path.metadata().ok() {
        // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
        Some(earlier) if !earlier.is_file() => fs::write(path, bytes),
        Some(earlier) if earlier.permissions().readonly() => Err(io::ErrorKind::PermissionDenied.into()),
        earlier => uninterrupted(|| replace(&follow_links(path)?, bytes, earlier.map(|about| about.permissions()))),
    };
    write().map_err(|cause| Error::io("write", path, &cause))
}

fn replace(path: &Path, bytes: &[u8], permissions: Option<fs::Permissions>) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Made with `File`, it gets the usual permissions rather than a temporary file's private ones.
    let mut draft = tempfile::Builder::new().prefix(".windbook").make_in(folder, |path| File::create_new(path))?;
    if let Some(permissions) = permissions {
        // Some file systems, such as a memory stick's, have no permissions to set.
        let _ = draft.as_file().set_permissions(permissions);
    }
    draft.as_file_mut().write_all(bytes)?;
    draft.persist(path).map(drop).map_err(|failure| failure.error)
}

/// The file that `path` stands for, which need not exist yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(target) = path.read_link() else { return Ok(path) };
        path = path.parent().unwrap_or(Path::new("")).join(target);
    }
    Err(io::Error::other("its symbolic links go around in a circle"))
}

/// Whether a report may be written at `path`: nothing is there, or an empty file, or an earlier report with
/// `signature` near its start. So `--report *.html` cannot cost the user a file.
pub fn is_replaceable(path: &Path, signature: &str) -> bool {
    const START_BYTES: u64 = 1000;
    let mut start = Vec::new();
    let mut read_start = || File::open(path).and_then(|file| file.take(START_BYTES).read_to_end(&mut start));
    !path.exists()
        || path.is_file()
            && read_start().is_ok()
            && (start.is_empty() || String::from_utf8_lossy(&start).contains(signature))
}

pub fn checksum(bytes: &[u8]) -> u32 {
    let mut crc = flate2::Crc::new();
    crc.update(bytes);
    crc.sum()
}

pub fn file_checksum(path: &Path) -> io::Result<u32> {
    let mut reader = flate2::CrcReader::new(File::open(path)?);
    io::copy(&mut reader, &mut io::sink())?;
    Ok(reader.crc().sum())
}

#[cfg(test)]
#[cfg(unix)]
mod tests {
    use super::*;
    use std::os::unix::fs::{PermissionsExt, symlink};

    #[test]
    fn a_link_is_written_through_and_permissions_are_kept() {
        let folder = tempfile::tempdir().unwrap();
        let [link, real] = ["link.html", "real.html"].map(|name| folder.path().join(name));
        symlink("real.html", &link).unwrap();
        write_whole(&link, b"first").unwrap();
        fs::set_permissions(&real, fs::Permissions::from_mode(0o600)).unwrap();
        write_whole(&link, b"second").unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read(&real).unwrap(), b"second");
        assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o600);
    }

    #[test]
    fn a_link_to_itself_is_refused() {
        let folder = tempfile::tempdir().unwrap();
        let link = folder.path().join("link.html");
        symlink("link.html", &link).unwrap();
        assert!(write_whole(&link, b"text").unwrap_err().to_string().contains("circle"));
    }
}
