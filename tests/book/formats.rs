//! The default book: the same figures in every format, and the same bytes every time.

use crate::common::{Desk, records};
use crate::{SMALL, built, tool};
use scraper::{Html, Selector};
use std::collections::BTreeMap;

/// Each table's rows by its number: the height, then the figures as ASCII without marks.
type Tables = BTreeMap<String, Vec<Vec<String>>>;

fn default_book() -> Desk {
    let desk = Desk::empty();
    assert!(desk.run("build").succeeded().stderr.contains("default book"));
    desk
}

fn figure(text: &str) -> String {
    text.replace('−', "-").replace("FM ", "").replace(['*', '†'], "")
}

/// The leading figures of a line that holds a height and more figures.
fn figures<'a>(fields: impl Iterator<Item = &'a str>) -> Option<Vec<String>> {
    let is_figure = |text: &String| !text.is_empty() && text.chars().all(|c| c.is_ascii_digit() || "-.".contains(c));
    Some(fields.map(figure).take_while(is_figure).collect::<Vec<_>>()).filter(|row| row.len() > 3)
}

fn table_number(file: &str) -> String {
    file.split('-').take(2).collect::<Vec<_>>().join("-").to_uppercase()
}

fn from_csv(desk: &Desk) -> Tables {
    let table = |bytes: &[u8]| {
        let mut reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(bytes);
        reader.records().filter_map(|record| figures(record.unwrap().iter())).collect()
    };
    desk.files("output/csv").iter().map(|(name, bytes)| (table_number(name), table(bytes))).collect()
}

fn from_html(desk: &Desk) -> Tables {
    let rows = Selector::parse("tbody tr").unwrap();
    let table = |bytes: &[u8]| {
        let page = Html::parse_document(std::str::from_utf8(bytes).unwrap());
        page.select(&rows)
            .map(|row| row.child_elements().map(|cell| figure(&cell.text().collect::<String>())).collect())
            .collect()
    };
    let pages = desk.files("output/pages");
    pages
        .iter()
        .filter(|(name, _)| name.as_bytes()[1] == b'-')
        .map(|(name, bytes)| (table_number(name), table(bytes)))
        .collect()
}

/// With the number of pages that have a table on them.
fn from_pdf(desk: &Desk) -> (Tables, usize) {
    let (mut tables, mut pages) = (Tables::new(), 0);
    for page in tool(desk, "pdftotext -layout output/book.pdf -").split('\u{c}') {
        let number = page.lines().find_map(|line| line.trim().strip_prefix("Table ")?.split_once(". "));
        if let Some((number, _)) = number.filter(|_| !page.contains("Using the tables")) {
            tables
                .entry(number.to_owned())
                .or_default()
                .extend(page.lines().filter_map(|line| figures(line.split_whitespace())));
            pages += 1;
        }
    }
    (tables, pages)
}

#[test]
fn html_table_files_and_the_long_file_agree_in_every_cell() {
    let desk = default_book();
    let tables = from_csv(&desk);
    assert_eq!(tables.len(), 2 * 3 * 26 + 1);
    assert!(tables == from_html(&desk));

    let text = desk.read("output/uplift.csv");
    assert!(text.is_ascii());
    assert!(text.starts_with(
        "edition,basis,speed_mph,enclosure,exposure,height_ft,area_sqft,zone,pressure_psf,required_psf,fm_rating,"
    ));
    let rows = records(&text);
    assert_eq!(rows.len(), 49_140);
    for row in &rows {
        let series = ["enclosed", "partially-open", "partially-enclosed", "open"]
            .iter()
            .position(|class| *class == row["enclosure"])
            .unwrap();
        let number = 26 * series.saturating_sub(1) + (row["speed_mph"].parse::<usize>().unwrap() - 85) / 5 + 1;
        for (table, column) in [(format!("A-{number}"), "pressure_psf"), (format!("B-{}", number + 1), "fm_rating")] {
            let line = tables[&table].iter().find(|line| line[0] == row["height_ft"]).unwrap();
            let zones = (line.len() - 1) / 3;
            let from_corner = ["3", "2", "1", "1'"].iter().position(|zone| *zone == row["zone"]).unwrap();
            assert_eq!(
                line[("BCD".find(&row["exposure"]).unwrap() + 1) * zones - from_corner],
                figure(&row[column]),
                "{row:?}"
            );
        }
    }
}

/// The counts are from an independent calculation of the monograph's sweep, which has no open buildings.
#[test]
fn small_pressures_and_borderline_ratings_are_marked() {
    let desk = built(
        "enclosures = [\"enclosed\", \"partially-enclosed\"]\n[[appendix]]\nkind = \"uplift\"\n[[appendix]]\nkind = \"rating\"",
    );
    let pages: String =
        desk.files("output/pages").into_values().map(|bytes| String::from_utf8(bytes).unwrap()).collect();
    assert_eq!((pages.matches("<sup>*").count(), pages.matches("<sup>†").count()), (24, 88));
    let rating_page = desk.read_starting("output/pages", "b-28-");
    assert!(
        rating_page.contains("1-75<sup>†") && rating_page.contains("not 90 mph") && rating_page.contains("RoofNav")
    );
}

