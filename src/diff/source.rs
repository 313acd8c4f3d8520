//! A book to compare: a book file, which is calculated, or an output folder, whose CSV files are read.

use super::csv_table;
use super::snapshot::{BookSnapshot, TableSnapshot};
use crate::book::Book;
use crate::compose::compose;
use crate::error::{Error, Result};
use std::path::{Path, PathBuf};

/// What a folder may be given for: its tables, the output folder around them, or its book file.
pub fn open(path: &Path) -> Result<BookSnapshot> {
    if !path.is_dir() {
        return calculate(path);
    }
    for folder in [path.join("csv"), path.to_owned()] {
        let files = table_files(&folder)?;
        if !files.is_empty() {
            return read_tables(&files);
        }
    }
    let book_file = path.join("book.toml");
    if book_file.exists() {
        return calculate(&book_file);
    }
    Err(Error::new(format!("{} has neither a book.toml nor a book's csv/ folder", path.display()))
        .advise("Name a book file, or an output folder that was built with the csv format."))
}

fn calculate(path: &Path) -> Result<BookSnapshot> {
    const OUTPUTS: [&str; 5] = ["pdf", "html", "csv", "xlsx", "docx"];
    if path.extension().is_some_and(|ending| OUTPUTS.iter().any(|output| ending.eq_ignore_ascii_case(output))) {
        return Err(Error::new(format!("{} is not a book file", path.display())).advise(
            "Name the book file, or the whole output folder. To audit a printed table, use `windbook check`.",
        ));
    }
    let document = compose(&Book::open(path)?)?;
    Ok(BookSnapshot { tables: document.tables().map(TableSnapshot::of).collect(), title: document.about.title })
}

fn read_tables(files: &[PathBuf]) -> Result<BookSnapshot> {
    let mut book = BookSnapshot { title: String::new(), tables: Vec::new() };
    for file in files {
        let (title, table) = csv_table::read(file)?;
        book.title = title;
        book.tables.push(table);
    }
    Ok(book)
}

/// In the order of the book. Files with other names are the user's own.
fn table_files(folder: &Path) -> Result<Vec<PathBuf>> {
    if !folder.is_dir() {
        return Ok(Vec::new());
    }
    let failed = |cause| Error::io("read", folder, &cause);
    let mut files = Vec::new();
    for entry in folder.read_dir().map_err(failed)? {
        let path = entry.map_err(failed)?.path();
        files.extend(place_in_book(&path).map(|place| (place, path)));
    }
    files.sort();
    Ok(files.into_iter().map(|(_, path)| path).collect())
}

/// A key that sorts "z-9-rain.csv" before "z-10-rain.csv" and "aa-1-snow.csv".
fn place_in_book(path: &Path) -> Option<(usize, String, u32)> {
    let id = path.file_name()?.to_str()?.strip_suffix(".csv")?;
    let [letter, place, _subject] = id.splitn(3, '-').collect::<Vec<_>>()[..] else { return None };
    let is_letter = (1..=3).contains(&letter.len()) && letter.bytes().all(|byte| byte.is_ascii_lowercase());
    let is_id = id.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
    (is_letter && is_id).then_some((letter.len(), letter.to_owned(), place.parse().ok()?))
}
