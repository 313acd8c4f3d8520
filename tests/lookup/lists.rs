//! `--from`: the rows of a list, and the files that it comes in.

use crate::common::{Desk, lookup, workbook};
use crate::{answer_list, cells};
use serde_json::{Value, json};

const JOBS: &str = "Job,Speed,Exposure,Height,Parapet\nCafé Müller,160,B,50,3\n\"Depot, north\",113,c,32',\n";

#[test]
fn each_row_keeps_its_columns_and_gains_its_answer() {
    let outcome = answer_list(JOBS, "").succeeded();
    assert!(outcome.stdout.starts_with("\u{feff}Job,Speed,Exposure,Height,Parapet,Answer: Problem,Zone 1: Rating,"));
    assert_eq!(cells(&outcome, "Job"), ["Café Müller", "Depot, north"]);
    assert_eq!(cells(&outcome, "Zone 3: Rating"), ["FM 1-135", "FM 1-120"]);
    assert_eq!(cells(&outcome, "Zone 1': Ultimate (psf)"), ["-48.8", "-29.9"]);
    assert!(cells(&outcome, "Answer: Notes").iter().all(|notes| notes.contains("not a RoofNav result")));
}

#[test]
fn it_does_not_matter_how_the_text_was_saved() {
    let separated = |by: &str| JOBS.replace(',', by).replace(&format!("Depot{by}"), "Depot,");
    let utf16 = format!("\u{feff}{}", separated("\t")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files: [Vec<u8>; 6] = [
        format!("\u{feff}{}", JOBS.replace('\n', "\r\n")).into(),
        JOBS.chars().map(|c| c as u8).collect(),
        utf16,
        separated(";").into(),
        format!("Wind speed\nBids for March,,,,\n\n{}", JOBS.replace('\n', "\n,,,,\n\n")).into(),
        JOBS.replace('\n', "\r").into(),
    ];
    let plain = answer_list(JOBS, "").stdout;
    for file in files {
        assert_eq!(answer_list(&file, "").succeeded().stdout, plain, "{}", String::from_utf8_lossy(&file));
    }
}

/// A workbook of text cells.
fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    let cell = |text: &str| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#);
    let row = |line: &str| format!("<row>{}</row>", line.split(',').map(cell).collect::<String>());
    let sheet = |text: &str| format!("<sheetData>{}</sheetData>", text.lines().map(row).collect::<String>());
    workbook::xlsx(&sheets.iter().map(|&(name, text)| (name, sheet(text))).collect::<Vec<_>>(), None)
}

#[test]
fn a_workbooks_list_is_found_and_a_second_list_is_not_passed_over_in_silence() {
    let list = "Speed,Exposure,Height\n160,B,50\n160,E,50";
    let outcome = answer_list(xlsx(&[("Cover", "Bids"), ("March", list), ("April", list)]), "");
    assert_eq!(cells(&outcome, "Zone 2: Rating"), ["FM 1-135", ""]);
    assert!(outcome.stderr.contains("sheet \"March\", line 3"), "{}", outcome.stderr);
    assert!(outcome.stderr.contains("Sheet \"April\" was not answered") && !outcome.stderr.contains("Cover"));
}

#[test]
fn bad_rows_are_named_by_line_and_the_rest_are_answered() {
    let outcome = answer_list("Bids\n\nSpeed,Exposure,Height\n160,B,600\n\n160,B,50\nfast,B,\n160,B,1,5\n160,B,\n", "");
    assert_eq!(outcome.status, 2);
    assert_eq!(cells(&outcome, "Zone 1: Rating"), ["", "FM 1-105", "", "", ""]);
    assert!(cells(&outcome, "Answer: Problem")[0].contains("up to 500 ft"));
    let errors: Vec<&str> = outcome.stderr.lines().filter(|line| line.starts_with("error")).collect();
    let expected =
        ["4: \"Height\": height 600", "7: \"Speed\": cannot read", "8: this row has", "9: \"Height\": no height"];
    assert_eq!(errors.len(), expected.len());
    for (error, start) in errors.iter().zip(expected) {
        assert!(error.starts_with(&format!("error: jobs.csv, line {start}")), "{error}");
    }
}

#[test]
fn flags_fill_missing_columns_and_empty_cells() {
    let outcome = answer_list("Height,Parapet\n50,\n50,none\n", "--speed 160 --exposure B --parapet 3").succeeded();
    assert_eq!(cells(&outcome, "Zone 3: Rating"), ["FM 1-135", "FM 1-195"]);
}

#[test]
fn json_holds_each_rows_own_answer() {
    let outcome = answer_list("Job,Speed,Job,Height\nA,113,a,32\nB,113,b,0\n", "--exposure C --json");
    let buildings = &serde_json::from_str::<Value>(&outcome.stdout).unwrap()["buildings"];
    let columns = json!({ "Job": "A", "Speed": "113", "Job (column 3)": "a", "Height": "32" });
    let answer = lookup("--speed 113 --exposure C --height 32");
    assert_eq!(buildings[0], json!({ "line": 2, "columns": columns, "answer": answer, "problem": null }));
    assert!(buildings[1]["answer"].is_null() && buildings[1]["problem"].to_string().contains("out of range"));
}

