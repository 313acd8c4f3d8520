//! File names with `*` or `?`, which the shells of Windows pass on as they were typed.

use crate::error::{Error, Result};
use glob::{MatchOptions, Pattern};
use std::path::{Path, PathBuf};

/// `names`, with each pattern replaced by the files that match it, in order of name.
/// A name that exists is never taken for a pattern.
pub fn expand_patterns(names: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for name in names {
        match name.to_str().filter(|text| text.contains(['*', '?']) && name.symlink_metadata().is_err()) {
            Some(pattern) => files.extend(matching_files(pattern)?),
            None => files.push(name.clone()),
        }
    }
    Ok(files)
}

fn matching_files(pattern: &str) -> Result<Vec<PathBuf>> {
    // On Windows, brackets are ordinary characters and case does not matter.
    let escape = |c: char| if matches!(c, '[' | ']') { Pattern::escape(&c.to_string()) } else { c.to_string() };
    let options = MatchOptions { case_sensitive: false, require_literal_leading_dot: true, ..MatchOptions::new() };
    let no_match = || Error::new(format!("no file matches {pattern}")).advise("Check the name and the folder.");
    let found = glob::glob_with(&pattern.chars().map(escape).collect::<String>(), options).map_err(|_| no_match())?;
    let mut files = Vec::new();
    for path in found {
        let path = path.map_err(|cause| Error::io("read", cause.path(), cause.error()))?;
        if path.is_file() && !is_office_lock(&path) {
            files.push(path);
        }
    }
    if files.is_empty() { Err(no_match()) } else { Ok(files) }
}

/// Excel keeps a hidden `~$name.xlsx` beside each workbook that is open.
fn is_office_lock(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"~$"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_gives_its_files_in_order_and_other_names_stay() {
        let folder = tempfile::tempdir().unwrap();
        let place = folder.path().join("job [2]");
        std::fs::create_dir_all(place.join("folder.pdf")).unwrap();
        for name in ["b.PDF", "a.pdf", "~$a.pdf", "c.txt"] {
            std::fs::write(place.join(name), "").unwrap();
        }
        let expanded = expand_patterns(&[place.join("*.pdf"), "missing.pdf".into()]).unwrap();
        assert_eq!(expanded, [place.join("a.pdf"), place.join("b.PDF"), "missing.pdf".into()]);
        assert!(expand_patterns(&[place.join("*.xlsx")]).unwrap_err().to_string().contains("no file matches"));
    }
}
