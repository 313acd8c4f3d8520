//! Running the built program as a user would.

// Each test program uses its own share of these.
#![allow(dead_code)]

pub mod workbook;

use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    #[track_caller]
    pub fn succeeded(self) -> Self {
        assert_eq!(self.status, 0, "{}", self.stderr);
        self
    }

    /// Asserts exit 2, no result, and each of `words` in the message.
    #[track_caller]
    pub fn refused(self, words: &[&str]) -> Self {
        assert_eq!((self.status, self.stdout.as_str()), (2, ""), "{}", self.stderr);
        words.iter().for_each(|word| assert!(self.stderr.contains(word), "no {word:?} in: {}", self.stderr));
        self
    }
}

pub fn program() -> Command {
    let mut program = Command::new(env!("CARGO_BIN_EXE_windbook"));
    // The help would wrap to the width of whoever runs the tests.
    program.env_remove("COLUMNS");
    program
}

pub fn run_in(folder: &Path, arguments: &[&str]) -> Outcome {
    let output = program().args(arguments).current_dir(folder).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// Runs a command line that has no quoted words.
pub fn run(line: &str) -> Outcome {
    run_in(&project(""), &line.split_whitespace().collect::<Vec<_>>())
}

#[track_caller]
pub fn lookup(flags: &str) -> Value {
    serde_json::from_str(&run(&format!("lookup {flags} --json")).succeeded().stdout).unwrap()
}

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The same cases on every run.
pub fn seeded(seed: u64, cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(seed), failure_persistence: None, ..Config::default() }
}

/// A scratch folder to build a book in.
pub struct Desk(tempfile::TempDir);

impl Desk {
    pub fn empty() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn with_book(text: &str) -> Self {
        let desk = Self::empty();
        desk.write("book.toml", text);
        desk
    }

    /// With a book of the project built into `output`: a book file, or a folder with a `book.toml`.
    #[track_caller]
    pub fn built_from(book: &str) -> Self {
        let desk = Self::empty();
        run_in(&desk.path(""), &["build", project(book).to_str().unwrap()]).succeeded();
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs a command line that has no quoted words.
    pub fn run(&self, line: &str) -> Outcome {
        run_in(self.0.path(), &line.split_whitespace().collect::<Vec<_>>())
    }

    /// Every file under `folder`, by its path from there.
    pub fn files(&self, folder: &str) -> BTreeMap<String, Vec<u8>> {
        let mut files = BTreeMap::new();
        for entry in std::fs::read_dir(self.path(folder)).unwrap().map(Result::unwrap) {
            let name = entry.file_name().into_string().unwrap();
            if entry.path().is_dir() {
                let inside = self.files(&format!("{folder}/{name}"));
                files.extend(inside.into_iter().map(|(file, bytes)| (format!("{name}/{file}"), bytes)));
            } else {
                files.insert(name, std::fs::read(entry.path()).unwrap());
            }
        }
        files
    }

    /// The text of the file in `folder` whose name starts with `start`.
    #[track_caller]
    pub fn read_starting(&self, folder: &str, start: &str) -> String {
        let names = std::fs::read_dir(self.path(folder)).unwrap().map(|entry| entry.unwrap().file_name());
        let name = names.map(|name| name.into_string().unwrap()).find(|name| name.starts_with(start)).unwrap();
        self.read(&format!("{folder}/{name}"))
    }
}

/// The rows of a CSV file, by column name.
pub fn records(text: &str) -> Vec<BTreeMap<String, String>> {
    csv::Reader::from_reader(text.as_bytes()).deserialize().map(Result::unwrap).collect()
}
