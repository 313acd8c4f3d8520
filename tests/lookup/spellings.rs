//! `--from`: cells and rows that are written loosely, but have one meaning.

use crate::{answer_list, assert_answered_as, buildings, cells};

const SITE: &str = "--speed 140 --exposure C --height 20";

#[test]
fn a_loosely_written_cell_is_answered_as_its_plain_form() {
    for (headings, row, plain, warned) in [
        ("Speed;Height", "145 mph (65 m/s);26 ft (7.9 m)", "--speed 145 --height 26", None),
        ("Speed;Height", "148 (Cat IV);20", "--speed 148 --height 20", None),
        (
            "Speed;Edition",
            "110 mph, risk cat 3;7-05",
            "--speed 110 --height 20 --edition 7-05 --risk-category III",
            None,
        ),
        ("Speed;Height", "140;~14", "--speed 140 --height 14", Some("estimate")),
        ("Speed;Height (m)", "140;10 +/-", "--speed 140 --height 10m", Some("estimate")),
        ("Speed;Slope", "140;1/4\"", "--speed 140 --height 20 --slope 1/4:12", None),
        ("Speed;Slope", "140;approx. 1/2:12", "--speed 140 --height 20 --slope 1/2:12", Some("estimate")),
        ("Speed;Slope", "140;Low slope", "--speed 140 --height 20", Some("taken as flat")),
    ] {
        let list = buildings(&format!("{headings}\n{row}\n"), SITE);
        assert_answered_as(&list[0], &format!("--exposure C {plain}"), warned);
    }
}

#[test]
fn a_cell_with_two_meanings_is_still_refused() {
    for (headings, row, problem) in [
        ("Job;Speed", "A;145 mph (75 m/s)", "disagree"),
        ("Job;Speed", "A;148 (Cat 4)", "cannot read"),
        ("Speed;Risk category", "115 (Cat II);IV", "another risk category"),
        ("Job;Height", "A;~24/36", "two values"),
        ("Job;Slope", "A;4\"", "cannot read"),
    ] {
        let list = buildings(&format!("{headings}\n{row}\n"), SITE);
        assert!(list[0]["problem"].to_string().contains(problem), "{}", list[0]);
    }
}

#[test]
fn a_row_of_totals_is_no_building() {
    let file =
        "Job,Speed,Height,Roof area\nTotal Wine,,,9000\nTotal,150,30,1000\nTOTAL,,,10000\nGrand total (2 jobs),,,\n";
    let outcome = answer_list(file, SITE).succeeded();
    assert_eq!(cells(&outcome, "Job"), ["Total Wine", "Total"]);
    assert!(outcome.stderr.contains("Line 4 is a total"), "{}", outcome.stderr);
}

#[test]
fn an_odd_roof_type_is_blamed_and_leaves_the_other_rows_alone() {
    let plain = "Roof Type,Pitch\nHip,4:12\nGable,6:12\nGable,1:12\nFlat,1/4:12\n";
    let list = buildings(&format!("{plain}Hip & gable,4:12\nTPO,1/4:12\n"), SITE);
    assert_eq!(list[..4], buildings(plain, SITE));
    assert!(list[4]["problem"].as_str().unwrap().starts_with("\"Roof Type\": \"Hip & gable\""), "{}", list[4]);
    assert_answered_as(&list[5], &format!("{SITE} --slope 1/4:12"), None);
}