#[test]
fn two_builds_give_the_same_small_files() {
    let files = default_book().files("output");
    assert!(files == default_book().files("output"));
    assert!(files["book.pdf"].len() < 2_000_000);
}

#[test]
fn every_link_of_the_html_leads_to_a_file_of_the_book_or_to_a_source_of_wind_speeds() {
    const WIND_MAPS: [&str; 2] = ["https://ascehazardtool.org/", "https://www.fm.com/resources/fm-data-sheets"];
    let files = default_book().files("output");
    let links = Selector::parse("a[href], link[rel=stylesheet]").unwrap();
    let mut count = 0;
    for (name, bytes) in files.iter().filter(|(name, _)| name.ends_with(".html")) {
        for link in Html::parse_document(std::str::from_utf8(bytes).unwrap()).select(&links) {
            let href = link.attr("href").unwrap().split('#').next().unwrap();
            let target = if name.starts_with("pages/") {
                format!("pages/{href}").replace("pages/../", "")
            } else {
                href.to_owned()
            };
            assert!(
                href.is_empty() || WIND_MAPS.contains(&href) || files.contains_key(&target),
                "{name} links to {href}"
            );
            count += 1;
        }
    }
    assert!(count > 157 * 5);
}

#[test]
#[ignore = "needs poppler and qpdf"]
fn the_pdf_is_sound_and_has_each_table_whole_on_one_page() {
    let desk = default_book();
    let (tables, pages) = from_pdf(&desk);
    assert!(tables == from_csv(&desk));
    assert_eq!(pages, tables.len());
    assert!(tool(&desk, "qpdf --check output/book.pdf").contains("No syntax or stream encoding errors"));
    let fonts = tool(&desk, "pdffonts output/book.pdf");
    assert_eq!(
        fonts.lines().filter(|font| font.contains("IBMPlexSans") && font.contains("yes yes yes")).count(),
        4,
        "{fonts}"
    );

    // Bookmarks, the contents and the pages must agree on where a table is.
    let outline: serde_json::Value =
        serde_json::from_str(&tool(&desk, "qpdf --json --json-key=outlines output/book.pdf")).unwrap();
    let appendix = outline["outlines"]
        .as_array()
        .unwrap()
        .iter()
        .find(|mark| mark["title"].as_str().unwrap().starts_with("Appendix A"))
        .unwrap();
    let bookmark = &appendix["kids"][0]["kids"][15];
    let page = &bookmark["destpageposfrom1"];
    assert_eq!(bookmark["title"], "A-16: 160 mph");
    assert!(tool(&desk, &format!("pdftotext -f {page} -l {page} output/book.pdf -")).contains("Table A-16."));
    let contents =
        tool(&desk, "pdftotext -layout -f 2 -l 2 output/book.pdf -").split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(contents.contains(&format!("A-16 160 mph {page} ")), "{contents}");
    let links = tool(&desk, "pdftohtml -xml -stdout -zoom 1 -f 2 -l 2 output/book.pdf");
    assert!(links.lines().any(|line| line.contains(&format!("#{page}\">")) && line.contains("160 mph")));
}

#[test]
#[ignore = "needs poppler"]
fn long_and_wide_tables_continue_under_repeated_heads() {
    let desk = built(&format!(
        "front-matter = false\npaper = \"A4\"\nfirst-page = 212\n{}",
        SMALL.replace("[30, 70]", "{ from = 10, to = 200, step = 1 }")
    ));
    let (tables, pages) = from_pdf(&desk);
    assert!(pages > 2 && tables["A-1"].len() == 191 && tables == from_csv(&desk));
    let text = tool(&desk, "pdftotext -layout output/book.pdf -");
    assert_eq!((text.matches("(continued)").count(), text.matches("Exposure D").count()), (pages - 1, pages));
    assert!(text.split('\u{c}').next().unwrap().contains("212") && text.contains("no substitute"));
    assert!(tool(&desk, "pdfinfo output/book.pdf").contains("(A4)"));

    // Four decimals do not fit across, so the exposures are set one part under another.
    let desk = built(&format!("front-matter = false\n{SMALL}decimals = 4"));
    let sorted = |tables: Tables| {
        let mut cells: Vec<String> = tables["A-1"].iter().flat_map(|row| row[1..].to_vec()).collect();
        cells.sort();
        cells
    };
    assert_eq!(sorted(from_pdf(&desk).0), sorted(from_csv(&desk)));
}

/// Flush left, "NP" would read as belonging to the column before it.
#[test]
fn html_sets_a_word_among_figures_flush_right_and_a_column_of_words_flush_left() {
    let desk = built("[[appendix]]\nkind = \"aggregate\"\n[[appendix]]\nkind = \"dead\"");
    let heights = desk.read_starting("output/pages", "a-1-");
    assert!(heights.contains("<td>NP</td>") && !heights.contains("words"));
    let weights = desk.read_starting("output/pages", "b-1-");
    assert!(weights.contains("class=\"words\">Name</th>") && weights.contains("class=\"words\">polyiso</td>"));
}
