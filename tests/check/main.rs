//! `windbook check`, run as a checker would run it.

#[path = "../common/mod.rs"]
mod common;

mod causes;
mod cells_file;
mod conditions;
mod habits;
mod layouts;
mod lost;
mod mangled;
mod own_books;
mod pairs;
mod random;
mod real_layouts;
mod reference;
mod refusals;
mod report;
mod roofs;
mod saved;
mod scans;
mod tools;
mod writers;

use common::{Desk, Outcome};
use serde_json::Value;

/// Patterson and Mehta, Fig. 12 and Fig. 10, as laid out there.
const MONOGRAPH: &str = include_str!("printed/monograph-160-mph.tsv");
const DALLAS_7_16: &str = include_str!("printed/dallas-7-16.tsv");
const DALLAS_7_10: &str = include_str!("printed/dallas-7-10.tsv");

fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config { max_shrink_iters: 0, ..common::seeded(7, cases) }
}

struct Audit {
    status: i32,
    json: Value,
    stderr: String,
}

/// Checks a file with these contents, whose name says nothing of its format.
fn run(contents: impl AsRef<[u8]>, flags: &str) -> Outcome {
    let desk = Desk::empty();
    desk.write("table", contents);
    desk.run(&format!("check table {flags}"))
}

fn audit(contents: impl AsRef<[u8]>, flags: &str) -> Audit {
    run(contents, &format!("--json {flags}")).into()
}

impl From<Outcome> for Audit {
    fn from(Outcome { status, stdout, stderr }: Outcome) -> Self {
        Self { status, json: serde_json::from_str(&stdout).unwrap_or_default(), stderr }
    }
}

impl std::fmt::Display for Audit {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "exit {}: {:.3000}\n{:.1000}", self.status, self.json.to_string(), self.stderr)
    }
}

impl Audit {
    fn count(&self, field: &str) -> usize {
        self.json[field].as_u64().unwrap_or_default() as usize
    }

    fn list(&self, field: &str) -> &[Value] {
        self.json[field].as_array().map_or(&[], Vec::as_slice)
    }

    /// Asserts that exactly `cells` were compared, and that each is right to its last digit.
    #[track_caller]
    fn passed(self, cells: usize) -> Self {
        assert_eq!((self.status, self.count("checked"), self.count("exact")), (0, cells, cells), "{self}");
        self
    }

    /// Asserts exit 1 and a single mismatch, with `cause` in its cause.
    #[track_caller]
    fn failed_once(self, cause: &str) -> Value {
        assert_eq!((self.status, self.list("mismatches").len(), self.count("unread")), (1, 1, 0), "{self}");
        assert!(self.json["mismatches"][0]["cause"].as_str().unwrap().contains(cause), "no {cause:?} in {self}");
        self.json["mismatches"][0].clone()
    }

    #[track_caller]
    fn noted(self, words: &str) -> Self {
        let notes = self.list("notes").iter().filter(|note| note.as_str().unwrap().contains(words));
        assert_eq!(notes.count(), 1, "{words:?} is not noted once in {self}");
        self
    }
}
