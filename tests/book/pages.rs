//! Where things fall on the PDF's pages, at each trim, as poppler reads them.

use crate::common::{Desk, project};
use crate::{SMALL, built, tool};

#[derive(Debug)]
struct Word {
    text: String,
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
}

/// Each page's words. poppler's box is as high as the font's tallest and deepest glyphs, so it is cut down to
/// the height of the capitals and figures.
fn words(desk: &Desk) -> Vec<Vec<Word>> {
    let word = |line: &str| {
        let fields: Vec<&str> = line.trim().strip_prefix("<word ")?.split('"').collect();
        let [left, top, right, bottom] = [1, 3, 5, 7].map(|index| fields[index].parse::<f64>().unwrap());
        let (text, height) = (fields[8].trim_end_matches("</word>")[1..].to_owned(), bottom - top);
        Some(Word { text, left, right, top: top + 0.25 * height, bottom: bottom - 0.21 * height })
    };
    let boxes = tool(desk, "pdftotext -bbox output/book.pdf -");
    boxes.split("<page ").skip(1).map(|page| page.lines().filter_map(word).collect()).collect()
}

fn texts(desk: &Desk) -> Vec<String> {
    tool(desk, "pdftotext -layout output/book.pdf -").split_terminator('\u{c}').map(str::to_owned).collect()
}

/// The numbers of the appendix tables whose titles are on a page.
fn tables_on(page: &str) -> Vec<&str> {
    let numbers = page.lines().filter_map(|line| Some(line.trim().strip_prefix("Table ")?.split_once(". ")?.0));
    numbers.filter(|number| number.starts_with(char::is_uppercase) && !number.contains(' ')).collect()
}

/// `size` and the inner, outer, top and bottom `margins` are in inches. The running head and foot stand in the
/// top and bottom margins, clear of the text and of the trimmer's knife.
fn assert_in_margins_and_apart(desk: &Desk, size: [f64; 2], margins: [f64; 4]) {
    const SAFE_FROM_TRIM: f64 = 14.0;
    let ([width, height], [inner, outer, top, bottom]) =
        (size.map(|side| 72.0 * side), margins.map(|side| 72.0 * side));
    for (index, page) in words(desk).iter().enumerate() {
        let (left, right) = if index % 2 == 0 { (inner, width - outer) } else { (outer, width - inner) };
        for (place, word) in page.iter().enumerate() {
            let is_between = |from: f64, to: f64| word.top > from - 0.3 && word.bottom < to + 0.3;
            let is_running =
                is_between(SAFE_FROM_TRIM, top - 5.0) || is_between(height - bottom + 9.0, height - SAFE_FROM_TRIM);
            let is_inside =
                word.left > left - 0.3 && word.right < right + 0.3 && (is_between(top, height - bottom) || is_running);
            assert!(is_inside && !word.text.ends_with('…'), "page {}: {word:?}", index + 1);
            let covers = |other: &&Word| {
                word.right.min(other.right) - word.left.max(other.left) > 0.3
                    && word.top < other.bottom
                    && other.top < word.bottom
            };
            assert!(page[..place].iter().find(covers).is_none(), "page {}: {word:?} is over other text", index + 1);
        }
    }
}

fn assert_handbook_is_sound(paper: &str, size: [f64; 2], margins: [f64; 4]) {
    let handbook = std::fs::read_to_string(project("examples/handbook/book.toml")).unwrap();
    let desk = Desk::with_book(&format!("paper = \"{paper}\"\n{handbook}"));
    desk.run("build --format pdf").succeeded();
    assert_in_margins_and_apart(&desk, size, margins);

    let pages = texts(&desk);
    for (index, page) in pages.iter().enumerate() {
        for number in tables_on(page) {
            let count = pages.iter().filter(|page| tables_on(page).contains(&number)).count();
            let starts_here = index == 0 || !tables_on(&pages[index - 1]).contains(&number);
            assert!(count != 2 || starts_here == (index % 2 == 1), "{number} is not on a spread");
        }
    }
    let outcome = desk.run("check output/book.pdf");
    assert!(outcome.status == 0 && outcome.stdout.contains("PASSED"), "{}{}", outcome.stdout, outcome.stderr);
}

#[test]
#[ignore = "needs poppler"]
fn the_handbook_is_sound_at_letter() {
    assert_handbook_is_sound("letter", [8.5, 11.0], [0.85, 0.6, 0.7, 0.65]);
}

#[test]
#[ignore = "needs poppler"]
fn the_handbook_is_sound_at_a4() {
    assert_handbook_is_sound("A4", [210.0 / 25.4, 297.0 / 25.4], [0.85, 0.6, 0.7, 0.65]);
}

#[test]
#[ignore = "needs poppler"]
fn the_handbook_is_sound_at_7_by_10() {
    assert_handbook_is_sound("7x10", [7.0, 10.0], [0.75, 0.55, 0.65, 0.6]);
}

