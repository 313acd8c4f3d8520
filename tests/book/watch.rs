//! `build --watch`, and warnings about files that a build passes over.

use crate::SMALL;
use crate::common::{Desk, program};
use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

struct Watcher {
    process: Child,
    lines: Receiver<String>,
}

impl Watcher {
    fn start(desk: &Desk) -> Self {
        let mut command = program();
        command.args(["build", "--watch", "--format", "csv"]).current_dir(desk.path("")).stderr(Stdio::piped());
        let mut process = command.spawn().unwrap();
        let (sender, lines) = channel();
        let stderr = BufReader::new(process.stderr.take().unwrap());
        std::thread::spawn(move || stderr.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
        Self { process, lines }
    }

    /// The messages of the next build.
    fn next_build(&self) -> String {
        let lines =
            std::iter::repeat_with(|| self.lines.recv_timeout(Duration::from_secs(120)).expect("no build came"));
        lines.take_while(|line| !line.starts_with("Watching")).collect()
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

#[test]
fn watch_follows_the_book_its_logo_and_its_templates_through_errors() {
    let desk = Desk::with_book("speeds = [");
    let watcher = Watcher::start(&desk);
    assert!(watcher.next_build().contains("error: book.toml:1"));
    desk.write("book.toml", format!("logo = \"art/logo.png\"\n{SMALL}"));
    assert!(watcher.next_build().contains("cannot read art/logo.png"));
    desk.write("art/logo.png", include_bytes!("../fixtures/version-1/logo.png"));
    assert!(watcher.next_build().contains("Wrote 1 table"));
    for text in ["first", "and second"] {
        desk.write("templates/csv/table.csv", text);
        assert!(watcher.next_build().contains("Wrote 1 table"));
        assert_eq!(desk.read_starting("output/csv", "a-1"), text);
    }
    assert!(watcher.lines.recv_timeout(Duration::from_millis(500)).is_err(), "its own output set off a build");
}

#[test]
fn a_misnamed_template_gets_a_warning_and_a_backup_none() {
    let desk = Desk::with_book(SMALL);
    let misnamed = [
        ("html/base.HTML", "html/base.html"),
        ("html/index.html.txt", "html/index.html"),
        ("html/table.htm", "html/table.html"),
        ("pdf/styles (1).xml", "pdf/styles.xml"),
    ];
    misnamed.iter().for_each(|(name, _)| desk.write(&format!("templates/{name}"), ""));
    ["csv/table.csv", "csv/table.csv.bak", "README.txt"]
        .iter()
        .for_each(|name| desk.write(&format!("templates/{name}"), ""));
    let messages = desk.run("build --format csv").succeeded().stderr;
    let warnings: Vec<&str> = messages.lines().filter(|line| line.contains("no template has this name")).collect();
    assert_eq!(warnings.len(), misnamed.len(), "{messages}");
    for (warning, (name, meant)) in warnings.iter().zip(misnamed) {
        assert!(warning.contains(name) && warning.ends_with(&format!("name it templates/{meant}.")), "{warning}");
    }
}

#[test]
fn a_misnamed_template_folder_gets_a_warning() {
    let desk = Desk::with_book(SMALL);
    desk.write("template/html/base.html", "");
    assert!(desk.run("build --format csv").succeeded().stderr.contains("template: this folder is ignored"));
}
