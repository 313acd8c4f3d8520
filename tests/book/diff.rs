//! `windbook diff`.

use crate::SMALL;
use crate::common::{Desk, project};
use serde_json::{Value, json};

const RATINGS: &str =
    "[[appendix]]\nkind = \"rating\"\nspeeds = [160]\nheights = [30, 70]\nenclosures = [\"enclosed\"]\n";

fn desk_with(old: &str, new: &str) -> Desk {
    let desk = Desk::empty();
    desk.write("old.toml", old);
    desk.write("new.toml", new);
    desk
}

#[track_caller]
fn json_of(desk: &Desk, books: &str) -> Value {
    let outcome = desk.run(&format!("diff {books} --json"));
    let found: Value = serde_json::from_str(&outcome.stdout).expect(&outcome.stderr);
    assert_eq!(outcome.status, if found["same"] == true { 0 } else { 1 });
    found
}

#[track_caller]
fn differences(old: &str, new: &str) -> Value {
    json_of(&desk_with(old, new), "old.toml new.toml")
}

fn fields(list: &Value, field: &str) -> Vec<String> {
    list.as_array().unwrap().iter().map(|item| item[field].as_str().unwrap_or("null").to_owned()).collect()
}

#[test]
fn a_parapet_changes_every_corner_and_nothing_else() {
    let found = differences(SMALL, &format!("parapet = 3\n{SMALL}"));
    let corners = ["Exposure B, Cor.", "Exposure C, Cor.", "Exposure D, Cor."];
    assert_eq!(fields(&found["changes"], "column"), [corners, corners].concat());
    assert_eq!(fields(&found["changes"], "row"), ["30", "30", "30", "70", "70", "70"]);
    assert_eq!(fields(&found["conditions"], "was"), ["Parapet height < 3 ft"]);
    assert!(fields(&found["conditions"], "now")[0].contains("≥ 3 ft"));
    // Kz = 2.01 × (30 / 900)^(2 / 9.5) = 0.9823, so qh = 0.00256 × 0.9823 × 0.85 × 160² = 54.72 psf in Exposure C.
    // The corner goes from qh × (−3.2 − 0.18) to the perimeter's qh × (−2.3 − 0.18).
    assert_eq!((&found["changes"][1]["was"], &found["changes"][1]["now"]), (&json!("-184.9"), &json!("-135.7")));
}

#[test]
fn raised_ratings_come_first_in_every_form() {
    let desk = desk_with(&format!("parapet = 3\n{SMALL}{RATINGS}"), &format!("title = \"<b>\"\n{SMALL}{RATINGS}"));
    let moves = fields(&json_of(&desk, "old.toml new.toml")["changes"], "rating");
    assert_eq!(moves[..7], ["raised", "raised", "raised", "raised", "raised", "raised", "null"]);
    assert_eq!(fields(&json_of(&desk, "new.toml old.toml")["changes"], "rating")[0], "lowered");
    let outcome = desk.run("diff old.toml new.toml --report errata.html");
    assert!(outcome.stdout.starts_with("Raised ratings\n  Table B-2"), "{}", outcome.stdout);
    assert!(outcome.stdout.contains("12 cells changed; 6 ratings raised"), "{}", outcome.stdout);
    let sheet = desk.read("errata.html");
    assert!(sheet.find("Raised ratings").unwrap() < sheet.find("Changed cells").unwrap());
    assert_eq!(sheet.matches("Cor.</td>").count(), 12);
    assert!(sheet.contains("Errata: &lt;b&gt;"));
}

#[test]
fn new_numbers_are_no_change() {
    let found = differences(&format!("{SMALL}{SMALL}kzt = 2\n"), &format!("{SMALL}kzt = 2\nletter = \"E\"\n{SMALL}"));
    assert_eq!(found["same"], true);
    assert_eq!(found["renumbered"], json!([{ "was": "B-1", "now": "E-1" }, { "was": "A-1", "now": "F-1" }]));
}

#[test]
fn tables_rows_and_columns_that_come_or_go_are_not_changed_cells() {
    let old = SMALL.replace("[160]", "[160, 170]");
    let new = SMALL.replace("[160]", "[150, 155, 160]").replace("[30,", "[20, 30,") + "exposures = [\"C\", \"D\"]";
    let found = differences(&old, &new);
    assert_eq!(found["changes"], json!([]));
    assert_eq!(fields(&found["added_tables"], "table"), ["A-1", "A-2"]);
    assert_eq!(found["lost_tables"][0]["conditions"], json!(["Enclosed Building", "Wind speed V = 170 mph"]));
    assert_eq!(fields(&found["layout"], "part"), ["column", "column", "column", "column", "row"]);
    assert_eq!(found["layout"][4]["now"], "Eave ht. (ft) 20");
}

#[test]
fn another_enclosure_is_another_table_but_another_edition_is_not() {
    let found = differences(SMALL, &SMALL.replace("\"enclosed\"", "\"partially-enclosed\""));
    assert_eq!((fields(&found["lost_tables"], "table").len(), &found["changes"]), (1, &json!([])));
    let found = differences(&format!("edition = \"7-10\"\n{SMALL}"), SMALL);
    assert!(fields(&found["changes"], "column").contains(&"Exposure C, Fie. (Ext.)".to_owned()));
}

#[test]
fn a_new_note_is_a_difference() {
    let found = differences(SMALL, &format!("notes = [\"Ask the building official.\"]\n{SMALL}"));
    assert_eq!(
        found["notes"],
        json!([{ "table": "A-1", "part": "note", "was": null, "now": "Ask the building official." }])
    );
}

#[test]
fn a_book_of_every_kind_is_the_same_as_its_output_folder() {
    let book = std::fs::read_to_string(project("tests/fixtures/version-1/handbook.toml")).unwrap();
    let desk = desk_with(&book, &format!("csv-columns = \"aligned\"\n{book}"));
    desk.run("build new.toml --format csv").succeeded();
    desk.write("output/csv/my-2-cents (copy).csv", "mine");
    let outcome = desk.run("diff old.toml output").succeeded();
    assert!(outcome.stdout.starts_with("The books have the same tables: "), "{}", outcome.stdout);
}

#[test]
fn a_folder_written_with_the_first_releases_template_is_read_and_an_edited_cell_found() {
    let desk = Desk::with_book(SMALL);
    desk.write("templates/csv/table.csv", include_str!("../fixtures/version-1/templates/csv/table.csv"));
    desk.run("build --format csv").succeeded();
    desk.run("diff output book.toml").succeeded();
    let file = "output/csv/a-1-uplift-160-mph-enclosed.csv";
    desk.write(file, desk.read(file).replace("-184.9", "-148.9").replace('\n', "\r\n"));
    assert_eq!(fields(&json_of(&desk, "output/csv .")["changes"], "was"), ["-148.9"]);
}

#[test]
fn what_cannot_be_compared_is_refused() {
    let desk = Desk::with_book(SMALL);
    desk.write("templates/csv/table.csv", "{{ table.number }}");
    desk.run("build --format csv").succeeded();
    desk.run("diff output book.toml").refused(&["a-1-uplift", "Compare the book files"]);
    desk.run("diff templates missing.toml").refused(&["templates has neither", "cannot read missing.toml"]);
    desk.run("diff book.toml output/book.pdf").refused(&["not a book file"]);
    desk.run("diff book.toml book.toml --report book.toml").refused(&["--report", "there already"]);
    desk.run("diff book.toml book.toml --report errata.pdf").refused(&["--report", ".html"]);
    assert_eq!(desk.read("book.toml"), SMALL);
}
