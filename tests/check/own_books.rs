//! windbook's own books pass, with every pressure and rating counted.

use super::*;

/// For each speed and each of three exposures: 4 zones at 6 heights and 3 at 45, twice, and an open roof's 3 at 51.
pub const CELLS_A_SPEED: usize = 3 * (2 * (4 * 6 + 3 * 45) + 3 * 51);

pub fn built(book: &str) -> Desk {
    let desk = Desk::with_book(&format!("version = 1\n{book}"));
    desk.run("build").succeeded();
    desk
}

/// Checks every file of the folder that ends in `ending`, in one run.
pub fn audit_all(desk: &Desk, folder: &str, ending: &str) -> Audit {
    let names = desk.files(folder).into_keys().filter(|name| name.ends_with(ending));
    let paths: Vec<String> = names.map(|name| format!("{folder}/{name}")).collect();
    desk.run(&format!("check --json {}", paths.join(" "))).into()
}

#[track_caller]
fn passes_in_every_format(desk: &Desk, cells: usize) {
    for (folder, ending) in [("output", "book.pdf"), ("output/pages", ".html"), ("output/csv", ".csv")] {
        let audit = audit_all(desk, folder, ending).passed(cells);
        assert!(!audit.json["notes"].to_string().contains("inferred"), "{audit}");
    }
}

/// A pressure, a required resistance and a rating on each row, and the first two again in kPa.
#[track_caller]
fn its_data_file_passes(desk: &Desk) {
    let rows = common::records(desk.read("output/uplift.csv").trim_start_matches('\u{feff}'));
    let metric = rows.iter().filter(|row| row.get("pressure_kpa").is_some_and(|kpa| !kpa.is_empty())).count();
    let filled = |column| rows.iter().filter(|row| row.get(column).is_some_and(|text| !text.is_empty())).count();
    let positives = filled("positive_psf") + filled("positive_kpa");
    audit_all(desk, "output", "uplift.csv").passed(3 * rows.len() + 2 * metric + positives);
}

#[test]
fn the_default_book_passes() {
    let desk = Desk::empty();
    desk.run("build").succeeded();
    passes_in_every_format(&desk, 2 * 26 * CELLS_A_SPEED);
    let skipped = audit_all(&desk, "output/csv", ".csv").json["skipped"].to_string();
    assert!(skipped.contains("Table B-1"), "the conversion page is named: {skipped}");
}

#[test]
fn books_of_other_conditions_pass() {
    // Each has 2 speeds and 3 exposures; then the zones at each height, on each page of a speed.
    let appendices = [
        ("uplift'\nedition = '7-05'\nrisk-category = 'I'\nhurricane-region = true", 3 * 15),
        ("rating'\nedition = '7-05'\nrisk-category = 'IV'", 3 * 15),
        ("uplift'\nedition = '7-10'\nbasis = 'asd'\narea = 75\nparapet = 3\nminimum = 'apply'", 3 * 15),
        (
            "uplift'\nedition = '7-22'\nelevation = 5280\nkzt = 1.234\nkd = 1\nslope = '5deg'\nflow = 'clear'\ndecimals = 2",
            2 * 18 + 15,
        ),
        ("rating'\nlow-rise = true\nunits = 'si'", 2 * 19 + 15),
        ("uplift'\nunits = 'si'\narea = 50\nparapet = 4\nelevation = 3000", 2 * 18 + 15),
        ("uplift'\nunits = 'si'\nspeeds = ['40 m/s', '63 m/s']\nparapet = 3\ndecimals = 3", 2 * 18 + 15),
        ("rating'\nsafety-factor = 2.5\noverhang = true\nheights = [15, 40]", 2 * 2 * 8),
        ("uplift'\nedition = '7-22'\noverhang = true\nheights = [15, 40]", 2 * 2 * 8),
    ];
    let text: String = appendices.iter().map(|(keys, _)| format!("[[appendix]]\nkind = '{keys}\n")).collect();
    let desk = built(&format!("speeds = [105, 170]\nheights = [15, 32.5, 60, 80, 120]\n{text}"));
    passes_in_every_format(&desk, appendices.iter().map(|(_, cells)| 2 * 3 * cells).sum());
    its_data_file_passes(&desk);
}

