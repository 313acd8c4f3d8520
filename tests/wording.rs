//! Snapshots of the help, the main answers and the error messages, so that a change of wording shows in review.
//!
//! They hold no expected figure: the other tests do that. After a change that is meant, run
//! `SNAPSHOTS=overwrite cargo test --test wording`, and read the difference.

mod common;

use common::{Desk, project};
use snapbox::{Data, assert_data_eq};

const ROOF: &str = "--speed 120 --exposure C --height 30";

/// Holds what the commands print against `tests/wording/NAME.txt`.
#[track_caller]
fn assert_transcript(name: &str, desk: &Desk, commands: &[&str]) {
    let transcript = |command: &&str| {
        let command = command.replace("ROOF", ROOF);
        let outcome = desk.run(&command);
        let messages: String = outcome.stderr.lines().map(|line| format!("stderr: {line}\n")).collect();
        format!("$ windbook {command}\n{}{messages}exit {}\n", outcome.stdout, outcome.status)
    };
    let found = commands.iter().map(transcript).collect::<Vec<_>>().join("\n").replace(".exe", "");
    assert_data_eq!(found, Data::read_from(&project(&format!("tests/wording/{name}.txt")), None).raw());
}

fn desk_with(files: &[(&str, &str)]) -> Desk {
    let desk = Desk::empty();
    files.iter().for_each(|(name, text)| desk.write(name, text));
    desk
}

#[test]
fn help() {
    let commands =
        ["--help", "build --help", "init --help", "lookup --help", "lookup fm --help", "check --help", "diff --help"];
    assert_transcript("help", &Desk::empty(), &commands);
}

#[test]
fn answers() {
    let jobs = "Job,Vasd,Exposure,Eave height,Parapet,Proposed system\nDepot,89,C,30,18,1-105\nSchool,89,C,24/36,,\n";
    let commands = [
        "lookup ROOF --rating 1-105 --width 100 --length 200 --explain",
        "lookup ROOF --slope 1:12 --parapet 18",
        "lookup ROOF --roof-shape gable --slope 4:12 --design-pressure 52.5",
        "lookup fm --fm-speed 125 --exposure C --height 60",
        "lookup specified --field 45 --perimeter 75 --corner 113 --basis asd",
        "lookup fasteners ROOF --design-pressure 45 --fasteners 4",
        "lookup parapet ROOF --parapet 3",
        "lookup --from jobs.csv --brief",
    ];
    assert_transcript("answers", &desk_with(&[("jobs.csv", jobs)]), &commands);
}

#[test]
fn check_reports() {
    let right = std::fs::read_to_string(project("tests/check/printed/monograph-160-mph.tsv")).unwrap();
    let desk = desk_with(&[("right.tsv", &right), ("wrong.tsv", &right.replacen("152.6", "125.6", 1))]);
    assert_transcript("check", &desk, &["check right.tsv --explain", "check wrong.tsv"]);
}

#[test]
fn errors() {
    let files = [
        ("typo.toml", "edtion = \"7-16\"\nspeeds = [40]\n[[appendix]]\nkind = \"uplfit\"\n"),
        ("letter.txt", "Dear reader, there is no table here.\n"),
        ("bare.tsv", "Eave height (ft)\tZone 1\tZone 2\tZone 3\n30\t-57.9\t-76.3\t-104.0\n"),
    ];
    let commands = [
        "lookup --speed fast --exposure E",
        "lookup --speed 120 --exposure C --height 24/36",
        "lookup ROOF --slope 4:12",
        "lookup ROOF --edition 7-10 --roof-shape hip --slope 9:12",
        "lookup ROOF --rating -52.5",
        "lookup ROOF --design-pressure 1-90",
        "lookup ROOF --pitch 4:12",
        "lookup ROOF --slope low",
        "lookup fasteners ROOF --rating 1-90",
        "lookup fm ROOF",
        "lookup specified --field 45 --perimeter 75 --corner 113",
        "build typo.toml",
        "check letter.txt",
        "check bare.tsv",
    ];
    assert_transcript("errors", &desk_with(&files), &commands);
}
