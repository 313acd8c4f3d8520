//! Fastening by RAS 117.

use crate::books::{assert_holds, table};
use crate::common::{lookup, run};
use crate::{exactly, notes, of_zones, warns};

const PRINTED: &str = "fasteners --design-pressure 45 --field 64 --perimeter 84 --corner 115 --basis asd";
const SHEET: &str = "--sheet-width 36 --lap 4 --approved-spacings 12,24,24";

#[test]
fn the_standards_example_of_boards() {
    let answer = lookup(&format!("{PRINTED} --fasteners 4"));
    assert_eq!(of_zones(&answer, "fasteners"), [6, 8, 11]);
    assert!(notes(&answer, "estimate for pricing") && notes(&answer, "mechanically fastened"));
}

#[test]
fn the_standards_example_of_a_base_sheet() {
    let [three, four] = [3, 4].map(|rows| lookup(&format!("{PRINTED} {SHEET} --rows {rows}")));
    exactly(&three["fastener_lb"], 60.0);
    exactly(&three["zones"][0]["row_spacing_in"], 10.7);
    assert_eq!(of_zones(&three, "spacing_in")[..2], [12.0, 9.0]);
    assert_eq!([&four["zones"][2]["row_spacing_in"], &four["zones"][2]["spacing_in"]], [8.0, 9.0]);
}

/// The approved sheet has 2 fasteners to a foot, which in 3 rows is one every 18 in.
#[test]
fn a_light_load_never_thins_the_approved_pattern() {
    let light = "fasteners --design-pressure 45 --field 10 --perimeter 45 --corner 90 --basis asd";
    assert_eq!(of_zones(&lookup(&format!("{light} --fasteners 4")), "fasteners"), [4, 4, 8]);
    let sheet = lookup(&format!("{light} {SHEET}"));
    assert_eq!(of_zones(&sheet, "spacing_in"), [18.0, 18.0, 9.0]);
    assert_eq!(of_zones(&sheet, "lap_spacing_in"), [12.0, 12.0, 9.0]);
}

/// By hand, the allowable uplifts at 170 mph are 40.0, 69.7, 91.9 and 125.3 psf.
#[test]
fn a_building_gives_its_own_pressures() {
    let roof = "fasteners --fasteners 4 --speed 170 --exposure C --height 30";
    let answer = lookup(&format!("{roof} --design-pressure 45"));
    assert_eq!(of_zones(&answer, "fasteners"), [4, 7, 9, 12]);
    assert!(
        !warns(&answer, "tests") && warns(&lookup(&format!("{roof} --design-pressure 37.5")), "Zone 3: Over 3 times")
    );
    let keys = "kind = 'fasteners'; design-pressure = 45; speeds = [170]; exposures = ['C']";
    assert_holds(&table(&format!("{keys}; fasteners = 4"), 1), &["\n30,4,7,9,12"]);
    let sheet = "sheet-width = 36; lap = 4; approved-spacings = [12, 24, 24]";
    assert_holds(&table(&format!("{keys}; {sheet}"), 1), &["\n30,18,11,8,6"]);
}

#[test]
fn a_book_without_an_assembly_goes_by_uplift_and_design_pressure() {
    assert_holds(&table("kind = 'fasteners'", 1), &["4 fasteners to a board", "\n115,16,13,11,9,8,7,7,6,6"]);
}

#[test]
fn what_is_missing_or_doubled_is_refused() {
    let refusals = [
        (String::new(), "no approved pattern"),
        (format!("{SHEET} --fasteners 4"), "both given"),
        (format!("{SHEET} --rows 2"), "fewer rows"),
        ("--sheet-width 36".to_owned(), "--approved-spacings"),
        ("--fasteners 4.5".to_owned(), "whole number"),
        ("--fasteners 4 --speed 120".to_owned(), "not both"),
    ];
    for (flags, words) in refusals {
        run(&format!("lookup {PRINTED} {flags}")).refused(&[words]);
    }
    run("lookup fasteners --design-pressure 45 --fasteners 4 --field 64 --perimeter 84 --corner 115")
        .refused(&["--basis"]);
}
