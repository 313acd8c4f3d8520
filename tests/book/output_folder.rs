//! The output folder is whole or as it was, and only windbook's own files change.

use crate::common::{Desk, program};
use crate::{SMALL, built};
use std::collections::BTreeMap;

fn visible(desk: &Desk) -> BTreeMap<String, Vec<u8>> {
    desk.files("output").into_iter().filter(|(name, _)| !name.starts_with(".windbook/")).collect()
}

#[test]
fn a_rebuild_removes_its_stale_pages_and_nothing_else() {
    let desk = built(&SMALL.replace("[160]", "[140, 150, 160]"));
    let edited = "output/csv/a-3-uplift-160-mph-enclosed.csv";
    assert!(desk.path(edited).exists());
    for own in ["output/notes.txt", "output/pages/mine.html", edited] {
        desk.write(own, "mine");
    }
    desk.write("book.toml", SMALL);
    desk.run("build").succeeded();
    let (mine, book): (BTreeMap<_, _>, BTreeMap<_, _>) =
        visible(&desk).into_iter().partition(|(_, bytes)| bytes == b"mine");
    assert_eq!(mine.len(), 3);
    assert!(book == visible(&built(SMALL)));
}

#[test]
fn a_file_in_the_way_is_never_overwritten() {
    let desk = Desk::with_book(SMALL);
    desk.write("output/index.html", "my site");
    desk.run("build").refused(&["index.html is in the way"]);
    assert_eq!(visible(&desk), [("index.html".to_owned(), b"my site".to_vec())].into());
}

#[test]
fn other_formats_stay_only_while_they_are_of_the_same_book() {
    let desk = built(SMALL);
    let before = visible(&desk);
    desk.run("build --format pdf").succeeded();
    assert!(visible(&desk) == before);
    desk.write("book.toml", format!("{SMALL}kzt = 2"));
    desk.run("build --format pdf").succeeded();
    assert_eq!(visible(&desk).into_keys().collect::<Vec<_>>(), ["book.pdf"]);
}

#[test]
fn a_failed_build_leaves_the_earlier_book() {
    let desk = built(SMALL);
    let before = desk.files("output");
    desk.write("book.toml", format!("{SMALL}kzt = 2"));
    desk.write("templates/html/index.html", "{{ missing }}");
    desk.run("build").refused(&["index.html:1"]);
    assert!(desk.files("output") == before);
}

/// Starts to build a large book, and returns once it has written its first table.
fn start_large_build(desk: &Desk) -> std::process::Child {
    desk.write(
        "large.toml",
        "[[appendix]]\nkind = \"uplift\"\nheights = [30]\nspeeds = { from = 85, to = 210, step = 0.25 }",
    );
    let mut build = program()
        .args(["build", "large.toml", "--format", "csv"])
        .current_dir(desk.path(""))
        .stderr(std::process::Stdio::null())
        .spawn()
        .unwrap();
    while !std::fs::read_dir(desk.path("output/.windbook/staging/csv")).is_ok_and(|mut files| files.next().is_some()) {
        assert!(build.try_wait().unwrap().is_none(), "the build ended too soon");
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
    build
}

#[test]
fn a_killed_build_leaves_the_earlier_book_and_the_next_one_tidies_up() {
    let desk = built(SMALL);
    let before = desk.files("output");
    let mut build = start_large_build(&desk);
    build.kill().unwrap();
    build.wait().unwrap();
    assert!(visible(&desk) == visible(&built(SMALL)));
    desk.run("build").succeeded();
    assert!(desk.files("output") == before);
}

#[test]
#[cfg(unix)]
fn an_interrupted_build_dies_of_the_signal_and_leaves_no_scratch() {
    use std::os::unix::process::ExitStatusExt;
    const SIGINT: i32 = 2;
    let desk = built(SMALL);
    let before = desk.files("output");
    let mut build = start_large_build(&desk);
    std::process::Command::new("sh").args(["-c", &format!("kill -INT {}", build.id())]).status().unwrap();
    assert_eq!(build.wait().unwrap().signal(), Some(SIGINT));
    assert!(!desk.path("output/.windbook/staging").exists());
    assert!(desk.files("output") == before);
}

#[test]
fn a_folder_that_cannot_be_written_is_named() {
    let desk = Desk::with_book(SMALL);
    desk.run("build --out book.toml/inside").refused(&["cannot write to book.toml/inside"]);
    desk.run("build --format rtf").refused(&["--format", "pdf, html, csv, xlsx or docx"]);
}

/// A limit on the size of a file fails a write half way, as a full disk does.
#[test]
#[cfg(unix)]
fn a_full_disk_is_reported_and_loses_nothing() {
    let desk = built(SMALL);
    let before = desk.files("output");
    let script = format!("trap '' XFSZ; ulimit -f 8; exec '{}' build", env!("CARGO_BIN_EXE_windbook"));
    let outcome = std::process::Command::new("sh").args(["-c", &script]).current_dir(desk.path("")).output().unwrap();
    assert_eq!(outcome.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&outcome.stderr).contains("Free some disk space"));
    assert!(desk.files("output") == before);
}

#[test]
fn a_manifest_cannot_reach_outside_the_folder() {
    let desk = built(SMALL);
    desk.write("precious.txt", "mine");
    desk.write(
        "output/.windbook/manifest.json",
        r#"{"book":0,"files":{"../precious.txt":{"format":"csv","checksum":null}}}"#,
    );
    desk.run("build").succeeded();
    assert_eq!(desk.read("precious.txt"), "mine");
}

#[test]
fn a_new_logo_or_template_makes_another_book() {
    let changes: [(&str, &[u8]); 2] =
        [("logo.png", include_bytes!("../../examples/house-style/logo.png")), ("templates/pdf/title.xml", b"")];
    for (file, contents) in changes {
        let desk = Desk::with_book(&format!("logo = \"logo.png\"\nfront-matter = false\n{SMALL}"));
        desk.write("logo.png", include_bytes!("../fixtures/version-1/logo.png"));
        desk.run("build --format pdf").succeeded();
        desk.run("build --format csv").succeeded();
        assert!(desk.path("output/book.pdf").exists());
        desk.write(file, contents);
        desk.run("build --format html").succeeded();
        assert!(!desk.path("output/book.pdf").exists(), "{file}");
    }
}
