//! `windbook build` and `windbook init`, as a publisher uses them.

#[path = "../common/mod.rs"]
mod common;

mod book_file;
mod conditions;
mod diff;
mod examples;
mod exports;
mod finder;
mod formats;
mod office;
mod output_folder;
mod own_text;
mod pages;
mod press;
mod templates;
mod watch;

use common::Desk;

/// One small table. More keys can be added after it.
const SMALL: &str =
    "[[appendix]]\nkind = \"uplift\"\nspeeds = [160]\nheights = [30, 70]\nenclosures = [\"enclosed\"]\n";

/// Builds `book` into `output`.
#[track_caller]
fn built(book: &str) -> Desk {
    let desk = Desk::with_book(book);
    desk.run("build").succeeded();
    desk
}

/// What an outside tool prints. It must be there, and must succeed.
#[track_caller]
fn tool(desk: &Desk, line: &str) -> String {
    let words: Vec<&str> = line.split(' ').collect();
    let output =
        std::process::Command::new(words[0]).args(&words[1..]).current_dir(desk.path("")).output().expect(line);
    assert!(output.status.success() && output.stderr.is_empty(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}
