//! The kinds as appendices.

use crate::common::Desk;
use crate::reference::kind_names;

/// Builds one appendix as CSV, and gives the file of its `number`th table.
pub fn table(keys: &str, number: usize) -> String {
    let desk = Desk::with_book(&format!("[[appendix]]\n{}\n", keys.replace("; ", "\n")));
    desk.run("build --format csv").succeeded();
    desk.read_starting("output/csv", &format!("a-{number}-"))
}

#[track_caller]
pub fn assert_holds(table: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(table.contains(part), "no {part:?} in {table}"));
}

#[test]
fn the_handbook_has_every_kind_in_every_format() {
    let desk = Desk::built_from("examples/handbook/book.toml");
    let files = desk.files("output");
    for (letter, kind) in ('a'..).zip(kind_names()) {
        for folder in ["csv", "pages"] {
            let start = format!("{folder}/{letter}-1-{kind}");
            assert!(files.keys().any(|name| name.starts_with(&start)), "no {start}");
        }
    }
    assert!(files["book.pdf"].starts_with(b"%PDF"));
}

#[test]
fn every_kind_builds_from_its_name_alone() {
    let book: String = kind_names().iter().map(|kind| format!("[[appendix]]\nkind = \"{kind}\"\n")).collect();
    Desk::with_book(&book).run("build --format csv").succeeded();
}

#[test]
fn every_kind_takes_each_edition_in_si() {
    let appendices: String = kind_names().iter().map(|kind| format!("[[appendix]]\nkind = \"{kind}\"\n")).collect();
    for edition in ["7-05", "7-10", "7-16", "7-22"] {
        let desk = Desk::with_book(&format!(
            "edition = \"{edition}\"\nunits = \"si\"\nspeeds = [120]\nheights = [20]\n{appendices}"
        ));
        desk.run("build --format csv").succeeded();
        for (name, bytes) in desk.files("output/csv") {
            let text = String::from_utf8(bytes).unwrap();
            assert!(
                ["(psf)", "(ft)", "(in)", "(gpm)", "(in⁴)"].iter().all(|unit| !text.contains(unit)),
                "{name}: {text}"
            );
        }
    }
}

/// The figures of the wind-and-rain paper and the ASCE guide, as the lookups' tests have them.
#[test]
fn wind_tables_hold_the_worked_examples() {
    let miami = "edition = '7-10'; speeds = [170]; exposures = ['C']; area = 15";
    assert_holds(&table(&format!("kind = 'downward'; {miami}"), 1), &["ASCE 7-10", "\n30,+28.6,+71.0\n"]);
    let wind_rain = table(&format!("kind = 'wind-rain'; basis = 'asd'; {miami}"), 1);
    assert_holds(&wind_rain, &["\n30,37.9,37.9,56.9,† Exposure C Eave; † Exposure C Parapet or step\n"]);
    let guide = "speeds = [120]; exposures = ['B']; slope = '14deg'";
    assert_holds(
        &table(&format!("kind = 'wall'; {guide}; areas = [10, 75]; enclosure = 'enclosed'"), 2),
        &["75 sq ft", "\n20,+20.0,-22.0,-24.8"],
    );
    assert_holds(
        &table(&format!("kind = 'monoslope'; {guide}"), 1),
        &["Mean roof ht.", "\n20,+11.3,-28.9,-34.8,-60.2,*"],
    );
    assert_holds(
        &table(&format!("kind = 'frame'; {guide}"), 1),
        &["Width 40 ft, length 80 ft", "\nWindward roof,-0.74,-15.8,-8.8\n"],
    );
    assert_holds(
        &table("kind = 'ubc'; exposures = ['C']", 2),
        &["Superseded", "\n15,1.06,-12.2,-12.2,-22.6,-29.6,-40.0,-48.7\n"],
    );
}

/// The figures of the lookups' tests, and the codes' own rows.
#[test]
fn the_other_tables_hold_the_worked_examples() {
    assert_holds(&table("kind = 'rain'; hydraulic-heads = [1, 3.5]", 1), &["\n2,15.6,28.6\n"]);
    assert_holds(&table("kind = 'rain'; scupper-widths = [6]", 3), &["\n50,2.02\n", "\n400,—\n"]);
    assert_holds(
        &table("kind = 'snow'; risk-category = 'II'", 1),
        &["\n60,42.0,20.0,42.0,\n", "\n10,7.0,10.0,12.0,\"†", "Drifts"],
    );
    let loads = table("kind = 'loads'; dead = 14; snow = 42; wind-down = 16; wind-up = 42; span = 45; spacing = 5", 3);
    assert_holds(&loads, &["0.5W down,92.0,*", "\n0.9D + W up,-29.4,†", "L/240 (in⁴),396"]);
    assert_holds(&table("kind = 'loads'", 2), &["\n225,19.5,"]);
    assert_holds(&table("kind = 'dead'; build-up = ['deck-20', 'polyiso:2']", 2), &["\nTotal,,2.3,2.9\n"]);
    assert_holds(&table("kind = 'ponding'; joist-spacings = [5]", 1), &["\n40,148\n", "0.0157"]);
    assert_holds(
        &table("kind = 'ponding'; joist-spacings = [5]; girder-span = 45; girder-inertia = 843", 1),
        &["\n45,—\n"],
    );
    assert_holds(&table("kind = 'aggregate'", 1), &["\nUp to 110,85,170,60,30\n", "\nUp to 123,95,75,20,NP\n"]);
    assert_holds(&table("kind = 'aggregate'", 2), &["\n30,14,17,19,22,24,27,32,37,42,\n"]);
}

/// By hand: 28.6 psf is 1.369 kPa, 2 in is 51 mm, and 147.46 in⁴ is 61.4 × 10⁶ mm⁴.
#[test]
fn tables_take_the_books_units_and_decimals() {
    assert_holds(
        &table("kind = 'rain'; hydraulic-heads = [3.5]; units = 'si'; decimals = 3", 1),
        &["(kPa)", "\n51,1.369\n"],
    );
    assert_holds(&table("kind = 'ponding'; joist-spacings = [5]; units = 'si'", 1), &["\n12.19,61.4\n"]);
}

#[test]
fn a_books_gust_speeds_do_not_reach_the_ubc() {
    let desk = Desk::with_book("speeds = [150]\n[[appendix]]\nkind = 'wall'\n[[appendix]]\nkind = 'ubc'\n");
    desk.run("build --format csv").succeeded();
    assert_holds(&desk.read_starting("output/csv", "b-1-"), &["Fastest-mile speed 70 mph"]);
}
