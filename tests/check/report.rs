//! The terminal's text and the HTML report.

use super::*;

#[test]
fn the_terminal_gives_the_cell_the_cause_and_the_counts() {
    let outcome = run(MONOGRAPH.replace("-152.6", "-125.6"), "");
    let expected = [
        "Too low",
        "−125.6 → −152.6  line 16: zone 3, 160 mph, Exposure B, 50 ft",
        "digits swapped",
        "it gives FM 1-165, where FM 1-195 is needed",
        "FAILED. 99 cells checked: 98 exact, 0 near, 1 wrong; 0 unread",
    ];
    expected.iter().for_each(|words| assert!(outcome.stdout.contains(words), "no {words:?} in {}", outcome.stdout));
}

#[test]
fn the_report_shows_the_table_as_printed_with_the_right_value_beside_the_wrong() {
    let desk = Desk::empty();
    desk.write("table", MONOGRAPH.replace("-152.6", "-125.6"));
    assert_eq!(desk.run("check table --report report.html").status, 1);
    let page = scraper::Html::parse_document(&desk.read("report.html"));
    let texts = |selector| -> Vec<String> {
        page.select(&scraper::Selector::parse(selector).unwrap()).map(|found| found.text().collect()).collect()
    };
    assert_eq!(texts(".printed td").len(), 99);
    assert_eq!([texts(".printed .low del"), texts(".printed .low ins")], [["-125.6"], ["−152.6"]]);
    for spanners in [".printed th[colspan='4']", ".printed th[colspan='3']"] {
        assert_eq!(texts(spanners), ["EXPOSURE B", "EXPOSURE C", "EXPOSURE D"]);
    }
    assert!(texts("script, link, img").is_empty());
}

#[test]
fn a_files_text_stays_text() {
    let desk = Desk::empty();
    desk.write(
        "table",
        MONOGRAPH.replace("-152.6", "<script>x\u{1b}[2J").replace("Appendix E", "<img src=x> \u{1b}[31m"),
    );
    let outcome = desk.run("check table --report report.html");
    let report = desk.read("report.html");
    assert!(outcome.status == 1 && !outcome.stdout.contains('\u{1b}'));
    assert!(report.contains("&lt;script&gt;") && !report.contains("<script") && !report.contains("<img"));
}

#[test]
fn a_report_replaces_only_a_report() {
    let desk = Desk::empty();
    desk.write("table.html", MONOGRAPH);
    desk.write("other.html", DALLAS_7_10);
    desk.run("check table.html --report ./table.html").refused(&["one of the files to check"]);
    desk.run("check --report other.html table.html").refused(&["not a report"]);
    assert_eq!([desk.read("table.html"), desk.read("other.html")], [MONOGRAPH, DALLAS_7_10]);
    desk.run("check table.html --report report.html").succeeded();
    desk.run("check other.html --report report.html").succeeded();
    assert!(desk.read("report.html").contains("54 cells checked"));
}

#[test]
fn a_pattern_is_expanded_where_the_shell_did_not() {
    let desk = Desk::empty();
    ["one.tsv", "two.TSV"].iter().for_each(|name| desk.write(name, MONOGRAPH));
    assert!(desk.run("check *.tsv").succeeded().stdout.contains("198 cells checked"));
    desk.run("check *.pdf").refused(&["no file matches *.pdf"]);
}

#[test]
#[cfg(unix)]
fn a_report_is_written_through_a_link() {
    let desk = Desk::empty();
    desk.write("table", MONOGRAPH);
    desk.run("check table --report real.html").succeeded();
    std::os::unix::fs::symlink("real.html", desk.path("link.html")).unwrap();
    desk.write("table", MONOGRAPH.replace("-152.6", "-125.6"));
    assert_eq!(desk.run("check table --report link.html").status, 1);
    assert!(desk.path("link.html").is_symlink() && desk.read("real.html").contains("FAILED"));
}
