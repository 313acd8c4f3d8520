//! book.xlsx and book.docx.

use crate::common::{Desk, project};
use crate::{SMALL, built, tool};
use calamine::{Data, Reader};
use std::io::Read;

const OFFICE: &str = "formats = [\"xlsx\", \"docx\", \"csv\"]\ncsv-columns = \"aligned\"\n";
const FOREWORD: &str = "# Foreword\n\nA *slanted* & **bold** <word>.\n\n3. third\n   - nested\n\n\
    | Who | Fee |\n|---|--:|\n| =1+1 | 5 |\n\n![A logo](logo.png \"Our mark\")\n";

fn part(desk: &Desk, file: &str, name: &str) -> String {
    let mut zip = zip::ZipArchive::new(std::fs::File::open(desk.path(file)).unwrap()).unwrap();
    let mut text = String::new();
    zip.by_name(name).unwrap().read_to_string(&mut text).unwrap();
    roxmltree::Document::parse(&text).expect(name);
    text
}

fn editors_book() -> Desk {
    let keys = "title = \"=Roofs & <Wind>\"\npaper = \"7x10\"\ncolor = \"#005a9c\"\nlogo = \"logo.png\"\n\
        chapters = [\"foreword.md\"]\ncopyright = \"© 2026 The Roofers\"\nnotes = [\"Ask the official.\"]\n\
        roman-front-matter = true\nfirst-page = 213\n";
    let desk = Desk::with_book(&format!("{OFFICE}{keys}{SMALL}"));
    desk.write("foreword.md", FOREWORD);
    desk.write("logo.png", include_bytes!("../fixtures/version-1/logo.png"));
    desk.run("build").succeeded();
    desk
}

#[test]
fn figures_are_numbers_in_line_under_frozen_heads_and_ratings_are_text() {
    let desk = built(&format!("{OFFICE}{SMALL}{}", SMALL.replace("uplift", "rating")));
    let mut workbook = calamine::open_workbook_auto(desk.path("output/book.xlsx")).unwrap();
    assert_eq!(workbook.sheet_names(), ["Index", "A-1", "B-1", "B-2"]);
    let mut corners_in_exposure_c = |sheet| -> Vec<Data> {
        let cells = workbook.worksheet_range(sheet).unwrap();
        cells.rows().map(|row| row[8].clone()).filter(|cell| *cell != Data::Empty).collect()
    };
    // 0.00256 × 0.9823 × 0.85 × 160² × (−3.2 − 0.18) = −184.9 psf; × 0.6 × 2 it needs 221.9 psf.
    let (head, pressures) = (Data::String("Cor.".into()), corners_in_exposure_c("A-1"));
    assert_eq!(pressures[..3], [head.clone(), Data::Float(-184.9), head]);
    assert_eq!(corners_in_exposure_c("B-2")[1], Data::String("FM 1-225".into()));
    assert!(part(&desk, "output/book.xlsx", "xl/worksheets/sheet2.xml").contains(r#"xSplit="1" ySplit="5""#));
}

#[test]
fn the_publishers_own_text_and_look_reach_both_files_and_two_builds_are_the_same() {
    let desk = editors_book();
    let (word, excel) = ("output/book.docx", "output/book.xlsx");
    let (body, strings) = (part(&desk, word, "word/document.xml"), part(&desk, excel, "xl/sharedStrings.xml"));
    for words in ["=Roofs &amp; &lt;Wind&gt;", "© 2026 The Roofers", "slanted", "nested", "=1+1", "Ask the official."]
    {
        assert!(body.contains(words) && strings.contains(words), "{words}");
    }
    assert!(
        body.contains(r#"<w:vertAlign w:val="subscript" />"#) && strings.contains(r#"<vertAlign val="subscript"/>"#)
    );
    for setting in [r#"w:w="10080" w:h="14400""#, "lowerRoman", r#"w:start="213""#, "<w:tblHeader />", "<pic:pic"] {
        assert!(body.contains(setting), "{setting}");
    }
    assert!(
        part(&desk, word, "word/styles.xml").contains("005A9C")
            && part(&desk, excel, "xl/styles.xml").contains("005A9C")
    );
    assert!(part(&desk, word, "word/numbering.xml").contains(r#"<w:start w:val="3" />"#));
    assert!(!part(&desk, excel, "xl/worksheets/sheet2.xml").contains("<f>"));
    desk.run("build --out again").succeeded();
    assert!(desk.files("output") == desk.files("again"));
}

fn compare_with_csv(desk: &Desk) -> String {
    let python = std::env::var("WINDBOOK_PYTHON").unwrap_or("python3".to_owned());
    desk.write("compare.py", include_str!("compare_office.py"));
    tool(desk, &format!("{python} compare.py output"))
}

#[test]
#[ignore = "needs Python with openpyxl and python-docx"]
fn other_readers_find_every_cell_of_the_csv_files() {
    // One row of 12 cells and one of 9.
    assert_eq!(compare_with_csv(&editors_book()), "1 tables, 21 cells in Excel, 21 in Word\n");
    let handbook = std::fs::read_to_string(project("examples/handbook/book.toml")).unwrap();
    let fewer = handbook.replacen("to = 180, step = 10", "to = 180, step = 80", 1);
    let desk = built(&format!("{OFFICE}paper = \"6x9\"\n{fewer}"));
    let tables = desk.files("output/csv").len();
    assert!(compare_with_csv(&desk).starts_with(&format!("{tables} tables")));
}