#[test]
#[ignore = "needs poppler"]
fn the_handbook_is_sound_at_6_by_9() {
    assert_handbook_is_sound("6 x 9 in", [6.0, 9.0], [0.7, 0.5, 0.65, 0.6]);
}

#[test]
#[ignore = "needs poppler"]
fn long_titles_and_wide_words_wrap_on_a_small_page() {
    let long = "Wind and Roofs of Every Kind ".repeat(6);
    let keys = format!("paper = \"5.5 x 8.5\"\ntitle = \"{long}\"\nchapters = [\"a.md\"]\nunits = \"si\"");
    let desk = Desk::with_book(&format!("{keys}\n{SMALL}title = \"{long}\"\n[[appendix]]\nkind = \"dead\""));
    let row = format!("| {long} | {} | {} |\n", "x".repeat(90), long.repeat(20));
    desk.write("a.md", format!("# {long}\n\n| a | b | c |\n|-|-|-|\n{}\n- {}", row.repeat(3), "y".repeat(200)));
    desk.run("build --format pdf").succeeded();
    assert_in_margins_and_apart(&desk, [5.5, 8.5], [0.7, 0.5, 0.65, 0.6]);
}

#[test]
#[ignore = "needs poppler"]
fn the_default_book_has_one_table_to_a_page_in_8_point_type() {
    let desk = Desk::empty();
    desk.run("build --format pdf").succeeded();
    let pages = texts(&desk);
    let with_tables: Vec<usize> = (0..pages.len()).filter(|&index| !tables_on(&pages[index]).is_empty()).collect();
    assert!(with_tables.len() == 157 && with_tables.iter().all(|&index| tables_on(&pages[index]).len() == 1));
    let words = words(&desk);
    // IBM Plex Sans has digits 0.6 em wide.
    let heights = with_tables.iter().flat_map(|&index| &words[index]).filter(|word| word.text == "500");
    assert_eq!(heights.filter(|word| (word.right - word.left) / 1.8 > 7.99).count(), 156);
    for first in ["A-1", "B-1"] {
        assert_eq!(pages.iter().position(|page| tables_on(page) == [first]).unwrap() % 2, 0, "{first} is on the left");
    }
}

#[test]
#[ignore = "needs poppler"]
fn short_tables_share_a_page_and_each_shows_its_speed() {
    let pages = texts(&built(&format!("front-matter = false\n{}", SMALL.replace("[160]", "[110, 120]"))));
    assert_eq!((pages.len(), tables_on(&pages[0])), (1, vec!["A-1", "A-2"]));
    let lines: Vec<&str> = pages[0].lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let second = lines.iter().position(|line| line.starts_with("Table A-2")).unwrap();
    assert!(lines[0].ends_with("110 mph") && lines[second - 1] == "120 mph");
}

#[test]
#[ignore = "needs poppler"]
fn numbering_and_right_hand_openings_are_off_unless_asked_for() {
    let folios = |keys: &str| -> Vec<String> {
        let pages = texts(&built(&format!("front-matter = [\"contents\"]\ntitle = \"T\"\n{keys}\n{SMALL}{SMALL}")));
        let foot = |page: &String| page.trim_end().lines().last().unwrap_or_default().replace(['T', ' '], "");
        pages.iter().map(foot).collect()
    };
    assert_eq!(folios("first-page = 11"), ["11", "12", "13"]);
    assert_eq!(folios("first-page = 11\nopen-right = true"), ["11", "", "13", "", "15"]);
    assert_eq!(folios("first-page = 11\nroman-front-matter = true"), ["i", "", "11", "12"]);
    assert_eq!(folios("first-page = 12\nroman-front-matter = true"), ["i", "12", "13"]);
    assert_eq!(folios("first-page = 12\nroman-front-matter = true\nopen-right = true"), ["i", "", "13", "", "15"]);
}

#[test]
fn a_trim_that_cannot_be_meant_is_refused() {
    Desk::with_book(&format!("paper = \"170 x 240\"\n{SMALL}")).run("build").refused(&[":1: ", "170 x 240 mm"]);
    let margins = "paper = \"6x9\"\nmargin-inner = 2\nmargin-outer = 2";
    Desk::with_book(&format!("{margins}\n{SMALL}")).run("build").refused(&[":1: ", "only 2 x 7.75 in"]);
}

#[test]
#[ignore = "needs poppler"]
fn zone_heads_keep_to_two_lines_on_a_small_page() {
    let table = SMALL.replace("[160]", "[110]").replace("[30, 70]", "[30, 60, 61, 500]");
    let desk = built(&format!("paper = \"6x9\"\nheads = \"zones\"\nfront-matter = false\n{table}"));
    assert_eq!(texts(&desk)[0].matches("Zone 1,").count(), 6);
    assert!(desk.run("check output/book.pdf").succeeded().stdout.contains("PASSED"));
}