#[test]
fn a_table_that_is_continued_over_pages_passes() {
    let axes =
        "speeds = [140]\nenclosures = ['enclosed']\nheights = { from = 15, to = 200, step = 1 }\nsafety-factor = 3";
    let desk = built(&format!("{axes}\n[[appendix]]\nkind = 'uplift'\n[[appendix]]\nkind = 'rating'"));
    passes_in_every_format(&desk, 2 * 3 * (4 * 46 + 3 * 140));
    its_data_file_passes(&desk);
}

#[test]
fn conditions_that_wrap_on_a_narrow_page_are_read_whole() {
    let page = "margin-inner = 2\nmargin-outer = 2\nunits = 'si'\nelevation = 4000\nkzt = 1.1\nspeeds = [200]";
    let desk = built(&format!("{page}\n[[appendix]]\nkind = 'uplift'\n[[appendix]]\nkind = 'rating'"));
    passes_in_every_format(&desk, 2 * CELLS_A_SPEED);
}

#[test]
fn walls_downward_pressures_and_monoslope_roofs_pass() {
    let appendices = [
        ("wall'\nslope = '2deg'\nheights = [20, 100]", 2 * 3),
        ("wall'\nareas = [10, 100]\nunits = 'si'", 2 * 2 * 3),
        ("downward'\nbasis = 'asd'", 2 * 2),
        ("monoslope'\nslopes = ['4deg', '10deg', '20deg']", 2 * (6 + 6 + 4)),
        ("monoslope'\nslopes = ['3:12']\noverhang = true", 2 * (4 + 5)),
        ("comparison'\nspeed = 105\nversus-edition = '7-10'\nversus-speed = 115", 2 * 4 * 2),
    ];
    let speeds = |keys: &str| if keys.starts_with("comparison") { "" } else { "speeds = [130]" };
    let text: String =
        appendices.iter().map(|(keys, _)| format!("[[appendix]]\nkind = '{keys}\n{}\n", speeds(keys))).collect();
    let desk = built(&format!("enclosures = ['enclosed']\nheights = [15, 40]\n{text}"));
    passes_in_every_format(&desk, appendices.iter().map(|(_, cells)| 3 * cells).sum());
}

#[test]
fn the_example_books_pass_and_their_other_tables_are_skipped() {
    let value = regex::Regex::new(r"^([-+]\d+\.\d+|FM 1-\d+)$").unwrap();
    for example in ["dallas", "florida", "handbook", "house-style"] {
        let desk = Desk::built_from(&format!("examples/{example}/book.toml"));
        let is_judged = |name: &str| {
            let kind = name.splitn(3, '-').last().unwrap();
            let is_pressures = ["uplift", "rating", "comparison", "downward", "wall", "monoslope", "parapet", "fm"]
                .iter()
                .any(|it| kind.starts_with(it));
            is_pressures && !kind.contains("limit") && !kind.contains("conversion")
        };

        let tables = desk.files("output/csv").into_iter().filter(|(name, _)| is_judged(name));
        let count = |(_, bytes): (_, Vec<u8>)| {
            String::from_utf8(bytes).unwrap().split([',', '\r', '\n']).filter(|it| value.is_match(it)).count()
        };
        passes_in_every_format(&desk, tables.map(count).sum());
    }
}

#[test]
fn a_misprint_in_a_books_page_is_found() {
    let desk = built("speeds = [160]\nenclosures = ['enclosed']\n[[appendix]]\nkind = 'uplift'");
    let page = desk.read_starting("output/pages", "a-1").replace("−152.6", "−125.6");
    assert_eq!(audit(page, "").failed_once("digits swapped")["expected"], -152.6);
}