#[test]
fn the_users_text_stays_text_and_nothing_becomes_a_date() {
    let file = "=Job,Rating,Edition\n=1+1,Jan-90,16-Jul\n@x\u{1b}[2J,1-105,7-10\n";
    let outcome = answer_list(file, "--speed 115 --exposure C --height 30").succeeded();
    assert_eq!(cells(&outcome, "'=Job"), ["'=1+1", "'@x\u{fffd}[2J"]);
    assert_eq!(cells(&outcome, "Rating"), ["FM 1-90", "FM 1-105"]);
    assert_eq!(cells(&outcome, "Edition"), ["ASCE 7-16", "ASCE 7-10"]);
    assert_eq!(cells(&outcome, "Zone 3: Result"), ["FAIL", "pass"]);
}

#[test]
fn answering_the_answers_again_replaces_them() {
    let edited = answer_list(JOBS, "").stdout.replace(",160,B,", ",120,B,");
    assert_eq!(answer_list(edited, "").succeeded().stdout, answer_list(JOBS.replace("160", "120"), "").stdout);
}

#[test]
fn overhangs_steps_and_other_kinds_have_their_columns() {
    let outcome = answer_list("Height,Overhang\n50,no\n50,yes\n", "--speed 160 --exposure B --explain").succeeded();
    // qh = 45.16 psf, and the overhang's zone 1′ takes GCp = −1.7.
    assert_eq!(cells(&outcome, "Overhang Zone 1': Ultimate (psf)"), ["", "-84.9"]);
    assert!(cells(&outcome, "Answer: Steps")[0].contains("= 45.16 psf [ASCE 7-16 Eq. 26.10-1]"));
    let outcome = answer_list("Rating,Exposure,Height\n1-90,C,30\n", "rating-limit").succeeded();
    assert_eq!(cells(&outcome, "Zone 3: Good to (mph)"), ["101"]);
}

#[test]
fn a_list_that_cannot_be_used_gets_one_message() {
    let outcome = answer_list("Speed,Height\n115,30\n120,40\n", "").refused(&["column or flag exposure"]);
    assert_eq!(outcome.stderr.matches("error").count(), 1);
    answer_list("115,C,30\n", "").refused(&["jobs.csv", "no row of headings", "speed"]);
    answer_list("", "").refused(&["no row of headings"]);
    answer_list("Speed,Exposure,Height\n", "").refused(&["no buildings"]);
    answer_list("%PDF-1.7", "").refused(&["CSV"]);
    Desk::empty().run("lookup --from gone.csv").refused(&["gone.csv"]);
}

#[test]
fn a_brief_list_has_the_warnings_the_ratings_from_the_middle_outward_and_the_verdict() {
    let file = "Job,Height,Overhang,Rating\nTall,100,,1-90\nBad,0,,\nLow,20,yes,\n";
    let brief = |file: &str| answer_list(file, "--speed 115 --exposure C --brief");
    let outcome = brief(file);
    let ratings = |title| ["1'", "1", "2", "3"].map(|zone| format!("{title}Zone {zone}: Rating")).join(",");
    let heads = format!(
        "Answer: Problem,Answer: Warning,{},{},Answer: Assembly,Answer: Zones",
        ratings(""),
        ratings("Overhang ")
    );
    assert_eq!(outcome.stdout.lines().next().unwrap(), format!("\u{feff}Job,Height,Overhang,Rating,{heads}"));
    assert_eq!(
        (outcome.status, cells(&outcome, "Zone 1': Rating")),
        (2, vec![String::new(), String::new(), "FM 1-60".into()])
    );
    // Zone 1′ starts 1.2 h in from each edge.
    let key = "Zone 1': only if over 48 ft wide; Zone 1: field; Zone 2: perimeter; Zone 3: corner";
    assert_eq!(cells(&outcome, "Answer: Zones")[1..], ["", key]);
    assert_eq!(brief(&outcome.stdout).stdout, outcome.stdout);
    assert_eq!(cells(&answer_list("Ground\n60\n", "snow --brief"), "Answer: Design snow load"), ["42.0 psf"]);
}

#[test]
fn a_list_longer_than_one_batch_keeps_its_order_and_counts_its_problems() {
    let heights: Vec<String> = (1..=600).map(|feet| feet.to_string()).collect();
    let outcome = answer_list(format!("Height\n{}", heights.join("\n")), "--speed 115 --exposure C --brief");
    assert_eq!(cells(&outcome, "Height"), heights);
    assert!(outcome.stderr.contains("51 more rows could not be answered"), "{}", outcome.stderr);
}
