//! The `formats` key, and the columns of `csv/`.

use crate::common::Desk;
use crate::{SMALL, built};

/// The lines of the second row group, from its spanners on.
fn tall_group(desk: &Desk) -> Vec<String> {
    let table = desk.read_starting("output/csv", "a-1");
    table.split("\n\n").nth(2).unwrap().lines().map(str::to_owned).collect()
}

#[test]
fn the_second_stub_head_names_its_heights_and_the_cells_stay_where_they_were() {
    let lines = tall_group(&built(&format!("formats = \"csv\"\n{SMALL}exposures = [\"B\", \"C\"]")));
    assert_eq!(lines[0], ",Exposure B,,,Exposure C,,");
    assert_eq!(lines[1], "\"Eave ht. (ft), over 60 ft\",Fie.,Per.,Cor.,Fie.,Per.,Cor.");
    assert_eq!(lines[2].split(',').filter(|field| !field.is_empty()).count(), 7);
}

#[test]
fn aligned_columns_put_each_corner_under_the_corner_above() {
    let book = format!("formats = \"csv\"\n{SMALL}exposures = [\"B\", \"C\"]");
    let (packed, aligned) =
        (tall_group(&built(&book)), tall_group(&built(&format!("csv-columns = \"aligned\"\n{book}"))));
    assert_eq!(aligned[0], ",Exposure B,,,,Exposure C,,,");
    assert!(aligned[1].ends_with("\",,Fie.,Per.,Cor.,,Fie.,Per.,Cor."), "{}", aligned[1]);
    let mut fields: Vec<&str> = packed[2].split(',').collect();
    fields.insert(4, "");
    fields.insert(1, "");
    assert_eq!(aligned[2], fields.join(","));
}

#[test]
fn the_formats_key_sets_the_default_and_the_flag_overrides_it() {
    let desk = built(&format!("formats = [\"CSV\"]\n{SMALL}"));
    assert!(desk.path("output/csv").exists() && !desk.path("output/book.pdf").exists());
    desk.run("build --format html --out other").succeeded();
    assert!(desk.path("other/index.html").exists() && !desk.path("other/csv").exists());
    Desk::with_book(&format!("formats = []\n{SMALL}")).run("build").refused(&["book.toml:1", "empty"]);
    Desk::with_book(&format!("formats = [\"pdf\", \"rtf\"]\n{SMALL}")).run("build").refused(&["book.toml:1", "rtf"]);
}
